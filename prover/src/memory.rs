//! Knows what each thread is working on, so that the work that takes too much memory can be named
//! and stopped. Whoever measures the memory calls [`stop_oldest`]; long loops poll [`is_stopped`].
//!
//! Stopped work has no result that may be kept: another run, with more memory, could end otherwise.

use std::cell::RefCell;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use crate::syntax::{Source, Span};

/// Why work was stopped: the process held more than `limit` bytes.
#[derive(Clone, Copy, Debug, thiserror::Error)]
#[error("stopped at the memory limit of {} MiB (see --memory)", .limit >> 20)]
pub(crate) struct OutOfMemory {
    pub(crate) limit: u64,
}

/// A theory or a TPTP problem.
pub(crate) struct File {
    pub(crate) path: PathBuf,
    pub(crate) source: Arc<Source>,
}

/// A command or a proof that is running.
pub(crate) struct Work {
    pub(crate) file: Option<Arc<File>>,
    pub(crate) span: Span,
    stopped: OnceLock<OutOfMemory>,
}

/// The work of all threads, oldest first.
static RUNNING: Mutex<Vec<Arc<Work>>> = Mutex::new(Vec::new());

thread_local! {
    static FILE: RefCell<Option<Arc<File>>> = const { RefCell::new(None) };
    static WORK: RefCell<Option<Arc<Work>>> = const { RefCell::new(None) };
}

fn running() -> MutexGuard<'static, Vec<Arc<Work>>> {
    RUNNING.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Runs `run`, inside which the spans given to [`watched`] are those of this file.
pub(crate) fn in_file<T>(path: &Path, source: &Arc<Source>, run: impl FnOnce() -> T) -> T {
    let file = File {
        path: path.to_owned(),
        source: Arc::clone(source),
    };
    let outer = FILE.replace(Some(Arc::new(file)));
    let result = run();
    FILE.set(outer);
    result
}

/// Runs the command or proof at `span`, and says whether it was stopped.
pub(crate) fn watched<T>(span: Span, run: impl FnOnce() -> T) -> (T, Option<OutOfMemory>) {
    let entered = Entered::new(span);
    let result = run();
    (result, entered.work.stopped.get().copied())
}

/// Whether the work of this thread should end as soon as it can.
pub(crate) fn is_stopped() -> bool {
    WORK.with_borrow(|work| (work.as_ref()).is_some_and(|work| work.stopped.get().is_some()))
}

/// The work that has run longest. Most commands and proofs take milliseconds, so one that fills the
/// memory is soon the oldest.
pub(crate) fn oldest() -> Option<Arc<Work>> {
    running().first().cloned()
}

/// Stops the oldest work that has not been stopped yet, and says whether there was any.
pub(crate) fn stop_oldest(cause: OutOfMemory) -> bool {
    running().iter().any(|work| work.stopped.set(cause).is_ok())
}

/// Keeps work in [`RUNNING`] until it returns or panics. Work inside other work is a part of that.
struct Entered {
    work: Arc<Work>,
    is_outermost: bool,
}

impl Entered {
    fn new(span: Span) -> Self {
        let outer = WORK.with_borrow(Clone::clone);
        let is_outermost = outer.is_none();
        let work = outer.unwrap_or_else(|| {
            let work = Arc::new(Work {
                file: FILE.with_borrow(Clone::clone),
                span,
                stopped: OnceLock::new(),
            });
            running().push(Arc::clone(&work));
            WORK.set(Some(Arc::clone(&work)));
            work
        });
        Self { work, is_outermost }
    }
}

impl Drop for Entered {
    fn drop(&mut self) {
        if self.is_outermost {
            WORK.set(None);
            running().retain(|work| !Arc::ptr_eq(work, &self.work));
        }
    }
}
