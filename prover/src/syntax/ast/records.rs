//! The command `record`.

use super::{Ident, Mixfix, Text, TypeHead};

/// `record 'a r = parent + f :: T …`.
#[derive(Clone, Debug)]
pub(crate) struct Record {
    pub(crate) head: TypeHead,
    pub(crate) parent: Option<Text>,
    /// At least one.
    pub(crate) fields: Vec<RecordField>,
}

#[derive(Clone, Debug)]
pub(crate) struct RecordField {
    pub(crate) name: Ident,
    pub(crate) ty: Text,
    pub(crate) mixfix: Option<Mixfix>,
}
