//! Other people's formats: TPTP problems and OpenTheory articles.

pub(crate) mod opentheory;
pub(crate) mod tptp;
