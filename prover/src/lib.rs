//! Boxwood's untrusted side: reads theories, searches for proofs and writes certificates.
//!
//! The modules are layers. Each uses only those that come before it in this order: `logic`,
//! `syntax`, `search`, `steps`, `theory`, `build`, `formats`, `cli`.

mod build;
mod cli;
mod formats;
#[cfg(fuzzing)]
pub mod fuzzing;
mod logic;
mod search;
mod steps;
mod syntax;
mod theory;

pub use cli::{Attempt, Verdict, Verifier, main};

/// What a proof step written in Rust works with.
pub mod step {
    pub use crate::logic::{
        Formula, Logic, LogicError, Name, Result, Subst, Term, TermKind, Terms, Thm, Type, TypeKind,
    };
    pub use crate::search::{
        Literal, Mention, Node, Note, Premise, ProofStep, Search, StepState, Theorem,
    };
}
