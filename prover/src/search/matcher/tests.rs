use super::{Agenda, find_matches};
use crate::logic::Term;
use crate::search::fixture::{Fixture, merge};
use crate::search::graph::Graph;
use crate::search::table::{Edge, Why};
use crate::search::{Literal, Node, RuleKind};

/// The values of the variables in each match of the loaded rules against a node.
fn matches(graph: &Graph, node: Node) -> Vec<Vec<Term>> {
    let entry = &graph.table[node];
    let hooks = graph.index[entry.symbol].hooks(entry.arity).iter();
    let found = hooks.flat_map(|&hook| find_matches(graph, hook, node).found);
    found
        .map(|found| {
            found
                .bindings
                .values
                .iter()
                .flatten()
                .map(|value| value.term)
                .collect()
        })
        .collect()
}

#[test]
fn a_pattern_matches_up_to_the_known_equalities() {
    let mut fixture = Fixture::new();
    fixture.add_rule("= f g x x x", RuleKind::Rewrite);
    let mut graph = fixture.graph();
    let [subject, a, b, c, image] =
        ["f c b", "a", "b", "c", "g a"].map(|text| fixture.add(&mut graph, text));
    merge(&mut graph, c, image);
    assert!(matches(&graph, subject).is_empty());
    merge(&mut graph, a, b);
    assert_eq!(matches(&graph, subject), [[fixture.term("a")]]);
}

#[test]
fn a_nest_is_regrouped_only_if_its_operator_is_associative() {
    for is_associative in [false, true] {
        let mut fixture = Fixture::new();
        if is_associative {
            fixture.rules.match_associatively("f".into(), false);
        }
        fixture.add_rule("= f g x y y", RuleKind::Rewrite);
        let mut graph = fixture.graph();
        let subject = fixture.add(&mut graph, "f f g a b c");
        let regrouped = vec![fixture.term("a"), fixture.term("f b c")];
        assert_eq!(
            matches(&graph, subject).contains(&regrouped),
            is_associative
        );
    }
}

#[test]
fn a_merge_schedules_the_nodes_that_a_pattern_reaches_it_from() {
    let mut fixture = Fixture::new();
    fixture.add_rule("¬ P g g x", RuleKind::Resolve);
    let mut graph = fixture.graph();
    let [reached, unrelated, a, image] =
        ["P g a", "Q g a", "a", "g b"].map(|text| fixture.add(&mut graph, text));
    let mut agenda = Agenda::default();
    let edge = Edge {
        from: a,
        to: image,
        why: Why::Fact(Literal::new(a, true)),
    };
    agenda.note_merge(&graph, edge);
    graph.table.union(edge);
    agenda.climb(&graph);
    assert!(agenda.is_scheduled(reached) && !agenda.is_scheduled(unrelated));
}
