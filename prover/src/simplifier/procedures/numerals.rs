//! Operations on numerals of `nat` and `int`. As in Isabelle, the normal form of `1::nat` is `Suc 0`,
//! and a larger numeral stays one.

use crate::goals::Result;
use crate::logic::{ConstName, LemmaName, Logic, Term};
use crate::simplifier::rewriter::{Change, Rewriter};
use crate::simplifier::simpset::Head;
use crate::steps::arithmetic::{Int, Shape};

pub(super) const OPERATORS: [ConstName; 23] = [
    ConstName::Suc,
    ConstName::Plus,
    ConstName::Minus,
    ConstName::Times,
    ConstName::Divide,
    ConstName::Modulo,
    ConstName::Power,
    ConstName::Dvd,
    ConstName::ClassDvd,
    ConstName::ClassPlus,
    ConstName::ClassMinus,
    ConstName::ClassUminus,
    ConstName::ClassTimes,
    ConstName::ClassDivide,
    ConstName::ClassModulo,
    ConstName::ClassPower,
    ConstName::ClassAbs,
    ConstName::ClassSgn,
    ConstName::NatOfInt,
    ConstName::OfNat,
    ConstName::Lesser,
    ConstName::Greater,
    ConstName::Even,
];

/// Up to this size a numeral matches a pattern `Suc n`, so that `take 3 xs` unfolds and `replicate
/// 1000 x` does not.
const MAX_SUCCESSOR: i64 = 32;

/// Patterns seldom have more `Suc`s than this.
const MAX_SUCCESSOR_DEPTH: i64 = 3;

/// A power with a longer value is left as it is.
const MAX_POWER_BITS: u64 = 1024;

/// Whether the term is a numeral of any type, without a sign.
pub(in crate::simplifier) fn is_numeral(logic: &Logic, term: Term) -> bool {
    let (Some(head), Some((_, last))) = (logic.head_constant(term), logic.as_app(term)) else {
        return logic.is_numeral(term);
    };
    if head == ConstName::OfNat.name() {
        return logic.is_numeral(last) && logic.size(last) > 2;
    }
    let is_unit = head == ConstName::OperationsZero.name() || head == ConstName::One.name();
    (is_unit && logic.is_dictionary(last)) || logic.is_numeral(term)
}

fn power(base: &Int, exponent: &Int) -> Option<Int> {
    let exponent = u64::try_from(exponent.within(i64::MAX)).ok()?;
    let is_small = base.magnitude().bits().max(1).saturating_mul(exponent) <= MAX_POWER_BITS;
    is_small.then(|| (0..exponent).fold(Int::ONE, |product, _| &product * base))
}

fn evaluate(operator: ConstName, values: &[Int]) -> Option<Int> {
    use ConstName as C;
    let quotient = |a: &Int, b: &Int| {
        if b.is_zero() {
            Int::ZERO
        } else {
            a.div_floor(b)
        }
    };
    Some(match (operator, values) {
        (C::Suc, [a]) => a + &Int::ONE,
        (C::Plus | C::ClassPlus, [a, b]) => a + b,
        (C::Minus, [a, b]) => (a - b).max(Int::ZERO),
        (C::ClassMinus, [a, b]) => a - b,
        (C::ClassUminus, [a]) => -a,
        (C::Times | C::ClassTimes, [a, b]) => a * b,
        (C::Divide | C::ClassDivide, [a, b]) => quotient(a, b),
        (C::Modulo | C::ClassModulo, [a, b]) => a - &(b * &quotient(a, b)),
        (C::Power | C::ClassPower, [a, b]) => power(a, b)?,
        (C::ClassAbs, [a]) => a.abs(),
        (C::ClassSgn, [a]) => a.within(1).into(),
        (C::NatOfInt | C::OfNat, [a]) => a.clone().max(Int::ZERO),
        (C::Lesser, [a, b]) => a.min(b).clone(),
        (C::Greater, [a, b]) => a.max(b).clone(),
        _ => return None,
    })
}

