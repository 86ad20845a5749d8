//! Errors, warnings, failed proofs and values as the protocol's diagnostics.
//!
//! All are placed in the document that was checked: the first fault of an import shows in the header.

use std::path::Path;

use gen_lsp_types::{Diagnostic, DiagnosticSeverity as Severity};

use super::document::Text;
use crate::session::report::{Cause, Failure, Report, Status};
use crate::syntax::{self, Error, Span};
use crate::verifier::render;

fn diagnostic(text: &Text, span: Span, severity: Severity, message: &str) -> Diagnostic {
    Diagnostic {
        range: text.range(text.first_line(span)),
        severity: Some(severity),
        source: Some("boxwood".into()),
        message: message.to_owned().into(),
        ..Diagnostic::default()
    }
}

pub(super) fn of_errors(text: &Text, errors: &[Error]) -> Vec<Diagnostic> {
    let one = |error: &Error| diagnostic(text, error.span, Severity::Error, &error.message);
    errors.iter().map(one).collect()
}

/// The diagnostics of the file at `path`, from the reports on it and on its imports.
pub(super) fn of_reports(text: &Text, path: &Path, reports: &[Report]) -> Vec<Diagnostic> {
    let Some(own) = reports.iter().find(|report| report.path == path) else {
        return Vec::new();
    };
    let mut all = of_errors(text, &own.errors);
    let mut add =
        |span, severity, message: String| all.push(diagnostic(text, span, severity, &message));
    for warning in &own.warnings {
        add(warning.span, Severity::Warning, warning.message.clone());
    }
    for theorem in &own.theorems {
        let name = &theorem.name;
        match &theorem.status {
            // The fault of a script is among the errors.
            Status::Failed(failure) if failure.cause != Cause::Script => {
                let severity = match failure.cause {
                    Cause::Sorry => Severity::Warning,
                    _ => Severity::Error,
                };
                add(failure.span, severity, describe(name, failure));
            }
            Status::Conditional(lemma) => {
                let message = render::conditional(own.theory, name, *lemma);
                add(theorem.span, Severity::Warning, message);
            }
            _ => {}
        }
    }
    for value in &own.values {
        let span = Span::new(value.offset as usize, text.as_str().len());
        match &value.result {
            Ok(value) => add(span, Severity::Information, format!("value: {value}")),
            Err(reason) => add(span, Severity::Warning, format!("no value: {reason}")),
        }
    }
    if let Ok((name, imports)) = syntax::parse_header(&own.source) {
        for report in reports.iter().filter(|report| report.path != path) {
            let error = (report.errors.first()).map(|e| (Severity::Error, e.span, &e.message));
            let warning =
                (report.warnings.first()).map(|w| (Severity::Warning, w.span, &w.message));
            let Some((severity, span, message)) = error.or(warning) else {
                continue;
            };
            let import =
                (imports.iter()).find(|import| imported(&import.name) == report.theory.base());
            let message = format!("{}: {message}", render::place(report, span));
            add(import.unwrap_or(&name).span, severity, message);
        }
    }
    all
}

/// The short name of the theory that an import spells.
pub(super) fn imported(written: &str) -> &str {
    let path = written.strip_suffix(".thy").unwrap_or(written);
    path.rsplit(['/', '.']).next().unwrap_or(path)
}

fn describe(name: &str, failure: &Failure) -> String {
    let mut message = format!("{name} failed: {}", failure.message);
    let refutation = failure
        .counterexample
        .as_ref()
        .map(render::counterexample_section);
    for section in refutation.iter().chain(&failure.sections) {
        message += &format!("\n{}:", section.title);
        for line in section.lines.iter().flat_map(|line| line.lines()) {
            message += &format!("\n  {line}");
        }
    }
    message
}
