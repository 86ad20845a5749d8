//! The commands that state theorems, or give them names and attributes.

use super::cursor::{Parser, Result};
use super::lexer::Kind;
use crate::syntax::ast::{Alternative, Clauses, CommandKind, Lemma, Statements, TermPattern};

impl Parser<'_> {
    /// Statements where patterns have no use.
    pub(super) fn statements(&mut self) -> Result<Statements> {
        self.statements_with(&mut Vec::new())
    }

    fn statements_with(&mut self, patterns: &mut Vec<TermPattern>) -> Result<Statements> {
        let (binding, mut texts) = (self.binding()?, Vec::new());
        while texts.is_empty() || self.at_text() || self.at("?") {
            let text = match self.at("?") {
                true => self
                    .argument_text()
                    .ok_or_else(|| self.expected("a statement"))?,
                false => self.text("a statement in quotes")?,
            };
            if self.at("(") && self.at_ahead(1, "is") {
                self.advance();
                while self.eat("is") {
                    let pattern = self
                        .argument_text()
                        .ok_or_else(|| self.expected("a pattern"))?;
                    patterns.push(TermPattern {
                        subject: text.span,
                        pattern,
                    });
                }
                self.expect(")")?;
            }
            texts.push(text);
        }
        Ok(Statements { binding, texts })
    }

    fn groups(&mut self, patterns: &mut Vec<TermPattern>) -> Result<Vec<Statements>> {
        self.separated("and", |parser| parser.statements_with(patterns))
    }

    pub(super) fn clauses(&mut self) -> Result<Clauses> {
        let mut clause = Clauses::default();
        clause.groups = self.groups(&mut clause.patterns)?;
        if self.eat("if") || self.eat("when") {
            clause.premises = self.groups(&mut clause.patterns)?;
        }
        if self.eat("for") {
            clause.variables = self.variables()?;
        }
        Ok(clause)
    }

    pub(super) fn alternative(&mut self) -> Result<Alternative> {
        let mut name = None;
        if self.eat("(") {
            name = Some(self.take_ident());
            self.expect(")")?;
        }
        let start = self.position;
        let variables = match self.variables() {
            Ok(variables) if self.eat("where") => variables,
            _ => {
                self.position = start;
                Vec::new()
            }
        };
        Ok(Alternative {
            name,
            variables,
            conditions: self.clauses()?,
        })
    }

    pub(super) fn lemma(&mut self) -> Result<Lemma> {
        let binding = self.binding()?;
        if self.peek().kind == Kind::Word && self.at_name() && self.ahead(1).kind == Kind::Quoted {
            self.advance();
            return Err(self.expected("`:` after the lemma's name"));
        }
        let (mut fixes, mut assumes, mut patterns) = (Vec::new(), Vec::new(), Vec::new());
        let (mut notes, mut defines) = (Vec::new(), Vec::new());
        loop {
            if self.eat("fixes") {
                fixes.extend(self.variables()?);
            } else if self.eat("assumes") {
                assumes.extend(self.groups(&mut patterns)?);
            } else if self.eat("defines") {
                let start = assumes.len();
                assumes.extend(self.groups(&mut patterns)?);
                defines.extend(start..assumes.len());
            } else if self.eat("notes") {
                notes.extend(self.separated("and", Self::noted)?);
            } else if self.eat("includes") {
                self.names();
            } else {
                break;
            }
        }
        let (mut obtains, mut clause) = (Vec::new(), Clauses::default());
        if self.eat("obtains") {
            obtains = self.separated("|", Self::alternative)?;
        } else if self.eat("shows") || (fixes.is_empty() && assumes.is_empty()) {
            clause = self.clauses()?;
        } else {
            return Err(self.expected("`shows`"));
        }
        let conditions = clause.premises.len();
        assumes.extend(clause.premises);
        fixes.extend(clause.variables);
        patterns.extend(clause.patterns);
        Ok(Lemma {
            binding,
            fixes,
            assumes,
            defines,
            conditions,
            notes,
            shows: clause.groups,
            obtains,
            patterns,
            proof: self.proof(),
        })
    }

    pub(super) fn lemmas(&mut self) -> Result<CommandKind> {
        let mut groups = vec![self.noted()?];
        while self.eat("and") {
            let group = self.noted()?;
            match groups.last_mut() {
                Some(last)
                    if group.binding.name.is_none() && group.binding.attributes.is_empty() =>
                {
                    last.facts.extend(group.facts);
                }
                _ => groups.push(group),
            }
        }
        // The variables that instances bring are general anyway.
        if self.eat("for") {
            self.variables()?;
        }
        Ok(CommandKind::Lemmas(groups))
    }

    pub(super) fn named_theorems(&mut self) -> Result<CommandKind> {
        let names = self.separated("and", |parser| {
            let name = parser.name("a name")?;
            parser.texts();
            Ok(name)
        })?;
        Ok(CommandKind::NamedTheorems(names))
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
