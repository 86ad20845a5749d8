//! The acceptance theories, in which each `ok_` lemma is true and each `no_` lemma false, and the suites.

use crate::harness::{Project, Run, workspace};

fn prove_file(name: &str) -> Run {
    let path = workspace().join("prover/tests/acceptance").join(name);
    let text = std::fs::read_to_string(&path).unwrap();
    let run = Project::new().prove(&[path.to_str().unwrap()]);
    let keywords = ["\nlemma ", "\ntheorem ", "\ninterpretation "];
    let stated: usize = keywords.iter().map(|word| text.matches(word).count()).sum();
    assert_eq!(run.theorems.len(), stated, "{:#?}", run.errors);
    run
}

#[test]
fn basics() {
    prove_file("Basics.thy").assert_as_named();
}

#[test]
fn functions() {
    prove_file("Functions.thy").assert_as_named();
}

#[test]
fn heaps() {
    prove_file("Heaps.thy").assert_as_named();
}

#[test]
fn loops() {
    prove_file("Loops.thy").assert_as_named();
}

#[test]
fn everyday() {
    prove_file("Everyday.thy").assert_as_named();
}

#[test]
fn numbers() {
    prove_file("Numbers.thy").assert_as_named();
}

#[test]
fn types() {
    prove_file("Types.thy").assert_as_named();
}

#[test]
fn structured() {
    let run = prove_file("Structured.thy");
    run.assert_as_named();
    assert!(
        run.lines.iter().all(|line| line["kind"] != "warning"),
        "{:#?}",
        run.lines
    );
}

#[test]
fn each_bad_definition_has_its_own_error() {
    let run = prove_file("Bad_Definitions.thy");
    run.assert_statuses();
    let lines: Vec<usize> = run.errors.iter().map(|error| error.line).collect();
    assert_eq!(lines, [8, 10, 12, 14, 16, 18, 20], "{:#?}", run.errors);
    assert_eq!(run.exit, 2);
}

#[test]
fn the_suites_are_proved_and_checked() {
    let run = Project::new().prove(&[workspace().join("suites").to_str().unwrap()]);
    run.assert_as_named();
    assert_eq!(
        run.exit,
        0,
        "{:#?}",
        run.lines.iter().find(|l| l["kind"] != "theorem")
    );
    let pelletier = run.theorems.iter().filter(|t| t.theory == "Pelletier");
    assert_eq!(pelletier.count(), 61);
    assert!(run.lines.iter().all(|line| line["kind"] != "warning"));
    // What the first release took. New rules in the library must not make old proofs longer.
    let challenges = workspace().join("suites/challenges");
    let is_released = |theory: &str| !challenges.join(format!("{theory}.thy")).exists();
    let released = run.theorems.iter().filter(|t| is_released(&t.theory));
    let steps: u64 = released.map(|theorem| theorem.steps).sum();
    assert!(steps <= 79_717, "{steps}");
}

#[test]
fn the_suites_are_stable() {
    // The case studies. The challenges have much longer searches.
    let entries = workspace().join("suites").read_dir().unwrap();
    let mut folders = Vec::from_iter(entries.map(|entry| entry.unwrap().path()));
    folders.retain(|folder| folder.is_dir() && !folder.ends_with("challenges"));
    let mut arguments = vec!["stability"];
    arguments.extend(folders.iter().map(|folder| folder.to_str().unwrap()));
    let (exit, out, err) = Project::new().run(&arguments);
    println!("{out}");
    assert_eq!(exit, 0, "{out}{err}");
    assert_eq!(out.matches(" 0 broken").count(), 3, "{out}");
    assert!(!out.contains(": 0 proofs"), "{out}");
}
