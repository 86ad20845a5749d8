//! Reports the state in which a search gave up: its goal, its open boxes and what it knew.
//!
//! It only prints what the search left, and so serves TPTP problems as well as lemmas.

use super::Printer;
use crate::logic::Term;
use crate::search;
use crate::session::job::fault;
use crate::session::report::{Cause, Failure, Section};
use crate::syntax::Span;

/// The report on a search for `goal`, which the proof or script line at `span` asked for.
pub(crate) fn describe(
    failure: &search::Failure,
    goal: Term,
    span: Span,
    printer: &Printer,
) -> Failure {
    let steps = failure.steps;
    let (cause, message) = match &failure.cause {
        search::Cause::Dry => (
            Cause::RanDry,
            format!("the search ran dry after {steps} steps"),
        ),
        search::Cause::Steps => (
            Cause::OutOfSteps,
            format!("the search ran out of its budget after {steps} steps (see --steps)"),
        ),
        search::Cause::Time => (
            Cause::Timeout,
            format!("the search ran out of time after {steps} steps (see --timeout)"),
        ),
        search::Cause::Fault(error) => (Cause::Internal, fault(error)),
    };
    let print = |term: &Term| printer.print(*term);
    let all = |terms: &[Term]| terms.iter().map(print).collect::<Vec<_>>();
    let lacking =
        (failure.lacking.iter()).map(|(rule, term)| format!("{rule} needs {}", print(term)));
    let busiest = (failure.busiest.iter()).map(|(rule, count)| format!("{count:>6} {rule}"));
    let mut report = Failure::new(span, cause, message);
    let mut add = |title: &str, lines| report.sections.push(Section::new(title, lines));
    add("goal", all(&[goal]));
    for note in &failure.notes {
        add(&note.text, [all(&note.terms), note.lines.clone()].concat());
    }
    // A generic term and the same with a type's own constant are written alike.
    let mut equalities = all(&failure.equalities);
    equalities.retain(|line| {
        line.split_once(" = ")
            .is_none_or(|(left, right)| left != right)
    });
    let lists = [
        ("boxes left open, outermost first", all(&failure.boxes)),
        ("smallest facts known", all(&failure.facts)),
        ("smallest equalities known", equalities),
        (
            "rules that matched but lacked a side condition",
            lacking.collect(),
        ),
        ("rules that fired most", busiest.collect()),
    ];
    for (title, lines) in lists.into_iter().filter(|(_, lines)| !lines.is_empty()) {
        add(title, lines);
    }
    report
}
