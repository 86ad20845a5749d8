//! Keeps the parts in step as nodes become present or relevant, literals become true, and classes merge.
//!
//! A node is present before it is relevant, and its parts are present before it is.

use std::rc::Rc;

use super::{Item, Search, Waiter};
use crate::logic::{Formula, Type};
use crate::search::boxes::Reason;
use crate::search::clauses::ClauseId;
use crate::search::dispatch::Event;
use crate::search::step::Derived;
use crate::search::table::{Edge, Shape, Why};
use crate::search::{Literal, Node, scores};

impl Search<'_> {
    /// Propagates through the clauses, the rewrite table and the connectives.
    pub(super) fn propagate_facts(&mut self) {
        loop {
            self.close_table();
            if self.is_contradictory() {
                return;
            }
            if let Some(fact) = self.boxes.next_to_propagate() {
                self.propagate_fact(fact);
            } else if !self.is_exhausted()
                && let Some(node) = self.graph.relevance.next_to_expand()
            {
                self.expand(node);
            } else {
                return;
            }
        }
    }

    fn propagate_fact(&mut self, fact: Literal) {
        let visited = self.clauses.propagate(!fact, &mut self.boxes);
        self.spend(1 + scores::scan_effort(visited));
        self.graph.relevance.expand_later(fact.atom());
        for place in 0..self.waiters.of(fact).len() {
            match self.waiters.of(fact)[place] {
                Waiter::Clause(id) => self.settle(id, fact),
                Waiter::Instance(id) => self.promote_if_ready(id),
            }
        }
        self.assert_fact(fact);
    }

    /// Passes a fact to the rewrite table and the proof steps, once it is present.
    fn assert_fact(&mut self, fact: Literal) {
        let (atom, table) = (fact.atom(), &mut self.graph.table);
        if !table[atom].present || !self.graph.relevance.mark_asserted(atom) {
            return;
        }
        table.equate(atom, Node::truth(fact.is_positive()), Why::Fact(fact));
        if let (Shape::Equation(left, right), true) = (table[atom].shape, fact.is_positive()) {
            table.equate(left, right, Why::Fact(fact));
        }
        self.announce(atom, Event::Fact(fact), self.score);
    }

    /// Posts an event to the steps that follow a node.
    #[inline]
    fn announce(&mut self, node: Node, event: Event, score: u32) {
        if let Some(symbol) = self.graph.table[node].followed_as {
            self.dispatcher
                .post(self.graph.index[symbol].steps(), event, score);
        }
    }

    /// Puts a node and its parts in the rewrite table. The merges that follow are only queued.
    pub(super) fn make_present(&mut self, node: Node) {
        if self.graph.table[node].present {
            return;
        }
        if let Shape::App(a, b) | Shape::Equation(a, b) = self.graph.table[node].shape {
            self.make_present(a);
            self.make_present(b);
        }
        for place in 0..self.graph.table[node].operands.len() {
            self.make_present(self.graph.table[node].operands[place].atom());
        }
        self.graph.table.insert(node);
        self.graph.relevance.set_score(node, self.score);
        self.spend(1);
        let entry = &self.graph.table[node];
        if !entry.operands.is_empty() && self.clauses.definition(node).is_none() {
            let formula = self.graph.logic.formula(entry.term);
            self.clauses
                .define(node, formula, &entry.operands, &mut self.boxes);
        }
        self.announce(node, Event::Node(node), self.score);
        if let Some(fact) = self.boxes.fact_of(node) {
            self.assert_fact(fact);
        } else if self.graph.traits(node).class && self.graph.table[node].arity > 0 {
            self.make_relevant(node, 0);
        }
    }

    /// Carries out the queued merges and the congruences that follow.
    pub(super) fn close_table(&mut self) {
        while !self.is_contradictory() {
            while let Some(node) = self.graph.table.next_replaced() {
                if self.graph.relevance.is_live(node) {
                    self.make_live(node, self.graph.relevance.score(node));
                }
            }
            let Some(edge) = self.graph.table.next_merge() else {
                return;
            };
            // A truth value is lost only to the other one.
            if self.root(edge.from) <= Node::FALSE {
                self.graph.table.link(edge);
                let conflict = self.analysis().table_clause(None);
                self.clauses.set_conflict(conflict);
            } else {
                self.merge(edge);
            }
        }
    }

    fn merge(&mut self, edge: Edge) {
        let (lost, kept) = (self.root(edge.from), self.root(edge.to));
        self.spend(scores::UPDATE_EFFORT);
        self.agenda.note_merge(&self.graph, edge);
        if kept <= Node::FALSE {
            for member in self.graph.table.class(lost) {
                self.agenda.schedule(&self.graph, member);
                // A member with the opposite value makes a contradiction when that is asserted.
                if self.boxes.fact_of(member).is_none() {
                    (self.boxes).assign(Literal::new(member, kept == Node::TRUE), Reason::Table);
                }
            }
        }
        self.dispatcher.merge(kept, lost, self.score);
        self.graph.table.union(edge);
    }

    /// Makes a present node relevant, with its arguments. The operands of a connective wait for its value.
    pub(super) fn make_relevant(&mut self, node: Node, score: u32) {
        if !self.graph.relevance.mark_relevant(node, score) {
            return;
        }
        self.make_parts_relevant(node, score);
        self.make_live(node, score);
        self.announce(node, Event::Term(node), score);
        let ty = self.graph.table[node].ty;
        if let Some(symbol) = self.graph.index.load_type(ty).terms {
            (self.dispatcher).post(self.graph.index[symbol].steps(), Event::Typed(node), score);
        }
        if self.boxes.fact_of(node).is_some() {
            self.graph.relevance.expand_later(node);
        } else if ty == Type::BOOL {
            // A class premise is assumed false first, since its rules can only prove it.
            let guess = Literal::new(node, !self.graph.traits(node).class);
            self.queue.push(Item::Case(guess), score + scores::split(2));
        }
    }

    fn make_parts_relevant(&mut self, node: Node, score: u32) {
        match self.graph.table[node].shape {
            Shape::Leaf if self.logic().is_var(self.term(node)) => self.add_candidate(node),
            Shape::Leaf => {}
            Shape::Equation(left, right) => {
                self.make_relevant(left, score);
                self.make_relevant(right, score);
                self.add_candidate(left);
                self.add_candidate(right);
            }
            Shape::App(function, argument) => {
                self.make_relevant(function, score);
                if !self
                    .graph
                    .traits(node)
                    .is_lazy(self.graph.table[function].arity)
                {
                    self.make_relevant(argument, score);
                    self.add_candidate(argument);
                    (self.dispatcher).post_to_watchers(
                        self.root(argument),
                        Event::Use(node),
                        score,
                    );
                }
            }
        }
    }

    /// Has patterns matched against a node, or against the one that stands in for it.
    fn make_live(&mut self, node: Node, score: u32) {
        let node = self.graph.table.matched_as(node);
        let entry = &self.graph.table[node];
        if (self.graph.relevance).mark_live(node, entry.symbol, entry.arity, score) {
            self.agenda.schedule(&self.graph, node);
        }
    }

    /// Adds what follows from the outermost connective of a relevant formula that has a value.
    fn expand(&mut self, node: Node) {
        let Some(fact) = self.boxes.fact_of(node) else {
            return;
        };
        if !self.graph.relevance.mark_expanded(node) {
            return;
        }
        self.score = self.graph.relevance.score(node);
        match (self.logic().formula(self.term(node)), fact.is_positive()) {
            (Formula::Forall(_), true) | (Formula::Exists(_), false) => self.use_universal(fact),
            (Formula::Forall(predicate), false) | (Formula::Exists(predicate), true) => {
                self.use_existential(fact, predicate)
            }
            _ => {
                for id in self.clauses.definition(node).into_iter().flatten() {
                    if self.clauses[id].literals[0] == !fact {
                        self.activate(id, self.score);
                    }
                }
            }
        }
    }

    /// Puts a clause to use in the open boxes: one of its literals must become true and relevant.
    pub(super) fn activate(&mut self, id: ClauseId, score: u32) {
        if !self.clauses.activate(id, score) {
            return;
        }
        for place in 0..self.clauses[id].literals.len() {
            self.make_present(self.clauses[id].literals[place].atom());
        }
        self.close_table();
        self.clauses.watch(id, &mut self.boxes);
        let literals = self.clauses[id].literals.iter().copied();
        let satisfying = literals
            .clone()
            .filter(|&literal| self.value(literal) == Some(true));
        if let Some(literal) =
            satisfying.min_by_key(|literal| !self.graph.relevance.is_relevant(literal.atom()))
        {
            return self.settle(id, literal);
        }
        let mut open = 0;
        for literal in literals.filter(|&literal| self.boxes.value(literal).is_none()) {
            self.waiters.add(literal, Waiter::Clause(id));
            open += 1;
        }
        self.queue
            .push(Item::Split(id), score + scores::split(open));
    }

    /// Makes the first true literal of an active clause relevant.
    fn settle(&mut self, id: ClauseId, literal: Literal) {
        if self.clauses.settle(id) {
            self.make_relevant(literal.atom(), self.clauses[id].score());
        }
    }

    /// Makes a derived conclusion a fact, and gives its literal, unless the boxes are contradictory.
    pub(super) fn conclude(&mut self, derived: Rc<Derived>) -> Option<Literal> {
        if self.is_contradictory() {
            return None;
        }
        let literal = self.literal(derived.conclusion);
        if self.value(literal) != Some(true) {
            self.tally.count(derived.name, 1);
            self.trace("step", Some(derived.name), &[literal]);
            self.graph.budget.spend_step();
        }
        match self.value(literal) {
            None => self.boxes.assign(literal, Reason::Derived(derived)),
            Some(false) if !self.is_contradictory() => {
                let conflict = self.analysis().derived_clause(derived, literal);
                self.clauses.set_conflict(conflict);
            }
            Some(_) => {}
        }
        Some(literal)
    }

    pub(super) fn conclude_relevant(&mut self, derived: Rc<Derived>) {
        if let Some(literal) = self.conclude(derived) {
            self.make_relevant(literal.atom(), self.score);
        }
    }
}
