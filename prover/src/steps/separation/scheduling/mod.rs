//! The interface with the search: which states hold, when each is examined, and what is then
//! derived, watched or split.

pub(super) mod history;
pub(super) mod requests;
pub(super) mod scheduler;
