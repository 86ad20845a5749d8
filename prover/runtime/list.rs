//! The lists of the logic: immutable, singly linked, and sharing their tails.

use std::cmp::Ordering;
use std::fmt;

use super::{Nat, Shared, Value};

/// A list. A string is a list of bytes.
#[derive(Clone)]
pub struct List<T: 'static>(Option<Shared<(T, List<T>)>>);

impl<T> List<T> {
    /// The empty list.
    #[inline]
    pub const fn new() -> Self {
        Self(None)
    }

    /// A list with one more element in front.
    #[inline]
    pub fn cons(first: T, rest: Self) -> Self {
        Self(Some(Shared::new((first, rest))))
    }

    /// The first element and the rest, unless the list is empty.
    #[inline]
    pub fn split(&self) -> Option<&(T, Self)> {
        self.0.as_ref().map(Shared::get)
    }

    /// Whether there is no element.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.0.is_none()
    }

    /// The number of elements, by counting them.
    pub fn length(&self) -> Nat {
        Nat::of_length(self.iter().count())
    }

    /// The elements, from the first on.
    pub fn iter(&self) -> impl Iterator<Item = &T> {
        std::iter::successors(self.split(), |(_, rest)| rest.split()).map(|(value, _)| value)
    }

    /// The elements in a vector.
    pub fn to_vec(&self) -> Vec<T>
    where
        T: Clone,
    {
        self.iter().cloned().collect()
    }

    /// Whether the value is an element.
    pub fn contains(&self, value: &T) -> bool
    where
        T: PartialEq,
    {
        self.iter().any(|element| element == value)
    }
}

impl List<Nat> {
    /// The numbers from `start` up to `end`, which is left out.
    pub fn range(start: &Nat, end: &Nat) -> Self {
        (end.down_to(start)).fold(Self::new(), |rest, number| Self::cons(number, rest))
    }
}

impl List<u8> {
    /// The string with these bytes.
    pub fn text(bytes: &[u8]) -> Self {
        bytes.iter().copied().collect()
    }

    /// The bytes read as UTF-8, with U+FFFD for those that are not.
    pub fn to_string_lossy(&self) -> String {
        String::from_utf8_lossy(&self.to_vec()).into_owned()
    }
}

impl<T> Default for List<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T: Value> FromIterator<T> for List<T> {
    fn from_iter<I: IntoIterator<Item = T>>(values: I) -> Self {
        let values = Vec::from_iter(values).into_iter();
        values.rfold(Self::new(), |rest, value| Self::cons(value, rest))
    }
}

impl<T: Value, const N: usize> From<[T; N]> for List<T> {
    fn from(values: [T; N]) -> Self {
        (values.into_iter()).rfold(Self::new(), |rest, value| Self::cons(value, rest))
    }
}

impl<T: PartialEq> PartialEq for List<T> {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other.iter())
    }
}

impl<T: Eq> Eq for List<T> {}

impl<T: PartialOrd> PartialOrd for List<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.iter().partial_cmp(other.iter())
    }
}

impl<T: Ord> Ord for List<T> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.iter().cmp(other.iter())
    }
}

impl<T: fmt::Debug> fmt::Debug for List<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter()).finish()
    }
}
