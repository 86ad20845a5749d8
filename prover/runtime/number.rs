//! `int` and `nat`: numbers that never overflow, and are machine words while they are small.
//!
//! Each operation is an inlined test for words. Its other case is out of line and takes its operands by
//! value, so that the compiler can keep numbers in registers.

use std::cmp::Ordering;
use std::fmt;
use std::mem::ManuallyDrop;
use std::ops::{Add, Div, Mul, Neg, Rem, Sub};
use std::rc::Rc;

use super::big::Big;

/// The word of a big number, and of `i64::MIN`. Without its sign it is above every other word of a `Nat`
/// and every index, so arrays, sums and differences need not look at `big`.
pub(super) const MARK: i64 = i64::MIN;

/// An integer. `/` rounds down, `%` has the sign of the divisor, `x / 0` is 0, and `x % 0` is `x`.
#[derive(Default, Hash, PartialEq, Eq)]
pub struct Int {
    /// The value, or [`MARK`] if that is in `big`.
    word: i64,
    /// Set only for a value that is no word.
    big: ManuallyDrop<Option<Rc<Big>>>,
}

/// A natural number. `-` stops at 0, `x / 0` is 0, and `x % 0` is `x`.
#[derive(Clone, Default, Hash, PartialEq, Eq, PartialOrd, Ord)]
pub struct Nat(pub(super) Int);

/// The error of converting a number to a type that cannot hold it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OutOfRange;

impl Int {
    /// The number with this value.
    #[inline(always)]
    pub const fn new(word: i64) -> Self {
        let big = ManuallyDrop::new(None);
        Self { word, big }
    }

    /// The number with these digits in base 2³², highest first.
    pub fn from_digits(digits: &[u32]) -> Self {
        let shift_in = |high: Self, &digit| high * (1 << 32) + i64::from(digit);
        digits.iter().fold(Self::new(0), shift_in)
    }

    /// This number to a power.
    pub fn pow(&self, exponent: &Nat) -> Self {
        let (mut result, mut base, mut rest) = (Self::new(1), self.clone(), exponent.clone());
        while rest > 0 {
            if &rest % 2 == 1 {
                result = result * &base;
            }
            rest = rest / 2;
            if rest > 0 {
                base = &base * &base;
            }
        }
        result
    }

    /// This number, or 0 if it is negative.
    #[inline(always)]
    pub fn to_nat(&self) -> Nat {
        Nat(if *self < 0 {
            Self::new(0)
        } else {
            self.clone()
        })
    }

    #[inline(always)]
    fn word(&self) -> Option<i64> {
        self.big.is_none().then_some(self.word)
    }

    /// The word, unless that is the mark.
    #[inline(always)]
    pub(super) fn into_word(self) -> Result<i64, Self> {
        match self.word {
            MARK => Err(self),
            _ => Ok(ManuallyDrop::new(self).word),
        }
    }

    fn of_big(big: Big) -> Self {
        match big.to_i128().and_then(|wide| i64::try_from(wide).ok()) {
            Some(word) => Self::new(word),
            None => Self {
                word: MARK,
                big: ManuallyDrop::new(Some(Rc::new(big))),
            },
        }
    }

    fn to_big(&self) -> Rc<Big> {
        let of_word = || Rc::new(Big::from_i128(self.word.into()));
        Option::clone(&self.big).unwrap_or_else(of_word)
    }

    #[inline(always)]
    fn combine(
        &self,
        other: &Self,
        on_words: impl Fn(i64, i64) -> Option<i64>,
        on_bigs: fn(&Big, &Big) -> Big,
    ) -> Self {
        if let (Some(a), Some(b)) = (self.word(), other.word())
            && let Some(word) = on_words(a, b)
        {
            return Self::new(word);
        }
        self.clone().combine_bigs(other.clone(), on_bigs)
    }

    #[cold]
    #[inline(never)]
    fn combine_bigs(self, other: Self, operation: fn(&Big, &Big) -> Big) -> Self {
        Self::of_big(operation(&self.to_big(), &other.to_big()))
    }

