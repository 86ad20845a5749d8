//! Text has Isabelle's meaning, and text that probably means something else gets a warning.

use crate::harness::{Project, Run, prove_in};

/// The line and the message of each warning.
fn warnings(run: &Run) -> Vec<(u64, &str)> {
    let rows = run.lines.iter().filter(|row| row["kind"] == "warning");
    rows.map(|row| {
        (
            row["line"].as_u64().unwrap(),
            row["message"].as_str().unwrap(),
        )
    })
    .collect()
}

/// Each pair of texts is the same term: their equation is closed without a step of the search.
#[track_caller]
fn assert_same_terms(pairs: &[(&str, &str)]) {
    let lemma = |(index, (left, right)): (usize, &(&str, &str))| {
        format!("lemma same_{index}: \"observe ({left}) ⟹ observe ({right})\" by auto2\n")
    };
    let run = prove_in(
        "Main",
        &String::from_iter(pairs.iter().enumerate().map(lemma)),
    );
    run.assert_as_named();
    assert_eq!(warnings(&run), []);
}

#[test]
fn a_generator_skips_what_does_not_match() {
    assert_same_terms(&[
        (
            "[x. Some x ← xs]",
            "concat (map (λo'. case o' of Some x ⇒ [x] | None ⇒ []) xs)",
        ),
        (
            "[a. None ← xs]",
            "concat (map (λo'. case o' of None ⇒ [a] | Some _ ⇒ []) xs)",
        ),
        (
            "[x. (x, 0) ← xs, P x]",
            "concat (map (λp. case p of (x, 0) ⇒ if P x then [x] else [] | _ ⇒ []) xs)",
        ),
        ("[f x y. (x, y) ← xs]", "map (λ(x, y). f x y) xs"),
        (
            "λNone ⇒ a | Some x ⇒ f x",
            "λy. case y of None ⇒ a | Some x ⇒ f x",
        ),
    ]);
}

#[test]
fn only_the_range_of_ball_and_bex_is_outside_its_binder() {
    assert_same_terms(&[
        ("∃n<n. P (n::nat)", "∃m::nat. m < m ∧ P m"),
        ("∀n≥f n. P (n::nat)", "∀m::nat. f m ≤ m ⟶ P m"),
        ("∀A⊆f A. P A", "∀B. B ⊆ f B ⟶ P B"),
        ("∃!x∈f x. P x", "∃!y. y ∈ f y ∧ P y"),
        ("{x ∈ f x. P x}", "{y. y ∈ f y ∧ P y}"),
        ("{x > n. P (x::nat)}", "{y::nat. n < y ∧ P y}"),
        ("∀x∈f x. P x", "∀y. y ∈ f x ⟶ P y"),
        ("∃x∈#f x. P x", "∃y. y ∈# f x ∧ P y"),
    ]);
    prove_in(
        "Main",
        r#"lemma no_witness: "0 < n ⟹ ∃n<n. (n::nat) = 0" by auto2"#,
    )
    .assert_as_named();
}

#[test]
fn updates_and_big_operators_are_read() {
    assert_same_terms(&[
        ("m(a ↦ b, c := d)", "m(a := Some b, c := d)"),
        ("[a |-> b, c ↦ d]", "(λ_. None)(a := Some b, c := Some d)"),
        ("⋃i<n. B (i::nat)", "⋃(B ` {..<n})"),
        ("⋃i=m..<n. B (i::nat)", "⋃(B ` {m..<n})"),
        ("⋃x. B x", "⋃(B ` UNIV)"),
        (
            "∑x←xs. f x + (1::nat)",
            "sum_list (map (λx. f x + (1::nat)) xs)",
        ),
        ("∀x∈⋃S. P x", "∀x∈(⋃S). P x"),
        ("SUP x∈A. f x", "Sup (f ` A)"),
        ("⨅x. f x", "Inf (f ` UNIV)"),
        ("∑i | P i. f i", "sum f {i. P i}"),
        ("INT x ∈ A", "(INT x) ∈ A"),
    ]);
}

