//! The induction rules of the least solution, and the coinduction rules of the greatest.
//!
//! Both have a rule `major ⟹ steps ⟹ claim` for each predicate. A group has them as `.inducts`, and
//! has `steps ⟹ (major ⟶ claim) ∧ …` as `.induct`.

use std::sync::Arc;

use super::Solution;
use super::facts::Defined;
use super::greatest::supported;
use super::rules::IntroRule;
use crate::logic::{Lemma, Logic, Result, Term, Thm};
use crate::theory::Theory;

/// The parts of the rules. Each list but `steps` is by predicate.
pub(super) struct Principle {
    defined: Arc<Defined>,
    /// The variables `P` of an induction, or `X` of a coinduction.
    motives: Vec<Term>,
    arguments: Vec<Vec<Term>>,
    majors: Vec<Term>,
    claims: Vec<Term>,
    steps: Vec<Term>,
}

impl Principle {
    pub(super) fn new(l: &Logic, defined: &Arc<Defined>) -> Self {
        let (rules, predicates) = (&defined.rules, &defined.predicates);
        let is_least = defined.solution == Solution::Least;
        let (motives, arguments) = defined.motives(l, if is_least { "P" } else { "X" });
        let at_arguments = |heads: &[Term]| -> Vec<Term> {
            (heads
                .iter()
                .zip(&arguments)
                .map(|(&head, own)| l.evaluate(head, own)))
            .collect()
        };
        let case = |rule: &IntroRule| {
            let assumptions = rules.assumptions(l, rule, predicates, &motives);
            let conclusion = l.apps(motives[rule.predicate], &rule.arguments);
            l.forall(&rule.variables, l.implies_all(&assumptions, conclusion))
        };
        let (majors, claims, steps) = if is_least {
            (
                at_arguments(predicates),
                at_arguments(&motives),
                rules.rules.iter().map(case).collect(),
            )
        } else {
            let either = rules.combine(l, Term::DISJ, [&motives, predicates]);
            let step = |(index, &motive)| supported(l, rules, index, motive, &either);
            (
                at_arguments(&motives),
                at_arguments(predicates),
                motives.iter().enumerate().map(step).collect(),
            )
        };
        Self {
            defined: Arc::clone(defined),
            motives,
            arguments,
            majors,
            claims,
            steps,
        }
    }

    /// Claims the facts `local` and `local`s. Gives the first of those, and the rule of each predicate.
    pub(super) fn state(self, theory: &mut Theory, local: &str) -> (Lemma, Vec<Lemma>) {
        let (l, plural) = (theory.logic, format!("{local}s"));
        let (mut inclusions, mut separate) = (Vec::new(), Vec::new());
        for (&major, &claim) in self.majors.iter().zip(&self.claims) {
            inclusions.push(l.implies(major, claim));
            separate.push(l.implies(major, l.implies_all(&self.steps, claim)));
        }
        if let [statement] = separate[..] {
            let rule = theory.lemma(local, statement, move |prover| {
                let claims = self.prove_claims(prover.logic)?;
                Ok(self.separate(prover.logic, 0, claims[0])?)
            });
            theory.note(&plural, &[rule]);
            return (rule, vec![rule]);
        }
        let statement = l.implies_all(&self.steps, l.conj_all(&inclusions));
        let this = Arc::new(self);
        let shared = Arc::clone(&this);
        let together = theory.lemma(local, statement, move |prover| {
            Ok(shared.together(prover.logic)?)
        });
        let separate = theory.lemmas(&plural, &separate, move |prover, index| {
            let claim = this.recall(prover.logic, together, index)?;
            Ok(this.separate(prover.logic, index, claim)?)
        });
        (together, separate)
    }

    fn assume_steps(&self, l: &Logic) -> Vec<Thm> {
        self.steps.iter().map(|&step| l.assume(step)).collect()
    }

    /// `major, steps ⊢ claim`, for each predicate.
    fn prove_claims(&self, l: &Logic) -> Result<Vec<Thm>> {
        let (steps, majors) = (
            self.assume_steps(l),
            self.majors.iter().map(|&m| l.assume(m)),
        );
        let premises = self.arguments.iter().zip(majors).enumerate();
        if self.defined.solution == Solution::Greatest {
            let inclusions = self.defined.greatest(l)?.coinduct(&self.motives, &steps)?;
            let claim = |(index, (arguments, major)): (usize, (&Vec<Term>, Thm))| {
                l.mp(l.spec_all(inclusions[index], arguments)?, major)
            };
            return premises.map(claim).collect();
        }
        let inclusions = self.defined.least(l)?.induct(&self.motives, |step| {
            l.mp_all(
                l.spec_all(steps[step.index], &step.rule.variables)?,
                &step.assumptions,
            )
        })?;
        premises
            .map(|(index, (arguments, major))| inclusions.apply(index, arguments, major))
            .collect()
    }

    /// The rule of one predicate, from its claim.
    fn separate(&self, l: &Logic, predicate: usize, claim: Thm) -> Result<Thm> {
        l.discharge(self.majors[predicate], l.discharge_all(&self.steps, claim)?)
    }

    /// The rule of the whole group.
    fn together(&self, l: &Logic) -> Result<Thm> {
        let claims = std::iter::zip(&self.majors, self.prove_claims(l)?);
        let inclusions = claims.map(|(&major, claim)| l.discharge(major, claim));
        let inclusions = inclusions.collect::<Result<Vec<_>>>()?;
        l.discharge_all(&self.steps, l.conj_intro_all(&inclusions)?)
    }

    /// The claim of one predicate, from the rule of the whole group.
    fn recall(&self, l: &Logic, together: Lemma, predicate: usize) -> Result<Thm> {
        let inclusions = l.mp_all(l.cite(together), &self.assume_steps(l))?;
        let inclusion = l.conj_parts(inclusions, self.majors.len())?[predicate];
        l.mp(inclusion, l.assume(self.majors[predicate]))
    }
}
