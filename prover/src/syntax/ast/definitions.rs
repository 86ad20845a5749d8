//! The commands that define constants.

use super::{Binding, Declaration, Proof, Text};

/// An equation or an introduction rule with its binding.
#[derive(Clone, Debug)]
pub(crate) struct Clause {
    pub(crate) binding: Binding,
    pub(crate) text: Text,
}

/// `definition c :: T where name [attributes]: "…"`. Without `c … where`, the equation names it.
#[derive(Clone, Debug)]
pub(crate) struct Definition {
    pub(crate) constant: Option<Declaration>,
    pub(crate) clause: Clause,
}

/// The commands that define constants by recursive equations.
#[derive(Clone, Debug)]
pub(crate) struct Function {
    pub(crate) kind: FunctionKind,
    pub(crate) constant: Declaration,
    /// The functions after `and`.
    pub(crate) others: Vec<Declaration>,
    pub(crate) equations: Vec<Clause>,
    /// Whether the first equation that matches is meant to count: not so for `function` without
    /// `(sequential)`.
    pub(crate) is_sequential: bool,
}

#[derive(Clone, Debug)]
pub(crate) enum FunctionKind {
    /// `fun` and `primrec`.
    Fun,
    /// `function`. The proof of pattern completeness is dropped; a `termination` command that
    /// comes next is part of this one.
    Function { termination: Option<Proof> },
    /// `partial_function (heap)`.
    PartialHeap,
}

#[derive(Clone, Debug)]
pub(crate) struct Inductive {
    pub(crate) constant: Declaration,
    /// The predicates after `and`.
    pub(crate) others: Vec<Declaration>,
    /// The variables after `for`.
    pub(crate) parameters: Vec<Declaration>,
    pub(crate) rules: Vec<Clause>,
}
