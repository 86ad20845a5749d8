//! Integers and rings: chosen lemmas, values, and random terms whose values are computed here.

use quickcheck::{Arbitrary, Gen};

use crate::harness::{Run, prove_in, prove_with};

fn prove_briefly(text: &str) -> Run {
    prove_with(text, &["--steps", "2500", "--timeout", "86400"])
}

fn printed_values(run: &Run) -> Vec<&str> {
    let values = run.lines.iter().filter(|line| line["kind"] == "value");
    values
        .map(|line| line["value"].as_str().unwrap_or("no value"))
        .collect()
}

#[test]
fn chosen_lemmas_behave_as_named() {
    prove_briefly(include_str!("../theories/Integers.thy")).assert_as_named();
}

#[test]
fn integers_can_be_stored_in_the_heap() {
    let run = prove_in(
        "SepAuto",
        r#"definition withdraw :: "int ref ⇒ int ⇒ int Heap" where
             "withdraw p k = do { b ← !p; p := b - k; return (b - k) }"
           lemma ok_withdraw: "<p ↦⇩r b> withdraw p k <λr. p ↦⇩r r * ↑(r + k = b)>"
             unfolding withdraw_def by auto2
           value "do { p ← ref 3; withdraw p 10 }""#,
    );
    run.assert_as_named();
    assert_eq!(
        printed_values(&run),
        ["the run returns - 7 and leaves the heap 0 ↦ - 7"]
    );
}

#[test]
fn counterexamples_are_numerals() {
    let run = prove_briefly(
        r#"theory Wrong imports Main begin
           lemma no_half: "(x::int) div 2 ≤ x" by auto2
           lemma no_negation: "- (a::'a::comm_ring_1) = a" by auto2
           end"#,
    );
    let found = |name| &run.theorem(name).failure["counterexample"];
    assert_eq!(found("no_half")["variables"][0]["value"], "- 2");
    assert_eq!(found("no_negation")["remarks"][0], "'a is the type int");
}

/// A term on `int`, with its value when `x` and `y` and the natural number `n` have theirs.
struct Sample {
    text: String,
    value: i128,
}

fn below(generator: &mut Gen, bound: u8) -> i128 {
    (u64::arbitrary(generator) % u64::from(bound)).into()
}

fn floor_quotient(a: i128, b: i128) -> i128 {
    match b {
        0 => 0,
        ..0 => (-a).div_euclid(-b),
        _ => a.div_euclid(b),
    }
}

fn sample(generator: &mut Gen, variables: [i128; 3], depth: u32) -> Sample {
    let number = below(generator, 15) - 7;
    if depth == 0 {
        let (text, value) = match below(generator, 4) as usize {
            3 => (format!("({number}::int)"), number),
            place => (["x", "y", "(int n)"][place].to_owned(), variables[place]),
        };
        return Sample { text, value };
    }
    let [a, b] = [(); 2].map(|()| sample(generator, variables, depth - 1));
    let (s, t, a, b) = (a.text, b.text, a.value, b.value);
    let (text, value) = match below(generator, 12) {
        0 => (format!("{s} + {t}"), a + b),
        1 => (format!("{s} - {t}"), a - b),
        2 => (format!("{s} * {t}"), a * b),
        3 => (format!("- {s}"), -a),
        4 => (format!("¦{s}¦"), a.abs()),
        5 => (format!("sgn {s}"), a.signum()),
        6 => (format!("min {s} {t}"), a.min(b)),
        7 => (format!("max {s} {t}"), a.max(b)),
        8 => (format!("{s} div ({number})"), floor_quotient(a, number)),
        9 => (format!("{s} mod {t}"), a - b * floor_quotient(a, b)),
        10 => (
            format!("int (nat {s} - nat {t})"),
            (a.max(0) - b.max(0)).max(0),
        ),
        _ => (format!("{s} ^ 3"), a.pow(3)),
    };
    let text = format!("({text})");
    Sample { text, value }
}

/// Each term is computed in three ways. Two bounds fix each variable for the solver, since an equation would
/// let the goal be evaluated.
#[test]
fn the_solver_and_both_evaluators_agree_on_random_terms() {
    let mut generator = Gen::from_size_and_seed(100, 13);
    let (mut commands, mut expected) = (String::new(), Vec::new());
    for index in 0..40 {
        let [x, y] = [(); 2].map(|()| below(&mut generator, 19) - 9);
        let n = below(&mut generator, 6);
        let Sample { text, value } = sample(&mut generator, [x, y, n], 2 + index % 2);
        let closed = format!("let x = ({x}::int); y = ({y}::int); n = ({n}::nat) in {text}");
        let bounds = format!(
            "(x::int) ≤ {x} ⟹ {x} ≤ x ⟹ (y::int) ≤ {y} ⟹ {y} ≤ y ⟹ int n ≤ {n} ⟹ {n} ≤ int n"
        );
        commands += &format!(
            "value \"{closed}\"\n\
             lemma ok_evaluated_{index}: \"({closed}) = {value}\" by eval\n\
             lemma ok_solved_{index}: \"{bounds} ⟹ {text} = {value}\" by auto2\n"
        );
        expected.push(value.to_string().replace('-', "- "));
    }
    let run = prove_briefly(&format!("theory Random imports Main begin\n{commands}end"));
    run.assert_as_named();
    assert_eq!(printed_values(&run), expected);
}
