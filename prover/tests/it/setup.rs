//! Attributes and the `setup` language. A `no_` lemma here may be true: its rule must not fire.

use crate::harness::{Run, prove_in};

/// Constants that the search knows nothing about, and true lemmas to register.
const VOCABULARY: &str = r#"
    definition A :: "bool ⇒ bool ⇒ bool" where "A x y ⟷ x"
    definition B :: "bool ⇒ bool ⇒ bool" where "B x y ⟷ y"
    definition C :: "bool ⇒ bool ⇒ bool" where "C x y ⟷ x ∧ y"
    definition f :: "'a ⇒ 'a" where "f x = x"
    definition g :: "'a ⇒ 'a" where "g x = x"
    definition R :: "'a ⇒ 'a ⇒ bool" where "R x y ⟷ x = y"
    lemma both: "A x y ⟹ B x y ⟹ C x y" by (simp add: A_def B_def C_def)
    lemma parts: "C x y ⟷ A x y ∧ B x y" by (simp add: A_def B_def C_def)
    lemma same: "f x = g x" by (simp add: f_def g_def)
    lemma related: "R (g x) (f x) ∧ R x x" by (simp add: R_def f_def g_def)
    lemma nested: "g (f x) = x" by (simp add: f_def g_def)
"#;

fn run(commands: &str) -> Run {
    prove_in("Logic_Thms", &format!("{VOCABULARY}{commands}"))
}

/// Runs a registration, tries goals that need it and goals that it must not reach, and removes it.
fn trial(
    index: usize,
    lemma: &str,
    registration: &str,
    reached: &[&str],
    missed: &[&str],
) -> String {
    let goals = |prefix: &str, goals: &[&str]| -> String {
        let state = |(n, goal)| format!("lemma {prefix}_{index}_{n}: \"{goal}\" by auto2\n");
        goals.iter().enumerate().map(state).collect()
    };
    format!(
        "{registration}\n{}{}setup ‹del_prfstep_thm @{{thm {lemma}}}›\n{}",
        goals("ok", reached),
        goals("no", missed),
        goals("no_removed", reached)
    )
}

#[test]
fn each_attribute_and_its_function_fire_in_their_direction() {
    let whole: &[&str] = &["A p q ⟹ B p q ⟹ C p q"];
    let equal: &[&str] = &["P (f (a::'a)) ⟹ P (g a)"];
    let cases = [
        ("forward", "add_forward_prfstep", "both", whole),
        ("backward", "add_backward_prfstep", "both", whole),
        ("backward1", "add_backward1_prfstep", "both", whole),
        ("backward2", "add_backward2_prfstep", "both", whole),
        ("resolve", "add_resolve_prfstep", "both", whole),
        (
            "rewrite",
            "add_rewrite_rule",
            "parts",
            &[whole[0], "C p q ⟹ A p q"],
        ),
        ("rewrite_back", "add_rewrite_rule_back", "same", equal),
        ("rewrite_bidir", "add_rewrite_rule_bidir", "same", equal),
        (
            "forward_arg",
            "add_forward_arg_prfstep",
            "related",
            &["P (f a) ⟹ R a a"],
        ),
        (
            "forward_arg1",
            "add_forward_arg1_prfstep",
            "related",
            &["P (g a) ⟹ R a a"],
        ),
        (
            "rewrite_arg",
            "add_rewrite_arg_rule",
            "nested",
            &["f a = f b ⟹ a = b"],
        ),
    ];
    let mut text = String::new();
    for (index, (attribute, function, lemma, goals)) in cases.into_iter().enumerate() {
        let declare = format!("declare {lemma} [{attribute}]");
        let setup = format!("setup ‹{function} @{{thm {lemma}}}›");
        text += &trial(2 * index, lemma, &declare, goals, &[]);
        text += &trial(2 * index + 1, lemma, &setup, goals, &[]);
    }
    run(&text).assert_as_named();
}

