//! Integers of any size, by the schoolbook methods. They serve when a machine word is too small.
//!
//! A magnitude is a vector of 32-bit digits, lowest first, with no leading zero.

use std::cmp::Ordering;
use std::fmt;

const DIGIT_BITS: u32 = 32;

/// The largest power of ten that is a digit, and its exponent.
const DECIMAL_BASE: u32 = 1_000_000_000;
const DECIMAL_PLACES: usize = 9;

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Big {
    /// Never set for zero.
    is_negative: bool,
    digits: Vec<u32>,
}

impl Big {
    fn new(is_negative: bool, mut digits: Vec<u32>) -> Self {
        while digits.last() == Some(&0) {
            digits.pop();
        }
        Self {
            is_negative: is_negative && !digits.is_empty(),
            digits,
        }
    }

    pub(super) fn from_i128(value: i128) -> Self {
        let digits = (0..4).map(|place| (value.unsigned_abs() >> (DIGIT_BITS * place)) as u32);
        Self::new(value < 0, digits.collect())
    }

    pub(super) fn to_i128(&self) -> Option<i128> {
        let shift_in = |high: i128, &digit| {
            high.checked_mul(1 << DIGIT_BITS)?
                .checked_add(i128::from(digit))
        };
        let magnitude = self.digits.iter().try_rfold(0, shift_in)?;
        Some(if self.is_negative {
            -magnitude
        } else {
            magnitude
        })
    }

    pub(super) fn sum(&self, other: &Self) -> Self {
        self.signed_sum(other.is_negative, &other.digits)
    }

    pub(super) fn difference(&self, other: &Self) -> Self {
        self.signed_sum(!other.is_negative, &other.digits)
    }

    fn signed_sum(&self, is_negative: bool, digits: &[u32]) -> Self {
        if self.is_negative == is_negative {
            Self::new(is_negative, add(&self.digits, digits))
        } else if compare(&self.digits, digits).is_ge() {
            Self::new(self.is_negative, subtract(&self.digits, digits))
        } else {
            Self::new(is_negative, subtract(digits, &self.digits))
        }
    }

    pub(super) fn product(&self, other: &Self) -> Self {
        let digits = multiply(&self.digits, &other.digits);
        Self::new(self.is_negative != other.is_negative, digits)
    }

    pub(super) fn quotient(&self, divisor: &Self) -> Self {
        self.division(divisor).0
    }

    pub(super) fn remainder(&self, divisor: &Self) -> Self {
        self.division(divisor).1
    }

    /// The quotient rounded down, and the remainder. Dividing by zero leaves everything over.
    fn division(&self, divisor: &Self) -> (Self, Self) {
        if divisor.digits.is_empty() {
            return (divisor.clone(), self.clone());
        }
        let signs_differ = self.is_negative != divisor.is_negative;
        let (quotient, remainder) = divide(&self.digits, &divisor.digits);
        let quotient = Self::new(signs_differ, quotient);
        let remainder = Self::new(self.is_negative, remainder);
        if signs_differ && !remainder.digits.is_empty() {
            (quotient.signed_sum(true, &[1]), remainder.sum(divisor))
        } else {
            (quotient, remainder)
        }
    }

    pub(super) fn compare(&self, other: &Self) -> Ordering {
        match (self.is_negative, other.is_negative) {
            (false, false) => compare(&self.digits, &other.digits),
            (true, true) => compare(&other.digits, &self.digits),
            (is_negative, other) => other.cmp(&is_negative),
        }
    }
}

impl fmt::Display for Big {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (mut rest, mut groups) = (self.digits.clone(), Vec::new());
        while !rest.is_empty() {
            groups.push(divide_in_place(&mut rest, DECIMAL_BASE));
            rest.pop_if(|digit| *digit == 0);
        }
        let mut text = groups.pop().unwrap_or(0).to_string();
        for group in groups.iter().rev() {
            text += &format!("{group:0DECIMAL_PLACES$}");
        }
        f.pad_integral(!self.is_negative, "", &text)
    }
}

