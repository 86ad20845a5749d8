//! The advice on a failed lemma: it names the cause, and following it proves the lemma.

use crate::harness::{Project, Run, prove_in, prove_with};

const FUNCTIONS: &str = r#"
definition double :: "nat ⇒ nat" where "double n = n + n"
definition quadruple :: "nat ⇒ nat" where "quadruple n = double (double n)"
fun total :: "nat list ⇒ nat" where "total [] = 0" | "total (x # xs) = x + total xs"
fun onto :: "'a list ⇒ 'a list ⇒ 'a list" where "onto [] ys = ys" | "onto (x # xs) ys = onto xs (x # ys)"
declare onto.simps [rewrite]
fun halvings :: "nat ⇒ nat" where "halvings n = (if n = 0 then 0 else halvings (n div 2) + 1)"
inductive paired :: "nat ⇒ bool" where "paired 0" | "paired n ⟹ paired (n + 2)"
"#;

/// The title and the lines of each section of a failure.
fn sections(run: &Run, lemma: &str) -> Vec<(String, Vec<String>)> {
    let text = |value: &serde_json::Value| value.as_str().unwrap().to_owned();
    let details = run.theorem(lemma).failure["details"].as_array();
    let section = |section: &serde_json::Value| {
        let lines = section["lines"].as_array().unwrap();
        (text(&section["title"]), lines.iter().map(text).collect())
    };
    details.expect("it fails").iter().map(section).collect()
}

/// The lines of the first repair that was tested.
fn tested(run: &Run, lemma: &str) -> Vec<String> {
    let sections = sections(run, lemma).into_iter();
    let first = sections.take_while(|(title, _)| title != "or else");
    let tested = first.filter(|(title, _)| title.ends_with("(tested)"));
    tested.flat_map(|(_, lines)| lines).collect()
}

/// Each case is a statement, a proof that fails, the advice on it, and the proof as the advice has it.
#[track_caller]
fn assert_advice(imports: &str, before: &str, cases: &[(&str, &str, &[&str], &str)]) {
    for (statement, failing, advice, repaired) in cases {
        let lemma = |proof| format!("lemma it: \"{statement}\" {proof}");
        let run = prove_in(imports, &format!("{before}{}", lemma(failing)));
        assert!(run.errors.is_empty(), "{:#?}", run.errors);
        assert_eq!(tested(&run, "it"), *advice, "{statement}");
        let declarations = advice.iter().filter(|line| line.starts_with("declare"));
        let declarations: String = declarations.map(|line| format!("{line}\n")).collect();
        let repaired = format!("{before}{declarations}{}", lemma(repaired));
        prove_in(imports, &repaired).assert_as_named();
    }
}

#[test]
fn unregistered_definitions_are_named() {
    let auto2 = "by auto2";
    let both = [
        "declare quadruple_def [rewrite]",
        "declare double_def [rewrite]",
    ];
    #[rustfmt::skip]
    assert_advice("Main", FUNCTIONS, &[
        ("double n = 2 * n", auto2, &["declare double_def [rewrite]"], auto2),
        ("quadruple n = 4 * n", "by simp", &both, "by simp"),
        ("double m = k ⟹ total [a, b] = a + b", auto2, &["declare total.simps [rewrite]"], auto2),
        ("n = 0 ⟹ paired n", auto2, &["declare paired.intros(1) [resolve]"], auto2),
        ("paired n ⟹ paired (n + 2)", auto2, &["declare paired.intros(2) [backward]"], auto2),
    ]);
}

#[test]
fn lemmas_and_removed_equations_are_named() {
    let before = r#"
fun pad :: "nat ⇒ nat list" where "pad 0 = []" | "pad (Suc n) = 0 # pad n"
declare pad.simps [rewrite]
lemma pad_length: "length (pad n) = n" @proof @induct n @qed
setup ‹del_prfstep_thm @{thm pad.simps(2)}›
"#;
    let auto2 = "by auto2";
    #[rustfmt::skip]
    assert_advice("Main", before, &[
        ("length (pad a @ pad b) = a + b", auto2, &["declare pad_length [rewrite]"], auto2),
        ("hd (pad (Suc n)) = 0", auto2, &["declare pad.simps(2) [rewrite]"], auto2),
    ]);
}

#[test]
fn an_assertion_gets_its_own_attribute() {
    let before = r#"definition counter :: "nat ref ⇒ nat ⇒ assn" where "counter p n = p ↦⇩r n"
"#;
    let triple = "<counter p n> !p <λr. counter p n * ↑(r = n)>";
    let advice = ["declare counter_def [rewrite_ent]"];
    assert_advice(
        "SepAuto",
        before,
        &[(triple, "by auto2", &advice, "by auto2")],
    );
}

#[test]
fn a_missing_induction_is_written_out() {
    let sum = "total (xs @ ys) = total xs + total ys";
    let reversal = "onto xs ys = rev xs @ ys";
    let (plain, general) = (
        "@proof @induct xs @qed",
        "@proof @induct xs arbitrary ys @qed",
    );
    let by_rule = r#"@proof @prop_induct "paired n" @qed"#;
    let by_cases = r#"@proof @case_induct "paired n" @qed"#;
    let unfolded = r#"@proof @unfold "halvings n" @qed"#;
    #[rustfmt::skip]
    assert_advice("Main", FUNCTIONS, &[
        (sum, "by auto2", &["declare total.simps [rewrite]", plain], plain),
        (sum, "by simp", &["apply (induction xs)"], "apply (induction xs) by simp"),
        (reversal, "by auto2", &[general], general),
        ("paired n ⟹ n mod 2 = 0", "by auto2", &[by_rule], by_rule),
        ("paired n ⟹ n ≠ 1", "by auto2", &[by_cases], by_cases),
        ("0 < n ⟹ 0 < halvings n", "by auto2", &[unfolded], unfolded),
    ]);
}

