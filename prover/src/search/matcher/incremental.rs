//! Incremental matching: which nodes to match again, after a node turns up or two classes merge.
//!
//! A new match has a new node or a newly merged class in it, so it is enough to climb from there, along
//! the pairs of symbols that some pattern has one under the other (de Moura and Bjørner, 2007).

use std::collections::VecDeque;

use crate::search::graph::Graph;
use crate::search::storage::{Backtrack, SideTable, Trail};
use crate::search::table::{Edge, Shape, Why};
use crate::search::{Node, scores};

#[derive(Clone, Copy, Default)]
struct Marks {
    scheduled: bool,
    has_equated_functions: bool,
    /// The number of the last climb that visited it.
    climb: u32,
}

/// The nodes that may have new matches.
#[derive(Default)]
pub(crate) struct Agenda {
    marks: SideTable<Node, Marks>,
    scheduled: VecDeque<Node>,
    /// Nodes with a part whose class has grown, from which the next climb starts.
    affected: Vec<Node>,
    climbs: u32,
    /// The roots whose classes have come to hold equated functions.
    trail: Trail<Node>,
}

impl Agenda {
    /// Has a node matched, if it is live.
    #[inline]
    pub(crate) fn schedule(&mut self, graph: &Graph, node: Node) {
        if graph.relevance.is_live(node)
            && !std::mem::replace(&mut self.marks[node].scheduled, true)
        {
            self.scheduled.push_back(node);
        }
    }

    pub(crate) fn is_scheduled(&self, node: Node) -> bool {
        self.marks[node].scheduled
    }

    /// The node that has waited longest.
    pub(crate) fn pop(&mut self) -> Option<Node> {
        let node = self.scheduled.pop_front()?;
        self.marks[node].scheduled = false;
        Some(node)
    }

    /// Whether a root's class holds functions that are equal other than by congruence.
    #[inline]
    pub(crate) fn has_equated_functions(&self, root: Node) -> bool {
        self.marks[root].has_equated_functions
    }

    /// Notes what a merge may affect, just before the table carries it out.
    pub(crate) fn note_merge(&mut self, graph: &Graph, edge: Edge) {
        let table = &graph.table;
        let (lost, kept) = (table.root(edge.from), table.root(edge.to));
        let equates_functions = self.has_equated_functions(lost)
            || matches!(edge.why, Why::Fact(_)) && graph.logic.as_fun(table[kept].ty).is_some();
        // A match that needs both classes passes through the lost one, unless it only wants a new symbol.
        self.affected.extend(&table[lost].parents);
        let labels = table[lost].labels;
        let gains = |parent: &&Node| {
            equates_functions || graph.index[table[**parent].symbol].is_above(labels)
        };
        self.affected
            .extend(table[kept].parents.iter().filter(gains));
        graph
            .budget
            .spend(scores::scan_effort(table[kept].parents.len()));
        if equates_functions
            && !std::mem::replace(&mut self.marks[kept].has_equated_functions, true)
        {
            self.trail.push(kept);
        }
        for member in table.class(lost) {
            if graph.index[table[member].symbol].is_equated() {
                self.schedule(graph, member);
            }
        }
    }

    /// Whether there has been a merge since the last climb.
    pub(crate) fn must_climb(&self) -> bool {
        !self.affected.is_empty()
    }

    /// Schedules the nodes that merges have affected, and those above that a pattern could reach them from.
    pub(crate) fn climb(&mut self, graph: &Graph) {
        let table = &graph.table;
        self.climbs += 1;
        while let Some(node) = self.affected.pop() {
            let is_visited =
                std::mem::replace(&mut self.marks[node].climb, self.climbs) == self.climbs;
            if is_visited || table[node].stand_in != node {
                continue;
            }
            self.schedule(graph, node);
            let (root, label) = (table.root(node), table[node].name.bit());
            let reaches = |parent: &&Node| {
                let entry = &table[**parent];
                graph.index[entry.symbol].is_above(label)
                    || matches!(entry.shape, Shape::App(function, _) if table.root(function) == root)
            };
            self.affected
                .extend(table[root].parents.iter().filter(reaches));
            graph
                .budget
                .spend(1 + scores::scan_effort(table[root].parents.len()));
        }
    }
}

impl Backtrack for Agenda {
    fn open_box(&mut self) {
        self.trail.open_box();
    }

    fn close_boxes(&mut self, depth: usize) -> usize {
        self.affected.clear();
        while self.pop().is_some() {}
        let roots = self.trail.close_boxes(depth);
        let count = roots.len();
        for root in roots {
            self.marks[root].has_equated_functions = false;
        }
        count
    }
}
