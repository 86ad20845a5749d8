//! The rewrite table's terms of type `nat`, each placed at a node of the graph and an offset from it.
//!
//! Terms whose places the graph shows to be equal are merged in the rewrite table.

use rustc_hash::FxHashMap;

use super::evidence::{Evidence, Reason};
use super::int::Int;
use super::rules;
use super::state::State;
use super::vocabulary::{Shape, numeral};
use crate::logic::{Term, name};
use crate::search::{Node, Search};
use crate::steps::graph::{self, Edge};
use crate::steps::merges::Merges;

/// The value of a term: a node of the graph plus a constant.
pub(super) type Place = (graph::Node, Int);

#[derive(Default)]
pub(super) struct Terms {
    order: Vec<Node>,
    places: FxHashMap<Node, Place>,
    /// The first term at each place.
    residents: FxHashMap<Place, Node>,
    /// For each node of the graph, the residents at its offsets.
    at_node: Vec<Vec<Node>>,
}

impl Terms {
    pub(super) fn all(&self) -> &[Node] {
        &self.order
    }

    pub(super) fn place(&self, term: Node) -> Option<&Place> {
        self.places.get(&term)
    }

    pub(super) fn resident(&self, place: &Place) -> Option<Node> {
        self.residents.get(place).copied()
    }

    /// Records a term, and gives the first that was at its place.
    fn insert(&mut self, term: Node, place: Place) -> Node {
        let index = place.0.index();
        self.order.push(term);
        self.places.insert(term, place.clone());
        let resident = *self.residents.entry(place).or_insert(term);
        if resident == term {
            self.at_node
                .resize_with(self.at_node.len().max(index + 1), Vec::new);
            self.at_node[index].push(term);
        }
        resident
    }

    /// Forgets all terms but the first `count`.
    pub(super) fn undo(&mut self, count: usize) {
        for term in self.order.drain(count..).rev() {
            if let Some(place) = self.places.remove(&term)
                && self.residents.get(&place) == Some(&term)
            {
                self.at_node[place.0.index()].pop();
                self.residents.remove(&place);
            }
        }
    }
}

impl State {
    /// Follows a term of type `nat`, and the operands of the arithmetic in it.
    pub(super) fn add_term(&mut self, search: &mut Search, node: Node) {
        if self.terms.place(node).is_some() {
            return;
        }
        let (logic, nat, term) = (search.logic(), self.solver.nat, search.term(node));
        let shape = nat.shape(logic, term);
        let is_operation = match shape {
            Shape::Atom => !rules::filed(search, term).is_empty(),
            _ => !matches!(shape, Shape::Numeral(_)),
        };
        if is_operation {
            for place in 0..search.arguments(node).len() {
                let operand = search.arguments(node)[place];
                if logic.type_of(search.term(operand)) == nat.ty {
                    self.add_term(search, operand);
                }
            }
        }
        search.watch(node);
        let form = self.solver.polynomials.read(logic, term);
        let at = self.solver.node(&form.part);
        let is_offset =
            matches!(form.part[..], [(_, Int::Small(1))]) && matches!(shape, Shape::Sum(..));
        match shape {
            Shape::Numeral(_) => self.constants.add_numeral(node),
            _ if is_operation && !is_offset && search.arguments(node).len() == 2 => {
                self.constants.add_operation(node)
            }
            _ => {}
        }

        let resident = self.terms.insert(node, (at, form.constant.clone()));
        if resident != node {
            self.identify(search, term, search.term(resident));
        } else if at == graph::Node::ZERO {
            self.identify(search, term, numeral(logic, &form.constant));
        } else if let Some(weight) = self.solver.graph.value(at) {
            self.follow_tie(
                search,
                node,
                Edge {
                    from: at,
                    to: graph::Node::ZERO,
                    weight,
                },
                &mut Merges::default(),
            );
        } else {
            // The terms at the other ends are equal already, so one of them is enough.
            let has_equal = |tie: &Edge| {
                self.terms
                    .resident(&(tie.to, &form.constant + &tie.weight.into()))
                    .is_some()
            };
            let tie = self.solver.graph.tied_to(at).find(has_equal);
            if let Some(tie) = tie {
                self.follow_tie(search, node, tie, &mut Merges::default());
            }
        }
    }

    fn identify(&mut self, search: &mut Search, a: Term, b: Term) {
        if a != b {
            self.propagate(
                search,
                search.logic().equation(a, b),
                Reason::Identity(a, b).into(),
            );
        }
    }

    /// Merges the terms that the graph's new ties make equal.
    pub(super) fn follow_ties(&mut self, search: &mut Search) {
        let mut merges = Merges::default();
        for tie in std::mem::take(&mut self.solver.graph.ties) {
            let tie = if tie.from == graph::Node::ZERO {
                tie.reversed()
            } else {
                tie
            };
            for term in self
                .terms
                .at_node
                .get(tie.from.index())
                .cloned()
                .unwrap_or_default()
            {
                self.follow_tie(search, term, tie, &mut merges);
            }
        }
    }

    /// Merges a term at one end of a tie with its equal at the other. At zero, that is a numeral.
    fn follow_tie(&mut self, search: &mut Search, node: Node, tie: Edge, merges: &mut Merges) {
        let Some((_, offset)) = self.terms.place(node) else {
            return;
        };
        let (logic, place) = (search.logic(), (tie.to, offset + &tie.weight.into()));
        let other = match self.terms.resident(&place) {
            Some(other) if !merges.join(search, node, other) => return,
            Some(other) => search.term(other),
            None if tie.to == graph::Node::ZERO => numeral(logic, &place.1),
            None => return,
        };
        let evidence = self.tied(search, search.term(node), other, tie);
        self.propagate(search, logic.equation(search.term(node), other), evidence);
    }

    /// Evidence of `a = b`, which is what the tie says.
    fn tied(&self, search: &Search, a: Term, b: Term, tie: Edge) -> Evidence {
        let logic = search.logic();
        let halves = [(a, b, tie), (b, a, tie.reversed())].map(|(a, b, edge)| {
            self.solver
                .along(logic, self.solver.nat.at_most(logic, a, b), edge, &Int::ONE)
        });
        Reason::Lemma(name!("HOL.Arith.le_antisym"), halves.into()).into()
    }
}
