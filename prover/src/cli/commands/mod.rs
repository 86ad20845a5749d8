//! The subcommands, a module each. Each has its `Arguments`, and a `run` that gives the exit status
//! or the message of an error in the call.

mod articles;
mod code;
mod deps;
mod explain;
mod find;
mod prove;
mod stability;
mod stats;

use std::path::PathBuf;

use clap::Subcommand;

use super::display::{Console, Results};
use super::{EXIT_STATUS, Exit, memory};
use crate::session::{self, Built, Options, Plan, Request};
use crate::verifier::inputs::Inputs;

#[derive(Subcommand)]
pub(super) enum Command {
    /// Prove theories and TPTP problems, write their certificates and check them
    #[command(after_help = EXIT_STATUS)]
    Prove(prove::Arguments),
    /// Write a Rust crate with what a theory exports
    Codegen(code::codegen::Arguments),
    /// Compile a term with Cargo, run it and print its value
    Run(code::run::Arguments),
    /// Show how a theorem was proved: the facts used, their rules and the nested boxes
    Explain(explain::Arguments),
    /// Search the library or a theory for facts, and show how each is registered
    Find(find::Arguments),
    /// Serve an editor with the Language Server Protocol, on standard input and output
    #[cfg(feature = "lsp")]
    Lsp(super::lsp::Arguments),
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

impl Command {
    pub(super) fn run(self, memory_limit: Option<u64>) -> Result<Exit, String> {
        // `prove` starts the watchdog itself, once it can report an overrun and clean up after it.
        if !matches!(self, Self::Prove(_)) {
            memory::start_watchdog(memory_limit);
        }
        match self {
            Self::Prove(arguments) => prove::run(&arguments, memory_limit),
            Self::Codegen(arguments) => code::codegen::run(&arguments),
            Self::Run(arguments) => code::run::run(&arguments),
            Self::Explain(arguments) => explain::run(&arguments),
            Self::Find(arguments) => find::run(&arguments),
            #[cfg(feature = "lsp")]
            Self::Lsp(arguments) => super::lsp::run(arguments),
            Self::Stats(arguments) => stats::run(&arguments),
            Self::Deps(arguments) => deps::run(&arguments),
            Self::Stability(arguments) => stability::run(&arguments),
            Self::Import(arguments) => articles::import(&arguments),
            Self::Export(arguments) => articles::export(&arguments),
        }
    }
}

/// Builds the theories that `paths` name, keeps their claims, and shows only what goes wrong.
fn build_quietly(paths: &[PathBuf], options: &Options) -> (Built, Exit) {
    let console = Console::new(Results::Omitted);
    let plan = Plan::load(&Request {
        files: &Inputs::find_theories(paths, &console).theories,
        keep_files: true,
        roots: &options.roots,
        ..Request::default()
    });
    (session::build(plan, options, &console), console.finish(""))
}
