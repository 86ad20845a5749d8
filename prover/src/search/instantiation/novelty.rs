//! What the rewrite table already knows of an instance, found without making any of its terms.
//!
//! An instance that is true already is shadowed. One that is false closes a box. The rest are scored
//! by how much they would add.

use crate::search::Node;
use crate::search::graph::Graph;
use crate::search::matcher::Bindings;
use crate::search::rules::{CompiledRule, Disjunct, Pattern};
use crate::search::table::Shape;

/// What an instance would add.
#[derive(Clone, Copy, Default)]
pub(crate) struct Novelty {
    /// Literals that are not known to be false.
    pub(crate) open: u32,
    /// How many of those are conditions.
    pub(crate) conditions: u32,
    /// Terms that are not in the table, formulas aside.
    pub(crate) terms: u32,
}

impl Novelty {
    /// What an instance would add, or nothing if it is shadowed.
    pub(super) fn of(graph: &Graph, rule: &CompiledRule, bindings: &Bindings) -> Option<Self> {
        let mut novelty = Self::default();
        for disjunct in &rule.disjuncts {
            match disjunct_value(graph, disjunct, bindings, &mut novelty.terms) {
                Some(known) if !known.value => {}
                Some(known) if known.is_relevant || disjunct.is_condition => return None,
                _ => {
                    novelty.open += 1;
                    novelty.conditions += u32::from(disjunct.is_condition);
                }
            }
        }
        Some(novelty)
    }

    /// How many cases it would bring beyond the one that it is for.
    pub(crate) fn splits(self) -> u32 {
        (self.open - self.conditions).saturating_sub(1)
    }
}

/// A literal's value in the rewrite table.
#[derive(Clone, Copy)]
pub(crate) struct Known {
    pub(super) value: bool,
    /// Whether its terms are matched already. If not, adding even a true literal brings something.
    pub(super) is_relevant: bool,
}

/// The value of an instance of a disjunct. Counts its terms that are not in the table.
pub(crate) fn disjunct_value(
    graph: &Graph,
    disjunct: &Disjunct,
    bindings: &Bindings,
    missing: &mut u32,
) -> Option<Known> {
    let node = if let Pattern::Equation(sides) = &disjunct.pattern {
        let left = bindings.node_of(graph, &sides[0], missing);
        let right = bindings.node_of(graph, &sides[1], missing);
        let (left, right) = left.zip(right)?;
        if graph.table.equal(left, right) {
            return Some(Known {
                value: disjunct.signed.positive,
                is_relevant: graph.is_matched(left) && graph.is_matched(right),
            });
        }
        graph.table.find(Shape::Equation(left, right))?
    } else {
        let node = bindings.node_of(graph, &disjunct.pattern, missing);
        // The formula itself does not count.
        *missing = missing.saturating_sub(u32::from(node.is_none()));
        node?
    };
    let root = graph.table.root(node);
    (root <= Node::FALSE).then(|| Known {
        value: (root == Node::TRUE) == disjunct.signed.positive,
        is_relevant: node <= Node::FALSE || graph.is_matched(node),
    })
}
