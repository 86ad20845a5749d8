//! The simplifier's methods: `simp`, `simp_all`, `unfold`, `fold`, `subst` and `split`.
//!
//! Each fails if it leaves its goals as they were.

use super::{Invocation, Result, State};
use crate::context::SimpChange;
use crate::goals::{self, Fact, TacticContext};
use crate::proof::scope::ProofScope;
use crate::simplifier::{self, SimpMode, Simpset};
use crate::syntax::ast::Call;

/// The places that `subst` offers when none is named.
const MAX_OCCURRENCES: usize = 6;

/// The context's rules, and those that the proof has declared.
pub(super) fn declared_simpset(cx: &TacticContext, scope: &ProofScope) -> goals::Result<Simpset> {
    let mut simpset = Simpset::of_context();
    for (attribute, fact) in scope.declared() {
        let is_deleted = attribute.arguments.iter().any(|word| &*word.text == "del");
        if let Some(change) = SimpChange::of_attribute(&attribute.name.name, is_deleted) {
            simpset.declare(cx, change, fact)?;
        }
    }
    Ok(simpset)
}

/// Those, as the sections of a call change them.
pub(super) fn simpset(invocation: &Invocation) -> Result<Simpset> {
    let (cx, call) = (invocation.cx, invocation.call);
    let is_own = matches!(call.name.name.as_str(), "simp" | "simp_all");
    let mut simpset = declared_simpset(cx, invocation.scope)?;
    for section in &call.sections {
        let (attribute, modifier) = match section.key.split_once(' ') {
            Some(words) => words,
            None if is_own && ["add", "del", "only", "flip"].contains(&section.key.as_str()) => {
                ("simp", section.key.as_str())
            }
            None => (section.key.trim_end_matches(['!', '?']), ""),
        };
        let Some(change) = SimpChange::of_attribute(attribute, modifier == "del") else {
            continue;
        };
        simpset.separates_cases |= section.key == "split!";
        let mut facts = invocation.facts(&section.arguments);
        if modifier == "only" {
            simpset = Simpset::empty();
        } else if modifier == "flip" {
            for fact in &facts {
                simpset.declare(cx, SimpChange::Delete, fact)?;
            }
            facts = simplifier::reversed(cx, &facts)?;
        }
        for fact in &facts {
            simpset.declare(cx, change, fact)?;
        }
    }
    Ok(simpset)
}

fn mode(call: &Call) -> SimpMode {
    let modes = [
        ("no_asm", SimpMode::NO_ASM),
        ("no_asm_simp", SimpMode::NO_ASM_SIMP),
        ("no_asm_use", SimpMode::NO_ASM_USE),
        ("asm_lr", SimpMode::ASM_LR),
    ];
    let named = modes
        .into_iter()
        .find(|(option, _)| call.has_option(option));
    named.map_or(SimpMode::FULL, |(_, mode)| mode)
}

/// `simp` on the first goal, or `simp_all`.
pub(super) fn simp(invocation: &Invocation, mut state: State) -> Result<Vec<State>> {
    let (cx, call) = (invocation.cx, invocation.call);
    let count = if call.name.name == "simp_all" {
        state.goals.len()
    } else {
        1
    };
    let simpset = simpset(invocation)?;
    state.insert(cx, invocation.chained, count)?;
    let mut is_changed = !invocation.chained.is_empty();
    let later = state.goals.split_off(count);
    for goal in std::mem::take(&mut state.goals) {
        let goal = state.tree.resolved(cx, goal);
        match simplifier::simplify(cx, &simpset, &state.tree, &goal, mode(call))? {
            Some(outcome) => {
                (state.tree, is_changed) = (outcome.tree, true);
                state.goals.extend(outcome.goals);
            }
            None => state.goals.push(goal),
        }
    }
    state.goals.extend(later);
    Ok(Vec::from_iter(is_changed.then_some(state)))
}

