//! The parser's place in the tokens, and the small phrases that many commands share.
//!
//! No method here moves past a command keyword unless it is asked to.

use ustr::Ustr;

use super::keywords::Keyword;
use super::lexer::{Kind, Lexer, Token};
use super::proofs::ISAR_WORDS;
use crate::syntax::ast::{Ident, Text};
use crate::syntax::symbols::normalise;
use crate::syntax::{Error, Span};

pub(super) type Result<T> = std::result::Result<T, Error>;

/// How deep scripts, `setup` expressions and blocks of commands may nest.
pub(super) const MAX_NESTING: usize = 100;

pub(super) struct Parser<'a> {
    /// Ends with `Kind::End`.
    tokens: Vec<Token<'a>>,
    pub(super) position: usize,
    depth: usize,
    /// Inside a proof, the words of its commands are reserved too.
    pub(super) is_in_proof: bool,
    pub(super) errors: Vec<Error>,
}

impl<'a> Parser<'a> {
    pub(super) fn new(tokens: Vec<Token<'a>>) -> Self {
        Parser {
            tokens,
            position: 0,
            depth: 0,
            is_in_proof: false,
            errors: Vec::new(),
        }
    }

    /// The tokens between two offsets of the source.
    pub(super) fn tokens_within(&self, start: u32, end: u32) -> &[Token<'a>] {
        let before = |offset| {
            self.tokens
                .partition_point(|token| token.span.start < offset)
        };
        &self.tokens[before(start)..before(end)]
    }

    /// Takes the next token, which is quoted, and gives a parser for its text.
    pub(super) fn inside_quotes(&mut self) -> Self {
        let token = self.advance();
        let tokens = Lexer::new(token.text, token.inner.start as usize).tokens_until(|_| false);
        Self {
            depth: self.depth,
            is_in_proof: self.is_in_proof,
            ..Self::new(tokens)
        }
    }

