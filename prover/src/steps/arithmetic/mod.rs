//! Arithmetic on `nat`: normal forms of polynomials, difference logic and linear integer arithmetic.
//!
//! The solvers work on numbers and record evidence. Inferences are made from that evidence and from
//! the lemmas of `HOL.Arith`, and only for what the final proof uses.

mod algebra;
mod decision;
mod limits;
mod proof;
mod propagation;
mod vocabulary;

use std::sync::Arc;

pub(crate) use decision::operator_rules::add_rule;
pub(super) use vocabulary::nat_dictionary;

use crate::logic::{ConstName, Logic, Name, Result, Term, Type, TypeName};
use crate::search::{ProofStep, StepState};

struct Arithmetic;

/// The step that `add_builtin_prfstep "arithmetic"` switches on.
pub(super) fn step() -> Arc<dyn ProofStep> {
    Arc::new(Arithmetic)
}

impl ProofStep for Arithmetic {
    fn name(&self) -> &str {
        "arithmetic"
    }

    fn constants(&self) -> Vec<Name> {
        let mut constants = self.interprets();
        constants.extend([
            ConstName::Zero.name(),
            ConstName::Bit0.name(),
            ConstName::Bit1.name(),
            ConstName::Power.name(),
            ConstName::Divide.name(),
            ConstName::Modulo.name(),
        ]);
        constants
    }

    fn types(&self) -> Vec<Name> {
        vec![TypeName::Nat.name()]
    }

    fn interprets(&self) -> Vec<Name> {
        vec![
            ConstName::Suc.name(),
            ConstName::Plus.name(),
            ConstName::Minus.name(),
            ConstName::Times.name(),
            ConstName::LessEq.name(),
            ConstName::Less.name(),
        ]
    }

    fn examples(&self, logic: &Logic, _: Type) -> Vec<Term> {
        vec![vocabulary::Nat::new(logic).zero]
    }

    fn start(&self, logic: &Logic) -> Result<Box<dyn StepState>> {
        Ok(Box::new(propagation::state::State::new(
            vocabulary::Nat::new(logic),
        )))
    }
}
