//! The finite sets of the logic. They are ordered by Rust's `Ord`, which need not be the theory's `<`.

use std::cmp::Ordering;
use std::fmt;

use super::tree::Tree;
use super::{List, Nat, Value};

/// An immutable finite set.
#[derive(Clone)]
pub struct Set<T: 'static>(Tree<T, ()>);

impl<T> Set<T> {
    /// The empty set.
    pub const fn new() -> Self {
        Self(Tree::EMPTY)
    }

    /// Whether there is no member.
    pub fn is_empty(&self) -> bool {
        self.0.size() == 0
    }

    /// The number of members.
    pub fn size(&self) -> Nat {
        Nat::of_length(self.0.size())
    }

    /// The members, in rising order.
    pub fn iter(&self) -> impl Iterator<Item = &T> {
        self.0.iter().map(|(member, ())| member)
    }

    /// The members in a list, in rising order.
    pub fn to_list(&self) -> List<T>
    where
        T: Clone,
    {
        self.iter().cloned().collect()
    }
}

impl<T: Value + Ord> Set<T> {
    /// The elements of a list.
    pub fn of_list(list: &List<T>) -> Self {
        list.iter().cloned().collect()
    }

    /// Whether the value is a member.
    pub fn contains(&self, value: &T) -> bool {
        self.0.get(value).is_some()
    }

    /// The set with one more member.
    pub fn with(&self, value: T) -> Self {
        Self(self.0.with((value, ())))
    }

    /// The members of either set.
    pub fn union(&self, other: &Self) -> Self {
        let (small, large) = match self.0.size() < other.0.size() {
            true => (self, other),
            false => (other, self),
        };
        (small.iter()).fold(large.clone(), |set, member| set.with(member.clone()))
    }

    /// The members that the other set lacks.
    pub fn difference(&self, other: &Self) -> Self {
        if self.0.size() < other.0.size() {
            return self
                .iter()
                .filter(|member| !other.contains(member))
                .cloned()
                .collect();
        }
        (other.iter()).fold(self.clone(), |set, member| Self(set.0.without(member)))
    }
}

impl<T> Default for Set<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T: Value + Ord> FromIterator<T> for Set<T> {
    fn from_iter<I: IntoIterator<Item = T>>(values: I) -> Self {
        (values.into_iter()).fold(Self::new(), |set, value| set.with(value))
    }
}

impl<T: PartialEq> PartialEq for Set<T> {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other.iter())
    }
}

impl<T: Eq> Eq for Set<T> {}

impl<T: PartialOrd> PartialOrd for Set<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.iter().partial_cmp(other.iter())
    }
}

impl<T: Ord> Ord for Set<T> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.iter().cmp(other.iter())
    }
}

impl<T: fmt::Debug> fmt::Debug for Set<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.iter()).finish()
    }
}
