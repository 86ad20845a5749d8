//! Forward composition, `rule [OF facts]`: the facts prove the rule's first premises, and their own
//! premises take those places.

use super::{
    Bindings, Fact, Failed, Goal, Instantiated, Mode, Outcome, ProofTree, Result, RuleInstance,
    TacticContext, as_cut, assumption, resolve,
};
use crate::logic::{Proposition, Type, name};

/// The results that are kept. More than one comes only from higher-order unification.
const MAX_RESULTS: usize = 8;

/// Each way to resolve the first premises of `rule` with `facts`. `None` leaves a premise as it is.
pub(crate) fn compose(
    cx: &TacticContext,
    rule: &Fact,
    facts: &[Option<Fact>],
) -> Result<Vec<Fact>> {
    let logic = cx.logic;
    let mut results = Vec::new();
    for variant in cx.variants(rule)? {
        let instance = RuleInstance::new(logic, &variant)?;
        if instance.premises.len() < facts.len() {
            continue;
        }
        let mut tree = ProofTree::default();
        let root = tree.root(instance.conclusion);
        let renamed = instance.instantiated(cx, &tree.bindings)?;
        let goals = tree.apply(logic, &root, renamed)?;
        // From the last to the first, so that the places of the earlier ones stay.
        let mut outcomes = vec![Outcome { tree, goals }];
        for (index, fact) in facts.iter().enumerate().rev() {
            let Some(fact) = fact else { continue };
            let mut next = Vec::new();
            for outcome in outcomes.into_iter().take(MAX_RESULTS) {
                next.extend(use_fact(cx, outcome, index, fact)?);
            }
            outcomes = next;
        }
        for outcome in outcomes.into_iter().take(MAX_RESULTS) {
            match conclude(cx, outcome, &root) {
                Ok(fact) => results.push(Fact {
                    cases: rule.cases.clone(),
                    ..fact
                }),
                Err(Failed::NoResult) => {}
                Err(other) => return Err(other),
            }
        }
    }
    // A result that is still generic has all the variants of the others.
    results.sort_by_key(|fact| !fact.variables().iter().any(|&v| logic.is_dictionary(v)));
    Ok(results)
}

fn use_fact(cx: &TacticContext, state: Outcome, index: usize, fact: &Fact) -> Result<Vec<Outcome>> {
    let Outcome { mut tree, goals } = state;
    let goal = tree.resolved(cx, goals[index].clone());
    // A fact may be written with `⟶` or `∀` where the premise has `⟹` or `⋀`, or the other way.
    let mut outcomes = resolve(cx, &tree, &goal, fact, Mode::Intro)?;
    if outcomes.is_empty() && !goal.premises.is_empty() {
        outcomes = resolve(cx, &tree, &goal, &fact.rulified(cx.logic), Mode::Intro)?;
    }
    for outcome in &mut outcomes {
        let mut left = Vec::new();
        for subgoal in std::mem::take(&mut outcome.goals) {
            let subgoal = outcome.tree.resolved(cx, subgoal);
            match assumption(cx, &outcome.tree, &subgoal)?.into_iter().next() {
                Some(closed) => outcome.tree = closed,
                None => left.push(subgoal),
            }
        }
        outcome.goals = [&goals[..index], &left, &goals[index + 1..]].concat();
    }
    Ok(outcomes)
}

/// The rule from the open goals to the root. Its unknowns are schematic.
fn conclude(cx: &TacticContext, state: Outcome, root: &Goal) -> Result<Fact> {
    let (logic, mut tree) = (cx.logic, state.tree);
    let mut premises: Vec<Proposition> = Vec::new();
    for goal in state.goals {
        let goal = tree.resolved(cx, goal);
        let premise = goal.proposition(logic);
        tree.close_by_statement(logic, &goal, logic.assume(premise.term))?;
        premises.push(premise);
    }
    let (theorem, classes) = tree.theorem_under_classes(cx, root)?;
    let terms: Vec<_> = premises.iter().map(|premise| premise.term).collect();
    let theorem = logic.discharge_all(&terms, theorem)?;
    let shapes = premises.into_iter().map(|premise| premise.shape).collect();
    Instantiated {
        theorem,
        shapes,
        classes,
    }
    .into_fact(cx)
}

/// The fact with unknowns for its schematic variables, which then clash with no variable of a proof.
pub(crate) fn renamed(cx: &TacticContext, fact: &Fact) -> Result<Fact> {
    if fact.schematic.is_none() {
        return Ok(fact.clone());
    }
    let renamed = RuleInstance::new(cx.logic, fact)?.as_fact(cx, &Bindings::default())?;
    Ok(Fact {
        cases: fact.cases.clone(),
        ..renamed
    })
}

/// From `premises ⟹ B`, the rule `premises ⟹ (B ⟹ R) ⟹ R`.
pub(crate) fn elimination_form(cx: &TacticContext, fact: &Fact) -> Result<Fact> {
    let logic = cx.logic;
    let rule = RuleInstance::new(logic, fact)?.instantiated(cx, &Bindings::default())?;
    as_cut(logic, rule, logic.unknown(name!("R"), Type::BOOL))?.into_fact(cx)
}
