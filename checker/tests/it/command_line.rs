//! The output and the exit status of `boxwood-check`.

use crate::draft::{Desk, Draft};
use crate::terms::*;

fn proved(name: &str) -> Draft {
    let mut draft = Draft::new(name);
    draft.reflexive("fact", &atom("p"));
    draft
}

#[test]
fn json_has_one_line_for_each_certificate_named() {
    let base = proved("Base");
    let desk = Desk::with(&[&base, &proved("Top").importing(&base)]);
    let line = |name| {
        format!("{{\"theory\":\"{name}\",\"theorems\":1,\"assumptions\":0,\"inferences\":1}}\n")
    };
    assert_eq!(
        desk.run(&[".", "--json"]).success(),
        line("Base") + &line("Top")
    );
    assert_eq!(desk.run(&["--json", "Top.cert"]).success(), line("Top"));
}

#[test]
fn assumptions_are_listed_and_fail_unless_allowed() {
    let mut base = Draft::new("Base");
    let c = base.parameter("Base.c", &boolean());
    base.assumption("hope", &c);
    let desk = Desk::with(&[&base, &proved("Top").importing(&base)]);
    for path in ["Base.cert", "Top.cert"] {
        desk.run(&[path]).assert_fails(1, "Base has assumptions");
        let output = desk.run(&[path, "--allow-assumptions"]).success();
        assert!(output.contains("assumption Base.hope") && output.contains("parameter Base.c"));
    }
    let run = desk.run(&["Base.cert", "--json", "--allow-assumptions"]);
    assert!(run.errors.contains("assumption Base.hope"));
    assert!(
        run.success()
            .ends_with("\"assumptions\":1,\"inferences\":1}\n")
    );
}

#[test]
fn one_rejection_does_not_hide_the_other_verdicts() {
    let desk = Desk::with(&[&proved("Good")]);
    desk.write("Bad.cert", b"");
    let run = desk.run(&["."]);
    run.assert_fails(1, "Bad.cert\": not a Boxwood certificate");
    assert!(run.output.starts_with("Good: 1 theorems"));
}

#[test]
fn a_folder_named_like_a_certificate_is_not_passed_over() {
    let desk = Desk::with(&[&proved("Good")]);
    std::fs::create_dir(desk.path("Odd.cert")).unwrap();
    desk.run(&["."]).assert_fails(1, "not a regular file");
}

#[test]
fn wrong_calls_have_status_two() {
    Desk::with(&[])
        .run(&["."])
        .assert_fails(2, "no certificate found");
    let desk = Desk::with(&[&proved("T")]);
    desk.run(&[]).assert_fails(2, "usage");
    desk.run(&[".", "Absent.cert"])
        .assert_fails(2, "Absent.cert");
    desk.run(&[".", "--fast"]).assert_fails(2, "unknown option");
    desk.run(&[".", "--show"]).assert_fails(2, "needs a value");
    desk.run(&[".", "--depth", "deep"])
        .assert_fails(2, "needs a number");
    desk.run(&[".", "--show", "T.absent"])
        .assert_fails(2, "T.absent");
    assert!(desk.run(&["--help"]).success().starts_with("usage"));
}