    #[cold]
    #[inline(never)]
    fn compare_bigs(self, other: Self) -> Ordering {
        self.to_big().compare(&other.to_big())
    }

    #[inline(always)]
    fn plus(&self, other: &Self) -> Self {
        self.combine(other, i64::checked_add, Big::sum)
    }

    #[inline(always)]
    fn minus(&self, other: &Self) -> Self {
        self.combine(other, i64::checked_sub, Big::difference)
    }

    #[inline(always)]
    fn times(&self, other: &Self) -> Self {
        self.combine(other, i64::checked_mul, Big::product)
    }

    #[inline(always)]
    fn quotient(&self, other: &Self) -> Self {
        let on_words = |a: i64, b| (b > 0).then(|| a.div_euclid(b));
        self.combine(other, on_words, Big::quotient)
    }

    #[inline(always)]
    fn remainder(&self, other: &Self) -> Self {
        let on_words = |a: i64, b| (b > 0).then(|| a.rem_euclid(b));
        self.combine(other, on_words, Big::remainder)
    }
}

impl Nat {
    /// The number with this value.
    #[inline(always)]
    pub fn new(value: u64) -> Self {
        let wide = |_| Int::of_big(Big::from_i128(value.into()));
        Self(i64::try_from(value).map_or_else(wide, Int::new))
    }

    /// This number to a power.
    pub fn pow(&self, exponent: &Self) -> Self {
        Self(self.0.pow(exponent))
    }

    /// This number as an integer.
    #[inline(always)]
    pub fn to_int(&self) -> Int {
        self.0.clone()
    }

    /// The numbers from this one up to `end`, which is left out.
    #[inline(always)]
    pub fn up_to(&self, end: &Self) -> impl Iterator<Item = Self> + use<> {
        let start = self.clone();
        let number = move |offset| Self(start.0.plus(&Int::new(offset)));
        (0..end.minus(self).rounds()).map(number)
    }

    /// The numbers below this one down to `end`, which is the last.
    #[inline(always)]
    pub fn down_to(&self, end: &Self) -> impl Iterator<Item = Self> + use<> {
        let start = self.clone();
        let number = move |offset: i64| Self(start.0.minus(&Int::new(offset + 1)));
        (0..self.minus(end).rounds()).map(number)
    }

    /// A count of rounds. No loop lives to see the end of the words.
    #[inline(always)]
    fn rounds(&self) -> i64 {
        self.0.word().unwrap_or(i64::MAX)
    }

    /// This number as an index or a length, or else one that is too large for any array.
    #[inline(always)]
    pub(super) fn index(&self) -> usize {
        usize::try_from(self.0.word as u64).unwrap_or(usize::MAX)
    }

    #[inline(always)]
    pub(super) fn of_length(length: usize) -> Self {
        Self(Int::new(length as i64))
    }

    #[inline(always)]
    fn plus(&self, other: &Self) -> Self {
        let (a, b) = (self.0.word, other.0.word);
        match a.wrapping_add(b) {
            sum if a | b | sum >= 0 => Self(Int::new(sum)),
            _ => Self(self.0.clone().combine_bigs(other.0.clone(), Big::sum)),
        }
    }

    #[inline(always)]
    fn minus(&self, other: &Self) -> Self {
        match (self.0.word, other.0.word) {
            (a, b) if a | b >= 0 => Self(Int::new((a - b).max(0))),
            _ => self.clone().minus_bigs(other.clone()),
        }
    }

    #[cold]
    #[inline(never)]
    fn minus_bigs(self, other: Self) -> Self {
        self.0.minus(&other.0).to_nat()
    }

    #[inline(always)]
    fn times(&self, other: &Self) -> Self {
        Self(self.0.times(&other.0))
    }

    #[inline(always)]
    fn quotient(&self, other: &Self) -> Self {
        let on_words = |a, b| Some((a as u64).checked_div(b as u64)? as i64);
        Self(self.0.combine(&other.0, on_words, Big::quotient))
    }

