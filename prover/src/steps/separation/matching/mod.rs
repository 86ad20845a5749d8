//! Matching a wanted assertion against a symbolic heap, up to the equalities that the search knows.
//!
//! A match is only a plan. Whatever it takes for granted becomes a condition of its proof.

pub(super) mod footprint;
pub(super) mod frame;
pub(super) mod plan;
pub(super) mod proof;
pub(super) mod unify;
pub(super) mod view;
