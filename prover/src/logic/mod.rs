//! Types, terms, theorems with their derivations, derived rules and conversions.
//!
//! Nothing here is trusted: a theorem records how it was derived, and the checker replays that.

mod arena;
pub(crate) mod base;
mod claim;
mod error;
pub(crate) mod library;
mod meta_shape;
mod name;
mod portable;
pub(crate) mod reads;
mod rules;
mod terms;
#[cfg(test)]
mod tests;

pub use arena::Logic;
pub(crate) use arena::{CONSTANTS, Extent, LEMMAS, SavedDeclarations, Snapshot};
pub(crate) use claim::{Claim, Lemma};
pub use error::{LogicError, Result};
pub(crate) use library::{ConstName, LemmaName, TypeName};
pub(crate) use meta_shape::{MetaLayer, MetaShape, Proposition};
pub use name::Name;
pub(crate) use name::name;
pub(crate) use portable::{Digest, Encoded};
pub use rules::Thm;
pub(crate) use rules::{Images, Inference, KernelRule, Label, LabelKind, Morphism, exact};
pub(crate) use terms::Age;
pub use terms::{Formula, Subst, Term, TermKind, Terms, Type, TypeKind};
