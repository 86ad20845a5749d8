//! Rewriting without the solvers and the splitter: of facts, and of goals by given rules.

use super::Simpset;
use super::rewriter::Rewriter;
use crate::goals::{Fact, Goal, Memory, ProofTree, Result, Schematic, TacticContext};
use crate::logic::Thm;

/// The fact with its premises and its conclusion simplified.
pub(crate) fn rewrite_fact(cx: &TacticContext, simpset: &Simpset, fact: &Fact) -> Result<Fact> {
    under_classes(cx, fact, |cx| {
        rewritten(&mut Rewriter::new(cx, &simpset.anew()), fact, true)
    })
}

/// The fact, rewritten with these rules alone.
pub(crate) fn unfold_fact(cx: &TacticContext, rules: &[Fact], fact: &Fact) -> Result<Fact> {
    under_classes(cx, fact, |cx| {
        rewritten(
            &mut unfolder(cx, &Simpset::of_rules(cx, rules)?),
            fact,
            false,
        )
    })
}

/// The same, with the rules from right to left.
pub(crate) fn fold_fact(cx: &TacticContext, rules: &[Fact], fact: &Fact) -> Result<Fact> {
    unfold_fact(cx, &reversed(cx, rules)?, fact)
}

/// The goal with its premises and its conclusion rewritten by these rules alone.
pub(crate) fn unfold_goal(
    cx: &TacticContext,
    rules: &[Fact],
    tree: &mut ProofTree,
    mut goal: Goal,
) -> Result<Goal> {
    let simpset = Simpset::of_rules(cx, rules)?;
    let mut rewriter = unfolder(cx, &simpset);
    for premise in &mut goal.premises {
        *premise = rewritten(&mut rewriter, premise, false)?;
    }
    match rewriter.normalise(goal.conclusion())? {
        Some(equation) => tree.rewrite(cx.logic, goal, equation),
        None => Ok(goal),
    }
}

/// Those of the facts that conclude with equations, with their sides exchanged.
pub(crate) fn reversed(cx: &TacticContext, rules: &[Fact]) -> Result<Vec<Fact>> {
    let logic = cx.logic;
    let mut all = Vec::new();
    for rule in rules {
        let rule = rule.rulified(logic).as_rule(logic)?;
        let (premises, conclusion) = logic.strip_implies(rule.term(logic));
        if logic.as_equation(conclusion).is_some() {
            let assumed: Vec<Thm> = premises.iter().map(|&p| logic.assume(p)).collect();
            let turned = logic.sym(logic.mp_all(rule.theorem, &assumed)?)?;
            all.push(rule.derived(logic.discharge_all(&premises, turned)?, rule.shape.clone()));
        }
    }
    Ok(all)
}

/// Runs `work` where the fact's class premises hold too.
fn under_classes(
    cx: &TacticContext,
    fact: &Fact,
    work: impl FnOnce(&TacticContext) -> Result<Fact>,
) -> Result<Fact> {
    if fact.classes().is_empty() {
        return work(cx);
    }
    let own = fact.classes().iter().map(|&class| cx.logic.assume(class));
    let memory = Memory::new(
        cx.logic,
        own.chain(cx.memory.class_premises().iter().copied())
            .collect(),
    );
    work(&TacticContext::new(
        cx.logic,
        cx.context,
        &memory,
        cx.budget.limits(),
    ))
}

fn unfolder<'a>(cx: &'a TacticContext<'a>, simpset: &'a Simpset) -> Rewriter<'a> {
    let mut rewriter = Rewriter::new(cx, simpset);
    rewriter.expands_functions = true;
    rewriter
}

fn rewritten(rewriter: &mut Rewriter, fact: &Fact, is_assuming: bool) -> Result<Fact> {
    let logic = rewriter.logic;
    let (change, shape) =
        rewriter.proposition(fact.term(logic), fact.shape.layers(), is_assuming)?;
    let Some(equation) = change else {
        return Ok(fact.clone());
    };
    let schematic = Schematic {
        variables: fact.variables().to_vec(),
        types: fact.types().to_vec(),
        classes: fact.classes().to_vec(),
    };
    Ok(fact
        .derived(logic.eq_mp(equation, fact.theorem)?, shape)
        .with_schematic(logic, schematic))
}
