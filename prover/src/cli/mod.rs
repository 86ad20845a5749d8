//! The command line: its commands, and their reports for people and for programs.
//!
//! Output that cannot be written, as to a closed pipe, is dropped. It never changes what a run does.

mod articles;
mod console;
mod deps;
mod explain;
mod find;
mod hints;
mod inputs;
mod json;
mod lsp;
mod outline;
mod prove;
mod render;
mod stability;
mod stats;
mod verifier;
mod watch;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

pub use verifier::{Attempt, Verdict, Verifier};

/// Verifies functional and imperative programs in higher-order logic.
#[derive(Parser)]
#[command(name = "boxwood", version, after_help = EXIT_STATUS)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

const EXIT_STATUS: &str =
    "Exit status: 0 all proved, 1 some theorem not proved, 2 an error in the input or the call.";

#[derive(Subcommand)]
enum Command {
    /// Prove theories and TPTP problems, write their certificates and check them
    #[command(after_help = EXIT_STATUS)]
    Prove(prove::Arguments),
    /// Show how a theorem was proved: the facts used, their rules and the nested boxes
    Explain(explain::Arguments),
    /// Search the library or a theory for facts, and show how each is registered
    Find(find::Arguments),
    /// Serve an editor with the Language Server Protocol, on standard input and output
    Lsp(lsp::Arguments),
    /// Count the lines, definitions, lemmas and proof steps of theories, a row for each folder
    Stats(stats::Arguments),
    /// Print the imports of theories as rules for Make
    Deps(deps::Arguments),
    /// Prove each lemma again with its variables renamed, its premises reversed and unrelated rules added
    Stability(stability::Arguments),
    /// Turn OpenTheory articles into checked certificates
    Import(articles::Import),
    /// Write a certificate and its imports as one OpenTheory article
    Export(articles::Export),
}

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
    let command = Arguments::parse().command;
    // Without the handler, Ctrl-C may leave a temporary file, but still no half-written output.
    let _ = ctrlc::set_handler(|| crate::session::output::exit_between_writes(INTERRUPTED));
    let result = match command {
        Command::Prove(arguments) => prove::run(&arguments),
        Command::Explain(arguments) => explain::run(&arguments),
        Command::Find(arguments) => find::run(&arguments),
        Command::Lsp(arguments) => lsp::run(arguments),
        Command::Stats(arguments) => stats::run(&arguments),
        Command::Deps(arguments) => deps::run(&arguments),
        Command::Stability(arguments) => stability::run(&arguments),
        Command::Import(arguments) => articles::import(&arguments),
        Command::Export(arguments) => articles::export(&arguments),
    };
    let exit = result.unwrap_or_else(|message| {
        console::write_stderr(&format!("error: {message}\n"));
        Exit::Error
    });
    ExitCode::from(exit as u8)
}
