//! `boxwood import` and `boxwood export`, on articles written here and on real certificates.

use crate::harness::{Project, workspace};
use boxwood_check::{Folder, certificates_in, fingerprints};
use std::path::Path;

/// Keeps `bool` under key 0, the variables `p` and `q` under 1 and 2, `λp. p` under 3, and the type of
/// that under 4.
const PRELUDE: &str = r#""bool" typeOp nil opType 0 def pop  "p" 0 ref var 1 def pop  "q" 0 ref var 2 def pop
    1 ref 1 ref varTerm absTerm 3 def pop  "->" typeOp 0 ref 0 ref nil cons cons opType 4 def pop"#;
const P: &str = "1 ref varTerm";
const Q: &str = "2 ref varTerm";

/// Commands that make `left = right`, where `ty` makes the type of both.
fn equation(ty: &str, left: &str, right: &str) -> String {
    let arrow = |from: &str, to: &str| format!(r#""->" typeOp {from} {to} nil cons cons opType"#);
    let relation = arrow(ty, &arrow(ty, "0 ref"));
    format!(r#""=" const {relation} constTerm {left} appTerm {right} appTerm"#)
}

/// An article has one word on each line.
fn article(header: &str, words: &str) -> String {
    let words = [header, PRELUDE, words].map(str::split_whitespace);
    words
        .into_iter()
        .flatten()
        .map(|word| format!("{word}\n"))
        .collect()
}

/// Imports an article, and gives its counts of theorems and assumptions, or the status and message.
fn import(text: impl AsRef<[u8]>) -> Result<(usize, usize), (i32, String)> {
    let project = Project::new().file("A.art", text);
    let (status, _, message) = project.run(&["import", "A.art", "--out", "certs"]);
    if status != 0 {
        assert!(!project.path().join("certs/A.cert").exists());
        return Err((status, message));
    }
    let theory = project.check("A");
    let counts = (theory.theorems(), theory.assumptions().len());
    assert_eq!(round_trip(&project, Path::new("certs/A.cert")), counts);
    Ok(counts)
}

fn version_six(words: &str) -> Result<(usize, usize), (i32, String)> {
    import(article("6 version", words))
}

#[track_caller]
fn assert_refused(outcome: Result<(usize, usize), (i32, String)>, status: i32, cause: &str) {
    let (found, message) = outcome.unwrap_err();
    assert!(
        found == status && message.contains(cause) && message.contains("line "),
        "{found} {message}"
    );
}

/// Exports a certificate to `Again.art` and imports that. Gives its theorems and assumptions.
fn round_trip(project: &Project, certificate: &Path) -> (usize, usize) {
    let path = certificate.to_str().unwrap();
    for arguments in [
        ["export", path, "--out", "Again.art"],
        ["import", "Again.art", "--out", "again"],
    ] {
        let (status, _, message) = project.run(&arguments);
        assert_eq!(status, 0, "{path}: {message}");
    }
    let again = Folder::default()
        .check(&project.path().join("again/Again.cert"))
        .unwrap();
    (again.theorems(), again.assumptions().len())
}

#[test]
fn classes_locales_and_axioms_survive_the_round_trip() {
    let text = r#"theory T imports Logic_Thms begin
        class marked = fixes mark :: "'a ⇒ bool" assumes is_marked: "mark x"
        locale l = fixes k assumes holds: "k" begin definition "d = k" end
        interpretation p: l True by auto2
        axiomatization a :: bool where assumed: "a" end"#;
    let project = Project::new().file("T.thy", text);
    assert!(project.prove(&["T.thy"]).errors.is_empty());
    let (theorems, assumptions) = round_trip(&project, &project.path().join("certs/T.cert"));
    assert!(theorems > project.check("T").theorems());
    assert_eq!(assumptions, 1);
}

#[test]
fn every_rule_is_read() {
    let (pq, qp) = (equation("0 ref", P, Q), equation("0 ref", Q, P));
    let (pp, qq) = (equation("0 ref", P, P), equation("0 ref", Q, Q));
    let applied = format!("3 ref {Q} appTerm");
    let proofs = [
        format!("{pq} assume sym {pq} nil cons {qp}"),
        format!("{pq} assume {P} assume eqMp {P} {pq} nil cons cons {Q}"),
        format!("{P} assume {P} assume deductAntisym nil {pp}"),
        format!("{P} refl {pp} assume proveHyp nil {pp}"),
        format!(
            "1 ref {P} refl absThm nil {}",
            equation("4 ref", "3 ref", "3 ref")
        ),
        format!(
            "3 ref refl {Q} refl appThm {applied} betaConv trans nil {}",
            equation("0 ref", &applied, Q)
        ),
        // Of two images for one variable, the last counts.
        format!(
            "nil 1 ref {P} nil cons cons 1 ref {Q} nil cons cons nil cons cons nil cons cons {P} refl subst nil {qq}"
        ),
        format!(
            r#""A" 0 ref nil cons cons nil cons nil nil cons cons "p" "A" varType var varTerm refl subst nil {pp}"#
        ),
        format!(r#""debug" pragma {P} nil cons hdTl pop -7 def pop -7 remove refl nil {pp}"#),
    ];
    assert_eq!(
        version_six(&(proofs.join(" thm ") + " thm")),
        Ok((proofs.len(), 0))
    );
}

#[test]
fn constants_are_defined_singly_and_in_lists() {
    let defined = equation("4 ref", "5 ref 4 ref constTerm", "3 ref");
    let single = format!(r#""id" 3 ref defineConst 6 def pop 5 def pop 6 ref nil {defined} thm"#);
    let premise = equation("4 ref", "7 ref varTerm", "3 ref");
    let list = format!(
        r#""v" 4 ref var 7 def pop "other" 7 ref nil cons cons nil cons {premise} assume defineConstList
           6 def pop hdTl pop 5 def pop 6 ref nil {defined} thm"#
    );
    assert_eq!(version_six(&format!("{single} {list}")), Ok((2, 0)));
    assert_refused(
        version_six(&format!("{single} {single}")),
        1,
        "two different symbols",
    );
    assert_refused(
        version_six(&format!(r#""c" {P} defineConst"#)),
        1,
        "free variable",
    );
    assert_refused(version_six(r#""=" 3 ref defineConst"#), 1, "declared twice");
}

#[test]
fn a_type_definition_has_the_form_of_its_version() {
    // The type of the functions that equal `λp. p`. The two theorems are kept under 11 and 10.
    let definition = r#""t" "abs" "rep" nil 3 ref refl defineTypeOp 10 def pop 11 def pop
        12 def pop 13 def pop nil opType 14 def pop  "a" 14 ref var 15 def pop  "r" 4 ref var 16 def pop"#;
    let abs = r#"13 ref "->" typeOp 4 ref 14 ref nil cons cons opType constTerm"#;
    let rep = r#"12 ref "->" typeOp 14 ref 4 ref nil cons cons opType constTerm"#;
    let (a, r) = ("15 ref varTerm", "16 ref varTerm");
    let abs_rep = format!("{abs} {rep} {a} appTerm appTerm");
    let returns = equation("4 ref", &format!("{rep} {abs} {r} appTerm appTerm"), r);
    let satisfies = equation("4 ref", "3 ref", r);
    let older = format!(
        "{definition} 11 ref nil {} thm 10 ref nil {} thm",
        equation("14 ref", &abs_rep, a),
        equation("0 ref", &satisfies, &returns)
    );
    let function = |from, to| format!(r#""->" typeOp {from} ref {to} ref nil cons cons opType"#);
    let newer = format!(
        "{definition} 11 ref nil {} thm 10 ref nil {} thm",
        equation(
            &function(14, 14),
            &format!("15 ref {abs_rep} absTerm"),
            &format!("15 ref {a} absTerm")
        ),
        equation(
            &function(4, 0),
            &format!("16 ref {returns} absTerm"),
            &format!("16 ref {satisfies} absTerm")
        )
    );
    assert_eq!(import(article("", &older)), Ok((2, 0)));
    assert_eq!(import(article("5 version", &older)), Ok((2, 0)));
    assert_eq!(version_six(&newer), Ok((2, 0)));
    assert_refused(version_six(&older), 1, "not the one proved");
    assert_refused(import(article("", &newer)), 1, "not the one proved");
}

#[test]
fn axioms_become_assumptions_and_external_symbols_parameters() {
    let external = r#""Data.Odd.\"\\\." const "Data.t" typeOp nil opType constTerm"#;
    let claim = equation(r#""Data.t" typeOp nil opType"#, external, external);
    let twice = format!("nil {claim} axiom pop nil {claim} axiom nil {claim} thm");
    assert_eq!(version_six(&twice), Ok((1, 1)));
}

#[test]
fn wrong_inferences_are_rejected() {
    let pq = equation("0 ref", P, Q);
    for (words, cause) in [
        (format!("{P} assume nil {P} thm"), "not the one proved"),
        (format!("{pq} assume {Q} assume eqMp"), "do not meet"),
        (format!("1 ref {pq} assume absThm"), "free in a hypothesis"),
        (format!("{P} {Q} appTerm"), "types do not agree"),
        (format!("{P} betaConv"), "abstraction applied"),
    ] {
        assert_refused(version_six(&words), 1, cause);
    }
}

#[test]
fn faulty_text_is_reported_with_its_line() {
    for (text, cause) in [
        (
            "nil\n\n# comment\nfrobnicate\n",
            "line 4: frobnicate: not a command",
        ),
        ("refl\n", "the stack is empty"),
        ("1\nrefl\n", "expected a term"),
        ("1\nref\n", "no key 1"),
        ("nil\nhdTl\n", "not empty"),
        ("7\nversion\n", "version 7"),
        ("nil\n6\nversion\n", "must come first"),
        ("\"open\n", "not a command"),
        ("99999999999999999999999\n", "not a command"),
    ] {
        assert_refused(import(text), 2, cause);
    }
}

#[test]
fn articles_may_be_empty_or_saved_on_windows() {
    assert_eq!(import(""), Ok((0, 0)));
    let text = article("6 version", &format!("{P} assume {P} nil cons {P} thm"));
    let text = format!("\u{feff}# é\n{text}").replace('\n', "\r\n");
    assert_eq!(import(&text), Ok((1, 0)));
    assert_eq!(import(text.replace('\r', "\u{a0}")), Ok((1, 0)));
    let wide: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(import(wide), Ok((1, 0)));
}

#[test]
fn lines_may_end_with_a_carriage_return_alone() {
    let text = article("6 version", &format!("{P} assume {P} nil cons {P} thm"));
    assert_eq!(import(text.replace('\n', "\r")), Ok((1, 0)));
}

#[test]
fn an_article_with_no_theorem_gets_a_warning() {
    let (exit, _, err) = Project::new().file("A.art", "").run(&["import", "A.art"]);
    assert_eq!((exit, &*err), (0, "warning: A.art has no theorem\n"));
}

#[test]
fn deep_and_exponential_terms_are_read_or_refused() {
    let tower = |height| {
        format!(
            "{P} {} assume",
            "9 def pop 3 ref 9 ref appTerm ".repeat(height)
        )
    };
    assert_eq!(version_six(&tower(40_000)), Ok((0, 0)));
    assert_refused(version_six(&tower(60_000)), 1, "limit on the depth");
    let doubled = format!("9 def pop {} ", equation("0 ref", "9 ref", "9 ref")).repeat(200);
    let bush = format!("{P} {doubled} 9 def assume 9 ref nil cons 9 ref thm");
    assert_eq!(version_six(&bush), Ok((1, 0)));
}

#[test]
fn a_long_list_cannot_be_read_without_end() {
    let list = format!(
        "{} nil {} 9 def pop",
        "0 ref ".repeat(5_000),
        "cons ".repeat(5_000)
    );
    let uses = r#""wide" typeOp 9 ref opType pop "#.repeat(1_000);
    assert_refused(
        version_six(&format!("{list} {uses}")),
        2,
        "limit on the items",
    );
}

#[test]
fn an_export_keeps_every_statement_and_adds_only_the_three_axioms() {
    let project = Project::new().file("Test.thy", "theory Test imports Main begin end");
    project.prove(&["Test.thy"]);
    let mut original = Folder::default();
    original
        .check(&project.path().join("certs/Test.cert"))
        .unwrap();
    let hashes = |folder: &Folder| {
        let lines = folder
            .theories()
            .iter()
            .flat_map(|t| fingerprints(folder, t).unwrap());
        lines.map(|(_, hash)| hash).collect::<Vec<_>>()
    };
    let expected = hashes(&original);
    let assumed = original
        .theories()
        .iter()
        .map(|t| t.assumptions().len())
        .sum();
    assert_eq!(
        round_trip(&project, Path::new("certs/Test.cert")),
        (expected.len(), assumed)
    );
    let text = std::fs::read_to_string(project.path().join("Again.art")).unwrap();
    assert_eq!(
        text.lines().filter(|line| *line == "axiom").count(),
        3 + assumed
    );
    let mut again = Folder::default();
    again
        .check(&project.path().join("again/Again.cert"))
        .unwrap();
    assert!(hashes(&again) == expected);
}

#[test]
fn export_refuses_a_damaged_certificate_and_never_writes_over_its_input() {
    let project = Project::new().file("A.art", "").file("Bad.cert", "BOXWOOD");
    assert_eq!(
        project.run(&["export", "Bad.cert", "--out", "Bad.art"]).0,
        1
    );
    assert_eq!(
        project
            .run(&["export", "Absent.cert", "--out", "Bad.art"])
            .0,
        2
    );
    assert!(!project.path().join("Bad.art").exists());
    assert_eq!(project.run(&["import", "A.art", "--out", "certs"]).0, 0);
    assert_eq!(
        project
            .run(&["export", "certs/A.cert", "--out", "certs/../certs/A.cert"])
            .0,
        2
    );
    project.check("A");
}

#[test]
#[ignore = "each article repeats the library, so this takes minutes"]
fn every_suite_survives_export_and_import() {
    let project = Project::new();
    project
        .prove(&[workspace().join("suites").to_str().unwrap()])
        .assert_as_named();
    for path in certificates_in(&project.path().join("certs")).unwrap() {
        if !path
            .file_name()
            .unwrap()
            .to_string_lossy()
            .starts_with("HOL.")
        {
            assert_eq!(round_trip(&project, &path).1, 0, "{path:?}");
        }
    }
}
