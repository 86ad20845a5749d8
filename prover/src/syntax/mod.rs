//! Reading and printing: source files, theory commands, the grammar of terms and types.
//!
//! Nothing here knows what a name means. Terms inside commands stay text until elaboration,
//! because notation changes along a theory.

pub(crate) mod ast;
mod source;

pub(crate) use source::{Error, Source, Span};
