//! What the rewrite table already knows of an instance, found without making any of its terms.
//!
//! An instance that is true already is shadowed. One that is false closes a box. The rest are scored
//! by how much they would add.

use super::matcher::Bindings;
use super::pattern::Pattern;
use super::rule::{Disjunct, Rule};
use super::table::Shape;
use super::{Node, Search};
use crate::logic::Subst;

/// What an instance would add.
#[derive(Clone, Copy, Default)]
pub(super) struct Novelty {
    /// Literals that are not known to be false.
    pub(super) open: u32,
    /// How many of those are conditions.
    pub(super) conditions: u32,
    /// Terms that are not in the table, formulas aside.
    pub(super) terms: u32,
}

impl Novelty {
    /// How many cases it would bring beyond the one that it is for.
    pub(super) fn splits(self) -> u32 {
        (self.open - self.conditions).saturating_sub(1)
    }
}

impl Search<'_> {
    /// The node that an instance of the pattern would be congruent to. Counts the subterms that have none.
    pub(super) fn instance_node(
        &self,
        pattern: &Pattern,
        bindings: &Bindings,
        missing: &mut u32,
    ) -> Option<Node> {
        let node = match pattern {
            Pattern::Var(index) => bindings.values[*index]?.node,
            Pattern::Rigid(rigid) => {
                let head = match rigid.generic {
                    true => self.logic.instantiate(
                        rigid.head,
                        &Subst {
                            types: bindings.types.clone(),
                            ..Subst::default()
                        },
                    ),
                    false => rigid.head,
                };
                let mut node = self
                    .table
                    .node_of(head)
                    .filter(|&node| self.table[node].present);
                for argument in &rigid.arguments {
                    let argument = self.instance_node(argument, bindings, missing);
                    node = node.zip(argument).and_then(|(function, argument)| {
                        self.table.find(Shape::App(function, argument))
                    });
                }
                node
            }
            Pattern::Flexible(parts) | Pattern::Equation(parts) => {
                let shape = if matches!(pattern, Pattern::Flexible(_)) {
                    Shape::App
                } else {
                    Shape::Equation
                };
                let [a, b] =
                    [&parts[0], &parts[1]].map(|part| self.instance_node(part, bindings, missing));
                a.zip(b).and_then(|(a, b)| self.table.find(shape(a, b)))
            }
            Pattern::Opaque(..) | Pattern::Arithmetic(_) => None,
        };
        *missing += u32::from(node.is_none());
        node
    }

    /// The value of an instance of a disjunct, and whether its terms are relevant already.
    pub(super) fn disjunct_value(
        &self,
        disjunct: &Disjunct,
        bindings: &Bindings,
        missing: &mut u32,
    ) -> Option<(bool, bool)> {
        let node = match &disjunct.pattern {
            Pattern::Equation(sides) => {
                let [left, right] =
                    [&sides[0], &sides[1]].map(|side| self.instance_node(side, bindings, missing));
                let (left, right) = left.zip(right)?;
                if self.equal(left, right) {
                    return Some((
                        disjunct.signed.positive,
                        self.is_relevant(left) && self.is_relevant(right),
                    ));
                }
                self.table.find(Shape::Equation(left, right))?
            }
            pattern => {
                let node = self.instance_node(pattern, bindings, missing);
                *missing = missing.saturating_sub(u32::from(node.is_none()));
                node?
            }
        };
        let root = self.root(node);
        (root <= Node::FALSE).then(|| {
            (
                (root == Node::TRUE) == disjunct.signed.positive,
                node <= Node::FALSE || self.is_relevant(node),
            )
        })
    }

    /// What an instance would add, or nothing if it is shadowed.
    pub(super) fn novelty(&self, rule: &Rule, bindings: &Bindings) -> Option<Novelty> {
        let mut novelty = Novelty::default();
        for disjunct in &rule.disjuncts {
            match self.disjunct_value(disjunct, bindings, &mut novelty.terms) {
                Some((false, _)) => {}
                Some((true, relevant)) if relevant || disjunct.is_condition => return None,
                _ => {
                    novelty.open += 1;
                    novelty.conditions += u32::from(disjunct.is_condition);
                }
            }
        }
        Some(novelty)
    }
}
