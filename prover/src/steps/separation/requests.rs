//! Chooses, for one look at a state, the moves to make, the terms to wait for and the ones to split.
//!
//! A split is asked for only where most of its cases will close or a cell is needed, until the last stage.

use super::heap::Folded;
use super::history::{Record, Transition};
use super::moves::{Halt, Kind, Move, Stage};
use super::program::Executor;
use super::unify::Lack;
use super::vocabulary::address;
use crate::logic::{Result, Term};

/// Splitting a data structure brings out more of them, so it stops at this [`Record::delay`].
const SPLITTING_DELAY: u32 = 24;
/// How often one cell may be expanded between two commands. Rules that undo each other stop here.
const REPEATED_EXPANSIONS: usize = 16;

/// What a look at a state asks of the search.
#[derive(Default)]
pub(super) struct Requests {
    pub(super) transitions: Vec<Transition>,
    /// Terms to be made relevant, and watched.
    pub(super) terms: Vec<Term>,
    pub(super) splits: Vec<Term>,
}

impl Requests {
    /// The moves of a state that has no successor.
    pub(super) fn go_on(&mut self, executor: Executor, record: &Record) -> Result<Vec<Move>> {
        let (table, stage) = (executor.table, executor.stage);
        if let Some(contradiction) = executor.overlap()? {
            return Ok(vec![contradiction]);
        }
        let (mut moves, folded) = self.expand(&executor, record, executor.cells)?;
        if moves.iter().any(|found| !found.second_choice) {
            return Ok(moves);
        }
        // A tuple pattern hides the cells under it, and costs nothing to split.
        let is_control = |cell| {
            table
                .logic
                .head_constant(cell)
                .is_some_and(|head| table.is_control(head))
        };
        let mut hiding = folded.iter().filter(|folded| is_control(folded.cell));
        let scrutinee = hiding.find_map(|folded| constructors_lacked(&folded.lacks).next());
        self.splits
            .extend(scrutinee.filter(|&term| table.cases(term) == 1));
        let mut outlook = executor.clone().run()?;
        let lacks = table.lacks.take();
        // Unknowns that a split may yet give values to are not left to the search.
        if stage < Stage::Doubtful && constructors_lacked(&lacks).next().is_some() {
            let is_open = |found: &Move| {
                found
                    .conditions
                    .iter()
                    .any(|&condition| table.is_open(condition))
            };
            outlook.moves.retain(|found| !is_open(found));
        }
        let owes = |found: &Move| {
            found
                .conditions
                .iter()
                .any(|&c| table.truth(c) != Some(true))
        };
        if outlook.moves.first().is_none_or(owes) {
            let addresses = executor
                .cells
                .iter()
                .filter_map(|&cell| address(table.logic, cell));
            self.terms.extend(addresses);
            self.await_terms(&lacks);
        }
        let stuck = outlook.moves.is_empty();
        // What the facts of the proof say of a cell goes before taking it apart.
        let may_split = stage
            >= if moves.is_empty() {
                Stage::Stalled
            } else {
                Stage::Doubtful
            };
        if let Halt::Branch(term) = outlook.halt {
            self.splits.push(term);
        } else if may_split && record.delay < SPLITTING_DELAY {
            if stuck || stage == Stage::Desperate {
                self.splits.extend(constructors_lacked(&lacks));
            }
            for folded in &folded {
                let first = constructors_lacked(&folded.lacks).next();
                self.splits.extend(first.filter(|&term| {
                    stage == Stage::Desperate
                        || executor.is_half_known(folded)
                        || executor.is_in_the_way(folded.cell, &outlook.halt)
                        || (table.cases(term) == 1 && (stuck || stage == Stage::Doubtful))
                }));
            }
        }
        moves.extend(outlook.moves);
        Ok(moves)
    }

    /// The moves of a state that waits for these conditions to be proved. Its command is not matched
    /// again, and only the cells whose addresses the conditions speak of are looked into.
    pub(super) fn wait(
        &mut self,
        executor: Executor,
        record: &Record,
        conditions: &[Term],
    ) -> Result<Vec<Move>> {
        let logic = executor.table.logic;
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
        let (mut moves, folded) = self.expand(&executor, record, &cells)?;
        self.split_half_known(&executor, record, &folded);
        moves.retain(|found| !found.second_choice);
        Ok(moves)
    }

    fn split_half_known(&mut self, executor: &Executor, record: &Record, folded: &[Folded]) {
        let worthwhile =
            |folded: &&Folded| record.delay < SPLITTING_DELAY && executor.is_half_known(folded);
        let terms = folded
            .iter()
            .filter(worthwhile)
            .filter_map(|folded| constructors_lacked(&folded.lacks).next());
        self.splits.extend(terms);
    }

    /// The further moves of a state whose successors have come to nothing: other triples, and the
    /// expansions that have become possible of the cells that it did not pass on.
    pub(super) fn go_back(
        &mut self,
        executor: Executor,
        record: &Record,
        passed_on: &[Term],
    ) -> Result<Vec<Move>> {
        let mut used = executor.cells.to_vec();
        used.retain(|cell| !passed_on.contains(cell));
        let (mut moves, folded) = self.expand(&executor, record, &used)?;
        self.split_half_known(&executor, record, &folded);
        moves.extend(
            executor
                .run()?
                .moves
                .into_iter()
                .filter(|found| found.second_choice),
        );
        Ok(moves.into_iter().map(Move::second).collect())
    }

    fn expand(
        &mut self,
        executor: &Executor,
        record: &Record,
        cells: &[Term],
    ) -> Result<(Vec<Move>, Vec<Folded>)> {
        let allowed = |kind| match kind {
            Kind::Expansion(cell) => {
                record
                    .expanded
                    .iter()
                    .filter(|&&other| other == cell)
                    .count()
                    < REPEATED_EXPANSIONS
            }
            Kind::Inspection(drawn) => !record.inspected.contains(&drawn),
            Kind::Command => true,
        };
        let (moves, folded) = executor.expansions(cells, &allowed)?;
        for Folded { lacks, .. } in &folded {
            self.await_terms(lacks);
        }
        Ok((moves, folded))
    }

    fn await_terms(&mut self, lacks: &[Lack]) {
        self.terms.extend(lacks.iter().map(|lack| lack.term()));
    }
}

fn constructors_lacked(lacks: &[Lack]) -> impl Iterator<Item = Term> + '_ {
    lacks.iter().filter_map(|&lack| match lack {
        Lack::Constructor(term) => Some(term),
        Lack::Value(_) => None,
    })
}
