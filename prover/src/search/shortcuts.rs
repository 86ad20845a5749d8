//! Shortcuts in the equality chains of a contradiction.
//!
//! A chain may cross many boxes, each of which links two terms in its own way. Learning `a = c` for a
//! box's `a = b` and `b = c` serves all its ways at once. Without it their combinations are exponential.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::clauses::{Justification, Reason};
use super::explain::{Explanation, premises};
use super::table::{Edge, Why};
use super::{Literal, Node, Search};

impl Search<'_> {
    /// The number of boxes that were open when an edge's equation became a fact.
    fn box_of(&self, edge: Edge) -> Option<usize> {
        let Why::Fact(fact) = edge.why else {
            return None;
        };
        let position = self.nodes[fact.atom().index()].position as usize;
        (edge.from.min(edge.to) > Node::FALSE)
            .then(|| self.boxes.partition_point(|open| open.facts <= position))
    }

    /// Replaces each two adjacent equations of one box by the equation between their ends.
    pub(super) fn take_shortcuts(&mut self, explanation: Explanation) -> Explanation {
        let mut edges: Vec<Option<Edge>> = explanation.edges.iter().copied().map(Some).collect();
        let mut incident: FxHashMap<Node, SmallVec<[usize; 2]>> = FxHashMap::default();
        for (index, edge) in explanation.edges.iter().enumerate() {
            [edge.from, edge.to]
                .into_iter()
                .for_each(|end| incident.entry(end).or_default().push(index));
        }
        // A node that some congruence compares has to stay.
        for (a, b) in explanation
            .edges
            .iter()
            .flat_map(|&edge| premises(&self.table, edge))
        {
            incident.remove(&a);
            incident.remove(&b);
        }
        for index in 0..edges.len() {
            while let Some(first) = edges[index]
                && let Some(&[one, other]) = incident.get(&first.to).map(|list| &list[..])
                && let next = one + other - index
                && let Some(second) = edges[next]
                && self
                    .box_of(first)
                    .is_some_and(|depth| depth > 0 && self.box_of(second) == Some(depth))
                && let end = if second.from == first.to {
                    second.to
                } else {
                    second.from
                }
                && let Some(fact) = self.shortcut(first.from, end, [first, second])
            {
                (edges[index], edges[next]) = (
                    Some(Edge {
                        from: first.from,
                        to: end,
                        why: Why::Fact(fact),
                    }),
                    None,
                );
                incident
                    .get_mut(&end)
                    .into_iter()
                    .flatten()
                    .filter(|place| **place == next)
                    .for_each(|place| *place = index);
            }
        }
        Explanation {
            edges: edges.into_iter().flatten().collect(),
        }
    }

    /// Makes `a = c` a fact, by the two edges between them, unless it is false.
    fn shortcut(&mut self, a: Node, c: Node, [first, second]: [Edge; 2]) -> Option<Literal> {
        let fact = self.intern_literal(
            self.logic
                .equation(self.term(a.min(c)), self.term(a.max(c))),
        );
        if self.value(fact).is_none() {
            let holds = Edge {
                from: fact.atom(),
                to: Node::TRUE,
                why: Why::Reflexive,
            };
            let explanation = Explanation {
                edges: vec![first, second, holds],
            };
            let literals = std::iter::once(fact)
                .chain(explanation.facts().map(|premise| !premise))
                .collect();
            let id = self.store_clause(literals, Justification::Table(Some(fact), explanation));
            self.assign(fact, Reason::Clause(id));
            self.watch_clause(id);
        }
        (self.value(fact) == Some(true)).then_some(fact)
    }
}
