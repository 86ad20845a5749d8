//! The parts together against a naive model. The integration tests compare whole proofs with truth
//! tables, through the checker.

use super::{Goal, prove};
use crate::logic::Term;
use crate::search::fixture::{Fixture, check, naive_classes};
use crate::search::table::Shape;
use crate::search::{Cause, Limits, Node, RuleKind};

/// A rule `P (f (g x) x) ⟹ False` must fire exactly when some term matches up to the equations,
/// whether these come before or after the term.
#[test]
fn incremental_matching_finds_what_a_naive_matcher_finds() {
    fn property(equations: Vec<(u8, u8)>, subject: (u8, u8)) {
        let mut fixture = Fixture::new();
        fixture.add_rule("¬ P f g x x", RuleKind::Resolve);
        let (l, rules) = (&fixture.logic, &fixture.rules);
        let [f, g, p] = ["f x x", "g x", "P x"].map(|text| l.head(fixture.term(text)));
        let ty = l.type_of(fixture.term("x"));

        // The model's nodes: g, then eight constants, then g of each.
        let mut terms: Vec<Term> = std::iter::once(g)
            .chain((0..8).map(|index| l.var(&*format!("c{index}"), ty)))
            .collect();
        terms.extend(
            (1..=8)
                .map(|index| l.app(g, terms[index]))
                .collect::<Vec<_>>(),
        );
        let shapes: Vec<Shape> = (0..17)
            .map(|index| {
                if index <= 8 {
                    Shape::Leaf
                } else {
                    Shape::App(Node(0), Node(index - 8))
                }
            })
            .collect();
        let node = |index: u8| Node(1 + u32::from(index) % 16);
        let equations: Vec<_> = equations
            .iter()
            .take(8)
            .map(|&(a, b)| (node(a), node(b)))
            .collect();
        let (first, second) = (node(subject.0).index(), node(subject.1).index());
        let class = naive_classes(&shapes, &equations);
        let expected =
            (1..=8).any(|index| class[index] == class[second] && class[index + 8] == class[first]);

        // Each equation is behind a case split, so that it comes after the first round of matching.
        let hidden = |&(a, b): &(Node, Node)| {
            let equation = l.equation(terms[a.index()], terms[b.index()]);
            l.assume(l.disj(equation, l.conj(equation, Term::TRUE)))
        };
        let facts: Vec<_> = equations.iter().map(hidden).collect();
        let conclusion = l.not(l.app(p, l.apps(f, &[terms[first], terms[second]])));
        match prove(
            l,
            rules,
            &Goal {
                facts: &facts,
                terms: &terms[1..],
                conclusion,
            },
            &Limits::default(),
        ) {
            Ok(proof) => assert!(expected && l.conclusion(proof.theorem) == conclusion),
            Err(failure) => assert!(
                !expected && failure.cause == Cause::Dry,
                "{:?}",
                failure.cause
            ),
        }
    }
    check(300, property as fn(_, _));
}
