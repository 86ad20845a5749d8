//! How theories find each other, and what is said when they cannot.

use crate::harness::{Project, Run};

fn empty(name: &str, imports: &str) -> String {
    format!("theory {name}\n  imports {imports}\nbegin\nend\n")
}

#[test]
fn imports_are_found_beside_the_file_and_written_too() {
    let project = Project::new()
        .file("a b/A.thy", empty("A", "B \"../é/C\""))
        .file("a b/B.thy", empty("B", "\"../é/C\""))
        .file("é/C.thy", empty("C", "\"Some_Session.Base\""));
    assert_eq!(project.prove(&["a b/A.thy"]).exit, 0);
    assert!(project.check("A").assumptions().is_empty());
    assert!(project.check("HOL.Base").inferences() > 0);
}

#[test]
fn a_cycle_is_spelt_out_and_other_theories_go_on() {
    let project = Project::new()
        .file("A.thy", empty("A", "B"))
        .file("B.thy", empty("B", "A"))
        .file("C.thy", empty("C", "Base"));
    let run = project.prove(&["."]);
    let error = run.assert_error("import cycle: A imports B imports A");
    assert_eq!((&*error.file, error.line, error.column), ("./B.thy", 2, 11));
    project.check("C");
}

#[test]
fn a_missing_import_is_named_and_takes_the_old_certificate_away() {
    let project = Project::new()
        .file("A.thy", empty("A", "Queue"))
        .file("Queue.thy", empty("Queue", "Base"));
    assert_eq!(project.prove(&["A.thy"]).exit, 0);
    project.write("A.thy", empty("A", "Qeueu"));
    project
        .prove(&["A.thy"])
        .assert_error("missing import Qeueu");
    assert!(!project.path().join("certs/A.cert").exists());
}

#[test]
fn a_theory_is_named_as_its_file_and_as_no_other() {
    let project = Project::new()
        .file("A.thy", empty("B", "Base"))
        .file("one/C.thy", empty("C", "Base"))
        .file("two/C.thy", empty("C", "Base"));
    let run = project.prove(&["."]);
    run.assert_error("name B differs from its file's name A");
    run.assert_error("two theories are called C");
}

#[test]
fn a_name_cannot_lead_out_of_the_output_folder() {
    let project = Project::new().file("Up.thy", empty("\"../Up\"", "Base"));
    assert_eq!(project.prove(&["Up.thy"]).exit, 2);
    assert!(!project.path().join("Up.cert").exists());
}

#[test]
fn paths_that_give_nothing_to_prove_are_errors() {
    let project = Project::new().file("notes/a.txt", "");
    let run = project.prove(&["notes", "notes/a.txt", "Gone.thy"]);
    for cause in ["holds no .thy", "expected a .thy file", "cannot read"] {
        run.assert_error(cause);
    }
}

#[test]
fn a_folder_can_stand_in_for_the_library() {
    let project = Project::new()
        .file("own/Extra.thy", empty("Extra", "Base"))
        .file("Extra.thy", empty("Extra", "Extra"));
    let mut command = project.command();
    command
        .env("BOXWOOD_LIBRARY", "own")
        .args(["prove", "--json", "Extra.thy"]);
    assert_eq!(Run::of(&mut command).exit, 0);
    project.check("Extra");
    project.check("HOL.Extra");
}