    #[inline(always)]
    fn remainder(&self, other: &Self) -> Self {
        let on_words = |a, b| Some((a as u64).checked_rem(b as u64)? as i64);
        Self(self.0.combine(&other.0, on_words, Big::remainder))
    }
}

impl Clone for Int {
    #[inline(always)]
    fn clone(&self) -> Self {
        let (word, big) = (self.word, self.big.clone());
        Self { word, big }
    }
}

impl Drop for Int {
    #[inline(always)]
    fn drop(&mut self) {
        #[cold]
        #[inline(never)]
        fn release(_: Rc<Big>) {}

        if let Some(big) = self.big.take() {
            release(big);
        }
    }
}

impl Ord for Int {
    #[inline(always)]
    fn cmp(&self, other: &Self) -> Ordering {
        match (self.word(), other.word()) {
            (Some(a), Some(b)) => a.cmp(&b),
            _ => self.clone().compare_bigs(other.clone()),
        }
    }
}

impl PartialOrd for Int {
    #[inline(always)]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Neg for Int {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self::new(0).minus(&self)
    }
}

impl fmt::Display for Int {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &*self.big {
            Some(big) => big.fmt(f),
            None => self.word.fmt(f),
        }
    }
}

impl fmt::Display for Nat {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl fmt::Display for OutOfRange {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the number is out of range")
    }
}

impl std::error::Error for OutOfRange {}

/// One operator, on numbers, on references to them, and with a machine word on the right.
macro_rules! operator {
    ($number:ident, $word:ty, $operator:ident::$name:ident = $method:ident) => {
        operator!($number, $operator::$name = $method: $number, $number, |other| &other);
        operator!($number, $operator::$name = $method: $number, &$number, |other| other);
        operator!($number, $operator::$name = $method: $number, $word, |other| &$number::new(other));
        operator!($number, $operator::$name = $method: &$number, $number, |other| &other);
        operator!($number, $operator::$name = $method: &$number, &$number, |other| other);
        operator!($number, $operator::$name = $method: &$number, $word, |other| &$number::new(other));
    };
    ($number:ident, $operator:ident::$name:ident = $method:ident: $left:ty, $right:ty, |$other:ident| $operand:expr) => {
        impl $operator<$right> for $left {
            type Output = $number;

            #[inline(always)]
            fn $name(self, $other: $right) -> $number {
                self.$method($operand)
            }
        }
    };
}

/// Arithmetic, and conversions and comparisons with the machine word of the same signedness.
macro_rules! number {
    ($number:ident, $word:ty, |$value:ident| $int:expr) => {
        operator!($number, $word, Add::add = plus);
        operator!($number, $word, Sub::sub = minus);
        operator!($number, $word, Mul::mul = times);
        operator!($number, $word, Div::div = quotient);
        operator!($number, $word, Rem::rem = remainder);

        impl From<$word> for $number {
            #[inline(always)]
            fn from(word: $word) -> Self {
                Self::new(word)
            }
        }

        impl TryFrom<&$number> for $word {
            type Error = OutOfRange;

            fn try_from($value: &$number) -> Result<Self, OutOfRange> {
                let wide = $int
                    .word()
                    .map(i128::from)
                    .or_else(|| $int.to_big().to_i128());
                wide.and_then(|wide| wide.try_into().ok()).ok_or(OutOfRange)
            }
        }

        impl PartialEq<$word> for $number {
            #[inline(always)]
            fn eq(&self, other: &$word) -> bool {
                *self == Self::new(*other)
            }
        }

        impl PartialOrd<$word> for $number {
            #[inline(always)]
            fn partial_cmp(&self, other: &$word) -> Option<Ordering> {
                Some(self.cmp(&Self::new(*other)))
            }
        }

        impl fmt::Debug for $number {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(self, f)
            }
        }
    };
}

number!(Int, i64, |value| value);
number!(Nat, u64, |value| value.0);
