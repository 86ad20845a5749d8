//! Builds a certificate block while the checker's kernel performs each inference.
//!
//! Entries join the tables in order of first use, so whatever is declared comes before its uses.

use boxwood_cert_format::{
    self as format, Block, Declaration, Interface, NameId, NewConstant, Proof, Sequent, Step,
    StepId, Tables, TermId, TypeDefinition, TypeId,
};
use boxwood_check::kernel::{
    Kernel, Name, NewType, RuleError, Term, TermNode, Theorem, Type, TypeNode,
};
use rustc_hash::FxHashMap;
use std::collections::HashMap;

type Result<T> = std::result::Result<T, RuleError>;

/// One set of tables, and where each name, type and term is in them.
#[derive(Default)]
struct TableWriter {
    tables: Tables,
    names: FxHashMap<Name, NameId>,
    types: FxHashMap<Type, TypeId>,
    terms: FxHashMap<Term, TermId>,
}

/// Adds an entry to a table, and gives its position.
fn push<T>(table: &mut Vec<T>, entry: T) -> u32 {
    table.push(entry);
    table.len() as u32 - 1
}

impl TableWriter {
    fn name(&mut self, kernel: &Kernel, name: Name) -> NameId {
        let add = || NameId(push(&mut self.tables.names, kernel.text(name).into()));
        *self.names.entry(name).or_insert_with(add)
    }

    fn ty(&mut self, kernel: &Kernel, ty: Type) -> TypeId {
        if let Some(&known) = self.types.get(&ty) {
            return known;
        }
        let entry = match kernel.type_node(ty) {
            TypeNode::Var(name) => format::Type::Var(self.name(kernel, *name)),
            TypeNode::Op(name, arguments) => {
                let arguments = arguments.iter().map(|&ty| self.ty(kernel, ty)).collect();
                format::Type::Op(self.name(kernel, *name), arguments)
            }
        };
        let id = TypeId(push(&mut self.tables.types, entry));
        *self.types.entry(ty).or_insert(id)
    }

    fn term(&mut self, kernel: &Kernel, term: Term) -> TermId {
        use format::Term::{Abs, App, Bound, Const, Var};
        if let Some(&known) = self.terms.get(&term) {
            return known;
        }
        let entry = match kernel.node(term) {
            TermNode::Var(name, ty) => Var(self.name(kernel, name), self.ty(kernel, ty)),
            TermNode::Const(name, ty) => Const(self.name(kernel, name), self.ty(kernel, ty)),
            TermNode::Bound(index, ty) => Bound(index, self.ty(kernel, ty)),
            TermNode::App(f, x) => App(self.term(kernel, f), self.term(kernel, x)),
            TermNode::Abs(ty, body) => Abs(self.ty(kernel, ty), self.term(kernel, body)),
        };
        let id = TermId(push(&mut self.tables.terms, entry));
        *self.terms.entry(term).or_insert(id)
    }

    fn sequent(&mut self, kernel: &Kernel, theorem: &Theorem) -> Sequent {
        let hypotheses = theorem.hypotheses().iter();
        Sequent {
            hypotheses: hypotheses.map(|&term| self.term(kernel, term)).collect(),
            conclusion: self.term(kernel, theorem.conclusion()),
        }
    }
}

/// The rules that take two theorems.
#[derive(Clone, Copy)]
pub(super) enum Binary {
    Trans,
    Cong,
    EqMp,
    Deduct,
    Cut,
}

/// A block in the making. A theorem is known by the step that derives it.
pub(super) struct Recorder {
    pub(super) kernel: Kernel,
    theory: String,
    stated: TableWriter,
    used: TableWriter,
    declarations: Vec<Declaration>,
    steps: Vec<Step>,
    theorems: Vec<Theorem>,
    definitions: FxHashMap<Name, Theorem>,
    /// The sequents taken without proof, each of which is declared once.
    taken: HashMap<Theorem, StepId>,
    counts: FxHashMap<&'static str, usize>,
    /// The terms of all theorems and assumptions declared.
    pub(super) visible: Vec<Term>,
}

impl Recorder {
    /// Starts the one block of `theory`, for an article of `size` bytes.
    pub(super) fn new(theory: &str, size: usize) -> Result<Recorder> {
        Ok(Recorder {
            kernel: Kernel::new(size)?,
            theory: theory.into(),
            stated: TableWriter::default(),
            used: TableWriter::default(),
            declarations: Vec::new(),
            steps: Vec::new(),
            theorems: Vec::new(),
            definitions: FxHashMap::default(),
            taken: HashMap::new(),
            counts: FxHashMap::default(),
            visible: Vec::new(),
        })
    }

