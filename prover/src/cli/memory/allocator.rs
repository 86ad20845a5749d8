//! The allocator of the binary: mimalloc, and a way to report that the system has refused memory.
//!
//! An allocator may neither allocate nor unwind, so the watchdog makes the report.

use std::alloc::{GlobalAlloc, Layout};
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use mimalloc::MiMalloc;

/// How long a thread that was refused memory waits for the watchdog to end the run.
const WAIT_FOR_WATCHDOG: Duration = Duration::from_secs(5);

static WAS_REFUSED: AtomicBool = AtomicBool::new(false);

/// The global allocator that [`main`](crate::main) works best with. It is mimalloc, since proofs
/// make many small, short-lived allocations on several threads.
pub struct Allocator;

// SAFETY: each call is passed to `MiMalloc` unchanged, and so is its result.
unsafe impl GlobalAlloc for Allocator {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        granted(unsafe { MiMalloc.alloc(layout) })
    }

    #[inline]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        granted(unsafe { MiMalloc.alloc_zeroed(layout) })
    }

    #[inline]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        granted(unsafe { MiMalloc.realloc(block, layout, size) })
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        unsafe { MiMalloc.dealloc(block, layout) }
    }
}

#[inline]
fn granted(block: *mut u8) -> *mut u8 {
    if block.is_null() {
        refused();
    }
    block
}

#[cold]
fn refused() {
    WAS_REFUSED.store(true, Ordering::Relaxed);
    std::thread::sleep(WAIT_FOR_WATCHDOG);
}

pub(super) fn was_refused() -> bool {
    WAS_REFUSED.load(Ordering::Relaxed)
}

/// Returns freed memory to the system at once, so that it does not count as used.
pub(super) fn release_freed() {
    // SAFETY: it may be called on any thread at any time.
    unsafe { libmimalloc_sys::mi_collect(true) }
}
