//! Theorems and the inference rules. The terms of a theorem are Boolean and have no loose index, and
//! its hypotheses are sorted and distinct.

use super::{Kernel, Name, Result, RuleError, Term, TermNode, Type, require};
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

    fn concluding(&self, conclusion: Term) -> Theorem {
        let mut theorem = self.clone();
        theorem.conclusion = conclusion;
        theorem
    }
}

impl Kernel {
    /// Takes a sequent as a theorem. The caller answers for it: it is an assumption, or it was proved
    /// earlier, or it is only compared with a derived theorem.
    pub fn admit(&mut self, hypotheses: Vec<Term>, conclusion: Term) -> Result<Theorem> {
        for &term in hypotheses.iter().chain([&conclusion]) {
            self.require_closed(term)?;
            require(self.type_of(term) == Type::BOOL, RuleError::TypeMismatch)?;
        }
        self.sequent(hypotheses, conclusion)
    }

    fn sequent(&mut self, mut hypotheses: Vec<Term>, conclusion: Term) -> Result<Theorem> {
        // This sort merges runs that are already in order, so a union takes linear time.
        hypotheses.sort();
        hypotheses.dedup();
        self.budget.work(1 + hypotheses.len() / 4)?;
        self.budget.memory(size_of_val(&hypotheses[..]))?;
        Ok(Theorem {
            hypotheses: hypotheses.into(),
            conclusion,
        })
    }

    /// `conclusion` under the hypotheses of both theorems.
    fn join(&mut self, left: &Theorem, right: &Theorem, conclusion: Term) -> Result<Theorem> {
        match (left.hypotheses(), right.hypotheses()) {
            ([], _) => Ok(right.concluding(conclusion)),
            (_, []) => Ok(left.concluding(conclusion)),
            (first, second) => self.sequent([first, second].concat(), conclusion),
        }
    }

    /// Derives `⊢ t = t`.
    pub fn refl(&mut self, term: Term) -> Result<Theorem> {
        let conclusion = self.equation(term, term)?;
        self.admit(Vec::new(), conclusion)
    }

    /// From `Γ ⊢ a = b` and `Δ ⊢ b = c`, derives `Γ ∪ Δ ⊢ a = c`.
    pub fn trans(&mut self, left: &Theorem, right: &Theorem) -> Result<Theorem> {
        let (a, b) = self.as_equation(left.conclusion)?;
        let (middle, c) = self.as_equation(right.conclusion)?;
        require(b == middle, RuleError::TermsDiffer)?;
        let conclusion = self.equation(a, c)?;
        self.join(left, right, conclusion)
    }

    /// From `Γ ⊢ a = b`, derives `Γ ⊢ b = a`.
    pub fn sym(&mut self, premise: &Theorem) -> Result<Theorem> {
        let (a, b) = self.as_equation(premise.conclusion)?;
        Ok(premise.concluding(self.equation(b, a)?))
    }

    /// From `Γ ⊢ f = g` and `Δ ⊢ x = y`, derives `Γ ∪ Δ ⊢ f x = g y`.
    pub fn cong(&mut self, functions: &Theorem, arguments: &Theorem) -> Result<Theorem> {
        let (f, g) = self.as_equation(functions.conclusion)?;
        let (x, y) = self.as_equation(arguments.conclusion)?;
        let (left, right) = (self.apply(f, x)?, self.apply(g, y)?);
        let conclusion = self.equation(left, right)?;
        self.join(functions, arguments, conclusion)
    }

    /// From `Γ ⊢ a = b`, derives `Γ ⊢ (λv. a) = (λv. b)`, if `v` is not free in `Γ`.
    pub fn abs(&mut self, variable: Term, premise: &Theorem) -> Result<Theorem> {
        let (a, b) = self.as_equation(premise.conclusion)?;
        self.budget.work(premise.hypotheses.len())?;
        for &hypothesis in premise.hypotheses() {
            let absent = self.bind(variable, hypothesis)? == hypothesis;
            require(absent, RuleError::FreeInHypothesis)?;
        }
        let (left, right) = (self.lambda(variable, a)?, self.lambda(variable, b)?);
        Ok(premise.concluding(self.equation(left, right)?))
    }

    /// Derives `⊢ (λv. t) u = t[u/v]`.
    pub fn beta(&mut self, redex: Term) -> Result<Theorem> {
        self.require_closed(redex)?;
        let TermNode::App(function, argument) = self.node(redex) else {
            return Err(RuleError::NotARedex);
        };
        let contracted = self.open(function, argument)?;
        let conclusion = self.equation(redex, contracted)?;
        self.sequent(Vec::new(), conclusion)
    }

    /// Derives `p ⊢ p`.
    pub fn assume(&mut self, proposition: Term) -> Result<Theorem> {
        self.admit(vec![proposition], proposition)
    }

    /// From `Γ ⊢ p = q` and `Δ ⊢ p`, derives `Γ ∪ Δ ⊢ q`.
    pub fn eq_mp(&mut self, equation: &Theorem, premise: &Theorem) -> Result<Theorem> {
        let (p, q) = self.as_equation(equation.conclusion)?;
        require(p == premise.conclusion, RuleError::TermsDiffer)?;
        self.join(equation, premise, q)
    }

    /// From `Γ ⊢ p` and `Δ ⊢ q`, derives `(Γ − q) ∪ (Δ − p) ⊢ p = q`.
    pub fn deduct(&mut self, left: &Theorem, right: &Theorem) -> Result<Theorem> {
        let (p, q) = (left.conclusion, right.conclusion);
        let hypotheses = extended(extended(Vec::new(), left, q), right, p);
        let conclusion = self.equation(p, q)?;
        self.sequent(hypotheses, conclusion)
    }

    /// From `Γ ⊢ p` and `Δ ⊢ q`, derives `Γ ∪ (Δ − p) ⊢ q`.
    pub fn cut(&mut self, lemma: &Theorem, main: &Theorem) -> Result<Theorem> {
        let hypotheses = extended(lemma.hypotheses.to_vec(), main, lemma.conclusion);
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
        let mut by = self.substitution(types, terms)?;
        let mut hypotheses = premise.hypotheses.to_vec();
        self.budget.work(hypotheses.len())?;
        for hypothesis in &mut hypotheses {
            *hypothesis = self.substitute(*hypothesis, &mut by)?;
        }
        let conclusion = self.substitute(premise.conclusion, &mut by)?;
        self.sequent(hypotheses, conclusion)
    }
}

/// `terms`, followed by the hypotheses of `theorem` other than `except`.
fn extended(mut terms: Vec<Term>, theorem: &Theorem, except: Term) -> Vec<Term> {
    terms.extend(theorem.hypotheses().iter().filter(|&&h| h != except));
    terms
}
