//! The limits that keep any input from exhausting the stack, the memory or the auditor's patience,
//! and the prices that are counted against them. `docs/auditing.md` lists the limits.

// Sizes.

/// A `do` block of a thousand commands is a few thousand levels deep.
pub(crate) const MAX_TERM_DEPTH: u32 = 50_000;
/// A function of a thousand arguments has a type a thousand levels deep.
pub(crate) const MAX_TYPE_DEPTH: u32 = 10_000;
/// Recognising the axiom of infinity, the largest of the three, takes about a thousand steps.
pub(crate) const MAX_UNFOLDING: usize = 10_000;
/// No name that a person or the prover writes comes near this.
pub(crate) const MAX_NAME_BYTES: usize = 1_024;
/// The longest chain of imports. Checking a folder recurses once for each link.
pub(crate) const MAX_IMPORT_DEPTH: usize = 1_000;
/// The most text that is printed for one statement: hundreds of pages.
pub(crate) const MAX_TEXT_BYTES: usize = 1 << 20;
/// Holds the deepest term around the deepest type, even in a build without optimisation.
pub(crate) const STACK_BYTES: usize = 128 << 20;

// Work. A unit is about one node visited.

/// The work that any certificate may take: a few seconds.
pub(crate) const BASE_WORK: u64 = 50_000_000;
/// More work for each byte of the certificate, so that a long proof is not refused for its length.
pub(crate) const WORK_PER_BYTE: u64 = 200;
/// Merging sorted hypotheses is cheaper than visiting nodes.
pub(crate) const HYPOTHESES_PER_UNIT: usize = 4;
/// So is writing and hashing the listing behind a fingerprint.
pub(crate) const LISTING_BYTES_PER_UNIT: usize = 4;

// Memory, in bytes.

/// The names, types, terms and hypotheses that any block may hold.
pub(crate) const BASE_MEMORY: u64 = 128 << 20;
/// More memory for each byte of the block.
pub(crate) const MEMORY_PER_BYTE: u64 = 256;
/// What a name, a type or a term costs, with its place in the hash table.
pub(crate) const NODE_BYTES: usize = 64;
/// What an entry costs in the temporary table of a traversal.
pub(crate) const SCRATCH_ENTRY_BYTES: usize = 32;
/// A kernel that holds more is replaced before the next block. Below this, keeping the lemmas that it has
/// read saves more than its larger tables cost.
pub(crate) const KEPT_BYTES: u64 = 2 << 20;
/// The entries that a traversal of a typical lemma makes. Reserving them saves growing its table.
pub(crate) const TYPICAL_TRAVERSAL: usize = 48;
