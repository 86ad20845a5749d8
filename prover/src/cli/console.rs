//! Shows a run as it goes: results on standard output, and problems and progress on standard error.
//!
//! Colour and the progress bar appear only on a terminal.

use std::io::{IsTerminal, Write};
use std::sync::Mutex;
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

use super::{Exit, json, render};
use crate::session::report::{Report, Status};
use crate::session::{Observer, lock};
use crate::syntax::Span;

/// A run that ends sooner than this shows no progress bar.
const QUICK: Duration = Duration::from_millis(400);

pub(super) fn write_stdout(text: &str) {
    let _ = std::io::stdout().lock().write_all(text.as_bytes());
}

pub(super) fn write_stderr(text: &str) {
    let _ = std::io::stderr().lock().write_all(text.as_bytes());
}

fn on_terminal() -> bool {
    std::io::stderr().is_terminal() && std::env::var_os("TERM").is_none_or(|term| term != "dumb")
}

pub(super) fn wants_colour() -> bool {
    on_terminal() && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
}

/// What goes to standard output.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Results {
    Text,
    Json,
    /// Nothing, because the command prints something else there.
    Omitted,
    /// The same, and nothing is said of a theory that has no error.
    ErrorsOnly,
}

pub(super) struct Console {
    results: Results,
    start: Instant,
    bar: ProgressBar,
    tally: Mutex<Tally>,
}

#[derive(Clone, Copy, Default)]
struct Tally {
    proved: usize,
    conditional: usize,
    failed: usize,
    errors: usize,
}

impl Tally {
    /// Of a theory that is only imported, only what went wrong counts.
    fn add(&mut self, report: &Report) {
        self.errors += report.errors.len();
        for theorem in &report.theorems {
            match theorem.status {
                Status::Failed(_) => self.failed += 1,
                _ if !report.named => {}
                Status::Proved => self.proved += 1,
                Status::Conditional(_) => self.conditional += 1,
            }
        }
    }
}

impl std::fmt::Display for Tally {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "{} proved", self.proved)?;
        let errors = if self.errors == 1 { "error" } else { "errors" };
        let rest = [
            (self.conditional, "conditional"),
            (self.failed, "failed"),
            (self.errors, errors),
        ];
        (rest.iter().filter(|(count, _)| *count > 0))
            .try_for_each(|(count, what)| write!(f, ", {count} {what}"))
    }
}

impl Console {
    pub(super) fn new(results: Results) -> Self {
        let style = ProgressStyle::with_template("proving [{bar:30}] {pos}/{len} {wide_msg}");
        let style = style.expect("the template is fixed").progress_chars("=> ");
        let bar = ProgressBar::with_draw_target(Some(0), ProgressDrawTarget::hidden());
        Self {
            results,
            start: Instant::now(),
            bar: bar.with_style(style),
            tally: Mutex::default(),
        }
    }

    /// Shows what became of a file.
    fn show(&self, report: &Report) {
        let mut total = lock(&self.tally);
        total.add(report);
        self.bar.set_message(report.theory.as_str());
        let problems = match self.results {
            Results::Json => String::new(),
            Results::ErrorsOnly if report.errors.is_empty() => String::new(),
            _ => render::problems(report, wants_colour()),
        };
        let results = match (self.results, report.szs) {
            (Results::Json, _) => json::lines(report),
            (Results::Text, Some(szs)) => format!("% SZS status {szs} for {}\n", report.theory),
            (Results::Text, None) if report.named && report.certificate_bytes.is_some() => {
                let mut own = Tally::default();
                own.add(report);
                format!("{}{}: {own}\n", render::values(report), report.theory)
            }
            _ => String::new(),
        };
        if !problems.is_empty() || !results.is_empty() {
            self.bar.suspend(|| {
                write_stderr(&problems);
                write_stdout(&results);
            });
        }
    }

    /// Shows a script line that the proof of `lemma` does not need.
    pub(super) fn show_unused_hint(&self, report: &Report, lemma: &str, span: Span) {
        self.bar.suspend(|| match self.results {
            Results::Json => write_stdout(&json::unused_hint(report, lemma, span)),
            _ => {
                let line = report.source.text()[span.range()]
                    .lines()
                    .next()
                    .unwrap_or("");
                let place = render::place(report, span);
                write_stdout(&render::harmless(&format!(
                    "{place}: unused hint in {lemma}: {line}\n"
                )));
            }
        });
    }

    /// Ends the run with its summary, to which `remark` is added if there was no error.
    pub(super) fn finish(self, remark: &str) -> Exit {
        self.bar.finish_and_clear();
        let tally = *lock(&self.tally);
        if self.results == Results::Text {
            let remark = if tally.errors > 0 { "" } else { remark };
            let seconds = self.start.elapsed().as_secs_f64();
            write_stdout(&format!("{tally} in {seconds:.2} s{remark}\n"));
        }
        match () {
            () if tally.errors > 0 => Exit::Error,
            () if tally.failed + tally.conditional > 0 => Exit::Unproved,
            () => Exit::Success,
        }
    }
}

impl Observer for Console {
    fn queued(&self, proofs: usize) {
        self.bar.inc_length(proofs as u64);
    }

    fn attempted(&self) {
        if self.bar.is_hidden() && self.start.elapsed() > QUICK && on_terminal() {
            self.bar.set_draw_target(ProgressDrawTarget::stderr());
        }
        self.bar.inc(1);
    }

    fn finished(&self, report: &Report) {
        self.show(report);
    }
}
