//! Values, which may have gaps.
//!
//! A result without a gap is right however the gaps of its inputs are filled. That is all that a
//! counterexample rests on.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::rc::Rc;

use num_bigint::BigUint;
use num_traits::Zero;
use smallvec::{SmallVec, smallvec};

use super::arrays::Array;
use super::constants::{Equality, Kind, Meaning};
use crate::logic::{ConstName, Name, Term, Type};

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
    /// A list that is not empty, stored for access by index.
    Array(Rc<Array>),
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

/// Values are freed in a loop, since a long list would overflow the stack.
impl Drop for Data {
    fn drop(&mut self) {
        let mut parts = Values::new();
        detach(&mut self.fields, &mut parts);
        release(parts);
    }
}

impl Drop for Function {
    fn drop(&mut self) {
        let mut parts = Values::new();
        self.detach(&mut parts);
        release(parts);
    }
}

impl Function {
    /// Moves the values that only this function holds to `parts`.
    fn detach(&mut self, parts: &mut Values) {
        match self {
            Self::Partial(_, arguments) => detach(arguments, parts),
            Self::Closure { environment, .. } => {
                let mut rest = environment;
                while let Some((value, outer)) = rest.0.as_mut().and_then(Rc::get_mut) {
                    detach(std::slice::from_mut(value), parts);
                    rest = outer;
                }
            }
        }
    }
}

/// Moves the values that have parts of their own to `parts`.
fn detach(values: &mut [Value], parts: &mut Values) {
    for value in values {
        if matches!(value, Value::Data(_) | Value::Function(_)) {
            parts.push(std::mem::replace(value, Value::Bool(false)));
        }
    }
}

fn release(mut parts: Values) {
    while let Some(mut part) = parts.pop() {
        match &mut part {
            Value::Data(data) => {
                if let Some(data) = Rc::get_mut(data) {
                    detach(&mut data.fields, &mut parts);
                }
            }
            Value::Function(function) => {
                if let Some(function) = Rc::get_mut(function) {
                    function.detach(&mut parts);
                }
            }
            _ => {}
        }
    }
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

    /// The same value, with an array as its first element and the rest.
    pub(crate) fn unfolded(&self) -> Cow<'_, Self> {
        match self {
            Self::Array(array) => Cow::Owned(array.unfold()),
            _ => Cow::Borrowed(self),
        }
    }

    /// The outermost constructor and its fields, for truth values and numbers too.
    pub(crate) fn open(&self) -> Result<(Name, Values), Gap> {
        match self {
            Self::Data(data) => Ok((data.meaning.name, data.fields.clone())),
            Self::Array(array) => array.unfold().open(),
            Self::Bool(true) => Ok((ConstName::True.name(), Values::new())),
            Self::Bool(false) => Ok((ConstName::False.name(), Values::new())),
            Self::Nat(number) if number.is_zero() => Ok((ConstName::Zero.name(), Values::new())),
            Self::Nat(_) | Self::AtLeast(_) => {
                let mut before = self.number();
                before.least -= 1u32;
                Ok((ConstName::Suc.name(), smallvec![before.into()]))
            }
            _ => Err(self.gap()),
        }
    }

    /// The elements of a list.
    pub(crate) fn elements(&self) -> Result<Vec<Value>, Gap> {
        let (mut elements, mut rest) = (Vec::new(), self);
        loop {
            if let Self::Array(array) = rest {
                elements.extend(array.elements().cloned());
                return Ok(elements);
            }
            let [head, tail] = &rest.data()?.fields[..] else {
                return Ok(elements);
            };
            elements.push(head.clone());
            rest = tail;
        }
    }

    /// The value and its parts from left to right, but not those inside a function.
    fn parts(&self) -> impl Iterator<Item = &Self> {
        let mut pending: SmallVec<[&Self; 8]> = smallvec![self];
        std::iter::from_fn(move || {
            let part = pending.pop()?;
            match part {
                Self::Data(data) => pending.extend(data.fields.iter().rev()),
                Self::Array(array) => pending.extend(array.elements().rev()),
                _ => {}
            }
            Some(part)
        })
    }

    /// A gap that is not inside a function.
    pub(crate) fn any_gap(&self) -> Option<Gap> {
        let is_gap = |part: &&Self| matches!(part, Self::Gap(_) | Self::AtLeast(_));
        self.parts().find(is_gap).map(Self::gap)
    }

    /// Whether it is made of numbers and datatypes only. Such values are equal just if they are alike.
    pub(crate) fn is_plain(&self) -> bool {
        self.parts().all(|part| match part {
            Self::Bool(_) | Self::Nat(_) => true,
            Self::Data(data) => matches!(data.meaning.kind, Kind::Constructor(Equality::Fields)),
            _ => false,
        })
    }

    /// A total order on the plain values of one type.
    pub(crate) fn compare(&self, other: &Self) -> Ordering {
        let rank = |data: &Data| (data.fields.len(), data.meaning.name.as_str());
        let mut orderings = self.parts().zip(other.parts()).map(|pair| match pair {
            (Self::Bool(a), Self::Bool(b)) => a.cmp(b),
            (Self::Nat(a), Self::Nat(b)) => a.cmp(b),
            (Self::Data(a), Self::Data(b)) => rank(a).cmp(&rank(b)),
            _ => Ordering::Equal,
        });
        orderings.find(|o| o.is_ne()).unwrap_or(Ordering::Equal)
    }

    /// Whether the two are plainly the same. Functions and arrays are so only if they are one object.
    pub(crate) fn is(&self, other: &Self) -> bool {
        let mut pending: SmallVec<[_; 8]> = smallvec![(self, other)];
        while let Some(pair) = pending.pop() {
            match pair {
                (Self::Bool(a), Self::Bool(b)) if a == b => {}
                (Self::Nat(a), Self::Nat(b)) if a == b => {}
                (Self::Function(a), Self::Function(b)) if Rc::ptr_eq(a, b) => {}
                (Self::Array(a), Self::Array(b)) if Rc::ptr_eq(a, b) => {}
                (Self::Data(a), Self::Data(b)) if Rc::ptr_eq(a, b) => {}
                (Self::Data(a), Self::Data(b)) if a.meaning.constant == b.meaning.constant => {
                    pending.extend(a.fields.iter().zip(&b.fields));
                }
                (Self::Order, Self::Order) => {}
                _ => return false,
            }
        }
        true
    }
}
