//! What a block declares. This is all that later blocks and other theories see of it.

use crate::{NameId, StepId, Tables, TermId, TypeId};
use serde::{Deserialize, Serialize};

/// What a block declares. Names, types and terms are those of the interface's own tables.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Interface {
    pub tables: Tables,
    pub declarations: Vec<Declaration>,
}

/// `hypotheses ⊢ conclusion`. The hypotheses are a set.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sequent {
    pub hypotheses: Vec<TermId>,
    pub conclusion: TermId,
}

/// One constant of a specification, and the variable that stands for it in the premise.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct NewConstant {
    pub name: NameId,
    pub variable: NameId,
    pub ty: TypeId,
}

/// A type in bijection, through `abs` and `rep`, with the values that satisfy `predicate`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TypeDefinition {
    pub name: NameId,
    /// Exactly the type variables of the predicate, in the order of the new operator's arguments.
    pub variables: Vec<NameId>,
    /// The type of the predicate's argument.
    pub base: TypeId,
    pub abs: NameId,
    pub rep: NameId,
    pub predicate: TermId,
}

/// Something that a block adds to its theory. The steps up to a declaration's [`StepId`] are
/// replayed before it is made, and later steps may use it.
///
/// The name of a theorem or an assumption starts with the name of the theory and a dot.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Declaration {
    /// A theorem, and the step that derives exactly its sequent.
    Theorem(NameId, Sequent, StepId),
    /// A sequent taken without proof. [`Step::Theorem`](crate::Step::Theorem) cites it.
    Assumption(NameId, Sequent),
    /// Constants `cᵢ` and their specification `P[cᵢ/vᵢ]`, from a step that derives `{vᵢ = tᵢ} ⊢ P`.
    Constants(Vec<NewConstant>, TermId, StepId),
    /// A type, from a step that derives `⊢ predicate t`.
    Type(TypeDefinition, StepId),
    /// A constant of which only the most general type is known.
    ConstantParameter(NameId, TypeId),
    /// A type operator of which only the arity is known.
    TypeParameter(NameId, u32),
}

impl Declaration {
    /// The step that justifies the declaration, if it needs one.
    pub fn premise(&self) -> Option<StepId> {
        match *self {
            Self::Theorem(.., step) | Self::Constants(.., step) | Self::Type(_, step) => Some(step),
            Self::Assumption(..) | Self::ConstantParameter(..) | Self::TypeParameter(..) => None,
        }
    }
}
