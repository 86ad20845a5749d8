//! The literals `''text''`, `CHR ''a''` and `CHR 0x61`. A character is `Char` applied to its eight bits.
//!
//! After `STR`, and where types allow nothing else, a string is instead the list of its code points.

use super::lexer::{Kind, Token};
use super::parser::{Parser, Result};
use super::{Node, NodeId, TypeExpression};
use crate::logic::{ConstName, TypeName};
use crate::syntax::{Error, Span};

/// Stands among the places of a text's ambiguities for one choice about all its strings. No token is there.
pub(crate) const ALL_STRINGS: u32 = u32::MAX;

/// The escapes in a string. The first that fits is taken. Quotes around a term double a backslash.
const ESCAPES: &[(&str, u8)] = &[
    ("\\<newline>", b'\n'),
    ("⏎", b'\n'),
    ("\\\\'", b'\''),
    ("\\'", b'\''),
    ("\\\"", b'"'),
    ("\\\\", b'\\'),
];

/// The length of a string's contents, given the text after its opening quotes.
pub(super) fn contents_length(text: &str) -> Option<usize> {
    let length = text.find("''")?;
    let ends_in_quote = text[..length].ends_with('\\') && text[length..].starts_with("'''");
    Some(length + usize::from(ends_in_quote))
}

/// The code of the character that `text` starts with, and the text after it.
fn first_character(text: &str) -> std::result::Result<(u8, &str), String> {
    let escaped = |&(escape, code): &(&str, u8)| Some((code, text.strip_prefix(escape)?));
    if let Some(found) = ESCAPES.iter().find_map(escaped) {
        return Ok(found);
    }
    if let Some(rest) = text.strip_prefix('\\') {
        let digits = rest
            .get(..3)
            .filter(|digits| digits.bytes().all(|b| b.is_ascii_digit()));
        return match digits.and_then(|digits| digits.parse().ok()) {
            Some(code) => Ok((code, &rest[3..])),
            None => Err(
                "unknown escape in this string; there are \\', \\\", \\\\, \\<newline>, \
                         and \\000 to \\255"
                    .into(),
            ),
        };
    }
    match text.chars().next().unwrap_or_default() {
        symbol if symbol.is_ascii() => Ok((symbol as u8, &text[1..])),
        symbol => Err(format!(
            "`{symbol}` is not ASCII; a string holds bytes, which are written \\000 to \\255"
        )),
    }
}

fn characters(token: &Token) -> Result<Vec<u8>> {
    let (mut codes, mut rest) = (Vec::new(), token.text);
    while !rest.is_empty() {
        let code;
        (code, rest) = first_character(rest).map_err(|why| Error::new(token.span, why))?;
        codes.push(code);
    }
    Ok(codes)
}

impl Parser<'_> {
    pub(super) fn string(&mut self) -> Result<NodeId> {
        let is_message = self.tokens[..self.position]
            .last()
            .is_some_and(|token| token.is("STR"));
        let token = self.advance();
        if is_message || self.declines_at(ALL_STRINGS) {
            return Ok(self.code_points(&token));
        }
        let codes = characters(&token)?.into_iter();
        let items: Vec<NodeId> = codes.map(|code| self.character(code, token.span)).collect();
        let list = self.list_of(&items, token.span);
        let applied = |operator: TypeName, arguments| {
            TypeExpression::Apply(
                super::TypeName::Full(operator.name()),
                token.span,
                arguments,
            )
        };
        let ty = applied(TypeName::List, vec![applied(TypeName::Char, Vec::new())]);
        Ok(self.tree.add(Node::Typed(list, Box::new(ty)), token.span))
    }

    fn code_points(&mut self, token: &Token) -> NodeId {
        let code = |symbol| {
            self.tree
                .add(Node::Number(u32::from(symbol).into()), token.span)
        };
        let codes: Vec<NodeId> = token.text.chars().map(code).collect();
        self.list_of(&codes, token.span)
    }

    fn list_of(&mut self, items: &[NodeId], span: Span) -> NodeId {
        self.enumeration(ConstName::Cons.name(), ConstName::Nil.name(), items, span)
    }

    fn character(&mut self, code: u8, span: Span) -> NodeId {
        let bit = |place| match code >> place & 1 {
            0 => self.call(ConstName::False, &[], span),
            _ => self.call(ConstName::True, &[], span),
        };
        let bits: Vec<NodeId> = (0..u8::BITS).map(bit).collect();
        self.call(ConstName::Char, &bits, span)
    }

    /// The literal that starts with the next token, `CHR`, unless only a function of that name fits.
    pub(super) fn character_literal(&mut self) -> Result<Option<NodeId>> {
        let (first, next) = (self.peek().span, *self.ahead(1));
        let code = match (next.kind, next.text.strip_prefix("0x")) {
            (Kind::String, _) => match characters(&next)?[..] {
                [_] if self.declines_at(ALL_STRINGS) => return Ok(None),
                [code] => code,
                _ => return Err(Error::new(next.span, "`CHR` takes exactly one character")),
            },
            (Kind::Number, Some(digits)) => u8::from_str_radix(digits, 16).map_err(|_| {
                Error::new(next.span, "the code of a character is from 0x00 to 0xFF")
            })?,
            _ => return Ok(None),
        };
        self.position += 2;
        Ok(Some(self.character(code, self.span_from(first))))
    }
}
