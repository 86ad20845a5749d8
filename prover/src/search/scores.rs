//! Every score and limit of the search. Lower scores come up first. An item's score is that of what it
//! came from plus a cost, so each score has finitely many items and none waits for ever.

use super::evaluate::Novelty;

pub(super) fn knob(index: usize, default: u32) -> u32 {
    static KNOBS: std::sync::LazyLock<Vec<Option<u32>>> = std::sync::LazyLock::new(|| {
        (0..40)
            .map(|i| {
                std::env::var(format!("K{i}"))
                    .ok()
                    .and_then(|v| v.parse().ok())
            })
            .collect()
    });
    KNOBS[index].unwrap_or(default)
}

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

/// The cost of an instance. The theory's rules were chosen for their direction, so a large right side
/// counts for less than it does in a quantified fact.
pub(super) fn instance(novelty: Novelty, is_local: bool) -> u32 {
    let splits = (novelty.open - novelty.conditions).saturating_sub(1);
    if is_local {
        1 + knob(0, 2) * novelty.terms.min(knob(1, 6)) + knob(2, 2) * splits
    } else {
        1 + novelty.terms.min(knob(3, 3)) + splits
    }
}

/// The score of two nodes matched together. It grows with both, or pairs would outnumber all else.
pub(super) fn joint(a: u32, b: u32) -> u32 {
    a.max(b) + a.min(b) * knob(23, 0) / 4
}

/// What a trigger adds to its instances if it joins several patterns and the rule has terms beyond them.
pub(super) fn generative_trigger() -> u32 {
    knob(24, 12)
}

/// What a rule's further instances cost, after this many. A rule that feeds itself gives way to the rest.
pub(super) fn overuse(instances: u32) -> u32 {
    (1 + instances / knob(18, 8)).ilog2() * knob(19, 2)
}

/// The cost of a case split with this many cases.
pub(super) fn split(cases: u32) -> u32 {
    knob(4, 2) + cases.min(6) * knob(5, 1)
}

/// The priority of an instance that has just matched.
pub(super) fn new_instance(score: u32, useful: bool) -> u32 {
    if useful && knob(6, 1) == 1 { 1 } else { score }
}

/// The priority of an instance that came up in a box now closed. It goes before the case splits of its
/// score, so that it is added once, in the box where it lives.
pub(super) fn returned_instance(score: u32, useful: bool) -> u32 {
    if useful { 1 } else { score * knob(7, 10) / 10 }
}

/// The priority of a case split that came up in a box now closed.
pub(super) fn returned_split(score: u32, last_conflict: u32, conflicts: u32) -> u32 {
    if last_conflict > 0 && conflicts - last_conflict < knob(8, 20) {
        score.min(knob(9, 2))
    } else {
        score
    }
}

/// What the first round of enumeration adds to the score of its fact.
pub(super) fn enumeration_start(no_trigger: bool) -> u32 {
    if no_trigger {
        knob(10, 4)
    } else {
        knob(11, 20)
    }
}

/// What the next round adds, after one that queued this many instances.
pub(super) fn enumeration_round(queued: u32) -> u32 {
    1 + queued.min(200) * knob(12, 4) / 8
}

/// After this many contradictions all boxes close, and open again with what has been learnt.
pub(super) fn restart_interval(restarts: u32) -> u32 {
    knob(13, 100) + restarts * knob(14, 20)
}
