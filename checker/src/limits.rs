//! The limits that keep any input from exhausting the stack, the memory or the auditor's patience.
//!
//! Work and memory are counted, not measured, so a verdict is the same on every machine.

use crate::kernel::RuleError;

/// A `do` block of a thousand commands is a few thousand levels deep.
pub(crate) const MAX_TERM_DEPTH: u32 = 50_000;
/// A function of a thousand arguments has a type a thousand levels deep.
pub(crate) const MAX_TYPE_DEPTH: u32 = 10_000;
/// Recognising the axiom of infinity, the largest of the three, takes about a thousand steps.
pub(crate) const MAX_UNFOLDING: usize = 10_000;
/// No name that a person or the prover writes comes near this.
pub(crate) const MAX_NAME_BYTES: usize = 1_024;
/// The longest chain of imports.
pub(crate) const MAX_IMPORT_DEPTH: usize = 1_000;
/// The most text that is printed for one statement: hundreds of pages.
pub(crate) const MAX_TEXT_BYTES: usize = 1 << 20;
/// What a type or a term costs, with its place in the hash table.
pub(crate) const NODE_BYTES: usize = 64;
/// Holds the deepest term around the deepest type, even in a build without optimisation.
const STACK_BYTES: usize = 128 << 20;

/// Units of work (about one for each node visited) for any input, and more for each of its bytes.
const WORK: (u64, u64) = (50_000_000, 200);
/// Bytes of terms and hypotheses for any block, and more for each of its bytes.
const MEMORY: (u64, u64) = (128 << 20, 256);

/// A kernel that holds more is replaced before the next block. Below this, keeping the lemmas that it has
/// read saves more than its larger tables cost.
pub(crate) const KEPT_BYTES: u64 = 2 << 20;

/// The work that is left, and the memory that is held and that may be held.
#[derive(Clone, Copy)]
pub(crate) struct Budget {
    pub(crate) work: u64,
    pub(crate) held: u64,
    pub(crate) room: u64,
}

impl Budget {
    pub(crate) fn for_input(size: usize) -> Budget {
        let [work, room] = [WORK, MEMORY].map(|(base, rate)| base + rate * size as u64);
        let held = 0;
        Budget { work, held, room }
    }

    pub(crate) fn work(&mut self, units: usize) -> Result<(), RuleError> {
        let left = self.work.checked_sub(units as u64);
        self.work = left.ok_or(RuleError::WorkLimit)?;
        Ok(())
    }

    pub(crate) fn memory(&mut self, bytes: usize) -> Result<(), RuleError> {
        self.held += bytes as u64;
        let fits = self.held <= self.room;
        fits.then_some(()).ok_or(RuleError::MemoryLimit)
    }

    /// Checks that there is room for a temporary table of so many entries.
    pub(crate) fn scratch(mut self, entries: usize) -> Result<(), RuleError> {
        self.memory(entries * NODE_BYTES / 2)
    }
}

/// Runs `job` on a stack that holds any recursion over terms within the depth limits.
///
/// Fails if the system cannot provide such a stack.
pub fn on_large_stack<T: Send>(job: impl FnOnce() -> T + Send) -> Result<T, RuleError> {
    std::thread::scope(|scope| {
        let builder = std::thread::Builder::new().stack_size(STACK_BYTES);
        let thread = builder.spawn_scoped(scope, job);
        let outcome = thread.or(Err(RuleError::MemoryLimit))?.join();
        Ok(outcome.unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
    })
}
