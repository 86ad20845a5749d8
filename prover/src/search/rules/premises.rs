//! Sorts the premises of a rule into those that are matched, those that are looked up as side
//! conditions, and those that come out with the conclusion.

use super::compile::{Compiler, Role};
use super::compiled::Signed;
use super::{RuleError, RuleKind};
use crate::logic::{Formula, Subst, Term};

impl Compiler<'_> {
    pub(super) fn premise_roles(
        &self,
        kind: RuleKind,
        premises: &[Term],
        conclusion: Term,
    ) -> Result<Vec<(Signed, Role)>, RuleError> {
        let l = self.logic;
        let wellformed =
            self.wellformedness_conditions(premises.iter().copied().chain([conclusion]));
        let is_class = |premise| {
            l.head_constant(premise)
                .is_some_and(|head| self.theory.traits(head).class)
        };
        let is_property = |premise| {
            self.subject(premise)
                .is_some_and(|subject| l.is_var(subject))
        };
        let mut side: Vec<bool> = premises
            .iter()
            .map(|&p| is_class(p) || is_property(p) || wellformed.contains(&p))
            .collect();
        let needed = match kind {
            RuleKind::Backward1 | RuleKind::Backward2 => 2,
            RuleKind::Backward => 1,
            _ => 0,
        };
        // A direction that needs premises takes side conditions when there is nothing else.
        for (index, &premise) in premises.iter().enumerate().rev() {
            if side.iter().filter(|&&side| !side).count() < needed && !is_class(premise) {
                side[index] = false;
            }
        }
        if needed == 2 && side.iter().filter(|&&side| !side).count() < needed {
            return Err(RuleError::TooFewPremises(needed));
        }
        let (mut literals, mut place) = (Vec::new(), 0);
        for (&premise, side) in premises.iter().zip(side) {
            let role = match (kind, place) {
                _ if side => Role::Side,
                (RuleKind::Forward, 0 | 1)
                | (RuleKind::Backward1, 1)
                | (RuleKind::Backward2, 0)
                | (RuleKind::Resolve, _) => Role::Expected,
                _ => Role::Result,
            };
            place += usize::from(!side);
            literals.extend(
                l.conjuncts(premise)
                    .into_iter()
                    .map(|part| (Signed::new(l, part, false), role)),
            );
        }
        Ok(literals)
    }

    /// The argument of a one-argument predicate, not counting class dictionaries.
    pub(super) fn subject(&self, formula: Term) -> Option<Term> {
        let l = self.logic;
        let (predicate, subject) = l.as_app(formula)?;
        let plain = l.formula(formula) == Formula::Atom && l.head_constant(predicate).is_some();
        (plain
            && l.strip_app(predicate)
                .1
                .iter()
                .all(|&argument| l.is_dictionary(argument)))
        .then_some(subject)
    }

    fn wellformedness_conditions(&self, formulas: impl Iterator<Item = Term>) -> Vec<Term> {
        let (l, mut found) = (self.logic, Vec::new());
        let formulas: Vec<Term> = formulas.collect();
        for &formula in formulas.iter().filter(|_| formulas.len() > 1) {
            l.visit(formula, |term| {
                let entry = l
                    .head_constant(term)
                    .and_then(|head| self.theory.entry(l, head));
                for (pattern, conditions) in entry.iter().flat_map(|entry| &entry.wellformed) {
                    let mut subst = Subst::default();
                    if l.is_closed(term) && l.match_term(*pattern, term, &mut subst) {
                        found.extend(
                            conditions
                                .iter()
                                .map(|&condition| l.instantiate(condition, &subst)),
                        );
                    }
                }
                true
            });
        }
        found
    }
}
