//! `auto`, `clarsimp` and `force`: the simplifier and the classical steps together.
//!
//! A search that fails changes nothing. `auto` searches further than Isabelle's only if that closes all
//! its goals, since a script counts on those that are left.

use super::{Bounds, Branching, Reasoner, blast};
use crate::goals::{Goal, ProofTree, Result};
use crate::logic::MetaShape;
use crate::simplifier::SimpMode;

/// The tableau of Isabelle's `auto`. The steps are few, since many calls are meant to leave goals.
const TABLEAU_OF_AUTO: Bounds = Bounds {
    depth: 4,
    steps: 100,
};

/// How hard one goal is searched, after the safe steps.
pub(crate) struct Thoroughness {
    tableau: Option<Bounds>,
    depths: &'static [usize],
    depth_first_steps: u64,
    /// Whether a premise that is a rule counts as the formula with `∀` and `⟶`.
    opens_rules: bool,
}

impl Thoroughness {
    /// Isabelle's `auto` takes two steps, of which the simplifier is one.
    const ONE_STEP: Self = Self {
        tableau: None,
        depths: &[1],
        depth_first_steps: 300,
        opens_rules: false,
    };

    pub(crate) const BRIEF: Self = Self {
        tableau: Some(TABLEAU_OF_AUTO),
        depths: &[2],
        depth_first_steps: 200,
        opens_rules: true,
    };

    /// For a goal that must be closed.
    pub(crate) const FORCE: Self = Self {
        tableau: Some(Bounds::FORCE),
        depths: &[1, 2, 3, 4, 6, 9],
        depth_first_steps: 2_500,
        opens_rules: true,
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
        if let Some(proof) = self.search(tree, &left, &Thoroughness::BRIEF)? {
            *tree = proof;
            left.clear();
        }
        Ok(left)
    }

    /// Closes a goal to which no safe rule applies, or else gives what simplification makes of it.
    fn finish(&self, tree: &mut ProofTree, goal: Goal, is_simplified: bool) -> Result<Vec<Goal>> {
        let before = tree.clone();
        let mut left = self.safe_steps(tree, goal.clone(), Branching::Allowed, is_simplified)?;
        if !left.is_empty() {
            let proof = match blast(self.cx, self.claset, &before, &goal, TABLEAU_OF_AUTO)? {
                None => self.search(tree, &left, &Thoroughness::ONE_STEP)?,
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

    /// Closes all the goals, which safe steps have left: each by the tableau, or else depth first.
    pub(crate) fn search(
        &self,
        tree: &ProofTree,
        goals: &[Goal],
        thoroughness: &Thoroughness,
    ) -> Result<Option<ProofTree>> {
        let mut tree = tree.clone();
        for goal in goals {
            let goal = tree.resolved(self.cx, goal.clone());
            let proof = match thoroughness.tableau {
                Some(bounds) => blast(self.cx, self.claset, &tree, &goal, bounds)?,
                None => None,
            };
            let proof = match proof {
                None => self.search_depth_first(&tree, goal, thoroughness)?,
                proof => proof,
            };
            let Some(proof) = proof else { return Ok(None) };
            tree = proof;
        }
        Ok(Some(tree))
    }

    fn search_depth_first(
        &self,
        tree: &ProofTree,
        mut goal: Goal,
        thoroughness: &Thoroughness,
    ) -> Result<Option<ProofTree>> {
        if thoroughness.opens_rules {
            for premise in &mut goal.premises {
                premise.shape = MetaShape::ATOMIC;
            }
        }
        self.within(thoroughness.depth_first_steps, |reasoner| {
            reasoner.deepen(tree, &goal, thoroughness.depths)
        })
    }

    /// Closes a resolved goal, as `force` and `fastforce` do.
    pub(crate) fn force(&self, tree: &ProofTree, goal: &Goal) -> Result<Option<ProofTree>> {
        let mut simplified = tree.clone();
        let left = self.simplify_and_clarify(&mut simplified, goal.clone(), Branching::Allowed)?;
        match self.search(&simplified, &left, &Thoroughness::FORCE)? {
            // Simplification may have spoilt the form that a rule needs.
            None => blast(self.cx, self.claset, tree, goal, Bounds::FORCE),
            proof => Ok(proof),
        }
    }
}
