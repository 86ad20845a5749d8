use crate::signature::Signature;
use std::sync::Arc;

use super::{Fixture, Reader, text};
use crate::logic::Name;
use crate::store::{Layer, Layers};
use crate::syntax::ast::CommandKind;
use crate::syntax::{Source, parse_theory};

#[test]
fn priorities_are_isabelles() {
    let fixture = Fixture::new();
    assert_eq!(
        fixture.sketch("a + b * c - d"),
        "(minus (plus a (times b c)) d)"
    );
    assert_eq!(
        fixture.sketch("¬ a = b ∧ c ∨ d"),
        "(disj (conj (Not (= a b)) c) d)"
    );
    fixture.assert_same(&[
        ("A ⟶ B ⟶ C ⟷ D", "A ⟶ (B ⟶ (C = D))"),
        ("∀x. P x ⟶ Q x ⟹ R", "(∀x. (P x ⟶ Q x)) ⟶ R"),
        ("⋀x. P x ⟹ Q x", "∀x. (P x ⟶ Q x)"),
        ("⟦A; B⟧ ⟹ C ⟹ D", "A ⟶ B ⟶ C ⟶ D"),
        ("f x ≡ A ∧ B", "f x = (A ∧ B)"),
        (
            "xs @ x # ys ! i # []",
            "append xs (Cons x (Cons (nth ys i) Nil))",
        ),
        ("f xs ! g i ! j", "nth (nth (f xs) (g i)) j"),
        ("if a then b else c = d", "If a b (c = d)"),
        ("A ∧ ∀x. P x ∨ Q", "A ∧ (∀x. (P x ∨ Q))"),
        (
            "a > b ∧ c ≥ d ∧ e ≠ f ∧ g ∉ S",
            "b < a ∧ d ≤ c ∧ ¬ (e = f) ∧ ¬ (g ∈ S)",
        ),
        (
            "∃⇩Ax. P x * Q ⟹⇩A R",
            "entails (ex_assn (λx. star (P x) Q)) R",
        ),
    ]);
}

#[test]
fn every_spelling_of_a_symbol_is_the_same() {
    Fixture::new().assert_same(&[
        (
            "ALL x. EX y. ~ P x & Q y | R --> x ~= y ==> x <= y",
            "∀x. ∃y. ¬ P x ∧ Q y ∨ R ⟶ x ≠ y ⟹ x ≤ y",
        ),
        (
            "!!x. [| x : A Un B; x ~: C |] ==> (%y. y) o f == g",
            "⋀x. ⟦x ∈ A ∪ B; x ∉ C⟧ ⟹ (λy. y) ∘ f ≡ g",
        ),
        (
            r"\<forall>\<alpha>. p \<mapsto>\<^sub>r \<alpha> = x\<^sub>1'",
            "∀α. p ↦⇩r α = x⇩1'",
        ),
        ("p ↦ᵣ x₁", "p ↦⇩r x⇩1"),
        (
            "a\u{a0}+\tb (* a (* nested *) comment *) ― ‹a remark›",
            "a + b",
        ),
        ("∀x.P x", "∀x. P x"),
        ("?x + ?y1.0", "x + y1"),
    ]);
}

#[test]
fn bounded_quantifiers_capture_nothing() {
    Fixture::new().assert_same(&[
        (
            "∀x∈A. ∃i<n. ∀y∈#M. P x i y",
            "∀x. x ∈ A ⟶ (∃i. i < n ∧ (∀y. y ∈# M ⟶ P x i y))",
        ),
        ("∀i>n. P i", "∀i. n < i ⟶ P i"),
        ("∀x∈f x. P x", "∀y. y ∈ f x ⟶ P y"),
        ("∀(a, _)∈S. P a", "∀p. p ∈ S ⟶ case_prod (λa b. P a) p"),
        ("∄x y. P x y", "¬ (∃x. ∃y. P x y)"),
    ]);
}

