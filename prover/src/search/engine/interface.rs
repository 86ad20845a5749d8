//! What a proof step may see of a search, and add to it.

use std::rc::Rc;

use super::{Item, Search};
use crate::logic::{Logic, Name, Result, Term, Thm};
use crate::search::graph::{Depth, Nest};
use crate::search::step::{Derived, Justify};
use crate::search::table::Shape;
use crate::search::{Literal, Node, Premise, Theorem};

/// What a proof step sees.
impl<'a> Search<'a> {
    /// The arena of this proof.
    pub fn logic(&self) -> &'a Logic {
        self.graph.logic
    }

    /// The theorems filed in a table under a key, oldest first.
    pub fn filed(&self, table: Name, key: Name) -> &'a [Theorem] {
        self.graph
            .index
            .theory()
            .filed(self.graph.logic, table, key)
    }

    /// The term of a node, in normal form.
    #[inline]
    pub fn term(&self, node: Node) -> Term {
        self.graph.table[node].term
    }

    /// The formula that a literal asserts.
    pub fn statement(&self, literal: Literal) -> Term {
        self.graph.statement(literal)
    }

    /// The arguments of an application, or the sides of an equation. Abstractions and the propositional
    /// connectives have none.
    #[inline]
    pub fn arguments(&self, node: Node) -> &[Node] {
        self.graph.table.arguments(node)
    }

    /// The name of the constant or variable at the head of a node. An equation has `≈`.
    #[inline]
    pub fn head(&self, node: Node) -> Name {
        self.graph.table.head(node)
    }

    /// The sides of an equation between terms that are not formulas.
    #[inline]
    pub fn as_equation(&self, node: Node) -> Option<(Node, Node)> {
        if let Shape::Equation(left, right) = self.graph.table[node].shape {
            Some((left, right))
        } else {
            None
        }
    }

    /// The node that represents a class until its next merge.
    #[inline]
    pub fn root(&self, node: Node) -> Node {
        self.graph.table.root(node)
    }

    /// Whether the nodes are known to be equal.
    #[inline]
    pub fn equal(&self, a: Node, b: Node) -> bool {
        self.root(a) == self.root(b)
    }

    /// The nodes equal to this one, itself first.
    pub fn class(&self, node: Node) -> impl Iterator<Item = Node> + '_ {
        self.graph.table.class(node)
    }

    /// The applications and equations that have a node of this class as an argument. An application to
    /// an argument that is not the last is given as far as that argument.
    pub fn parents(&self, node: Node) -> impl Iterator<Item = Node> + '_ {
        self.graph.table.parents(node)
    }

    /// The relevant nodes with this head and number of arguments, one of each set of congruent ones.
    pub fn terms_of(&self, head: Name, arity: usize) -> impl Iterator<Item = Node> + '_ {
        let live = self.graph.live(head, arity as u32).iter().copied();
        live.filter(|&node| self.graph.table[node].stand_in == node)
    }

    /// Whether some rule matches the head of `outer` with an argument that has `inner` at its head. Only
    /// rules that the search has met a symbol of are counted.
    pub(crate) fn has_pattern(&self, outer: Node, inner: Name) -> bool {
        self.graph.index.has_nesting(self.head(outer), inner)
    }

    /// Whether some proof step interprets the head of the node.
    pub(crate) fn is_interpreted(&self, node: Node) -> bool {
        self.graph.traits(node).interpreted
    }

    /// Reads an application of a binary operator as a nest.
    pub(crate) fn nest(&self, node: Node, depth: Depth) -> Nest {
        self.graph.nest(node, depth)
    }

    /// Whether the node, or one congruent to it, is relevant.
    pub fn is_relevant(&self, node: Node) -> bool {
        self.graph.is_matched(node)
    }

    /// The true literals, oldest first. Closed boxes leave some behind that are neither present nor relevant.
    pub fn facts(&self) -> &[Literal] {
        self.boxes.facts()
    }

    /// The value of a literal in the open boxes.
    #[inline]
    pub fn value(&self, literal: Literal) -> Option<bool> {
        self.boxes.value(literal)
    }

    /// A node in the table that a normal term would be equal to by congruence. Nothing is added.
    pub fn find(&self, term: Term) -> Option<Node> {
        self.graph.find(term)
    }

    /// The node that represents this class to the calling step, if it watches a member.
    pub fn watched(&self, node: Node) -> Option<Node> {
        self.dispatcher.watched(self.root(node))
    }

    /// Whether the open boxes are already contradictory, so that further work is wasted.
    pub fn is_contradictory(&self) -> bool {
        self.clauses.conflict().is_some()
    }
}

