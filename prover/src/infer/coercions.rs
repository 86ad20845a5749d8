//! Inserts the functions of `declare [[coercion f]]` where a text is ill typed without them.
//!
//! As in Isabelle, an open type takes the least type that its operands can be coerced to, so a
//! coercion stands as far out as it can: `i < m + n` is `i < int (m + n)`.

use super::Result;
use super::terms::{Draft, DraftId, Inference};
use super::unify::Ty;
use crate::logic::{Name, Term};
use crate::syntax::Span;
use crate::syntax::inner::NodeId;

/// An argument that may have to be coerced.
#[derive(Clone, Copy)]
pub(super) struct Coercible {
    /// Stands for the argument with its coercion.
    place: DraftId,
    argument: DraftId,
    found: Ty,
    expected: Ty,
    span: Span,
}

impl Inference<'_> {
    /// The operators of the types that a coercion leads from and to.
    fn ends(&self, coercion: Term) -> Option<(Name, Name)> {
        let (from, to) = self.logic.as_fun(self.logic.type_of(coercion))?;
        Some((
            self.logic.type_operator(from)?,
            self.logic.type_operator(to)?,
        ))
    }

    fn coercion(&self, from: Ty, to: Ty) -> Option<Term> {
        let wanted = (self.types.operator(from)?, self.types.operator(to)?);
        let mut all = self.coercions.iter().copied();
        all.rfind(|&coercion| self.ends(coercion) == Some(wanted))
    }

    /// Whether the type is, or may become, an end of a coercion.
    fn may_be_coerced(&self, ty: Ty) -> bool {
        let mut ends = self.coercions.iter().filter_map(|&each| self.ends(each));
        let operator = self.types.operator(ty);
        self.types.is_unknown(ty) || ends.any(|(a, b)| operator == Some(a) || operator == Some(b))
    }

    pub(super) fn argument(&mut self, node: NodeId, expected: Ty) -> Result<DraftId> {
        if self.coercions.is_empty() || !self.may_be_coerced(expected) {
            return self.check(node, expected);
        }
        let (span, (argument, found)) = (self.tree.span(node), self.infer(node)?);
        if !self.may_be_coerced(found) {
            return self.fit(found, expected, span).map(|()| argument);
        }
        let place = self.draft(Draft::Undecided);
        self.coercible.push(Coercible {
            place,
            argument,
            found,
            expected,
            span,
        });
        Ok(place)
    }

    /// Decides the types of all coercible arguments, inner ones first.
    pub(super) fn solve_coercions(&mut self) -> Result<()> {
        let all = self.coercible.clone();
        while self.propagate(&all)? || self.take_bound(&all, true) || self.take_bound(&all, false) {
        }
        for each in &all {
            if self.coercion(each.found, each.expected).is_none() {
                self.fit(each.found, each.expected, each.span)?;
            }
        }
        Ok(())
    }

    /// Unifies where one side has turned out to be a type that no coercion is about.
    fn propagate(&mut self, all: &[Coercible]) -> Result<bool> {
        let before = self.types.mark();
        for each in all {
            if !(self.may_be_coerced(each.found) && self.may_be_coerced(each.expected)) {
                self.fit(each.found, each.expected, each.span)?;
            }
        }
        Ok(self.types.mark() > before)
    }

    /// Gives an open type the greatest of its known lower bounds, or the least of its upper ones.
    fn take_bound(&mut self, all: &[Coercible], is_lower: bool) -> bool {
        let sides = |each: &Coercible| match is_lower {
            true => (each.expected, each.found),
            false => (each.found, each.expected),
        };
        let bounded: Vec<(Ty, Ty)> = (all.iter().map(sides))
            .filter(|&(open, bound)| self.types.is_unknown(open) && !self.types.is_unknown(bound))
            .collect();
        let Some(&(open, mut best)) = bounded.first() else {
            return false;
        };
        for &(other, bound) in &bounded {
            let (from, to) = if is_lower {
                (best, bound)
            } else {
                (bound, best)
            };
            if self.types.root(other) == self.types.root(open) && self.coercion(from, to).is_some()
            {
                best = bound;
            }
        }
        self.types.unify(open, best).is_ok()
    }

    /// Fills the places, once the drafts of the arguments are final.
    pub(super) fn insert_coercions(&mut self) {
        for each in std::mem::take(&mut self.coercible) {
            self.drafts[each.place.0] = match self.coercion(each.found, each.expected) {
                Some(coercion) => Draft::App(self.draft(Draft::Finished(coercion)), each.argument),
                None => self.drafts[each.argument.0],
            };
        }
    }
}
