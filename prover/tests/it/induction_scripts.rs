//! The forms of auto2's induction commands that published scripts use.

use crate::harness::prove_in;

const ONTO: &str = r#"
fun onto :: "'a list ⇒ 'a list ⇒ 'a list" where "onto [] ys = ys" | "onto (x # xs) ys = onto xs (x # ys)"
"#;

#[test]
fn end_closes_the_last_subgoal() {
    let cases = r#"@induct xs arbitrary ys @with
  @subgoal "xs = []" @unfold "onto [] ys" @endgoal
  @subgoal "xs = z # zs" @unfold "onto (z # zs) ys""#;
    let statement = r#""onto xs ys = rev xs @ ys""#;
    let lemmas = format!(
        r#"
lemma with_the_block: {statement} @proof {cases} @end @qed
lemma by_itself: {statement} @proof {cases} @end @end @qed
lemma nested: "onto xs [] = rev xs"
@proof @have "∀ys. onto xs ys = rev xs @ ys" @with {cases} @end @end @qed"#
    );
    prove_in("Main", &format!("{ONTO}{lemmas}")).assert_as_named();
}

#[test]
fn arbitrary_may_name_a_variable_that_the_statement_binds() {
    let lemmas = r#"
lemma named_in_a_case: "onto xs [] = rev xs"
@proof
  @induct xs for "∀ys. onto xs ys = rev xs @ ys" arbitrary ys @with
    @subgoal "(xs = [], ys = us)" @unfold "onto [] us" @endgoal
    @subgoal "xs = z # zs" @unfold "onto (z # zs) ys"
  @end
@qed
declare onto.simps [rewrite]
lemma shadowing: "onto xs (y # ys) = rev xs @ y # ys"
@proof @induct xs for "∀ys. onto xs ys = rev xs @ ys" arbitrary ys @qed
lemma after_a_premise: "length (onto xs []) = length xs"
@proof @induct xs for "∀n. 0 ≤ (n::nat) ⟶ (∀ys. length (onto xs ys) = length xs + length ys)" arbitrary ys @qed
lemma no_false_statement: "onto xs [] = xs"
@proof @induct xs for "∀ys. onto xs ys = xs @ ys" arbitrary ys @qed"#;
    prove_in("Main", &format!("{ONTO}{lemmas}")).assert_as_named();
}
