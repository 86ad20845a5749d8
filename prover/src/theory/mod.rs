//! Elaboration: from the commands of a theory to claims, each with a proof that runs later.
//!
//! A proof needs earlier statements and rules, never earlier proofs. A faulty command leaves no trace.

mod attributes;
mod context;
mod definition;
mod elaborator;
mod evaluate;
mod facts;
pub(crate) mod infer;
mod instantiation;
mod job;
mod lemma;
pub(crate) mod mentions;
mod packages;
mod places;
mod prover;
mod recursion;
mod script;
mod setup;
pub(crate) mod signature;
mod statement;

pub(crate) use context::Context;
pub(crate) use elaborator::{Decisions, Theory, elaborate};
pub(crate) use evaluate::{Counterexample, Evaluated};
pub(crate) use job::{Entry, Job, Key, ProofError, Stuck};
pub(crate) use prover::{Prover, Sighting};
