//! The two containers that the parts of the search keep their state in: a table by index, and a
//! trail of the changes that closing a box undoes.

use std::marker::PhantomData;
use std::ops::{Index, IndexMut};

use la_arena::{Idx, RawIdx};

/// An index that counts up from 0.
pub(super) trait Key: Copy {
    fn to_index(self) -> usize;
    fn from_index(index: usize) -> Self;
}

impl<T> Key for Idx<T> {
    #[inline]
    fn to_index(self) -> usize {
        self.into_raw().into_u32() as usize
    }

    #[inline]
    fn from_index(index: usize) -> Self {
        Self::from_raw(RawIdx::from_u32(index as u32))
    }
}

/// A value for every key, which is the default until it is written. So a part need not be told when
/// another one makes a node.
pub(super) struct SideTable<K, T> {
    values: Vec<T>,
    default: T,
    key: PhantomData<K>,
}

impl<K, T: Default> Default for SideTable<K, T> {
    fn default() -> Self {
        Self {
            values: Vec::new(),
            default: T::default(),
            key: PhantomData,
        }
    }
}

impl<K: Key, T: Default> SideTable<K, T> {
    /// The entries in the order of their keys, at least as far as the last one written.
    pub(super) fn iter(&self) -> impl Iterator<Item = (K, &T)> {
        (self.values.iter().enumerate()).map(|(index, value)| (K::from_index(index), value))
    }

    pub(super) fn values_mut(&mut self) -> impl Iterator<Item = &mut T> {
        self.values.iter_mut()
    }

    #[cold]
    fn grow(&mut self, index: usize) {
        self.values.resize_with(index + index / 4 + 1, T::default);
    }
}

impl<K: Key, T> Index<K> for SideTable<K, T> {
    type Output = T;

    #[inline]
    fn index(&self, key: K) -> &T {
        self.values.get(key.to_index()).unwrap_or(&self.default)
    }
}

impl<K: Key, T: Default> IndexMut<K> for SideTable<K, T> {
    #[inline]
    fn index_mut(&mut self, key: K) -> &mut T {
        if key.to_index() >= self.values.len() {
            self.grow(key.to_index());
        }
        &mut self.values[key.to_index()]
    }
}

/// The changes that one part has made inside the open boxes.
pub(super) struct Trail<T> {
    changes: Vec<T>,
    /// How many changes there were when each box opened.
    starts: Vec<usize>,
}

impl<T> Default for Trail<T> {
    fn default() -> Self {
        Self {
            changes: Vec::new(),
            starts: Vec::new(),
        }
    }
}

impl<T> Trail<T> {
    /// Records a change. One made outside all boxes is never undone, and is not kept.
    #[inline]
    pub(super) fn push(&mut self, change: T) {
        if !self.starts.is_empty() {
            self.changes.push(change);
        }
    }

    /// Takes back the last [`Self::push`], which was made in the innermost box.
    pub(super) fn pop(&mut self) {
        self.changes.pop();
    }

    pub(super) fn open_box(&mut self) {
        self.starts.push(self.changes.len());
    }

    /// Closes all but the outermost `depth` boxes, and gives their changes, newest first.
    pub(super) fn close_boxes(&mut self, depth: usize) -> impl ExactSizeIterator<Item = T> + '_ {
        let start = self
            .starts
            .get(depth)
            .map_or(self.changes.len(), |&start| start);
        self.starts.truncate(depth);
        self.changes.drain(start..).rev()
    }
}

/// A part whose state follows the boxes.
pub(super) trait Backtrack {
    fn open_box(&mut self);

    /// Returns to the state in which `depth` boxes were open and the next one opened. Gives the number
    /// of changes undone, which the budget is charged for.
    fn close_boxes(&mut self, depth: usize) -> usize;
}
