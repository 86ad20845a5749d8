//! What a theory can ask for when it registers a rule, and why it may be refused.

use serde::{Deserialize, Serialize};

use crate::logic::{Name, Term};
use crate::search::scores::MAX_VARIABLES;

/// The direction in which a theorem is used. The attributes of theory files have the same names.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Serialize, Deserialize)]
pub(crate) enum RuleKind {
    Forward,
    Backward,
    Backward1,
    Backward2,
    Resolve,
    Rewrite,
    RewriteBack,
    RewriteBidir,
    ForwardArg,
    ForwardArg1,
    RewriteArg,
    /// In every direction, with the triggers that a quantified fact would get.
    Quantified,
}

impl RuleKind {
    /// The attribute that asks for it.
    pub(crate) fn attribute(self) -> &'static str {
        match self {
            Self::Forward => "forward",
            Self::Backward => "backward",
            Self::Backward1 => "backward1",
            Self::Backward2 => "backward2",
            Self::Resolve => "resolve",
            Self::Rewrite => "rewrite",
            Self::RewriteBack => "rewrite_back",
            Self::RewriteBidir => "rewrite_bidir",
            Self::ForwardArg => "forward_arg",
            Self::ForwardArg1 => "forward_arg1",
            Self::RewriteArg => "rewrite_arg",
            Self::Quantified => "quantified",
        }
    }
}

/// The options of a rule. Their terms use the theorem's own variables.
#[derive(Clone, Default, Debug)]
pub(crate) struct Conditions {
    /// Terms that must be present.
    pub(crate) with_terms: Vec<Term>,
    /// A variable, and a pattern that its value must not match.
    pub(crate) differs: Vec<(Term, Term)>,
    /// Two variables whose values must come in the search's order.
    pub(crate) ordered: Vec<(Term, Term)>,
    pub(crate) score: Option<u32>,
}

/// What a rule that opens a box waits for.
#[derive(Clone, Copy, Debug)]
pub(crate) enum CaseTrigger {
    Term(Term),
    /// A fact. A goal is the fact that denies it.
    Fact(Term),
}

/// Why a theorem cannot be used in the direction asked for.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum RuleError {
    #[error("it has no pattern to match: a pattern needs a constant at its head")]
    NoPattern,
    #[error("no pattern binds the variable {0}")]
    Unbound(Name),
    #[error("it needs {0} premises that are not side conditions")]
    TooFewPremises(usize),
    #[error("its conclusion has no such argument")]
    NoArgument,
    #[error("its conclusion is not an equation")]
    NotAnEquation,
    #[error("a condition names something that is not one of its variables")]
    UnknownVariable,
    #[error("it has more than {MAX_VARIABLES} variables")]
    TooManyVariables,
}
