//! Reads terms as polynomials over their atoms, and writes polynomials back as terms.
//!
//! Monomials are numbered in the order in which they are met, and are never forgotten.

use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};

use super::int::Int;
use super::limits::MAX_EXPANSION;
use super::linear::{Linear, Monomial, Part};
use super::vocabulary::{Comparison, Nat, Shape, numeral};
use crate::logic::{Logic, Term};

/// The atoms of a monomial in ascending order, each as a monomial of its own.
pub(super) type Factors = SmallVec<[Monomial; 4]>;

pub(super) struct Polynomials {
    pub(super) nat: Nat,
    /// Each monomial's factors, and their product bracketed to the right.
    monomials: Vec<(Factors, Term)>,
    products: FxHashMap<Factors, Monomial>,
    forms: FxHashMap<Term, Linear>,
}

impl Polynomials {
    pub(super) fn new(nat: Nat) -> Self {
        Self {
            nat,
            monomials: Vec::new(),
            products: FxHashMap::default(),
            forms: FxHashMap::default(),
        }
    }

    pub(super) fn factors(&self, monomial: Monomial) -> &Factors {
        &self.monomials[monomial.0 as usize].0
    }

    pub(super) fn monomial_term(&self, monomial: Monomial) -> Term {
        self.monomials[monomial.0 as usize].1
    }

    /// The shape of a term, where a product too large to multiply out counts as an atom.
    pub(super) fn shape(&mut self, logic: &Logic, term: Term) -> Shape {
        let shape = self.nat.shape(logic, term);
        if let Shape::Product(a, b) = shape {
            let [a, b] = [a, b].map(|side| {
                let part = self.read(logic, side).part;
                part.iter()
                    .map(|&(monomial, _)| self.factors(monomial).len())
                    .sum::<usize>()
            });
            if a * b > MAX_EXPANSION {
                return Shape::Atom;
            }
        }
        shape
    }

    pub(super) fn read(&mut self, logic: &Logic, term: Term) -> Linear {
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
                let atom = Monomial(self.monomials.len() as u32);
                self.monomials.push((smallvec![atom], term));
                Linear::monomial(atom)
            }
        };
        self.forms.insert(term, form.clone());
        form
    }

    /// The form that is at most zero exactly when the comparison holds.
    pub(super) fn excess(&mut self, logic: &Logic, comparison: Comparison) -> Linear {
        let left = self.read(logic, comparison.left);
        left.minus(&self.read(logic, comparison.right))
            .shifted(comparison.strict.into())
    }

    fn multiply(&mut self, logic: &Logic, a: &Linear, b: &Linear) -> Linear {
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
    pub(super) fn product(&mut self, logic: &Logic, factors: &[Monomial]) -> Monomial {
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
        let monomial = Monomial(self.monomials.len() as u32);
        self.monomials.push((factors.into(), term));
        self.products.insert(factors.into(), monomial);
        monomial
    }

    /// The monomial with these factors if it has been met, as in [`Self::product`].
    pub(super) fn known_product(&self, factors: &[Monomial]) -> Option<Monomial> {
        match factors {
            [atom] => Some(*atom),
            _ => self.products.get(factors).copied(),
        }
    }

    /// A short term for a form with nothing negative in it.
    pub(super) fn write(&self, logic: &Logic, form: &Linear) -> Term {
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
    pub(super) fn write_bound(&self, logic: &Logic, form: &Linear) -> Term {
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
