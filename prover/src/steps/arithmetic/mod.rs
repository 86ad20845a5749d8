//! Arithmetic: normal forms of polynomials in any commutative semiring, and one solver for difference logic
//! and linear arithmetic on `nat` and `int`.
//!
//! The solvers work on numbers and record evidence. Inferences are made from that evidence and from
//! the library's lemmas, and only for what the final proof uses.

mod algebra;
mod decision;
mod direct;
mod limits;
mod proof;
mod propagation;
mod semirings;
mod vocabulary;

use std::sync::Arc;

pub(crate) use algebra::int::Int;
pub(crate) use decision::operator_rules::add_rule;
pub(crate) use direct::{DirectSolver, Refutation};
pub(super) use semirings::step as semirings;
use vocabulary::Semiring;
pub(super) use vocabulary::nat_dictionary;
pub(crate) use vocabulary::{Shape, Vocabulary};

use crate::logic::{ConstName, Logic, Name, Result, Term, Type, TypeName};
use crate::search::{ProofStep, StepState};

struct Arithmetic {
    has_integers: bool,
}

/// The step that `add_builtin_prfstep "arithmetic"` switches on.
pub(super) fn step() -> Arc<dyn ProofStep> {
    Arc::new(Arithmetic {
        has_integers: false,
    })
}

/// What `add_builtin_prfstep "integers"` puts in its place: the same step, which now knows `int` too.
pub(super) fn with_integers() -> Arc<dyn ProofStep> {
    Arc::new(Arithmetic { has_integers: true })
}

/// The numeral that text writes for an integer.
pub(crate) fn int_numeral(logic: &Logic, value: num_bigint::BigInt) -> Result<Term> {
    Ok(Semiring::integers(logic)?.numeral(logic, &value.into()))
}

/// The class operations that are read as parts of a polynomial.
const RING_OPERATIONS: [ConstName; 4] = [
    ConstName::ClassPlus,
    ConstName::ClassMinus,
    ConstName::ClassUminus,
    ConstName::ClassTimes,
];

/// The other constants whose terms are worth following on `int`, wherever they stand.
const INTEGER_OPERATIONS: [ConstName; 9] = [
    ConstName::OperationsZero,
    ConstName::One,
    ConstName::OfNat,
    ConstName::NatOfInt,
    ConstName::ClassPower,
    ConstName::ClassDivide,
    ConstName::ClassModulo,
    ConstName::ClassAbs,
    ConstName::ClassSgn,
];

impl Arithmetic {
    fn vocabulary(&self, logic: &Logic) -> Result<Vocabulary> {
        let integers = self.has_integers.then(|| Semiring::integers(logic));
        Ok(Vocabulary::new(logic, integers.transpose()?))
    }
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
        if self.has_integers {
            constants.extend(INTEGER_OPERATIONS.map(ConstName::name));
        }
        constants
    }

    fn types(&self) -> Vec<Name> {
        let integers = self.has_integers.then(|| TypeName::Int.name());
        [TypeName::Nat.name()].into_iter().chain(integers).collect()
    }

    fn interprets(&self) -> Vec<Name> {
        let mut constants = vec![
            ConstName::Suc.name(),
            ConstName::Plus.name(),
            ConstName::Minus.name(),
            ConstName::Times.name(),
            ConstName::LessEq.name(),
            ConstName::Less.name(),
        ];
        if self.has_integers {
            constants.extend(RING_OPERATIONS.map(ConstName::name));
        }
        constants
    }

    fn examples(&self, logic: &Logic, ty: Type) -> Vec<Term> {
        let zero = |vocabulary: Vocabulary| vocabulary.numeral(logic, ty, &Int::ZERO);
        Vec::from_iter(self.vocabulary(logic).map(zero))
    }

    fn start(&self, logic: &Logic) -> Result<Box<dyn StepState>> {
        Ok(Box::new(propagation::state::State::new(
            self.vocabulary(logic)?,
        )))
    }
}
