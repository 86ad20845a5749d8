//! Linear combinations with integer coefficients.
//!
//! A combination is sorted by variable and holds no zero coefficient, so equal ones are identical.

use std::cmp::Ordering;

use la_arena::Idx;
use smallvec::{SmallVec, smallvec};

use super::int::Int;
use super::polynomial::MonomialData;

/// A sum of multiples of variables.
#[derive(Clone, PartialEq, Eq, Hash, Debug)]
pub(crate) struct Combination<V>(SmallVec<[(V, Int); 2]>);

impl<V> Default for Combination<V> {
    fn default() -> Self {
        Self(SmallVec::new())
    }
}

impl<V> std::ops::Deref for Combination<V> {
    type Target = [(V, Int)];

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<V: Copy + Ord> Combination<V> {
    /// One variable with a coefficient that is not zero.
    pub(crate) fn single(variable: V, coefficient: Int) -> Self {
        Self(smallvec![(variable, coefficient)])
    }

    #[inline]
    pub(crate) fn coefficient(&self, variable: V) -> Option<&Int> {
        let place = self
            .0
            .binary_search_by_key(&variable, |entry| entry.0)
            .ok()?;
        Some(&self.0[place].1)
    }

    /// `a * self + b * other`.
    pub(crate) fn mix(&self, a: &Int, b: &Int, other: &Self) -> Self {
        let mut entries = SmallVec::with_capacity(self.len().max(other.len()));
        let (mut i, mut j) = (0, 0);
        loop {
            let order = match (self.get(i), other.get(j)) {
                (None, None) => return Self(entries),
                (Some(_), None) => Ordering::Less,
                (None, Some(_)) => Ordering::Greater,
                (Some(left), Some(right)) => left.0.cmp(&right.0),
            };
            let entry = match order {
                Ordering::Less => (self[i].0, a * &self[i].1),
                Ordering::Greater => (other[j].0, b * &other[j].1),
                Ordering::Equal => (self[i].0, &(a * &self[i].1) + &(b * &other[j].1)),
            };
            i += usize::from(order.is_le());
            j += usize::from(order.is_ge());
            if !entry.1.is_zero() {
                entries.push(entry);
            }
        }
    }

    /// Changes each coefficient, and drops those that become zero.
    pub(crate) fn map(&self, change: impl Fn(&Int) -> Int) -> Self {
        let entries = self.iter().map(|(variable, c)| (*variable, change(c)));
        Self(entries.filter(|(_, c)| !c.is_zero()).collect())
    }

    /// The greatest [`Int::big_bits`] of the coefficients.
    pub(crate) fn big_bits(&self) -> u64 {
        self.iter().map(|(_, c)| c.big_bits()).max().unwrap_or(0)
    }

    /// The greatest common divisor of `start` and the coefficients.
    pub(crate) fn gcd(&self, start: &Int) -> Int {
        let mut divisor = start.abs();
        for (_, coefficient) in self.iter() {
            if divisor.is_one() {
                break;
            }
            divisor = divisor.gcd(coefficient);
        }
        divisor
    }

    /// The `p` and `q` with positive coefficients such that this is `p - q`.
    pub(crate) fn split(&self) -> [Self; 2] {
        [
            self.map(|c| c.clone().max(Int::ZERO)),
            self.map(|c| (-c).max(Int::ZERO)),
        ]
    }
}

/// A product of atoms, which linear reasoning takes as one unknown number.
pub(crate) type Monomial = Idx<MonomialData>;

/// What is left of a polynomial without its constant.
pub(crate) type Part = Combination<Monomial>;

/// A polynomial, seen as a linear function of its monomials.
#[derive(Clone, PartialEq, Eq, Hash, Debug)]
pub(crate) struct Linear {
    pub(crate) part: Part,
    pub(crate) constant: Int,
}

impl Linear {
    pub(crate) fn constant(constant: Int) -> Self {
        Self {
            part: Part::default(),
            constant,
        }
    }

    pub(crate) fn monomial(monomial: Monomial) -> Self {
        Self {
            part: Part::single(monomial, Int::ONE),
            constant: Int::ZERO,
        }
    }

    /// `self + factor * other`.
    pub(crate) fn plus_times(&self, factor: &Int, other: &Self) -> Self {
        Self {
            part: self.part.mix(&Int::ONE, factor, &other.part),
            constant: &self.constant + &(factor * &other.constant),
        }
    }

    pub(crate) fn big_bits(&self) -> u64 {
        self.part.big_bits().max(self.constant.big_bits())
    }

    pub(crate) fn minus(&self, other: &Self) -> Self {
        self.plus_times(&Int::Small(-1), other)
    }

    pub(crate) fn shifted(mut self, offset: i64) -> Self {
        self.constant = &self.constant + &offset.into();
        self
    }

    /// The form with coprime coefficients that is at most zero on the same integers, and what
    /// the coefficients were divided by.
    pub(crate) fn tightened(self) -> (Self, Int) {
        let divisor = self.part.gcd(&Int::ZERO);
        if divisor <= Int::ONE {
            return (self, Int::ONE);
        }
        let part = self.part.map(|c| c.div_floor(&divisor));
        let constant = self.constant.div_ceil(&divisor);
        (Self { part, constant }, divisor)
    }
}
