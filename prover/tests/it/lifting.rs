//! `typedef`, `quotient_type`, `lift_definition` and `transfer`.

use crate::harness::{prove, prove_in};

#[test]
fn subsets_and_quotients_are_lifted_and_transferred() {
    let run = prove(include_str!("../theories/Lifted_Types.thy"));
    run.assert_as_named();
    assert!(
        run.lines.iter().all(|line| line["kind"] != "warning"),
        "{:#?}",
        run.lines
    );
}

#[test]
fn a_type_that_depends_on_a_class_is_an_assumption() {
    let run = prove_in(
        "Main",
        r#"typedef 'a ordered = "{xs :: 'a::linorder list. sorted xs}" by (rule exI [of _ "[]"]) simp
        lift_definition items :: "'a::linorder ordered ⇒ 'a list" is "λxs. xs" .
        lemma uses: "sorted (items (s :: nat ordered))" by transfer
        lemma independent: "items s = items s" by simp"#,
    );
    assert!(run.errors.is_empty(), "{:#?}", run.errors);
    let statuses = ["ordered.exists", "uses", "independent"].map(|name| run.status(name));
    assert_eq!(statuses, ["conditional", "conditional", "proved"]);
}

#[test]
fn what_is_not_well_defined_is_an_error() {
    let run = prove_in(
        "Main",
        r#"typedef positive = "{n :: nat. 0 < n}" by (rule exI [of _ 1]) simp
        lift_definition lower :: "positive ⇒ positive" is "λn. n - 1" by auto2
        quotient_type broken = nat / "λa b. a < b" by auto2
        quotient_type part = nat / partial: "λa b. a = b ∧ 0 < a" by auto2
        quotient_type any = bool / "λa b. True" by auto2
        lift_definition leak :: "any ⇒ bool" is "λb. b" by simp
        lemma absurd: "leak (abs_any True)" by (simp add: leak.abs_eq)"#,
    );
    run.assert_error("could not prove that `lower` is well defined");
    run.assert_error("the relation that defines `broken` is an equivalence");
    run.assert_error("a partial equivalence is not supported");
    run.assert_error("could not prove that `leak` is well defined");
    assert_eq!(run.status("absurd"), "conditional");
}
