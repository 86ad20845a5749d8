//! Traces each lemma that could not be tried to the error that is to blame, and counts them.
//!
//! An error that only points to a refusal is followed back to the cause of that refusal.

use rustc_hash::FxHashMap;
use serde::Serialize;

use crate::logic::Name;
use crate::session::report::{Cause, Report, Status};
use crate::signature::{Blame, blame};
use crate::syntax::Span;

/// A longer list would not be read.
const MAX_SHOWN: usize = 10;

/// An error, and how many lemmas it blocks together with those that have the same message.
#[derive(Clone, Serialize)]
pub(super) struct Blocker {
    pub(super) lemmas: usize,
    pub(super) message: String,
    pub(super) file: String,
    pub(super) line: usize,
    pub(super) column: usize,
}

#[derive(Default)]
pub(super) struct Blockers {
    /// For each theory, the line of each error and its first cause.
    errors: FxHashMap<Name, Vec<(usize, Blocker)>>,
    /// In the order in which they first blocked a lemma.
    counted: Vec<Blocker>,
}

impl Blockers {
    /// Reports must come imports first.
    pub(super) fn add(&mut self, report: &Report) {
        for error in &report.errors {
            let cause = self.cause(report, error.span, &error.message);
            let (line, _) = report.source.line_column(error.span.start);
            (self.errors.entry(report.theory).or_default()).push((line, cause));
        }
        if self.errors.is_empty() || !report.named {
            return;
        }
        for lemma in report.source.lemma_spans() {
            if let Some(cause) = self.cause_of_lemma(report, lemma) {
                let known = (self.counted.iter_mut()).find(|known| known.message == cause.message);
                match known {
                    Some(known) => known.lemmas += 1,
                    None => self.counted.push(cause),
                }
            }
        }
    }

    fn cause_of_lemma(&self, report: &Report, lemma: Span) -> Option<Blocker> {
        let is_inside = |span: Span| (lemma.start..lemma.end).contains(&span.start);
        let mut theorems = report
            .theorems
            .iter()
            .filter(|t| is_inside(t.span))
            .peekable();
        if theorems.peek().is_none() {
            // With no error of its own, it stands in a block that was refused.
            let own = report.errors.iter().find(|error| is_inside(error.span));
            let before = || report.errors.iter().rfind(|e| e.span.start < lemma.start);
            let error = own.or_else(before)?;
            return Some(self.cause(report, error.span, &error.message));
        }
        theorems.find_map(|theorem| match &theorem.status {
            Status::Failed(failure) => {
                let is_faulty = failure.cause == Cause::Script;
                (is_faulty || blame(&failure.message).is_some())
                    .then(|| self.cause(report, failure.span, &failure.message))
            }
            _ => None,
        })
    }

    fn cause(&self, report: &Report, span: Span, message: &str) -> Blocker {
        let earlier = match blame(message) {
            Some(Blame::Refusal { theory, line }) => {
                let errors = self.errors.get(&theory.unwrap_or(report.theory));
                errors.and_then(|errors| errors.iter().find(|error| error.0 >= line))
            }
            Some(Blame::MissingImport(import)) => {
                let start = format!("missing import {import}:");
                let all = self.errors.values().flatten();
                let matching = all.filter(|error| error.1.message.starts_with(&start));
                matching.min_by_key(|error| &error.1.file)
            }
            None => None,
        };
        earlier.map(|error| error.1.clone()).unwrap_or_else(|| {
            let (line, column) = report.source.line_column(span.start);
            Blocker {
                lemmas: 1,
                message: message.to_owned(),
                file: report.path.display().to_string(),
                line,
                column,
            }
        })
    }

    /// The worst first. One blocked lemma needs no list.
    pub(super) fn worst(&self) -> Vec<Blocker> {
        let mut worst = self.counted.clone();
        worst.sort_by_key(|blocker| std::cmp::Reverse(blocker.lemmas));
        let total: usize = worst.iter().map(|blocker| blocker.lemmas).sum();
        worst.truncate(if total > 1 { MAX_SHOWN } else { 0 });
        worst
    }
}

/// The list as it is shown to people.
pub(super) fn text(blockers: &[Blocker]) -> String {
    let row = |blocker: &Blocker| {
        let Blocker {
            lemmas, file, line, ..
        } = blocker;
        let message = blocker.message.lines().next().unwrap_or_default();
        let noun = if *lemmas == 1 { "lemma " } else { "lemmas" };
        format!("{lemmas:>5} {noun}  {file}:{line}: {message}\n")
    };
    match blockers {
        [] => String::new(),
        _ => format!(
            "what blocks the most lemmas:\n{}",
            String::from_iter(blockers.iter().map(row))
        ),
    }
}
