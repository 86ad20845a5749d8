//! One direction of an equivalence, or one side of a conjunction, under the theorem's premises.

use serde::{Deserialize, Serialize};

use crate::logic::{self, Formula, Logic, Term, Thm};
use crate::search::{Derivation, Theorem};

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub(super) enum Half {
    Forward,
    Backward,
    Left,
    Right,
}

impl Half {
    pub(super) fn of(self, logic: &Logic, theorem: &Theorem) -> Result<Theorem, &'static str> {
        let (premises, conclusion) = logic.strip_implies(theorem.statement());
        let (given, result) = match (self, logic.formula(conclusion)) {
            (Self::Forward, Formula::Iff(left, right)) => (Some(left), right),
            (Self::Backward, Formula::Iff(left, right)) => (Some(right), left),
            (Self::Left, Formula::Conj(part, _)) | (Self::Right, Formula::Conj(_, part)) => {
                (None, part)
            }
            (Self::Forward | Self::Backward, _) => {
                return Err("the theorem's conclusion is not an equivalence");
            }
            _ => return Err("the theorem's conclusion is not a conjunction"),
        };
        let count = premises.len();
        let premises: Vec<_> = premises.into_iter().chain(given).collect();
        let statement = logic.implies_all(&premises, result);
        let halving = Halving {
            half: self,
            premises,
            count,
        };
        Ok(theorem.consequence(statement, halving))
    }
}

#[derive(Serialize, Deserialize)]
struct Halving {
    half: Half,
    /// The theorem's premises, and then the side of an equivalence that is assumed.
    premises: Vec<Term>,
    /// How many of `premises` are the theorem's.
    count: usize,
}

#[typetag::serde]
impl Derivation for Halving {
    fn derive(&self, logic: &Logic, theorem: Thm) -> logic::Result<Thm> {
        let assumed: Vec<_> = self.premises.iter().map(|&p| logic.assume(p)).collect();
        let whole = logic.mp_all(theorem, &assumed[..self.count])?;
        let half = match self.half {
            Half::Forward => logic.eq_mp(whole, assumed[self.count]),
            Half::Backward => logic.eq_mp_back(whole, assumed[self.count]),
            Half::Left => logic.conj_left(whole),
            Half::Right => logic.conj_right(whole),
        }?;
        logic.discharge_all(&self.premises, half)
    }
}
