//! What the checker prints of the prover's certificates.

use crate::harness::{Project, workspace};
use boxwood_check::{Folder, Theory, shape, show};
use std::sync::Arc;

/// Proves commands over `Main`, and checks their certificate.
fn checked(commands: &str) -> (Folder, Arc<Theory>) {
    let text = format!("theory Test imports Main begin\n{commands}\nend\n");
    let project = Project::new().file("Test.thy", text);
    assert!(project.prove(&["Test.thy"]).errors.is_empty());
    let mut folder = Folder::default();
    let theory = folder
        .check(&project.path().join("certs/Test.cert"))
        .unwrap();
    (folder, theory)
}

/// The checker knows the library's constants by the hashes of their definitions. After changing one
/// of those, run this test with `BOXWOOD_BLESS=1`.
#[test]
fn notation_matches_the_library() {
    let (folder, theory) = checked("");
    let path = workspace().join("checker/src/audit/notation.txt");
    let (table, mut current) = (std::fs::read_to_string(&path).unwrap(), String::new());
    for line in table.lines() {
        current += &match (line.split_once(' '), line.rsplit_once(' ')) {
            (Some((first, rest)), Some((_, constant))) if first != "#" => {
                format!("{} {rest}\n", shape(&folder, &theory, constant).unwrap())
            }
            _ => format!("{line}\n"),
        };
    }
    if std::env::var_os("BOXWOOD_BLESS").is_some() {
        return std::fs::write(path, current).unwrap();
    }
    let stale = Vec::from_iter(table.lines().filter(|line| !current.contains(line)));
    assert!(
        stale.is_empty(),
        "run this test with BOXWOOD_BLESS=1 to renew {stale:#?}"
    );
}

#[test]
fn numerals_lists_sets_and_arithmetic_are_shown_with_their_notation() {
    let (folder, theory) = checked(
        r#"lemma numbers: "P (a + 10 * (b - 0) ^ 2 - 123456789012345678901 :: nat) ∨ True" by auto2
           lemma lists: "P ([a, b] @ (a # b # xs)) (xs ! 1) ([] :: bool list) ∨ True" by auto2
           lemma sets: "x ∈ A ∪ B ∩ C ⟶ {} ⊆ A ∨ True" by auto2"#,
    );
    let statement = |name| {
        let report = show(&folder, &theory, name, 0).unwrap();
        report.lines().nth(1).unwrap().trim().to_string()
    };
    assert_eq!(
        statement("Test.numbers"),
        "⊢ ?P (?a + 10 * (?b - 0) ^ 2 - 123456789012345678901) ∨ ⊤"
    );
    assert_eq!(
        statement("Test.lists"),
        "⊢ ?P ([?a, ?b] @ (?a # ?b # ?xs)) (?xs ! 1) ([] :: bool HOL.List.list) ∨ ⊤"
    );
    assert_eq!(
        statement("Test.sets"),
        "⊢ ?x ∈ ?A ∪ ?B ∩ ?C ⟶ (∅ :: 'a HOL.Set.set) ⊆ ?A ∨ ⊤"
    );
}
