//! Notation of the user's own: how it is read, how it is printed, and what is said when it is faulty.

use crate::harness::{assert_refused, prove, prove_in};

#[test]
fn notation_is_read_as_in_isabelle() {
    prove(include_str!("../theories/Mixfix.thy")).assert_as_named();
}

#[test]
fn a_report_is_in_the_users_notation() {
    let run = prove_in(
        "Main",
        r#"definition few :: "nat set ⇒ (nat ⇒ bool) ⇒ bool" where "few A P ⟷ card {x ∈ A. P x} < 3"
syntax "_few" :: "pttrn ⇒ nat set ⇒ bool ⇒ bool" ("FEW _∈_. _" [0, 0, 10] 10)
translations "FEW x∈A. P" ⇌ "CONST few A (λx. P)"
definition near :: "nat ⇒ nat ⇒ bool" (infix "~~" 50) where "near a b ⟷ a ≤ b + 1"
notation near (infix "≈" 50)
notation (latex) near (infix "≃" 50)
lemma shown: "∀n. few {n} (λk. k ~~ n)" by auto2"#,
    );
    let details = run.theorem("shown").failure["details"].to_string();
    assert!(details.contains("FEW k∈{n}. k ≈ n"), "{details}");
}

#[test]
fn an_unknown_command_of_isabelle_is_no_part_of_the_proof_before_it() {
    let run = prove_in(
        "Main",
        "lemma before: \"p ⟶ p\" by simp\nlift_bnf box by simp\nlemma after: \"q ⟶ q\" by simp",
    );
    assert_eq!(run.assert_error("`lift_bnf` is not supported").line, 3);
    run.assert_statuses();
}

#[test]
fn faulty_syntax_is_refused_with_its_cause() {
    assert_refused(
        "Main",
        &[
            (
                r#"syntax "_a" :: "nat" ("⟪_⟫")"#,
                "more arguments than the type",
            ),
            (r#"syntax "" :: "nat" ("□")"#, "exactly one argument"),
            (r#"translations "f x" = "x""#, "expected `⇌`"),
            (
                r#"translations "f x" ⇀ "CONST nowhere x""#,
                "unknown constant `nowhere`",
            ),
            (
                r#"type_notation list ("_ ⊸ _")"#,
                "an argument for each parameter",
            ),
            (r#"declare [[coercion length]]"#, "without variables"),
            (
                r#"syntax "_b" :: "nat ⇒ nat" ("⌊_⌋") lemma "⌊1⌋ = 1" sorry"#,
                "no translation applies",
            ),
            (
                r#"translations "⌊x⌋" ⇀ "⌊⌊x⌋⌋" lemma "⌊1⌋ = 1" sorry"#,
                "do not end",
            ),
            (
                r#"record r = a :: nat lemma "(x :: ⦇a :: bool⦈) = x" sorry"#,
                "fields of other types",
            ),
        ],
    );
}