#[test]
fn brackets_make_collections() {
    Fixture::new().assert_same(&[
        ("(a, b, ())", "Pair a (Pair b Unity)"),
        ("f [a] [] [m..<n]", "f (Cons a Nil) Nil (upt m n)"),
        ("xs[i := x, j := y] ! k", "nth (list_update (list_update xs i x) j y) k"),
        ("f xs[i := x]", "list_update (f xs) i x"),
        ("f(x := y)", "fun_upd f x y"),
        ("f {} {a, b} {..<n} {m..n} {m..<n}", "f empty (insert a (insert b empty)) (lessThan n) (atLeastAtMost m n) (atLeastLessThan m n)"),
        ("{(x, y). P x | Q y}", "Collect (case_prod (λx y. P x ∨ Q y))"),
        ("{x ∈ A. P x}", "Collect (λx. x ∈ A ∧ P x)"),
        ("{f x y | x y. P x}", "Collect (λu. ∃x y. u = f x y ∧ P x)"),
        ("⋃x∈A. B x", "Union (image (λx. B x) A)"),
        ("{#} + {#a, b#}", "union_mset empty_mset (add_mset a (add_mset b empty_mset))"),
        ("∏x∈#M. f x", "prod_mset (image_mset (λx. f x) M)"),
        ("{#f x. x ∈# M#} = {#x ∈# M. P x#}", "image_mset (λx. f x) M = filter_mset (λx. P x) M"),
        ("[x←xs. P x] = [f y. y ← ys]", "filter (λx. P x) xs = map (λy. f y) ys"),
        ("[x. x ← xs, P x]", "concat (map (λx. if P x then [x] else []) xs)"),
        ("raise STR ''ab''", "raise (STR [97, 98])"),
        ("g (+) (op #) (*) (>) (=)", "g plus Cons times (λa b. b < a) (=)"),
        ("op ∈ S", "member op S"),
        ("map (op + 1) xs", "map (plus 1) xs"),
    ]);
}

#[test]
fn patterns_become_case_constants() {
    Fixture::new().assert_same(&[
        ("λ(a, b, c) _. a", "case_prod (λa. case_prod (λb c d. a))"),
        (
            "let x = a; (y, z) = x in y",
            "Let a (λx. Let x (case_prod (λy z. y)))",
        ),
        (
            "case p of Some x ⇒ A x | B | None ⇒ C",
            "case_option C (λx. A x ∨ B) p",
        ),
        (
            "case xs of [x] ⇒ x",
            "case_list undefined (λx r. case_list x (λ_ _. undefined) r) xs",
        ),
        (
            "case xs of [] ⇒ a | ys ⇒ f ys",
            "case_list a (λ_ _. f xs) xs",
        ),
        (
            "case n of 1 ⇒ a | _ ⇒ b",
            "case_nat b (λm. case_nat a (λ_. b) m) n",
        ),
        (
            "case (p, q) of (None, _) ⇒ 0::nat | (_, y) ⇒ y",
            "case_prod (λp q. case_option 0 (λ_. q) p) (p, q)",
        ),
        ("λlength. length", "λx. x"),
    ]);
}

#[test]
fn programs_and_triples() {
    Fixture::new().assert_same(&[
        (
            "do { x ← !p; (a, b) <- f x; let y = a; q := y + 1; let z = b in return z }",
            "bind (lookup p) (λx. bind (f x) (λ(a, b). Let a (λy. bind (update q (y + 1)) (λ_. Let b (λz. return z)))))",
        ),
        ("i < n ⟹ <P> if i < n then c else !p <λr. ↑(r > i)>", "i < n ⟶ triple P (If (i < n) c (lookup p)) (λr. pure (i < r))"),
        ("<p ↦⇩r x * Q> p := xs ! i <λ_. R>⇩t ∧ B", "triple (star (points_to p x) Q) (update p (nth xs i)) (λ_. R * true) ∧ B"),
        ("length (f (p := x))", "length (f (update p x))"),
    ]);
}

#[test]
fn types_choose_between_readings() {
    Fixture::new().assert_same(&[
        ("Some M⟨x⟩", "Some (meval M x)"),
        ("map_of xs⟨x⟩", "meval (map_of xs) x"),
        (
            "M {k → v} {j → w} = f {a}",
            "update_map (update_map M k v) j w = f (insert a empty)",
        ),
    ]);
}

#[test]
fn types_choose_between_operators() {
    Fixture::new().assert_same(&[
        ("a + b - c * d", "minus (plus a b) (times c d)"),
        ("A - B ≤ C ∪ D", "subset_eq (difference A B) (union C D)"),
        ("M + N + {#}", "union_mset (union_mset M N) empty_mset"),
    ]);
}

#[test]
fn a_variable_can_use_its_notation() {
    let fixture = Fixture::new();
    let source = r#"theory T begin fun join :: "'a list ⇒ 'a list ⇒ 'a list" (infixl "+" 65) where
        "xs + [] = take (n + 1) xs" end"#;
    let file = parse_theory(&Source::new(source)).0.unwrap();
    let CommandKind::Function(function) = &file.commands[0].kind else {
        panic!()
    };
    let reader = Reader::new(&fixture.logic, &fixture.signature, &fixture.scope);
    let reader = reader.variables(std::slice::from_ref(&function.constant));
    let read = reader
        .formulas([&function.equations[0].text])
        .read()
        .unwrap();
    assert_eq!(
        fixture.logic.sketch(read.terms[0]),
        "(= (join xs Nil) (take (plus n (bit1 zero)) xs))"
    );
}

