//! The independent checker for Boxwood certificates. A theorem counts when this crate has replayed it.
//!
//! [`Theory::check`] replays one certificate over its checked imports, with the rules of [`kernel`].
#![forbid(unsafe_code)]

mod audit;
mod escape;
mod folder;
pub mod kernel;
mod limits;
mod reader;
mod rejection;
mod replay;
mod stack;
mod theory;

pub use audit::{fingerprints, named_shape, shape, show};
pub use escape::escaped;
pub use folder::{Folder, certificates_in};
pub use rejection::{Cause, Rejection};
pub use stack::on_large_stack;
pub use theory::Theory;
