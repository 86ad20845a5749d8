//! Reads terms as polynomials over their atoms, and writes polynomials back as terms.
//!
//! A cast is read through, so `n` and `int n` are one polynomial. Monomials are numbered in the order in
//! which they are met, and are never forgotten.

use la_arena::Arena;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::int::Int;
use super::linear::{Linear, Monomial, Part};
use crate::logic::{Logic, Term, Type};
use crate::steps::arithmetic::limits::{
    BIT_PAIRS_PER_EFFORT, MAX_BIT_PAIRS, MAX_EXPANSION, MAX_POWER_BITS,
};
use crate::steps::arithmetic::vocabulary::{Comparison, Shape, Vocabulary};

/// The atoms of a monomial in ascending order, each as a monomial of its own.
pub(crate) type Factors = SmallVec<[Monomial; 4]>;

pub(crate) struct MonomialData {
    factors: Factors,
    /// The product of the factors, bracketed to the right.
    term: Term,
    /// Whether every factor is a `nat`. Then so is the term, and the monomial is not negative.
    is_natural: bool,
}

pub(crate) struct Polynomials {
    pub(crate) vocabulary: Vocabulary,
    monomials: Arena<MonomialData>,
    products: FxHashMap<Factors, Monomial>,
    forms: FxHashMap<Term, Linear>,
    /// The work on big numbers that has not been counted against the budget yet.
    effort: u64,
}

impl Polynomials {
    pub(crate) fn new(vocabulary: Vocabulary) -> Self {
        Self {
            vocabulary,
            monomials: Arena::new(),
            products: FxHashMap::default(),
            forms: FxHashMap::default(),
            effort: 0,
        }
    }

    /// The work on big numbers since the last call, in the search's small operations.
    pub(crate) fn take_effort(&mut self) -> u64 {
        std::mem::take(&mut self.effort)
    }

    pub(crate) fn factors(&self, monomial: Monomial) -> &Factors {
        &self.monomials[monomial].factors
    }

    pub(crate) fn monomial_term(&self, monomial: Monomial) -> Term {
        self.monomials[monomial].term
    }

    /// The monomial in a carrier that is its own, or wider. Casts stand on the factors.
    pub(crate) fn monomial_in(&self, logic: &Logic, ty: Type, monomial: Monomial) -> Term {
        let MonomialData { factors, term, .. } = &self.monomials[monomial];
        if logic.type_of(*term) == ty {
            return *term;
        }
        let cast = |&factor| (self.vocabulary).cast(logic, ty, self.monomial_term(factor));
        let product = |rest, factor| self.vocabulary.product(logic, factor, rest);
        (factors.iter().rev().map(cast).reduce(product)).unwrap_or(*term)
    }

    pub(crate) fn is_natural(&self, monomial: Monomial) -> bool {
        self.monomials[monomial].is_natural
    }

    /// Whether the sum can be written on `nat`.
    pub(crate) fn is_natural_sum(&self, part: &Part) -> bool {
        (part.iter()).all(|(monomial, c)| self.is_natural(*monomial) && c.is_positive())
    }

    /// The shape of a term, where a product or a power too large to multiply out counts as an atom.
    pub(crate) fn shape(&mut self, logic: &Logic, term: Term) -> Shape {
        let shape = self.vocabulary.shape(logic, term);
        if let Shape::Power(base, exponent) = shape {
            let bits = self.read(logic, base).constant.magnitude().bits();
            if bits.saturating_sub(1).saturating_mul(exponent.into()) > MAX_POWER_BITS {
                return Shape::Atom;
            }
        }
        if let Shape::Product(a, b) = shape {
            let [a, b] = [a, b].map(|side| self.read(logic, side));
            let size = |form: &Linear| -> usize {
                form.part
                    .iter()
                    .map(|&(monomial, _)| self.factors(monomial).len())
                    .sum()
            };
            if size(&a) * size(&b) > MAX_EXPANSION || a.big_bits() * b.big_bits() > MAX_BIT_PAIRS {
                return Shape::Atom;
            }
        }
        shape
    }

