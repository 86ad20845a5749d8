//! The commands that define constants and types.

pub(super) use crate::packages::definition::definition;
pub(super) use crate::packages::recursion::function;
pub(super) use crate::packages::{datatype, inductive, typedef};
