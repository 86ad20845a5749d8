//! The normal form by which an axiom is recognised: every defined constant is replaced by its body, and
//! every β-redex is contracted. Each step replaces a term by one that is provably equal.

use super::RuleError::NotAnAxiom;
use super::TermNode::{Abs, App, Bound, Const, Var};
use super::{Kernel, Name, Result, Term, Theorem, Type, require};
use crate::limits::MAX_UNFOLDING;
use foldhash::HashMap;

/// Gives the theorem that defines a constant, if there is one.
pub type Definitions<'a> = dyn FnMut(&mut Kernel, Name) -> Option<Theorem> + 'a;

impl Kernel {
    /// The normal form of a term that has no free variable and no loose index.
    pub(super) fn normal_form(
        &mut self,
        term: Term,
        definitions: &mut Definitions,
    ) -> Result<Term> {
        let mut unfolding = Unfolding {
            kernel: self,
            definitions,
            normal_forms: HashMap::default(),
            steps: 0,
        };
        unfolding.normalise(term)
    }
}

struct Unfolding<'a, 'd> {
    kernel: &'a mut Kernel,
    definitions: &'a mut Definitions<'d>,
    /// The results so far.
    normal_forms: HashMap<Term, Term>,
    /// How many normal forms have been sought. A specification such as `c = (c = c)` unfolds for ever.
    steps: usize,
}

impl Unfolding<'_, '_> {
    fn normalise(&mut self, term: Term) -> Result<Term> {
        if let Some(&normal) = self.normal_forms.get(&term) {
            return Ok(normal);
        }
        self.steps += 1;
        require(self.steps <= MAX_UNFOLDING, NotAnAxiom)?;
        let normal = match self.kernel.node(term) {
            Var(..) | Bound(..) | Const(Name::EQUALS | Name::SELECT, _) => term,
            Const(name, ty) => {
                let body = self.body(name, ty)?;
                self.normalise(body)?
            }
            App(function, argument) => self.normalise_application(function, argument)?,
            Abs(ty, _) => self.normalise_abstraction(term, ty)?,
        };
        self.normal_forms.insert(term, normal);
        self.normal_forms.insert(normal, normal);
        Ok(normal)
    }

    /// The body of a constant at the type `ty`. Its theorem must be `⊢ constant = body`.
    fn body(&mut self, constant: Name, ty: Type) -> Result<Term> {
        let kernel = &mut *self.kernel;
        let theorem = (self.definitions)(kernel, constant).ok_or(NotAnAxiom)?;
        let (left, body) = kernel
            .as_equation(theorem.conclusion())
            .or(Err(NotAnAxiom))?;
        let general = kernel.type_of(left);
        require(theorem.hypotheses().is_empty(), NotAnAxiom)?;
        require(kernel.node(left) == Const(constant, general), NotAnAxiom)?;
        require(!kernel.has_free_variables(body), NotAnAxiom)?;
        let mut substitution = kernel.matching_substitution(general, ty)?;
        kernel.substitute(body, &mut substitution)
    }

    fn normalise_application(&mut self, function: Term, argument: Term) -> Result<Term> {
        let function = self.normalise(function)?;
        let argument = self.normalise(argument)?;
        if let Abs(..) = self.kernel.node(function) {
            let contracted = self.kernel.open(function, argument)?;
            self.normalise(contracted)
        } else {
            self.kernel.apply(function, argument)
        }
    }

    fn normalise_abstraction(&mut self, abstraction: Term, binder_type: Type) -> Result<Term> {
        // The only free variables are those made here, and each is named after a different step.
        let fresh = self.kernel.variable(&self.steps.to_string(), binder_type)?;
        let body = self.kernel.open(abstraction, fresh)?;
        let normal_body = self.normalise(body)?;
        self.kernel.lambda(fresh, normal_body)
    }
}
