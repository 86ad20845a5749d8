use super::{CompiledRule, Equals, RuleError, RuleKind, Source, universal_rules};
use crate::logic::{Lemma, Name};
use crate::search::fixture::Fixture;

/// The symbol of each pattern of a rule's first trigger, with what its node must equal.
fn first_trigger(rule: &CompiledRule) -> Vec<(Name, Equals)> {
    let parts = rule.triggers[0].parts.iter();
    parts
        .map(|part| (part.pattern.top().unwrap().0, part.equals))
        .collect()
}

fn trigger_for(text: &str, kind: RuleKind) -> Vec<(Name, Equals)> {
    let mut fixture = Fixture::new();
    fixture.add_rule(text, kind);
    let entries = ["P", "Q", "f", "g"].map(|name| fixture.rules.entry(&fixture.logic, name.into()));
    let mut triggers = entries
        .into_iter()
        .flatten()
        .flat_map(|entry| &entry.triggers);
    first_trigger(&triggers.next().unwrap().rule)
}

#[test]
fn the_direction_decides_what_is_matched() {
    let implication = "⟶ P g x Q x";
    assert_eq!(
        trigger_for(implication, RuleKind::Forward),
        [("P".into(), Equals::Truth(true))]
    );
    assert_eq!(
        trigger_for(implication, RuleKind::Backward),
        [("Q".into(), Equals::Truth(false))]
    );
    assert_eq!(
        trigger_for("= f x x g x", RuleKind::Rewrite),
        [("f".into(), Equals::Anything)]
    );
    assert_eq!(
        trigger_for("= f x x g x", RuleKind::RewriteBack),
        [("g".into(), Equals::Anything)]
    );
}

#[test]
fn a_direction_that_does_not_fit_is_refused() {
    let mut fixture = Fixture::new();
    let lemma = Lemma {
        name: "rule".into(),
        statement: fixture.term("P x"),
    };
    let mut add =
        |kind| (fixture.rules).add_rule(&fixture.logic, &lemma.into(), kind, &Default::default());
    assert_eq!(add(RuleKind::RewriteBack), Err(RuleError::NotAnEquation));
    assert_eq!(add(RuleKind::Backward2), Err(RuleError::TooFewPremises(2)));
}

#[test]
fn a_quantified_fact_is_split_into_clauses_with_its_equations_solved() {
    let fixture = Fixture::new();
    let formula = fixture.term("∀ x ∧ ⟶ = x a P x ⟶ P x Q g x");
    let source = Source::Fact(fixture.graph().intern_literal(formula));
    let rules = universal_rules(&fixture.logic, &fixture.rules, formula, source);
    assert_eq!(Vec::from_iter(rules.iter().map(|rule| rule.bound)), [0, 1]);
    assert_eq!(rules[0].disjuncts[0].signed.atom, fixture.term("P a"));
    assert_eq!(
        first_trigger(&rules[1]),
        [("P".into(), Equals::Truth(true))]
    );
}
