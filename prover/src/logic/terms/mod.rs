//! Types and terms, and the operations on them that prove nothing.
//!
//! Both are hash-consed, so two terms of one arena are alpha-equivalent exactly when they are equal.

mod connectives;
mod hash_consing;
mod matching;
mod numeral;
mod renaming;
mod substitution;
mod term;
mod types;
mod unknowns;

pub use connectives::Formula;
pub(super) use hash_consing::Table;
pub use substitution::Subst;
pub(super) use term::TermData;
pub use term::{Term, TermKind, Terms};
pub(super) use types::TypeData;
pub use types::{Type, TypeKind};
pub(crate) use unknowns::Age;