    pub(super) fn finish(self) -> Block {
        Block {
            interface: Interface {
                tables: self.stated.tables,
                declarations: self.declarations,
            },
            proof: Proof {
                tables: self.used.tables,
                steps: self.steps,
                labels: Vec::new(),
            },
        }
    }

    pub(super) fn theorem(&self, step: StepId) -> &Theorem {
        &self.theorems[step.0 as usize]
    }

    fn record(&mut self, step: Step, theorem: Theorem) -> StepId {
        self.theorems.push(theorem);
        StepId(push(&mut self.steps, step))
    }

    fn record_term(&mut self, step: fn(TermId) -> Step, term: Term, theorem: Theorem) -> StepId {
        let step = step(self.used.term(&self.kernel, term));
        self.record(step, theorem)
    }

    pub(super) fn refl(&mut self, term: Term) -> Result<StepId> {
        let theorem = self.kernel.refl(term)?;
        Ok(self.record_term(Step::Refl, term, theorem))
    }

    pub(super) fn beta(&mut self, term: Term) -> Result<StepId> {
        let theorem = self.kernel.beta(term)?;
        Ok(self.record_term(Step::Beta, term, theorem))
    }

    pub(super) fn assume(&mut self, term: Term) -> Result<StepId> {
        let theorem = self.kernel.assume(term)?;
        Ok(self.record_term(Step::Assume, term, theorem))
    }

    pub(super) fn sym(&mut self, premise: StepId) -> Result<StepId> {
        let theorem = self.kernel.sym(&self.theorems[premise.0 as usize])?;
        Ok(self.record(Step::Sym(premise), theorem))
    }

    pub(super) fn binary(&mut self, rule: Binary, a: StepId, b: StepId) -> Result<StepId> {
        let (left, right) = (&self.theorems[a.0 as usize], &self.theorems[b.0 as usize]);
        let (step, theorem) = match rule {
            Binary::Trans => (Step::Trans(a, b), self.kernel.trans(left, right)?),
            Binary::Cong => (Step::Cong(a, b), self.kernel.cong(left, right)?),
            Binary::EqMp => (Step::EqMp(a, b), self.kernel.eq_mp(left, right)?),
            Binary::Deduct => (Step::Deduct(a, b), self.kernel.deduct(left, right)?),
            Binary::Cut => (Step::Cut(a, b), self.kernel.cut(left, right)?),
        };
        Ok(self.record(step, theorem))
    }

    pub(super) fn abs(&mut self, variable: Term, premise: StepId) -> Result<StepId> {
        let theorem = self
            .kernel
            .abs(variable, &self.theorems[premise.0 as usize])?;
        let variable = self.used.term(&self.kernel, variable);
        Ok(self.record(Step::Abs(variable, premise), theorem))
    }

    pub(super) fn inst(
        &mut self,
        types: &[(Name, Type)],
        terms: &[(Term, Term)],
        premise: StepId,
    ) -> Result<StepId> {
        let theorem = self
            .kernel
            .inst(types, terms, &self.theorems[premise.0 as usize])?;
        let (kernel, used) = (&self.kernel, &mut self.used);
        let types = types
            .iter()
            .map(|&(a, ty)| (used.name(kernel, a), used.ty(kernel, ty)))
            .collect();
        let terms = terms
            .iter()
            .map(|&(v, t)| (used.term(kernel, v), used.term(kernel, t)))
            .collect();
        Ok(self.record(Step::Inst(types, terms, premise), theorem))
    }

    /// Names and states the next theorem or assumption.
    fn state(&mut self, kind: &'static str, theorem: &Theorem) -> Result<(Name, NameId, Sequent)> {
        let count = self.counts.entry(kind).or_default();
        *count += 1;
        let name = self
            .kernel
            .name(&format!("{}.{kind}{count}", self.theory))?;
        self.visible.extend(theorem.hypotheses());
        self.visible.push(theorem.conclusion());
        let sequent = self.stated.sequent(&self.kernel, theorem);
        Ok((name, self.stated.name(&self.kernel, name), sequent))
    }

    /// Declares what a step derives as a theorem.
    pub(super) fn export(&mut self, step: StepId) -> Result<()> {
        let (_, name, sequent) = self.state("theorem", &self.theorem(step).clone())?;
        self.declarations
            .push(Declaration::Theorem(name, sequent, step));
        Ok(())
    }

