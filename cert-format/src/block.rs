//! Blocks: what one lemma or definition declares, and the inferences behind it.
//!
//! A block is self-contained. Indices point backwards into its own tables, and whatever lies outside
//! it is named in full.

use crate::{DecodeError, Interface, Proof, messagepack};
use serde::{Deserialize, Serialize};

/// The MessagePack marker that opens an array of two elements.
const ARRAY_OF_TWO: u8 = 0x92;

/// Declarations with their proof.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Block {
    pub interface: Interface,
    pub proof: Proof,
}

impl Block {
    /// The bytes that stand for this block in [`Certificate::blocks`](crate::Certificate::blocks).
    pub fn encode(&self) -> Vec<u8> {
        let mut bytes = Vec::new();
        messagepack::append(&mut bytes, self);
        bytes
    }

    /// Reads the result of [`Block::encode`].
    pub fn decode(bytes: &[u8]) -> Result<Block, DecodeError> {
        messagepack::decode_exactly(bytes)
    }

    /// Reads only the interface of an encoded block, in time that does not depend on its proof.
    pub fn decode_interface(bytes: &[u8]) -> Result<Interface, DecodeError> {
        let [ARRAY_OF_TWO, elements @ ..] = bytes else {
            return Err(DecodeError::Malformed("a block is an array of two".into()));
        };
        // The interface is the first element, and decoding stops at its end.
        Ok(rmp_serde::from_slice(elements)?)
    }
}
