//! Long lists in the heap, stored as balanced trees so that a loop over an array is not quadratic.
//!
//! An array behaves as the list of its elements. An update shares all but one path with the old tree.

use std::rc::Rc;

use smallvec::smallvec;

use super::constants::Meaning;
use super::machine::{Machine, Result};
use super::value::{Data, Value};
use crate::logic::{ConstName, Name};

/// A shorter list is as fast to walk.
const MIN_LENGTH: usize = 16;

/// The leaves of `tree` from `start` on, of which there is at least one.
#[derive(Clone)]
pub(crate) struct Array {
    tree: Rc<Tree>,
    leaves: usize,
    start: usize,
    /// The constructors of lists at this type.
    cons: Rc<Meaning>,
    nil: Value,
}

/// The left subtree has half of the leaves, rounded down.
enum Tree {
    Leaf(Value),
    Fork(Rc<Tree>, Rc<Tree>),
}

impl Tree {
    fn new(values: &[Value]) -> Rc<Self> {
        Rc::new(match values {
            [value] => Self::Leaf(value.clone()),
            _ => {
                let (left, right) = values.split_at(values.len() / 2);
                Self::Fork(Self::new(left), Self::new(right))
            }
        })
    }

    fn get(&self, leaves: usize, index: usize) -> &Value {
        let half = leaves / 2;
        match self {
            Self::Leaf(value) => value,
            Self::Fork(left, _) if index < half => left.get(half, index),
            Self::Fork(_, right) => right.get(leaves - half, index - half),
        }
    }

    fn updated(&self, leaves: usize, index: usize, value: Value) -> Rc<Self> {
        let half = leaves / 2;
        Rc::new(match self {
            Self::Leaf(_) => Self::Leaf(value),
            Self::Fork(left, right) if index < half => {
                Self::Fork(left.updated(half, index, value), Rc::clone(right))
            }
            Self::Fork(left, right) => Self::Fork(
                Rc::clone(left),
                right.updated(leaves - half, index - half, value),
            ),
        })
    }
}

impl Array {
    pub(crate) fn len(&self) -> usize {
        self.leaves - self.start
    }

    pub(crate) fn elements(&self) -> impl DoubleEndedIterator<Item = &Value> {
        (self.start..self.leaves).map(|index| self.tree.get(self.leaves, index))
    }

    /// The list `head # tail`.
    pub(crate) fn unfold(&self) -> Value {
        let head = self.tree.get(self.leaves, self.start).clone();
        let tail = match self.len() {
            1 => self.nil.clone(),
            _ => Value::Array(Rc::new(Self {
                start: self.start + 1,
                ..self.clone()
            })),
        };
        Value::Data(Rc::new(Data {
            meaning: Rc::clone(&self.cons),
            fields: smallvec![head, tail],
        }))
    }

    /// The leaf at an index that is known and in range.
    fn leaf(&self, index: &Value) -> Option<usize> {
        let Value::Nat(index) = index else {
            return None;
        };
        let index = usize::try_from(index).ok()?;
        (index < self.len()).then(|| self.start + index)
    }
}

/// `length`, `!` or an update on an array. Anything else is left to the equations.
pub(super) fn access(constant: Name, arguments: &[Value]) -> Option<Value> {
    let [Value::Array(array), rest @ ..] = arguments else {
        return None;
    };
    match rest {
        [] if constant == ConstName::Length.name() => Some(Value::Nat(array.len().into())),
        [index] if constant == ConstName::Nth.name() => {
            Some(array.tree.get(array.leaves, array.leaf(index)?).clone())
        }
        [index, value] if constant == ConstName::ListUpdate.name() => {
            let tree = (array.tree).updated(array.leaves, array.leaf(index)?, value.clone());
            Some(Value::Array(Rc::new(Array {
                tree,
                ..Array::clone(array)
            })))
        }
        _ => None,
    }
}

impl Machine<'_> {
    /// The same value, as an array if it is a long list.
    pub(super) fn indexed(&mut self, value: &Value) -> Result<Value> {
        let (mut elements, mut rest, mut cons) = (Vec::new(), value, None);
        while let Value::Data(cell) = rest
            && cell.meaning.name == ConstName::Cons.name()
        {
            elements.push(cell.fields[0].clone());
            (rest, cons) = (&cell.fields[1], Some(&cell.meaning));
        }
        self.spend(elements.len() as u64)?;
        Ok(match (cons, rest) {
            (Some(cons), Value::Data(_)) if elements.len() >= MIN_LENGTH => {
                Value::Array(Rc::new(Array {
                    tree: Tree::new(&elements),
                    leaves: elements.len(),
                    start: 0,
                    cons: Rc::clone(cons),
                    nil: rest.clone(),
                }))
            }
            _ => value.clone(),
        })
    }
}
