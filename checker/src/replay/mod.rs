//! Replays the blocks of one certificate, in order.
//!
//! A block passes only if every step is a valid inference, every declaration states what its step
//! derives, and every entry of its tables is well formed.

mod block;
mod known;
mod steps;

use crate::kernel::Kernel;
use crate::limits::KEPT_BYTES;
use crate::rejection::Result;
use crate::theory::Scope;
use block::BlockReplay;
use boxwood_cert_format::Block;
use known::Known;

/// What is carried from one block to the next.
pub(crate) struct Replayer {
    kernel: Kernel,
    /// Its theorems belong to `kernel`, so the two are replaced together.
    known: Known,
}

impl Replayer {
    /// A replayer with the budget of work for a certificate of `size` bytes.
    pub(crate) fn new(size: usize) -> Result<Replayer> {
        Ok(Replayer {
            kernel: Kernel::new(size)?,
            known: Known::default(),
        })
    }

    /// Checks an encoded block and counts its steps. The caller then adds its names to the scope, which
    /// catches a name that is declared again while the kernel has not loaded the first declaration.
    pub(crate) fn replay(&mut self, scope: &Scope, bytes: &[u8]) -> Result<usize> {
        let block = Block::decode(bytes)?;
        if self.kernel.budget.bytes_held() > KEPT_BYTES {
            self.free_memory()?;
        }
        self.kernel.budget.allow_memory_for(bytes.len());
        BlockReplay::new(&mut self.kernel, &mut self.known, scope, &block).run()?;
        Ok(block.proof.steps.len())
    }

    /// Starts again with an empty kernel, and only the work that is left.
    fn free_memory(&mut self) -> Result<()> {
        let mut fresh = Replayer::new(0)?;
        fresh.kernel.budget.inherit_work(&self.kernel.budget);
        *self = fresh;
        Ok(())
    }
}
