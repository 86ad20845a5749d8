//! The command line: statuses, reports, manners, and the commands around `prove`.

use std::io::{BufRead, BufReader};
use std::process::Stdio;

use crate::harness::{Project, prove_in};

fn project(imports: &str, commands: &str) -> Project {
    Project::new().file(
        "T.thy",
        format!("theory T imports {imports} begin\n{commands}\nend\n"),
    )
}

const GAP: &str = r#"definition opaque :: "bool ⇒ bool" where "opaque p = p"
lemma gap [resolve]: "opaque p" sorry
lemma near [resolve]: "opaque True ∧ opaque False" by auto2
lemma apart: "p ⟶ p" by auto2"#;

#[test]
fn what_rests_on_a_failed_lemma_is_conditional() {
    let importer = r#"theory U imports T begin lemma far: "opaque q" by auto2 end"#;
    let project = project("Logic_Thms", GAP).file("U.thy", importer);
    let run = project.prove(&["T.thy"]);
    let statuses = ["gap", "near", "apart"].map(|name| run.status(name));
    assert_eq!(
        (run.exit, statuses),
        (1, ["failed", "conditional", "proved"])
    );
    assert_eq!(project.check("T").assumptions(), ["T.gap"]);

    let run = project.prove(&["U.thy"]);
    assert_eq!(
        (run.exit, run.theorems.len(), run.status("far")),
        (1, 1, "conditional")
    );
    assert_eq!(run.lines.last().unwrap()["rests_on"], "T.gap");
}

#[test]
fn a_lemma_with_several_statements_is_one_theorem() {
    let run = prove_in(
        "Logic_Thms",
        r#"lemma no_both: "p ⟶ p" "p ⟶ q" "q ⟶ q" by auto2"#,
    );
    assert_eq!(run.theorems.len(), 1);
    run.assert_as_named();
}

#[test]
fn a_failure_shows_the_line_the_goal_and_what_was_known() {
    let lemma = "lemma hard: \"a = b ⟹ P a ⟹ Q b ∨ R b\"\n@proof\n  @have \"Q b\"\n@qed";
    let (exit, out, err) = project("Logic_Thms", lemma).run(&["prove", "T.thy"]);
    assert_eq!(exit, 1);
    for part in [
        "T.thy:4:3",
        "@have \"Q b\"",
        "ran dry",
        "goal:\n    Q b",
        "P a",
        "a = b",
    ] {
        assert!(err.contains(part), "no {part:?} in {err}");
    }
    assert!(!err.contains('\x1b'), "colour without a terminal");
    assert!(
        out.lines()
            .last()
            .unwrap()
            .starts_with("0 proved, 1 failed in "),
        "{out}"
    );
}

#[test]
fn a_trace_follows_the_search_even_if_the_proof_is_cached() {
    let project = project(
        "Logic_Thms",
        r#"lemma it: "∀x. P x ⟶ Q x ⟹ P a ⟹ Q a" by auto2"#,
    );
    assert_eq!(project.run(&["prove", "T.thy"]).2, "");
    let (_, _, err) = project.run(&["prove", "T.thy", "--trace"]);
    assert!(
        err.starts_with("trace of T.it:") && err.contains("given"),
        "{err}"
    );
}

#[test]
fn wrong_calls_end_with_status_2() {
    let project = project("Logic_Thms", "").file("taken", "");
    for option in [
        "--jobs=0",
        "--steps=many",
        "--timeout=-1",
        "--timeout=nan",
        "--out=taken",
    ] {
        let (exit, _, err) = project.run(&["prove", "T.thy", option]);
        assert_eq!(
            (exit, err.starts_with("error: ")),
            (2, true),
            "{option}: {err}"
        );
    }
}

