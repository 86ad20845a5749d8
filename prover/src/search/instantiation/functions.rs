//! What congruence misses about functions. It relates `f a` to `g a` only if both are present, so `g a`
//! has to be made, and reduced if `g` is a λ. It does not look inside a λ, nor know extensionality.
//!
//! Each method gives what is worth queueing for one node, with scores, and each thing once in the open boxes.

use smallvec::SmallVec;

use super::{Fingerprint, Instances};
use crate::logic::{Logic, Term, TermKind, Thm, name};
use crate::search::graph::Graph;
use crate::search::matcher::Agenda;
use crate::search::step::Derived;
use crate::search::table::Shape;
use crate::search::{Literal, Node, Premise, scores};

impl Instances {
    /// For an application `f a₁ … aₙ`, the equation with `g a₁ … aₙ` for each other kind of `g` equal to `f`.
    pub(crate) fn apply_equal_functions(
        &mut self,
        graph: &Graph,
        agenda: &Agenda,
        node: Node,
    ) -> Vec<(Derived, u32)> {
        let (table, mut found) = (&graph.table, Vec::new());
        let mut function = node;
        while let Shape::App(inner, _) = table[function].shape {
            function = inner;
            if !agenda.has_equated_functions(table.root(function)) {
                continue;
            }
            let own = &table[function];
            let arguments = &table.arguments(node)[own.arity as usize..];
            for other in table.class(function) {
                let entry = &table[other];
                if entry.stand_in != other || (entry.head, entry.arity) == (own.head, own.arity) {
                    continue;
                }
                let start = Fingerprint::of(u32::MAX).with(other);
                let key =
                    (arguments.iter()).fold(start, |key, &argument| key.with(table.root(argument)));
                if self.record(key, 0) {
                    let derived = application(graph, node, function, other, arguments);
                    found.push((derived, graph.relevance.score(node) + scores::BETA));
                }
            }
        }
        found
    }

    /// For `F f`, the case `f ≠ g` for each recent `F g`. Extensionality then applies both functions,
    /// so that the rules of a constant that is passed without arguments can match.
    pub(crate) fn compare_function_arguments(
        &mut self,
        graph: &mut Graph,
        node: Node,
    ) -> Vec<(Literal, u32)> {
        let (l, table) = (graph.logic, &graph.table);
        let Shape::App(function, own) = table[node].shape else {
            return Vec::new();
        };
        if l.as_fun(table[own].ty).is_none() || !graph.is_matched(own) {
            return Vec::new();
        }
        let argument = |&other: &Node| match table[other].shape {
            Shape::App(f, argument) if table.equal(f, function) => Some(argument),
            _ => None,
        };
        let is_named = |node: Node| l.head_constant(table[node].term).is_some();
        let live = graph.relevance.live(table[node].symbol, table[node].arity);
        let others: SmallVec<[Node; 4]> = (live.iter().rev().take(scores::FUNCTIONS_COMPARED))
            .filter_map(argument)
            .filter(|&other| !table.equal(other, own) && (is_named(own) || is_named(other)))
            .collect();
        let mut found = Vec::new();
        for other in others {
            let (a, b) = (own.min(other), own.max(other));
            if self.record(Fingerprint::of((a, b, u32::MAX)), 0) {
                let equation = graph.intern_literal(l.equation(graph.term(a), graph.term(b)));
                found.push((
                    !equation,
                    graph.relevance.score(node) + scores::EXTENSIONALITY,
                ));
            }
        }
        found
    }

    /// Congruence under the binder, between an abstraction and the recent ones of its form.
    pub(crate) fn compare_abstractions(
        &mut self,
        graph: &Graph,
        node: Node,
    ) -> Vec<(Derived, u32)> {
        let (l, own, mut found) = (graph.logic, graph.term(node), Vec::new());
        if !l.is_abs(own) || l.size(own) > scores::ABSTRACTION_SIZE {
            return found;
        }
        let recent = graph
            .live(name!("λ"), 0)
            .iter()
            .rev()
            .take(scores::ABSTRACTIONS_COMPARED);
        for &other in recent.filter(|&&other| !graph.table.equal(node, other)) {
            let (mut differences, theirs) = (Vec::new(), graph.term(other));
            if let Some(common) = generalise(l, own, theirs, &mut differences)
                && self.record(Fingerprint::of((node.min(other), node.max(other))), 0)
            {
                let derived = congruence(l, l.equation(own, theirs), common, differences);
                let score = graph
                    .relevance
                    .score(node)
                    .max(graph.relevance.score(other));
                found.push((derived, score + scores::ABSTRACTION));
            }
        }
        found
    }
}

/// `node`, which is `function` applied to the arguments, equals `other` applied to them.
fn application(
    graph: &Graph,
    node: Node,
    function: Node,
    other: Node,
    arguments: &[Node],
) -> Derived {
    let l = graph.logic;
    let arguments = Vec::from_iter(arguments.iter().map(|&argument| graph.term(argument)));
    let applied = l.normalize(l.apps(graph.term(other), &arguments));
    Derived {
        name: name!("beta"),
        premises: smallvec::smallvec![Premise::Equal(function, other)],
        conclusion: l.equation(graph.term(node), applied),
        justify: Box::new(move |l: &Logic, premises: &[Thm]| {
            (arguments.iter()).try_fold(premises[0], |so_far, &argument| {
                l.cong_fun(so_far, argument)
            })
        }),
    }
}

/// The equation between two instances of `common` holds if their differing parts are equal.
fn congruence(l: &Logic, equation: Term, common: Term, differences: Vec<Difference>) -> Derived {
    let variables = Vec::from_iter(differences.iter().map(|&[variable, ..]| variable));
    let equations = Vec::from_iter(differences.iter().map(|&[_, a, b]| l.equation(a, b)));
    Derived {
        name: name!("congruence under λ"),
        premises: SmallVec::new(),
        conclusion: l.implies_all(&equations, equation),
        justify: Box::new(move |l: &Logic, _: &[Thm]| {
            let assumed = Vec::from_iter(equations.iter().map(|&equation| l.assume(equation)));
            l.discharge_all(
                &equations,
                l.cong_args(l.lambdas(&variables, common), &assumed)?,
            )
        }),
    }
}

/// A closed part in which two abstractions differ: the variable that stands for it, and its two forms.
type Difference = [Term; 3];

/// What two terms of one type have in common, if they differ only in a few closed parts.
fn generalise(l: &Logic, a: Term, b: Term, differences: &mut Vec<Difference>) -> Option<Term> {
    match (l.kind(a), l.kind(b)) {
        _ if a == b => Some(a),
        _ if l.type_of(a) != l.type_of(b) => None,
        (TermKind::Abs(ty, p), TermKind::Abs(_, q)) => {
            Some(l.binder(l.hint(a), ty, generalise(l, p, q, differences)?))
        }
        _ if l.is_closed(a) && l.is_closed(b) && l.as_fun(l.type_of(a)).is_none()
            || l.is_var(a) && l.is_var(b) =>
        {
            if let Some(&[variable, ..]) = differences
                .iter()
                .find(|difference| difference[1..] == [a, b])
            {
                return Some(variable);
            }
            let variable = l.var(&*format!("#d{}", differences.len()), l.type_of(a));
            differences.push([variable, a, b]);
            (differences.len() <= scores::ABSTRACTION_DIFFERENCES).then_some(variable)
        }
        (TermKind::App(f, p), TermKind::App(g, q)) => Some(l.app(
            generalise(l, f, g, differences)?,
            generalise(l, p, q, differences)?,
        )),
        _ => None,
    }
}
