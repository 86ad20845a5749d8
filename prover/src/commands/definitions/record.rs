//! Reads `record`. The types of its parent and fields are read before it exists, so it is never recursive.

use super::new_name;
use crate::packages::record::{self, NewField, NewRecord};
use crate::syntax::Error;
use crate::syntax::ast::{Record, RecordField, Text};
use crate::theory::Theory;

pub(crate) fn record(theory: &mut Theory, command: &Record) -> Result<(), Error> {
    let read = |text: &Text| -> Result<_, Error> {
        let (ty, _) = (theory.context.signature).read_type(theory.logic, text)?;
        Ok((ty, text.span))
    };
    let field = |field: &RecordField| {
        let (ty, span) = read(&field.ty)?;
        let name = new_name(&field.name, field.mixfix.as_ref())?;
        Ok(NewField { name, ty, span })
    };
    let source = NewRecord {
        head: &command.head,
        parent: command.parent.as_ref().map(read).transpose()?,
        fields: command
            .fields
            .iter()
            .map(field)
            .collect::<Result<_, Error>>()?,
    };
    record::define(theory, &source)
}
