//! Theorems and the inference rules. No other file can build a [`Theorem`], except through
//! [`Kernel::admit`].
//!
//! The terms of a theorem are Boolean and have no loose index. Its hypotheses are sorted and distinct.

use super::RuleError::{FreeInHypothesis, NotARedex, TermsDiffer, TypeMismatch};
use super::{Kernel, Name, Result, Term, TermNode, Type, require};
use crate::limits::HYPOTHESES_PER_UNIT;
use std::rc::Rc;

/// `hypotheses ⊢ conclusion`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Theorem {
    hypotheses: Rc<[Term]>,
    conclusion: Term,
}

impl Theorem {
    /// What stands to the left of `⊢`, as a set.
    pub fn hypotheses(&self) -> &[Term] {
        &self.hypotheses
    }

    /// What stands to the right of `⊢`.
    pub fn conclusion(&self) -> Term {
        self.conclusion
    }

    /// `Γ − p`, where `Γ` is the hypotheses.
    fn hypotheses_except(&self, p: Term) -> impl Iterator<Item = Term> {
        self.hypotheses.iter().copied().filter(move |&h| h != p)
    }

    /// Another conclusion under the same hypotheses.
    fn with_conclusion(&self, conclusion: Term) -> Theorem {
        Theorem {
            hypotheses: Rc::clone(&self.hypotheses),
            conclusion,
        }
    }
}

/// The inference rules. `apply` and `equation` fail on terms whose types do not fit.
impl Kernel {
    /// Derives `⊢ t = t`.
    pub fn refl(&mut self, term: Term) -> Result<Theorem> {
        let conclusion = self.equation(term, term)?;
        self.require_no_loose_index(term)?;
        self.sequent(Vec::new(), conclusion)
    }

    /// From `Γ ⊢ a = b` and `Δ ⊢ b = c`, derives `Γ ∪ Δ ⊢ a = c`.
    pub fn trans(&mut self, left: &Theorem, right: &Theorem) -> Result<Theorem> {
        let (a, left_b) = self.as_equation(left.conclusion)?;
        let (right_b, c) = self.as_equation(right.conclusion)?;
        require(left_b == right_b, TermsDiffer)?;
        let conclusion = self.equation(a, c)?;
        self.under_both(left, right, conclusion)
    }

    /// From `Γ ⊢ a = b`, derives `Γ ⊢ b = a`.
    pub fn sym(&mut self, premise: &Theorem) -> Result<Theorem> {
        let (a, b) = self.as_equation(premise.conclusion)?;
        let conclusion = self.equation(b, a)?;
        Ok(premise.with_conclusion(conclusion))
    }

    /// From `Γ ⊢ f = g` and `Δ ⊢ x = y`, derives `Γ ∪ Δ ⊢ f x = g y`.
    pub fn cong(&mut self, functions: &Theorem, arguments: &Theorem) -> Result<Theorem> {
        let (f, g) = self.as_equation(functions.conclusion)?;
        let (x, y) = self.as_equation(arguments.conclusion)?;
        let f_x = self.apply(f, x)?;
        let g_y = self.apply(g, y)?;
        let conclusion = self.equation(f_x, g_y)?;
        self.under_both(functions, arguments, conclusion)
    }

    /// From `Γ ⊢ a = b`, derives `Γ ⊢ (λv. a) = (λv. b)`, if `v` is not free in `Γ`.
    pub fn abs(&mut self, variable: Term, premise: &Theorem) -> Result<Theorem> {
        let (a, b) = self.as_equation(premise.conclusion)?;
        self.budget.spend(premise.hypotheses.len())?;
        for &hypothesis in premise.hypotheses() {
            require(!self.is_free_in(variable, hypothesis)?, FreeInHypothesis)?;
        }
        let left = self.lambda(variable, a)?;
        let right = self.lambda(variable, b)?;
        let conclusion = self.equation(left, right)?;
        Ok(premise.with_conclusion(conclusion))
    }

    /// Derives `⊢ (λv. t) u = t[u/v]`.
    pub fn beta(&mut self, redex: Term) -> Result<Theorem> {
        self.require_no_loose_index(redex)?;
        let TermNode::App(abstraction, argument) = self.node(redex) else {
            return Err(NotARedex);
        };
        let contracted = self.open(abstraction, argument)?;
        let conclusion = self.equation(redex, contracted)?;
        self.sequent(Vec::new(), conclusion)
    }

