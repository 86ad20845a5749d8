//! The attribute `fundef_cong`: calls under a constant get the rule's conditions as their context.
//!
//! Only a lemma in the form of a congruence rule is registered.

use crate::context::Context;
use crate::logic::{Formula, Lemma, Logic, Name, Subst, Term};
use crate::signature::is_class_premise;

pub(super) fn add(logic: &Logic, context: &mut Context, lemma: Lemma) -> Result<(), String> {
    let (premises, _) = logic.strip_implies(lemma.statement);
    if premises.iter().any(|&p| is_class_premise(logic, p)) {
        return Err("a congruence rule cannot assume the laws of a class".into());
    }
    let constant = congruence_constant(logic, lemma).ok_or(
        "a congruence rule has the form `x = y ⟹ (⋀z. P y z ⟹ f z = g z) ⟹ c x f = c y g`",
    )?;
    context.congruences.change(constant, lemma);
    Ok(())
}

/// The `c` of a lemma `premises ⟶ c ls = c rs`. The two sides must differ only in their variables,
/// and each premise must be `∀zs. conditions ⟶ l = r`, with no other variable.
fn congruence_constant(logic: &Logic, lemma: Lemma) -> Option<Name> {
    let statement = logic.normalize(lemma.statement);
    let (premises, conclusion) = logic.strip_implies(statement);
    let (left, right) = logic.as_equation(conclusion)?;
    let constant = logic.head_constant(left)?;
    let generalises = |a, b| logic.match_term(a, b, &mut Subst::default());
    let is_closed = logic.free_vars(statement).len() == logic.free_vars(conclusion).len();
    (is_closed && generalises(left, right) && generalises(right, left)).then_some(())?;
    for premise in premises {
        // With `c` at the head of a side, the rule would apply to its own premise for ever.
        let is_smaller = |side| logic.head_constant(side) != Some(constant);
        let (l, r) = final_equation(logic, premise)?;
        (is_smaller(l) && is_smaller(r)).then_some(())?;
    }
    Some(constant)
}

fn final_equation(logic: &Logic, formula: Term) -> Option<(Term, Term)> {
    match logic.formula(formula) {
        Formula::Forall(predicate) => final_equation(logic, logic.open(predicate)?.1),
        Formula::Implies(_, conclusion) => final_equation(logic, conclusion),
        _ => logic.as_equation(formula),
    }
}
