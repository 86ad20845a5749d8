//! Induction, case analysis and unfolding in scripts.

use super::Goal;
use crate::logic::{Lemma, Logic, Name, Thm};
use crate::syntax::Error;
use crate::syntax::ast::{InductionKind, Step};
use crate::theory::ProofError;

/// The registered induction rules.
#[derive(Clone, Default)]
pub(crate) struct InductionRules {}

impl InductionRules {
    pub(crate) fn merge(&mut self, _other: &Self) {}

    /// `add_var_induct_rule` and its relatives. `function` is given for `add_fun_induct_rule`.
    pub(crate) fn add(
        &mut self,
        _logic: &Logic,
        _kind: InductionKind,
        _function: Option<Name>,
        _rule: Lemma,
    ) -> Result<(), String> {
        Ok(())
    }
}

/// Proves the goal by an `Induct`, `Unfold` or `ApplyInductHyp` step and the steps after it.
pub(super) fn run(_goal: Goal, step: &Step, _rest: &[Step]) -> Result<Thm, ProofError> {
    Err(Error::new(step.span, "this command is not supported").into())
}
