//! Reads nested applications of an associative operator as a list of operands. The matcher and the AC
//! proof step both read them here, so they agree on the operands.

use smallvec::SmallVec;

use super::Graph;
use crate::search::{Node, scores};

pub(crate) type Operands = SmallVec<[Node; 8]>;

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

impl Graph<'_> {
    /// Reads an application of a binary operator as a nest.
    pub(crate) fn nest(&self, node: Node, depth: Depth) -> Nest {
        let mut nest = Nest::default();
        self.read_nest(
            node,
            depth,
            &mut smallvec::smallvec![self.table.root(node)],
            &mut nest,
        );
        self.budget
            .spend(scores::UPDATE_EFFORT * nest.readings.len() as u64);
        nest
    }

    /// Whether two nodes are nests of one associative operator with the same operands.
    pub(crate) fn is_regrouping(&self, a: Node, b: Node) -> bool {
        let traits = self.traits(a);
        let classes = |node, depth| {
            let mut roots: Operands = self
                .nest(node, depth)
                .operands
                .iter()
                .map(|&operand| self.table.root(operand))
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
        for &argument in self.table.arguments(node) {
            let root = self.table.root(argument);
            let reading = match depth {
                _ if nest.readings.len() > 2 * scores::NEST_SIZE => None,
                Depth::Written => Some(argument).filter(applies),
                Depth::Equal
                    if above.contains(&root) || nest.readings.len() > scores::NEST_SIZE =>
                {
                    None
                }
                Depth::Equal if self.table[root].labels & self.table.head(node).bit() == 0 => None,
                // The oldest that does not lead straight back, so that the choice is stable.
                Depth::Equal => {
                    let leads_back = |other: &Node| {
                        self.table.arguments(*other).iter().any(|&part| {
                            self.table.root(part) == root || above.contains(&self.table.root(part))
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
