//! The tables that a context is made of, and how they are saved and loaded again.
//!
//! A theory adds one layer of changes to those of its imports. An entry of a table is the result of the
//! changes under its key, and is worked out when it is first looked up. So importing costs nothing for
//! each lemma, whether a layer was made in this run or is read from the cache.

mod archive;
mod declarations;
mod dependencies;
mod key;
mod layer;
mod table;
#[cfg(test)]
mod tests;

pub(crate) use archive::{Archive, ArchiveWriter};
pub(crate) use declarations::Declarations;
pub(crate) use dependencies::{Dependencies, Provenance, WorkKey};
pub(crate) use key::Key;
pub(crate) use layer::{Layer, Layers};
pub(crate) use table::{AnyTable, Entry, Latest, Log, Position, Table, TermFree};
