//! The rewrite table's terms of type `nat` or `int`, each placed at a node of the graph and an offset from it.
//!
//! Terms of one type whose places the graph shows to be equal are merged in the rewrite table.

use rustc_hash::FxHashMap;

use super::state::State;
use crate::logic::{ConstName, LemmaName, Term, Type};
use crate::search::{Node, Search};
use crate::steps::arithmetic::algebra::int::Int;
use crate::steps::arithmetic::decision::{operator_rules, products};
use crate::steps::arithmetic::proof::evidence::{Evidence, Reason};
use crate::steps::arithmetic::vocabulary::Shape;
use crate::steps::graph::{self, Edge};
use crate::steps::merges::Merges;

/// The value of a term: a node of the graph plus a constant.
pub(crate) type Place = (graph::Node, Int);

#[derive(Default)]
pub(crate) struct Terms {
    order: Vec<Node>,
    places: FxHashMap<Node, (Type, Place)>,
    /// The first term of each type at each place.
    representatives: FxHashMap<(Type, Place), Node>,
    /// For each node of the graph, the representatives at its offsets.
    at_node: Vec<Vec<Node>>,
    /// The terms that are an `if`, each after those inside it.
    if_terms: Vec<Node>,
}

impl Terms {
    pub(crate) fn all(&self) -> &[Node] {
        &self.order
    }

    pub(crate) fn if_terms(&self) -> &[Node] {
        &self.if_terms
    }

    pub(crate) fn place(&self, term: Node) -> Option<&Place> {
        self.places.get(&term).map(|(_, place)| place)
    }

    pub(crate) fn representative(&self, ty: Type, place: Place) -> Option<Node> {
        self.representatives.get(&(ty, place)).copied()
    }

    /// Records a term, and gives the first that was at its place.
    fn insert(&mut self, term: Node, ty: Type, place: Place) -> Node {
        let (index, place) = (place.0.index(), (ty, place));
        self.order.push(term);
        self.places.insert(term, place.clone());
        let representative = *self.representatives.entry(place).or_insert(term);
        if representative == term {
            self.at_node
                .resize_with(self.at_node.len().max(index + 1), Vec::new);
            self.at_node[index].push(term);
        }
        representative
    }

    /// Forgets all terms but the first `count`.
    pub(crate) fn undo(&mut self, count: usize) {
        for term in self.order.drain(count..).rev() {
            self.if_terms.pop_if(|last| *last == term);
            if let Some(place) = self.places.remove(&term)
                && self.representatives.get(&place) == Some(&term)
            {
                let (_, (at, _)) = place;
                self.at_node[at.index()].pop();
                self.representatives.remove(&place);
            }
        }
    }
}

impl State {
    /// Follows a number, and the operands of the arithmetic in it.
    pub(crate) fn add_term(&mut self, search: &mut Search, node: Node) {
        if self.terms.place(node).is_some() {
            return;
        }
        let (logic, vocabulary, term) = (search.logic(), self.solver.vocabulary, search.term(node));
        let (ty, shape) = (logic.type_of(term), vocabulary.shape(logic, term));
        let is_operation = match shape {
            Shape::Atom => !operator_rules::filed(search, term).is_empty(),
            _ => !matches!(shape, Shape::Numeral(_)),
        };
        if is_operation {
            for place in 0..search.arguments(node).len() {
                let operand = search.arguments(node)[place];
                if vocabulary.is_carrier(logic.type_of(search.term(operand))) {
                    self.add_term(search, operand);
                }
            }
        }
        search.watch(node);
        let form = self.solver.polynomials.read(logic, term);
        let at = self.solver.node(&form.part);
        let is_foldable = match shape {
            Shape::Sum(..) if matches!(form.part[..], [(_, Int::Small(1))]) => false,
            _ if ty == vocabulary.nat.ty => search.arguments(node).len() == 2,
            Shape::Product(..) | Shape::Power(..) | Shape::Atom => {
                matches!(*search.arguments(node), [.., first, _] if logic.type_of(search.term(first)) == ty)
            }
            _ => false,
        };
        match shape {
            Shape::Numeral(_) => self.constants.add_numeral(node),
            _ if is_operation && is_foldable => self.constants.add_operation(node),
            _ => {}
        }
        if let Some(root) = vocabulary.signed_root(logic, term) {
            products::bound_square(logic, &mut self.solver, root);
        }

        if logic.as_call::<3>(ConstName::If.name(), term).is_some() {
            self.terms.if_terms.push(node);
        }
        let representative = self.terms.insert(node, ty, (at, form.constant.clone()));
        if representative != node {
            self.identify(search, term, search.term(representative));
        } else if at == graph::Node::ZERO {
            self.identify(search, term, vocabulary.numeral(logic, ty, &form.constant));
        } else if let Some(weight) = self.solver.graph.value(at) {
            self.merge_along(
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
            let has_equal = |equality: &Edge| {
                self.terms
                    .representative(ty, (equality.to, &form.constant + &equality.weight.into()))
                    .is_some()
            };
            let equality = self.solver.graph.equalities_of(at).find(has_equal);
            if let Some(equality) = equality {
                self.merge_along(search, node, equality, &mut Merges::default());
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

    /// Merges the terms that the graph's new equalities make equal.
    pub(crate) fn merge_equal_terms(&mut self, search: &mut Search) {
        let mut merges = Merges::default();
        for equality in std::mem::take(&mut self.solver.graph.equalities) {
            let equality = if equality.from == graph::Node::ZERO {
                equality.reversed()
            } else {
                equality
            };
            for term in self
                .terms
                .at_node
                .get(equality.from.index())
                .cloned()
                .unwrap_or_default()
            {
                self.merge_along(search, term, equality, &mut merges);
            }
        }
    }

    /// Merges a term at one end of an equality with its equal at the other. At zero, that is a numeral.
    fn merge_along(
        &mut self,
        search: &mut Search,
        node: Node,
        equality: Edge,
        merges: &mut Merges,
    ) {
        let Some((_, offset)) = self.terms.place(node) else {
            return;
        };
        let (logic, place) = (
            search.logic(),
            (equality.to, offset + &equality.weight.into()),
        );
        let ty = logic.type_of(search.term(node));
        let other = match self.terms.representative(ty, place.clone()) {
            Some(other) if !merges.join(search, node, other) => return,
            Some(other) => search.term(other),
            None if equality.to == graph::Node::ZERO => {
                self.solver.vocabulary.numeral(logic, ty, &place.1)
            }
            None => return,
        };
        let evidence = self.equality_evidence(search, search.term(node), other, equality);
        self.propagate(search, logic.equation(search.term(node), other), evidence);
    }

    /// Evidence of `a = b`, which is what the equality says.
    fn equality_evidence(&self, search: &Search, a: Term, b: Term, equality: Edge) -> Evidence {
        let logic = search.logic();
        let halves = [(a, b, equality), (b, a, equality.reversed())].map(|(a, b, edge)| {
            self.solver.along(
                logic,
                self.solver.vocabulary.at_most(logic, a, b),
                edge,
                &Int::ONE,
            )
        });
        Reason::Lemma(LemmaName::LeAntisym, halves.into()).into()
    }
}
