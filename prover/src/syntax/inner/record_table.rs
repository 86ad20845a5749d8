//! The records that the grammar knows, and which of them a list of field names stands for.
//!
//! A record comes after its parent. Where names fit several records, the newest is taken.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::Candidates;
use crate::logic::Name;
use crate::syntax::{Error, Span, did_you_mean};

/// What one `record` command adds to its parent.
#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct RecordNames {
    /// The full name of the type synonym `r`.
    pub(crate) name: Name,
    pub(crate) parent: Option<Name>,
    /// The type operator `r_ext`, whose last argument is the type of `more`.
    pub(crate) extension: Name,
    /// Takes the fields, and then `more`.
    pub(crate) constructor: Name,
    pub(crate) fields: Vec<FieldNames>,
    pub(crate) more: FieldNames,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(crate) struct FieldNames {
    pub(crate) selector: Name,
    pub(crate) update: Name,
}

/// The name of a field in a term, possibly qualified.
#[derive(Clone, Copy)]
pub(super) struct Label<'a> {
    pub(super) text: &'a str,
    pub(super) span: Span,
}

/// A field, with the record that declares it.
#[derive(Clone, Copy)]
pub(crate) struct Field<'a> {
    record: &'a RecordNames,
    names: FieldNames,
}

impl Field<'_> {
    fn name(self) -> &'static str {
        self.names.selector.base()
    }

    /// `f`, `r.f` and `Theory.r.f` all spell it.
    fn is_spelt(self, text: &str) -> bool {
        let Some((qualifier, name)) = text.rsplit_once('.') else {
            return text == self.name();
        };
        let rest = self.record.name.as_str().strip_suffix(qualifier);
        name == self.name() && rest.is_some_and(|rest| rest.is_empty() || rest.ends_with('.'))
    }
}

impl RecordNames {
    pub(crate) fn own_fields(&self) -> impl DoubleEndedIterator<Item = Field<'_>> {
        let field = |&names| Field {
            record: self,
            names,
        };
        self.fields.iter().map(field)
    }

    fn fields_and_more(&self) -> impl DoubleEndedIterator<Item = Field<'_>> {
        let more = Field {
            record: self,
            names: self.more,
        };
        self.own_fields().chain([more])
    }
}

/// Oldest first.
#[derive(Clone, Debug, Default)]
pub(crate) struct Records(Vec<Arc<RecordNames>>);

impl Records {
    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(super) fn add(&mut self, record: Arc<RecordNames>) {
        self.0.push(record);
    }

    fn iter(&self) -> impl DoubleEndedIterator<Item = &RecordNames> {
        self.0.iter().map(Arc::as_ref)
    }

