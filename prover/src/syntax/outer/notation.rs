//! Mixfix annotations, and the commands that change only names and notation.

use super::cursor::{Parser, Result};
use super::lexer::Kind;
use crate::syntax::ast::{
    Definition, Hiding, Ident, Mixfix, MixfixKind, Mode, SyntaxCommand, Translation,
};
use crate::syntax::inner::STRUCTURE;
use crate::syntax::symbols::normalise;
use crate::syntax::{Error, MAX_PRIORITY};

impl Parser<'_> {
    pub(super) fn abbreviation(&mut self) -> Result<SyntaxCommand> {
        let mode = self.mode()?;
        let Definition {
            mut constant,
            clause,
        } = self.definition()?;
        if let Some(constant) = constant
            .as_mut()
            .filter(|_| !mode.is_read && !mode.is_printed)
        {
            constant.mixfix = None;
        }
        Ok(SyntaxCommand::Abbreviation {
            constant,
            equation: clause.text,
            input_only: !mode.is_printed,
        })
    }

    /// `(input)`, `(output)`, `(latex output)` and the like. Only the default print mode is printed.
    fn mode(&mut self) -> Result<Mode> {
        let (mut is_read, mut is_printed) = (true, true);
        if self.eat("(") {
            while !self.eat(")") {
                match self.name("a print mode or `)`")?.name.as_str() {
                    "output" => is_read = false,
                    "" | "xsymbols" => {}
                    _ => is_printed = false,
                }
            }
        }
        Ok(Mode {
            is_read,
            is_printed,
        })
    }

    fn priority(&mut self) -> Result<u16> {
        Ok(self.number("a priority", MAX_PRIORITY.into())? as u16)
    }

    pub(super) fn mixfix(&mut self) -> Result<Option<Mixfix>> {
        let open = self.peek().span;
        if !self.eat("(") {
            return Ok(None);
        }
        if self.at("structure") && self.at_ahead(1, ")") {
            self.position += 2;
            let kind = MixfixKind::Template {
                template: STRUCTURE.to_owned(),
                arguments: Vec::new(),
                priority: MAX_PRIORITY,
            };
            let span = self.span_from(open);
            return Ok(Some(Mixfix { kind, span }));
        }
        let form = if self.peek().kind == Kind::Word {
            self.peek().text
        } else {
            ""
        };
        self.position += usize::from(matches!(form, "infix" | "infixl" | "infixr" | "binder"));
        if self.peek().kind != Kind::Quoted {
            return Err(
                self.expected("a notation in quotes, `infix`, `infixl`, `infixr` or `binder`")
            );
        }
        let symbol = normalise(self.advance().text).into_owned();
        let arguments = if self.eat("[") {
            self.list_until("]", Self::priority)?
        } else {
            vec![]
        };
        let priority = if form.is_empty() && self.at(")") {
            MAX_PRIORITY
        } else {
            self.priority()?
        };
        self.expect(")")?;
        let kind = match form {
            "" => MixfixKind::Template {
                template: symbol,
                arguments,
                priority,
            },
            "binder" => {
                let body = arguments.first().copied().unwrap_or(priority);
                MixfixKind::Binder {
                    symbol,
                    body,
                    priority,
                }
            }
            _ => {
                let side = |associative| priority + u16::from(form != associative);
                MixfixKind::Infix {
                    symbol,
                    left: side("infixl"),
                    right: side("infixr"),
                    priority,
                }
            }
        };
        Ok(Some(Mixfix {
            kind,
            span: self.span_from(open),
        }))
    }

    pub(super) fn notation(&mut self, add: bool) -> Result<SyntaxCommand> {
        let (mode, entries) = (self.mode()?, self.notations("the name of a constant")?);
        Ok(SyntaxCommand::Notation { add, mode, entries })
    }

    fn notations(&mut self, what: &str) -> Result<Vec<(Ident, Mixfix)>> {
        self.separated("and", |parser| {
            let name = match parser.peek().text {
                "fun" => parser.take_ident(),
                _ => parser.name(what)?,
            };
            let mixfix = parser.mixfix()?;
            Ok((name, mixfix.ok_or_else(|| parser.expected("a notation"))?))
        })
    }

    /// `type_notation`, `nonterminal`, `syntax`, `translations`, their opposites, and `adhoc_overloading`.
    pub(super) fn grammar_command(&mut self) -> Result<SyntaxCommand> {
        let word = self.previous().text;
        let add = !word.starts_with("no_");
        Ok(match word.trim_start_matches("no_") {
            "nonterminal" => {
                SyntaxCommand::Nonterminals(self.separated("and", |p| p.name("a name"))?)
            }
            "adhoc_overloading" => SyntaxCommand::Variants(self.separated("and", |parser| {
                Ok((parser.name("the name of a constant")?, parser.names()))
            })?),
            "type_notation" => {
                let (mode, mut entries) = (self.mode()?, self.notations("the name of a type")?);
                entries.retain(|_| mode.is_read);
                SyntaxCommand::TypeNotation { add, entries }
            }
            "syntax" => {
                let (mode, mut entries) = (self.mode()?, vec![self.declaration()?]);
                while self.at_name() {
                    entries.push(self.declaration()?);
                }
                SyntaxCommand::Syntax { add, mode, entries }
            }
            _ => {
                let mut rules = Vec::from_iter(self.translation()?);
                while self.peek().kind == Kind::Quoted || self.at("(") {
                    rules.extend(self.translation()?);
                }
                SyntaxCommand::Translations { add, rules }
            }
        })
    }

    /// A rule, unless it only says how to print a type.
    fn translation(&mut self) -> Result<Option<Translation>> {
        let first = self.peek().span;
        let is_of_types = self.options()?.contains(&"type");
        let left = self.text("a pattern")?;
        let mut arrow = String::new();
        while self.peek().kind == Kind::Symbol && !self.at("(") {
            arrow += &normalise(self.advance().text);
        }
        let (is_read, is_printed) = match arrow.as_str() {
            "==" | "⇌" => (true, true),
            "=>" | "⇀" => (true, false),
            "<=" | "↽" => (false, true),
            _ => return Err(Error::new(self.previous().span, "expected `⇌`, `⇀` or `↽`")),
        };
        self.options()?;
        let right = self.text("a pattern")?;
        if is_of_types && is_read {
            let message = "a translation of types is not supported; use `type_synonym`";
            return Err(Error::new(first, message));
        }
        let mode = Mode {
            is_read,
            is_printed,
        };
        Ok((!is_of_types).then_some(Translation { left, right, mode }))
    }

    pub(super) fn hide_constants(&mut self) -> Result<SyntaxCommand> {
        let place = self.peek().span;
        let hiding = match self.options()?[..] {
            [] => Hiding::All,
            ["open"] => Hiding::Unqualified,
            ["unapplied"] => Hiding::Unapplied,
            _ => return Err(Error::new(place, "expected `(open)` or `(unapplied)`")),
        };
        Ok(SyntaxCommand::HideConstants {
            hiding,
            names: self.names(),
        })
    }
}
