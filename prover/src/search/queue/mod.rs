//! The best-first queue of items. An item lives in the box that it was queued in. If it comes up in a
//! deeper box, it returns to the queue when that one closes.

#[cfg(test)]
mod tests;
mod waiters;

use std::cmp::Reverse;
use std::collections::BinaryHeap;

pub(crate) use waiters::Waiters;

use super::scores;
use super::storage::Trail;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub(crate) struct ItemId(u32);

struct Slot<T> {
    item: T,
    /// What the item passes on to its consequences. It may come up earlier than this says.
    score: u32,
    pulled: bool,
    /// Tells the item from earlier ones that had its place.
    serial: u64,
}

/// An item's place in the order: by priority, then by urgency among equals, then by age.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Turn {
    priority: u32,
    urgency: Reverse<u32>,
    serial: u64,
    id: ItemId,
}

impl Turn {
    /// Whether its item is still there, and has not come up.
    fn is_current<T>(&self, slots: &[Slot<T>]) -> bool {
        (slots.get(self.id.0 as usize))
            .is_some_and(|slot| slot.serial == self.serial && !slot.pulled)
    }
}

pub(crate) struct Queue<T> {
    slots: Vec<Slot<T>>,
    /// Holds stale turns too. They are dropped when they come up, or when they outnumber the rest.
    turns: BinaryHeap<Reverse<Turn>>,
    /// The turns that [`Self::pull_unless`] has passed over.
    postponed: Vec<Reverse<Turn>>,
    serial: u64,
    /// How many items there were when each box opened.
    starts: Vec<usize>,
    pulled: Trail<ItemId>,
}

impl<T> Default for Queue<T> {
    fn default() -> Self {
        Self {
            slots: Vec::new(),
            turns: BinaryHeap::new(),
            postponed: Vec::new(),
            serial: 0,
            starts: Vec::new(),
            pulled: Trail::default(),
        }
    }
}

impl<T> Queue<T> {
    /// Queues an item to come up at its score.
    pub(crate) fn push(&mut self, item: T, score: u32) {
        self.push_at(item, score, score);
    }

    /// Queues an item to come up at a priority other than its score.
    pub(crate) fn push_at(&mut self, item: T, score: u32, priority: u32) -> ItemId {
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
    pub(crate) fn schedule(&mut self, id: ItemId, priority: u32, urgency: u32) {
        self.turns.push(Reverse(Turn {
            priority,
            urgency: Reverse(urgency),
            serial: self.slots[id.0 as usize].serial,
            id,
        }));
    }

    pub(crate) fn item(&self, id: ItemId) -> &T {
        &self.slots[id.0 as usize].item
    }

    pub(crate) fn score(&self, id: ItemId) -> u32 {
        self.slots[id.0 as usize].score
    }

    /// The items of the open boxes, whether or not they have come up.
    pub(crate) fn items(&self) -> impl ExactSizeIterator<Item = &T> {
        self.slots.iter().map(|slot| &slot.item)
    }

    /// Takes the best item.
    pub(crate) fn pull(&mut self) -> Option<ItemId> {
        self.pull_unless(|_| false)
    }

    /// Takes the best item of those that need not wait. The better ones wait for [`Self::resume`].
    pub(crate) fn pull_unless(&mut self, waits: impl Fn(&T) -> bool) -> Option<ItemId> {
        while let Some(Reverse(turn)) = self.turns.pop() {
            if !turn.is_current(&self.slots) {
                continue;
            }
            let slot = &mut self.slots[turn.id.0 as usize];
            if waits(&slot.item) {
                self.postponed.push(Reverse(turn));
            } else {
                slot.pulled = true;
                self.pulled.push(turn.id);
                return Some(turn.id);
            }
        }
        None
    }

    /// Gives the items that were passed over their turns back.
    pub(crate) fn resume(&mut self) {
        self.turns.extend(self.postponed.drain(..));
    }

    /// Opens a box. If the item just pulled is its cause, that counts as pulled inside it, and so comes
    /// up again if the box closes for another reason.
    pub(crate) fn open_box(&mut self, cause: Option<ItemId>) {
        self.starts.push(self.slots.len());
        if let Some(id) = cause {
            self.pulled.pop();
            self.pulled.open_box();
            self.pulled.push(id);
        } else {
            self.pulled.open_box();
        }
    }

    /// Closes all but the outermost `depth` boxes, and forgets their items. An older item that came up in
    /// them returns, with the priority and urgency that `turn` gives to it and its score. Gives the number
    /// of items that had come up.
    pub(crate) fn close_boxes(
        &mut self,
        depth: usize,
        turn: impl Fn(&T, u32) -> (u32, u32),
    ) -> usize {
        let Some(start) = self.starts.drain(depth..).next() else {
            return 0;
        };
        self.slots.truncate(start);
        if self.turns.len() > scores::queue_turns(start) {
            self.turns
                .retain(|Reverse(turn)| turn.is_current(&self.slots));
        }
        let pulled = self.pulled.close_boxes(depth);
        let count = pulled.len();
        for id in pulled {
            if let Some(slot) = self.slots.get_mut(id.0 as usize) {
                slot.pulled = false;
                let (priority, urgency) = turn(&slot.item, slot.score);
                self.turns.push(Reverse(Turn {
                    priority,
                    urgency: Reverse(urgency),
                    serial: slot.serial,
                    id,
                }));
            }
        }
        count
    }
}
