//! Hash-consing: a table of distinct nodes, each with the facts that were computed when it was made.
//!
//! A node's *newest child* is its child with the highest number. The first node to have a given newest
//! child is recorded on that child, and every other node is in the hash map. Most nodes are of the first
//! kind, so most look-ups avoid the map and its cache misses.

use super::{Result, RuleError::MemoryLimit};
use foldhash::HashMap;
use std::hash::Hash;
use std::num::NonZeroU32;

pub(super) struct Table<Node, Facts> {
    /// A node's number is its position here.
    entries: Vec<Entry<Node, Facts>>,
    /// The nodes that are not the `first_parent` of any entry.
    map: HashMap<Node, u32>,
}

struct Entry<Node, Facts> {
    node: Node,
    facts: Facts,
    /// The first node whose newest child is this one. It follows its child, so its number is not 0.
    first_parent: Option<NonZeroU32>,
}

impl<Node: Clone + Eq + Hash, Facts> Table<Node, Facts> {
    pub(super) fn new() -> Self {
        Table {
            entries: Vec::new(),
            map: HashMap::default(),
        }
    }

    pub(super) fn node(&self, number: u32) -> &Node {
        &self.entries[number as usize].node
    }

    pub(super) fn facts(&self, number: u32) -> &Facts {
        &self.entries[number as usize].facts
    }

    /// The number of `node`, if it is in the table.
    pub(super) fn find(&self, node: &Node, newest_child: Option<u32>) -> Option<u32> {
        if let Some(child) = newest_child {
            // Without a first parent, no node at all has this newest child.
            let first_parent = self.entries[child as usize].first_parent?.get();
            if self.node(first_parent) == node {
                return Some(first_parent);
            }
        }
        self.map.get(node).copied()
    }

    /// Adds a node that [`Table::find`] did not find, and gives its number.
    pub(super) fn add(
        &mut self,
        node: Node,
        newest_child: Option<u32>,
        facts: Facts,
    ) -> Result<u32> {
        let number = u32::try_from(self.entries.len()).or(Err(MemoryLimit))?;
        if let Some(child) = newest_child
            && self.entries[child as usize].first_parent.is_none()
        {
            self.entries[child as usize].first_parent = NonZeroU32::new(number);
        } else {
            self.map.insert(node.clone(), number);
        }
        self.entries.push(Entry {
            node,
            facts,
            first_parent: None,
        });
        Ok(number)
    }
}
