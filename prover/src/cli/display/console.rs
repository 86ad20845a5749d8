//! Shows a run as it goes: results on standard output, and problems and progress on standard error.
//!
//! The exit status follows from the reports that were shown.

use std::path::PathBuf;
use std::sync::Mutex;
use std::time::Instant;

use rustc_hash::FxHashSet;

use super::blockers::{self, Blockers};
use super::progress::Progress;
use super::{json, wants_colour, write_stderr, write_stdout};
use crate::cli::Exit;
use crate::logic::Name;
use crate::session::report::{Report, Status};
use crate::session::{Observer, lock};
use crate::syntax::Span;
use crate::verifier::render::{self, Style};

/// What goes to standard output.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::cli) enum Results {
    Text,
    Json,
    /// Nothing, because the command prints something else there.
    Omitted,
    /// As `Omitted`, and failed proofs are shown only for a theory that also has an error.
    ErrorsOnly,
}

pub(in crate::cli) struct Console {
    results: Results,
    denies_warnings: bool,
    start: Instant,
    progress: Progress,
    tally: Mutex<Tally>,
    blockers: Mutex<Blockers>,
    /// The theories and problems with nothing that fails the run.
    passed: Mutex<FxHashSet<Name>>,
}

#[derive(Clone, Copy, Default)]
struct Tally {
    proved: usize,
    conditional: usize,
    failed: usize,
    errors: usize,
    warnings: usize,
}

impl Tally {
    /// Of a theory that is only imported, only what went wrong counts.
    fn add(&mut self, report: &Report) {
        self.errors += report.errors.len();
        self.warnings += report.warnings.len();
        for theorem in &report.theorems {
            match theorem.status {
                Status::Failed(_) => self.failed += 1,
                _ if !report.named => {}
                Status::Proved => self.proved += 1,
                Status::Conditional(_) => self.conditional += 1,
            }
        }
    }

    fn exit(&self, denies_warnings: bool) -> Exit {
        if self.errors > 0 {
            Exit::Error
        } else if self.failed + self.conditional > 0 || (denies_warnings && self.warnings > 0) {
            Exit::Unproved
        } else {
            Exit::Success
        }
    }
}

impl std::fmt::Display for Tally {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "{} proved", self.proved)?;
        let counted = |count, one, several| (count, if count == 1 { one } else { several });
        let rest = [
            (self.conditional, "conditional"),
            (self.failed, "failed"),
            counted(self.errors, "error", "errors"),
            counted(self.warnings, "warning", "warnings"),
        ];
        (rest.iter().filter(|(count, _)| *count > 0))
            .try_for_each(|(count, what)| write!(f, ", {count} {what}"))
    }
}

impl Console {
    pub(in crate::cli) fn new(results: Results) -> Self {
        Self {
            results,
            denies_warnings: false,
            start: Instant::now(),
            progress: Progress::new(),
            tally: Mutex::default(),
            blockers: Mutex::default(),
            passed: Mutex::default(),
        }
    }

    pub(in crate::cli) fn denying_warnings(self, denies_warnings: bool) -> Self {
        Self {
            denies_warnings,
            ..self
        }
    }

    /// Shows what became of a file.
    fn show(&self, report: &Report) {
        let (mut total, mut own) = (lock(&self.tally), Tally::default());
        total.add(report);
        own.add(report);
        lock(&self.blockers).add(report);
        if own.exit(self.denies_warnings) == Exit::Success {
            lock(&self.passed).insert(report.theory);
        }
        self.progress.set_subject(report.theory.as_str());
        let style = Style {
            colour: wants_colour(),
            with_warnings: true,
        };
        let problems = match self.results {
            Results::Json => String::new(),
            Results::ErrorsOnly if report.errors.is_empty() => String::new(),
            _ => render::problems(report, style),
        };
        let results = match (self.results, report.szs) {
            (Results::Json, _) => json::lines(report),
            (Results::Text, Some(szs)) => format!("% SZS status {szs} for {}\n", report.theory),
            (Results::Text, None) if report.named && report.certificate_bytes.is_some() => {
                format!("{}{}: {own}\n", render::values(report), report.theory)
            }
            _ => String::new(),
        };
        if !problems.is_empty() || !results.is_empty() {
            self.progress.suspend(|| {
                write_stderr(&problems);
                write_stdout(&results);
            });
        }
    }

    /// Shows a script line that the proof of `lemma` does not need.
    pub(in crate::cli) fn show_unused_hint(&self, report: &Report, lemma: &str, span: Span) {
        self.progress.suspend(|| match self.results {
            Results::Json => write_stdout(&json::unused_hint(report, lemma, span)),
            _ => {
                let line = report.source.text()[span.range()]
                    .lines()
                    .next()
                    .unwrap_or("");
                let place = render::place(report, span);
                write_stdout(&render::printable(&format!(
                    "{place}: unused hint in {lemma}: {line}\n"
                )));
            }
        });
    }

    /// Names the stale outputs that were removed.
    pub(in crate::cli) fn show_removed(&self, paths: &[PathBuf]) {
        for path in paths.iter().filter(|_| self.results != Results::Json) {
            let text = format!("removed the stale output {}\n", path.display());
            write_stderr(&render::printable(&text));
        }
    }

    pub(in crate::cli) fn has_passed(&self, theory: Name) -> bool {
        lock(&self.passed).contains(&theory)
    }

    /// The status of the run so far.
    pub(in crate::cli) fn exit(&self) -> Exit {
        lock(&self.tally).exit(self.denies_warnings)
    }

    /// Ends the run with its summary, to which `remark` is added if there was no error.
    pub(in crate::cli) fn finish(&self, remark: &str) -> Exit {
        self.progress.clear();
        let tally = *lock(&self.tally);
        let blockers = lock(&self.blockers).worst();
        if self.results == Results::Json {
            write_stdout(&String::from_iter(blockers.iter().map(json::blocker)));
        }
        if self.results == Results::Text {
            write_stdout(&render::printable(&blockers::text(&blockers)));
            if self.denies_warnings && tally.warnings > 0 {
                write_stderr("error: the run fails because of --deny-warnings\n");
            }
            let remark = if tally.errors > 0 { "" } else { remark };
            let seconds = self.start.elapsed().as_secs_f64();
            write_stdout(&format!("{tally} in {seconds:.2} s{remark}\n"));
        }
        self.exit()
    }
}

impl Observer for Console {
    fn queued(&self, proofs: usize) {
        self.progress.add_proofs(proofs);
    }

    fn attempted(&self) {
        self.progress.advance();
    }

    fn finished(&self, report: &Report) {
        self.show(report);
    }
}
