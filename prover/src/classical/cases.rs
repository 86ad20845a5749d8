//! Case splits on a datatype, and the terms whose form keeps a goal from being simplified.

use super::connectives::reduce_all;
use super::substitution::substitute;
use crate::context::Variants;
use crate::goals::{Failed, Goal, ProofTree, Result, TacticContext};
use crate::logic::{Proposition, Term, name};

/// The scrutinees of the goal's case expressions, and the variables that stand where the equations of
/// a function have a constructor. Those of the conclusion come first.
pub(crate) fn blocking_terms(cx: &TacticContext, goal: &Goal) -> Vec<Term> {
    let (logic, datatypes) = (cx.logic, &cx.context.datatypes);
    let is_value = |term| Variants::of_value(logic, datatypes, term).is_some();
    let (mut found, formulas) = (Vec::new(), Vec::from_iter(goal.formulas(logic)));
    for &formula in formulas.iter().rev() {
        logic.visit(formula, |part| {
            let (Some(constant), Some((function, last))) =
                (logic.head_constant(part), logic.as_app(part))
            else {
                return true;
            };
            let place = logic.strip_app(function).1.len();
            let has_pattern = |equation: &crate::logic::Lemma| {
                let sides = logic.as_equation(logic.strip_implies(equation.statement).1);
                sides.is_some_and(|(left, _)| {
                    logic
                        .strip_app(left)
                        .1
                        .get(place)
                        .is_some_and(|&p| is_value(p))
                })
            };
            let is_blocking = || match logic.is_var(last) {
                true if (cx.context.equations.get(logic, constant))
                    .is_some_and(|all| all.iter().any(has_pattern)) =>
                {
                    true
                }
                _ => Variants::of_case(logic, datatypes, part).is_some() && !is_value(last),
            };
            if logic.is_closed(last)
                && !logic.has_unknowns(last)
                && !found.contains(&last)
                && is_blocking()
            {
                found.push(last);
            }
            true
        });
    }
    found
}

/// A goal for each constructor that the term may have. A variable is replaced.
pub(crate) fn split_cases(
    cx: &TacticContext,
    tree: &mut ProofTree,
    goal: &Goal,
    term: Term,
) -> Result<Vec<Goal>> {
    let logic = cx.logic;
    let variants =
        Variants::of(logic, &cx.context.datatypes, logic.type_of(term)).ok_or(Failed::NoResult)?;
    let (mut subgoals, mut cases) = (Vec::new(), Vec::new());
    for index in 0..variants.constructors.len() {
        let names = [name!("a"), name!("b")].into_iter().cycle();
        let named = names.zip(variants.field_types(logic, index));
        let parameters: Vec<_> = named
            .map(|(name, ty)| (name, logic.fresh(name, ty)))
            .collect();
        let fields: Vec<Term> = parameters.iter().map(|&(_, field)| field).collect();
        let condition = variants.condition(logic, term, index, &fields);
        let premises = [Proposition::atomic(condition)];
        subgoals.push(Proposition::atomic(goal.conclusion()).under(logic, &parameters, &premises));
        cases.push((fields, condition));
    }
    let goals = reduce_all(logic, tree, goal, &subgoals, |generals| {
        let mut branches = Vec::new();
        for ((fields, condition), &general) in cases.into_iter().zip(generals) {
            let instance = logic.normalized(logic.spec_all(general, &fields)?)?;
            branches.push((fields, logic.mp(instance, logic.assume(condition))?));
        }
        variants.exhaust(logic, term, &branches)
    })?;
    let replaced = |mut goal: Goal| match goal.premises.pop_if(|_| logic.is_var(term)) {
        Some(equation) => substitute(logic, tree, goal, equation.theorem),
        None => Ok(goal),
    };
    goals.into_iter().map(replaced).collect()
}
