//! Integers, linear forms and polynomials. Each has one representation for each value.

pub(super) mod int;
pub(super) mod linear;
pub(super) mod polynomial;
