//! The methods of the classical reasoner, from `safe` to `force`, and those that take a list of facts.
//!
//! One that must close its goal and does not may leave the rest to the closer.

use super::saturation::{Saturation, first_order};
use super::{Invocation, MethodFn, Result, State, simp};
use crate::classical::{Bounds, Branching, Claset, Reasoner, blast, substitute_premise};
use crate::context::ClasetChange;
use crate::goals::{self, Goal, Outcome, ProofTree, TacticContext};
use crate::proof::scope::ProofScope;

/// Isabelle's depth for `blast`. What takes more steps is more likely to yield to the closer.
const BLAST: Bounds = Bounds {
    depth: 20,
    steps: 1_000,
};

/// The steps of a first, short try of each prover on a `metis` call, and of a second.
const METIS_STEPS: [u64; 2] = [150, 1_500];

/// The steps of a decision procedure, which needs few if it applies at all.
const DECISION_STEPS: u64 = 2_000;

pub(super) fn method_named(name: &str) -> Option<MethodFn> {
    Some(match name {
        "safe" => safe,
        "clarify" => clarify,
        "clarsimp" => clarsimp,
        "hypsubst" | "hypsubst_thin" => hypsubst,
        "auto" => auto,
        "force" | "fastforce" | "fastsimp" | "slowsimp" | "bestsimp" => force,
        "blast" | "fast" | "slow" | "best" | "deepen" | "iprover" => tableau,
        "metis" | "meson" | "smt" => metis,
        "arith" | "linarith" | "presburger" | "algebra" | "argo" | "sat" | "satx" | "order" => {
            decide
        }
        "eval" | "normalization" | "code_simp" | "auto2" => saturate,
        _ => return None,
    })
}

/// The rules of the context, and those that the proof has declared.
pub(super) fn claset(cx: &TacticContext, scope: &ProofScope) -> goals::Result<Claset> {
    let mut claset = Claset::default();
    for (attribute, fact) in scope.declared() {
        if let Some(change) = ClasetChange::from_words(&attribute.words()) {
            claset.declare(cx, change, fact)?;
        }
    }
    Ok(claset)
}

impl Invocation<'_> {
    fn claset(&self) -> Result<Claset> {
        let mut claset = claset(self.cx, self.scope)?;
        for section in &self.call.sections {
            if let Some(change) = ClasetChange::from_words(&section.key) {
                for fact in self.facts(&section.arguments) {
                    claset.declare(self.cx, change, &fact)?;
                }
            }
        }
        Ok(claset)
    }

    /// Runs `work` with the call's rules, on a state whose first `count` goals have the chained facts.
    fn reason(
        &self,
        mut state: State,
        (count, simplifies): (usize, bool),
        work: impl FnOnce(Reasoner, State) -> goals::Result<Option<State>>,
    ) -> Result<Vec<State>> {
        state.insert(self.cx, self.chained, count)?;
        let simpset = simplifies.then(|| simp::simpset(self)).transpose()?;
        let reasoner = Reasoner {
            cx: self.cx,
            claset: &self.claset()?,
            simpset: simpset.as_ref(),
        };
        Ok(Vec::from_iter(work(reasoner, state)?))
    }
}

const ON_ALL: usize = usize::MAX;

/// The state with these goals for its first `count`, unless they are the same.
fn if_changed(
    cx: &TacticContext,
    mut state: State,
    count: usize,
    outcome: Outcome,
) -> Option<State> {
    let replaced = &state.goals[..count.min(state.goals.len())];
    let is_same = |(a, b): (&Goal, &Goal)| a.formulas(cx.logic).eq(b.formulas(cx.logic));
    if replaced.len() == outcome.goals.len() && replaced.iter().zip(&outcome.goals).all(is_same) {
        return None;
    }
    state.goals.splice(..replaced.len(), outcome.goals);
    state.tree = outcome.tree;
    Some(state)
}

fn closed(state: &State, tree: Option<ProofTree>) -> Option<State> {
    let goals = Vec::new();
    tree.map(|tree| state.after(Outcome { tree, goals }))
}

fn safe_steps(
    invocation: &Invocation,
    state: State,
    count: usize,
    branching: Branching,
) -> Result<Vec<State>> {
    invocation.reason(state, (count, false), |reasoner, state| {
        let (mut tree, mut goals) = (state.tree.clone(), Vec::new());
        for goal in state.goals.iter().take(count) {
            goals.extend(reasoner.safe_steps(&mut tree, goal.clone(), branching, true)?);
        }
        Ok(if_changed(
            reasoner.cx,
            state,
            count,
            Outcome { tree, goals },
        ))
    })
}

