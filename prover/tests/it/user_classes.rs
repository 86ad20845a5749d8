//! Classes that a theory declares, and the library's hierarchy.

use crate::harness::{Project, prove, prove_in};

#[test]
fn a_class_serves_its_instances() {
    prove(include_str!("../theories/Own_Classes.thy")).assert_as_named();
}

#[test]
fn the_library_has_isabelles_hierarchy() {
    prove(include_str!("../theories/Hierarchy.thy")).assert_as_named();
}

const CLASS: &str =
    r#"class magma = fixes join :: "'a ⇒ 'a ⇒ 'a" assumes commutes: "join a b = join b a""#;

#[test]
fn a_faulty_class_or_instance_gets_its_cause() {
    let on_nat =
        |body: &str| format!("instantiation nat :: magma begin {body} instance by auto end ");
    let sum = on_nat(r#"definition "join a b = a + b""#);
    for (commands, error) in [
        (
            on_nat(r#"definition "join a b = a""#),
            "could not prove that `nat` is of class magma",
        ),
        (on_nat(""), "does not define `join_nat`"),
        (on_nat(r#"definition "join a b = join b a""#), "circular"),
        (sum.repeat(2), "overlaps another: `nat` has `join` already"),
        ("instance nat :: magma ..".into(), "has no `join` yet"),
        (
            r#"lemma "join True x = x" by auto"#.into(),
            "`bool` is not of class `magma`",
        ),
        (
            r#"class c = fixes f :: "'a ⇒ 'b""#.into(),
            "the type variable `'a`, and no other",
        ),
        (r#"class c = fixes f"#.into(), "needs a type"),
        (
            r#"class c = magma + assumes "length xs = 0""#.into(),
            "no type variable but `'a`",
        ),
        (
            r#"class c = magma + assumes "(x::'a) ≤ x""#.into(),
            "not of class `ord`",
        ),
        ("class c = magna".into(), "did you mean `magma`?"),
        ("class magma".into(), "already defined"),
        (
            "class c = nothing\nclass d = c".into(),
            "the class `c` was refused on line 3",
        ),
        (
            "instance magma ⊆ order ..".into(),
            "has the operation `less_eq`, which this class lacks",
        ),
        (
            r#"class c = magma + assumes "join a a = a" instance magma < c by auto"#.into(),
            "makes a cycle",
        ),
        ("instance order ⊆ wellorder by auto".into(), "makes a cycle"),
        (
            r#"class c = plus + assumes "a + a = a" instance c ⊆ semigroup_add by auto"#.into(),
            "could not prove that `c` is a subclass",
        ),
        ("subclass magma ..".into(), "stands in the body of a class"),
    ] {
        prove_in("Main", &format!("{CLASS}\n{commands}")).assert_error(error);
    }
}

#[test]
fn instances_from_two_imports_get_a_warning() {
    let instance = |name: &str, operator: &str| {
        format!(
            r#"theory {name} imports C begin
            instantiation nat :: magma begin definition "join a b = a {operator} b" instance by auto end end"#
        )
    };
    let both = r#"theory D imports A B begin lemma first: "join 2 3 = (5::nat)" by auto end"#;
    let run = Project::new()
        .file("C.thy", format!("theory C imports Main begin {CLASS} end"))
        .file("A.thy", instance("A", "+"))
        .file("B.thy", instance("B", "*"))
        .file("D.thy", both)
        .prove(&["D.thy"]);
    run.assert_as_named();
    let is_overlap = |row: &serde_json::Value| {
        row["message"]
            .as_str()
            .is_some_and(|m| m.contains("overlap"))
    };
    assert!(run.lines.iter().any(is_overlap));
}

#[test]
fn an_older_theory_keeps_the_names_and_instances_that_the_library_has_gained() {
    let run = prove_in(
        "Main",
        r#"
        definition span :: "nat ⇒ nat ⇒ nat" where "span top bot = top - bot"
        lemma ok_variable: "length sum = 0 ⟹ sum = []" by auto
        lemma ok_abstraction: "∀x. abs (rep x) = x ⟹ rep a = rep b ⟹ a = b" by auto
        lemma no_constant: "rev (top # rest) = rest @ [default]" by auto
        lemma ok_any_type [rewrite]: "length (top # rest) > 0" by auto
        lemma ok_pattern: "span 3 1 = 2" by (simp add: span_def)
        definition meet :: "nat ⇒ nat ⇒ nat" (infixr "⊓" 55) where [rewrite]: "a ⊓ b = a - b"
        lemma ok_priority: "9 ⊓ 4 + 1 ⊓ 2 = 6" by auto2
        instantiation prod :: (linorder, linorder) linorder begin
        definition "p ≤ q ⟷ fst p < fst q ∨ fst p = fst q ∧ snd p ≤ snd q"
        definition "p < q ⟷ fst p < fst q ∨ fst p = fst q ∧ snd p < snd q"
        instance by (auto simp: prod_eq_iff)
        end
        lemma ok_lexicographic: "(1::nat, 5::nat) < (2, 0)" by auto
        "#,
    );
    run.assert_as_named();
}
