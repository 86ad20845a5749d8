//! `boxwood explain`.

use crate::harness::Project;

const THEORY: &str = r#"theory T imports Logic_Thms begin
definition twice :: "('a ⇒ 'a) ⇒ 'a ⇒ 'a" where [rewrite]: "twice f x = f (f x)"
definition tag :: "bool ⇒ bool" ("<script> _" [100] 100) where "tag p = p"
lemma cases: "f a = d ⟹ f d = e ⟹ u ∨ v ⟹ p ⟷ q ⟹ p ⟷ (q ⟶ twice f a ≠ e) ⟹ False" by auto2
lemma wrong: "∀x. R x ⟶ Q x ⟹ R z ⟹ A ∨ B ⟹ <script> A" by auto2
end"#;

fn project() -> Project {
    Project::new().file("T.thy", THEORY)
}

#[test]
fn it_shows_rules_with_instances_chains_and_boxes_and_nothing_unused() {
    let (status, text, _) = project().run(&["explain", "T.thy", "cases"]);
    assert_eq!(status, 0, "{text}");
    for expected in [
        "[rule T.twice_def]",
        "with f := f, x := a",
        "[box 1 closes]",
        "[assumed]",
        "as f (f a) = f d = e",
    ] {
        assert!(text.contains(expected), "no {expected} in\n{text}");
    }
    assert!(!text.contains("u ∨ v   [given]"), "{text}");
}

#[test]
fn the_page_of_a_failed_proof_has_its_open_boxes_and_keeps_text_as_text() {
    let project = project();
    let (status, ..) = project.run(&["explain", "T.thy", "T.wrong", "--html", "page.html"]);
    assert_eq!(status, 1);
    let page = std::fs::read_to_string(project.path().join("page.html")).unwrap();
    assert!(
        page.contains("boxes left open") && page.contains("rules that fired most"),
        "{page}"
    );
    assert!(
        page.contains("&lt;script&gt;") && !page.contains("<script"),
        "{page}"
    );
}

#[test]
fn an_unknown_name_gets_a_suggestion() {
    let (status, _, error) = project().run(&["explain", "T.thy", "casse"]);
    assert_eq!(status, 2);
    assert!(error.contains("did you mean `cases`"), "{error}");
}

#[test]
fn a_tptp_problem_is_referred_to_the_trace() {
    let project = Project::new().file("P.p", "fof(goal, conjecture, p => p).");
    let (status, _, error) = project.run(&["explain", "P.p", "goal"]);
    assert_eq!(status, 2);
    assert!(error.contains("prove --trace"), "{error}");
}
