use super::{Enumeration, Instances, Proposal, Round};
use crate::search::Node;
use crate::search::clauses::Clauses;
use crate::search::fixture::{Fixture, merge};
use crate::search::graph::Graph;
use crate::search::index::RuleId;
use crate::search::matcher::{Bindings, Match, Value};
use crate::search::storage::Backtrack;

fn rule_of(fixture: &Fixture, graph: &mut Graph, instances: &mut Instances, text: &str) -> RuleId {
    let fact = graph.intern_literal(fixture.term(text));
    instances.rules_of(graph, fact).start()
}

/// The priority of a rule's instance at one node, if that is worth queueing.
fn priority(instances: &mut Instances, graph: &mut Graph, rule: RuleId, node: Node) -> Option<u32> {
    let mut bindings = Bindings::unbound(1);
    bindings.values[0] = Some(Value::of(graph, node));
    let found = Match { bindings, score: 0 };
    match instances.propose(graph, &Clauses::default(), rule, found, 0)? {
        Proposal::Instance { priority, .. } => Some(priority),
        Proposal::Case(..) => panic!("the rule opens no box"),
    }
}

#[test]
fn a_true_instance_is_shadowed_and_a_false_one_comes_first() {
    let fixture = Fixture::new();
    let (mut graph, mut instances) = (fixture.graph(), Instances::default());
    let rule = rule_of(&fixture, &mut graph, &mut instances, "∀ x P g x");
    let [holds, fails, a, b, c, d, _] =
        ["P g a", "P g b", "a", "b", "c", "d", "g c"].map(|text| fixture.add(&mut graph, text));
    merge(&mut graph, holds, Node::TRUE);
    merge(&mut graph, fails, Node::FALSE);
    let [shadowed, refuted, with_old_terms, with_new_term] =
        [a, b, c, d].map(|node| priority(&mut instances, &mut graph, rule, node));
    assert_eq!((shadowed, refuted), (None, Some(0)));
    assert!(refuted < with_old_terms && with_old_terms < with_new_term);
}

#[test]
fn a_match_is_queued_once_up_to_equality_until_its_box_closes() {
    let fixture = Fixture::new();
    let (mut graph, mut instances) = (fixture.graph(), Instances::default());
    let rule = rule_of(&fixture, &mut graph, &mut instances, "∀ x P x");
    let [a, b] = ["a", "b"].map(|text| fixture.add(&mut graph, text));
    merge(&mut graph, a, b);
    instances.open_box();
    assert!(priority(&mut instances, &mut graph, rule, a).is_some());
    assert!(priority(&mut instances, &mut graph, rule, b).is_none());
    instances.close_boxes(0);
    assert!(priority(&mut instances, &mut graph, rule, b).is_some());
}

#[test]
fn rounds_give_each_tuple_once_and_then_wait_for_a_candidate() {
    let fixture = Fixture::new();
    let (mut graph, mut enumeration) = (fixture.graph(), Enumeration::default());
    let rule = rule_of(
        &fixture,
        &mut graph,
        &mut Instances::default(),
        "∀ x ∀ y P f x y",
    );
    let [a, b, c, d] = ["a", "b", "c", "d"].map(|text| fixture.add(&mut graph, text));
    for node in [a, b, c, a] {
        enumeration.add_candidate(&graph, node);
    }
    let sizes = [0, 1, 2, 3].map(|number| {
        let tuples = enumeration.run(&graph, Round { rule, number }, 7);
        tuples.map(|tuples| tuples.len())
    });
    assert_eq!(sizes, [Some(1), Some(3), Some(5), None]);
    let resumed = enumeration.add_candidate(&graph, d);
    assert!(matches!(resumed[..], [(Round { number: 3, .. }, 7)]));
}
