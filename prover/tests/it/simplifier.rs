//! The simplifier: goals of each kind that it handles, false goals, and rules that loop.

use crate::harness::{prove, prove_with};

#[test]
fn proofs_by_the_simplifiers_methods_are_checked() {
    prove(include_str!("../theories/Simp_Goals.thy")).assert_as_named();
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
