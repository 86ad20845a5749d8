//! The commands that state theorems, or give them names and attributes.

use super::cursor::{Parser, Result};
use super::lexer::Kind;
use crate::syntax::ast::{Binding, CommandKind, Lemma, Statements};

impl Parser<'_> {
    pub(super) fn statements(&mut self) -> Result<Statements> {
        let binding = self.binding()?;
        let mut texts = self.some_texts("a statement in quotes")?;
        // `(is "?left = ?right")` only names parts for a proof in another style.
        while self.at("(") && self.at_ahead(1, "is") {
            self.advance();
            self.texts();
            self.expect(")")?;
            texts.extend(self.texts());
        }
        Ok(Statements { binding, texts })
    }

    pub(super) fn lemma(&mut self) -> Result<Lemma> {
        let binding = self.binding()?;
        if self.peek().kind == Kind::Word && self.at_name() && self.ahead(1).kind == Kind::Quoted {
            self.advance();
            return Err(self.expected("`:` after the lemma's name"));
        }
        let (mut fixes, mut assumes) = (Vec::new(), Vec::new());
        loop {
            if self.eat("fixes") {
                fixes.extend(self.variables()?);
            } else if self.eat("assumes") || self.eat("defines") {
                assumes.extend(self.separated("and", Self::statements)?);
            } else {
                break;
            }
        }
        if self.at("obtains") {
            return Err(self.unsupported("write `shows \"∃x. …\"`: `obtains` is"));
        }
        let is_long_form = !fixes.is_empty() || !assumes.is_empty();
        if !self.eat("shows") && is_long_form {
            return Err(self.expected("`shows`"));
        }
        let shows = self.separated("and", Self::statements)?;
        if self.eat("if") {
            assumes.extend(self.separated("and", Self::statements)?);
        }
        if self.eat("for") {
            fixes.extend(self.variables()?);
        }
        Ok(Lemma {
            binding,
            fixes,
            assumes,
            shows,
            proof: self.proof(),
        })
    }

    pub(super) fn lemmas(&mut self) -> Result<CommandKind> {
        let name = self.at_name().then(|| self.take_ident());
        let binding = Binding {
            name,
            attributes: self.attributes()?,
        };
        self.expect("=")?;
        Ok(CommandKind::Lemmas {
            binding,
            facts: self.facts()?,
        })
    }

    pub(super) fn declare(&mut self) -> Result<CommandKind> {
        if !self.eat("[") {
            return Ok(CommandKind::Declare(self.facts()?));
        }
        self.expect("[")?;
        let options = self.list_until("]", Self::attribute)?;
        self.expect("]")?;
        Ok(CommandKind::Options(options))
    }
}
