//! Other people's formats: TPTP problems and OpenTheory articles.

pub(crate) mod tptp;
