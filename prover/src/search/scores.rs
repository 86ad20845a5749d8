//! Every score and limit of the search. Lower scores come up first. An item's score is that of what it
//! came from plus a cost, so each score has finitely many items and none waits for ever.

use super::evaluate::Novelty;

/// The steps that one goal may take. A failing goal then costs a fraction of a second.
pub(crate) const DEFAULT_STEPS: u64 = 40_000;

/// Matching and merging count as a step for each this many small operations, so that the budget
/// bounds them too.
pub(super) const EFFORT_PER_STEP: u64 = 64;

/// The effort after which one pattern's matches against one node are cut short.
pub(super) const MATCH_EFFORT: u64 = 20_000;

/// An instance whose side condition is not in the tables waits this much longer.
pub(super) const UNKNOWN_CONDITION: u32 = 16;

/// A box that a rule asks for.
pub(super) const CASE: u32 = 4;

/// Applying a function that is equal to another.
pub(super) const BETA: u32 = 1;

/// Congruence between two abstractions, which brings a case split for each difference.
pub(super) const ABSTRACTION: u32 = 4;

/// Pairs of abstractions grow quadratically, so only recent, small and similar ones are compared.
pub(super) const ABSTRACTIONS_COMPARED: usize = 24;
pub(super) const ABSTRACTION_SIZE: u32 = 80;
pub(super) const ABSTRACTION_DIFFERENCES: usize = 3;

/// A trigger on an interpreted symbol, such as `i < n`, matches much that is beside the point.
pub(super) const INTERPRETED_TRIGGER: u32 = 4;

/// So does a trigger of several patterns, none of which binds everything.
pub(super) const JOINT_TRIGGER: u32 = 1;

/// How many such triggers a quantified fact may try for.
pub(super) const JOINT_TRIGGERS: usize = 6;

/// Parts are kept in a mask, and an equation takes two.
pub(super) const PARTS_PER_TRIGGER: usize = 30;

/// Distribution stops here, or the clauses of nested equivalences would grow exponentially.
pub(super) const CLAUSES_PER_DISJUNCTION: usize = 8;

/// Larger nests are not regrouped, since the ways to do so grow exponentially.
pub(super) const NEST_SIZE: usize = 12;

/// One round of enumeration stops after this many choices.
pub(super) const TUPLES_PER_ROUND: u32 = 2_000;

/// What a trigger adds to its instances if it joins several patterns and the rule has terms beyond them.
pub(super) const GENERATIVE_TRIGGER: u32 = 12;

/// Trying a rule on every pair of terms that it could compare waits until the plain matches have failed.
pub(super) const ENTAILED_COMPARISON: u32 = 12;

/// What has helped to close a box before comes right after the instances that close one at once.
pub(super) const USEFUL: u32 = 1;

/// A case split on what one of the last few contradictions was about comes next.
pub(super) const RECENT_SPLIT: u32 = 2;
pub(super) const RECENT_CONFLICTS: u32 = 20;

/// Shortcuts cost an atom each, and pay only in a search that keeps meeting contradictions.
pub(super) const CONFLICTS_BEFORE_SHORTCUTS: u32 = 16;

/// The cost of an instance of one of the theory's rules. Its direction was chosen by a person, so a
/// large right side counts for little.
pub(super) fn rule_instance(novelty: Novelty) -> u32 {
    1 + novelty.terms.min(3) + novelty.splits()
}

/// The same for a rule that joins several patterns and has had this many instances. They can grow with a
/// power of the number of terms, so after the first few dozen it gives way.
pub(super) fn join_instance(novelty: Novelty, earlier: u32) -> u32 {
    rule_instance(novelty) + 2 * (1 + earlier / 32).ilog2()
}

/// The cost of an instance of a quantified fact that has had this many. Its triggers are guesses, so a
/// fact that feeds itself has to give way to the rest.
pub(super) fn fact_instance(novelty: Novelty, earlier: u32) -> u32 {
    1 + 2 * (novelty.terms.min(6) + novelty.splits() + (1 + earlier / 8).ilog2())
}

/// The cost of a case split with this many cases.
pub(super) fn split(cases: u32) -> u32 {
    4 + cases.min(6)
}

/// What the first round of enumeration adds to the score of its fact.
pub(super) fn enumeration_start(no_trigger: bool) -> u32 {
    if no_trigger { 4 } else { 28 }
}

/// What the next round adds, after one that queued this many instances.
pub(super) fn enumeration_round(queued: u32) -> u32 {
    1 + queued.min(200) / 2
}

/// After this many contradictions all boxes close, and open again with what has been learnt.
pub(super) fn restart_interval(restarts: u32) -> u32 {
    100 + 20 * restarts
}
