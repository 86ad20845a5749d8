//! From a match to an item, and from the item to a clause.
//!
//! An instance whose side conditions are not in the tables waits for them, and meanwhile stands far
//! back in the queue.

use std::hash::{Hash, Hasher};
use std::rc::Rc;
use std::sync::Arc;

use smallvec::SmallVec;

use super::clauses::Justification;
use super::matcher::{Bindings, Matcher};
use super::queue::{Item, ItemId};
use super::rule::{Class, Disjunct, Rule, Source};
use super::state::{Undo, Waiter};
use super::symbols::{Hook, RuleId};
use super::{Literal, Node, RuleKind, Search, scores};
use crate::logic::Subst;

pub(super) struct Instance {
    pub(super) rule: RuleId,
    bindings: Bindings,
    /// Identifies the rule with these very terms.
    key: u64,
    /// The side conditions that were unknown when it matched.
    pub(super) conditions: SmallVec<[Literal; 2]>,
}

/// A hash that stands for its input. A collision would lose an instance, and can do no other harm.
#[derive(Clone, Copy)]
pub(super) struct Fingerprint(u64);

impl Fingerprint {
    pub(super) fn of(value: impl Hash) -> Self {
        Self(0x9e37_79b9_7f4a_7c15).with(value)
    }

    #[inline]
    pub(super) fn with(self, value: impl Hash) -> Self {
        let mut hasher = rustc_hash::FxHasher::default();
        value.hash(&mut hasher);
        let product = u128::from(self.0 ^ hasher.finish()) * 0xd6e8_feb8_6659_fd93;
        Self((product >> 64) as u64 ^ product as u64)
    }

    pub(super) fn finish(self) -> u64 {
        self.0
    }
}

pub(super) fn substitution(rule: &Rule, bindings: &Bindings) -> Subst {
    let values = rule.variables[..rule.bound].iter().zip(&bindings.values);
    Subst {
        types: bindings.types.clone(),
        terms: values
            .filter_map(|(&variable, value)| Some((variable, value.as_ref()?.term)))
            .collect(),
    }
}

