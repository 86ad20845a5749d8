//! Proof steps written in Rust, one family a module. A library theory switches each on, once it has
//! proved the lemmas that the step cites.

pub(crate) mod ac;
pub(crate) mod arithmetic;
pub(crate) mod constructors;
mod graph;
pub(crate) mod lemmas;
mod merges;
mod orders;
pub(crate) mod separation;

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::search::{ProofStep, StepRecipe};

/// A step that `add_builtin_prfstep` switches on.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub(crate) enum Builtin {
    Arithmetic,
    Integers,
    Orders,
    Semirings,
    Separation,
}

impl Builtin {
    pub(crate) fn named(name: &str) -> Option<Self> {
        match name {
            "arithmetic" => Some(Self::Arithmetic),
            "integers" => Some(Self::Integers),
            "semirings" => Some(Self::Semirings),
            "orders" => Some(Self::Orders),
            "separation" => Some(Self::Separation),
            _ => None,
        }
    }
}

#[typetag::serde]
impl StepRecipe for Builtin {
    fn step(&self) -> Arc<dyn ProofStep> {
        match self {
            Self::Arithmetic => arithmetic::step(),
            Self::Integers => arithmetic::with_integers(),
            Self::Semirings => arithmetic::semirings(),
            Self::Orders => orders::step(),
            Self::Separation => Arc::new(separation::Separation),
        }
    }
}
