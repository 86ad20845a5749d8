//! The triples, entailments and equations that execution uses: how a theory registers them, and how
//! they are looked up for a command or a cell.

pub(super) mod heap_rule;
pub(super) mod lookup;
pub(super) mod registry;