#[test]
fn halves_conditions_and_combinators() {
    let (split, join) = ("C p q ⟹ A p q", "A p q ⟹ B p q ⟹ C p q");
    let cases: [(&str, &str, &[&str], &[&str]); 11] = [
        (
            "parts",
            "add_forward_prfstep (equiv_forward_th @{thm parts})",
            &[split],
            &[join],
        ),
        (
            "parts",
            "add_backward_prfstep (equiv_backward_th @{thm parts})",
            &[join],
            &[split],
        ),
        (
            "parts",
            "add_forward_prfstep (conj_left_th (equiv_forward_th @{thm parts}))",
            &[split],
            &["C p q ⟹ B p q"],
        ),
        (
            "related",
            "fold add_resolve_prfstep (map conj_right_th @{thms related})",
            &["R a a"],
            &[],
        ),
        (
            "parts",
            "add_rewrite_rule @{thm parts} #> del_prfstep_thm_eqforward @{thm parts}",
            &[join],
            &[split],
        ),
        (
            "parts",
            "add_rewrite_rule @{thm parts} #> del_prfstep_thm_str \"@eqforward\" @{thm parts}",
            &[join],
            &[split],
        ),
        (
            "related",
            "add_forward_prfstep_cond @{thm related} [with_term \"g ?x\", with_score 5]",
            &["P (g a) ⟹ R a a"],
            &["P (f a) ⟹ R a a"],
        ),
        (
            "f_def",
            "add_rewrite_rule_cond @{thm f_def} [with_cond \"?x ≠ g ?y\"]",
            &["f a = a"],
            &["f (g a) = g a", "b = g a ⟹ f b = b"],
        ),
        (
            "f_def",
            "add_rewrite_rule_cond @{thm f_def} (with_conds [\"?x ≠ g ?y\", \"?x ≠ undefined\"])",
            &["f a = a"],
            &["f (g a) = g a", "f undefined = undefined"],
        ),
        (
            "R_def",
            "add_rewrite_rule_cond @{thm R_def} [with_filt (order_filter \"x\" \"y\")]",
            &["a ≠ b ⟹ R a b ⟹ R b a ⟹ False"],
            &[],
        ),
        (
            "same",
            "fold add_rewrite_rule ([@{thm same}] @ [])",
            &["f a = g a"],
            &[],
        ),
    ];
    let each = |(index, (lemma, setup, reached, missed))| {
        trial(index, lemma, &format!("setup ‹{setup}›"), reached, missed)
    };
    run(&cases.into_iter().enumerate().map(each).collect::<String>()).assert_as_named();
}

