//! `boxwood lsp`: a language server on standard input and output.
//!
//! One thread reads messages, one builds, and one owns all the state and writes. So no request
//! waits for a proof.

mod builder;
mod capabilities;
mod completion;
mod declarations;
mod diagnostics;
mod document;
mod hover;
mod lookup;
mod outline;
mod server;
mod transport;

use std::sync::mpsc;

use clap::Args;
use lsp_server::{ErrorCode, Message};

use super::Exit;
use super::settings::Settings;
use crate::session::report::Report;
use crate::session::{self, Preview};
use builder::Builder;
use server::Server;

#[derive(Args)]
pub(super) struct Arguments {
    #[command(flatten)]
    settings: Settings,
    /// Has no effect, but some editors pass it
    #[arg(long, hide = true)]
    stdio: bool,
}

/// What the server waits for.
enum Event {
    Message(Message),
    Malformed(ErrorCode, String),
    /// The editor has gone.
    Closed,
    /// The running check has elaborated its theory.
    Elaborated(Box<Preview>),
    /// The running check has ended.
    Checked(Vec<Report>),
}

pub(super) fn run(arguments: Arguments) -> Result<Exit, String> {
    let (sender, events) = mpsc::channel();
    let builder = Builder::new(arguments.settings, sender.clone())?;
    std::thread::spawn(move || transport::listen(&sender));
    // Answers walk terms, so they need the stack of a prover's thread.
    let orderly =
        session::thread_pool(Some(1))?.install(move || Server::new(builder).serve(&events));
    // A check may still be writing to the cache.
    session::output::exit_between_writes(i32::from(!orderly))
}
