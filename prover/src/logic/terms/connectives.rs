//! Building formulas and taking them apart. The connectives have fixed places in every arena.

use crate::logic::{ConstName, Logic, Term, TermKind, Type, name};

impl Term {
    /// `True`.
    pub const TRUE: Self = Self(0);
    /// `False`.
    pub const FALSE: Self = Self(1);
    pub(crate) const NOT: Self = Self(2);
    pub(crate) const CONJ: Self = Self(3);
    pub(crate) const DISJ: Self = Self(4);
    pub(crate) const IMPLIES: Self = Self(5);
    pub(crate) const IFF: Self = Self(6);
    /// The variables of the base lemmas.
    pub(in crate::logic) const P: Self = Self(7);
    pub(in crate::logic) const Q: Self = Self(8);
    pub(in crate::logic) const R: Self = Self(9);
}

/// The outermost connective of a term.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub enum Formula {
    /// `¬ p`.
    Not(Term),
    /// `p ∧ q`.
    Conj(Term, Term),
    /// `p ∨ q`.
    Disj(Term, Term),
    /// `p ⟶ q`.
    Implies(Term, Term),
    /// `p = q` on booleans.
    Iff(Term, Term),
    /// `a = b` on any other type.
    Equal(Term, Term),
    /// `All P`, with the predicate, which need not be an abstraction.
    Forall(Term),
    /// `Ex P`, likewise.
    Exists(Term),
    /// Anything else, `True` and `False` included.
    Atom,
}

impl Logic {
    /// Fills the fixed places, in the order of the constants above.
    pub(in crate::logic) fn intern_builtins(&self) {
        let bool = self.type_app("bool", &[]);
        let unary = self.fun(bool, bool);
        let binary = self.fun(bool, unary);
        for (name, ty) in [
            (ConstName::True, bool),
            (ConstName::False, bool),
            (ConstName::Not, unary),
            (ConstName::Conj, binary),
            (ConstName::Disj, binary),
            (ConstName::Implies, binary),
        ] {
            self.constant(name, ty);
        }
        self.constant("=", binary);
        for name in ["p", "q", "r"] {
            self.var(name, bool);
        }
        let a = self.type_var("'a");
        self.declare_constant(name!("="), self.funs(&[a, a], bool));
        self.declare_constant(name!("select"), self.fun(self.fun(a, bool), a));
    }

    /// The outermost connective of a term.
    #[inline]
    pub fn formula(&self, term: Term) -> Formula {
        let Some((function, last)) = self.as_app(term) else {
            return Formula::Atom;
        };
        match self.kind(function) {
            _ if function == Term::NOT => Formula::Not(last),
            TermKind::Const(name, _) if name == ConstName::All.name() => Formula::Forall(last),
            TermKind::Const(name, _) if name == ConstName::Ex.name() => Formula::Exists(last),
            TermKind::App(Term::CONJ, first) => Formula::Conj(first, last),
            TermKind::App(Term::DISJ, first) => Formula::Disj(first, last),
            TermKind::App(Term::IMPLIES, first) => Formula::Implies(first, last),
            TermKind::App(Term::IFF, first) => Formula::Iff(first, last),
            TermKind::App(head, first) if matches!(self.kind(head), TermKind::Const(name, _) if name == name!("=")) => {
                Formula::Equal(first, last)
            }
            _ => Formula::Atom,
        }
    }

    /// The sides of an equation, on booleans too.
    #[inline]
    pub fn as_equation(&self, term: Term) -> Option<(Term, Term)> {
        self.as_call(name!("="), term)
            .map(|[left, right]| (left, right))
    }

    /// The `p` of `¬ p`.
    #[inline]
    pub fn as_not(&self, term: Term) -> Option<Term> {
        self.as_app(term)
            .and_then(|(function, argument)| (function == Term::NOT).then_some(argument))
    }

    /// The sides of `p ⟶ q`.
    pub fn as_implies(&self, term: Term) -> Option<(Term, Term)> {
        self.as_binary(Term::IMPLIES, term)
    }

    /// The operands, if the term is `operator` applied to two.
    #[inline]
    pub(crate) fn as_binary(&self, operator: Term, term: Term) -> Option<(Term, Term)> {
        let (function, right) = self.as_app(term)?;
        let (head, left) = self.as_app(function)?;
        (head == operator).then_some((left, right))
    }

