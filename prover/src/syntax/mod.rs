//! Reading and printing: source files, theory commands, the grammar of terms and types.
//!
//! Nothing here knows what a name means. Terms inside commands stay text until elaboration,
//! because notation changes along a theory.

pub(crate) mod ast;
pub(crate) mod inner;
mod original;
mod outer;
mod source;
mod suggest;
pub(crate) mod symbols;
#[cfg(test)]
mod tests;
pub(crate) mod warning;

pub(crate) use original::is_new_constant;
pub(crate) use outer::{Declared, DeclaredKind, declared_names, parse_header, parse_theory};
pub(crate) use source::{Error, MAX_FILE_BYTES, Source, Span};
pub(crate) use suggest::{did_you_mean, near_misses, nearest, suggestion};
pub(crate) use warning::Warning;

/// The priority of a name, or of anything in brackets.
pub(crate) const MAX_PRIORITY: u16 = 1000;
