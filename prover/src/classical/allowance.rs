//! Gives an attempt a part of the budget, so that its failure leaves steps for the next.

use super::Reasoner;
use crate::context::Context;
use crate::goals::{Failed, Result, TacticContext};
use crate::search::Limits;

/// Runs `attempt` for at most `steps`, and charges what it took. To run out of them is to find nothing.
pub(crate) fn within<T>(
    cx: &TacticContext,
    steps: u64,
    attempt: impl FnOnce(&TacticContext) -> Result<Option<T>>,
) -> Result<Option<T>> {
    within_theory(cx, cx.context, steps, attempt)
}

/// [`within`], in a context with further rules for the search.
pub(crate) fn within_theory<T>(
    cx: &TacticContext,
    context: &Context,
    steps: u64,
    attempt: impl FnOnce(&TacticContext) -> Result<Option<T>>,
) -> Result<Option<T>> {
    cx.budget.check()?;
    let outer = cx.budget.limits();
    let limits = Limits {
        steps: steps.min(outer.steps.saturating_sub(cx.budget.steps())),
        ..*outer
    };
    let inner = TacticContext::new(cx.logic, context, cx.memory, &limits);
    let result = attempt(&inner);
    (0..inner.steps().min(limits.steps)).for_each(|_| cx.budget.spend_step());
    match result {
        Err(Failed::OutOfBudget | Failed::NoResult) => Ok(None),
        result => result,
    }
}

impl Reasoner<'_> {
    /// [`within`], with the same rules.
    pub(crate) fn within<T>(
        &self,
        steps: u64,
        attempt: impl FnOnce(Reasoner) -> Result<Option<T>>,
    ) -> Result<Option<T>> {
        within(self.cx, steps, |cx| attempt(Reasoner { cx, ..*self }))
    }
}
