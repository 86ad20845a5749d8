//! Builds a certificate block from the commands of an article.
//!
//! Each inference becomes one step, and a step refers only to earlier ones.

use super::tables::{TableWriter, push};
use boxwood_cert_format::{
    Block, Declaration, Interface, NameId, NewConstant, Proof, Sequent, Step, StepId, TermId,
    TypeDefinition,
};
use boxwood_check::kernel::{Kernel, Name, NewType, RuleError, Term, TermNode, Theorem, Type};
use rustc_hash::FxHashMap;
use std::collections::HashMap;

type Result<T> = std::result::Result<T, RuleError>;

/// When the kernel performs an inference.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Replay {
    /// At once, so that a wrong one is found at its command.
    Eager,
    /// Only if a definition rests on it. No other command looks into a theorem, and the checker
    /// performs every inference anyway.
    Lazy,
}

/// A block in the making. A theorem is known by the step that derives it.
pub(super) struct Recorder {
    pub(super) kernel: Kernel,
    theory: String,
    interface: TableWriter,
    proof: TableWriter,
    declarations: Vec<Declaration>,
    steps: Vec<Step>,
    /// The results of the steps that have been performed.
    theorems: Vec<Option<Theorem>>,
    replay: Replay,
    definitions: FxHashMap<Name, Theorem>,
    /// The sequents taken without proof, each of which is declared once.
    unproved: HashMap<Theorem, StepId>,
    /// How many theorems and how many assumptions have been named.
    counts: FxHashMap<&'static str, usize>,
    /// The terms of all theorems and assumptions declared.
    pub(super) declared_terms: Vec<Term>,
}

fn result(theorems: &[Option<Theorem>], step: StepId) -> &Theorem {
    theorems[step.0 as usize]
        .as_ref()
        .expect("the step has been performed")
}

impl Recorder {
    /// Starts the one block of `theory`, for an article of `size` bytes.
    pub(super) fn new(theory: &str, size: usize, replay: Replay) -> Result<Recorder> {
        Ok(Recorder {
            kernel: Kernel::new(size)?,
            theory: theory.into(),
            interface: TableWriter::default(),
            proof: TableWriter::default(),
            declarations: Vec::new(),
            steps: Vec::new(),
            theorems: Vec::new(),
            replay,
            definitions: FxHashMap::default(),
            unproved: HashMap::new(),
            counts: FxHashMap::default(),
            declared_terms: Vec::new(),
        })
    }

    pub(super) fn finish(self) -> Block {
        Block {
            interface: Interface {
                tables: self.interface.tables,
                declarations: self.declarations,
            },
            proof: Proof {
                tables: self.proof.tables,
                steps: self.steps,
                labels: Vec::new(),
            },
        }
    }

    /// The result of a step, for which its ancestors are performed if they have not been.
    fn theorem(&mut self, step: StepId) -> Result<Theorem> {
        let mut pending = vec![step];
        while let Some(&StepId(last)) = pending.last() {
            let known = |step: StepId| self.theorems[step.0 as usize].is_some();
            let mut premises = self.steps[last as usize].premises();
            if known(StepId(last)) {
                pending.pop();
            } else if let Some(premise) = premises.find(|&premise| !known(premise)) {
                pending.push(premise);
            } else {
                self.theorems[last as usize] = Some(self.perform(StepId(last))?);
            }
        }
        Ok(result(&self.theorems, step).clone())
    }

