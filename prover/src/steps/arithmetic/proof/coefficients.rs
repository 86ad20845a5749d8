//! Sums and products of the numerals in normal forms, by those of their magnitudes on `nat`.
//!
//! In a semiring such a numeral is `of_nat n`, and in a ring it may be `- of_nat n` with `n` positive.

use super::normal::Normaliser;
use crate::logic::{LemmaName, Result, Term, Thm};
use crate::steps::arithmetic::algebra::int::Int;
use crate::steps::arithmetic::vocabulary::numeral;

impl Normaliser<'_> {
    /// `⊢ numeral = coefficient`, for a numeral of this value.
    pub(super) fn as_coefficient(&mut self, term: Term, value: &Int) -> Result<Thm> {
        match value {
            _ if term == self.coefficient(term, value) => Ok(self.logic.refl(term)),
            Int::Small(0) => self.rewrite(LemmaName::SemiringZero, term, &[]),
            Int::Small(1) => self.rewrite(LemmaName::SemiringOne, term, &[]),
            _ => self.rewrite_in_ring(LemmaName::RingMinusOne, term, &[]),
        }
    }

    /// The values of two coefficients, unless they are on `nat`.
    fn values(&mut self, coefficients: [Term; 2]) -> Option<[Int; 2]> {
        let logic = self.logic;
        self.vocabulary.semiring(logic.type_of(coefficients[0]))?;
        Some(coefficients.map(|c| self.polynomials().read(logic, c).constant))
    }

    pub(super) fn add_coefficients(&mut self, a: Term, b: Term) -> Result<Thm> {
        let (logic, vocabulary) = (self.logic, self.vocabulary);
        let Some([x, y]) = self.values([a, b]) else {
            return self.add_numerals(a, b);
        };
        self.remembered(vocabulary.sum(logic, a, b), |this, term| {
            let sum = &x + &y;
            let (lemma, summands) = match (x < Int::ZERO, y < Int::ZERO) {
                (false, false) => {
                    let sum = this.add_numerals(numeral(logic, &x), numeral(logic, &y))?;
                    return this.rewrite(LemmaName::SemiringAddNumerals, term, &[sum]);
                }
                (true, false) => {
                    let swapped = this.rewrite(LemmaName::SemiringAddCommute, term, &[])?;
                    return logic.trans(swapped, this.add_coefficients(b, a)?);
                }
                (true, true) => (LemmaName::RingAddNegatives, [&x, &y]),
                (false, true) if sum < Int::ZERO => (LemmaName::RingAddGreater, [&x, &sum]),
                (false, true) => (LemmaName::RingAddLesser, [&y, &sum]),
            };
            let [m, n] = summands.map(|value| numeral(logic, value));
            let magnitudes = this.add_numerals(m, n)?;
            this.rewrite_in_ring(lemma, term, &[magnitudes])
        })
    }

    pub(super) fn multiply_coefficients(&mut self, a: Term, b: Term) -> Result<Thm> {
        let (logic, vocabulary) = (self.logic, self.vocabulary);
        let Some([x, y]) = self.values([a, b]) else {
            return self.multiply_numerals(a, b);
        };
        self.remembered(vocabulary.product(logic, a, b), |this, term| {
            let signs = (x < Int::ZERO, y < Int::ZERO);
            if x.is_zero() {
                return this.rewrite(LemmaName::Mult0, term, &[]);
            } else if y.is_zero() {
                return this.rewrite(LemmaName::Mult0Right, term, &[]);
            } else if signs == (true, false) {
                let swapped = this.rewrite(LemmaName::MultCommute, term, &[])?;
                return logic.trans(swapped, this.multiply_coefficients(b, a)?);
            }
            let product = [this.multiply_numerals(numeral(logic, &x), numeral(logic, &y))?];
            match signs {
                (true, _) => this.rewrite_in_ring(LemmaName::RingMultNegatives, term, &product),
                (_, true) => this.rewrite_in_ring(LemmaName::RingMultNegative, term, &product),
                _ => this.rewrite(LemmaName::SemiringMultNumerals, term, &product),
            }
        })
    }
}
