//! Constants that stand in for a generic one at some type, as `Arith.plus` does for `+` on `nat`.
//!
//! Text always elaborates to the type's own constant. A lemma says that the two are equal.

use serde::{Deserialize, Serialize};

use crate::logic::{Lemma, Logic, Name, Subst, Term};
use crate::signature::Signature;
use crate::signature::notations::NotationChange;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Specialisation {
    /// The generic constant, applied to its dictionaries at the type.
    pub(crate) generic: Term,
    pub(crate) own: Term,
    /// The equation between them, applied to variables.
    pub(crate) lemma: Lemma,
}

impl Signature {
    pub(crate) fn specialise(&mut self, logic: &Logic, constant: Name, entry: Specialisation) {
        if let Some(own) = logic.head_constant(entry.own) {
            // A name or a notation that the two share now means the generic one.
            self.notations.change(NotationChange::Yield {
                own,
                generic: constant,
            });
            if own.base() == constant.base() {
                self.unhide_constant(constant);
            }
        }
        self.classes.specialisations.change(constant, entry);
    }

    pub(crate) fn specialisations<'a>(
        &'a self,
        logic: &'a Logic,
        constant: Name,
    ) -> &'a [Specialisation] {
        self.classes.specialisations.all(logic, constant)
    }

    /// What stands in for `generic`, which is `constant` applied to its dictionaries.
    pub(crate) fn specialised(&self, logic: &Logic, constant: Name, generic: Term) -> Option<Term> {
        self.specialisations(logic, constant)
            .iter()
            .find_map(|entry| {
                let mut subst = Subst::default();
                (logic.match_term(entry.generic, generic, &mut subst))
                    .then(|| logic.instantiate(entry.own, &subst))
            })
    }

    /// The term, with each generic constant replaced by what stands in for it.
    pub(crate) fn with_own_constants(&self, logic: &Logic, mut term: Term) -> Term {
        logic.visit(term, |part| {
            let is_at_dictionary = logic
                .as_app(part)
                .is_some_and(|(_, last)| logic.is_dictionary(last));
            let constant = logic.head_constant(part).filter(|_| is_at_dictionary);
            if let Some(own) = constant.and_then(|constant| self.specialised(logic, constant, part))
            {
                term = logic.replace(term, part, own);
            }
            true
        });
        term
    }

    /// Whether the constant is one of arithmetic: `nat` has its own form of it, or of a constant
    /// that it abbreviates.
    pub(crate) fn is_arithmetic(&self, logic: &Logic, constant: Name) -> bool {
        if let Some(expansion) = self
            .constant(logic, constant)
            .and_then(|found| found.expansion)
        {
            let mut is_arithmetic = false;
            logic.visit(expansion, |part| {
                is_arithmetic |= logic
                    .head_constant(part)
                    .is_some_and(|c| self.is_arithmetic(logic, c));
                !is_arithmetic
            });
            return is_arithmetic;
        }
        self.specialisations(logic, constant).iter().any(|entry| {
            let dictionary = logic
                .as_app(entry.generic)
                .map(|(_, last)| logic.type_of(last));
            let parts = dictionary.and_then(|ty| logic.type_parts(ty));
            parts.is_some_and(|(_, carrier)| carrier == [logic.nat()])
        })
    }
}
