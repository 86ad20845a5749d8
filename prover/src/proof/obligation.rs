//! What `instance`, `interpretation`, `typedef` and their kin leave to the user's proof.
//!
//! Predicates of classes and locales among the formulas stand for their laws.

use super::laws::{self, Unfolding};
use super::{ProofError, Prover, law_inductions};
use crate::logic::{Formula, Logic, Term, Thm};
use crate::signature::Class;
use crate::syntax::ast::{Proof, ProofKind};

#[derive(Clone)]
pub(crate) struct Obligation {
    /// The class premises of the type variables.
    pub(crate) conditions: Vec<Term>,
    pub(crate) formulas: Vec<Term>,
    pub(crate) proof: Proof,
}

impl Obligation {
    pub(crate) fn statement(&self, logic: &Logic) -> Term {
        logic.implies_all(&self.conditions, logic.conj_all(&self.formulas))
    }

    fn assumed(&self, logic: &Logic) -> Vec<Thm> {
        self.conditions.iter().map(|&c| logic.assume(c)).collect()
    }

    /// Proves [`Self::statement`].
    pub(crate) fn prove(&self, prover: &Prover) -> Result<Thm, ProofError> {
        let theorem = match self.proof.kind {
            ProofKind::Script(_) => self.by_script(prover)?,
            _ => self.law_by_law(prover)?,
        };
        Ok(prover.logic.discharge_all(&self.conditions, theorem)?)
    }

    /// The formula at `index`, under the conditions, from a theorem of [`Self::statement`].
    pub(crate) fn part(&self, logic: &Logic, whole: Thm, index: usize) -> Result<Thm, ProofError> {
        let all = logic.mp_all(whole, &self.assumed(logic))?;
        let parts = logic.conj_parts(all, self.formulas.len())?;
        Ok(logic.discharge_all(&self.conditions, parts[index])?)
    }

    /// A script is one proof of the conjunction of the laws.
    fn by_script(&self, prover: &Prover) -> Result<Thm, ProofError> {
        let logic = prover.logic;
        let (theorem, laws) = laws::reduce(prover, &self.assumed(logic), &self.formulas)?;
        if laws.is_empty() {
            return Ok(theorem);
        }
        let together = self.by_proof(prover, &self.proof, &[], logic.conj_all(&laws))?;
        let parts = logic.conj_parts(together, laws.len())?;
        Ok(parts
            .into_iter()
            .fold(theorem, |rest, part| logic.cut(part, rest)))
    }

    /// Searches each law by itself, so that a failure names it.
    fn law_by_law(&self, prover: &Prover) -> Result<Thm, ProofError> {
        let mut prove_law =
            |classes: &[Thm], law| match self.by_proof(prover, &self.proof, classes, law) {
                Err(failure @ ProofError::Search { .. }) => self
                    .by_other_induction(prover, classes, law)?
                    .ok_or(failure),
                result => result,
            };
        let known = self.assumed(prover.logic);
        Unfolding::new(prover, &known, &mut prove_law).all(&self.formulas)
    }

    /// Tries the proof's inductions on the law's own variables.
    fn by_other_induction(
        &self,
        prover: &Prover,
        facts: &[Thm],
        law: Term,
    ) -> Result<Option<Thm>, ProofError> {
        let (logic, mut body, mut variables) = (prover.logic, law, Vec::new());
        let Some((_, subject)) = Class::of_formula(logic, self.formulas[0]) else {
            return Ok(None);
        };
        while let Formula::Forall(predicate) = logic.formula(body)
            && let Some((ty, _)) = logic.as_fun(logic.type_of(predicate))
        {
            let variable = logic.var(format!("x{}", variables.len() + 1).as_str(), ty);
            body = logic.evaluate(predicate, &[variable]);
            variables.push(variable);
        }
        let variants = law_inductions::variants(logic, &self.proof, &variables, subject);
        let proved = variants
            .iter()
            .find_map(|proof| self.by_proof(prover, proof, facts, body).ok());
        let close = |theorem| logic.convert(logic.generalize(&variables, theorem)?, law);
        Ok(proved.map(close).transpose()?)
    }

    fn by_proof(
        &self,
        prover: &Prover,
        proof: &Proof,
        facts: &[Thm],
        law: Term,
    ) -> Result<Thm, ProofError> {
        let logic = prover.logic;
        let goal = logic.implies_all(&self.conditions, logic.normalize(law));
        let theorem = prover.prove(facts, goal, proof)?;
        Ok(logic.convert(logic.mp_all(theorem, &self.assumed(logic))?, law)?)
    }
}
