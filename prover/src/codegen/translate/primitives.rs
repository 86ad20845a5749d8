//! The pure constants that the runtime computes itself: equality, arithmetic, and the basis of sets and maps.
//!
//! This table is trusted: each row says that a primitive means what the library's constant does.

use super::classes::Need;
use super::terms::test;
use super::{Result, Translator, patterns};
use crate::codegen::ir::{Expr, Primitive};
use crate::logic::{ConstName, Name, Term, Type, TypeName};

/// The primitive for a constant at any type, and its number of arguments.
fn general(constant: ConstName) -> Option<(Primitive, usize)> {
    use ConstName::*;
    Some(match constant {
        Not => (Primitive::Not, 1),
        Plus => (Primitive::Add, 2),
        Minus => (Primitive::Subtract, 2),
        Times => (Primitive::Multiply, 2),
        Divide => (Primitive::Divide, 2),
        Modulo => (Primitive::Modulo, 2),
        Power => (Primitive::Power, 2),
        NatOfInt => (Primitive::NatOfInt, 1),
        Length => (Primitive::Length, 1),
        Upt => (Primitive::Range, 2),
        EmptySet => (Primitive::EmptySet, 0),
        SetOfList => (Primitive::SetOfList, 1),
        Insert => (Primitive::Insert, 2),
        Member => (Primitive::Contains, 2),
        Union => (Primitive::Union, 2),
        SetDifference => (Primitive::Difference, 2),
        Card => (Primitive::Card, 1),
        FunUpd => (Primitive::Update, 3),
        Dom => (Primitive::Keys, 1),
        Ran => (Primitive::Values, 1),
        MapAdd => (Primitive::Override, 2),
        RestrictMap => (Primitive::Restrict, 2),
        _ => return None,
    })
}

/// The same for the operation of a class at `nat` or `int`.
fn on_numbers(constant: ConstName, is_int: bool) -> Option<(Primitive, usize)> {
    use ConstName::*;
    Some(match constant {
        Less => (Primitive::Less, 2),
        LessEq => (Primitive::LessEq, 2),
        ClassPlus => (Primitive::Add, 2),
        ClassMinus => (Primitive::Subtract, 2),
        ClassTimes => (Primitive::Multiply, 2),
        ClassDivide => (Primitive::Divide, 2),
        ClassModulo => (Primitive::Modulo, 2),
        ClassPower => (Primitive::Power, 2),
        ClassUminus if is_int => (Primitive::Negate, 1),
        OfNat if is_int => (Primitive::IntOfNat, 1),
        _ => return None,
    })
}

impl Translator<'_> {
    /// The translation of a call of a primitive. `carrier` is the type of its first dictionary.
    pub(super) fn primitive(
        &mut self,
        term: Term,
        (name, carrier): (Name, Option<Type>),
        arguments: &[Term],
    ) -> Result<Option<Expr>> {
        let logic = self.logic;
        let is_int = carrier == Some(logic.type_app(TypeName::Int, &[]));
        let is_number = is_int || carrier == Some(logic.nat());
        let number = |value: u8| {
            if is_int {
                Expr::Int(value.into())
            } else {
                Expr::Nat(value.into())
            }
        };
        let found = match (ConstName::try_from(name), arguments) {
            (Ok(ConstName::True), _) => return Ok(Some(Expr::Bool(true))),
            (Ok(ConstName::False), _) => return Ok(Some(Expr::Bool(false))),
            (Ok(ConstName::OperationsZero), _) if is_number => return Ok(Some(number(0))),
            (Ok(ConstName::One), _) if is_number => return Ok(Some(number(1))),
            (Ok(ConstName::OfNat), &[count]) if is_number && !is_int => {
                return self.value(count).map(Some);
            }
            // Only finite sets are values, so a set that can be computed is one.
            (Ok(ConstName::Finite), &[set]) => {
                return self.value(set).map(|_| Some(Expr::Bool(true)));
            }
            (Ok(constant), _) if is_number => on_numbers(constant, is_int),
            (Ok(constant), _) => general(constant),
            _ if name.as_str() == "=" => Some((Primitive::Equal, 2)),
            _ if name == patterns::members() => Some((Primitive::ToList, 1)),
            _ => None,
        };
        let Some((primitive, arity)) = found else {
            return Ok(None);
        };
        let Some((own, further)) = arguments.split_at_checked(arity) else {
            return self.partial_call(term).map(Some);
        };
        let call = further.iter().fold(term, |call, _| {
            logic.as_app(call).map_or(call, |(function, _)| function)
        });
        let value = self.operation(primitive, call, own)?;
        self.applied(value, further, self.is_command(term))
            .map(Some)
    }

    fn operation(&mut self, primitive: Primitive, call: Term, arguments: &[Term]) -> Result<Expr> {
        let logic = self.logic;
        if let (Primitive::Equal, &[left, right]) = (primitive, arguments) {
            for (value, other) in [(left, right), (right, left)] {
                let primitive = match logic.head_constant(other).map(ConstName::try_from) {
                    Some(Ok(ConstName::OptionNone)) => Primitive::IsNone,
                    Some(Ok(ConstName::Nil | ConstName::EmptySet)) => Primitive::IsEmpty,
                    _ => continue,
                };
                return Ok(test(primitive, vec![self.value(value)?]));
            }
        }
        let element = |ty| match logic.as_fun(ty) {
            Some((domain, _)) => domain,
            None => logic.type_parts(ty).map_or(ty, |(_, parts)| parts[0]),
        };
        let compared = match primitive {
            Primitive::Equal | Primitive::Contains => Some(logic.type_of(arguments[0])),
            Primitive::SetOfList
            | Primitive::Insert
            | Primitive::Union
            | Primitive::Difference
            | Primitive::Update
            | Primitive::Keys
            | Primitive::Values
            | Primitive::Override
            | Primitive::Restrict => Some(element(logic.type_of(call))),
            _ => None,
        };
        if let Some(ty) = compared {
            self.need(ty, Need::Comparable)?;
        }
        let mut operands = match (primitive, arguments) {
            // A list is searched as it is, without the set of its elements.
            (Primitive::Contains, &[member, set])
                if let Some([list]) = logic.as_call(ConstName::SetOfList.name(), set) =>
            {
                self.values(&[member, list])?
            }
            _ => self.values(arguments)?,
        };
        if let Primitive::Contains | Primitive::Insert = primitive {
            operands.reverse();
        }
        Ok(match (primitive, &operands[..]) {
            (Primitive::IntOfNat, [Expr::Nat(number)]) => Expr::Int(number.clone()),
            (Primitive::Negate, [Expr::Int(number)]) => Expr::Int(-number),
            (Primitive::Equal, [Expr::Unit, Expr::Unit]) => Expr::Bool(true),
            _ => Expr::primitive(primitive, self.type_of(call)?, operands),
        })
    }
}
