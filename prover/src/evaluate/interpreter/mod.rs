//! An interpreter for terms, behind `value` and the search for counterexamples.
//!
//! It follows proved equations, but it is not trusted: no theorem rests on it. Where the logic leaves
//! a value open it has a gap, and never guesses.

mod arrays;
mod builtins;
mod constants;
mod heap;
mod machine;
mod narrowing;
mod readback;
mod sets;
mod value;

pub(super) use machine::{MAX_STACK, Machine};
pub(super) use narrowing::Wanted;
pub(super) use readback::Print;
pub(super) use value::{Gap, Value, not};
