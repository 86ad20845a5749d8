//! Hands each command to its grammar, which starts just after the keyword.

use super::cursor::{Parser, Result};
use super::keywords::Keyword;
use super::lexer::Kind;
use super::setup;
use crate::syntax::Error;
use crate::syntax::ast::{CommandKind, Declaration, SyntaxCommand};
use crate::syntax::symbols::normalise;
use crate::syntax::warning::warn;

impl<'a> Parser<'a> {
    pub(super) fn command(&mut self, keyword: Keyword) -> Result<Option<CommandKind>> {
        Ok(Some(match keyword {
            Keyword::Heading(level) => {
                let title = normalise(self.text("a title")?.text.trim()).into_owned();
                CommandKind::Heading { level, title }
            }
            Keyword::Definition => CommandKind::Definition(self.definition()?),
            Keyword::TypeDef => CommandKind::TypeDef(self.typedef()?),
            Keyword::Datatype => CommandKind::Datatype(self.datatype()?),
            Keyword::Record => CommandKind::Record(self.record()?),
            Keyword::Fun | Keyword::Function | Keyword::PartialFunction => {
                CommandKind::Function(self.function(keyword)?)
            }
            Keyword::Inductive => CommandKind::Inductive(self.inductive()?),
            Keyword::Inversion => CommandKind::Inversion(self.inversion()?),
            Keyword::Instantiation => CommandKind::Instantiation(self.nested(Self::instantiation)?),
            Keyword::Instance => self.instance()?,
            Keyword::Subclass => CommandKind::Subclass(self.subclass(None)?),
            Keyword::Lemma => CommandKind::Lemma(self.lemma()?),
            Keyword::Lemmas => self.lemmas()?,
            Keyword::NamedTheorems => self.named_theorems()?,
            Keyword::TypeDecl => CommandKind::TypeDecl(self.declared_type()?),
            Keyword::Consts => CommandKind::Axiomatization(self.consts()?),
            Keyword::Axiomatization => CommandKind::Axiomatization(self.axiomatization()?),
            Keyword::Interpretation | Keyword::Sublocale => {
                CommandKind::Interpretation(self.interpretation(keyword == Keyword::Sublocale)?)
            }
            Keyword::Unbundle => CommandKind::Unbundle(self.names()),
            Keyword::QuotientType => CommandKind::Lifting(self.quotient_type()?),
            Keyword::LiftDefinition => CommandKind::Lifting(self.lift_definition()?),
            Keyword::Declare => self.declare()?,
            Keyword::Setup => CommandKind::Setup(setup::parse(&self.text("`‹…›`")?)?),
            Keyword::Value => {
                self.attributes()?;
                CommandKind::Value(self.text("a term")?)
            }
            Keyword::Abbreviation => CommandKind::Syntax(self.abbreviation()?),
            Keyword::TypeSynonym => CommandKind::Syntax(self.type_synonym()?),
            Keyword::Notation => CommandKind::Syntax(self.notation(true)?),
            Keyword::NoNotation => CommandKind::Syntax(self.notation(false)?),
            Keyword::Grammar => CommandKind::Syntax(self.grammar_command()?),
            Keyword::HideConst => CommandKind::Syntax(self.hide_constants()?),
            Keyword::UnhideConst => {
                CommandKind::Syntax(SyntaxCommand::UnhideConstants(self.names()))
            }
            Keyword::QualifyConst => CommandKind::Syntax(SyntaxCommand::QualifyConstants {
                qualifier: self.name("a qualifier")?,
                names: self.names(),
            }),
            Keyword::ImplicitDictionary => {
                CommandKind::Syntax(SyntaxCommand::ImplicitDictionary(self.names()))
            }
            Keyword::Ignored => return self.ignored_or_export(),
            Keyword::Ml => {
                self.skip_ml()?;
                return Ok(None);
            }
            Keyword::Unsupported => return Err(self.unsupported_command()),
            Keyword::Theory
            | Keyword::End
            | Keyword::Termination
            | Keyword::Class
            | Keyword::Locale
            | Keyword::Bundle
            | Keyword::Experiment
            | Keyword::Context => {
                let keyword = self.previous();
                return Err(Error::new(
                    keyword.span,
                    format!("`{}` is out of place", keyword.text),
                ));
            }
        }))
    }

    pub(super) fn unsupported(&self, what: &str) -> Error {
        Error::new(self.peek().span, format!("{what} not supported"))
    }

    fn skip_ml(&mut self) -> Result<()> {
        let keyword = self.previous();
        if keyword.text.contains("ML") {
            self.text("ML code or a file name, in quotes")?;
        } else {
            self.skip_command();
        }
        let message = format!("`{}` is skipped: no ML is run", keyword.text);
        warn(keyword.span, message);
        Ok(())
    }

    fn unsupported_command(&mut self) -> Error {
        let keyword = self.previous();
        self.skip_block();
        Error::new(
            keyword.span,
            format!("the command `{}` is not supported", keyword.text),
        )
    }

    /// Skips the rest of a command with its `begin … end`, whose `end` must not close the theory.
    pub(super) fn skip_block(&mut self) {
        while !self.at_command_end() && !self.at("begin") {
            self.advance();
        }
        let mut depth = usize::from(self.eat("begin"));
        while depth > 0 && self.peek().kind != Kind::End {
            depth += usize::from(self.at("begin"));
            depth -= usize::from(self.at("end"));
            self.advance();
        }
    }

    pub(super) fn declaration(&mut self) -> Result<Declaration> {
        let name = self.name("a name")?;
        let ty = self.eat("::").then(|| self.text("a type")).transpose()?;
        Ok(Declaration {
            name,
            ty,
            mixfix: self.mixfix()?,
        })
    }

    /// `x y :: T and z`.
    pub(super) fn variables(&mut self) -> Result<Vec<Declaration>> {
        let mut variables: Vec<Declaration> = Vec::new();
        let mut group = 0;
        loop {
            let variable = self.declaration()?;
            if variable.ty.is_some() {
                variables[group..]
                    .iter_mut()
                    .for_each(|other| other.ty = variable.ty.clone());
                group = variables.len() + 1;
            }
            variables.push(variable);
            if self.eat("and") {
                group = variables.len();
            } else if !self.at_name() {
                return Ok(variables);
            }
        }
    }

    /// `(domintros, sequential)`, or nothing.
    pub(super) fn options(&mut self) -> Result<Vec<&'a str>> {
        if !self.eat("(") {
            return Ok(Vec::new());
        }
        self.list_until(")", |parser| match parser.peek().kind {
            Kind::Word => Ok(parser.advance().text),
            _ => Err(parser.expected("an option")),
        })
    }
}
