//! Evaluation of `Suc`, `+`, `*` and `^` on binary numerals, one lemma for each digit.
//!
//! Each function gives an equation whose right side is a numeral, with no leading zero.

use super::normal::Normaliser;
use crate::logic::{ConstName, LemmaName, Logic, Result, Term, Thm};

/// The lowest digit of a numeral and the numeral above it, or nothing for zero.
fn digit(logic: &Logic, numeral: Term) -> Option<(bool, Term)> {
    let (bit, rest) = logic.as_app(numeral)?;
    Some((
        logic.head_constant(bit) == Some(ConstName::Bit1.name()),
        rest,
    ))
}

impl Normaliser<'_> {
    fn successor(&mut self, a: Term) -> Result<Thm> {
        let term = self.logic.app(self.vocabulary.nat.suc, a);
        match digit(self.logic, a) {
            None => self.rewrite(LemmaName::NumeralSuc0, term, &[]),
            Some((false, _)) => self.rewrite(LemmaName::NumeralSucEven, term, &[]),
            Some((true, rest)) => {
                let carried = self.successor(rest)?;
                self.rewrite(LemmaName::NumeralSucOdd, term, &[carried])
            }
        }
    }

    pub(crate) fn add_numerals(&mut self, a: Term, b: Term) -> Result<Thm> {
        self.remembered(self.vocabulary.nat.sum(self.logic, a, b), |this, term| {
            let Some((a_odd, a)) = digit(this.logic, a) else {
                return this.rewrite(LemmaName::Add0, term, &[]);
            };
            let Some((b_odd, b)) = digit(this.logic, b) else {
                return this.rewrite(LemmaName::Add0Right, term, &[]);
            };
            let high = this.add_numerals(a, b)?;
            match (a_odd, b_odd) {
                (false, false) => this.rewrite(LemmaName::NumeralAddEvenEven, term, &[high]),
                (false, true) => this.rewrite(LemmaName::NumeralAddEvenOdd, term, &[high]),
                (true, false) => this.rewrite(LemmaName::NumeralAddOddEven, term, &[high]),
                (true, true) => {
                    let carried = this.successor(this.right(high)?)?;
                    this.rewrite(LemmaName::NumeralAddOddOdd, term, &[high, carried])
                }
            }
        })
    }

    pub(crate) fn multiply_numerals(&mut self, a: Term, b: Term) -> Result<Thm> {
        let (logic, nat) = (self.logic, self.vocabulary.nat);
        self.remembered(nat.product(logic, a, b), |this, term| {
            match digit(logic, a) {
                None => this.rewrite(LemmaName::Mult0, term, &[]),
                _ if b == nat.zero => this.rewrite(LemmaName::Mult0Right, term, &[]),
                _ if a == nat.one => this.rewrite(LemmaName::Mult1, term, &[]),
                _ if b == nat.one => this.rewrite(LemmaName::Mult1Right, term, &[]),
                Some((odd, rest)) => {
                    let high = this.multiply_numerals(rest, b)?;
                    if !odd {
                        return this.rewrite(LemmaName::NumeralMultEven, term, &[high]);
                    }
                    let doubled = logic.call(ConstName::Bit0, &[this.right(high)?])?;
                    let sum = this.add_numerals(doubled, b)?;
                    this.rewrite(LemmaName::NumeralMultOdd, term, &[high, sum])
                }
            }
        })
    }

    pub(crate) fn power_of_numerals(&mut self, base: Term, exponent: Term) -> Result<Thm> {
        let term = self
            .logic
            .apps(self.vocabulary.nat.power, &[base, exponent]);
        let Some((odd, half)) = digit(self.logic, exponent) else {
            return self.rewrite(LemmaName::Power0, term, &[]);
        };
        let root = self.power_of_numerals(base, half)?;
        let square = self.multiply_numerals(self.right(root)?, self.right(root)?)?;
        if !odd {
            return self.rewrite(LemmaName::NumeralPowerEven, term, &[root, square]);
        }
        let product = self.multiply_numerals(base, self.right(square)?)?;
        self.rewrite(LemmaName::NumeralPowerOdd, term, &[root, square, product])
    }
}
