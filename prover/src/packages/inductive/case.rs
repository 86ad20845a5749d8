//! The ways in which a predicate can hold: one *case* for each rule that concludes it.
//!
//! The formula for all of them is the disjunction of [`RuleSet::alternatives`], in normal form.

use super::rules::RuleSet;
use crate::logic::{Logic, Result, Term, Thm};

/// That a rule applies.
pub(super) struct Case {
    /// The number of the rule.
    pub(super) number: usize,
    /// What stands for its variables.
    pub(super) values: Vec<Term>,
    /// Its [`RuleSet::conditions`] at those values.
    pub(super) conditions: Vec<Thm>,
}

pub(super) type ProveCase<'a> = &'a dyn Fn(&Case) -> Result<Thm>;

impl Case {
    /// Derives the disjunction of the predicate's alternatives.
    pub(super) fn pick(&self, l: &Logic, rules: &RuleSet, alternatives: &[Term]) -> Result<Thm> {
        let own = rules.concluding(rules.rules[self.number].predicate);
        let place = own.take_while(|&(number, _)| number < self.number).count();
        let conditions = l.conj_intro_all(&self.conditions)?;
        let holds = l.exists_intro(alternatives[place], &self.values, conditions)?;
        l.disj_pick(alternatives, place, holds)
    }

    /// From that disjunction, derives `goal`, which `prove` derives in each case.
    pub(super) fn analyse(
        l: &Logic,
        rules: &RuleSet,
        predicate: usize,
        disjunction: Thm,
        goal: Term,
        prove: ProveCase,
    ) -> Result<Thm> {
        let (mut alternatives, mut proofs) = (Vec::new(), Vec::new());
        let (mut rest, count) = (
            l.conclusion(disjunction),
            rules.concluding(predicate).count(),
        );
        for (number, rule) in rules.concluding(predicate) {
            let mut alternative = rest;
            if alternatives.len() + 1 < count {
                let unexpected = || l.mismatch("case analysis", &[rest]);
                (alternative, rest) = l.as_binary(Term::DISJ, rest).ok_or_else(unexpected)?;
            }
            alternatives.push(alternative);
            proofs.push(l.obtain(
                l.assume(alternative),
                rule.variables.len(),
                |values, known| {
                    prove(&Self {
                        number,
                        values: values.to_vec(),
                        conditions: l
                            .conj_parts(known, rule.arguments.len() + rule.premises.len())?,
                    })
                },
            )?);
        }
        l.disj_cases_all(disjunction, &alternatives, &proofs, goal)
    }
}
