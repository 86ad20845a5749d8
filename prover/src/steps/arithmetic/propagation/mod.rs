//! The interface with the search: the terms and facts that it takes in, and the comparisons and
//! equalities that it gives back.

pub(super) mod constants;
mod digits;
pub(super) mod probe;
pub(super) mod shifts;
pub(super) mod state;
pub(super) mod successors;
pub(super) mod terms;
