//! The certificate format of Boxwood: data types, MessagePack encoding and BLAKE3 identity.
//!
//! This crate holds no logic. A value that decodes is only well shaped: the checker decides whether
//! its indices are in range and its steps are valid. `docs/certificates.md` is the specification.
#![forbid(unsafe_code)]

mod block;
mod error;
mod file;
mod hash;
mod interface;
mod messagepack;
mod proof;
mod tables;

pub use block::Block;
pub use error::DecodeError;
pub use file::{Certificate, Import, MAGIC, VERSION};
pub use hash::Hash;
pub use interface::{Declaration, Interface, NewConstant, Sequent, TypeDefinition};
pub use proof::{Label, LabelKind, Proof, Step, StepId};
pub use tables::{NameId, Tables, Term, TermId, Type, TypeId};