#[test]
fn later_names_shadow_and_hidden_ones_come_back() {
    let mut fixture = Fixture::new();
    fixture
        .extend("section Mine datatype tree = Nil | Node inductive length :: nat")
        .unwrap();
    let head = |fixture: &Fixture, source| {
        fixture
            .logic
            .head_constant(fixture.term(source))
            .map(Name::as_str)
    };
    assert_eq!(head(&fixture, "length"), Some("Mine.length"));
    assert_eq!(head(&fixture, "List.length"), Some("HOL.List.length"));
    assert_eq!(head(&fixture, "list.Nil"), Some("HOL.List.Nil"));
    assert_eq!(
        fixture.print(fixture.term("List.length [] = length")),
        "List.length [] = length"
    );
    fixture
        .extend(r#"hide_const (open) length no_notation comp (infixl "∘" 55)"#)
        .unwrap();
    assert_eq!(head(&fixture, "length"), Some("HOL.List.length"));
    assert_eq!(fixture.sketch("f o"), "(f o)");
}

#[test]
fn a_name_may_be_left_to_variables_unless_it_is_applied() {
    let mut fixture = Fixture::new();
    fixture.extend("hide_const (unapplied) length").unwrap();
    let term = fixture.term("length xs < length");
    assert_eq!(fixture.logic.free_vars(term).len(), 2);
    assert_eq!(
        fixture.print(fixture.term("map List.length")),
        "map List.length"
    );
}

#[test]
fn a_diamond_of_imports_keeps_both_sides() {
    let mut fixture = Fixture::new();
    let mut finish = |theory: &str, imports: &Layers, commands: &str| {
        let theory = Name::new(theory);
        if !commands.is_empty() {
            fixture.signature = Signature::new(theory, imports);
            fixture.extend(commands).unwrap();
        }
        imports.with(Arc::new(Layer::of(theory, &fixture.signature.tables())))
    };
    let shared = finish("Shared", &Layers::default(), "");
    let left = finish(
        "Left",
        &shared,
        r#"inductive length :: "nat ⇒ nat" ("¦_¦")"#,
    );
    let right = finish(
        "Right",
        &shared,
        r#"inductive both :: "bool ⇒ bool ⇒ bool" (infixl "+" 65)"#,
    );
    fixture.signature = Signature::new(Name::new("Both"), &right.union(&left));
    fixture.assert_same(&[(
        "(¦n¦ = length n + 1) + True",
        "both (Left.length n = plus (Left.length n) 1) True",
    )]);
}

#[test]
fn binders_keep_their_source_names() {
    let fixture = Fixture::new();
    fixture.term("∀a. Q a");
    let formula = text("⋀i. A ⟹ ∀j<i. ∀(k::nat). P i j k");
    let read = Reader::new(&fixture.logic, &fixture.signature, &fixture.scope)
        .formulas([&formula])
        .read();
    assert_eq!(read.unwrap().binders, [["i", "j", "k"].map(Name::new)]);
}

#[test]
fn long_programs_and_deep_brackets_are_read() {
    let run = || {
        let fixture = Fixture::new();
        let commands = "x ← !p; let y = x; p := y + 1; ".repeat(1000);
        let cells: String = (0..200)
            .map(|cell| format!("q{cell} ↦⇩r {cell} * "))
            .collect();
        let triple = fixture.term(&format!("<{cells} P> do {{ {commands} return () }} <Q>⇩t"));
        assert_eq!(
            fixture
                .logic
                .normalize(fixture.term(&fixture.print(triple))),
            triple
        );
        // Each `{` starts three rules, so trying them afresh would take 3¹⁰⁰ steps.
        let sets = format!("{}a{}", "{".repeat(100), "}".repeat(100));
        assert_eq!(fixture.print(fixture.term(&sets)), sets);
        for (open, close) in [
            ("(", ")"),
            ("Suc (", ")"),
            ("{", ""),
            ("", " + 1"),
            ("λx. ", ""),
        ] {
            let deep = format!("{}a{}", open.repeat(30_000), close.repeat(30_000));
            assert!(fixture.read(&deep).unwrap_err().message.contains("limit"));
        }
    };
    std::thread::Builder::new()
        // As much as the threads of a session have.
        .stack_size(256 << 20)
        .spawn(run)
        .unwrap()
        .join()
        .unwrap();
}
