//! Claims what a command must show before later ones may rely on it.
//!
//! A proof that fails is always an error. With `auto2` or a script the command is then refused. A proof
//! in another style runs later like a lemma's, so what rests on it is conditional and not lost.

use std::sync::Arc;

use super::Theory;
use crate::logic::Lemma;
use crate::proof::Obligation;
use crate::syntax::Error;
use crate::syntax::ast::{Command, ProofKind};

impl Theory<'_> {
    /// Claims the obligation as the fact `local`. `what` ends the sentence "could not prove that …".
    pub(crate) fn discharge(
        &mut self,
        local: &str,
        obligation: &Obligation,
        what: &str,
    ) -> Result<Lemma, Error> {
        let (statement, obligation) = (obligation.statement(self.logic), obligation.clone());
        if matches!(
            obligation.proof.kind,
            ProofKind::Auto2 | ProofKind::Script(_) | ProofKind::Oops
        ) {
            return self.required(local, statement, what, move |prover| {
                obligation.prove(prover)
            });
        }
        let what = what.to_owned();
        Ok(self.lemma(local, statement, move |prover| {
            (obligation.prove(prover)).map_err(|error| prover.refusal(error, &what).into())
        }))
    }

    /// Each formula of an obligation under its conditions, as a lemma with the name in its place.
    pub(crate) fn parts(
        &mut self,
        whole: Lemma,
        obligation: &Obligation,
        names: &[String],
    ) -> Vec<Lemma> {
        if obligation.formulas.len() == 1 {
            return vec![whole];
        }
        let (logic, shared) = (self.logic, Arc::new(obligation.clone()));
        let part = |(index, name): (usize, &String)| {
            let statement =
                logic.implies_all(&obligation.conditions, obligation.formulas[index].term);
            let obligation = Arc::clone(&shared);
            self.unnamed_lemma(name, statement, move |prover| {
                obligation.part(prover.logic, prover.logic.cite(whole), index)
            })
        };
        names.iter().enumerate().map(part).collect()
    }

    /// [`Self::run`], but a command that fails leaves no error, since it will be run again.
    pub(crate) fn try_run(
        &mut self,
        command: &Command,
        action: impl FnOnce(&mut Self) -> Result<(), Error>,
    ) -> bool {
        let count = self.errors.len();
        let is_accepted = self.run(command, action);
        if !is_accepted {
            self.errors.truncate(count);
        }
        is_accepted
    }
}
