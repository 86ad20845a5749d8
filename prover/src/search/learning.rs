//! What a contradiction teaches: a clause, and the smallest box in which it gives a new fact.
//!
//! A fact may be found deep inside boxes that it does not need. Its *depth*, the number of boxes that
//! it does need, is worked out only when a contradiction rests on it.

use super::clauses::{ClauseId, Justification, Reason};
use super::{Literal, Node, Search};

impl Search<'_> {
    /// The clause that made a formula's literal true, unless it was assumed.
    fn reason(&mut self, atom: Node) -> Option<ClauseId> {
        let literal = Literal::new(atom, self.truth(atom)?);
        let id = match self.nodes[atom.index()].reason.clone() {
            Reason::Assumed => return None,
            Reason::Clause(id) => return Some(id),
            Reason::Table => self.table_clause(Some(literal)),
            Reason::Derived(derived) => self.derived_clause(derived, literal),
        };
        self.nodes[atom.index()].reason = Reason::Clause(id);
        Some(id)
    }

    /// The facts that make the other literals of a clause false.
    fn antecedents(&self, id: ClauseId, of: Node) -> impl Iterator<Item = Literal> + '_ {
        self.clause(id)
            .literals
            .iter()
            .filter(move |literal| literal.atom() != of)
            .map(|&literal| !literal)
    }

    fn depth(&self, literal: Literal) -> u32 {
        self.nodes[literal.atom().index()].depth.unwrap_or(0)
    }

    /// Works out the depth of a fact and of all that it rests on. One that needs no box gets a clause of
    /// its own as its reason, so that its proof is built once.
    pub(super) fn find_depth(&mut self, start: Node) {
        let mut pending = vec![start];
        while let Some(&atom) = pending.last() {
            let Some(reason) = self.nodes[atom.index()]
                .depth
                .is_none()
                .then(|| self.reason(atom))
                .flatten()
            else {
                pending.pop();
                continue;
            };
            let before = pending.len();
            pending.extend(
                self.antecedents(reason, atom)
                    .map(Literal::atom)
                    .filter(|other| self.nodes[other.index()].depth.is_none()),
            );
            if pending.len() > before {
                continue;
            }
            let depth = self
                .antecedents(reason, atom)
                .map(|fact| self.depth(fact))
                .max();
            self.nodes[atom.index()].depth = Some(depth.unwrap_or(0));
            self.clause_mut(reason).useful = true;
            self.work.spend(2);
            if depth == Some(0) {
                let facts: Vec<Literal> = self.antecedents(reason, atom).collect();
                let steps = self.with_reasons(facts);
                let literal = Literal::new(atom, self.truth(atom) == Some(true));
                let unit = self.store_clause(vec![literal], Justification::Learnt(reason, steps));
                self.nodes[atom.index()].reason = Reason::Clause(unit);
            }
        }
    }

    fn with_reasons(&mut self, facts: Vec<Literal>) -> Vec<(Literal, ClauseId)> {
        facts
            .into_iter()
            .filter_map(|fact| Some((fact, self.reason(fact.atom())?)))
            .collect()
    }

    /// Learns from a clause whose literals are all false, and closes the innermost box that it needs.
    /// If the contradiction needs no box, gives the empty clause.
    pub(super) fn learn(&mut self, conflict: ClauseId) -> Option<ClauseId> {
        self.conflicts += 1;
        self.clause_mut(conflict).useful = true;
        let facts: Vec<Literal> = self
            .clause(conflict)
            .literals
            .iter()
            .map(|&literal| !literal)
            .collect();
        facts.iter().for_each(|fact| self.find_depth(fact.atom()));
        let innermost = facts
            .iter()
            .map(|&fact| self.depth(fact))
            .max()
            .unwrap_or(0);

        let mut cut = Cut {
            stamp: self.new_stamp(),
            innermost,
            inner: Default::default(),
            outer: Vec::new(),
            free: Vec::new(),
        };
        facts
            .into_iter()
            .for_each(|fact| self.add_to_cut(&mut cut, fact));
        // Resolves the newest fact of the innermost box until only one is left.
        let (mut resolved, mut last) = (Vec::new(), None);
        while let Some((_, fact)) = cut.inner.pop() {
            match self.reason(fact.atom()) {
                Some(reason) if !cut.inner.is_empty() => {
                    resolved.push(fact);
                    self.resolve(&mut cut, fact, reason);
                }
                _ => last = Some(fact),
            }
        }
        // Drops the outer facts that follow from the rest.
        let mut outer = std::mem::take(&mut cut.outer);
        outer.sort_by_key(|fact| std::cmp::Reverse(self.nodes[fact.atom().index()].position));
        outer.retain(|&fact| {
            let is_covered = |search: &Self, other: Literal| {
                search.depth(other) == 0 || search.nodes[other.atom().index()].stamp == cut.stamp
            };
            let reason = self.reason(fact.atom());
            let Some(reason) = reason.filter(|&id| {
                self.antecedents(id, fact.atom())
                    .all(|other| is_covered(self, other))
            }) else {
                return true;
            };
            resolved.push(fact);
            self.resolve(&mut cut, fact, reason);
            false
        });
        resolved.append(&mut cut.free);

        let literals: Vec<Literal> = last.into_iter().chain(outer).map(|fact| !fact).collect();
        self.trace("learn", None, &literals);
        let steps = self.with_reasons(resolved);
        let learnt = self.store_clause(literals, Justification::Learnt(conflict, steps));
        let Some(last) = last else {
            return Some(learnt);
        };
        // The outer boxes stay open, so that their work is not done again. If the new fact does not need
        // them, it outlives them once its depth is known.
        self.close_boxes(innermost as usize - 1);
        self.watch_clause(learnt);
        self.find_depth(last.atom());
        None
    }

    fn resolve(&mut self, cut: &mut Cut, fact: Literal, reason: ClauseId) {
        for place in 0..self.clause(reason).literals.len() {
            let other = !self.clause(reason).literals[place];
            if other.atom() != fact.atom() {
                self.add_to_cut(cut, other);
            }
        }
    }

    fn add_to_cut(&mut self, cut: &mut Cut, fact: Literal) {
        let depth = self.depth(fact);
        let node = &mut self.nodes[fact.atom().index()];
        if std::mem::replace(&mut node.stamp, cut.stamp) == cut.stamp {
            return;
        }
        node.last_conflict = self.conflicts;
        match depth {
            0 => cut.free.push(fact),
            _ if depth == cut.innermost => cut.inner.push((node.position, fact)),
            _ => cut.outer.push(fact),
        }
    }
}

/// Facts that together are contradictory, by the boxes that they need.
struct Cut {
    stamp: u32,
    innermost: u32,
    inner: std::collections::BinaryHeap<(u32, Literal)>,
    outer: Vec<Literal>,
    free: Vec<Literal>,
}
