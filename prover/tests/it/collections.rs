//! The rules that the library registers for lists, sets and multisets.

use crate::harness::prove_with;

#[test]
fn routine_facts_need_no_hint() {
    let theory = include_str!("../theories/Collections.thy");
    prove_with(theory, &["--steps", "5000"]).assert_as_named();
}

/// A warning would say that a fact is missing, or that the search stood in for a method that failed.
#[test]
fn methods_use_the_facts_and_the_supplied_theories() {
    let theory = include_str!("../theories/List_Library.thy");
    let run = prove_with(theory, &["--deny-warnings"]);
    run.assert_as_named();
    assert_eq!(run.exit, 0);
}

#[test]
fn orders_enumerations_and_split_rules_are_in_main() {
    let theory = include_str!("../theories/Library_Structures.thy");
    prove_with(theory, &["--steps", "1000"]).assert_as_named();
}
