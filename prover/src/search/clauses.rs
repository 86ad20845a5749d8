//! Clauses, and their propagation by two watched literals.
//!
//! A clause holds in every box and is kept for the whole search. Only an *active* one, which the open
//! boxes have a use for, makes its terms relevant or calls for a case split.

use std::rc::Rc;

use super::events::Derived;
use super::explain::Explanation;
use super::queue::Item;
use super::state::{Undo, Waiter};
use super::symbols::RuleId;
use super::{Literal, Node, Premise, Search, scores};
use crate::logic::{Subst, Term, Thm};

/// A clause's premises have smaller indices than it has.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub(super) struct ClauseId(pub(super) u32);

/// Enough to build a clause's proof, should the final one need it.
pub(super) enum Justification {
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

pub(super) struct Clause {
    pub(super) literals: Box<[Literal]>,
    pub(super) justification: Justification,
    watched: Option<[Literal; 2]>,
    pub(super) active: bool,
    /// Whether it is active and has a true literal that is relevant.
    pub(super) settled: bool,
    /// The score that it was last activated with.
    pub(super) score: u32,
    /// Whether it has taken part in a contradiction.
    pub(super) useful: bool,
}

/// Why a literal is true.
#[derive(Clone)]
pub(super) enum Reason {
    /// It is the assumption of a box.
    Assumed,
    Clause(ClauseId),
    /// The rewrite table has it equal to its truth value.
    Table,
    Derived(Rc<Derived>),
}

#[derive(Clone, Copy)]
pub(super) struct Watcher {
    clause: ClauseId,
    /// Another of its literals. While that is true, the clause need not be looked at.
    blocker: Literal,
}

impl Search<'_> {
    #[inline]
    pub(super) fn clause(&self, id: ClauseId) -> &Clause {
        &self.clauses[id.0 as usize]
    }

    #[inline]
    pub(super) fn clause_mut(&mut self, id: ClauseId) -> &mut Clause {
        &mut self.clauses[id.0 as usize]
    }

    /// Keeps a clause, without repeated literals. It does not propagate until it is watched.
    pub(super) fn store_clause(
        &mut self,
        mut literals: Vec<Literal>,
        justification: Justification,
    ) -> ClauseId {
        if literals.len() > 16 {
            let mut seen = rustc_hash::FxHashSet::default();
            literals.retain(|&literal| seen.insert(literal));
        } else {
            for place in (1..literals.len()).rev() {
                if literals[..place].contains(&literals[place]) {
                    literals.remove(place);
                }
            }
        }
        let literals = literals.into();
        self.clauses.push(Clause {
            literals,
            justification,
            watched: None,
            active: false,
            settled: false,
            score: 0,
            useful: false,
        });
        ClauseId(self.clauses.len() as u32 - 1)
    }

    pub(super) fn assign(&mut self, literal: Literal, reason: Reason) {
        self.values[literal.index()] = Some(true);
        self.values[(!literal).index()] = Some(false);
        let node = &mut self.nodes[literal.atom().index()];
        (node.reason, node.position, node.depth) = (reason, self.facts.len() as u32, None);
        self.facts.push(literal);
    }

    /// Watches the two literals that will be false last, and propagates if at most one is not false.
    ///
    /// A clause that arrives in a box may have been unit in an outer one. Closing the inner box loses
    /// that propagation, so every activation looks again.
    pub(super) fn watch_clause(&mut self, id: ClauseId) {
        let rank = |literal: Literal| match self.value(literal) {
            Some(false) => self.nodes[literal.atom().index()].position,
            None => u32::MAX - 1,
            Some(true) => u32::MAX,
        };
        let (mut first, mut second) = (None, None);
        for &literal in &self.clause(id).literals {
            if first.is_none_or(|first| rank(literal) > rank(first)) {
                second = first.replace(literal);
            } else if second.is_none_or(|second| rank(literal) > rank(second)) {
                second = Some(literal);
            }
        }
        if let Some((first, second)) = first.zip(second) {
            let old = self.clause_mut(id).watched.replace([first, second]);
            for (literal, blocker) in [(first, second), (second, first)] {
                // The watcher of a literal that is no longer watched is dropped when it is next seen.
                if old.is_none_or(|old| !old.contains(&literal)) {
                    self.watchers[literal.index()].push(Watcher {
                        clause: id,
                        blocker,
                    });
                }
            }
        }
        match first.map(|first| (first, self.value(first))) {
            None | Some((_, Some(false))) => self.conflict = self.conflict.or(Some(id)),
            Some((first, None))
                if second.is_none_or(|second| self.value(second) == Some(false)) =>
            {
                self.assign(first, Reason::Clause(id))
            }
            _ => {}
        }
    }

