//! Parses the names of facts, with their selections and attributes.

use super::cursor::{Parser, Result};
use super::lexer::Kind;
use crate::syntax::Error;
use crate::syntax::ast::{Attribute, Binding, FactRef, Ident};
use crate::syntax::symbols::normalise;

/// The most theorems that a selection such as `n(1-9)` may name.
const MAX_SELECTION: usize = 10_000;

/// The signs that people make names of.
const NAME_SIGNS: &[&str] = &[
    "*", "$", "#", "%", "&", "~", "†", "‡", "⋆", "∗", "♯", "♣", "♢", "♡", "♠", "§",
];

impl Parser<'_> {
    pub(super) fn at_symbolic_name(&self) -> bool {
        let token = self.peek();
        token.kind == Kind::Symbol && NAME_SIGNS.contains(&&*normalise(token.text))
    }

    pub(super) fn at_fact(&self) -> bool {
        self.at_name() || self.at_symbolic_name() || self.peek().kind == Kind::Number
    }

    /// A word, a number, quoted text or signs, as `**`.
    pub(super) fn fact_name(&mut self) -> Ident {
        match self
            .at_symbolic_name()
            .then(|| self.argument_text())
            .flatten()
        {
            Some(text) => Ident {
                name: normalise(&text.text).as_ref().into(),
                span: text.span,
            },
            None => self.take_ident(),
        }
    }

    /// `name [attributes]:`, or nothing.
    pub(super) fn binding(&mut self) -> Result<Binding> {
        let is_named = self.at_symbolic_name()
            || (matches!(self.peek().kind, Kind::Word | Kind::Quoted | Kind::Number)
                && (self.at_ahead(1, ":") || self.at_ahead(1, "[")));
        if !is_named && !self.at("[") {
            return Ok(Binding::default());
        }
        let name = is_named.then(|| self.fact_name());
        let attributes = self.attributes()?;
        self.expect(":")?;
        Ok(Binding { name, attributes })
    }

    pub(super) fn attributes(&mut self) -> Result<Vec<Attribute>> {
        if self.eat("[") {
            self.list_until("]", Self::attribute)
        } else {
            Ok(Vec::new())
        }
    }

    pub(super) fn attribute(&mut self) -> Result<Attribute> {
        if self.peek().kind != Kind::Word {
            return Err(self.expected("an attribute"));
        }
        let name = self.take_ident();
        let start = self.position;
        // `THEN [2] r` and `simplified (no_asm) a` have an option first.
        if (self.at("[") && self.at_ahead(2, "]")) || (self.at("(") && self.at_ahead(2, ")")) {
            self.position += 3;
        }
        let sections = self.sections().unwrap_or_default();
        self.position = start;
        let (mut arguments, mut depth) = (Vec::new(), 0);
        while depth > 0 || !(self.at(",") || self.at("]")) {
            if self.at_command_end() || matches!(self.peek().kind, Kind::Fault(_)) {
                return Err(self.expected("`]`"));
            }
            depth += i32::from(self.at("[") || self.at("("));
            depth -= i32::from(self.at("]") || self.at(")"));
            arguments.push(self.take_text());
        }
        Ok(Attribute {
            name,
            arguments,
            sections,
        })
    }

    pub(super) fn fact(&mut self) -> Result<FactRef> {
        if !self.at_fact() {
            return Err(self.expected("the name of a theorem"));
        }
        let is_quoted = self.peek().kind == Kind::Quoted;
        let mut fact = FactRef::named(self.fact_name());
        if is_quoted {
            self.position -= 1;
            fact.literal = Some(self.take_text());
        }
        self.select(&mut fact)?;
        // `[[…]]` is an option, and belongs to no fact.
        if !self.at_ahead(1, "[") {
            fact.attributes = self.attributes()?;
        }
        Ok(fact)
    }

    pub(super) fn facts(&mut self) -> Result<Vec<FactRef>> {
        let mut facts = vec![self.fact()?];
        while self.eat("and") || self.at_fact() {
            facts.push(self.fact()?);
        }
        Ok(facts)
    }

    /// Reads `(1, 3-5, 7-)` if it comes next.
    pub(super) fn select(&mut self, fact: &mut FactRef) -> Result<()> {
        if !self.at("(") || self.ahead(1).kind != Kind::Number {
            return Ok(());
        }
        let open = self.advance().span;
        let index = |parser: &mut Self| parser.number("a theorem's number", MAX_SELECTION);
        let ranges = self.list_until(")", |parser| {
            let first = index(parser)?;
            let has_dash = parser.eat("-");
            fact.is_open_ended = has_dash && parser.at(")");
            Ok(first..=if has_dash && !fact.is_open_ended {
                index(parser)?
            } else {
                first
            })
        })?;
        if (ranges.iter()).any(|range| range.is_empty() || range.contains(&0)) {
            let message = "theorems are counted upwards from 1";
            return Err(Error::new(self.span_from(open), message));
        }
        fact.selection = ranges.into_iter().flatten().take(MAX_SELECTION).collect();
        Ok(())
    }
}
