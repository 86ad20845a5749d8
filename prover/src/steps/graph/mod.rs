//! Difference logic: a graph with an edge of weight `w` from `x` to `y` for each `x ≤ y + w`.
//!
//! It knows its shortest paths, so an entailment is one lookup. Paths through zero are not stored, as
//! they would join every bounded node to every other. Nor, in a large graph, are those through an edge
//! that would add many. Only a cycle through such an edge can be negative.

mod cycles;
#[cfg(test)]
mod tests;

use rustc_hash::FxHashMap;

/// A long chain has quadratically many paths, so an edge of a large graph is left out of the stored
/// paths if it could add more than this.
const PATHS_PER_EDGE: usize = 24;

/// A value in the graph.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub(super) struct Node(u32);

impl Node {
    pub(super) const ZERO: Self = Self(0);

    pub(super) fn index(self) -> usize {
        self.0 as usize
    }
}

/// `from ≤ to + weight`.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub(super) struct Edge {
    pub(super) from: Node,
    pub(super) to: Node,
    pub(super) weight: i64,
}

impl Edge {
    /// The edge that makes an equation together with this one.
    pub(super) fn reversed(self) -> Self {
        Self {
            from: self.to,
            to: self.from,
            weight: -self.weight,
        }
    }

    /// The edge that holds exactly when this one does not.
    pub(super) fn complement(self) -> Self {
        Self {
            from: self.to,
            to: self.from,
            weight: -self.weight - 1,
        }
    }
}

/// The shortest path between two nodes. It is the paths to and from `edge`, with that between them.
#[derive(Clone, Copy)]
struct Path {
    weight: i64,
    edge: u32,
}

/// The other ends of the stored paths that meet a node. Zero keeps none.
#[derive(Default)]
struct Neighbours {
    below: Vec<Node>,
    above: Vec<Node>,
    /// When a path from or to the node last became shorter.
    changed: u64,
}

/// A state to go back to.
#[derive(Clone, Copy)]
pub(super) struct Mark {
    nodes: usize,
    edges: usize,
    trail: usize,
    left_out: bool,
    checked: usize,
}

pub(super) struct Graph<Evidence> {
    nodes: Vec<Neighbours>,
    /// An edge needs no evidence if it holds because some nodes are never negative.
    edges: Vec<(Edge, Option<Evidence>)>,
    paths: FxHashMap<(Node, Node), Path>,
    trail: Vec<((Node, Node), Option<Path>)>,
    allowance: usize,
    /// Whether some edge is not part of the stored paths.
    left_out: bool,
    /// How many edges are known to have no negative cycle, if so.
    checked: usize,
    /// Counts the changes, and never goes back.
    clock: u64,
    /// New edges whose ends have a difference that is now known exactly. The caller takes them.
    pub(super) equalities: Vec<Edge>,
}

impl<Evidence: Clone> Graph<Evidence> {
    /// The graph will count as large once it stores `allowance` paths, and a few more for each node.
    pub(super) fn new(allowance: usize) -> Self {
        Self {
            allowance,
            nodes: vec![Neighbours::default()],
            edges: Vec::new(),
            paths: FxHashMap::default(),
            trail: Vec::new(),
            left_out: false,
            checked: 0,
            clock: 0,
            equalities: Vec::new(),
        }
    }

    /// A node that may be negative.
    pub(super) fn add_signed_node(&mut self) -> Node {
        self.nodes.push(Neighbours::default());
        Node(self.nodes.len() as u32 - 1)
    }

    /// A node that is at least zero.
    pub(super) fn add_node(&mut self) -> Node {
        let node = self.add_signed_node();
        let path = Path {
            weight: 0,
            edge: self.edges.len() as u32,
        };
        self.edges.push((
            Edge {
                from: Node::ZERO,
                to: node,
                weight: 0,
            },
            None,
        ));
        self.shorten(Node::ZERO, node, path);
        node
    }

    pub(super) fn clock(&self) -> u64 {
        self.clock
    }

    /// Whether a distance between the ends of the edge may have changed after that time.
    #[inline]
    pub(super) fn changed_since(&self, edge: Edge, time: u64) -> bool {
        self.nodes[edge.from.index()].changed > time || self.nodes[edge.to.index()].changed > time
    }

    #[inline]
    fn stored(&self, from: Node, to: Node) -> Option<i64> {
        if from == to {
            Some(0)
        } else {
            self.paths.get(&(from, to)).map(|path| path.weight)
        }
    }

    /// The least `w` for which `from ≤ to + w` is known.
    pub(super) fn distance(&self, from: Node, to: Node) -> Option<i64> {
        let direct = self.stored(from, to);
        let through_zero = self
            .stored(from, Node::ZERO)
            .and_then(|upper| Some(upper + self.stored(Node::ZERO, to)?));
        direct.into_iter().chain(through_zero).min()
    }

    pub(super) fn entails(&self, edge: Edge) -> bool {
        self.distance(edge.from, edge.to)
            .is_some_and(|weight| weight <= edge.weight)
    }

