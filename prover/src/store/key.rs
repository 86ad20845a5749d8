//! Hashes that stand for whatever a cached result depends on.

use serde::{Deserialize, Serialize};

/// A hash of the text that something depends on. Places in the file are no part of it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug, Serialize, Deserialize)]
pub(crate) struct Key([u8; 32]);

impl Key {
    pub(crate) fn of(bytes: impl AsRef<[u8]>) -> Self {
        Self(blake3::hash(bytes.as_ref()).into())
    }

    /// The key of this followed by `bytes`.
    pub(crate) fn then(self, bytes: impl AsRef<[u8]>) -> Self {
        Self(blake3::keyed_hash(&self.0, bytes.as_ref()).into())
    }

    pub(crate) fn bytes(&self) -> &[u8; 32] {
        &self.0
    }
}
