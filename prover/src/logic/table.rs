//! The hash-consing of types and of terms, over a frozen table and a scratch one that continues it.
//!
//! Most values are the first to be built on their newest part. Such a value is found through that part,
//! which was just made and is still in the cache, and it stays out of the hash table.

use std::hash::Hash;

use rustc_hash::FxHashMap;

/// What is stored about a value, including the outermost layer that identifies it.
pub(super) trait Keyed: Clone {
    type Key: Copy + Eq + Hash;

    fn key(&self) -> Self::Key;
}

/// No value is built on a part that is newer than itself, so index 0 is no parent.
const NO_PARENT: u32 = 0;

/// Hash-consed values of one sort.
#[derive(Clone)]
pub(super) struct Table<Data: Keyed> {
    pub(super) data: Vec<Data>,
    /// For each value, the first that had it as its newest part while both were in the scratch table.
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
        newest_part: Option<u32>,
    ) -> Option<u32> {
        let offset = self.data.len();
        match newest_part.map(|part| part as usize) {
            Some(part) if part >= offset => match scratch.parents[part - offset] {
                NO_PARENT => None,
                parent if scratch.data[parent as usize - offset].key() == key => Some(parent),
                _ => scratch.index.get(&key).copied(),
            },
            Some(part) if self.data[self.parents[part] as usize].key() == key => {
                Some(self.parents[part])
            }
            _ => (self.index.get(&key).or_else(|| scratch.index.get(&key))).copied(),
        }
    }

    /// Adds to `scratch` a value that [`Table::find`] did not find.
    pub(super) fn add(&self, scratch: &mut Self, data: Data, newest_part: Option<u32>) -> u32 {
        let offset = self.data.len();
        let index = (offset + scratch.data.len()) as u32;
        let part = newest_part.and_then(|part| (part as usize).checked_sub(offset));
        match part.map(|part| &mut scratch.parents[part]) {
            Some(parent @ &mut NO_PARENT) => *parent = index,
            _ => drop(scratch.index.insert(data.key(), index)),
        }
        scratch.data.push(data);
        scratch.parents.push(NO_PARENT);
        index
    }

    /// Freezes the values of `scratch`.
    pub(super) fn append(&mut self, scratch: &mut Self) {
        self.data.append(&mut scratch.data);
        self.parents.append(&mut scratch.parents);
        self.index.extend(std::mem::take(&mut scratch.index));
    }
}
