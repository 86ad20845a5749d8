//! The library's constants on `nat`, which are older than the classes and take no dictionary but the order's.

use num_bigint::BigInt;

use super::Shape;
use crate::logic::{ConstName, Logic, Name, Term, Type, TypeName};
use crate::steps::arithmetic::algebra::int::Int;

/// The constants as terms of one arena. The comparisons already hold `nat`'s dictionary.
#[derive(Clone, Copy)]
pub(crate) struct Nat {
    pub(crate) ty: Type,
    pub(crate) zero: Term,
    pub(crate) one: Term,
    pub(crate) suc: Term,
    pub(crate) plus: Term,
    pub(crate) minus: Term,
    pub(crate) times: Term,
    pub(crate) power: Term,
    pub(crate) less_eq: Term,
    pub(crate) less: Term,
}

/// The dictionary that makes `nat` a linear order.
pub(crate) fn nat_dictionary(logic: &Logic) -> Term {
    let ty = logic.type_app(TypeName::Dict, &[logic.nat()]);
    logic.constant(ConstName::NatDict, ty)
}

impl Nat {
    pub(crate) fn new(logic: &Logic) -> Self {
        let ty = logic.nat();
        let dictionary = nat_dictionary(logic);
        let operator = |name: Name| logic.constant(name, logic.funs(&[ty, ty], ty));
        let relation = |name: Name| {
            let ty = logic.funs(&[logic.type_of(dictionary), ty, ty], Type::BOOL);
            logic.app(logic.constant(name, ty), dictionary)
        };
        Self {
            ty,
            zero: numeral(logic, &Int::ZERO),
            one: numeral(logic, &Int::ONE),
            suc: logic.constant(ConstName::Suc, logic.fun(ty, ty)),
            plus: operator(ConstName::Plus.name()),
            minus: operator(ConstName::Minus.name()),
            times: operator(ConstName::Times.name()),
            power: operator(ConstName::Power.name()),
            less_eq: relation(ConstName::LessEq.name()),
            less: relation(ConstName::Less.name()),
        }
    }

    pub(super) fn shape(&self, logic: &Logic, term: Term) -> Shape {
        if let Some((function, last)) = logic.as_app(term) {
            match logic.as_app(function) {
                Some((operator, first)) if operator == self.plus => return Shape::Sum(first, last),
                Some((operator, first)) if operator == self.times => {
                    return Shape::Product(first, last);
                }
                Some(_) => return Shape::Atom,
                None if function == self.suc => return Shape::Suc(last),
                None => {}
            }
        }
        match logic.as_numeral(term) {
            Some(value) => Shape::Numeral(BigInt::from(value).into()),
            None => Shape::Atom,
        }
    }

    pub(crate) fn sum(&self, logic: &Logic, left: Term, right: Term) -> Term {
        logic.apps(self.plus, &[left, right])
    }

    pub(crate) fn product(&self, logic: &Logic, left: Term, right: Term) -> Term {
        logic.apps(self.times, &[left, right])
    }
}

/// The numeral for the magnitude of a value.
pub(crate) fn numeral(logic: &Logic, value: &Int) -> Term {
    logic.numeral(&value.magnitude())
}
