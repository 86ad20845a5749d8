//! The coordinator. [`Search`] owns the parts and passes the results of each to the others. Its only
//! state of its own is the current score.
//!
//! Open boxes nest, and the queue goes on serving the items of all of them by score. So a box that
//! never closes starves no other: a contradiction that does not need its assumption is learnt outside it.

mod failure;
mod instantiate;
mod interface;
mod lemmas;
mod propagate;
mod saturate;
#[cfg(test)]
mod tests;

use std::rc::Rc;

pub(crate) use saturate::{Goal, prove};

use super::boxes::Boxes;
use super::clauses::{ClauseId, Clauses};
use super::dispatch::Dispatcher;
use super::graph::Graph;
use super::index::{Hook, StepId};
use super::instantiation::{Enumeration, Instance, Instances, Round};
use super::learning::{Analysis, Learner};
use super::matcher::Agenda;
use super::queue::{ItemId, Queue, Waiters};
use super::report::{Tally, Trace};
use super::step::Derived;
use super::storage::Backtrack;
use super::{Limits, Literal, Node, Rules, scores};
use crate::logic::{Logic, Name};

/// Work that waits for its turn in the queue.
#[derive(Clone)]
enum Item {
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
    Enumerate(Round),
    Wake(StepId, usize),
}

/// What waits for a literal to become true.
#[derive(Clone, Copy)]
enum Waiter {
    /// An active clause, which the literal would satisfy.
    Clause(ClauseId),
    /// An instance, for a side condition.
    Instance(ItemId),
}

/// A search for a contradiction, as a proof step sees it.
pub struct Search<'a> {
    graph: Graph<'a>,
    boxes: Boxes,
    clauses: Clauses,
    learner: Learner,
    agenda: Agenda,
    instances: Instances,
    enumeration: Enumeration,
    queue: Queue<Item>,
    waiters: Waiters<Waiter>,
    dispatcher: Dispatcher,
    tally: Tally,
    /// The score of what is being processed.
    score: u32,
}

impl<'a> Search<'a> {
    fn new(logic: &'a Logic, theory: &'a Rules, limits: &'a Limits<'a>) -> Self {
        let mut search = Self {
            graph: Graph::new(logic, theory, limits),
            boxes: Boxes::default(),
            clauses: Clauses::default(),
            learner: Learner::default(),
            agenda: Agenda::default(),
            instances: Instances::default(),
            enumeration: Enumeration::default(),
            queue: Queue::default(),
            waiters: Waiters::default(),
            dispatcher: Dispatcher::default(),
            tally: Tally::default(),
            score: 0,
        };
        search.make_present(Node::TRUE);
        search.make_present(Node::FALSE);
        search
    }

    fn analysis(&mut self) -> Analysis<'_, 'a> {
        (self.learner).analyse(&mut self.graph, &mut self.boxes, &mut self.clauses)
    }

    /// The parts that need only be told when boxes open and close.
    fn backtracking_parts(&mut self) -> [&mut dyn Backtrack; 8] {
        [
            &mut self.graph.index,
            &mut self.graph.relevance,
            &mut self.clauses,
            &mut self.agenda,
            &mut self.instances,
            &mut self.enumeration,
            &mut self.waiters,
            &mut self.dispatcher,
        ]
    }

    /// Opens a box for a literal that has no value, at the request of the item just pulled if there is
    /// one. Nothing may be pending.
    fn open_box(&mut self, assumption: Literal, cause: Option<ItemId>, score: u32) {
        for part in self.backtracking_parts() {
            part.open_box();
        }
        self.graph.table.open_box();
        self.queue.open_box(cause);
        self.boxes.open(assumption);
        self.trace("open", None, &[assumption]);
        self.make_present(assumption.atom());
        self.make_relevant(assumption.atom(), score);
    }

    /// Closes all but the outermost `depth` boxes.
    fn close_boxes(&mut self, depth: usize) {
        if depth >= self.boxes.count() {
            return;
        }
        self.boxes.close(depth);
        self.graph.table.close_boxes(depth);
        let parts = self.backtracking_parts().into_iter();
        let undone: usize = parts.map(|part| part.close_boxes(depth)).sum();
        // What has helped to close a box comes up early.
        let returned = self.queue.close_boxes(depth, |item, score| match item {
            Item::Instance(instance) if self.instances.was_useful(&self.clauses, instance) => {
                (scores::USEFUL, 0)
            }
            Item::Split(clause) => {
                let literals = self.clauses[*clause].literals.iter().copied();
                let open = literals.filter(|&literal| self.boxes.value(literal).is_none());
                self.learner.turn_of_split(open, score)
            }
            Item::Case(literal) => self.learner.turn_of_split(std::iter::once(*literal), score),
            _ => (score, 0),
        });
        self.spend(scores::scan_effort(undone + returned));
    }

    /// Traces a clause. The literals that are already false are left out, unless it was learnt.
    #[inline]
    fn trace(&self, action: &'static str, rule: Option<Name>, clause: &[Literal]) {
        let Some(trace) = self.graph.budget.limits().trace else {
            return;
        };
        let is_shown =
            |&&literal: &&Literal| action == "learn" || self.value(literal) != Some(false);
        let shown = clause
            .iter()
            .filter(is_shown)
            .map(|&literal| self.statement(literal));
        trace(&Trace {
            depth: self.boxes.count(),
            score: self.score,
            action,
            rule,
            formula: self.logic().disj_all(&Vec::from_iter(shown)),
        });
    }
}