#[test]
fn a_closed_pipe_does_not_stop_a_run() {
    let project = project("Logic_Thms", r#"lemma "p ⟶ p" by auto2"#);
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let output = project
        .command()
        .args(["prove", "."])
        .stdout(writer)
        .output()
        .unwrap();
    assert_eq!((output.status.code(), &*output.stderr), (Some(0), &[][..]));
    assert_eq!(project.check("T").theorems(), 1);
}

#[test]
fn watching_proves_again_after_an_edit() {
    let project = project("Logic_Thms", r#"lemma "p ⟶ q" by auto2"#);
    let mut command = project.command();
    let command = command
        .args(["prove", "T.thy", "--watch"])
        .stderr(Stdio::null());
    let mut child = command.stdout(Stdio::piped()).spawn().unwrap();
    let (sender, results) = std::sync::mpsc::channel();
    let lines = BufReader::new(child.stdout.take().unwrap()).lines();
    std::thread::spawn(move || {
        lines
            .map_while(Result::ok)
            .try_for_each(|line| sender.send(line))
    });
    let sees = |wanted: &str| {
        let next = || {
            results
                .recv_timeout(std::time::Duration::from_secs(120))
                .ok()
        };
        std::iter::from_fn(next).any(|line| line == wanted)
    };
    let before = sees("T: 0 proved, 1 failed");
    project.write(
        "T.thy",
        r#"theory T imports Logic_Thms begin lemma "p ⟶ p" by auto2 end"#,
    );
    let after = before && sees("T: 1 proved");
    child.kill().and_then(|()| child.wait()).unwrap();
    assert_eq!((before, after), (true, true));
}

#[test]
fn unused_hints_are_named_and_needed_ones_are_not() {
    let commands = r#"definition hidden :: "bool ⇒ bool" where "hidden p = p"
lemma it: "p ⟹ hidden p"
@proof
  @have "p ∨ q"
  @have "hidden p" @with
    @unfold "hidden p"
    @have "p ∧ p"
  @end
@qed"#;
    let run = project("Logic_Thms", commands).prove(&["T.thy", "--unused-hints"]);
    let unused = run
        .lines
        .iter()
        .filter(|line| line["kind"] == "unused_hint");
    assert_eq!(unused.map(|line| &line["line"]).collect::<Vec<_>>(), [5, 8]);
    assert_eq!(run.exit, 0);
}

#[test]
fn find_goes_by_name_and_by_pattern() {
    let project = project(
        "Main",
        r#"lemma mine [rewrite]: "length (xs @ xs) = 2 * length xs" by auto2"#,
    );
    let (exit, out, _) = project.run(&["find", "length (_ @ _)"]);
    assert!(
        exit == 0 && out.contains("List.length_append [") && !out.contains("mine"),
        "{out}"
    );
    let (_, out, _) = project.run(&["find", "T.thy", "length (?a @ ?a)"]);
    assert!(
        out.starts_with("T.mine [rewrite]\n") && !out.contains("length_append"),
        "{out}"
    );
    for (query, status, suggestion) in [
        ("nth_apend", 1, "`nth_append`"),
        ("lenght _", 2, "`length`"),
    ] {
        let (exit, _, err) = project.run(&["find", query]);
        assert!(exit == status && err.contains(suggestion), "{err}");
    }
}

#[test]
fn stats_count_as_the_paper_does() {
    let commands = r#"definition one :: nat where [rewrite]: "one = 1"
definition get :: "nat Heap" where
  "get = return one"
lemma "0 < one" "one < 2" by auto2
lemma "one ≤ 1"
@proof
  @let "x = one"
  @have "x < 2" @with @case "x = 0" @end
@qed"#;
    let (exit, out, err) = project("SepAuto", commands).run(&["stats", "--json", "."]);
    assert_eq!(exit, 0, "{err}");
    let total: serde_json::Value = serde_json::from_str(out.lines().last().unwrap()).unwrap();
    let counts = [
        "imperative_lines",
        "definitions",
        "theorems",
        "steps",
        "lines",
    ];
    assert_eq!(counts.map(|count| &total[count]), [2, 1, 3, 6, 11]);
}
