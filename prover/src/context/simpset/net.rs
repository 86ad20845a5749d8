//! A discrimination tree over the arguments of left sides. It ignores types and repeated variables,
//! so it gives every rule that matches a term, and a few that do not. Clones share their nodes.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Declared, Generic};
use crate::logic::{ConstName, Logic, Name, Term, TermKind};

/// The symbols of a left side that are indexed. Matching tells longer ones apart.
const MAX_SYMBOLS: usize = 24;

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
enum Symbol {
    /// Starts each path, with the number of the head's arguments.
    Arguments(usize),
    Any,
    /// With the number of its arguments, which follow.
    Constant(Name, usize),
    /// Its body follows.
    Abstraction,
}

/// The symbols of a left side after its head, in prefix order.
#[derive(Serialize, Deserialize)]
pub(super) struct Path(Vec<Symbol>);

impl Path {
    /// An abstraction counts as a head with itself for its argument.
    pub(super) fn of(logic: &Logic, left: Term) -> Self {
        let mut pending = logic.strip_app(left).1;
        pending.extend(logic.is_abs(left).then_some(left));
        pending.reverse();
        let mut symbols = vec![Symbol::Arguments(pending.len())];
        while let Some(term) = pending.pop().filter(|_| symbols.len() < MAX_SYMBOLS) {
            let (head, arguments) = logic.strip_app(term);
            symbols.push(match logic.kind(head) {
                TermKind::Abs(_, body) => {
                    pending.push(body);
                    Symbol::Abstraction
                }
                // On `nat` these generic numerals are no applications of one constant.
                TermKind::Const(name, _)
                    if name != ConstName::One.name() && name != ConstName::OfNat.name() =>
                {
                    pending.extend(arguments.iter().rev().copied());
                    Symbol::Constant(name, arguments.len())
                }
                _ => Symbol::Any,
            });
        }
        Self(symbols)
    }
}

#[derive(Clone, Default)]
pub(super) struct Net {
    /// The lemmas whose paths end here.
    lemmas: Vec<Declared>,
    edges: Vec<(Symbol, Arc<Net>)>,
}

impl Net {
    fn node_mut(&mut self, path: &Path) -> &mut Self {
        path.0.iter().fold(self, |node, &symbol| {
            let known = node.edges.iter().position(|&(other, _)| other == symbol);
            let index = known.unwrap_or_else(|| {
                node.edges.push((symbol, Arc::default()));
                node.edges.len() - 1
            });
            Arc::make_mut(&mut node.edges[index].1)
        })
    }

    pub(super) fn insert(&mut self, path: &Path, declared: Declared) {
        let lemmas = &mut self.node_mut(path).lemmas;
        if lemmas.iter().all(|known| known.lemma != declared.lemma) {
            lemmas.push(declared);
        }
    }

    pub(super) fn remove(&mut self, path: &Path, lemma: Name) {
        (self.node_mut(path).lemmas).retain(|known| known.lemma != lemma);
    }

    pub(super) fn arities(&self) -> impl Iterator<Item = usize> {
        self.edges.iter().filter_map(|(symbol, _)| match symbol {
            Symbol::Arguments(count) => Some(*count),
            _ => None,
        })
    }

    fn child(&self, symbol: Symbol) -> Option<&Self> {
        let edge = self.edges.iter().find(|&&(other, _)| other == symbol);
        edge.map(|(_, child)| &**child)
    }

    /// The node after a symbol and its first arguments, where those are variables.
    fn after_variables(&self, symbol: Symbol, count: usize) -> Option<&Self> {
        (0..count).try_fold(self.child(symbol)?, |node, _| match node.edges.is_empty() {
            true => Some(node),
            false => node.child(Symbol::Any),
        })
    }

    pub(super) fn retrieve(
        &self,
        logic: &Logic,
        dictionaries: usize,
        arguments: &[Term],
        generic: &dyn Fn(Name) -> Option<Generic>,
        found: &mut Vec<Declared>,
    ) {
        let start = Symbol::Arguments(dictionaries + arguments.len());
        let mut retrieval = Retrieval {
            logic,
            generic,
            pending: Vec::new(),
            found,
        };
        retrieval.enter(self.after_variables(start, dictionaries), arguments);
    }
}

struct Retrieval<'a> {
    logic: &'a Logic,
    generic: &'a dyn Fn(Name) -> Option<Generic>,
    /// The terms that the rest of a path must match, last first.
    pending: Vec<Term>,
    found: &'a mut Vec<Declared>,
}

impl Retrieval<'_> {
    fn enter(&mut self, node: Option<&Net>, parts: &[Term]) {
        let Some(node) = node else { return };
        let outer = self.pending.len();
        self.pending.extend(parts.iter().rev());
        self.found.extend(&node.lemmas);
        if !node.edges.is_empty()
            && let Some(term) = self.pending.pop()
        {
            self.follow(node, term);
            self.pending.push(term);
        }
        self.pending.truncate(outer);
    }

    fn follow(&mut self, node: &Net, term: Term) {
        let logic = self.logic;
        let any = node.child(Symbol::Any);
        self.enter(any, &[]);
        if any.is_some() && node.edges.len() == 1 {
            return;
        }
        if let Some(inside) = node.child(Symbol::Abstraction)
            && let Some((_, body)) = logic.body_of(term)
        {
            self.enter(Some(inside), &[body]);
        }
        let (head, arguments) = logic.strip_app(term);
        if let TermKind::Const(name, _) = logic.kind(head) {
            self.enter(
                node.child(Symbol::Constant(name, arguments.len())),
                &arguments,
            );
            if let Some(generic) = (self.generic)(name) {
                let count = generic.dictionaries + arguments.len();
                let symbol = Symbol::Constant(generic.constant, count);
                self.enter(
                    node.after_variables(symbol, generic.dictionaries),
                    &arguments,
                );
            }
        }
    }
}