    /// Performs an inference whose premises have been performed.
    fn perform(&mut self, step: StepId) -> Result<Theorem> {
        let (kernel, proof) = (&mut self.kernel, &self.proof);
        let of = |step| result(&self.theorems, step);
        match self.steps[step.0 as usize] {
            Step::Refl(term) => kernel.refl(proof[term]),
            Step::Beta(term) => kernel.beta(proof[term]),
            Step::Assume(term) => kernel.assume(proof[term]),
            Step::Sym(a) => kernel.sym(of(a)),
            Step::Abs(variable, a) => kernel.abs(proof[variable], of(a)),
            Step::Trans(a, b) => kernel.trans(of(a), of(b)),
            Step::Cong(a, b) => kernel.cong(of(a), of(b)),
            Step::EqMp(a, b) => kernel.eq_mp(of(a), of(b)),
            Step::Deduct(a, b) => kernel.deduct(of(a), of(b)),
            Step::Cut(a, b) => kernel.cut(of(a), of(b)),
            Step::Inst(ref types, ref terms, a) => {
                let types = Vec::from_iter(types.iter().map(|&(a, ty)| (proof[a], proof[ty])));
                let terms = Vec::from_iter(terms.iter().map(|&(v, t)| (proof[v], proof[t])));
                kernel.inst(&types, &terms, of(a))
            }
            Step::Theorem(_) | Step::Definition(_) | Step::Axiom(_) => Ok(of(step).clone()),
        }
    }

    /// Adds a step that cites a theorem.
    fn record(&mut self, step: Step, theorem: Theorem) -> StepId {
        self.theorems.push(Some(theorem));
        StepId(push(&mut self.steps, step))
    }

    /// Adds an inference.
    pub(super) fn infer(&mut self, step: Step) -> Result<StepId> {
        self.theorems.push(None);
        let step = StepId(push(&mut self.steps, step));
        if self.replay == Replay::Eager {
            self.theorem(step)?;
        }
        Ok(step)
    }

    /// Adds an inference by a rule that takes a term.
    pub(super) fn infer_on(
        &mut self,
        term: Term,
        rule: impl FnOnce(TermId) -> Step,
    ) -> Result<StepId> {
        let term = self.proof.term(&self.kernel, term);
        self.infer(rule(term))
    }

    pub(super) fn inst(
        &mut self,
        types: &[(Name, Type)],
        terms: &[(Term, Term)],
        premise: StepId,
    ) -> Result<StepId> {
        let (kernel, proof) = (&self.kernel, &mut self.proof);
        let types = types
            .iter()
            .map(|&(a, ty)| (proof.name(kernel, a), proof.ty(kernel, ty)))
            .collect();
        let terms = terms
            .iter()
            .map(|&(v, t)| (proof.term(kernel, v), proof.term(kernel, t)))
            .collect();
        self.infer(Step::Inst(types, terms, premise))
    }

    /// Names and states the next theorem or assumption.
    fn state(&mut self, kind: &'static str, theorem: &Theorem) -> Result<(Name, NameId, Sequent)> {
        let count = self.counts.entry(kind).or_default();
        *count += 1;
        let name = self
            .kernel
            .name(&format!("{}.{kind}{count}", self.theory))?;
        self.declared_terms.extend(theorem.hypotheses());
        self.declared_terms.push(theorem.conclusion());
        let sequent = self.interface.sequent(&self.kernel, theorem);
        Ok((name, self.interface.name(&self.kernel, name), sequent))
    }

    /// Declares that a step derives `stated`. Gives false if it is known to derive something else.
    pub(super) fn export(&mut self, stated: Theorem, step: StepId) -> Result<bool> {
        let (_, name, sequent) = self.state("theorem", &stated)?;
        self.declarations
            .push(Declaration::Theorem(name, sequent, step));
        Ok(*self.theorems[step.0 as usize].get_or_insert_with(|| stated.clone()) == stated)
    }

    /// Takes a sequent as one of the three axioms if it is one, and as an assumption if not.
    pub(super) fn axiom_or_assumption(&mut self, sequent: Theorem) -> Result<StepId> {
        if let Some(&step) = self.unproved.get(&sequent) {
            return Ok(step);
        }
        let mut definitions = |_: &mut Kernel, name| self.definitions.get(&name).cloned();
        let statement = sequent.conclusion();
        let step = if sequent.hypotheses().is_empty()
            && self.kernel.axiom(statement, &mut definitions).is_ok()
        {
            let step = Step::Axiom(self.proof.term(&self.kernel, statement));
            self.record(step, sequent.clone())
        } else {
            let (name, id, stated) = self.state("assumption", &sequent)?;
            self.declarations.push(Declaration::Assumption(id, stated));
            let step = Step::Theorem(self.proof.name(&self.kernel, name));
            self.record(step, sequent.clone())
        };
        self.unproved.insert(sequent, step);
        Ok(step)
    }

