//! Isabelle's classical reasoner: safe steps, searches with intro and elim rules, and both with the
//! simplifier.
//!
//! What leaves goals leaves those that Isabelle would. What must close a goal is free in how it does so.

mod allowance;
mod auto;
mod cases;
mod claset;
mod connectives;
mod depth_first;
mod rule;
mod safe;
mod substitution;
mod superposition;
mod tableau;

pub(crate) use allowance::{within, within_theory};
pub(crate) use auto::Thoroughness;
pub(crate) use cases::{blocking_terms, split_cases};
pub(crate) use claset::Claset;
pub(crate) use safe::Branching;
pub(crate) use substitution::substitute_premise;
pub(crate) use superposition::superpose;
pub(crate) use tableau::{Bounds, blast};

use crate::goals::TacticContext;
use crate::simplifier::Simpset;

/// The rules with which one method works.
#[derive(Clone, Copy)]
pub(crate) struct Reasoner<'a> {
    pub(crate) cx: &'a TacticContext<'a>,
    pub(crate) claset: &'a Claset,
    /// With none, nothing is simplified.
    pub(crate) simpset: Option<&'a Simpset>,
}
