//! What waits for a literal to become true. It waits until the box that it began in closes.

use crate::search::Literal;
use crate::search::storage::{Backtrack, SideTable, Trail};

pub(crate) struct Waiters<T> {
    waiting: SideTable<Literal, Vec<T>>,
    trail: Trail<Literal>,
}

impl<T> Default for Waiters<T> {
    fn default() -> Self {
        Self {
            waiting: SideTable::default(),
            trail: Trail::default(),
        }
    }
}

impl<T> Waiters<T> {
    pub(crate) fn add(&mut self, literal: Literal, waiter: T) {
        self.waiting[literal].push(waiter);
        self.trail.push(literal);
    }

    #[inline]
    pub(crate) fn of(&self, literal: Literal) -> &[T] {
        &self.waiting[literal]
    }
}

impl<T> Backtrack for Waiters<T> {
    fn open_box(&mut self) {
        self.trail.open_box();
    }

    fn close_boxes(&mut self, depth: usize) -> usize {
        let literals = self.trail.close_boxes(depth);
        let count = literals.len();
        for literal in literals {
            self.waiting[literal].pop();
        }
        count
    }
}
