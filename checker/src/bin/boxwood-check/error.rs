//! What stops a run through no fault of a certificate. Paths and arguments are escaped in messages.

use crate::options::USAGE;
use std::ffi::OsString;
use std::path::PathBuf;
use std::{fmt, io};

pub enum CallError {
    UnknownOption(String),
    MissingValue(OsString),
    DepthNotANumber,
    NoCertificateGiven,
    UnreadablePath(PathBuf, io::Error),
    NoCertificateIn(PathBuf),
    /// No checked theory declares the name given to `--show`.
    NotDeclared(String),
    UnreadableLock(PathBuf, io::Error),
    UnwritableLock(PathBuf, io::Error),
    MalformedLock {
        path: PathBuf,
        line: usize,
    },
    EmptyLock(PathBuf),
    /// Standard output cannot be written.
    Output(io::Error),
}

impl fmt::Display for CallError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::UnknownOption(option) => write!(f, "unknown option {option:?}\n\n{USAGE}"),
            Self::MissingValue(option) => write!(f, "{option:?} needs a value"),
            Self::DepthNotANumber => write!(f, "--depth needs a number"),
            Self::NoCertificateGiven => write!(f, "no certificate given\n\n{USAGE}"),
            Self::UnreadablePath(path, error) => write!(f, "{path:?}: {error}"),
            Self::NoCertificateIn(path) => write!(f, "no certificate found in {path:?}"),
            Self::NotDeclared(name) => write!(f, "no checked theory declares {name:?}"),
            Self::UnreadableLock(path, error) => write!(f, "cannot read {path:?}: {error}"),
            Self::UnwritableLock(path, error) => write!(f, "cannot write {path:?}: {error}"),
            Self::MalformedLock { path, line } => {
                write!(f, "{path:?}, line {line}: not a name and a hash")
            }
            Self::EmptyLock(path) => write!(f, "the lock {path:?} names no theorem"),
            Self::Output(error) => write!(f, "{error}"),
        }
    }
}
