//! Searches that must run while a theory is read, because the rest of a command depends on them.
//!
//! Their answers are kept between runs. Recalling one changes no later result.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::Theory;
use crate::logic::reads::Recording;
use crate::logic::{Lemma, Term, Thm};
use crate::proof::{ProofError, Prover};
use crate::store::{Dependencies, Key, Provenance, WorkKey};
use crate::syntax::{Error, warning};

/// The answers of [`Theory::decide`], by [`WorkKey::own`].
#[derive(Clone, Default, Serialize, Deserialize)]
pub(crate) struct Decisions(BTreeMap<Key, Decision>);

impl Decisions {
    /// The same as a run that tracks nothing would have recorded.
    pub(crate) fn untracked(&self) -> Self {
        let untracked = |old: &Decision| {
            let (provenance, answer) = (old.provenance.untracked(), old.answer.clone());
            (provenance.key.own, Decision { provenance, answer })
        };
        Self(self.0.values().map(untracked).collect())
    }

    fn find(&self, key: WorkKey) -> Option<&Decision> {
        self.0.get(&key.own).or_else(|| self.0.get(&key.whole))
    }
}

#[derive(Clone, Serialize, Deserialize)]
struct Decision {
    provenance: Provenance,
    answer: Vec<u32>,
}

impl Theory<'_> {
    /// Answers a question that needs the search at once, such as which measure decreases. `ask` runs
    /// in a throwaway arena, and not at all if an earlier run recorded its answer. So its warnings are
    /// dropped. Errors are never recorded.
    pub(crate) fn decide(
        &mut self,
        ask: impl FnOnce(&Prover) -> Result<Vec<u32>, Error>,
    ) -> Result<Vec<u32>, Error> {
        let (key, tables) = (self.keys.of_decision(self.logic), self.context.tables());
        let recalled = self.recalled.and_then(|decisions| decisions.find(key));
        let (answer, dependencies) = match recalled {
            Some(old) if old.provenance.serves(key, self.logic, &tables) => {
                (old.answer.clone(), old.provenance.dependencies.clone())
            }
            _ => {
                let _recording = self.recalled.map(|_| Recording::start());
                let branch = self.logic.branch();
                let prover = Prover::new(&branch, &self.context, self.allowance, self.span);
                let (answer, _) = warning::collect(|| ask(&prover));
                (answer?, Dependencies::so_far(&branch, &tables))
            }
        };
        self.keys.add_answer(&answer);
        let decision = Decision {
            provenance: Provenance { key, dependencies },
            answer: answer.clone(),
        };
        self.decisions.0.insert(key.own, decision);
        Ok(answer)
    }

    /// Claims a lemma, and fails unless `derive` proves it now. `what` ends the sentence "could not
    /// prove that …".
    pub(crate) fn required(
        &mut self,
        local: &str,
        statement: Term,
        what: &str,
        derive: impl Fn(&Prover) -> Result<Thm, ProofError> + Send + Sync + 'static,
    ) -> Result<Lemma, Error> {
        self.decide(|prover| match derive(prover) {
            Ok(_) => Ok(Vec::new()),
            Err(error) => Err(prover.refusal(error, what)),
        })?;
        Ok(self.lemma(local, statement, derive))
    }
}
