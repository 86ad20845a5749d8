//! The work and the memory that a kernel may still use.
//!
//! Both are counted, not measured, so a verdict is the same on every machine.

use super::RuleError::{MemoryLimit, WorkLimit};
use super::{Result, require};
use crate::limits::{BASE_MEMORY, BASE_WORK, MEMORY_PER_BYTE, SCRATCH_ENTRY_BYTES, WORK_PER_BYTE};

pub(crate) struct Budget {
    work_left: u64,
    bytes_held: u64,
    bytes_allowed: u64,
}

impl Budget {
    /// The budget for an input of `size` bytes.
    pub(super) fn for_input(size: usize) -> Budget {
        Budget {
            work_left: BASE_WORK + WORK_PER_BYTE * size as u64,
            bytes_held: 0,
            bytes_allowed: BASE_MEMORY + MEMORY_PER_BYTE * size as u64,
        }
    }

    /// Spends so many units of work.
    pub(crate) fn spend(&mut self, units: usize) -> Result<()> {
        self.work_left = self.work_left.checked_sub(units as u64).ok_or(WorkLimit)?;
        Ok(())
    }

    /// Counts memory that is held for as long as the kernel lives.
    pub(super) fn hold(&mut self, bytes: usize) -> Result<()> {
        self.bytes_held += bytes as u64;
        require(self.bytes_held <= self.bytes_allowed, MemoryLimit)
    }

    /// Checks that a traversal's temporary table of so many entries fits beside what is held.
    pub(super) fn require_scratch_room(&self, entries: usize) -> Result<()> {
        let needed = self.bytes_held + (entries * SCRATCH_ENTRY_BYTES) as u64;
        require(needed <= self.bytes_allowed, MemoryLimit)
    }

    pub(crate) fn bytes_held(&self) -> u64 {
        self.bytes_held
    }

    /// Sets the limit on memory to that for an input of `size` bytes.
    pub(crate) fn allow_memory_for(&mut self, size: usize) {
        self.bytes_allowed = Budget::for_input(size).bytes_allowed;
    }

    /// Takes over the work that `earlier` has left, in place of its own.
    pub(crate) fn inherit_work(&mut self, earlier: &Budget) {
        self.work_left = earlier.work_left;
    }
}
