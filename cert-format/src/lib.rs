//! The certificate format of Boxwood: data types, MessagePack encoding and BLAKE3 identity.
//!
//! This crate holds no logic. A value that decodes is only well shaped: the checker decides whether
//! its indices are in range and its steps are valid. `docs/certificates.md` is the specification.
#![forbid(unsafe_code)]

mod block;
mod file;

pub use block::{
    Block, Declaration, Interface, Label, LabelKind, NameId, NewConstant, Proof, Sequent, Step,
    StepId, Tables, Term, TermId, Type, TypeDefinition, TypeId,
};
pub use file::{Certificate, DecodeError, Hash, Import, MAGIC, VERSION};
