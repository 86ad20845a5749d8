//! The command `record`. A field is known by the `::` after its name, so that a keyword such as
//! `value` can be one.

use super::cursor::{Parser, Result};
use crate::syntax::ast::{Record, RecordField};

impl Parser<'_> {
    pub(super) fn record(&mut self) -> Result<Record> {
        let head = self.declared_type()?;
        self.expect("=")?;
        let mut parent = None;
        if self.at_ahead(1, "+") {
            parent = Some(self.text("the parent record")?);
            self.advance();
        }
        let mut fields = Vec::new();
        while self.at_ahead(1, "::") {
            fields.push(self.record_field()?);
        }
        if fields.is_empty() || self.at_text() {
            return Err(
                self.expected("a field `name :: type`, with a type of several words in quotes")
            );
        }
        Ok(Record {
            head,
            parent,
            fields,
        })
    }

    fn record_field(&mut self) -> Result<RecordField> {
        let name = self.take_ident();
        self.expect("::")?;
        Ok(RecordField {
            name,
            ty: self.text("a type")?,
            mixfix: self.mixfix()?,
        })
    }
}