    /// The premises and the conclusion of `p₁ ⟶ … ⟶ pₙ ⟶ c`.
    pub fn strip_implies(&self, mut term: Term) -> (Vec<Term>, Term) {
        let mut premises = Vec::new();
        while let Some((premise, rest)) = self.as_implies(term) {
            premises.push(premise);
            term = rest;
        }
        (premises, term)
    }

    /// The operands of a nest of one binary operator, however it is bracketed.
    pub fn operands(&self, operator: Term, term: Term) -> Vec<Term> {
        let (mut operands, mut pending) = (Vec::new(), vec![term]);
        while let Some(term) = pending.pop() {
            match self.as_binary(operator, term) {
                Some((left, right)) => pending.extend([right, left]),
                None => operands.push(term),
            }
        }
        operands
    }

    /// The conjuncts of a formula, however they are bracketed.
    pub fn conjuncts(&self, term: Term) -> Vec<Term> {
        self.operands(Term::CONJ, term)
    }

    /// `left = right`.
    pub fn equation(&self, left: Term, right: Term) -> Term {
        let ty = self.type_of(left);
        let equals = if ty == Type::BOOL {
            Term::IFF
        } else {
            self.constant(name!("="), self.funs(&[ty, ty], Type::BOOL))
        };
        self.apps(equals, &[left, right])
    }

    /// `¬ p`.
    pub fn not(&self, p: Term) -> Term {
        self.app(Term::NOT, p)
    }

    /// `¬ p`, or the `q` of `p = ¬ q`.
    pub fn negate(&self, p: Term) -> Term {
        self.as_not(p).unwrap_or_else(|| self.not(p))
    }

    /// `p ∧ q`.
    pub fn conj(&self, p: Term, q: Term) -> Term {
        self.apps(Term::CONJ, &[p, q])
    }

    /// `p ∨ q`.
    pub fn disj(&self, p: Term, q: Term) -> Term {
        self.apps(Term::DISJ, &[p, q])
    }

    /// `p ⟶ q`.
    pub fn implies(&self, p: Term, q: Term) -> Term {
        self.apps(Term::IMPLIES, &[p, q])
    }

    /// `p₁ ∧ … ∧ pₙ`, bracketed to the right, or `True`.
    pub fn conj_all(&self, parts: &[Term]) -> Term {
        parts
            .iter()
            .copied()
            .rev()
            .reduce(|rest, part| self.conj(part, rest))
            .unwrap_or(Term::TRUE)
    }

    /// `p₁ ∨ … ∨ pₙ`, bracketed to the right, or `False`.
    pub fn disj_all(&self, parts: &[Term]) -> Term {
        parts
            .iter()
            .copied()
            .rev()
            .reduce(|rest, part| self.disj(part, rest))
            .unwrap_or(Term::FALSE)
    }

    /// `p₁ ⟶ … ⟶ pₙ ⟶ conclusion`.
    pub fn implies_all(&self, premises: &[Term], conclusion: Term) -> Term {
        premises
            .iter()
            .rfold(conclusion, |rest, &premise| self.implies(premise, rest))
    }

    fn quantify(&self, quantifier: ConstName, predicate: Term) -> Term {
        self.app(
            self.constant(quantifier, self.fun(self.type_of(predicate), Type::BOOL)),
            predicate,
        )
    }

    /// `∀v₁ … vₙ. body`.
    pub fn forall(&self, variables: &[Term], body: Term) -> Term {
        variables.iter().rfold(body, |body, &v| {
            self.quantify(ConstName::All, self.lambda(v, body))
        })
    }

    /// `∃v₁ … vₙ. body`.
    pub fn exists(&self, variables: &[Term], body: Term) -> Term {
        variables.iter().rfold(body, |body, &v| {
            self.quantify(ConstName::Ex, self.lambda(v, body))
        })
    }

    /// `select P`: some value that satisfies the predicate, if any does.
    pub fn select(&self, predicate: Term) -> Term {
        let ty = self.type_of(predicate);
        let element = self.as_fun(ty).map_or(ty, |(domain, _)| domain);
        self.app(
            self.constant(name!("select"), self.fun(ty, element)),
            predicate,
        )
    }
}
