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
fn logic_alone_has_pairs() {
    let lemmas = r#"
        lemma ok_swap: "(a, b) = (c, d) ⟹ (b, a) = (d, c)" by auto2
        lemma ok_parts: "(λ(x, y). f x y) p = f (fst p) (snd p)" by auto2
        lemma no_swap: "(a, b) = (b, a)" by auto2"#;
    prove_in("Logic_Thms", lemmas).assert_as_named();
}
