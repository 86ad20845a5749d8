//! Sorts, and the commands for classes and their instances.

use super::cursor::{Parser, Result};
use super::keywords::Keyword;
use crate::syntax::ast::{
    Arity, ClassDeclaration, CommandKind, Ident, Instantiation, Statements, Subclass,
};

impl Parser<'_> {
    pub(super) fn class(&mut self) -> Result<ClassDeclaration> {
        let mut class = ClassDeclaration {
            name: self.name("the name of the class")?,
            superclasses: Vec::new(),
            operations: Vec::new(),
            laws: Vec::new(),
        };
        let mut has_more = self.eat("=");
        while has_more && self.at_name() {
            class.superclasses.push(self.take_ident());
            has_more = self.eat("+");
        }
        loop {
            if self.eat("fixes") {
                class.operations.extend(self.variables()?);
            } else if self.eat("assumes") {
                class.laws.extend(self.separated("and", Self::laws)?);
            } else if self.at_command_end() || self.at("begin") {
                return Ok(class);
            } else {
                return Err(self.expected("`fixes`, `assumes` or `begin`"));
            }
        }
    }

    fn laws(&mut self) -> Result<Statements> {
        Ok(Statements {
            binding: self.binding()?,
            texts: self.some_texts("a law in quotes")?,
        })
    }

    pub(super) fn subclass(&mut self, class: Option<Ident>) -> Result<Subclass> {
        Ok(Subclass {
            class,
            superclass: self.name("a class")?,
            proof: self.proof(),
        })
    }

    /// `t :: (s) c PROOF` or `c ⊆ d PROOF`.
    pub(super) fn instance(&mut self) -> Result<CommandKind> {
        if ["⊆", "\\<subseteq>", "<"]
            .iter()
            .any(|symbol| self.at_ahead(1, symbol))
        {
            let class = self.name("a class")?;
            self.advance();
            return Ok(CommandKind::Subclass(self.subclass(Some(class))?));
        }
        Ok(CommandKind::Instance {
            arity: self.arity()?,
            proof: self.proof(),
        })
    }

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
        let mut others = self.separated("and", |parser| parser.name("the name of a type"))?;
        let type_name = others.remove(0);
        self.expect("::")?;
        let arguments = if self.eat("(") {
            self.list_until(")", Self::sort)?
        } else {
            Vec::new()
        };
        Ok(Arity {
            type_name,
            others,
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
