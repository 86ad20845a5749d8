//! Proofs as the user writes them: `by auto2`, scripts, and proofs for other methods.
//!
//! All three end in the search. A script only says which facts to prove on the way.

mod foreign;
mod goal;
pub(crate) mod induction;
mod invariants;
mod lemmas;
mod steps;
mod unknown_facts;

use goal::Binders;
pub(crate) use goal::Goal;
pub(crate) use lemmas::is_known_to_search;
pub(super) use lemmas::offer;

use super::{ProofError, Prover};
use crate::infer::Scope;
use crate::logic::{Name, Term, Thm};
use crate::syntax::Span;
use crate::syntax::ast::{Ident, Proof, ProofKind, Step, StepKind, Text};

/// Runs a script that stands inside a structured proof.
pub(super) fn solve_in(
    prover: &Prover,
    scope: Scope,
    facts: Vec<Thm>,
    conclusion: Term,
    steps: &[Step],
    span: Span,
) -> Result<Thm, ProofError> {
    let mut goal = Goal::new(prover, conclusion);
    (goal.scope, goal.facts, goal.span) = (scope, facts, span);
    goal.have(conclusion, steps)
}

/// What a proof starts from, besides its statement.
pub(crate) struct Opening<'a> {
    pub(crate) facts: &'a [Thm],
    /// Variables to have in scope even if the statement lacks them.
    pub(crate) fixes: &'a [Term],
    /// The user's names for the statement's outer bound variables.
    pub(crate) binders: &'a [Name],
}

impl Opening<'_> {
    pub(crate) fn prove(
        &self,
        prover: &Prover,
        statement: Term,
        proof: &Proof,
    ) -> Result<Thm, ProofError> {
        self.prove_among(prover, statement, &[], proof)
    }

    /// Proves one statement of a lemma whose others are `companions`.
    pub(crate) fn prove_among(
        &self,
        prover: &Prover,
        statement: Term,
        companions: &[Term],
        proof: &Proof,
    ) -> Result<Thm, ProofError> {
        unknown_facts::warn(prover.logic, prover.context, proof);
        self.enter(prover, statement, proof, |mut goal| {
            goal.companions = companions.into();
            match &proof.kind {
                ProofKind::Auto2 => goal.search(),
                ProofKind::Script(steps) => {
                    // A failure of the last search is reported at `@qed`.
                    goal.span.start = proof.span.end.saturating_sub("@qed".len() as u32);
                    foreign::script(goal, &proof.using, steps)
                }
                ProofKind::Foreign(hints) => foreign::prove(goal, hints),
                ProofKind::Sorry | ProofKind::Oops => Err(ProofError::Sorry(proof.span)),
            }
        })
    }

    /// Proves the statement by one search, which has the facts that `proof` would have.
    pub(crate) fn search_once(
        &self,
        prover: &Prover,
        statement: Term,
        proof: &Proof,
    ) -> Result<Thm, ProofError> {
        self.enter(prover, statement, proof, |goal| match &proof.kind {
            ProofKind::Foreign(hints) => foreign::search_once(goal, hints),
            _ => foreign::script(goal, &proof.using, &[]),
        })
    }

    /// Fixes the statement's variables and assumes its premises, and lets `solve` prove the rest.
    fn enter(
        &self,
        prover: &Prover,
        statement: Term,
        proof: &Proof,
        solve: impl FnOnce(Goal) -> Result<Thm, ProofError>,
    ) -> Result<Thm, ProofError> {
        let logic = prover.logic;
        let mut goal = Goal::new(prover, statement);
        goal.span = proof.span;
        goal.facts.extend(self.facts);
        goal.block = self.facts.len();
        for &variable in self.fixes {
            goal.name(logic.hint(variable).as_str(), variable);
        }
        let introduced = goal.introduce(if self.stays_general(&proof.kind) {
            Binders::Keep
        } else {
            Binders::NotShadowing(self.binders)
        });
        let theorem = solve(goal)?;
        Ok(logic.convert(introduced.close(logic, theorem)?, statement)?)
    }

    /// Whether the proof is an induction on something other than the bound variables. They were
    /// then bound to strengthen the hypothesis, and must stay so.
    fn stays_general(&self, proof: &ProofKind) -> bool {
        let is_bound = |word: &str| self.binders.iter().any(|name| name.as_str() == word);
        let in_text = |text: &Text| text.words().any(is_bound);
        let in_names = |names: &[Ident]| names.iter().any(|name| is_bound(&name.name));
        let is_elsewhere = match proof {
            ProofKind::Script(steps) => steps.iter().any(|step| match &step.kind {
                StepKind::Induct(induction) => {
                    !induction.kind.is_case_analysis()
                        && induction.statement.is_none()
                        && !in_text(&induction.subject)
                        && !in_names(&induction.arbitrary)
                }
                _ => false,
            }),
            ProofKind::Foreign(hints) => hints.inductions.first().is_some_and(|hint| {
                !hint.cases_only && !hint.terms.iter().any(in_text) && !in_names(&hint.arbitrary)
            }),
            _ => false,
        };
        is_elsewhere && !self.binders.is_empty()
    }
}
