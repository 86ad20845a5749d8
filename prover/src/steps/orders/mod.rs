//! Reasoning in any `order` or `linorder` other than that of `nat`: transitivity, antisymmetry,
//! strictness and, in a linear order, totality.
//!
//! A dictionary's comparisons count only while its class is a fact of the search.

mod chain;
mod limits;
mod state;

use std::sync::Arc;

use crate::logic::{ConstName, Logic, Name, Result};
use crate::search::{ProofStep, StepState};

struct Orders;

/// The step that `add_builtin_prfstep "orders"` switches on.
pub(super) fn step() -> Arc<dyn ProofStep> {
    Arc::new(Orders)
}

impl ProofStep for Orders {
    fn name(&self) -> &str {
        "orders"
    }

    fn constants(&self) -> Vec<Name> {
        let mut constants = self.interprets();
        constants.extend([ConstName::Order.name(), ConstName::Linorder.name()]);
        constants
    }

    fn interprets(&self) -> Vec<Name> {
        vec![ConstName::LessEq.name(), ConstName::Less.name()]
    }

    fn start(&self, logic: &Logic) -> Result<Box<dyn StepState>> {
        Ok(Box::new(state::State::new(logic)))
    }
}
