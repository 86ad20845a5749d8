//! Closes a goal that the methods of a plan have left, with whatever the plan names nearby.

use crate::goals::{self, Fact, Goal, ProofTree, TacticContext};
use crate::logic::Thm;
use crate::proof::scope::ProofScope;
use crate::syntax::ast::{Argument, Call};

/// A quick attempt gets this fraction of the steps.
const QUICK_SHARE: u64 = 20;

/// What the text around a goal suggests.
pub(crate) struct Nearby<'a> {
    pub(crate) scope: &'a ProofScope,
    /// The calls of the goal's own script.
    pub(crate) calls: &'a [&'a Call],
    /// The facts that were chained into it, or shown for it.
    pub(crate) facts: &'a [Fact],
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Effort {
    /// The script may yet get there itself.
    Quick,
    Full,
}

/// The tree in which a resolved goal is closed.
pub(crate) fn close(
    cx: &TacticContext,
    nearby: &Nearby,
    tree: &ProofTree,
    goal: &Goal,
    effort: Effort,
) -> goals::Result<Option<ProofTree>> {
    let mut extended = goal.clone();
    goals::insert(
        cx,
        &mut extended,
        &[nearby.facts, &named_facts(cx, nearby)].concat(),
    )?;
    let facts: Vec<Thm> = extended
        .premises
        .iter()
        .map(|premise| premise.theorem)
        .collect();
    let steps = cx.budget.limits().steps
        / if effort == Effort::Quick {
            QUICK_SHARE
        } else {
            1
        };
    Ok(cx
        .saturate(&facts, goal.conclusion(), steps)
        .map(|theorem| {
            let mut tree = tree.clone();
            tree.close(goal, theorem);
            tree
        }))
}

/// The facts that the calls name for use as rules or equations.
fn named_facts(cx: &TacticContext, nearby: &Nearby) -> Vec<Fact> {
    let takes_terms = |call: &Call| {
        [
            "induct", "case", "coinduct", "subgoal", "thin", "rename", "rotate", "goal",
        ]
        .iter()
        .any(|start| call.name.name.starts_with(start))
    };
    let calls = nearby.calls.iter().filter(|call| !takes_terms(call));
    let sections = calls
        .flat_map(|call| &call.sections)
        .filter(|section| !section.key.ends_with("del") && !section.key.starts_with("split"));
    let references = sections
        .flat_map(|section| &section.arguments)
        .filter_map(Argument::fact);
    references
        .filter_map(|reference| nearby.scope.facts(cx, reference).ok())
        .flatten()
        .collect()
}
