//! `boxwood run`: compiles a term with the user's Cargo, and runs it.
//!
//! Standard output gets the value and nothing else. The crate is built in a temporary folder.

use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use clap::Args;

use super::{Tried, with_theory, write};
use crate::cli::Exit;
use crate::cli::settings::Settings;
use crate::codegen::{self, Crate};
use crate::infer::{Reader, Scope};
use crate::syntax::Span;
use crate::syntax::ast::Text;

#[derive(Args)]
#[command(
    after_help = "Exit status: 0 the value was printed, 1 the run failed, 2 an error in the input or the call."
)]
pub(in crate::cli) struct Arguments {
    /// The theory whose names the term may use
    #[arg(value_name = "FILE")]
    file: PathBuf,
    /// A closed term. A command of the heap is run from the empty heap
    #[arg(value_name = "TERM", allow_hyphen_values = true)]
    term: String,
    #[command(flatten)]
    settings: Settings,
}

pub(in crate::cli) fn run(
    Arguments {
        file,
        term,
        settings,
    }: &Arguments,
) -> Result<Exit, String> {
    with_theory(file, settings, |theory| {
        let generated = translate(theory, term)?;
        let folder = tempfile::tempdir()
            .map_err(|error| format!("cannot make a temporary folder: {error}"))?;
        write(&generated, folder.path())?;
        let built = cargo("build", folder.path())
            .stdin(Stdio::null())
            .output()
            .map_err(not_started)?;
        if !built.status.success() {
            let (version, log) = (
                env!("CARGO_PKG_RUST_VERSION"),
                String::from_utf8_lossy(&built.stderr),
            );
            return Err(format!(
                "Cargo could not build the program, which needs Rust {version} or later:\n{}",
                log.trim_end()
            ));
        }
        let status = cargo("run", folder.path()).status().map_err(not_started)?;
        Ok(if status.success() {
            Exit::Success
        } else {
            Exit::Unproved
        })
    })
}

fn translate(theory: &Tried, term: &str) -> Result<Crate, String> {
    let (logic, context, scope) = (&theory.built.logic, theory.context, Scope::default());
    let text = Text {
        text: term.into(),
        span: Span::new(0, term.len()),
    };
    let read = Reader::new(logic, &context.signature, &scope)
        .closed()
        .term(&text)
        .read();
    let read = read.map_err(|error| format!("in the term `{term}`: {error}"))?;
    let program =
        codegen::runnable(logic, context, read.terms[0]).map_err(|refusal| refusal.to_string())?;
    theory.require_proved(&program)?;
    Ok(Crate::binary(&program))
}

/// It runs in the user's folder, so that it uses the toolchain that is chosen there.
fn cargo(action: &str, folder: &Path) -> Command {
    let mut command = Command::new("cargo");
    command.args([action, "--release", "--quiet", "--offline"]);
    command
        .arg("--manifest-path")
        .arg(folder.join("Cargo.toml"));
    command.arg("--target-dir").arg(folder.join("target"));
    command
}

fn not_started(error: std::io::Error) -> String {
    match error.kind() {
        ErrorKind::NotFound => {
            "`boxwood run` compiles with `cargo`, and there is none on the PATH; \
            install Rust from https://rustup.rs, or use `value` in the theory"
                .to_owned()
        }
        _ => format!("cannot start `cargo`: {error}"),
    }
}
