//! Proof steps written in Rust, one family a module. A library theory switches each on, once it has
//! proved the lemmas that the step cites.

pub(crate) mod ac;
pub(crate) mod arithmetic;
pub(crate) mod constructors;
mod graph;
mod lemmas;
mod merges;
mod orders;
pub(crate) mod separation;

use std::sync::Arc;

use crate::search::ProofStep;

/// The step that `add_builtin_prfstep` knows by this name.
pub(crate) fn builtin(name: &str) -> Option<Arc<dyn ProofStep>> {
    match name {
        "arithmetic" => Some(arithmetic::step()),
        "orders" => Some(orders::step()),
        "separation" => Some(Arc::new(separation::Separation)),
        _ => None,
    }
}
