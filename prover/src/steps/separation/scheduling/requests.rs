//! Decides what a state asks of the search: the transitions to derive, the terms to wait for, and the
//! case splits that may get a stuck execution going again.
//!
//! Until the last stage, a split is requested only if a cell is needed or most of its cases will close.

use super::history::{ClosedTransition, Record};
use crate::logic::{Result, Term};
use crate::steps::separation::execution::expansion::Folded;
use crate::steps::separation::execution::position::Joining;
use crate::steps::separation::execution::program::Executor;
use crate::steps::separation::execution::transition::Subject;
use crate::steps::separation::execution::transition::{Halt, Stage, Transition, TransitionKind};
use crate::steps::separation::limits::{MAX_SPLITTING_DELAY, REPEATED_EXPANSIONS};
use crate::steps::separation::matching::unify::Blocker;
use crate::steps::separation::vocabulary::address;

/// What one examination of a state asks of the search.
#[derive(Default)]
pub(crate) struct Requests {
    pub(crate) transitions: Vec<ClosedTransition>,
    /// Terms to be made relevant, and watched.
    pub(crate) terms: Vec<Term>,
    pub(crate) splits: Vec<Term>,
}

impl Requests {
    /// The transitions of a state that has no successor.
    pub(crate) fn step_forward(
        &mut self,
        executor: Executor,
        record: &Record,
    ) -> Result<Vec<Transition>> {
        let (view, stage) = (executor.view, executor.stage);
        if let Some(contradiction) = executor.overlap()? {
            return Ok(vec![contradiction]);
        }
        let (mut transitions, folded) = self.expand(&executor, record, executor.cells)?;
        if transitions.iter().any(|found| !found.second_choice) {
            return Ok(transitions);
        }
        // A tuple pattern hides the cells under it, and costs nothing to split.
        let is_control = |cell| {
            view.logic
                .head_constant(cell)
                .is_some_and(|head| view.is_control(head))
        };
        let mut hiding = folded.iter().filter(|folded| is_control(folded.cell));
        let scrutinee = hiding.find_map(|folded| unknown_constructors(&folded.blockers).next());
        self.splits
            .extend(scrutinee.filter(|&term| view.cases(term) == 1));
        let mut outcome = executor.run()?;
        let blockers = view.blockers.take();
        if let (&Halt::Branch(scrutinee), Stage::Exact) = (&outcome.halt, stage) {
            let at_branch = Executor {
                state: outcome.state,
                position: outcome.position.clone(),
                ..executor.clone()
            };
            if let Some(join) = at_branch.join_if_worthwhile(executor.state, scrutinee)? {
                return Ok(vec![join]);
            }
        }
        // Unknowns that a split may yet give values to are not left to the search.
        if stage < Stage::Backtracking && unknown_constructors(&blockers).next().is_some() {
            let is_open = |found: &Transition| {
                found
                    .conditions
                    .iter()
                    .any(|&condition| view.is_open(condition))
            };
            outcome.transitions.retain(|found| !is_open(found));
        }
        let has_unproved_condition = |found: &Transition| {
            found
                .conditions
                .iter()
                .any(|&c| view.truth(c) != Some(true))
        };
        if outcome
            .transitions
            .first()
            .is_none_or(has_unproved_condition)
        {
            let addresses = executor
                .cells
                .iter()
                .filter_map(|&cell| address(view.logic, cell));
            self.terms.extend(addresses);
            self.await_terms(&blockers);
        }
        let stuck = outcome.transitions.is_empty();
        // What the facts of the proof say of a cell goes before taking it apart.
        let may_split = stage
            >= if transitions.is_empty() {
                Stage::Splitting
            } else {
                Stage::Backtracking
            };
        if let Halt::Branch(term) = outcome.halt {
            self.splits.push(term);
        } else if may_split && record.delay < MAX_SPLITTING_DELAY {
            if stuck || stage == Stage::Guessing {
                self.splits.extend(unknown_constructors(&blockers));
            }
            for folded in &folded {
                let first = unknown_constructors(&folded.blockers).next();
                self.splits.extend(first.filter(|&term| {
                    stage == Stage::Guessing
                        || executor.has_partly_known_shape(folded)
                        || executor.may_hide_needed_cell(folded.cell, &outcome.halt)
                        || (view.cases(term) == 1 && (stuck || stage == Stage::Backtracking))
                }));
            }
        }
        // A command that only waits for its conditions is given time to prove them.
        let is_last = matches!(outcome.subject, Subject::Postcondition(_));
        let is_blocked = match outcome.halt {
            Halt::Branch(_) => false,
            _ if stuck || is_last => stage >= Stage::Splitting,
            _ => stage >= Stage::Backtracking,
        };
        if is_blocked && outcome.transitions.iter().all(has_unproved_condition) {
            let every_way = stage >= Stage::Backtracking;
            transitions.extend(executor.eliminations(executor.cells, &outcome.halt, every_way)?);
        }
        transitions.extend(outcome.transitions);
        Ok(transitions)
    }

