//! The terms of a search as matching sees them: the rewrite table, the rules loaded for its symbols,
//! and which of its nodes are relevant.
//!
//! Each of the three guards its own state. This holds them together, for the queries that need several.

mod intern;
mod nest;
#[cfg(test)]
mod tests;

use rustc_hash::FxHashMap;

pub(crate) use nest::{Depth, Nest, Operands};

use super::budget::Budget;
use super::index::RuleIndex;
use super::relevance::Relevance;
use super::rules::Traits;
use super::table::{RewriteTable, Shape};
use super::{Limits, Literal, Node, Rules, scores};
use crate::logic::{Formula, Logic, Name, Term};

pub(crate) struct Graph<'a> {
    pub(crate) logic: &'a Logic,
    /// Even a query costs effort.
    pub(crate) budget: Budget<'a>,
    pub(crate) table: RewriteTable,
    pub(crate) index: RuleIndex<'a>,
    pub(crate) relevance: Relevance,
}

impl<'a> Graph<'a> {
    /// A graph with nodes for the truth values, which are not yet present.
    pub(crate) fn new(logic: &'a Logic, theory: &'a Rules, limits: &'a Limits<'a>) -> Self {
        let mut graph = Self {
            logic,
            budget: Budget::new(limits),
            table: RewriteTable::default(),
            index: RuleIndex::new(logic, theory),
            relevance: Relevance::default(),
        };
        // This order makes them `Node::TRUE` and `Node::FALSE`.
        graph.intern(Term::TRUE);
        graph.intern(Term::FALSE);
        graph
    }

    #[inline]
    pub(crate) fn term(&self, node: Node) -> Term {
        self.table[node].term
    }

    /// The formula that a literal asserts.
    pub(crate) fn statement(&self, literal: Literal) -> Term {
        let atom = self.term(literal.atom());
        if literal.is_positive() {
            atom
        } else {
            self.logic.not(atom)
        }
    }

    /// How the search treats the head of a node.
    #[inline]
    pub(crate) fn traits(&self, node: Node) -> &Traits {
        self.index[self.table[node].symbol].traits()
    }

    /// Whether the node, or one congruent to it, is relevant.
    #[inline]
    pub(crate) fn is_matched(&self, node: Node) -> bool {
        self.relevance.is_live(self.table.matched_as(node))
    }

    /// The live nodes with this head and number of arguments, oldest first.
    #[inline]
    pub(crate) fn live(&self, head: Name, arity: u32) -> &[Node] {
        (self.index.find(head)).map_or(&[], |symbol| self.relevance.live(symbol, arity))
    }

    /// A present node that a normal term would be equal to by congruence.
    pub(crate) fn find(&self, term: Term) -> Option<Node> {
        self.find_shared(term, &mut FxHashMap::default())
    }

    /// [`Self::find`], which looks at each shared part of a large term once.
    fn find_shared(&self, term: Term, found: &mut FxHashMap<Term, Node>) -> Option<Node> {
        let own = self.table.node_of(term);
        let known = own.filter(|&node| self.table[node].present);
        if let Some(node) = known.or_else(|| found.get(&term).copied()) {
            return Some(node);
        }
        let mut part = |term| self.find_shared(term, found);
        let shape = if let Formula::Equal(left, right) = self.logic.formula(term) {
            Shape::Equation(part(left)?, part(right)?)
        } else {
            let (function, argument) = self.logic.as_app(term)?;
            Shape::App(part(function)?, part(argument)?)
        };
        let node = self.table.find(shape)?;
        if self.logic.size(term) > scores::LARGE_TERM {
            found.insert(term, node);
        }
        Some(node)
    }
}
