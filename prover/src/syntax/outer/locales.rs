//! `locale`, `context`, `bundle`, `(in …)`, `interpretation` and `sublocale`.

use super::cursor::{Parser, Result};
use super::keywords::Keyword;
use crate::syntax::Span;
use crate::syntax::ast::{
    Command, CommandKind, Declaration, Expression, Header, Ident, InstanceDefinition,
    Interpretation, LocaleInstance, Opening, Statements,
};
use crate::syntax::symbols::{name_length, normalise};

/// The words that start a part of a header.
const ELEMENTS: [&str; 6] = [
    "fixes",
    "constrains",
    "assumes",
    "defines",
    "notes",
    "includes",
];

impl Parser<'_> {
    /// Adds the command whose keyword was the last token, with its target or the block that it opens.
    pub(super) fn targeted_command(
        &mut self,
        keyword: Keyword,
        commands: &mut Vec<Command>,
    ) -> Result<()> {
        let first = self.previous().span;
        if matches!(
            keyword,
            Keyword::Class
                | Keyword::Locale
                | Keyword::Context
                | Keyword::Bundle
                | Keyword::Experiment
        ) {
            return self.block(keyword, commands);
        }
        let target = match self.target()? {
            None if keyword == Keyword::Sublocale => self.sublocale_target()?,
            target => target,
        };
        let Some(kind) = self.command(keyword)? else {
            return Ok(());
        };
        let span = self.span_from(first);
        let Some(target) = target else {
            commands.push(Command { kind, span });
            return Ok(());
        };
        // Entering a locale costs as much as it has facts, so a run of commands enters it once.
        if last_target(commands) == Some(target.name.as_str()) {
            commands.pop();
        } else {
            commands.push(Command {
                kind: CommandKind::Open(Opening::Target(target)),
                span: first.to(target.span),
            });
        }
        commands.push(Command { kind, span });
        commands.push(self.implicit_end());
        Ok(())
    }

    /// `(in name)`, or nothing.
    pub(super) fn target(&mut self) -> Result<Option<Ident>> {
        if !(self.at("(") && self.at_ahead(1, "in")) {
            return Ok(None);
        }
        self.position += 2;
        let name = match self.at("-") {
            true => self.take_ident(),
            false => self.name("the name of a locale")?,
        };
        self.expect(")")?;
        Ok(Some(name))
    }

    /// The `name ⊆` of `sublocale name ⊆ …`, or nothing.
    fn sublocale_target(&mut self) -> Result<Option<Ident>> {
        if !matches!(&*normalise(self.ahead(1).text), "⊆" | "<") {
            return Ok(None);
        }
        let name = self.name("the name of a locale")?;
        self.advance();
        Ok(Some(name))
    }

    fn implicit_end(&self) -> Command {
        let end = self.previous().span.end;
        Command {
            kind: CommandKind::End,
            span: Span { start: end, end },
        }
    }

    fn block(&mut self, keyword: Keyword, commands: &mut Vec<Command>) -> Result<()> {
        let first = self.previous().span;
        let opening = self.opening(keyword).inspect_err(|_| self.skip_block())?;
        let span = self.span_from(first);
        let (body, end) = if self.eat("begin") {
            let body = self.nested(|parser| Ok(parser.commands_until(&[Keyword::End])))?;
            if !self.eat_command(Keyword::End) {
                self.errors.push(self.expected("`end` to close the block"));
            }
            let end = Command {
                kind: CommandKind::End,
                span: self.previous().span,
            };
            (body, end)
        } else if keyword != Keyword::Context && self.at_command_end() {
            (Vec::new(), self.implicit_end())
        } else {
            let error = self.expected("`fixes`, `assumes` or `begin`");
            self.skip_block();
            return Err(error);
        };
        let kind = CommandKind::Open(opening);
        commands.push(Command { kind, span });
        commands.extend(body);
        commands.push(end);
        Ok(())
    }

    fn opening(&mut self, keyword: Keyword) -> Result<Opening> {
        if keyword == Keyword::Class {
            return self.class().map(Opening::Class);
        }
        if keyword == Keyword::Context {
            return Ok(match self.at_name() {
                true => Opening::Target(self.take_ident()),
                false => Opening::Context(self.elements(Expression::default())?),
            });
        }
        if keyword == Keyword::Experiment {
            let span = self.previous().span;
            let name = format!("experiment_{}", span.start).as_str().into();
            let header = self.elements(Expression::default())?;
            return Ok(Opening::Locale {
                name: Ident { name, span },
                header,
            });
        }
        let name = self.name("the name of the locale")?;
        if keyword == Keyword::Bundle {
            let mut header = Header::default();
            if self.eat("=") {
                header.notes.push(self.note()?);
            }
            return Ok(Opening::Locale { name, header });
        }
        let has_imports = self.eat("=") && !self.at_element();
        let imports = match has_imports {
            true => self.expression()?,
            false => Expression::default(),
        };
        self.eat("+");
        let header = self.elements(imports)?;
        Ok(Opening::Locale { name, header })
    }

    fn at_element(&self) -> bool {
        ELEMENTS.iter().any(|word| self.at(word))
    }

    fn elements(&mut self, imports: Expression) -> Result<Header> {
        let mut header = Header {
            imports,
            ..Header::default()
        };
        while self.at_element() {
            let word = self.advance();
            match word.text {
                "fixes" => header.fixes.extend(self.variables()?),
                "constrains" => header.constrains.extend(self.variables()?),
                "assumes" => (header.assumes).extend(self.separated("and", Self::statements)?),
                "defines" => (header.assumes).extend(self.separated("and", Self::defining)?),
                "notes" => header.notes.extend(self.separated("and", Self::note)?),
                _ => {
                    let kind = CommandKind::Unbundle(self.names());
                    header.notes.push(Command {
                        kind,
                        span: self.span_from(word.span),
                    });
                }
            }
        }
        Ok(header)
    }

    /// `name [attributes] = facts`, or facts with attributes.
    fn note(&mut self) -> Result<Command> {
        let (first, start) = (self.peek().span, self.position);
        let kind = self.lemmas().or_else(|_| {
            self.position = start;
            self.declare()
        })?;
        Ok(Command {
            kind,
            span: self.span_from(first),
        })
    }

    /// The equation of a defined parameter `x`, which is called `x_def` unless it has a name.
    fn defining(&mut self) -> Result<Statements> {
        let mut group = self.statements()?;
        let equation = normalise(&group.texts[0].text);
        let equation = equation.trim_start_matches(['(', ' ']);
        let default = Ident {
            name: format!("{}_def", &equation[..name_length(equation)])
                .as_str()
                .into(),
            span: group.texts[0].span,
        };
        group.binding.name.get_or_insert(default);
        Ok(group)
    }

    pub(super) fn interpretation(&mut self, is_sublocale: bool) -> Result<Interpretation> {
        let mut expression = self.expression()?;
        let (mut defines, mut rewrites) = (Vec::new(), Vec::new());
        loop {
            if self.eat("defines") {
                defines.extend(self.separated("and", Self::instance_definition)?);
            } else if self.eat("rewrites") || self.eat("where") {
                rewrites.extend(self.separated("and", Self::equation)?);
            } else if self.eat("for") {
                expression.variables.extend(self.variables()?);
            } else {
                let proof = self.proof();
                return Ok(Interpretation {
                    is_sublocale,
                    expression,
                    defines,
                    rewrites,
                    proof,
                });
            }
        }
    }

    fn instance_definition(&mut self) -> Result<InstanceDefinition> {
        let (binding, constant) = (self.binding()?, self.declaration()?);
        self.expect("=")?;
        Ok(InstanceDefinition {
            binding,
            constant,
            value: self.text("a term")?,
        })
    }

    fn equation(&mut self) -> Result<Statements> {
        Ok(Statements {
            binding: self.binding()?,
            texts: vec![self.text("an equation")?],
        })
    }

    pub(super) fn expression(&mut self) -> Result<Expression> {
        let mut instances = vec![self.locale_instance()?];
        while self.at("+") && !ELEMENTS.iter().any(|word| self.at_ahead(1, word)) {
            self.advance();
            instances.push(self.locale_instance()?);
        }
        let variables = match self.eat("for") {
            true => self.variables_before_rewrites()?,
            false => Vec::new(),
        };
        Ok(Expression {
            instances,
            variables,
        })
    }

    /// The word `rewrites` is not reserved, so it would pass for one more variable.
    fn variables_before_rewrites(&mut self) -> Result<Vec<Declaration>> {
        let start = self.position;
        let mut variables = self.variables()?;
        if let Some(count) = variables.iter().position(|v| v.name.name == "rewrites") {
            variables.truncate(count);
            self.position = start;
            while !self.at("rewrites") {
                self.advance();
            }
        }
        Ok(variables)
    }

    fn locale_instance(&mut self) -> Result<LocaleInstance> {
        let mut locale = self.name("the name of a locale")?;
        let is_optional = self.eat("?");
        let mut qualifier = None;
        if is_optional || self.eat("!") || self.at(":") {
            self.expect(":")?;
            qualifier = Some((locale, is_optional));
            locale = self.name("the name of a locale")?;
        }
        let mut positional = Vec::new();
        while self.at("_") || self.at_text() && !self.at("rewrites") {
            positional.push((!self.eat("_")).then(|| self.take_text()));
        }
        // Older theories write `where` for `rewrites` too.
        let named = match self.at_ahead(2, "=") && self.eat("where") {
            true => self.separated("and", |parser| {
                let name = parser.name("the name of a parameter")?;
                parser.expect("=")?;
                Ok((name, parser.text("a term")?))
            })?,
            false => Vec::new(),
        };
        Ok(LocaleInstance {
            qualifier,
            locale,
            positional,
            named,
        })
    }
}

/// The target of the last command, if that was written with `(in …)`.
fn last_target(commands: &[Command]) -> Option<&'static str> {
    let (end, earlier) = commands.split_last()?;
    let is_implicit_end = matches!(end.kind, CommandKind::End) && end.span.range().is_empty();
    let opening = earlier
        .iter()
        .rev()
        .find_map(|command| match &command.kind {
            CommandKind::Open(opening) => Some(opening),
            _ => None,
        });
    match opening? {
        Opening::Target(target) if is_implicit_end => Some(target.name.as_str()),
        _ => None,
    }
}