impl Search<'_> {
    /// Queues the matches in which one part of a trigger is this node, now or after the trigger's delay.
    pub(super) fn match_hook(&mut self, hook: Hook, node: Node) {
        let trigger = &self.rule(hook.rule).triggers[hook.trigger as usize];
        let delay = trigger.delay;
        match trigger.parts[hook.part as usize].class {
            Class::Truth(value) if self.root(node) != Node::truth(value) => {}
            _ if delay == 0 => self.match_now(hook, node),
            _ => self.enqueue(
                Item::Match(hook, node),
                self.nodes[node.index()].score + delay,
            ),
        }
    }

    pub(super) fn match_now(&mut self, hook: Hook, node: Node) {
        if self.is_exhausted() {
            return;
        }
        let rule = self.rule(hook.rule);
        let trigger = &rule.triggers[hook.trigger as usize];
        let mut matcher = Matcher::new(self, rule, trigger);
        matcher.start(hook.part as usize, node);
        let (effort, found, cost) = (
            matcher.effort,
            std::mem::take(&mut matcher.found),
            trigger.cost,
        );
        let guesses = std::mem::take(&mut matcher.guesses);
        drop(matcher);
        self.work.spend(effort.min(2 * scores::MATCH_EFFORT));
        for equation in guesses {
            self.literal(equation);
        }
        for (bindings, score) in found {
            self.offer(hook.rule, bindings, score, cost);
        }
    }

    /// Records a match at a priority. Says whether that is better than any it had in the open boxes.
    pub(super) fn record_match(&mut self, key: u64, priority: u32) -> bool {
        let old = self.matched.get(&key).copied();
        let better = old.is_none_or(|old| priority < old);
        if better {
            self.matched.insert(key, priority);
            self.trail.push(Undo::Matched(key, old));
        }
        better
    }

    /// Queues an instance, unless it is shadowed or queued already.
    pub(super) fn offer(&mut self, id: RuleId, bindings: Bindings, mut base: u32, cost: u32) {
        let rule = self.rule(id);
        let start = bindings.types.iter().fold(0, |sum: u64, pair| {
            sum.wrapping_add(Fingerprint::of(pair).finish())
        });
        let (mut class_key, mut term_key) =
            (Fingerprint::of((id, start)), Fingerprint::of((id, start)));
        for value in bindings.values[..rule.bound].iter().flatten() {
            term_key = term_key.with(value.term);
            class_key = value.node.map_or(class_key.with((value.term, 0)), |node| {
                class_key.with(self.root(node))
            });
        }
        self.work.spend(2 + rule.disjuncts.len() as u64);
        if self.matched.get(&class_key.finish()) == Some(&0) {
            return;
        }
        if let Source::Fact(fact) = rule.source {
            base = base.max(self.nodes[fact.atom().index()].score);
        }
        if let Source::Case = rule.source {
            let (rule, score) = (Arc::clone(rule), base + rule.score.unwrap_or(scores::CASE));
            if self.record_match(class_key.finish(), 0) {
                let literal = self.instantiate(&rule.disjuncts[0], &substitution(&rule, &bindings));
                self.make_present(literal.atom());
                self.enqueue(Item::Case(literal), score);
            }
            return;
        }
        let Some(novelty) = self.novelty(rule, &bindings) else {
            self.record_match(class_key.finish(), 0);
            return;
        };
        let made = self.rules[id.0 as usize].made;
        let added = match (rule.score, rule.kind) {
            (Some(score), _) => cost + score.max(1),
            (None, Some(RuleKind::Quantified)) => cost + scores::fact_instance(novelty, made),
            (None, _) if rule.triggers[0].parts.len() > 1 => {
                cost + scores::join_instance(novelty, made)
            }
            (None, _) => cost + scores::rule_instance(novelty),
        };
        let score = base + added;
        let mut instance = Instance {
            rule: id,
            bindings,
            key: term_key.finish(),
            conditions: SmallVec::new(),
        };
        let priority = match () {
            () if novelty.open == 0 => 0,
            () if novelty.conditions > 0 => score + scores::UNKNOWN_CONDITION,
            () if self.was_useful(&instance) => scores::USEFUL,
            () => score,
        };
        // An instance that waits is queued again by its conditions, and not by further matches.
        if !self.record_match(
            class_key.finish(),
            if novelty.conditions > 0 { 0 } else { priority },
        ) {
            return;
        }
        if novelty.conditions > 0 {
            instance.conditions = self.unknown_conditions(&instance);
        }
        let conditions = instance.conditions.clone();
        let item = self
            .queue
            .push(Item::Instance(Rc::new(instance)), score, priority);
        for &condition in &conditions {
            self.wait_for(condition, Waiter::Instance(item));
        }
        if novelty.conditions > 0 {
            self.condition_met(item);
        }
    }

    fn instantiate(&mut self, disjunct: &Disjunct, subst: &Subst) -> Literal {
        let literal = self.intern_literal(
            self.logic
                .normalize(self.logic.instantiate(disjunct.signed.atom, subst)),
        );
        if disjunct.signed.positive {
            literal
        } else {
            !literal
        }
    }

    /// Puts the unknown conditions in the table, where congruence and the proof steps can settle them.
    fn unknown_conditions(&mut self, instance: &Instance) -> SmallVec<[Literal; 2]> {
        let rule = Arc::clone(self.rule(instance.rule));
        let subst = substitution(&rule, &instance.bindings);
        let mut conditions = SmallVec::new();
        for disjunct in rule
            .disjuncts
            .iter()
            .filter(|disjunct| disjunct.is_condition)
        {
            if self
                .disjunct_value(disjunct, &instance.bindings, &mut 0)
                .is_none()
            {
                let condition = !self.instantiate(disjunct, &subst);
                self.make_present(condition.atom());
                conditions.push(condition);
            }
        }
        conditions
    }

    /// Moves a waiting instance up to its own score, once all its conditions hold.
    pub(super) fn condition_met(&mut self, id: ItemId) {
        if let Item::Instance(instance) = &self.queue[id].item
            && instance
                .conditions
                .iter()
                .all(|&condition| self.value(condition) == Some(true))
        {
            self.queue.schedule(id, self.queue[id].score, 0);
        }
    }

    /// Whether the instance has helped to close a box before.
    pub(super) fn was_useful(&self, instance: &Instance) -> bool {
        self.instances
            .get(&instance.key)
            .is_some_and(|&id| self.clause(id).useful)
    }

    /// Charges for reducing the large abstractions among the values, and says whether all are small enough.
    fn can_substitute(&self, bindings: &Bindings) -> bool {
        let (l, mut parts) = (self.logic, 0);
        for value in bindings.values.iter().flatten() {
            if l.size(value.term) > scores::LARGE_TERM && l.is_abs(value.term) {
                l.visit(value.term, |part| {
                    parts += 1;
                    l.size(part) > scores::LARGE_TERM
                });
            }
        }
        self.work.spend(parts as u64 / 8);
        parts <= scores::ABSTRACTION_PARTS
    }

    /// Adds an instance that has come up, unless it has been shadowed meanwhile. Says whether it did.
    pub(super) fn add_instance(&mut self, instance: &Instance) -> bool {
        let rule = Arc::clone(self.rule(instance.rule));
        let known = self.instances.get(&instance.key).copied();
        if known.is_some_and(|id| self.clause(id).active)
            || self.novelty(&rule, &instance.bindings).is_none()
            || !self.can_substitute(&instance.bindings)
        {
            return false;
        }
        if instance
            .conditions
            .iter()
            .any(|&condition| self.value(condition) != Some(true))
        {
            self.score += scores::UNKNOWN_CONDITION;
        }
        let id = known.unwrap_or_else(|| {
            let subst = substitution(&rule, &instance.bindings);
            let mut literals = Vec::with_capacity(rule.disjuncts.len() + 1);
            if let Source::Fact(fact) = rule.source {
                literals.push(!fact);
            }
            literals.extend(
                rule.disjuncts
                    .iter()
                    .map(|disjunct| self.instantiate(disjunct, &subst)),
            );
            let id = self.store_clause(
                literals,
                Justification::Instance(instance.rule, Box::new(subst)),
            );
            self.instances.insert(instance.key, id);
            self.rules[instance.rule.0 as usize].made += 1;
            id
        });
        self.rules[instance.rule.0 as usize].fired += 1;
        self.trace("rule", Some(rule.name), &self.clause(id).literals);
        self.activate(id, self.score);
        true
    }
}
