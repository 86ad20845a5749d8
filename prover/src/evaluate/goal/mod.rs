//! Proves a goal by evaluation and the search together.
//!
//! The search always gets the goal as it was stated, with its whole budget, before the goal is given
//! up. So evaluation only adds to what is proved. A goal with nothing to evaluate costs no step more.

mod bounded;
mod closed;

use std::cell::Cell;

use self::bounded::Cases;
use self::closed::{Closed, Values};
use super::budget::{Budget, Resource, Stop};
use super::conversion::{Evaluator, Halt};
use super::equations::is_class_premise;
use crate::context::Context;
use crate::logic::{LabelKind, Logic, Term, Thm, name};
use crate::search::{self, Account, Cause, Failure, Goal, Ground, Limits, Line, Note};

/// The rewrites that are charged as one step.
const REWRITES_PER_STEP: u64 = 16;

/// Before the search, evaluation gets this fraction of the steps: the goal may not need the values.
const EARLY_SHARE: u64 = 8;

/// A search for a goal with the values put in gets this fraction of the steps.
const EXTRA_SEARCH_SHARE: u64 = 4;

/// With this many rewrites behind them, values are put in before the search. It finds others itself.
const HARD_TO_SEARCH: u64 = 64;

/// The steps of a search that comes before trying all cases: `i < 1000 ⟹ i < 2000` needs none.
const QUICK_SEARCH: u64 = 200;

/// The steps for showing that a type is in a class.
const CLASS_SEARCH: u64 = 200;

/// Proves the goal, and gives the steps that this took.
pub(crate) fn prove(
    logic: &Logic,
    context: &Context,
    goal: &Goal,
    limits: &Limits,
) -> Result<(Thm, u64), Box<Failure>> {
    let meter = Meter {
        logic,
        context,
        limits,
        steps: Cell::new(0),
    };
    let result = match Evaluator::is_available(logic, context) {
        true => with_evaluation(&meter, goal),
        false => meter.search(goal, limits.steps),
    };
    let steps = meter.steps.get();
    result
        .map(|theorem| (theorem, steps))
        .map_err(|mut failure| {
            failure.steps = steps;
            failure
        })
}

/// Runs searches, and adds up the steps of all the attempts on a goal.
struct Meter<'a> {
    logic: &'a Logic,
    context: &'a Context,
    limits: &'a Limits<'a>,
    steps: Cell<u64>,
}

impl Meter<'_> {
    fn charge(&self, steps: u64) {
        self.steps.set(self.steps.get() + steps);
    }

    fn search(&self, goal: &Goal, steps: u64) -> Result<Thm, Box<Failure>> {
        let limits = Limits {
            steps: steps.min(self.limits.steps),
            ..*self.limits
        };
        let result = search::prove(self.logic, &self.context.rules, goal, &limits);
        self.charge(
            result
                .as_ref()
                .map_or_else(|f| f.steps, |proof| proof.steps),
        );
        result.map(|proof| proof.theorem)
    }

    /// Shows that a type is in a class, from the goal's facts about classes.
    fn class(&self, goal: &Goal, conclusion: Term) -> Option<Thm> {
        let mut facts = goal.facts.to_vec();
        facts.retain(|&fact| is_class_premise(self.logic, self.logic.conclusion(fact)));
        let goal = Goal {
            facts: &facts,
            terms: &[],
            conclusion,
        };
        // It is no goal of the user's, and is neither traced nor explained.
        let limits = Limits {
            steps: CLASS_SEARCH,
            ..Limits::default()
        };
        let proof = search::prove(self.logic, &self.context.rules, &goal, &limits);
        proof.ok().map(|proof| proof.theorem)
    }
}

fn with_evaluation(meter: &Meter, goal: &Goal) -> Result<Thm, Box<Failure>> {
    let (logic, limits) = (meter.logic, meter.limits);
    let (closed, definitions) = Closed::new(logic, meter.context, goal);
    let solver = |formula| meter.class(goal, formula);
    let budget = Budget::new(0, limits);
    let evaluator = Evaluator::new(logic, meter.context, budget, &solver, definitions);
    let mut attempts = Attempts {
        meter,
        goal,
        cases: Cases::of(logic, meter.context, &evaluator, goal),
        closed,
        evaluator,
        values: Values::default(),
        rewrites: 0,
        halt: None,
    };
    if let Some(theorem) = attempts.before_search() {
        return Ok(theorem);
    }
    let mut failure = match meter.search(goal, limits.steps) {
        Err(failure) if matches!(failure.cause, Cause::Dry | Cause::Steps) => failure,
        result => return result,
    };
    attempts.after_search().ok_or_else(|| {
        attempts.explain(&mut failure);
        failure
    })
}

/// The ways to prove one goal with the evaluator.
struct Attempts<'a> {
    meter: &'a Meter<'a>,
    goal: &'a Goal<'a>,
    closed: Closed<'a>,
    cases: Option<Cases>,
    evaluator: Evaluator<'a>,
    values: Values,
    /// The work of the evaluator so far.
    rewrites: u64,
    /// What cut the last attempts short.
    halt: Option<Halt>,
}

