//! The one budget that all the guesses of a search for measures share.
//!
//! Steps decide the outcome, and are the same on every machine. The clock is only a backstop.

use std::cell::Cell;
use std::sync::atomic::Ordering;
use std::time::Instant;

use crate::proof::Prover;
use crate::search::Limits;

/// The search may take the steps of this many goals: it tries each measure at each call, and most
/// tries fail.
const GOALS: u64 = 5;

/// Comparing two terms by their syntax costs far less than a step of the search.
const COMPARISONS_PER_STEP: u64 = 16;

#[derive(Clone, Copy, Debug, thiserror::Error)]
pub(super) enum Exhausted {
    #[error("ran out of steps")]
    Steps,
    #[error("ran out of time")]
    Time,
}

pub(super) struct Budget<'a> {
    prover: &'a Prover<'a>,
    limits: Limits<'a>,
    /// The steps that the prover had taken at the start.
    start: u64,
    comparisons: Cell<u64>,
}

impl<'a> Budget<'a> {
    pub(super) fn start(prover: &'a Prover<'a>) -> Self {
        Self {
            prover,
            limits: prover.limits(),
            start: prover.steps(),
            comparisons: Cell::new(0),
        }
    }

    /// Charges for one comparison, and fails once the budget is used up.
    pub(super) fn charge(&self) -> Result<(), Exhausted> {
        self.comparisons.set(self.comparisons.get() + 1);
        let spent =
            self.prover.steps() - self.start + self.comparisons.get() / COMPARISONS_PER_STEP;
        if spent > self.limits.steps.saturating_mul(GOALS) {
            return Err(Exhausted::Steps);
        }
        let is_late = self
            .limits
            .deadline
            .is_some_and(|end| Instant::now() >= end);
        let is_cancelled = self
            .limits
            .cancelled
            .is_some_and(|flag| flag.load(Ordering::Relaxed));
        match is_late || is_cancelled {
            true => Err(Exhausted::Time),
            false => Ok(()),
        }
    }
}
