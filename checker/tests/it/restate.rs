//! Finds out what the steps of a block derive, so that a mutant can state just that.
//!
//! A forger would do the same. It lets a wrong inference reach a statement, where the model sees it.

use crate::model::{Meaning, Model};
use crate::terms::{Tm, Ty, app};
use boxwood_cert_format::{self as format, Block, Declaration, NameId, Step, StepId, Tables};
use boxwood_check::kernel::{Kernel, NewType, RuleError, Term, TermNode, Theorem, Type, TypeNode};
use std::collections::HashMap;

type Result<T> = std::result::Result<T, RuleError>;

/// A kernel that has seen some blocks, and the model of their definitions.
pub struct World {
    kernel: Kernel,
    /// What `Step::Theorem` and `Step::Definition` cite, by name.
    theorems: HashMap<String, Theorem>,
    definitions: HashMap<String, Theorem>,
    pub model: Model,
}

fn text(tables: &Tables, id: NameId) -> &str {
    &tables.names[id.0 as usize]
}

impl World {
    pub fn new() -> World {
        World {
            kernel: Kernel::new(1 << 24).unwrap(),
            theorems: HashMap::new(),
            definitions: HashMap::new(),
            model: Model::default(),
        }
    }

    fn ty(&mut self, tables: &Tables, id: format::TypeId) -> Result<Type> {
        let (format::Type::Var(name) | format::Type::Op(name, _)) = tables.types[id.0 as usize];
        let name = self.kernel.name(text(tables, name))?;
        match &tables.types[id.0 as usize] {
            format::Type::Var(_) => self.kernel.type_variable(name),
            format::Type::Op(_, parts) => {
                let parts = parts.iter().map(|&part| self.ty(tables, part));
                let parts = parts.collect::<Result<Vec<_>>>()?;
                self.kernel.operator(name, &parts)
            }
        }
    }

    fn term(&mut self, tables: &Tables, id: format::TermId) -> Result<Term> {
        use format::Term::*;
        let node = match tables.terms[id.0 as usize] {
            Var(x, ty) => TermNode::Var(self.kernel.name(text(tables, x))?, self.ty(tables, ty)?),
            Const(c, ty) => {
                TermNode::Const(self.kernel.name(text(tables, c))?, self.ty(tables, ty)?)
            }
            Bound(index, ty) => TermNode::Bound(index, self.ty(tables, ty)?),
            App(f, x) => TermNode::App(self.term(tables, f)?, self.term(tables, x)?),
            Abs(ty, body) => TermNode::Abs(self.ty(tables, ty)?, self.term(tables, body)?),
        };
        self.kernel.term(node)
    }

    fn type_tree(&self, ty: Type) -> Ty {
        match self.kernel.type_node(ty) {
            TypeNode::Var(name) => Ty::Var(self.kernel.text(*name).into()),
            TypeNode::Op(name, parts) => Ty::Op(
                self.kernel.text(*name).into(),
                parts.iter().map(|&part| self.type_tree(part)).collect(),
            ),
        }
    }

    fn tree(&self, term: Term) -> Tm {
        match self.kernel.node(term) {
            TermNode::Var(name, ty) => Tm::Var(self.kernel.text(name).into(), self.type_tree(ty)),
            TermNode::Const(name, ty) => {
                Tm::Const(self.kernel.text(name).into(), self.type_tree(ty))
            }
            TermNode::Bound(index, ty) => Tm::Bound(index, self.type_tree(ty)),
            TermNode::App(f, x) => app(&self.tree(f), &self.tree(x)),
            TermNode::Abs(ty, body) => Tm::Abs(self.type_tree(ty), self.tree(body).into()),
        }
    }

    /// The hypotheses and the conclusion of a theorem.
    pub fn sequent(&self, theorem: &Theorem) -> (Vec<Tm>, Tm) {
        let hypotheses = theorem.hypotheses().iter().map(|&h| self.tree(h));
        (hypotheses.collect(), self.tree(theorem.conclusion()))
    }

