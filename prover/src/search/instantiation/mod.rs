//! From a match to a scored instance, and from the instance to a clause.
//!
//! A match is queued once up to equality, unless it comes again at a better priority. An instance has
//! one clause for the whole search, however often boxes close over it.

mod enumeration;
mod functions;
mod novelty;
#[cfg(test)]
mod tests;

use std::hash::{Hash, Hasher};
use std::sync::Arc;

use la_arena::IdxRange;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

pub(crate) use enumeration::{Enumeration, Round};
pub(crate) use novelty::{Novelty, disjunct_value};

use super::clauses::{ClauseId, Clauses, Justification};
use super::graph::Graph;
use super::index::RuleId;
use super::matcher::{Bindings, Match};
use super::rules::{CompiledRule, Disjunct, Source, universal_rules};
use super::storage::{Backtrack, SideTable, Trail};
use super::{Literal, RuleKind, scores};
use crate::logic::{Subst, Term};

/// A hash that stands for its input. A collision would lose an instance, and can do no other harm.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Fingerprint(u64);

impl Fingerprint {
    fn of(value: impl Hash) -> Self {
        Self(0x9e37_79b9_7f4a_7c15).with(value)
    }

    #[inline]
    fn with(self, value: impl Hash) -> Self {
        let mut hasher = rustc_hash::FxHasher::default();
        value.hash(&mut hasher);
        let product = u128::from(self.0 ^ hasher.finish()) * 0xd6e8_feb8_6659_fd93;
        Self((product >> 64) as u64 ^ product as u64)
    }
}

/// A rule with values for its variables.
pub(crate) struct Instance {
    pub(crate) rule: RuleId,
    pub(crate) bindings: Bindings,
    /// The side conditions that were unknown when it matched.
    pub(crate) conditions: SmallVec<[Literal; 2]>,
    /// Identifies the rule with these very terms.
    key: Fingerprint,
}

/// What a match is worth queueing as.
pub(crate) enum Proposal {
    /// A box to open, with its score.
    Case(Literal, u32),
    Instance {
        instance: Instance,
        score: u32,
        priority: u32,
        /// Whether some side condition is unknown. The instance does not list those yet.
        is_conditional: bool,
    },
}

#[derive(Clone, Copy, Default)]
struct Counts {
    /// How often an instance has been added to the open boxes.
    fired: u32,
    /// How many different instances there have been.
    made: u32,
}

#[derive(Default)]
pub(crate) struct Instances {
    /// The priority at which each match, up to equality, is queued in the open boxes.
    queued: FxHashMap<Fingerprint, u32>,
    /// Each entry of `queued` that was set, with the priority that it had.
    trail: Trail<(Fingerprint, Option<u32>)>,
    /// The clause of each instance ever made.
    clauses: FxHashMap<Fingerprint, ClauseId>,
    counts: SideTable<RuleId, Counts>,
    /// The rules of each universal fact.
    universals: FxHashMap<Literal, IdxRange<Arc<CompiledRule>>>,
    /// The clause that gives each existential fact its witness.
    witnesses: FxHashMap<Literal, ClauseId>,
}

/// The literal of an instance of a disjunct.
pub(crate) fn instantiate(graph: &mut Graph, disjunct: &Disjunct, subst: &Subst) -> Literal {
    let l = graph.logic;
    let literal = graph.intern_literal(l.normalize(l.instantiate(disjunct.signed.atom, subst)));
    if disjunct.signed.positive {
        literal
    } else {
        !literal
    }
}

/// Identifies a match by the classes of its values, and by their terms.
fn fingerprints(graph: &Graph, id: RuleId, bindings: &Bindings) -> (Fingerprint, Fingerprint) {
    // A sum does not depend on the order in which the type variables were bound.
    let types = (bindings.types.iter()).fold(0, |sum: u64, pair| {
        sum.wrapping_add(Fingerprint::of(pair).0)
    });
    let mut by_class = Fingerprint::of((id, types));
    let mut by_term = by_class;
    for value in bindings.values[..graph.index.rule(id).bound]
        .iter()
        .flatten()
    {
        by_term = by_term.with(value.term);
        by_class = match value.node {
            Some(node) => by_class.with(graph.table.root(node)),
            None => by_class.with((value.term, 0)),
        };
    }
    (by_class, by_term)
}

