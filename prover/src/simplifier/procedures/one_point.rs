//! Removes a quantifier whose variable an equation fixes, wherever that stands among the conjuncts:
//! `∃x y. P x y ∧ x = f y` becomes `∃y. P (f y) y ∧ f y = f y`, and likewise for the premises of a `∀`.

use crate::logic::{Formula, Logic, Result, Term, TermKind, Thm, exact};

/// The predicate, if the term is a quantifier of this kind.
fn predicate(logic: &Logic, term: Term, is_universal: bool) -> Option<Term> {
    match logic.formula(term) {
        Formula::Forall(predicate) if is_universal => Some(predicate),
        Formula::Exists(predicate) if !is_universal => Some(predicate),
        _ => None,
    }
}

/// The formulas whose conjuncts may fix a variable.
fn guards(logic: &Logic, body: Term, is_universal: bool) -> Vec<Term> {
    match is_universal {
        true => logic.strip_implies(body).0,
        false => vec![body],
    }
}

/// The place of the guard and of its conjunct that fix the outermost variable, and whether that
/// variable is the conjunct's left side.
fn find(logic: &Logic, term: Term, is_universal: bool) -> Option<(usize, usize, bool)> {
    let (mut body, mut count) = (term, 0u32);
    while let Some(predicate) = predicate(logic, body, is_universal) {
        body = logic.body_of(predicate)?.1;
        count += 1;
    }
    let index = count.checked_sub(1)?;
    let fixes = |variable, value| {
        matches!(logic.kind(variable), TermKind::Bound(i, _) if i == index)
            && !logic.uses_bound(value, index)
    };
    for (place, guard) in guards(logic, body, is_universal).into_iter().enumerate() {
        for (part, conjunct) in logic.conjuncts(guard).into_iter().enumerate() {
            if let Some((left, right)) = logic.as_equation(conjunct)
                && (fixes(left, right) || fixes(right, left))
            {
                return Some((place, part, fixes(left, right)));
            }
        }
    }
    None
}

pub(super) fn eliminate(logic: &Logic, term: Term) -> Result<Option<Thm>> {
    let is_universal = matches!(logic.formula(term), Formula::Forall(_));
    let Some((place, part, is_left)) = find(logic, term, is_universal) else {
        return Ok(None);
    };
    let (mut variables, mut levels, mut body) = (Vec::new(), Vec::new(), term);
    while let Some((variable, inner)) =
        predicate(logic, body, is_universal).and_then(|p| logic.open(p))
    {
        variables.push(variable);
        levels.push(std::mem::replace(&mut body, inner));
    }
    let guards = &guards(logic, body, is_universal)[..=place];
    let conjunct = logic.conj_split(logic.assume(guards[place]))?[part];
    let equation = if is_left {
        conjunct
    } else {
        logic.sym(conjunct)?
    };
    let (variable, value) = logic.sides(equation)?;
    let substitution = exact::inside(logic, variable, body, equation)?;
    let (instance, others) = (logic.sides(substitution)?.1, &variables[1..]);
    let values = [&[value], others].concat();
    let (forward, backward) = if is_universal {
        let forward = logic.generalize(others, logic.spec_all(logic.assume(term), &values)?)?;
        let at_value = logic.spec_all(logic.assume(logic.conclusion(forward)), others)?;
        let assumed: Vec<Thm> = guards.iter().map(|&guard| logic.assume(guard)).collect();
        let rest = logic.mp_all(logic.eq_mp_back(substitution, at_value)?, &assumed)?;
        let backward = logic.generalize(&variables, logic.discharge_all(guards, rest)?)?;
        (forward, logic.convert(backward, term)?)
    } else {
        let result = logic.exists(others, instance);
        let mut forward = logic.exists_intro(
            result,
            others,
            logic.eq_mp(substitution, logic.assume(body))?,
        )?;
        for (&level, &variable) in levels.iter().zip(&variables).rev() {
            forward = logic.exists_elim(logic.assume(level), variable, forward)?;
        }
        let mut backward = logic.exists_intro(term, &values, logic.assume(instance))?;
        for (first, &variable) in others.iter().enumerate().rev() {
            let level = logic.exists(&others[first..], instance);
            backward = logic.exists_elim(logic.assume(level), variable, backward)?;
        }
        (forward, backward)
    };
    Ok(Some(logic.deduct_antisym(backward, forward)))
}
