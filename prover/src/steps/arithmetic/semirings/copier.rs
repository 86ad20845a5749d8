//! Copies terms with one chosen member of each class in place of their operands.
//!
//! A copy is congruent to its term, so the rewrite table merges the two without a proof from the step.

use rustc_hash::FxHashMap;

use crate::logic::Term;
use crate::search::{Node, Search};
use crate::steps::arithmetic::vocabulary::{Shape, Vocabulary};

pub(super) struct Copier<'s, 'a> {
    search: &'s Search<'a>,
    vocabulary: Vocabulary,
    /// By its root, a numeral of each class, or else its oldest operation.
    operations: FxHashMap<Node, Node>,
    chosen: FxHashMap<Node, Term>,
}

impl<'s, 'a> Copier<'s, 'a> {
    pub(super) fn new(search: &'s Search<'a>, vocabulary: Vocabulary, terms: &[Node]) -> Self {
        let mut operations = FxHashMap::default();
        for &node in terms {
            match vocabulary.shape(search.logic(), search.term(node)) {
                Shape::Atom => {}
                Shape::Numeral(_) => {
                    operations.insert(search.root(node), node);
                }
                _ => {
                    operations.entry(search.root(node)).or_insert(node);
                }
            }
        }
        Self {
            search,
            vocabulary,
            operations,
            chosen: FxHashMap::default(),
        }
    }

    fn shape(&self, node: Node) -> Shape {
        (self.vocabulary).shape(self.search.logic(), self.search.term(node))
    }

    pub(super) fn copy(&mut self, node: Node) -> Term {
        let (search, logic) = (self.search, self.search.logic());
        let term = search.term(node);
        if matches!(self.shape(node), Shape::Numeral(_) | Shape::Atom) {
            return term;
        }
        let arguments = search.arguments(node).iter().map(|&argument| {
            match logic.type_of(search.term(argument)) == logic.type_of(term) {
                true => self.choose(argument),
                false => search.term(argument),
            }
        });
        logic.apps(logic.head(term), &Vec::from_iter(arguments))
    }

    /// The term that stands for a class.
    pub(super) fn choose(&mut self, operand: Node) -> Term {
        let (search, root) = (self.search, self.search.root(operand));
        if let Some(&known) = self.chosen.get(&root) {
            return known;
        }
        // The class may be an operand of its own operation, as in `a = a + b`. There it is an atom.
        let atoms = search
            .class(root)
            .filter(|&node| matches!(self.shape(node), Shape::Atom));
        let atom = search.term(atoms.min().unwrap_or(operand));
        self.chosen.insert(root, atom);
        let operation = self.operations.get(&root).copied();
        let term = operation.map_or(atom, |operation| self.copy(operation));
        self.chosen.insert(root, term);
        term
    }
}
