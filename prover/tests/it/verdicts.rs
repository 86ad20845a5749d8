//! Inputs that invite a misleading verdict, and the answer that each must get.

use crate::harness::{Project, Run, workspace};

fn prove_file(name: &str) -> Run {
    let path = workspace().join("prover/tests/faults").join(name);
    Project::new().prove(&[path.to_str().unwrap()])
}

fn rows<'a>(run: &'a Run, kind: &'a str) -> impl Iterator<Item = &'a serde_json::Value> {
    run.lines.iter().filter(move |row| row["kind"] == kind)
}

#[track_caller]
fn assert_failure_says(run: &Run, lemma: &str, text: &str) {
    let failure = &run.theorem(lemma).failure;
    assert!(failure.to_string().contains(text), "{failure:#}");
    assert!(failure["counterexample"].is_null(), "{failure:#}");
}

#[test]
fn a_slipped_constructor_gets_a_warning() {
    let run = prove_file("Slipped_Constructor.thy");
    for (line, text) in [(6, "`Caution`"), (8, "`Halt`"), (10, "in order")] {
        let mut warnings = rows(&run, "warning").filter(|row| row["line"] == line);
        let says = warnings.any(|row| row["message"].as_str().unwrap().contains(text));
        assert!(says, "{line}: {:#?}", run.lines);
    }
    assert_eq!(run.exit, 0);
}

#[test]
fn a_lemma_about_a_missing_constant_is_not_called_false() {
    let run = prove_file("Called_False.thy");
    assert_failure_says(&run, "slip", "did you mean `length`?");
    assert_failure_says(&run, "after_refusal", "`climb` was refused on line 5");
}

#[test]
fn a_failure_names_its_cause() {
    let run = prove_file("Unnamed_Causes.thy");
    assert_failure_says(&run, "never_registered", "declare double_def [rewrite]");
    assert_failure_says(&run, "rules_not_registered", "declare paired.intros");
    assert_failure_says(&run, "call_not_shown", "wipe a n (i + 1)");
}

#[test]
fn the_budget_ends_a_runaway_search_and_long_loops_have_values() {
    let run = prove_file("Runaway.thy");
    let cause = &run.theorem("squares").failure["cause"];
    assert!(cause == "ran_dry" || cause == "out_of_steps", "{cause}");
    let values: Vec<String> = rows(&run, "value").map(|row| row.to_string()).collect();
    assert!(values[0].contains("returns 100000"), "{values:?}");
    assert!(values[1].contains("{1}"), "{values:?}");
}
