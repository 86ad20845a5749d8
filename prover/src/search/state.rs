//! The state of one search. Whatever a box changes is recorded on a trail, so that closing it undoes it.

use std::collections::VecDeque;
use std::sync::Arc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::boxes::OpenBox;
use super::budget::Budget;
use super::clauses::{Clause, ClauseId, Reason, Watcher};
use super::enumerate::Enumeration;
use super::events::{Event, Running, StepId};
use super::queue::{ItemId, Queue};
use super::report::Tally;
use super::rule::Rule;
use super::symbols::{RuleId, Symbol, Symbols};
use super::table::RewriteTable;
use super::{Limits, Literal, Node, Rules};
use crate::logic::{Logic, Term, Type};

/// What the search knows of a node, beside its place in the rewrite table.
pub(super) struct NodeState {
    pub(super) ty: Type,
    /// The symbol whose proof steps hear of it.
    pub(super) followed_as: Option<Symbol>,
    /// For a connective, the literals that it joins.
    pub(super) operands: Box<[Literal]>,
    /// For a connective, the clauses that define it.
    pub(super) definition: std::ops::Range<u32>,
    pub(super) relevant: bool,
    /// Whether patterns are matched against it: it is relevant, or stands in for a node that is.
    pub(super) live: bool,
    /// The score of the item that made it live or relevant, or else present.
    pub(super) score: u32,
    /// Whether the rewrite table and the proof steps have been told its value.
    pub(super) told: bool,
    /// Whether what follows from its value and its outermost connective has been added.
    pub(super) expanded: bool,
    /// Whether it waits to be matched.
    pub(super) seeded: bool,
    /// For a root, whether its class holds functions that are equal other than by congruence.
    pub(super) mixed: bool,
    /// For a root, the member that each proof step watches.
    pub(super) watches: SmallVec<[(StepId, Node); 1]>,
    pub(super) reason: Reason,
    /// Its place among the facts.
    pub(super) position: u32,
    /// How many boxes its value needs, once that has been worked out.
    pub(super) depth: Option<u32>,
    /// The last value that it had.
    pub(super) phase: Option<bool>,
    /// The number of the last contradiction that it took part in.
    pub(super) last_conflict: u32,
    /// Marks it as visited by the traversal with this number.
    pub(super) stamp: u32,
}

/// What waits for a literal to become true.
#[derive(Clone, Copy)]
pub(super) enum Waiter {
    /// An active clause, which the literal would satisfy.
    Clause(ClauseId),
    /// An instance, for a side condition.
    Instance(ItemId),
}

pub(super) enum Undo {
    Relevant(Node),
    Live(Node),
    Told(Node),
    Expanded(Node),
    Mixed(Node),
    Watch(Node),
    Active(ClauseId),
    Settled(ClauseId),
    Waiter(Literal),
    Hook(Symbol, u32),
    /// A match was recorded, in place of this priority.
    Matched(u64, Option<u32>),
    Pulled(ItemId),
    Candidate(Type),
    Dormant,
    Woken(Vec<(RuleId, u32, u32)>),
}

pub(super) struct LoadedRule {
    pub(super) rule: Arc<Rule>,
    pub(super) fired: u32,
    /// How many different instances it has had.
    pub(super) made: u32,
}

