//! The expressions of `setup ‹…›`: the declarative part of ML.
//!
//! Names are not looked up here. Operators bind as in Isabelle/ML: `@`, then `o`, then `#>` and `|>`.

use super::cursor::{Parser, Result};
use super::lexer::{Kind, Lexer};
use crate::syntax::Error;
use crate::syntax::ast::{Ml, MlKind, Text};

/// Scores and counts fit an `i32`.
const MAX_NUMBER: usize = i32::MAX as usize;

pub(super) fn parse(text: &Text) -> Result<Ml> {
    let mut tokens = Lexer::new(&text.text, text.span.start as usize).tokens_until(|_| false);
    for token in &mut tokens {
        if matches!(token.kind, Kind::Command(_)) {
            token.kind = Kind::Word;
        }
    }
    let mut parser = Parser::new(tokens);
    let expression = parser.pipeline()?;
    parser.eat(";");
    if parser.peek().kind != Kind::End {
        return Err(parser.expected("`#>` or the end of the setup"));
    }
    Ok(expression)
}

/// A single item stands for itself.
fn join(mut items: Vec<Ml>, kind: fn(Vec<Ml>) -> MlKind) -> Ml {
    if items.len() == 1 {
        return items.remove(0);
    }
    let span = items[0].span.to(items[items.len() - 1].span);
    Ml {
        kind: kind(items),
        span,
    }
}

fn apply(function: Ml, argument: Ml) -> Ml {
    let span = function.span.to(argument.span);
    let kind = match function.kind {
        MlKind::Apply(head, mut arguments) => {
            arguments.push(argument);
            MlKind::Apply(head, arguments)
        }
        _ => MlKind::Apply(Box::new(function), vec![argument]),
    };
    Ml { kind, span }
}

impl Parser<'_> {
    fn pipeline(&mut self) -> Result<Ml> {
        let first = join(self.separated("#>", Self::composition)?, MlKind::Then);
        self.piped(first)
    }

    fn piped(&mut self, argument: Ml) -> Result<Ml> {
        if !self.eat("|>") {
            return Ok(argument);
        }
        let function = self.composition()?;
        self.nested(|parser| parser.piped(apply(function, argument)))
    }

    fn composition(&mut self) -> Result<Ml> {
        let mut functions = self.separated("o", |parser| {
            Ok(join(
                parser.separated("@", Self::application)?,
                MlKind::Append,
            ))
        })?;
        functions.reverse();
        Ok(join(functions, MlKind::Then))
    }

    fn application(&mut self) -> Result<Ml> {
        let mut expression = self.nested(Self::atom)?;
        while (matches!(self.peek().kind, Kind::Word | Kind::Quoted | Kind::Number)
            && !self.at("o"))
            || ["(", "[", "@{", "~"].iter().any(|opener| self.at(opener))
        {
            expression = apply(expression, self.nested(Self::atom)?);
        }
        Ok(expression)
    }

    fn atom(&mut self) -> Result<Ml> {
        let first = self.peek();
        let kind = match first.kind {
            Kind::Word if matches!(first.text, "fn" | "let" | "val" | "fun" | "case" | "if") => {
                let message = format!("no ML is run, so `setup` has no `{}`", first.text);
                return Err(Error::new(first.span, message));
            }
            Kind::Word => MlKind::Name(self.take_ident().name),
            Kind::Quoted => MlKind::String(self.take_text()),
            Kind::Number => MlKind::Number(self.number("a number", MAX_NUMBER)? as i64),
            _ if self.eat("~") => MlKind::Number(-(self.number("a number", MAX_NUMBER)? as i64)),
            _ if self.eat("[") => MlKind::List(self.list_until("]", Self::pipeline)?),
            _ if self.eat("(") => {
                match <[Ml; 1]>::try_from(self.list_until(")", Self::pipeline)?) {
                    Ok([inner]) => inner.kind,
                    Err(items) => MlKind::Tuple(items),
                }
            }
            _ if self.eat("@{") => self.antiquotation()?,
            _ => return Err(self.expected("a setup function or its argument")),
        };
        Ok(Ml {
            kind,
            span: self.span_from(first.span),
        })
    }

    fn antiquotation(&mut self) -> Result<MlKind> {
        let kind = if self.eat("thm") {
            MlKind::Theorem(self.fact()?)
        } else if self.eat("thms") {
            MlKind::Theorems(self.facts()?)
        } else if ["term", "term_pat", "prop", "const", "const_name"]
            .iter()
            .any(|w| self.eat(w))
        {
            MlKind::Term(self.text("a term")?)
        } else if ["typ", "typ_pat", "type_name"]
            .iter()
            .any(|word| self.eat(word))
        {
            MlKind::Type(self.text("a type")?)
        } else {
            return Err(self.expected("`thm`, `thms`, `term`, `term_pat` or `typ`"));
        };
        self.expect("}")?;
        Ok(kind)
    }
}
