//! The steps that lose nothing and instantiate no unknown: `safe` and `clarify`.
//!
//! They are tried in Isabelle's order: fewest subgoals first, and then the newest rule.

use std::cmp::Reverse;
use std::rc::Rc;

use super::connectives::{self, Priority};
use super::rule::{Recency, Rule};
use super::{Reasoner, substitution};
use crate::goals::{Fact, Goal, Outcome, ProofTree, Result};
use crate::logic::{Formula, Logic, Term, Thm};
use crate::simplifier::{SimpMode, simplify};

/// The effort of a step, besides one unit for each premise.
const EFFORT_OF_STEP: u64 = 8;

/// How often the simplifier runs on one path. More means that it and a safe step undo each other.
const MAX_SIMPLIFICATIONS: usize = 40;

/// Whether a step may leave several goals.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Branching {
    Allowed,
    /// Only if all but one of them are trivial.
    Avoided,
}

/// The formula of a goal that a step takes apart.
#[derive(Clone, Copy)]
pub(super) enum Place {
    Conclusion,
    Premise(usize),
    /// What the premise denies. It becomes the conclusion.
    Denied(usize),
}

/// A rule at a place. With no rule, it is that of the connective.
pub(super) struct Move {
    pub(super) place: Place,
    pub(super) rule: Option<Rc<Rule>>,
    priority: (usize, Reverse<Recency>, u8),
}

impl Move {
    pub(super) fn by_rule(place: Place, rule: Rc<Rule>) -> Self {
        Self {
            place,
            priority: (rule.subgoals.len(), Reverse(rule.recency), 0),
            rule: Some(rule),
        }
    }

    pub(super) fn built_in(place: Place, (subgoals, turn): Priority) -> Self {
        Self {
            place,
            rule: None,
            priority: (subgoals, Reverse(0), turn),
        }
    }

    pub(super) fn subgoals(&self) -> usize {
        self.priority.0
    }

    pub(super) fn sort(moves: &mut [Self]) {
        moves.sort_by_key(|step| step.priority);
    }
}

/// Each place of a goal, with its formula and whether intro rules apply there.
pub(super) fn places(logic: &Logic, goal: &Goal) -> Vec<(Place, Term, bool)> {
    let mut places = vec![(Place::Conclusion, goal.conclusion(), true)];
    for (index, premise) in goal.premises.iter().enumerate() {
        if premise.shape.is_atomic() {
            let formula = premise.term(logic);
            places.push((Place::Premise(index), formula, false));
            places.extend(
                logic
                    .as_not(formula)
                    .map(|denied| (Place::Denied(index), denied, true)),
            );
        }
    }
    places
}

