//! The formats other than theory files: TPTP problems and OpenTheory articles.
//!
//! What is read here counts only once the checker has replayed its certificate.

pub(crate) mod opentheory;
pub(crate) mod tptp;
