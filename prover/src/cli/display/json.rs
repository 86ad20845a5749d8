//! The output of `--json`: one object a line, each with its `kind`.
//!
//! Programs read these fields, so a field may be added but never renamed or removed.

use serde::Serialize;

use super::blockers::Blocker;
use crate::evaluate::Counterexample;
use crate::session::report::{Cause, Report, Section, Status, TheoremReport};
use crate::syntax::Span;

#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
enum Line<'a> {
    Theorem(Theorem<'a>),
    /// A failed lemma of a theory that the call only imports.
    FailedImport(Theorem<'a>),
    Blocker(&'a Blocker),
    UnusedHint {
        theory: &'a str,
        name: &'a str,
        #[serde(flatten)]
        place: Place,
        text: &'a str,
    },
    Value {
        #[serde(flatten)]
        place: Place,
        value: Option<&'a str>,
        #[serde(skip_serializing_if = "Option::is_none")]
        reason: Option<&'a str>,
    },
    Error {
        #[serde(flatten)]
        place: Place,
        message: &'a str,
        #[serde(skip_serializing_if = "Option::is_none")]
        szs: Option<&'a str>,
    },
    Warning {
        #[serde(flatten)]
        place: Place,
        message: &'a str,
    },
}

#[derive(Serialize)]
struct Theorem<'a> {
    theory: &'a str,
    name: &'a str,
    status: &'static str,
    steps: u64,
    millis: f64,
    cached: bool,
    #[serde(flatten)]
    place: Place,
    #[serde(skip_serializing_if = "Option::is_none")]
    szs: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    rests_on: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    failure: Option<Failure<'a>>,
}

#[derive(Serialize)]
struct Failure<'a> {
    cause: Cause,
    message: &'a str,
    #[serde(flatten)]
    place: Place,
    #[serde(skip_serializing_if = "Option::is_none")]
    counterexample: Option<&'a Counterexample>,
    details: &'a [Section],
}

#[derive(Serialize)]
struct Place {
    file: String,
    line: usize,
    column: usize,
}

/// The lines for one file.
pub(super) fn lines(report: &Report) -> String {
    let errors = report.errors.iter().map(|error| {
        let (place, message) = (place(report, error.span), &error.message);
        // A problem has one status, which goes with its theorem if it has one.
        let szs = report.szs.filter(|_| report.theorems.is_empty());
        (
            error.span.start,
            Line::Error {
                place,
                message,
                szs,
            },
        )
    });
    let warnings = report.warnings.iter().map(|warning| {
        let (place, message) = (place(report, warning.span), &warning.message);
        (warning.span.start, Line::Warning { place, message })
    });
    let theorems = report.theorems.iter().filter_map(|result| {
        let line = match (report.named, &result.status) {
            (true, _) => Line::Theorem(theorem(report, result)),
            (false, Status::Failed(_)) => Line::FailedImport(theorem(report, result)),
            (false, _) => return None,
        };
        Some((result.span.start, line))
    });
    let values = report.values.iter().filter(|_| report.named).map(|shown| {
        let (start, result) = (shown.offset, shown.result.as_deref());
        let line = Line::Value {
            place: place(report, Span { start, end: start }),
            value: result.ok(),
            reason: result.err().map(String::as_str),
        };
        (start, line)
    });
    let mut lines: Vec<_> = theorems
        .chain(errors)
        .chain(warnings)
        .chain(values)
        .collect();
    lines.sort_by_key(|(start, _)| *start);
    lines.iter().map(|(_, line)| encode(line)).collect()
}

pub(super) fn blocker(blocker: &Blocker) -> String {
    encode(&Line::Blocker(blocker))
}

pub(super) fn unused_hint(report: &Report, name: &str, span: Span) -> String {
    encode(&Line::UnusedHint {
        theory: report.theory.as_str(),
        name,
        place: place(report, span),
        text: &report.source.text()[span.range()],
    })
}

pub(in crate::cli) fn encode(line: &impl Serialize) -> String {
    serde_json::to_string(line).expect("the keys are strings") + "\n"
}

fn theorem<'a>(report: &Report, result: &'a TheoremReport) -> Theorem<'a> {
    let (status, rests_on, failure) = match &result.status {
        Status::Proved => ("proved", None, None),
        Status::Conditional(lemma) => ("conditional", Some(lemma.as_str()), None),
        Status::Failed(failure) => ("failed", None, Some(failure)),
    };
    Theorem {
        theory: report.theory.as_str(),
        name: &result.name,
        status,
        steps: result.effort.steps,
        millis: result.effort.micros as f64 / 1000.0,
        cached: result.cached,
        place: place(report, result.span),
        szs: report.szs,
        rests_on,
        failure: failure.map(|failure| Failure {
            cause: failure.cause,
            message: &failure.message,
            place: place(report, failure.span),
            counterexample: failure.counterexample.as_ref(),
            details: &failure.sections,
        }),
    }
}

fn place(report: &Report, span: Span) -> Place {
    let (line, column) = report.source.line_column(span.start);
    Place {
        file: report.path.display().to_string(),
        line,
        column,
    }
}