    /// The value of a node, if it can have only one.
    pub(super) fn value(&self, node: Node) -> Option<i64> {
        self.stored(node, Node::ZERO)
            .filter(|upper| self.stored(Node::ZERO, node) == Some(-upper))
    }

    /// The nodes that a stored path joins to this one.
    pub(super) fn neighbours(&self, node: Node) -> impl Iterator<Item = Node> {
        let Neighbours { below, above, .. } = &self.nodes[node.index()];
        let only_above = above
            .iter()
            .filter(move |&&other| self.stored(other, node).is_none());
        below.iter().chain(only_above).copied()
    }

    /// The edges `node ≤ other + w` that are known to be equations.
    pub(super) fn equalities_of(&self, node: Node) -> impl Iterator<Item = Edge> {
        self.nodes[node.index()]
            .above
            .iter()
            .filter_map(move |&to| {
                let weight = self.stored(node, to)?;
                (self.stored(to, node)? == -weight).then_some(Edge {
                    from: node,
                    to,
                    weight,
                })
            })
    }

    /// The evidence along the path that gives [`Self::distance`], in order.
    pub(super) fn path(&self, from: Node, to: Node) -> Vec<Evidence> {
        enum Piece {
            Between(Node, Node),
            Edge(u32),
        }
        let mut pending = if self.stored(from, to) == self.distance(from, to) {
            vec![Piece::Between(from, to)]
        } else {
            vec![
                Piece::Between(Node::ZERO, to),
                Piece::Between(from, Node::ZERO),
            ]
        };
        let mut found = Vec::new();
        while let Some(piece) = pending.pop() {
            match piece {
                Piece::Edge(edge) => found.extend(self.edges[edge as usize].1.clone()),
                Piece::Between(from, to) => {
                    if let Some(path) = self.paths.get(&(from, to)) {
                        let edge = self.edges[path.edge as usize].0;
                        pending.extend([
                            Piece::Between(edge.to, to),
                            Piece::Edge(path.edge),
                            Piece::Between(from, edge.from),
                        ]);
                    }
                }
            }
        }
        found
    }

    /// Adds an edge of which neither it nor its complement is entailed.
    pub(super) fn add_edge(&mut self, edge: Edge, evidence: Option<Evidence>) {
        let index = self.edges.len() as u32;
        self.edges.push((edge, evidence));
        // A path through the edge is shorter only if each of its two halves with the edge is.
        let shorter = |from, to, weight| self.stored(from, to).is_none_or(|old| weight < old);
        let mut sources = vec![(edge.from, 0)];
        sources.extend(
            self.nodes[edge.from.index()]
                .below
                .iter()
                .filter_map(|&source| {
                    let weight = self.stored(source, edge.from)?;
                    shorter(source, edge.to, weight + edge.weight).then_some((source, weight))
                }),
        );
        let mut targets = vec![(edge.to, 0)];
        targets.extend(
            self.nodes[edge.to.index()]
                .above
                .iter()
                .filter_map(|&target| {
                    let weight = self.stored(edge.to, target)?;
                    shorter(edge.from, target, edge.weight + weight).then_some((target, weight))
                }),
        );
        let is_large = self.paths.len() > self.allowance + PATHS_PER_EDGE * self.nodes.len();
        if is_large && sources.len() * targets.len() > PATHS_PER_EDGE {
            self.left_out = true;
            return;
        }
        for &(from, before) in &sources {
            for &(to, after) in &targets {
                let weight = before + edge.weight + after;
                if self.stored(from, to).is_none_or(|old| weight < old) {
                    self.shorten(
                        from,
                        to,
                        Path {
                            weight,
                            edge: index,
                        },
                    );
                    if self.stored(to, from) == Some(-weight) {
                        self.equalities.push(Edge { from, to, weight });
                    }
                }
            }
        }
    }

    fn shorten(&mut self, from: Node, to: Node, path: Path) {
        let old = self.paths.insert((from, to), path);
        self.trail.push(((from, to), old));
        self.clock += 1;
        if from != Node::ZERO {
            let node = &mut self.nodes[from.index()];
            node.changed = self.clock;
            node.above.extend(old.is_none().then_some(to));
        }
        if to != Node::ZERO {
            let node = &mut self.nodes[to.index()];
            node.changed = self.clock;
            node.below.extend(old.is_none().then_some(from));
        }
    }

    pub(super) fn mark(&self) -> Mark {
        Mark {
            nodes: self.nodes.len(),
            edges: self.edges.len(),
            trail: self.trail.len(),
            left_out: self.left_out,
            checked: self.checked,
        }
    }

    pub(super) fn undo(&mut self, mark: Mark) {
        for ((from, to), old) in self.trail.drain(mark.trail..).rev() {
            if let Some(path) = old {
                self.paths.insert((from, to), path);
            } else {
                self.paths.remove(&(from, to));
                self.nodes[from.index()].above.pop();
                self.nodes[to.index()].below.pop();
            }
        }
        self.nodes.truncate(mark.nodes);
        self.edges.truncate(mark.edges);
        (self.left_out, self.checked) = (mark.left_out, mark.checked);
        self.equalities.clear();
    }
}
