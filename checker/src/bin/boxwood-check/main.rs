//! `boxwood-check`: replays certificates, and reports on what they prove.
//!
//! The exit status is 0 only if every certificate was replayed and every condition asked for holds.
#![forbid(unsafe_code)]

mod check;
mod error;
mod lock;
mod options;
mod report;

use error::CallError;
use options::{Request, USAGE};
use report::{Report, note};
use std::process::ExitCode;

const VERSION: &str = concat!("boxwood-check ", env!("CARGO_PKG_VERSION"), "\n");

/// The exit status if a certificate is rejected or a condition fails, whatever else goes wrong.
const REJECTED: u8 = 1;
/// The exit status for a [`CallError`].
const WRONG_CALL: u8 = 2;

fn main() -> ExitCode {
    let mut report = Report::default();
    let mut outcome = run(&mut report);
    if let Err(error) = report.print() {
        outcome = Err(CallError::Output(error));
    }
    if let Err(error) = &outcome {
        note(&format!("error: {error}\n"));
    }
    if report.has_faults() {
        ExitCode::from(REJECTED)
    } else if outcome.is_err() {
        ExitCode::from(WRONG_CALL)
    } else {
        ExitCode::SUCCESS
    }
}

fn run(report: &mut Report) -> Result<(), CallError> {
    match options::parse(std::env::args_os().skip(1))? {
        Request::Help => report.output(USAGE),
        Request::Version => report.output(VERSION),
        Request::Check(options) => check::run(&options, report)?,
    }
    Ok(())
}
