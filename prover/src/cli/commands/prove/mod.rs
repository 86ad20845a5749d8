//! `boxwood prove`: removes stale outputs, builds the theories, then proves the TPTP problems.
//!
//! A run that fails leaves no certificate that Make would take for up to date.

mod unused_hints;
#[cfg(feature = "watch")]
mod watch;

use std::path::PathBuf;
use std::sync::Arc;

use clap::Args;

use crate::cli::display::{Console, Results};
use crate::cli::settings::Settings;
use crate::cli::{Exit, memory};
use crate::formats::tptp;
use crate::session::{self, Observer, Options, Plan, Request, output};
use crate::verifier::inputs::Inputs;
use crate::verifier::outputs::OutputFolder;

#[derive(Args)]
pub(in crate::cli) struct Arguments {
    /// Theory files (.thy), TPTP problems (.p) or folders of them
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Where to write the certificates, with those of all imports
    #[arg(long, value_name = "DIR", default_value = "certs")]
    out: PathBuf,
    /// Print one JSON object a line
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    settings: Settings,
    /// Fail if there is a warning
    #[arg(long)]
    deny_warnings: bool,
    /// Do not run the checker on the certificates
    #[arg(long)]
    no_check: bool,
    /// Follow the search on standard error
    #[arg(long)]
    trace: bool,
    /// Name the script lines that their proofs do not need
    #[arg(long)]
    unused_hints: bool,
    /// Prove again whenever a source file changes
    #[cfg(feature = "watch")]
    #[arg(long)]
    watch: bool,
    /// Take imports from the outputs of other jobs in DIR, and write such outputs (for Make or Bazel)
    #[arg(long, value_name = "DIR")]
    imports: Option<PathBuf>,
}

pub(super) fn run(arguments: &Arguments, memory_limit: Option<u64>) -> Result<Exit, String> {
    let options = Options {
        out: Some(arguments.out.clone()),
        skip_check: arguments.no_check,
        trace: arguments.trace,
        afresh: arguments.trace,
        imports: arguments.imports.clone(),
        ..arguments.settings.options()
    };
    let pool = arguments.settings.pool()?;
    let once =
        |files: &mut Vec<PathBuf>| pool.install(|| prove(arguments, &options, memory_limit, files));
    #[cfg(feature = "watch")]
    if arguments.watch {
        return watch::forever(&arguments.paths, once);
    }
    once(&mut Vec::new())
}

/// One run. It adds the theory files that it read to `files`.
fn prove(
    arguments: &Arguments,
    options: &Options,
    memory_limit: Option<u64>,
    files: &mut Vec<PathBuf>,
) -> Result<Exit, String> {
    let results = match arguments.json {
        true => Results::Json,
        false => Results::Text,
    };
    let console = Arc::new(Console::new(results).denying_warnings(arguments.deny_warnings));
    let inputs = Inputs::find(&arguments.paths, &*console);
    let plan = Plan::load(&Request {
        files: &inputs.theories,
        keep_files: arguments.unused_hints,
        imports: arguments.imports.as_deref(),
        roots: &options.roots,
        ..Request::default()
    });
    let folder =
        OutputFolder::new(&arguments.out, &inputs, &plan).of_job(arguments.imports.is_some());
    if inputs.theories.is_empty() && inputs.problems.is_empty() {
        console.show_removed(&folder.tidy(&*console));
        return Ok(console.finish(""));
    }
    let out = arguments.out.display();
    std::fs::create_dir_all(&arguments.out)
        .map_err(|error| format!("cannot make the folder {out}: {error}"))?;
    console.show_removed(&folder.begin(&*console));
    clean_up_on_overrun(&console, &folder);
    memory::start_watchdog(memory_limit);

    let mut built = session::build(plan, options, &*console);
    files.extend(built.reports.iter().map(|report| report.path.clone()));
    if arguments.unused_hints {
        unused_hints::report(&mut built, options, &console);
    }
    tptp::prove_all(&inputs.problems, &mut built, options, &*console);
    console.show_removed(&folder.finish(console.exit() == Exit::Success));
    let checked = match options.skip_check {
        true => "unchecked",
        false => "checked",
    };
    Ok(console.finish(&format!("; {checked} certificates are in {out}")))
}

/// If the memory limit ends the run, only the certificates of what has passed in this run stay.
fn clean_up_on_overrun(console: &Arc<Console>, folder: &OutputFolder) {
    let (console, certificates) = (Arc::clone(console), Vec::from_iter(folder.certificates()));
    memory::on_overrun(move |report| {
        console.finished(report);
        for (theory, path) in &certificates {
            if !console.has_passed(*theory) {
                output::remove(path);
            }
        }
        console.finish("");
    });
}
