//! Separation logic: runs a program forwards on a symbolic heap, by the triples of its commands.
//!
//! A denied triple or entailment becomes a fact `state tag heap goal`, and each transition derives the
//! next such fact. The search does the rest: it splits cases, and proves pure conditions in boxes.
//! Only registration and `@invariant` use anything that a proof step outside this crate could not.

mod execution;
mod limits;
mod loops;
mod matching;
mod report;
mod rules;
mod scheduling;
mod vocabulary;

pub(crate) use loops::{Loop, LoopKind, is_outline};
pub(crate) use rules::registry::{Use, definitions, is_specified, register};

use crate::logic::{ConstName, Logic, Name, Result};
use crate::search::{ProofStep, StepState};

pub(crate) struct Separation;

impl ProofStep for Separation {
    fn name(&self) -> &str {
        "separation"
    }

    fn constants(&self) -> Vec<Name> {
        vec![
            ConstName::HoareTriple.name(),
            ConstName::Entails.name(),
            ConstName::State.name(),
        ]
    }

    fn start(&self, _: &Logic) -> Result<Box<dyn StepState>> {
        Ok(Box::<scheduling::scheduler::Scheduler>::default())
    }
}