    pub(crate) fn read(&mut self, logic: &Logic, term: Term) -> Linear {
        if let Some(form) = self.forms.get(&term) {
            return form.clone();
        }
        let form = match self.shape(logic, term) {
            Shape::Numeral(value) => Linear::constant(value),
            Shape::Suc(a) => self.read(logic, a).shifted(1),
            Shape::Sum(a, b) => self
                .read(logic, a)
                .plus_times(&Int::ONE, &self.read(logic, b)),
            Shape::Product(a, b) => {
                let (a, b) = (self.read(logic, a), self.read(logic, b));
                self.multiply(logic, &a, &b)
            }
            Shape::Cast(a) => self.read(logic, a),
            Shape::Difference(a, b) => self.read(logic, a).minus(&self.read(logic, b)),
            Shape::Negation(a) => Linear::constant(Int::ZERO).minus(&self.read(logic, a)),
            Shape::Power(base, exponent) => {
                let semiring = self.vocabulary.other.expect("powers on nat are atoms");
                self.read(logic, semiring.halved_power(logic, base, exponent))
            }
            Shape::Atom => {
                let atom = self.monomials.alloc(MonomialData {
                    factors: Factors::new(),
                    term,
                    is_natural: logic.type_of(term) == self.vocabulary.nat.ty,
                });
                self.monomials[atom].factors.push(atom);
                Linear::monomial(atom)
            }
        };
        self.forms.insert(term, form.clone());
        form
    }

    /// The form that is at most zero exactly when the comparison holds.
    pub(crate) fn excess(&mut self, logic: &Logic, comparison: Comparison) -> Linear {
        let left = self.read(logic, comparison.left);
        left.minus(&self.read(logic, comparison.right))
            .shifted(comparison.strict.into())
    }

    fn multiply(&mut self, logic: &Logic, a: &Linear, b: &Linear) -> Linear {
        self.effort += a.big_bits() * b.big_bits() / BIT_PAIRS_PER_EFFORT;
        let mut part = a.part.mix(&b.constant, &a.constant, &b.part);
        for (left, c) in a.part.iter() {
            for (right, d) in b.part.iter() {
                let mut factors = self.factors(*left).clone();
                factors.extend_from_slice(self.factors(*right));
                factors.sort_unstable();
                part = part.mix(
                    &Int::ONE,
                    c,
                    &Part::single(self.product(logic, &factors), d.clone()),
                );
            }
        }
        Linear {
            part,
            constant: &a.constant * &b.constant,
        }
    }

    /// The monomial with these factors, which are in ascending order. There is at least one.
    pub(crate) fn product(&mut self, logic: &Logic, factors: &[Monomial]) -> Monomial {
        if let [atom] = factors {
            return *atom;
        }
        if let Some(&monomial) = self.products.get(factors) {
            return monomial;
        }
        let rest = self.product(logic, &factors[1..]);
        let is_natural = self.is_natural(factors[0]) && self.is_natural(rest);
        let ty = self.vocabulary.carrier(is_natural);
        let [first, rest] = [factors[0], rest].map(|part| self.monomial_in(logic, ty, part));
        let monomial = self.monomials.alloc(MonomialData {
            factors: factors.into(),
            term: self.vocabulary.product(logic, first, rest),
            is_natural,
        });
        self.products.insert(factors.into(), monomial);
        monomial
    }

    /// The monomial with these factors if it has been met, as in [`Self::product`].
    pub(crate) fn known_product(&self, factors: &[Monomial]) -> Option<Monomial> {
        match factors {
            [atom] => Some(*atom),
            _ => self.products.get(factors).copied(),
        }
    }

    /// A short term for a form, in a carrier that has its monomials and its coefficients.
    pub(crate) fn write(&self, logic: &Logic, ty: Type, form: &Linear) -> Term {
        let vocabulary = &self.vocabulary;
        let numeral = |value| vocabulary.numeral(logic, ty, value);
        let summands = form.part.iter().map(|(monomial, coefficient)| {
            let term = self.monomial_in(logic, ty, *monomial);
            if coefficient.is_one() {
                term
            } else {
                vocabulary.product(logic, numeral(coefficient), term)
            }
        });
        let constant = (!form.constant.is_zero()).then(|| numeral(&form.constant));
        let sum = summands
            .chain(constant)
            .reduce(|sum, next| vocabulary.sum(logic, sum, next));
        sum.unwrap_or_else(|| numeral(&form.constant))
    }

    /// The comparison `a ≤ b` which says that the form is at most zero.
    pub(crate) fn write_bound(&self, logic: &Logic, form: &Linear) -> Term {
        let [left, right] = form.part.split();
        let is_natural = self.is_natural_sum(&left) && self.is_natural_sum(&right);
        let ty = self.vocabulary.carrier(is_natural);
        let [left, right] =
            [(left, form.constant.clone()), (right, -&form.constant)].map(|(part, constant)| {
                self.write(
                    logic,
                    ty,
                    &Linear {
                        part,
                        constant: constant.max(Int::ZERO),
                    },
                )
            });
        self.vocabulary.at_most(logic, left, right)
    }
}
