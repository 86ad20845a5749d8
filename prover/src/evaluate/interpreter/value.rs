//! Values, which may have gaps.
//!
//! A result without a gap is right however the gaps of its inputs are filled. That is all that a
//! counterexample rests on.

use std::rc::Rc;

use num_bigint::BigUint;
use num_traits::Zero;
use smallvec::{SmallVec, smallvec};

use super::constants::Meaning;
use crate::logic::{Name, Term, Type, name};

pub(crate) type Values = SmallVec<[Value; 3]>;

/// Why a value is not known.
#[derive(Clone, Copy)]
pub(crate) enum Gap {
    /// It depends on a part of a candidate that the enumeration at this depth has not chosen yet.
    Hole { level: u32, variable: Term },
    /// No equation gives this constant a value here, or it is a free variable.
    Unspecified(Term),
    /// It depends on more values of this type than can be tried.
    Endless(Type),
}

impl Gap {
    /// The one that is more worth filling: a hole of the innermost enumeration, and else the first.
    pub(crate) fn or(self, other: Self) -> Self {
        let rank = |gap| match gap {
            Self::Hole { level, .. } => Some(level),
            _ => None,
        };
        if rank(other) > rank(self) {
            other
        } else {
            self
        }
    }
}

#[derive(Clone)]
pub(crate) enum Value {
    Gap(Gap),
    Bool(bool),
    /// A number, or an element of a type variable.
    Nat(BigUint),
    /// A number that is known to be at least this, which is not 0.
    AtLeast(Rc<(BigUint, Gap)>),
    Data(Rc<Data>),
    Function(Rc<Function>),
    /// The dictionary of `≤` and `<` on numbers.
    Order,
}

/// A constructor with its fields. Sets, multisets, commands and assertions have constructors too.
pub(crate) struct Data {
    pub(crate) meaning: Rc<Meaning>,
    pub(crate) fields: Values,
}

pub(crate) enum Function {
    Closure {
        lambda: Term,
        environment: Environment,
    },
    /// A constant with fewer arguments than it needs.
    Partial(Rc<Meaning>, Values),
}

/// The values of the bound variables, innermost first.
#[derive(Clone, Default)]
pub(crate) struct Environment(Option<Rc<(Value, Environment)>>);

impl Environment {
    pub(crate) fn with(&self, value: Value) -> Self {
        Self(Some(Rc::new((value, self.clone()))))
    }

    pub(crate) fn get(&self, index: u32) -> Option<&Value> {
        let entries = std::iter::successors(self.0.as_deref(), |(_, outer)| outer.0.as_deref());
        entries.map(|(value, _)| value).nth(index as usize)
    }
}

/// A truth value, or the gap that hides it.
pub(crate) type Truth = Result<bool, Gap>;

pub(crate) fn and(a: Truth, b: Truth) -> Truth {
    match (a, b) {
        (Ok(false), _) | (_, Ok(false)) => Ok(false),
        (Ok(true), other) | (other, Ok(true)) => other,
        (Err(a), Err(b)) => Err(a.or(b)),
    }
}

pub(crate) fn not(a: Truth) -> Truth {
    a.map(|a| !a)
}

impl From<Truth> for Value {
    fn from(truth: Truth) -> Self {
        truth.map_or_else(Self::Gap, Self::Bool)
    }
}

/// What is known of a number: a lower bound, and the gap that keeps it from being exact.
#[derive(Clone)]
pub(crate) struct Number {
    pub(crate) least: BigUint,
    pub(crate) gap: Option<Gap>,
}

impl From<Number> for Value {
    fn from(Number { least, gap }: Number) -> Self {
        match gap {
            None => Self::Nat(least),
            Some(gap) if least.is_zero() => Self::Gap(gap),
            Some(gap) => Self::AtLeast(Rc::new((least, gap))),
        }
    }
}

