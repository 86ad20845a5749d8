//! Shortcuts in the equality chains of a contradiction.
//!
//! A chain may cross many boxes, each of which links two terms in its own way. Learning `a = c` for a
//! box's `a = b` and `b = c` serves all its ways at once. Without it their combinations are exponential.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::Analysis;
use crate::search::boxes::Reason;
use crate::search::clauses::Justification;
use crate::search::scores::{CHAIN_STRIDE, LONG_CHAIN, LONGEST_STRIDE};
use crate::search::table::{Edge, Explanation, Why, premises};
use crate::search::{Literal, Node};

impl Analysis<'_, '_> {
    /// The number of boxes that were open when an edge's equation became a fact.
    fn box_of(&self, edge: Edge) -> Option<usize> {
        let Why::Fact(fact) = edge.why else {
            return None;
        };
        (edge.from.min(edge.to) > Node::FALSE).then(|| self.boxes.level(fact.atom()))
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
            .flat_map(|&edge| premises(&self.graph.table, edge))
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
                && let Some(fact) = self.shortcut(first.from, end, &[first, second])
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

    /// Shortens the long chains that need no box. They are cut at the same nodes whichever part of them
    /// an explanation has, so the equation of each piece is proved once. `ends` are being explained.
    pub(super) fn abridge(
        &mut self,
        Explanation { mut edges }: Explanation,
        ends: &[(Node, Node)],
    ) -> Explanation {
        let mut stride = CHAIN_STRIDE;
        while edges.len() > LONG_CHAIN && stride <= LONGEST_STRIDE {
            // Only a node that two edges meet at, and that nothing compares, may go.
            let mut uses: FxHashMap<Node, u32> = FxHashMap::default();
            let compared = edges
                .iter()
                .flat_map(|&edge| premises(&self.graph.table, edge));
            let pairs = edges.iter().map(|edge| (edge.from, edge.to));
            for (a, b) in pairs.chain(compared).chain(ends.iter().copied()) {
                [a, b]
                    .into_iter()
                    .for_each(|node| *uses.entry(node).or_default() += 1);
            }
            let is_cut =
                |node: Node| (node.0.wrapping_mul(0x9E37_79B9) >> 16).is_multiple_of(stride);
            let box_free: Vec<bool> = edges.iter().map(|&edge| self.needs_no_box(edge)).collect();
            let tagged: Vec<(Edge, bool)> = std::mem::take(&mut edges)
                .into_iter()
                .zip(box_free)
                .collect();
            let joined = |&(a, first): &(Edge, bool), &(b, second): &(Edge, bool)| {
                first && second && a.to == b.from && uses[&a.to] == 2 && !is_cut(a.to)
            };
            for piece in tagged.chunk_by(joined) {
                let piece: Vec<Edge> = piece.iter().map(|&(edge, _)| edge).collect();
                let (from, to) = (piece[0].from, piece[piece.len() - 1].to);
                let whole = piece.len() > 1 && is_cut(from) && is_cut(to);
                match whole
                    .then(|| self.lasting_shortcut(from, to, &piece))
                    .flatten()
                {
                    Some(fact) => edges.push(Edge {
                        from,
                        to,
                        why: Why::Fact(fact),
                    }),
                    None => edges.extend(piece),
                }
            }
            stride *= CHAIN_STRIDE;
        }
        Explanation { edges }
    }

    fn needs_no_box(&self, edge: Edge) -> bool {
        match (edge.why, self.box_of(edge)) {
            (Why::Fact(fact), Some(depth)) => {
                depth == 0 || self.boxes.depth(fact.atom()) == Some(0)
            }
            _ => false,
        }
    }

    /// Makes `a = c` a fact that needs no box. If it is true for another reason, that may rest on what is
    /// being explained, and then it is not used.
    fn lasting_shortcut(&mut self, a: Node, c: Node, edges: &[Edge]) -> Option<Literal> {
        let fact = self.equation_between(a, c);
        if self.boxes.value(fact).is_none() {
            self.shortcut(a, c, edges)?;
            self.find_depth(fact.atom());
        }
        (self.boxes.value(fact) == Some(true) && self.boxes.depth(fact.atom()) == Some(0))
            .then_some(fact)
    }

    fn equation_between(&mut self, a: Node, c: Node) -> Literal {
        self.graph.intern_literal(
            self.graph
                .logic
                .equation(self.graph.term(a.min(c)), self.graph.term(a.max(c))),
        )
    }

    /// Makes `a = c` a fact, by the edges between them, unless it is false.
    fn shortcut(&mut self, a: Node, c: Node, edges: &[Edge]) -> Option<Literal> {
        let fact = self.equation_between(a, c);
        if self.boxes.value(fact).is_none() {
            let holds = Edge {
                from: fact.atom(),
                to: Node::TRUE,
                why: Why::Reflexive,
            };
            let explanation = Explanation {
                edges: [edges, &[holds]].concat(),
            };
            let literals = std::iter::once(fact)
                .chain(explanation.facts().map(|premise| !premise))
                .collect();
            let id = self
                .clauses
                .store(literals, Justification::Table(Some(fact), explanation));
            self.boxes.assign(fact, Reason::Clause(id));
            self.clauses.watch(id, self.boxes);
        }
        (self.boxes.value(fact) == Some(true)).then_some(fact)
    }
}
