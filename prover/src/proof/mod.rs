//! Proofs that wait to be run, and what runs them: scripts, proofs in other styles, and the search.
//!
//! A proof needs earlier statements and rules, never earlier proofs, so any thread can run it.

pub(crate) mod attributes;
pub(crate) mod isar;
mod job;
mod law_inductions;
pub(crate) mod laws;
mod lemma;
pub(crate) mod lifted;
pub(crate) mod locale_expression;
pub(crate) mod methods;
mod obligation;
mod prover;
pub(crate) mod scope;
pub(crate) mod script;

pub(crate) use job::{Derive, Entry, Job, ProofError, Proved, Stuck};
pub(crate) use lemma::StatedLemma;
pub(crate) use obligation::Obligation;
pub(crate) use prover::{Allowance, Prover, RehearsedGoal};
