//! Conflict analysis: from a contradiction to a learnt clause, and the innermost box that it needs.
//!
//! Reasons become clauses, and the depths of facts are worked out, only when a contradiction rests on them.

mod reasons;
mod shortcuts;
#[cfg(test)]
mod tests;

use std::collections::BinaryHeap;

use super::boxes::Boxes;
use super::clauses::{ClauseId, Clauses, Justification};
use super::graph::Graph;
use super::storage::SideTable;
use super::{Literal, Node, scores};

/// The history of a search's contradictions.
#[derive(Default)]
pub(crate) struct Learner {
    conflicts: u32,
    /// The number of the last contradiction that each formula took part in, or 0.
    last_conflict: SideTable<Node, u32>,
}

impl Learner {
    /// How many contradictions there have been.
    pub(crate) fn conflicts(&self) -> u32 {
        self.conflicts
    }

    /// The priority and urgency of a case split on these literals, when it returns to the queue. It
    /// comes up early if one of them was in a recent contradiction.
    pub(crate) fn turn_of_split(
        &self,
        cases: impl Iterator<Item = Literal>,
        score: u32,
    ) -> (u32, u32) {
        let last = cases
            .map(|case| self.last_conflict[case.atom()])
            .max()
            .unwrap_or(0);
        let is_recent = last > 0 && self.conflicts - last < scores::RECENT_CONFLICTS;
        let priority = if is_recent {
            score.min(scores::RECENT_SPLIT)
        } else {
            score
        };
        (priority, last)
    }

    /// Starts to analyse the facts of the open boxes.
    pub(crate) fn analyse<'p, 'a>(
        &'p mut self,
        graph: &'p mut Graph<'a>,
        boxes: &'p mut Boxes,
        clauses: &'p mut Clauses,
    ) -> Analysis<'p, 'a> {
        Analysis {
            learner: self,
            graph,
            boxes,
            clauses,
        }
    }
}

/// Traces facts back to their reasons. It adds clauses and may add equations, but closes no box.
pub(crate) struct Analysis<'p, 'a> {
    learner: &'p mut Learner,
    graph: &'p mut Graph<'a>,
    boxes: &'p mut Boxes,
    clauses: &'p mut Clauses,
}

/// What a contradiction teaches.
pub(crate) struct Lesson {
    /// Once the innermost box that it needs has closed, this gives its first literal. If it is empty,
    /// the contradiction needs no box.
    pub(crate) clause: ClauseId,
    /// How many boxes the contradiction needs.
    pub(crate) depth: usize,
}

/// Facts that together are contradictory, by the boxes that they need.
#[derive(Default)]
struct Cut {
    depth: u32,
    /// Those that need `depth` boxes, with their positions.
    inner: BinaryHeap<(u32, Literal)>,
    outer: Vec<Literal>,
    /// Those that need no box.
    free: Vec<Literal>,
    /// Those that have been replaced by their antecedents, in that order.
    resolved: Vec<Literal>,
}

impl Analysis<'_, '_> {
    /// Learns the first-UIP clause from a clause whose literals are all false.
    pub(crate) fn learn(&mut self, conflict: ClauseId) -> Lesson {
        self.learner.conflicts += 1;
        self.clauses.mark_useful(conflict);
        let facts = Vec::from_iter(
            self.clauses[conflict]
                .literals
                .iter()
                .map(|&literal| !literal),
        );
        let mut cut = Cut::default();
        for &fact in &facts {
            self.find_depth(fact.atom());
            cut.depth = cut.depth.max(self.depth(fact));
        }
        for fact in facts {
            self.add_to_cut(&mut cut, fact);
        }
        let last = self.resolve_innermost(&mut cut);
        let outer = self.minimise(&mut cut);
        let literals = last.into_iter().chain(outer).map(|fact| !fact).collect();
        let steps = self.with_reasons([cut.resolved, cut.free].concat());
        Lesson {
            clause: (self.clauses).store(literals, Justification::Learnt(conflict, steps)),
            depth: cut.depth as usize,
        }
    }

    /// Resolves the newest fact of the innermost box until only one is left, and gives that one.
    fn resolve_innermost(&mut self, cut: &mut Cut) -> Option<Literal> {
        let mut last = None;
        while let Some((_, fact)) = cut.inner.pop() {
            match self.reason(fact.atom()) {
                Some(reason) if !cut.inner.is_empty() => self.resolve(cut, fact, reason),
                _ => last = Some(fact),
            }
        }
        last
    }

    /// Resolves the outer facts that follow from the rest, and gives the others, newest first.
    fn minimise(&mut self, cut: &mut Cut) -> Vec<Literal> {
        let mut outer = std::mem::take(&mut cut.outer);
        outer.sort_by_key(|fact| std::cmp::Reverse(self.boxes.position(fact.atom())));
        outer.retain(|&fact| {
            let reason = self.reason(fact.atom()).filter(|&reason| {
                (self.antecedents(reason, fact.atom()))
                    .all(|other| self.depth(other) == 0 || self.has_entered_cut(other))
            });
            if let Some(reason) = reason {
                self.resolve(cut, fact, reason);
            }
            reason.is_none()
        });
        outer
    }

    fn resolve(&mut self, cut: &mut Cut, fact: Literal, reason: ClauseId) {
        cut.resolved.push(fact);
        for place in 0..self.clauses[reason].literals.len() {
            let other = !self.clauses[reason].literals[place];
            if other.atom() != fact.atom() {
                self.add_to_cut(cut, other);
            }
        }
    }

    fn has_entered_cut(&self, fact: Literal) -> bool {
        self.learner.last_conflict[fact.atom()] == self.learner.conflicts
    }

    fn add_to_cut(&mut self, cut: &mut Cut, fact: Literal) {
        if self.has_entered_cut(fact) {
            return;
        }
        self.learner.last_conflict[fact.atom()] = self.learner.conflicts;
        match self.depth(fact) {
            0 => cut.free.push(fact),
            depth if depth == cut.depth => cut.inner.push((self.boxes.position(fact.atom()), fact)),
            _ => cut.outer.push(fact),
        }
    }
}
