//! Imports from Isabelle and from other sessions, and what a run says when one is missing.

use crate::harness::{Project, Run, prove_in};

fn theory(name: &str, imports: &str, body: &str) -> String {
    format!("theory {name} imports {imports} begin\n{body}\nend\n")
}

/// A copy of Isabelle, and a session elsewhere whose folder only its `ROOT` file tells.
fn with_roots() -> Project {
    let tree = "datatype 'a shrub = Stump | Fork \"'a shrub\" 'a";
    let root = "session \"Tool-Kit\" in parts = HOL + theories \"inner/Saw\"";
    Project::new()
        .file("isa/src/HOL/Main.thy", "not a theory")
        .file("isa/src/HOL/Library/Multiset.thy", "not a theory")
        .file(
            "isa/src/HOL/Library/Tree.thy",
            theory("Tree", "Multiset", tree),
        )
        .file("more/kit/ROOT", root)
        .file(
            "more/kit/parts/inner/Saw.thy",
            theory("Saw", "Main", "definition \"saw = True\""),
        )
}

#[test]
fn roots_give_paths_and_sessions() {
    let imports =
        r#""~~/src/HOL/Library/Tree" "HOL-Library.Tree" "Tool-Kit.Saw" "~~/src/HOL/Main""#;
    let lemma = r#"lemma both: "Fork t {#x#} ≠ Stump ∧ (saw ⟶ saw)" by auto2"#;
    let project = with_roots().file("work/A.thy", theory("A", imports, lemma));
    (project.prove(&["work", "--root", "isa", "--root", "more"])).assert_as_named();

    let mut command = project.command();
    command.env(
        "BOXWOOD_ROOTS",
        std::env::join_paths(["more", "isa"]).unwrap(),
    );
    Run::of(command.args(["prove", "--json", "work"])).assert_as_named();

    let (status, rules, _) = project.run(&["deps", "work", "--root", "isa", "--root", "more"]);
    assert!(status == 0 && rules.contains("inner/Saw.thy"), "{rules}");
    let (status, _, error) = project.run(&["prove", "work", "--root", "nowhere"]);
    assert!(status == 2 && error.contains("no such folder"), "{error}");
}

#[test]
fn a_theory_may_have_the_name_of_one_that_it_imports() {
    let lemma = r#"lemma differ: "Fork t x ≠ Stump" by auto2"#;
    let own = theory("Tree", "\"HOL-Library.Tree\"", lemma);
    let project = with_roots().file("work/Tree.thy", own);
    project.prove(&["work", "--root", "isa"]).assert_as_named();
    project.check("Tree");
}

#[test]
fn the_sessions_of_isabelle_do_not_replace_the_library() {
    let root = "session HOL = Pure + theories Complex_Main session \"HOL-Demo\" in Demo = HOL +";
    let lemma = r#"lemma plain: "rev (rev xs) = xs" by auto2"#;
    let project = with_roots()
        .file("isa/src/HOL/ROOT", root)
        .file("isa/src/HOL/Complex_Main.thy", "not a theory")
        .file("isa/src/HOL/Demo/A.thy", theory("A", "Complex_Main", lemma));
    (project.prove(&["isa/src/HOL/Demo", "--root", "isa"])).assert_as_named();
}

#[test]
fn the_library_stands_in_for_some_of_isabelle() {
    let imports =
        r#"Complex_Main "HOL-Library.Code_Target_Nat" "~~/src/HOL/Library/OptionalSugar""#;
    let run = prove_in(imports, r#"lemma plain: "rev (rev xs) = xs" by auto2"#);
    run.assert_as_named();
    let warnings = run.lines.iter().filter(|line| line["kind"] == "warning");
    let warnings: Vec<String> = warnings.map(|line| line["message"].to_string()).collect();
    assert!(matches!(&warnings[..], [only] if only.contains("Complex_Main is read as Main")));
}

#[test]
fn a_missing_import_blocks_only_what_needs_it() {
    let body = r#"lemma free: "p ⟶ p" by auto2
lemma tall: "height t > (0::nat)" by auto2
lemma taller: "height t > (1::nat)" by auto2
codatatype 'a endless = More 'a "'a endless"
definition "first s = (case s of More x _ ⇒ x)"
lemma one: "first s = first s" by auto2
lemma two: "first s = x ⟹ x = first s" by auto2
lemma three: "More x s = More x s" by auto2"#;
    let project = Project::new().file("A.thy", theory("A", "\"HOL-Library.Tree\"", body));
    let run = project.prove(&["A.thy"]);
    run.assert_error("missing import HOL-Library.Tree");
    assert_eq!(run.status("free"), "proved");
    assert!(run.theorem("tall").failure["counterexample"].is_null());
    assert!(!project.path().join("certs/A.cert").exists());

    let blockers = run.lines.iter().filter(|line| line["kind"] == "blocker");
    let counts: Vec<_> = blockers
        .map(|line| (line["lemmas"].as_u64(), line["line"].as_u64()))
        .collect();
    assert_eq!(counts, [(Some(3), Some(5)), (Some(2), Some(1))]);
    let (_, text, _) = project.run(&["prove", "A.thy"]);
    assert!(
        text.contains("3 lemmas  A.thy:5: the command `codatatype`"),
        "{text}"
    );
}
