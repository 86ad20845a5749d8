//! Finds the names that a refused command would have introduced, and the lemmas of a text.
//!
//! The command may be faulty or unsupported, so this goes by its tokens and never fails.

use super::cursor::Parser;
use super::keywords::Keyword;
use super::lexer::{Kind, Lexer};
use crate::syntax::ast::{Ident, Mixfix};
use crate::syntax::symbols::{is_plain_name, name_length, normalise};
use crate::syntax::{Source, Span};

pub(crate) struct Declared {
    pub(crate) name: Ident,
    pub(crate) kind: DeclaredKind,
    pub(crate) mixfix: Option<Mixfix>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum DeclaredKind {
    Constant,
    /// A constant of a locale. Outside it, the name is free unless the locale is interpreted.
    LocaleConstant,
    /// Only the notation is new.
    Notation,
    Type,
    Class,
}

/// What the command at `span` declares, with the commands of its `begin … end`.
pub(crate) fn declared_names(source: &Source, span: Span) -> Vec<Declared> {
    let lexer = Lexer::new(&source.text()[span.range()], span.start as usize);
    let mut scan = Scan {
        parser: Parser::new(lexer.tokens_until(|_| false)),
        found: Vec::new(),
        kind: DeclaredKind::Constant,
        is_instantiation: false,
    };
    while scan.parser.peek().kind != Kind::End {
        scan.command();
    }
    scan.found
}

impl Source {
    /// Each lemma up to the next command, but for those that are given up with `oops`.
    pub(crate) fn lemma_spans(&self) -> Vec<Span> {
        let tokens = Lexer::new(self.text(), 0).tokens_until(|_| false);
        let commands = tokens.chunk_by(|_, next| !matches!(next.kind, Kind::Command(_)));
        let lemmas = commands.filter(|command| {
            command[0].kind == Kind::Command(Keyword::Lemma)
                && !(command.iter()).any(|token| token.kind == Kind::Word && token.text == "oops")
        });
        lemmas
            .map(|lemma| lemma[0].span.to(lemma[lemma.len() - 1].span))
            .collect()
    }
}

struct Scan<'a> {
    parser: Parser<'a>,
    found: Vec<Declared>,
    /// What the constants are from here on.
    kind: DeclaredKind,
    /// There, an equation with no declaration is about an operation that exists already.
    is_instantiation: bool,
}

