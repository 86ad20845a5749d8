//! The outer parser: a theory file becomes a list of commands.
//!
//! A faulty command is reported and skipped. A lemma whose proof is faulty keeps its statement.

mod axioms;
mod classes;
mod commands;
mod cursor;
mod declared;
mod definitions;
mod diagnostics;
mod exports;
mod facts;
mod keywords;
mod lemmas;
mod lexer;
mod lifting;
mod locales;
mod notation;
mod proofs;
mod records;
mod setup;
mod types;

use cursor::{Parser, Result};
pub(crate) use declared::{Declared, DeclaredKind, declared_names};
use keywords::Keyword;
use lexer::{Kind, Lexer};

use super::ast::{Command, CommandKind, Ident, TheoryFile};
use super::{Error, Source};

/// The theory's name, and its imports as written but without quotes. Nothing after `begin` is read.
pub(crate) fn parse_header(source: &Source) -> Result<(Ident, Vec<Ident>)> {
    let is_begin = |token: &lexer::Token| token.kind == Kind::Word && token.text == "begin";
    let tokens = Lexer::new(source.text(), 0).tokens_until(is_begin);
    Parser::new(diagnostics::without_diagnostics(source.text(), &tokens)).header()
}

/// The theory, unless its header is faulty, and every syntax error outside terms.
pub(crate) fn parse_theory(source: &Source) -> (Option<TheoryFile>, Vec<Error>) {
    let tokens = Lexer::new(source.text(), 0).tokens_until(|_| false);
    let mut parser = Parser::new(diagnostics::without_diagnostics(source.text(), &tokens));
    let name = match parser.header() {
        Ok((name, _)) => name,
        Err(error) => return (None, vec![error]),
    };
    let commands = parser.commands_until(&[Keyword::End]);
    parser.footer();
    (Some(TheoryFile { name, commands }), parser.errors)
}

impl Parser<'_> {
    fn header(&mut self) -> Result<(Ident, Vec<Ident>)> {
        while matches!(self.peek().kind, Kind::Command(Keyword::Heading(_))) {
            self.advance();
            self.text("a title")?;
        }
        if !self.eat_command(Keyword::Theory) {
            return Err(self.expected("`theory NAME imports … begin`"));
        }
        let name = self.name("the theory's name")?;
        let mut imports = Vec::new();
        if self.eat("imports") {
            while imports.is_empty() || self.at_name() {
                if self.at("keywords") || self.at("abbrevs") {
                    while !self.at("begin") && !self.at_command_end() {
                        self.advance();
                    }
                    break;
                }
                imports.push(self.name("the name of a theory")?);
            }
        } else if !self.at("begin") {
            return Err(self.expected("`imports`"));
        }
        self.expect("begin")?;
        Ok((name, imports))
    }

    fn footer(&mut self) {
        if !self.eat_command(Keyword::End) {
            // An unclosed comment has swallowed the `end`, and is the cause to report.
            if !matches!(self.previous().kind, Kind::Fault(_)) {
                self.errors.push(self.expected("`end` to close the theory"));
            }
        } else if self.peek().kind != Kind::End {
            self.errors
                .push(self.expected("nothing after the theory's `end`"));
        }
    }

    fn commands_until(&mut self, closers: &[Keyword]) -> Vec<Command> {
        let mut commands = Vec::new();
        loop {
            let first = self.peek();
            let result = match first.kind {
                Kind::End => return commands,
                Kind::Command(keyword) if closers.contains(&keyword) => return commands,
                Kind::Command(Keyword::Termination) => self.termination(&mut commands),
                Kind::Command(keyword) => {
                    self.advance();
                    self.targeted_command(keyword, &mut commands)
                }
                _ => Err(self.not_a_command()),
            };
            if let Err(error) = result {
                self.recover(error);
                commands.push(Command {
                    kind: CommandKind::Unread,
                    span: self.span_from(first.span),
                });
            }
        }
    }

    fn not_a_command(&self) -> Error {
        let mut error = self.expected("a command");
        if self.peek().kind == Kind::Word {
            error.message += &super::did_you_mean(self.peek().text, keywords::COMMON);
        }
        error
    }
}
