//! The options that all commands that prove share: threads, budgets and the cache.

use std::path::PathBuf;
use std::time::Duration;

use clap::Args;

use crate::session::{self, Budget, Cache, Options};

/// Each thread reserves a large stack, and no machine gains from more.
const MAX_JOBS: i64 = 1024;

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
    #[command(flatten)]
    roots: Roots,
}

#[derive(Args)]
pub(super) struct Roots {
    /// Where to find `~~/src/HOL/…` and other sessions, before BOXWOOD_ROOTS; may be repeated
    #[arg(long = "root", value_name = "DIR", value_parser = folder)]
    pub(super) folders: Vec<PathBuf>,
}

fn folder(text: &str) -> Result<PathBuf, String> {
    let folder = Some(PathBuf::from(text)).filter(|path| path.is_dir());
    folder.ok_or_else(|| "there is no such folder".to_owned())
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
            roots: self.roots.folders.clone(),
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
