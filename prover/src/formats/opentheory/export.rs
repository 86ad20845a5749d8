//! Writes checked certificates as one version 6 article, with a command for each step.
//!
//! The checker has accepted every block, so indices are in range and names are known.

use super::axioms::{self, Definitions};
use super::names::global;
use super::writer::{Argument, Entry, Key, Writer};
use boxwood_cert_format::{
    self as format, Block, Certificate, Declaration, DecodeError, NameId, NewConstant, Sequent,
    Step, StepId, Tables, TermId, TypeDefinition, TypeId,
};
use boxwood_check::kernel::{Kernel, Name, RuleError, Term, TermNode, Type};
use boxwood_check::{escaped, on_large_stack};
use std::collections::HashMap;

/// Why a checked certificate has no article.
#[derive(Debug, thiserror::Error)]
pub(crate) enum ExportError {
    #[error(transparent)]
    Limit(#[from] RuleError),
    #[error(transparent)]
    Decode(#[from] DecodeError),
    #[error("the name {0} cannot be written in an article")]
    Name(String),
}

type Result<T> = std::result::Result<T, ExportError>;

/// The article of certificates that the checker has accepted, given each after its imports.
pub(crate) fn article(certificates: &[&[u8]]) -> Result<String> {
    on_large_stack(|| {
        let size = certificates.iter().map(|bytes| bytes.len()).sum();
        let mut exporter = Exporter {
            writer: Writer::new(Kernel::new(size)?),
            theorems: HashMap::new(),
            definitions: Definitions::default(),
            morphisms: HashMap::new(),
        };
        for bytes in certificates {
            for block in Certificate::decode(bytes)?.0.blocks {
                exporter.block(&Block::decode(block)?)?;
            }
        }
        Ok(exporter.writer.text)
    })?
}

/// One set of tables, read as far as has been needed.
struct TableReader<'a> {
    tables: &'a Tables,
    types: Vec<Type>,
    terms: Vec<Term>,
}

impl<'a> TableReader<'a> {
    fn new(tables: &'a Tables) -> Self {
        TableReader {
            tables,
            types: Vec::new(),
            terms: Vec::new(),
        }
    }

    fn name(&self, kernel: &mut Kernel, id: NameId) -> Result<Name> {
        Ok(kernel.name(&self.tables.names[id.0 as usize])?)
    }

    fn variable_name(&self, kernel: &mut Kernel, id: NameId) -> Result<Name> {
        Ok(kernel.name(&global(&self.tables.names[id.0 as usize]))?)
    }

    fn ty(&mut self, kernel: &mut Kernel, id: TypeId) -> Result<Type> {
        while self.types.len() <= id.0 as usize {
            let ty = match &self.tables.types[self.types.len()] {
                format::Type::Var(name) => {
                    let name = self.variable_name(kernel, *name)?;
                    kernel.type_variable(name)?
                }
                format::Type::Op(name, arguments) => {
                    let name = self.name(kernel, *name)?;
                    let arguments = arguments.iter().map(|id| self.types[id.0 as usize]);
                    kernel.operator(name, &arguments.collect::<Vec<_>>())?
                }
            };
            self.types.push(ty);
        }
        Ok(self.types[id.0 as usize])
    }

    fn term(&mut self, kernel: &mut Kernel, id: TermId) -> Result<Term> {
        use format::Term::{Abs, App, Bound, Const, Var};
        while self.terms.len() <= id.0 as usize {
            let node = match self.tables.terms[self.terms.len()] {
                Var(name, ty) => {
                    TermNode::Var(self.variable_name(kernel, name)?, self.ty(kernel, ty)?)
                }
                Const(name, ty) => TermNode::Const(self.name(kernel, name)?, self.ty(kernel, ty)?),
                Bound(index, ty) => TermNode::Bound(index, self.ty(kernel, ty)?),
                App(f, x) => TermNode::App(self.term(kernel, f)?, self.term(kernel, x)?),
                Abs(ty, body) => TermNode::Abs(self.ty(kernel, ty)?, self.term(kernel, body)?),
            };
            self.terms.push(kernel.term(node)?);
        }
        Ok(self.terms[id.0 as usize])
    }
}

struct Exporter {
    writer: Writer,
    theorems: HashMap<Name, Key>,
    /// The constants that were specified.
    definitions: Definitions,
    /// The theorem of each `abs` and `rep`.
    morphisms: HashMap<Name, Key>,
}

impl Exporter {
    fn block(&mut self, block: &Block) -> Result<()> {
        let mut interface = TableReader::new(&block.interface.tables);
        let mut proof_tables = TableReader::new(&block.proof.tables);
        let mut keys = Vec::new();
        for declaration in &block.interface.declarations {
            let needed = declaration.premise().map_or(0, |step| step.0 as usize + 1);
            while keys.len() < needed {
                keys.push(self.step(&mut proof_tables, &keys, &block.proof.steps[keys.len()])?);
            }
            self.declaration(&mut interface, &keys, declaration)?;
        }
        Ok(())
    }

