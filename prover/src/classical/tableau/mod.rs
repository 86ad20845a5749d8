//! `blast`: a tableau with free variables, for the connectives and the declared rules.
//!
//! The search works on terms of its own and builds no theorem. Only the proof that it finds is replayed.

mod branch;
mod replay;
mod search;
mod terms;
mod unification;

use super::{Claset, within};
use crate::goals::{Goal, ProofTree, Result, TacticContext};

#[derive(Clone, Copy)]
pub(crate) struct Bounds {
    /// The unsafe steps on one branch.
    pub(crate) depth: i32,
    pub(crate) steps: u64,
}

impl Bounds {
    /// For a goal that other provers will try too.
    pub(crate) const FORCE: Self = Self {
        depth: 8,
        steps: 200,
    };
}

/// Closes a resolved goal, by iterative deepening.
pub(crate) fn blast(
    cx: &TacticContext,
    claset: &Claset,
    tree: &ProofTree,
    goal: &Goal,
    bounds: Bounds,
) -> Result<Option<ProofTree>> {
    within(cx, bounds.steps, |cx| {
        search::Search::new(cx, claset, tree, goal).deepen(bounds.depth)
    })
}
