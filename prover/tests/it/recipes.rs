//! The Makefile of the manual, run as it is printed, and the shell that runs the other recipes.

use std::fs::{self, File};
use std::path::Path;
use std::process::Command;
use std::sync::LazyLock;
use std::time::Duration;

use crate::harness::{Project, workspace};

/// The folder of `boxwood` and `boxwood-check`. Cargo builds the second only for the whole workspace.
static BINARIES: LazyLock<&Path> = LazyLock::new(|| {
    let folder = Path::new(env!("CARGO_BIN_EXE_boxwood")).parent().unwrap();
    let checker = format!("boxwood-check{}", std::env::consts::EXE_SUFFIX);
    if !folder.join(checker).is_file() {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(["build", "-p", "boxwood-check", "--target-dir"]);
        cargo.arg(folder.parent().unwrap());
        cargo.args(folder.ends_with("release").then_some("--release"));
        assert!(cargo.current_dir(workspace()).status().unwrap().success());
    }
    folder
});

/// Runs a script in the project until a command fails. Gives whether it passed, and all it printed.
pub fn shell(project: &Project, script: &str) -> (bool, String) {
    let path = std::env::var_os("PATH").unwrap_or_default();
    let folders = std::iter::once(BINARIES.to_path_buf()).chain(std::env::split_paths(&path));
    let boxwood = project.command();
    let cache = boxwood.get_envs().filter_map(|(k, v)| Some((k, v?)));
    let output = Command::new("sh")
        .args(["-ec", &format!("exec 2>&1\n{script}")])
        .current_dir(project.path())
        .envs(cache)
        .env("PATH", std::env::join_paths(folders).unwrap())
        .output()
        .unwrap();
    let printed = String::from_utf8(output.stdout).unwrap();
    (output.status.success(), printed)
}

#[track_caller]
pub fn assert_passes(project: &Project, script: &str) -> String {
    let (passed, printed) = shell(project, script);
    assert!(passed, "{script}\n{printed}");
    printed
}

#[track_caller]
pub fn assert_fails_twice(project: &Project, script: &str, cause: &str) {
    for run in 1..=2 {
        let (passed, printed) = shell(project, script);
        assert!(!passed && printed.contains(cause), "run {run}: {printed}");
    }
}

/// A theory whose one lemma is `NAME.fact`.
pub fn theory(name: &str, imports: &str, statement: &str) -> String {
    format!("theory {name} imports {imports} begin\nlemma fact: \"{statement}\" by auto2\nend\n")
}

/// Edits a file some time after the last build, however coarse the clock of the file system is.
fn edit(project: &Project, file: &str, text: &str) {
    for entry in walkdir::WalkDir::new(project.path()) {
        let file = File::open(entry.unwrap().path()).unwrap();
        let modified = file.metadata().unwrap().modified().unwrap();
        file.set_modified(modified - Duration::from_secs(60))
            .unwrap();
    }
    project.write(file, text);
}

fn documented_makefile() -> String {
    let page = fs::read_to_string(workspace().join("docs/commands.md")).unwrap();
    let (_, rest) = page.split_once("```make\n").unwrap();
    rest.split_once("```").unwrap().0.to_owned()
}

/// `B` imports `A`, and `C` stands alone. Make has built `goal`.
fn built_with(makefile: &str, goal: &str) -> Project {
    let project = Project::new()
        .file("Makefile", makefile)
        .file("theories/A.thy", theory("A", "Logic", "p ⟶ p"))
        .file("theories/B.thy", theory("B", "A", "p ∧ q ⟶ q"))
        .file("theories/more/C.thy", theory("C", "Logic", "p ⟶ p ∨ q"));
    assert_passes(&project, &format!("make -j3 {goal}"));
    project
}

#[test]
fn the_makefile_checks_the_lock_and_proves_nothing_twice() {
    let project = built_with(&documented_makefile(), "lock");
    let printed = assert_passes(&project, "make");
    assert!(printed.contains("--lock") && !printed.contains("boxwood prove"));
    edit(&project, "theories/B.thy", &theory("B", "A", "q ⟶ q"));
    assert_fails_twice(&project, "make", "B.fact has changed");
}

#[test]
fn the_makefile_fails_until_a_fault_is_mended() {
    let project = built_with(&documented_makefile(), "lock");
    let sound = theory("A", "Logic", "p ⟶ p");
    for (faulty, cause) in [
        (theory("A", "Logic", "p ⟶ q"), "fact failed"),
        (sound.replace("end", "lemma \"p ∧\" by auto2 end"), "Error"),
        (theory("A", "Nowhere", "p ⟶ p"), "missing import"),
    ] {
        edit(&project, "theories/A.thy", &faulty);
        assert_fails_twice(&project, "make -j2 -k all", cause);
        edit(&project, "theories/A.thy", &sound);
        assert_passes(&project, "make -j2 all");
    }
}

#[test]
fn the_makefile_follows_added_and_deleted_theories() {
    let project = built_with(&documented_makefile(), "lock");
    edit(&project, "theories/more/D.thy", &theory("D", "Logic", "p"));
    assert_fails_twice(&project, "make", "fact failed");
    fs::remove_file(project.path().join("theories/more/D.thy")).unwrap();
    assert_passes(&project, "make");
    fs::remove_dir_all(project.path().join("theories/more")).unwrap();
    assert_fails_twice(&project, "make", "C.fact is missing");
    assert!(!project.path().join("certs/C.summary").exists());
}

#[test]
fn a_makefile_with_no_checker_fails_both_times_too() {
    let project = built_with(
        "include deps.mk\nall: $(CERTIFICATES)\n\
         certs/%.cert:\n\tboxwood prove $< --imports certs --out certs\n\
         deps.mk:\n\tboxwood deps theories > $@\n",
        "all",
    );
    edit(&project, "theories/B.thy", &theory("B", "A", "p"));
    assert_fails_twice(&project, "make all", "fact failed");
    // Make did not see this run fail.
    assert_fails_twice(&project, "boxwood prove theories", "fact failed");
    assert_fails_twice(&project, "make all", "fact failed");
}

#[test]
fn no_job_brings_back_the_text_from_before_another_run() {
    let project = built_with(&documented_makefile(), "lock");
    let job = "boxwood prove theories/B.thy --imports certs";
    edit(&project, "theories/A.thy", &theory("A", "Logic", "¬ False"));
    assert_passes(&project, &format!("boxwood prove theories\n{job}"));
    assert_fails_twice(&project, "make", "A.fact has changed");

    edit(&project, "theories/A.thy", "theory");
    assert_fails_twice(&project, "boxwood prove theories/A.thy", "Error");
    assert_fails_twice(&project, job, "missing import A");
}
