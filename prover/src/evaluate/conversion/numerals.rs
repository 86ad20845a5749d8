//! All that the conversion knows of numbers beyond the library's equations on binary digits.
//!
//! What is computed here is a guess, which an equation then checks. Another type of numbers needs its
//! `c_eval` lemmas, and a case here only for an operation that is easier to check than to compute.

use num_traits::{CheckedDiv, CheckedSub};

use crate::logic::{ConstName, Logic, Name, Subst, Term, TermKind};

/// The numeral `n`, if `function` is `Suc` and `term` is the numeral for `n + 1`.
pub(super) fn successor_of(logic: &Logic, function: Term, term: Term) -> Option<Term> {
    match logic.kind(function) {
        TermKind::Const(name, _) if name == ConstName::Suc.name() => {
            let smaller = logic.as_numeral(term)?.checked_sub(&1u32.into())?;
            Some(logic.numeral(&smaller))
        }
        _ => None,
    }
}

/// Binds the unknowns in the premise of an equation for `operation`: the difference, or the quotient
/// and then the remainder. Says whether there are such numbers.
#[inline(never)]
pub(super) fn solve(
    logic: &Logic,
    operation: Name,
    arguments: &[Term],
    unknowns: &[Term],
    subst: &mut Subst,
) -> bool {
    let numbers = || {
        let [a, b] = *arguments else { return None };
        let (a, b) = (logic.as_numeral(a)?, logic.as_numeral(b)?);
        match ConstName::try_from(operation).ok()? {
            ConstName::Minus => Some(vec![a.checked_sub(&b)?]),
            ConstName::Divide | ConstName::Modulo => Some(vec![a.checked_div(&b)?, a % b]),
            _ => None,
        }
    };
    let Some(numbers) = numbers().filter(|numbers| numbers.len() == unknowns.len()) else {
        return false;
    };
    let values = numbers.iter().map(|number| logic.numeral(number));
    subst.terms.extend(unknowns.iter().copied().zip(values));
    true
}
