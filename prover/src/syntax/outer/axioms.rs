//! `consts` and `axiomatization`.

use super::cursor::{Parser, Result};
use crate::syntax::ast::Axiomatization;

impl Parser<'_> {
    pub(super) fn consts(&mut self) -> Result<Axiomatization> {
        let mut constants = Vec::new();
        while constants.is_empty() || self.at_name() {
            if self.at_name() && !self.at_ahead(1, "::") {
                self.advance();
                return Err(self.expected("`::` and the constant's type"));
            }
            constants.push(self.declaration()?);
        }
        Ok(Axiomatization {
            constants,
            axioms: Vec::new(),
        })
    }

    pub(super) fn axiomatization(&mut self) -> Result<Axiomatization> {
        let constants = match self.at("where") {
            true => Vec::new(),
            false => self.variables()?,
        };
        let axioms = match self.eat("where") {
            true => self.separated("and", Self::statements)?,
            false => Vec::new(),
        };
        Ok(Axiomatization { constants, axioms })
    }
}