    /// Derives `p ⊢ p`.
    pub fn assume(&mut self, proposition: Term) -> Result<Theorem> {
        self.require_proposition(proposition)?;
        self.sequent(vec![proposition], proposition)
    }

    /// From `Γ ⊢ p = q` and `Δ ⊢ p`, derives `Γ ∪ Δ ⊢ q`.
    pub fn eq_mp(&mut self, equation: &Theorem, premise: &Theorem) -> Result<Theorem> {
        let (p, q) = self.as_equation(equation.conclusion)?;
        require(premise.conclusion == p, TermsDiffer)?;
        self.under_both(equation, premise, q)
    }

    /// From `Γ ⊢ p` and `Δ ⊢ q`, derives `(Γ − q) ∪ (Δ − p) ⊢ p = q`.
    pub fn deduct(&mut self, left: &Theorem, right: &Theorem) -> Result<Theorem> {
        let p = left.conclusion;
        let q = right.conclusion;
        let mut hypotheses = Vec::new();
        hypotheses.extend(left.hypotheses_except(q));
        hypotheses.extend(right.hypotheses_except(p));
        let conclusion = self.equation(p, q)?;
        self.sequent(hypotheses, conclusion)
    }

    /// From `Γ ⊢ p` and `Δ ⊢ q`, derives `Γ ∪ (Δ − p) ⊢ q`.
    pub fn cut(&mut self, lemma: &Theorem, main: &Theorem) -> Result<Theorem> {
        let mut hypotheses = lemma.hypotheses.to_vec();
        hypotheses.extend(main.hypotheses_except(lemma.conclusion));
        self.sequent(hypotheses, main.conclusion)
    }

    /// From `Γ ⊢ p`, derives `Γθσ ⊢ pθσ`, where `θ` replaces type variables and then `σ` replaces
    /// free variables.
    pub fn inst(
        &mut self,
        types: &[(Name, Type)],
        terms: &[(Term, Term)],
        premise: &Theorem,
    ) -> Result<Theorem> {
        let mut substitution = self.substitution(types, terms)?;
        self.budget.spend(premise.hypotheses.len())?;
        let mut hypotheses = premise.hypotheses.to_vec();
        for hypothesis in &mut hypotheses {
            *hypothesis = self.substitute(*hypothesis, &mut substitution)?;
        }
        let conclusion = self.substitute(premise.conclusion, &mut substitution)?;
        self.sequent(hypotheses, conclusion)
    }
}

/// Building sequents.
impl Kernel {
    /// Takes a sequent as a theorem. The caller answers for it: it is an assumption, or it was proved
    /// earlier, or it is only compared with a derived theorem.
    pub fn admit(&mut self, hypotheses: Vec<Term>, conclusion: Term) -> Result<Theorem> {
        for &hypothesis in &hypotheses {
            self.require_proposition(hypothesis)?;
        }
        self.require_proposition(conclusion)?;
        self.sequent(hypotheses, conclusion)
    }

    /// Checks that a term may stand in a sequent.
    fn require_proposition(&self, term: Term) -> Result<()> {
        self.require_no_loose_index(term)?;
        require(self.type_of(term) == Type::BOOL, TypeMismatch)
    }

    /// `hypotheses ⊢ conclusion`, for propositions. The hypotheses may be in any order, and repeat.
    fn sequent(&mut self, mut hypotheses: Vec<Term>, conclusion: Term) -> Result<Theorem> {
        // This sort merges runs that are already in order, so a union takes linear time.
        hypotheses.sort();
        hypotheses.dedup();
        self.budget
            .spend(1 + hypotheses.len() / HYPOTHESES_PER_UNIT)?;
        self.budget.hold(size_of_val(hypotheses.as_slice()))?;
        Ok(Theorem {
            hypotheses: hypotheses.into(),
            conclusion,
        })
    }

    /// `Γ ∪ Δ ⊢ conclusion`, where `Γ` and `Δ` are the hypotheses of the two theorems.
    fn under_both(&mut self, left: &Theorem, right: &Theorem, conclusion: Term) -> Result<Theorem> {
        if left.hypotheses.is_empty() {
            return Ok(right.with_conclusion(conclusion));
        }
        if right.hypotheses.is_empty() {
            return Ok(left.with_conclusion(conclusion));
        }
        let hypotheses = [left.hypotheses(), right.hypotheses()].concat();
        self.sequent(hypotheses, conclusion)
    }
}
