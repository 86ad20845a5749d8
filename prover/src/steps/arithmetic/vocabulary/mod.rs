//! Makes terms of arithmetic and takes them apart, on `nat` and on at most one other carrier.
//!
//! The type of its operands says which carrier an operation is on.

mod nat;
mod semiring;

pub(crate) use nat::{Nat, nat_dictionary, numeral};
pub(crate) use semiring::{Laws, Semiring};

use super::algebra::int::Int;
use crate::logic::{Logic, Term, Type};

/// The outermost layer of a term of a carrier.
pub(crate) enum Shape {
    Numeral(Int),
    Sum(Term, Term),
    Product(Term, Term),
    /// Only on `nat`.
    Suc(Term),
    /// `of_nat n`.
    Cast(Term),
    /// Only in a ring, like the next.
    Difference(Term, Term),
    Negation(Term),
    /// A power whose exponent is a numeral, but not on `nat`.
    Power(Term, u32),
    /// Anything else, quotients and the differences of natural numbers included.
    Atom,
}

impl Shape {
    /// The terms that the operation is applied to.
    pub(crate) fn operands(&self) -> impl Iterator<Item = Term> + use<> {
        let operands = match *self {
            Self::Numeral(_) | Self::Atom => [None, None],
            Self::Suc(a) | Self::Cast(a) | Self::Negation(a) | Self::Power(a, _) => [Some(a), None],
            Self::Sum(a, b) | Self::Product(a, b) | Self::Difference(a, b) => [Some(a), Some(b)],
        };
        operands.into_iter().flatten()
    }
}

/// `left ≤ right`, or `left < right` if it is strict.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Comparison {
    pub(crate) left: Term,
    pub(crate) right: Term,
    pub(crate) strict: bool,
}

/// The operations that every carrier has.
#[derive(Clone, Copy)]
pub(crate) struct Operators {
    pub(crate) plus: Term,
    pub(crate) times: Term,
}

#[derive(Clone, Copy)]
pub(crate) struct Vocabulary {
    pub(crate) nat: Nat,
    /// For the solver this is `int`, once the library has defined it.
    pub(crate) other: Option<Semiring>,
}

impl Vocabulary {
    pub(crate) fn new(logic: &Logic, other: Option<Semiring>) -> Self {
        let nat = Nat::new(logic);
        Self { nat, other }
    }

    /// The carrier of this type, unless that is `nat`.
    pub(crate) fn semiring(&self, ty: Type) -> Option<&Semiring> {
        self.other.as_ref().filter(|other| other.ty == ty)
    }

    pub(crate) fn is_carrier(&self, ty: Type) -> bool {
        ty == self.nat.ty || self.semiring(ty).is_some()
    }

    /// `nat` for what is natural, and else the other carrier.
    pub(crate) fn carrier(&self, is_natural: bool) -> Type {
        match &self.other {
            Some(other) if !is_natural => other.ty,
            _ => self.nat.ty,
        }
    }

    pub(crate) fn operators(&self, ty: Type) -> Operators {
        let (plus, times) = match self.semiring(ty) {
            Some(other) => (other.plus, other.times),
            None => (self.nat.plus, self.nat.times),
        };
        Operators { plus, times }
    }

    /// `≤` and `<` on a carrier of the solver.
    fn relations(&self, ty: Type) -> [Term; 2] {
        match self.semiring(ty).map(|other| other.laws) {
            Some(Laws::OfIntegers { less_eq, less }) => [less_eq, less],
            _ => [self.nat.less_eq, self.nat.less],
        }
    }

    pub(crate) fn shape(&self, logic: &Logic, term: Term) -> Shape {
        match self.semiring(logic.type_of(term)) {
            Some(other) => other.shape(logic, term),
            None => self.nat.shape(logic, term),
        }
    }

    /// The `a` of which the term is the square `a * a`, up to multiplying out, unless it is a `nat`.
    pub(crate) fn signed_root(&self, logic: &Logic, term: Term) -> Option<Term> {
        let semiring = self.semiring(logic.type_of(term))?;
        match semiring.shape(logic, term) {
            Shape::Product(a, b) => (a == b).then_some(a),
            Shape::Power(base, exponent) if exponent > 0 => {
                self.signed_root(logic, semiring.halved_power(logic, base, exponent))
            }
            _ => None,
        }
    }

    /// What a comparison or a negated comparison says.
    pub(crate) fn comparison(&self, logic: &Logic, literal: Term) -> Option<Comparison> {
        let negated = logic.as_not(literal);
        let (function, right) = logic.as_app(negated.unwrap_or(literal))?;
        let (relation, left) = logic.as_app(function)?;
        let [less_eq, less] = self.relations(logic.type_of(left));
        let strict = relation == less;
        (strict || relation == less_eq).then_some(match negated {
            None => Comparison {
                left,
                right,
                strict,
            },
            Some(_) => Comparison {
                left: right,
                right: left,
                strict: !strict,
            },
        })
    }

    /// The sides of an equation on a carrier.
    pub(crate) fn equation(&self, logic: &Logic, atom: Term) -> Option<(Term, Term)> {
        logic
            .as_equation(atom)
            .filter(|&(left, _)| self.is_carrier(logic.type_of(left)))
    }

    pub(crate) fn at_most(&self, logic: &Logic, left: Term, right: Term) -> Term {
        let [less_eq, _] = self.relations(logic.type_of(left));
        logic.apps(less_eq, &[left, right])
    }

    pub(crate) fn below(&self, logic: &Logic, left: Term, right: Term) -> Term {
        let [_, less] = self.relations(logic.type_of(left));
        logic.apps(less, &[left, right])
    }

    pub(crate) fn sum(&self, logic: &Logic, left: Term, right: Term) -> Term {
        logic.apps(self.operators(logic.type_of(left)).plus, &[left, right])
    }

    pub(crate) fn product(&self, logic: &Logic, left: Term, right: Term) -> Term {
        logic.apps(self.operators(logic.type_of(left)).times, &[left, right])
    }

    /// The numeral for a value that the carrier has.
    pub(crate) fn numeral(&self, logic: &Logic, ty: Type, value: &Int) -> Term {
        match self.semiring(ty) {
            Some(other) => other.numeral(logic, value),
            None => numeral(logic, value),
        }
    }

    /// The term in a carrier that is its own, or wider.
    pub(crate) fn cast(&self, logic: &Logic, ty: Type, term: Term) -> Term {
        match self.semiring(ty) {
            Some(other) if logic.type_of(term) != ty => other.cast(logic, term),
            _ => term,
        }
    }
}
