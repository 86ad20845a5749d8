//! Warnings on patterns that do not say what they seem to: a clause that can never apply, and a
//! variable with the name of a constructor, or nearly.
//!
//! They are worded when types are final, and given only for the reading that is taken.

use super::terms::{BinderId, Inference};
use crate::syntax::Span;
use crate::syntax::warning::warn;

/// A clause of a `case`.
pub(super) struct Clause {
    /// The place of its pattern.
    pub(super) span: Span,
    pub(super) variables: Vec<BinderId>,
    pub(super) is_reachable: bool,
}

impl Inference<'_> {
    pub(super) fn warn_of_patterns(&mut self) {
        for clauses in std::mem::take(&mut self.cases) {
            self.warn_of_clauses(&clauses);
        }
        for (binder, span) in std::mem::take(&mut self.named_as_constructors) {
            let (name, ty) = self.binders[binder.0];
            let constructor = self.signature.constant_spelt(name);
            let owner = constructor.and_then(|full| self.signature.constructor(full));
            if owner.map(|(datatype, _)| datatype.name) == self.types.operator(ty) {
                let message = format!(
                    "`{name}` is a new variable here, which matches anything; \
                     only `case` can test for the constructor"
                );
                warn(span, message);
            }
        }
    }

    fn warn_of_clauses(&mut self, clauses: &[Clause]) {
        let is_any_dead = clauses.iter().any(|clause| !clause.is_reachable);
        let mut slip = None;
        for clause in clauses {
            if !clause.is_reachable {
                let reason = slip.as_deref().unwrap_or("earlier clauses cover it");
                warn(
                    clause.span,
                    format!("this clause can never apply: {reason}"),
                );
            } else if is_any_dead {
                let mut variables = clause.variables.iter();
                slip = variables.find_map(|&binder| self.slip(binder)).or(slip);
            } else {
                // With nothing cut off, only a capital shows that a constructor was meant.
                for &binder in &clause.variables {
                    let name = self.binders[binder.0].0.as_str();
                    let is_like_constructor =
                        name.len() > 2 && name.starts_with(char::is_uppercase);
                    if is_like_constructor && let Some(slip) = self.slip(binder) {
                        warn(clause.span, slip);
                    }
                }
            }
        }
    }

    /// A remark on a pattern variable that resembles a constructor of its type.
    fn slip(&mut self, binder: BinderId) -> Option<String> {
        let (name, ty) = self.binders[binder.0];
        let ty = self.types.settle(ty);
        let suggestion = (self.signature).suggest_constructor(self.logic, ty, name.as_str());
        (!suggestion.is_empty())
            .then(|| format!("`{name}` is a variable, which matches anything{suggestion}"))
    }
}
