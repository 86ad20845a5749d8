//! Whole files: the ways in which people save them, and notation from one command to the next.

use crate::harness::{Project, prove_in};

const THEORY: &str = "theory Saved imports Logic_Thms begin (* café *)
lemma ok_a: \"∀x. P x ⟹ P α\" by auto2
lemma no_b: \"P α ⟹ ∀x. P x\" by auto2
end
";

#[test]
fn every_way_to_save_a_file_gives_the_same_certificate() {
    let windows = format!("\u{FEFF}{}", THEORY.replace('\n', "\r\n"));
    let (before, after) = THEORY.split_once('é').unwrap();
    let variants = [
        THEORY.into(),
        windows.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        windows.into_bytes(),
        [before.as_bytes(), b"\xE9", after.as_bytes()].concat(),
        THEORY.replace(' ', "\u{A0}\t").trim_end().into(),
        THEORY
            .replace('∀', r"\<forall>")
            .replace('α', r"\<alpha>")
            .replace('⟹', "==>")
            .into(),
    ];
    let certificates = variants.map(|bytes: Vec<u8>| {
        let project = Project::new().file("Saved.thy", bytes);
        project.prove(&["Saved.thy"]).assert_as_named();
        std::fs::read(project.path().join("certs/Saved.cert")).unwrap()
    });
    assert!(certificates.iter().all(|other| *other == certificates[0]));
}

#[test]
fn notation_and_abbreviations_reach_later_proofs() {
    let commands = r#"
        datatype ('a, 'b) table = Table "'a ⇒ 'b option"
        fun at :: "('a, 'b) table ⇒ 'a ⇒ 'b option" ("_⟨_⟩" [90]) where "(Table f)⟨k⟩ = f k"
        declare at.simps [rewrite]
        definition put ("_ { _ → _ }" [89,90,90] 90) where [rewrite]:
          "M {k → v} = Table (λx. if x = k then Some v else M⟨x⟩)"
        definition join :: "('a, 'b) table ⇒ _" (infixl "+" 65) where [rewrite]:
          "M + N = Table (λx. case N⟨x⟩ of None ⇒ M⟨x⟩ | found ⇒ found)"
        definition Two :: "('a ⇒ bool) ⇒ bool" (binder "TWO " 10) where [rewrite]:
          "Two P ⟷ (∃x y. x ≠ y ∧ P x ∧ P y)"
        abbreviation has where "has M k ≡ M⟨k⟩ ≠ None"
        type_synonym 'b numbered = "(nat, 'b) table"
        lemma ok_overloaded: "(M + (N :: nat numbered) {1 → 2})⟨1⟩ = Some (1 + 1)" by auto2
        lemma ok_binder: "has M a ⟹ b ≠ a ⟹ TWO k. has (M {b → v}) k"
        @proof @have "has (M {b → v}) a ∧ has (M {b → v}) b" @qed
        lemma no_other_key: "has (M {k → v}) j" by auto2"#;
    prove_in("Main", commands).assert_as_named();
}

#[test]
fn an_error_in_a_term_has_its_line_and_column() {
    let run = prove_in(
        "Main",
        "lemma a: \"∀x.\n  x \\<and> length x = 0\" by auto2\nlemma b: \"True\" by auto2",
    );
    let error = run.assert_error("has type `bool`, but `'a list` is expected");
    assert_eq!((error.line, error.column), (3, 19));
    assert_eq!(run.status("b"), "proved");
}
