//! The commands that introduce types.

use super::cursor::{Parser, Result};
use super::lexer::Kind;
use crate::syntax::ast::{
    Constructor, Datatype, Field, SyntaxCommand, TypeDef, TypeHead, TypeParameter,
};

impl Parser<'_> {
    fn type_parameter(&mut self) -> Result<TypeParameter> {
        let mut set = None;
        if self.at_ahead(1, ":") {
            set = Some(self.take_ident()).filter(|name| name.name != "_");
            self.advance();
        }
        let is_dead = self.eat("dead");
        if self.peek().kind != Kind::TypeVariable {
            return Err(self.expected("a type variable"));
        }
        let name = self.take_ident();
        Ok(TypeParameter {
            name,
            set,
            is_dead,
            sort: if self.eat("::") {
                self.sort()?
            } else {
                Vec::new()
            },
        })
    }

    /// With the `=` after it.
    fn type_head(&mut self) -> Result<TypeHead> {
        let head = self.declared_type()?;
        self.expect("=")?;
        Ok(head)
    }

    pub(super) fn declared_type(&mut self) -> Result<TypeHead> {
        // Options, such as `(plugins del: size)`, change nothing that exists here.
        let is_parameter = self.at_ahead(1, "dead") || self.at_ahead(2, ":");
        if self.at("(") && self.ahead(1).kind == Kind::Word && !is_parameter {
            while !self.eat(")") {
                if matches!(self.advance().kind, Kind::End | Kind::Command(_)) {
                    return Err(self.expected("`)` after the options"));
                }
            }
        }
        let parameters = if self.eat("(") {
            self.list_until(")", Self::type_parameter)?
        } else if self.peek().kind == Kind::TypeVariable {
            vec![self.type_parameter()?]
        } else {
            Vec::new()
        };
        let name = self.name("the name of the type")?;
        let mixfix = self.mixfix()?;
        Ok(TypeHead {
            parameters,
            name,
            mixfix,
        })
    }

    pub(super) fn type_synonym(&mut self) -> Result<SyntaxCommand> {
        let (mut head, body) = (self.type_head()?, self.text("a type")?);
        head.mixfix = self.mixfix()?.or(head.mixfix);
        Ok(SyntaxCommand::TypeSynonym { head, body })
    }

    pub(super) fn typedef(&mut self) -> Result<TypeDef> {
        let (head, set) = (self.type_head()?, self.text("a set")?);
        let mut morphisms = None;
        if self.eat("morphisms") {
            morphisms = Some((self.name("a name")?, self.name("a name")?));
        }
        Ok(TypeDef {
            head,
            set,
            morphisms,
            proof: self.proof(),
        })
    }

    pub(super) fn datatype(&mut self) -> Result<Datatype> {
        let mut first = self.one_datatype()?;
        while self.eat("and") {
            first.others.push(self.one_datatype()?);
        }
        Ok(first)
    }

    fn one_datatype(&mut self) -> Result<Datatype> {
        let head = self.type_head()?;
        let constructors = self.separated("|", Self::constructor)?;
        let (mut map, mut rel) = (None, None);
        let mut has_names = self.eat("for");
        while has_names {
            let name = if self.eat("map") {
                &mut map
            } else if self.eat("rel") {
                &mut rel
            } else {
                return Err(self.expected("`map:` or `rel:`"));
            };
            self.expect(":")?;
            *name = Some(self.name("a name")?);
            has_names = self.at_name() && self.at_ahead(1, ":");
        }
        let mut defaults = Vec::new();
        if self.eat("where") {
            defaults = self.separated("|", |parser| parser.text("an equation"))?;
        }
        Ok(Datatype {
            head,
            constructors,
            map,
            rel,
            defaults,
            others: Vec::new(),
        })
    }

    fn constructor(&mut self) -> Result<Constructor> {
        let discriminator = self.binding()?.name;
        let name = self.name("a constructor")?;
        let mut fields = Vec::new();
        loop {
            if self.at_text() {
                fields.push(Field {
                    selector: None,
                    ty: self.take_text(),
                });
            } else if self.at("(") && self.at_ahead(2, ":") {
                self.advance();
                // `value`, `term` and the like are good names for selectors.
                let selector = Some(self.take_ident());
                self.advance();
                fields.push(Field {
                    selector,
                    ty: self.text("a type")?,
                });
                if self.at_text() {
                    return Err(self.expected("`)`; a type of several words needs quotes"));
                }
                self.expect(")")?;
            } else {
                return Ok(Constructor {
                    discriminator,
                    name,
                    fields,
                    mixfix: self.mixfix()?,
                });
            }
        }
    }
}
