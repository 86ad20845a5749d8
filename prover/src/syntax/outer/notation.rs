//! Mixfix annotations, and the commands that change only names and notation.

use super::cursor::{Parser, Result};
use super::lexer::Kind;
use crate::syntax::ast::{Definition, Hiding, Mixfix, MixfixKind, SyntaxCommand};
use crate::syntax::symbols::normalise;
use crate::syntax::{Error, MAX_PRIORITY};

impl Parser<'_> {
    pub(super) fn abbreviation(&mut self) -> Result<SyntaxCommand> {
        let input_only = self.options()?.contains(&"input");
        let Definition { constant, clause } = self.definition()?;
        Ok(SyntaxCommand::Abbreviation {
            constant,
            equation: clause.text,
            input_only,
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
        let modes = self.options()?;
        let mut entries = self.separated("and", |parser| {
            let name = parser.name("the name of a constant")?;
            Ok((
                name,
                parser
                    .mixfix()?
                    .ok_or_else(|| parser.expected("a notation"))?,
            ))
        })?;
        if modes.contains(&"output") {
            entries.clear();
        }
        Ok(SyntaxCommand::Notation {
            add,
            input_only: !modes.is_empty(),
            entries,
        })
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