    /// The transitions of a state that waits for these conditions to be proved. Its command is not matched
    /// again, and only the cells whose addresses the conditions speak of are expanded.
    pub(crate) fn wait(
        &mut self,
        executor: Executor,
        record: &Record,
        conditions: &[Term],
    ) -> Result<Vec<Transition>> {
        let logic = executor.view.logic;
        if let Some(contradiction) = executor.overlap()? {
            return Ok(vec![contradiction]);
        }
        let is_mentioned = |at| {
            conditions
                .iter()
                .any(|&condition| logic.occurs(at, condition))
        };
        let mut cells = executor.cells.to_vec();
        cells.retain(|&cell| {
            address(logic, cell).is_none()
                && executor.addresses_of(cell).into_iter().any(is_mentioned)
        });
        let (mut transitions, folded) = self.expand(&executor, record, &cells)?;
        self.split_partly_known(&executor, record, &folded);
        transitions.retain(|found| !found.second_choice);
        Ok(transitions)
    }

    fn split_partly_known(&mut self, executor: &Executor, record: &Record, folded: &[Folded]) {
        let worthwhile = |folded: &&Folded| {
            record.delay < MAX_SPLITTING_DELAY && executor.has_partly_known_shape(folded)
        };
        let terms = folded
            .iter()
            .filter(worthwhile)
            .filter_map(|folded| unknown_constructors(&folded.blockers).next());
        self.splits.extend(terms);
    }

    /// The further transitions of a state whose successors have led to no proof: other triples, and the
    /// expansions that have become possible of the cells that it did not pass on.
    pub(crate) fn backtrack(
        &mut self,
        executor: Executor,
        record: &Record,
        passed_on: &[Term],
    ) -> Result<Vec<Transition>> {
        let mut used = executor.cells.to_vec();
        used.retain(|cell| !passed_on.contains(cell));
        let (mut transitions, folded) = self.expand(&executor, record, &used)?;
        self.split_partly_known(&executor, record, &folded);
        let outcome = executor.run()?;
        // The alternative to the first join of a path is to take its branches one by one.
        let undoes_join =
            record.position.joining == Joining::NotYet && executor.earlier_join().is_some();
        if let (&Halt::Branch(scrutinee), true) = (&outcome.halt, undoes_join) {
            self.terms.push(scrutinee);
            self.splits.push(scrutinee);
        }
        if let Subject::Command(_) = outcome.subject {
            transitions.extend(executor.eliminations(&used, &outcome.halt, true)?);
        }
        let others = outcome.transitions.into_iter();
        transitions.extend(others.filter(|found| found.second_choice || undoes_join));
        Ok(transitions.into_iter().map(Transition::second).collect())
    }

    fn expand(
        &mut self,
        executor: &Executor,
        record: &Record,
        cells: &[Term],
    ) -> Result<(Vec<Transition>, Vec<Folded>)> {
        let allowed = |kind| match kind {
            TransitionKind::Expansion(cell) => {
                record
                    .expanded
                    .iter()
                    .filter(|&&other| other == cell)
                    .count()
                    < REPEATED_EXPANSIONS
            }
            TransitionKind::Consequence(drawn) => !record.consequences.contains(&drawn),
            TransitionKind::Command | TransitionKind::Join { .. } => true,
        };
        let (transitions, folded) = executor.expansions(cells, &allowed)?;
        for Folded { blockers, .. } in &folded {
            self.await_terms(blockers);
        }
        Ok((transitions, folded))
    }

    fn await_terms(&mut self, blockers: &[Blocker]) {
        self.terms
            .extend(blockers.iter().map(|blocker| blocker.term()));
    }
}

fn unknown_constructors(blockers: &[Blocker]) -> impl Iterator<Item = Term> + '_ {
    blockers.iter().filter_map(|&blocker| match blocker {
        Blocker::Constructor(term) => Some(term),
        Blocker::Value(_) => None,
    })
}
