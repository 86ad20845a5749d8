//! Throwaway copies of an arena, for proofs that must run while a theory is still being read.
//!
//! Nothing made in a branch reaches its origin, so skipping such a proof changes no later result.

use std::sync::Arc;

use super::Logic;

impl Logic {
    /// A scratch arena that holds this one's types, terms and declarations, but no theorems.
    pub(crate) fn branch(&self) -> Logic {
        let mut branch = Logic::new().snapshot().open();
        branch.frozen = Arc::clone(&self.frozen);
        branch.scratch = self.scratch.clone();
        branch
    }
}
