//! From terms to nodes, and into the rewrite table. A connective is a leaf there, and clauses tie its
//! value to those of its operands.

use smallvec::SmallVec;

use super::clauses::{Justification, Reason};
use super::events::Event;
use super::pattern::opaque_symbol;
use super::rule::Signed;
use super::rules::{equation_key, term_key};
use super::state::{NodeState, Undo};
use super::symbols::Symbol;
use super::table::{Edge, Shape, Why};
use super::{Literal, Node, Search, scores};
use crate::logic::{Formula, Logic, Term, TermKind, Type, name};

/// Adds the operands of `formula`, read as a disjunction if `value` is true and as the negation of a
/// conjunction otherwise. One of the results holds exactly when the formula has that value.
pub(super) fn disjuncts(logic: &Logic, formula: Term, value: bool, found: &mut Vec<Signed>) {
    let mut pending: SmallVec<[(Term, bool); 8]> = smallvec::smallvec![(formula, value)];
    let mut seen = rustc_hash::FxHashSet::default();
    while let Some((formula, value)) = pending.pop() {
        if logic.size(formula) > scores::LARGE_TERM && !seen.insert((formula, value)) {
            continue;
        }
        match (logic.formula(formula), value) {
            (Formula::Not(p), _) => pending.push((p, !value)),
            (Formula::Disj(p, q), true) | (Formula::Conj(p, q), false) => {
                pending.extend([(q, value), (p, value)])
            }
            (Formula::Implies(p, q), true) => pending.extend([(q, true), (p, false)]),
            _ => found.push(Signed {
                atom: formula,
                positive: value,
            }),
        }
    }
}

