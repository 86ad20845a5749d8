//! Boxwood as a library: theories from strings and files, and typed results.

use std::sync::Arc;

use boxwood::{Cause, Status, Verifier};
use boxwood_check::Theory;

use crate::harness::Project;
use crate::recipes::theory;

#[test]
fn strings_import_each_other_and_their_certificates_check() {
    let texts = [theory("B", "A", "p ∧ q ⟶ q"), theory("A", "Logic", "p ⟶ p")];
    let verifier = Verifier::new().keep_certificates();
    let verdict = verifier.prove_texts(&texts).unwrap();
    assert!(verdict.all_proved(), "{}", verdict.problems);
    let names: Vec<_> = verdict.theorems.iter().map(|t| &*t.name).collect();
    assert_eq!(names, ["A.fact", "B.fact"]);

    let mut checked = Vec::new();
    for certificate in &verdict.certificates {
        checked.push(Arc::new(
            Theory::check(&certificate.bytes, &checked).unwrap(),
        ));
    }
    let last = checked.last().unwrap();
    assert_eq!((last.name(), last.theorems()), ("B", 1));
}

#[test]
fn each_kind_of_result_is_typed_and_has_its_place() {
    let text = r#"theory T imports Logic begin definition odd :: "bool ⇒ bool" where "odd p = p"
lemma wrong [resolve]: "odd p" sorry
lemma rests: "odd False" by auto2
lemma broken: "p ∧" by auto2
ML ‹val x = 1›
value "True ∧ False"
end"#;
    let verdict = Verifier::new().prove_texts(&[text]).unwrap();
    assert!(!verdict.all_proved());
    let Status::Failed(failure) = &verdict.theorem("T.wrong").unwrap().status else {
        panic!("{verdict:?}");
    };
    assert_eq!((failure.cause, failure.place.line), (Cause::Sorry, 2));
    let rests = &verdict.theorem("T.rests").unwrap().status;
    assert_eq!(rests, &Status::Conditional("T.wrong".into()));
    assert!(verdict.errors[0].place.file.ends_with("T.thy"));
    assert_eq!(verdict.errors[0].place.line, 4);
    assert!(verdict.warnings.iter().any(|w| w.place.line == 5));
    assert_eq!(verdict.values[0].result.as_deref(), Ok("False"));
}

#[test]
fn strings_that_are_no_theories_are_errors() {
    let same = theory("A", "Base", "True");
    for (texts, cause) in [
        (&[][..], "no theory is given"),
        (&["lemma"], "theory"),
        (&[&*same, &*same], "two theories are called A"),
        (&["theory A imports Gone begin end"], "missing import"),
    ] {
        let verdict = Verifier::new().prove_texts(texts).unwrap();
        assert!(!verdict.all_proved());
        assert!(verdict.errors[0].message.contains(cause), "{verdict:?}");
    }
}

#[test]
fn strings_import_files_and_files_include_problems() {
    let project = Project::new()
        .file("A.thy", theory("A", "Logic", "p"))
        .file("a.p", "fof(c, conjecture, p | ~p).");
    let verifier = Verifier::new().out(project.path().join("certs"));
    let texts = [theory("B", "A", "q ⟶ q")];
    let verdict = verifier.prove_texts_in(project.path(), &texts).unwrap();
    assert!(verdict.theorem("B.fact").unwrap().proved && !verdict.all_proved());
    assert_eq!(verdict.failed_imports[0].name, "A.fact");

    let verdict = verifier.prove(&[project.path().join("a.p")]).unwrap();
    assert_eq!(verdict.theorem("a.c").unwrap().szs, Some("Theorem"));
    // `B` has no file, and is not taken for deleted.
    assert_eq!(project.check("B").theorems(), 1);
}
