//! The saturation prover: items in a best-first queue, a rewrite table, and boxes.
//!
//! Each folder is a part that owns its state and undoes its own changes when a box closes. No part calls
//! [`Search`], the coordinator in `engine`. docs/search.md describes how they work together.

mod arithmetic;
mod boxes;
mod budget;
mod clauses;
mod conjectures;
mod dispatch;
mod engine;
#[cfg(test)]
mod fixture;
mod graph;
mod index;
mod instantiation;
mod learning;
mod matcher;
mod node;
mod queue;
mod reconstruction;
mod relevance;
mod report;
mod rules;
mod scores;
mod step;
mod storage;
mod table;

pub(crate) use budget::{Budget, Limits};
pub use engine::Search;
pub(crate) use engine::{Goal, prove};
pub(crate) use graph::{Depth, Nest};
pub use node::{Literal, Node};
pub(crate) use reconstruction::{Account, Ground, Line};
pub(crate) use report::{Cause, Failure, Trace};
pub use report::{Mention, Note};
pub use rules::Theorem;
pub(crate) use rules::{
    CaseTrigger, Conditions, Derivation, RuleError, RuleKind, Rules, StepRecipe,
};
pub(crate) use scores::DEFAULT_STEPS;
pub use step::{Premise, ProofStep, StepState};