impl Reasoner<'_> {
    /// The goals that safe steps leave of a resolved goal. With a simpset, the simplifier runs whenever
    /// none applies, unless `is_simplified` says that it just has.
    pub(crate) fn safe_steps(
        &self,
        tree: &mut ProofTree,
        goal: Goal,
        branching: Branching,
        is_simplified: bool,
    ) -> Result<Vec<Goal>> {
        let (mut left, mut pending) = (Vec::new(), vec![(goal, is_simplified, 0)]);
        while let Some((goal, is_simplified, rounds)) = pending.pop() {
            if let Some(goals) = self.safe_step(tree, &goal, branching)? {
                pending.extend(goals.into_iter().rev().map(|goal| (goal, false, rounds)));
            } else if !is_simplified
                && rounds < MAX_SIMPLIFICATIONS
                && let Some(goals) = self.simplify(tree, &goal, SimpMode::SAFE)?
            {
                pending.extend(goals.into_iter().rev().map(|goal| (goal, true, rounds + 1)));
            } else {
                left.push(goal);
            }
        }
        Ok(left)
    }

    /// The resolved goals that the simplifier leaves, if it changes anything.
    pub(super) fn simplify(
        &self,
        tree: &mut ProofTree,
        goal: &Goal,
        mode: SimpMode,
    ) -> Result<Option<Vec<Goal>>> {
        let Some(simpset) = self.simpset else {
            return Ok(None);
        };
        Ok(simplify(self.cx, simpset, tree, goal, mode)?.map(|outcome| self.adopt(tree, outcome)))
    }

    fn adopt(&self, tree: &mut ProofTree, outcome: Outcome) -> Vec<Goal> {
        *tree = outcome.tree;
        let goals = outcome.goals.into_iter();
        goals.map(|goal| tree.resolved(self.cx, goal)).collect()
    }

    /// The goals after one safe step, if any applies.
    pub(super) fn safe_step(
        &self,
        tree: &mut ProofTree,
        goal: &Goal,
        branching: Branching,
    ) -> Result<Option<Vec<Goal>>> {
        let (cx, logic) = (self.cx, self.cx.logic);
        cx.budget.spend(EFFORT_OF_STEP + goal.premises.len() as u64);
        cx.budget.check()?;
        if let Some(theorem) = trivial_proof(logic, goal)? {
            tree.close(goal, theorem);
            return Ok(Some(Vec::new()));
        }
        if let Some(goal) = substitution::split_parameter(cx, tree, goal)? {
            return Ok(Some(vec![goal]));
        }
        if let Some(goal) = detach(logic, goal)? {
            return Ok(Some(vec![goal]));
        }
        let moves = self.safe_moves(goal)?;
        let (closing, others) = moves.split_at(moves.partition_point(|step| step.subgoals() == 0));
        for step in closing {
            if let Some(outcome) = self.matched(tree, goal, step)? {
                return Ok(Some(self.adopt(tree, outcome)));
            }
        }
        if let Some(goal) = substitution::substitute_premise(logic, tree, goal)? {
            return Ok(Some(vec![goal]));
        }
        for step in others {
            let must_shrink = branching == Branching::Avoided && step.subgoals() > 1;
            if must_shrink && step.subgoals() > 2 {
                break;
            }
            if let Some(mut outcome) = self.matched(tree, goal, step)?
                && (!must_shrink || close_one(logic, &mut outcome)?)
            {
                return Ok(Some(self.adopt(tree, outcome)));
            }
        }
        Ok(None)
    }

    fn safe_moves(&self, goal: &Goal) -> Result<Vec<Move>> {
        let (logic, mut moves) = (self.cx.logic, Vec::new());
        for (place, formula, is_intro) in places(logic, goal) {
            let priority = match is_intro {
                true => connectives::priority_of_conclusion(logic, formula),
                false => connectives::priority_of_premise(logic, formula),
            };
            moves.extend(priority.map(|priority| Move::built_in(place, priority)));
            let rules = self.claset.matching(self.cx, formula, is_intro)?;
            moves.extend(
                rules
                    .iter()
                    .map(|rule| Move::by_rule(place, Rc::clone(rule))),
            );
        }
        Move::sort(&mut moves);
        Ok(moves)
    }

    /// The outcome of a move that leaves the goal's unknowns as they are.
    fn matched(&self, tree: &ProofTree, goal: &Goal, step: &Move) -> Result<Option<Outcome>> {
        let is_unchanged = |outcome: &Outcome| {
            let mut formulas = goal.formulas(self.cx.logic);
            formulas.all(|formula| outcome.tree.bindings.resolve(self.cx, formula) == formula)
        };
        Ok(self
            .outcomes(tree, goal, step)?
            .into_iter()
            .find(is_unchanged))
    }

    /// Each way to make a move.
    pub(super) fn outcomes(
        &self,
        tree: &ProofTree,
        goal: &Goal,
        step: &Move,
    ) -> Result<Vec<Outcome>> {
        let (logic, mut tree) = (self.cx.logic, tree.clone());
        let (goal, major) = match step.place {
            Place::Conclusion => (goal.clone(), None),
            Place::Premise(index) => (goal.clone(), Some(index)),
            Place::Denied(index) => (
                connectives::swap(logic, &mut tree, goal.clone(), index)?,
                None,
            ),
        };
        if let Some(rule) = &step.rule {
            return rule.apply(self.cx, &tree, &goal, major);
        }
        let principal = major.map_or(goal.conclusion(), |index| goal.premises[index].term(logic));
        let goals = match (major, logic.formula(principal)) {
            (None, Formula::Exists(_)) => connectives::guess_witnesses(logic, &mut tree, &goal)?,
            (None, _) => connectives::introduce(logic, &mut tree, goal)?,
            (Some(index), Formula::Forall(_)) => {
                vec![connectives::guess_instance(logic, goal, index)?]
            }
            (Some(index), _) => connectives::eliminate(logic, &mut tree, goal, index)?,
        };
        Ok(vec![Outcome { tree, goals }])
    }
}

/// The conclusion, if it is a premise or one premise denies another.
fn trivial_proof(logic: &Logic, goal: &Goal) -> Result<Option<Thm>> {
    let premise = |formula| {
        goal.premises
            .iter()
            .find(|premise| premise.term(logic) == formula)
    };
    if let Some(same) = premise(goal.conclusion()) {
        return Ok(Some(same.theorem));
    }
    for negation in &goal.premises {
        if let Some(denied) = logic.as_not(negation.term(logic)).and_then(premise) {
            let absurd = logic.not_elim(negation.theorem, denied.theorem)?;
            return Ok(Some(logic.false_elim(absurd, goal.conclusion())?));
        }
    }
    Ok(None)
}

/// Replaces a premise `A ⟶ B` by `B`, if `A` is a premise too.
fn detach(logic: &Logic, goal: &Goal) -> Result<Option<Goal>> {
    for (index, implication) in goal.premises.iter().enumerate() {
        if implication.shape.is_atomic()
            && let Some((condition, _)) = logic.as_implies(implication.term(logic))
            && let Some(holds) = goal.premises.iter().find(|p| p.term(logic) == condition)
        {
            let mut detached = goal.clone();
            detached.premises.remove(index);
            (detached.premises).push(Fact::atomic(logic.mp(implication.theorem, holds.theorem)?));
            return Ok(Some(detached));
        }
    }
    Ok(None)
}

/// Closes the first trivial goal of an outcome, and says whether there was one.
fn close_one(logic: &Logic, outcome: &mut Outcome) -> Result<bool> {
    for index in 0..outcome.goals.len() {
        if let Some(theorem) = trivial_proof(logic, &outcome.goals[index])? {
            outcome.tree.close(&outcome.goals.remove(index), theorem);
            return Ok(true);
        }
    }
    Ok(false)
}
