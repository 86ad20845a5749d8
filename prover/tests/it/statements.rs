//! `definition`, `lemma`, `lemmas` and `declare`, and what is left after a faulty command.

use crate::harness::{Project, Run, prove_in};

fn logic(commands: &str) -> Run {
    prove_in("Logic_Thms", commands)
}

#[test]
fn definitions_take_every_form() {
    logic(
        r#"
        definition typed :: "'a ⇒ 'a" where [rewrite]: "typed x = x"
        definition untyped where named [rewrite]: "untyped p q ⟷ p ∧ ¬ q"
        definition [rewrite]: "bare f x ≡ f (f x)"
        definition "plain = True"
        definition both (infixl "&&&" 35) where [rewrite]: "p &&& q ⟷ p ∧ q"
        definition first :: "'a ⇒ 'b ⇒ 'a" where [rewrite]: "first x _ = x"
        definition general :: "bool ⇒ bool" where [rewrite]: "⋀p. general p = p"
        lemma ok_all: "untyped (bare typed p) q ⟹ general (first p r) &&& ¬ q" by auto2
        lemma no_unfolding_unasked: "plain" by auto2
        lemma ok_by_name: "plain" by (simp add: plain_def)
        lemmas both_names = named untyped_def Test.untyped_def
        "#,
    )
    .assert_as_named();
}

#[test]
fn each_bad_definition_gets_its_own_error_and_leaves_no_trace() {
    let cases = [
        (r#"c :: bool where "c = n""#, "`n` is free on the right"),
        (
            r#"c :: bool where "c = (∀(x::'a) y. x = y)""#,
            "type variable 'a",
        ),
        (
            r#"c :: bool where "c = undefind""#,
            "did you mean `undefined`",
        ),
        (r#"c :: bool where "c = (¬ c)""#, "circular"),
        (r#"c where "c True = False""#, "`True` is not a variable"),
        (r#"c where "c x x = x""#, "`x` occurs twice"),
        (r#"c where "c p ⟹ c p = p""#, "may not occur in a condition"),
        (r#"c :: bool where "d = True""#, "left side must be `c`"),
        (r#"c where [rewirte]: "c = True""#, "did you mean `rewrite`"),
    ];
    let lines: Vec<_> = cases
        .iter()
        .map(|(text, _)| format!("definition {text}\n"))
        .collect();
    let run = logic(&format!(
        r#"{}definition c :: "bool ⇒ bool" where [rewrite]: "c p = p"
        definition c :: bool where "c = False"
        lemma ok_after: "c True" by auto2
        lemma no_false: "False" by auto2"#,
        lines.concat()
    ));
    for (index, (_, message)) in cases.iter().enumerate() {
        assert_eq!(run.assert_error(message).line, index + 2, "{message}");
    }
    run.assert_error("already defined");
    assert_eq!(run.errors.len(), cases.len() + 1);
    run.assert_statuses();
}

#[test]
fn lemmas_take_every_form() {
    let run = logic(
        r#"
        theorem ok_brackets: "⟦p; p ⟶ q⟧ ⟹ q" by auto2
        corollary ok_meta: "(⋀x. P x ⟹ Q x) ⟹ P a ⟹ Q a" by auto2
        lemma ok_long:
          fixes f :: "'a ⇒ 'a" and id :: 'a
          assumes fixed: "f id = id" and "P id" "Q id"
          shows "P (f id)" "Q (f id)" by auto2+
        lemma assumes "p ∧ q" shows ok_left: "p" and ok_right: "q" by auto2
        lemma "p ∨ ¬ p" by auto2
        lemma no_second_statement: "p ⟶ p" "p ⟶ q" by auto2+
        lemmas chosen = ok_long(2) ok_left HOL.not_not
        "#,
    );
    run.assert_as_named();
    for name in ["ok_long", "ok_left", "ok_right", "unnamed_1"] {
        assert_eq!(run.status(name), "proved");
    }
}

#[test]
fn sorry_is_an_assumption_and_oops_is_dropped() {
    let run = logic(
        r#"
        definition c :: bool where "c = False"
        lemma dropped [resolve]: "c" oops
        lemma no_help: "c" by auto2
        lemma admitted: "c" sorry
        lemma user: "c ∧ c" using admitted by simp
        declare dropped [resolve]
        "#,
    );
    assert_eq!(run.status("no_help"), "failed");
    assert_eq!(run.status("admitted"), "failed");
    assert_eq!(run.status("user"), "conditional");
    assert!(run.theorems.iter().all(|theorem| theorem.name != "dropped"));
    run.assert_error("unknown fact `dropped`");
}

#[test]
fn references_to_facts_are_checked() {
    let run = logic(
        r#"
        lemma pair: "p ⟶ p" "q ⟶ q" by auto2+
        declare pair(3) [forward]
        declare piar [forward]
        declare pair(1) [symmetric]
        lemmas instance_of = pair [of True False]
        declare [[print_trase]]
        declare [[print_trace = maybe]]
        declare [[print_trace = false, show_types]]
        "#,
    );
    run.assert_error("no theorem number 3");
    run.assert_error("did you mean `pair`");
    run.assert_error("not an equation");
    run.assert_error("no variable left for this term");
    run.assert_error("did you mean `print_trace`");
    run.assert_error("either `true` or `false`");
    assert_eq!(run.errors.len(), 6);
}

#[test]
fn later_names_shadow_and_diamonds_merge() {
    let theory = |name: &str, imports: &str, body: &str| {
        format!("theory {name} imports {imports} begin {body} end")
    };
    let base = r#"definition a where [rewrite]: "a = True" definition b where [rewrite]: "b = True"
        lemma fact: "a" by auto2"#;
    let left = r#"definition l where [rewrite]: "l = True" lemma fact: "b" by auto2
        setup ‹del_prfstep_thm @{thm b_def}›"#;
    let right = r#"definition r where [rewrite]: "r = True" setup ‹del_prfstep_thm @{thm a_def}›"#;
    let bottom = r#"lemma ok_both_sides: "l ∧ r" by auto2
        lemma ok_newest: "b" using fact by auto
        lemma ok_qualified: "a" using Top.fact by auto
        lemma no_removed_left: "b" by auto2
        lemma no_removed_right: "a" by auto2"#;
    Project::new()
        .file("Top.thy", theory("Top", "Logic_Thms", base))
        .file("L.thy", theory("L", "Top", left))
        .file("R.thy", theory("R", "Top", right))
        .file("Bottom.thy", theory("Bottom", "L R", bottom))
        .prove(&["Bottom.thy"])
        .assert_as_named();
}

#[test]
fn an_edited_proof_is_the_only_one_searched_again() {
    let text = |proof: &str| {
        format!(
            r#"theory Edited imports Logic_Thms begin
            lemma before: "p ⟶ p" by auto2
            lemma edited: "p ∧ q ⟶ q" {proof}
            lemma after: "p ∨ q ⟶ q ∨ p" @proof @case "p" @qed end"#
        )
    };
    let project = Project::new().file("Edited.thy", text("by auto2"));
    let cache = project.path().join("cache");
    let prove = || {
        let mut command = project.command();
        Run::of(
            command
                .env("BOXWOOD_CACHE", &cache)
                .args(["prove", "--json", "Edited.thy"]),
        )
    };
    prove().assert_as_named();
    project.write("Edited.thy", text("\n@proof\n@contradiction\n@qed"));
    let run = prove();
    run.assert_as_named();
    let cached = ["before", "edited", "after"].map(|name| run.theorem(name).cached);
    assert_eq!(cached, [true, false, true]);
}
