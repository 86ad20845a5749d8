//! Nests of an associative operator, and matching modulo associativity and commutativity.
//!
//! A match may regroup a nest. The instance then holds a new term, which the AC proof step shows equal
//! to the old one. Both read nests through [`Search::nest`], so they agree on the operands.

use smallvec::SmallVec;

use super::matcher::{Matcher, Value};
use super::pattern::Pattern;
use super::{Node, Search, scores};

type Operands = SmallVec<[Node; 8]>;

/// How far to look for the operands of a nest.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Depth {
    /// As the term is written.
    Written,
    /// Also through operands that are equal to nests.
    Equal,
}

/// A nest of one operator.
#[derive(Clone, Default)]
pub(crate) struct Nest {
    pub(crate) operands: Operands,
    /// For each argument on the way, in prefix order, the application that it was read as, if any.
    pub(crate) readings: SmallVec<[(Node, Option<Node>); 8]>,
}

impl Search<'_> {
    /// Whether some proof step interprets the head of the node.
    pub(crate) fn is_interpreted(&self, node: Node) -> bool {
        self.symbols[self.table[node].symbol].traits.interpreted
    }

    /// Reads an application of a binary operator as a nest.
    pub(crate) fn nest(&self, node: Node, depth: Depth) -> Nest {
        let mut nest = Nest::default();
        self.read_nest(
            node,
            depth,
            &mut smallvec::smallvec![self.root(node)],
            &mut nest,
        );
        self.spend(2 * nest.readings.len() as u64);
        nest
    }

    /// Whether two nodes are nests of one associative operator with the same operands.
    pub(super) fn is_regrouping(&self, a: Node, b: Node) -> bool {
        let traits = self.symbols[self.table[a].symbol].traits;
        let classes = |node, depth| {
            let mut roots: Operands = self
                .nest(node, depth)
                .operands
                .iter()
                .map(|&operand| self.root(operand))
                .collect();
            if traits.commutative {
                roots.sort();
            }
            roots
        };
        let alike = traits.associative
            && self.table[a].head == self.table[b].head
            && self.table[a].arity == 2;
        alike && (a == b || classes(a, Depth::Written) == classes(b, Depth::Written))
    }

    fn read_nest(&self, node: Node, depth: Depth, above: &mut Operands, nest: &mut Nest) {
        let head = self.table[node].head;
        let applies =
            |&other: &Node| self.table[other].head == head && self.table[other].arity == 2;
        for &argument in self.arguments(node) {
            let root = self.root(argument);
            let reading = match depth {
                _ if nest.readings.len() > 2 * scores::NEST_SIZE => None,
                Depth::Written => Some(argument).filter(applies),
                Depth::Equal
                    if above.contains(&root) || nest.readings.len() > scores::NEST_SIZE =>
                {
                    None
                }
                Depth::Equal if self.table[root].labels & self.head(node).bit() == 0 => None,
                // The oldest that does not lead straight back, so that the choice is stable.
                Depth::Equal => {
                    let leads_back = |other: &Node| {
                        self.arguments(*other).iter().any(|&part| {
                            self.root(part) == root || above.contains(&self.root(part))
                        })
                    };
                    self.table
                        .class(root)
                        .filter(applies)
                        .filter(|other| !leads_back(other))
                        .min()
                }
            };
            nest.readings.push((argument, reading));
            match reading {
                Some(inner) => {
                    above.push(root);
                    self.read_nest(inner, depth, above, nest);
                    above.pop();
                }
                None => nest.operands.push(argument),
            }
        }
    }
}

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
            [Depth::Written, Depth::Equal].map(|depth| self.search.nest(node, depth).operands);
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
        let (table, &Pattern::Var(index)) = (&self.search.table, pattern) else {
            return None;
        };
        let node = self.bindings.values[index]?.node?;
        (table[node].head == table[nest].head && table[node].arity == 2)
            .then(|| self.search.nest(node, Depth::Written).operands)
    }

    fn without(&self, operands: &[Node], removed: &[Node]) -> Option<Operands> {
        let mut rest = Operands::from(operands);
        for &node in removed {
            rest.remove(
                rest.iter()
                    .position(|&other| self.search.equal(other, node))?,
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
        let search = self.search;
        match (pattern, group) {
            (Pattern::Var(index), &[node]) => self.bind(
                *index,
                Value {
                    term: search.term(node),
                    node: Some(node),
                },
                then,
            ),
            (_, &[node]) => {
                self.goals.push((pattern, node));
                then(self);
                self.goals.pop();
            }
            (Pattern::Var(index), _) => {
                let (l, operator) = (search.logic, search.term(search.table[nest].head));
                let terms = group.iter().rev().map(|&node| search.term(node));
                let Some(term) = terms.reduce(|rest, operand| l.apps(operator, &[operand, rest]))
                else {
                    return;
                };
                let commutative = search.symbols[search.table[nest].symbol].traits.commutative;
                let regrouped = self.bound_nest(nest, pattern).is_some_and(|own| {
                    own.len() == group.len()
                        && if commutative {
                            self.without(group, &own).is_some()
                        } else {
                            own.iter().zip(group).all(|(&a, &b)| search.equal(a, b))
                        }
                });
                if regrouped {
                    then(self)
                } else {
                    self.bind(
                        *index,
                        Value {
                            term,
                            node: search.find(term),
                        },
                        then,
                    )
                }
            }
            _ => {}
        }
    }
}