impl Search<'_> {
    /// The node of a normal term. It need not be present.
    pub(super) fn intern(&mut self, term: Term) -> Node {
        if let Some(node) = self.table.node_of(term) {
            return node;
        }
        let l = self.logic;
        let (formula, ty) = (l.formula(term), l.type_of(term));
        let (shape, symbol) = match (opaque_symbol(l, term), formula, l.kind(term)) {
            (Some(name), ..) | (_, _, TermKind::Const(name, _) | TermKind::Var(name, _)) => {
                (Shape::Leaf, self.symbol(name))
            }
            (_, Formula::Equal(left, right), _) => (
                Shape::Equation(self.intern(left), self.intern(right)),
                self.symbol(name!("≈")),
            ),
            (_, _, TermKind::App(function, argument)) => {
                let function = self.intern(function);
                (
                    Shape::App(function, self.intern(argument)),
                    self.table[function].symbol,
                )
            }
            _ => (Shape::Leaf, self.symbol(name!("λ"))),
        };
        let followed_as = match shape {
            Shape::Equation(left, _) => self.type_symbols(self.nodes[left.index()].ty)[0],
            _ => Some(symbol)
                .filter(|&symbol| !self.symbols[symbol].steps.is_empty() && l.as_fun(ty).is_none()),
        };
        let operands = self.intern_operands(term, formula);
        let node = self
            .table
            .allocate(term, shape, symbol, self.symbols[symbol].name.bit());
        self.nodes.push(NodeState {
            ty,
            followed_as,
            operands,
            definition: 0..0,
            relevant: false,
            live: false,
            score: 0,
            told: false,
            expanded: false,
            seeded: false,
            mixed: false,
            watches: SmallVec::new(),
            reason: Reason::Assumed,
            position: 0,
            depth: None,
            phase: None,
            last_conflict: 0,
            stamp: 0,
        });
        self.values.extend([None, None]);
        self.watchers.extend([Vec::new(), Vec::new()]);
        self.waiters.extend([Vec::new(), Vec::new()]);
        node
    }

    /// The literal that asserts a normal formula.
    pub(super) fn intern_literal(&mut self, formula: Term) -> Literal {
        self.intern_signed(Signed::new(self.logic, formula, true))
    }

    fn intern_signed(&mut self, signed: Signed) -> Literal {
        Literal::new(self.intern(signed.atom), signed.positive)
    }

    /// The symbols whose steps hear of the equations of a type, and of its terms.
    pub(super) fn type_symbols(&mut self, ty: Type) -> [Option<Symbol>; 2] {
        if let Some(&symbols) = self.type_symbols.get(&ty) {
            return symbols;
        }
        let symbols = [equation_key, term_key].map(|key| {
            let symbol = self.symbol(key(self.logic.type_operator(ty)?));
            Some(symbol).filter(|&symbol| !self.symbols[symbol].steps.is_empty())
        });
        self.type_symbols.insert(ty, symbols);
        symbols
    }

    fn intern_operands(&mut self, term: Term, formula: Formula) -> Box<[Literal]> {
        let mut operands = Vec::new();
        match formula {
            Formula::Iff(p, q) => {
                operands.extend([p, q].map(|side| Signed::new(self.logic, side, true)))
            }
            Formula::Not(_) => operands.push(Signed::new(self.logic, term, true)),
            Formula::Conj(..) => disjuncts(self.logic, term, false, &mut operands),
            Formula::Disj(..) | Formula::Implies(..) => {
                disjuncts(self.logic, term, true, &mut operands)
            }
            _ => {}
        }
        operands
            .into_iter()
            .map(|signed| self.intern_signed(signed))
            .collect()
    }

    /// Adds the clauses that define a connective. Each starts with the literal of the connective itself.
    fn define(&mut self, node: Node) {
        let operands = self.nodes[node.index()].operands.clone();
        let formula = self.logic.formula(self.term(node));
        let whole = Literal::new(node, !matches!(formula, Formula::Conj(..)));
        let clauses: Vec<Vec<Literal>> = match (formula, &operands[..]) {
            (Formula::Iff(..), &[p, q]) => [
                [!whole, p, !q],
                [!whole, !p, q],
                [whole, p, q],
                [whole, !p, !q],
            ]
            .map(Vec::from)
            .into(),
            _ => {
                let long = std::iter::once(!whole)
                    .chain(operands.iter().copied())
                    .collect();
                std::iter::once(long)
                    .chain(operands.iter().map(|&operand| vec![whole, !operand]))
                    .collect()
            }
        };
        let start = self.clauses.len() as u32;
        for clause in clauses {
            let id = self.store_clause(clause, Justification::Connective);
            self.watch_clause(id);
        }
        self.nodes[node.index()].definition = start..self.clauses.len() as u32;
    }

    /// Puts a node and its parts in the rewrite table. The merges that follow are only queued.
    pub(super) fn make_present(&mut self, node: Node) {
        if self.table[node].present {
            return;
        }
        if let Shape::App(a, b) | Shape::Equation(a, b) = self.table[node].shape {
            self.make_present(a);
            self.make_present(b);
        }
        let operands = self.nodes[node.index()].operands.len();
        for place in 0..operands {
            self.make_present(self.nodes[node.index()].operands[place].atom());
        }
        self.table.insert(node);
        self.nodes[node.index()].score = self.score;
        self.work.spend(1);
        if operands > 0 && self.nodes[node.index()].definition.is_empty() {
            self.define(node);
        }
        self.announce(node, Event::Node(node));
        if let Some(value) = self.truth(node) {
            self.tell(Literal::new(node, value));
        } else if self.symbols[self.table[node].symbol].traits.class && self.table[node].arity > 0 {
            self.make_relevant(node, 0);
        }
    }

    /// Passes a fact to the rewrite table and the proof steps, once it is present.
    pub(super) fn tell(&mut self, fact: Literal) {
        let atom = fact.atom();
        if !self.table[atom].present || std::mem::replace(&mut self.nodes[atom.index()].told, true)
        {
            return;
        }
        self.trail.push(Undo::Told(atom));
        self.table
            .equate(atom, Node::truth(fact.is_positive()), Why::Fact(fact));
        if let (Shape::Equation(left, right), true) = (self.table[atom].shape, fact.is_positive()) {
            self.table.equate(left, right, Why::Fact(fact));
        }
        self.announce(atom, Event::Fact(fact));
    }

    /// Carries out the queued merges and the congruences that follow.
    pub(super) fn close_table(&mut self) {
        while self.conflict.is_none() {
            while let Some(node) = self.table.shadowed.pop() {
                if self.nodes[node.index()].live {
                    self.make_live(self.table.matched_as(node), self.nodes[node.index()].score);
                }
            }
            let Some(edge) = self.table.next_merge() else {
                return;
            };
            if self.root(edge.from) <= Node::FALSE {
                self.table.link(edge);
                self.conflict = Some(self.table_clause(None));
            } else {
                self.merge(edge);
            }
        }
    }

    fn merge(&mut self, edge: Edge) {
        let (lost, kept) = (self.root(edge.from), self.root(edge.to));
        self.work.spend(2);
        self.stir(edge, kept, lost);
        if kept <= Node::FALSE {
            let members: SmallVec<[Node; 8]> = self.table.class(lost).collect();
            for member in members {
                self.seed(member);
                // A member with the opposite value makes a contradiction when the table is told of it.
                if self.truth(member).is_none() {
                    self.assign(Literal::new(member, kept == Node::TRUE), Reason::Table);
                }
            }
        }
        for (step, watched) in self.nodes[lost.index()].watches.clone() {
            let watches = &mut self.nodes[kept.index()].watches;
            match watches.iter().find(|(other, _)| *other == step) {
                Some(&(_, other)) => {
                    self.events
                        .push_back((step, Event::Merge(other, watched), self.score))
                }
                None => {
                    watches.push((step, watched));
                    self.trail.push(Undo::Watch(kept));
                }
            }
        }
        self.stir_watchers(kept);
        self.table.union(edge);
    }
}
