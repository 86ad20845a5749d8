//! The grammar of types: variables with sorts, postfix operators, `⇒` and infix operators.

use super::lexer::Kind;
use super::parser::{Parser, Result};
use super::{Notation, Piece, TypeExpression, TypeName};
use crate::logic::Name;
use crate::syntax::ast::Ident;

impl<'a> Parser<'a> {
    /// A type whose infix operators have at least this priority. That of `⇒` is 0.
    pub(super) fn type_expression(&mut self, least: u16) -> Result<TypeExpression> {
        self.deeper(|parser| {
            if parser.at("[") {
                let curried = parser.attempt(|parser| {
                    parser.position += 1;
                    parser.curried_type()
                });
                if curried.is_ok() || parser.type_rule(false, 0).is_none() {
                    return curried;
                }
            }
            let first = parser.type_operand()?;
            parser.longer_type(first, least)
        })
    }

    /// The rest of `[A, B] ⇒ C`, which is `A ⇒ B ⇒ C`.
    fn curried_type(&mut self) -> Result<TypeExpression> {
        let domain = self.type_expression(0)?;
        let range = if self.eat(",") {
            self.deeper(Self::curried_type)?
        } else {
            self.expect("]")?;
            self.expect_either("⇒", "=>")?;
            self.type_expression(0)?
        };
        Ok(TypeExpression::Function(Box::new(domain), Box::new(range)))
    }

    fn longer_type(&mut self, left: TypeExpression, least: u16) -> Result<TypeExpression> {
        let token = *self.peek();
        let operator = token
            .delimiter()
            .and_then(|delimiter| delimiter.type_operator);
        let longer = if let Kind::Name = token.kind {
            self.type_application(vec![left])?
        } else if let Some(operator) = operator.filter(|operator| operator.priority >= least) {
            self.position += 1;
            let right = self.type_expression(operator.right)?;
            TypeExpression::Apply(TypeName::Full(operator.name), token.span, vec![left, right])
        } else if let Some((name, notation)) = self.type_rule(true, least) {
            self.type_template(name, notation, vec![left])?
        } else if least == 0 && (self.eat("⇒") || self.eat("=>")) {
            TypeExpression::Function(Box::new(left), Box::new(self.type_expression(0)?))
        } else {
            return Ok(left);
        };
        self.deeper(|parser| parser.longer_type(longer, least))
    }

    /// The newest notation of a type that goes on with the next token, after an operand or not.
    fn type_rule(&self, has_operand: bool, least: u16) -> Option<(Name, &'a Notation)> {
        let fits = |notation: &Notation| {
            let first = notation.symbols().nth(usize::from(has_operand));
            let is_open = matches!(notation.symbols().next(), Some(Piece::Argument(_)));
            matches!(first, Some(Piece::Delimiter(text)) if self.at(text.as_str()))
                && is_open == has_operand
                && notation.priority >= least
        };
        let found = self.grammar.type_rules.iter().rfind(|rule| fits(&rule.1));
        found.map(|(name, notation)| (*name, &**notation))
    }

    /// Reads a notation from its first delimiter on. `arguments` has the one before that, if any.
    fn type_template(
        &mut self,
        name: Name,
        notation: &Notation,
        mut arguments: Vec<TypeExpression>,
    ) -> Result<TypeExpression> {
        let span = self.peek().span;
        for piece in notation.symbols().skip(arguments.len()) {
            match piece {
                Piece::Argument(least) => arguments.push(self.type_expression(least)?),
                Piece::Delimiter(text) => self.expect(text.as_str())?,
                Piece::Space => {}
            }
        }
        Ok(TypeExpression::Apply(TypeName::Full(name), span, arguments))
    }

    fn type_operand(&mut self) -> Result<TypeExpression> {
        if let Some((name, notation)) = self.type_rule(false, 0)
            && let Ok(ty) = self.attempt(|parser| parser.type_template(name, notation, Vec::new()))
        {
            return Ok(ty);
        }
        match self.peek().kind {
            Kind::TypeVariable | Kind::Wildcard => {
                let name = Some(self.advance().text)
                    .filter(|&text| text != "_")
                    .map(Name::new);
                Ok(TypeExpression::Variable(name, self.sort()?))
            }
            _ if self.at("⦇") || self.at("(|") => self.record_type(),
            _ if self.at("(") => {
                self.position += 1;
                let mut arguments = vec![self.type_expression(0)?];
                while self.eat(",") {
                    arguments.push(self.type_expression(0)?);
                }
                self.expect(")")?;
                match <[TypeExpression; 1]>::try_from(arguments) {
                    Ok([only]) => Ok(only),
                    Err(arguments) => self.type_application(arguments),
                }
            }
            _ => self.type_application(Vec::new()),
        }
    }

    fn type_application(&mut self, arguments: Vec<TypeExpression>) -> Result<TypeExpression> {
        let Ident { name, span } = self.word("a type")?;
        Ok(TypeExpression::Apply(
            TypeName::Written(Name::new(&name)),
            span,
            arguments,
        ))
    }

    /// `::linorder`, `::{heap, linorder}` or nothing.
    fn sort(&mut self) -> Result<Vec<Ident>> {
        if !self.eat("::") || self.eat("{}") {
            return Ok(Vec::new());
        }
        if !self.eat("{") {
            return Ok(vec![self.word("a class")?]);
        }
        let mut classes = Vec::new();
        while !self.eat("}") {
            if !classes.is_empty() {
                self.expect(",")?;
            }
            classes.push(self.word("a class")?);
        }
        Ok(classes)
    }

    fn word(&mut self, what: &str) -> Result<Ident> {
        let Kind::Name = self.peek().kind else {
            return Err(self.expected(what));
        };
        let token = self.advance();
        Ok(Ident {
            name: token.text.into(),
            span: token.span,
        })
    }
}
