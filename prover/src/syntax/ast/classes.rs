//! Classes and their instances.

use super::{Command, Declaration, Ident, Proof, Statements};

/// `t :: (linorder, {heap, ord}) linorder`. A sort is a list of class names.
#[derive(Clone, Debug)]
pub(crate) struct Arity {
    pub(crate) type_name: Ident,
    /// The types after `and`.
    pub(crate) others: Vec<Ident>,
    pub(crate) arguments: Vec<Vec<Ident>>,
    pub(crate) sort: Vec<Ident>,
}

impl Arity {
    /// An arity for each of its types.
    pub(crate) fn each(&self) -> impl Iterator<Item = Self> {
        let names = std::iter::once(&self.type_name).chain(&self.others);
        names.map(|&type_name| Self {
            type_name,
            others: Vec::new(),
            ..self.clone()
        })
    }
}

/// `instantiation ARITY begin BODY instance PROOF REST end`.
#[derive(Clone, Debug)]
pub(crate) struct Instantiation {
    pub(crate) arity: Arity,
    pub(crate) body: Vec<Command>,
    pub(crate) proof: Proof,
    pub(crate) rest: Vec<Command>,
}

/// `class NAME = SUPERCLASSES + fixes … assumes …`, which opens a block.
#[derive(Clone, Debug)]
pub(crate) struct ClassDeclaration {
    pub(crate) name: Ident,
    pub(crate) superclasses: Vec<Ident>,
    pub(crate) operations: Vec<Declaration>,
    pub(crate) laws: Vec<Statements>,
}

/// `subclass SUPERCLASS PROOF` in the body of a class, or `instance CLASS ⊆ SUPERCLASS PROOF`.
#[derive(Clone, Debug)]
pub(crate) struct Subclass {
    pub(crate) class: Option<Ident>,
    pub(crate) superclass: Ident,
    pub(crate) proof: Proof,
}
