//! Symbolic execution: the transitions that lead from one state to the next.
//!
//! Everything here reads the search and adds nothing to it.

pub(super) mod call;
pub(super) mod connectives;
pub(super) mod expansion;
pub(super) mod ghosts;
pub(super) mod iteration;
pub(super) mod join;
pub(super) mod position;
pub(super) mod program;
pub(super) mod rearrange;
pub(super) mod selectors;
pub(super) mod state;
pub(super) mod transition;
