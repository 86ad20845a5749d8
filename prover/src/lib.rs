//! Boxwood's untrusted side: reads theories, searches for proofs and writes certificates.
//! Start with [`Verifier`].
//!
//! The modules are layers. Each uses only those that come before it in this order: `logic`,
//! `store`, `syntax`, `memory`, `search`, `steps`, `signature`, `infer`, `context`, `evaluate`,
//! `codegen`, `proof`, `theory`, `packages`, `commands`, `session`, `formats`, `verifier`, `cli`.

// Each layer has items that only the command line or the server uses.
#![cfg_attr(not(feature = "lsp"), allow(dead_code, unused_imports))]

mod classical;
#[cfg(feature = "cli")]
mod cli;
mod codegen;
mod commands;
mod context;
mod evaluate;
mod formats;
#[cfg(fuzzing)]
pub mod fuzzing;
mod goals;
mod infer;
mod logic;
mod memory;
mod packages;
mod proof;
mod search;
mod session;
mod signature;
mod simplifier;
mod steps;
mod store;
mod syntax;
mod theory;
mod verifier;

#[cfg(feature = "cli")]
pub use cli::{Allocator, main};
pub use session::report::Cause;
pub use verifier::{
    Attempt, Certificate, Counterexample, Diagnostic, Failure, Place, Status, Value, Verdict,
    Verifier,
};

/// What a proof step written in Rust works with.
pub mod step {
    pub use crate::logic::{
        Formula, Logic, LogicError, Name, Result, Subst, Term, TermKind, Terms, Thm, Type, TypeKind,
    };
    pub use crate::search::{
        Literal, Mention, Node, Note, Premise, ProofStep, Search, StepState, Theorem,
    };
}
