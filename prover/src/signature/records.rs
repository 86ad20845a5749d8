//! The types of records. `r` and `r_scheme` are synonyms for a nest of extension types, one for each
//! record of the lineage, and such a nest is printed by those names.

use std::sync::Arc;

use super::{NotationChange, Result, Signature};
use crate::logic::{Logic, Name, Subst, Type, TypeName};
use crate::syntax::ast::TypeHead;
use crate::syntax::inner::RecordNames;

/// One extension type in a nest.
pub(crate) struct Extension<'a> {
    pub(crate) record: &'a RecordNames,
    pub(crate) ty: Type,
    /// Its last argument.
    pub(crate) more: Type,
}

impl Signature {
    /// Enables literals and updates for a record whose constants have been declared.
    pub(crate) fn declare_record(&mut self, record: RecordNames) {
        self.notations
            .change(NotationChange::Record(Arc::new(record)));
    }

    /// Declares `r` or `r_scheme`.
    pub(crate) fn declare_record_synonym(
        &mut self,
        logic: &Logic,
        head: &TypeHead,
        ty: Type,
    ) -> Result<()> {
        self.add_type(logic, head, Some(ty)).map(drop)
    }

    /// The extension types at the top of `ty`, outermost first, as far as they form a lineage.
    pub(crate) fn extensions(&self, logic: &Logic, mut ty: Type) -> Vec<Extension<'_>> {
        let mut nest: Vec<Extension> = Vec::new();
        while let Some((operator, arguments)) = logic.type_parts(ty)
            && let Some(record) = self.grammar().records().with_extension(operator)
            && record.parent == nest.last().map(|outer| outer.record.name)
            && let Some(&more) = arguments.last()
        {
            nest.push(Extension { record, ty, more });
            ty = more;
        }
        nest
    }

    /// The synonym `r` or `r_scheme` that covers most of a type, with its arguments.
    pub(super) fn as_record_type(&self, logic: &Logic, ty: Type) -> Option<(Name, Vec<Type>)> {
        self.extensions(logic, ty).iter().rev().find_map(|last| {
            let synonym = match logic.type_operator(last.more) == Some(TypeName::Unit.name()) {
                true => last.record.name,
                false => Name::new(&format!("{}_scheme", last.record.name)),
            };
            let (info, mut subst) = (self.types.latest(logic, synonym)?, Subst::default());
            logic
                .match_type(info.expansion?, ty, &mut subst)
                .then_some(())?;
            let argument = |&parameter: &Type| logic.instantiate_type(parameter, &subst.types);
            Some((synonym, info.parameters.iter().map(argument).collect()))
        })
    }
}
