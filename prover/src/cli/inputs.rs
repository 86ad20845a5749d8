//! Expands the paths of a call into theory files and TPTP problems, in a fixed order.

use std::path::{Path, PathBuf};

use walkdir::WalkDir;

use crate::session::Observer;
use crate::session::report::Report;

#[derive(Default)]
pub(super) struct Inputs {
    pub(super) theories: Vec<PathBuf>,
    pub(super) problems: Vec<PathBuf>,
    /// The paths that give nothing to prove, each with the reason.
    refused: Vec<Report>,
}

impl Inputs {
    /// Paths that give nothing to prove are reported to `observer`.
    pub(super) fn find(paths: &[PathBuf], observer: &dyn Observer) -> Self {
        let mut inputs = Self::default();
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

    /// For a command that has no use for TPTP problems.
    pub(super) fn theories(paths: &[PathBuf], observer: &dyn Observer) -> Vec<PathBuf> {
        let inputs = Self::find(paths, observer);
        if let ([], [problem, ..]) = (&*inputs.theories, &*inputs.problems) {
            observer.finished(&Report::of_path(
                problem,
                "this command needs a theory file".into(),
            ));
        }
        inputs.theories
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
        let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
        match extension.to_str() {
            Some("thy") => self.theories.push(path.to_owned()),
            Some("p") => self.problems.push(path.to_owned()),
            _ => return false,
        }
        true
    }

    fn refuse(&mut self, path: &Path, message: String) {
        self.refused.push(Report::of_path(path, message));
    }
}
