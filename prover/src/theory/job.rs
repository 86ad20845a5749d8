//! What elaboration hands on: claims, and proofs that have not been run.
//!
//! Jobs with equal keys give the same proof under the same limits, so a result may be cached by key.

use std::cell::RefCell;
use std::sync::Arc;

use super::prover::Allowance;
use super::{Context, Prover, Sighting};
use crate::logic::{Claim, Logic, LogicError, Name, Term, Thm};
use crate::search::{Failure, Limits};
use crate::syntax::{Error, Span};

/// A hash of the text that something depends on. Places in the file are no part of it.
#[derive(
    Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug, serde::Serialize, serde::Deserialize,
)]
pub(crate) struct Key([u8; 32]);

impl Key {
    pub(crate) fn of(bytes: impl AsRef<[u8]>) -> Self {
        Self(blake3::hash(bytes.as_ref()).into())
    }

    /// The key of this followed by `bytes`.
    pub(crate) fn then(self, bytes: impl AsRef<[u8]>) -> Self {
        Self(blake3::keyed_hash(&self.0, bytes.as_ref()).into())
    }

    pub(crate) fn bytes(&self) -> &[u8; 32] {
        &self.0
    }
}

/// One block of the theory's certificate.
pub(crate) struct Entry {
    pub(crate) claim: Claim,
    /// The command that made the claim.
    pub(crate) span: Span,
    /// The name to report a user's theorem under. What packages derive has none.
    pub(crate) reported: Option<Name>,
    pub(crate) job: Job,
}

pub(super) type Derive = Box<dyn Fn(&Prover) -> Result<Thm, ProofError> + Send + Sync>;

/// A proof that can be run on any thread.
pub(crate) struct Job {
    pub(crate) key: Key,
    /// The context of the statement, for printing too.
    pub(crate) context: Arc<Context>,
    pub(super) span: Span,
    pub(super) derive: Derive,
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
    pub(crate) fn rehearse(&self, logic: &Logic) -> Vec<Sighting> {
        let (limits, sightings) = (Limits::default(), RefCell::default());
        let mut prover = Prover::new(logic, &self.context, Allowance::new(&limits), self.span);
        prover.rehearsal = Some(&sightings);
        let _ = (self.derive)(&prover);
        sightings.take()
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
