//! The definitional packages. Each takes a group of definitions as elaborated terms, whatever
//! format they were read from, and claims the constants and their theorems.
//!
//! They add no axiom: each theorem is derived from type definitions and constant specifications.

pub(crate) mod datatype;
pub(crate) mod definition;
pub(crate) mod inductive;
mod input;
pub(crate) mod lifting;
pub(crate) mod locale;
pub(crate) mod record;
pub(crate) mod recursion;
mod rewriting;
mod typedef;
pub(crate) mod unspecified;

pub(crate) use datatype::{add_datatype, set_simple};
pub(crate) use input::{Located, NewConstant, NewName, Tactic};
