//! The best-first queue of items. An item lives in the box that it was queued in. If it comes up in a
//! deeper box, it returns to the queue when that one closes.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::rc::Rc;

use super::clauses::ClauseId;
use super::events::{Derived, StepId};
use super::instances::Instance;
use super::symbols::{Hook, RuleId};
use super::{Literal, Node, Search};

#[derive(Clone)]
pub(super) enum Item {
    /// A match of a rule.
    Instance(Rc<Instance>),
    /// A trigger to match against a node.
    Match(Hook, Node),
    /// What a proof step derived.
    Derived(Rc<Derived>),
    /// An active clause that needs a case split.
    Split(ClauseId),
    /// A box to open.
    Case(Literal),
    /// A round of trying a quantified fact on known terms.
    Enumerate(RuleId, u32),
    Wake(StepId, usize),
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub(super) struct ItemId(u32);

pub(super) struct Slot {
    pub(super) item: Item,
    /// What the item passes on to its consequences. It may come up earlier than this says.
    pub(super) score: u32,
    pub(super) pulled: bool,
    /// Tells the item from earlier ones that had its place.
    serial: u64,
}

/// The priority, then the urgency among equals, then age.
type Key = Reverse<(u32, Reverse<u32>, u64, ItemId)>;

/// The turns of items that have been passed over.
#[derive(Default)]
pub(super) struct Postponed(Vec<Key>);

#[derive(Default)]
pub(super) struct Queue {
    slots: Vec<Slot>,
    /// Holds stale keys too. They are dropped when they come up, or when they outnumber the rest.
    heap: BinaryHeap<Key>,
    serial: u64,
}

impl Queue {
    pub(super) fn push(&mut self, item: Item, score: u32, priority: u32) -> ItemId {
        let id = ItemId(self.slots.len() as u32);
        self.serial += 1;
        self.slots.push(Slot {
            item,
            score,
            pulled: false,
            serial: self.serial,
        });
        self.schedule(id, priority, 0);
        id
    }

    /// Gives an item a further turn. The earliest of its turns counts.
    pub(super) fn schedule(&mut self, id: ItemId, priority: u32, urgency: u32) {
        self.heap
            .push(Reverse((priority, Reverse(urgency), self[id].serial, id)));
    }

    fn is_current(slots: &[Slot], &Reverse((_, _, serial, id)): &Key) -> bool {
        slots
            .get(id.0 as usize)
            .is_some_and(|slot| slot.serial == serial && !slot.pulled)
    }

    pub(super) fn pull(&mut self) -> Option<ItemId> {
        while let Some(key) = self.heap.pop() {
            if Self::is_current(&self.slots, &key) {
                self[key.0.3].pulled = true;
                return Some(key.0.3);
            }
        }
        None
    }

    /// The best item that opens no box and starts no enumeration. Those passed over go to `postponed`.
    pub(super) fn pull_without_splitting(&mut self, postponed: &mut Postponed) -> Option<ItemId> {
        while let Some(key) = self.heap.pop() {
            if !Self::is_current(&self.slots, &key) {
                continue;
            }
            let id = key.0.3;
            if let Item::Split(_) | Item::Case(_) | Item::Enumerate(..) = self[id].item {
                postponed.0.push(key);
            } else {
                self[id].pulled = true;
                return Some(id);
            }
        }
        None
    }

    /// Gives postponed items their turns back.
    pub(super) fn resume(&mut self, postponed: Postponed) {
        self.heap.extend(postponed.0);
    }

    pub(super) fn len(&self) -> usize {
        self.slots.len()
    }

    pub(super) fn contains(&self, id: ItemId) -> bool {
        (id.0 as usize) < self.slots.len()
    }

    /// Forgets all but the first `length` items.
    pub(super) fn truncate(&mut self, length: usize) {
        self.slots.truncate(length);
        if self.heap.len() > 3 * length + 64 {
            self.heap.retain(|key| Self::is_current(&self.slots, key));
        }
    }

    pub(super) fn items(&self) -> impl Iterator<Item = &Item> {
        self.slots.iter().map(|slot| &slot.item)
    }
}

impl std::ops::Index<ItemId> for Queue {
    type Output = Slot;

    fn index(&self, id: ItemId) -> &Slot {
        &self.slots[id.0 as usize]
    }
}

impl std::ops::IndexMut<ItemId> for Queue {
    fn index_mut(&mut self, id: ItemId) -> &mut Slot {
        &mut self.slots[id.0 as usize]
    }
}

impl Search<'_> {
    pub(super) fn enqueue(&mut self, item: Item, score: u32) {
        self.queue.push(item, score, score);
    }
}
