//! Puts a search into words: a line for each step of a trace, and a report when it fails.

use std::cell::RefCell;
use std::io::Write;

use rustc_hash::FxHashMap;

use super::job::{Attempt, fault};
use super::report::{Cause, Failure, Section};
use crate::evaluate::Counterexample;
use crate::logic::{Logic, Name, Subst, Term, TermKind};
use crate::proof::{Entry, ProofError, Stuck};
use crate::search::{self, Trace};
use crate::signature::Signature;
use crate::syntax::Span;

/// A longer term is cut short: nobody reads it, and it would hide the rest of the report.
const LONGEST_TERM: usize = 2000;

/// `tracing` has printed the trace, if there is one: the report keeps its names.
pub(super) fn explain(
    logic: &Logic,
    tracing: Option<&Printer>,
    entry: &Entry,
    error: ProofError,
) -> Attempt {
    let place = |span| {
        if span == Span::default() {
            entry.span
        } else {
            span
        }
    };
    let (span, cause, message) = match error {
        ProofError::Search { span, mut failure } => {
            let cites_lines = entry.job.context.places.locate(&mut failure.search.notes);
            let (context, lemma) = (&entry.job.context, entry.claim.lemmas()[0].statement);
            let own = Printer::for_report(logic, &context.signature, lemma, &failure);
            let printer = tracing.unwrap_or(&own);
            let mut report = describe(&failure.search, failure.goal, place(span), printer);
            report.cites_lines = cites_lines;
            // No name is taken yet, so the variables that are printed keep theirs.
            let printer = Printer::new(logic, &context.signature, Term::TRUE);
            let print = |term| printer.print(term);
            let step = logic.implies_all(&failure.facts, failure.goal);
            report.counterexample = Counterexample::of_failure(logic, context, lemma, step, &print);
            return (Err(report), failure.search.steps);
        }
        ProofError::Input(error) => (error.span, Cause::Script, error.message),
        ProofError::Sorry(span) => (span, Cause::Sorry, error.to_string()),
        ProofError::Logic(error) => (entry.span, Cause::Internal, fault(error)),
    };
    (Err(Failure::new(place(span), cause, message)), 0)
}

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
    let mut add = |title: &str, lines| {
        let title = title.to_owned();
        report.sections.push(Section { title, lines });
    };
    add("goal", all(&[goal]));
    for note in &failure.notes {
        add(&note.text, all(&note.terms));
    }
    let lists = [
        (
            "possible misspellings",
            printer.signature.suspect_variables(printer.logic, goal),
        ),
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

/// Prints terms so that, across all of them, different variables have different names.
pub(crate) struct Printer<'a> {
    logic: &'a Logic,
    signature: &'a Signature,
    /// For each variable seen so far, the one that is printed for it.
    shown: RefCell<FxHashMap<Term, Term>>,
    /// How many variables have asked for each name.
    uses: RefCell<FxHashMap<Name, u32>>,
}

impl<'a> Printer<'a> {
    /// The variables of `statement` keep their names.
    pub(crate) fn new(logic: &'a Logic, signature: &'a Signature, statement: Term) -> Self {
        let (shown, uses) = Default::default();
        let printer = Self {
            logic,
            signature,
            shown,
            uses,
        };
        printer.renaming(statement);
        printer
    }

    /// For the report on `stuck`. A variable of `statement` that the report lacks leaves its name
    /// to the one that took its place, as in a case of an induction.
    pub(crate) fn for_report(
        logic: &'a Logic,
        signature: &'a Signature,
        statement: Term,
        stuck: &Stuck,
    ) -> Self {
        let search = &stuck.search;
        let terms = (search.notes.iter().flat_map(|note| &note.terms))
            .chain(search.lacking.iter().map(|(_, term)| term))
            .chain(&search.boxes)
            .chain(&search.facts)
            .chain(&search.equalities);
        let mut reported = logic.free_vars(stuck.goal);
        terms.for_each(|&term| logic.collect_free_vars(term, &mut reported));
        let printer = Self::new(logic, signature, Term::TRUE);
        for variable in logic.free_vars(statement) {
            if reported.contains(&variable) {
                printer.renaming(variable);
            }
        }
        printer
    }

    pub(crate) fn print(&self, term: Term) -> String {
        let term = self.logic.instantiate(term, &self.renaming(term));
        let mut text = self.signature.print(self.logic, term);
        if text.len() > LONGEST_TERM {
            text.truncate(text.floor_char_boundary(LONGEST_TERM));
            text.push('…');
        }
        text
    }

    fn renaming(&self, term: Term) -> Subst {
        let (l, mut shown) = (self.logic, self.shown.borrow_mut());
        let mut rename = |variable| *shown.entry(variable).or_insert_with(|| self.name(variable));
        let pairs: Vec<_> = l
            .free_vars(term)
            .into_iter()
            .map(|v| (v, rename(v)))
            .collect();
        Subst::of(&pairs)
    }

    fn name(&self, variable: Term) -> Term {
        let (l, mut uses) = (self.logic, self.uses.borrow_mut());
        let hint = l.hint(variable);
        let count = uses.entry(hint).or_default();
        *count += 1;
        match l.kind(variable) {
            TermKind::Var(name, ty) if name != hint && *count > 1 => {
                l.var(&*format!("{hint}#{count}"), ty)
            }
            _ => variable,
        }
    }
}

/// Writes the trace of one proof to standard error, in large pieces so that threads do not mix.
pub(crate) struct Tracer<'a> {
    printer: &'a Printer<'a>,
    lemma: Name,
    text: RefCell<String>,
}

impl<'a> Tracer<'a> {
    pub(crate) fn new(printer: &'a Printer<'a>, lemma: Name) -> Self {
        let text = RefCell::default();
        Self {
            printer,
            lemma,
            text,
        }
    }

    /// Adds a line: the score, a bar for each open box, what was done and the formula.
    pub(crate) fn add(&self, trace: &Trace) {
        /// Beyond this many boxes the bars would push the formula off the screen.
        const MOST_BARS: usize = 20;
        const PIECE_BYTES: usize = 1 << 20;
        let bars = "| ".repeat(trace.depth.min(MOST_BARS));
        let rule = trace.rule.map_or(String::new(), |rule| format!(" {rule}"));
        let (score, action, formula) =
            (trace.score, trace.action, self.printer.print(trace.formula));
        *self.text.borrow_mut() += &format!("{score:>5} {bars}{action}{rule}: {formula}\n");
        if self.text.borrow().len() > PIECE_BYTES {
            self.flush();
        }
    }

    fn flush(&self) {
        let text = self.text.take();
        if !text.is_empty() {
            let _ = write!(std::io::stderr().lock(), "trace of {}:\n{text}", self.lemma);
        }
    }
}

impl Drop for Tracer<'_> {
    fn drop(&mut self) {
        self.flush();
    }
}