    pub(super) fn type_parameter(&mut self, name: Name, arity: usize) -> Result<()> {
        self.kernel.declare_type(name, arity)?;
        let name = self.interface.name(&self.kernel, name);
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
            self.interface.name(&self.kernel, name),
            self.interface.ty(&self.kernel, any),
        );
        self.declarations
            .push(Declaration::ConstantParameter(name, any));
        Ok(())
    }

    fn definition(&mut self, constant: Name, theorem: Theorem) -> StepId {
        self.definitions.insert(constant, theorem.clone());
        let step = Step::Definition(self.proof.name(&self.kernel, constant));
        self.record(step, theorem)
    }

    /// Specifies constants, each given with the variable that stands for it.
    pub(super) fn specify(
        &mut self,
        constants: &[(Name, Term)],
        premise: StepId,
    ) -> Result<StepId> {
        let witnesses = self.theorem(premise)?;
        let theorem = self.kernel.specify(constants, &witnesses)?;
        let (kernel, interface) = (&self.kernel, &mut self.interface);
        let (mut list, mut step) = (Vec::new(), premise);
        for &(name, variable) in constants {
            let TermNode::Var(variable, ty) = kernel.node(variable) else {
                return Err(RuleError::NotAVariable);
            };
            list.push(NewConstant {
                name: interface.name(kernel, name),
                variable: interface.name(kernel, variable),
                ty: interface.ty(kernel, ty),
            });
        }
        // With no constants the premise is already the result, and nothing is declared.
        if !list.is_empty() {
            let statement = interface.term(kernel, theorem.conclusion());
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
        let existence = &self.theorem(premise)?;
        let [abs, rep] = self.kernel.define_type(new, existence)?;
        let (kernel, interface) = (&self.kernel, &mut self.interface);
        let TermNode::App(predicate, witness) = kernel.node(existence.conclusion()) else {
            return Err(RuleError::WrongPremise);
        };
        let definition = TypeDefinition {
            name: interface.name(kernel, new.name),
            variables: new
                .variables
                .iter()
                .map(|&a| interface.name(kernel, a))
                .collect(),
            base: interface.ty(kernel, kernel.type_of(witness)),
            abs: interface.name(kernel, new.abs),
            rep: interface.name(kernel, new.rep),
            predicate: interface.term(kernel, predicate),
        };
        self.declarations
            .push(Declaration::Type(definition, premise));
        Ok([self.definition(new.abs, abs), self.definition(new.rep, rep)])
    }

    /// From `⊢ (λv. a) = (λv. b)`, derives `⊢ a = b` with a free variable called `name`.
    pub(super) fn strip_abstractions(&mut self, name: &str, equation: StepId) -> Result<StepId> {
        let conclusion = self.theorem(equation)?.conclusion();
        let (left, right) = self.kernel.as_equation(conclusion)?;
        let (ty, _) = self.kernel.as_function(self.kernel.type_of(left))?;
        let variable = self.kernel.variable(name, ty)?;
        let same = self.infer_on(variable, Step::Refl)?;
        let applied = self.infer(Step::Cong(equation, same))?;
        let mut reduced = |side| {
            let redex = self.kernel.apply(side, variable)?;
            self.infer_on(redex, Step::Beta)
        };
        let (left, right) = (reduced(left)?, reduced(right)?);
        let left = self.infer(Step::Sym(left))?;
        let half = self.infer(Step::Trans(left, applied))?;
        self.infer(Step::Trans(half, right))
    }
}
