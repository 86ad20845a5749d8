//! Locales, `context` blocks, interpretations, and axiomatizations.

use crate::harness::{Project, prove, prove_in, prove_with};

const SEMI: &str = r#"locale semi = fixes op (infixl "⋅" 70)
  assumes assoc: "a ⋅ b ⋅ c = a ⋅ (b ⋅ c)"
"#;

#[test]
fn locales_and_their_instances() {
    prove_with(
        include_str!("../theories/Locales.thy"),
        &["--steps", "1500"],
    )
    .assert_as_named_in_locales();
}

#[test]
fn interpretations_have_their_equations_proofs_and_extent() {
    let run = prove_with(
        include_str!("../theories/Interpretations.thy"),
        &["--steps", "500"],
    );
    run.assert_as_named_in_locales();
    assert!(
        run.lines.iter().all(|line| line["kind"] != "warning"),
        "{:#?}",
        run.lines
    );
}

impl crate::harness::Run {
    /// As `assert_as_named`, where the `no_` may follow the name of a locale.
    fn assert_as_named_in_locales(&self) {
        assert!(self.errors.is_empty(), "{:#?}", self.errors);
        assert!(self.theorems.len() > 20);
        for theorem in &self.theorems {
            let is_false = theorem.name.split('.').any(|part| part.starts_with("no_"));
            let expected = if is_false { "failed" } else { "proved" };
            assert_eq!(theorem.status, expected, "{theorem:#?}");
            assert_ne!(theorem.failure["cause"], "internal", "{theorem:#?}");
        }
    }
}

#[test]
fn the_checker_shows_a_theorem_with_the_predicate_and_its_definition() {
    let text = format!(
        r#"theory T imports Main begin {SEMI}
        lemma (in semi) four: "a ⋅ b ⋅ c ⋅ d = a ⋅ (b ⋅ (c ⋅ d))" by (simp add: assoc) end"#
    );
    let project = Project::new().file("T.thy", text);
    assert_eq!(project.prove(&["T.thy"]).status("semi.four"), "proved");
    let mut folder = boxwood_check::Folder::default();
    let theory = folder.check(&project.path().join("certs/T.cert")).unwrap();
    let shown = boxwood_check::show(&folder, &theory, "T.semi.four", 1).unwrap();
    assert!(shown.contains("T.semi ?op ⟶"), "{shown}");
    assert!(shown.contains("constant T.semi"), "{shown}");
    assert!(!shown.contains('°'), "{shown}");
}

#[test]
fn a_locale_is_entered_and_interpreted_from_a_saved_context() {
    let base = format!(
        r#"theory A imports Main begin {SEMI} begin
        definition square where [rewrite]: "square a = a ⋅ a" end
        interpretation list: semi append by unfold_locales simp end"#
    );
    let project = Project::new().file("A.thy", base);
    for name in ["first", "second"] {
        let user = format!(
            r#"theory B imports A begin
            lemma (in semi) {name}: "square a ⋅ a = a ⋅ square a" by (simp add: assoc)
            lemma later: "list.square xs @ xs = xs @ list.square xs" by (rule list.{name}) end"#
        );
        project.write("B.thy", user);
        project.prove(&["B.thy"]).assert_as_named();
    }
    project.prove(&["B.thy", "--no-cache", "--out", "fresh"]);
    let bytes = |folder: &str| std::fs::read(project.path().join(folder).join("B.cert")).unwrap();
    assert!(bytes("certs") == bytes("fresh"));
}

#[test]
fn an_edit_in_a_locale_searches_only_that_lemma() {
    let text = |proof: &str| {
        format!(
            r#"theory T imports Main begin {SEMI} begin
            lemma one: "a ⋅ a ⋅ a = a ⋅ (a ⋅ a)" {proof}
            lemma two: "a ⋅ b ⋅ a = a ⋅ (b ⋅ a)" by (simp add: assoc) end end"#
        )
    };
    let project = Project::new().file("T.thy", text("by (simp add: assoc)"));
    project.prove(&["T.thy"]).assert_as_named();
    project.write("T.thy", text("using assoc by blast"));
    let run = project.prove(&["T.thy"]);
    assert!(!run.theorem("semi.one").cached && run.theorem("semi.two").cached);
}

