//! `boxwood prove`: builds the theories, then proves the TPTP problems.

use std::path::PathBuf;
use std::time::Duration;

use clap::Args;

use super::Exit;
use super::console::{Console, Results};
use super::inputs::Inputs;
use crate::build::{self, Budget, Cache, Observer, Options, Overlay, Plan};
use crate::formats::tptp;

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
        build::thread_pool(self.jobs.map(usize::from))
    }
}

pub(super) fn run(arguments: &Arguments) -> Result<Exit, String> {
    let options = Options {
        out: Some(arguments.out.clone()),
        skip_check: arguments.no_check,
        trace: arguments.trace,
        ..arguments.settings.options()
    };
    arguments
        .settings
        .pool()?
        .install(|| prove(arguments, &options))
}

fn prove(arguments: &Arguments, options: &Options) -> Result<Exit, String> {
    let console = Console::new(match arguments.json {
        true => Results::Json,
        false => Results::Text,
    });
    let inputs = Inputs::find(&arguments.paths);
    for report in &inputs.refused {
        console.finished(report);
    }
    if inputs.theories.is_empty() && inputs.problems.is_empty() {
        return Ok(console.finish(""));
    }
    let out = arguments.out.display();
    std::fs::create_dir_all(&arguments.out)
        .map_err(|error| format!("cannot make the folder {out}: {error}"))?;
    let wanted = (!inputs.problems.is_empty()).then_some(tptp::LIBRARY);
    let plan = Plan::load(&inputs.theories, wanted.as_slice(), &Overlay::default());
    let mut built = build::build(plan, options, &console);
    if !inputs.problems.is_empty() {
        console.queued(inputs.problems.len());
        tptp::prove_all(&inputs.problems, &mut built, options, |report, status| {
            console.attempted();
            console.show(report, Some(status));
        })?;
    }
    let checked = if options.skip_check {
        "unchecked"
    } else {
        "checked"
    };
    Ok(console.finish(&format!("; {checked} certificates are in {out}")))
}