impl Attempts<'_> {
    fn before_search(&mut self) -> Option<Thm> {
        let steps = self.meter.limits.steps / EARLY_SHARE;
        if let Some(theorem) = self.by_closed_terms(steps) {
            return Some(theorem);
        }
        self.cases.as_ref().filter(|cases| cases.is_promising)?;
        let quick = self.meter.search(self.goal, QUICK_SEARCH);
        quick.ok().or_else(|| self.by_cases(steps))
    }

    fn after_search(&mut self) -> Option<Thm> {
        let steps = self.meter.limits.steps;
        let lacked_steps =
            |halt: &mut Halt| matches!(halt, Halt::Stopped(Stop::Exhausted(Resource::Work)));
        if self.halt.take_if(lacked_steps).is_some()
            && let Some(theorem) = self.by_closed_terms(steps)
        {
            return Some(theorem);
        }
        if self.halt.is_none()
            && let Some(theorem) = self.by_cases(steps)
        {
            return Some(theorem);
        }
        if self.values.equations.is_empty() {
            return None;
        }
        let facts = [self.goal.facts, &self.values.equations].concat();
        self.extra_search(&Goal {
            facts: &facts,
            ..*self.goal
        })
    }

    /// Evaluates the closed terms. If that does not settle the goal, the search may with their values.
    fn by_closed_terms(&mut self, steps: u64) -> Option<Thm> {
        let known = self.values.equations.len();
        let settled = self.evaluating(steps, |this| {
            (this.closed).evaluate(&mut this.evaluator, this.goal, &mut this.values)
        });
        let is_worth_searching =
            self.rewrites >= HARD_TO_SEARCH && self.values.equations.len() > known;
        if settled.is_some() || !is_worth_searching {
            return settled;
        }
        let logic = self.meter.logic;
        let (facts, conclusion) = self.values.put_into(logic, self.goal).ok()?;
        let theorem = self.extra_search(&Goal {
            facts: &facts,
            terms: self.goal.terms,
            conclusion: logic.sides(conclusion).ok()?.1,
        })?;
        logic.eq_mp_back(conclusion, theorem).ok()
    }

    fn by_cases(&mut self, steps: u64) -> Option<Thm> {
        self.evaluating(steps, |this| match &this.cases {
            Some(cases) => cases.prove(this.meter.logic, &mut this.evaluator),
            None => Ok(None),
        })
    }

    fn extra_search(&mut self, goal: &Goal) -> Option<Thm> {
        let steps = self.meter.limits.steps / EXTRA_SEARCH_SHARE;
        let result = self.meter.search(goal, steps);
        if result.as_ref().is_err_and(|f| f.cause == Cause::Time) {
            self.halt = Some(Stop::Interrupted.into());
        }
        result.ok()
    }

    /// Runs the evaluator within `steps`, for a proof of the whole goal.
    fn evaluating(
        &mut self,
        steps: u64,
        work: impl FnOnce(&mut Self) -> Result<Option<Thm>, Halt>,
    ) -> Option<Thm> {
        let (logic, allowed) = (self.meter.logic, steps.saturating_mul(REWRITES_PER_STEP));
        self.evaluator.budget.left = allowed;
        let result = logic.labelled(LabelKind::Step, name!("evaluation"), || work(self));
        let rewrites = allowed - self.evaluator.budget.left;
        self.rewrites += rewrites;
        self.meter.charge(rewrites / REWRITES_PER_STEP);
        let theorem = result.map_err(|halt| self.halt = Some(halt)).ok()??;
        if let Some(tell) = self.meter.limits.account {
            tell(&self.account());
        }
        Some(theorem)
    }

    fn account(&self) -> Account {
        let goal = self.goal.conclusion;
        let line = Line {
            fact: goal,
            ground: Ground::Step(name!("evaluation")),
            premises: Vec::new(),
            chains: Vec::new(),
        };
        Account {
            goal,
            lines: vec![line],
        }
    }

    /// Adds to the report of the search what stopped the evaluation.
    fn explain(&mut self, failure: &mut Failure) {
        let what = match self.halt.take() {
            None => return,
            Some(Halt::Fault(fault)) => return failure.cause = Cause::Fault(*fault),
            Some(Halt::Stopped(Stop::Interrupted)) => return failure.cause = Cause::Time,
            Some(Halt::Stopped(Stop::Exhausted(Resource::Depth))) => "went too deep",
            Some(Halt::Stopped(Stop::Exhausted(Resource::Work))) => {
                failure.cause = Cause::Steps;
                "ran out of steps"
            }
        };
        let term = self.values.unfinished.unwrap_or(self.goal.conclusion);
        let note = Note::new(format!("evaluation {what} on"), vec![term]);
        failure.notes.push(note);
    }
}
