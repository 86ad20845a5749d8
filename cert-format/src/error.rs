//! Why decoding fails.

use crate::VERSION;
use std::fmt;

/// Why bytes are not a certificate or a block.
#[derive(Clone, Debug, PartialEq)]
pub enum DecodeError {
    /// The file does not start with [`MAGIC`](crate::MAGIC) and a version.
    Magic,
    /// The file has this version, which is not [`VERSION`].
    Version(u8),
    /// The file does not end with the hash of what comes before.
    Checksum,
    /// The MessagePack is not the expected value, for this reason.
    Malformed(String),
}

impl fmt::Display for DecodeError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Magic => f.write_str("not a Boxwood certificate"),
            Self::Version(found) => write!(f, "unknown format version {found}, expected {VERSION}"),
            Self::Checksum => f.write_str("wrong checksum: the file was cut, altered or added to"),
            Self::Malformed(cause) => write!(f, "malformed data: {cause}"),
        }
    }
}

impl std::error::Error for DecodeError {}

impl From<rmp_serde::decode::Error> for DecodeError {
    fn from(error: rmp_serde::decode::Error) -> Self {
        Self::Malformed(error.to_string())
    }
}
