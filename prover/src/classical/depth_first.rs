//! A search with unsafe rules, in which the simplifier works on each subgoal.
//!
//! A premise is used once. A goal without unknowns is proved once, since no other proof of it can help
//! the goals after it.

use std::cell::Cell;

use super::Reasoner;
use super::safe::{Branching, Move, Place, places};
use crate::context::Safety;
use crate::goals::{Goal, Outcome, ProofTree, Result, assumption, could_unify, unify};
use crate::logic::{Formula, Logic, Term};
use crate::simplifier::SimpMode;

/// How often the simplifier runs between two unsafe steps. More means that it and a safe step undo
/// each other.
const MAX_SIMPLIFICATIONS: usize = 8;

#[derive(Clone)]
struct Task {
    goal: Goal,
    /// How many unsafe steps may follow.
    depth: usize,
    /// Whether the simplifier would leave the goal as it is.
    is_simplified: bool,
    simplifications: usize,
}

impl Task {
    /// What is left to do when these goals replace this one.
    fn replaced(&self, goals: Vec<Goal>, later: &[Task], change: impl Fn(&mut Task)) -> Vec<Task> {
        let task = |goal| {
            let mut task = Task {
                goal,
                is_simplified: false,
                ..*self
            };
            change(&mut task);
            task
        };
        goals
            .into_iter()
            .map(task)
            .chain(later.iter().cloned())
            .collect()
    }
}

struct Search<'a> {
    reasoner: Reasoner<'a>,
    /// Whether a greater depth would have allowed another step.
    was_cut_off: Cell<bool>,
}

impl Reasoner<'_> {
    /// Proves a goal that safe steps have left, at the first of the depths that suffices.
    pub(super) fn deepen(
        &self,
        tree: &ProofTree,
        goal: &Goal,
        depths: &[usize],
    ) -> Result<Option<ProofTree>> {
        for &depth in depths {
            let search = Search {
                reasoner: *self,
                was_cut_off: Cell::new(false),
            };
            let task = Task {
                goal: goal.clone(),
                depth,
                is_simplified: true,
                simplifications: 0,
            };
            let proof = search.solve(tree.clone(), &[task])?;
            if proof.is_some() || !search.was_cut_off.get() {
                return Ok(proof);
            }
        }
        Ok(None)
    }
}

/// Whether the move instantiates several variables at once. In Isabelle that is more than one step.
fn has_several_quantifiers(logic: &Logic, goal: &Goal, step: &Move) -> bool {
    let formula = match step.place {
        Place::Conclusion => goal.conclusion(),
        Place::Premise(index) | Place::Denied(index) => goal.premises[index].term(logic),
    };
    let body = |formula| match logic.formula(formula) {
        Formula::Forall(predicate) | Formula::Exists(predicate) => {
            Some(logic.body_of(predicate)?.1)
        }
        _ => None,
    };
    step.rule.is_none()
        && body(logic.as_not(formula).unwrap_or(formula))
            .and_then(body)
            .is_some()
}

