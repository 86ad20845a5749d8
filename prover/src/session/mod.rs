//! A session takes theory files to checked certificates: imports, scheduling, the cache and output.
//!
//! The bytes of a certificate depend on the sources and the step budget, and never on the number of
//! threads or on what the cache held.

mod cache;
mod certificate;
pub(crate) mod diagnosis;
mod front;
mod job;
mod link;
mod order;
pub(crate) mod output;
pub(crate) mod report;
mod schedule;
mod sources;

use std::path::{Path, PathBuf};
use std::sync::atomic::AtomicBool;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

pub(crate) use cache::Cache;
pub(crate) use certificate::{Linked, block};
pub(crate) use diagnosis as failure;
pub(crate) use job::{Attempt, Task, guarded};
pub(crate) use link::certify;
pub(crate) use order::InOrder;
pub(crate) use schedule::{Built, Preview, Wanted, build};
pub(crate) use sources::{Overlay, Plan, Request, Unit, canonical, folder_of, read_source, stem};

use crate::search::{DEFAULT_STEPS, Limits, ProofStep};
use report::Report;

/// Terms may nest ten thousand deep, and most code that walks them recurses.
const STACK_BYTES: usize = 256 << 20;

/// Only a backstop: the step budget ends a goal long before this, even on a busy machine.
const DEFAULT_TIMEOUT: Duration = Duration::from_secs(60);

/// How to build.
#[derive(Default)]
pub(crate) struct Options {
    /// Where certificates go. Without it they are made and checked, but not written.
    pub(crate) out: Option<PathBuf>,
    /// Holds the outputs of the imports, for a job that builds one theory. It writes summaries too.
    pub(crate) imports: Option<PathBuf>,
    /// Where to find Isabelle's theories and other sessions.
    pub(crate) roots: Vec<PathBuf>,
    pub(crate) cache: Option<Cache>,
    /// Keep the named theories out of the cache, and do not take them from it.
    pub(crate) afresh: bool,
    /// For each goal of the user's. The library always has the standard budget.
    pub(crate) budget: Budget,
    pub(crate) skip_check: bool,
    /// Put the bytes of each certificate in its report.
    pub(crate) keep_certificates: bool,
    /// Follow the search of the named theories on standard error.
    pub(crate) trace: bool,
    /// Proof steps from outside the crate, which theories may switch on by name.
    pub(crate) offered: Vec<Arc<dyn ProofStep>>,
    /// Give the observer a [`Preview`] of each theory that the plan asks to keep.
    pub(crate) preview: bool,
    /// Once it is set, the user's proofs end as if their time were up, and so are not reused.
    pub(crate) cancelled: Arc<AtomicBool>,
}

/// What the user allows a goal. `None` is the standard limit.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Budget {
    pub(crate) steps: Option<u64>,
    pub(crate) timeout: Option<Duration>,
}

impl Budget {
    /// The library is known to go through, so no busy or sleeping machine should make it fail.
    const LIBRARY: Self = Self {
        steps: None,
        timeout: Some(Duration::MAX),
    };

    /// The limits of a goal that starts now.
    pub(crate) fn limits(self) -> Limits<'static> {
        Limits {
            steps: self.steps.unwrap_or(DEFAULT_STEPS),
            deadline: Instant::now().checked_add(self.timeout.unwrap_or(DEFAULT_TIMEOUT)),
            ..Limits::default()
        }
    }
}

/// Follows a build. It is called from any thread.
pub(crate) trait Observer: Sync {
    /// This many more proofs are waiting.
    fn queued(&self, _proofs: usize) {}
    /// One of them has ended.
    fn attempted(&self) {}
    /// All theories are elaborated, though their proofs may still be running.
    fn elaborated(&self, _preview: Preview) {}
    /// A theory is complete. Theories are reported one at a time, imports first.
    fn finished(&self, _report: &Report) {}
}

/// Observes nothing.
impl Observer for () {}

/// The threads of a run: `jobs` of them, or one for each core.
pub(crate) fn thread_pool(jobs: Option<usize>) -> Result<rayon::ThreadPool, String> {
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    let pool = rayon::ThreadPoolBuilder::new()
        .num_threads(jobs.unwrap_or(cores))
        .stack_size(STACK_BYTES);
    pool.build()
        .map_err(|error| format!("cannot start the threads: {error}"))
}

/// Locks a mutex. A panic under it has been reported, and is no reason to lose the rest of the run.
pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Options {
    fn cache_for(&self, unit: &Unit) -> Option<&Cache> {
        self.cache.as_ref().filter(|_| !(self.afresh && unit.named))
    }

    /// The folder in which another job has left this theory's outputs.
    fn outputs_of(&self, unit: &Unit) -> Option<&Path> {
        self.imports.as_deref().filter(|_| !unit.named)
    }
}
