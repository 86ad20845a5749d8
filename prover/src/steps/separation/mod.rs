//! Separation logic: runs a program forwards on a symbolic heap, by the triples of its commands.
//!
//! A denied triple or entailment becomes a fact `state tag heap goal`, and each move derives the next
//! such fact. The search does the rest: branches are its case splits, and pure conditions its boxes.
//! Only [`register`] uses anything that a proof step outside this crate could not.

mod call;
mod entailment;
mod frame;
mod heap;
mod history;
mod moves;
mod plan;
mod position;
mod program;
mod rearrange;
mod registry;
mod report;
mod requests;
mod rule;
mod rulebook;
mod schedule;
mod selectors;
mod state;
mod table;
mod unify;
mod vocabulary;

pub(crate) use registry::{Use, register};

use crate::logic::{Logic, Name, Result};
use crate::search::{ProofStep, StepState};

pub(crate) struct Separation;

impl ProofStep for Separation {
    fn name(&self) -> &str {
        "separation"
    }

    fn constants(&self) -> Vec<Name> {
        vec![
            *vocabulary::TRIPLE,
            *vocabulary::ENTAILS,
            *vocabulary::STATE,
        ]
    }

    fn start(&self, _: &Logic) -> Result<Box<dyn StepState>> {
        Ok(Box::<schedule::Scheduler>::default())
    }
}
