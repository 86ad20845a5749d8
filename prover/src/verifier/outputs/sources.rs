//! Tells a source that was deleted from one that is missing only because the project or the output
//! folder has moved.
//!
//! A source counts as deleted only if the place where it should be is known to be in the project.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Component, Path, PathBuf};

use super::record::{self, Record};
use crate::session::{canonical, folder_of};

/// What became of a recorded source.
pub(super) enum SourceState {
    InPlace,
    /// To this path from the output folder.
    Moved(PathBuf),
    Deleted,
    /// It is missing, from a place that is not known to be in the project.
    Unknown,
}

/// What a run and the record show of where the project is. All paths are absolute.
pub(super) struct Locator {
    out: PathBuf,
    /// The folders that the call names, and those of the sources that exist.
    project: BTreeSet<PathBuf>,
    /// For each source that exists, the innermost folder that holds both it and the output folder.
    roots: BTreeSet<PathBuf>,
    /// The old and the new place of each folder in which a source of the run has moved.
    moves: BTreeSet<(PathBuf, PathBuf)>,
    /// Whether some recorded source is in its place, or is known to have moved.
    has_known_source: bool,
    /// Whether the run is one job of a build, whose other jobs may have had folders of their own.
    is_job: bool,
}

impl Locator {
    pub(super) fn new(
        out: &Path,
        named: &[PathBuf],
        sources: &BTreeMap<&str, PathBuf>,
        record: &Record,
        is_job: bool,
    ) -> Self {
        let out = canonical(out);
        let (mut existing, mut moves) = (Vec::new(), BTreeSet::new());
        for (file, output) in &record.outputs {
            let recorded = resolve(&out, &output.source);
            if recorded.is_file() {
                existing.push(recorded);
            } else if let Some(source) = sources.get(record::theory_of(file)) {
                moves.insert(without_common_end(recorded, absolute(source)));
            }
        }
        let has_known_source = !existing.is_empty() || !moves.is_empty();
        existing.extend(sources.values().map(|source| absolute(source)));
        let named = named.iter().map(|path| match path.is_dir() {
            true => canonical(path),
            false => canonical(folder_of(path)),
        });
        let folders = existing.iter().map(|source| folder_of(source).to_owned());
        Self {
            project: named.chain(folders).collect(),
            roots: existing.iter().map(|source| root(&out, source)).collect(),
            out,
            moves,
            has_known_source,
            is_job,
        }
    }

    /// What became of the source that the record gives.
    pub(super) fn locate(&self, recorded: &Path) -> SourceState {
        let place = resolve(&self.out, recorded);
        // A file in a folder that may not be read is not known to be missing.
        if place.try_exists().unwrap_or(true) {
            return SourceState::InPlace;
        }
        let moved = |(old, new): &(PathBuf, PathBuf)| Some(new.join(place.strip_prefix(old).ok()?));
        let expected: Vec<PathBuf> = self.moves.iter().filter_map(moved).collect();
        let found = expected.iter().find(|path| path.is_file()).cloned();
        if let Some(found) = found.or_else(|| self.search(&place)) {
            return relative(&found, &self.out).map_or(SourceState::Unknown, SourceState::Moved);
        }
        match expected
            .iter()
            .chain([&place])
            .any(|p| self.is_in_project(p))
        {
            true => SourceState::Deleted,
            false => SourceState::Unknown,
        }
    }

    /// If no recorded source is where it was, the output folder may have moved. Then this looks for
    /// each suffix of the path, longest first, in and above the project's folders.
    fn search(&self, place: &Path) -> Option<PathBuf> {
        if self.has_known_source || self.project.contains(folder_of(place)) {
            return None;
        }
        let starts: Vec<&Path> = place.ancestors().skip(1).collect();
        let ends = starts.iter().rev().flat_map(|s| place.strip_prefix(s));
        let folders = || self.project.iter().flat_map(|folder| folder.ancestors());
        let mut candidates = ends.flat_map(|end| folders().map(move |folder| folder.join(end)));
        candidates.find(|path| path.is_file())
    }

    fn is_in_project(&self, place: &Path) -> bool {
        let may_be_sandbox = self.is_job && !folder_of(place).is_dir();
        place.ancestors().any(|above| self.project.contains(above))
            || (!may_be_sandbox && self.roots.contains(&root(&self.out, place)))
    }
}

/// The path of a file from the canonical folder `out`, if a record can hold it.
pub(super) fn relative(file: &Path, out: &Path) -> Option<PathBuf> {
    let path = pathdiff::diff_paths(absolute(file), out)?;
    (path.is_relative() && path.to_str().is_some()).then_some(path)
}

/// A source that is a link keeps its own name, since deleting the link deletes the theory.
fn absolute(file: &Path) -> PathBuf {
    canonical(folder_of(file)).join(file.file_name().unwrap_or_default())
}

/// The inverse of [`relative`], also for a file that does not exist.
fn resolve(out: &Path, relative: &Path) -> PathBuf {
    let mut path = out.to_owned();
    for component in relative.components() {
        match component {
            Component::ParentDir => _ = path.pop(),
            _ => path.push(component),
        }
    }
    path
}

/// The innermost folder that holds both.
fn root(out: &Path, source: &Path) -> PathBuf {
    let common = out.ancestors().find(|above| source.starts_with(above));
    common.unwrap_or(out).to_owned()
}

/// `(a, b/c)` for `a/x/T.thy` and `b/c/x/T.thy`.
fn without_common_end(mut old: PathBuf, mut new: PathBuf) -> (PathBuf, PathBuf) {
    while old.file_name().is_some() && old.file_name() == new.file_name() {
        old.pop();
        new.pop();
    }
    (old, new)
}
