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

/// Trying to prove two function arguments equal is a guess, and waits for the rules about them.
pub(super) const EXTENSIONALITY: u32 = 16;

/// A function argument is compared with those of this many recent terms with the same head.
pub(super) const FUNCTIONS_COMPARED: usize = 6;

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

/// Reading the clock costs about as much as a few small operations, so it is read once in this many.
pub(super) const EFFORT_PER_CLOCK_CHECK: u64 = 1024;

/// Building a proof is not counted in steps, and reads the clock once in this many clauses.
pub(super) const CLAUSES_PER_CLOCK_CHECK: usize = 16;

/// A term with more symbols than this may share its parts, as nested `let`s do, and be exponentially
/// larger as a tree than in memory. Traversals remember such terms, and patterns keep them whole.
pub(super) const LARGE_TERM: u32 = 512;

/// No rule is instantiated with abstractions of more distinct subterms than this. Each instance can
/// double their depth, and reducing them recurses as deep.
pub(super) const ABSTRACTION_PARTS: usize = 20_000;

/// After this many subformulas of one quantified fact, the rest stay whole. Each `⟷` visits its
/// sides twice.
pub(super) const CLAUSIFIED_FORMULAS: u32 = 4096;

/// Triggers are chosen among this many subterms of a literal, since the choice takes quadratic time.
pub(super) const TRIGGER_CANDIDATES: usize = 128;

/// Solving the arithmetic in a pattern waits until the plain matches have had their turn.
pub(super) const ARITHMETIC_TRIGGER: u32 = 10;

/// The effort that solving one such match counts as.
pub(super) const SOLVING_EFFORT: u64 = 16;

/// A pattern is solved for this many members of a class, before it resorts to `-` and `div`.
pub(super) const SOLVED_FORMS: usize = 8;

/// A sum is shared among at most this many unknowns, each of which tries this many remainders.
pub(super) const SOLVED_UNKNOWNS: usize = 3;
pub(super) const SOLVED_REMAINDERS: usize = 12;

/// A term is not multiplied out beyond this many operations, since products grow exponentially.
pub(super) const POLYNOMIAL_SIZE: usize = 128;

/// Lemmas about conditionals are first tried after this many contradictions, and again whenever
/// their number has doubled. A search that ends sooner has no use for them.
pub(super) const CONFLICTS_BEFORE_LEMMAS: u32 = 24;

/// With fewer open boxes that decide conditionals, trying all their combinations is as cheap.
pub(super) const CONDITIONALS_BEFORE_LEMMAS: usize = 4;

/// The steps that one such lemma may take for each condition: enough for a few rewrites in each branch.
pub(super) const LEMMA_STEPS: u64 = 64;

/// A lemma splits on at most this many conditions of an `if … else if …`.
pub(super) const LEMMA_CONDITIONS: usize = 4;

/// Each predicate or measure costs a lemma for every conditional, so only this many of each are tried.
pub(super) const LEMMA_USES: usize = 3;

/// Facts about a conditional are looked for under this many of the oldest terms equal to it.
pub(super) const LEMMA_ALIASES: usize = 4;

/// The steps that one round of lemmas may lose on conjectures that fail, in a search this long. So
/// they slow no search by more than a constant factor.
pub(super) fn wasted_lemma_steps(steps: u64) -> u64 {
    1000 + steps / 2
}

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
