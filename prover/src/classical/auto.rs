//! `auto`, `clarsimp` and `force`: the simplifier and the classical steps together.
//!
//! A search that fails changes nothing, so the goals that are left come from safe steps alone.

use super::{Bounds, Branching, Reasoner, blast};
use crate::goals::{Goal, ProofTree, Result};
use crate::logic::MetaShape;
use crate::simplifier::SimpMode;

/// How hard one goal is searched, after the safe steps.
pub(crate) struct Thoroughness {
    tableau: Bounds,
    depths: &'static [usize],
    depth_first_steps: u64,
}

impl Thoroughness {
    /// Isabelle's depths. The steps are few, since many calls of `auto` are meant to leave goals.
    pub(crate) const AUTO: Self = Self {
        tableau: Bounds {
            depth: 4,
            steps: 100,
        },
        depths: &[1, 2],
        depth_first_steps: 300,
    };

    /// For a goal that must be closed.
    pub(crate) const FORCE: Self = Self {
        tableau: Bounds {
            depth: 8,
            steps: 200,
        },
        depths: &[1, 2, 3, 4, 6, 9],
        depth_first_steps: 1_500,
    };
}

impl Reasoner<'_> {
    fn without_simplifier(&self) -> Self {
        Self {
            simpset: None,
            ..*self
        }
    }

    /// What `clarsimp` leaves of a resolved goal, or with branching `safe` after `simp`.
    pub(crate) fn simplify_and_clarify(
        &self,
        tree: &mut ProofTree,
        goal: Goal,
        branching: Branching,
    ) -> Result<Vec<Goal>> {
        let simplified = self.simplify(tree, &goal, SimpMode::SAFE)?;
        let mut left = Vec::new();
        for goal in simplified.unwrap_or_else(|| vec![goal]) {
            left.extend(self.safe_steps(tree, goal, branching, true)?);
        }
        Ok(left)
    }

    /// What `auto` leaves of the goals.
    pub(crate) fn auto(&self, tree: &mut ProofTree, goals: Vec<Goal>) -> Result<Vec<Goal>> {
        let mut simplified = Vec::new();
        for goal in goals {
            let goal = tree.resolved(self.cx, goal);
            let goals = self.simplify(tree, &goal, SimpMode::FULL)?;
            simplified.extend(goals.unwrap_or_else(|| vec![goal]));
        }
        let mut left = Vec::new();
        for goal in simplified {
            let goal = tree.resolved(self.cx, goal);
            let (goals, is_simplified) = match self.safe_step(tree, &goal, Branching::Allowed)? {
                Some(goals) => (goals, false),
                None => (vec![goal], true),
            };
            for goal in goals {
                let plain = self.without_simplifier();
                for goal in plain.safe_steps(tree, goal, Branching::Allowed, true)? {
                    let goal = tree.resolved(self.cx, goal);
                    left.extend(self.finish(tree, goal, is_simplified)?);
                }
            }
        }
        Ok(left)
    }

    /// Closes a goal to which no safe rule applies, or else gives what simplification makes of it.
    fn finish(&self, tree: &mut ProofTree, goal: Goal, is_simplified: bool) -> Result<Vec<Goal>> {
        let before = tree.clone();
        let mut left = self.safe_steps(tree, goal.clone(), Branching::Allowed, is_simplified)?;
        let thoroughness = &Thoroughness::AUTO;
        if !left.is_empty() {
            let proof = match blast(self.cx, self.claset, &before, &goal, thoroughness.tableau)? {
                None => self.search_all(tree, &left, thoroughness, Some(&goal))?,
                proof => proof,
            };
            if let Some(proof) = proof {
                *tree = proof;
                left.clear();
            }
        }
        for goal in &mut left {
            let formulas = Vec::from_iter(goal.formulas(self.cx.logic));
            let occurs = |variable| formulas.iter().any(|&f| self.cx.logic.occurs(variable, f));
            goal.parameters.retain(|&(_, parameter)| occurs(parameter));
        }
        Ok(left)
    }

    /// Closes all the goals, which safe steps have left. The tableau has failed on `tried`.
    fn search_all(
        &self,
        tree: &ProofTree,
        goals: &[Goal],
        thoroughness: &Thoroughness,
        tried: Option<&Goal>,
    ) -> Result<Option<ProofTree>> {
        let (logic, mut tree) = (self.cx.logic, tree.clone());
        for goal in goals {
            let goal = tree.resolved(self.cx, goal.clone());
            let proof =
                match tried.is_some_and(|tried| tried.formulas(logic).eq(goal.formulas(logic))) {
                    true => None,
                    false => blast(self.cx, self.claset, &tree, &goal, thoroughness.tableau)?,
                };
            let proof = match proof {
                None => self.search_depth_first(&tree, &goal, thoroughness, tried.is_none())?,
                proof => proof,
            };
            let Some(proof) = proof else { return Ok(None) };
            tree = proof;
        }
        Ok(Some(tree))
    }

    /// With `opens_rules`, a premise that is a rule counts as the formula with `∀` and `⟶`.
    fn search_depth_first(
        &self,
        tree: &ProofTree,
        goal: &Goal,
        thoroughness: &Thoroughness,
        opens_rules: bool,
    ) -> Result<Option<ProofTree>> {
        let mut goal = goal.clone();
        for premise in goal.premises.iter_mut().filter(|_| opens_rules) {
            premise.shape = MetaShape::ATOMIC;
        }
        self.within(thoroughness.depth_first_steps, |reasoner| {
            reasoner.deepen(tree, &goal, thoroughness.depths)
        })
    }

    /// Closes a goal that safe steps have left, by the tableau or else depth first.
    pub(crate) fn search(
        &self,
        tree: &ProofTree,
        goal: &Goal,
        thoroughness: &Thoroughness,
    ) -> Result<Option<ProofTree>> {
        self.search_all(tree, std::slice::from_ref(goal), thoroughness, None)
    }

    /// Closes a resolved goal, as `force` and `fastforce` do.
    pub(crate) fn force(&self, tree: &ProofTree, goal: &Goal) -> Result<Option<ProofTree>> {
        let mut simplified = tree.clone();
        let left = self.simplify_and_clarify(&mut simplified, goal.clone(), Branching::Allowed)?;
        match self.search_all(&simplified, &left, &Thoroughness::FORCE, None)? {
            // Simplification may have spoilt the form that a rule needs.
            None => blast(
                self.cx,
                self.claset,
                tree,
                goal,
                Thoroughness::FORCE.tableau,
            ),
            proof => Ok(proof),
        }
    }
}
