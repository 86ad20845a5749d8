//! Arithmetic on `nat`: normal forms of polynomials, difference logic and linear integer arithmetic.
//!
//! The solvers work on numbers and record evidence. Inferences are made from that evidence and from
//! the lemmas of `HOL.Arith`, and only for what the final proof uses.

mod branch;
mod constants;
mod evidence;
mod int;
mod limits;
mod linear;
mod normal;
mod numerals;
mod polynomial;
mod probe;
mod products;
mod replay;
mod rules;
mod shifts;
mod simplex;
mod solver;
mod state;
mod successors;
mod terms;
mod vocabulary;

use std::sync::Arc;

pub(crate) use rules::add_rule;
pub(super) use vocabulary::nat_dictionary;

use crate::logic::{Logic, Name, Result, Term, Type, name};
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
            name!("HOL.Nat.zero"),
            name!("HOL.Nat.bit0"),
            name!("HOL.Nat.bit1"),
            name!("HOL.Arith.power"),
            name!("HOL.Divides.divide"),
            name!("HOL.Divides.modulo"),
        ]);
        constants
    }

    fn types(&self) -> Vec<Name> {
        vec![name!("HOL.Nat.nat")]
    }

    fn interprets(&self) -> Vec<Name> {
        vec![
            name!("HOL.Nat.Suc"),
            name!("HOL.Arith.plus"),
            name!("HOL.Arith.minus"),
            name!("HOL.Arith.times"),
            name!("HOL.Orderings.less_eq"),
            name!("HOL.Orderings.less"),
        ]
    }

    fn examples(&self, logic: &Logic, _: Type) -> Vec<Term> {
        vec![vocabulary::Nat::new(logic).zero]
    }

    fn start(&self, logic: &Logic) -> Result<Box<dyn StepState>> {
        Ok(Box::new(state::State::new(vocabulary::Nat::new(logic))))
    }
}
