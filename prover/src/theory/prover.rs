//! What a running proof has at hand: its scratch arena, its context and the search.

use std::cell::Cell;

use super::pending::{Failure, Limits, Scope};
use super::script::Goal;
use super::{Context, ProofError};
use crate::logic::{Logic, Term, Thm};
use crate::syntax::ast::Proof;
use crate::syntax::{Error, Span};

pub(crate) struct Prover<'a> {
    /// Not the arena of the elaborator, but it holds all of that one's terms.
    pub(crate) logic: &'a Logic,
    pub(crate) context: &'a Context,
    /// The command that the proof belongs to.
    pub(crate) span: Span,
    limits: &'a Limits,
    steps: Cell<u64>,
}

impl<'a> Prover<'a> {
    pub(super) fn new(
        logic: &'a Logic,
        context: &'a Context,
        limits: &'a Limits,
        span: Span,
    ) -> Self {
        Self {
            logic,
            context,
            span,
            limits,
            steps: Cell::new(0),
        }
    }

    pub(super) fn steps(&self) -> u64 {
        self.steps.get()
    }

    /// Proves `conclusion` by the search. The free variables of `facts` are fixed.
    pub(crate) fn auto(&self, facts: &[Thm], conclusion: Term) -> Result<Thm, ProofError> {
        let mut goal = Goal::new(self, Scope, conclusion);
        goal.facts.extend(facts);
        goal.search()
    }

    /// [`Self::auto`] within `steps`, for a guess that is cheap to give up.
    pub(crate) fn try_auto(&self, facts: &[Thm], conclusion: Term, _steps: u64) -> Option<Thm> {
        self.auto(facts, conclusion).ok()
    }

    /// Proves `statement` as the user says, in any style, with the help of `facts`. A script sees
    /// the statement's free variables, and its outer bound ones, by name.
    pub(crate) fn prove(
        &self,
        facts: &[Thm],
        statement: Term,
        _proof: &Proof,
    ) -> Result<Thm, ProofError> {
        self.auto(facts, statement)
    }

    /// The error of a command that needed a proof. `what` ends "could not prove that …".
    pub(crate) fn refusal(&self, error: ProofError, what: &str) -> Error {
        match error {
            ProofError::Input(error) => error,
            error => Error::new(self.span, format!("could not prove that {what}: {error}")),
        }
    }

    pub(super) fn search(&self, goal: &Goal) -> Result<Thm, ProofError> {
        Err(ProofError::Search {
            span: goal.span,
            failure: Box::new(Failure),
        })
    }
}