impl Instances {
    /// Records a match at a priority. Says whether that is better than any it had in the open boxes.
    fn record(&mut self, key: Fingerprint, priority: u32) -> bool {
        let old = self.queued.get(&key).copied();
        let is_better = old.is_none_or(|old| priority < old);
        if is_better {
            self.queued.insert(key, priority);
            self.trail.push((key, old));
        }
        is_better
    }

    /// Scores a match, unless it is shadowed or queued already. Its trigger adds `cost`.
    pub(crate) fn propose(
        &mut self,
        graph: &mut Graph,
        clauses: &Clauses,
        id: RuleId,
        found: Match,
        cost: u32,
    ) -> Option<Proposal> {
        let (rule, bindings) = (graph.index.rule(id), found.bindings);
        let (by_class, key) = fingerprints(graph, id, &bindings);
        graph
            .budget
            .spend(scores::UPDATE_EFFORT + rule.disjuncts.len() as u64);
        if self.queued.get(&by_class) == Some(&0) {
            return None;
        }
        let base = match rule.source {
            Source::Theorem(_) => found.score,
            Source::Fact(fact) => found.score.max(graph.relevance.score(fact.atom())),
            Source::Case => {
                let rule = Arc::clone(rule);
                self.record(by_class, 0);
                let case = instantiate(graph, &rule.disjuncts[0], &bindings.substitution(&rule));
                return Some(Proposal::Case(
                    case,
                    found.score + rule.score.unwrap_or(scores::CASE),
                ));
            }
        };
        let Some(novelty) = Novelty::of(graph, rule, &bindings) else {
            self.record(by_class, 0);
            return None;
        };
        let score = base + cost + instance_cost(rule, novelty, self.counts[id].made);
        let instance = Instance {
            rule: id,
            bindings,
            conditions: SmallVec::new(),
            key,
        };
        let is_conditional = novelty.conditions > 0;
        let priority = match () {
            () if novelty.open == 0 => 0,
            () if is_conditional => score + scores::UNKNOWN_CONDITION,
            () if self.was_useful(clauses, &instance) => scores::USEFUL,
            () => score,
        };
        // An instance that waits is queued again by its conditions, and not by further matches.
        let is_new = self.record(by_class, if is_conditional { 0 } else { priority });
        is_new.then_some(Proposal::Instance {
            instance,
            score,
            priority,
            is_conditional,
        })
    }

    /// Whether the instance has helped to close a box before.
    pub(crate) fn was_useful(&self, clauses: &Clauses, instance: &Instance) -> bool {
        (self.clauses.get(&instance.key)).is_some_and(|&id| clauses[id].was_useful())
    }

    /// The clause of an instance that has come up, unless it is active or has been shadowed meanwhile.
    pub(crate) fn fire(
        &mut self,
        graph: &mut Graph,
        clauses: &mut Clauses,
        instance: &Instance,
    ) -> Option<ClauseId> {
        let known = self.clauses.get(&instance.key).copied();
        if known.is_some_and(|id| clauses[id].is_active()) {
            return None;
        }
        Novelty::of(graph, graph.index.rule(instance.rule), &instance.bindings)?;
        if !can_substitute(graph, instance) {
            return None;
        }
        self.counts[instance.rule].fired += 1;
        Some(known.unwrap_or_else(|| self.make_clause(graph, clauses, instance)))
    }

