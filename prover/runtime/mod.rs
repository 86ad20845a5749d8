//! The types that generated code computes with. This module is the same in every generated crate.
//!
//! Values are cheap to clone, since they share their contents. They stay on the thread that made them.

mod array;
mod big;
mod function;
mod list;
mod number;
mod reference;
mod set;
mod shared;
pub mod stack;
mod tree;

pub use array::Array;
pub use function::Fun;
pub use list::List;
pub use number::{Int, Nat, OutOfRange};
pub use reference::Ref;
pub use set::Set;
pub use shared::Shared;

/// A type that can stand for a type variable of the theory.
pub trait Value: Clone + 'static {}

impl<T: Clone + 'static> Value for T {}

/// Stops a run that has no result: one that raises, or needs a value that the logic leaves open.
#[cold]
#[track_caller]
pub fn fail<T>(reason: &str) -> T {
    panic!("{reason}")
}

/// The character with these bits, lowest first.
pub fn character(bits: [bool; 8]) -> u8 {
    bits.iter().rfold(0, |high, &bit| 2 * high + u8::from(bit))
}

/// One bit of a character, counted from the lowest.
pub fn character_bit(character: u8, place: u32) -> bool {
    (character >> place) & 1 == 1
}
