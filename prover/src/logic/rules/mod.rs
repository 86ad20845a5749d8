//! Theorems, and the rules of inference that make them.
//!
//! `theorem` has the kernel's rules. All others are derived from those, so each theorem can be replayed.

mod ancestry;
mod apply;
mod conversion;
mod derived;
pub(crate) mod exact;
mod morphism;
mod n_ary;
mod theorem;

pub(crate) use morphism::{Images, Morphism};
pub(super) use theorem::Derivations;
pub use theorem::Thm;
pub(crate) use theorem::{Inference, KernelRule, Label, LabelKind};
