//! Decides the solver's bounds over the integers: simplex, with a case split wherever its solution
//! is fractional or breaks a guarded statement. Fuel bounds the work, so the answer may be neither.

use super::simplex::{Feasibility, Simplex};
use super::solver::{Guarded, Solver};
use crate::logic::{Logic, Term};
use crate::steps::arithmetic::algebra::int::Int;
use crate::steps::arithmetic::algebra::linear::Linear;
use crate::steps::arithmetic::limits::{BRANCH_FUEL, MAX_BRANCH_DEPTH, STALE_COLUMNS};
use crate::steps::arithmetic::proof::evidence::{Evidence, Reason};

pub(crate) enum Outcome {
    /// [`IntegerSolver::value`] gives a solution in whole numbers.
    Solved,
    /// With evidence of `False`.
    Refuted(Evidence),
    Unknown,
}

/// A tableau that follows the solver's bounds, catching up only when it is asked something.
#[derive(Default)]
pub(crate) struct IntegerSolver {
    simplex: Simplex,
    /// The tableau's mark before each bound that it has taken in.
    marks: Vec<usize>,
    /// The guarded statements of this round.
    pub(crate) guarded: Vec<Guarded>,
    pub(crate) fuel: usize,
}

impl IntegerSolver {
    /// Forgets all bounds but the first `count`.
    pub(crate) fn undo(&mut self, count: usize) {
        if let Some(&mark) = self.marks.get(count) {
            self.simplex.undo(mark);
            self.marks.truncate(count);
        }
    }

    /// Takes in the solver's new bounds, and gives evidence of `False` if not even fractions meet them.
    pub(crate) fn catch_up(&mut self, solver: &Solver, fuel: usize) -> Option<Evidence> {
        self.simplex.sweep();
        if self.simplex.size() > 2 * (solver.monomials.len() + solver.bounds.len()) + STALE_COLUMNS
        {
            *self = Self::default();
        }
        self.fuel = fuel;
        for bound in &solver.bounds[self.marks.len()..] {
            let mark = self.simplex.mark();
            if let Err(falsity) =
                self.simplex
                    .require(&solver.polynomials, &bound.form, &bound.evidence)
            {
                return Some(falsity);
            }
            self.marks.push(mark);
        }
        match self.simplex.check(&mut self.fuel) {
            Feasibility::Infeasible(falsity) => Some(falsity),
            Feasibility::Feasible | Feasibility::OutOfFuel => None,
        }
    }

    /// Whether the solver has bounds that [`Self::catch_up`] has not taken in.
    pub(crate) fn is_behind(&self, solver: &Solver) -> bool {
        self.marks.len() < solver.bounds.len()
    }

    /// Starts a round of questions about the solver's present state, and decides that state.
    pub(crate) fn start(&mut self, logic: &Logic, solver: &mut Solver, fuel: usize) -> Outcome {
        if let Some(falsity) = self.catch_up(solver, fuel) {
            return Outcome::Refuted(falsity);
        }
        self.guarded = solver.open_guarded().cloned().collect();
        self.solve(logic, solver, 0)
    }

    pub(crate) fn rows(&self) -> usize {
        self.simplex.rows()
    }

    pub(crate) fn value(&self, form: &Linear) -> Int {
        self.simplex.value(form)
    }

    pub(crate) fn satisfies(&self, form: &Linear) -> bool {
        !self.value(form).is_positive()
    }

    /// Decides the state together with a comparison, an equation or the negation of either.
    pub(crate) fn suppose(&mut self, logic: &Logic, solver: &mut Solver, literal: Term) -> Outcome {
        let assumed = Evidence::assumed(literal);
        let outcome = match logic
            .as_not(literal)
            .and_then(|atom| solver.vocabulary.equation(logic, atom))
        {
            Some(sides) => {
                self.guarded
                    .push(solver.separation(logic, sides.into(), assumed));
                let outcome = self.solve(logic, solver, 0);
                self.guarded.pop();
                outcome
            }
            None => self.with(logic, solver, &[(literal, &assumed)], 0),
        };
        self.simplex.sweep();
        outcome
    }

    fn with(
        &mut self,
        logic: &Logic,
        solver: &mut Solver,
        statements: &[(Term, &Evidence)],
        depth: usize,
    ) -> Outcome {
        let mark = self.simplex.mark();
        let required = statements.iter().try_for_each(|(statement, evidence)| {
            let bounds = solver.bounds_of(logic, *statement, evidence);
            (bounds.iter()).try_for_each(|bound| {
                self.simplex
                    .require(&solver.polynomials, &bound.form, &bound.evidence)
            })
        });
        let outcome = match required {
            Ok(()) => self.solve(logic, solver, depth),
            Err(falsity) => Outcome::Refuted(falsity),
        };
        self.simplex.undo(mark);
        outcome
    }

    pub(crate) fn solve(&mut self, logic: &Logic, solver: &mut Solver, depth: usize) -> Outcome {
        match self.simplex.check(&mut self.fuel) {
            Feasibility::Feasible => {}
            Feasibility::Infeasible(falsity) => return Outcome::Refuted(falsity),
            Feasibility::OutOfFuel => return Outcome::Unknown,
        }
        // The two kinds of split take turns, as each is weak where the other is strong.
        let (atom, consequence) = if let Some(form) = self.simplex.fractional(depth % 3 == 2) {
            (solver.polynomials.write_bound(logic, &form), None)
        } else if let Some(broken) = self.guarded.iter().find(|implication| {
            self.satisfies(&implication.guard.form)
                && !implication.forms.iter().all(|form| self.satisfies(form))
        }) {
            (
                broken.guard.atom,
                Some((broken.conclusion, broken.evidence.clone())),
            )
        } else {
            return Outcome::Solved;
        };
        if depth >= MAX_BRANCH_DEPTH || self.fuel < BRANCH_FUEL {
            return Outcome::Unknown;
        }
        self.fuel -= BRANCH_FUEL;

        let holds = Evidence::assumed(atom);
        let consequence = consequence.map(|(conclusion, implication)| {
            (
                conclusion,
                Reason::Detach(implication, holds.clone()).into(),
            )
        });
        let mut statements = vec![(atom, &holds)];
        statements.extend(
            consequence
                .as_ref()
                .map(|(conclusion, evidence)| (*conclusion, evidence)),
        );
        let if_true = match self.with(logic, solver, &statements, depth + 1) {
            Outcome::Refuted(falsity) if falsity.uses(&holds) => Some(falsity),
            Outcome::Unknown => None,
            outcome => return outcome,
        };
        let fails = Evidence::assumed(logic.not(atom));
        match self.with(logic, solver, &[(logic.not(atom), &fails)], depth + 1) {
            Outcome::Refuted(if_false) if if_false.uses(&fails) => {
                if_true.map_or(Outcome::Unknown, |if_true| {
                    Outcome::Refuted(
                        Reason::Cases {
                            atom,
                            if_true,
                            if_false,
                        }
                        .into(),
                    )
                })
            }
            outcome => outcome,
        }
    }
}