/// What a proof step adds. All of it holds only until the innermost open box closes.
impl Search<'_> {
    /// Puts the normal form of a term in the rewrite table, equal at once to what it is congruent to.
    pub fn node(&mut self, term: Term) -> Node {
        let node = self.graph.intern(self.graph.logic.normalize(term));
        self.make_present(node);
        self.close_table();
        node
    }

    /// Puts a formula in the rewrite table, as [`Self::node`] does, and gives the literal that asserts it.
    pub fn literal(&mut self, formula: Term) -> Literal {
        let literal = self
            .graph
            .intern_literal(self.graph.logic.normalize(formula));
        self.make_present(literal.atom());
        self.close_table();
        literal
    }

    /// Puts a term in the rewrite table and makes it relevant.
    pub fn add_term(&mut self, term: Term) -> Node {
        let node = self.node(term);
        self.make_relevant(node, self.score);
        node
    }

    /// Asks for [`StepState::on_merge`] when the node becomes equal to another that the step watches,
    /// or if it is so already.
    pub fn watch(&mut self, node: Node) {
        (self.dispatcher).watch(self.dispatcher.current(), node, self.root(node), self.score);
    }

    fn derived(
        &self,
        premises: &[Premise],
        conclusion: Term,
        justify: Box<Justify>,
    ) -> Rc<Derived> {
        debug_assert!(
            self.clauses.conflict().is_some()
                || premises.iter().all(|&premise| match premise {
                    Premise::Fact(fact) => self.value(fact) == Some(true),
                    Premise::Equal(a, b) => self.equal(a, b),
                }),
            "a premise of {} does not hold",
            self.graph.logic.sketch(conclusion)
        );
        let name = self.graph.index.step(self.dispatcher.current()).name;
        Rc::new(Derived {
            name,
            premises: premises.into(),
            conclusion,
            justify,
        })
    }

    /// Adds any formula as a relevant fact. `False` closes a box.
    ///
    /// With a `cost` of 0 it is added at once. Otherwise it is queued, with that much more than the
    /// score of what the step has just heard. One rewrite costs about 2, and a case split about 6.
    ///
    /// `justify` runs only if the final proof needs the fact. It gets a theorem for each premise, and
    /// must prove the conclusion up to normal form.
    pub fn derive(
        &mut self,
        premises: &[Premise],
        conclusion: Term,
        cost: u32,
        justify: impl Fn(&Logic, &[Thm]) -> Result<Thm> + 'static,
    ) {
        let derived = self.derived(premises, conclusion, Box::new(justify));
        if cost == 0 {
            self.conclude_relevant(derived)
        } else {
            self.queue.push(Item::Derived(derived), self.score + cost)
        }
    }

    /// Like [`Self::derive`] at no cost, for a literal already in the table. It does not become relevant.
    pub fn propagate(
        &mut self,
        premises: &[Premise],
        literal: Literal,
        justify: impl Fn(&Logic, &[Thm]) -> Result<Thm> + 'static,
    ) {
        if self.value(literal) != Some(true) {
            let derived = self.derived(premises, self.statement(literal), Box::new(justify));
            self.conclude(derived);
        }
    }

    /// Queues a box that assumes the formula, unless it has a value by then. To try to prove something,
    /// assume its negation.
    pub fn open_case(&mut self, formula: Term, cost: u32) {
        let literal = self.literal(formula);
        self.queue.push(Item::Case(literal), self.score + cost);
    }

    /// Sets the score that the rest of this callback starts from. A step that makes sure progress, as
    /// through a finite program, can keep its results from falling ever further back in the queue.
    pub fn set_score(&mut self, score: u32) {
        self.score = score;
    }

    /// Counts a step's own work against the budget, in small operations such as visiting an edge.
    pub fn spend(&self, effort: u64) {
        self.graph.budget.spend(effort);
    }

    /// Whether the steps or the time have run out. A step should then return, and the search ends.
    pub(crate) fn is_exhausted(&self) -> bool {
        self.graph.budget.is_exhausted()
    }

    /// Queues a call of [`StepState::on_wake`], for work that is worth doing only if nothing cheaper helps.
    pub fn wake(&mut self, token: usize, cost: u32) {
        self.queue.push(
            Item::Wake(self.dispatcher.current(), token),
            self.score + cost,
        );
    }
}
