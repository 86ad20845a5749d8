//! Reads terms as polynomials over their atoms, and writes polynomials back as terms.
//!
//! Monomials are numbered in the order in which they are met, and are never forgotten.

use la_arena::Arena;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::int::Int;
use super::linear::{Linear, Monomial, Part};
use crate::logic::{Logic, Term};
use crate::steps::arithmetic::limits::{BIT_PAIRS_PER_EFFORT, MAX_EXPANSION, MAX_PRODUCT_BITS};
use crate::steps::arithmetic::vocabulary::{Comparison, Nat, Shape, numeral};

/// The atoms of a monomial in ascending order, each as a monomial of its own.
pub(crate) type Factors = SmallVec<[Monomial; 4]>;

pub(crate) struct MonomialData {
    factors: Factors,
    /// The product of the factors, bracketed to the right.
    term: Term,
}

pub(crate) struct Polynomials {
    pub(crate) nat: Nat,
    monomials: Arena<MonomialData>,
    products: FxHashMap<Factors, Monomial>,
    forms: FxHashMap<Term, Linear>,
    /// The work on big numbers that has not been counted against the budget yet.
    effort: u64,
}

impl Polynomials {
    pub(crate) fn new(nat: Nat) -> Self {
        Self {
            nat,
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

    /// The shape of a term, where a product too large to multiply out counts as an atom.
    pub(crate) fn shape(&mut self, logic: &Logic, term: Term) -> Shape {
        let shape = self.nat.shape(logic, term);
        if let Shape::Product(a, b) = shape {
            let [a, b] = [a, b].map(|side| self.read(logic, side));
            let size = |form: &Linear| -> usize {
                form.part
                    .iter()
                    .map(|&(monomial, _)| self.factors(monomial).len())
                    .sum()
            };
            let bits = [a.big_bits(), b.big_bits()];
            if size(&a) * size(&b) > MAX_EXPANSION
                || (!bits.contains(&0) && bits[0] + bits[1] > MAX_PRODUCT_BITS)
            {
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
            Shape::Atom => {
                let atom = self.monomials.alloc(MonomialData {
                    factors: Factors::new(),
                    term,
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
        let term = self.nat.product(
            logic,
            self.monomial_term(factors[0]),
            self.monomial_term(rest),
        );
        let monomial = self.monomials.alloc(MonomialData {
            factors: factors.into(),
            term,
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

    /// A short term for a form with nothing negative in it.
    pub(crate) fn write(&self, logic: &Logic, form: &Linear) -> Term {
        let summands = form.part.iter().map(|(monomial, coefficient)| {
            let term = self.monomial_term(*monomial);
            if coefficient.is_one() {
                term
            } else {
                self.nat.product(logic, numeral(logic, coefficient), term)
            }
        });
        let constant = (!form.constant.is_zero()).then(|| numeral(logic, &form.constant));
        let sum = summands
            .chain(constant)
            .reduce(|sum, next| self.nat.sum(logic, sum, next));
        sum.unwrap_or(self.nat.zero)
    }

    /// The comparison `a ≤ b` which says that the form is at most zero.
    pub(crate) fn write_bound(&self, logic: &Logic, form: &Linear) -> Term {
        let [left, right] = form.part.split();
        let [left, right] =
            [(left, form.constant.clone()), (right, -&form.constant)].map(|(part, constant)| {
                self.write(
                    logic,
                    &Linear {
                        part,
                        constant: constant.max(Int::ZERO),
                    },
                )
            });
        self.nat.at_most(logic, left, right)
    }
}
