//! Proves a formula in normal form from the premises, without rewriting it further.

mod arithmetic;
mod orders;

pub(super) use arithmetic::Arithmetic;

use super::rewriter::Rewriter;
use crate::goals::Result;
use crate::logic::{ConstName, LemmaName, Term, Thm};

impl Rewriter<'_> {
    pub(super) fn solve(&mut self, formula: Term) -> Result<Option<Thm>> {
        let logic = self.logic;
        if formula == Term::TRUE {
            return Ok(Some(logic.truth()?));
        }
        if let Some(premise) = self.premises.theorem(formula) {
            return Ok(Some(premise));
        }
        if let Some((left, _)) = logic
            .as_equation(formula)
            .filter(|(left, right)| left == right)
        {
            return Ok(Some(logic.refl(left)));
        }
        if let Some([assumed]) = logic.as_call(ConstName::Assumption.name(), formula) {
            let premise = self.premises.theorem(assumed);
            return premise
                .map(|premise| self.law(LemmaName::AssumptionI, &[], &[premise]))
                .transpose();
        }
        match self.by_arithmetic(formula)? {
            None => self.by_order(formula),
            proof => Ok(proof),
        }
    }

    /// `False`, if the premises contradict each other in arithmetic or in an order.
    pub(super) fn refute_premises(&mut self) -> Result<Option<Thm>> {
        if let Some(falsity) = self.premises.theorem(Term::FALSE) {
            return Ok(Some(falsity));
        }
        match self.refute_by_arithmetic(None)? {
            None => self.refute_by_order(None),
            falsity => Ok(falsity),
        }
    }

    /// A literal, from `False` under the hypothesis that is its negation.
    fn by_refutation(&self, literal: Term, falsity: Option<Thm>) -> Result<Option<Thm>> {
        let logic = self.logic;
        let proof = falsity.map(|falsity| match logic.as_not(literal) {
            Some(atom) => logic.not_intro(atom, falsity),
            None => logic.by_contradiction(literal, falsity),
        });
        Ok(proof.transpose()?)
    }
}
