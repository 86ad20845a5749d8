//! What elaboration hands on: claims, and proofs that have not been run.
//!
//! A job's key says when the result of an earlier run under the same limits serves for it.

use std::cell::RefCell;
use std::sync::Arc;

use super::prover::Allowance;
use super::{Prover, RehearsedGoal, StatedLemma};
use crate::context::Context;
use crate::logic::{Claim, Logic, LogicError, Name, Term, Thm};
use crate::search::{Failure, Limits};
use crate::store::WorkKey;
use crate::syntax::{Error, Span};

/// One block of the theory's certificate.
pub(crate) struct Entry {
    pub(crate) claim: Claim,
    /// What its first lemma states in the context of the job. In a locale, the claim is more general.
    pub(crate) statement: Term,
    /// The command that made the claim.
    pub(crate) span: Span,
    /// The name to report a user's theorem under. What packages derive has none.
    pub(crate) reported: Option<Name>,
    /// What the user wrote, if the claim is a statement of a `lemma` command.
    pub(crate) stated: Option<Arc<StatedLemma>>,
    pub(crate) job: Job,
}

pub(crate) type Derive = Box<dyn Fn(&Prover) -> Result<Thm, ProofError> + Send + Sync>;

/// A proof that can be run on any thread.
pub(crate) struct Job {
    pub(crate) key: WorkKey,
    /// The context of the statement, for printing too.
    pub(crate) context: Arc<Context>,
    pub(crate) span: Span,
    pub(crate) derive: Derive,
}

pub(crate) struct Proved {
    pub(crate) theorem: Thm,
    /// The search steps of all the goals in the proof.
    pub(crate) steps: u64,
}

impl Job {
    /// Runs the proof, in a scratch arena over a snapshot taken after the theory was elaborated.
    pub(crate) fn run(&self, logic: &Logic, limits: &Limits) -> Result<Proved, ProofError> {
        self.run_without(logic, limits, &[])
    }

    /// The goals of the proof, up to its first faulty line. None of them is searched.
    pub(crate) fn rehearse(&self, logic: &Logic) -> Vec<RehearsedGoal> {
        let (limits, goals) = (Limits::default(), RefCell::default());
        let mut prover = Prover::new(logic, &self.context, Allowance::new(&limits), self.span);
        prover.rehearsal = Some(&goals);
        let _ = (self.derive)(&prover);
        goals.take()
    }

    /// Runs the proof as if the script lines at these places, with their blocks, were not there.
    pub(crate) fn run_without(
        &self,
        logic: &Logic,
        limits: &Limits,
        skipped: &[Span],
    ) -> Result<Proved, ProofError> {
        let prover =
            Prover::new(logic, &self.context, Allowance::new(limits), self.span).skipping(skipped);
        let theorem = (self.derive)(&prover)?;
        Ok(Proved {
            theorem,
            steps: prover.steps(),
        })
    }
}

/// A goal that the search gave up on.
#[derive(Debug)]
pub(crate) struct Stuck {
    pub(crate) facts: Vec<Term>,
    pub(crate) goal: Term,
    pub(crate) search: Failure,
}

/// Why a proof gave no theorem.
#[derive(Debug, thiserror::Error)]
pub(crate) enum ProofError {
    /// The text of the proof is at fault: a term of a script is ill typed, for instance.
    #[error(transparent)]
    Input(#[from] Error),
    #[error("the proof is left out")]
    Sorry(Span),
    /// The search did not prove the goal of the proof or script line at `span`.
    #[error("the search found no proof")]
    Search { span: Span, failure: Box<Stuck> },
    /// A fault in the prover.
    #[error(transparent)]
    Logic(#[from] LogicError),
}
