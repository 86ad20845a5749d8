//! What a search tells people: a trace while it runs, and a report when it fails.

use rustc_hash::FxHashMap;

use super::scores;
use crate::logic::{LogicError, Name, Term};

/// Why a search stopped without a proof.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Cause {
    /// No item was left.
    Dry,
    Steps,
    Time,
    /// A proof step, or the building of the proof, went wrong. This is a defect of the prover.
    Fault(LogicError),
}

impl From<LogicError> for Cause {
    fn from(error: LogicError) -> Self {
        Self::Fault(error)
    }
}

/// A line that a proof step adds to the report of a failure.
#[derive(Clone, Debug)]
pub struct Note {
    pub(crate) text: String,
    pub(crate) terms: Vec<Term>,
    pub(crate) mention: Option<Mention>,
    pub(crate) lines: Vec<String>,
    /// What the step could not show, as a formula that may be tested on small values.
    pub(crate) claim: Option<Term>,
}

/// One use of a constant in the source of a program.
#[derive(Clone, Copy, Debug)]
pub struct Mention {
    /// The procedure and the number of its equation, from 0. With none, it is in the lemma itself.
    pub definition: Option<(Name, usize)>,
    /// The constant that is used.
    pub constant: Name,
    /// How many more uses of it follow, reading that equation or lemma as a term from left to right.
    pub later: usize,
}

impl Note {
    /// A heading, such as `symbolic heap`, and the terms to print after it.
    pub fn new(text: impl Into<String>, terms: Vec<Term>) -> Self {
        Self {
            text: text.into(),
            terms,
            mention: None,
            lines: Vec::new(),
            claim: None,
        }
    }

    /// Adds a line of plain text, which is printed after the terms.
    pub fn line(mut self, text: impl Into<String>) -> Self {
        self.lines.push(text.into());
        self
    }

    /// Has the report give the source line of this place, if it is known.
    pub fn at(self, mention: Option<Mention>) -> Self {
        Self { mention, ..self }
    }

    pub(crate) fn testing(self, claim: Option<Term>) -> Self {
        Self { claim, ..self }
    }
}

/// The state in which a search gave up.
#[derive(Clone, Debug)]
pub(crate) struct Failure {
    pub(crate) cause: Cause,
    pub(crate) steps: u64,
    /// The smallest facts known in the open boxes, equalities aside.
    pub(crate) facts: Vec<Term>,
    pub(crate) equalities: Vec<Term>,
    /// The assumptions of the boxes left open, outermost first.
    pub(crate) boxes: Vec<Term>,
    /// Rules that matched, each with a side condition that was not shown.
    pub(crate) lacking: Vec<(Name, Term)>,
    /// The rules that fired most, with their counts.
    pub(crate) busiest: Vec<(Name, u32)>,
    pub(crate) notes: Vec<Note>,
}

/// One line of a trace.
pub(crate) struct Trace {
    /// How many boxes are open.
    pub(crate) depth: usize,
    pub(crate) score: u32,
    /// `given`, `rule`, `step`, `witness`, `open` or `learn`.
    pub(crate) action: &'static str,
    pub(crate) rule: Option<Name>,
    pub(crate) formula: Term,
}

/// How often each rule or proof step has fired.
#[derive(Clone, Default)]
pub(super) struct Tally(FxHashMap<Name, u32>);

impl Tally {
    pub(super) fn count(&mut self, name: Name, times: u32) {
        *self.0.entry(name).or_default() += times;
    }

    /// The few that have fired most, with their counts.
    pub(super) fn busiest(self) -> Vec<(Name, u32)> {
        let mut busiest = Vec::from_iter(self.0);
        busiest.sort_by_key(|&(name, count)| (std::cmp::Reverse(count), name));
        busiest.truncate(scores::LISTED);
        busiest
    }
}