#[test]
fn a_theory_may_have_the_arrow_of_case_as_an_operator() {
    let commands = r#"
        inductive steps :: "nat ⇒ nat ⇒ bool" (infix "⇒" 55) where "n ⇒ Suc n"
        code_pred steps .
        values "{m. 0 ⇒ m}"
        lemma ok_case: "(case Some n of None ⇒ False | Some m ⇒ (m ⇒ Suc m))" by (auto intro: steps.intros)"#;
    prove_in("Main", commands).assert_as_named();
}

#[test]
fn doubtful_patterns_get_warnings() {
    let run = prove_in(
        "Main",
        r#"datatype signal = Halt | Caution | Clear
definition a where "a s = (case s of Hlat ⇒ 9 | Caution ⇒ 1)"
definition b where "b p = (case p of (_, None) ⇒ 0 | (_, Some _) ⇒ 1 | (0, _) ⇒ 2)"
definition c where "c s = (case s of Halt ⇒ 9 | Cuation ⇒ 1)"
definition d where "d = (λ(x, None). if x then 0 else the None + 1)"
definition e where "e s = (case s of Halt ⇒ 9 | other ⇒ 1)"
definition f :: "bool ⇒ bool ⇒ bool" (infixr "+" 30) where "f x y = x""#,
    );
    assert_eq!(run.exit, 0, "{:?}", run.errors);
    let expected = [
        (
            3,
            "can never apply: `Hlat` is a variable, which matches anything; did you mean `Halt`?",
        ),
        (4, "can never apply: earlier clauses cover it"),
        (5, "did you mean `Caution`?"),
        (6, "`None` is a new variable here"),
        (8, "other priorities"),
    ];
    let given = warnings(&run);
    assert_eq!(given.len(), expected.len(), "{given:#?}");
    for (given, expected) in given.iter().zip(expected) {
        assert!(
            given.0 == expected.0 && given.1.contains(expected.1),
            "{given:?}"
        );
    }
}

#[test]
fn a_use_of_a_refused_definition_points_to_the_refusal() {
    for (definition, name, uses) in [
        (
            r#"fun climb :: "nat ⇒ nat" where "climb n = climb (n + 1) + 1""#,
            "climb",
            "climb 1",
        ),
        (r#"definition "rev x = unknown""#, "rev", "rev [1]"),
        (
            r#"definition glue (infixl "+++" 65) where "x +++ y = z""#,
            "glue",
            "1 +++ 2",
        ),
        (r#"abbreviation two where "two ≡ 1 +""#, "two", "two"),
        (r#"datatype t = A | B (part: missing)"#, "part", "part"),
        (r#"datatype t = A | B missing"#, "A", "λx. case x of A ⇒ 1"),
        (
            r#"datatype 'a list = A | B missing"#,
            "list",
            "[] :: nat list",
        ),
        (
            r#"inductive near and far where "near (1 + True)""#,
            "far",
            "far",
        ),
        (
            r#"record point = across :: missing  down :: nat"#,
            "down",
            "down",
        ),
        (
            r#"consts one :: missing  other :: nat ("OTHER")"#,
            "other",
            "OTHER",
        ),
        (
            r#"class big = missing + fixes huge :: 'a begin end"#,
            "huge",
            "huge",
        ),
    ] {
        let run = prove_in("Main", &format!("{definition}\nvalue \"{uses}\""));
        let error = run.assert_error(&format!("`{name}` was refused on line 2"));
        assert_eq!(error.line, 3, "{definition}");
    }
}

#[test]
fn a_refusal_reaches_importers_until_the_name_is_defined() {
    let first = r#"theory A imports Main begin
definition f where "f x = y"
definition g where "g x = y"
definition g :: "nat ⇒ nat" where "g x = x"
definition g :: "nat ⇒ nat" where "g x = 0"
end"#;
    let second = r#"theory B imports A begin
definition h where "h = f 1"
lemma kept: "g 1 = 1" by (simp add: g_def)
end"#;
    let project = Project::new().file("A.thy", first).file("B.thy", second);
    let run = project.prove(&["B.thy"]);
    run.assert_error("`f` was refused on line 2 of the theory A");
    assert_ne!(run.status("kept"), "failed");
    project.write("A.thy", format!("\n{first}"));
    project
        .prove(&["B.thy"])
        .assert_error("`f` was refused on line 3");
}
