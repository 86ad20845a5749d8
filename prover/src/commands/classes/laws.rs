//! Proves that a type obeys the laws of a class.
//!
//! The predicate is unfolded down to the superclasses that the type is known to be in. The user's
//! proof is for the laws that are left.

use super::inductions;
use crate::logic::{Formula, Lemma, Term, Thm, Type};
use crate::proof::{ProofError, Prover};
use crate::signature::{Class, Sorts};
use crate::syntax::Error;
use crate::syntax::ast::{Proof, ProofKind};
use crate::theory::Theory;

/// That `ty`, which has the operations of `class`, is in it when its variables have these sorts.
#[derive(Clone)]
pub(super) struct Membership {
    pub(super) ty: Type,
    pub(super) assumed: Sorts,
    pub(super) class: Class,
}

impl Membership {
    /// Claims it as the lemma `local`, and fails unless the proof goes through now. `what` ends the
    /// sentence "could not prove that …".
    pub(super) fn prove(
        self,
        theory: &mut Theory,
        local: &str,
        proof: &Proof,
        what: &str,
    ) -> Result<Lemma, Error> {
        let logic = theory.logic;
        let laws = (theory.context.signature.laws_of(logic, self.ty, self.class))
            .ok_or_else(|| Error::new(theory.span, "the type lacks an operation of the class"))?;
        let (premises, proof) = (self.assumed.premises(logic), proof.clone());
        let statement = logic.implies_all(&premises, laws);
        let derive = move |prover: &Prover| {
            let mut derivation = Derivation {
                prover,
                membership: &self,
                premises: &premises,
                proof: &proof,
                established: Vec::new(),
                postponed: Vec::new(),
            };
            let theorem = derivation.all(laws)?;
            Ok(prover.logic.discharge_all(&premises, theorem)?)
        };
        theory.decide(|prover| match derive(prover) {
            Ok(_) => Ok(Vec::new()),
            Err(error) => Err(prover.refusal(error, what)),
        })?;
        Ok(theory.lemma(local, statement, derive))
    }
}

/// Each theorem in it has the premises as hypotheses.
struct Derivation<'a> {
    prover: &'a Prover<'a>,
    membership: &'a Membership,
    premises: &'a [Term],
    proof: &'a Proof,
    /// The superclasses so far, which later laws may use.
    established: Vec<Thm>,
    /// The laws that are left to a script. It is one proof of all of them together.
    postponed: Vec<Term>,
}

impl Derivation<'_> {
    fn all(&mut self, laws: Term) -> Result<Thm, ProofError> {
        let logic = self.prover.logic;
        let theorem = self.formula(laws)?;
        if self.postponed.is_empty() {
            return Ok(theorem);
        }
        let together = self.by_proof(self.proof, &[], logic.conj_all(&self.postponed))?;
        let parts = logic.conj_parts(together, self.postponed.len())?;
        Ok((parts.into_iter()).fold(theorem, |rest, part| logic.cut(part, rest)))
    }

    /// Proves the laws one by one, so that a failure names the law.
    fn formula(&mut self, formula: Term) -> Result<Thm, ProofError> {
        let logic = self.prover.logic;
        if let Some((first, second)) = logic.as_binary(Term::CONJ, formula) {
            let first = self.formula(first)?;
            return Ok(logic.conj_intro(first, self.formula(second)?)?);
        }
        match Class::of_formula(logic, formula) {
            Some((class, ty)) if ty == self.membership.ty => self.class(class, formula),
            _ if matches!(self.proof.kind, ProofKind::Script(_)) => {
                self.postponed.push(formula);
                Ok(logic.assume(formula))
            }
            _ => match self.by_proof(self.proof, &self.established, formula) {
                Err(failure @ ProofError::Search { .. }) => {
                    self.by_other_induction(formula)?.ok_or(failure)
                }
                result => result,
            },
        }
    }

    fn class(&mut self, class: Class, formula: Term) -> Result<Thm, ProofError> {
        let (logic, Membership { ty, assumed, .. }) = (self.prover.logic, self.membership);
        if let Some(&known) =
            (self.established.iter()).find(|&&known| logic.conclusion(known) == formula)
        {
            return Ok(known);
        }
        if (self.prover.context.signature).is_in_class(logic, *ty, class, assumed) {
            return self.prover.auto(&self.assumptions(), formula);
        }
        let predicate = class.predicate().expect("it is a formula's");
        let definition = logic.lemma(format!("{predicate}_def").as_str())?;
        let unfolded = (logic.rewrite_conv(definition, formula)?)
            .ok_or_else(|| logic.mismatch("the laws of a class", &[formula]))?;
        let laws = self.formula(logic.sides(unfolded)?.1)?;
        let theorem = logic.eq_mp_back(unfolded, laws)?;
        self.established.push(theorem);
        Ok(theorem)
    }

    fn assumptions(&self) -> Vec<Thm> {
        self.premises
            .iter()
            .map(|&premise| self.prover.logic.assume(premise))
            .collect()
    }

    /// Tries the proof's inductions on the law's own variables.
    fn by_other_induction(&self, law: Term) -> Result<Option<Thm>, ProofError> {
        let (logic, mut body, mut variables) = (self.prover.logic, law, Vec::new());
        while let Formula::Forall(predicate) = logic.formula(body)
            && let Some((ty, _)) = logic.as_fun(logic.type_of(predicate))
        {
            let variable = logic.var(format!("x{}", variables.len() + 1).as_str(), ty);
            body = logic.evaluate(predicate, &[variable]);
            variables.push(variable);
        }
        let variants = inductions::variants(logic, self.proof, &variables, self.membership.ty);
        let proved = variants
            .iter()
            .find_map(|proof| self.by_proof(proof, &self.established, body).ok());
        let close = |theorem| logic.convert(logic.generalize(&variables, theorem)?, law);
        Ok(proved.map(close).transpose()?)
    }

    fn by_proof(&self, proof: &Proof, facts: &[Thm], law: Term) -> Result<Thm, ProofError> {
        let logic = self.prover.logic;
        let goal = logic.implies_all(self.premises, logic.normalize(law));
        let theorem = self.prover.prove(facts, goal, proof)?;
        Ok(logic.convert(logic.mp_all(theorem, &self.assumptions())?, law)?)
    }
}
