//! Why two nodes are equal: the edges of the proof forest between them, and later a theorem.
//!
//! The path between two nodes never changes while they stay equal, so it can be read off late.

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::{Edge, RewriteTable, Shape, Why};
use crate::logic::{Logic, Result, Term, Thm};
use crate::search::{Literal, Node};

type Path = SmallVec<[Edge; 8]>;

/// The edges from each node up to their nearest common ancestor.
fn paths(a: Node, b: Node, outgoing: impl Fn(Node) -> Option<(Node, Why)>) -> (Path, Path) {
    let climb = |start| -> Path {
        let edge = |from| outgoing(from).map(|(to, why)| Edge { from, to, why });
        std::iter::successors(edge(start), |last| edge(last.to)).collect()
    };
    let (mut left, mut right) = (climb(a), climb(b));
    while left
        .last()
        .zip(right.last())
        .is_some_and(|(x, y)| x.from == y.from)
    {
        left.pop();
        right.pop();
    }
    (left, right)
}

type Forest = FxHashMap<Node, (Node, Why)>;

/// The edges from `a` to `b`, each turned that way.
fn path(forest: &Forest, a: Node, b: Node) -> Path {
    let (mut path, right) = paths(a, b, |node| forest.get(&node).copied());
    path.extend(right.iter().rev().map(|edge| Edge {
        from: edge.to,
        to: edge.from,
        why: edge.why,
    }));
    path
}

/// The equalities that an edge rests on.
pub(crate) fn premises(table: &RewriteTable, edge: Edge) -> SmallVec<[(Node, Node); 2]> {
    match (edge.why, table[edge.from].shape, table[edge.to].shape) {
        (
            Why::Congruence,
            Shape::App(a, b) | Shape::Equation(a, b),
            Shape::App(c, d) | Shape::Equation(c, d),
        )
        | (Why::Flipped, Shape::Equation(a, b), Shape::Equation(d, c)) => [(a, c), (b, d)].into(),
        (Why::Reflexive, Shape::Equation(a, b), _) | (Why::Reflexive, _, Shape::Equation(a, b)) => {
            smallvec::smallvec![(a, b)]
        }
        _ => SmallVec::new(),
    }
}

/// The part of the proof forest behind some equalities. It outlives the box in which they held.
#[derive(Default)]
pub(crate) struct Explanation {
    pub(crate) edges: Vec<Edge>,
}

impl Explanation {
    pub(crate) fn of(
        table: &RewriteTable,
        equalities: impl IntoIterator<Item = (Node, Node)>,
    ) -> Self {
        let mut pending: SmallVec<[(Node, Node); 8]> = equalities.into_iter().collect();
        let (mut edges, mut seen) = (Vec::new(), FxHashSet::default());
        while let Some((a, b)) = pending.pop() {
            if a == b {
                continue;
            }
            let (left, right) = paths(a, b, |node| table[node].edge);
            for edge in left
                .into_iter()
                .chain(right)
                .filter(|edge| seen.insert(edge.from))
            {
                edges.push(edge);
                pending.extend(premises(table, edge));
            }
        }
        Self { edges }
    }

    /// The facts that the equalities rest on.
    pub(crate) fn facts(&self) -> impl Iterator<Item = Literal> + '_ {
        self.edges.iter().filter_map(|edge| {
            if let Why::Fact(literal) = edge.why {
                Some(literal)
            } else {
                None
            }
        })
    }

    /// The chains of equal terms behind these equalities. Those that are mere congruence are left out.
    pub(crate) fn chains(
        &self,
        table: &RewriteTable,
        mut pending: Vec<(Node, Node)>,
    ) -> Vec<Vec<Term>> {
        let (forest, mut chains) = (self.forest(), Vec::new());
        let mut seen = FxHashSet::default();
        while let Some((a, b)) = pending.pop() {
            if a == b || !seen.insert((a.min(b), a.max(b))) {
                continue;
            }
            let edges = path(&forest, a, b);
            pending.extend(edges.iter().flat_map(|&edge| premises(table, edge)));
            let is_about_terms = edges
                .iter()
                .all(|edge| edge.from.min(edge.to) > Node::FALSE);
            if is_about_terms && edges.iter().any(|edge| matches!(edge.why, Why::Fact(_))) {
                chains.push(
                    std::iter::once(a)
                        .chain(edges.iter().map(|edge| edge.to))
                        .map(|node| table[node].term)
                        .collect(),
                );
            }
        }
        chains
    }

    fn forest(&self) -> Forest {
        self.edges
            .iter()
            .map(|edge| (edge.from, (edge.to, edge.why)))
            .collect()
    }

    pub(crate) fn prover<'a>(
        &self,
        logic: &'a Logic,
        table: &'a RewriteTable,
    ) -> EqualityProver<'a> {
        EqualityProver {
            logic,
            table,
            forest: self.forest(),
            proved: FxHashMap::default(),
        }
    }
}

/// Proves the equalities of an explanation, with its facts as hypotheses.
pub(crate) struct EqualityProver<'a> {
    logic: &'a Logic,
    table: &'a RewriteTable,
    forest: Forest,
    proved: FxHashMap<(Node, Node), Thm>,
}

impl EqualityProver<'_> {
    pub(crate) fn equal(&mut self, a: Node, b: Node) -> Result<Thm> {
        if a == b {
            return Ok(self.logic.refl(self.table[a].term));
        }
        if let Some(&theorem) = self.proved.get(&(a, b)) {
            return Ok(theorem);
        }
        let mut chain = self.logic.refl(self.table[a].term);
        for edge in path(&self.forest, a, b) {
            let step = match self.proved.get(&(edge.from, edge.to)) {
                Some(&step) => step,
                None => self.edge(edge)?,
            };
            self.proved.insert((edge.from, edge.to), step);
            chain = self.logic.trans(chain, step)?;
        }
        self.proved.insert((a, b), chain);
        Ok(chain)
    }

    fn edge(&mut self, edge: Edge) -> Result<Thm> {
        let l = self.logic;
        let (from, to) = (self.table[edge.from].term, self.table[edge.to].term);
        let mut parts = SmallVec::<[Thm; 2]>::new();
        for (a, b) in premises(self.table, edge) {
            parts.push(self.equal(a, b)?);
        }
        let equation = match (edge.why, self.table[edge.from].shape, &parts[..]) {
            (Why::Fact(literal), ..) => {
                let atom = self.table[literal.atom()].term;
                match () {
                    () if !literal.is_positive() => l.eq_false(l.assume(l.not(atom)))?,
                    () if from == Term::TRUE || to == Term::TRUE => l.eq_true(l.assume(atom))?,
                    () => l.assume(atom),
                }
            }
            (Why::Reflexive, _, &[sides]) => l.eq_true(sides)?,
            (Why::Congruence, Shape::App(..), &[function, argument]) => {
                l.cong(function, argument)?
            }
            (Why::Congruence, ..) => l.cong_args(l.head(from), &parts)?,
            _ => {
                let straight = l.cong_args(l.head(from), &parts)?;
                let (_, turned) = l.sides(straight)?;
                l.trans(
                    straight,
                    l.deduct_antisym(l.sym(l.assume(to))?, l.sym(l.assume(turned))?),
                )?
            }
        };
        if l.sides(equation)?.0 == from {
            Ok(equation)
        } else {
            l.sym(equation)
        }
    }
}
