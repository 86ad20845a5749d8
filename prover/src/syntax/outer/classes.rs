//! Sorts, and the commands for classes and their instances.

use super::cursor::{Parser, Result};
use super::keywords::Keyword;
use crate::syntax::ast::{Arity, Ident, Instantiation};

impl Parser<'_> {
    pub(super) fn instantiation(&mut self) -> Result<Instantiation> {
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

    pub(super) fn arity(&mut self) -> Result<Arity> {
        let type_name = self.name("the name of a type")?;
        self.expect("::")?;
        let arguments = if self.eat("(") {
            self.list_until(")", Self::sort)?
        } else {
            Vec::new()
        };
        Ok(Arity {
            type_name,
            arguments,
            sort: self.sort()?,
        })
    }

    pub(super) fn sort(&mut self) -> Result<Vec<Ident>> {
        if self.eat("{") {
            return self.list_until("}", |parser| parser.name("a class"));
        }
        let Ident { name, span } = self.name("a class")?;
        let classes = name
            .split(['{', ',', '}', ' '])
            .filter(|class| !class.is_empty());
        Ok(classes
            .map(|class| Ident {
                name: class.into(),
                span,
            })
            .collect())
    }
}
