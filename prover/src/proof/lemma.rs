//! A lemma as the user stated it, kept beside its claims so that its proof can be varied and run again.
//!
//! It holds terms and syntax but no theorem, so any thread can use it.

use super::script::Opening;
use super::{ProofError, Prover};
use crate::logic::{Logic, Name, Term, Thm};
use crate::syntax::Error;
use crate::syntax::ast::Proof;

pub(crate) struct StatedLemma {
    /// The one proof is run for each.
    pub(crate) statements: Vec<Term>,
    /// All the statements of the command, which may have several named theorems.
    pub(crate) together: Vec<Term>,
    /// For each statement, the user's names for its outer bound variables.
    pub(crate) binders: Vec<Vec<Name>>,
    /// The variables that `fixes` declares.
    pub(crate) fixes: Vec<Term>,
    /// Whether it is written as a rule, with `⟹` or `assumes`, and not as one formula.
    pub(crate) is_rule: bool,
    pub(crate) proof: Proof,
    /// Set if a statement mentions a constant whose definition was refused: says which, and where.
    pub(crate) refusal: Option<Error>,
}

impl StatedLemma {
    /// Proves the statement at `index` by `proof`, which need not be the lemma's own.
    pub(crate) fn prove(
        &self,
        prover: &Prover,
        index: usize,
        proof: &Proof,
    ) -> Result<Thm, ProofError> {
        let opening = Opening {
            facts: &[],
            fixes: &self.fixes,
            binders: &self.binders[index],
        };
        let (statement, mut companions) = (self.statements[index], self.together.clone());
        companions.retain(|&other| other != statement);
        opening.prove_among(prover, statement, &companions, proof)
    }

    /// The free variables that `fixes` does not declare. Any of them may have been meant as a constant.
    pub(crate) fn undeclared_variables(&self, logic: &Logic) -> Vec<Term> {
        let mut variables = Vec::new();
        for &statement in &self.statements {
            logic.collect_free_vars(statement, &mut variables);
        }
        variables.retain(|variable| !self.fixes.contains(variable));
        variables
    }
}
