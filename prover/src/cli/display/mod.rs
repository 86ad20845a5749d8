//! What the command line shows: text for people, JSON for programs, and a progress bar.
//!
//! Colour and the progress bar appear only on a terminal.

mod blockers;
mod console;
pub(super) mod json;
#[cfg_attr(not(feature = "progress"), path = "no_progress.rs")]
mod progress;

use std::io::{IsTerminal, Write};

pub(super) use console::{Console, Results};

pub(super) fn write_stdout(text: &str) {
    let _ = std::io::stdout().lock().write_all(text.as_bytes());
}

pub(super) fn write_stderr(text: &str) {
    let _ = std::io::stderr().lock().write_all(text.as_bytes());
}

fn on_terminal() -> bool {
    std::io::stderr().is_terminal() && std::env::var_os("TERM").is_none_or(|term| term != "dumb")
}

fn wants_colour() -> bool {
    on_terminal() && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
}
