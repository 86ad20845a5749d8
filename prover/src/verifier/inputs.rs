//! Expands the paths or strings of a call into theories and TPTP problems, in a fixed order.
//!
//! An input that gives nothing to prove is an error, so that no run passes by being empty.

use std::path::{Path, PathBuf};

use walkdir::WalkDir;

use crate::formats::tptp;
use crate::session::report::Report;
use crate::session::{Observer, Overlay, canonical};
use crate::syntax::{self, Source};

#[derive(Default)]
pub(crate) struct Inputs {
    /// As the call gives them.
    pub(crate) paths: Vec<PathBuf>,
    /// The theories that are given as strings, under the paths that they have in `theories`.
    pub(crate) texts: Overlay,
    pub(crate) theories: Vec<PathBuf>,
    pub(crate) problems: Vec<PathBuf>,
    /// The folders that were searched.
    pub(crate) folders: Vec<PathBuf>,
    /// The paths that give nothing to prove, each with the reason.
    refused: Vec<Report>,
}

impl Inputs {
    /// Paths that give nothing to prove are reported to `observer`.
    pub(crate) fn find(paths: &[PathBuf], observer: &dyn Observer) -> Self {
        let mut inputs = Self {
            paths: paths.to_vec(),
            ..Self::default()
        };
        for path in paths {
            match path.metadata() {
                Err(error) => inputs.refuse(path, format!("cannot read the path: {error}")),
                Ok(data) if data.is_dir() => inputs.add_folder(path),
                Ok(_) if inputs.add_file(path) => {}
                Ok(_) => inputs.refuse(path, "expected a .thy file, a .p file or a folder".into()),
            }
        }
        for report in &inputs.refused {
            observer.finished(report);
        }
        inputs
    }

    /// Each text stands for the file in `folder` that has the name of its theory.
    pub(crate) fn of_texts<'a>(
        folder: &Path,
        texts: impl Iterator<Item = &'a str>,
        observer: &dyn Observer,
    ) -> Self {
        let (mut inputs, folder) = (Self::default(), canonical(folder));
        for (index, text) in texts.enumerate() {
            // A faulty header is reported when the theory is loaded.
            let name = match syntax::parse_header(&Source::new(text)) {
                Ok((name, _)) => name.name.to_string(),
                Err(_) => format!("<text {}>", index + 1),
            };
            let path = canonical(&folder.join(format!("{name}.thy")));
            if inputs.texts.contains_key(&path) {
                let message = format!("two theories are called {name}");
                observer.finished(&Report::of_path(&path, message));
            } else {
                inputs.texts.insert(path.clone(), text.to_owned());
                inputs.theories.push(path);
            }
        }
        if inputs.theories.is_empty() {
            observer.finished(&Report::of_path(&folder, "no theory is given".into()));
        }
        inputs
    }

    /// For a command that has no use for TPTP problems.
    pub(crate) fn find_theories(paths: &[PathBuf], observer: &dyn Observer) -> Self {
        let inputs = Self::find(paths, observer);
        if let ([], [problem, ..]) = (&*inputs.theories, &*inputs.problems) {
            observer.finished(&Report::of_path(
                problem,
                "this command needs a theory file".into(),
            ));
        }
        inputs
    }

    fn add_folder(&mut self, folder: &Path) {
        // Editors keep their locks and backups in hidden files.
        let visible = |entry: &walkdir::DirEntry| {
            entry.depth() == 0 || !entry.file_name().as_encoded_bytes().starts_with(b".")
        };
        let walk = WalkDir::new(folder).follow_links(true).sort_by_file_name();
        let mut found = false;
        for entry in walk.into_iter().filter_entry(visible) {
            match entry {
                Ok(entry) if entry.file_type().is_dir() => self.folders.push(entry.into_path()),
                Ok(entry) => found |= entry.file_type().is_file() && self.add_file(entry.path()),
                // A link back to a folder above adds no file.
                Err(error) if error.loop_ancestor().is_some() => {}
                Err(error) => self.refuse(error.path().unwrap_or(folder), error.to_string()),
            }
        }
        if !found {
            self.refuse(folder, "the folder holds no .thy or .p file".into());
        }
    }

    fn add_file(&mut self, path: &Path) -> bool {
        if tptp::is_problem(path) {
            self.problems.push(path.to_owned());
        } else if (path.extension()).is_some_and(|e| e.eq_ignore_ascii_case("thy")) {
            self.theories.push(path.to_owned());
        } else {
            return false;
        }
        true
    }

    fn refuse(&mut self, path: &Path, message: String) {
        self.refused.push(Report {
            szs: tptp::is_problem(path).then_some(tptp::INPUT_ERROR),
            ..Report::of_path(path, message)
        });
    }
}
