//! Evaluation of `Suc`, `+`, `*` and `^` on binary numerals, one lemma for each digit.
//!
//! Each function gives an equation whose right side is a numeral, with no leading zero.

use super::normal::Normaliser;
use crate::logic::{Logic, Result, Term, Thm, name};

/// The lowest digit of a numeral and the numeral above it, or nothing for zero.
fn digit(logic: &Logic, numeral: Term) -> Option<(bool, Term)> {
    let (bit, rest) = logic.as_app(numeral)?;
    Some((
        logic.head_constant(bit) == Some(name!("HOL.Nat.bit1")),
        rest,
    ))
}

impl Normaliser<'_> {
    fn successor(&mut self, a: Term) -> Result<Thm> {
        let term = self.logic.app(self.nat.suc, a);
        match digit(self.logic, a) {
            None => self.rewrite(name!("HOL.Arith.numeral_Suc_0"), term, &[]),
            Some((false, _)) => self.rewrite(name!("HOL.Arith.numeral_Suc_even"), term, &[]),
            Some((true, rest)) => {
                let carried = self.successor(rest)?;
                self.rewrite(name!("HOL.Arith.numeral_Suc_odd"), term, &[carried])
            }
        }
    }

    pub(super) fn add_numerals(&mut self, a: Term, b: Term) -> Result<Thm> {
        self.remembered(self.nat.sum(self.logic, a, b), |this, term| {
            let Some((a_odd, a)) = digit(this.logic, a) else {
                return this.rewrite(name!("HOL.Arith.add_0"), term, &[]);
            };
            let Some((b_odd, b)) = digit(this.logic, b) else {
                return this.rewrite(name!("HOL.Arith.add_0_right"), term, &[]);
            };
            let high = this.add_numerals(a, b)?;
            match (a_odd, b_odd) {
                (false, false) => {
                    this.rewrite(name!("HOL.Arith.numeral_add_even_even"), term, &[high])
                }
                (false, true) => {
                    this.rewrite(name!("HOL.Arith.numeral_add_even_odd"), term, &[high])
                }
                (true, false) => {
                    this.rewrite(name!("HOL.Arith.numeral_add_odd_even"), term, &[high])
                }
                (true, true) => {
                    let carried = this.successor(this.right(high)?)?;
                    this.rewrite(
                        name!("HOL.Arith.numeral_add_odd_odd"),
                        term,
                        &[high, carried],
                    )
                }
            }
        })
    }

    pub(super) fn multiply_numerals(&mut self, a: Term, b: Term) -> Result<Thm> {
        let (logic, nat) = (self.logic, self.nat);
        self.remembered(nat.product(logic, a, b), |this, term| {
            match digit(logic, a) {
                None => this.rewrite(name!("HOL.Arith.mult_0"), term, &[]),
                _ if b == nat.zero => this.rewrite(name!("HOL.Arith.mult_0_right"), term, &[]),
                _ if a == nat.one => this.rewrite(name!("HOL.Arith.mult_1"), term, &[]),
                _ if b == nat.one => this.rewrite(name!("HOL.Arith.mult_1_right"), term, &[]),
                Some((odd, rest)) => {
                    let high = this.multiply_numerals(rest, b)?;
                    if !odd {
                        return this.rewrite(name!("HOL.Arith.numeral_mult_even"), term, &[high]);
                    }
                    let doubled = logic.call(name!("HOL.Nat.bit0"), &[this.right(high)?])?;
                    let sum = this.add_numerals(doubled, b)?;
                    this.rewrite(name!("HOL.Arith.numeral_mult_odd"), term, &[high, sum])
                }
            }
        })
    }

    pub(super) fn power_of_numerals(&mut self, base: Term, exponent: Term) -> Result<Thm> {
        let term = self.logic.apps(self.nat.power, &[base, exponent]);
        let Some((odd, half)) = digit(self.logic, exponent) else {
            return self.rewrite(name!("HOL.Arith.power_0"), term, &[]);
        };
        let root = self.power_of_numerals(base, half)?;
        let square = self.multiply_numerals(self.right(root)?, self.right(root)?)?;
        if !odd {
            return self.rewrite(name!("HOL.Arith.numeral_power_even"), term, &[root, square]);
        }
        let product = self.multiply_numerals(base, self.right(square)?)?;
        self.rewrite(
            name!("HOL.Arith.numeral_power_odd"),
            term,
            &[root, square, product],
        )
    }
}
