//! The bytes of a certificate: magic number, version, MessagePack and a checksum.
//!
//! Blocks stay encoded inside a certificate, so that they can be made, cached and read one at a time.

use crate::{DecodeError, Hash, messagepack};
use serde::{Deserialize, Serialize};

/// The first bytes of every certificate.
pub const MAGIC: &[u8; 8] = b"BOXWOOD\0";
/// The format version, which is the byte after [`MAGIC`].
pub const VERSION: u8 = 1;
/// MessagePack's prefix for 32 bytes of binary data.
const CHECKSUM_PREFIX: &[u8; 2] = b"\xc4\x20";
/// A file ends with that prefix and the checksum, which is the hash of all that comes before them.
const TRAILER_BYTES: usize = CHECKSUM_PREFIX.len() + blake3::OUT_LEN;

/// A theory that a certificate builds on.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Import {
    pub theory: String,
    pub hash: Hash,
}

/// One theory.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Certificate<'a> {
    pub theory: String,
    pub imports: Vec<Import>,
    /// Each is the result of [`Block::encode`](crate::Block::encode).
    #[serde(borrow, serialize_with = "messagepack::binaries")]
    pub blocks: Vec<&'a [u8]>,
}

impl<'a> Certificate<'a> {
    /// The contents of the certificate's file.
    pub fn encode(&self) -> Vec<u8> {
        let mut bytes = MAGIC.to_vec();
        bytes.push(VERSION);
        messagepack::append(&mut bytes, self);
        let checksum = Hash::of(&bytes);
        bytes.extend(CHECKSUM_PREFIX);
        bytes.extend(checksum.0);
        bytes
    }

    /// Reads a file, leaving its blocks encoded. Also gives its identity, `Hash::of(bytes)`.
    pub fn decode(bytes: &'a [u8]) -> Result<(Self, Hash), DecodeError> {
        let after_header = strip_header(bytes)?;
        let Some((body, trailer)) = after_header.split_last_chunk::<TRAILER_BYTES>() else {
            return Err(DecodeError::Checksum);
        };
        // The checksum covers a prefix of what the identity covers, so one pass gives both.
        let mut hasher = blake3::Hasher::new();
        hasher.update(&bytes[..bytes.len() - TRAILER_BYTES]);
        require_checksum(trailer, hasher.finalize())?;
        hasher.update(trailer);
        let identity = Hash(hasher.finalize().into());
        let certificate = messagepack::decode_exactly(body)?;
        Ok((certificate, identity))
    }
}

/// Checks the magic number and the version, and gives what follows them.
fn strip_header(bytes: &[u8]) -> Result<&[u8], DecodeError> {
    match bytes.strip_prefix(MAGIC) {
        Some([VERSION, rest @ ..]) => Ok(rest),
        Some([version, ..]) => Err(DecodeError::Version(*version)),
        Some([]) | None => Err(DecodeError::Magic),
    }
}

fn require_checksum(trailer: &[u8], computed: blake3::Hash) -> Result<(), DecodeError> {
    match trailer.strip_prefix(CHECKSUM_PREFIX) {
        Some(recorded) if recorded == computed.as_bytes() => Ok(()),
        _ => Err(DecodeError::Checksum),
    }
}