#[test]
fn a_missing_arbitrary_is_written_out() {
    let reversal = "k = (1::nat) ⟹ onto xs ys = rev xs @ ys";
    let nested =
        r#"@proof @have "∀ys. onto xs ys = rev xs @ ys" @with @induct xs arbitrary ys @end @qed"#;
    #[rustfmt::skip]
    assert_advice("Main", FUNCTIONS, &[
        (reversal, "@proof @induct xs @qed", &["@induct xs arbitrary ys"], "@proof @induct xs arbitrary ys @qed"),
        (reversal, "by (induct xs) auto", &["induction xs arbitrary: ys"], "by (induction xs arbitrary: ys) auto"),
        ("onto xs [] = rev xs", &nested.replace(" arbitrary ys", ""), &["@induct xs arbitrary ys"], nested),
        ("onto xs [] = rev xs", &nested.replace("@with @induct xs arbitrary ys @end", ""),
            &["@with @induct xs arbitrary ys @end"], nested),
    ]);
}

#[test]
fn untested_advice_is_called_a_guess() {
    let text = r#"definition big :: "nat ⇒ bool" where "big n ⟷ (∃p. n < p ∧ (∀a b. p = a * b ⟶ a = 1 ∨ b = 1))"
lemma it: "big n" by auto2"#;
    let run = prove_with(
        &format!("theory Test imports Main begin {text} end"),
        &["--steps", "1500"],
    );
    let sections = sections(&run, "it");
    assert_eq!(sections[0].0, "possible cause");
    assert!(sections[1].0.contains("a guess"), "{sections:?}");
    assert_eq!(sections[1].1, ["declare big_def [rewrite]"]);
    assert!(tested(&run, "it").is_empty());
}

#[test]
fn a_false_lemma_gets_no_advice_and_is_never_advised() {
    let text = r#"
lemma wrong: "total xs = 0" by auto2
lemma it: "total (rev xs) = total xs" by auto2"#;
    let run = prove_in("Main", &format!("{FUNCTIONS}{text}"));
    assert_eq!(sections(&run, "wrong")[0].0, "goal");
    assert!(!format!("{:?}", sections(&run, "it")).contains("wrong"));
}

#[test]
fn cached_advice_follows_the_lemmas_that_exist() {
    let theory = |helper: &str| {
        format!(
            r#"theory Test imports Main begin {FUNCTIONS} {helper}
lemma it: "length (onto (onto xs ys) zs) = length xs + length ys + length zs" by auto2 end"#
        )
    };
    let project = Project::new().file("Test.thy", theory(""));
    let prove = || project.prove(&["Test.thy", "--steps", "3000"]);
    let first = prove();
    project.write(
        "Test.thy",
        theory(r#"lemma unrelated: "double 0 = 0" by (simp add: double_def)"#),
    );
    let second = prove();
    assert!(second.theorem("it").cached);
    assert_eq!(sections(&first, "it"), sections(&second, "it"));

    let helper = r#"lemma onto_length: "length (onto xs ys) = length xs + length ys"
@proof @induct xs arbitrary ys @qed"#;
    project.write("Test.thy", theory(helper));
    assert_eq!(tested(&prove(), "it"), ["declare onto_length [rewrite]"]);
}

#[test]
fn a_lemma_about_a_missing_constant_is_not_called_false() {
    let text = r#"lemma slip: "lenght (x # xs) = length xs + 1" by auto2
fun climb :: "nat ⇒ nat" where "climb n = (if n = 1 then 0 else climb (n + 1))"
lemma after_refusal [rewrite]: "climb 1 = 0" by simp
lemma variable: "f (x::nat) = x" by auto2
lemma declared: fixes lenght :: "nat list ⇒ nat" shows "lenght xs = length xs" by auto2"#;
    let run = prove_in("Main", text);
    let failure = |name| &run.theorem(name).failure;
    let message = |name| failure(name)["message"].as_str().unwrap();
    assert!(message("slip").contains("did you mean `length`?"));
    assert!(message("after_refusal").contains("`climb` was refused on line 3"));
    assert_eq!(failure("after_refusal")["cause"], "refused_definition");
    assert_eq!(run.theorem("after_refusal").steps, 0);
    assert_eq!(run.errors.len(), 1, "{:#?}", run.errors);
    let is_called_false = |name| !failure(name)["counterexample"].is_null();
    let called_false = ["slip", "after_refusal", "variable", "declared"].map(is_called_false);
    assert_eq!(called_false, [false, false, true, true]);
}

#[test]
fn a_missing_predicate_is_not_called_false() {
    let text = r#"locale balanced = fixes s :: "nat set" assumes "s = True"
lemma of_refused: "balanced {}" by auto
lemma of_cited: "tidy ({} :: nat set)" by (simp add: tidy_def)"#;
    let run = prove_in("Main", text);
    for (name, cause) in [
        ("of_refused", "refused on line 2"),
        ("of_cited", "cites `tidy_def`"),
    ] {
        let failure = &run.theorem(name).failure;
        assert!(
            failure["message"].as_str().unwrap().contains(cause),
            "{failure}"
        );
        assert!(failure["counterexample"].is_null());
    }
}
