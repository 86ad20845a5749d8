//! The theorems that a step can cite by name.
//!
//! Each was declared by a block that this kernel replayed, or was recalled from the scope.

use crate::kernel::{Kernel, Name, Theorem};
use crate::reader::recall;
use crate::rejection::Result;
use crate::theory::{Scope, Space};
use foldhash::HashMap;

/// Under the name of a constant is the theorem that defines it.
#[derive(Default)]
pub(super) struct Known {
    theorems: HashMap<(Space, Name), Theorem>,
}

impl Known {
    pub(super) fn record(&mut self, space: Space, name: Name, theorem: Theorem) {
        self.theorems.insert((space, name), theorem);
    }

    /// The theorem of that name. If it is not known yet, it must be in the scope.
    pub(super) fn cite(
        &mut self,
        kernel: &mut Kernel,
        scope: &Scope,
        space: Space,
        name: Name,
    ) -> Result<Theorem> {
        if let Some(theorem) = self.theorems.get(&(space, name)) {
            return Ok(theorem.clone());
        }
        let theorem = recall(kernel, scope, space, name)?;
        self.record(space, name, theorem.clone());
        Ok(theorem)
    }
}
