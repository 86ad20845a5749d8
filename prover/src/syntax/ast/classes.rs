//! Classes and their instances.

use super::{Command, Ident, Proof};

/// `t :: (linorder, {heap, ord}) linorder`. A sort is a list of class names.
#[derive(Clone, Debug)]
pub(crate) struct Arity {
    pub(crate) type_name: Ident,
    pub(crate) arguments: Vec<Vec<Ident>>,
    pub(crate) sort: Vec<Ident>,
}

/// `instantiation ARITY begin BODY instance PROOF REST end`.
#[derive(Clone, Debug)]
pub(crate) struct Instantiation {
    pub(crate) arity: Arity,
    pub(crate) body: Vec<Command>,
    pub(crate) proof: Proof,
    pub(crate) rest: Vec<Command>,
}
