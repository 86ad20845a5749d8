//! The rewrite table: congruence closure on curried applications, with a proof forest and an undo trail.
//!
//! Nodes last for the whole search, but only those that are *present* take part. `True` and `False`
//! are always the roots of their classes.

mod explain;
#[cfg(test)]
mod tests;

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

pub(crate) use explain::{Explanation, premises};

use super::index::Symbol;
use super::storage::Trail;
use super::{Literal, Node};
use crate::logic::{Name, Term, Type};

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) enum Shape {
    /// A constant, a variable, an abstraction or a connective with its operands.
    Leaf,
    App(Node, Node),
    /// An equation between terms that are not formulas. Congruence ignores its direction.
    Equation(Node, Node),
}

/// Why the two ends of an edge are equal.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) enum Why {
    /// The literal is the equation between them, or gives one of them its truth value.
    Fact(Literal),
    Congruence,
    /// They are equations whose sides are equal crosswise.
    Flipped,
    /// One is `True`, and the other an equation whose sides are equal.
    Reflexive,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Edge {
    pub(crate) from: Node,
    pub(crate) to: Node,
    pub(crate) why: Why,
}

/// What is fixed about a node when it is made. [`Entry`] explains the fields.
pub(crate) struct Description {
    pub(crate) term: Term,
    pub(crate) ty: Type,
    pub(crate) shape: Shape,
    pub(crate) name: Name,
    pub(crate) symbol: Symbol,
    pub(crate) followed_as: Option<Symbol>,
    pub(crate) operands: Box<[Literal]>,
}

/// A node, as the other parts may read it. Only the table writes to it.
pub(crate) struct Entry {
    pub(crate) term: Term,
    pub(crate) ty: Type,
    pub(crate) shape: Shape,
    /// The leaf at the head of the application.
    pub(crate) head: Node,
    /// The name of the head, and its entry in the rule index.
    pub(crate) name: Name,
    pub(crate) symbol: Symbol,
    /// The symbol whose proof steps hear of it.
    pub(crate) followed_as: Option<Symbol>,
    /// For a connective, the literals that it joins.
    pub(crate) operands: Box<[Literal]>,
    pub(crate) arity: u32,
    /// Where its arguments start in the table's list of them.
    arguments: u32,
    pub(crate) present: bool,
    /// Whether the signature table holds it, and not a node congruent to it.
    in_table: bool,
    /// Itself, or a congruent node with the same symbol, which is matched in its place.
    pub(crate) stand_in: Node,
    /// The members of a class form a ring.
    next: Node,
    /// For a root, the number of members.
    pub(crate) size: u32,
    /// For a root, a Bloom filter of the symbols of its class.
    pub(crate) labels: u64,
    /// For a root, the nodes that have a member of its class as a part.
    pub(crate) parents: Vec<Node>,
    /// Its edge in the proof forest.
    edge: Option<(Node, Why)>,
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
pub(crate) struct RewriteTable {
    entries: Vec<Entry>,
    /// Apart from the entries, because matching reads little else.
    roots: Vec<Node>,
    arguments: Vec<Node>,
    by_term: FxHashMap<Term, Node>,
    signatures: FxHashMap<Signature, Node>,
    pending: VecDeque<Edge>,
    trail: Trail<Undo>,
    /// Nodes that have just got a stand-in.
    replaced: Vec<Node>,
}

impl std::ops::Index<Node> for RewriteTable {
    type Output = Entry;

