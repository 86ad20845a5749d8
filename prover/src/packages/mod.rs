//! The definitional packages for constants, types, functions and inductive predicates. They add no axiom: each theorem is
//! derived by a job, from type definitions and constant specifications.

mod datatype;
pub(crate) mod definition;
mod head;
pub(super) mod inductive;
pub(crate) mod recursion;
mod typedef;

pub(crate) use datatype::{add_datatype, datatype, heap_instance, set_simple};
pub(crate) use inductive::inductive;
pub(crate) use typedef::typedef;
