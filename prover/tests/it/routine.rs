//! Facts that a person finds routine follow from the rules that the library registers.

use crate::harness::{prove_in, prove_with};

/// An eighth of the default budget, so that a rule that makes these searches wander is noticed.
fn assert_routine(theory: &str) {
    prove_with(theory, &["--steps", "5000"]).assert_as_named();
}

#[test]
fn everyday_facts_need_no_hint() {
    assert_routine(include_str!("../theories/Routine.thy"));
    assert_routine(include_str!("../theories/More_Routine.thy"));
}

#[test]
fn sums_counts_prefixes_and_remainders_need_no_hint() {
    assert_routine(include_str!("../theories/Fact_Families.thy"));
}

#[test]
fn relations_maps_and_further_operations_need_no_hint() {
    assert_routine(include_str!("../theories/Further_Types.thy"));
    assert_routine(include_str!("../theories/Relations_And_Maps.thy"));
}

#[test]
fn relations_maps_and_further_operations_have_values() {
    let cases = [
        ("{(1, 2), (2, 3::nat)}⇧+", "{(1, 2), (1, 3), (2, 3)}"),
        ("{(1, 2), (2, 3::nat)}⇧* `` {2}", "{2, 3}"),
        ("{(1::nat, 2::nat)} O {(5::nat, 2)}¯", "{(1, 5)}"),
        ("acyclic {(1, 2), (2, 1::nat)}", "False"),
        ("card (Pow {1, 2, 3::nat})", "8"),
        ("⋂x∈{1, 2::nat}. {x, 2, 3}", "{2, 3}"),
        ("sorted_list_of_set {3, 1, 2::nat}", "[1, 2, 3]"),
        ("sorted_list_of_set {..<3::nat}", "[0, 1, 2]"),
        ("sort_key (λx. 10 - x) [1, 3, 2::nat]", "[3, 2, 1]"),
        ("([1 ↦ 2] ++ map_of [(1::nat, 3::nat)]) 1", "Some 3"),
        ("ran (map_of [(1::nat, 3::nat), (1, 4)])", "{3}"),
        ("((λn. 2 * n) ^^ 5) (1::nat)", "32"),
        ("partition even [1, 2, 3::nat]", "([2], [1, 3])"),
        ("rotate 4 [1, 2, 3::nat]", "[2, 3, 1]"),
    ];
    let commands = cases.map(|(term, _)| format!("value \"{term}\""));
    let run = prove_in("Main", &commands.join("\n"));
    let rows = run.lines.iter().filter(|line| line["kind"] == "value");
    let values: Vec<_> = rows.map(|row| row["value"].as_str()).collect();
    assert_eq!(values, cases.map(|(_, value)| Some(value)));
}

#[test]
fn logic_alone_has_pairs() {
    let lemmas = r#"
        lemma ok_swap: "(a, b) = (c, d) ⟹ (b, a) = (d, c)" by auto2
        lemma ok_parts: "(λ(x, y). f x y) p = f (fst p) (snd p)" by auto2
        lemma no_swap: "(a, b) = (b, a)" by auto2"#;
    prove_in("Logic_Thms", lemmas).assert_as_named();
}

/// A warning would say that a method failed, and that the search proved the lemma in its place.
#[test]
fn methods_find_the_default_rules_and_the_named_facts() {
    let theory = include_str!("../theories/Default_Rules.thy");
    let run = prove_with(theory, &["--deny-warnings"]);
    run.assert_as_named();
    assert_eq!(run.exit, 0);
}
