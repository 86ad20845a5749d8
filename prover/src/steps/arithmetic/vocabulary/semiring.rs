//! The class operations of a commutative semiring or ring, each applied to its dictionaries.
//!
//! Text writes the numerals `0`, `1`, `of_nat n` from 2 on, and their negations.

use num_bigint::BigInt;

use super::Shape;
use super::nat::numeral;
use crate::logic::{ConstName, Logic, Result, Term, Type};
use crate::steps::arithmetic::algebra::int::Int;

#[derive(Clone, Copy)]
pub(crate) struct Semiring {
    pub(crate) ty: Type,
    pub(crate) zero: Term,
    pub(crate) one: Term,
    pub(crate) plus: Term,
    pub(crate) times: Term,
    of_nat: Term,
    power: Term,
    /// Only a ring has these. Elsewhere a difference is an atom.
    negation: Option<Negation>,
    pub(crate) laws: Laws,
}

#[derive(Clone, Copy)]
struct Negation {
    minus: Term,
    uminus: Term,
}

/// Why the type obeys the laws.
#[derive(Clone, Copy)]
pub(crate) enum Laws {
    /// It is `int`, whose instances are lemmas. It has these comparisons too.
    OfIntegers { less_eq: Term, less: Term },
    /// Proofs assume the formula that it is a semiring, and for a ring the one that it is that.
    Assumed { semiring: Term, ring: Option<Term> },
}

/// A generic constant, applied to those of the dictionaries that it takes.
fn operation(logic: &Logic, name: ConstName, dictionaries: &[Term]) -> Result<Term> {
    let (domains, _) = logic.strip_fun(logic.constant_type(name.name())?);
    let dictionary = |domain| {
        let kind = logic.type_operator(domain);
        (dictionaries.iter().copied()).find(|&d| logic.type_operator(logic.type_of(d)) == kind)
    };
    let taken: Vec<Term> = domains.into_iter().map_while(dictionary).collect();
    logic.call(name, &taken)
}

impl Semiring {
    pub(crate) fn integers(logic: &Logic) -> Result<Self> {
        let names = [
            ConstName::IntDict,
            ConstName::IntZeroDict,
            ConstName::IntOneDict,
            ConstName::IntPlusDict,
            ConstName::IntTimesDict,
            ConstName::IntMinusDict,
            ConstName::IntUminusDict,
        ];
        let dictionaries = names.iter().map(|&name| logic.call(name, &[]));
        let dictionaries = dictionaries.collect::<Result<Vec<Term>>>()?;
        let laws = Laws::OfIntegers {
            less_eq: operation(logic, ConstName::LessEq, &dictionaries)?,
            less: operation(logic, ConstName::Less, &dictionaries)?,
        };
        Self::new(logic, &dictionaries, laws)
    }

    /// The carrier of a formula `comm_semiring_1 dictionaries`, and perhaps of `comm_ring_1 dictionaries`.
    pub(crate) fn assumed(logic: &Logic, semiring: Term, ring: Option<Term>) -> Result<Self> {
        let (_, dictionaries) = logic.strip_app(ring.unwrap_or(semiring));
        Self::new(logic, &dictionaries, Laws::Assumed { semiring, ring })
    }

    fn new(logic: &Logic, dictionaries: &[Term], laws: Laws) -> Result<Self> {
        let operation = |name| operation(logic, name, dictionaries);
        let zero = operation(ConstName::OperationsZero)?;
        let negation = match laws {
            Laws::Assumed { ring: None, .. } => None,
            _ => Some(Negation {
                minus: operation(ConstName::ClassMinus)?,
                uminus: operation(ConstName::ClassUminus)?,
            }),
        };
        Ok(Self {
            ty: logic.type_of(zero),
            zero,
            one: operation(ConstName::One)?,
            plus: operation(ConstName::ClassPlus)?,
            times: operation(ConstName::ClassTimes)?,
            of_nat: operation(ConstName::OfNat)?,
            power: operation(ConstName::ClassPower)?,
            negation,
            laws,
        })
    }

    pub(crate) fn is_ring(&self) -> bool {
        self.negation.is_some()
    }

    pub(super) fn shape(&self, logic: &Logic, term: Term) -> Shape {
        if let Some(value) = self.magnitude(logic, term) {
            return Shape::Numeral(value);
        }
        let Some((function, last)) = logic.as_app(term) else {
            return Shape::Atom;
        };
        if function == self.of_nat {
            return Shape::Cast(last);
        }
        if self.negation.is_some_and(|n| n.uminus == function) {
            let value = self.magnitude(logic, last).filter(Int::is_positive);
            return value.map_or(Shape::Negation(last), |value| Shape::Numeral(-&value));
        }
        match logic.as_app(function) {
            Some((operator, first)) if operator == self.plus => Shape::Sum(first, last),
            Some((operator, first)) if operator == self.times => Shape::Product(first, last),
            Some((operator, first)) if self.negation.is_some_and(|n| n.minus == operator) => {
                Shape::Difference(first, last)
            }
            Some((operator, base)) if operator == self.power => {
                let exponent = logic.as_numeral(last).and_then(|n| u32::try_from(n).ok());
                exponent.map_or(Shape::Atom, |exponent| Shape::Power(base, exponent))
            }
            _ => Shape::Atom,
        }
    }

    /// The value of a numeral that has no sign.
    fn magnitude(&self, logic: &Logic, term: Term) -> Option<Int> {
        match logic.as_app(term)? {
            _ if term == self.zero => Some(Int::ZERO),
            _ if term == self.one => Some(Int::ONE),
            (function, digits) if function == self.of_nat => {
                Some(BigInt::from(logic.as_numeral(digits)?).into())
            }
            _ => None,
        }
    }

    pub(crate) fn cast(&self, logic: &Logic, natural: Term) -> Term {
        logic.app(self.of_nat, natural)
    }

    /// The numeral as text would write it. Only a ring has negative values.
    pub(crate) fn numeral(&self, logic: &Logic, value: &Int) -> Term {
        let magnitude = match value.abs() {
            Int::Small(0) => self.zero,
            Int::Small(1) => self.one,
            _ => self.cast(logic, numeral(logic, value)),
        };
        self.signed(logic, value, magnitude)
    }

    /// The numeral as normal forms write it, with `of_nat` for zero and one too.
    pub(crate) fn coefficient(&self, logic: &Logic, value: &Int) -> Term {
        self.signed(logic, value, self.cast(logic, numeral(logic, value)))
    }

    fn signed(&self, logic: &Logic, value: &Int, magnitude: Term) -> Term {
        match self.negation {
            Some(negation) if *value < Int::ZERO => logic.app(negation.uminus, magnitude),
            _ => magnitude,
        }
    }

    /// `base ^ exponent`, as a product of powers with half the exponent.
    pub(crate) fn halved_power(&self, logic: &Logic, base: Term, exponent: u32) -> Term {
        if exponent == 0 {
            return self.one;
        }
        let root = logic.apps(self.power, &[base, logic.numeral(&(exponent / 2).into())]);
        let square = logic.apps(self.times, &[root, root]);
        match exponent % 2 {
            0 => square,
            _ => logic.apps(self.times, &[base, square]),
        }
    }
}
