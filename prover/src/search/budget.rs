//! What a search may spend, and what it has spent.
//!
//! All work is counted as effort, which is the same on every machine. Any loop that may run long asks
//! [`Budget::check`], so both the steps and the clock stop it. Once a check has failed, all later ones do.

use std::cell::Cell;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Instant;

use super::{Account, Cause, Trace, scores};

/// When a search gives up, and who listens to it.
pub(crate) struct Limits<'a> {
    /// The budget that decides the result, the same on every machine.
    pub(crate) steps: u64,
    /// Only a backstop.
    pub(crate) deadline: Option<Instant>,
    /// Stops the search as the deadline does, once it is set.
    pub(crate) cancelled: Option<&'a AtomicBool>,
    pub(crate) trace: Option<&'a dyn Fn(&Trace)>,
    /// Is told how each goal was proved.
    pub(crate) account: Option<&'a dyn Fn(&Account)>,
}

impl Default for Limits<'_> {
    fn default() -> Self {
        Self {
            steps: scores::DEFAULT_STEPS,
            deadline: None,
            cancelled: None,
            trace: None,
            account: None,
        }
    }
}

/// The effort that a search has spent against its limits.
pub(crate) struct Budget<'a> {
    limits: &'a Limits<'a>,
    effort: Cell<u64>,
    /// Below this effort, neither the steps nor the clock need a look.
    next_check: Cell<u64>,
}

impl<'a> Budget<'a> {
    pub(crate) fn new(limits: &'a Limits<'a>) -> Self {
        Self {
            limits,
            effort: Cell::new(0),
            next_check: Cell::new(0),
        }
    }

    pub(crate) fn limits(&self) -> &'a Limits<'a> {
        self.limits
    }

    /// Counts this many small operations.
    #[inline]
    pub(crate) fn spend(&self, effort: u64) {
        self.effort.set(self.effort.get().saturating_add(effort));
    }

    /// Counts a whole step: an item that adds something, a derived fact or a contradiction.
    pub(crate) fn spend_step(&self) {
        self.spend(scores::EFFORT_PER_STEP);
    }

    pub(crate) fn steps(&self) -> u64 {
        self.effort.get() / scores::EFFORT_PER_STEP
    }

    /// Fails if the steps or the time have run out.
    #[inline]
    pub(crate) fn check(&self) -> Result<(), Cause> {
        if self.effort.get() < self.next_check.get() {
            return Ok(());
        }
        self.check_in_full()
    }

    #[cold]
    fn check_in_full(&self) -> Result<(), Cause> {
        if self.steps() > self.limits.steps {
            return Err(Cause::Steps);
        }
        self.check_clock()?;
        let end = (self.limits.steps.saturating_add(1)).saturating_mul(scores::EFFORT_PER_STEP);
        let next_look = self.effort.get() + scores::EFFORT_PER_CLOCK_CHECK;
        self.next_check.set(next_look.min(end));
        Ok(())
    }

    /// Fails if the deadline has passed, or the search is cancelled or short of memory.
    pub(crate) fn check_clock(&self) -> Result<(), Cause> {
        let cancelled = (self.limits.cancelled).is_some_and(|flag| flag.load(Ordering::Relaxed));
        let late = (self.limits.deadline).is_some_and(|deadline| Instant::now() >= deadline);
        if cancelled || late || crate::memory::is_stopped() {
            return Err(Cause::Time);
        }
        Ok(())
    }

    #[inline]
    pub(crate) fn is_exhausted(&self) -> bool {
        self.check().is_err()
    }
}
