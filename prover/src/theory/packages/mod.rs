//! The definitional packages for types and inductive predicates. They add no axiom: each theorem is
//! derived by a job, from type definitions and constant specifications.

mod datatype;
mod head;
pub(super) mod inductive;
mod typedef;

pub(crate) use datatype::{Datatype, Datatypes};
pub(super) use datatype::{add_datatype, datatype, heap_instance, set_simple};
pub(super) use inductive::inductive;
pub(super) use typedef::typedef;
