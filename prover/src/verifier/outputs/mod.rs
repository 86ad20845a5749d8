//! Keeps the output folder free of stale files: those whose source has been deleted or renamed, and
//! the certificates that import them.
//!
//! A file is removed only if the [`Record`] shows that Boxwood wrote it, with the very bytes it has.

mod library;
mod record;
mod sources;

use std::collections::{BTreeMap, BTreeSet};
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::time::Duration;

use boxwood_cert_format::Certificate;

use super::inputs::Inputs;
use crate::logic::Name;
use crate::session::report::Report;
use crate::session::{self, Observer, Plan, canonical, output};
use crate::syntax::{Span, Warning};
use record::{Output, Record};
use sources::{Locator, SourceState};

/// How much older than its source a file must be for Make to see it on any file system.
const BACKDATING: Duration = Duration::from_secs(4);

/// The output folder of a run.
pub(crate) struct OutputFolder<'a> {
    path: &'a Path,
    inputs: &'a Inputs,
    /// The user's theories and problems that the run reads from their own files.
    sources: BTreeMap<&'static str, PathBuf>,
    /// The theories that the run takes from the outputs of other jobs, which need no source.
    given: BTreeSet<&'static str>,
    /// The theories of the library that the run imports.
    library: Vec<Name>,
    /// Whether the run is one job of a build, as with `--imports`.
    is_job: bool,
}

impl<'a> OutputFolder<'a> {
    pub(crate) fn new(path: &'a Path, inputs: &'a Inputs, plan: &Plan) -> Self {
        let (mut sources, mut given) = (BTreeMap::new(), BTreeSet::new());
        for unit in plan.units.iter().filter(|unit| !unit.library) {
            if unit.path.extension().is_some_and(|e| e == record::SUMMARY) {
                given.insert(unit.name.as_str());
            } else {
                sources.insert(unit.name.as_str(), unit.path.clone());
            }
        }
        for problem in &inputs.problems {
            let name = Name::new(&session::stem(problem)).as_str();
            sources.entry(name).or_insert_with(|| problem.clone());
        }
        let library = plan.units.iter().filter(|unit| unit.library);
        Self {
            path,
            inputs,
            sources,
            given,
            library: library.map(|unit| unit.name).collect(),
            is_job: false,
        }
    }

    pub(crate) fn of_job(self, is_job: bool) -> Self {
        Self { is_job, ..self }
    }

    /// Removes the stale outputs, and gives their paths.
    pub(crate) fn tidy(&self, observer: &dyn Observer) -> Vec<PathBuf> {
        Record::update(self.path, |record| self.tidy_record(record, observer))
    }

    /// [`Self::tidy`] before a run. Its outputs are recorded now, in case it is interrupted.
    pub(crate) fn begin(&self, observer: &dyn Observer) -> Vec<PathBuf> {
        // If this fails, so does the writing of the first certificate, and that is reported.
        let _ = fs::create_dir_all(self.path);
        Record::update(self.path, |record| {
            let removed = self.tidy_record(record, observer);
            // What is written from a string has no source that could be deleted.
            for text in self.inputs.texts.keys() {
                let [certificate, _] = record::files_of(&session::stem(text));
                record.outputs.remove(&certificate);
            }
            for (theory, source) in self.recordable_sources() {
                for file in record::files_of(theory) {
                    // Only a job writes a new summary, but every run renews one.
                    let is_renewed = record.outputs.contains_key(&file);
                    if self.is_job || is_renewed || record::is_certificate(&file) {
                        record.outputs.insert(file, Output::unfinished(&source));
                    }
                }
            }
            removed
        })
    }

    /// Records what the run wrote, and gives the paths of the files that this made stale. If the run
    /// failed, its certificates are dated before their sources, so that Make runs it again.
    pub(crate) fn finish(&self, passed: bool) -> Vec<PathBuf> {
        let removed = Record::update(self.path, |record| {
            for file in self.sources.keys().flat_map(|name| record::files_of(name)) {
                record.complete(self.path, &file);
            }
            library::remove_outdated(self.path, &self.library, record)
        });
        if !passed {
            for ((_, certificate), source) in self.certificates().zip(self.sources.values()) {
                // A theory that failed may have no certificate.
                let _ = backdate(&certificate, source);
            }
        }
        removed
    }

    /// Where the certificates of the user's theories and problems go.
    pub(crate) fn certificates(&self) -> impl Iterator<Item = (Name, PathBuf)> {
        let names = self.sources.keys().map(|name| Name::new(name));
        names.map(|name| (name, output::certificate_path(self.path, name)))
    }

