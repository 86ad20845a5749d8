//! Replacing variables by equals, anywhere in a term and under its binders too.

use crate::logic::exact::chain;
use crate::logic::{Logic, Result, Term, Thm};

/// From `aᵢ = bᵢ`, derives `template[a/variables] = template[b/variables]`, with no redex reduced.
pub(super) fn substitute(
    logic: &Logic,
    variables: &[Term],
    template: Term,
    equations: &[Thm],
) -> Result<Thm> {
    let function = logic.lambdas(variables, template);
    let sides = equations.iter().map(|&equation| logic.sides(equation));
    let (lefts, rights): (Vec<Term>, Vec<Term>) = sides.collect::<Result<_>>()?;
    let reduce = |values| logic.unfold(logic.refl(function), values);
    let rest = [logic.cong_args(function, equations)?, reduce(&rights)?];
    chain(logic, logic.sym(reduce(&lefts)?)?, &rest)
}