    fn step(&mut self, proof_tables: &mut TableReader, keys: &[Key], step: &Step) -> Result<Key> {
        let writer = &mut self.writer;
        let key = |id: StepId| keys[id.0 as usize];
        let mut on_term = |id, command| {
            let term = proof_tables.term(&mut writer.kernel, id)?;
            let term = writer.term(term)?;
            writer.rule([term], command)
        };
        match *step {
            Step::Refl(term) => on_term(term, "refl"),
            Step::Beta(term) => on_term(term, "betaConv"),
            Step::Assume(term) => on_term(term, "assume"),
            Step::Sym(a) => writer.rule([key(a)], "sym"),
            Step::Trans(a, b) => writer.rule([key(a), key(b)], "trans"),
            Step::Cong(a, b) => writer.rule([key(a), key(b)], "appThm"),
            Step::EqMp(a, b) => writer.rule([key(a), key(b)], "eqMp"),
            Step::Deduct(a, b) => writer.rule([key(a), key(b)], "deductAntisym"),
            Step::Cut(a, b) => writer.rule([key(a), key(b)], "proveHyp"),
            Step::Abs(variable, a) => {
                let variable = proof_tables.term(&mut writer.kernel, variable)?;
                let variable = writer.object(Entry::Variable(variable))?;
                writer.rule([variable, key(a)], "absThm")
            }
            Step::Inst(ref types, ref terms, a) => {
                let (kernel, mut theta, mut sigma) = (&mut writer.kernel, Vec::new(), Vec::new());
                for &(name, ty) in types {
                    theta.push((
                        proof_tables.variable_name(kernel, name)?,
                        proof_tables.ty(kernel, ty)?,
                    ));
                }
                for &(variable, term) in terms {
                    sigma.push((
                        proof_tables.term(kernel, variable)?,
                        proof_tables.term(kernel, term)?,
                    ));
                }
                writer.subst(&theta, &sigma, key(a))
            }
            Step::Theorem(name) => Ok(self.theorems[&proof_tables.name(&mut writer.kernel, name)?]),
            Step::Definition(name) => {
                let name = proof_tables.name(&mut writer.kernel, name)?;
                let specified = self.definitions.get(&name);
                Ok(specified.map_or_else(|| self.morphisms[&name], |known| known.1))
            }
            Step::Axiom(statement) => {
                let statement = proof_tables.term(&mut writer.kernel, statement)?;
                axioms::derive(writer, &self.definitions, statement)
            }
        }
    }

    fn declaration(
        &mut self,
        interface: &mut TableReader,
        keys: &[Key],
        declaration: &Declaration,
    ) -> Result<()> {
        let kernel = &mut self.writer.kernel;
        let key = |id: &StepId| keys[id.0 as usize];
        match declaration {
            Declaration::Theorem(name, sequent, step) => {
                self.sequent(interface, *name, sequent, Some(key(step)))
            }
            Declaration::Assumption(name, sequent) => self.sequent(interface, *name, sequent, None),
            Declaration::Constants(list, statement, step) => {
                self.constants(interface, list, *statement, key(step))
            }
            Declaration::Type(definition, step) => self.new_type(interface, definition, key(step)),
            Declaration::ConstantParameter(name, ty) => {
                let (name, ty) = (interface.name(kernel, *name)?, interface.ty(kernel, *ty)?);
                Ok(kernel.declare_constant(name, ty).map(drop)?)
            }
            Declaration::TypeParameter(name, arity) => {
                let name = interface.name(kernel, *name)?;
                Ok(kernel.declare_type(name, *arity as usize)?)
            }
        }
    }

