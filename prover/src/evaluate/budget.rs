//! What an evaluation may spend: a count of work, which decides its result on every machine, and
//! the clock, which is only a backstop.

use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Instant;

use crate::search::Limits;

/// The work between two readings of the clock: well under a millisecond.
const WORK_PER_CHECK: u64 = 4096;

/// Why an evaluation gave up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Stop {
    /// Another run would end the same way.
    Exhausted(Resource),
    /// See [`Interrupted`].
    Interrupted,
}

/// What an evaluation has only so much of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Resource {
    Work,
    /// Nested calls, which take up the stack, or the nesting of a value.
    Depth,
}

/// The deadline passed, or the run was cancelled or short of memory. Another run may get further, so
/// the result must not be cached.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Interrupted;

pub(crate) struct Budget<'a> {
    /// The work that is left.
    pub(super) left: u64,
    until_check: u64,
    deadline: Option<Instant>,
    cancelled: Option<&'a AtomicBool>,
}

impl<'a> Budget<'a> {
    /// Takes the clock from `limits`, but not the steps.
    pub(super) fn new(work: u64, limits: &Limits<'a>) -> Self {
        Self {
            left: work,
            until_check: WORK_PER_CHECK,
            deadline: limits.deadline,
            cancelled: limits.cancelled,
        }
    }

    #[inline]
    pub(super) fn spend(&mut self, work: u64) -> Result<(), Stop> {
        let left = self.left.checked_sub(work);
        self.left = left.unwrap_or(0);
        left.ok_or(Stop::Exhausted(Resource::Work))?;
        self.until_check = self.until_check.saturating_sub(work);
        match self.until_check {
            0 => self.check_clock(),
            _ => Ok(()),
        }
    }

    #[cold]
    pub(super) fn check_clock(&mut self) -> Result<(), Stop> {
        let is_late = self.deadline.is_some_and(|end| Instant::now() >= end);
        let is_cancelled = self.cancelled.is_some_and(|c| c.load(Ordering::Relaxed));
        if is_late || is_cancelled || crate::memory::is_stopped() {
            return Err(Stop::Interrupted);
        }
        self.until_check = WORK_PER_CHECK;
        Ok(())
    }
}
