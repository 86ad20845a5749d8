//! The states that a search has reached, and the theorems that lead from each to the next.
//!
//! It outlasts the boxes, so that a move made again leads to the very same state.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::moves::{Kind, Move, Stage};
use super::position::Position;
use super::state::{State, binder_name, open_exists};
use super::table::Table;
use super::vocabulary::{SEQUEL, STATE, TRIPLE, assn};
use crate::logic::{Formula, Logic, Name, Result, Term, TermKind, Thm};

/// What a move that was not the first choice adds to the scores of all states after it.
pub(super) const SECOND_CHOICE: u32 = 16;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct RecordId(pub(super) usize);

/// What is known of a state besides its heap and its goal.
#[derive(Clone, Default)]
pub(super) struct Record {
    /// The state before it, and whether this one was the first choice there.
    pub(super) parent: Option<(RecordId, bool)>,
    pub(super) position: Position,
    /// The facts that are triples or entailments.
    pub(super) hypotheses: Rc<[Term]>,
    /// The number of commands run.
    pub(super) progress: u32,
    /// The score that each command starts from.
    pub(super) floor: u32,
    /// What the expansions since the last command have added to that.
    pub(super) delay: u32,
    /// The cells expanded since the last command.
    pub(super) expanded: imbl::Vector<Term>,
    /// The entailments drawn from cells that they left in place.
    pub(super) inspected: imbl::Vector<Term>,
}

/// `conditions ⊢ next`, with the old state as a further hypothesis. There are no unknowns in it.
#[derive(Clone)]
pub(super) struct Transition {
    pub(super) theorem: Thm,
    pub(super) conditions: Vec<Term>,
}

#[derive(Default)]
pub(super) struct History {
    records: Vec<Record>,
    tags: FxHashMap<Term, RecordId>,
    /// The tag for each outcome of a move, and for each goal.
    outcomes: FxHashMap<Term, Term>,
    transitions: FxHashMap<Term, Transition>,
}

impl std::ops::Index<RecordId> for History {
    type Output = Record;

    fn index(&self, id: RecordId) -> &Record {
        &self.records[id.0]
    }
}

impl History {
    /// The record of a formula that is one of this history's states.
    pub(super) fn record_of(&self, logic: &Logic, formula: Term) -> Option<RecordId> {
        let [tag, _, _] = logic.as_call(*STATE, formula)?;
        self.tags.get(&tag).copied()
    }

    fn tag(&mut self, logic: &Logic, outcome: Term, record: impl FnOnce(&Self) -> Record) -> Term {
        if let Some(&tag) = self.outcomes.get(&outcome) {
            return tag;
        }
        let tag = logic.fresh("t", assn(logic));
        self.outcomes.insert(outcome, tag);
        self.tags.insert(tag, RecordId(self.records.len()));
        self.records.push(record(self));
        tag
    }

    /// The first state of a goal, which is a triple or an entailment. Its denial is the hypothesis.
    pub(super) fn start(
        &mut self,
        logic: &Logic,
        goal: Term,
        hypotheses: Rc<[Term]>,
    ) -> Result<Thm> {
        let tag = self.tag(logic, goal, |_| Record::default());
        let record = &mut self.records[self.tags[&tag].0];
        record.hypotheses = hypotheses;
        record.position.program = logic.as_call(*TRIPLE, goal).map(|[_, program, _]| program);
        let (_, arguments) = logic.strip_app(goal);
        let (lemma, names): (_, &[_]) = match logic.head_constant(goal) == Some(*TRIPLE) {
            true => ("HOL.Execution.start_triple", &["H", "c", "Q"]),
            false => ("HOL.Execution.start_entailment", &["H", "G"]),
        };
        let values: Vec<_> = names
            .iter()
            .copied()
            .zip(arguments)
            .chain([("t", tag)])
            .collect();
        let state = logic.mp(
            logic.instance(lemma, &values)?,
            logic.assume(logic.not(goal)),
        )?;
        State::of(logic, state)?.open(logic)
    }

