//! The scores and limits of arithmetic. Passing a limit loses conclusions, never soundness.

/// What it costs to probe with simplex, and to give arguments the form of a successor. This is
/// below a case split, so that a side condition that follows is known before it is split on.
pub(super) const EARLY_COST: u32 = 1;

/// What it costs to reason by cases, and to bring in `n - 1`. Few proofs need either.
pub(super) const LATE_COST: u32 = 8;

/// Those two rounds look at every term, so they cost one more for each this many.
pub(super) const TERMS_PER_COST: usize = 64;

/// What a case split on the factors of a product costs beyond that, so that rewriting goes first.
pub(super) const FACTOR_CASE_COST: u32 = 8;

/// Beyond this many paths the graph stores only the cheap ones, and simplex finds what that misses.
pub(super) const STORED_PATHS: usize = 8192;

/// Paths in the graph are added up in machine words, so heavier edges are left to simplex.
pub(super) const MAX_WEIGHT: i64 = 1 << 40;

/// A product is multiplied out only while its factors' sizes multiply to at most this.
pub(super) const MAX_EXPANSION: usize = 256;

/// Putting equals in place of factors stops at this degree, since `x = x * y` would never end.
pub(super) const MAX_DEGREE: usize = 4;

/// In one box, about this many bounds are multiplied by monomials.
pub(super) const MAX_SCALED_BOUNDS: usize = 64;

/// Only this many factors are compared by cases, since the cases multiply.
pub(super) const MAX_FACTORS_TO_SPLIT: usize = 8;

/// A factor with at most this many more values than one is tried at each.
pub(super) const MAX_VALUES_TO_TRY: i64 = 32;

/// Filed rules may bring new atoms with rules of their own, to this depth. `mod` brings `div`.
pub(super) const MAX_RULE_DEPTH: usize = 3;

/// A successor's argument is made a successor to this depth, for patterns like `Suc (Suc n)`.
pub(super) const MAX_SUCCESSOR_DEPTH: u32 = 4;

/// A larger power is not evaluated, as its proof grows with the square of its length.
pub(super) const MAX_POWER_BITS: u64 = 1024;

/// A product of big numbers is left as an atom if their lengths in bits multiply to more than this. Its
/// proof has about that many inferences, and building a proof does not look at the clock.
pub(super) const MAX_BIT_PAIRS: u64 = 1 << 21;

/// In a semiring, the known equations rewrite one term at most this often.
pub(super) const MAX_REWRITES: usize = 16;

/// A product of big numbers counts as one small operation for each this many pairs of their bits, since
/// its proof grows likewise.
pub(super) const BIT_PAIRS_PER_EFFORT: u64 = 256;

/// Each binary digit of a numeral is a node of the rewrite table. Those beyond a few machine words count
/// as this many small operations.
pub(super) const EFFORT_PER_DIGIT: u64 = 16;
pub(super) const FREE_DIGITS: u64 = 128;

/// In the simplex tableau, where no proof is made, this many pairs of bits count as one pivot.
pub(super) const BIT_PAIRS_PER_FUEL: u64 = 1 << 16;

/// With fewer open `if` terms than this, splitting on their conditions is cheaper than bounding them.
pub(super) const MIN_IF_TERMS: usize = 8;

/// An `if` term is bounded by this many of the newest nodes that its value is joined to. Those take in
/// the value that nested branches started from.
pub(super) const RECENT_NEIGHBOURS: usize = 10;

/// Of the bounds that hold in one case of an `if`, this many are used. The work is cubic in them.
pub(super) const MAX_CASE_EDGES: usize = 12;

/// An `if` term is related to those with its condition among this many before it. One branch of a
/// program changes few values.
pub(super) const IF_TERM_WINDOW: usize = 6;

/// In a proof, a bound is tried against this many before it for transitivity.
pub(super) const CHAIN_WINDOW: usize = 16;

/// The pivots of one round of questions.
pub(super) const ROUND_FUEL: usize = 4000;

/// The pivots of one question, so that a hard one leaves fuel for the others.
pub(super) const QUESTION_FUEL: usize = 500;

/// A case split counts as this many pivots.
pub(super) const BRANCH_FUEL: usize = 2;

/// Unbounded problems can be split for ever.
pub(super) const MAX_BRANCH_DEPTH: usize = 48;

/// A pivot counts as this many of the search's small operations, beyond its scan of the rows.
pub(super) const EFFORT_PER_PIVOT: u64 = 8;

/// This many updated paths or scanned terms count as one of those operations.
pub(super) const SCANS_PER_EFFORT: u64 = 2;

/// The tableau is built afresh once closed boxes have left this many columns beyond twice the live ones.
pub(super) const STALE_COLUMNS: usize = 64;
