//! A datatype as a reader hands it over. The signature has the operators of its whole group already,
//! and none of their constants.

use crate::logic::Type;
use crate::packages::{Located, NewName};
use crate::syntax::{Error, Span};
use crate::theory::Theory;

pub(crate) struct NewDatatype<'a> {
    /// The operator applied to its parameters.
    pub(crate) ty: Type,
    pub(crate) span: Span,
    pub(crate) constructors: Vec<NewConstructor>,
    pub(crate) defaults: Vec<ReadDefault<'a>>,
    pub(crate) names: ContainerNames,
}

/// What the user says of the datatype as a container. Parameters are given by their places.
#[derive(Default)]
pub(crate) struct ContainerNames {
    /// The parameters that are to have no `map`, `set` or `rel`.
    pub(crate) dead: Vec<usize>,
    pub(crate) sets: Vec<(usize, NewName)>,
    pub(crate) map: Option<NewName>,
    pub(crate) rel: Option<NewName>,
}

pub(crate) struct NewConstructor {
    pub(crate) name: NewName,
    pub(crate) discriminator: Option<NewName>,
    pub(crate) fields: Vec<NewField>,
}

pub(crate) struct NewField {
    pub(crate) selector: Option<NewName>,
    pub(crate) ty: Type,
    pub(crate) span: Span,
}

/// Gives `selector (C xs) = t`, the value of a selector on a constructor that lacks it. It is called
/// once the constructors and the selectors are declared.
pub(crate) type ReadDefault<'a> = Box<dyn Fn(&Theory) -> Result<Located, Error> + 'a>;
