//! The saturation prover: items in a best-first queue, a rewrite table, and boxes.
//!
//! There is one table, with an undo trail. A box is a level of that trail. A contradiction closes the
//! smallest box that its derivation needs, and is learnt as a clause. The search stores cheap reasons,
//! and inferences are built afterwards for the contradiction's ancestors alone.

mod ac;
mod account;
mod arithmetic;
mod boxes;
mod budget;
mod clauses;
mod compile;
mod conjectures;
mod direction;
mod enumerate;
mod evaluate;
mod events;
mod explain;
mod formulas;
mod functions;
mod instances;
mod interface;
mod learning;
mod lookahead;
mod matcher;
mod node;
mod pattern;
mod polynomial;
mod premises;
mod propositional;
mod quantifiers;
mod queue;
mod reconstruct;
mod relevance;
mod report;
mod rule;
mod rules;
mod saturate;
mod scores;
mod seeds;
mod shortcuts;
mod state;
mod step;
mod symbols;
mod table;
#[cfg(test)]
mod tests;
mod theorem;
mod triggers;

pub(crate) use ac::{Depth, Nest};
pub(crate) use account::{Account, Ground, Line};
pub(crate) use budget::Limits;
pub(crate) use direction::{CaseTrigger, Conditions, RuleError, RuleKind};
pub use node::{Literal, Node};
pub(crate) use report::{Cause, Failure, Trace};
pub use report::{Mention, Note};
pub(crate) use rules::{Rules, StepRecipe};
pub(crate) use saturate::{Goal, prove};
pub(crate) use scores::DEFAULT_STEPS;
pub use state::Search;
pub use step::{Premise, ProofStep, StepState};
pub(crate) use theorem::Derivation;
pub use theorem::Theorem;
