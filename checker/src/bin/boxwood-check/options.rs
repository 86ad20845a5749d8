//! Reads the command line, from left to right. A request to check names at least one certificate.

use crate::error::CallError;
use boxwood_check::certificates_in;
use std::ffi::OsString;
use std::path::{Path, PathBuf};

pub const USAGE: &str = include_str!("usage.txt");

pub enum Request {
    Help,
    Version,
    Check(Options),
}

/// The options of [`USAGE`], with each folder replaced by its certificates.
#[derive(Default)]
pub struct Options {
    pub certificates: Vec<PathBuf>,
    pub json: bool,
    pub allow_assumptions: bool,
    pub show: Vec<String>,
    pub depth: Option<usize>,
    pub write_lock: Option<PathBuf>,
    pub locks: Vec<PathBuf>,
}

pub fn parse(mut arguments: impl Iterator<Item = OsString>) -> Result<Request, CallError> {
    let mut options = Options::default();
    while let Some(argument) = arguments.next() {
        let missing = || CallError::MissingValue(argument.clone());
        let mut value = || arguments.next().ok_or_else(missing);
        match argument.to_string_lossy().as_ref() {
            "-h" | "--help" => return Ok(Request::Help),
            "-V" | "--version" => return Ok(Request::Version),
            "--json" => options.json = true,
            "--allow-assumptions" => options.allow_assumptions = true,
            "--show" => options.show.push(value()?.to_string_lossy().into()),
            "--depth" => {
                let depth = value()?.to_string_lossy().parse();
                options.depth = Some(depth.or(Err(CallError::DepthNotANumber))?);
            }
            "--write-lock" => options.write_lock = Some(value()?.into()),
            "--lock" => options.locks.push(value()?.into()),
            flag if flag.starts_with('-') => return Err(CallError::UnknownOption(flag.into())),
            _ => options.certificates.extend(expand(argument.as_ref())?),
        }
    }
    if options.certificates.is_empty() {
        return Err(CallError::NoCertificateGiven);
    }
    Ok(Request::Check(options))
}

/// The certificates that a path names, of which there is at least one.
fn expand(path: &Path) -> Result<Vec<PathBuf>, CallError> {
    let unreadable = |error| CallError::UnreadablePath(path.into(), error);
    let metadata = path.metadata().map_err(unreadable)?;
    if !metadata.is_dir() {
        return Ok(vec![path.into()]);
    }
    let certificates = certificates_in(path).map_err(unreadable)?;
    if certificates.is_empty() {
        return Err(CallError::NoCertificateIn(path.into()));
    }
    Ok(certificates)
}