    /// The sources that are files, each as a path from the output folder.
    fn recordable_sources(&self) -> impl Iterator<Item = (&'static str, PathBuf)> {
        let folder = canonical(self.path);
        let files = self
            .sources
            .iter()
            .filter(|(_, path)| path.is_file() && !self.inputs.texts.contains_key(*path));
        files.filter_map(move |(&name, path)| Some((name, sources::relative(path, &folder)?)))
    }

    fn tidy_record(&self, record: &mut Record, observer: &dyn Observer) -> Vec<PathBuf> {
        self.adopt_inherited(record, observer);
        let mut stale = self.without_source(record, observer);
        self.add_importers(record, &mut stale);
        let mut removed = Vec::new();
        for file in stale.iter().flat_map(|theory| record::files_of(theory)) {
            let path = self.path.join(&file);
            if (record.outputs.get(&file)).is_some_and(|output| output.is_in(&path)) {
                if let Err(error) = fs::remove_file(&path) {
                    let message = format!("cannot remove this stale file: {error}");
                    observer.finished(&Report::of_path(&path, message));
                    continue;
                }
                removed.push(path);
            }
            record.outputs.remove(&file);
        }
        removed
    }

    /// Records the sources of certificates that are older than the record, as runs show them. The
    /// rest may belong to other projects, so a run over a folder only warns of them.
    fn adopt_inherited(&self, record: &mut Record, observer: &dyn Observer) {
        if record.inherited.is_empty() {
            return;
        }
        for (theory, source) in self.recordable_sources() {
            if record.inherited.remove(theory) {
                for file in record::files_of(theory) {
                    (record.outputs).insert(file.clone(), Output::unfinished(&source));
                    record.complete(self.path, &file);
                }
            }
        }
        let certificate = |theory: &String| output::certificate_path(self.path, Name::new(theory));
        (record.inherited).retain(|theory| certificate(theory).is_file());
        if self.inputs.paths.iter().any(|path| path.is_dir()) {
            for theory in &record.inherited {
                observer.finished(&unknown_source(&certificate(theory)));
            }
        }
    }

    /// The theories whose sources are gone. Those that have only moved get their new paths.
    fn without_source(&self, record: &mut Record, observer: &dyn Observer) -> BTreeSet<String> {
        let mut gone = BTreeSet::new();
        let others = record.outputs.keys().filter(|file| !self.is_in_run(file));
        let others: Vec<String> = others.cloned().collect();
        if others.is_empty() {
            return gone;
        }
        let locator = Locator::new(
            self.path,
            &self.inputs.paths,
            &self.sources,
            record,
            self.is_job,
        );
        for file in others {
            let output = record.outputs.get_mut(&file).expect("it is a key");
            match locator.locate(&output.source) {
                SourceState::Moved(source) => output.source = source,
                SourceState::Deleted => _ = gone.insert(record::theory_of(&file).to_owned()),
                SourceState::Unknown if !self.is_job && record::is_certificate(&file) => {
                    let path = self.path.join(&file);
                    if path.is_file() {
                        observer.finished(&unknown_source(&path));
                    }
                }
                SourceState::InPlace | SourceState::Unknown => {}
            }
        }
        gone
    }

    /// Adds the theories that import a stale one, whose certificates could no longer be checked.
    fn add_importers(&self, record: &Record, stale: &mut BTreeSet<String>) {
        if stale.is_empty() {
            return;
        }
        let mut imports = Vec::new();
        for file in record.outputs.keys().filter(|file| !self.is_in_run(file)) {
            let bytes = fs::read(self.path.join(file)).unwrap_or_default();
            if let Ok((certificate, _)) = Certificate::decode(&bytes) {
                let importer = record::theory_of(file);
                imports.extend(
                    certificate
                        .imports
                        .into_iter()
                        .map(|i| (importer, i.theory)),
                );
            }
        }
        while let Some(&(importer, _)) = (imports.iter())
            .find(|(importer, import)| stale.contains(import) && !stale.contains(*importer))
        {
            stale.insert(importer.to_owned());
        }
    }

    fn is_in_run(&self, file: &str) -> bool {
        let theory = record::theory_of(file);
        self.sources.contains_key(theory) || self.given.contains(theory)
    }
}

fn unknown_source(certificate: &Path) -> Report {
    let message = "the source of this certificate is not known, so it may be stale: \
        remove it, or prove its theory into this folder";
    let warning = Warning {
        span: Span::default(),
        message: message.into(),
    };
    Report {
        errors: Vec::new(),
        warnings: vec![warning],
        ..Report::of_path(certificate, String::new())
    }
}

fn backdate(certificate: &Path, source: &Path) -> std::io::Result<()> {
    let edited = source.metadata()?.modified()?;
    let file = File::options().append(true).open(certificate)?;
    file.set_modified(edited.checked_sub(BACKDATING).unwrap_or(edited))
}
