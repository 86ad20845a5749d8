//! The stack for recursion over terms. The limits on depth keep every such recursion inside it.

use crate::kernel::RuleError;
use crate::limits::STACK_BYTES;
use std::{panic, thread};

/// Runs `job` on a stack that holds any recursion over terms within the depth limits.
///
/// Fails if the system cannot provide such a stack.
pub fn on_large_stack<T: Send>(job: impl FnOnce() -> T + Send) -> Result<T, RuleError> {
    thread::scope(|scope| {
        let builder = thread::Builder::new().stack_size(STACK_BYTES);
        let Ok(thread) = builder.spawn_scoped(scope, job) else {
            return Err(RuleError::MemoryLimit);
        };
        match thread.join() {
            Ok(result) => Ok(result),
            Err(payload) => panic::resume_unwind(payload),
        }
    })
}
