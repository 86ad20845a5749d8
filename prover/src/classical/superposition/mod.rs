//! `metis`: ordered resolution and superposition, for first-order problems with equality.
//!
//! It finds the instances that no trigger suggests. Application is read as first-order, and an
//! abstraction as a symbol with parts. Theorems are built only for the ancestors of the empty clause.

mod clause;
mod inference;
mod ordering;
mod replay;
mod saturation;
mod unification;

use super::within;
use crate::goals::{Result, TacticContext};
use crate::logic::{Term, Thm};

/// Proves `conclusion` from the facts and the axioms, none of which may have an unknown. What follows
/// from the conclusion and the facts is preferred.
pub(crate) fn superpose(
    cx: &TacticContext,
    facts: &[Thm],
    axioms: &[Thm],
    conclusion: Term,
    steps: u64,
) -> Result<Option<Thm>> {
    let logic = cx.logic;
    within(cx, steps, |cx| {
        let mut prover = saturation::Prover::new(cx);
        prover.assume(logic.assume(logic.not(conclusion)), true)?;
        facts
            .iter()
            .try_for_each(|&fact| prover.assume(fact, true))?;
        axioms
            .iter()
            .try_for_each(|&axiom| prover.assume(axiom, false))?;
        let Some(absurd) = prover.refute()? else {
            return Ok(None);
        };
        Ok(Some(logic.by_contradiction(conclusion, absurd)?))
    })
}
