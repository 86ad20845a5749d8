//! Which nodes the open boxes are about. Only those are matched, so the terms of a branch not taken
//! cost almost nothing.

use super::clauses::ClauseId;
use super::events::Event;
use super::queue::Item;
use super::state::Undo;
use super::table::Shape;
use super::{Literal, Node, Search, scores};
use crate::logic::{Formula, Type};

impl Search<'_> {
    /// Makes a present node relevant, with its arguments. The operands of a connective wait for its value.
    pub(super) fn make_relevant(&mut self, node: Node, score: u32) {
        let state = &mut self.nodes[node.index()];
        if std::mem::replace(&mut state.relevant, true) {
            return;
        }
        if !state.live {
            state.score = score;
        }
        self.trail.push(Undo::Relevant(node));
        match self.table[node].shape {
            Shape::Leaf if self.logic.is_var(self.term(node)) => self.offer_candidate(node),
            Shape::Leaf => {}
            Shape::Equation(left, right) => {
                self.make_relevant(left, score);
                self.make_relevant(right, score);
            }
            Shape::App(function, argument) => {
                self.make_relevant(function, score);
                let lazy = self.symbols[self.table[node].symbol].traits.lazy;
                if lazy.checked_shr(self.table[function].arity).unwrap_or(0) & 1 == 0 {
                    self.make_relevant(argument, score);
                    self.offer_candidate(argument);
                    let watches = &self.nodes[self.root(argument).index()].watches;
                    self.events.extend(
                        watches
                            .iter()
                            .map(|&(step, _)| (step, Event::Use(node), score)),
                    );
                }
            }
        }
        if let Shape::Equation(left, right) = self.table[node].shape {
            self.offer_candidate(left);
            self.offer_candidate(right);
        }
        self.make_live(self.table.matched_as(node), score);
        let outer = std::mem::replace(&mut self.score, score);
        self.announce(node, Event::Term(node));
        self.score = outer;
        if let [_, Some(symbol)] = self.type_symbols(self.nodes[node.index()].ty) {
            self.events.extend(
                self.symbols[symbol]
                    .steps
                    .iter()
                    .map(|&step| (step, Event::Typed(node), score)),
            );
        }
        if self.truth(node).is_some() {
            self.unexpanded.push(node);
        } else if self.nodes[node.index()].ty == Type::BOOL {
            // A class premise is assumed false first, since its rules can only prove it.
            let guess = !self.symbols[self.table[node].symbol].traits.class;
            self.enqueue(
                Item::Case(Literal::new(node, guess)),
                score + scores::split(2),
            );
        }
    }

    /// Lets patterns be matched against a node.
    pub(super) fn make_live(&mut self, node: Node, score: u32) {
        let state = &mut self.nodes[node.index()];
        if std::mem::replace(&mut state.live, true) {
            return;
        }
        state.score = score;
        self.trail.push(Undo::Live(node));
        self.symbols[self.table[node].symbol]
            .uses_mut(self.table[node].arity)
            .live
            .push(node);
        self.seed(node);
    }

    /// Adds what follows from the outermost connective of a relevant formula that has a value.
    pub(super) fn expand(&mut self, node: Node) {
        let Some(value) = self.truth(node) else {
            return;
        };
        let state = &mut self.nodes[node.index()];
        if std::mem::replace(&mut state.expanded, true) {
            return;
        }
        self.trail.push(Undo::Expanded(node));
        let (fact, definition) = (Literal::new(node, value), state.definition.clone());
        self.score = state.score;
        match (self.logic.formula(self.term(node)), value) {
            (Formula::Forall(_), true) | (Formula::Exists(_), false) => self.use_universal(fact),
            (Formula::Forall(predicate), false) | (Formula::Exists(predicate), true) => {
                self.use_existential(fact, predicate)
            }
            _ => {
                for id in definition.map(ClauseId) {
                    if self.clause(id).literals[0] == !fact {
                        self.activate(id, self.score);
                    }
                }
            }
        }
    }
}
