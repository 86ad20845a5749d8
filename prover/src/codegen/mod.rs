//! Makes Rust code from proved equations: `translate` gives a program of the intermediate language `ir`,
//! and `rust` prints that as a crate.
//!
//! No certificate covers this layer. What cannot be run is refused by `translate`, so printing never fails.

mod expressions;
mod ir;
mod rust;
mod translate;

pub(crate) use ir::Program;
pub(crate) use rust::{Crate, Documentation};
pub(crate) use translate::{exports, runnable};
