//! The cache and the threads change how long a run takes, and nothing else.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use crate::harness::{Project, Run, workspace};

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

const PARTS: &str = r#"theory A imports Logic_Thms begin
definition one :: "bool ⇒ bool" where [rewrite]: "one p = (p ∧ True)"
definition two :: "bool ⇒ bool" where [rewrite]: "two p = (p ∨ False)"
definition three :: "bool ⇒ bool" where "three p = p"
lemma of_one: "one p = p" by auto2
lemma of_two: "two p = p" by auto2
lemma of_three: "three p ⟹ p" by (simp add: three_def)
lemma by_name: "three p ⟹ p ∨ q" using of_three by blast
end"#;
const IMPORTER: &str = r#"theory B imports A begin
lemma both: "one (two p) = p" by auto2
lemma neither: "p ⟶ p" by auto2
lemma free_name: "four p ⟶ four p" by auto2
end"#;

#[test]
fn an_edit_searches_again_only_the_lemmas_that_it_can_affect() {
    let project = Project::new().file("A.thy", PARTS).file("B.thy", IMPORTER);
    Run::of(&mut command(&project)).assert_as_named();
    let mut text = PARTS.to_owned();
    let edits: [(&str, &str, &[&str]); 5] = [
        ("(p ∧ True)", "(True ∧ p)", &["of_one", "both"]),
        ("\"two p = p\"", "\"p = two p\"", &["of_two"]),
        (
            "three p ⟹ p\" by (",
            "three q ⟹ q\" by (",
            &["of_three", "by_name"],
        ),
        (
            "lemma of_one",
            "lemma new: \"True\" by auto2\nlemma of_one",
            &["new"],
        ),
        (
            "\nend",
            "\ndefinition four where \"four p = (¬ p)\"\nend",
            &["free_name"],
        ),
    ];
    for (old, new, affected) in edits {
        assert!(text.contains(old), "{old}");
        text = text.replace(old, new);
        project.write("A.thy", &text);
        let run = Run::of(&mut command(&project));
        run.assert_as_named();
        assert_eq!(searched(&run), affected, "{new}");
    }
    assert_as_from_nothing(&project);
}

#[test]
fn a_rule_that_is_added_or_removed_reaches_the_proofs_that_meet_its_symbols() {
    let project = Project::new().file("A.thy", PARTS).file("B.thy", IMPORTER);
    Run::of(&mut command(&project)).assert_as_named();
    project.write(
        "A.thy",
        PARTS.replace("\nend", "\nsetup ‹del_prfstep_thm @{thm two_def}›\nend"),
    );
    let removed = Run::of(&mut command(&project));
    assert_eq!(searched(&removed), ["both"]);
    assert_eq!(removed.status("both"), "failed");
    project.write("A.thy", PARTS);
    let restored = Run::of(&mut command(&project));
    assert_eq!(searched(&restored), ["both"]);
    restored.assert_as_named();
}

#[test]
fn the_suites_have_the_same_bytes_over_saved_contexts() {
    let suites = workspace().join("suites");
    let (project, suites) = (Project::new(), suites.to_str().unwrap());
    // The shared cache has the library's contexts. The copy makes sure that it has nothing else.
    let copied = Command::new("cp")
        .args(["-r", suites])
        .arg(project.path())
        .status();
    assert!(copied.unwrap().success());
    project.prove(&["."]).assert_as_named();
    assert_as_from_nothing(&project);
}

/// Only `B` is named, so the files of `A` and of the library are read as late as can be.
#[test]
fn damage_that_shows_during_a_run_is_repaired() {
    let project = Project::new().file("A.thy", PARTS).file("B.thy", IMPORTER);
    let cache = project.path().join("cache");
    let prove = || {
        let mut command = project.command();
        command.env("BOXWOOD_CACHE", &cache);
        Run::of(command.args(["prove", "--json", "B.thy"]))
    };
    prove().assert_as_named();
    for (round, stride) in [97, 1009, 5003].into_iter().enumerate() {
        for (name, mut bytes) in files(&cache) {
            // The index is at the start, and is verified at once.
            let start = bytes.len() / 3;
            bytes[start..]
                .iter_mut()
                .step_by(stride)
                .for_each(|byte| *byte ^= 1);
            fs::write(cache.join(name), bytes).unwrap();
        }
        project.write("B.thy", IMPORTER.replace("both", &format!("both{round}")));
        fs::remove_dir_all(project.path().join("certs")).unwrap();
        let run = prove();
        run.assert_as_named();
        assert_eq!((run.exit, run.theorems.len()), (0, 3));
        assert_as_from_nothing(&project);
    }
}

#[test]
fn an_altered_certificate_of_an_import_is_written_again() {
    let project = Project::new().file("A.thy", PARTS).file("B.thy", IMPORTER);
    project.prove(&["B.thy"]).assert_as_named();
    let path = project.path().join("certs/A.cert");
    let original = fs::read(&path).unwrap();
    let mut altered = original.clone();
    altered[original.len() / 2] ^= 1;
    project.write("altered", altered);
    fs::rename(project.path().join("altered"), &path).unwrap();
    project.prove(&["B.thy"]).assert_as_named();
    assert!(fs::read(&path).unwrap() == original);
}

#[test]
fn a_failure_in_a_cached_import_still_counts() {
    let text = PARTS.replace(
        "three p ⟹ p\" by (simp add: three_def)",
        "three p ⟹ p\" sorry",
    );
    let project = Project::new().file("A.thy", text);
    for name in ["first", "second"] {
        let lemma = format!(r#"lemma {name}: "three p ⟹ p ∨ q" using by_name by blast"#);
        project.write("B.thy", format!("theory B imports A begin {lemma} end"));
        let run = project.prove(&["B.thy"]);
        assert_eq!((run.exit, run.status(name)), (1, "conditional"));
        let failed = run
            .lines
            .iter()
            .filter(|line| line["kind"] == "failed_import");
        assert_eq!(
            Vec::from_iter(failed.map(|line| &line["name"])),
            ["of_three"]
        );
    }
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
    let mut outputs = files(&project.path().join("certs"));
    outputs.remove(Path::new(".outputs.json"));
    assert_eq!(outputs.len(), certificates(&project, "certs").len());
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
