//! The states that a search has reached, and the theorems that lead from each to the next.
//!
//! It outlasts the boxes, so that a transition that is found again leads to the very same state.

use std::rc::Rc;

use la_arena::{Arena, Idx};
use rustc_hash::FxHashMap;

use crate::logic::{ConstName, LemmaName, Logic, Result, Term, Thm};
use crate::steps::separation::execution::position::Position;
use crate::steps::separation::execution::state::{State, open_successor};
use crate::steps::separation::execution::transition::{Stage, Transition, TransitionKind};
use crate::steps::separation::limits::SECOND_CHOICE;
use crate::steps::separation::matching::view::View;
use crate::steps::separation::vocabulary::assn;

pub(crate) type RecordId = Idx<Record>;

/// What is known of a state besides its heap and its goal.
#[derive(Clone, Default)]
pub(crate) struct Record {
    /// The state before it, and whether this one was the first choice there.
    pub(crate) parent: Option<(RecordId, bool)>,
    pub(crate) position: Position,
    /// What the transition to it derived, with the conditions of that transition in front.
    pub(crate) origin: Option<Term>,
    /// The facts that are triples or entailments.
    pub(crate) hypotheses: Rc<[Term]>,
    /// The number of commands run.
    pub(crate) progress: u32,
    /// The score that each command starts from.
    pub(crate) base_score: u32,
    /// What the expansions since the last command have added to that.
    pub(crate) delay: u32,
    /// The cells expanded since the last command.
    pub(crate) expanded: imbl::Vector<Term>,
    /// The entailments drawn from cells that they left in place.
    pub(crate) consequences: imbl::Vector<Term>,
}

/// `conditions ⊢ next`, with the old state as a further hypothesis. There are no unknowns in it.
#[derive(Clone)]
pub(crate) struct ClosedTransition {
    pub(crate) theorem: Thm,
    pub(crate) conditions: Vec<Term>,
    pub(crate) kind: TransitionKind,
}

#[derive(Default)]
pub(crate) struct History {
    records: Arena<Record>,
    tags: FxHashMap<Term, RecordId>,
    /// The tag for each outcome of a transition, and for each goal.
    outcomes: FxHashMap<Term, Term>,
    transitions: FxHashMap<Term, ClosedTransition>,
}

impl std::ops::Index<RecordId> for History {
    type Output = Record;

    fn index(&self, id: RecordId) -> &Record {
        &self.records[id]
    }
}

impl History {
    /// The record of a formula that is one of this history's states.
    pub(crate) fn record_of(&self, logic: &Logic, formula: Term) -> Option<RecordId> {
        let [tag, _, _] = logic.as_call(ConstName::State.name(), formula)?;
        self.tags.get(&tag).copied()
    }

    fn tag(&mut self, logic: &Logic, outcome: Term, record: impl FnOnce(&Self) -> Record) -> Term {
        if let Some(&tag) = self.outcomes.get(&outcome) {
            return tag;
        }
        let tag = logic.fresh("t", assn(logic));
        self.outcomes.insert(outcome, tag);
        let record = record(self);
        self.tags.insert(tag, self.records.alloc(record));
        tag
    }

    /// The first state of a goal, which is a triple or an entailment. Its denial is the hypothesis.
    pub(crate) fn start(
        &mut self,
        logic: &Logic,
        goal: Term,
        hypotheses: Rc<[Term]>,
    ) -> Result<Thm> {
        let tag = self.tag(logic, goal, |_| Record::default());
        let record = &mut self.records[self.tags[&tag]];
        record.hypotheses = hypotheses;
        record.position.program = logic
            .as_call(ConstName::HoareTriple.name(), goal)
            .map(|[_, program, _]| program);
        let (_, arguments) = logic.strip_app(goal);
        let (lemma, names): (_, &[_]) =
            match logic.head_constant(goal) == Some(ConstName::HoareTriple.name()) {
                true => (LemmaName::StartTriple, &["H", "c", "Q"]),
                false => (LemmaName::StartEntailment, &["H", "G"]),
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
        let opened = State::of(logic, state)?.open(logic)?;
        self.records[self.tags[&tag]].origin = Some(logic.conclusion(opened));
        Ok(opened)
    }

    /// Finishes a transition from a state that has waited until this stage.
    pub(crate) fn transition(
        &mut self,
        view: &View,
        state: Term,
        (from, stage): (RecordId, Stage),
        found: &Transition,
    ) -> Result<ClosedTransition> {
        let logic = view.logic;
        let outcome = logic.conclusion(found.theorem);
        // The two states of a disjunction share a record, and may have a successor in common.
        let whole = logic.implies(state, logic.implies_all(&found.conditions, outcome));
        let key = logic.lambdas(&view.unknowns_of(whole), whole);
        if let Some(known) = self.transitions.get(&key) {
            return Ok(known.clone());
        }
        let (theorem, tag) = match found.kind {
            _ if outcome == Term::FALSE => (found.theorem, None),
            TransitionKind::Join { tag } => {
                let record = self.successor(from, stage, found);
                self.tags.insert(tag, self.records.alloc(record));
                (found.theorem, Some(tag))
            }
            _ => {
                let closed = logic.lambdas(&view.unknowns_of(outcome), outcome);
                let tag = self.tag(logic, closed, |history| {
                    history.successor(from, stage, found)
                });
                (open_successor(logic, found.theorem, tag)?, Some(tag))
            }
        };
        let transition = quantify(view, theorem, found)?;
        if let Some(tag) = tag {
            let parts = [
                &transition.conditions[..],
                &[logic.conclusion(transition.theorem)],
            ];
            let record = &mut self.records[self.tags[&tag]];
            record.origin = Some(logic.conj_all(&parts.concat()));
        }
        self.transitions.insert(key, transition.clone());
        Ok(transition)
    }

    fn successor(&self, from: RecordId, stage: Stage, found: &Transition) -> Record {
        let mut record = Record {
            parent: Some((from, !found.second_choice)),
            position: found.position.clone(),
            ..self[from].clone()
        };
        if found.second_choice && stage > Stage::Splitting {
            record.base_score += SECOND_CHOICE;
        }
        match found.kind {
            TransitionKind::Command | TransitionKind::Join { .. } => {
                record.progress += 1;
                record.delay = 0;
                record.expanded.clear();
            }
            TransitionKind::Expansion(cell) => {
                record.delay += stage.delay();
                record.expanded.push_back(cell);
            }
            TransitionKind::Consequence(drawn) => record.consequences.push_back(drawn),
        }
        record
    }
}

/// Unknowns that no match has found are left to the search: their conditions become one that is
/// existential, and what follows holds for its witnesses.
fn quantify(view: &View, mut theorem: Thm, found: &Transition) -> Result<ClosedTransition> {
    let logic = view.logic;
    let (open, mut conditions): (Vec<_>, Vec<_>) =
        found.conditions.iter().partition(|&&c| view.is_open(c));
    if view.is_open(logic.conclusion(theorem)) {
        let mut parts: Vec<Thm> = open
            .iter()
            .map(|&condition| logic.assume(condition))
            .collect();
        parts.push(theorem);
        let all = logic.conj_intro_all(&parts)?;
        let unknowns = view.unknowns_of(logic.conclusion(all));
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
        for unknown in view.unknowns_of(condition).into_iter().rev() {
            condition = logic.normalize(logic.exists(&[unknown], condition));
            theorem = logic.exists_elim(logic.assume(condition), unknown, theorem)?;
        }
        conditions.push(condition);
    }
    Ok(ClosedTransition {
        theorem,
        conditions,
        kind: found.kind,
    })
}
