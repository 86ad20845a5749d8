//! Proofs in Isabelle's styles: what goes through, and where a faulty step is reported.

use crate::harness::{Run, prove, prove_in};

fn warnings(run: &Run) -> Vec<(u64, &str)> {
    let warnings = run.lines.iter().filter(|line| line["kind"] == "warning");
    warnings
        .map(|line| {
            (
                line["line"].as_u64().unwrap(),
                line["message"].as_str().unwrap(),
            )
        })
        .collect()
}

#[test]
fn each_construct_goes_through_as_written() {
    let run = prove(include_str!("../theories/Isar.thy"));
    run.assert_as_named();
    assert_eq!(warnings(&run), []);
}

#[test]
fn a_false_step_is_reported_at_its_line_with_a_counterexample() {
    let run = prove_in(
        "Main",
        "definition big :: \"nat ⇒ bool\" where \"big n ⟷ 9 < n\"
         lemma no_slip: \"big n\"
         proof -
           have \"n < n + 1\" by simp
           have \"9 < n\"
             by simp
           then show ?thesis by (simp add: big_def)
         qed",
    );
    run.assert_as_named();
    let failure = &run.theorem("no_slip").failure;
    assert_eq!(failure["line"], 7);
    assert_eq!(failure["counterexample"]["variables"][0]["name"], "n");
}

#[test]
fn a_true_lemma_with_a_false_step_is_proved_with_a_warning() {
    let run = prove_in(
        "Main",
        "lemma easy: \"n ≤ Suc n\"
         proof -
           have \"Suc n ≤ n\" by simp
           then show ?thesis by simp
         qed",
    );
    run.assert_as_named();
    let found = warnings(&run);
    assert!(
        matches!(found[..], [(4, message)] if message.contains("does not go through")),
        "{found:?}"
    );
}

#[test]
fn nothing_escapes_its_block() {
    let run = prove_in(
        "Main",
        "lemma no_assumed: \"P\" proof - assume \"P\" then show \"P\" . qed
         lemma no_obtained: assumes \"∃x. P x\" shows \"∀x. P x\"
         proof fix y from assms obtain x where \"P x\" .. then show \"P y\" . qed
         lemma no_instance: \"∃x. ∀y::nat. x = y\" apply (rule exI) apply (rule allI) apply (rule refl) done
         lemma no_other_goal: \"(A ⟶ A) ∧ A\" proof (intro conjI impI) assume A then show A . qed",
    );
    run.assert_as_named();
    assert_eq!(run.theorems.len(), 4);
}

#[test]
fn a_faulty_text_is_an_error_at_its_place() {
    let run = prove_in(
        "Main",
        "lemma no_case: \"xs = rev xs\"
         proof (induct xs)
           case Snoc show ?case by simp
         qed
         lemma no_abbreviation: \"xs = rev xs\" proof - show ?other by simp qed
         lemmas unfit = rev_rev_ident [OF refl]",
    );
    assert_eq!(run.assert_error("no case `Snoc`").line, 4);
    assert_eq!(run.assert_error("`?other` is not bound").line, 6);
    assert_eq!(run.assert_error("`OF` does not fit").line, 7);
}

#[test]
fn a_rule_that_loops_ends() {
    let run = prove_in(
        "Main",
        "lemma no_loop: \"(a::nat) = b\" apply (rule trans)+ apply (rule sym)+ done",
    );
    run.assert_as_named();
}