impl Search<'_> {
    fn solve(&self, mut tree: ProofTree, mut tasks: &[Task]) -> Result<Option<ProofTree>> {
        let cx = self.reasoner.cx;
        while let Some((first, later)) = tasks.split_first() {
            let goal = tree.resolved(cx, first.goal.clone());
            let is_same = goal.formulas(cx.logic).eq(first.goal.formulas(cx.logic));
            let task = Task {
                goal,
                is_simplified: first.is_simplified && is_same,
                ..*first
            };
            if task.goal.has_unknowns(cx.logic) {
                return self.expand(tree, &task, later);
            }
            let Some(proved) = self.expand(tree, &task, &[])? else {
                return Ok(None);
            };
            (tree, tasks) = (proved, later);
        }
        Ok(Some(tree))
    }

    /// Proves a resolved goal, in a way that lets the later ones be proved too.
    fn expand(
        &self,
        mut tree: ProofTree,
        task: &Task,
        later: &[Task],
    ) -> Result<Option<ProofTree>> {
        let (reasoner, goal) = (self.reasoner, &task.goal);
        if let Some(goals) = reasoner.safe_step(&mut tree, goal, Branching::Allowed)? {
            return self.solve(tree, &task.replaced(goals, later, |_| {}));
        }
        for closed in self.closures(&tree, goal)? {
            if let Some(proof) = self.solve(closed, later)? {
                return Ok(Some(proof));
            }
        }
        if !task.is_simplified
            && task.simplifications < MAX_SIMPLIFICATIONS
            && let Some(goals) = reasoner.simplify(&mut tree, goal, SimpMode::SAFE)?
        {
            let simplified = |task: &mut Task| {
                task.is_simplified = true;
                task.simplifications += 1;
            };
            return self.solve(tree, &task.replaced(goals, later, simplified));
        }
        for step in self.unsafe_moves(goal)? {
            if task.depth == 0 && step.subgoals() > 0 {
                self.was_cut_off.set(true);
                break;
            }
            if task.depth == 1 && has_several_quantifiers(reasoner.cx.logic, goal, &step) {
                self.was_cut_off.set(true);
                continue;
            }
            for Outcome { tree, goals } in reasoner.outcomes(&tree, goal, &step)? {
                let deeper = |task: &mut Task| {
                    task.depth -= 1;
                    task.simplifications = 0;
                };
                if let Some(proof) = self.solve(tree, &task.replaced(goals, later, deeper))? {
                    return Ok(Some(proof));
                }
            }
        }
        Ok(None)
    }

    /// The ways to close a goal by giving values to its unknowns.
    fn closures(&self, tree: &ProofTree, goal: &Goal) -> Result<Vec<ProofTree>> {
        let (cx, logic) = (self.reasoner.cx, self.reasoner.cx.logic);
        let mut trees = assumption(cx, tree, goal)?;
        if !goal.has_unknowns(logic) {
            return Ok(trees);
        }
        let mut pairs: Vec<(Term, Term)> = Vec::from_iter(logic.as_equation(goal.conclusion()));
        for denied in goal
            .premises
            .iter()
            .filter_map(|p| logic.as_not(p.term(logic)))
        {
            pairs.extend(
                goal.premises
                    .iter()
                    .map(|premise| (denied, premise.term(logic))),
            );
            pairs.extend(logic.as_equation(denied));
        }
        pairs.retain(|&(left, right)| could_unify(logic, left, right, &[]));
        for bindings in pairs
            .iter()
            .flat_map(|&pair| unify(cx, &tree.bindings, &[pair]))
        {
            let mut tree = tree.clone();
            tree.bindings = bindings;
            let goal = tree.resolved(cx, goal.clone());
            let plain = Reasoner {
                simpset: None,
                ..self.reasoner
            };
            if plain
                .safe_steps(&mut tree, goal, Branching::Avoided, true)?
                .is_empty()
            {
                trees.push(tree);
            }
        }
        Ok(trees)
    }

    /// The unsafe rules that may apply, and the safe ones that would instantiate an unknown.
    fn unsafe_moves(&self, goal: &Goal) -> Result<Vec<Move>> {
        let Reasoner { cx, claset, .. } = self.reasoner;
        let (logic, mut moves) = (cx.logic, Vec::new());
        for (place, formula, is_intro) in places(logic, goal) {
            match (place, logic.formula(formula)) {
                (Place::Premise(_), Formula::Forall(_)) => {
                    moves.push(Move::built_in(place, (1, 1)))
                }
                (Place::Conclusion | Place::Denied(_), Formula::Exists(_)) => {
                    moves.push(Move::built_in(place, (1, 0)));
                }
                _ => {}
            }
            for rule in claset.unifying(cx, formula, is_intro)? {
                let fits = is_intro
                    || could_unify(
                        logic,
                        rule.conclusion,
                        goal.conclusion(),
                        rule.fact.variables(),
                    );
                if fits && (rule.safety == Safety::Unsafe || logic.has_unknowns(formula)) {
                    moves.push(Move::by_rule(place, rule));
                }
            }
        }
        Move::sort(&mut moves);
        Ok(moves)
    }
}
