//! The tokens of a theory file, and of the text of a `setup` command.
//!
//! Lexing never fails: a fault becomes a token, so that only the command that holds it is lost.

use super::keywords::{self, Keyword};
use crate::syntax::Span;
use crate::syntax::symbols::{self, first_symbol};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Word,
    Command(Keyword),
    /// `@have`, with its `@`.
    ScriptWord,
    TypeVariable,
    Number,
    /// In quotes or in a cartouche, which `Token::text` leaves out.
    Quoted,
    Symbol,
    Fault(Fault),
    End,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Fault {
    UnclosedComment,
    UnclosedQuote,
    UnclosedCartouche,
    CurlyQuote(char),
}

impl Fault {
    pub(super) fn message(self) -> String {
        match self {
            Fault::UnclosedComment => "unclosed comment: this `(*` has no matching `*)`".into(),
            Fault::UnclosedQuote => "unclosed string: this quote has no matching quote".into(),
            Fault::UnclosedCartouche => "unclosed text: this bracket is never closed".into(),
            Fault::CurlyQuote(symbol) => symbols::curly_quote_message(symbol),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Token<'a> {
    pub(super) kind: Kind,
    pub(super) text: &'a str,
    /// The place of `text`.
    pub(super) inner: Span,
    /// The place of the whole token.
    pub(super) span: Span,
}

pub(super) struct Lexer<'a> {
    text: &'a str,
    /// The offset of `text` in its file.
    base: usize,
    at: usize,
}

impl<'a> Lexer<'a> {
    pub(super) fn new(text: &'a str, base: usize) -> Self {
        Lexer { text, base, at: 0 }
    }

    /// The tokens up to the first one that `last` accepts, followed by `Kind::End`.
    pub(super) fn tokens_until(mut self, last: impl Fn(&Token) -> bool) -> Vec<Token<'a>> {
        let mut tokens: Vec<Token> = Vec::new();
        while let Some(token) = self.next_token() {
            let is_prose = matches!(token.kind, Kind::Quoted | Kind::Fault(_))
                && tokens.last().is_some_and(|before| {
                    before.kind != Kind::Quoted && keywords::opens_prose(before.text)
                });
            if is_prose {
                tokens.pop();
                if token.kind == Kind::Quoted {
                    continue;
                }
            }
            tokens.push(token);
            if last(&token) {
                break;
            }
        }
        let end = tokens
            .last()
            .map_or(self.base, |token| token.span.end as usize);
        let span = Span::new(end, end);
        tokens.push(Token {
            kind: Kind::End,
            text: "",
            inner: span,
            span,
        });
        tokens
    }

    fn next_token(&mut self) -> Option<Token<'a>> {
        loop {
            let rest = &self.text[self.at..];
            let (symbol, length) = first_symbol(rest)?;
            if symbol.is_whitespace() {
                self.at += length;
            } else if rest.starts_with("(*") {
                match symbols::comment_length(rest) {
                    Some(length) => self.at += length,
                    None => return Some(self.fault(Fault::UnclosedComment, 2, rest.len())),
                }
            } else if let Some(length) = symbols::remark_length(rest) {
                self.at += length;
            } else {
                return Some(self.token(rest, symbol, length));
            }
        }
    }

    fn token(&mut self, rest: &'a str, symbol: char, length: usize) -> Token<'a> {
        let name_after = || symbols::name_length(&rest[length..]);
        match symbol {
            '"' | '`' => match closing_quote(rest, symbol as u8) {
                Some(end) => self.quoted(1, end, end + 1),
                None => self.unclosed(Fault::UnclosedQuote, 1),
            },
            '‹' => match symbols::cartouche_end(rest) {
                Some((end, after)) => self.quoted(length, end, after),
                None => self.unclosed(Fault::UnclosedCartouche, length),
            },
            '{' if rest.starts_with("{*") => match rest[2..].find("*}") {
                Some(end) => self.quoted(2, end + 2, end + 4),
                None => self.unclosed(Fault::UnclosedCartouche, 2),
            },
            '0'..='9' => self.plain(Kind::Number, symbols::digits_length(rest)),
            '@' if name_after() > 0 => self.plain(Kind::ScriptWord, 1 + name_after()),
            '\'' if name_after() > 0 => self.plain(Kind::TypeVariable, 1 + name_after()),
            _ if symbols::is_curly_quote(symbol) => {
                self.unclosed(Fault::CurlyQuote(symbol), length)
            }
            _ if symbols::is_letter(symbol) => {
                let length = symbols::name_length(rest);
                let keyword = keywords::command(&rest[..length]);
                self.plain(keyword.map_or(Kind::Word, Kind::Command), length)
            }
            _ => {
                let pairs = ["::", "..", "#>", "|>", "@{", "--"];
                let is_pair = pairs.iter().any(|pair| rest.starts_with(pair));
                self.plain(Kind::Symbol, if is_pair { 2 } else { length })
            }
        }
    }

    fn plain(&mut self, kind: Kind, length: usize) -> Token<'a> {
        Token {
            kind,
            ..self.quoted(0, length, length)
        }
    }

    fn quoted(&mut self, start: usize, end: usize, after: usize) -> Token<'a> {
        let here = self.base + self.at;
        let text = &self.text[self.at + start..self.at + end];
        self.at += after;
        let (inner, span) = (
            Span::new(here + start, here + end),
            Span::new(here, here + after),
        );
        Token {
            kind: Kind::Quoted,
            text,
            inner,
            span,
        }
    }

    /// Reading goes on at the next line that starts a command.
    fn unclosed(&mut self, fault: Fault, length: usize) -> Token<'a> {
        let rest = &self.text[self.at..];
        let mut lines = rest.match_indices('\n').map(|(at, _)| at + 1);
        let next_command = lines.find(|&at| starts_command(&rest[at..]));
        self.fault(fault, length, next_command.unwrap_or(rest.len()))
    }

    fn fault(&mut self, fault: Fault, length: usize, skipped: usize) -> Token<'a> {
        let token = self.plain(Kind::Fault(fault), length);
        self.at += skipped - length;
        token
    }
}

fn starts_command(line: &str) -> bool {
    keywords::command(&line[..symbols::name_length(line)]).is_some()
}

/// A string ends before a paragraph that starts with a command. Otherwise one missing quote would
/// turn the rest of the file inside out.
fn closing_quote(text: &str, quote: u8) -> Option<usize> {
    let (bytes, mut at) = (text.as_bytes(), 1);
    loop {
        match *bytes.get(at)? {
            byte if byte == quote => return Some(at),
            b'\\' if matches!(bytes.get(at + 1), Some(b'"' | b'\\')) => at += 1,
            b'\n' if starts_command(&text[at + 1..]) => {
                let line = text[at + 1..].lines().next().unwrap_or("");
                let is_statement = line.starts_with("lemma") || line.starts_with("definition");
                if bytes[at - 1] == b'\n' || is_statement {
                    return None;
                }
            }
            _ => {}
        }
        at += 1;
    }
}