    /// What a step derives from the `earlier` ones.
    pub fn infer(&mut self, tables: &Tables, step: &Step, earlier: &[Theorem]) -> Result<Theorem> {
        let at = |id: StepId| &earlier[id.0 as usize];
        let cite = |known: &HashMap<String, Theorem>, name| {
            known
                .get(text(tables, name))
                .cloned()
                .ok_or(RuleError::Undeclared)
        };
        match *step {
            Step::Refl(t) => self.term(tables, t).and_then(|t| self.kernel.refl(t)),
            Step::Beta(t) => self.term(tables, t).and_then(|t| self.kernel.beta(t)),
            Step::Assume(t) => self.term(tables, t).and_then(|t| self.kernel.assume(t)),
            Step::Abs(v, a) => self.term(tables, v).and_then(|v| self.kernel.abs(v, at(a))),
            Step::Sym(a) => self.kernel.sym(at(a)),
            Step::Trans(a, b) => self.kernel.trans(at(a), at(b)),
            Step::Cong(a, b) => self.kernel.cong(at(a), at(b)),
            Step::EqMp(a, b) => self.kernel.eq_mp(at(a), at(b)),
            Step::Deduct(a, b) => self.kernel.deduct(at(a), at(b)),
            Step::Cut(a, b) => self.kernel.cut(at(a), at(b)),
            Step::Theorem(name) => cite(&self.theorems, name),
            Step::Definition(name) => cite(&self.definitions, name),
            Step::Axiom(t) => {
                let statement = self.term(tables, t)?;
                let mut known = |k: &mut Kernel, name| self.definitions.get(k.text(name)).cloned();
                Ok(self.kernel.axiom(statement, &mut known)?.1)
            }
            Step::Inst(ref types, ref terms, a) => {
                let (mut theta, mut sigma) = (Vec::new(), Vec::new());
                for &(name, ty) in types {
                    theta.push((self.kernel.name(text(tables, name))?, self.ty(tables, ty)?));
                }
                for &(v, t) in terms {
                    sigma.push((self.term(tables, v)?, self.term(tables, t)?));
                }
                self.kernel.inst(&theta, &sigma, at(a))
            }
        }
    }

    /// Adds a valid block, and gives what it states. A constant means its witness.
    pub fn add(&mut self, block: &Block) -> Result<Vec<Theorem>> {
        let (tables, mut done, mut stated) = (&block.interface.tables, Vec::new(), Vec::new());
        for declaration in &block.interface.declarations {
            let premise = declaration.premise().expect("nothing is assumed").0 as usize;
            while done.len() <= premise {
                done.push(self.infer(
                    &block.proof.tables,
                    &block.proof.steps[done.len()],
                    &done,
                )?);
            }
            match declaration {
                Declaration::Constants(list, ..) => {
                    stated.push(self.specify(tables, list, &done[premise])?)
                }
                Declaration::Type(new, _) => {
                    stated.extend(self.define_type(tables, new, &done[premise])?)
                }
                Declaration::Theorem(name, ..) => {
                    self.theorems
                        .insert(text(tables, *name).into(), done[premise].clone());
                    stated.push(done[premise].clone());
                }
                _ => unreachable!("the others have no premise"),
            }
        }
        Ok(stated)
    }

    fn specify(
        &mut self,
        tables: &Tables,
        list: &[format::NewConstant],
        premise: &Theorem,
    ) -> Result<Theorem> {
        let mut constants = Vec::new();
        for new in list {
            let (name, ty) = (text(tables, new.name), self.ty(tables, new.ty)?);
            let variable = self.kernel.variable(text(tables, new.variable), ty)?;
            let mut equations = premise
                .hypotheses()
                .iter()
                .flat_map(|&h| self.kernel.as_equation(h));
            let (_, witness) = equations.find(|sides| sides.0 == variable).unwrap();
            self.model
                .constants
                .insert(name.into(), Meaning::Term(self.tree(witness)));
            constants.push((self.kernel.name(name)?, variable));
        }
        let theorem = self.kernel.specify(&constants, premise)?;
        let definitions = list
            .iter()
            .map(|new| (text(tables, new.name).into(), theorem.clone()));
        self.definitions.extend(definitions);
        Ok(theorem)
    }

    fn define_type(
        &mut self,
        tables: &Tables,
        stated: &format::TypeDefinition,
        premise: &Theorem,
    ) -> Result<[Theorem; 2]> {
        let mut name = |id| self.kernel.name(text(tables, id)).unwrap();
        let new = NewType {
            name: name(stated.name),
            abs: name(stated.abs),
            rep: name(stated.rep),
            variables: stated.variables.iter().map(|&id| name(id)).collect(),
        };
        let theorems = self.kernel.define_type(&new, premise)?;
        let predicate = self.term(tables, stated.predicate)?;
        let variables = stated.variables.iter().map(|&id| text(tables, id).into());
        let meaning = (variables.collect(), self.tree(predicate));
        self.model
            .types
            .insert(text(tables, stated.name).into(), meaning);
        let morphisms = [(stated.abs, Meaning::Abs), (stated.rep, Meaning::Rep)];
        for ((id, meaning), theorem) in morphisms.into_iter().zip(&theorems) {
            self.model
                .constants
                .insert(text(tables, id).into(), meaning);
            self.definitions
                .insert(text(tables, id).into(), theorem.clone());
        }
        Ok(theorems)
    }
}
