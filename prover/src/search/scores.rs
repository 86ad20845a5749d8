//! Every score and limit of the search, each with its reason.
//!
//! Lower scores come up first. An item's score is that of what it came from plus a cost, so each score
//! has finitely many items and none waits for ever.

use super::instantiation::Novelty;

// ---- The budget ----

/// The steps that one goal may take. A failing goal then costs a fraction of a second.
pub(crate) const DEFAULT_STEPS: u64 = 40_000;

/// *Effort* counts small operations, such as visiting a node. This many count as a step, so that the
/// budget bounds matching and merging too.
pub(super) const EFFORT_PER_STEP: u64 = 64;

/// An operation that also writes or hashes: a merge, an event, a depth, a candidate for a variable.
pub(super) const UPDATE_EFFORT: u64 = 2;

/// An operation that allocates or goes through the heap: taking an item, or recording a match.
pub(super) const ITEM_EFFORT: u64 = 4;

/// Matching a binder or a connective works on terms and builds a substitution.
pub(super) const OPAQUE_EFFORT: u64 = 8;

/// Solving an arithmetic pattern multiplies its terms out.
pub(super) const SOLVING_EFFORT: u64 = 16;

/// Compiling one clause of a quantified fact infers its triggers.
pub(super) const COMPILING_EFFORT: u64 = 32;

/// Going through a list is several times cheaper for each element than following a link.
pub(super) fn scan_effort(length: usize) -> u64 {
    length as u64 / 8
}

/// A join filters the parents of a class by their arguments, which costs twice as much as a scan.
pub(super) const PARENTS_PER_EFFORT: u64 = 4;

/// A filter's effort is divided by this. Nearly all are trivial, and only a runaway one should count.
pub(super) const FILTER_DISCOUNT: u64 = 64;

/// Reading the clock costs about as much as a few small operations, so it is read once in this many.
pub(super) const EFFORT_PER_CLOCK_CHECK: u64 = 1024;

/// Building a proof is not counted in steps, and reads the clock once in this many clauses.
pub(super) const CLAUSES_PER_CLOCK_CHECK: usize = 16;

// ---- Large terms ----

/// A term with more symbols than this may share its parts, as nested `let`s do, and be exponentially
/// larger as a tree than in memory. Traversals remember such terms, and patterns keep them whole.
pub(super) const LARGE_TERM: u32 = 512;

/// No rule is instantiated with abstractions of more distinct subterms than this. Each instance can
/// double their depth, and reducing them recurses as deep.
pub(super) const ABSTRACTION_PARTS: usize = 20_000;

/// The effort of reducing abstractions with this many subterms. A quantified fact may feed itself, and
/// pays in full. A registered rule pays less, since unfolding n nested `let`s reduces n² / 2 of them.
pub(super) fn reduction_effort(subterms: usize, is_of_fact: bool) -> u64 {
    if is_of_fact {
        2 * subterms as u64
    } else {
        scan_effort(subterms)
    }
}

// ---- Compiling rules ----

/// Sets of a rule's variables are 64-bit masks.
pub(super) const MAX_VARIABLES: usize = 60;

/// The matcher keeps a trigger's parts in a 64-bit mask, and an equation takes two.
pub(super) const PARTS_PER_TRIGGER: usize = 30;

/// After this many subformulas of one quantified fact, the rest stay whole. Each `⟷` visits its
/// sides twice.
pub(super) const CLAUSIFIED_FORMULAS: u32 = 4096;

/// Distribution stops here, or the clauses of nested equivalences would grow exponentially.
pub(super) const CLAUSES_PER_DISJUNCTION: usize = 8;

/// Triggers are chosen among this many subterms of a literal, since the choice takes quadratic time.
pub(super) const TRIGGER_CANDIDATES: usize = 128;

/// A trigger on an interpreted symbol, such as `i < n`, matches much that is beside the point.
pub(super) const INTERPRETED_TRIGGER: u32 = 4;

/// So does a trigger of several patterns, none of which binds everything.
pub(super) const JOINT_TRIGGER: u32 = 1;

/// A quantified fact gets at most this many such triggers, since each finds much the same matches.
pub(super) const JOINT_TRIGGERS: usize = 6;

/// A join that makes new terms feeds itself quadratically, so it waits this long.
pub(super) const GENERATIVE_TRIGGER: u32 = 12;

/// Trying a rule on every pair of terms that it could compare waits until the plain matches have failed.
pub(super) const ENTAILED_COMPARISON: u32 = 12;

/// Solving the arithmetic in a pattern waits until the plain matches have had their turn.
pub(super) const ARITHMETIC_TRIGGER: u32 = 10;

// ---- Matching ----

