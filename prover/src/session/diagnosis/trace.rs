//! The output of `--trace`: a line for each step of a search.
//!
//! Lines are written in large pieces under the lemma's name, so that threads do not mix.

use std::cell::RefCell;
use std::io::Write;

use super::Printer;
use crate::logic::Name;
use crate::search::Trace;

/// Writes the trace of one proof to standard error.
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
