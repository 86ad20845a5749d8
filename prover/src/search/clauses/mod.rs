//! Clauses, and their propagation by two watched literals.
//!
//! A clause holds in every box and is kept for the whole search. Only an *active* one, which the open
//! boxes have a use for, makes its terms relevant or calls for a case split.

#[cfg(test)]
mod tests;

use std::rc::Rc;

use la_arena::{Arena, Idx, IdxRange};
use rustc_hash::FxHashSet;

use super::boxes::{Boxes, Reason};
use super::index::RuleId;
use super::step::Derived;
use super::storage::{Backtrack, Key, SideTable, Trail};
use super::table::Explanation;
use super::{Literal, Node, scores};
use crate::logic::{Formula, Subst, Term, Thm};

/// A clause's premises have smaller indices than it has.
pub(crate) type ClauseId = Idx<Clause>;

/// Enough to build a clause's proof, should the final one need it.
pub(crate) enum Justification {
    Given(Thm),
    /// `True`, or the negation of `False`.
    Truth,
    /// It is part of the definition of the connective in its first literal.
    Connective,
    Instance(RuleId, Box<Subst>),
    /// This variable is the witness of the existential fact that its first literal denies.
    Witness(Term),
    /// The rewrite table gives this literal, or with none a contradiction.
    Table(Option<Literal>, Explanation),
    Derived(Rc<Derived>, Explanation),
    /// A box closed: the first clause was false, and each literal was resolved with the clause that gave it.
    Learnt(ClauseId, Vec<(Literal, ClauseId)>),
}

pub(crate) struct Clause {
    pub(crate) literals: Box<[Literal]>,
    pub(crate) justification: Justification,
    watched: Option<[Literal; 2]>,
    active: bool,
    settled: bool,
    score: u32,
    useful: bool,
}

impl Clause {
    pub(crate) fn is_active(&self) -> bool {
        self.active
    }

    /// Whether it is active and has a true literal that is relevant.
    pub(crate) fn is_settled(&self) -> bool {
        self.settled
    }

    /// The score that it was last activated with.
    pub(crate) fn score(&self) -> u32 {
        self.score
    }

    /// Whether it has taken part in a contradiction.
    pub(crate) fn was_useful(&self) -> bool {
        self.useful
    }
}

#[derive(Clone, Copy)]
struct Watcher {
    clause: ClauseId,
    /// Another of its literals. While that is true, the clause need not be looked at.
    blocker: Literal,
}

enum Undo {
    Activated(ClauseId),
    Settled(ClauseId),
}

#[derive(Default)]
pub(crate) struct Clauses {
    clauses: Arena<Clause>,
    watchers: SideTable<Literal, Vec<Watcher>>,
    /// The clauses that tie each connective to its operands.
    definitions: SideTable<Node, Option<IdxRange<Clause>>>,
    conflict: Option<ClauseId>,
    trail: Trail<Undo>,
}

impl std::ops::Index<ClauseId> for Clauses {
    type Output = Clause;

    #[inline]
    fn index(&self, id: ClauseId) -> &Clause {
        &self.clauses[id]
    }
}

impl Clauses {
    /// Keeps a clause, without repeated literals. It does not propagate until it is watched.
    pub(crate) fn store(&mut self, mut literals: Vec<Literal>, why: Justification) -> ClauseId {
        remove_repeats(&mut literals);
        self.clauses.alloc(Clause {
            literals: literals.into(),
            justification: why,
            watched: None,
            active: false,
            settled: false,
            score: 0,
            useful: false,
        })
    }

    /// A clause whose literals are all false in the open boxes.
    #[inline]
    pub(crate) fn conflict(&self) -> Option<ClauseId> {
        self.conflict
    }

    pub(crate) fn set_conflict(&mut self, id: ClauseId) {
        self.conflict = Some(id);
    }

    pub(crate) fn mark_useful(&mut self, id: ClauseId) {
        self.clauses[id].useful = true;
    }

    /// Marks a clause as active in the open boxes. Says whether that is new.
    pub(crate) fn activate(&mut self, id: ClauseId, score: u32) -> bool {
        let clause = &mut self.clauses[id];
        let is_new = !std::mem::replace(&mut clause.active, true);
        if is_new {
            clause.score = score;
            self.trail.push(Undo::Activated(id));
        }
        is_new
    }

    /// Marks an active clause as satisfied in the open boxes. Says whether that is new.
    pub(crate) fn settle(&mut self, id: ClauseId) -> bool {
        let is_new = !std::mem::replace(&mut self.clauses[id].settled, true);
        if is_new {
            self.trail.push(Undo::Settled(id));
        }
        is_new
    }

    /// The clauses that define a connective. Each starts with a literal of the connective itself.
    pub(crate) fn definition(&self, node: Node) -> Option<IdxRange<Clause>> {
        self.definitions[node].clone()
    }