    fn make_clause(
        &mut self,
        graph: &mut Graph,
        clauses: &mut Clauses,
        instance: &Instance,
    ) -> ClauseId {
        let rule = Arc::clone(graph.index.rule(instance.rule));
        let subst = instance.bindings.substitution(&rule);
        let mut literals = Vec::with_capacity(rule.disjuncts.len() + 1);
        if let Source::Fact(fact) = rule.source {
            literals.push(!fact);
        }
        literals.extend(
            rule.disjuncts
                .iter()
                .map(|disjunct| instantiate(graph, disjunct, &subst)),
        );
        let id = clauses.store(
            literals,
            Justification::Instance(instance.rule, Box::new(subst)),
        );
        self.clauses.insert(instance.key, id);
        self.counts[instance.rule].made += 1;
        id
    }

    /// The rules that have fired, and how often.
    pub(crate) fn fired(&self) -> impl Iterator<Item = (RuleId, u32)> {
        let counts = self
            .counts
            .iter()
            .map(|(rule, counts)| (rule, counts.fired));
        counts.filter(|&(_, fired)| fired > 0)
    }

    /// The rules of a universal fact, which are compiled when it is first used.
    pub(crate) fn rules_of(
        &mut self,
        graph: &mut Graph,
        fact: Literal,
    ) -> IdxRange<Arc<CompiledRule>> {
        let compile = || {
            let (formula, source) = (graph.statement(fact), Source::Fact(fact));
            let rules = universal_rules(graph.logic, graph.index.theory(), formula, source);
            graph
                .budget
                .spend(scores::COMPILING_EFFORT * rules.len() as u64);
            graph.index.add_rules(rules)
        };
        self.universals.entry(fact).or_insert_with(compile).clone()
    }

    /// The clause that gives an existential fact its witness, which is the same in every box.
    pub(crate) fn witness_of(
        &mut self,
        graph: &mut Graph,
        clauses: &mut Clauses,
        fact: Literal,
        predicate: Term,
    ) -> Option<ClauseId> {
        if let Some(&id) = self.witnesses.get(&fact) {
            return Some(id);
        }
        let (witness, body) = graph.logic.open(predicate)?;
        let body = graph.intern_literal(body);
        let body = if fact.is_positive() { body } else { !body };
        let id = clauses.store(vec![!fact, body], Justification::Witness(witness));
        self.witnesses.insert(fact, id);
        Some(id)
    }
}

/// Charges for reducing the large abstractions among the values, and says whether all are small enough.
fn can_substitute(graph: &Graph, instance: &Instance) -> bool {
    let (l, mut parts) = (graph.logic, 0);
    for value in instance.bindings.values.iter().flatten() {
        if l.size(value.term) > scores::LARGE_TERM && l.is_abs(value.term) {
            l.visit(value.term, |part| {
                parts += 1;
                l.size(part) > scores::LARGE_TERM
            });
        }
    }
    let is_of_fact = matches!(graph.index.rule(instance.rule).source, Source::Fact(_));
    graph
        .budget
        .spend(scores::reduction_effort(parts, is_of_fact));
    parts <= scores::ABSTRACTION_PARTS
}

/// What an instance adds to the score of its match, if its rule has had `earlier` ones.
fn instance_cost(rule: &CompiledRule, novelty: Novelty, earlier: u32) -> u32 {
    match (rule.score, rule.kind) {
        (Some(score), _) => score.max(1),
        (None, Some(RuleKind::Quantified)) => scores::fact_instance(novelty, earlier),
        (None, _) if rule.triggers[0].parts.len() > 1 => scores::join_instance(novelty, earlier),
        (None, _) => scores::rule_instance(novelty),
    }
}

impl Backtrack for Instances {
    fn open_box(&mut self) {
        self.trail.open_box();
    }

    fn close_boxes(&mut self, depth: usize) -> usize {
        let changes = self.trail.close_boxes(depth);
        let count = changes.len();
        for (key, old) in changes {
            match old {
                Some(priority) => self.queued.insert(key, priority),
                None => self.queued.remove(&key),
            };
        }
        count
    }
}
