//! Why a certificate is rejected, and where. Text that comes from a certificate is escaped.

use crate::kernel::RuleError;
use boxwood_cert_format::DecodeError;
use std::fmt;

/// What is wrong with a certificate.
#[derive(Clone, Debug, PartialEq)]
pub enum Cause {
    /// The bytes are not a certificate.
    Decode(DecodeError),
    /// The kernel refused a type, a term, an inference or a definition.
    Rule(RuleError),
    /// The file cannot be read, for this reason.
    Unreadable(String),
    /// An index into the named table points forwards or past the end.
    BadIndex(&'static str, u32),
    /// No import of this name has the hash that the certificate asks for.
    MissingImport(String),
    /// The chain of imports is too long.
    ImportsTooDeep,
    /// A name, and the two theories that declare it.
    DeclaredTwice(String, String, String),
    /// A name is not in scope, or is cited as a definition and has none.
    Unknown(String),
    /// A theorem's name does not start with that of its theory.
    ForeignName(String),
    /// A declaration states something other than what its step derives.
    NotAsStated,
}

impl fmt::Display for Cause {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Decode(error) => write!(f, "{}", error.to_string().escape_debug()),
            Self::Rule(error) => write!(f, "{error}"),
            Self::Unreadable(reason) => write!(f, "cannot be read: {reason}"),
            Self::BadIndex(table, index) => write!(f, "there is no earlier {table} {index}"),
            Self::MissingImport(name) => write!(f, "the import {name} is missing or has changed"),
            Self::ImportsTooDeep => f.write_str("the limit on the depth of imports is exceeded"),
            Self::DeclaredTwice(name, a, b) => write!(f, "{name} is declared in {a} and in {b}"),
            Self::Unknown(name) => write!(f, "{name} is not declared or defined at this point"),
            Self::ForeignName(name) => write!(f, "{name} does not start with its theory's name"),
            Self::NotAsStated => f.write_str("what is stated is not what is derived"),
        }
    }
}

/// A cause, and its place: the theory, the declaration, the step and its rule.
#[derive(Clone, Debug, PartialEq)]
pub struct Rejection(Box<Details>);

/// Kept in a box, so that a result is small on the path that passes.
#[derive(Clone, Debug, PartialEq)]
struct Details {
    cause: Cause,
    place: String,
    block: Option<usize>,
}

impl Rejection {
    /// What is wrong.
    pub fn cause(&self) -> &Cause {
        &self.0.cause
    }

    /// The position of the block at fault, if the fault is in one.
    pub fn block(&self) -> Option<usize> {
        self.0.block
    }

    /// Puts the rejection inside the block at this position.
    pub(crate) fn in_block(mut self, block: usize) -> Rejection {
        self.0.block = Some(block);
        self.within(format_args!("block {block}"))
    }

    /// Puts the rejection inside a larger place.
    pub(crate) fn within(mut self, place: impl fmt::Display) -> Rejection {
        self.0.place = format!("{place}: {}", self.0.place);
        self
    }
}

impl fmt::Display for Rejection {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}{}", self.0.place, self.0.cause)
    }
}

impl std::error::Error for Rejection {}

impl From<Cause> for Rejection {
    fn from(cause: Cause) -> Self {
        Rejection(Box::new(Details {
            cause,
            place: String::new(),
            block: None,
        }))
    }
}

impl From<RuleError> for Rejection {
    fn from(error: RuleError) -> Self {
        Cause::Rule(error).into()
    }
}

impl From<DecodeError> for Rejection {
    fn from(error: DecodeError) -> Self {
        Cause::Decode(error).into()
    }
}

pub(crate) type Result<T> = std::result::Result<T, Rejection>;

/// Rejects for `cause` unless `condition` holds.
pub(crate) fn require(condition: bool, cause: impl Into<Rejection>) -> Result<()> {
    if condition { Ok(()) } else { Err(cause.into()) }
}
