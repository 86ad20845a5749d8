//! When triggers run dry, quantified facts are tried on the proof's own terms, and on each type's examples.
//!
//! Round `k` of a rule takes the tuples whose newest term is the `k`-th of its type, so every tuple has
//! its turn, and the goal's terms come first.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::matcher::{Bindings, Value};
use super::pattern::Scope;
use super::queue::Item;
use super::rule::Rule;
use super::state::Undo;
use super::symbols::RuleId;
use super::{Node, Search, scores};
use crate::logic::Type;

#[derive(Default)]
pub(super) struct Enumeration {
    /// The relevant arguments of each type, in the order in which they became so.
    candidates: FxHashMap<Type, Vec<Node>>,
    /// By node.
    is_candidate: Vec<bool>,
    /// Rules that have used up the candidates, each with its next round and that round's score.
    pub(super) dormant: Vec<(RuleId, u32, u32)>,
    /// For each type, a variable that stands in when the proof has no term of it.
    inhabitants: FxHashMap<Type, Node>,
}

/// One round of one rule.
struct Round<'r> {
    id: RuleId,
    rule: &'r Rule,
    /// The variables of each disjunct.
    masks: Vec<u64>,
    newest: usize,
    bindings: Bindings,
    budget: u32,
}

impl Search<'_> {
    pub(super) fn offer_candidate(&mut self, node: Node) {
        let (ty, state) = (self.nodes[node.index()].ty, &mut self.enumeration);
        if state.is_candidate.len() <= node.index() {
            state.is_candidate.resize(self.nodes.len(), false);
        }
        if ty == Type::BOOL && node > Node::FALSE
            || self.table[node].stand_in != node
            || std::mem::replace(&mut state.is_candidate[node.index()], true)
        {
            return;
        }
        state.candidates.entry(ty).or_default().push(node);
        self.trail.push(Undo::Candidate(ty));
        if !state.dormant.is_empty() {
            let dormant = std::mem::take(&mut state.dormant);
            for &(rule, round, score) in &dormant {
                self.enqueue(Item::Enumerate(rule, round), score.max(self.score));
            }
            self.trail.push(Undo::Woken(dormant));
        }
    }

    pub(super) fn withdraw_candidate(&mut self, ty: Type) {
        if let Some(node) = self.enumeration.candidates.get_mut(&ty).and_then(Vec::pop) {
            self.enumeration.is_candidate[node.index()] = false;
        }
    }

    fn candidates(&self, ty: Type) -> &[Node] {
        self.enumeration
            .candidates
            .get(&ty)
            .map_or(&[], Vec::as_slice)
    }

    /// Makes sure that there is a term of this type to try.
    fn inhabit(&mut self, ty: Type) {
        if ty == Type::BOOL {
            [Node::TRUE, Node::FALSE]
                .into_iter()
                .for_each(|node| self.offer_candidate(node));
        } else if self.candidates(ty).is_empty() {
            let known = self
                .enumeration
                .inhabitants
                .get(&ty)
                .map(|&node| self.term(node));
            let node = self.add_term(known.unwrap_or_else(|| self.logic.fresh("any", ty)));
            self.enumeration.inhabitants.insert(ty, node);
            self.offer_candidate(node);
        }
    }

    /// Offers the terms that the proof steps of a type suggest, such as `0` and `[]`.
    fn offer_examples(&mut self, ty: Type) {
        let [symbol, _] = self.type_symbols(ty);
        let steps = symbol
            .iter()
            .flat_map(|&symbol| &self.symbols[symbol].steps);
        let examples = steps.flat_map(|id| self.steps[id.0 as usize].step.examples(self.logic, ty));
        for example in Vec::from_iter(examples) {
            let node = self.add_term(example);
            self.offer_candidate(node);
        }
    }

    pub(super) fn enumerate(&mut self, id: RuleId, newest: u32) {
        let (l, rule) = (self.logic, Arc::clone(self.rule(id)));
        for &variable in &rule.variables {
            self.offer_examples(l.type_of(variable));
            self.inhabit(l.type_of(variable));
        }
        if rule
            .variables
            .iter()
            .all(|&variable| self.candidates(l.type_of(variable)).len() <= newest as usize)
        {
            self.enumeration.dormant.push((id, newest, self.score));
            return self.trail.push(Undo::Dormant);
        }
        let scope = Scope {
            logic: l,
            theory: self.theory,
            variables: &rule.variables,
            generic: false,
        };
        let masks = rule
            .disjuncts
            .iter()
            .map(|disjunct| scope.mask(disjunct.signed.atom))
            .collect();
        let bindings = Bindings {
            values: smallvec::smallvec![None; rule.bound],
            ..Bindings::default()
        };
        let mut round = Round {
            id,
            rule: &rule,
            masks,
            newest: newest as usize,
            bindings,
            budget: scores::TUPLES_PER_ROUND,
        };
        let before = self.queue.len();
        self.choose_values(&mut round, 0, false);
        let queued = (self.queue.len() - before) as u32;
        self.enqueue(
            Item::Enumerate(id, newest + 1),
            self.score + scores::enumeration_round(queued),
        );
    }

    /// Chooses values from the variable with this index on, skipping tuples that are true already.
    fn choose_values(&mut self, round: &mut Round, index: usize, has_newest: bool) {
        let Some(&variable) = round.rule.variables.get(index) else {
            if has_newest {
                self.offer(round.id, round.bindings.clone(), self.score, 0);
            }
            return;
        };
        let ty = self.logic.type_of(variable);
        let first = if !has_newest && index + 1 == round.rule.bound {
            round.newest
        } else {
            0
        };
        for place in first..self.candidates(ty).len().min(round.newest + 1) {
            let Some(budget) = round.budget.checked_sub(1) else {
                break;
            };
            round.budget = budget;
            let node = self.candidates(ty)[place];
            round.bindings.values[index] = Some(Value {
                term: self.term(node),
                node: Some(node),
            });
            let mut complete = round
                .rule
                .disjuncts
                .iter()
                .zip(&round.masks)
                .filter(|&(_, &mask)| mask >> index == 1);
            self.work.spend(2);
            if !complete.any(|(disjunct, _)| {
                matches!(
                    self.disjunct_value(disjunct, &round.bindings, &mut 0),
                    Some((true, true))
                )
            }) {
                self.choose_values(round, index + 1, has_newest || place == round.newest);
            }
        }
        round.bindings.values[index] = None;
    }
}