    /// Finishes a move from a state that has waited until this stage.
    pub(super) fn transition(
        &mut self,
        table: &Table,
        (from, stage): (RecordId, Stage),
        found: &Move,
    ) -> Result<Transition> {
        let logic = table.logic;
        let outcome = logic.conclusion(found.theorem);
        let whole = logic.implies_all(&found.conditions, outcome);
        let unknowns = table.unknowns_of(whole);
        // `False` does not say which state it came from.
        let key = logic.lambdas(&unknowns, whole);
        if let Some(known) = self
            .transitions
            .get(&key)
            .filter(|_| outcome != Term::FALSE)
        {
            return Ok(known.clone());
        }
        let theorem = if outcome == Term::FALSE {
            found.theorem
        } else {
            let closed = logic.lambdas(&table.unknowns_of(outcome), outcome);
            let tag = self.tag(logic, closed, |history| {
                history.successor(from, stage, found)
            });
            match logic.formula(outcome) {
                Formula::Exists(body) => {
                    open_exists(logic, found.theorem, result_name(logic, body), tag)?
                }
                _ => State::of(logic, found.theorem)?
                    .retag(logic, tag)?
                    .open(logic)?,
            }
        };
        let transition = quantify(table, theorem, &found.conditions)?;
        self.transitions.insert(key, transition.clone());
        Ok(transition)
    }

    fn successor(&self, from: RecordId, stage: Stage, found: &Move) -> Record {
        let mut record = Record {
            parent: Some((from, !found.second_choice)),
            position: found.position.clone(),
            ..self[from].clone()
        };
        if found.second_choice && stage > Stage::Stalled {
            record.floor += SECOND_CHOICE;
        }
        match found.kind {
            Kind::Command => {
                record.progress += 1;
                record.delay = 0;
                record.expanded.clear();
            }
            Kind::Expansion(cell) => {
                record.delay += stage.delay();
                record.expanded.push_back(cell);
            }
            Kind::Inspection(drawn) => record.inspected.push_back(drawn),
        }
        record
    }
}

/// What the program or the postcondition calls the result, given `λr. state t heap (Q r)`.
fn result_name(logic: &Logic, predicate: Term) -> Name {
    let goal = match logic.kind(predicate) {
        TermKind::Abs(_, state) => logic.as_call(*STATE, state).map(|[_, _, goal]| goal),
        _ => None,
    };
    match goal.and_then(|goal| logic.as_call(*SEQUEL, goal)) {
        Some([rest, _, _]) => binder_name(logic, rest),
        None => Name::new("r"),
    }
}

/// Unknowns that no match has found are left to the search: their conditions become one that is
/// existential, and what follows holds for its witnesses.
fn quantify(table: &Table, mut theorem: Thm, conditions: &[Term]) -> Result<Transition> {
    let logic = table.logic;
    let (open, mut conditions): (Vec<_>, Vec<_>) =
        conditions.iter().partition(|&&c| table.is_open(c));
    if table.is_open(logic.conclusion(theorem)) {
        let mut parts: Vec<Thm> = open
            .iter()
            .map(|&condition| logic.assume(condition))
            .collect();
        parts.push(theorem);
        let all = logic.conj_intro_all(&parts)?;
        let unknowns = table.unknowns_of(logic.conclusion(all));
        let exists = logic.exists(&unknowns, logic.conclusion(all));
        theorem = logic.normalized(logic.exists_intro(exists, &unknowns, all)?)?;
    }
    if !open.is_empty() {
        let mut condition = logic.conj_all(&open);
        let mut rest = logic.assume(condition);
        for _ in 1..open.len() {
            theorem = logic.cut(logic.conj_left(rest)?, theorem);
            rest = logic.conj_right(rest)?;
        }
        theorem = logic.cut(rest, theorem);
        for unknown in table.unknowns_of(condition).into_iter().rev() {
            condition = logic.normalize(logic.exists(&[unknown], condition));
            theorem = logic.exists_elim(logic.assume(condition), unknown, theorem)?;
        }
        conditions.push(condition);
    }
    Ok(Transition {
        theorem,
        conditions,
    })
}
