//! Parses proof methods, and the arguments that they and attributes take.

use crate::syntax::Span;
use crate::syntax::ast::{Argument, Call, FactRef, Ident, Method, MethodKind, Section, Text};
use crate::syntax::outer::cursor::{Parser, Result};
use crate::syntax::outer::lexer::Kind;
use crate::syntax::symbols::normalise;

/// The most goals that a method may count.
const MAX_GOAL: usize = 100_000;

/// The words that a second one may follow in a key, as in `simp add:`.
const KEY_STARTS: &[&str] = &["simp", "split", "cong", "iff", "rule"];
const KEY_ENDS: &[&str] = &["add", "del", "only", "flip"];

/// A call with no arguments, which the text only implies.
pub(super) fn implied(name: &str, span: Span) -> Method {
    let call = Call {
        name: Ident {
            name: name.into(),
            span,
        },
        options: Vec::new(),
        goals: None,
        sections: Vec::new(),
    };
    Method {
        kind: MethodKind::Call(call),
        span,
    }
}

impl Parser<'_> {
    /// A method after `by` or `apply`: a name, or anything in parentheses.
    pub(super) fn closed_method(&mut self) -> Result<Method> {
        self.method_operand(false)
    }

    fn method_operand(&mut self, takes_arguments: bool) -> Result<Method> {
        let first = self.peek().span;
        let mut method = if self.eat("(") {
            let inner = self.nested(|parser| parser.combined_method(0))?;
            self.expect(")")?;
            inner
        } else if takes_arguments && self.eat("use") {
            let facts = self.facts_before_in()?;
            let kind = MethodKind::Using(facts, Box::new(self.nested(Self::quoted_method)?));
            Method {
                kind,
                span: self.span_from(first),
            }
        } else {
            let kind = MethodKind::Call(self.call(takes_arguments)?);
            Method {
                kind,
                span: self.span_from(first),
            }
        };
        for _ in 0..crate::syntax::outer::cursor::MAX_NESTING {
            let inner = |method| Box::new(method);
            let kind = if self.eat("?") {
                MethodKind::Optional(inner(method))
            } else if self.eat("+") {
                MethodKind::Repeated(inner(method))
            } else if self.eat("[") {
                let count = if self.at("]") {
                    1
                } else {
                    self.number("a number of goals", MAX_GOAL)?
                };
                self.expect("]")?;
                MethodKind::Restricted(inner(method), count)
            } else {
                break;
            };
            method = Method {
                kind,
                span: self.span_from(first),
            };
        }
        Ok(method)
    }

    fn facts_before_in(&mut self) -> Result<Vec<FactRef>> {
        let mut facts = Vec::new();
        while !self.eat("in") {
            facts.push(self.fact()?);
        }
        Ok(facts)
    }

    /// A method that is the argument of another, in a cartouche unless it is one word.
    fn quoted_method(&mut self) -> Result<Method> {
        if self.peek().kind != Kind::Quoted {
            return self.closed_method();
        }
        let mut inner = self.inside_quotes();
        let method = inner.combined_method(0)?;
        match inner.peek().kind {
            Kind::End => Ok(method),
            _ => Err(inner.expected("the end of the method")),
        }
    }

    /// Methods joined by the operators from this level on. Later ones bind tighter.
    fn combined_method(&mut self, level: usize) -> Result<Method> {
        let (operator, combine): (_, fn(_) -> _) = match level {
            0 => ("|", MethodKind::Alternatives),
            1 => (",", MethodKind::Sequence),
            2 => (";", MethodKind::OnNewGoals),
            _ => return self.method_operand(true),
        };
        let first = self.peek().span;
        let mut parts = self.separated(operator, |parser| parser.combined_method(level + 1))?;
        Ok(match parts.len() {
            1 => parts.remove(0),
            _ => Method {
                kind: combine(parts),
                span: self.span_from(first),
            },
        })
    }

    fn call(&mut self, takes_arguments: bool) -> Result<Call> {
        if !matches!(self.peek().kind, Kind::Word | Kind::Quoted) && !self.at("-") {
            return Err(self.expected("a proof method"));
        }
        let mut call = Call {
            name: self.take_ident(),
            options: Vec::new(),
            goals: None,
            sections: Vec::new(),
        };
        if !takes_arguments {
            return Ok(call);
        }
        if call.name.name.ends_with("_tac") && self.at("[") {
            call.goals = Some(self.goal_range()?);
        }
        while self.eat("(") {
            while !self.eat(")") {
                if self.at_command_end() {
                    return Err(self.expected("`)`"));
                }
                if !self.eat(",") {
                    call.options.push(self.take_ident());
                }
            }
        }
        call.sections = self.sections()?;
        Ok(call)
    }

    /// `[!]`, `[2]`, `[2-4]` or `[2-]`.
    fn goal_range(&mut self) -> Result<(usize, Option<usize>)> {
        self.expect("[")?;
        let range = if self.eat("!") {
            (1, None)
        } else {
            let first = self.number("a goal's number", MAX_GOAL)?;
            match self.eat("-") {
                true if self.at("]") => (first, None),
                true => (first, Some(self.number("a goal's number", MAX_GOAL)?)),
                false => (first, Some(first)),
            }
        };
        self.expect("]")?;
        Ok(range)
    }

    /// Arguments, up to whatever is none.
    pub(in crate::syntax::outer) fn sections(&mut self) -> Result<Vec<Section>> {
        let section = |key| Section {
            key,
            arguments: Vec::new(),
        };
        let mut sections = vec![section(String::new())];
        loop {
            if let Some(key) = self.section_key() {
                sections.push(section(key));
            } else if let Some(argument) = self.argument()? {
                let last = sections.len() - 1;
                sections[last].arguments.push(argument);
            } else {
                return Ok(sections);
            }
        }
    }

    fn section_key(&mut self) -> Option<String> {
        let (first, second) = (self.peek(), self.ahead(1));
        if first.kind != Kind::Word {
            return None;
        }
        let (key, length) = if ["in", "for"].contains(&first.text) {
            (first.text.to_owned(), 1)
        } else if self.at_ahead(1, ":") {
            (first.text.to_owned(), 2)
        } else if !self.at_ahead(2, ":") || second.kind == Kind::Quoted {
            return None;
        } else if ["!", "?"].contains(&second.text) {
            ([first.text, second.text].concat(), 3)
        } else if KEY_STARTS.contains(&first.text) && KEY_ENDS.contains(&second.text) {
            ([first.text, second.text].join(" "), 3)
        } else {
            return None;
        };
        self.position += length;
        Some(key)
    }

    fn argument(&mut self) -> Result<Option<Argument>> {
        if self.eat("_") {
            return Ok(Some(Argument::Skip));
        }
        if self.eat("and") {
            return Ok(Some(Argument::And));
        }
        let Some(text) = self.argument_text() else {
            return Ok(None);
        };
        let name = normalise(&text.text);
        if self.eat_assignment() {
            let bare = name.trim_start_matches('?').trim_end_matches(".0");
            let variable = Ident {
                name: bare.into(),
                span: text.span,
            };
            let value = self
                .argument_text()
                .or_else(|| self.at("_").then(|| self.take_text()));
            return Ok(Some(Argument::Assignment(
                variable,
                value.ok_or_else(|| self.expected("a term"))?,
            )));
        }
        let is_quoted = self.previous().kind == Kind::Quoted;
        let mut fact = FactRef::named(Ident {
            name: name.as_ref().into(),
            span: text.span,
        });
        fact.literal = is_quoted.then(|| text.clone());
        self.select(&mut fact)?;
        fact.attributes = self.nested(Self::attributes)?;
        // The type of a variable after `for` follows from where it is used.
        if self.eat("::") {
            self.text("a type")?;
        }
        Ok(Some(Argument::Item { text, fact }))
    }

    fn eat_assignment(&mut self) -> bool {
        if self.eat("=") {
            self.eat("=");
            return true;
        }
        self.eat("≡") || self.eat("\\<equiv>")
    }

    /// A term or a name, which without quotes may also be `?x`, `?x1.0`, `-1` or `**`.
    pub(in crate::syntax::outer) fn argument_text(&mut self) -> Option<Text> {
        let (first, start) = (self.peek(), self.position);
        match first.kind {
            Kind::Word | Kind::Number | Kind::TypeVariable | Kind::Quoted => {
                return Some(self.take_text());
            }
            Kind::Symbol if self.is_adjacent(1) && ["?", "-"].contains(&first.text) => {
                if !matches!(
                    self.ahead(1).kind,
                    Kind::Word | Kind::Number | Kind::TypeVariable
                ) {
                    return None;
                }
                self.position += 2;
                if self.at(".") && self.is_adjacent(0) && self.at_ahead(1, "0") {
                    self.position += 2;
                }
            }
            Kind::Symbol if self.at_symbolic_name() => {
                self.advance();
                while self.at_symbolic_name() && self.is_adjacent(0) {
                    self.advance();
                }
            }
            _ => return None,
        }
        let text: String = self
            .tokens_from(start)
            .iter()
            .map(|token| token.text)
            .collect();
        Some(Text {
            text: text.into(),
            span: self.span_from(first.span),
        })
    }
}
