//! Notations with an index, such as `_ ⊗ı _`. The index is the first argument of the constant.
//!
//! It is written `x ⊗⇘G⇙ y`, or is left out, and is then the first variable declared `(structure)`.

use super::grammar::{Grammar, Meaning, Production};
use super::parser::{Parser, Result};
use super::{Node, NodeId, Notation, Piece, PrintedForm, Slot};
use crate::logic::Name;
use crate::syntax::{Error, Span};

/// The notation that `(structure)` gives a variable. It is never printed.
pub(crate) const STRUCTURE: &str = "◈";

/// `\<index>`, and the character that Isabelle shows for it.
const MARKS: [char; 2] = ['‸', 'ı'];

/// The two ways to write a notation with an index.
pub(super) struct Indexed {
    pub(super) explicit: Notation,
    pub(super) implicit: Notation,
    /// The place of the index among the arguments of `explicit`.
    position: usize,
}

impl Notation {
    pub(super) fn indexed(&self) -> Option<Indexed> {
        let marked = |(at, piece): (usize, &Piece)| match piece {
            Piece::Delimiter(text) => Some((at, text.as_str().split_once(MARKS)?)),
            _ => None,
        };
        let (at, (before, after)) = self.pieces.iter().enumerate().find_map(marked)?;
        let with = |index: &[Piece]| {
            let word = |text: &str| (!text.is_empty()).then(|| Piece::Delimiter(text.into()));
            let middle = word(before).into_iter().chain(index.iter().copied());
            let mut notation = self.clone();
            notation.pieces.splice(at..=at, middle.chain(word(after)));
            notation
        };
        let is_argument = |piece: &&Piece| matches!(piece, Piece::Argument(_));
        let brackets = ["⇘", "⇙"].map(|text| Piece::Delimiter(text.into()));
        let indexed = Indexed {
            explicit: with(&[brackets[0], Piece::Argument(0), brackets[1]]),
            implicit: with(&[]),
            position: self.pieces[..at].iter().filter(is_argument).count(),
        };
        (!self.is_binder && indexed.implicit.delimiters().next().is_some()).then_some(indexed)
    }
}

impl Grammar {
    pub(super) fn add_indexed(&mut self, constant: Name, indexed: Indexed, input_only: bool) {
        let Indexed {
            explicit,
            implicit,
            position,
        } = indexed;
        self.add_general(Production::new(
            &explicit,
            Meaning::Indexed([constant], Some(position)),
        ));
        self.add_general(Production::new(
            &implicit,
            Meaning::Indexed([constant], None),
        ));
        if !input_only {
            let arity = explicit.arity();
            let mut slots = Vec::from_iter((1..arity).map(Slot::Argument));
            slots.insert(position, Slot::Argument(0));
            let form = PrintedForm {
                notation: explicit,
                slots,
                arity,
            };
            self.print_in_form(constant, &form);
        }
    }
}

impl Parser<'_> {
    /// The operands with the index first.
    pub(super) fn index_first(
        &mut self,
        operands: &[NodeId],
        position: Option<usize>,
        symbol: Span,
    ) -> Result<Vec<NodeId>> {
        let mut operands = operands.to_vec();
        let index = match position {
            Some(position) => operands.remove(position),
            None => {
                let rule = self
                    .grammar
                    .delimiter(STRUCTURE)
                    .and_then(|found| found.prefix.first());
                let message = "this needs an index `⇘…⇙`, since no `(structure)` is declared";
                let first = rule.and_then(|rule| rule.constants().first());
                let first = *first.ok_or_else(|| Error::new(symbol, message))?;
                self.tree
                    .add(Node::Notation([first].into_iter().collect()), symbol)
            }
        };
        operands.insert(0, index);
        Ok(operands)
    }
}
