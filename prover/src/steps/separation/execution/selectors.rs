//! Takes the fields out of the records that a program has read: `next (Node x q)` becomes `q`.
//!
//! The search would find these equations too, but each would cost a wait, and the terms would pile up.

use crate::logic::{Result, Term, Thm};
use crate::steps::separation::matching::view::View;
use crate::steps::separation::rules::registry::SELECTORS;

impl View<'_> {
    /// `⊢ term = t`, where `t` has no selector on a constructor outside its binders.
    pub(crate) fn select_fields(&self, term: Term) -> Result<Thm> {
        let logic = self.logic;
        let Some((function, argument)) = logic.as_app(term) else {
            return Ok(logic.refl(term));
        };
        if let Some(&known) = self.caches.selected.borrow().get(&term) {
            return Ok(known);
        }
        let mut equation =
            logic.cong(self.select_fields(function)?, self.select_fields(argument)?)?;
        let (_, inner) = logic.sides(equation)?;
        let selector = logic
            .head_constant(function)
            .filter(|_| logic.as_app(function).is_none());
        for selection in selector.map_or(&[][..], |name| self.search.filed(*SELECTORS, name)) {
            if let Some(step) = logic.rewrite_conv(selection.cite(logic)?, inner)? {
                equation = logic.trans(equation, step)?;
                break;
            }
        }
        let (_, result) = logic.sides(equation)?;
        // A field may be a function.
        equation = logic.trans(equation, logic.normalize_conv(result)?)?;
        self.caches.selected.borrow_mut().insert(term, equation);
        Ok(equation)
    }
}