fn compare(a: &[u32], b: &[u32]) -> Ordering {
    (a.len().cmp(&b.len())).then_with(|| a.iter().rev().cmp(b.iter().rev()))
}

fn add(a: &[u32], b: &[u32]) -> Vec<u32> {
    let (long, short) = if a.len() < b.len() { (b, a) } else { (a, b) };
    let mut sum = [long, &[0]].concat();
    add_to(&mut sum, short);
    sum
}

/// `b` must be at most `a`.
fn subtract(a: &[u32], b: &[u32]) -> Vec<u32> {
    let mut difference = a.to_vec();
    subtract_multiple(&mut difference, b, 1);
    difference
}

/// Adds `b`, and drops a carry that does not fit.
fn add_to(target: &mut [u32], b: &[u32]) {
    let mut carry = 0;
    for (place, digit) in target.iter_mut().enumerate() {
        carry += u64::from(*digit) + u64::from(b.get(place).copied().unwrap_or(0));
        *digit = carry as u32;
        carry >>= DIGIT_BITS;
    }
}

/// Subtracts `factor * b`, and says whether that went below zero.
fn subtract_multiple(target: &mut [u32], b: &[u32], factor: u32) -> bool {
    let mut debt = 0;
    for (place, digit) in target.iter_mut().enumerate() {
        debt += u64::from(factor) * u64::from(b.get(place).copied().unwrap_or(0));
        let (rest, borrowed) = digit.overflowing_sub(debt as u32);
        *digit = rest;
        debt = (debt >> DIGIT_BITS) + u64::from(borrowed);
    }
    debt != 0
}

/// The product, with as many digits as the factors have together.
fn multiply(a: &[u32], b: &[u32]) -> Vec<u32> {
    let mut product = vec![0; a.len() + b.len()];
    for (place, &factor) in b.iter().enumerate() {
        let mut carry = 0;
        for (target, &digit) in product[place..].iter_mut().zip(a) {
            carry += u64::from(factor) * u64::from(digit) + u64::from(*target);
            *target = carry as u32;
            carry >>= DIGIT_BITS;
        }
        product[place + a.len()] = carry as u32;
    }
    product
}

/// Leaves the quotient, and returns the remainder.
fn divide_in_place(digits: &mut [u32], divisor: u32) -> u32 {
    let mut remainder = 0;
    for digit in digits.iter_mut().rev() {
        let part = (remainder << DIGIT_BITS) | u64::from(*digit);
        *digit = (part / u64::from(divisor)) as u32;
        remainder = part % u64::from(divisor);
    }
    remainder as u32
}

/// Long division by a `b` that is not zero.
fn divide(a: &[u32], b: &[u32]) -> (Vec<u32>, Vec<u32>) {
    let length = b.len();
    if a.len() < length {
        return (Vec::new(), a.to_vec());
    }
    // Once the divisor's top bit is set, a guess from the top digits is at most two too large.
    let scale = 1 << b[length - 1].leading_zeros();
    let (mut rest, divisor) = (multiply(a, &[scale]), multiply(b, &[scale]));
    let mut quotient = vec![0; a.len() - length + 1];
    for (place, digit) in quotient.iter_mut().enumerate().rev() {
        let window = &mut rest[place..=place + length];
        let top = (u64::from(window[length]) << DIGIT_BITS) | u64::from(window[length - 1]);
        *digit = u32::try_from(top / u64::from(divisor[length - 1])).unwrap_or(u32::MAX);
        if subtract_multiple(window, &divisor, *digit) {
            // The window is below zero for as long as its top digit is not zero.
            while window[length] != 0 {
                add_to(window, &divisor);
                *digit -= 1;
            }
        }
    }
    divide_in_place(&mut rest, scale);
    (quotient, rest)
}
