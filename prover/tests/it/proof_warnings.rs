//! Warnings about proofs that go through: facts that do not exist, and lemmas that hold vacuously.

use crate::harness::{Project, Run, prove_in};

/// The first name in backquotes of each warning.
fn warned(run: &Run) -> Vec<&str> {
    let warnings = run.lines.iter().filter(|line| line["kind"] == "warning");
    let messages = warnings.map(|line| line["message"].as_str().unwrap());
    messages
        .map(|text| text.split('`').nth(1).unwrap())
        .collect()
}

#[test]
fn unknown_facts_are_found_in_every_style() {
    let proofs = [
        "by (simp add: known gone)",
        "by (auto simp del: gone(2) intro!: known)",
        "by (auto dest!: known[OF gone])",
        "by (metis (no_types) known gone)",
        "by (subst (2) gone, rule known)",
        "by (induction xs rule: gone) auto",
        "by (simp split: gone)",
        "using gone by auto2",
        "unfolding known and gone @proof @qed",
        "apply (rule_tac x = xs in gone) apply simp done",
        "proof - from gone show ?thesis by simp qed",
        "proof - note h = gone then show ?thesis using h by simp qed",
    ];
    let lemma = |proof| format!("lemma \"rev (rev xs) = xs\" {proof}\n");
    let known = "lemma known: \"length (x # xs) > 0\" by auto2\n";
    let run = prove_in("Main", &format!("{known}{}", proofs.map(lemma).concat()));
    run.assert_as_named();
    assert_eq!(warned(&run), proofs.map(|_| "gone"));
}

#[test]
fn methods_and_labels_are_no_facts() {
    let run = prove_in(
        "Main",
        r#"
lemma known: "length (x # xs) > 0" by auto2
lemma assumes short [simp]: "length xs < 1" shows "xs = []"
  using short assms(1) by (cases xs; clarsimp simp add: algebra_simps split: list.splits if_splits)+
lemma "length (rev xs) = length xs"
proof (induction xs arbitrary: rule: list.induct)
  case Nil then show ?case by (simp, (linarith | presburger)?)
next
  case step: (Cons a rest)
  define k where "k = length rest"
  have first: "k = k" and second [simp]: "True" unfolding k_def by (rule_tac x = a in known) blast
  from first ‹True› step.IH step(1) this show ?case
    using known[of a rest, symmetric] known[where x = a and xs = rest] second
    by (auto simp add: known split del: if_split) (use first in force)
qed
"#,
    );
    run.assert_as_named();
    assert_eq!(warned(&run), [""; 0]);
}

#[test]
fn contradictory_premises_are_found() {
    let run = prove_in(
        "SepAuto",
        r#"
definition double :: "nat ⇒ nat" where "double n = n + n"
lemma below_zero: "(n::nat) < 0 ⟹ n = 7" by auto2
lemma with_conclusion: "x < y ⟹ y ≤ x ⟹ x = (y::nat)" by auto2
lemma true_anyway: "xs = [] ⟹ 0 < length xs ⟹ xs = []" by auto2
lemma by_definition: "double n = 1 ⟹ n = 5" by (simp add: double_def)
lemma by_script: "double n < n ⟹ P k" @proof @have "k = k" @unfold "double n" @qed
lemma by_induction: "length xs < 0 ⟹ rev xs = xs" @proof @induct xs @qed
lemma pure: "<p ↦⇩r x * ↑(x < (0::nat))> !p <λr. p ↦⇩r x * ↑(r = 3)>" by auto2
lemma aliased: "<p ↦⇩r x * p ↦⇩r y> !p <λr. ↑(r = (3::nat))>⇩t" by auto2
lemma premise: "i < 0 ⟹ <a ↦⇩a xs> Array.nth a i <λr. a ↦⇩a xs>" by auto2

lemma says_false: "(n::nat) < 0 ⟹ False" by auto2
lemma denies: "x < y ⟹ ¬ y < (x::nat)" by auto2
lemma entails_false: "p ↦⇩r x * p ↦⇩r (y::nat) ⟹⇩A false" by auto2
lemma formula: "¬ p ⟶ p ⟶ q" by auto2
lemma sound: "x ≤ y ⟹ y ≤ x ⟹ x = (y::nat)" by auto2
lemma one_case: "x < (1::nat) ⟹ x = 0" @proof @case "x = 5" @qed
lemma reads: "<p ↦⇩r x> !p <λr. p ↦⇩r x * ↑(r = (x::nat))>" by auto2
"#,
    );
    run.assert_as_named();
    let vacuous: Vec<&str> = run.theorems[..9].iter().map(|t| t.name.as_str()).collect();
    assert_eq!(warned(&run), vacuous);
}

#[test]
fn warnings_of_proofs_come_from_the_cache_at_their_new_place() {
    let theory = |gap: &str| {
        format!(
            r#"theory Test imports Main begin{gap}
lemma empty: "(n::nat) < 0 ⟹ n = 7" by auto2
lemma slip: "rev (rev xs) = xs" by (simp add: gone)
end"#
        )
    };
    let project = Project::new();
    for (gap, lines, is_cached) in [
        ("", [2, 3], false),
        ("", [2, 3], true),
        ("\n\n", [4, 5], true),
    ] {
        project.write("Test.thy", theory(gap));
        let run = project.prove(&["Test.thy"]);
        assert_eq!(warned(&run), ["empty", "gone"]);
        let warnings = run.lines.iter().filter(|line| line["kind"] == "warning");
        assert!(warnings.map(|warning| &warning["line"]).eq(&lines));
        assert!(run.theorems.iter().all(|t| t.cached == is_cached));
    }
}
