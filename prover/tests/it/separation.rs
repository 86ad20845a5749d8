//! Hoare triples and entailments, and what is said when their proof fails.

use crate::harness::{Project, Run, prove, prove_in, prove_with};

#[test]
fn entailments() {
    prove(include_str!("../theories/Entailments.thy")).assert_as_named();
}

#[test]
fn programs() {
    prove(include_str!("../theories/Programs.thy")).assert_as_named();
}

#[test]
fn trees() {
    prove(include_str!("../theories/Heap_Trees.thy")).assert_as_named();
}

#[test]
fn structures() {
    prove(include_str!("../theories/Structures.thy")).assert_as_named();
}

#[test]
fn conjunction_disjunction_and_the_wand() {
    prove(include_str!("../theories/Connectives.thy")).assert_as_named();
}

#[test]
fn ghost_variables_of_a_callee() {
    prove(include_str!("../theories/Ghosts.thy")).assert_as_named();
}

#[test]
fn joined_segments() {
    prove(include_str!("../theories/Segments.thy")).assert_as_named();
}

#[test]
fn independent_branches_do_not_multiply() {
    prove_with(include_str!("../theories/Joins.thy"), &["--steps", "4000"]).assert_as_named();
}

#[test]
fn a_theory_may_still_define_its_own_connectives() {
    prove_in(
        "SepAuto",
        r#"definition sup_assn :: "assn ⇒ assn ⇒ assn" (infixr "∨⇩A" 61) where [rewrite_ent]:
             "sup_assn P Q = (∃⇩Ab. if b then P else Q)"
           lemma swapped: "P ∨⇩A P ⟹⇩A P" by auto2"#,
    )
    .assert_as_named();
}

/// The lines under a title in the report on a lemma.
#[track_caller]
fn section(run: &Run, lemma: &str, title: &str) -> Vec<String> {
    let details = run.theorem(lemma).failure["details"].as_array().unwrap();
    let found = details.iter().find(|section| section["title"] == title);
    let found = found.unwrap_or_else(|| panic!("no section {title:?} in {details:#?}"));
    serde_json::from_value(found["lines"].clone()).unwrap()
}

const FAULTY: &str = r#"theory Faulty imports SepAuto begin
definition move :: "nat ref ⇒ nat ref ⇒ nat array ⇒ unit Heap" where
  "move p q a = do {
     x ← !p;
     if x = 0 then return ()
     else do {
       y ← !q;
       Array.upd x y a;
       z ← !p;
       return () } }"
lemma no_cell: "<p ↦⇩r x * a ↦⇩a xs> move p q a <λ_. true>" by auto2
lemma no_condition: "<p ↦⇩r x * q ↦⇩r y * a ↦⇩a xs> move p q a <λ_. true>" by auto2
lemma no_leak: "<p ↦⇩r 0 * q ↦⇩r y> move p q a <λ_. p ↦⇩r 0>" by auto2
lemma no_call: "<p ↦⇩r 1> do {
    p := 2;
    move p q a } <λ_. true>" by auto2
end"#;

#[test]
fn a_failure_shows_the_command_the_branch_the_heap_and_what_is_missing() {
    let run = prove(FAULTY);
    run.assert_as_named();
    let stop = |line| format!("execution stopped at the command (Faulty.thy, line {line})");
    assert_eq!(section(&run, "no_cell", &stop(7)), ["!q"]);
    assert_eq!(section(&run, "no_cell", "branch taken"), ["x ≠ 0"]);
    assert_eq!(
        section(&run, "no_cell", "symbolic heap"),
        ["p ↦⇩r x * a ↦⇩a xs"]
    );
    assert!(section(&run, "no_cell", "missing cell")[0].starts_with("q ↦⇩r "));

    assert_eq!(section(&run, "no_condition", &stop(8)), ["Array.upd x y a"]);
    assert_eq!(
        section(&run, "no_condition", "unproved condition"),
        ["x < length xs"]
    );

    let end = "execution ended after the command (Faulty.thy, line 5)";
    assert_eq!(section(&run, "no_leak", end), ["return ()"]);
    assert_eq!(section(&run, "no_leak", "leftover memory"), ["q ↦⇩r y"]);

    assert_eq!(section(&run, "no_call", &stop(7)), ["!q"]);
    section(
        &run,
        "no_call",
        "inside a call of move (Faulty.thy, line 16)",
    );
}

