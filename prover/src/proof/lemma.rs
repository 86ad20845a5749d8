//! A lemma as the user stated it, kept beside its claims so that its proof can be varied and run again.
//!
//! It holds terms and syntax but no theorem, so any thread can use it.

use std::sync::Arc;

use super::isar::{Header, PlanError};
use super::script::Opening;
use super::{ProofError, Prover};
use crate::logic::{Logic, Name, Term, Thm};
use crate::syntax::ast::{Hints, Proof, ProofKind};
use crate::syntax::{Error, warning};

pub(crate) struct StatedLemma {
    /// The one proof is run for each.
    pub(crate) statements: Vec<Term>,
    /// All the statements of the command, which may have several named theorems.
    pub(crate) together: Vec<Term>,
    /// For each statement, the user's names for its outer bound variables.
    pub(crate) binders: Vec<Vec<Name>>,
    /// The variables that `fixes` declares.
    pub(crate) fixes: Vec<Term>,
    /// Whether it is written as a rule, with `⟹` or `assumes`, and not as one formula.
    pub(crate) is_rule: bool,
    pub(crate) header: Arc<Header>,
    /// The place of the first statement among the header's goals.
    pub(crate) first: usize,
    pub(crate) proof: Proof,
    /// Set if a statement mentions a constant whose definition was refused: says which, and where.
    pub(crate) refusal: Option<Error>,
}

impl StatedLemma {
    /// Proves the statement at `index` by its own proof: as a plan if it is one, and else, or if that
    /// fails, by the search.
    pub(crate) fn prove_as_written(
        &self,
        prover: &Prover,
        index: usize,
    ) -> Result<Thm, ProofError> {
        let by_search = || self.prove(prover, index, &self.proof);
        let ProofKind::Foreign(Hints {
            plan: Some(plan), ..
        }) = &self.proof.kind
        else {
            return by_search();
        };
        if !prover.runs_plans() {
            return by_search();
        }
        let plan = match plan {
            Ok(plan) => plan,
            Err(error) => return by_search().map_err(|_| error.clone().into()),
        };
        let statement = self.statements[index];
        let error =
            match self
                .header
                .prove(prover, statement, &self.fixes, self.first + index, plan)
            {
                Ok(theorem) => return Ok(theorem),
                Err(error) => error,
            };
        match (by_search(), error) {
            (Ok(theorem), error) => {
                if let Some(span) = error.step().filter(|_| plan.is_structured()) {
                    warning::warn(
                        span,
                        "this step does not go through, so the search proved the lemma without it",
                    );
                }
                Ok(theorem)
            }
            (Err(ProofError::Search { span, mut failure }), PlanError::Unproved(left))
                if plan.is_terminal() =>
            {
                failure.search.notes.extend(left.as_notes(prover));
                Err(ProofError::Search { span, failure })
            }
            (Err(_), error) => Err(error.into_error(prover)),
        }
    }

    /// Proves the statement at `index` by the search and `proof`, which need not be the lemma's own.
    pub(crate) fn prove(
        &self,
        prover: &Prover,
        index: usize,
        proof: &Proof,
    ) -> Result<Thm, ProofError> {
        let opening = Opening {
            facts: &[],
            fixes: &self.fixes,
            binders: &self.binders[index],
        };
        let (statement, mut companions) = (self.statements[index], self.together.clone());
        companions.retain(|&other| other != statement);
        opening.prove_among(prover, statement, &companions, proof)
    }

    /// The free variables that `fixes` does not declare. Any of them may have been meant as a constant.
    pub(crate) fn undeclared_variables(&self, logic: &Logic) -> Vec<Term> {
        let mut variables = Vec::new();
        for &statement in &self.statements {
            logic.collect_free_vars(statement, &mut variables);
        }
        variables.retain(|variable| !self.fixes.contains(variable));
        variables
    }
}
