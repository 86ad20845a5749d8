//! The record package. A record adds a datatype `r_ext` with one constructor, which holds the new
//! fields and then `more`, of any type. An extension of the record is stored in its `more`.
//!
//! So the selectors, updates and theorems of a record apply to all its extensions as they stand.

mod extension;
mod facts;
mod layout;
mod operations;

use self::extension::Types;
use self::layout::Layout;
use super::NewName;
use crate::logic::{Lemma, Name, Type, TypeName};
use crate::syntax::ast::TypeHead;
use crate::syntax::inner::{FieldNames, RecordNames};
use crate::syntax::warning::warn;
use crate::syntax::{Error, Span};
use crate::theory::Theory;

/// The field that holds the extension.
const MORE: &str = "more";

pub(crate) struct NewRecord<'a> {
    pub(crate) head: &'a TypeHead,
    pub(crate) parent: Option<(Type, Span)>,
    pub(crate) fields: Vec<NewField>,
}

pub(crate) struct NewField {
    pub(crate) name: NewName,
    pub(crate) ty: Type,
    /// The place of the type.
    pub(crate) span: Span,
}

pub(crate) fn define(theory: &mut Theory, source: &NewRecord) -> Result<(), Error> {
    let parent = match source.parent {
        Some((ty, span)) => parent_layout(theory, ty, span)?,
        None => Layout::default(),
    };
    check_names(source, &parent)?;
    let types = Types::declare(theory, source, &parent)?;
    let record = extension::define(theory, source, &parent, &types)?;
    let selections = operations::define_selectors(theory, source, &record)?;
    let updates = operations::define_updates(theory, &record, &selections)?;
    operations::define_conversions(theory, source, &record);
    facts::state(theory, &record, &selections, &updates)?;

    let level = record.layout.last();
    let field = |(&selector, &update)| FieldNames { selector, update };
    let mut fields: Vec<FieldNames> = level
        .selectors
        .iter()
        .zip(&updates.constants)
        .map(field)
        .collect();
    let more = fields.remove(source.fields.len());
    theory.context.signature.declare_record(RecordNames {
        name: level.record,
        parent: parent.levels().last().map(|level| level.record),
        extension: level.operator,
        constructor: level.constructor,
        fields,
        more,
    });
    Ok(())
}

fn parent_layout(theory: &Theory, ty: Type, span: Span) -> Result<Layout, Error> {
    let (logic, signature) = (theory.logic, &theory.context.signature);
    let nest = signature.extensions(logic, ty);
    let more = nest.last().and_then(|last| logic.type_operator(last.more));
    if more != Some(TypeName::Unit.name()) {
        let ty = signature.print_type(logic, ty);
        let message = format!("`{ty}` is not a record, so it cannot be extended");
        return Err(Error::new(span, message));
    }
    Ok(Layout::of(logic, &theory.context.datatypes, &nest)?)
}

fn check_names(source: &NewRecord, parent: &Layout) -> Result<(), Error> {
    let names: Vec<&str> = source
        .fields
        .iter()
        .map(|f| f.name.local.as_str())
        .collect();
    for (index, (&name, field)) in names.iter().zip(&source.fields).enumerate() {
        let fault = |what: &str| {
            Err(Error::new(
                field.name.span,
                format!("the field `{name}` {what}"),
            ))
        };
        if names[..index].contains(&name) {
            return fault("is declared twice");
        }
        if name == MORE {
            return fault("is in every record already, and holds its extension");
        }
        if let Some(other) = name.strip_suffix("_update")
            && (other == MORE || names.contains(&other))
        {
            return fault(&format!(
                "has the name of the function that updates `{other}`"
            ));
        }
        if parent.fields().any(|(selector, _)| selector.base() == name) {
            let message = format!("the parent has a field `{name}` too, which this one hides");
            warn(field.name.span, message);
        }
    }
    Ok(())
}

/// The lemmas `owner.name`, which the definition of a record or a datatype has stated.
fn fact(theory: &Theory, owner: Name, name: &str) -> Result<Vec<Lemma>, Error> {
    let name = format!("{owner}.{name}");
    match theory.context.facts.get(theory.logic, &name) {
        Some(lemmas) if !lemmas.is_empty() => Ok(lemmas.to_vec()),
        _ => Err(Error::new(
            theory.span,
            format!("this record needs the fact `{name}`"),
        )),
    }
}
