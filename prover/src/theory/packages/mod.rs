//! The definitional packages for types and inductive predicates.

use super::Theory;
use crate::syntax::Error;
use crate::syntax::ast::{Arity, Datatype, Inductive, TypeDef};

/// What is known of each datatype.
#[derive(Clone, Default)]
pub(crate) struct Datatypes {}

impl Datatypes {
    pub(crate) fn merge(&mut self, _other: &Self) {}
}

fn unsupported(theory: &Theory) -> Result<(), Error> {
    Err(Error::new(theory.span, "this command is not supported"))
}

pub(super) fn typedef(theory: &mut Theory, _typedef: &TypeDef) -> Result<(), Error> {
    unsupported(theory)
}

pub(super) fn datatype(theory: &mut Theory, _datatype: &Datatype) -> Result<(), Error> {
    unsupported(theory)
}

pub(super) fn inductive(theory: &mut Theory, _inductive: &Inductive) -> Result<(), Error> {
    unsupported(theory)
}

/// `instance t :: (heap) heap`.
pub(super) fn heap_instance(theory: &mut Theory, _arity: &Arity) -> Result<(), Error> {
    unsupported(theory)
}

/// `add_simple_datatype "t"`, or `del_simple_datatype "t"` when `simple` is false.
pub(super) fn set_simple(
    theory: &mut Theory,
    _type_name: crate::logic::Name,
    _simple: bool,
) -> Result<(), Error> {
    unsupported(theory)
}