impl Scan<'_> {
    fn command(&mut self) {
        let keyword = self.parser.advance().text;
        if self.parser.at("(") && self.parser.at_ahead(1, "in") {
            self.kind = DeclaredKind::LocaleConstant;
            self.skip_brackets();
        }
        match keyword {
            "locale" => {
                // Its name is also that of its predicate.
                self.constant();
                self.kind = DeclaredKind::LocaleConstant;
            }
            "experiment" => self.kind = DeclaredKind::LocaleConstant,
            "context" if self.parser.at_name() => self.kind = DeclaredKind::LocaleConstant,
            "instantiation" | "overloading" => self.is_instantiation = true,
            "definition" | "abbreviation" => self.definition(),
            "fun" | "primrec" | "function" | "partial_function" | "primcorec" | "inductive"
            | "inductive_set" | "coinductive" | "lift_definition" | "consts" | "axiomatization"
            | "syntax" => {
                self.skip_brackets();
                self.constants();
            }
            "notation" => self.notation(),
            "class" => self.class(),
            "datatype" | "codatatype" => self.datatypes(),
            "record" => self.record(),
            "type_synonym" | "typedecl" => self.type_head(),
            "typedef" | "quotient_type" => {
                self.type_head();
                self.after("morphisms", Self::morphisms);
            }
            "interpretation" | "global_interpretation" => self.after("defines", Self::constant),
            _ => {}
        }
        while !self.parser.at_command_end() {
            self.parser.advance();
        }
    }

    fn add(&mut self, name: Ident, kind: DeclaredKind, mixfix: Option<Mixfix>) {
        if is_plain_name(&name.name) || mixfix.is_some() {
            self.found.push(Declared { name, kind, mixfix });
        }
    }

    fn skip_brackets(&mut self) {
        let mut depth = usize::from(self.parser.eat("("));
        while depth > 0 && !self.parser.at_command_end() {
            depth += usize::from(self.parser.at("("));
            depth -= usize::from(self.parser.at(")"));
            self.parser.advance();
        }
    }

    /// Reads a phrase after each `word` of the command, and after each `and` that follows one.
    fn after(&mut self, word: &str, phrase: fn(&mut Self)) {
        while !self.parser.at_command_end() {
            if !self.parser.eat(word) {
                self.parser.advance();
                continue;
            }
            phrase(self);
            if self.parser.eat("=") {
                self.parser.advance();
            }
            while self.parser.eat("and") {
                phrase(self);
                if self.parser.eat("=") {
                    self.parser.advance();
                }
            }
        }
    }

    /// `name :: type (mixfix)`.
    fn constant(&mut self) {
        let Ok(name) = self.parser.name("a name") else {
            return;
        };
        if self.parser.eat("::") && self.parser.at_text() {
            self.parser.advance();
        }
        let mixfix = self.parser.mixfix().ok().flatten();
        self.add(name, self.kind, mixfix);
    }

    fn constants(&mut self) {
        self.constant();
        while self.parser.eat("and") || (self.parser.at_name() && self.parser.at_ahead(1, "::")) {
            self.constant();
        }
    }

    /// The notation is for a constant that was itself refused, or is missing.
    fn notation(&mut self) {
        let before = self.found.len();
        self.skip_brackets();
        self.constants();
        if self.kind == DeclaredKind::LocaleConstant {
            self.found.truncate(before);
        }
        for declared in &mut self.found[before..] {
            declared.kind = DeclaredKind::Notation;
        }
    }

    fn class(&mut self) {
        if let Ok(name) = self.parser.name("a name") {
            self.add(name, DeclaredKind::Class, None);
        }
        self.after("fixes", Self::constants);
    }

    fn morphisms(&mut self) {
        self.constant();
        self.constant();
    }

    fn definition(&mut self) {
        self.skip_brackets();
        let is_binding = self.parser.at_ahead(1, ":") || self.parser.at_ahead(1, "[");
        if self.parser.peek().kind == Kind::Word && !is_binding {
            return self.constant();
        }
        if self.is_instantiation || self.parser.binding().is_err() || !self.parser.at_text() {
            return;
        }
        let equation = self.parser.take_text();
        if let Some(head) = head_of(&normalise(&equation.text)) {
            let name = Ident {
                name: head.into(),
                span: equation.span,
            };
            self.add(name, self.kind, None);
        }
    }

    /// Up to and with the `=`, if there is one.
    fn type_head(&mut self) {
        let mut name = None;
        while !self.parser.at_command_end() && !self.parser.eat("=") {
            if self.parser.at_name() && self.parser.at_ahead(1, ":") {
                // `(set_of: 'a) tree` names the function that collects the elements.
                let collector = self.parser.take_ident();
                self.add(collector, self.kind, None);
            } else if self.parser.at("(") && !self.parser.at_ahead(2, ":") {
                self.skip_brackets();
            } else if self.parser.at_name() {
                name = Some(self.parser.take_ident());
            } else {
                self.parser.advance();
            }
        }
        if let Some(name) = name {
            self.add(name, DeclaredKind::Type, None);
        }
    }

    fn record(&mut self) {
        self.type_head();
        if self.parser.at_ahead(1, "+") {
            self.parser.position += 2;
        }
        self.constants();
    }

    fn datatypes(&mut self) {
        self.type_head();
        while !self.parser.at_command_end() && !self.parser.at("where") {
            self.constructor();
            if self.parser.eat("and") {
                self.type_head();
            } else {
                self.parser.eat("|");
            }
        }
    }

    /// With its discriminator and selectors. It ends before `|`, `and` or `where`.
    fn constructor(&mut self) {
        let (mut name, mut mixfix) = (None, None);
        let is_over = |parser: &Parser| {
            parser.at_command_end() || ["|", "and", "where"].iter().any(|word| parser.at(word))
        };
        while !is_over(&self.parser) {
            if self.parser.at_name() && self.parser.at_ahead(1, ":") {
                let observer = self.parser.take_ident();
                self.add(observer, self.kind, None);
            } else if name.is_none() && self.parser.at_name() {
                name = Some(self.parser.take_ident());
            } else if self.parser.at("(") && !self.parser.at_ahead(2, ":") {
                mixfix = self.parser.mixfix().ok().flatten();
            } else {
                self.parser.advance();
            }
        }
        if let Some(name) = name {
            self.add(name, self.kind, mixfix);
        }
    }
}

/// The `f` of `f x = …`, and nothing for `x + y = …`.
fn head_of(equation: &str) -> Option<&str> {
    let text = equation.trim_start_matches(|c: char| c == '(' || c.is_whitespace());
    let (name, rest) = text.split_at(name_length(text));
    let next = rest.trim_start().chars().next()?;
    (next.is_alphanumeric() || "=≡⟷(_[{:".contains(next) || rest.trim_start().starts_with("<->"))
        .then_some(name)
}
