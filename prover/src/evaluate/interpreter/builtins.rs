//! The constants that the interpreter knows itself: logic, arithmetic, and the size of a set.
//!
//! Arithmetic works on lower bounds too. That is what ends the enumeration for `∀i<n`.

use num_bigint::BigUint;
use num_traits::Zero;

use super::constants::{Equality, Kind};
use super::machine::{Machine, Result};
use super::value::{Data, Function, Gap, Number, Truth, Value, and, not};
use crate::logic::{Name, Term, Type, TypeKind};

#[derive(Clone, Copy)]
pub(crate) enum Builtin {
    Constant(bool),
    Not,
    /// `∧`, with these negated: the first operand, the second, the result.
    Connective {
        negated: [bool; 3],
    },
    If,
    Equal,
    Quantifier {
        universal: bool,
    },
    Select,
    Zero,
    /// `factor * n + offset`.
    Affine {
        factor: u32,
        offset: u32,
    },
    Arithmetic(Operation),
    NatOrder,
    Comparison {
        strict: bool,
    },
    Class,
    Membership,
    Finite,
    Card,
    Triple,
    Entailment,
}

#[derive(Clone, Copy)]
pub(crate) enum Operation {
    Plus,
    Minus,
    Times,
    Divide,
    Modulo,
    Power,
}

impl Builtin {
    /// The builtin with its number of arguments.
    pub(crate) fn named(name: Name) -> Option<(Self, usize)> {
        let connective = |negated| (Self::Connective { negated }, 2);
        let affine = |factor, offset| (Self::Affine { factor, offset }, 1);
        Some(match name.as_str() {
            "=" => (Self::Equal, 2),
            "select" => (Self::Select, 1),
            "HOL.Base.True" => (Self::Constant(true), 0),
            "HOL.Base.False" => (Self::Constant(false), 0),
            "HOL.Base.Not" => (Self::Not, 1),
            "HOL.Base.conj" => connective([false, false, false]),
            "HOL.Base.disj" => connective([true, true, true]),
            "HOL.Base.implies" => connective([false, true, true]),
            "HOL.Base.All" => (Self::Quantifier { universal: true }, 1),
            "HOL.Base.Ex" => (Self::Quantifier { universal: false }, 1),
            "HOL.Logic.If" => (Self::If, 3),
            "HOL.Nat.zero" => (Self::Zero, 0),
            "HOL.Nat.Suc" => affine(1, 1),
            "HOL.Nat.bit0" => affine(2, 0),
            "HOL.Nat.bit1" => affine(2, 1),
            "HOL.Arith.plus" => (Self::Arithmetic(Operation::Plus), 2),
            "HOL.Arith.minus" => (Self::Arithmetic(Operation::Minus), 2),
            "HOL.Arith.times" => (Self::Arithmetic(Operation::Times), 2),
            "HOL.Arith.power" => (Self::Arithmetic(Operation::Power), 2),
            "HOL.Divides.divide" => (Self::Arithmetic(Operation::Divide), 2),
            "HOL.Divides.modulo" => (Self::Arithmetic(Operation::Modulo), 2),
            "HOL.Arith.nat_dict" => (Self::NatOrder, 0),
            "HOL.Orderings.less_eq" => (Self::Comparison { strict: false }, 3),
            "HOL.Orderings.less" => (Self::Comparison { strict: true }, 3),
            "HOL.Orderings.order" | "HOL.Orderings.linorder" | "HOL.Countable.heap" => {
                (Self::Class, 1)
            }
            "HOL.Set.holds" => (Self::Membership, 1),
            "HOL.Finite_Set.finite" => (Self::Finite, 1),
            "HOL.Finite_Set.card" => (Self::Card, 1),
            "HOL.Hoare.hoare_triple" => (Self::Triple, 3),
            "HOL.Assertions.entails" => (Self::Entailment, 2),
            _ => return None,
        })
    }
}

