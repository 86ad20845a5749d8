//! Computes with terms, by following the proved equations of their constants.
//!
//! There are two evaluators over the same equations. The `interpreter` is fast and proves nothing: it
//! serves `value` and the search for counterexamples. The `conversion` derives `term = value` by
//! kernel inferences, and `goal` combines it with the search.

mod budget;
mod conversion;
mod counterexample;
pub(crate) mod equations;
mod goal;
mod integers;
mod interpreter;
mod value_command;

pub(crate) use counterexample::Counterexample;
pub(crate) use goal::prove;
pub(crate) use value_command::{Evaluated, run_value};
