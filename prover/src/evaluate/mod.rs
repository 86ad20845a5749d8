//! Computes with terms, by following the proved equations of their constants.
//!
//! The interpreter is fast and proves nothing: it serves `value` and the search for counterexamples.

mod budget;
mod counterexample;
mod interpreter;
mod value_command;

pub(crate) use counterexample::Counterexample;
pub(crate) use value_command::{Evaluated, run_value, value};