impl Machine<'_> {
    pub(crate) fn builtin(
        &mut self,
        builtin: Builtin,
        constant: Term,
        values: &[Value],
    ) -> Result<Value> {
        let unspecified = Value::Gap(Gap::Unspecified(constant));
        Ok(match (builtin, values) {
            (Builtin::Constant(truth), _) => Value::Bool(truth),
            (Builtin::Not, [p]) => not(p.truth()).into(),
            (Builtin::Equal, [a, b]) => self.equal(a, b)?.into(),
            (Builtin::Quantifier { universal }, [predicate]) => {
                let sign = |truth| if universal { not(truth) } else { truth };
                let found =
                    self.exists_argument(predicate, &mut |_, result| Ok(sign(result.truth())))?;
                sign(found).into()
            }
            // A choice is known only if there is nothing to choose.
            (Builtin::Select, [predicate]) => match self.solutions(predicate, 2)? {
                Ok(solutions) if solutions.len() == 1 => self.closed(solutions[0])?,
                Ok(_) => unspecified,
                Err(gap) => Value::Gap(gap),
            },
            (Builtin::Zero, _) => Value::Nat(BigUint::ZERO),
            (Builtin::Affine { factor, offset }, [n]) => {
                let Number { least, gap } = n.number();
                let least = least * factor + offset;
                Number { least, gap }.into()
            }
            (Builtin::Arithmetic(operation), [a, b]) => {
                self.arithmetic(operation, a.number(), b.number())?.into()
            }
            (Builtin::NatOrder, _) => Value::Order,
            (Builtin::Comparison { strict }, [order, a, b]) => match order {
                Value::Order if strict => a.number().is_less(&b.number()).into(),
                Value::Order => not(b.number().is_less(&a.number())).into(),
                Value::Data(dictionary) => {
                    let partial = self.apply(&dictionary.fields[usize::from(strict)], a.clone())?;
                    self.apply(&partial, b.clone())?
                }
                other => Value::Gap(other.gap()),
            },
            (Builtin::Class, [Value::Order]) => Value::Bool(true),
            (Builtin::Class, _) if self.is_about_finite_type(constant) => Value::Bool(true),
            (Builtin::Membership, [set]) => {
                set.data().map_or_else(Value::Gap, |s| s.fields[0].clone())
            }
            (Builtin::Finite | Builtin::Card, [set]) => match self.members(set)? {
                Ok(_) if matches!(builtin, Builtin::Finite) => Value::Bool(true),
                Ok(members) => Value::Nat(members.len().into()),
                Err(gap) => Value::Gap(gap),
            },
            (Builtin::Triple, [before, command, after]) => {
                self.refute_from(constant, before, &mut |m, memory| {
                    m.satisfies(command, after, memory)
                })?
            }
            (Builtin::Entailment, [before, after]) => {
                self.refute_from(constant, before, &mut |m, memory| m.entails(after, memory))?
            }
            _ => unspecified,
        })
    }

    /// Whether this is the class `heap` at a type variable, whose elements have been numbered.
    fn is_about_finite_type(&self, class: Term) -> bool {
        let logic = self.logic;
        let witness = logic
            .as_fun(logic.type_of(class))
            .map(|(witness, _)| witness);
        let ty = witness.and_then(|witness| logic.as_fun(witness));
        self.elements > 0
            && ty.is_some_and(|(ty, _)| matches!(logic.type_kind(ty), TypeKind::Var(_)))
    }

    fn arithmetic(&mut self, operation: Operation, a: Number, b: Number) -> Result<Number> {
        let gap = a.gap_with(&b);
        let words = |bits: u64| bits / 64;
        let (size_a, size_b) = (words(a.least.bits()), words(b.least.bits()));
        self.spend(size_a + size_b)?;
        let exact = |least| Number { least, gap: None };
        let least = match operation {
            Operation::Plus => a.least + b.least,
            Operation::Times if a.is_exactly_zero() || b.is_exactly_zero() => {
                return Ok(exact(BigUint::ZERO));
            }
            Operation::Minus if a.gap.is_none() && a.least <= b.least => {
                return Ok(exact(BigUint::ZERO));
            }
            Operation::Minus if b.gap.is_none() && a.least > b.least => a.least - b.least,
            Operation::Divide if b.is_exactly_zero() => return Ok(exact(BigUint::ZERO)),
            Operation::Modulo if b.is_exactly_zero() => return Ok(a),
            Operation::Times | Operation::Divide | Operation::Modulo => {
                self.spend(size_a * size_b / 16)?;
                match operation {
                    Operation::Times => a.least * b.least,
                    Operation::Divide if b.gap.is_none() => a.least / b.least,
                    Operation::Modulo if gap.is_none() => a.least % b.least,
                    _ => BigUint::ZERO,
                }
            }
            Operation::Power if gap.is_none() || !a.least.is_zero() => {
                let exponent = u32::try_from(&b.least)
                    .map_err(|_| crate::evaluate::budget::Stop::Exhausted)?;
                let size = words(
                    a.least
                        .bits()
                        .saturating_sub(1)
                        .saturating_mul(exponent.into()),
                );
                self.spend(size.saturating_mul(size) / 16)?;
                a.least.pow(exponent)
            }
            Operation::Minus | Operation::Power => BigUint::ZERO,
        };
        Ok(Number { least, gap })
    }

    /// The type of a function's argument.
    pub(crate) fn domain(&self, function: &Value) -> std::result::Result<Type, Gap> {
        let logic = self.logic;
        let (term, given) = match function {
            Value::Function(function) => match &**function {
                Function::Closure { lambda, .. } => (*lambda, 0),
                Function::Partial(meaning, given) => (meaning.constant, given.len()),
            },
            other => return Err(other.gap()),
        };
        Ok(logic.strip_fun(logic.type_of(term)).0[given])
    }

    /// Whether `test` holds of the function's result at some argument.
    pub(crate) fn exists_argument(
        &mut self,
        function: &Value,
        test: &mut dyn FnMut(&mut Self, Value) -> Result<Truth>,
    ) -> Result<Truth> {
        match self.domain(function) {
            Ok(ty) => self.exists(ty, &mut |machine, argument| {
                let result = machine.apply(function, argument)?;
                test(machine, result)
            }),
            Err(gap) => Ok(Err(gap)),
        }
    }

    pub(crate) fn equal(&mut self, a: &Value, b: &Value) -> Result<Truth> {
        self.nested(|machine| match (a, b) {
            (Value::Bool(a), Value::Bool(b)) => Ok(Ok(a == b)),
            (Value::Nat(_) | Value::AtLeast(_), _) | (_, Value::Nat(_) | Value::AtLeast(_)) => {
                Ok(a.number().equals(&b.number()))
            }
            (Value::Data(a), Value::Data(b)) => machine.equal_data(a, b),
            (Value::Function(f), Value::Function(g)) if std::rc::Rc::ptr_eq(f, g) => Ok(Ok(true)),
            (Value::Function(_), Value::Function(_)) => match machine.domain(a) {
                Ok(ty) => Ok(not(machine.exists(ty, &mut |machine, x| {
                    let (left, right) = (machine.apply(a, x.clone())?, machine.apply(b, x)?);
                    Ok(not(machine.equal(&left, &right)?))
                })?)),
                Err(gap) => Ok(Err(gap)),
            },
            _ => Ok(Err(a.gap().or(b.gap()))),
        })
    }

    fn equal_data(&mut self, a: &Data, b: &Data) -> Result<Truth> {
        match a.meaning.kind {
            Kind::Constructor(Equality::Fields) if a.meaning.name != b.meaning.name => {
                Ok(Ok(false))
            }
            Kind::Constructor(Equality::Fields) => {
                let mut all = Ok(true);
                for (a, b) in a.fields.iter().zip(&b.fields) {
                    all = and(all, self.equal(a, b)?);
                    if matches!(all, Ok(false)) {
                        break;
                    }
                }
                Ok(all)
            }
            Kind::Constructor(Equality::AnyOrder) => {
                match (a.fields[0].elements(), b.fields[0].elements()) {
                    (Ok(a), Ok(b)) => self.same_elements(a, b),
                    (Err(gap), _) | (_, Err(gap)) => Ok(Err(gap)),
                }
            }
            _ => Ok(Err(Gap::Unspecified(a.meaning.constant))),
        }
    }

    fn same_elements(&mut self, elements: Vec<Value>, mut others: Vec<Value>) -> Result<Truth> {
        if elements.len() != others.len() {
            return Ok(Ok(false));
        }
        'elements: for element in elements {
            let mut absent = Ok(true);
            for index in 0..others.len() {
                match self.equal(&element, &others[index])? {
                    Ok(true) => {
                        others.swap_remove(index);
                        continue 'elements;
                    }
                    same => absent = and(absent, not(same)),
                }
            }
            return Ok(not(absent));
        }
        Ok(Ok(true))
    }
}