#[test]
fn a_call_with_no_triple_is_shown_beside_the_nearest() {
    let run = prove(include_str!("../theories/Unmatched_Calls.thy"));
    run.assert_as_named();
    let call = |lemma| {
        section(
            &run,
            lemma,
            "no Hoare triple or induction hypothesis matches this call",
        )
    };
    let difference =
        |lemma| ["the call has", "where that triple has"].map(|title| section(&run, lemma, title));

    assert_eq!(call("no_triple"), ["wipe a n (i + 1)"]);
    section(&run, "no_triple", "wipe has no triple");
    section(&run, "no_longer", "the triples of put have been removed");
    assert_eq!(call("no_hypothesis"), ["g"]);

    let hypothesis = section(&run, "no_arbitrary", "the nearest triple is the hypothesis");
    assert!(hypothesis[0].contains("wipe a n i"));
    assert_eq!(difference("no_arbitrary"), [["i + 1"], ["i"]]);
    assert_eq!(difference("no_parameter"), [["1"], ["0"]]);

    let triple = ["<p ↦⇩r y> put p True x <λ_. p ↦⇩r x>"];
    let nearest = "the nearest triple is put_true";
    assert_eq!(call("no_argument"), ["put p False 1"]);
    assert_eq!(section(&run, "no_argument", nearest), triple);
    assert_eq!(difference("no_argument"), [["False"], ["True"]]);
    assert_eq!(
        section(
            &run,
            "no_type",
            &format!("{nearest}, which is for another type")
        ),
        triple
    );
    assert_eq!(section(&run, "no_cell", nearest), triple);
    assert!(section(&run, "no_cell", "missing cell")[0].starts_with("p ↦⇩r "));
}

#[test]
fn a_broken_invariant_is_reported_as_a_condition() {
    let run = prove_in(
        "SepAuto",
        r#"definition positive :: "nat ref ⇒ assn" where [rewrite_ent]:
             "positive p = (∃⇩Ax. p ↦⇩r x * ↑(0 < x))"
           lemma no_decrement: "<positive p> do { y ← !p; p := y - 1 } <λ_. positive p>" by auto2"#,
    );
    assert_eq!(
        section(&run, "no_decrement", "unproved condition"),
        ["0 < x - 1"]
    );
}

#[test]
fn the_line_of_a_command_follows_an_edit() {
    let project = Project::new().file("Faulty.thy", FAULTY);
    project.prove(&["Faulty.thy"]);
    project.write("Faulty.thy", format!("\n\n{FAULTY}"));
    let title = "execution stopped at the command (Faulty.thy, line 9)";
    section(&project.prove(&["Faulty.thy"]), "no_cell", title);
}

#[test]
fn a_theorem_of_the_wrong_form_is_refused() {
    let refused = |attribute: &str, statement: &str, reason: &str| {
        let lemma = format!("lemma l [{attribute}]: \"{statement}\" by auto2");
        prove_in("SepAuto", &lemma).assert_error(reason);
    };
    refused("hoare_triple", "emp ⟹⇩A emp", "not a Hoare triple");
    refused(
        "hoare_triple",
        "<false> c <Q>",
        "does not start with a constant",
    );
    refused("forward_ent", "x = x + 0", "not an entailment");
    refused("forward_ent", "A ⟹⇩A true", "has no cell");
    refused(
        "rewrite_ent",
        "p ↦⇩r x ⟹⇩A true",
        "not an equation between assertions",
    );
}

#[test]
fn certificates_grow_linearly_with_the_commands() {
    let size = |commands: usize| {
        let program = "x ← !p; y ← !q; p := y + 1; q := x; ".repeat(commands / 4);
        let triple = format!("<p ↦⇩r a * q ↦⇩r b> do {{ {program} return () }} <λ_. true>");
        let text = format!("theory Long imports SepAuto begin lemma \"{triple}\" by auto2 end");
        let project = Project::new().file("Long.thy", text);
        project.prove(&["Long.thy"]).assert_as_named();
        project
            .path()
            .join("certs/Long.cert")
            .metadata()
            .unwrap()
            .len()
    };
    assert!(size(1000) < 12 * size(100));
}