/// One trigger's matches against one node are cut short after this effort, since they can be
/// exponentially many.
pub(super) const MATCH_EFFORT: u64 = 20_000;

/// The most that they are charged. A huge binder adds its size to the effort, and is then not matched.
pub(super) const MATCH_CHARGE: u64 = 2 * MATCH_EFFORT;

/// Larger nests are not regrouped, since the ways to do so grow exponentially.
pub(super) const NEST_SIZE: usize = 12;

/// A pattern is solved for this many members of a class, before it resorts to `-` and `div`.
pub(super) const SOLVED_FORMS: usize = 8;

/// Sharing a sum among unknowns is exponential, so it is done for at most this many, each of which
/// tries this many remainders.
pub(super) const SOLVED_UNKNOWNS: usize = 3;
pub(super) const SOLVED_REMAINDERS: usize = 12;

/// A term is not multiplied out beyond this many operations, since products grow exponentially.
pub(super) const POLYNOMIAL_SIZE: usize = 128;

// ---- Instances ----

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

/// An instance whose side condition is unknown would bring a case split that seldom helps, so it
/// waits this much longer.
pub(super) const UNKNOWN_CONDITION: u32 = 16;

/// What has helped to close a box before comes right after the instances that close one at once.
pub(super) const USEFUL: u32 = 1;

/// A fact with no trigger has only enumeration. Any other first gives its triggers a long turn.
pub(super) fn enumeration_start(no_trigger: bool) -> u32 {
    if no_trigger { 4 } else { 28 }
}

/// A round that queued many instances puts the next one further back, so as not to flood the queue.
pub(super) fn enumeration_round(queued: u32) -> u32 {
    1 + queued.min(200) / 2
}

/// One round stops after this many choices, since tuples grow with a power of the number of terms.
pub(super) const TUPLES_PER_ROUND: u32 = 2_000;

// ---- Functions ----

/// Applying a function that is equal to another is a plain rewrite.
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

// ---- Boxes and learning ----

/// A case split multiplies the work, so it comes after a few rewrites, and later the more cases it has.
pub(super) fn split(cases: u32) -> u32 {
    4 + cases.min(6)
}

/// A box that a rule asks for was chosen by a person, and comes before the plain case splits.
pub(super) const CASE: u32 = 4;

/// A case split on what one of the last few contradictions was about is likely to give another. It
/// comes right after the useful instances.
pub(super) const RECENT_SPLIT: u32 = 2;
pub(super) const RECENT_CONFLICTS: u32 = 20;

/// After this many contradictions all boxes close, so that early guesses can be undone. The intervals
/// grow, so that a long proof can still finish.
pub(super) fn restart_interval(restarts: u32) -> u32 {
    100 + 20 * restarts
}

/// Shortcuts cost an atom each, and pay only in a search that keeps meeting contradictions.
pub(super) const CONFLICTS_BEFORE_SHORTCUTS: u32 = 16;

/// A long chain of equalities is cut about this often, and the chain of those pieces again, as in a
/// skip list. Four levels reach beyond what a budget allows.
pub(super) const CHAIN_STRIDE: u32 = 8;
pub(super) const LONGEST_STRIDE: u32 = CHAIN_STRIDE.pow(4);

/// A chain of at most this many edges has too few whole pieces to gain from them.
pub(super) const LONG_CHAIN: usize = 3 * CHAIN_STRIDE as usize;

/// Up to this length, comparing a clause's literals in pairs is faster than hashing them.
pub(super) const SHORT_CLAUSE: usize = 16;

/// A queue of this many items is cleared of stale turns when it has more than this, so that clearing
/// takes constant time for each turn.
pub(super) fn queue_turns(items: usize) -> usize {
    3 * items + 64
}

// ---- Lemmas about conditionals ----

/// They are first tried after this many contradictions. A search that ends sooner has no use for them.
pub(super) const CONFLICTS_BEFORE_LEMMAS: u32 = 6;

/// They are tried again whenever the contradictions have doubled, so there are few rounds.
pub(super) fn next_lemma_round(conflicts: u32) -> u32 {
    2 * conflicts
}

/// With fewer open boxes that decide conditionals, trying all their combinations is as cheap. Early in
/// a search it takes more of them, since it may well end soon anyway.
pub(super) fn conditionals_before_lemmas(conflicts: u32) -> usize {
    if conflicts < 24 { 6 } else { 4 }
}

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

// ---- Results ----

/// Witnesses are substituted away in at most this many rounds, since each goes through all the hypotheses.
pub(super) const WITNESS_ROUNDS: usize = 32;

/// Each list in the report of a failure has at most this many entries, to fit on a screen.
pub(super) const LISTED: usize = 12;
