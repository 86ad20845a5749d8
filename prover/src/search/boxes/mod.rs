//! The open boxes, and the facts that hold in them: a SAT solver's decision levels and assignment.
//!
//! A fact may be found deep inside boxes that it does not need. Once its *depth*, the number of boxes
//! that it does need, is known, it outlives the closing of the others.

#[cfg(test)]
mod tests;

use std::rc::Rc;

use super::clauses::ClauseId;
use super::step::Derived;
use super::storage::SideTable;
use super::{Literal, Node};

/// Why a literal is true.
#[derive(Clone, Default)]
pub(crate) enum Reason {
    /// It is the assumption of a box.
    #[default]
    Assumed,
    Clause(ClauseId),
    /// The rewrite table has it equal to its truth value.
    Table,
    Derived(Rc<Derived>),
}

/// How a formula got its value.
#[derive(Default)]
struct Assignment {
    reason: Reason,
    /// Its place among the facts.
    position: u32,
    /// How many boxes its value needs, once that has been worked out.
    depth: Option<u32>,
    /// The last value that it had.
    phase: Option<bool>,
}

#[derive(Default)]
pub(crate) struct Boxes {
    values: SideTable<Literal, Option<bool>>,
    assignments: SideTable<Node, Assignment>,
    /// The true literals, in the order in which they became so.
    facts: Vec<Literal>,
    /// How many of the facts have been propagated.
    propagated: usize,
    /// How many facts there were when each box opened.
    starts: Vec<usize>,
}

impl Boxes {
    /// How many boxes are open.
    pub(crate) fn count(&self) -> usize {
        self.starts.len()
    }

    pub(crate) fn facts(&self) -> &[Literal] {
        &self.facts
    }

    #[inline]
    pub(crate) fn value(&self, literal: Literal) -> Option<bool> {
        self.values[literal]
    }

    /// The true literal of a formula, if it has a value.
    #[inline]
    pub(crate) fn fact_of(&self, atom: Node) -> Option<Literal> {
        let value = self.value(Literal::new(atom, true))?;
        Some(Literal::new(atom, value))
    }

    /// Makes a literal that has no value true in the innermost box.
    pub(crate) fn assign(&mut self, literal: Literal, reason: Reason) {
        self.values[literal] = Some(true);
        self.values[!literal] = Some(false);
        let assignment = &mut self.assignments[literal.atom()];
        assignment.reason = reason;
        assignment.position = self.facts.len() as u32;
        assignment.depth = None;
        self.facts.push(literal);
    }

    /// The oldest fact that this has not given yet.
    pub(crate) fn next_to_propagate(&mut self) -> Option<Literal> {
        let fact = *self.facts.get(self.propagated)?;
        self.propagated += 1;
        Some(fact)
    }

    pub(crate) fn reason(&self, atom: Node) -> &Reason {
        &self.assignments[atom].reason
    }

    /// Replaces the reason of a fact by a clause that gives it.
    pub(crate) fn set_reason(&mut self, atom: Node, clause: ClauseId) {
        self.assignments[atom].reason = Reason::Clause(clause);
    }

    /// The place of a formula among the facts.
    #[inline]
    pub(crate) fn position(&self, atom: Node) -> u32 {
        self.assignments[atom].position
    }

    /// How many boxes were open when a formula got its value.
    pub(crate) fn level(&self, atom: Node) -> usize {
        let position = self.position(atom) as usize;
        self.starts.partition_point(|&start| start <= position)
    }

    /// How many boxes a formula's value needs, if that has been worked out.
    #[inline]
    pub(crate) fn depth(&self, atom: Node) -> Option<u32> {
        self.assignments[atom].depth
    }

    pub(crate) fn set_depth(&mut self, atom: Node, depth: u32) {
        self.assignments[atom].depth = Some(depth);
    }

    /// The literal of a clause to assume: one that was true before, or else the first, which in an
    /// implication sets out to prove the premise.
    pub(crate) fn choose_case(&self, clause: &[Literal]) -> Option<Literal> {
        let open = (clause.iter().copied()).filter(|&literal| self.value(literal).is_none());
        open.min_by_key(|literal| match self.assignments[literal.atom()].phase {
            Some(phase) if phase == literal.is_positive() => 0,
            None => 1,
            Some(_) => 2,
        })
    }

    /// Opens a box that assumes a literal which has no value.
    pub(crate) fn open(&mut self, assumption: Literal) {
        self.starts.push(self.facts.len());
        self.assign(assumption, Reason::Assumed);
        self.set_depth(assumption.atom(), self.count() as u32);
    }

    /// Closes all but the outermost `depth` boxes. A fact that is known to need no others stays, and is
    /// propagated again.
    pub(crate) fn close(&mut self, depth: usize) {
        let Some(start) = self.starts.drain(depth..).next() else {
            return;
        };
        let mut kept = start;
        for place in start..self.facts.len() {
            let fact = self.facts[place];
            let assignment = &mut self.assignments[fact.atom()];
            if (assignment.depth).is_some_and(|needed| needed as usize <= depth) {
                self.facts[kept] = fact;
                assignment.position = kept as u32;
                kept += 1;
            } else {
                assignment.phase = Some(fact.is_positive());
                self.values[fact] = None;
                self.values[!fact] = None;
            }
        }
        self.facts.truncate(kept);
        self.propagated = start;
    }
}
