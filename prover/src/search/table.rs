//! The rewrite table: congruence closure on curried applications, with a proof forest and an undo trail.
//!
//! Nodes last for the whole search, but only those that are *present* take part. `True` and `False`
//! are always the roots of their classes.

use rustc_hash::FxHashMap;

use super::symbols::Symbol;
use super::{Literal, Node};
use crate::logic::Term;

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(super) enum Shape {
    /// A constant, a variable, an abstraction or a connective with its operands.
    Leaf,
    App(Node, Node),
    /// An equation between terms that are not formulas. Congruence ignores its direction.
    Equation(Node, Node),
}

/// Why the two ends of an edge are equal.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(super) enum Why {
    /// The literal is the equation between them, or gives one of them its truth value.
    Fact(Literal),
    Congruence,
    /// They are equations whose sides are equal crosswise.
    Flipped,
    /// One is `True`, and the other an equation whose sides are equal.
    Reflexive,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Edge {
    pub(super) from: Node,
    pub(super) to: Node,
    pub(super) why: Why,
}

pub(super) struct Entry {
    pub(super) term: Term,
    pub(super) shape: Shape,
    /// The leaf at the head of the application.
    pub(super) head: Node,
    pub(super) symbol: Symbol,
    pub(super) arity: u32,
    arguments: u32,
    pub(super) present: bool,
    /// Whether the signature table holds it, and not a node congruent to it.
    in_table: bool,
    /// Itself, or a congruent node with the same symbol, which is matched in its place.
    pub(super) stand_in: Node,
    /// The members of a class form a ring.
    next: Node,
    pub(super) size: u32,
    /// For a root, a filter of the symbols of its class.
    pub(super) labels: u64,
    /// For a root, the nodes that have a member of its class as a part.
    pub(super) parents: Vec<Node>,
    pub(super) edge: Option<(Node, Why)>,
}

/// The roots of a node's parts. An equation has its top bit set.
type Signature = u64;

enum Undo {
    Present(Node),
    Signature(Signature),
    Displaced(Node),
    Edge(Node, Node),
    Union {
        kept: Node,
        lost: Node,
        parents: u32,
        labels: u64,
    },
}

#[derive(Default)]
pub(super) struct RewriteTable {
    entries: Vec<Entry>,
    /// Apart from the entries, because matching reads little else.
    roots: Vec<Node>,
    arguments: Vec<Node>,
    by_term: FxHashMap<Term, Node>,
    signatures: FxHashMap<Signature, Node>,
    pending: std::collections::VecDeque<Edge>,
    trail: Vec<Undo>,
    /// Nodes that have just got a stand-in.
    pub(super) shadowed: Vec<Node>,
}

impl std::ops::Index<Node> for RewriteTable {
    type Output = Entry;

    #[inline]
    fn index(&self, node: Node) -> &Entry {
        &self.entries[node.index()]
    }
}

impl RewriteTable {
    /// A new node, not yet present. `label` is its symbol's bit.
    pub(super) fn allocate(
        &mut self,
        term: Term,
        shape: Shape,
        symbol: Symbol,
        label: u64,
    ) -> Node {
        let node = Node(self.entries.len() as u32);
        let start = self.arguments.len();
        let mut head = node;
        match shape {
            Shape::Leaf => {}
            Shape::Equation(left, right) => self.arguments.extend([left, right]),
            Shape::App(function, argument) => {
                let Entry {
                    arguments, arity, ..
                } = self[function];
                self.arguments
                    .extend_from_within(arguments as usize..(arguments + arity) as usize);
                self.arguments.push(argument);
                head = self[function].head;
            }
        }
        self.entries.push(Entry {
            term,
            shape,
            head,
            symbol,
            arity: (self.arguments.len() - start) as u32,
            arguments: start as u32,
            present: false,
            in_table: true,
            stand_in: node,
            next: node,
            size: 1,
            labels: label,
            parents: Vec::new(),
            edge: None,
        });
        self.roots.push(node);
        self.by_term.insert(term, node);
        node
    }

