//! Integers of any size that stay in a machine word while they can.
//!
//! A value that fits a word is never stored as a big one, so equal values have equal forms.

use std::cmp::Ordering;
use std::ops::{Add, Mul, Neg, Sub};
use std::rc::Rc;

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive};

#[derive(Clone, PartialEq, Eq, Hash, Debug)]
pub(crate) enum Int {
    Small(i64),
    Big(Rc<BigInt>),
}

impl Int {
    pub(crate) const ZERO: Self = Self::Small(0);
    pub(crate) const ONE: Self = Self::Small(1);

    fn big(&self) -> BigInt {
        match self {
            Self::Small(value) => BigInt::from(*value),
            Self::Big(value) => BigInt::clone(value),
        }
    }

    #[inline]
    fn combine(
        &self,
        other: &Self,
        small: impl FnOnce(i64, i64) -> Option<i64>,
        big: fn(BigInt, BigInt) -> BigInt,
    ) -> Self {
        if let (Self::Small(a), Self::Small(b)) = (self, other)
            && let Some(result) = small(*a, *b)
        {
            return Self::Small(result);
        }
        self.combine_big(other, big)
    }

    #[cold]
    fn combine_big(&self, other: &Self, big: fn(BigInt, BigInt) -> BigInt) -> Self {
        big(self.big(), other.big()).into()
    }

    #[inline]
    pub(crate) fn is_zero(&self) -> bool {
        matches!(self, Self::Small(0))
    }

    #[inline]
    pub(crate) fn is_one(&self) -> bool {
        matches!(self, Self::Small(1))
    }

    #[inline]
    pub(crate) fn is_positive(&self) -> bool {
        match self {
            Self::Small(value) => *value > 0,
            Self::Big(value) => value.is_positive(),
        }
    }

    pub(crate) fn abs(&self) -> Self {
        if self.is_positive() {
            self.clone()
        } else {
            -self
        }
    }

    /// The length in bits if it does not fit a machine word, and zero if it does.
    #[inline]
    pub(crate) fn big_bits(&self) -> u64 {
        match self {
            Self::Small(_) => 0,
            Self::Big(value) => value.bits(),
        }
    }

    /// The absolute value.
    pub(crate) fn magnitude(&self) -> BigUint {
        self.big().into_parts().1
    }

    /// The nearest value between `-limit` and `limit`.
    pub(crate) fn within(&self, limit: i64) -> i64 {
        match self {
            Self::Small(value) => *value.clamp(&-limit, &limit),
            Self::Big(value) if value.is_positive() => limit,
            Self::Big(_) => -limit,
        }
    }

    /// The quotient by a positive divisor, rounded down.
    pub(crate) fn div_floor(&self, divisor: &Self) -> Self {
        self.combine(divisor, i64::checked_div_euclid, |a, b| a.div_floor(&b))
    }

    /// The quotient by a positive divisor, rounded up.
    pub(crate) fn div_ceil(&self, divisor: &Self) -> Self {
        -&(-self).div_floor(divisor)
    }

    /// Whether the positive `divisor` divides this.
    pub(crate) fn is_multiple_of(&self, divisor: &Self) -> bool {
        divisor.is_one() || &self.div_floor(divisor) * divisor == *self
    }

    pub(crate) fn gcd(&self, other: &Self) -> Self {
        self.combine(
            other,
            |a, b| i64::try_from(a.unsigned_abs().gcd(&b.unsigned_abs())).ok(),
            |a, b| a.gcd(&b),
        )
    }
}

impl From<i64> for Int {
    fn from(value: i64) -> Self {
        Self::Small(value)
    }
}

impl From<BigInt> for Int {
    fn from(value: BigInt) -> Self {
        value
            .to_i64()
            .map_or_else(|| Self::Big(Rc::new(value)), Self::Small)
    }
}

impl Add for &Int {
    type Output = Int;

    #[inline]
    fn add(self, other: Self) -> Int {
        self.combine(other, i64::checked_add, |a, b| a + b)
    }
}

impl Sub for &Int {
    type Output = Int;

    #[inline]
    fn sub(self, other: Self) -> Int {
        self.combine(other, i64::checked_sub, |a, b| a - b)
    }
}

impl Mul for &Int {
    type Output = Int;

    #[inline]
    fn mul(self, other: Self) -> Int {
        self.combine(other, i64::checked_mul, |a, b| a * b)
    }
}

impl Neg for &Int {
    type Output = Int;

    #[inline]
    fn neg(self) -> Int {
        &Int::ZERO - self
    }
}

impl Ord for Int {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        match (self, other) {
            (Self::Small(a), Self::Small(b)) => a.cmp(b),
            _ => self.big().cmp(&other.big()),
        }
    }
}

impl PartialOrd for Int {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn results_agree_with_big_integers_at_the_edges_of_a_word() {
        let edges = [
            i64::MIN,
            i64::MIN + 1,
            -7,
            -1,
            0,
            1,
            6,
            i64::MAX - 1,
            i64::MAX,
        ];
        for (a, b) in edges.iter().flat_map(|&a| edges.map(|b| (a, b))) {
            let (x, y) = (Int::from(a), Int::from(b));
            let (big_x, big_y) = (BigInt::from(a), BigInt::from(b));
            assert_eq!(&x * &y, (&big_x * &big_y).into());
            assert_eq!(&(&x + &y) - &y, x);
            assert_eq!(x.gcd(&y), big_x.gcd(&big_y).into());
            if b > 0 {
                assert_eq!(x.div_floor(&y), big_x.div_floor(&big_y).into());
                assert_eq!(x.div_ceil(&y), big_x.div_ceil(&big_y).into());
            }
        }
    }
}
