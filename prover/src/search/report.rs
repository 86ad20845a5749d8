//! What a search tells people: a trace while it runs, and a report when it fails.

use rustc_hash::FxHashMap;

use super::clauses::Reason;
use super::queue::Item;
use super::{Literal, Search};
use crate::logic::{Formula, LogicError, Name, Term};

/// How many entries each list of a report has at most.
const LISTED: usize = 12;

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

/// A line that a proof step adds to the report of a failure.
#[derive(Clone, Debug)]
pub struct Note {
    pub(crate) text: String,
    pub(crate) terms: Vec<Term>,
    pub(crate) mention: Option<Mention>,
    pub(crate) lines: Vec<String>,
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

/// How often each proof step has fired.
#[derive(Default)]
pub(super) struct Tally(FxHashMap<Name, u32>);

impl Tally {
    pub(super) fn count(&mut self, name: Name) {
        *self.0.entry(name).or_default() += 1;
    }
}

impl Search<'_> {
    /// Traces a clause, without the literals that are already false.
    #[inline]
    pub(super) fn trace(&self, action: &'static str, rule: Option<Name>, clause: &[Literal]) {
        if let Some(trace) = self.work.limits().trace {
            let open = clause
                .iter()
                .filter(|&&literal| action == "learn" || self.value(literal) != Some(false));
            let formula = self.logic.disj_all(
                &open
                    .map(|&literal| self.statement(literal))
                    .collect::<Vec<_>>(),
            );
            trace(&Trace {
                depth: self.boxes.len(),
                score: self.score,
                action,
                rule,
                formula,
            });
        }
    }

    pub(super) fn failure(&self, cause: Cause) -> Failure {
        let l = self.logic;
        let (mut facts, mut equalities, mut boxes) = (Vec::new(), Vec::new(), Vec::new());
        for &literal in &self.facts {
            let (node, statement) = (&self.nodes[literal.atom().index()], self.statement(literal));
            match l.formula(statement) {
                _ if matches!(node.reason, Reason::Assumed) => boxes.push(statement),
                _ if !node.relevant || !node.operands.is_empty() => {}
                // A step that hides all the arguments of its facts says itself what they mean.
                _ if self.symbols[self.table[literal.atom()].symbol].traits.lazy & 1 == 1 => {}
                Formula::Equal(left, right) if left == right => {}
                Formula::Equal(..) => equalities.push(statement),
                _ if literal.atom() > super::Node::FALSE => facts.push(statement),
                _ => {}
            }
        }
        for list in [&mut facts, &mut equalities] {
            list.sort_by_key(|&term| l.size(term));
            list.truncate(LISTED);
        }
        boxes.truncate(LISTED);
        let mut lacking = Vec::new();
        for item in self.queue.items() {
            let Item::Instance(instance) = item else {
                continue;
            };
            let unmet = instance
                .conditions
                .iter()
                .filter(|&&condition| self.value(condition) != Some(true));
            for entry in unmet.map(|&condition| {
                (
                    self.rules[instance.rule.0 as usize].rule.name,
                    self.statement(condition),
                )
            }) {
                if lacking.len() < LISTED && !lacking.contains(&entry) {
                    lacking.push(entry);
                }
            }
        }
        let mut tally = self.report.0.clone();
        for loaded in self.rules.iter().filter(|loaded| loaded.fired > 0) {
            *tally.entry(loaded.rule.name).or_default() += loaded.fired;
        }
        let mut busiest: Vec<(Name, u32)> = tally.into_iter().collect();
        busiest.sort_by_key(|&(name, count)| (std::cmp::Reverse(count), name));
        busiest.truncate(LISTED);
        let notes = self
            .steps
            .iter()
            .filter_map(|running| running.state.as_ref())
            .flat_map(|state| state.report(self))
            .collect();
        Failure {
            cause,
            steps: self.work.steps(),
            facts,
            equalities,
            boxes,
            lacking,
            busiest,
            notes,
        }
    }
}
