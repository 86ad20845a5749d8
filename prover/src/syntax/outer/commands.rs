//! The grammar of each command, from just after its keyword.

use super::cursor::{Parser, Result};
use super::keywords::Keyword;
use super::lexer::Kind;
use super::setup;
use crate::syntax::ast::{
    Binding, Clause, CommandKind, Declaration, Definition, Function, FunctionKind, Hiding,
    Inductive, Instantiation, Lemma, Mixfix, MixfixKind, Statements, SyntaxCommand,
};
use crate::syntax::symbols::normalise;
use crate::syntax::warning::warn;
use crate::syntax::{Error, MAX_PRIORITY};

impl<'a> Parser<'a> {
    pub(super) fn command(&mut self, keyword: Keyword) -> Result<Option<CommandKind>> {
        if self.at("(") && self.at_ahead(1, "in") {
            return Err(self.unsupported("locales are"));
        }
        Ok(Some(match keyword {
            Keyword::Heading(level) => {
                let title = normalise(self.text("a title")?.text.trim()).into_owned();
                CommandKind::Heading { level, title }
            }
            Keyword::Definition => CommandKind::Definition(self.definition()?),
            Keyword::TypeDef => CommandKind::TypeDef(self.typedef()?),
            Keyword::Datatype => CommandKind::Datatype(self.datatype()?),
            Keyword::Fun | Keyword::Function | Keyword::PartialFunction => {
                CommandKind::Function(self.function(keyword)?)
            }
            Keyword::Inductive => CommandKind::Inductive(self.inductive()?),
            Keyword::Instantiation => CommandKind::Instantiation(self.nested(Self::instantiation)?),
            Keyword::Instance => CommandKind::Instance {
                arity: self.arity()?,
                proof: self.proof(),
            },
            Keyword::Lemma => CommandKind::Lemma(self.lemma()?),
            Keyword::Lemmas => self.lemmas()?,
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
            Keyword::HideConst => CommandKind::Syntax(self.hide_constants()?),
            Keyword::UnhideConst => {
                CommandKind::Syntax(SyntaxCommand::UnhideConstants(self.names()))
            }
            Keyword::ImplicitDictionary => {
                CommandKind::Syntax(SyntaxCommand::ImplicitDictionary(self.names()))
            }
            Keyword::Ignored => {
                self.skip_command();
                return Ok(None);
            }
            Keyword::Ml => {
                self.skip_ml()?;
                return Ok(None);
            }
            Keyword::Unsupported => return Err(self.unsupported_command()),
            Keyword::Theory | Keyword::End | Keyword::Termination => {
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
        self.text("ML code or a file name, in quotes")?;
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
    fn skip_block(&mut self) {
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

    fn definition(&mut self) -> Result<Definition> {
        let is_declared = ["::", "(", "where"]
            .iter()
            .any(|next| self.at_ahead(1, next));
        let constant = is_declared.then(|| self.declaration()).transpose()?;
        if is_declared || (self.peek().kind == Kind::Word && self.ahead(1).kind == Kind::Quoted) {
            self.position += usize::from(!is_declared);
            self.expect("where")?;
        }
        Ok(Definition {
            constant,
            clause: self.clause()?,
        })
    }

    fn abbreviation(&mut self) -> Result<SyntaxCommand> {
        let input_only = self.options()?.contains(&"input");
        let Definition { constant, clause } = self.definition()?;
        Ok(SyntaxCommand::Abbreviation {
            constant,
            equation: clause.text,
            input_only,
        })
    }

    fn clause(&mut self) -> Result<Clause> {
        Ok(Clause {
            binding: self.binding()?,
            text: self.text("a statement in quotes")?,
        })
    }

    fn declaration(&mut self) -> Result<Declaration> {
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

    /// `f :: T and g :: U`: the first constant of a group, and the others.
    fn group(&mut self) -> Result<(Declaration, Vec<Declaration>)> {
        let first = self.declaration()?;
        let mut others = Vec::new();
        while self.eat("and") {
            others.push(self.declaration()?);
        }
        Ok((first, others))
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

    fn notation(&mut self, add: bool) -> Result<SyntaxCommand> {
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

    fn hide_constants(&mut self) -> Result<SyntaxCommand> {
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

    fn function(&mut self, keyword: Keyword) -> Result<Function> {
        let place = self.peek().span;
        let options = self.options()?;
        let (constant, others) = self.group()?;
        self.expect("where")?;
        let equations = self.separated("|", Self::clause)?;
        let kind = match keyword {
            Keyword::Function => {
                self.proof();
                FunctionKind::Function { termination: None }
            }
            Keyword::PartialFunction if options == ["heap"] => FunctionKind::PartialHeap,
            Keyword::PartialFunction => {
                return Err(Error::new(
                    place,
                    "only `partial_function (heap)` is supported",
                ));
            }
            _ => FunctionKind::Fun,
        };
        Ok(Function {
            kind,
            constant,
            others,
            equations,
            is_sequential: keyword != Keyword::Function || options.contains(&"sequential"),
        })
    }

    fn inductive(&mut self) -> Result<Inductive> {
        let (constant, others) = self.group()?;
        let parameters = if self.eat("for") {
            self.variables()?
        } else {
            Vec::new()
        };
        let mut rules = Vec::new();
        if self.eat("where") {
            rules = self.separated("|", |parser| {
                let Clause { binding, text } = parser.clause()?;
                if parser.at("if") {
                    return Err(parser.unsupported("write `A ⟹ B`: rules of the form `B if A` are"));
                }
                Ok(Clause { binding, text })
            })?;
        }
        Ok(Inductive {
            constant,
            others,
            parameters,
            rules,
        })
    }

    fn instantiation(&mut self) -> Result<Instantiation> {
        let arity = self.arity().inspect_err(|_| self.skip_block())?;
        if !self.eat("begin") {
            self.errors.push(self.expected("`begin`"));
        }
        let body = self.commands_until(&[Keyword::Instance, Keyword::End]);
        if !self.eat_command(Keyword::Instance) {
            let error = self.expected("`instance` and its proof");
            self.advance();
            return Err(error);
        }
        let proof = self.proof();
        let rest = self.commands_until(&[Keyword::End]);
        self.expect("end")?;
        Ok(Instantiation {
            arity,
            body,
            proof,
            rest,
        })
    }

    fn statements(&mut self) -> Result<Statements> {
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

    fn lemma(&mut self) -> Result<Lemma> {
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

    fn lemmas(&mut self) -> Result<CommandKind> {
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

    fn declare(&mut self) -> Result<CommandKind> {
        if !self.eat("[") {
            return Ok(CommandKind::Declare(self.facts()?));
        }
        self.expect("[")?;
        let options = self.list_until("]", Self::attribute)?;
        self.expect("]")?;
        Ok(CommandKind::Options(options))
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
