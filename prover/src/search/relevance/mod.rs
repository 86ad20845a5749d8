//! Which nodes the open boxes are about. Only those are matched, so the terms of a branch not taken
//! cost almost nothing.
//!
//! A node is *relevant* if a fact in use mentions it. It is *live*, and is matched, if it is relevant or
//! stands in for a congruent node that is.

#[cfg(test)]
mod tests;

use super::Node;
use super::index::Symbol;
use super::storage::{Backtrack, SideTable, Trail};

#[derive(Clone, Copy, Default)]
struct Marks {
    relevant: bool,
    live: bool,
    asserted: bool,
    expanded: bool,
    score: u32,
}

enum Undo {
    Relevant(Node),
    Live(Symbol, u32),
    Asserted(Node),
    Expanded(Node),
}

#[derive(Default)]
pub(crate) struct Relevance {
    marks: SideTable<Node, Marks>,
    /// The live nodes, by symbol and number of arguments, oldest first.
    live: SideTable<Symbol, Vec<Vec<Node>>>,
    /// Relevant formulas with a value, whose outermost connective has not been used yet.
    unexpanded: Vec<Node>,
    trail: Trail<Undo>,
}

impl Relevance {
    #[inline]
    pub(crate) fn is_relevant(&self, node: Node) -> bool {
        self.marks[node].relevant
    }

    #[inline]
    pub(crate) fn is_live(&self, node: Node) -> bool {
        self.marks[node].live
    }

    /// The score of the item that made a node live or relevant, or else present.
    #[inline]
    pub(crate) fn score(&self, node: Node) -> u32 {
        self.marks[node].score
    }

    #[inline]
    pub(crate) fn set_score(&mut self, node: Node, score: u32) {
        self.marks[node].score = score;
    }

    #[inline]
    pub(crate) fn live(&self, symbol: Symbol, arity: u32) -> &[Node] {
        self.live[symbol]
            .get(arity as usize)
            .map_or(&[], Vec::as_slice)
    }

    /// Marks a node as relevant. Says whether that is new, as do the other marking methods.
    #[inline]
    pub(crate) fn mark_relevant(&mut self, node: Node, score: u32) -> bool {
        let marks = &mut self.marks[node];
        if std::mem::replace(&mut marks.relevant, true) {
            return false;
        }
        if !marks.live {
            marks.score = score;
        }
        self.trail.push(Undo::Relevant(node));
        true
    }

    pub(crate) fn mark_live(&mut self, node: Node, symbol: Symbol, arity: u32, score: u32) -> bool {
        let marks = &mut self.marks[node];
        if std::mem::replace(&mut marks.live, true) {
            return false;
        }
        marks.score = score;
        let by_arity = &mut self.live[symbol];
        if by_arity.len() <= arity as usize {
            by_arity.resize_with(arity as usize + 1, Vec::new);
        }
        by_arity[arity as usize].push(node);
        self.trail.push(Undo::Live(symbol, arity));
        true
    }

    /// Records that the rewrite table and the proof steps have been given a formula's value.
    pub(crate) fn mark_asserted(&mut self, atom: Node) -> bool {
        let is_new = !std::mem::replace(&mut self.marks[atom].asserted, true);
        if is_new {
            self.trail.push(Undo::Asserted(atom));
        }
        is_new
    }

    /// Records that what follows from a formula's value and its outermost connective has been added.
    pub(crate) fn mark_expanded(&mut self, atom: Node) -> bool {
        let is_new = !std::mem::replace(&mut self.marks[atom].expanded, true);
        if is_new {
            self.trail.push(Undo::Expanded(atom));
        }
        is_new
    }

    /// Queues a formula that has a value for expansion, if it is relevant.
    #[inline]
    pub(crate) fn expand_later(&mut self, atom: Node) {
        if self.is_relevant(atom) {
            self.unexpanded.push(atom);
        }
    }

    pub(crate) fn next_to_expand(&mut self) -> Option<Node> {
        self.unexpanded.pop()
    }
}

impl Backtrack for Relevance {
    fn open_box(&mut self) {
        self.trail.open_box();
    }

    fn close_boxes(&mut self, depth: usize) -> usize {
        self.unexpanded.clear();
        let changes = self.trail.close_boxes(depth);
        let count = changes.len();
        for change in changes {
            match change {
                Undo::Relevant(node) => self.marks[node].relevant = false,
                Undo::Asserted(node) => self.marks[node].asserted = false,
                Undo::Expanded(node) => self.marks[node].expanded = false,
                Undo::Live(symbol, arity) => {
                    if let Some(node) = self.live[symbol][arity as usize].pop() {
                        self.marks[node].live = false;
                    }
                }
            }
        }
        count
    }
}
