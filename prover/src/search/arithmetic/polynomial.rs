//! Polynomials over `nat`, from which the search guesses values and bounds.
//!
//! Nothing here is proved. A guess becomes a formula, which the arithmetic step then decides.

use smallvec::SmallVec;

use crate::logic::{ConstName, Logic, Term};
use crate::search::scores;

/// The outermost layer of a term of type `nat`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Operation {
    Numeral(u64),
    Successor(Term),
    Sum(Term, Term),
    Product(Term, Term),
    Difference(Term, Term),
    /// Anything else, very large numerals included.
    Atom,
}

impl Operation {
    pub(super) fn of(l: &Logic, term: Term) -> Self {
        if let Some([a, b]) = l.as_call(ConstName::Plus.name(), term) {
            Self::Sum(a, b)
        } else if let Some([a, b]) = l.as_call(ConstName::Times.name(), term) {
            Self::Product(a, b)
        } else if let Some([a, b]) = l.as_call(ConstName::Minus.name(), term) {
            Self::Difference(a, b)
        } else if let Some([a]) = l.as_call(ConstName::Suc.name(), term) {
            Self::Successor(a)
        } else {
            let value = l.as_numeral(term).and_then(|value| value.try_into().ok());
            value.map_or(Self::Atom, Self::Numeral)
        }
    }
}

/// A binary operator of `nat`, applied.
pub(super) fn operate(l: &Logic, operator: ConstName, a: Term, b: Term) -> Term {
    let nat = l.nat();
    l.apps(l.constant(operator, l.funs(&[nat, nat], nat)), &[a, b])
}

/// A product of atoms, in no particular order.
pub(super) type Factors = SmallVec<[Term; 2]>;

/// The factors that are left when those of `divisor` are taken out, if they are all there.
pub(super) fn quotient(factors: &[Term], divisor: &[Term]) -> Option<Factors> {
    let mut rest = Factors::from(factors);
    for factor in divisor {
        rest.remove(rest.iter().position(|other| other == factor)?);
    }
    Some(rest)
}

fn same_factors(a: &[Term], b: &[Term]) -> bool {
    a.len() == b.len() && quotient(a, b).is_some()
}

/// A sum of distinct products with positive coefficients, in the order in which they were read.
#[derive(Clone, Default, Debug)]
pub(crate) struct Polynomial(Vec<(u64, Factors)>);

impl Polynomial {
    /// Multiplies a term out, unless it is too large. A difference is an atom.
    pub(crate) fn read(l: &Logic, term: Term) -> Option<Self> {
        Self::read_within(l, term, &mut { scores::POLYNOMIAL_SIZE })
    }

    fn read_within(l: &Logic, term: Term, fuel: &mut usize) -> Option<Self> {
        *fuel = fuel.checked_sub(1)?;
        let mut result = Self::default();
        match Operation::of(l, term) {
            Operation::Numeral(value) => result.add(value, &[])?,
            Operation::Successor(a) => {
                result = Self::read_within(l, a, fuel)?;
                result.add(1, &[])?;
            }
            Operation::Sum(a, b) => {
                result = Self::read_within(l, a, fuel)?;
                for (coefficient, factors) in Self::read_within(l, b, fuel)?.monomials() {
                    result.add(coefficient, factors)?;
                }
            }
            Operation::Product(a, b) => {
                let a = Self::read_within(l, a, fuel)?;
                let b = Self::read_within(l, b, fuel)?;
                *fuel = fuel.checked_sub(a.0.len() * b.0.len())?;
                for (m, left) in a.monomials() {
                    for (n, right) in b.monomials() {
                        result.add(m.checked_mul(n)?, &[left, right].concat())?;
                    }
                }
            }
            Operation::Difference(..) | Operation::Atom => result.add(1, &[term])?,
        }
        Some(result)
    }

    pub(super) fn monomials(&self) -> impl Iterator<Item = (u64, &[Term])> {
        (self.0.iter()).map(|(coefficient, factors)| (*coefficient, &factors[..]))
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    fn coefficient(&self, factors: &[Term]) -> u64 {
        let found = self.monomials().find(|(_, own)| same_factors(own, factors));
        found.map_or(0, |(coefficient, _)| coefficient)
    }

    /// Adds a monomial. Fails if a coefficient overflows.
    pub(super) fn add(&mut self, coefficient: u64, factors: &[Term]) -> Option<()> {
        match self
            .0
            .iter_mut()
            .find(|(_, own)| same_factors(own, factors))
        {
            Some((own, _)) => *own = own.checked_add(coefficient)?,
            None if coefficient == 0 => {}
            None => self.0.push((coefficient, factors.into())),
        }
        Some(())
    }

    /// Combines the two coefficients of each product.
    fn combine(&self, other: &Self, combine: impl Fn(u64, u64) -> u64) -> Self {
        let further = (other.monomials()).filter(|(_, factors)| self.coefficient(factors) == 0);
        let combined = self.monomials().chain(further).map(|(_, factors)| {
            let coefficient = combine(self.coefficient(factors), other.coefficient(factors));
            (coefficient, factors.into())
        });
        Self(
            combined
                .filter(|(coefficient, _)| *coefficient > 0)
                .collect(),
        )
    }

    /// Whether no coefficient exceeds that of `other`.
    pub(crate) fn is_at_most(&self, other: &Self) -> bool {
        (self.monomials()).all(|(coefficient, factors)| coefficient <= other.coefficient(factors))
    }

    /// The difference, if no coefficient becomes negative.
    pub(super) fn minus(&self, other: &Self) -> Option<Self> {
        (other.is_at_most(self)).then(|| self.combine(other, |a, b| a - b))
    }

    /// The least polynomial that is at least both, coefficient by coefficient.
    pub(crate) fn upper_bound(&self, other: &Self) -> Self {
        self.combine(other, u64::max)
    }

    /// The greatest polynomial that is at most both, coefficient by coefficient.
    pub(crate) fn lower_bound(&self, other: &Self) -> Self {
        self.combine(other, u64::min)
    }

    /// The polynomial as a term, with its constant last.
    pub(crate) fn write(&self, l: &Logic) -> Term {
        let numeral = |value: u64| l.numeral(&value.into());
        let mut monomials: Vec<_> = self.monomials().collect();
        monomials.sort_by_key(|(_, factors)| factors.is_empty());
        let products = monomials.into_iter().map(|(coefficient, factors)| {
            let scale = (coefficient != 1).then(|| numeral(coefficient));
            (scale.into_iter().chain(factors.iter().copied()))
                .reduce(|a, b| operate(l, ConstName::Times, a, b))
                .unwrap_or_else(|| numeral(1))
        });
        products
            .reduce(|a, b| operate(l, ConstName::Plus, a, b))
            .unwrap_or_else(|| numeral(0))
    }
}
