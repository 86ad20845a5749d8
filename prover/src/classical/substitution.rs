//! Removes variables from a goal: by a premise that says what one is, or by splitting a pair.
//!
//! A parameter goes with its equation. The equation of a fixed variable stays, as the context may
//! know more of that.

use super::split_cases;
use crate::goals::{Fact, Goal, ProofTree, Result, TacticContext};
use crate::logic::{self, Logic, Term, Thm, TypeName, exact};

/// From `x = t`, derives that a term equals the normal form of its instance.
pub(super) fn replacing(logic: &Logic, equation: Thm, term: Term) -> logic::Result<Thm> {
    let (variable, _) = logic.sides(equation)?;
    if !logic.occurs(variable, term) {
        return Ok(logic.refl(term));
    }
    let replaced = exact::inside(logic, variable, term, equation)?;
    logic.trans(replaced, logic.normalize_conv(logic.sides(replaced)?.1)?)
}

/// Uses the first premise that defines a variable, or drops one that is `t = t`.
pub(crate) fn substitute_premise(
    logic: &Logic,
    tree: &mut ProofTree,
    goal: &Goal,
) -> Result<Option<Goal>> {
    for (index, premise) in goal.premises.iter().enumerate() {
        let Some((left, right)) = logic.as_equation(premise.term(logic)) else {
            continue;
        };
        let is_parameter = |side| goal.parameters.iter().any(|&(_, p)| p == side);
        let is_fixed = |side| logic.is_var(side) && logic.as_unknown(side).is_none();
        let (variable, value) = match () {
            () if is_parameter(left) || left == right => (left, right),
            () if is_parameter(right) => (right, left),
            () if is_fixed(left) => (left, right),
            () if is_fixed(right) => (right, left),
            () => continue,
        };
        let is_elsewhere = || {
            let mut formulas = goal.formulas(logic).enumerate();
            formulas.any(|(other, formula)| other != index && logic.occurs(variable, formula))
        };
        let stays = left != right && !is_parameter(variable);
        if (left != right && logic.occurs(variable, value))
            || (stays && (logic.has_unknowns(value) || !is_elsewhere()))
        {
            continue;
        }
        let mut goal = goal.clone();
        let stated = goal.premises.remove(index).theorem;
        if left != right {
            let equation = if variable == left {
                stated
            } else {
                logic.sym(stated)?
            };
            goal = substitute(logic, tree, goal, equation)?;
            goal.premises.extend(stays.then(|| Fact::atomic(equation)));
        }
        return Ok(Some(goal));
    }
    Ok(None)
}

/// Replaces the variable on the left of an equation everywhere.
pub(super) fn substitute(
    logic: &Logic,
    tree: &mut ProofTree,
    mut goal: Goal,
    equation: Thm,
) -> Result<Goal> {
    let (variable, _) = logic.sides(equation)?;
    goal.parameters
        .retain(|&(_, parameter)| parameter != variable);
    for premise in &mut goal.premises {
        if logic.occurs(variable, premise.term(logic)) {
            let replaced = replacing(logic, equation, premise.term(logic))?;
            *premise = Fact::new(
                logic.eq_mp(replaced, premise.theorem)?,
                premise.shape.clone(),
            );
        }
    }
    let replaced = replacing(logic, equation, goal.conclusion())?;
    tree.rewrite(logic, goal, replaced)
}

/// Replaces the first parameter that is a pair by two.
pub(super) fn split_parameter(
    cx: &TacticContext,
    tree: &mut ProofTree,
    goal: &Goal,
) -> Result<Option<Goal>> {
    let logic = cx.logic;
    let is_pair = |&(_, parameter): &(_, Term)| {
        logic.type_operator(logic.type_of(parameter)) == Some(TypeName::Prod.name())
            && goal
                .formulas(logic)
                .any(|formula| logic.occurs(parameter, formula))
    };
    let Some(place) = goal.parameters.iter().position(is_pair) else {
        return Ok(None);
    };
    let mut goal = goal.clone();
    let (_, pair) = goal.parameters.remove(place);
    let mut goal = split_cases(cx, tree, &goal, pair)?.remove(0);
    goal.parameters[place..].rotate_right(2);
    Ok(Some(goal))
}
