//! Applies the equations of an instance, from its `rewrites` and `defines`, to what it brings.

use crate::logic::{Lemma, Logic, Result, Term, Thm};

/// The user's equations may loop. A real statement needs a few dozen steps at most.
const MAX_STEPS: usize = 200;

/// `⊢ term = rewritten`, unless no equation can apply.
pub(crate) fn rewritten(logic: &Logic, equations: &[Lemma], term: Term) -> Result<Option<Thm>> {
    let head = |lemma: &Lemma| logic.head_constant(logic.as_equation(lemma.statement)?.0);
    let heads: Vec<_> = equations.iter().map(head).collect();
    let mut may_apply = false;
    logic.visit(term, |part| {
        may_apply |= heads.contains(&logic.head_constant(part));
        !may_apply && !heads.is_empty()
    });
    if !may_apply {
        return Ok(None);
    }
    let mut steps = 0;
    let mut step = |part| {
        for (&equation, &head) in equations.iter().zip(&heads) {
            if steps < MAX_STEPS
                && head == logic.head_constant(part)
                && let Some(instance) = logic.rewrite_conv(logic.cite(equation), part)?
            {
                steps += 1;
                return Ok(Some(instance));
            }
        }
        Ok(None)
    };
    logic.bottom_up_conv(term, &mut step).map(Some)
}
