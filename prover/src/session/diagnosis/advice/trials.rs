//! Runs a lemma's proof again under one repair after another.
//!
//! All the trials of a lemma share the steps and the time of one goal. Only steps decide what is
//! tried, so the advice is the same on every machine. If the clock stops a trial, there is none.

use std::time::Instant;

use rustc_hash::FxHashSet;

use super::repair::Repair;
use super::site::Site;
use crate::logic::{KernelRule, Lemma, Logic, Name, Thm};
use crate::proof::{Allowance, ProofError, Prover, StatedLemma};
use crate::search::{Cause, Limits};
use crate::session::diagnosis::{Diagnosis, Interrupted};
use crate::session::guarded;
use crate::syntax::warning;

/// The steps of a goal in the first round. Most repairs that work need no more.
const FIRST_ROUND_STEPS: u64 = 300;

/// In the second round, a goal gets this part of the budget.
const SECOND_ROUND_SHARE: u64 = 8;

/// This part of the budget is kept for cutting down a repair that works.
const SHRINKING_SHARE: u64 = 4;

/// What a trial costs besides its searches, so that the number of trials is bounded too.
const STEPS_PER_TRIAL: u64 = 10;

enum Trial {
    /// With the names of the lemmas that the proof cites.
    Proved(FxHashSet<Name>),
    OutOfSteps,
    Failed,
}

pub(super) struct Trials<'a> {
    diagnosis: &'a Diagnosis<'a>,
    lemma: &'a StatedLemma,
    site: &'a Site<'a>,
    steps_left: u64,
    /// Earlier lemmas with a counterexample. They are only assumed, and must not be recommended.
    false_lemmas: Vec<Lemma>,
}

impl<'a> Trials<'a> {
    pub(super) fn new(diagnosis: &'a Diagnosis, lemma: &'a StatedLemma, site: &'a Site) -> Self {
        Self {
            diagnosis,
            lemma,
            site,
            steps_left: diagnosis.limits.steps,
            false_lemmas: Vec::new(),
        }
    }

    /// The first repair that proves the lemma, cut down. Those that run out of steps in a quick first
    /// round get a second.
    pub(super) fn first_success(
        &mut self,
        mut repairs: Vec<Repair>,
    ) -> Result<Option<Repair>, Interrupted> {
        let budget = self.diagnosis.limits.steps;
        let second_round = Some(budget / SECOND_ROUND_SHARE).filter(|&s| s > FIRST_ROUND_STEPS);
        for steps in [FIRST_ROUND_STEPS].into_iter().chain(second_round) {
            let mut pending = std::mem::take(&mut repairs);
            pending.reverse();
            while self.steps_left > budget / SHRINKING_SHARE
                && let Some(repair) = pending.pop()
            {
                let repair = repair.keeping(|lemma| !self.false_lemmas.contains(lemma));
                match self.run(&repair, steps)? {
                    Trial::Proved(cited) => {
                        let needed = self.shrink(repair.clone(), &cited, steps)?;
                        if !self.rests_on_false_lemma(&needed)? {
                            return Ok(Some(needed));
                        }
                        pending.push(repair);
                    }
                    Trial::OutOfSteps => repairs.push(repair),
                    Trial::Failed => {}
                }
            }
        }
        Ok(None)
    }

    /// Drops what the proof did not cite, and then each part that it can do without.
    fn shrink(
        &mut self,
        mut repair: Repair,
        cited: &FxHashSet<Name>,
        steps: u64,
    ) -> Result<Repair, Interrupted> {
        let used = repair.keeping(|lemma| cited.contains(&lemma.name));
        if used.parts().len() < repair.parts().len() && self.proves(&used, steps)? {
            repair = used;
        }
        // From the last, so that the indices of the others stay valid and the likelier parts remain.
        for part in repair.parts().into_iter().rev() {
            if let Some(smaller) = repair.without(part)
                && self.proves(&smaller, steps)?
            {
                repair = smaller;
            }
        }
        Ok(repair)
    }

    fn rests_on_false_lemma(&mut self, repair: &Repair) -> Result<bool, Interrupted> {
        for lemma in repair.stated_lemmas().filter(|l| !l.name.is_in_library()) {
            let statement = self.diagnosis.logic.normalize(lemma.statement);
            if self
                .diagnosis
                .counterexample(statement, statement)?
                .is_some()
            {
                self.false_lemmas.push(lemma);
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn proves(&mut self, repair: &Repair, steps: u64) -> Result<bool, Interrupted> {
        Ok(matches!(self.run(repair, steps)?, Trial::Proved(_)))
    }

    /// Proves every statement of the lemma under the repair, with at most `steps` for each goal.
    fn run(&mut self, repair: &Repair, steps: u64) -> Result<Trial, Interrupted> {
        if repair.is_empty() || self.steps_left == 0 {
            return Ok(Trial::Failed);
        }
        let Diagnosis {
            logic,
            entry,
            limits,
        } = *self.diagnosis;
        let mut context = (*entry.job.context).clone();
        if !(repair.registrations.iter()).all(|r| r.register(logic, &mut context)) {
            return Ok(Trial::Failed);
        }
        let proof = self.site.edit(repair).proof;
        let trial_limits = Limits {
            steps: steps.min(self.steps_left),
            ..*limits
        };
        let prover = Prover::new(logic, &context, Allowance::new(&trial_limits), entry.span);
        let prove = |index| self.lemma.prove(&prover, index, &proof);
        let prove_all = || (0..self.lemma.statements.len()).map(prove).collect();
        // Neither a warning nor a panic of the changed proof is about the user's own.
        let (result, _) = warning::collect(|| guarded::<Result<Vec<Thm>, _>>(prove_all));
        self.steps_left = (self.steps_left).saturating_sub(prover.steps() + STEPS_PER_TRIAL);
        if limits.deadline.is_some_and(|end| Instant::now() >= end) {
            return Err(Interrupted);
        }
        match result {
            Ok(Ok(theorems)) => Ok(Trial::Proved(cited_lemmas(logic, theorems))),
            Ok(Err(ProofError::Search { failure, .. })) => match failure.search.cause {
                Cause::Time => Err(Interrupted),
                Cause::Steps => Ok(Trial::OutOfSteps),
                _ => Ok(Trial::Failed),
            },
            _ => Ok(Trial::Failed),
        }
    }
}

fn cited_lemmas(logic: &Logic, mut pending: Vec<Thm>) -> FxHashSet<Name> {
    let inferences = logic.inferences();
    let (mut seen, mut cited) = (FxHashSet::default(), FxHashSet::default());
    while let Some(theorem) = pending.pop() {
        let rule = &inferences[theorem.index()].rule;
        if let KernelRule::Lemma(name) = *rule {
            cited.insert(name);
        }
        let premises = rule.premises().into_iter().flatten();
        pending.extend(premises.filter(|&premise| seen.insert(premise)));
    }
    cited
}
