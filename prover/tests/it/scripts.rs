//! Scripts without induction, and proofs in other Isabelle styles.

use crate::harness::{Project, Run, prove_in};

/// `guard p` says `p`, but the search does not know that until a script unfolds or names it.
const GUARD: &str = r#"definition guard :: "bool ⇒ bool" where "guard p ⟷ p""#;

fn logic(commands: &str) -> Run {
    prove_in("Logic_Thms", &format!("{GUARD}\n{commands}"))
}

#[test]
fn each_command_gives_what_the_rest_needs() {
    logic(
        r#"
        lemma guardI [backward]: "p ⟹ guard p" by (simp add: guard_def)
        lemma guardD [forward]: "guard (p ∧ q) ⟹ q" by (simp add: guard_def)
        lemma ok_have: "p ⟹ guard (guard p)" @proof @have "guard p" @qed
        lemma ok_rule: "∀x. P x ⟹ guard (P a)" @proof @have (@rule) "∀x. guard (P x)" @qed
        lemma ok_case: "p ⟶ r ⟹ ¬ p ⟶ r ⟹ r"
        @proof @case "p" @with @have "p" @end @have "¬ p" @qed
        lemma ok_obtain: "∃x y. R x y ∧ P y ⟹ ∃y. P y"
        @proof @obtain a b where "R a b" "P b" @have "P b" @qed
        lemma ok_obtain_typed: "∃x::'a. P x ⟹ ∃x. P x ∨ q"
        @proof @obtain "z::'a" where "z = z" @obtain w where "P w" @with @have "∃x. P x" @end @qed
        lemma ok_let: "f a = a ⟹ f (f (f a)) = a"
        @proof @let "b = f (f a)" "g = (λx. f x)" @have "g b = a" @qed
        lemma ok_contradiction: "¬ p ⟶ q ⟹ ¬ q ⟹ p" @proof @contradiction @have "q" @qed
        lemma no_goal_without_contradiction: "¬ p ⟶ q ⟹ p ∨ q" @proof @have "q" @qed
        "#,
    )
    .assert_as_named();
}

#[test]
fn a_witness_may_come_with_its_bound() {
    prove_in(
        "Main",
        r#"
        lemma ok_member: "∃x∈A. P x ⟹ A ≠ {}" @proof @obtain "y∈A" where "P y" @have "y ∈ A" @qed
        lemma ok_less: "∃i<n. P i ⟹ 0 < (n::nat)" @proof @obtain "j < n" where "P j" @qed
        lemma no_bound: "∃x::nat. P x ⟹ A ≠ ({} :: nat set)" @proof @obtain "y∈A" where "P y" @qed
        "#,
    )
    .assert_as_named();
}

#[test]
fn a_certificate_labels_the_lines_that_its_proof_uses() {
    let text = r#"theory T imports Logic_Thms begin
        lemma l: "∃x. P x ⟹ ∃x. P x ∨ q" @proof @case "q" @let "unused  =  q" @qed end"#;
    let project = Project::new().file("T.thy", text);
    project.prove(&["T.thy"]).assert_as_named();
    let bytes = std::fs::read(project.path().join("certs/T.cert")).unwrap();
    let text = String::from_utf8_lossy(&bytes);
    assert!(text.contains("@case q") && !text.contains("@let"));
}

#[test]
fn names_are_scoped_as_written() {
    logic(
        r#"
        lemma ok_first: "∀u. P u ⟶ Q u ⟹ ∀u. P u ⟶ Q u" by auto2
        lemma ok_bound_by_own_name: "∀u. P u ⟶ Q u ⟹ True"
        @proof @have "∀v. P v ⟶ Q v" @with @have "P v" @end @qed
        lemma ok_inner_hides: "∀y. P y ⟹ Q x ⟹ True"
        @proof @have "∀x. R x ⟶ P x" @with @have "R x" @end @have "Q x" @qed
        lemma ok_new_variable: "p ⟹ p" @proof @case "q" @have "¬ q" @qed
        lemma ok_meta_bound: "⋀x. P x ⟹ P x ∨ q" @proof @have "P x" @qed
        lemma ok_namesake: "∃z. R z (f x) ⟹ ∃z. R z (f x)"
        @proof @let "y = f x" @obtain x where "R x y" @have "R x y" @qed
        lemma no_outer_is_inner: "Q x ⟹ ∀x. Q x" @proof @have "∀x. Q x" @with @have "Q x" @end @qed
        lemma no_witness_is_general: "∃x. P x ⟹ P x" @proof @obtain x where "P x" @qed
        lemma no_case_leaks: "p ⟶ q ⟹ q" @proof @case "p" @qed
        lemma no_block_leaks: "p" @proof @have "p ⟶ p" @with @have "p" @end @qed
        "#,
    )
    .assert_as_named();
}