#[test]
fn steps_that_open_a_box_can_be_added_and_removed_by_name() {
    run(r#"
        lemma refl_R [resolve]: "R x x" by (simp add: R_def)
        lemma use_R [forward]: "R (f x) y ⟹ f x = x" by (simp add: f_def)
        lemma no_box: "f a = a" by auto2
        setup ‹register_wellform_data ("f x", ["R (f x) (f x)"])›
        setup ‹add_gen_prfstep ("try_R",
          [WithGoal @{term_pat "f ?x = ?y"}, CreateCase @{term_pat "R (f ?x) (f ?x)"}, WithScore 5])›
        setup ‹del_prfstep "Test.try_R"›
        lemma no_general_step_removed: "f a = a" by auto2
        setup ‹add_gen_prfstep ("show_R",
          [WithTerm @{term_pat "f ?x"}, WithFact @{term_pat "A ?p ?q"},
           CreateConcl @{term_pat "R (f ?x) (f ?x)"}])›
        lemma ok_general_step: "A p q ⟹ f a = a" by auto2
        lemma no_fact_for_the_step: "f a = a" by auto2
        setup ‹add_prfstep_check_req ("f x", "R (f x) (f x)")›
        lemma ok_requirement: "f a = a" by auto2
        setup ‹del_prfstep "Test.f_case"›
        lemma no_requirement_removed: "f a = a" by auto2
        "#)
    .assert_as_named();
}

#[test]
fn a_variable_can_be_the_term_to_match() {
    run(r#"
        lemma named: "y = f x ⟹ R x y" by (simp add: R_def f_def)
        lemma use_R [forward]: "R x y ⟹ x = y" by (simp add: R_def)
        declare named [forward_arg]
        lemma ok_argument: "f a = a" by auto2
        setup ‹del_prfstep_thm @{thm named}›
        lemma no_removed: "f a = a" by auto2
        setup ‹add_forward_prfstep_cond @{thm named} [with_term "?y"]›
        lemma ok_condition: "f a = a" by auto2
        setup ‹del_prfstep_thm @{thm named} #> add_rewrite_rule_back @{thm nested}›
        lemma ok_expanded: "f a = f b ⟹ a = b" by auto2
        lemma mixed [rewrite_arg]: "f (g x) = x ∧ R x x" by (simp add: R_def f_def g_def)
        lemma ok_first_conjunct: "P (g a) ⟹ R a a" by auto2
        "#)
    .assert_as_named();
}

#[test]
fn a_rule_for_a_witness_answers_goals_in_other_words() {
    run(r#"
        definition S :: "'a ⇒ bool" where "S x ⟷ True"
        lemma one [backward]: "A p q ⟹ ∃y. R y (f x) ∧ S y" by (simp add: R_def S_def)
        lemma two [resolve]: "∃y. R (g a) y ∧ S y ∧ B (R y y) (R b b)"
          by (simp add: R_def S_def B_def)
        lemma ok_reordered: "A p q ⟹ ∃y. S y ∧ R y (f a)" by auto2
        lemma ok_fewer: "A p q ⟹ ∃y. R y (f a)" by auto2
        lemma ok_other: "A p q ⟹ ∀y. S y ⟶ P y ⟹ ∃y. P y ∧ R y (f a) ∧ S y" by auto2
        lemma ok_no_telling_one: "∃y. B (R y y) (R d d) ∧ R (g c) y ∧ S y" by auto2
        lemma no_more_than_known: "A p q ⟹ ∃y. P y ∧ R y (f a)" by auto2
        lemma no_premise: "∃y. S y ∧ R y (f a)" by auto2
        setup ‹del_prfstep_thm @{thm one}›
        lemma no_removed: "A p q ⟹ ∃y. S y ∧ R y (f a)" by auto2
        "#)
    .assert_as_named();
}

#[test]
fn operators_and_predicates_can_be_given_traits() {
    run(r#"
        lemma assoc: "C (C x y) z = C x (C y z)" by (simp add: C_def)
        lemma commute: "C x y = C y x" by (simp add: C_def)
        lemma no_laws: "P (C p (C q r)) ⟹ P (C r (C q p))" by auto2
        setup ‹add_ac_rules @{thms assoc commute} #> add_property_const @{term A}›
        lemma ok_laws: "P (C p (C q r)) ⟹ P (C r (C q p))" by auto2

        declare same [rewrite]
        lemma ok_matched: "R (f a) b ⟹ R (g a) b" by auto2
        setup ‹add_lazy_arguments (@{term R}, [1])›
        lemma no_lazy: "R (f a) b ⟹ R (g a) b" by auto2

        definition good :: "'a ⇒ bool" where "good x ⟷ True"
        lemma good_g [class_instance]: "good x ⟹ good (g x)" by (simp add: good_def)
        lemma needs_good [rewrite]: "good x ⟹ A (R x x) q" by (simp add: A_def R_def)
        lemma ok_instance: "good a ⟹ A (R (g (g a)) (g (g a))) q" by auto2

        lemma other_way [unfold]: "B x y = C y y" by (simp add: B_def C_def)
        lemma ok_unfolded: "B p q ⟹ C q q" @proof @unfold "B p q" @qed
        "#)
    .assert_as_named();
}

#[test]
fn a_rule_that_preserves_an_invariant_waits_for_its_term() {
    let run = run(r#"
        definition inv :: "bool ⇒ bool" where "inv x ⟷ x"
        lemma kept [forward]: "inv t ⟹ B s q ⟹ inv (C t q)" by (simp add: inv_def B_def C_def)
        lemma ok_twice: "inv t ⟹ B s q ⟹ inv (C (C t q) q)" by auto2
        lemma no_endless_terms: "inv t ⟹ B s q ⟹ r" by auto2
        "#);
    run.assert_as_named();
    assert!(run.theorem("no_endless_terms").steps < 20);
}

#[test]
fn symmetric_turns_an_equation() {
    run(r#"
        lemmas turned [rewrite] = same [symmetric]
        lemma ok_turned: "P (g a) ⟹ P (f a)" by auto2
        "#)
    .assert_as_named();
}

#[test]
fn faulty_setup_is_reported_at_its_place_and_undone() {
    let cases = [
        (
            "add_rewrite_rul @{thm same}",
            "add_rewrite_rul",
            "did you mean `add_rewrite_rule`",
        ),
        ("add_rewrite_rule", "add_", "lacks an argument"),
        ("add_rewrite_rule @{thm same} 7", "7", "one too many"),
        ("add_rewrite_rule \"same\"", "\"same", "expected a theorem"),
        ("add_rewrite_rule @{thm two}", "@{", "list of 2 theorems"),
        ("add_rewrite_rule_back @{thm both}", "@{", "not an equation"),
        (
            "add_backward2_prfstep @{thm same}",
            "@{",
            "needs 2 premises",
        ),
        (
            "add_forward_prfstep (conj_left_th @{thm same})",
            "conj_",
            "not a conjunction",
        ),
        (
            "add_forward_prfstep (equiv_forward_th @{thm both})",
            "equiv_",
            "not an equivalence",
        ),
        (
            "add_rewrite_rule_cond @{thm same} [with_cond \"?x = ?x\"]",
            "\"?x",
            "`?x ≠ pattern`",
        ),
        (
            "add_rewrite_rule_cond @{thm same} [with_cond \"?z ≠ ?x\"]",
            "\"?z",
            "no variable `z`",
        ),
        (
            "add_rewrite_rule_cond @{thm same} [with_score ~1]",
            "~1",
            "negative",
        ),
        (
            "del_prfstep \"absent\"",
            "\"absent",
            "no proof step is called",
        ),
        (
            "del_prfstep_thm_eqforward @{thm both}",
            "@{",
            "not an equivalence that is registered",
        ),
        (
            "register_wellform_data (\"f x\", [\"R x y\"])",
            "\"R",
            "does not bind `y`",
        ),
        (
            "add_prfstep_check_req (\"h x\", \"R x x\")",
            "\"h",
            "needs a constant",
        ),
        (
            "add_gen_prfstep (\"s\", [WithScore 1])",
            "[With",
            "a step needs",
        ),
        ("add_lazy_arguments (@{term R}, [3])", "3", "from 1 to 2"),
        (
            "add_builtin_prfstep \"magic\"",
            "\"magic",
            "no built-in step",
        ),
        (
            "add_rewrite_rule @{thm same} #> del_prfstep \"gone\"",
            "\"gone",
            "`gone`",
        ),
    ];
    let lines: String = cases
        .iter()
        .map(|(setup, ..)| format!("setup ‹{setup}›\n"))
        .collect();
    let run = run(&format!(
        "lemmas two = same both\n{lines}lemma no_trace: \"f a = g a\" by auto2"
    ));
    assert_eq!(run.errors.len(), cases.len(), "{:#?}", run.errors);
    for ((setup, place, message), error) in cases.iter().zip(&run.errors) {
        assert!(error.message.contains(message), "{setup}: {error:?}");
        let before = setup[..setup.find(place).unwrap()].chars().count();
        assert_eq!(
            error.column,
            "setup ‹".chars().count() + before + 1,
            "{setup}"
        );
    }
    run.assert_statuses();
}