    /// Adds and watches the Tseitin clauses of a connective. A conjunction's operands are negated.
    pub(crate) fn define(
        &mut self,
        node: Node,
        formula: Formula,
        operands: &[Literal],
        boxes: &mut Boxes,
    ) {
        let whole = Literal::new(node, !matches!(formula, Formula::Conj(..)));
        let clauses: Vec<Vec<Literal>> = match (formula, operands) {
            (Formula::Iff(..), &[p, q]) => vec![
                vec![!whole, p, !q],
                vec![!whole, !p, q],
                vec![whole, p, q],
                vec![whole, !p, !q],
            ],
            _ => std::iter::once([&[!whole], operands].concat())
                .chain(operands.iter().map(|&operand| vec![whole, !operand]))
                .collect(),
        };
        let start = ClauseId::from_index(self.clauses.len());
        for clause in clauses {
            let id = self.store(clause, Justification::Connective);
            self.watch(id, boxes);
        }
        let end = ClauseId::from_index(self.clauses.len());
        self.definitions[node] = Some(IdxRange::new(start..end));
    }

    /// Watches the two literals that will be false last, and propagates if at most one is not false.
    ///
    /// A clause that arrives in a box may have been unit in an outer one. Closing the inner box loses
    /// that propagation, so every activation looks again.
    pub(crate) fn watch(&mut self, id: ClauseId, boxes: &mut Boxes) {
        let rank = |literal: Literal| match boxes.value(literal) {
            Some(false) => boxes.position(literal.atom()),
            None => u32::MAX - 1,
            Some(true) => u32::MAX,
        };
        let (mut first, mut second) = (None, None);
        for &literal in &self.clauses[id].literals {
            if first.is_none_or(|first| rank(literal) > rank(first)) {
                second = first.replace(literal);
            } else if second.is_none_or(|second| rank(literal) > rank(second)) {
                second = Some(literal);
            }
        }
        if let Some((first, second)) = first.zip(second) {
            let old = self.clauses[id].watched.replace([first, second]);
            for (literal, blocker) in [(first, second), (second, first)] {
                // The watcher of a literal that is no longer watched is dropped when it is next seen.
                if old.is_none_or(|old| !old.contains(&literal)) {
                    self.watchers[literal].push(Watcher {
                        clause: id,
                        blocker,
                    });
                }
            }
        }
        let rest_is_false = second.is_none_or(|second| boxes.value(second) == Some(false));
        match first.map(|first| (first, boxes.value(first))) {
            None | Some((_, Some(false))) => self.conflict = self.conflict.or(Some(id)),
            Some((first, None)) if rest_is_false => boxes.assign(first, Reason::Clause(id)),
            _ => {}
        }
    }

    /// Visits the clauses that watch a literal which has become false. Gives their number.
    pub(crate) fn propagate(&mut self, falsified: Literal, boxes: &mut Boxes) -> usize {
        let count = self.watchers[falsified].len();
        if count > 0 {
            let mut watchers = std::mem::take(&mut self.watchers[falsified]);
            watchers.retain_mut(|watcher| self.visit(watcher, falsified, boxes));
            self.watchers[falsified] = watchers;
        }
        count
    }

    /// Moves a watcher off a false literal, or else propagates its clause. Says whether it stays.
    #[inline]
    fn visit(&mut self, watcher: &mut Watcher, falsified: Literal, boxes: &mut Boxes) -> bool {
        if self.conflict.is_some() || boxes.value(watcher.blocker) == Some(true) {
            return true;
        }
        let clause = &mut self.clauses[watcher.clause];
        let other = match clause.watched {
            Some([own, other] | [other, own]) if own == falsified => other,
            _ => return false,
        };
        watcher.blocker = other;
        if boxes.value(other) == Some(true) {
            return true;
        }
        let mut literals = clause.literals.iter().copied();
        match literals.find(|&literal| literal != other && boxes.value(literal) != Some(false)) {
            Some(next) => {
                clause.watched = Some([other, next]);
                self.watchers[next].push(*watcher);
                return false;
            }
            None if boxes.value(other).is_none() => {
                boxes.assign(other, Reason::Clause(watcher.clause))
            }
            None => self.conflict = Some(watcher.clause),
        }
        true
    }

    /// The clauses that a clause rests on, and then itself, oldest first.
    pub(crate) fn ancestors(&self, last: ClauseId) -> impl Iterator<Item = ClauseId> + use<> {
        let ids = (0..=last.to_index()).map(ClauseId::from_index);
        let mut needed = SideTable::<ClauseId, bool>::default();
        needed[last] = true;
        for id in ids.clone().rev() {
            if needed[id]
                && let Justification::Learnt(conflict, steps) = &self.clauses[id].justification
            {
                for &premise in steps.iter().map(|(_, reason)| reason).chain([conflict]) {
                    needed[premise] = true;
                }
            }
        }
        ids.filter(move |&id| needed[id])
    }
}

impl Backtrack for Clauses {
    fn open_box(&mut self) {
        self.trail.open_box();
    }

    fn close_boxes(&mut self, depth: usize) -> usize {
        self.conflict = None;
        let changes = self.trail.close_boxes(depth);
        let count = changes.len();
        for change in changes {
            match change {
                Undo::Activated(id) => self.clauses[id].active = false,
                Undo::Settled(id) => self.clauses[id].settled = false,
            }
        }
        count
    }
}

/// Keeps the first of each literal.
fn remove_repeats(literals: &mut Vec<Literal>) {
    if literals.len() > scores::SHORT_CLAUSE {
        let mut seen = FxHashSet::default();
        return literals.retain(|&literal| seen.insert(literal));
    }
    for place in (1..literals.len()).rev() {
        if literals[..place].contains(&literals[place]) {
            literals.remove(place);
        }
    }
}