/// `unfold` or `fold`, in all goals.
pub(super) fn unfold(invocation: &Invocation, mut state: State) -> Result<Vec<State>> {
    let (cx, logic) = (invocation.cx, invocation.cx.logic);
    let mut rules = invocation.facts_of("");
    if invocation.call.name.name == "fold" {
        rules = simplifier::reversed(cx, &rules)?;
    }
    state.insert(cx, invocation.chained, usize::MAX)?;
    let formulas =
        |state: &State| Vec::from_iter(state.goals.iter().flat_map(|goal| goal.formulas(logic)));
    let before = formulas(&state);
    let state = unfold_all(cx, &rules, state, &mut [])?;
    Ok(Vec::from_iter(
        (formulas(&state) != before).then_some(state),
    ))
}

/// `unfolding`, in the goals and in the chained facts.
pub(in crate::proof) fn unfold_all(
    cx: &TacticContext,
    rules: &[Fact],
    mut state: State,
    chained: &mut [Fact],
) -> goals::Result<State> {
    for goal in std::mem::take(&mut state.goals) {
        let goal = state.tree.resolved(cx, goal);
        state
            .goals
            .push(simplifier::unfold_goal(cx, rules, &mut state.tree, goal)?);
    }
    for fact in chained {
        *fact = simplifier::unfold_fact(cx, rules, fact)?;
    }
    Ok(state)
}

/// The attributes `simplified`, `unfolded` and `folded`.
pub(in crate::proof) fn rewrite_fact(
    cx: &TacticContext,
    scope: &ProofScope,
    attribute: &str,
    rules: &[Fact],
    fact: &Fact,
) -> goals::Result<Fact> {
    match attribute {
        "unfolded" => simplifier::unfold_fact(cx, rules, fact),
        "folded" => simplifier::fold_fact(cx, rules, fact),
        _ if rules.is_empty() => simplifier::rewrite_fact(cx, &declared_simpset(cx, scope)?, fact),
        _ => simplifier::rewrite_fact(cx, &Simpset::of_rules(cx, rules)?, fact),
    }
}

pub(super) fn subst(invocation: &Invocation, mut state: State) -> Result<Vec<State>> {
    let (cx, call) = (invocation.cx, invocation.call);
    state.insert(cx, invocation.chained, 1)?;
    let in_premises = call.has_option("asm");
    let numbers = call
        .options
        .iter()
        .filter_map(|word| word.name.parse::<usize>().ok());
    let mut places: Vec<usize> = numbers.filter_map(|number| number.checked_sub(1)).collect();
    places.sort_unstable();
    let choices: Vec<Vec<usize>> = match places.is_empty() {
        true => (0..MAX_OCCURRENCES).map(|place| vec![place]).collect(),
        false => vec![places],
    };
    // The rewritten goal comes after the conditions. Later places go first, so the others keep their numbers.
    let rewritten = |rule: &Fact, places: &[usize]| -> Result<Option<State>> {
        let (mut tree, mut goals) = (state.tree.clone(), vec![state.goals[0].clone()]);
        for &place in places.iter().rev() {
            let outcome = goals
                .pop()
                .map(|goal| simplifier::substitute(cx, &tree, &goal, rule, in_premises, place));
            let Some(outcome) = outcome.transpose()?.flatten() else {
                return Ok(None);
            };
            tree = outcome.tree;
            goals.extend(outcome.goals);
        }
        Ok(Some(state.after(goals::Outcome { tree, goals })))
    };
    let mut states = Vec::new();
    for rule in invocation.facts_of("") {
        for places in &choices {
            match rewritten(&rule, places)? {
                Some(next) => states.push(next),
                None => break,
            }
        }
    }
    Ok(states)
}

pub(super) fn split(invocation: &Invocation, mut state: State) -> Result<Vec<State>> {
    let cx = invocation.cx;
    state.insert(cx, invocation.chained, 1)?;
    let mut simpset = Simpset::empty();
    for rule in invocation.facts_of("") {
        simpset.declare(cx, SimpChange::Split, &rule)?;
    }
    let outcome = simplifier::split_once(cx, &simpset, &state.tree, &state.goals[0])?;
    Ok(Vec::from_iter(outcome.map(|outcome| state.after(outcome))))
}
