//! The simplifier: what it proves with no help from the search, which rules it uses, and that it stops.

use crate::harness::{Run, prove, prove_with};

/// The lines of the steps that a proof could not follow.
fn abandoned(run: &Run) -> Vec<u64> {
    let warnings = run.lines.iter().filter(|line| line["kind"] == "warning");
    warnings
        .filter(|line| {
            line["message"]
                .as_str()
                .unwrap()
                .contains("does not go through")
        })
        .map(|line| line["line"].as_u64().unwrap())
        .collect()
}

#[test]
fn goals_are_simplified_as_in_isabelle() {
    let run = prove(include_str!("../theories/Simp_Goals.thy"));
    run.assert_as_named();
    assert_eq!(abandoned(&run), [0; 0]);
}

#[test]
fn looping_rules_stop_and_false_goals_fail() {
    let text = r#"theory Test imports Main begin
lemma no_growth: "(⋀x. f x = g (f (h x))) ⟹ P (f a)" by simp
lemma no_circle: assumes "a = b" "b = c" "c = a" shows "P a" by (simp add: assms)
lemma no_condition: assumes "⋀n. P (Suc n) ⟹ P n" shows "P 0" by (simp add: assms)
lemma no_partial_order: "¬ (a::'a::order) < b ⟹ b ≤ a" by simp
lemma no_cancellation: "(a::nat) - b + b = a" by simp
lemma no_bound_premise: "∀x. P x ⟶ f x = a ⟹ f b = a" by simp
end"#;
    prove_with(text, &["--steps", "300"]).assert_as_named();
}
