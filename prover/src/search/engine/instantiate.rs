//! Runs the matcher and the enumeration, queues the instances that they find, and adds those that come up.
//!
//! An instance whose side conditions are not in the table waits for them, and meanwhile stands far
//! back in the queue.

use std::rc::Rc;
use std::sync::Arc;

use smallvec::SmallVec;

use super::{Item, Search, Waiter};
use crate::logic::{Term, Type};
use crate::search::index::{Hook, RuleId};
use crate::search::instantiation::{Instance, Proposal, Round, disjunct_value, instantiate};
use crate::search::matcher::{Bindings, Match, find_matches};
use crate::search::queue::ItemId;
use crate::search::rules::Equals;
use crate::search::{Literal, Node, scores};

impl Search<'_> {
    /// Matches every pattern that starts with the node's symbol against it.
    pub(super) fn match_node(&mut self, node: Node) {
        let entry = &self.graph.table[node];
        if entry.stand_in != node {
            return;
        }
        let (symbol, arity) = (entry.symbol, entry.arity);
        self.reason_about_functions(node);
        // A match can bring a new symbol, whose rules are then hooked in among these.
        for hook in SmallVec::<[Hook; 32]>::from_slice(self.graph.index[symbol].hooks(arity)) {
            self.match_hook(hook, node);
        }
    }

    fn reason_about_functions(&mut self, node: Node) {
        let derived = if self.graph.table[node].arity == 0 {
            self.instances.compare_abstractions(&self.graph, node)
        } else {
            (self.instances).apply_equal_functions(&self.graph, &self.agenda, node)
        };
        for (derived, score) in derived {
            self.queue.push(Item::Derived(Rc::new(derived)), score);
        }
        for (case, score) in self
            .instances
            .compare_function_arguments(&mut self.graph, node)
        {
            self.queue.push(Item::Case(case), score);
        }
    }

    /// Queues the matches in which one part of a trigger is this node, now or after the trigger's delay.
    fn match_hook(&mut self, hook: Hook, node: Node) {
        let trigger = self.graph.index.trigger(hook);
        match trigger.parts[hook.part as usize].equals {
            Equals::Truth(value) if self.root(node) != Node::truth(value) => {}
            _ if trigger.delay == 0 => self.match_now(hook, node),
            _ => {
                let score = self.graph.relevance.score(node) + trigger.delay;
                self.queue.push(Item::Match(hook, node), score);
            }
        }
    }

    pub(super) fn match_now(&mut self, hook: Hook, node: Node) {
        if self.is_exhausted() {
            return;
        }
        let matches = find_matches(&self.graph, hook, node);
        for equation in matches.guesses {
            self.literal(equation);
        }
        for found in matches.found {
            self.queue_match(hook.rule, found, self.graph.index.trigger(hook).cost);
        }
    }

    fn queue_match(&mut self, rule: RuleId, found: Match, cost: u32) {
        match (self.instances).propose(&mut self.graph, &self.clauses, rule, found, cost) {
            None => {}
            Some(Proposal::Case(literal, score)) => {
                self.make_present(literal.atom());
                self.queue.push(Item::Case(literal), score);
            }
            Some(Proposal::Instance {
                mut instance,
                score,
                priority,
                is_conditional,
            }) => {
                if is_conditional {
                    instance.conditions = self.add_unknown_conditions(&instance);
                }
                let conditions = instance.conditions.clone();
                let id = (self.queue).push_at(Item::Instance(Rc::new(instance)), score, priority);
                for condition in conditions {
                    self.waiters.add(condition, Waiter::Instance(id));
                }
                if is_conditional {
                    self.promote_if_ready(id);
                }
            }
        }
    }

    /// Puts the unknown conditions in the table, where congruence and the proof steps can settle them.
    fn add_unknown_conditions(&mut self, instance: &Instance) -> SmallVec<[Literal; 2]> {
        let rule = Arc::clone(self.graph.index.rule(instance.rule));
        let subst = instance.bindings.substitution(&rule);
        let mut conditions = SmallVec::new();
        for disjunct in rule
            .disjuncts
            .iter()
            .filter(|disjunct| disjunct.is_condition)
        {
            if disjunct_value(&self.graph, disjunct, &instance.bindings, &mut 0).is_none() {
                let condition = !instantiate(&mut self.graph, disjunct, &subst);
                self.make_present(condition.atom());
                conditions.push(condition);
            }
        }
        conditions
    }

    fn conditions_hold(&self, instance: &Instance) -> bool {
        (instance.conditions.iter()).all(|&condition| self.value(condition) == Some(true))
    }

    /// Moves a waiting instance up to its own score, once all its conditions hold.
    pub(super) fn promote_if_ready(&mut self, id: ItemId) {
        if let Item::Instance(instance) = self.queue.item(id)
            && self.conditions_hold(instance)
        {
            self.queue.schedule(id, self.queue.score(id), 0);
        }
    }

    /// Adds an instance that has come up, unless it has been shadowed meanwhile.
    pub(super) fn add_instance(&mut self, instance: &Instance) {
        let Some(id) = (self.instances).fire(&mut self.graph, &mut self.clauses, instance) else {
            return;
        };
        if !self.conditions_hold(instance) {
            self.score += scores::UNKNOWN_CONDITION;
        }
        let name = self.graph.index.rule(instance.rule).name;
        self.trace("rule", Some(name), &self.clauses[id].literals);
        self.activate(id, self.score);
        self.graph.budget.spend_step();
    }

    /// Gives an existential fact its witness.
    pub(super) fn use_existential(&mut self, fact: Literal, predicate: Term) {
        let (graph, clauses) = (&mut self.graph, &mut self.clauses);
        if let Some(id) = self.instances.witness_of(graph, clauses, fact, predicate) {
            self.trace("witness", None, &self.clauses[id].literals);
            self.activate(id, self.score);
        }
    }

    /// Has the rules of a universal fact matched, for as long as the fact holds.
    pub(super) fn use_universal(&mut self, fact: Literal) {
        let score = self.score;
        for id in self.instances.rules_of(&mut self.graph, fact) {
            let rule = Arc::clone(self.graph.index.rule(id));
            if rule.bound == 0 {
                let bindings = Bindings::default();
                self.queue_match(id, Match { bindings, score }, 0);
                continue;
            }
            // They may have to be rewritten before a trigger can match.
            for term in rule.ground_terms(self.logic(), self.graph.index.theory()) {
                self.add_candidate_term(term);
            }
            for trigger in 0..rule.triggers.len() {
                self.start_trigger(id, trigger);
            }
            let first = Round {
                rule: id,
                number: 0,
            };
            let cost = scores::enumeration_start(rule.triggers.is_empty());
            self.queue.push(Item::Enumerate(first), score + cost);
        }
    }

    /// Attaches a quantified fact's trigger, and matches its rarest part against the nodes there are.
    fn start_trigger(&mut self, rule: RuleId, trigger: usize) {
        self.graph.index.attach_in_box(rule, trigger);
        let parts = self.graph.index.rule(rule).triggers[trigger].parts.iter();
        let tops = parts.filter_map(|part| part.pattern.top());
        let live = tops.map(|(name, arity)| self.graph.live(name, arity));
        let Some((part, nodes)) = live.enumerate().min_by_key(|(_, nodes)| nodes.len()) else {
            return;
        };
        // The nodes that are scheduled will meet the trigger then.
        let is_missed = |&node: &Node| {
            !self.agenda.is_scheduled(node) && self.graph.table[node].stand_in == node
        };
        for node in Vec::from_iter(nodes.iter().copied().filter(is_missed)) {
            self.match_hook(Hook::of_fact(rule, trigger, part), node);
        }
    }

    /// Lets quantified facts be tried on a node.
    pub(super) fn add_candidate(&mut self, node: Node) {
        for (round, score) in self.enumeration.add_candidate(&self.graph, node) {
            self.queue
                .push(Item::Enumerate(round), score.max(self.score));
        }
    }

    /// Makes a term relevant, and lets quantified facts be tried on it.
    pub(super) fn add_candidate_term(&mut self, term: Term) {
        let node = self.add_term(term);
        self.add_candidate(node);
    }

    /// Adds the terms that the proof steps of a type suggest, such as `0` and `[]`, or failing that any term.
    fn add_examples(&mut self, ty: Type) {
        let (l, index) = (self.logic(), &mut self.graph.index);
        let symbol = index.load_type(ty).equations;
        let steps = symbol.iter().flat_map(|&symbol| index[symbol].steps());
        for example in Vec::from_iter(steps.flat_map(|&id| index.step(id).step.examples(l, ty))) {
            self.add_candidate_term(example);
        }
        if ty == Type::BOOL {
            self.add_candidate(Node::TRUE);
            self.add_candidate(Node::FALSE);
        } else if let Some(any) = self.enumeration.missing_inhabitant(l, ty) {
            self.add_candidate_term(any);
        }
    }

    /// Queues the instances of one round of enumeration, and then the next round.
    pub(super) fn enumerate(&mut self, round: Round) {
        for &variable in &Arc::clone(self.graph.index.rule(round.rule)).variables {
            self.add_examples(self.logic().type_of(variable));
        }
        let score = self.score;
        let Some(tuples) = self.enumeration.run(&self.graph, round, score) else {
            return;
        };
        let before = self.queue.items().len();
        for bindings in tuples {
            self.queue_match(round.rule, Match { bindings, score }, 0);
        }
        let cost = scores::enumeration_round((self.queue.items().len() - before) as u32);
        let number = round.number + 1;
        (self.queue).push(Item::Enumerate(Round { number, ..round }), score + cost);
    }
}