fn safe(invocation: &Invocation, state: State) -> Result<Vec<State>> {
    safe_steps(invocation, state, ON_ALL, Branching::Allowed)
}

fn clarify(invocation: &Invocation, state: State) -> Result<Vec<State>> {
    safe_steps(invocation, state, 1, Branching::Avoided)
}

fn clarsimp(invocation: &Invocation, state: State) -> Result<Vec<State>> {
    invocation.reason(state, (1, true), |reasoner, state| {
        let (mut tree, goal) = (state.tree.clone(), state.goals[0].clone());
        let goals = reasoner.simplify_and_clarify(&mut tree, goal, Branching::Avoided)?;
        Ok(if_changed(reasoner.cx, state, 1, Outcome { tree, goals }))
    })
}

fn hypsubst(invocation: &Invocation, mut state: State) -> Result<Vec<State>> {
    let cx = invocation.cx;
    state.insert(cx, invocation.chained, 1)?;
    let (mut tree, mut goal) = (state.tree.clone(), state.goals[0].clone());
    while let Some(next) = substitute_premise(cx.logic, &mut tree, &goal)? {
        cx.budget.spend_step();
        cx.budget.check().map_err(goals::Failed::from)?;
        goal = next;
    }
    let goals = vec![goal];
    Ok(Vec::from_iter(if_changed(
        cx,
        state,
        1,
        Outcome { tree, goals },
    )))
}

fn auto(invocation: &Invocation, state: State) -> Result<Vec<State>> {
    invocation.reason(state, (ON_ALL, true), |reasoner, state| {
        let mut tree = state.tree.clone();
        let goals = reasoner.auto(&mut tree, state.goals.clone())?;
        Ok(if_changed(
            reasoner.cx,
            state,
            ON_ALL,
            Outcome { tree, goals },
        ))
    })
}

fn force(invocation: &Invocation, state: State) -> Result<Vec<State>> {
    invocation.reason(state, (1, true), |reasoner, state| {
        Ok(closed(
            &state,
            reasoner.force(&state.tree, &state.goals[0])?,
        ))
    })
}

fn tableau(invocation: &Invocation, state: State) -> Result<Vec<State>> {
    invocation.reason(state, (1, false), |reasoner, state| {
        let tree = blast(
            reasoner.cx,
            reasoner.claset,
            &state.tree,
            &state.goals[0],
            BLAST,
        )?;
        Ok(closed(&state, tree))
    })
}

fn metis(invocation: &Invocation, mut state: State) -> Result<Vec<State>> {
    let (cx, facts) = (invocation.cx, invocation.facts_of(""));
    let (mut saturation, bare) = (None, state.goals[0].clone());
    state.insert(cx, invocation.chained, 1)?;
    let (tree, goal) = (&state.tree, &state.goals[0]);
    for steps in METIS_STEPS {
        let mut proof = first_order(
            cx,
            tree,
            &bare,
            &[invocation.chained, &facts].concat(),
            steps,
        )?;
        if proof.is_none() {
            let saturation = match &mut saturation {
                Some(known) => known,
                none => none.insert(Saturation::with_just(cx, goal, &facts)?),
            };
            proof = saturation.close(cx, tree, goal, steps)?;
        }
        if proof.is_some() {
            return Ok(Vec::from_iter(closed(&state, proof)));
        }
    }
    Ok(Vec::new())
}

fn by_saturation(invocation: &Invocation, mut state: State, steps: u64) -> Result<Vec<State>> {
    let cx = invocation.cx;
    state.insert(cx, invocation.chained, 1)?;
    let facts = [invocation.facts_of(""), invocation.facts_of("add")].concat();
    let saturation = Saturation::with_just(cx, &state.goals[0], &facts)?;
    let proof = saturation.close(cx, &state.tree, &state.goals[0], steps)?;
    Ok(Vec::from_iter(closed(&state, proof)))
}

fn decide(invocation: &Invocation, state: State) -> Result<Vec<State>> {
    by_saturation(invocation, state, DECISION_STEPS)
}

fn saturate(invocation: &Invocation, state: State) -> Result<Vec<State>> {
    by_saturation(invocation, state, u64::MAX)
}
