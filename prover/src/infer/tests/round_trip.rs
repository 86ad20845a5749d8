use quickcheck::Gen;

use super::Fixture;
use crate::logic::Subst;

#[test]
fn terms_are_printed_as_they_are_written() {
    let fixture = Fixture::new();
    for source in [
        "∀x y. P x ∧ (Q y ∨ ¬ R) ⟶ (∃i<n. ∀z∈S. x ≠ y ⟷ z ∉ T)",
        "(a + b) * c - (d - 12345678901234567890) mod 2",
        "f [] [a, b] (x # xs @ ys) [m..<n] {} {a} {..<n} {#} {#a, b#} () (a, b, c)",
        "xs[i := x] ! j = (f(a := b)) c",
        "{(x, y). x < y} ∪ {p. Q p}",
        "map (λ(a, _) _. a) xs = g (+) ((#) x)",
        "let a = 1; (b, c) = p in if a = b then c else a",
        "case xs of [] ⇒ 0 | x # _ ⇒ (case x of None ⇒ 1 | Some y ⇒ y)",
        "<p ↦⇩r x> do { y ← !p; let z = y; p := z; raise STR ''no'' } <λr. ∃⇩Av. p ↦⇩r v * ↑(v = r)>",
        "<P> c <λr. ↑(odd r)>⇩t",
        "(M { k → v })⟨j⟩ = Some (THE x. ∃!y. x = y)",
        "less⇘d⇙ x y",
    ] {
        assert_eq!(fixture.print(fixture.term(source)), source);
    }
}

#[test]
fn types_are_printed_as_they_are_written() {
    let fixture = Fixture::new();
    for source in [
        "('a ⇒ 'b) ⇒ 'a list ⇒ 'b",
        "(nat × 'a) × ('a, nat ⇒ bool) map × unit",
        "(nat × nat) list set",
    ] {
        let (ty, _) = fixture
            .signature
            .read_type(&fixture.logic, &super::text(source))
            .unwrap();
        assert_eq!(fixture.signature.print_type(&fixture.logic, ty), source);
    }
}

/// Templates for terms of four types. A capital letter after `$` is a hole for one of them.
const TEMPLATES: [(char, &[&str]); 4] = [
    (
        'N',
        &[
            "x",
            "y",
            "0",
            "7",
            "$N + $N",
            "$N - $N",
            "$N * $N",
            "$L ! $N",
            "length $L",
            "if $B then $N else $N",
            "let x = $N in $N",
            "case $L of [] ⇒ $N | x # xs ⇒ $N",
            "SOME (x::nat). $B",
            "(f($N := $N)) $N",
        ],
    ),
    (
        'B',
        &[
            "p",
            "True",
            "¬ $B",
            "$B ∧ $B",
            "$B ∨ $B",
            "$B ⟶ $B",
            "$B = $B",
            "$N = $N",
            "$N ≠ $N",
            "$N < $N",
            "∀x. x = 0 ∨ $B",
            "∃y<$N. $B",
            "$N ∈ {x. $B}",
            "$N ∉ {$N..$N}",
            "<↑$B> $H <λx. ↑$B * r ↦⇩r $N>",
        ],
    ),
    (
        'L',
        &[
            "xs",
            "[$N]",
            "$N # $L",
            "$L @ $L",
            "$L[$N := $N]",
            "[$N..<$N]",
            "map (λy. $N) $L",
        ],
    ),
    (
        'H',
        &[
            "!r",
            "return $N",
            "do { x ← $H; $H }",
            "do { r := $N; $H }",
            "if $B then $H else $H",
            "let y = $N in $H",
        ],
    ),
];

fn generate(random: &mut Gen, kind: char, depth: usize) -> String {
    let templates = TEMPLATES.iter().find(|entry| entry.0 == kind).unwrap().1;
    let template = if depth == 0 {
        templates[0]
    } else {
        random.choose(templates).unwrap()
    };
    let mut parts = template.split('$');
    let mut text = format!("(({}", parts.next().unwrap());
    for part in parts {
        text += &generate(random, part.chars().next().unwrap(), depth - 1);
        text += &part[1..];
    }
    let ty = ["nat", "bool", "nat list", "nat Heap"]["NBLH".find(kind).unwrap()];
    format!("{text}) :: {ty})")
}

#[test]
fn printed_terms_read_back() {
    let fixture = Fixture::new();
    let mut random = Gen::from_size_and_seed(10, 1);
    for _ in 0..1000 {
        let term = fixture
            .logic
            .normalize(fixture.term(&generate(&mut random, 'B', 4)));
        let printed = fixture.print(term);
        let again = fixture.logic.normalize(fixture.term(&printed));
        // Printing leaves out types, so the term may come back more general.
        assert!(
            fixture.logic.match_term(again, term, &mut Subst::default()),
            "{printed}"
        );
        assert_eq!(
            fixture.logic.size(again),
            fixture.logic.size(term),
            "{printed}"
        );
    }
}
