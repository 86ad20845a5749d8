//! The commands that define constants: by equations, or by introduction rules.

use super::cursor::{Parser, Result};
use super::keywords::Keyword;
use super::lexer::Kind;
use crate::syntax::Error;
use crate::syntax::ast::{Clause, Declaration, Definition, Function, FunctionKind, Inductive};

impl Parser<'_> {
    pub(super) fn definition(&mut self) -> Result<Definition> {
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

    fn clause(&mut self) -> Result<Clause> {
        Ok(Clause {
            binding: self.binding()?,
            text: self.text("a statement in quotes")?,
        })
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

    pub(super) fn function(&mut self, keyword: Keyword) -> Result<Function> {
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

    pub(super) fn inductive(&mut self) -> Result<Inductive> {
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
}