    /// Visits the clauses that watch a literal which has become false.
    pub(super) fn propagate_clauses(&mut self, falsified: Literal) {
        let mut watchers = std::mem::take(&mut self.watchers[falsified.index()]);
        self.work.spend(watchers.len() as u64 / 8);
        watchers.retain_mut(|watcher| {
            if self.conflict.is_some() || self.value(watcher.blocker) == Some(true) {
                return true;
            }
            let clause = self.clause(watcher.clause);
            let other = match clause.watched {
                Some([a, other] | [other, a]) if a == falsified => other,
                _ => return false,
            };
            watcher.blocker = other;
            if self.value(other) == Some(true) {
                return true;
            }
            match clause
                .literals
                .iter()
                .copied()
                .find(|&literal| literal != other && self.value(literal) != Some(false))
            {
                Some(next) => {
                    self.clause_mut(watcher.clause).watched = Some([other, next]);
                    self.watchers[next.index()].push(*watcher);
                    return false;
                }
                None if self.value(other).is_none() => {
                    self.assign(other, Reason::Clause(watcher.clause))
                }
                None => self.conflict = Some(watcher.clause),
            }
            true
        });
        self.watchers[falsified.index()] = watchers;
    }

    /// Puts a clause to use in the open boxes: one of its literals must become true and relevant.
    pub(super) fn activate(&mut self, id: ClauseId, score: u32) {
        if std::mem::replace(&mut self.clause_mut(id).active, true) {
            return;
        }
        self.trail.push(Undo::Active(id));
        self.clause_mut(id).score = score;
        let length = self.clause(id).literals.len();
        for place in 0..length {
            self.make_present(self.clause(id).literals[place].atom());
        }
        self.close_table();
        self.watch_clause(id);
        let satisfying = self
            .clause(id)
            .literals
            .iter()
            .copied()
            .filter(|&literal| self.value(literal) == Some(true));
        if let Some(literal) =
            satisfying.min_by_key(|literal| !self.nodes[literal.atom().index()].relevant)
        {
            return self.settle(id, literal);
        }
        let mut open = 0;
        for place in 0..length {
            let literal = self.clause(id).literals[place];
            if self.value(literal).is_none() {
                self.wait_for(literal, Waiter::Clause(id));
                open += 1;
            }
        }
        self.enqueue(Item::Split(id), score + scores::split(open));
    }

    /// An active clause has got a true literal.
    pub(super) fn settle(&mut self, id: ClauseId, literal: Literal) {
        if !std::mem::replace(&mut self.clause_mut(id).settled, true) {
            self.trail.push(Undo::Settled(id));
            self.make_relevant(literal.atom(), self.clause(id).score);
        }
    }

    /// The clause by which the rewrite table gives a literal, or a contradiction.
    pub(super) fn table_clause(&mut self, literal: Option<Literal>) -> ClauseId {
        let equality = literal.map_or((Node::TRUE, Node::FALSE), |literal| {
            (literal.atom(), Node::truth(literal.is_positive()))
        });
        let mut explanation = self.abridge(Explanation::of(&self.table, [equality]), &[equality]);
        if literal.is_none() && self.conflicts >= scores::CONFLICTS_BEFORE_SHORTCUTS {
            explanation = self.take_shortcuts(explanation);
        }
        let literals = literal
            .into_iter()
            .chain(explanation.facts().map(|fact| !fact))
            .collect();
        self.store_clause(literals, Justification::Table(literal, explanation))
    }

    /// The clause by which a proof step gives a literal. That literal comes first.
    pub(super) fn derived_clause(&mut self, derived: Rc<Derived>, literal: Literal) -> ClauseId {
        let (mut literals, mut equalities) = (vec![literal], Vec::new());
        for &premise in &derived.premises {
            match premise {
                Premise::Fact(fact) => literals.push(!fact),
                Premise::Equal(a, b) => equalities.push((a, b)),
            }
        }
        let explanation = Explanation::of(&self.table, equalities.iter().copied());
        let explanation = self.abridge(explanation, &equalities);
        literals.extend(explanation.facts().map(|fact| !fact));
        self.store_clause(literals, Justification::Derived(derived, explanation))
    }
}
