//! Chooses the triggers of a quantified fact.
//!
//! It chooses many, because a match is scored by what it would add: a loose trigger costs matching time,
//! but its poor instances stay at the back of the queue.

use super::compiled::{Signed, Trigger};
use super::pattern::{Scope, opaque_symbol};
use crate::logic::{Formula, Term};
use crate::search::scores;

/// A subterm that could be a pattern.
#[derive(Clone, Copy)]
pub(super) struct Candidate {
    pub(super) term: Term,
    /// The variables that it binds.
    pub(super) mask: u64,
    /// Whether a proof step interprets its head.
    pub(super) interpreted: bool,
}

/// The subterms of a formula that have a variable and a fixed head, outside binders, outermost first.
pub(super) fn candidate_terms(scope: &Scope, formula: Term) -> Vec<Candidate> {
    let l = scope.logic;
    let (mut found, mut pending) = (Vec::<Candidate>::new(), vec![formula]);
    let mut seen = rustc_hash::FxHashSet::default();
    while let Some(term) = pending.pop() {
        if found.len() == scores::TRIGGER_CANDIDATES {
            break;
        }
        let mask = scope.mask(term);
        let (head, arguments) = l.strip_app(term);
        if mask == 0 && scope.all() != 0 && term != formula || !seen.insert(term) {
            continue;
        }
        let traits = l
            .head_constant(head)
            .map(|name| scope.theory.traits(name))
            .unwrap_or_default();
        if l.formula(term) == Formula::Atom && !l.is_abs(head) && !scope.variables.contains(&head) {
            found.push(Candidate {
                term,
                mask,
                interpreted: traits.interpreted || traits.lazy != 0,
            });
        }
        pending.extend(arguments.iter().rev());
    }
    found
}

/// One of the patterns from which triggers are put together.
#[derive(Clone, Copy, PartialEq)]
struct Piece {
    term: Term,
    /// The value that it must have, if it is matched as a fact.
    value: Option<bool>,
    mask: u64,
    interpreted: bool,
}

/// Collects distinct triggers for one clause.
struct Chooser<'a> {
    scope: &'a Scope<'a>,
    /// The subterms of the literals, outermost first.
    terms: &'a [Piece],
    chosen: Vec<Vec<Piece>>,
    triggers: Vec<Trigger>,
}

impl Chooser<'_> {
    /// Adds the trigger with these patterns, unless it is there already.
    fn add(&mut self, pieces: Vec<Piece>, cost: u32) {
        let same = |other: &Vec<Piece>| {
            other.len() == pieces.len() && other.iter().all(|piece| pieces.contains(piece))
        };
        if self.chosen.iter().any(same) || pieces.len() > scores::PARTS_PER_TRIGGER {
            return;
        }
        let interpreted = pieces.iter().any(|piece| piece.interpreted);
        let mut trigger = Trigger::default();
        // Joins that make new terms feed themselves quadratically. So this one is delayed, and a second
        // trigger, which is not, matches only where those terms exist already.
        let l = self.scope.logic;
        let mut closed = pieces.clone();
        for term in self.terms.iter().filter(|term| !term.interpreted) {
            if !closed.iter().any(|piece| l.occurs(term.term, piece.term)) {
                closed.push(*term);
            }
        }
        let is_join = pieces.iter().all(|piece| piece.mask != self.scope.all());
        if is_join && closed.len() > pieces.len() {
            trigger.delay = scores::GENERATIVE_TRIGGER;
            self.add(closed, cost);
        }
        trigger.cost = cost
            + trigger.delay
            + if interpreted {
                scores::INTERPRETED_TRIGGER
            } else {
                0
            };
        let usable = pieces.iter().all(|piece| match piece.value {
            Some(positive) => trigger.add_fact(
                self.scope,
                Signed {
                    atom: piece.term,
                    positive,
                },
            ),
            None => trigger.add_term(self.scope, piece.term),
        });
        if usable {
            self.chosen.push(pieces);
            self.triggers.push(trigger);
        }
    }

    /// Extends the pieces until they bind every variable, preferring those that share variables with them.
    fn complete(&self, mut pieces: Vec<Piece>, pool: &[Piece]) -> Option<Vec<Piece>> {
        loop {
            let covered = pieces.iter().fold(0, |mask, piece| mask | piece.mask);
            if covered == self.scope.all() {
                return Some(pieces);
            }
            let merit = |piece: &&Piece| {
                (
                    !piece.interpreted,
                    piece.mask & covered != 0,
                    (piece.mask & !covered).count_ones(),
                    piece.value.is_some(),
                    self.scope.logic.size(piece.term),
                )
            };
            pieces.push(
                *pool
                    .iter()
                    .rev()
                    .filter(|piece| piece.mask & !covered != 0)
                    .max_by_key(merit)?,
            );
        }
    }
}

