//! Where the fields of a record are, and the terms that build a record and take it apart.
//!
//! A list of *parts* has an item for each field, the inherited ones first, and then one for `more`.

use std::ops::Range;

use crate::context::{Datatypes, Variants};
use crate::logic::{Logic, Name, Result, Term, Thm, Type};
use crate::signature::Extension;

/// What one record of a lineage adds.
#[derive(Clone)]
pub(super) struct Level {
    pub(super) record: Name,
    /// The type operator `r_ext`.
    pub(super) operator: Name,
    /// Its arguments, but for the type of `more`.
    pub(super) arguments: Vec<Type>,
    pub(super) constructor: Name,
    pub(super) fields: Vec<Type>,
    /// One for each field, and then that of `more`.
    pub(super) selectors: Vec<Name>,
}

impl Level {
    pub(super) fn ty(&self, l: &Logic, more: Type) -> Type {
        l.type_app(self.operator, &[&self.arguments[..], &[more]].concat())
    }

    pub(super) fn constructor_at(&self, l: &Logic, more: Type) -> Term {
        let ty = l.funs(&self.fields, l.fun(more, self.ty(l, more)));
        l.constant(self.constructor, ty)
    }
}

/// The levels of a record, outermost first. The parent of a record that extends none has no level.
#[derive(Clone, Default)]
pub(super) struct Layout(Vec<Level>);

impl Layout {
    pub(super) fn of(l: &Logic, datatypes: &Datatypes, nest: &[Extension]) -> Result<Self> {
        let level = |&Extension { record, ty, .. }: &Extension| {
            let (operator, mut arguments) = l.type_parts(ty)?;
            let mut fields = Variants::of(l, datatypes, ty)?.field_types(l, 0);
            arguments.pop();
            fields.pop();
            let parts = record.fields.iter().chain([&record.more]);
            Some(Level {
                record: record.name,
                operator,
                arguments,
                constructor: record.constructor,
                fields,
                selectors: parts.map(|part| part.selector).collect(),
            })
        };
        let levels: Option<_> = nest.iter().map(level).collect();
        levels.map(Self).ok_or_else(|| l.mismatch("a record", &[]))
    }

    pub(super) fn extended(&self, level: Level) -> Self {
        Self(self.0.iter().cloned().chain([level]).collect())
    }

    pub(super) fn levels(&self) -> &[Level] {
        &self.0
    }

    pub(super) fn last(&self) -> &Level {
        self.0.last().expect("only a missing parent has no level")
    }

    /// The selector and the type of each field.
    pub(super) fn fields(&self) -> impl Iterator<Item = (Name, Type)> {
        self.0.iter().flat_map(|level| {
            std::iter::zip(
                level.selectors.iter().copied(),
                level.fields.iter().copied(),
            )
        })
    }

    /// The type of the record whose `more` has this type.
    pub(super) fn ty(&self, l: &Logic, more: Type) -> Type {
        self.0.iter().rfold(more, |inner, level| level.ty(l, inner))
    }

    /// The selector of each field, applied to a record.
    pub(super) fn select_fields(&self, l: &Logic, record: Term) -> Vec<Term> {
        self.fields()
            .map(|(selector, ty)| select(l, selector, ty, record))
            .collect()
    }

    /// The parts of a record whose `more` has this type, by their selectors.
    pub(super) fn select_parts(&self, l: &Logic, record: Term, more: Type) -> Vec<Term> {
        let mut parts = self.select_fields(l, record);
        parts.push(self.select_more(l, record, more));
        parts
    }

    /// `more record`. With no level, that is the record itself.
    pub(super) fn select_more(&self, l: &Logic, record: Term, more: Type) -> Term {
        let selector = self.0.last().and_then(|level| level.selectors.last());
        selector.map_or(record, |&selector| select(l, selector, more, record))
    }

    /// The constructors, innermost first, each with the places of its fields among the parts.
    fn constructors(&self, l: &Logic, mut more: Type) -> Vec<(Term, Range<usize>)> {
        let (mut end, mut constructors) = (self.fields().count(), Vec::new());
        for level in self.0.iter().rev() {
            let start = end - level.fields.len();
            constructors.push((level.constructor_at(l, more), start..end));
            (end, more) = (start, level.ty(l, more));
        }
        constructors
    }

    /// The record with these parts.
    pub(super) fn literal(&self, l: &Logic, parts: &[Term]) -> Term {
        let more = parts[parts.len() - 1];
        let wrap = |inner, (constructor, fields): (Term, Range<usize>)| {
            l.app(l.apps(constructor, &parts[fields]), inner)
        };
        self.constructors(l, l.type_of(more))
            .into_iter()
            .fold(more, wrap)
    }

    /// From an equation for each part, derives the equation between the two literals.
    pub(super) fn congruence(&self, l: &Logic, parts: &[Thm]) -> Result<Thm> {
        let more = parts[parts.len() - 1];
        let wrap = |inner, (constructor, fields): (Term, Range<usize>)| {
            l.cong(l.cong_args(constructor, &parts[fields])?, inner)
        };
        let constructors = self.constructors(l, l.type_of(l.sides(more)?.0));
        constructors.into_iter().try_fold(more, wrap)
    }
}

pub(super) fn select(l: &Logic, selector: Name, result: Type, record: Term) -> Term {
    l.app(
        l.constant(selector, l.fun(l.type_of(record), result)),
        record,
    )
}
