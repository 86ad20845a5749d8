//! The commands that define constants.

use super::{Binding, Declaration, FactRef, Ident, Proof, Statements, Text};

/// An equation with its binding.
#[derive(Clone, Debug)]
pub(crate) struct Clause {
    pub(crate) binding: Binding,
    pub(crate) text: Text,
    /// Those after `for`.
    pub(crate) variables: Vec<Declaration>,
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
    /// The proof that the equations agree and leave nothing out. Only `function` without
    /// `(sequential)` has one; otherwise the first equation that matches counts.
    pub(crate) compatibility: Option<Proof>,
}

#[derive(Clone, Debug)]
pub(crate) enum FunctionKind {
    Fun,
    Primrec,
    /// `function`. Its `termination` is part of this command, unless it is a [`Termination`].
    Function {
        termination: Option<Proof>,
    },
    /// `partial_function (heap)`.
    PartialHeap,
    /// `partial_function (option)`.
    PartialOption,
    /// `partial_function (tailrec)`.
    TailRecursive,
}

/// A `termination` whose proof needs what was said since its function.
#[derive(Clone, Debug)]
pub(crate) struct Termination {
    /// The name of the first function, where it is declared.
    pub(crate) function: Ident,
    pub(crate) proof: Proof,
}

/// `inductive`, `coinductive`, `inductive_set` or `coinductive_set`.
#[derive(Clone, Debug)]
pub(crate) struct Inductive {
    pub(crate) is_coinductive: bool,
    pub(crate) defines_sets: bool,
    pub(crate) constant: Declaration,
    /// The predicates after `and`.
    pub(crate) others: Vec<Declaration>,
    /// The variables after `for`.
    pub(crate) parameters: Vec<Declaration>,
    /// An equation among them says that one of the constants is an abbreviation.
    pub(crate) rules: Vec<InductiveRule>,
    pub(crate) monos: Vec<FactRef>,
}

/// `name: "text" if "premises" for variables`.
#[derive(Clone, Debug)]
pub(crate) struct InductiveRule {
    pub(crate) binding: Binding,
    pub(crate) text: Text,
    pub(crate) premises: Vec<Text>,
    pub(crate) variables: Vec<Declaration>,
}

/// `inductive_cases` or `inductive_simps`.
#[derive(Clone, Debug)]
pub(crate) struct Inversion {
    pub(crate) as_equivalence: bool,
    /// Separated by `and`.
    pub(crate) groups: Vec<Statements>,
    pub(crate) variables: Vec<Declaration>,
}