/// The patterns that a clause offers: the negations of its literals, and their subterms.
fn pieces(scope: &Scope, clause: &[Signed]) -> (Vec<Piece>, Vec<Piece>) {
    let (l, all) = (scope.logic, scope.all());
    let (mut facts, mut terms) = (Vec::new(), Vec::<Piece>::new());
    for literal in clause {
        let (mask, fact) = (scope.mask(literal.atom), literal.negated());
        let candidates = candidate_terms(scope, literal.atom);
        let is_connective = opaque_symbol(l, literal.atom).is_some();
        if (mask != 0 || all == 0) && !is_connective && Trigger::default().add_fact(scope, fact) {
            let interpreted = candidates
                .first()
                .is_some_and(|whole| whole.term == literal.atom && whole.interpreted);
            facts.push(Piece {
                term: literal.atom,
                value: Some(fact.positive),
                mask,
                interpreted,
            });
        }
        for candidate in candidates
            .into_iter()
            .filter(|candidate| candidate.term != literal.atom)
        {
            if terms.iter().all(|piece| piece.term != candidate.term) {
                terms.push(Piece {
                    term: candidate.term,
                    value: None,
                    mask: candidate.mask,
                    interpreted: candidate.interpreted,
                });
            }
        }
    }
    (facts, terms)
}

/// The triggers of a clause. A ground clause of a fact needs none.
pub(super) fn infer_triggers(scope: &Scope, clause: &[Signed]) -> Vec<Trigger> {
    let all = scope.all();
    if all == 0 && !scope.generic {
        return Vec::new();
    }
    let (facts, terms) = pieces(scope, clause);
    let mut chooser = Chooser {
        scope,
        terms: &terms,
        chosen: Vec::new(),
        triggers: Vec::new(),
    };

    // The premises together, since the instance then propagates.
    let is_premise = |piece: &Piece| !piece.interpreted && piece.value == Some(true);
    let premises = Vec::from_iter(facts.iter().copied().filter(is_premise));
    let pool: Vec<Piece> = facts.iter().chain(&terms).copied().collect();
    if !premises.is_empty()
        && let Some(pieces) = chooser.complete(premises, &pool)
    {
        chooser.add(pieces, 0);
    }
    // One pattern binds everything.
    let has_plain_single = pool
        .iter()
        .any(|piece| piece.mask == all && !piece.interpreted);
    for piece in pool.iter().filter(|piece| {
        piece.mask == all && !(piece.interpreted && piece.value.is_none() && has_plain_single)
    }) {
        chooser.add(vec![*piece], 0);
    }
    // Each fact, and failing all else each term, with what it needs beside it.
    let starts = pool.iter().filter(|piece| {
        piece.mask != all && !piece.interpreted && (piece.value.is_some() || !has_plain_single)
    });
    for &start in starts.take(scores::JOINT_TRIGGERS) {
        if let Some(pieces) = chooser.complete(vec![start], &pool)
            && pieces[1..].iter().all(|piece| piece.mask != all)
        {
            chooser.add(pieces, scores::JOINT_TRIGGER);
        }
    }
    if chooser.triggers.is_empty()
        && let Some(pieces) = chooser.complete(Vec::new(), &pool)
    {
        chooser.add(pieces, scores::JOINT_TRIGGER);
    }
    let mut triggers = chooser.triggers;
    let solving = triggers
        .iter()
        .filter_map(|own| own.modulo_arithmetic(scope));
    triggers.extend(Vec::from_iter(solving));
    triggers
}
