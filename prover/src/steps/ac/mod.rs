//! Reasoning modulo associativity, and commutativity if the operator has it. A *nest* is a tree of
//! applications of one such operator, as in `(a ∪ b) ∪ c`.
//!
//! Nests are made equal when they have the same operands, up to the equalities of the rewrite table.

mod nests;
mod proof;

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::logic::{Logic, Name, Result, Term, Thm};
use crate::search::{Derivation, ProofStep, Rules, StepRecipe, StepState, Theorem};
use nests::Nests;

/// Why two theorems do not make an AC operator.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum AcError {
    #[error("the first theorem must read `f (f a b) c = f a (f b c)`, for a constant f")]
    NotAssociativity,
    #[error("the second theorem must read `f a b = f b a`, for the same constant")]
    NotCommutativity,
}

/// Makes later rules match modulo these laws, and adds the step that justifies such matches.
pub(crate) fn register(
    logic: &Logic,
    rules: &mut Rules,
    associativity: &Theorem,
    commutativity: Option<&Theorem>,
) -> std::result::Result<(), AcError> {
    let left_side =
        |theorem: &Theorem| logic.as_equation(theorem.statement()).map(|(left, _)| left);
    let left = left_side(associativity).ok_or(AcError::NotAssociativity)?;
    let (f, operator) = (
        logic.head(left),
        logic.head_constant(left).ok_or(AcError::NotAssociativity)?,
    );
    let states =
        |theorem: &Theorem, left, right| theorem.statement() == logic.equation(left, right);
    let op = |a, b| logic.apps(f, &[a, b]);
    let same_type = |variables: &[Term]| {
        variables
            .iter()
            .all(|&variable| logic.type_of(variable) == logic.type_of(left))
    };
    let variables = logic.free_vars(left);
    let associativity = match variables[..] {
        _ if !same_type(&variables) || logic.strip_app(left).1.len() != 2 => {
            return Err(AcError::NotAssociativity);
        }
        [a, b, c] if states(associativity, op(op(a, b), c), op(a, op(b, c))) => {
            associativity.clone()
        }
        [a, b, c] if states(associativity, op(a, op(b, c)), op(op(a, b), c)) => {
            associativity.consequence(logic.equation(op(op(a, b), c), left), Symmetry)
        }
        _ => return Err(AcError::NotAssociativity),
    };
    if let Some(theorem) = commutativity {
        let sides = left_side(theorem)
            .and_then(|left| Some((logic.head(left), logic.as_call(operator, left)?)));
        if !sides.is_some_and(|(f, [a, b])| {
            logic.is_var(a)
                && logic.is_var(b)
                && a != b
                && logic.type_of(a) == logic.type_of(b)
                && states(theorem, logic.apps(f, &[a, b]), logic.apps(f, &[b, a]))
        }) {
            return Err(AcError::NotCommutativity);
        }
    }
    rules.match_associatively(operator, commutativity.is_some());
    let laws = Arc::new(Laws {
        associativity,
        commutativity: commutativity.cloned(),
    });
    rules.add_step(Regroup {
        name: format!("{operator}_ac"),
        operator,
        laws,
    });
    Ok(())
}

#[derive(Serialize, Deserialize)]
struct Symmetry;

#[typetag::serde]
impl Derivation for Symmetry {
    fn derive(&self, logic: &Logic, equation: Thm) -> Result<Thm> {
        logic.sym(equation)
    }
}

#[derive(Clone, Serialize, Deserialize)]
struct Regroup {
    name: String,
    operator: Name,
    laws: Arc<Laws>,
}

#[typetag::serde]
impl StepRecipe for Regroup {
    fn step(&self) -> Arc<dyn ProofStep> {
        Arc::new(self.clone())
    }
}

impl ProofStep for Regroup {
    fn name(&self) -> &str {
        &self.name
    }

    fn constants(&self) -> Vec<Name> {
        vec![self.operator]
    }

    fn start(&self, _: &Logic) -> Result<Box<dyn StepState>> {
        Ok(Box::new(Nests::new(Arc::clone(&self.laws))))
    }
}

#[derive(Serialize, Deserialize)]
struct Laws {
    associativity: Theorem,
    commutativity: Option<Theorem>,
}
