//! How warnings are shown, and what `--deny-warnings` makes of them.

use serde_json::Value;

use crate::harness::{Project, Run};

const WARNED: &str = "theory Warned imports Logic begin
lemma same: \"p ⟶ p\" by auto2
  ML ‹val x = 1›
end";
const USER: &str = "theory User imports Warned begin lemma again: \"q ⟶ q\" by auto2 end";

fn project() -> Project {
    (Project::new().file("Warned.thy", WARNED)).file("User.thy", USER)
}

fn warnings(run: &Run) -> Vec<&Value> {
    let rows = run.lines.iter();
    rows.filter(|row| row["kind"] == "warning").collect()
}

#[test]
fn a_row_has_a_place_and_a_message_and_is_repeated_from_the_cache() {
    let project = project();
    let first = project.prove(&["Warned.thy"]);
    let [warning] = warnings(&first)[..] else {
        panic!("{:#?}", first.lines);
    };
    assert_eq!(first.exit, 0);
    assert_eq!(warning["file"], "Warned.thy");
    assert_eq!(
        (&warning["line"], &warning["column"]),
        (&3.into(), &3.into())
    );
    assert!(warning["message"].as_str().unwrap().contains("ML"));

    let second = project.prove(&["Warned.thy"]);
    assert!(second.theorem("same").cached);
    assert_eq!(warnings(&second), [warning]);
}

#[test]
fn the_console_quotes_the_line_and_counts() {
    let (exit, out, err) = project().run(&["prove", "Warned.thy"]);
    assert_eq!(exit, 0);
    assert!(out.contains("Warned: 1 proved, 1 warning\n"), "{out}");
    for part in ["Warning: ", "Warned.thy:3:3", "ML ‹val x = 1›"] {
        assert!(err.contains(part), "{err}");
    }
}

#[test]
fn denied_warnings_fail_every_run_also_from_an_import() {
    let project = project();
    for file in ["Warned.thy", "Warned.thy", "User.thy", "User.thy"] {
        let run = project.prove(&[file, "--deny-warnings"]);
        assert_eq!((run.exit, warnings(&run).len()), (1, 1), "{file}");
        run.assert_as_named();
    }
    let (exit, _, err) = project.run(&["prove", "User.thy", "--deny-warnings"]);
    assert!(exit == 1 && err.contains("--deny-warnings"), "{err}");

    project.write("Warned.thy", WARNED.replace("ML ‹val x = 1›", ""));
    let run = project.prove(&["User.thy", "--deny-warnings"]);
    assert_eq!((run.exit, warnings(&run).len()), (0, 0));
}
