//! TPTP problems: the syntax, includes, statuses and certificates.

use crate::harness::{Project, Run};

fn prove(problem: &str) -> Run {
    Project::new()
        .file("a.p", problem)
        .prove(&["a.p", "--steps", "5000"])
}

fn szs(problem: &str) -> String {
    let run = prove(problem);
    assert!(run.errors.is_empty(), "{:?}", run.errors);
    run.lines[0]["szs"].as_str().unwrap().to_owned()
}

#[test]
fn each_connective_has_its_truth_table() {
    let tables = [
        ("&", "0001"),
        ("|", "0111"),
        ("=>", "1101"),
        ("<=", "1011"),
        ("<=>", "1001"),
        ("<~>", "0110"),
        ("~|", "1000"),
        ("~&", "1110"),
    ];
    let mut rows = Vec::new();
    for (connective, table) in tables {
        for (row, value) in table.chars().enumerate() {
            let [a, b] = [row / 2, row % 2].map(|bit| ["$false", "$true"][bit]);
            let sign = if value == '1' { "" } else { "~" };
            rows.push(format!("{sign}({a} {connective} {b})"));
        }
    }
    assert_eq!(
        szs(&format!("fof(c, conjecture, {}).", rows.join(" & "))),
        "Theorem"
    );
}

#[test]
fn clauses_are_refuted() {
    let problem = "/* a block */ cnf(1, axiom, p(X) | ~q(X, Y), file('x.p', [a:b])).
        cnf('two words', hypothesis, (q('a', f(Z)))). % 'a' is a
        cnf(3, negated_conjecture, ~p(a) | b != b).";
    assert_eq!(szs(problem), "Unsatisfiable");
}

#[test]
fn names_in_double_quotes_differ_and_no_others_do() {
    assert_eq!(szs(r#"fof(c, conjecture, "a" != "b")."#), "Theorem");
    assert_eq!(szs("fof(c, conjecture, 'a' != 'b')."), "GaveUp");
}

#[test]
fn every_conjecture_has_to_be_proved() {
    let problem = "fof(a, axiom, p). fof(c, conjecture, p). fof(d, conjecture, q).";
    assert_eq!(szs(problem), "GaveUp");
}

#[test]
fn a_certificate_stands_only_while_its_problem_is_proved() {
    let project = Project::new()
        .file(
            "Axioms/S.ax",
            "fof(m, axiom, ![X]: (m(X) => d(X))). fof(s, axiom, m(s)).",
        )
        .file(
            "Problems/S/S1+1.p",
            "include('Axioms/S.ax'). fof(c, conjecture, d(s)).",
        );
    let (exit, out, _) = project.run(&["prove", "Problems"]);
    assert_eq!(
        (exit, out.lines().next()),
        (0, Some("% SZS status Theorem for S1+1"))
    );
    let theory = project.check("S1+1");
    assert_eq!((theory.theorems(), theory.assumptions().len()), (1, 0));

    project.write(
        "Problems/S/S1+1.p",
        "include('Axioms/S.ax', [m]). fof(c, conjecture, d(s)).",
    );
    let (exit, out, _) = project.run(&["prove", "Problems"]);
    assert_eq!(
        (exit, out.lines().next()),
        (1, Some("% SZS status GaveUp for S1+1"))
    );
    assert!(!project.path().join("certs/S1+1.cert").exists());
}

#[test]
fn errors_have_their_place_and_cause() {
    let deep = format!("fof(a, axiom, {}p).", "~".repeat(1_000_000));
    for (problem, cause, column) in [
        ("fof(a, axiom, p & q | r).", "needs parentheses", 21),
        ("fof(a, axiom, p(X)).", "X is not bound", 17),
        ("fof(a, axiom, p(a).", "expected `)`", 19),
        ("fof(a, axiom, p)", "the end of the file", 17),
        ("fof(a, type, p).", "expected a role", 8),
        ("fof(a, axiom, $less(1, 2)).", "$less is not supported", 15),
        ("tff(a, axiom, p).", "tff is not supported", 1),
        ("include('gone.ax').", "cannot find gone.ax", 9),
        ("include('a.p').", "include cycle", 9),
        ("  /* open", "not closed", 3),
        ("% nothing", "no formula", 1),
        (&deep, "limit", 10_015),
    ] {
        let run = prove(problem);
        assert_eq!(run.assert_error(cause).column, column, "{cause}");
        assert_eq!(run.lines[0]["szs"], "InputError", "{cause}");
    }
}

#[test]
fn an_input_error_has_a_status_under_the_name_of_the_problem() {
    let project = Project::new()
        .file("a.p", "include('bad.ax').")
        .file("bad.ax", "fof(a, axiom, p & ).");
    for (file, name) in [("a.p", "a"), ("missing.p", "missing")] {
        let (exit, out, _) = project.run(&["prove", file]);
        let status = format!("% SZS status InputError for {name}\n");
        assert!(exit == 2 && out.starts_with(&status), "{out}");
        assert_eq!(project.prove(&[file]).lines[0]["szs"], "InputError");
    }
}

#[test]
fn a_formula_that_is_not_selected_has_no_effect() {
    let axioms = r#"fof(one, axiom, ![X, Y]: X = Y).
        fof(names, axiom, p("a") & p("b")).
        fof(absurd, axiom, $false).
        fof(unbound, axiom, p(X)).
        tff(typed, type, c: $i).
        fof(goal, conjecture, $true)."#;
    let project = Project::new()
        .file("all.ax", axioms)
        .file("some.ax", "include('all.ax', [one, names, 'absurd']).");
    for (problem, status) in [
        ("include('all.ax', [one]).", "GaveUp"),
        ("include('all.ax', [one, names]).", "Unsatisfiable"),
        ("include('all.ax', [one, goal]).", "Theorem"),
        ("include('some.ax', [one]).", "GaveUp"),
        ("include('some.ax', ['one', absurd]).", "Unsatisfiable"),
        ("include('some.ax', [goal]).", "InputError"),
        ("include('all.ax', []). fof(a, axiom, p).", "GaveUp"),
    ] {
        project.write("a.p", problem);
        let run = project.prove(&["a.p", "--steps", "5000"]);
        assert_eq!(run.lines[0]["szs"], status, "{problem}");
    }
}

#[test]
fn a_control_character_is_shown_as_an_escape() {
    let project = Project::new().file("a.p", "\u{1b}[32mfof(a, axiom, p).");
    let (_, _, err) = project.run(&["prove", "a.p"]);
    assert!(
        err.contains("found `\\u{1b}`") && !err.contains('\u{1b}'),
        "{err}"
    );
}

#[test]
fn a_problem_at_the_memory_limit_has_that_status() {
    let growing =
        "fof(a, axiom, r(a) & ![X]: (r(X) => (r(f(X)) & r(g(X))))). fof(c, conjecture, r(b)).";
    let project = Project::new().file("a.p", growing);
    let run = project.prove(&[
        "a.p",
        "--memory",
        "100M",
        "--steps",
        "1000000000",
        "--timeout",
        "600",
    ]);
    assert_eq!(run.lines[0]["szs"], "MemoryOut", "{:?}", run.lines);
}
