//! Errors and failed proofs as text for people, each with its line of the source.

use std::fmt::Write;

use ariadne::{Color, Config, IndexType, Label, ReportKind};

use crate::build::report::{Cause, Report, Status};
use crate::syntax::Span;

/// A line with more bytes than this would fill the screen, so only its place is given.
const LONGEST_LINE: usize = 1000;

/// All that went wrong in one file, in the order of its text.
pub(super) fn problems(report: &Report, colour: bool) -> String {
    let error =
        |e: &crate::syntax::Error| (e.span, quote(report, "error", &e.message, e.span, colour));
    let mut items: Vec<_> = report.errors.iter().map(error).collect();
    for theorem in &report.theorems {
        match &theorem.status {
            // The fault of a script is among the errors.
            Status::Failed(failure) if failure.cause != Cause::Script => {
                let message = format!("{}: {}", theorem.name, failure.message);
                let mut text = quote(report, "failed", &message, failure.span, colour);
                for section in &failure.sections {
                    let _ = writeln!(text, "  {}:", section.title);
                    for line in section.lines.iter().flat_map(|line| line.lines()) {
                        let _ = writeln!(text, "    {}", harmless(line));
                    }
                }
                items.push((failure.span, text));
            }
            Status::Conditional(lemma) if report.named => {
                let (name, place) = (&theorem.name, place(report, theorem.span));
                let text = format!("conditional: {name} rests on {lemma} ({place})\n");
                items.push((theorem.span, harmless(&text)));
            }
            _ => {}
        }
    }
    items.sort_by_key(|(span, _)| span.start);
    items.into_iter().map(|(_, text)| text).collect()
}

/// `file:line:column`.
pub(super) fn place(report: &Report, span: Span) -> String {
    let (line, column) = report.source.line_column(span.start);
    format!("{}:{line}:{column}", report.path.display())
}

/// A message over the first line of `span`, which is underlined.
pub(super) fn quote(
    report: &Report,
    kind: &str,
    message: &str,
    span: Span,
    colour: bool,
) -> String {
    let (text, message) = (report.source.text(), harmless(message));
    let start = text.floor_char_boundary(span.start as usize);
    let line_start = text[..start].rfind('\n').map_or(0, |at| at + 1);
    let line_end = text[start..].find('\n').map_or(text.len(), |at| start + at);
    let line = &text[line_start..line_end];
    let plain = || format!("{kind}: {}: {message}\n", harmless(&place(report, span)));
    if span == Span::default() {
        return format!(
            "{kind}: {}: {message}\n",
            harmless(&report.path.display().to_string())
        );
    }
    if line.is_empty() || line.len() > LONGEST_LINE || harmless(line) != line {
        return plain();
    }
    let end = text
        .floor_char_boundary(span.end as usize)
        .clamp(start, line_end);
    let file = harmless(&report.path.display().to_string());
    let target = (&file, start - line_start..end - line_start);
    let before = report.source.line_column(span.start).0 - 1;
    let source = ariadne::Source::from(line).with_display_line_offset(before);
    let config = Config::new()
        .with_color(colour)
        .with_index_type(IndexType::Byte);
    let mut out = Vec::new();
    let written = ariadne::Report::build(ReportKind::Custom(kind, Color::Red), target.clone())
        .with_config(config)
        .with_message(&message)
        .with_label(
            Label::new(target)
                .with_message("here")
                .with_color(Color::Red),
        )
        .finish()
        .write((&file, source), &mut out);
    written.map_or_else(|_| plain(), |()| String::from_utf8_lossy(&out).into_owned())
}

/// The text without the characters that would control a terminal.
pub(super) fn harmless(text: &str) -> String {
    let controls = |c: char| c.is_control() && !matches!(c, '\n' | '\t');
    text.replace(controls, "\u{FFFD}")
}
