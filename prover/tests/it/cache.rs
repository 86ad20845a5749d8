//! The cache and the threads change how long a run takes, and nothing else.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use crate::harness::{Project, Run};

const A: &str = r#"theory A imports Logic_Thms begin
definition twice :: "('a ⇒ 'a) ⇒ 'a ⇒ 'a" where [rewrite]: "twice f x = f (f x)"
lemma first: "f x = x ⟹ twice f x = x" by auto2
lemma second: "∃x. ∀y. R x y ⟹ ∀y. ∃x. R x y" by auto2
lemma no_third: "twice f x = x" by auto2
end"#;
const B: &str = r#"theory B imports A begin
lemma last: "twice (twice f) x = f (f (f (f x)))" by auto2
end"#;

fn project() -> Project {
    Project::new().file("A.thy", A).file("B.thy", B)
}

/// With a cache of the project's own.
fn command(project: &Project) -> Command {
    let mut command = project.command();
    command
        .env("BOXWOOD_CACHE", "cache")
        .args(["prove", "--json", "."]);
    command
}

fn searched(run: &Run) -> Vec<&str> {
    let fresh = run.theorems.iter().filter(|theorem| !theorem.cached);
    fresh.map(|theorem| theorem.name.as_str()).collect()
}

fn files(folder: &Path) -> BTreeMap<PathBuf, Vec<u8>> {
    let read = |entry: fs::DirEntry| (entry.file_name().into(), fs::read(entry.path()).unwrap());
    fs::read_dir(folder).unwrap().flatten().map(read).collect()
}

fn certificates(project: &Project, folder: &str) -> BTreeMap<PathBuf, blake3::Hash> {
    let mut all = files(&project.path().join(folder));
    all.retain(|name, _| name.extension().is_some_and(|e| e == "cert"));
    assert!(all.len() > 2);
    let hash = |(name, bytes): (PathBuf, Vec<u8>)| (name, blake3::hash(&bytes));
    all.into_iter().map(hash).collect()
}

#[track_caller]
fn assert_as_from_nothing(project: &Project) {
    project.prove(&[".", "--no-cache", "--jobs", "1", "--out", "fresh"]);
    assert_eq!(
        certificates(project, "certs"),
        certificates(project, "fresh")
    );
}

#[test]
fn only_an_edited_proof_is_searched_again() {
    let project = project();
    let run = || Run::of(&mut command(&project));
    assert_eq!(searched(&run()), ["first", "second", "no_third", "last"]);
    let again = run();
    assert!(searched(&again).is_empty());
    assert!(
        again.theorem("last").steps > 0,
        "the cache keeps what a proof cost"
    );

    let script = "R x y\"\n@proof @obtain w where \"∀y. R w y\" @qed";
    project.write("A.thy", A.replace("R x y\" by auto2", script));
    let edited = run();
    edited.assert_as_named();
    assert_eq!(searched(&edited), ["second"]);
    assert_eq!(edited.theorem("no_third").failure["line"], 6);
    assert_as_from_nothing(&project);
}

#[test]
fn a_changed_definition_reaches_its_importers() {
    let project = project();
    assert_eq!(Run::of(&mut command(&project)).status("last"), "proved");
    project.write("A.thy", A.replace("= f (f x)", "= f x"));
    assert_eq!(Run::of(&mut command(&project)).status("last"), "failed");
    assert_eq!(project.check("B").assumptions(), ["B.last"]);
}

#[test]
fn a_budget_is_part_of_the_key() {
    let project = project();
    let starved = Run::of(command(&project).args(["--steps", "1"]));
    assert_eq!(starved.theorem("last").failure["cause"], "out_of_steps");
    Run::of(&mut command(&project)).assert_as_named();
}

#[test]
fn a_damaged_cache_is_rebuilt() {
    let project = project();
    let cache = project.path().join("cache");
    let damages: [fn(&mut Vec<u8>); 4] = [
        |bytes| bytes.clear(),
        |bytes| bytes.truncate(bytes.len() / 2),
        |bytes| bytes[50] ^= 1,
        |bytes| *bytes.iter_mut().nth_back(60).unwrap() ^= 1,
    ];
    Run::of(&mut command(&project));
    for damage in damages {
        for (name, mut bytes) in files(&cache) {
            damage(&mut bytes);
            fs::write(cache.join(name), bytes).unwrap();
        }
        let run = Run::of(&mut command(&project));
        run.assert_as_named();
        assert_eq!(searched(&run).len(), 4);
    }
    assert_as_from_nothing(&project);
}

#[test]
fn runs_at_once_do_no_harm() {
    let project = project();
    let start = |_| command(&project).stdout(Stdio::null()).spawn().unwrap();
    for mut child in [(); 4].map(start) {
        assert_eq!(child.wait().unwrap().code(), Some(1));
    }
    assert_as_from_nothing(&project);
    assert!(searched(&Run::of(&mut command(&project))).is_empty());
    assert_eq!(
        files(&project.path().join("certs")).len(),
        certificates(&project, "certs").len()
    );
}

#[test]
fn the_library_has_the_same_bytes_on_any_number_of_threads() {
    let project = Project::new().file("All.thy", "theory All imports Main SepAuto begin end");
    assert_eq!(project.prove(&["."]).exit, 0);
    assert_as_from_nothing(&project);
}

#[test]
fn make_gives_the_same_certificates() {
    let other = r#"theory C imports A begin lemma "twice f x = f (f x)" by auto2 end"#;
    let project = Project::new()
        .file("A.thy", A.replace("by auto2\nend", "oops\nend"))
        .file("B.thy", B)
        .file("C.thy", other)
        .file("top/D.thy", r#"theory D imports "../B" "../C" begin end"#);
    let (exit, rules, _) = project.run(&["deps", "."]);
    assert_eq!(exit, 0);
    assert!(
        rules.contains("certs/D.cert: ./top/D.thy certs/B.cert certs/C.cert\n"),
        "{rules}"
    );
    // Each job sees its own source and nothing beside it.
    let recipe = "mkdir -p job/$* && cp $< job/$* && \
        \"$(BOXWOOD)\" prove job/$*/$*.thy --no-cache --imports certs --out certs";
    project.write(
        "Makefile",
        format!("{rules}all: $(CERTIFICATES)\ncerts/%.cert:\n\t{recipe}\n"),
    );
    let make = |flag| {
        let mut make = Command::new("make");
        make.current_dir(project.path())
            .env("BOXWOOD", env!("CARGO_BIN_EXE_boxwood"));
        make.args([flag, "all"])
            .output()
            .expect("make is installed")
    };
    let built = make("-j2");
    assert!(built.status.success(), "{built:?}");
    assert!(
        make("--question").status.success(),
        "a job touched another's output"
    );
    fs::remove_dir_all(project.path().join("job")).unwrap();
    assert_as_from_nothing(&project);
}
