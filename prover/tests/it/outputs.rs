//! What `prove` removes from an output folder, and what it leaves alone.

use std::fs;

use boxwood_cert_format::{Certificate, Hash, Import};

use crate::harness::Project;
use crate::recipes::{assert_fails_twice, assert_passes, theory};

/// `B` imports `A`, and `C` stands alone. All three are proved into `certs`.
fn proved() -> Project {
    let project = Project::new()
        .file("src/A.thy", theory("A", "Logic", "p ⟶ p"))
        .file("src/B.thy", theory("B", "A", "p ∧ q ⟶ q"))
        .file("src/C.thy", theory("C", "Logic", "p ⟶ p ∨ q"));
    project.prove(&["src"]).assert_as_named();
    project
}

/// The names in a folder, but for the library's and hidden ones.
fn listing(project: &Project, folder: &str) -> String {
    let entries = fs::read_dir(project.path().join(folder)).unwrap();
    let names = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap());
    let mut names: Vec<_> = names
        .filter(|name| !name.starts_with("HOL.") && !name.starts_with('.'))
        .collect();
    names.sort();
    names.join(" ")
}

#[test]
fn a_deleted_theory_no_longer_meets_the_lock() {
    let project = proved();
    let recipe = "boxwood prove src\nboxwood-check certs --lock theorems.lock";
    assert_passes(&project, "boxwood-check certs --write-lock theorems.lock");
    assert_passes(&project, recipe);
    let printed = assert_passes(&project, "rm src/C.thy\nboxwood prove src");
    assert!(printed.contains("removed the stale output certs/C.cert"));
    assert_fails_twice(&project, recipe, "C.fact is missing");
}

#[test]
fn a_renamed_theory_leaves_nothing_under_its_old_name() {
    let project = proved().file("src/D.thy", theory("D", "Logic", "p ⟶ p ∨ q"));
    assert_passes(&project, "rm src/C.thy\nboxwood prove src/D.thy");
    assert_eq!(listing(&project, "certs"), "A.cert B.cert D.cert");
}

#[test]
fn the_importers_of_a_deleted_theory_go_with_it() {
    let project = proved();
    let script = "rm src/A.thy\nboxwood prove src/C.thy\nboxwood-check certs";
    assert_passes(&project, script);
    assert_eq!(listing(&project, "certs"), "C.cert");
}

#[test]
fn deleted_folders_and_problems_count_even_if_nothing_is_left() {
    let project = proved().file("problems/p.p", "fof(c, conjecture, $true).");
    assert_passes(&project, "boxwood prove problems/p.p");
    assert_eq!(listing(&project, "certs"), "A.cert B.cert C.cert p.cert");
    assert_passes(&project, "rm -r problems\nboxwood prove src/A.thy");
    assert_eq!(listing(&project, "certs"), "A.cert B.cert C.cert");
    assert_fails_twice(&project, "rm -f src/*\nboxwood prove src", "holds no");
    assert_eq!(listing(&project, "certs"), "");
}

#[test]
fn a_theory_with_errors_keeps_no_old_theorem() {
    let project = proved().file("src/A.thy", "theory A imports begin");
    project.write("src/C.thy", theory("C", "Logic", "p ⟶"));
    assert_eq!(project.prove(&["src"]).exit, 2);
    assert_eq!(listing(&project, "certs"), "C.cert");
    assert_eq!(project.check("C").theorems(), 0);
}

#[test]
fn files_that_boxwood_did_not_write_there_stay() {
    let project = proved()
        .file("certs/notes.txt", "mine")
        .file("certs/server.cert", "-----BEGIN CERTIFICATE-----")
        .file("certs/C.summary", "mine")
        .file("other/D.thy", theory("D", "Logic", "p ⟶ p"));
    let copy = "boxwood prove other --out elsewhere\ncp elsewhere/D.cert certs\nrm -r other";
    assert_passes(&project, copy);
    assert_passes(&project, "boxwood prove src");
    project.write("certs/C.cert", "replaced since");
    assert_passes(&project, "rm src/C.thy\nboxwood prove src");
    assert_eq!(
        listing(&project, "certs"),
        "A.cert B.cert C.cert C.summary D.cert notes.txt server.cert"
    );
    assert_eq!(
        fs::read(project.path().join("certs/C.summary")).unwrap(),
        b"mine"
    );
}

