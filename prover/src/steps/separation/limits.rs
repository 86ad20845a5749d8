//! The scores and limits of the separation step. Passing a limit loses proofs, never soundness.

/// How much later a stuck state reaches each further stage. A few rewrites fit into the first wait, and
/// a routine proof of a condition into the second.
pub(super) const WAIT_BEFORE_SPLITTING: u32 = 5;
pub(super) const WAIT_BEFORE_BACKTRACKING: u32 = 12;
pub(super) const WAIT_BEFORE_GUESSING: u32 = 10;

/// What a split or an expansion at each of those stages adds to the scores until the next command, so
/// that speculative work gives way to the rest.
pub(super) const DELAY_OF_SPLITTING: u32 = 1;
pub(super) const DELAY_OF_BACKTRACKING: u32 = 4;
pub(super) const DELAY_OF_GUESSING: u32 = 12;

/// Splitting a data structure brings out more of them, so it stops once those delays add up to this.
pub(super) const MAX_SPLITTING_DELAY: u32 = 24;

/// A state with a larger delay is speculative, and its heap would only confuse a report.
pub(super) const MAX_REPORTED_DELAY: u32 = 8;

/// What a transition that was not the first choice adds to the scores of all states after it.
pub(super) const SECOND_CHOICE: u32 = 16;

/// A state with this many transitions in the open boxes guesses no more, so that a failure is quick.
pub(super) const TRANSITIONS_PER_STATE: usize = 4;

/// How often one cell may be expanded between two commands. Rules that undo each other stop here.
pub(super) const REPEATED_EXPANSIONS: usize = 16;

/// How deep calls without a triple are inlined. Recursion on a list that is written out needs most.
pub(super) const CALL_DEPTH: usize = 64;

/// A program with at most this many paths is run path by path, which keeps its conditions simple and
/// lets a failure name its branch. Beyond that, states are joined.
pub(super) const MAX_SEPARATE_PATHS: u32 = 8;

/// How much later the search splits on the test of a join. A split that came before the conditions of the
/// later commands would stay open, and the rest of the program would be run once for each case.
pub(super) const DELAY_OF_JOINED_CASES: u32 = 8;

/// The transitions of one branch that is to be joined. The search cannot interrupt them.
pub(super) const TRANSITIONS_PER_BRANCH: usize = 512;

/// How many choices of values are tried for the ghost variables of one call. Each starts a new execution.
pub(super) const GHOST_INSTANCES: usize = 3;

/// Choices tried for each cell of the heap and of the wanted assertion, before frame inference gives up.
pub(super) const CHOICES_PER_CELL: usize = 24;

/// Nested folds that use up no cell. Each is a layer of abstraction, and few structures have more.
pub(super) const IDLE_FOLDS: u32 = 8;

/// Connectives inside connectives whose cells are looked for. A fold such as `P ∧⇩A Q ⟹⇩A P` would go on
/// for ever.
pub(super) const NESTED_CONNECTIVES: usize = 6;

/// Addresses guessed equal in one match. Each guess multiplies the choices.
pub(super) const GUESSES: u32 = 2;

/// What examining a state counts against the budget, in the search's small operations, with one more
/// for each this many cells.
pub(super) const EFFORT_PER_STATE: u64 = 32;
pub(super) const CELLS_PER_EFFORT: u64 = 4;

/// Likewise for a choice in frame inference, which copies the plan, and for one unification.
pub(super) const EFFORT_PER_CHOICE: u64 = 32;
pub(super) const EFFORT_PER_UNIFICATION: u64 = 2;