    #[inline]
    pub(super) fn node_of(&self, term: Term) -> Option<Node> {
        self.by_term.get(&term).copied()
    }

    #[inline]
    pub(super) fn root(&self, node: Node) -> Node {
        self.roots[node.index()]
    }

    #[inline]
    pub(super) fn arguments(&self, node: Node) -> &[Node] {
        let entry = &self[node];
        &self.arguments[entry.arguments as usize..(entry.arguments + entry.arity) as usize]
    }

    /// The members of a node's class, starting with that node.
    #[inline]
    pub(super) fn class(&self, first: Node) -> impl Iterator<Item = Node> + '_ {
        std::iter::successors(Some(first), move |&node| {
            Some(self[node].next).filter(|&next| next != first)
        })
    }

    /// The node that is matched in place of this one.
    #[inline]
    pub(super) fn matched_as(&self, mut node: Node) -> Node {
        while self[node].stand_in != node {
            node = self[node].stand_in;
        }
        node
    }

    #[inline]
    fn signature(&self, shape: Shape) -> Option<Signature> {
        let pair = |a: Node, b: Node| u64::from(a.0) << 32 | u64::from(b.0);
        match shape {
            Shape::Leaf => None,
            Shape::App(function, argument) => Some(pair(self.root(function), self.root(argument))),
            Shape::Equation(left, right) => {
                let (left, right) = (self.root(left), self.root(right));
                Some(1 << 63 | pair(left.min(right), left.max(right)))
            }
        }
    }

    /// The present node that a node of this shape would be congruent to.
    #[inline]
    pub(super) fn find(&self, shape: Shape) -> Option<Node> {
        self.signatures.get(&self.signature(shape)?).copied()
    }

    /// Makes a node present. Its parts must be present already.
    pub(super) fn insert(&mut self, node: Node) {
        self.entries[node.index()].present = true;
        self.trail.push(Undo::Present(node));
        if let Shape::App(a, b) | Shape::Equation(a, b) = self[node].shape {
            for part in [a, b] {
                let root = self.root(part);
                self.entries[root.index()].parents.push(node);
            }
            self.enter(node);
        }
    }

    /// Files a node under its current signature. Older signatures stay: they name a node that is no
    /// longer a root, so nothing finds them until an undo makes them right again.
    fn enter(&mut self, node: Node) {
        let shape = self[node].shape;
        let Some(signature) = self.signature(shape) else {
            return;
        };
        let other = *self.signatures.entry(signature).or_insert(node);
        if other == node {
            self.trail.push(Undo::Signature(signature));
            if let Shape::Equation(left, right) = shape
                && self.root(left) == self.root(right)
            {
                self.equate(node, Node::TRUE, Why::Reflexive);
            }
            return;
        }
        let why = match (shape, self[other].shape) {
            (Shape::Equation(a, _), Shape::Equation(b, _)) if self.root(a) != self.root(b) => {
                Why::Flipped
            }
            _ => Why::Congruence,
        };
        self.equate(node, other, why);
        self.trail.push(Undo::Displaced(node));
        self.entries[node.index()].in_table = false;
        if self[node].symbol == self[other].symbol && self[node].arity == self[other].arity {
            self.entries[node.index()].stand_in = other;
            self.shadowed.push(node);
        }
    }

    /// Queues a merge of two present nodes.
    #[inline]
    pub(super) fn equate(&mut self, from: Node, to: Node, why: Why) {
        if self.root(from) != self.root(to) {
            self.pending.push_back(Edge { from, to, why });
        }
    }

    /// The next queued merge of different classes, pointing to the class that will be kept.
    pub(super) fn next_merge(&mut self) -> Option<Edge> {
        while let Some(edge) = self.pending.pop_front() {
            let weight = |node| {
                let root = self.root(node);
                (
                    root <= Node::FALSE,
                    self[root].size as usize + self[root].parents.len(),
                )
            };
            if self.root(edge.from) != self.root(edge.to) {
                let turn = weight(edge.from) > weight(edge.to);
                return Some(if turn {
                    Edge {
                        from: edge.to,
                        to: edge.from,
                        why: edge.why,
                    }
                } else {
                    edge
                });
            }
        }
        None
    }

    /// Adds the edge to the proof forest, and nothing else. Explaining `True = False` needs no more.
    pub(super) fn link(&mut self, edge: Edge) {
        let (mut node, mut outgoing) = (edge.from, (edge.to, edge.why));
        while let Some((next, why)) = self.entries[node.index()].edge.replace(outgoing) {
            (node, outgoing) = (next, (node, why));
        }
        self.trail.push(Undo::Edge(edge.from, edge.to));
    }

    /// Merges the class of `edge.from` into that of `edge.to`, and queues the congruences that follow.
    pub(super) fn union(&mut self, edge: Edge) {
        let (lost, kept) = (self.root(edge.from), self.root(edge.to));
        self.link(edge);
        let undo = Undo::Union {
            kept,
            lost,
            parents: self[kept].parents.len() as u32,
            labels: self[kept].labels,
        };
        self.trail.push(undo);
        self.set_root(lost, kept);
        self.splice(kept, lost);
        self.entries[kept.index()].size += self[lost].size;
        self.entries[kept.index()].labels |= self[lost].labels;
        for place in 0..self[lost].parents.len() {
            let parent = self[lost].parents[place];
            // A parent with both parts in the lost class is listed twice.
            if self[parent].in_table && self.find(self[parent].shape) != Some(parent) {
                self.enter(parent);
            }
            if self[parent].stand_in == parent {
                self.entries[kept.index()].parents.push(parent);
            }
        }
    }

    fn set_root(&mut self, ring: Node, root: Node) {
        let mut member = ring;
        loop {
            self.roots[member.index()] = root;
            member = self[member].next;
            if member == ring {
                return;
            }
        }
    }

    /// Joins two rings, or parts them again.
    fn splice(&mut self, a: Node, b: Node) {
        let after_a = self[a].next;
        self.entries[a.index()].next =
            std::mem::replace(&mut self.entries[b.index()].next, after_a);
    }

    /// A point that [`Self::undo`] can return to.
    pub(super) fn mark(&self) -> usize {
        self.trail.len()
    }

    pub(super) fn undo(&mut self, mark: usize) {
        self.pending.clear();
        self.shadowed.clear();
        while self.trail.len() > mark {
            match self.trail.pop() {
                Some(Undo::Present(node)) => {
                    self.entries[node.index()].present = false;
                    if let Shape::App(a, b) | Shape::Equation(a, b) = self[node].shape {
                        for root in [self.root(a), self.root(b)] {
                            self.entries[root.index()].parents.pop();
                        }
                    }
                }
                Some(Undo::Signature(signature)) => drop(self.signatures.remove(&signature)),
                Some(Undo::Displaced(node)) => {
                    let entry = &mut self.entries[node.index()];
                    (entry.in_table, entry.stand_in) = (true, node);
                }
                Some(Undo::Edge(a, b)) => {
                    // Later merges may have turned the edge round.
                    let source = if self[a].edge.is_some_and(|(to, _)| to == b) {
                        a
                    } else {
                        b
                    };
                    self.entries[source.index()].edge = None;
                }
                Some(Undo::Union {
                    kept,
                    lost,
                    parents,
                    labels,
                }) => {
                    self.splice(kept, lost);
                    self.set_root(lost, lost);
                    let size = self[lost].size;
                    let entry = &mut self.entries[kept.index()];
                    entry.size -= size;
                    entry.labels = labels;
                    entry.parents.truncate(parents as usize);
                }
                None => {}
            }
        }
    }
}