    /// Takes a sequent as one of the three axioms if it is one, and as an assumption if not.
    pub(super) fn take(&mut self, sequent: Theorem) -> Result<StepId> {
        if let Some(&step) = self.taken.get(&sequent) {
            return Ok(step);
        }
        let mut definitions = |_: &mut Kernel, name| self.definitions.get(&name).cloned();
        let statement = sequent.conclusion();
        let step = if sequent.hypotheses().is_empty()
            && self.kernel.axiom(statement, &mut definitions).is_ok()
        {
            self.record_term(Step::Axiom, statement, sequent.clone())
        } else {
            let (name, id, stated) = self.state("assumption", &sequent)?;
            self.declarations.push(Declaration::Assumption(id, stated));
            let step = Step::Theorem(self.used.name(&self.kernel, name));
            self.record(step, sequent.clone())
        };
        self.taken.insert(sequent, step);
        Ok(step)
    }

    pub(super) fn type_parameter(&mut self, name: Name, arity: usize) -> Result<()> {
        self.kernel.declare_type(name, arity)?;
        let name = self.stated.name(&self.kernel, name);
        self.declarations
            .push(Declaration::TypeParameter(name, arity as u32));
        Ok(())
    }

    /// Declares a constant that may be used at any type, since an article gives it none.
    pub(super) fn constant_parameter(&mut self, name: Name) -> Result<()> {
        let any = self.kernel.name("A")?;
        let any = self.kernel.type_variable(any)?;
        self.kernel.declare_constant(name, any)?;
        let (name, any) = (
            self.stated.name(&self.kernel, name),
            self.stated.ty(&self.kernel, any),
        );
        self.declarations
            .push(Declaration::ConstantParameter(name, any));
        Ok(())
    }

    fn definition(&mut self, constant: Name, theorem: Theorem) -> StepId {
        self.definitions.insert(constant, theorem.clone());
        let step = Step::Definition(self.used.name(&self.kernel, constant));
        self.record(step, theorem)
    }

    /// Specifies constants, each given with the variable that stands for it.
    pub(super) fn specify(
        &mut self,
        constants: &[(Name, Term)],
        premise: StepId,
    ) -> Result<StepId> {
        let theorem = self
            .kernel
            .specify(constants, &self.theorems[premise.0 as usize])?;
        let (kernel, stated) = (&self.kernel, &mut self.stated);
        let (mut list, mut step) = (Vec::new(), premise);
        for &(name, variable) in constants {
            let TermNode::Var(variable, ty) = kernel.node(variable) else {
                return Err(RuleError::NotAVariable);
            };
            list.push(NewConstant {
                name: stated.name(kernel, name),
                variable: stated.name(kernel, variable),
                ty: stated.ty(kernel, ty),
            });
        }
        // With no constants the premise is already the result, and nothing is declared.
        if !list.is_empty() {
            let statement = stated.term(kernel, theorem.conclusion());
            self.declarations
                .push(Declaration::Constants(list, statement, premise));
        }
        for &(name, _) in constants {
            step = self.definition(name, theorem.clone());
        }
        Ok(step)
    }

    /// Defines a type, and gives the theorems of `abs` and `rep`.
    pub(super) fn define_type(&mut self, new: &NewType, premise: StepId) -> Result<[StepId; 2]> {
        let existence = &self.theorems[premise.0 as usize];
        let [abs, rep] = self.kernel.define_type(new, existence)?;
        let (kernel, stated) = (&self.kernel, &mut self.stated);
        let TermNode::App(predicate, witness) = kernel.node(existence.conclusion()) else {
            return Err(RuleError::WrongPremise);
        };
        let definition = TypeDefinition {
            name: stated.name(kernel, new.name),
            variables: new
                .variables
                .iter()
                .map(|&a| stated.name(kernel, a))
                .collect(),
            base: stated.ty(kernel, kernel.type_of(witness)),
            abs: stated.name(kernel, new.abs),
            rep: stated.name(kernel, new.rep),
            predicate: stated.term(kernel, predicate),
        };
        self.declarations
            .push(Declaration::Type(definition, premise));
        Ok([self.definition(new.abs, abs), self.definition(new.rep, rep)])
    }

    /// From `⊢ (λv. a) = (λv. b)`, derives `⊢ a = b` with a free variable called `name`.
    pub(super) fn strip_abstractions(&mut self, name: &str, equation: StepId) -> Result<StepId> {
        let (function, _) = self
            .kernel
            .as_equation(self.theorem(equation).conclusion())?;
        let (ty, _) = self.kernel.as_function(self.kernel.type_of(function))?;
        let variable = self.kernel.variable(name, ty)?;
        let same = self.refl(variable)?;
        let applied = self.binary(Binary::Cong, equation, same)?;
        let (left, right) = self
            .kernel
            .as_equation(self.theorem(applied).conclusion())?;
        let (left, right) = (self.beta(left)?, self.beta(right)?);
        let left = self.sym(left)?;
        let half = self.binary(Binary::Trans, left, applied)?;
        self.binary(Binary::Trans, half, right)
    }
}
