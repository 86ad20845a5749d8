//! The names, types and terms of a block. An entry refers to others by position, and only to earlier
//! ones in its own table.

use serde::{Deserialize, Serialize};

/// A position in [`Tables::names`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct NameId(pub u32);

/// A position in [`Tables::types`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct TypeId(pub u32);

/// A position in [`Tables::terms`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct TermId(pub u32);

/// A type. The built-in operators are `bool`, `ind` and `fun`.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Type {
    /// A type variable.
    Var(NameId),
    /// A type operator and its arguments.
    Op(NameId, Vec<TypeId>),
}

/// A locally nameless term. The built-in constants are `=` and `select`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Term {
    /// A free variable. Two with one name and different types are different variables.
    Var(NameId, TypeId),
    /// A constant, at an instance of its declared type.
    Const(NameId, TypeId),
    /// A de Bruijn index (0 is the nearest binder), with the type of its binder.
    Bound(u32, TypeId),
    /// A function and its argument.
    App(TermId, TermId),
    /// The type of the bound variable, and the body.
    Abs(TypeId, TermId),
}

/// Shared names, types and terms.
///
/// Types and terms are read in order, each when it or a later one is first needed. So an entry that
/// mentions something new must follow all entries that are needed before that thing is declared.
/// Adding entries in order of first use achieves this.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Tables {
    pub names: Vec<String>,
    pub types: Vec<Type>,
    pub terms: Vec<Term>,
}
