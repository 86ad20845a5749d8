//! Follows the nests of one operator through a search, and finds those with the same operands.

use std::sync::Arc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::Laws;
use super::proof::equate;
use crate::logic::Result;
use crate::search::{Depth, Nest, Node, Search, StepState};

/// Regrouping a nest around one of its parts makes terms that nothing asked for, so it costs more than a case split.
const REGROUPING_COST: u32 = 8;

type Key = SmallVec<[Node; 8]>;

pub(super) struct Nests {
    laws: Arc<Laws>,
    /// The applications of the operator that are in the table.
    nodes: Vec<Node>,
    /// How many there were when each open box opened.
    boxes: Vec<usize>,
    /// The first `read` nodes, by the classes of their operands. A merge makes it stale.
    seen: FxHashMap<Key, (Node, Nest)>,
    read: usize,
    /// How many boxes were open when the step asked to be woken.
    waiting: Option<usize>,
    /// Whether the next quiet point is only the one that follows a waking.
    woken: bool,
}

impl Nests {
    pub(super) fn new(laws: Arc<Laws>) -> Self {
        Self {
            laws,
            nodes: Vec::new(),
            boxes: Vec::new(),
            seen: FxHashMap::default(),
            read: 0,
            waiting: None,
            woken: false,
        }
    }

    fn key(&self, search: &Search, nest: &Nest) -> Key {
        let mut key: Key = nest
            .operands
            .iter()
            .map(|&operand| search.watched(operand).unwrap_or(operand))
            .collect();
        if self.laws.commutativity.is_some() {
            key.sort();
        }
        key
    }

    fn forget(&mut self) {
        self.seen.clear();
        self.read = 0;
    }

    /// The operands of `whole` with `part` in place of its own, if they are a proper part of them.
    fn regrouped(&self, search: &Search, whole: &[Node], part: Node, own: &[Node]) -> Option<Key> {
        let mut rest = Key::from(whole);
        let mut place = 0;
        if self.laws.commutativity.is_some() {
            for &operand in own {
                rest.remove(
                    rest.iter()
                        .position(|&other| search.equal(other, operand))?,
                );
            }
        } else {
            place = whole
                .windows(own.len())
                .position(|window| window.iter().zip(own).all(|(&a, &b)| search.equal(a, b)))?;
            rest.drain(place..place + own.len());
        }
        rest.insert(place, part);
        (rest.len() > 1).then_some(rest)
    }
}

impl StepState for Nests {
    fn on_node(&mut self, search: &mut Search, node: Node) -> Result<()> {
        if let &[left, right] = search.arguments(node) {
            self.nodes.push(node);
            [node, left, right]
                .into_iter()
                .for_each(|node| search.watch(node));
        }
        Ok(())
    }

    fn on_merge(&mut self, _: &mut Search, _: Node, _: Node) -> Result<()> {
        self.forget();
        Ok(())
    }

    fn on_quiet(&mut self, search: &mut Search) -> Result<()> {
        let has_changed = !std::mem::take(&mut self.woken) || self.read < self.nodes.len();
        let mut equal = Vec::new();
        for &node in &self.nodes[self.read..] {
            for depth in [Depth::Written, Depth::Equal] {
                let nest = search.nest(node, depth);
                let (other, other_nest) = self
                    .seen
                    .entry(self.key(search, &nest))
                    .or_insert_with(|| (node, nest.clone()));
                if !search.equal(*other, node) {
                    equal.push([(node, nest), (*other, other_nest.clone())]);
                }
            }
        }

        self.read = self.nodes.len();
        for sides in equal {
            if !search.equal(sides[0].0, sides[1].0) {
                equate(&self.laws, search, &sides);
            }
        }
        if has_changed
            && self.waiting.is_none()
            && self.nodes.len() > 2
            && !search.is_interpreted(self.nodes[0])
        {
            self.waiting = Some(self.boxes.len());
            search.wake(0, REGROUPING_COST);
        }
        Ok(())
    }

    /// Where a nest equals something else and is part of a larger nest, makes the larger one with that
    /// part as one operand. Congruence and the rules can then use the equation.
    fn on_wake(&mut self, search: &mut Search, _: usize) -> Result<()> {
        (self.waiting, self.woken) = (None, true);
        let relevant = self
            .nodes
            .iter()
            .copied()
            .filter(|&node| search.is_relevant(node));
        let nests: Vec<(Node, Nest)> = relevant
            .map(|node| (node, search.nest(node, Depth::Written)))
            .collect();
        let mut terms = Vec::new();
        for (part, own) in &nests {
            let differs = |other: Node| {
                search.head(other) != search.head(*part)
                    || search.arguments(other).len() != 2
                    || self.key(search, &search.nest(other, Depth::Written))
                        != self.key(search, own)
            };
            // An equation with one of its own operands, as for a unit, would only make the nest grow.
            if own
                .operands
                .iter()
                .any(|&operand| search.equal(operand, *part))
                || !search.class(*part).any(differs)
            {
                continue;
            }
            search.spend(nests.len() as u64);
            let (logic, operator) = (search.logic(), search.logic().head(search.term(*part)));
            for operands in nests.iter().filter_map(|(_, whole)| {
                self.regrouped(search, &whole.operands, *part, &own.operands)
            }) {
                terms.extend(
                    operands
                        .iter()
                        .rev()
                        .map(|&node| search.term(node))
                        .reduce(|rest, operand| logic.apps(operator, &[operand, rest])),
                );
            }
        }
        for term in terms {
            search.add_term(term);
        }
        Ok(())
    }

    fn open_box(&mut self) {
        self.boxes.push(self.nodes.len());
    }

    fn close_boxes(&mut self, depth: usize) {
        self.nodes.truncate(self.boxes[depth]);
        self.boxes.truncate(depth);
        self.waiting = self.waiting.filter(|&asked| asked <= depth);
        self.forget();
    }
}
