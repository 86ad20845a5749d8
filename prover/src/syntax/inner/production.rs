//! A rule of the grammar: a notation, and what it stands for.

use super::builtin::Form;
use super::nonterminals::Category;
use super::{Candidates, LAMBDA, Notation, Piece};
use crate::logic::Name;
use crate::syntax::is_new_constant;

#[derive(Clone, Debug)]
pub(super) enum Meaning {
    Constants(Candidates),
    /// The operator with this symbol, with its operands swapped: `>` is `<`.
    Flipped(&'static str),
    /// The negation of the operator with this symbol: `∉` is `∈`.
    Negated(&'static str),
    /// A constant with an index, which is this one of the operands or else is left out.
    Indexed([Name; 1], Option<usize>),
    /// Read by code of its own. The rule's notation is only how it starts.
    Form(Form),
}

#[derive(Clone, Debug)]
pub(super) struct Production {
    pub(super) notation: Notation,
    /// The least priority of the argument before the first delimiter, if there is one.
    pub(super) left: Option<u16>,
    /// What follows the first delimiter, without spaces.
    pub(super) rest: Vec<Piece>,
    pub(super) meaning: Meaning,
    /// The constants that were declared with other priorities, and have general rules with those.
    pub(super) regrouped: Candidates,
    /// Empty if all are terms.
    pub(super) arguments: Vec<Category>,
    pub(super) result: Category,
}

impl Production {
    pub(super) fn new(notation: &Notation, meaning: Meaning) -> Self {
        let mut symbols = notation.symbols();
        let left = match symbols.next() {
            Some(Piece::Argument(priority)) => {
                symbols.next();
                Some(priority)
            }
            _ => None,
        };
        Self {
            notation: notation.clone(),
            left,
            rest: symbols.collect(),
            meaning,
            regrouped: Candidates::new(),
            arguments: Vec::new(),
            result: Category::Term,
        }
    }

    pub(super) fn constants(&self) -> &[Name] {
        match &self.meaning {
            Meaning::Constants(constants) => constants,
            Meaning::Indexed(constant, _) => constant,
            _ => &[],
        }
    }

    /// Whether the rule has come to the library since its first release. It then gives way to a
    /// theory that uses its symbol for something else.
    pub(super) fn is_new(&self) -> bool {
        let constants = self.constants();
        !constants.is_empty() && constants.iter().all(|&constant| is_new_constant(constant))
    }

    pub(super) fn is_infix(&self) -> bool {
        self.left.is_some() && matches!(self.rest[..], [Piece::Argument(_)])
    }

    pub(super) fn is_open_left(&self) -> bool {
        self.left.is_some()
    }

    /// Whether code of its own reads it.
    pub(super) fn is_form(&self) -> bool {
        self.notation.is_binder || matches!(self.meaning, Meaning::Form(_))
    }

    /// Whether it only copies its argument.
    pub(super) fn is_chain(&self) -> bool {
        self.notation.symbols().count() == 1 && self.is_open_left()
    }

    /// Whether it is `⟹`, `⋀` or another connective of Isabelle's propositions.
    pub(super) fn is_meta(&self) -> bool {
        let is_meta = |text: Name| {
            let text = text.as_str();
            matches!(
                text,
                "⟹" | "==>" | "⋀" | "!!" | "≡" | "==" | "⟦" | "[|" | "&&&" | "=simp=>"
            )
        };
        self.notation.priority < LAMBDA && self.first_delimiter().is_some_and(is_meta)
    }

    pub(super) fn first_delimiter(&self) -> Option<Name> {
        self.notation.delimiters().next()
    }

    /// Whether none of its constants was declared with its priorities.
    pub(super) fn is_displaced(&self) -> bool {
        let mut constants = self.constants().iter();
        !self.regrouped.is_empty() && constants.all(|constant| self.regrouped.contains(constant))
    }

    /// What it stands for with exactly its priorities, unless it only copies its argument.
    pub(super) fn strict_meaning(&self) -> Option<Meaning> {
        let Meaning::Constants(constants) = &self.meaning else {
            return Some(self.meaning.clone());
        };
        let mut constants = constants.clone();
        constants.retain(|constant| !self.regrouped.contains(constant));
        (!constants.is_empty()).then_some(Meaning::Constants(constants))
    }
}