#[test]
fn a_fault_in_a_script_fails_its_lemma_at_its_line() {
    let cases = [
        (r#"@have "P y""#, "`y`"),
        (r#"@have "P P""#, "type"),
        (r#"@have "¬ P x""#, "ran dry"),
        (r#"@let "y = (y ∧ P x)""#, "its own definition"),
        (r#"@let "f z = z""#, "takes the form `x = t`"),
        (r#"@contradiction @with @end"#, "takes no `@with`"),
        (r#"@subgoal "x = x" @endgoal"#, "block of an induction"),
    ];
    let lemma =
        |(index, (line, _))| format!("lemma l{index}: \"P x ⟹ P x\" @proof\n{line}\n@qed\n");
    let run = logic(&cases.into_iter().enumerate().map(lemma).collect::<String>());
    for (index, (line, message)) in cases.into_iter().enumerate() {
        let failure = &run.theorem(&format!("l{index}")).failure;
        assert_eq!(failure["line"], 4 + 3 * index, "{line}: {failure}");
        assert!(
            failure["message"].as_str().unwrap().contains(message),
            "{line}: {failure}"
        );
    }
}

#[test]
fn other_styles_use_the_facts_they_name() {
    logic(
        r#"
        lemma ok_simp: "p ⟹ guard p" by (simp add: guard_def)
        lemma ok_unfolding: "guard p ⟹ p" unfolding guard_def by blast
        lemma ok_using: "guard (guard q) ⟹ q" using ok_unfolding by auto
        lemma ok_apply: "q ⟹ guard q" apply (rule ok_simp) apply assumption done
        lemma ok_structured: assumes "p" shows "guard (guard p)"
        proof -
          have inner: "guard p" using assms ok_simp by simp
          then show ?thesis by (metis ok_simp)
        qed
        lemma ok_dots: "p ⟶ p" ..
        lemma no_unnamed: "p ⟹ guard p" by auto
        lemma no_text_is_trusted: "guard p" by (simp add: guard_def)
        definition twice where "twice f x = f (f x)"
        lemma ok_polymorphic: "twice Not p = p ∧ twice (λx. x) a = a" by (simp add: twice_def)
        declare guard_def [simp]
        lemma ok_default: "p ⟹ guard p" by auto
        lemma no_default_for_auto2: "p ⟹ guard p" by auto2
        declare guard_def [simp del]
        lemma no_deleted_default: "p ⟹ guard p" by auto
        "#,
    )
    .assert_as_named();
}

#[test]
fn facts_named_before_a_script_or_under_an_attribute_are_used() {
    logic(
        r#"
        lemma ok_in: "p ⟹ guard p" unfolding guard_def @proof @qed
        lemma ok_out: "guard p ⟹ p" using guard_def @proof @contradiction @qed
        lemma ok_step: "q ⟹ guard (guard q)" using ok_in @proof @have "guard q" @qed
        lemma no_longer_named: "p ⟹ guard p" @proof @qed
        lemma ok_of: "q ⟹ guard q" using ok_in[of q] by auto
        lemma ok_where: "q ⟹ guard q" by (auto intro: ok_in[where p = "q"])
        lemma ok_indexed: "q ⟹ guard q" using ok_in[where ?p1.0 = q] .
        lemma ok_then: "guard (q ∧ r) ⟹ guard q" by (auto dest: ok_out[THEN conjunct1] ok_in)
        lemma ok_composed: "guard (q ∧ r) ⟹ guard q" using ok_in[OF conjunct1[OF ok_out]] .
        "#,
    )
    .assert_as_named();
}

#[test]
fn other_styles_follow_inductions_and_split_variables() {
    prove_in(
        "Main",
        r#"
        datatype 'a tree = Leaf | Node "'a tree" 'a "'a tree"
        fun flip where "flip Leaf = Leaf" | "flip (Node l x r) = Node (flip r) x (flip l)"
        fun is_leaf where "is_leaf Leaf = True" | "is_leaf (Node l x r) = False"
        fun onto where "onto [] ys = ys" | "onto (x # xs) ys = onto xs (x # ys)"
        lemma ok_induct: "flip (flip t) = t" by (induct t) auto
        lemma ok_rule: "flip (flip t) = t" by (induction t rule: flip.induct) simp_all
        lemma ok_arbitrary: "onto xs ys = rev xs @ ys" by (induct xs arbitrary: ys) auto
        lemma ok_bound: "∀ys. onto xs ys = rev xs @ ys" by (induct xs) auto
        lemma ok_cases: "is_leaf (flip t) = is_leaf t" by (cases t) auto
        lemma ok_split: "is_leaf s ⟹ is_leaf t ⟹ s = t" by (metis is_leaf.elims)
        inductive ev where "ev 0" | "ev n ⟹ ev (n + 2)"
        lemma ok_case_rule: "ev (n + 2) ⟹ ev n" by (cases rule: ev.cases) auto
        lemma no_flip: "flip t = t" by (induct t) auto
        "#,
    )
    .assert_as_named();
}

#[test]
fn the_report_on_a_case_of_an_induction_has_the_users_names() {
    let run = prove_in(
        "Main",
        r#"lemma wrong: "P (n::nat)" @proof @strong_induct n @qed"#,
    );
    let report = run.theorem("wrong").failure.to_string();
    assert!(report.contains("P n") && !report.contains("n#"), "{report}");
}