    fn sequent(
        &mut self,
        interface: &mut TableReader,
        name: NameId,
        sequent: &Sequent,
        proof: Option<Key>,
    ) -> Result<()> {
        let kernel = &mut self.writer.kernel;
        let hypotheses = sequent
            .hypotheses
            .iter()
            .map(|&id| interface.term(kernel, id));
        let hypotheses = hypotheses.collect::<Result<Vec<_>>>()?;
        let (name, conclusion) = (
            interface.name(kernel, name)?,
            interface.term(kernel, sequent.conclusion)?,
        );
        let comment = format!("# {}", escaped(kernel.text(name)));
        self.writer.line(comment);
        let key = self.writer.sequent(proof, &hypotheses, conclusion)?;
        self.theorems.insert(name, key);
        Ok(())
    }

    fn constants(
        &mut self,
        interface: &mut TableReader,
        list: &[NewConstant],
        statement: TermId,
        premise: Key,
    ) -> Result<()> {
        let writer = &mut self.writer;
        let (mut names, mut pairs) = (Vec::new(), Vec::new());
        for new in list {
            let kernel = &mut writer.kernel;
            let (name, ty) = (
                interface.name(kernel, new.name)?,
                interface.ty(kernel, new.ty)?,
            );
            kernel.declare_constant(name, ty)?;
            let variable = interface.variable_name(kernel, new.variable)?;
            let variable = Entry::Variable(kernel.term(TermNode::Var(variable, ty))?);
            pairs.push(Argument::pair(
                Argument::Name(name),
                writer.object(variable)?,
            ));
            names.push(name);
        }
        let key =
            writer.run_and_store(&[Argument::List(pairs), premise.into()], "defineConstList")?;
        let statement = interface.term(&mut writer.kernel, statement)?;
        let theorem = writer.kernel.admit(Vec::new(), statement)?;
        // The list of constants is still on the stack, and is taken apart from its head.
        names.iter().for_each(|_| writer.line("hdTl"));
        writer.line("pop");
        for &name in names.iter().rev() {
            let constant = writer.store_top();
            writer.dictionary.insert(Entry::Constant(name), constant);
            self.definitions.insert(name, (theorem.clone(), key));
        }
        Ok(())
    }

    fn new_type(
        &mut self,
        interface: &mut TableReader,
        new: &TypeDefinition,
        premise: Key,
    ) -> Result<()> {
        let writer = &mut self.writer;
        let kernel = &mut writer.kernel;
        let (mut names, mut arguments) = (Vec::new(), Vec::new());
        for &variable in &new.variables {
            let name = interface.variable_name(kernel, variable)?;
            names.push(Argument::Name(name));
            arguments.push(kernel.type_variable(name)?);
        }
        let name = interface.name(kernel, new.name)?;
        let (abs, rep) = (
            interface.name(kernel, new.abs)?,
            interface.name(kernel, new.rep)?,
        );
        kernel.declare_type(name, arguments.len())?;
        let (ty, base) = (
            kernel.operator(name, &arguments)?,
            interface.ty(kernel, new.base)?,
        );
        for (morphism, from, to) in [(abs, base, ty), (rep, ty, base)] {
            let function = kernel.function(from, to)?;
            kernel.declare_constant(morphism, function)?;
        }
        let arguments = [
            writer.operator_name(name)?,
            Argument::Name(abs),
            Argument::Name(rep),
            Argument::List(names),
            premise.into(),
        ];
        writer.run(&arguments, "defineTypeOp")?;
        self.morphisms.insert(rep, writer.store_top());
        self.morphisms.insert(abs, writer.store_top());
        for entry in [
            Entry::Constant(rep),
            Entry::Constant(abs),
            Entry::Operator(name),
        ] {
            let key = writer.store_top();
            writer.dictionary.insert(entry, key);
        }
        Ok(())
    }
}
