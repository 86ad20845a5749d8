//! The attribute `fundef_cong`: calls under a constant get the rule's conditions as their context.

use crate::context::Context;
use crate::logic::{Formula, Lemma, Logic, Name, Term};

pub(super) fn add(logic: &Logic, context: &mut Context, rule: Lemma) -> Result<(), String> {
    let constant = congruence_constant(logic, rule).ok_or(
        "a congruence rule has the form `x = y ⟹ (⋀z. P y z ⟹ f z = g z) ⟹ c x f = c y g`",
    )?;
    context.congruences.change(constant, rule);
    Ok(())
}

/// Checks that the lemma has the form `(∀zs. conditions ⟶ l = r) ⟶ … ⟶ c ls = c rs`, where only
/// the variables of `rs` occur in the conditions and in each `r`. Gives `c`.
fn congruence_constant(logic: &Logic, lemma: Lemma) -> Option<Name> {
    let (premises, conclusion) = logic.strip_implies(lemma.statement);
    let (left, right) = logic.as_equation(conclusion)?;
    let ((head, lefts), (other, rights)) = (logic.strip_app(left), logic.strip_app(right));
    let mut variables = logic.free_vars(conclusion);
    let count = variables.len();
    let plain = lefts.iter().chain(&rights).all(|&a| logic.is_var(a));
    (head == other && plain && count == 2 * rights.len()).then_some(())?;
    for premise in premises {
        let (mut bound, mut body) = (Vec::new(), premise);
        while let Formula::Forall(predicate) = logic.formula(body) {
            let variable;
            (variable, body) = logic.open(predicate)?;
            bound.push(variable);
        }
        let (conditions, equation) = logic.strip_implies(body);
        let (_, r) = logic.as_equation(equation)?;
        let allowed = |v: &Term| rights.contains(v) || bound.contains(v);
        let mut parts = conditions.iter().chain([&r]);
        (parts.all(|&part| logic.free_vars(part).iter().all(allowed))).then_some(())?;
        logic.collect_free_vars(premise, &mut variables);
    }
    logic
        .head_constant(head)
        .filter(|_| variables.len() == count)
}
