//! The bytes of a certificate: magic number, version, MessagePack and a checksum.
//!
//! Blocks stay encoded inside a certificate, so that they can be made, cached and read one at a
//! time. Decoding allocates in proportion to the input, whatever its length fields claim.

use crate::{Block, Interface};
use rmp_serde::decode::Error::InvalidMarkerRead;
use serde::{Deserialize, Serialize, Serializer};
use std::fmt;

/// The first bytes of every certificate.
pub const MAGIC: &[u8; 8] = b"BOXWOOD\0";
/// The format version, which is the byte after [`MAGIC`].
pub const VERSION: u8 = 1;
/// MessagePack's prefix for 32 bytes of binary data.
const CHECKSUM_PREFIX: &[u8; 2] = b"\xc4\x20";

/// A BLAKE3 hash. That of a certificate's whole file is its identity.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Deserialize)]
pub struct Hash(pub [u8; 32]);

impl Hash {
    /// Hashes `bytes`.
    pub fn of(bytes: &[u8]) -> Hash {
        Hash(blake3::hash(bytes).into())
    }
}

impl fmt::Display for Hash {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        blake3::Hash::from(self.0).fmt(f)
    }
}

impl Serialize for Hash {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_bytes(&self.0)
    }
}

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
    /// Each is the result of [`Block::encode`].
    #[serde(borrow, serialize_with = "binaries")]
    pub blocks: Vec<&'a [u8]>,
}

/// Why bytes are not a certificate or a block.
#[derive(Clone, Debug, PartialEq)]
pub enum DecodeError {
    Magic,
    Version(u8),
    Checksum,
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

impl<'a> Certificate<'a> {
    /// The contents of the certificate's file.
    pub fn encode(&self) -> Vec<u8> {
        let mut bytes = encode_after([&MAGIC[..], &[VERSION]].concat(), self);
        let checksum = Hash::of(&bytes);
        bytes.extend(CHECKSUM_PREFIX.iter().chain(&checksum.0));
        bytes
    }

    /// Reads a file, leaving its blocks encoded. Also gives its identity, `Hash::of(bytes)`.
    pub fn decode(bytes: &'a [u8]) -> Result<(Self, Hash), DecodeError> {
        let rest = match bytes.strip_prefix(MAGIC) {
            Some([VERSION, rest @ ..]) => rest,
            Some([version, ..]) => return Err(DecodeError::Version(*version)),
            _ => return Err(DecodeError::Magic),
        };
        let (body, end) = rest.split_last_chunk::<34>().ok_or(DecodeError::Checksum)?;
        let mut hasher = blake3::Hasher::new();
        let checksum = hasher.update(&bytes[..bytes.len() - end.len()]).finalize();
        if end.strip_prefix(CHECKSUM_PREFIX) != Some(checksum.as_bytes()) {
            return Err(DecodeError::Checksum);
        }
        let identity = Hash(hasher.update(end).finalize().into());
        Ok((decode_exactly(body)?, identity))
    }
}

impl Block {
    /// The bytes that stand for this block in [`Certificate::blocks`].
    pub fn encode(&self) -> Vec<u8> {
        encode_after(Vec::new(), self)
    }

    /// Reads the result of [`Block::encode`].
    pub fn decode(bytes: &[u8]) -> Result<Block, DecodeError> {
        decode_exactly(bytes)
    }

    /// Reads only the interface of an encoded block, in time that does not depend on its proof.
    pub fn decode_interface(bytes: &[u8]) -> Result<Interface, DecodeError> {
        // 0x92 opens an array of two, whose first element is the interface.
        let malformed = || DecodeError::Malformed("a block is an array of two".into());
        let rest = bytes.strip_prefix(b"\x92").ok_or_else(malformed)?;
        Ok(rmp_serde::from_slice(rest)?)
    }
}

fn encode_after(mut bytes: Vec<u8>, value: &impl Serialize) -> Vec<u8> {
    rmp_serde::encode::write(&mut bytes, value).expect("writing to a vector cannot fail");
    bytes
}

fn decode_exactly<'a, T: Deserialize<'a>>(bytes: &'a [u8]) -> Result<T, DecodeError> {
    let mut reader = rmp_serde::Deserializer::from_read_ref(bytes);
    let value = T::deserialize(&mut reader)?;
    match <()>::deserialize(&mut reader) {
        Err(InvalidMarkerRead(_)) => Ok(value),
        _ => Err(DecodeError::Malformed("bytes after the end".into())),
    }
}

fn binaries<S: Serializer>(blocks: &[&[u8]], serializer: S) -> Result<S::Ok, S::Error> {
    struct Binary<'a>(&'a [u8]);
    impl Serialize for Binary<'_> {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            serializer.serialize_bytes(self.0)
        }
    }
    serializer.collect_seq(blocks.iter().map(|block| Binary(block)))
}
