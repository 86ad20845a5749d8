//! Certificates: the block of each claim, a theory's blocks joined into one file, and its check.

pub(crate) mod block;
mod excerpt;
mod linked;
mod steps;
mod tables;

pub(super) use excerpt::Interfaces;
pub(crate) use linked::Linked;
