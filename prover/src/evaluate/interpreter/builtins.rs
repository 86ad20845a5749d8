//! The constants that the interpreter knows itself: logic, equality and arithmetic.
//!
//! Arithmetic works on lower bounds too. That is what ends the enumeration for `∀i<n`.

use num_bigint::BigUint;
use num_traits::Zero;
use smallvec::{SmallVec, smallvec};

use super::constants::{Equality, Kind};
use super::machine::{Machine, Result};
use super::value::{Function, Gap, Number, Truth, Value, and, not};
use crate::evaluate::budget::{Resource, Stop};
use crate::logic::{ConstName, Name, Term, Type, TypeKind};

type Pairs = SmallVec<[(Value, Value); 2]>;

#[derive(Clone, Copy)]
pub(crate) enum Builtin {
    Constant(bool),
    Not,
    /// `∧`, with these negated: the first operand, and both the second operand and the result.
    Connective {
        negated: [bool; 2],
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
        match name.as_str() {
            "=" => return Some((Self::Equal, 2)),
            "select" => return Some((Self::Select, 1)),
            _ => {}
        }
        Some(match ConstName::try_from(name).ok()? {
            ConstName::True => (Self::Constant(true), 0),
            ConstName::False => (Self::Constant(false), 0),
            ConstName::Not => (Self::Not, 1),
            ConstName::Conj => connective([false, false]),
            ConstName::Disj => connective([true, true]),
            ConstName::Implies => connective([false, true]),
            ConstName::All => (Self::Quantifier { universal: true }, 1),
            ConstName::Ex => (Self::Quantifier { universal: false }, 1),
            ConstName::If => (Self::If, 3),
            ConstName::Zero => (Self::Zero, 0),
            ConstName::Suc => affine(1, 1),
            ConstName::Bit0 => affine(2, 0),
            ConstName::Bit1 => affine(2, 1),
            ConstName::Plus => (Self::Arithmetic(Operation::Plus), 2),
            ConstName::Minus => (Self::Arithmetic(Operation::Minus), 2),
            ConstName::Times => (Self::Arithmetic(Operation::Times), 2),
            ConstName::Power => (Self::Arithmetic(Operation::Power), 2),
            ConstName::Divide => (Self::Arithmetic(Operation::Divide), 2),
            ConstName::Modulo => (Self::Arithmetic(Operation::Modulo), 2),
            ConstName::NatDict => (Self::NatOrder, 0),
            ConstName::LessEq => (Self::Comparison { strict: false }, 3),
            ConstName::Less => (Self::Comparison { strict: true }, 3),
            ConstName::Order | ConstName::Linorder | ConstName::HeapClass => (Self::Class, 1),
            ConstName::Member => (Self::Membership, 2),
            ConstName::Finite => (Self::Finite, 1),
            ConstName::Card => (Self::Card, 1),
            ConstName::HoareTriple => (Self::Triple, 3),
            ConstName::Entails => (Self::Entailment, 2),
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
                self.quantify(universal, predicate)?.into()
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
                self.spend(least.bits() / 1024)?;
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
            (Builtin::Membership, [member, set]) => self.contains(set, member)?.into(),
            (Builtin::Finite, [set]) => self.listing(set)?.map(|_| true).into(),
            (Builtin::Card, [set]) => match self.members(set)? {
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
                let exponent =
                    u32::try_from(&b.least).map_err(|_| Stop::Exhausted(Resource::Work))?;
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

    /// Compares the fields of constructors in a loop, since a list may be long.
    pub(crate) fn equal(&mut self, a: &Value, b: &Value) -> Result<Truth> {
        let mut all = Ok(true);
        let mut pending: Pairs = smallvec![(a.clone(), b.clone())];
        while !matches!(all, Ok(false))
            && let Some((a, b)) = pending.pop()
        {
            let same =
                self.nested(|m| m.equal_heads(&a.unfolded(), &b.unfolded(), &mut pending))?;
            all = and(all, same);
        }
        Ok(all)
    }

    /// Whether the values are equal, given that the pairs that this adds to `fields` are.
    fn equal_heads(&mut self, a: &Value, b: &Value, fields: &mut Pairs) -> Result<Truth> {
        match (a, b) {
            (Value::Bool(a), Value::Bool(b)) => Ok(Ok(a == b)),
            (Value::Nat(_) | Value::AtLeast(_), _) | (_, Value::Nat(_) | Value::AtLeast(_)) => {
                Ok(a.number().equals(&b.number()))
            }
            (Value::Data(left), Value::Data(right)) => match left.meaning.kind {
                Kind::Constructor(Equality::Fields) => {
                    let pairs = left
                        .fields
                        .iter()
                        .cloned()
                        .zip(right.fields.iter().cloned());
                    fields.extend(pairs.rev());
                    Ok(Ok(left.meaning.name == right.meaning.name))
                }
                Kind::Constructor(Equality::Members) => self.same_members(a, b),
                Kind::Constructor(Equality::AnyOrder) => {
                    match (left.fields[0].elements(), right.fields[0].elements()) {
                        (Ok(a), Ok(b)) => self.same_elements(a, b),
                        (Err(gap), _) | (_, Err(gap)) => Ok(Err(gap)),
                    }
                }
                _ => Ok(Err(Gap::Unspecified(left.meaning.constant))),
            },
            (Value::Function(f), Value::Function(g)) if std::rc::Rc::ptr_eq(f, g) => Ok(Ok(true)),
            (Value::Function(_), Value::Function(_)) => match self.domain(a) {
                Ok(ty) => Ok(not(self.exists(ty, &mut |machine, x| {
                    let (left, right) = (machine.apply(a, x.clone())?, machine.apply(b, x)?);
                    Ok(not(machine.equal(&left, &right)?))
                })?)),
                Err(gap) => Ok(Err(gap)),
            },
            (Value::Gap(a), Value::Gap(b)) => Ok(Err(a.or(*b))),
            (Value::Gap(gap), _) | (_, Value::Gap(gap)) => Ok(Err(*gap)),
            _ => Ok(Err(a.gap())),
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
