//! What an evaluation may spend: a count of work, which decides its result on every machine, and
//! the clock, which is only a backstop.

use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Instant;

use crate::search::Limits;

/// The work between two looks at the clock: well under a millisecond.
const WORK_PER_LOOK: u64 = 4096;

/// Why an evaluation gave up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Stop {
    /// It needed more work, depth or memory than it may have. Another run would end the same way.
    Exhausted,
    /// See [`Interrupted`].
    Interrupted,
}

/// The deadline passed, or the run was cancelled or short of memory. Another run may get further, so
/// the result must not be cached.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Interrupted;

pub(crate) struct Budget<'a> {
    /// The work that is left.
    pub(super) left: u64,
    until_look: u64,
    deadline: Option<Instant>,
    cancelled: Option<&'a AtomicBool>,
}

impl<'a> Budget<'a> {
    /// Takes the clock from `limits`, but not the steps.
    pub(super) fn new(work: u64, limits: &Limits<'a>) -> Self {
        Self {
            left: work,
            until_look: WORK_PER_LOOK,
            deadline: limits.deadline,
            cancelled: limits.cancelled,
        }
    }

    #[inline]
    pub(super) fn spend(&mut self, work: u64) -> Result<(), Stop> {
        let left = self.left.checked_sub(work);
        self.left = left.unwrap_or(0);
        left.ok_or(Stop::Exhausted)?;
        self.until_look = self.until_look.saturating_sub(work);
        match self.until_look {
            0 => self.look(),
            _ => Ok(()),
        }
    }

    #[cold]
    fn look(&mut self) -> Result<(), Stop> {
        let is_late = self.deadline.is_some_and(|end| Instant::now() >= end);
        let is_cancelled = self.cancelled.is_some_and(|c| c.load(Ordering::Relaxed));
        if is_late || is_cancelled || crate::memory::is_stopped() {
            return Err(Stop::Interrupted);
        }
        self.until_look = WORK_PER_LOOK;
        Ok(())
    }
}