impl Number {
    /// The gap of a result that depends on both.
    pub(crate) fn gap_with(&self, other: &Self) -> Option<Gap> {
        match (self.gap, other.gap) {
            (Some(a), Some(b)) => Some(a.or(b)),
            (a, b) => a.or(b),
        }
    }

    pub(crate) fn is_exactly_zero(&self) -> bool {
        self.gap.is_none() && self.least.is_zero()
    }

    pub(crate) fn is_less(&self, other: &Self) -> Truth {
        let is_less = self.least < other.least;
        match (is_less, self.gap, other.gap) {
            (true, None, _) | (false, _, None) => Ok(is_less),
            (true, Some(gap), _) | (false, _, Some(gap)) => {
                Err(self.gap_with(other).unwrap_or(gap))
            }
        }
    }

    pub(crate) fn equals(&self, other: &Self) -> Truth {
        and(not(self.is_less(other)), not(other.is_less(self)))
    }
}

impl Value {
    /// The gap of a value that was expected to be something else. Terms are well typed, so only
    /// `Gap` comes here.
    pub(crate) fn gap(&self) -> Gap {
        match self {
            Self::Gap(gap) => *gap,
            Self::AtLeast(bound) => bound.1,
            _ => Gap::Endless(Type::BOOL),
        }
    }

    pub(crate) fn truth(&self) -> Truth {
        match self {
            Self::Bool(truth) => Ok(*truth),
            _ => Err(self.gap()),
        }
    }

    pub(crate) fn number(&self) -> Number {
        let (least, gap) = match self {
            Self::Nat(number) => (number.clone(), None),
            Self::AtLeast(bound) => (bound.0.clone(), Some(bound.1)),
            _ => (BigUint::ZERO, Some(self.gap())),
        };
        Number { least, gap }
    }

    pub(crate) fn data(&self) -> Result<&Data, Gap> {
        match self {
            Self::Data(data) => Ok(data),
            _ => Err(self.gap()),
        }
    }

    /// The outermost constructor and its fields, for truth values and numbers too.
    pub(crate) fn open(&self) -> Result<(Name, Values), Gap> {
        match self {
            Self::Data(data) => Ok((data.meaning.name, data.fields.clone())),
            Self::Bool(true) => Ok((name!("HOL.Base.True"), Values::new())),
            Self::Bool(false) => Ok((name!("HOL.Base.False"), Values::new())),
            Self::Nat(number) if number.is_zero() => Ok((name!("HOL.Nat.zero"), Values::new())),
            Self::Nat(_) | Self::AtLeast(_) => {
                let mut before = self.number();
                before.least -= 1u32;
                Ok((name!("HOL.Nat.Suc"), smallvec![before.into()]))
            }
            _ => Err(self.gap()),
        }
    }

    /// The elements of a list.
    pub(crate) fn elements(&self) -> Result<Vec<Value>, Gap> {
        let (mut elements, mut rest) = (Vec::new(), self);
        while let [head, tail] = &rest.data()?.fields[..] {
            elements.push(head.clone());
            rest = tail;
        }
        Ok(elements)
    }

    /// A gap that is not inside a function.
    pub(crate) fn any_gap(&self) -> Option<Gap> {
        match self {
            Self::Gap(_) | Self::AtLeast(_) => Some(self.gap()),
            Self::Data(data) => data.fields.iter().find_map(Self::any_gap),
            _ => None,
        }
    }

    /// Whether the two are plainly the same. Functions are so only if they are one object.
    pub(crate) fn is(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Bool(a), Self::Bool(b)) => a == b,
            (Self::Nat(a), Self::Nat(b)) => a == b,
            (Self::Function(a), Self::Function(b)) => Rc::ptr_eq(a, b),
            (Self::Data(a), Self::Data(b)) => {
                let same_fields = || a.fields.iter().zip(&b.fields).all(|(a, b)| a.is(b));
                Rc::ptr_eq(a, b) || a.meaning.constant == b.meaning.constant && same_fields()
            }
            (Self::Order, Self::Order) => true,
            _ => false,
        }
    }
}