#[test]
fn what_rests_on_a_failed_interpretation_is_conditional() {
    let text = format!(
        r#"{SEMI} interpretation m: semi "λa b::nat. a - b" by unfold_locales auto
        lemma wrong: "a - b - c = a - (b - (c::nat))" by (rule m.assoc)"#
    );
    let run = prove_in("Main", &text);
    assert_eq!(run.status("m.semi_interpretation"), "failed");
    assert_eq!(run.status("wrong"), "conditional");
}

#[test]
fn faulty_locales_are_refused_at_their_place() {
    let faults = [
        (
            "context smei begin lemma \"True\" by auto end",
            "did you mean `semi`",
        ),
        ("locale semi", "already defined"),
        (
            "interpretation semi f g by auto",
            "the parameters of `semi` are op",
        ),
        (
            "interpretation semi where opp = f by auto",
            "no parameter of `semi`",
        ),
        ("interpretation semi \"0::nat\" by auto", "type error"),
        ("locale l = semi f", "add `for f`"),
        (
            "locale l = assumes \"finite (UNIV :: 'a set)\"",
            "is in no parameter",
        ),
        ("sublocale semi f by auto", "outside a locale"),
        (
            "sublocale semi ⊆ more: semi \"λa b. a ⋅ b ⋅ b\" sorry",
            "cycle of locales",
        ),
        (
            "context fixes x :: nat begin datatype t = A end",
            "cannot stand in a `context`",
        ),
        (
            "context semi begin definition c where \"c = True\" end \
             definition (in semi) c where \"c = False\"",
            "already defined",
        ),
    ];
    let lines: Vec<&str> = faults.iter().map(|fault| fault.0).collect();
    let after = r#"lemma (in semi) after: "a ⋅ a ⋅ a = a ⋅ (a ⋅ a)" by (rule assoc)"#;
    let run = prove_in("Main", &format!("{SEMI}{}\n{after}", lines.join("\n")));
    assert_eq!(run.errors.len(), faults.len(), "{:#?}", run.errors);
    for (index, (error, (_, message))) in run.errors.iter().zip(faults).enumerate() {
        assert!(error.message.contains(message), "{error:?}");
        assert_eq!(error.line, index + 4, "{error:?}");
    }
    assert_eq!(run.status("semi.after"), "proved");
}

#[test]
fn declared_types_and_constants_assume_nothing() {
    prove(
        r#"theory T imports Main begin
        typedecl guest
        typedecl ('a, 'b) table
        consts owner :: guest  least :: "'a::linorder list ⇒ 'a"
          look :: "('a, 'b) table ⇒ 'a ⇒ 'b"
        lemma known: "look t owner ∈ {look t owner} ∧ least xs ≤ least (xs @ [])" by auto2
        lemma no_single_guest: "g = owner" by auto2
        lemma no_second_guest: "∃g. g ≠ owner" by auto2 end"#,
    )
    .assert_as_named();
}

#[test]
fn what_rests_on_an_axiomatization_is_conditional() {
    let text = r#"theory T imports Main begin
        axiomatization step :: "nat ⇒ nat" where grows [resolve]: "n < step n"
        lemma uses: "0 < step 0" by auto2
        lemma independent: "step n = step n" by auto2 end"#;
    let project = Project::new().file("T.thy", text);
    for _ in 0..2 {
        let run = project.prove(&["T.thy"]);
        let statuses = ["grows", "uses", "independent"].map(|name| run.status(name));
        assert_eq!(statuses, ["conditional", "conditional", "proved"]);
        assert_eq!(run.exit, 1);
    }
    assert_eq!(project.check("T").assumptions(), ["T.grows"]);
}
