//! Opening and closing boxes.
//!
//! Open boxes nest, and the queue goes on serving the items of all of them by score. So a box that
//! never closes starves no other: later boxes open inside it, and a contradiction that does not need
//! its assumption is learnt outside it.

use super::clauses::{ClauseId, Reason};
use super::queue::{Item, ItemId};
use super::state::Undo;
use super::{Literal, Search, scores};

/// Where each trail stood when a box opened.
pub(super) struct OpenBox {
    pub(super) facts: usize,
    trail: usize,
    table: usize,
    items: usize,
}

impl Search<'_> {
    /// Opens a box for a literal that has no value. Nothing may be pending.
    pub(super) fn open_box(&mut self, assumption: Literal, item: Option<ItemId>, score: u32) {
        // The item belongs to the box, so that it comes up again if that closes for another reason.
        let trail = self.trail.len() - usize::from(item.is_some());
        self.boxes.push(OpenBox {
            facts: self.facts.len(),
            trail,
            table: self.table.mark(),
            items: self.queue.len(),
        });
        self.steps
            .iter_mut()
            .filter_map(|running| running.state.as_mut())
            .for_each(|state| state.open_box());
        self.trace("open", None, &[assumption]);
        self.assign(assumption, Reason::Assumed);
        self.nodes[assumption.atom().index()].depth = Some(self.boxes.len() as u32);
        self.make_present(assumption.atom());
        self.make_relevant(assumption.atom(), score);
    }

    /// The literal of an active clause to assume: one that was true before, or else the first, which in
    /// an implication sets out to prove the premise.
    pub(super) fn choose_case(&self, id: ClauseId) -> Option<Literal> {
        let clause = self.clause(id);
        let open = clause
            .literals
            .iter()
            .copied()
            .filter(|&literal| !clause.settled && self.value(literal).is_none());
        open.min_by_key(|literal| match self.nodes[literal.atom().index()].phase {
            Some(phase) if phase == literal.is_positive() => 0,
            None => 1,
            Some(_) => 2,
        })
    }

    /// Closes all but the outermost `depth` boxes. A fact that is known to need no others stays.
    pub(super) fn close_boxes(&mut self, depth: usize) {
        let Some(outermost) = self.boxes.drain(depth..).next() else {
            return;
        };
        self.conflict = None;
        self.unexpanded.clear();
        self.stirred.clear();
        self.events.clear();
        for node in self.seeds.drain(..) {
            self.nodes[node.index()].seeded = false;
        }
        for running in &mut self.steps {
            running.stirred = false;
            running
                .state
                .iter_mut()
                .for_each(|state| state.close_boxes(depth));
        }

        let mut kept = outermost.facts;
        for place in outermost.facts..self.facts.len() {
            let fact = self.facts[place];
            let node = &mut self.nodes[fact.atom().index()];
            if node.depth.is_some_and(|needed| needed as usize <= depth) {
                (self.facts[kept], node.position) = (fact, kept as u32);
                kept += 1;
            } else {
                node.phase = Some(fact.is_positive());
                self.values[fact.index()] = None;
                self.values[(!fact).index()] = None;
            }
        }
        self.facts.truncate(kept);
        self.propagated = outermost.facts;

        self.queue.truncate(outermost.items);
        self.work
            .spend((self.trail.len() - outermost.trail) as u64 / 8);
        while self.trail.len() > outermost.trail {
            if let Some(undo) = self.trail.pop() {
                self.undo(undo);
            }
        }
        self.table.undo(outermost.table);
    }

    fn undo(&mut self, undo: Undo) {
        match undo {
            Undo::Relevant(node) => self.nodes[node.index()].relevant = false,
            Undo::Told(node) => self.nodes[node.index()].told = false,
            Undo::Expanded(node) => self.nodes[node.index()].expanded = false,
            Undo::Mixed(node) => self.nodes[node.index()].mixed = false,
            Undo::Live(node) => {
                self.nodes[node.index()].live = false;
                self.symbols[self.table[node].symbol]
                    .uses_mut(self.table[node].arity)
                    .live
                    .pop();
            }
            Undo::Watch(root) => drop(self.nodes[root.index()].watches.pop()),
            Undo::Active(id) => self.clause_mut(id).active = false,
            Undo::Settled(id) => self.clause_mut(id).settled = false,
            Undo::Waiter(literal) => drop(self.waiters[literal.index()].pop()),
            Undo::Hook(symbol, arity) => drop(self.symbols[symbol].uses_mut(arity).hooks.pop()),
            Undo::Matched(key, Some(priority)) => drop(self.matched.insert(key, priority)),
            Undo::Matched(key, None) => drop(self.matched.remove(&key)),
            Undo::Pulled(id) if self.queue.contains(id) => self.requeue(id),
            Undo::Pulled(_) => {}
            Undo::Candidate(ty) => self.withdraw_candidate(ty),
            Undo::Dormant => drop(self.enumeration.dormant.pop()),
            Undo::Woken(dormant) => self.enumeration.dormant = dormant,
        }
    }

    /// Returns an item that came up in a box now closed. What has helped to close a box comes up early.
    fn requeue(&mut self, id: ItemId) {
        self.queue[id].pulled = false;
        let score = self.queue[id].score;
        let recency = |literal: &Literal| self.nodes[literal.atom().index()].last_conflict;
        let last = match &self.queue[id].item {
            Item::Instance(instance) if self.was_useful(instance) => {
                return self.queue.schedule(id, scores::USEFUL, 0);
            }
            Item::Split(clause) => {
                let open = self
                    .clause(*clause)
                    .literals
                    .iter()
                    .filter(|&&literal| self.value(literal).is_none());
                open.map(recency).max().unwrap_or(0)
            }
            Item::Case(literal) => recency(literal),
            _ => 0,
        };
        let is_recent = last > 0 && self.conflicts - last < scores::RECENT_CONFLICTS;
        self.queue.schedule(
            id,
            if is_recent {
                score.min(scores::RECENT_SPLIT)
            } else {
                score
            },
            last,
        );
    }
}
