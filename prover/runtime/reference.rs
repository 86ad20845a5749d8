//! The references of the heap. A clone is the same reference.

use std::cell::RefCell;

use super::Value;
use super::shared::{Shared, compare_by_address};

/// A mutable cell. Two are equal if they are the same cell.
#[derive(Clone)]
pub struct Ref<T: 'static>(Shared<RefCell<T>>);

impl<T: Value> Ref<T> {
    /// A new cell.
    #[inline]
    pub fn new(value: T) -> Self {
        Self(Shared::new(RefCell::new(value)))
    }

    /// The contents.
    #[inline]
    pub fn get(&self) -> T {
        self.0.get().borrow().clone()
    }

    /// A part of the contents. `select` must not write to this cell.
    #[inline]
    pub fn read<U>(&self, select: impl FnOnce(&T) -> U) -> U {
        select(&self.0.get().borrow())
    }

    /// Replaces the contents.
    #[inline]
    pub fn set(&self, value: T) {
        self.0.get().replace(value);
    }
}

impl<T> Ref<T> {
    /// A number that no other live reference or array has.
    #[inline]
    pub fn address(&self) -> usize {
        self.0.address()
    }
}

compare_by_address!(Ref);