    fn fields(&self) -> impl DoubleEndedIterator<Item = Field<'_>> {
        self.iter().flat_map(RecordNames::fields_and_more)
    }

    pub(crate) fn with_extension(&self, operator: Name) -> Option<&RecordNames> {
        self.iter().find(|record| record.extension == operator)
    }

    pub(crate) fn with_constructor(&self, constant: Name) -> Option<&RecordNames> {
        self.iter().find(|record| record.constructor == constant)
    }

    pub(crate) fn updated_by(&self, constant: Name) -> Option<Field<'_>> {
        self.fields().find(|field| field.names.update == constant)
    }

    pub(crate) fn has_field(&self, name: &str) -> bool {
        self.fields().any(|field| field.is_spelt(name))
    }

    /// The plain name of a field, or the qualified one if a newer field has taken that.
    pub(crate) fn spelling(&self, field: Field) -> String {
        let newest = self.fields().rfind(|other| other.name() == field.name());
        match newest.is_some_and(|newest| newest.record.name == field.record.name) {
            true => field.name().to_owned(),
            false => format!("{}.{}", field.record.name.base(), field.name()),
        }
    }

    /// The ancestors of a record, oldest first, and then the record.
    fn lineage<'a>(&'a self, record: &'a RecordNames) -> Vec<&'a RecordNames> {
        let parent = |child: &&RecordNames| self.iter().find(|r| Some(r.name) == child.parent);
        let mut lineage: Vec<_> = std::iter::successors(Some(record), parent).collect();
        lineage.reverse();
        lineage
    }

    /// The update functions of the fields with this name.
    pub(super) fn updates(&self, label: Label) -> Result<Candidates, Error> {
        let fields = self.fields().filter(|field| field.is_spelt(label.text));
        let updates: Candidates = fields.map(|field| field.names.update).collect();
        match updates.is_empty() {
            true => Err(self.unknown(label)),
            false => Ok(updates),
        }
    }

    /// The records whose fields, in order, are the labels of the literal at `span`. They are a
    /// lineage, or else the end of one, which is a value for the `more` of a parent.
    pub(super) fn of_literal(
        &self,
        labels: &[Label],
        span: Span,
    ) -> Result<Vec<&RecordNames>, Error> {
        let lineages: Vec<_> = self.iter().rev().map(|r| self.lineage(r)).collect();
        let fits = |part: &&[&RecordNames]| {
            let fields = fields_of(part);
            let mut pairs = std::iter::zip(&fields, labels);
            fields.len() == labels.len() && pairs.all(|(field, label)| field.is_spelt(label.text))
        };
        let wholes = lineages.iter().map(|lineage| &lineage[..]);
        let ends = (lineages.iter()).flat_map(|all| (1..all.len()).map(move |start| &all[start..]));
        match wholes.chain(ends).find(fits) {
            Some(part) => Ok(part.to_vec()),
            None => Err(self.misfit(&lineages, labels, span)),
        }
    }

    fn unknown(&self, label: Label) -> Error {
        let hint = did_you_mean(label.text, self.fields().map(Field::name));
        let message = format!("`{}` is not a field of any record{hint}", label.text);
        Error::new(label.span, message)
    }

    /// Why the labels are not the fields of the record that they come nearest to.
    fn misfit(&self, lineages: &[Vec<&RecordNames>], labels: &[Label], span: Span) -> Error {
        if let Some(&label) = labels.iter().find(|label| !self.has_field(label.text)) {
            return self.unknown(label);
        }
        let is_given = |field: &Field| labels.iter().any(|label| field.is_spelt(label.text));
        let distance = |lineage: &&Vec<&RecordNames>| {
            let fields = fields_of(lineage);
            let given = fields.iter().filter(|field| is_given(field)).count();
            (std::cmp::Reverse(given), fields.len())
        };
        let nearest = lineages
            .iter()
            .min_by_key(distance)
            .map_or(&[][..], Vec::as_slice);
        let record = nearest.last().map_or("", |record| record.name.base());
        let fields = fields_of(nearest);
        let names: Vec<&str> = fields.iter().map(|field| field.name()).collect();
        let fault = |span, what: String| {
            Error::new(
                span,
                format!("{what}; `{record}` has, in order: {}", names.join(", ")),
            )
        };
        for (index, &Label { text, span }) in labels.iter().enumerate() {
            let allowed = fields.iter().filter(|field| field.is_spelt(text)).count();
            let earlier = labels[..index].iter().filter(|l| l.text == text).count();
            if allowed == 0 && text == "more" {
                return Error::new(span, "the field `more` is written `…` here");
            } else if allowed == 0 {
                return fault(span, format!("`{text}` is a field of another record"));
            } else if earlier == allowed {
                return Error::new(span, format!("the field `{text}` is given twice"));
            }
        }
        if let Some(missing) = fields.iter().find(|field| !is_given(field)) {
            return fault(span, format!("the field `{}` is missing", missing.name()));
        }
        match std::iter::zip(&fields, labels).find(|(field, label)| !field.is_spelt(label.text)) {
            Some((field, label)) => fault(
                label.span,
                format!(
                    "the field `{}` must come before `{}`",
                    field.name(),
                    label.text
                ),
            ),
            None => fault(span, "the number of fields is wrong".to_owned()),
        }
    }
}

fn fields_of<'a>(lineage: &[&'a RecordNames]) -> Vec<Field<'a>> {
    lineage
        .iter()
        .flat_map(|record| record.own_fields())
        .collect()
}
