//! `also` and `finally`: joins the calculation so far with the newest fact.

use crate::goals::{self, Fact, TacticContext, compose, could_unify};
use crate::logic::{Logic, Term, Thm};

/// The calculation after `new`, by the first of the rules that adds something.
pub(super) fn extend(
    cx: &TacticContext,
    rules: impl FnOnce() -> Vec<Fact>,
    calculation: &[Fact],
    new: &[Fact],
) -> goals::Result<Option<Fact>> {
    let logic = cx.logic;
    let plain = match (calculation, new) {
        ([old], [new])
            if [old, new]
                .iter()
                .all(|fact| fact.shape.is_atomic() && fact.schematic.is_none()) =>
        {
            Some((old.theorem, new.theorem))
        }
        _ => None,
    };
    if let Some(theorem) = plain
        .map(|(old, new)| by_equation(logic, old, new))
        .transpose()?
        .flatten()
    {
        return Ok(Some(Fact::atomic(theorem)));
    }
    let facts: Vec<Option<Fact>> = calculation.iter().chain(new).cloned().map(Some).collect();
    let is_new = |result: &Fact| {
        let conclusion = result.parts(logic).1;
        calculation
            .iter()
            .chain(new)
            .all(|fact| fact.term(logic) != conclusion)
    };
    for rule in rules() {
        let rule = rule.as_rule(logic)?;
        let fits = |(premise, fact): (&crate::logic::Proposition, &Fact)| {
            !fact.shape.is_atomic()
                || fact.schematic.is_some()
                || could_unify(logic, premise.term, fact.term(logic), rule.variables())
        };
        if rule
            .parts(logic)
            .0
            .iter()
            .zip(calculation.iter().chain(new))
            .all(fits)
            && let Some(result) = compose(cx, &rule, &facts)?.into_iter().find(is_new)
        {
            return Ok(Some(result));
        }
    }
    Ok(plain
        .map(|(old, new)| by_substitution(logic, old, new))
        .transpose()?
        .flatten()
        .map(Fact::atomic))
}

/// From `R a b` and `b = c`, or from `a = b` and `R b c`, derives `R a c`.
fn by_equation(logic: &Logic, old: Thm, new: Thm) -> goals::Result<Option<Thm>> {
    let [first, second] = [old, new].map(|theorem| logic.conclusion(theorem));
    if let (Some((relation, last)), Some((left, _))) =
        (logic.as_app(first), logic.as_equation(second))
        && last == left
    {
        return Ok(Some(logic.eq_mp(logic.cong_arg(relation, new)?, old)?));
    }
    if let (Some((_, right)), Some((partial, last))) =
        (logic.as_equation(first), logic.as_app(second))
        && let Some((relation, middle)) = logic.as_app(partial)
        && middle == right
    {
        let equation = logic.cong_fun(logic.cong_arg(relation, old)?, last)?;
        return Ok(Some(logic.eq_mp_back(equation, new)?));
    }
    Ok(None)
}

/// Uses either fact as an equation inside the other.
fn by_substitution(logic: &Logic, old: Thm, new: Thm) -> goals::Result<Option<Thm>> {
    let is_equation = |theorem| logic.as_equation(logic.conclusion(theorem)).is_some();
    let forward = is_equation(new).then_some((new, old));
    let backward = if is_equation(old) {
        Some((logic.sym(old)?, new))
    } else {
        None
    };
    for (equation, theorem) in forward.into_iter().chain(backward) {
        let (left, formula): (Term, Term) = (logic.sides(equation)?.0, logic.conclusion(theorem));
        if logic.occurs(left, formula) {
            let replaced =
                logic.normalized(logic.cong_arg(logic.lambda(left, formula), equation)?)?;
            return Ok(Some(logic.eq_mp(replaced, theorem)?));
        }
    }
    Ok(None)
}
