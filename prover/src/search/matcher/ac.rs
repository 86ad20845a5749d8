//! Matching modulo associativity and commutativity.
//!
//! A match may regroup a nest. The instance then holds a new term, which the AC proof step shows equal
//! to the old one.

use smallvec::SmallVec;

use super::{Matcher, Value};
use crate::search::graph::{Depth, Operands};
use crate::search::rules::Pattern;
use crate::search::{Node, scores};

/// How much of a nest a pattern has to match.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Extent {
    Whole,
    /// Any part will do, as for the left side of a rewrite rule.
    Part,
}

/// The nest being matched.
#[derive(Clone, Copy)]
struct Target {
    node: Node,
    commutative: bool,
    /// Whether operands may be left over at the end.
    open: bool,
}

impl<'s> Matcher<'s, '_> {
    /// Matches the operands of a pattern against those of a node, regrouped.
    pub(super) fn match_nest(
        &mut self,
        patterns: &'s [Pattern],
        commutative: bool,
        node: Node,
        extent: Extent,
    ) {
        // Distinct free variables would match in every way, and the plain match says as much as any.
        let is_free = |(place, pattern): (usize, &Pattern)| {
            let repeats = |index| {
                patterns[..place]
                    .iter()
                    .any(|other| matches!(other, Pattern::Var(other) if *other == index))
            };
            matches!(pattern, Pattern::Var(index) if self.bindings.values[*index].is_none() && !repeats(*index))
        };
        if patterns.iter().enumerate().all(is_free) {
            return;
        }
        let mut order: SmallVec<[&Pattern; 4]> = patterns.iter().collect();
        if commutative {
            order.sort_by_key(|pattern| match pattern {
                Pattern::Var(index) => 1 + u8::from(self.bindings.values[*index].is_none()),
                _ => 0,
            });
        }
        let [written, equal] =
            [Depth::Written, Depth::Equal].map(|depth| self.graph.nest(node, depth).operands);
        for operands in [
            Some(&written),
            Some(&equal).filter(|&equal| *equal != written),
        ]
        .into_iter()
        .flatten()
        {
            // A variable at either end takes what would be left over there.
            let is_open = |end: Option<&&Pattern>| {
                extent == Extent::Part && !matches!(end, Some(Pattern::Var(_)))
            };
            let target = Target {
                node,
                commutative,
                open: is_open(order.last()),
            };
            let starts = if !commutative && is_open(order.first()) {
                operands.len()
            } else {
                1
            };
            for start in (0..starts).filter(|_| operands.len() <= scores::NEST_SIZE) {
                self.distribute(target, &order, &operands[start..]);
            }
        }
    }

    /// Gives the first pattern some of the operands, and the other patterns the rest.
    fn distribute(&mut self, target: Target, patterns: &[&'s Pattern], operands: &[Node]) {
        if self.effort > scores::MATCH_EFFORT {
            return;
        }
        self.effort += 1;
        let Some((&pattern, later)) = patterns.split_first() else {
            if operands.is_empty() || target.open {
                self.solve();
            }
            return;
        };
        let Some(most) = operands
            .len()
            .checked_sub(later.len())
            .filter(|&most| most > 0)
        else {
            return;
        };
        let takes_all = later.is_empty() && !target.open;
        if !target.commutative || takes_all {
            for count in if takes_all { most } else { 1 }..=most {
                self.take(target.node, pattern, &operands[..count], |matcher| {
                    matcher.distribute(target, later, &operands[count..])
                });
            }
            return;
        }
        for place in 0..operands.len() {
            let mut rest = Operands::from(operands);
            let chosen = rest.remove(place);
            self.take(target.node, pattern, &[chosen], |matcher| {
                matcher.distribute(target, later, &rest)
            });
        }
        if let Some(rest) = self
            .bound_nest(target.node, pattern)
            .and_then(|own| self.without(operands, &own))
        {
            self.distribute(target, later, &rest);
        }
    }

    /// The operands of a variable's value, if that is itself a nest of the operator.
    fn bound_nest(&self, nest: Node, pattern: &Pattern) -> Option<Operands> {
        let (table, &Pattern::Var(index)) = (&self.graph.table, pattern) else {
            return None;
        };
        let node = self.bindings.values[index]?.node?;
        (table[node].head == table[nest].head && table[node].arity == 2)
            .then(|| self.graph.nest(node, Depth::Written).operands)
    }

    fn without(&self, operands: &[Node], removed: &[Node]) -> Option<Operands> {
        let mut rest = Operands::from(operands);
        for &node in removed {
            rest.remove(
                rest.iter()
                    .position(|&other| self.graph.table.equal(other, node))?,
            );
        }
        Some(rest)
    }

    /// Matches a pattern against a group of operands, and goes on. Only a variable takes more than one.
    fn take(
        &mut self,
        nest: Node,
        pattern: &'s Pattern,
        group: &[Node],
        then: impl FnOnce(&mut Self),
    ) {
        let graph = self.graph;
        match (pattern, group) {
            (Pattern::Var(index), &[node]) => self.bind(*index, Value::of(graph, node), then),
            (_, &[node]) => {
                self.goals.push((pattern, node));
                then(self);
                self.goals.pop();
            }
            (Pattern::Var(index), _) => {
                let (l, operator) = (graph.logic, graph.term(graph.table[nest].head));
                let terms = group.iter().rev().map(|&node| graph.term(node));
                let Some(term) = terms.reduce(|rest, operand| l.apps(operator, &[operand, rest]))
                else {
                    return;
                };
                let commutative = graph.traits(nest).commutative;
                let regrouped = self.bound_nest(nest, pattern).is_some_and(|own| {
                    own.len() == group.len()
                        && if commutative {
                            self.without(group, &own).is_some()
                        } else {
                            own.iter()
                                .zip(group)
                                .all(|(&a, &b)| graph.table.equal(a, b))
                        }
                });
                if regrouped {
                    then(self)
                } else {
                    self.bind(
                        *index,
                        Value {
                            term,
                            node: graph.find(term),
                        },
                        then,
                    )
                }
            }
            _ => {}
        }
    }
}
