//! Class operations inside an instantiation, where they are still being defined.
//!
//! The one that heads the left side of an equation is at the instance's type.

use super::Result;
use super::terms::{Draft, DraftId, Inference};
use crate::logic::{Name, name};

impl Inference<'_> {
    pub(super) fn is_being_defined(&self, constant: Name) -> bool {
        self.scope.operation_for(constant).is_some()
    }

    /// Gives the instance's type to the operation that an equation defines, if it fits.
    pub(super) fn place_defined_operation(&mut self, equation: DraftId) -> Result<()> {
        let Some(head) = self.left_head(equation) else {
            return Ok(());
        };
        self.choose_defined_operation(head)?;
        let found = match self.drafts[head.0] {
            Draft::Constant(index) => {
                let occurrence = &self.uses[index.0];
                occurrence
                    .types
                    .first()
                    .map(|&(_, ty)| (occurrence.name, ty))
            }
            _ => (self
                .numerals
                .iter()
                .find(|numeral| numeral.draft.0 == head.0))
            .map(|numeral| (numeral.constant(), numeral.ty)),
        };
        if let Some((constant, ty)) = found
            && let Some(operation) = self.scope.operation_for(constant)
        {
            let at = self.fixed_type(operation.at);
            // The text may have its own names for the type's arguments.
            self.types.unify(ty, at).ok();
        }
        Ok(())
    }

    /// The `f` of `f x = …`.
    fn left_head(&self, equation: DraftId) -> Option<DraftId> {
        let Draft::App(partial, _) = self.drafts[equation.0] else {
            return None;
        };
        let Draft::App(equals, mut head) = self.drafts[partial.0] else {
            return None;
        };
        while let Draft::App(function, _) = self.drafts[head.0] {
            head = function;
        }
        matches!(self.drafts[equals.0], Draft::Constant(index) if self.uses[index.0].name == name!("="))
            .then_some(head)
    }

    /// Makes each use of an operation at the instance's type mean the function that defines it.
    pub(super) fn resolve_operations(&mut self) -> Result<()> {
        let scope = self.scope;
        for index in (0..self.uses.len()).filter(|_| !scope.operations.is_empty()) {
            let occurrence = &self.uses[index];
            if let Some(operation) = scope.operation_for(occurrence.name)
                && let Some(meaning) = operation.meaning
                && let Some(&(_, ty)) = occurrence.types.first()
                && occurrence.dictionary.is_none()
                && self.types.operator(ty)
                    == self.logic.type_parts(operation.at).map(|parts| parts.0)
            {
                let (own, span) = (occurrence.ty, occurrence.span);
                let at = self.fixed_type(operation.at);
                self.fit(ty, at, span)?;
                if let Some(declared) = self.declared_type(self.logic.hint(meaning)) {
                    self.fit(own, declared, span)?;
                }
                self.uses[index].meaning = Some(meaning);
            }
        }
        Ok(())
    }
}
