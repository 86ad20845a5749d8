//! The side conditions that the kernel refuses to break.

use std::fmt;

/// Why a type, a term, an inference or a definition was refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RuleError {
    Undeclared,
    Redeclared,
    WrongArity,
    NotAnInstance,
    TypeMismatch,
    LooseIndex,
    NotAVariable,
    NotAnEquation,
    NotARedex,
    TermsDiffer,
    FreeInHypothesis,
    ListedTwice,
    WrongPremise,
    FreeInDefinition,
    TypeVariableEscapes,
    NotAnAxiom,
    DepthLimit,
    WorkLimit,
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
            Self::WrongPremise => "the premise has not the form that this definition needs",
            Self::FreeInDefinition => "a definition has a free variable",
            Self::TypeVariableEscapes => "a definition does not account for its type variables",
            Self::NotAnAxiom => "not the axiom of extensionality, choice or infinity",
            Self::DepthLimit => "the limit on the depth of terms and types is exceeded",
            Self::WorkLimit => "the limit on work is exceeded",
            Self::MemoryLimit => "the limit on memory is exceeded",
        })
    }
}

impl std::error::Error for RuleError {}