impl Rewriter<'_> {
    /// The value of a numeral, or of `Suc`s on one.
    fn value(&self, term: Term) -> Option<Int> {
        match self.vocabulary().shape(self.logic, term) {
            Shape::Numeral(value) => Some(value),
            Shape::Suc(inner) => Some(&self.value(inner)? + &Int::ONE),
            _ => None,
        }
    }

    pub(super) fn operation(
        &mut self,
        operator: ConstName,
        term: Term,
        arguments: &[Term],
    ) -> Result<Change> {
        let (logic, vocabulary) = (self.logic, self.vocabulary());
        let is_number = |term: &&Term| vocabulary.is_carrier(logic.type_of(**term));
        let operands: Vec<Term> = arguments.iter().filter(is_number).copied().collect();
        let values: Option<Vec<Int>> = operands
            .iter()
            .map(|&operand| self.value(operand))
            .collect();
        let ty = logic.type_of(term);
        let lemma = match operator {
            ConstName::Dvd => Some(LemmaName::SimpDvdNat),
            ConstName::ClassDvd if ty != vocabulary.nat.ty => Some(LemmaName::SimpDvdInt),
            ConstName::Even => Some(LemmaName::SimpEvenNat),
            _ => None,
        };
        if let Some(lemma) = lemma {
            let is_closed =
                values.is_some_and(|values| !values.is_empty()) && ty == crate::logic::Type::BOOL;
            return Ok(is_closed
                .then(|| self.law(lemma, &[term], &[]).ok())
                .flatten());
        }
        if !vocabulary.is_carrier(ty) {
            return Ok(None);
        }
        let Some(values) = values else {
            return self.rearranged(term);
        };
        // `Suc (Suc 0)` stays as it is.
        if operator == ConstName::Suc
            && !operands
                .iter()
                .all(|&n| logic.is_numeral(n) && logic.size(n) > 1)
        {
            return Ok(None);
        }
        let result = evaluate(operator, &values).map(|value| vocabulary.numeral(logic, ty, &value));
        let Some(result) = result.filter(|&result| result != term) else {
            return Ok(None);
        };
        if operator == ConstName::Power {
            let [base, exponent] =
                [0, 1].map(|place| vocabulary.numeral(logic, ty, &values[place]));
            let operands = [
                self.identity(operands[0], base)?,
                self.identity(operands[1], exponent)?,
            ];
            let value = self.solver().power(logic, base, exponent)?;
            return self.then(
                Some(logic.cong_args(logic.head(term), &operands)?),
                Some(value),
            );
        }
        match vocabulary.shape(logic, term) {
            Shape::Atom => self.prove_outright(logic.equation(term, result)),
            _ => Ok(self.identity(term, result).ok()),
        }
    }

    /// `⊢ numeral = Suc (… (Suc n))`, with this many `Suc`s, for a numeral of `nat` that has them.
    pub(super) fn as_successor(&self, term: Term, count: i64) -> Result<Change> {
        let logic = self.logic;
        let value = logic
            .as_numeral(term)
            .map(|value| Int::from(num_bigint::BigInt::from(value)));
        let Some(rest) = value
            .map(|value| &value - &count.into())
            .filter(|rest| *rest >= Int::ZERO)
        else {
            return Ok(None);
        };
        let vocabulary = self.vocabulary();
        let rest = vocabulary.numeral(logic, vocabulary.nat.ty, &rest);
        let successor = (0..count).fold(rest, |inner, _| logic.app(vocabulary.nat.suc, inner));
        self.identity(term, successor).map(Some)
    }

    /// Tries the rules with `Suc n` in place of a small numeral: of each, and then of all.
    pub(super) fn with_successors(
        &mut self,
        term: Term,
        arguments: &[Term],
        about: &Head,
    ) -> Result<Change> {
        let logic = self.logic;
        if !about.has_rules(arguments.len()) || logic.is_numeral(term) {
            return Ok(None);
        }
        let is_small = |&place: &usize| {
            let numeral = arguments[place];
            logic.is_numeral(numeral)
                && self
                    .value(numeral)
                    .is_some_and(|n| n.is_positive() && n <= MAX_SUCCESSOR.into())
        };
        let places: Vec<usize> = (0..arguments.len()).filter(is_small).collect();
        let choices = places
            .chunks(1)
            .chain((places.len() > 1).then_some(&places[..]));
        for chosen in choices {
            for count in 1..=MAX_SUCCESSOR_DEPTH {
                let mut equations: Vec<_> = arguments.iter().map(|&a| logic.refl(a)).collect();
                for &place in chosen {
                    equations[place] = self
                        .as_successor(arguments[place], count)?
                        .unwrap_or(equations[place]);
                }
                let expansion = logic.cong_args(logic.head(term), &equations)?;
                if let Some(step) = self.rewrite_top(self.right(expansion)?)? {
                    return self.then(Some(expansion), Some(step));
                }
            }
        }
        Ok(None)
    }
}
