//! Runs the `boxwood` binary on files in a temporary folder, and reads its JSON.
//!
//! All tests share one cache, which the first of them fills with the library.

use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::sync::{Arc, LazyLock};

use boxwood_cert_format::Certificate;
use boxwood_check::Theory;
use serde::Deserialize;
use tempfile::TempDir;

/// The root of the workspace.
pub fn workspace() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

static CACHE: LazyLock<PathBuf> = LazyLock::new(|| {
    let cache = Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache");
    let project = Project::new().file("Warm.thy", "theory Warm imports Main SepAuto begin end");
    let mut warm = Command::new(env!("CARGO_BIN_EXE_boxwood"));
    warm.current_dir(project.path())
        .env("BOXWOOD_CACHE", &cache);
    warm.args(["prove", "Warm.thy"]).output().unwrap();
    cache
});

/// Proves a theory, given as its whole text.
pub fn prove(text: &str) -> Run {
    prove_with(text, &[])
}

/// [`prove`] with more arguments, such as `["--steps", "500"]`.
pub fn prove_with(text: &str, arguments: &[&str]) -> Run {
    let mut words = text.split_whitespace().skip_while(|word| *word != "theory");
    let file = format!("{}.thy", words.nth(1).expect("a theory has a header"));
    Project::new()
        .file(&file, text)
        .prove(&[&[&*file], arguments].concat())
}

/// Proves commands in a theory `Test` with these imports.
pub fn prove_in(imports: &str, commands: &str) -> Run {
    prove(&format!(
        "theory Test imports {imports} begin\n{commands}\nend\n"
    ))
}

/// Each command is on a line of its own, and gets the error beside it there.
#[track_caller]
pub fn assert_refused(imports: &str, commands: &[(&str, &str)]) {
    let lines: Vec<&str> = commands.iter().map(|&(command, _)| command).collect();
    let run = prove_in(imports, &lines.join("\n"));
    for (index, (command, message)) in commands.iter().enumerate() {
        let mut errors = run.errors.iter().filter(|error| error.line == index + 2);
        assert!(
            errors.any(|error| error.message.contains(message)),
            "{command} should give {message:?}: {:#?}",
            run.errors
        );
    }
}

/// A temporary folder to run commands in.
pub struct Project(TempDir);

impl Project {
    pub fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    pub fn path(&self) -> &Path {
        self.0.path()
    }

    /// Adds a file.
    pub fn file(self, name: &str, contents: impl AsRef<[u8]>) -> Self {
        self.write(name, contents);
        self
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        let path = self.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, contents).unwrap();
    }

    /// The binary, ready to run in this folder with the shared cache.
    pub fn command(&self) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_boxwood"));
        command
            .current_dir(self.path())
            .env("BOXWOOD_CACHE", &*CACHE);
        command
    }

    /// Runs `boxwood prove --json`, which writes to `certs` and runs the checker.
    pub fn prove(&self, arguments: &[&str]) -> Run {
        Run::of(self.command().args(["prove", "--json"]).args(arguments))
    }

    /// Runs any command, and gives its exit status, standard output and standard error.
    pub fn run(&self, arguments: &[&str]) -> (i32, String, String) {
        texts(self.command().args(arguments).output().unwrap())
    }

    /// Replays `certs/THEORY.cert` and its imports from the files alone.
    pub fn check(&self, theory: &str) -> Arc<Theory> {
        self.check_after(theory, &mut Vec::new())
    }

    fn check_after(&self, theory: &str, checked: &mut Vec<Arc<Theory>>) -> Arc<Theory> {
        if let Some(known) = checked.iter().find(|known| known.name() == theory) {
            return Arc::clone(known);
        }
        let bytes = std::fs::read(self.path().join(format!("certs/{theory}.cert"))).unwrap();
        for import in Certificate::decode(&bytes).unwrap().0.imports {
            self.check_after(&import.theory, checked);
        }
        let theory = Arc::new(Theory::check(&bytes, checked).unwrap());
        checked.push(Arc::clone(&theory));
        theory
    }
}

fn texts(output: Output) -> (i32, String, String) {
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    assert!(!err.contains("panicked"), "{err}");
    let status = output.status.code();
    (status.unwrap_or_else(|| panic!("killed: {err}")), out, err)
}

/// What `boxwood prove --json` said.
#[derive(Debug)]
pub struct Run {
    pub exit: i32,
    pub theorems: Vec<Theorem>,
    pub errors: Vec<Error>,
    /// Every object, for the fields and kinds that the two lists leave out.
    pub lines: Vec<serde_json::Value>,
}

#[derive(Debug, Deserialize)]
pub struct Theorem {
    pub theory: String,
    pub name: String,
    pub status: String,
    pub steps: u64,
    pub cached: bool,
    /// `cause`, `message`, `line`, `details` and so on.
    #[serde(default)]
    pub failure: serde_json::Value,
}

#[derive(Debug, Deserialize)]
pub struct Error {
    pub file: String,
    pub line: usize,
    pub column: usize,
    pub message: String,
}

impl Run {
    pub fn of(command: &mut Command) -> Self {
        let (exit, out, _) = texts(command.output().unwrap());
        let lines = out.lines().map(|line| serde_json::from_str(line).unwrap());
        let lines: Vec<serde_json::Value> = lines.collect();
        let of_kind = |kind| lines.iter().filter(move |line| line["kind"] == kind);
        Self {
            exit,
            theorems: (of_kind("theorem").map(|line| Theorem::deserialize(line).unwrap()))
                .collect(),
            errors: (of_kind("error").map(|line| Error::deserialize(line).unwrap())).collect(),
            lines,
        }
    }

    #[track_caller]
    pub fn theorem(&self, name: &str) -> &Theorem {
        let found = self.theorems.iter().find(|theorem| theorem.name == name);
        found.unwrap_or_else(|| panic!("no theorem {name}; errors: {:#?}", self.errors))
    }

    /// `proved`, `conditional` or `failed`.
    #[track_caller]
    pub fn status(&self, name: &str) -> &str {
        &self.theorem(name).status
    }

    /// There are theorems. Each whose name starts with `no_` failed, through no fault of the prover,
    /// and all others are proved.
    #[track_caller]
    pub fn assert_statuses(&self) {
        assert!(!self.theorems.is_empty(), "errors: {:#?}", self.errors);
        let as_named = |theorem: &&Theorem| match theorem.name.starts_with("no_") {
            true => theorem.status == "failed" && theorem.failure["cause"] != "internal",
            false => theorem.status == "proved",
        };
        let wrong = self.theorems.iter().filter(|theorem| !as_named(theorem));
        let wrong: Vec<_> = wrong
            .map(|t| {
                format!(
                    "{}.{} is {}: {}",
                    t.theory, t.name, t.status, t.failure["message"]
                )
            })
            .collect();
        assert!(wrong.is_empty(), "{wrong:#?}\nerrors: {:#?}", self.errors);
    }

    /// [`Self::assert_statuses`], with no error.
    #[track_caller]
    pub fn assert_as_named(&self) {
        assert!(self.errors.is_empty(), "{:#?}", self.errors);
        self.assert_statuses();
    }

    /// The first error whose message holds `text`.
    #[track_caller]
    pub fn assert_error(&self, text: &str) -> &Error {
        assert_eq!(self.exit, 2, "no error: {:#?}", self.theorems);
        let found = self.errors.iter().find(|e| e.message.contains(text));
        found.unwrap_or_else(|| panic!("no error says {text:?}: {:#?}", self.errors))
    }
}
