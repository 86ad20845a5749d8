//! The limits of the orders step. Passing one loses conclusions, never soundness.

/// Enough for a chain of over a thousand terms. Beyond it, only strict cycles are sure to be found.
pub(super) const STORED_PATHS: usize = 1 << 20;

/// This many updated paths or scanned relations count as one of the search's small operations.
pub(super) const SCANS_PER_EFFORT: u64 = 8;
