//! Errors, warnings and failed proofs as text for people, each with its line of the source.
//!
//! No character of an input that would control a terminal gets through.

use std::fmt::Write;

use ariadne::{Color, Config, IndexType, Label, ReportKind};

use super::Place;
use crate::evaluate::{Counterexample, Evaluated};
use crate::logic::{Name, library};
use crate::session::report::{Cause, Report, Section, Status, TheoremReport};
use crate::syntax::Span;

/// A line with more bytes than this would fill the screen, so only its place is given.
const LONGEST_LINE: usize = 1000;

#[derive(Clone, Copy, Default)]
pub(crate) struct Style {
    pub(crate) colour: bool,
    pub(crate) with_warnings: bool,
}

/// All that went wrong in one file, in the order of its text.
pub(crate) fn problems(report: &Report, style: Style) -> String {
    let warnings = match style.with_warnings {
        true => &report.warnings[..],
        false => &[],
    };
    let is_proved = |theorem: &TheoremReport| matches!(theorem.status, Status::Proved);
    if report.errors.is_empty() && warnings.is_empty() && report.theorems.iter().all(is_proved) {
        return String::new();
    }
    let quoter = Quoter {
        report,
        source: ariadne::Source::from(report.source.text()),
        colour: style.colour,
    };
    let item = |kind, message, span| (span, quoter.quote(kind, message, span));
    let errors = (report.errors.iter()).map(|e| item(ReportKind::Error, &e.message, e.span));
    let warnings = (warnings.iter()).map(|w| item(ReportKind::Warning, &w.message, w.span));
    let mut items: Vec<_> = errors.chain(warnings).collect();
    for theorem in &report.theorems {
        match &theorem.status {
            // The fault of a script is among the errors.
            Status::Failed(failure) if failure.cause != Cause::Script => {
                let message = format!("{} failed: {}", theorem.name, failure.message);
                let mut text = quoter.quote(ReportKind::Error, &message, failure.span);
                let refutation = failure.counterexample.as_ref().map(counterexample_section);
                for section in refutation.iter().chain(&failure.sections) {
                    let _ = writeln!(text, "  {}:", section.title);
                    for line in section.lines.iter().flat_map(|line| line.lines()) {
                        let _ = writeln!(text, "    {}", printable(line));
                    }
                }
                items.push((failure.span, text));
            }
            Status::Conditional(lemma) if report.named => {
                let (name, place) = (&theorem.name, place(report, theorem.span));
                let text = format!("{} ({place})\n", conditional(report.theory, name, *lemma));
                items.push((theorem.span, printable(&text)));
            }
            _ => {}
        }
    }
    items.sort_by_key(|(span, _)| span.start);
    items.into_iter().map(|(_, text)| text).collect()
}

/// A counterexample as a section of a failure's report.
pub(crate) fn counterexample_section(counterexample: &Counterexample) -> Section {
    let subject = if counterexample.of_step {
        "this step"
    } else {
        "the lemma"
    };
    Section {
        title: format!("counterexample, so {subject} is false"),
        lines: counterexample.lines(),
    }
}

/// A line for each `value` command.
pub(crate) fn values(report: &Report) -> String {
    let line = |Evaluated { offset, result }: &Evaluated| {
        let place = place(report, Span::new(*offset as usize, *offset as usize));
        printable(&match result {
            Ok(value) => format!("{place}: value: {value}\n"),
            Err(reason) => format!("{place}: no value: {reason}\n"),
        })
    };
    report.values.iter().map(line).collect()
}

/// `file:line:column`.
pub(crate) fn place(report: &Report, span: Span) -> String {
    Place::new(report, span.start).to_string()
}

struct Quoter<'a> {
    report: &'a Report,
    source: ariadne::Source<&'a str>,
    colour: bool,
}

impl Quoter<'_> {
    /// A message over the first line of `span`, which is underlined.
    fn quote(&self, kind: ReportKind, message: &str, span: Span) -> String {
        let (text, message) = (self.source.text(), printable(message));
        let file = printable(&self.report.path.display().to_string());
        if span == Span::default() {
            return format!("{kind}: {file}: {message}\n");
        }
        let start = text.floor_char_boundary(span.start as usize);
        let line_start = text[..start].rfind('\n').map_or(0, |at| at + 1);
        let line_end = text[start..].find('\n').map_or(text.len(), |at| start + at);
        let line = &text[line_start..line_end];
        let plain = || {
            format!(
                "{kind}: {}: {message}\n",
                printable(&place(self.report, span))
            )
        };
        if line.is_empty() || line.len() > LONGEST_LINE || printable(line) != line {
            return plain();
        }
        let end = text.floor_char_boundary(span.end as usize);
        let target = (&file, start..end.clamp(start, line_end));
        let config = Config::new()
            .with_color(self.colour)
            .with_index_type(IndexType::Byte);
        let colour = match kind {
            ReportKind::Error => Color::Red,
            _ => Color::Yellow,
        };
        let mut out = Vec::new();
        let written = ariadne::Report::build(kind, target.clone())
            .with_config(config)
            .with_message(&message)
            .with_label(Label::new(target).with_message("here").with_color(colour))
            .finish()
            .write((&file, &self.source), &mut out);
        written.map_or_else(|_| plain(), |()| String::from_utf8_lossy(&out).into_owned())
    }
}

/// The text, with an escape for each character that would control a terminal.
pub(crate) fn printable(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for c in text.chars() {
        match c.is_control() && !matches!(c, '\n' | '\t') {
            true => shown.extend(c.escape_unicode()),
            false => shown.push(c),
        }
    }
    shown
}

/// A full name as users write it, without the prefix of the library.
pub(crate) fn short_name(name: Name) -> &'static str {
    let name = name.as_str();
    name.strip_prefix(library::PREFIX).unwrap_or(name)
}

/// Says why the theorem `name` of a theory is conditional.
pub(crate) fn conditional(theory: Name, name: &str, rests_on: Name) -> String {
    match rests_on.as_str() == format!("{theory}.{name}") {
        true => format!("conditional: {name} is assumed, not proved"),
        false => format!("conditional: {name} rests on {rests_on}"),
    }
}