    #[inline]
    fn index(&self, node: Node) -> &Entry {
        &self.entries[node.index()]
    }
}

impl RewriteTable {
    /// A new node, not yet present.
    pub(crate) fn allocate(&mut self, new: Description) -> Node {
        let (term, shape) = (new.term, new.shape);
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
            ty: new.ty,
            head,
            name: new.name,
            symbol: new.symbol,
            followed_as: new.followed_as,
            operands: new.operands,
            arity: (self.arguments.len() - start) as u32,
            arguments: start as u32,
            present: false,
            in_table: true,
            stand_in: node,
            next: node,
            size: 1,
            labels: new.name.bit(),
            parents: Vec::new(),
            edge: None,
        });
        self.roots.push(node);
        self.by_term.insert(term, node);
        node
    }

    #[inline]
    pub(crate) fn node_of(&self, term: Term) -> Option<Node> {
        self.by_term.get(&term).copied()
    }

    #[inline]
    pub(crate) fn root(&self, node: Node) -> Node {
        self.roots[node.index()]
    }

    #[inline]
    pub(crate) fn equal(&self, a: Node, b: Node) -> bool {
        self.root(a) == self.root(b)
    }

    #[inline]
    pub(crate) fn head(&self, node: Node) -> Name {
        self[node].name
    }

    /// The nodes that have a member of this node's class as a part.
    #[inline]
    pub(crate) fn parents(&self, node: Node) -> impl Iterator<Item = Node> + '_ {
        self[self.root(node)].parents.iter().copied()
    }

    #[inline]
    pub(crate) fn arguments(&self, node: Node) -> &[Node] {
        let entry = &self[node];
        &self.arguments[entry.arguments as usize..(entry.arguments + entry.arity) as usize]
    }

    /// The members of a node's class, starting with that node.
    #[inline]
    pub(crate) fn class(&self, first: Node) -> impl Iterator<Item = Node> + '_ {
        std::iter::successors(Some(first), move |&node| {
            Some(self[node].next).filter(|&next| next != first)
        })
    }

    /// The node that is matched in place of this one.
    #[inline]
    pub(crate) fn matched_as(&self, mut node: Node) -> Node {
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
    pub(crate) fn find(&self, shape: Shape) -> Option<Node> {
        self.signatures.get(&self.signature(shape)?).copied()
    }

    /// Makes a node present. Its parts must be present already.
    pub(crate) fn insert(&mut self, node: Node) {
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
            self.replaced.push(node);
        }
    }

    /// A node that has got a stand-in, and that this has not given yet.
    #[inline]
    pub(crate) fn next_replaced(&mut self) -> Option<Node> {
        self.replaced.pop()
    }

    /// Queues a merge of two present nodes.
    #[inline]
    pub(crate) fn equate(&mut self, from: Node, to: Node, why: Why) {
        if self.root(from) != self.root(to) {
            self.pending.push_back(Edge { from, to, why });
        }
    }

    /// The next queued merge of different classes, pointing to the class that will be kept.
    pub(crate) fn next_merge(&mut self) -> Option<Edge> {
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
    pub(crate) fn link(&mut self, edge: Edge) {
        let (mut node, mut outgoing) = (edge.from, (edge.to, edge.why));
        while let Some((next, why)) = self.entries[node.index()].edge.replace(outgoing) {
            (node, outgoing) = (next, (node, why));
        }
        self.trail.push(Undo::Edge(edge.from, edge.to));
    }

    /// Merges the class of `edge.from` into that of `edge.to`, and queues the congruences that follow.
    pub(crate) fn union(&mut self, edge: Edge) {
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

    pub(crate) fn open_box(&mut self) {
        self.trail.open_box();
    }

    /// Returns to the state in which `depth` boxes were open and the next one opened. Nodes stay.
    pub(crate) fn close_boxes(&mut self, depth: usize) {
        self.pending.clear();
        self.replaced.clear();
        let mut trail = std::mem::take(&mut self.trail);
        trail
            .close_boxes(depth)
            .for_each(|change| self.undo(change));
        self.trail = trail;
    }

    fn undo(&mut self, change: Undo) {
        match change {
            Undo::Present(node) => {
                self.entries[node.index()].present = false;
                if let Shape::App(a, b) | Shape::Equation(a, b) = self[node].shape {
                    for root in [self.root(a), self.root(b)] {
                        self.entries[root.index()].parents.pop();
                    }
                }
            }
            Undo::Signature(signature) => {
                self.signatures.remove(&signature);
            }
            Undo::Displaced(node) => {
                let entry = &mut self.entries[node.index()];
                entry.in_table = true;
                entry.stand_in = node;
            }
            Undo::Edge(a, b) => {
                // Later merges may have turned the edge round.
                let is_forward = self[a].edge.is_some_and(|(to, _)| to == b);
                let source = if is_forward { a } else { b };
                self.entries[source.index()].edge = None;
            }
            Undo::Union {
                kept,
                lost,
                parents,
                labels,
            } => {
                self.splice(kept, lost);
                self.set_root(lost, lost);
                let size = self[lost].size;
                let entry = &mut self.entries[kept.index()];
                entry.size -= size;
                entry.labels = labels;
                entry.parents.truncate(parents as usize);
            }
        }
    }
}
