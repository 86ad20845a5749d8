//! One direction of an equivalence, or one side of a conjunction, under the theorem's premises.

use crate::logic::{Formula, Logic};
use crate::search::Theorem;

#[derive(Clone, Copy, PartialEq, Eq)]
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
        Ok(theorem.derive(statement, move |logic, theorem| {
            let assumed: Vec<_> = premises.iter().map(|&p| logic.assume(p)).collect();
            let whole = logic.mp_all(theorem, &assumed[..count])?;
            let half = match self {
                Self::Forward => logic.eq_mp(whole, assumed[count]),
                Self::Backward => logic.eq_mp_back(whole, assumed[count]),
                Self::Left => logic.conj_left(whole),
                Self::Right => logic.conj_right(whole),
            }?;
            logic.discharge_all(&premises, half)
        }))
    }
}
