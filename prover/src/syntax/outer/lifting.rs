//! `quotient_type` and `lift_definition`.

use super::cursor::{Parser, Result};
use crate::syntax::ast::{LiftDefinition, Lifting, TypeDef};

impl Parser<'_> {
    pub(super) fn quotient_type(&mut self) -> Result<Lifting> {
        let head = self.declared_type()?;
        self.expect("=")?;
        let representation = self.text("a type")?;
        self.expect("/")?;
        if self.at("partial") && self.at_ahead(1, ":") {
            return Err(self.unsupported("a quotient by a partial equivalence is"));
        }
        let (set, mut morphisms) = (self.text("a relation")?, None);
        if self.eat("morphisms") {
            morphisms = Some((self.name("a name")?, self.name("a name")?));
        }
        self.skip_parametricity();
        let definition = TypeDef {
            head,
            set,
            morphisms,
            proof: self.proof(),
        };
        Ok(Lifting::Quotient {
            representation,
            definition,
        })
    }

    pub(super) fn lift_definition(&mut self) -> Result<Lifting> {
        self.options()?;
        let constant = self.declaration()?;
        if constant.ty.is_none() {
            return Err(self.expected("`::` and the constant's type"));
        }
        self.expect("is")?;
        let value = self.text("a term")?;
        self.skip_parametricity();
        Ok(Lifting::Definition(LiftDefinition {
            constant,
            value,
            proof: self.proof(),
        }))
    }

    /// `transfer` rewrites with equations here, so it has no use for these theorems.
    fn skip_parametricity(&mut self) {
        if self.eat("parametric") {
            while !self.at_proof() && !self.at_command_end() {
                self.advance();
            }
        }
    }
}
