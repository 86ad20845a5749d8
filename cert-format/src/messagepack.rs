//! Writing and reading one MessagePack value.
//!
//! Decoding allocates in proportion to the input, whatever its length fields claim.

use crate::DecodeError;
use rmp_serde::decode::Error::InvalidMarkerRead;
use serde::{Deserialize, Serialize, Serializer};

/// Encodes `value` at the end of `bytes`.
pub(crate) fn append(bytes: &mut Vec<u8>, value: &impl Serialize) {
    rmp_serde::encode::write(bytes, value).expect("writing to a vector cannot fail");
}

/// Decodes a value that takes up all of `bytes`.
pub(crate) fn decode_exactly<'a, T: Deserialize<'a>>(bytes: &'a [u8]) -> Result<T, DecodeError> {
    let mut reader = rmp_serde::Deserializer::from_read_ref(bytes);
    let value = T::deserialize(&mut reader)?;
    // The reader does not tell its position, so try to read on. Only at the end of the input is there
    // not even the one byte that starts a value.
    let next_value = <()>::deserialize(&mut reader);
    let is_at_end = matches!(next_value, Err(InvalidMarkerRead(_)));
    if !is_at_end {
        return Err(DecodeError::Malformed("bytes after the end".into()));
    }
    Ok(value)
}

/// Encodes each slice as binary data. Left to itself, serde would write an array of numbers.
pub(crate) fn binaries<S: Serializer>(slices: &[&[u8]], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_seq(slices.iter().map(|slice| Binary(slice)))
}

struct Binary<'a>(&'a [u8]);

impl Serialize for Binary<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_bytes(self.0)
    }
}