/// A search for a contradiction, as a proof step sees it.
pub struct Search<'a> {
    pub(super) logic: &'a Logic,
    pub(super) theory: &'a Rules,
    pub(super) work: Budget<'a>,
    pub(super) report: Tally,

    pub(super) table: RewriteTable,
    pub(super) nodes: Vec<NodeState>,
    pub(super) symbols: Symbols,
    pub(super) type_symbols: FxHashMap<Type, [Option<Symbol>; 2]>,

    /// By literal.
    pub(super) values: Vec<Option<bool>>,
    pub(super) watchers: Vec<Vec<Watcher>>,
    pub(super) waiters: Vec<Vec<Waiter>>,
    pub(super) clauses: Vec<Clause>,
    /// The true literals, in the order in which they became so.
    pub(super) facts: Vec<Literal>,
    /// How many of the facts have been propagated.
    pub(super) propagated: usize,
    /// A clause whose literals are all false.
    pub(super) conflict: Option<ClauseId>,
    pub(super) conflicts: u32,

    pub(super) boxes: Vec<OpenBox>,
    pub(super) trail: Vec<Undo>,
    pub(super) queue: Queue,
    /// The score of what is being processed.
    pub(super) score: u32,

    pub(super) rules: Vec<LoadedRule>,
    /// The rules of each universal fact.
    pub(super) universals: FxHashMap<Literal, std::ops::Range<u32>>,
    /// The clause that gives each existential fact its witness.
    pub(super) witnesses: FxHashMap<Literal, ClauseId>,
    /// The priority at which each match, up to equality, is queued in the open boxes.
    pub(super) matched: FxHashMap<u64, u32>,
    /// The clause of each instance ever made.
    pub(super) instances: FxHashMap<u64, ClauseId>,
    pub(super) enumeration: Enumeration,

    /// Relevant formulas with a value, not yet expanded.
    pub(super) unexpanded: Vec<Node>,
    /// Nodes to match patterns against.
    pub(super) seeds: VecDeque<Node>,
    /// Nodes with a part whose class has grown.
    pub(super) stirred: Vec<Node>,
    pub(super) stamp: u32,

    pub(super) steps: Vec<Running>,
    pub(super) events: VecDeque<(StepId, Event, u32)>,
    /// The step whose callback is running.
    pub(super) speaking: StepId,
}

impl<'a> Search<'a> {
    pub(super) fn new(logic: &'a Logic, theory: &'a Rules, limits: &'a Limits<'a>) -> Self {
        let mut search = Self {
            logic,
            theory,
            work: Budget::new(limits),
            report: Tally::default(),
            table: RewriteTable::default(),
            nodes: Vec::new(),
            symbols: Symbols::default(),
            type_symbols: FxHashMap::default(),
            values: Vec::new(),
            watchers: Vec::new(),
            waiters: Vec::new(),
            clauses: Vec::new(),
            facts: Vec::new(),
            propagated: 0,
            conflict: None,
            conflicts: 0,

            boxes: Vec::new(),
            trail: Vec::new(),
            queue: Queue::default(),
            score: 0,
            rules: Vec::new(),
            universals: FxHashMap::default(),
            witnesses: FxHashMap::default(),
            matched: FxHashMap::default(),
            instances: FxHashMap::default(),
            enumeration: Enumeration::default(),
            unexpanded: Vec::new(),
            seeds: VecDeque::new(),
            stirred: Vec::new(),
            stamp: 0,
            steps: Vec::new(),
            events: VecDeque::new(),
            speaking: StepId::FIRST,
        };
        // This order makes them `Node::TRUE` and `Node::FALSE`.
        search.node(Term::TRUE);
        search.node(Term::FALSE);
        search
    }

    pub(super) fn load_rule(&mut self, rule: Arc<Rule>) -> RuleId {
        self.rules.push(LoadedRule {
            rule,
            fired: 0,
            made: 0,
        });
        RuleId(self.rules.len() as u32 - 1)
    }

    #[inline]
    pub(super) fn rule(&self, id: RuleId) -> &Arc<Rule> {
        &self.rules[id.0 as usize].rule
    }

    /// The value of a formula.
    #[inline]
    pub(super) fn truth(&self, atom: Node) -> Option<bool> {
        self.value(Literal::new(atom, true))
    }

    pub(super) fn wait_for(&mut self, literal: Literal, waiter: Waiter) {
        self.waiters[literal.index()].push(waiter);
        self.trail.push(Undo::Waiter(literal));
    }

    /// A number that no node is stamped with yet.
    pub(super) fn new_stamp(&mut self) -> u32 {
        self.stamp += 1;
        self.stamp
    }
}
