//! Types, terms, theorems with their derivations, derived rules and conversions.
//!
//! Nothing here is trusted: a theorem records how it was derived, and the checker replays that.

mod ancestry;
mod apply;
mod arena;
pub(crate) mod base;
mod chains;
mod claim;
mod connectives;
mod conversion;
mod derived;
mod error;
pub(crate) mod exact;
pub(crate) mod library;
mod matching;
mod name;
mod numeral;
mod portable;
pub(crate) mod reads;
mod substitution;
mod table;
mod term;
#[cfg(test)]
mod tests;
mod theorem;
mod types;

pub use arena::Logic;
pub(crate) use arena::{CONSTANTS, Extent, LEMMAS, SavedDeclarations, Snapshot};
pub(crate) use claim::{Claim, Lemma};
pub use connectives::Formula;
pub use error::{LogicError, Result};
pub(crate) use library::{ConstName, LemmaName, TypeName};
pub use name::Name;
pub(crate) use name::name;
pub(crate) use portable::{Digest, Encoded};
pub use substitution::Subst;
pub use term::{Term, TermKind, Terms};
pub use theorem::Thm;
pub(crate) use theorem::{Inference, KernelRule, Label, LabelKind};
pub use types::{Type, TypeKind};
