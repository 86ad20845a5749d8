//! The command line: its commands, and their reports for people and for programs.
//!
//! Output that cannot be written, as to a closed pipe, is dropped. It never changes what a run does.

mod commands;
mod display;
#[cfg(feature = "lsp")]
mod lsp;
mod memory;
mod outline;
mod settings;

use std::process::ExitCode;

use clap::Parser;

use commands::Command;
pub use memory::Allocator;

/// Verifies functional and imperative programs in higher-order logic.
#[derive(Parser)]
#[command(name = "boxwood", version, after_help = EXIT_STATUS)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    /// The memory limit, such as 512M or 16G [default: 4G, or half of the memory if that is less]
    #[arg(long, global = true, value_name = "SIZE", value_parser = memory::parse_size, display_order = 100)]
    memory: Option<u64>,
}

const EXIT_STATUS: &str = "Exit status: 0 all proved, 1 some theorem not proved or a warning denied, \
    2 an error in the input or the call.";

/// How a command ended. The worst that happened counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Exit {
    Success = 0,
    Unproved = 1,
    Error = 2,
}

/// The status that shells give to a process ended by Ctrl-C.
const INTERRUPTED: i32 = 130;

/// Runs the `boxwood` command on the arguments of this process.
pub fn main() -> ExitCode {
    let arguments = Arguments::parse();
    // Without the handler, Ctrl-C may leave a temporary file, but still no half-written output.
    let _ = ctrlc::set_handler(|| crate::session::output::exit_between_writes(INTERRUPTED));
    let exit = arguments
        .command
        .run(arguments.memory)
        .unwrap_or_else(|message| {
            display::write_stderr(&format!("error: {message}\n"));
            Exit::Error
        });
    ExitCode::from(exit as u8)
}
