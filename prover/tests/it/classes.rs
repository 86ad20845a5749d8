//! `instantiation` and `instance` for the order classes.

use crate::harness::prove_in;

const SPAN: &str = r#"
    datatype 'a span = Span (low: 'a) (high: 'a)
    setup ‹add_simple_datatype "span"›
"#;

#[test]
fn an_instance_with_an_ordered_argument_serves_the_library() {
    let commands = r#"
        instantiation span :: (linorder) linorder begin
        definition span_less: "(a < b) = (low a < low b ∨ low a = low b ∧ high a < high b)"
        definition span_le [rewrite]: "(a ≤ b) = (low a < low b ∨ low a = low b ∧ high a ≤ high b)"
        lemma ok_inside: "(a::('a::linorder) span) ≤ a" by auto2
        instance proof
          fix x y :: "'a span"
          show "x ≤ x" by (simp add: span_le)
        qed (auto simp: span_less)
        end
        lemma ok_unfolds: "Span (1::nat) 5 ≤ Span 2 0" by auto2
        lemma no_unfolds: "Span (1::nat) 5 ≤ Span 1 0" by auto2
        setup ‹del_prfstep_thm @{thm span_le}›
        lemma ok_order: "(a::nat span span) < b ⟹ ¬ c < b ⟹ a < c" by auto2
        lemma ok_sorted: "sorted ((x::('a::linorder) span) # xs) ⟹ y ∈ set xs ⟹ x ≤ y" by auto2
    "#;
    prove_in("Main", &format!("{SPAN}{commands}")).assert_as_named();
}

#[test]
fn operations_may_have_their_own_names_and_laws_may_come_later() {
    prove_in(
        "Main",
        r#"
        datatype level = Low | High
        instantiation level :: ord begin
        fun less_eq_level :: "level ⇒ level ⇒ bool" where
          "less_eq_level High Low = False" | "less_eq_level _ _ = True"
        definition "a < b ⟷ a ≤ b ∧ a ≠ b"
        instance ..
        end
        lemma no_laws_yet: "(f (n::nat) :: level) ≤ f n" by auto2
        instance level :: linorder by standard auto
        lemma ok_laws: "(a::level) ≤ b ∨ b < a" by auto2
        lemma ok_values: "Low < High" by (simp add: less_level_def)
        "#,
    )
    .assert_as_named();
}

#[test]
fn a_function_may_be_written_with_the_operator() {
    prove_in(
        "Main",
        r#"
        instantiation option :: (linorder) linorder begin
        fun less_eq_option :: "'a option ⇒ 'a option ⇒ bool" where
          "None ≤ _ ⟷ True" | "Some _ ≤ None ⟷ False" | "Some a ≤ Some b ⟷ a ≤ b"
        definition less_option :: "'a option ⇒ 'a option ⇒ bool" where "x < y ⟷ ¬ y ≤ x"
        instance by standard auto
        end
        lemma ok_values: "None < Some (Some (1::nat))" by auto
        "#,
    )
    .assert_as_named();
}

#[test]
fn a_faulty_instantiation_leaves_no_instance() {
    let attempt =
        |body: &str| format!("instantiation t :: linorder begin {body} instance by auto2 end\n");
    let run = prove_in(
        "Main",
        &[
            "datatype t = T nat\n",
            &attempt(r#"definition "(a::t) ≤ b ⟷ True" definition "(a::t) < b ⟷ False""#),
            &attempt(r#"definition "(a::t) ≤ b ⟷ a = b""#),
            &attempt(r#"definition "(a::t) ≤ b ⟷ min a b = a" definition "(a::t) < b ⟷ False""#),
            &attempt(r#"definition "(a::t) ≤ b ⟷ ¬ a ≤ b""#),
            "instance t :: order ..\n",
            "instantiation t :: (ord) ord begin instance .. end\n",
            r#"lemma "T 0 ≤ T 0" by auto2 lemma no_false: "False" by auto2"#,
        ]
        .concat(),
    );
    run.assert_error("could not prove that `t` is of class linorder");
    run.assert_error("does not define `less_t`");
    run.assert_error("before both");
    run.assert_error("circular");
    run.assert_error("has no `≤` and `<` yet");
    run.assert_error("takes 0 arguments");
    assert_eq!(run.errors.len(), 7, "{:#?}", run.errors);
    run.assert_statuses();
}

#[test]
fn an_instance_whose_foreign_proof_fails_leaves_later_lemmas_conditional() {
    let run = prove_in(
        "Main",
        r#"class idle = fixes turn :: "'a ⇒ 'a" assumes stays: "turn x = x"
        instantiation bool :: idle begin definition "turn b = (¬ b)" instance by standard simp end
        lemma uses: "turn True = True" by (rule stays)
        lemma independent: "turn True = False" by (simp add: turn_bool_def)"#,
    );
    assert_eq!(
        run.assert_error("could not prove that `bool` is of class idle")
            .line,
        3
    );
    assert_eq!(
        ["uses", "independent"].map(|name| run.status(name)),
        ["conditional", "proved"]
    );
}
