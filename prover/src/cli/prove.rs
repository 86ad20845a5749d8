//! `boxwood prove`: builds the theories, then proves the TPTP problems.

use std::path::PathBuf;
use std::time::Duration;

use clap::Args;

use super::console::{Console, Results};
use super::inputs::Inputs;
use super::{Exit, hints, watch};
use crate::formats::tptp;
use crate::session::{self, Budget, Built, Cache, Options, Plan, Request};

/// Each thread reserves a large stack, and no machine gains from more.
const MAX_JOBS: i64 = 1024;

#[derive(Args)]
pub(super) struct Arguments {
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
    #[arg(long)]
    watch: bool,
    /// Take imports from the outputs of other jobs in DIR, and write such outputs (for Make or Bazel)
    #[arg(long, value_name = "DIR")]
    imports: Option<PathBuf>,
}

/// The options of every command that proves.
#[derive(Args)]
pub(super) struct Settings {
    /// The number of threads [default: one for each core]
    #[arg(long, short, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=MAX_JOBS))]
    jobs: Option<u16>,
    /// The budget of search steps for each goal
    #[arg(long, value_name = "N")]
    steps: Option<u64>,
    /// The time limit for each goal
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    timeout: Option<Duration>,
    /// Neither read nor write the cache, which is in BOXWOOD_CACHE or the user's cache folder
    #[arg(long)]
    no_cache: bool,
}

fn seconds(text: &str) -> Result<Duration, String> {
    /// Longer than anyone waits, and short enough to add to the clock.
    const FOREVER: f64 = 1e9;
    match text.parse::<f64>() {
        Ok(seconds) if seconds > 0.0 => Ok(Duration::from_secs_f64(seconds.min(FOREVER))),
        _ => Err("expected a number of seconds above 0".to_owned()),
    }
}

impl Settings {
    /// Options that write no certificate.
    pub(super) fn options(&self) -> Options {
        Options {
            cache: (!self.no_cache).then(Cache::of_user).flatten(),
            budget: Budget {
                steps: self.steps,
                timeout: self.timeout,
            },
            ..Options::default()
        }
    }

    pub(super) fn pool(&self) -> Result<rayon::ThreadPool, String> {
        session::thread_pool(self.jobs.map(usize::from))
    }
}

pub(super) fn run(arguments: &Arguments) -> Result<Exit, String> {
    let options = Options {
        out: Some(arguments.out.clone()),
        skip_check: arguments.no_check,
        trace: arguments.trace,
        afresh: arguments.trace,
        imports: arguments.imports.clone(),
        ..arguments.settings.options()
    };
    let pool = arguments.settings.pool()?;
    let once = |files: &mut Vec<PathBuf>| pool.install(|| prove(arguments, &options, files));
    match arguments.watch {
        true => watch::forever(&arguments.paths, once),
        false => once(&mut Vec::new()),
    }
}

/// One run. It adds the theory files that it read to `files`.
fn prove(
    arguments: &Arguments,
    options: &Options,
    files: &mut Vec<PathBuf>,
) -> Result<Exit, String> {
    let console = Console::new(match arguments.json {
        true => Results::Json,
        false => Results::Text,
    });
    let inputs = Inputs::find(&arguments.paths, &console);
    if inputs.theories.is_empty() && inputs.problems.is_empty() {
        return Ok(console.finish(""));
    }
    let out = arguments.out.display();
    std::fs::create_dir_all(&arguments.out)
        .map_err(|error| format!("cannot make the folder {out}: {error}"))?;
    let plan = Plan::load(&Request {
        files: &inputs.theories,
        keep_files: arguments.unused_hints,

        imports: arguments.imports.as_deref(),
        ..Request::default()
    });
    let mut built = session::build(plan, options, &console);
    files.extend(built.reports.iter().map(|report| report.path.clone()));
    if arguments.unused_hints {
        hints::report_unused(&mut built, options, &console);
    }
    tptp::prove_all(&inputs.problems, &mut built, options, &console);
    let checked = if options.skip_check {
        "unchecked"
    } else {
        "checked"
    };
    Ok(console.finish(&format!("; {checked} certificates are in {out}")))
}

/// Builds the theories that `paths` name, keeps their claims, and shows only what goes wrong.
pub(super) fn build_quietly(paths: &[PathBuf], options: &Options) -> (Built, Exit) {
    let console = Console::new(Results::Omitted);
    let plan = Plan::load(&Request {
        files: &Inputs::theories(paths, &console),
        keep_files: true,
        ..Request::default()
    });
    (session::build(plan, options, &console), console.finish(""))
}
