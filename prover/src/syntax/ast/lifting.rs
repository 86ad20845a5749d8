//! Quotient types, and definitions that are lifted from a type's representation.

use super::{Declaration, Proof, Text, TypeDef};

#[derive(Clone, Debug)]
pub(crate) enum Lifting {
    /// `quotient_type head = "type" / "relation"`. The relation stands where a `typedef` has its set.
    Quotient {
        representation: Text,
        definition: TypeDef,
    },
    Definition(LiftDefinition),
}

/// `lift_definition c :: "type" is "value" PROOF`.
#[derive(Clone, Debug)]
pub(crate) struct LiftDefinition {
    pub(crate) constant: Declaration,
    pub(crate) value: Text,
    pub(crate) proof: Proof,
}
