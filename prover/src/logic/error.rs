//! What can go wrong while a derivation is built. Each case is a fault of the caller, not of the user.

use super::Name;

/// A rule was given premises that do not fit it.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum LogicError {
    /// A premise or a term does not have the form that the rule needs.
    #[error("{rule} does not apply to {found}")]
    Mismatch {
        /// The rule that was tried.
        rule: &'static str,
        /// The terms that it was given.
        found: String,
    },
    /// No lemma of this name has been declared.
    #[error("the lemma {0} is not known here")]
    UnknownLemma(Name),
    /// No constant of this name has been declared.
    #[error("the constant {0} is not known here")]
    UnknownConstant(Name),
}

/// The result of a rule.
pub type Result<T, E = LogicError> = std::result::Result<T, E>;
