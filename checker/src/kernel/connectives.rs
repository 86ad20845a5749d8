//! The connectives that the axioms are stated with, each written out in terms of `=`.
//!
//! `∧` binds a variable `g` around its arguments, and `∃` a variable `p`. The axioms use only `f`, `x`
//! and `y`, so nothing is captured.

use super::{Kernel, Result, Term, Type};

impl Kernel {
    /// `⊤` is `(λp. p) = (λp. p)`.
    fn truth(&mut self) -> Result<Term> {
        let p = self.variable("p", Type::BOOL)?;
        let identity = self.lambda(p, p)?;
        self.equation(identity, identity)
    }

    /// `∀v. A` is `(λv. A) = (λv. ⊤)`.
    pub(super) fn forall(&mut self, variable: Term, body: Term) -> Result<Term> {
        let truth = self.truth()?;
        let always_true = self.lambda(variable, truth)?;
        let predicate = self.lambda(variable, body)?;
        self.equation(predicate, always_true)
    }

    /// `A ∧ B` is `(λg. g A B) = (λg. g ⊤ ⊤)`.
    pub(super) fn and(&mut self, a: Term, b: Term) -> Result<Term> {
        let truth = self.truth()?;
        let both_true = self.pair(truth, truth)?;
        let both = self.pair(a, b)?;
        self.equation(both, both_true)
    }

    /// `λg. g A B`, with `g :: bool ⇒ bool ⇒ bool`.
    fn pair(&mut self, a: Term, b: Term) -> Result<Term> {
        let unary = self.function(Type::BOOL, Type::BOOL)?;
        let binary = self.function(Type::BOOL, unary)?;
        let g = self.variable("g", binary)?;
        let g_a = self.apply(g, a)?;
        let g_a_b = self.apply(g_a, b)?;
        self.lambda(g, g_a_b)
    }

    /// `A ⟶ B` is `(A ∧ B) = A`.
    pub(super) fn implies(&mut self, a: Term, b: Term) -> Result<Term> {
        let both = self.and(a, b)?;
        self.equation(both, a)
    }

    /// `∃v. A` is `∀p. (∀v. A ⟶ p) ⟶ p`.
    pub(super) fn exists(&mut self, variable: Term, body: Term) -> Result<Term> {
        let p = self.variable("p", Type::BOOL)?;
        let body_gives_p = self.implies(body, p)?;
        let any_witness_gives_p = self.forall(variable, body_gives_p)?;
        let elimination = self.implies(any_witness_gives_p, p)?;
        self.forall(p, elimination)
    }

    /// `¬ A` is `A ⟶ (∀p. p)`.
    pub(super) fn not(&mut self, a: Term) -> Result<Term> {
        let p = self.variable("p", Type::BOOL)?;
        let falsity = self.forall(p, p)?;
        self.implies(a, falsity)
    }
}
