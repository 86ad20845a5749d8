//! The hash-consing of types and of terms, over a frozen table and a scratch one that continues it.
//!
//! Each value has a slot for one parent: the first value built with it as its newest child. A lookup
//! tries that slot before the hash table, where nearly every access would miss the processor's cache.
//! Most terms are found through the slot, and never enter the hash table.

use std::hash::Hash;

use rustc_hash::FxHashMap;

/// What is stored about a value, including the outermost layer that identifies it.
pub(in crate::logic) trait Keyed: Clone {
    type Key: Copy + Eq + Hash;

    fn key(&self) -> Self::Key;
}

/// A parent is newer than its children, so no parent has index 0.
const NO_PARENT: u32 = 0;

/// Hash-consed values of one sort.
#[derive(Clone)]
pub(in crate::logic) struct Table<Data: Keyed> {
    pub(in crate::logic) data: Vec<Data>,
    /// The parent slot of each value. It is filled only while the value is in the scratch table.
    parents: Vec<u32>,
    /// The values that are not in `parents`.
    index: FxHashMap<Data::Key, u32>,
}

impl<Data: Keyed> Default for Table<Data> {
    fn default() -> Self {
        Self {
            data: Vec::new(),
            parents: Vec::new(),
            index: FxHashMap::default(),
        }
    }
}

impl<Data: Keyed> Table<Data> {
    /// The index of a value, in this frozen table or in `scratch`.
    #[inline]
    pub(super) fn find(
        &self,
        scratch: &Self,
        key: Data::Key,
        newest_child: Option<u32>,
    ) -> Option<u32> {
        let offset = self.data.len();
        match newest_child.map(|child| child as usize) {
            Some(child) if child >= offset => match scratch.parents[child - offset] {
                NO_PARENT => None,
                parent if scratch.data[parent as usize - offset].key() == key => Some(parent),
                _ => scratch.index.get(&key).copied(),
            },
            Some(child) if self.data[self.parents[child] as usize].key() == key => {
                Some(self.parents[child])
            }
            _ => (self.index.get(&key).or_else(|| scratch.index.get(&key))).copied(),
        }
    }

    /// Adds to `scratch` a value that [`Table::find`] did not find.
    pub(super) fn add(&self, scratch: &mut Self, data: Data, newest_child: Option<u32>) -> u32 {
        let offset = self.data.len();
        let index = (offset + scratch.data.len()) as u32;
        let child = newest_child.and_then(|child| (child as usize).checked_sub(offset));
        match child.map(|child| &mut scratch.parents[child]) {
            Some(parent @ &mut NO_PARENT) => *parent = index,
            _ => {
                scratch.index.insert(data.key(), index);
            }
        }
        scratch.data.push(data);
        scratch.parents.push(NO_PARENT);
        index
    }

    /// Freezes the values of `scratch`.
    pub(in crate::logic) fn append(&mut self, scratch: &mut Self) {
        self.data.append(&mut scratch.data);
        self.parents.append(&mut scratch.parents);
        self.index.extend(std::mem::take(&mut scratch.index));
    }
}
