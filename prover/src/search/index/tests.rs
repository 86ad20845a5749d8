use super::RuleIndex;
use crate::search::fixture::Fixture;
use crate::search::rules::{Source, universal_rules};
use crate::search::storage::Backtrack;
use crate::search::{Literal, Node, RuleKind};

#[test]
fn a_trigger_is_loaded_when_all_its_symbols_have_been_met() {
    let mut fixture = Fixture::new();
    fixture.add_rule("¬ P f g x x", RuleKind::Resolve);
    let mut index = RuleIndex::new(&fixture.logic, &fixture.rules);
    let [p, _] = ["P", "g"].map(|name| index.load(name.into()));
    assert!(index[p].hooks(1).is_empty());
    index.load("f".into());
    assert_eq!(index[p].hooks(1).len(), 1);
    assert!(
        index.has_nesting("f".into(), "g".into()) && !index.has_nesting("P".into(), "g".into())
    );
}

#[test]
fn the_triggers_of_a_quantified_fact_go_with_their_box() {
    let fixture = Fixture::new();
    let mut index = RuleIndex::new(&fixture.logic, &fixture.rules);
    let source = Source::Fact(Literal::new(Node::TRUE, true));
    let rules = universal_rules(
        &fixture.logic,
        &fixture.rules,
        fixture.term("∀ x P x"),
        source,
    );
    let rule = index.add_rules(rules).start();
    let p = index.load("P".into());
    index.open_box();
    index.attach_in_box(rule, 0);
    assert_eq!(index[p].hooks(1).len(), 1);
    index.close_boxes(0);
    assert!(index[p].hooks(1).is_empty());
}
