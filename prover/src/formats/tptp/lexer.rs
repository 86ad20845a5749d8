//! Splits TPTP text into tokens. Comments and white space give none.
//!
//! Two tokens have the same text only if TPTP takes them for the same symbol.

use crate::syntax::{Error, Span};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// A lower-case word, a `$word` or a quoted name.
    Word,
    Variable,
    Number,
    /// A name in double quotes, which differs from every other such name.
    DistinctObject,
    Symbol,
    End,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Token<'a> {
    pub(super) kind: Kind,
    /// `'a'` is `a`. Quotes that a name needs are kept.
    pub(super) text: &'a str,
    pub(super) span: Span,
}

impl<'a> Token<'a> {
    /// The name of a formula or a file, for which `'1'` and `1` are the same.
    pub(super) fn unquoted(&self) -> &'a str {
        self.text.trim_matches('\'')
    }
}

/// The symbols of more than one character, longest first.
const SYMBOLS: [&str; 7] = ["<=>", "<~>", "=>", "<=", "~|", "~&", "!="];

pub(super) struct Lexer<'a> {
    text: &'a str,
    at: usize,
}

impl<'a> Lexer<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        Self { text, at: 0 }
    }

    pub(super) fn next(&mut self) -> Result<Token<'a>, Error> {
        self.skip_comments()?;
        let (start, rest) = (self.at, &self.text[self.at..]);
        let mut chars = rest.chars();
        let (kind, length) = match (chars.next(), chars.next()) {
            (None, _) => (Kind::End, 0),
            (Some('a'..='z'), _) => (Kind::Word, word_length(rest)),
            (Some('A'..='Z'), _) => (Kind::Variable, word_length(rest)),
            (Some('$'), _) => {
                let word = rest.trim_start_matches('$');
                (Kind::Word, rest.len() - word.len() + word_length(word))
            }
            (Some('0'..='9'), _) | (Some('+' | '-'), Some('0'..='9')) => {
                (Kind::Number, number_length(rest))
            }
            (Some('\''), _) => (Kind::Word, self.quoted_length(b'\'')?),
            (Some('"'), _) => (Kind::DistinctObject, self.quoted_length(b'"')?),
            (Some(first), _) => {
                let symbol = SYMBOLS.iter().find(|symbol| rest.starts_with(**symbol));
                (Kind::Symbol, symbol.map_or(first.len_utf8(), |s| s.len()))
            }
        };
        self.at += length;
        let written = &rest[..length];
        let plain = |name: &&str| {
            name.starts_with(|c: char| c.is_ascii_lowercase()) && word_length(name) == name.len()
        };
        let unquoted = written
            .strip_prefix('\'')
            .and_then(|s| s.strip_suffix('\''));
        Ok(Token {
            kind,
            text: unquoted.filter(plain).unwrap_or(written),
            span: Span::new(start, self.at),
        })
    }

    fn skip_comments(&mut self) -> Result<(), Error> {
        loop {
            let rest = self.text[self.at..].trim_start();
            self.at = self.text.len() - rest.len();
            // Some provers write their output with `#` for comments.
            if rest.starts_with(['%', '#']) {
                self.at += rest.find('\n').unwrap_or(rest.len());
            } else if let Some(comment) = rest.strip_prefix("/*") {
                let unclosed = || self.error(2, "this comment is not closed");
                self.at += comment.find("*/").ok_or_else(unclosed)? + "/**/".len();
            } else {
                return Ok(());
            }
        }
    }

    fn quoted_length(&self, quote: u8) -> Result<usize, Error> {
        let (bytes, mut length) = (&self.text.as_bytes()[self.at..], 1);
        loop {
            match bytes.get(length) {
                None | Some(b'\n') => return Err(self.error(1, "this quote is not closed")),
                Some(&byte) if byte == quote => return Ok(length + 1),
                Some(b'\\') => length += 2,
                Some(_) => length += 1,
            }
        }
    }

    fn error(&self, length: usize, message: &str) -> Error {
        Error::new(Span::new(self.at, self.at + length), message)
    }
}

fn word_length(text: &str) -> usize {
    let in_word = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_';
    text.bytes().take_while(in_word).count()
}

/// An integer, a fraction or a decimal with an exponent.
fn number_length(text: &str) -> usize {
    let (bytes, mut length) = (text.as_bytes(), 1);
    loop {
        length += match bytes[length..] {
            [b'0'..=b'9', ..] => 1,
            [b'.' | b'/' | b'e' | b'E', b'0'..=b'9', ..] => 2,
            [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => 3,
            _ => return length,
        };
    }
}
