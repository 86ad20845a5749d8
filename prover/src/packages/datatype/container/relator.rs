//! The relator on two constructors: `.rel_inject` and `.rel_distinct`.

use super::super::registry::{Shape, rewrite};
use crate::context::datatypes::Operation;
use crate::logic::{Lemma, Logic, Result, Subst, Term, Thm};
use crate::theory::Theory;

/// `.rel_distinct` grows with the square of this. The search does not need it, so it is left out beyond.
const MOST_CONSTRUCTORS_LISTED: usize = 8;

/// A call `rel R (C xs) (D ys)`, with the two equations that compute it.
#[derive(Clone, Copy)]
struct Call {
    term: Term,
    unfolding: Lemma,
    case: Lemma,
}

impl Call {
    /// Gives `call = p`, or `call` for `True` and `¬ call` for `False`.
    fn derive(self, l: &Logic) -> Result<Thm> {
        let unfolded = rewrite(l, l.cite(self.unfolding), self.term)?;
        let value = l.trans(
            unfolded,
            rewrite(l, l.cite(self.case), l.sides(unfolded)?.1)?,
        )?;
        match l.sides(value)?.1 {
            Term::TRUE | Term::FALSE => l.truth_value_elim(value),
            _ => Ok(value),
        }
    }
}

/// `images` takes the datatype to the type on the right of the relation.
pub(super) fn state(
    theory: &mut Theory,
    shape: &Shape,
    cases: &[Lemma],
    rel: &Operation,
    images: &Subst,
) -> Result<Vec<Lemma>> {
    let (l, count) = (theory.logic, shape.constructors.len());
    let image = shape.instantiate(l, images);
    let (mut same, mut distinct) = (Vec::new(), Vec::new());
    for (index, &unfolding) in rel.equations.iter().enumerate() {
        let unexpected = || l.mismatch("a relator", &[unfolding.statement]);
        let (left, right) = l.as_equation(unfolding.statement).ok_or_else(unexpected)?;
        let ((partial, _), (_, branches)) =
            (l.as_app(left).ok_or_else(unexpected)?, l.strip_app(right));
        for other in (0..count).filter(|&other| other == index || count <= MOST_CONSTRUCTORS_LISTED)
        {
            let fields = image.variables(l, 'y', other);
            let term = l.app(partial, l.apps(image.constructors[other].term, &fields));
            let statement = match l.evaluate(branches[other], &fields) {
                Term::TRUE => term,
                Term::FALSE => l.not(term),
                value => l.equation(term, value),
            };
            let list = if other == index {
                &mut same
            } else {
                &mut distinct
            };
            list.push((
                statement,
                Call {
                    term,
                    unfolding,
                    case: cases[other],
                },
            ));
        }
    }
    let mut lemmas = Vec::new();
    for (suffix, list) in [("rel_inject", same), ("rel_distinct", distinct)] {
        let (statements, calls): (Vec<Term>, Vec<Call>) = list.into_iter().unzip();
        let local = format!("{}.{suffix}", shape.name.base());
        lemmas.extend(theory.lemmas(&local, &statements, move |prover, place| {
            Ok(calls[place].derive(prover.logic)?)
        }));
    }
    Ok(lemmas)
}
