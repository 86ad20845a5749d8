//! Loops with invariants, and what is said when an invariant fails or does not fit its program.

use crate::harness::{Run, prove_in, prove_with};

/// The title of the section of a failure that starts with these words.
#[track_caller]
fn title(run: &Run, lemma: &str, start: &str) -> String {
    let details = run.theorem(lemma).failure["details"].as_array().unwrap();
    let mut titles = details.iter().map(|part| part["title"].as_str().unwrap());
    let found = titles.find(|title| title.starts_with(start));
    found.unwrap_or_else(|| panic!("{details:#?}")).to_owned()
}

#[test]
fn invariants_prove_loops_and_failures_name_the_obligation() {
    let text = include_str!("../theories/Invariants.thy");
    let run = prove_with(text, &["--steps", "2000"]);
    run.assert_as_named();
    let line_of = |code| 1 + text.lines().position(|line| line.contains(code)).unwrap();
    let (double, drain) = (line_of("\"double n = "), line_of("\"drain p = "));
    for (lemma, obligation, line) in [
        ("no_entry", "entry", double),
        ("no_preservation", "preservation", double),
        ("no_exit", "exit", double),
        ("no_decrease", "decrease", drain),
    ] {
        assert_eq!(
            title(&run, lemma, obligation),
            format!("{obligation} fails for loop 1 (Invariants.thy, line {line})")
        );
        let counterexample = &run.theorem(lemma).failure["counterexample"];
        assert_eq!(counterexample["of_step"], true, "{lemma}");
    }
    title(&run, "no_invariant", "this loop has no invariant");
}

#[test]
fn invariants_must_fit_the_loops() {
    let up = "<emp> for_loop 0 n () (λi s. return s) <λ_. emp>";
    let both = "<emp> for_loop 0 n () (λi s. for_each xs s (λx t. return t)) <λ_. emp>";
    let forever = "<emp> while_loop () (λ_. return True) return <λ_. emp>";
    let trivial = r#"@invariant "λi s. emp""#;
    let cases = [
        ("<emp> return n <λ_. emp>", trivial.into(), "has no loop"),
        ("n = n", trivial.into(), "a goal that is a Hoare triple"),
        (up, format!("{trivial} {trivial}"), "has only one loop"),
        (both, trivial.into(), "loop 2 of the program, a `for_each`"),
        (
            up,
            format!(r#"{trivial} decreases "λs. 0""#),
            "only a `while_loop`",
        ),
        (
            forever,
            r#"@invariant "λs. emp""#.into(),
            "also needs `decreases",
        ),
        (
            up,
            r#"@invariant "λi s. ↑(k = i)""#.into(),
            "unknown name `k`",
        ),
    ];
    let lemma = |(goal, script, _): &(&str, String, &str)| {
        format!("lemma \"{goal}\" @proof {script} @qed\n")
    };
    let run = prove_in("SepAuto", &cases.iter().map(lemma).collect::<String>());
    assert_eq!(run.errors.len(), cases.len(), "{:#?}", run.errors);
    for (_, _, message) in cases {
        run.assert_error(message);
    }
}
