//! A mixfix annotation, taken apart into delimiters and arguments.
//!
//! The quick parser finds a notation by a delimiter among its first two pieces.

use serde::{Deserialize, Serialize};

use crate::logic::Name;
use crate::syntax::ast::{Mixfix, MixfixKind};
use crate::syntax::{Error, MAX_PRIORITY, symbols};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Piece {
    Delimiter(Name),
    /// With the least priority that it may have.
    Argument(u16),
    /// Only for printing.
    Space,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Notation {
    pub(crate) pieces: Vec<Piece>,
    pub(crate) priority: u16,
    /// A binder is a delimiter and an argument, with `x y.` between them.
    pub(crate) is_binder: bool,
}

impl Notation {
    pub(crate) fn new(mixfix: &Mixfix) -> Result<Notation, Error> {
        Notation::from_kind(&mixfix.kind).map_err(|message| Error::new(mixfix.span, message))
    }

    /// The notation of a type operator with this many parameters.
    pub(crate) fn of_type(mixfix: &Mixfix, parameters: usize) -> Result<Notation, Error> {
        let notation = Notation::new(mixfix)?;
        if notation.arity() != parameters || notation.is_binder || !notation.is_quick() {
            let message = "the notation of a type needs an argument for each parameter, \
                           and a symbol before the second";
            return Err(Error::new(mixfix.span, message));
        }
        Ok(notation)
    }

    fn from_kind(kind: &MixfixKind) -> Result<Notation, &'static str> {
        match *kind {
            MixfixKind::Template {
                ref template,
                ref arguments,
                priority,
            } => Notation::template(template, arguments, priority),
            MixfixKind::Infix {
                ref symbol,
                left,
                right,
                priority,
            } => Notation::template(
                &format!("_ {} _", operator(symbol)),
                &[left, right],
                priority,
            ),
            MixfixKind::Binder {
                ref symbol,
                body,
                priority,
            } => {
                let notation =
                    Notation::template(&format!("{}_", operator(symbol)), &[body], priority)?;
                if notation.symbols().count() != 2 {
                    return Err("a binder is a single symbol");
                }
                Ok(Notation {
                    is_binder: true,
                    ..notation
                })
            }
        }
    }

    fn template(
        template: &str,
        priorities: &[u16],
        priority: u16,
    ) -> Result<Notation, &'static str> {
        let notation = Notation {
            pieces: pieces(template, priorities),
            priority,
            is_binder: false,
        };
        if priorities.len() > notation.arity() {
            return Err("the notation has more priorities than arguments");
        }
        if notation.symbols().next().is_none() {
            return Err("a notation needs a symbol or an argument");
        }
        Ok(notation)
    }

    /// A notation whose template is known to be well formed.
    pub(super) fn builtin(template: &str, priorities: &[u16], priority: u16) -> Notation {
        Notation {
            pieces: pieces(template, priorities),
            priority,
            is_binder: false,
        }
    }

    /// The pieces that are read.
    pub(crate) fn symbols(&self) -> impl Iterator<Item = Piece> {
        self.pieces
            .iter()
            .copied()
            .filter(|&piece| piece != Piece::Space)
    }

    pub(super) fn delimiters(&self) -> impl Iterator<Item = Name> {
        self.symbols().filter_map(|piece| match piece {
            Piece::Delimiter(text) => Some(text),
            _ => None,
        })
    }

    /// Whether the quick parser can follow it.
    pub(crate) fn is_quick(&self) -> bool {
        (self.symbols().take(2)).any(|piece| matches!(piece, Piece::Delimiter(_)))
    }

    pub(crate) fn arity(&self) -> usize {
        self.symbols()
            .filter(|piece| matches!(piece, Piece::Argument(_)))
            .count()
    }

    /// The priority of each side and the operator between them.
    pub(crate) fn as_infix(&self) -> Option<(u16, Name, u16)> {
        match self.symbols().collect::<Vec<_>>()[..] {
            [
                Piece::Argument(left),
                Piece::Delimiter(symbol),
                Piece::Argument(right),
            ] => Some((left, symbol, right)),
            _ => None,
        }
    }

    /// Whether two notations that look alike also have the same priorities.
    pub(super) fn groups_like(&self, other: &Notation) -> bool {
        self.priority == other.priority && self.symbols().eq(other.symbols())
    }

    /// Whether the two are written alike, whatever their priorities.
    pub(super) fn looks_like(&self, other: &Notation) -> bool {
        let shape = |piece| {
            if let Piece::Delimiter(text) = piece {
                Some(text)
            } else {
                None
            }
        };
        self.is_binder == other.is_binder
            && self.symbols().map(shape).eq(other.symbols().map(shape))
    }
}

/// Isabelle wants `'/` for the operator `/`. Here the quote may be left out.
fn operator(symbol: &str) -> String {
    if symbol.contains('\'') {
        return symbol.to_owned();
    }
    symbol
        .replace('/', "'/")
        .replace('_', "'_")
        .replace('(', "'(")
        .replace(')', "')")
}

/// In a template `_` is an argument, `'` quotes a character, and `(`, `)` and `/` only guide
/// Isabelle's line breaks.
fn pieces(template: &str, priorities: &[u16]) -> Vec<Piece> {
    let (mut pieces, mut delimiter, mut rest) = (Vec::new(), String::new(), template);
    let mut priorities = priorities
        .iter()
        .map(|&priority| priority.min(MAX_PRIORITY));
    loop {
        let mut characters = rest.chars();
        let next = characters.next();
        match next {
            Some('\'') => match characters.next() {
                Some(quoted) if quoted.is_whitespace() => {}
                quoted => {
                    delimiter.push(quoted.unwrap_or('\''));
                    rest = characters.as_str();
                    continue;
                }
            },
            Some(plain) if !plain.is_whitespace() && !"_()/".contains(plain) => {
                delimiter.push(plain);
                rest = characters.as_str();
                continue;
            }
            _ => {}
        }
        rest = characters.as_str();
        if !delimiter.is_empty() {
            pieces.push(Piece::Delimiter(Name::new(&std::mem::take(&mut delimiter))));
        }
        match next {
            None => break,
            Some('_') => pieces.push(Piece::Argument(priorities.next().unwrap_or(0))),
            Some('(') => {
                let options = symbols::cartouche_end(rest).map(|(_, after)| after);
                rest = &rest[options.unwrap_or_else(|| symbols::digits_length(rest))..];
            }
            Some(')' | '/' | '\'') => {}
            Some(_) if pieces.last().is_none_or(|&last| last == Piece::Space) => {}
            Some(_) => pieces.push(Piece::Space),
        }
    }
    pieces.pop_if(|last| *last == Piece::Space);
    pieces
}
