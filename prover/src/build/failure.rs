//! Puts a search into words: a line for each step of a trace, and a report when it fails.

use super::job::fault;
use super::report::{Cause, Failure, Section};
use crate::logic::Term;
use crate::search::{self, Trace};
use crate::syntax::Span;

/// A longer term is cut short: nobody reads it, and it would hide the rest of the report.
const LONGEST_TERM: usize = 2000;

/// The report on a search for `goal`, which the proof or script line at `span` asked for.
pub(crate) fn describe(
    failure: &search::Failure,
    goal: Term,
    span: Span,
    print: &dyn Fn(Term) -> String,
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
    let print = |term: &Term| shortened(print(*term));
    let all = |terms: &[Term]| terms.iter().map(print).collect::<Vec<_>>();
    let lacking =
        (failure.lacking.iter()).map(|(rule, term)| format!("{rule} needs {}", print(term)));
    let busiest = (failure.busiest.iter()).map(|(rule, count)| format!("{count:>6} {rule}"));
    let mut report = Failure::new(span, cause, message);
    let mut add = |title: &str, lines| {
        let title = title.to_owned();
        report.sections.push(Section { title, lines });
    };
    add("goal", all(&[goal]));
    for note in &failure.notes {
        add(&note.text, all(&note.terms));
    }
    let lists = [
        ("boxes left open, outermost first", all(&failure.boxes)),
        ("smallest facts known", all(&failure.facts)),
        ("smallest equalities known", all(&failure.equalities)),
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

/// A line of a trace: the score, a bar for each open box, what was done and the formula.
pub(crate) fn trace_line(trace: &Trace, print: &dyn Fn(Term) -> String) -> String {
    /// Beyond this many boxes the bars would push the formula off the screen.
    const MOST_BARS: usize = 20;
    let bars = "| ".repeat(trace.depth.min(MOST_BARS));
    let rule = trace.rule.map_or(String::new(), |rule| format!(" {rule}"));
    let formula = shortened(print(trace.formula));
    format!(
        "{:>5} {bars}{}{rule}: {formula}\n",
        trace.score, trace.action
    )
}

fn shortened(mut text: String) -> String {
    if text.len() > LONGEST_TERM {
        text.truncate(text.floor_char_boundary(LONGEST_TERM));
        text.push('…');
    }
    text
}
