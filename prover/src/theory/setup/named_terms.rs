//! Premises of the form `y = f x`, which only give a term a name.
//!
//! A rule may ask for `y` as its term to match. A variable is no pattern, so `f x` takes its place.

use crate::logic::{Logic, Subst, Term};
use crate::search::{Conditions, Theorem};

/// The theorem without the first such premise, and its conditions, with the term for the name.
pub(super) fn inline(
    logic: &Logic,
    theorem: &Theorem,
    conditions: &Conditions,
) -> Option<(Theorem, Conditions)> {
    let (premises, conclusion) = logic.strip_implies(theorem.statement());
    let names = |&(name, term): &(Term, Term)| {
        logic.is_var(name) && logic.head_constant(term).is_some() && !logic.occurs(name, term)
    };
    let (place, (name, term)) = premises.iter().enumerate().find_map(|(place, &premise)| {
        let (left, right) = logic.as_equation(premise)?;
        Some((
            place,
            [(left, right), (right, left)].into_iter().find(names)?,
        ))
    })?;
    let subst = Subst::of(&[(name, term)]);
    let put = |formula| logic.instantiate(formula, &subst);
    let mut kept: Vec<Term> = premises.into_iter().map(put).collect();
    kept.remove(place);
    let statement = logic.implies_all(&kept, put(conclusion));

    let mut conditions = conditions.clone();
    let patterns = conditions.differs.iter_mut().map(|(_, pattern)| pattern);
    for pattern in patterns.chain(&mut conditions.with_terms) {
        *pattern = put(*pattern);
    }
    let inlined = theorem.derive(statement, move |logic, theorem| {
        let mut premises: Vec<_> = kept.iter().map(|&premise| logic.assume(premise)).collect();
        premises.insert(place, logic.refl(term));
        let conclusion = logic.mp_all(logic.inst(theorem, &subst), &premises)?;
        logic.discharge_all(&kept, conclusion)
    });
    Some((inlined, conditions))
}