    pub(super) fn peek(&self) -> Token<'a> {
        self.ahead(0)
    }

    pub(super) fn ahead(&self, distance: usize) -> Token<'a> {
        self.tokens[(self.position + distance).min(self.tokens.len() - 1)]
    }

    pub(super) fn previous(&self) -> Token<'a> {
        self.tokens[self.position.saturating_sub(1)]
    }

    pub(super) fn tokens_from(&self, first: usize) -> &[Token<'a>] {
        &self.tokens[first..self.position]
    }

    pub(super) fn advance(&mut self) -> Token<'a> {
        let token = self.peek();
        self.position += usize::from(token.kind != Kind::End);
        token
    }

    pub(super) fn span_from(&self, first: Span) -> Span {
        first.to(self.previous().span)
    }

    pub(super) fn at(&self, text: &str) -> bool {
        self.at_ahead(0, text)
    }

    pub(super) fn at_ahead(&self, distance: usize, text: &str) -> bool {
        let token = self.ahead(distance);
        token.kind != Kind::Quoted && token.text == text
    }

    /// Whether no space comes before the token this far ahead.
    pub(super) fn is_adjacent(&self, distance: usize) -> bool {
        let before = distance
            .checked_sub(1)
            .map_or(self.previous(), |back| self.ahead(back));
        before.span.end == self.ahead(distance).span.start
    }

    pub(super) fn eat(&mut self, text: &str) -> bool {
        let found = self.at(text);
        self.position += usize::from(found);
        found
    }

    pub(super) fn eat_command(&mut self, keyword: Keyword) -> bool {
        let found = self.peek().kind == Kind::Command(keyword);
        self.position += usize::from(found);
        found
    }

    pub(super) fn expect(&mut self, text: &str) -> Result<()> {
        if self.eat(text) {
            Ok(())
        } else {
            Err(self.expected(&format!("`{text}`")))
        }
    }

    pub(super) fn expected(&self, what: &str) -> Error {
        let token = self.peek();
        let message = match token.kind {
            Kind::Fault(fault) => fault.message(),
            Kind::End => format!("expected {what}, but the text ends here"),
            Kind::Quoted => format!("expected {what}, found quoted text"),
            _ => format!("expected {what}, found `{}`", token.text),
        };
        Error::new(token.span, message)
    }

    pub(super) fn at_command_end(&self) -> bool {
        matches!(self.peek().kind, Kind::Command(_) | Kind::End)
    }

    /// Moves to the next command. A fault on the way is reported, since it may hide commands.
    pub(super) fn skip_command(&mut self) {
        while !self.at_command_end() {
            let token = self.advance();
            if let Kind::Fault(fault) = token.kind
                && self
                    .errors
                    .last()
                    .is_none_or(|last| last.span != token.span)
            {
                self.errors.push(Error::new(token.span, fault.message()));
            }
        }
    }

    pub(super) fn recover(&mut self, error: Error) {
        self.errors.push(error);
        self.skip_command();
    }

    pub(super) fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        if self.depth == MAX_NESTING {
            let message = format!("nested deeper than the limit of {MAX_NESTING} levels");
            return Err(Error::new(self.peek().span, message));
        }
        self.depth += 1;
        let result = parse(self);
        self.depth -= 1;
        result
    }

    pub(super) fn separated<T>(
        &mut self,
        separator: &str,
        mut item: impl FnMut(&mut Self) -> Result<T>,
    ) -> Result<Vec<T>> {
        let mut items = vec![item(self)?];
        while self.eat(separator) {
            items.push(item(self)?);
        }
        Ok(items)
    }

    /// Items with commas between them, up to and with `closer`.
    pub(super) fn list_until<T>(
        &mut self,
        closer: &str,
        item: impl FnMut(&mut Self) -> Result<T>,
    ) -> Result<Vec<T>> {
        let items = if self.at(closer) {
            Vec::new()
        } else {
            self.separated(",", item)?
        };
        self.expect(closer)?;
        Ok(items)
    }

    pub(super) fn at_name(&self) -> bool {
        let token = self.peek();
        match token.kind {
            Kind::Quoted => true,
            Kind::Word
                if self.is_in_proof
                    && (ISAR_WORDS.contains(&token.text) || token.text == "when") =>
            {
                false
            }
            Kind::Word => !is_reserved(token.text) && !self.at_proof(),
            _ => false,
        }
    }

    pub(super) fn name(&mut self, what: &str) -> Result<Ident> {
        if self.at_name() {
            Ok(self.take_ident())
        } else {
            Err(self.expected(what))
        }
    }

    pub(super) fn names(&mut self) -> Vec<Ident> {
        std::iter::from_fn(|| self.at_name().then(|| self.take_ident())).collect()
    }

    pub(super) fn take_ident(&mut self) -> Ident {
        let token = self.advance();
        Ident {
            name: Ustr::from(&normalise(token.text)),
            span: token.inner,
        }
    }

    pub(super) fn at_text(&self) -> bool {
        self.at_name() || matches!(self.peek().kind, Kind::Number | Kind::TypeVariable)
    }

    /// A term or a type: in quotes, unless it is a single word.
    pub(super) fn text(&mut self, what: &str) -> Result<Text> {
        if self.at_text() {
            Ok(self.take_text())
        } else {
            Err(self.expected(what))
        }
    }

    pub(super) fn texts(&mut self) -> Vec<Text> {
        std::iter::from_fn(|| self.at_text().then(|| self.take_text())).collect()
    }

    pub(super) fn some_texts(&mut self, what: &str) -> Result<Vec<Text>> {
        if self.at_text() {
            Ok(self.texts())
        } else {
            Err(self.expected(what))
        }
    }

    pub(super) fn take_text(&mut self) -> Text {
        let token = self.advance();
        Text {
            text: token.text.into(),
            span: token.inner,
        }
    }

    pub(super) fn number(&mut self, what: &str, limit: usize) -> Result<usize> {
        if self.peek().kind != Kind::Number {
            return Err(self.expected(what));
        }
        let token = self.advance();
        let value = token.text.parse().ok().filter(|&value| value <= limit);
        value.ok_or_else(|| Error::new(token.span, format!("{what} must be at most {limit}")))
    }
}

fn is_reserved(word: &str) -> bool {
    matches!(
        word,
        "and"
            | "arbitrary"
            | "assumes"
            | "begin"
            | "constrains"
            | "defines"
            | "fixes"
            | "includes"
            | "notes"
            | "for"
            | "if"
            | "imports"
            | "monos"
            | "morphisms"
            | "obtains"
            | "qed"
            | "shows"
            | "where"
    )
}
