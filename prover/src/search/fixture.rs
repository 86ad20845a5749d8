//! What the unit tests of the search's parts share: a small signature, and naive models.

use quickcheck::{Gen, QuickCheck, Testable};

use super::boxes::Boxes;
use super::clauses::Clauses;
use super::graph::Graph;
use super::table::{Shape, Why};
use super::{Limits, Literal, Node, RuleKind, Rules};
use crate::logic::{Lemma, Logic, Term, Type, base};

/// Runs a property on seeded inputs.
pub(super) fn check(tests: u64, property: impl Testable) {
    QuickCheck::new()
        .rng(Gen::from_size_and_seed(40, 7))
        .tests(tests)
        .quickcheck(property);
}

/// Positive literals of distinct atoms, for a part that never looks at terms.
pub(super) fn literals<const N: usize>() -> [Literal; N] {
    std::array::from_fn(|index| Literal::new(Node(2 + index as u32), true))
}

/// Unit propagation to a fixed point.
pub(super) fn propagate(clauses: &mut Clauses, boxes: &mut Boxes) {
    while let Some(fact) = boxes.next_to_propagate() {
        clauses.propagate(!fact, boxes);
    }
}

/// A logic with the constants `f` (binary), `g` (unary), `P` and `Q`, and some rules.
pub(super) struct Fixture {
    pub(super) logic: Logic,
    pub(super) rules: Rules,
    limits: Limits<'static>,
}

impl Fixture {
    pub(super) fn new() -> Self {
        let logic = Logic::new();
        base::build(&logic).unwrap();
        Self {
            logic,
            rules: Rules::default(),
            limits: Limits::default(),
        }
    }

    /// Reads a term in Polish notation, such as `⟶ P x = g x a`. Other words are variables.
    pub(super) fn term(&self, text: &str) -> Term {
        self.read(&mut text.split_whitespace())
    }

    fn read(&self, words: &mut std::str::SplitWhitespace) -> Term {
        let (l, word) = (&self.logic, words.next().unwrap());
        let ty = l.type_app("ind", &[]);
        let mut next = || self.read(words);
        match word {
            "f" => l.apps(l.constant("f", l.funs(&[ty, ty], ty)), &[next(), next()]),
            "g" => l.app(l.constant("g", l.fun(ty, ty)), next()),
            "P" | "Q" => l.app(l.constant(word, l.fun(ty, Type::BOOL)), next()),
            "¬" => l.not(next()),
            "=" => l.equation(next(), next()),
            "∧" => l.conj(next(), next()),
            "∨" => l.disj(next(), next()),
            "⟶" => l.implies_all(&[next()], next()),
            "∀" => l.forall(&[next()], next()),
            _ => l.var(word, ty),
        }
    }

    pub(super) fn add_rule(&mut self, text: &str, kind: RuleKind) {
        let lemma = Lemma {
            name: "rule".into(),
            statement: self.term(text),
        };
        (self
            .rules
            .add_rule(&self.logic, &lemma.into(), kind, &Default::default()))
        .unwrap();
    }

    /// A graph that has only the truth values.
    pub(super) fn graph(&self) -> Graph<'_> {
        let mut graph = Graph::new(&self.logic, &self.rules, &self.limits);
        for truth in [Node::TRUE, Node::FALSE] {
            graph.table.insert(truth);
        }
        graph
    }

    /// Makes a term and its parts present and live.
    pub(super) fn add(&self, graph: &mut Graph, text: &str) -> Node {
        let node = graph.intern(self.term(text));
        make_live(graph, node);
        close(graph);
        node
    }
}

fn make_live(graph: &mut Graph, node: Node) {
    if let Shape::App(a, b) | Shape::Equation(a, b) = graph.table[node].shape {
        make_live(graph, a);
        make_live(graph, b);
    }
    if !graph.table[node].present {
        graph.table.insert(node);
    }
    let entry = &graph.table[node];
    graph
        .relevance
        .mark_live(node, entry.symbol, entry.arity, 0);
}

fn close(graph: &mut Graph) {
    while let Some(edge) = graph.table.next_merge() {
        graph.table.union(edge);
    }
}

/// Merges two classes, for a reason that no test asks for.
pub(super) fn merge(graph: &mut Graph, a: Node, b: Node) {
    graph.table.equate(a, b, Why::Fact(Literal::new(a, true)));
    close(graph);
}

/// The class of each node under these equations, by iterating congruence to a fixed point.
pub(super) fn naive_classes(shapes: &[Shape], equations: &[(Node, Node)]) -> Vec<usize> {
    let mut class: Vec<usize> = (0..shapes.len()).collect();
    let mut pending: Vec<(usize, usize)> = equations
        .iter()
        .map(|(a, b)| (a.index(), b.index()))
        .collect();
    loop {
        for (a, b) in pending.drain(..) {
            let (old, new) = (class[a], class[b]);
            class
                .iter_mut()
                .filter(|class| **class == old)
                .for_each(|class| *class = new);
        }
        for (i, j) in (0..shapes.len()).flat_map(|i| (0..i).map(move |j| (i, j))) {
            if let (Shape::App(f, a), Shape::App(g, b)) = (shapes[i], shapes[j])
                && class[f.index()] == class[g.index()]
                && class[a.index()] == class[b.index()]
                && class[i] != class[j]
            {
                pending.push((i, j));
            }
        }
        if pending.is_empty() {
            return class;
        }
    }
}
