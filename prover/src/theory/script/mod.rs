//! Scripts: hints between `@proof` and `@qed`. What they leave open goes to the search.
//!
//! A goal's facts are theorems with hypotheses. Whoever adds a hypothesis discharges it.

pub(super) mod induction;

use super::pending::Scope;
use super::{ProofError, Prover};
use crate::logic::{Term, Thm};
use crate::syntax::ast::{Step, StepKind, Text};
use crate::syntax::{Error, Span};

/// What is to be shown at a point of a script, and what is known there.
#[derive(Clone)]
pub(crate) struct Goal<'a> {
    pub(crate) prover: &'a Prover<'a>,
    /// The variables that the script may name.
    scope: Scope,
    /// The premises of the lemma, and what the script has assumed or proved since.
    pub(crate) facts: Vec<Thm>,
    /// Terms that the search should know although no fact may hold them.
    pub(crate) terms: Vec<Term>,
    pub(crate) conclusion: Term,
    /// The hypotheses of strong inductions, innermost last. The search does not see them.
    pub(crate) induction_hypotheses: Vec<Thm>,
    /// Where a failure is reported.
    pub(crate) span: Span,
}

impl<'a> Goal<'a> {
    pub(super) fn new(prover: &'a Prover<'a>, scope: Scope, conclusion: Term) -> Self {
        Self {
            prover,
            scope,
            facts: Vec::new(),
            terms: Vec::new(),
            conclusion,
            induction_hypotheses: Vec::new(),
            span: prover.span,
        }
    }

    /// Proves the conclusion by the search alone.
    pub(crate) fn search(&self) -> Result<Thm, ProofError> {
        self.prover.search(self)
    }

    /// Proves the conclusion by the steps, and then the search.
    pub(crate) fn solve(self, steps: &[Step]) -> Result<Thm, ProofError> {
        match steps.split_first() {
            Some((step, rest)) if matches!(step.kind, StepKind::Induct(_)) => {
                induction::run(self, step, rest)
            }
            _ => self.search(),
        }
    }

    /// Proves `statement` from the facts. The steps see its outer `∀` variables by their names, and
    /// its premises as facts.
    pub(crate) fn have(&self, statement: Term, steps: &[Step]) -> Result<Thm, ProofError> {
        let mut goal = self.clone();
        goal.conclusion = statement;
        goal.solve(steps)
    }

    /// Lets the script call `term`, usually a fresh variable, by this name.
    pub(crate) fn name(&mut self, _name: &str, _term: Term) {}

    /// What the script means by this name, if it is a variable here.
    pub(crate) fn named(&self, _name: &str) -> Option<Term> {
        None
    }

    /// Reads a term over the variables in scope, in normal form. An unknown variable is an error.
    pub(crate) fn term(&self, text: &Text) -> Result<Term, Error> {
        Err(Error::new(text.span, "terms cannot be read yet"))
    }

    /// Reads a formula likewise.
    pub(crate) fn formula(&self, text: &Text) -> Result<Term, Error> {
        self.term(text)
    }

    /// Reads a term in which unknown variables are new, as in `@subgoal "x = a # b"`.
    pub(crate) fn pattern(&self, text: &Text) -> Result<Term, Error> {
        self.term(text)
    }
}
