//! The side conditions and limits that the kernel refuses to break, each with its message.

use std::fmt;

/// Why a type, a term, an inference or a definition was refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RuleError {
    /// A constant or a type operator is not in the signature.
    Undeclared,
    /// A constant or a type operator is in the signature already.
    Redeclared,
    /// A type operator has more or fewer arguments than its arity.
    WrongArity,
    /// The type of a constant is not an instance of the declared one.
    NotAnInstance,
    /// A term does not have the type that its position needs.
    TypeMismatch,
    /// A de Bruijn index points past the outermost binder.
    LooseIndex,
    /// What is to be abstracted or replaced is not a free variable.
    NotAVariable,
    /// A conclusion or a hypothesis is not of the form `a = b`.
    NotAnEquation,
    /// A term is not of the form `(λv. t) u`.
    NotARedex,
    /// The term that two premises must share is not the same in both.
    TermsDiffer,
    /// The variable that is to be abstracted is free in a hypothesis.
    FreeInHypothesis,
    /// A substitution or a type definition lists a variable twice.
    ListedTwice,
    /// The hypotheses or the conclusion of a definition's premise have the wrong form.
    WrongPremise,
    /// A witness, a specification or a type's predicate has a free variable.
    FreeInDefinition,
    /// The type variables of a definition are not those that the defined thing shows.
    TypeVariableEscapes,
    /// A statement does not unfold to one of the three axioms.
    NotAnAxiom,
    /// A name is too long.
    NameLimit,
    /// A term or a type is too deep.
    DepthLimit,
    /// The budget of work is spent.
    WorkLimit,
    /// The budget of memory is spent.
    MemoryLimit,
}

impl fmt::Display for RuleError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::Undeclared => "a constant or type operator is not declared",
            Self::Redeclared => "a constant or type operator is declared twice",
            Self::WrongArity => "a type operator has the wrong number of arguments",
            Self::NotAnInstance => "a constant is not at an instance of its type",
            Self::TypeMismatch => "the types do not agree",
            Self::LooseIndex => "a bound variable has no binder",
            Self::NotAVariable => "expected a free variable",
            Self::NotAnEquation => "expected an equation",
            Self::NotARedex => "expected an abstraction applied to an argument",
            Self::TermsDiffer => "the premises do not meet in the same term",
            Self::FreeInHypothesis => "the variable is free in a hypothesis",
            Self::ListedTwice => "a variable is listed twice",
            Self::WrongPremise => "the premise does not have the form that this definition needs",
            Self::FreeInDefinition => "a definition has a free variable",
            Self::TypeVariableEscapes => "a definition does not account for its type variables",
            Self::NotAnAxiom => "not the axiom of extensionality, choice or infinity",
            Self::NameLimit => "the limit on the length of names is exceeded",
            Self::DepthLimit => "the limit on the depth of terms and types is exceeded",
            Self::WorkLimit => "the limit on work is exceeded",
            Self::MemoryLimit => "the limit on memory is exceeded",
        })
    }
}

impl std::error::Error for RuleError {}

pub(super) type Result<T> = std::result::Result<T, RuleError>;

/// Fails with `error` unless `condition` holds.
pub(super) fn require(condition: bool, error: RuleError) -> Result<()> {
    if condition { Ok(()) } else { Err(error) }
}