#[test]
fn a_record_that_points_out_of_the_folder_removes_nothing() {
    let project = proved().file("keep.summary", "mine");
    let entry = r#""../keep.summary": {"source": "../src/Gone.thy", "checksum": null}"#;
    let record = format!(r#"{{"outputs": {{{entry}}}, "inherited": []}}"#);
    project.write("certs/.outputs.json", record);
    assert_passes(&project, "boxwood prove src\ntest -f keep.summary");
}

#[test]
fn runs_that_share_a_folder_keep_and_record_each_others_outputs() {
    let project = Project::new();
    let names = ["A", "B", "C", "D"];
    let runs = names.map(|name| {
        project.write(
            &format!("{name}/{name}.thy"),
            theory(name, "Logic", "p ⟶ p"),
        );
        let mut command = project.command();
        command
            .args(["prove", name])
            .stdout(std::process::Stdio::null());
        command.spawn().unwrap()
    });
    for mut run in runs {
        assert!(run.wait().unwrap().success());
    }
    assert_passes(&project, "cd A\nboxwood prove . --out ../certs");
    assert_eq!(listing(&project, "certs"), "A.cert B.cert C.cert D.cert");
    assert_passes(&project, "rm -r B C D\nboxwood prove A");
    assert_eq!(listing(&project, "certs"), "A.cert");
}

#[test]
fn a_job_keeps_the_outputs_of_jobs_whose_sandboxes_are_gone() {
    let project = Project::new();
    for name in ["A", "B"] {
        project.write(
            &format!("{name}/{name}.thy"),
            theory(name, "Logic", "p ⟶ p"),
        );
        let job = format!("boxwood prove {name}/{name}.thy --imports certs --deny-warnings");
        assert_passes(&project, &format!("{job}\nrm -r {name}"));
    }
    assert_eq!(
        listing(&project, "certs"),
        "A.cert A.summary B.cert B.summary"
    );
}

#[test]
fn moving_the_sources_or_the_outputs_deletes_no_theory() {
    let project = proved();
    assert_passes(&project, "mv src lib\nboxwood prove lib/C.thy");
    assert_eq!(listing(&project, "certs"), "A.cert B.cert C.cert");
    let prove = "boxwood prove lib/A.thy --out build/certs";
    assert_passes(&project, &format!("mkdir build\nmv certs build\n{prove}"));
    assert_eq!(listing(&project, "build/certs"), "A.cert B.cert C.cert");
    assert_passes(&project, &format!("rm lib/C.thy\n{prove}"));
    assert_eq!(listing(&project, "build/certs"), "A.cert B.cert");
}

#[test]
fn a_folder_with_no_record_is_taken_over_and_what_is_unknown_is_named() {
    let project = proved();
    assert_passes(&project, "rm certs/.outputs.json src/C.thy");
    let strict = "boxwood prove src --deny-warnings";
    assert_fails_twice(
        &project,
        strict,
        "certs/C.cert: the source of this certificate",
    );
    assert_eq!(listing(&project, "certs"), "A.cert B.cert C.cert");
    assert_passes(&project, &format!("rm certs/C.cert src/B.thy\n{strict}"));
    assert_eq!(listing(&project, "certs"), "A.cert");
}

#[test]
fn what_another_version_of_the_library_left_is_removed() {
    let project = proved();
    let old = Certificate {
        theory: "HOL.Former".into(),
        imports: vec![Import {
            theory: "HOL.Base".into(),
            hash: Hash::of(b"an older version"),
        }],
        blocks: Vec::new(),
    };
    project.write("certs/HOL.Former.cert", old.encode());
    project.write("D.thy", "theory D imports Base begin end");
    assert_fails_twice(&project, "boxwood-check certs", "HOL.Former");
    let script = "rm certs/.outputs.json\nboxwood prove D.thy\nboxwood-check certs";
    assert!(assert_passes(&project, script).contains("HOL.Logic"));
}
