//! The equations of `case` or of the recursor, one for each constructor, as a specification has them:
//! `∀branches. (∀fields. equation₁) ∧ …`.
//!
//! The branches are bound once and opened once. Doing so for each equation would make the
//! certificate grow with the cube of the number of constructors.

use super::registry::Shape;
use crate::logic::{Logic, Result, Term, Thm};
use crate::theory::Theory;

#[derive(Clone)]
pub(super) struct Equations {
    branches: Vec<Term>,
    /// The variables for the fields of each constructor.
    fields: Vec<Vec<Term>>,
    pub(super) statements: Vec<Term>,
}

impl Equations {
    pub(super) fn new(
        l: &Logic,
        shape: &Shape,
        function: Term,
        statement: impl Fn(usize) -> Term,
    ) -> Self {
        let indices = 0..shape.constructors.len();
        Self {
            branches: shape.branches(l, function),
            fields: indices
                .clone()
                .map(|index| shape.variables(l, 'x', index))
                .collect(),
            statements: indices.map(statement).collect(),
        }
    }

    pub(super) fn of_case(l: &Logic, shape: &Shape) -> Self {
        Self::new(l, shape, shape.case, |index| shape.case_equation(l, index))
    }

    fn conjunction(&self, l: &Logic) -> Term {
        let parts = self.fields.iter().zip(&self.statements);
        l.conj_all(
            &parts
                .map(|(fields, &statement)| l.forall(fields, statement))
                .collect::<Vec<_>>(),
        )
    }

    pub(super) fn specification(&self, l: &Logic) -> Term {
        l.forall(&self.branches, self.conjunction(l))
    }

    /// Derives the specification, given that `prove` derives each equation at the given fields.
    pub(super) fn specify(
        &self,
        l: &Logic,
        prove: impl Fn(usize, &[Term]) -> Result<Thm>,
    ) -> Result<Thm> {
        let close =
            |(index, fields): (usize, &Vec<Term>)| l.generalize(fields, prove(index, fields)?);
        let parts = self
            .fields
            .iter()
            .enumerate()
            .map(close)
            .collect::<Result<Vec<_>>>()?;
        l.generalize(&self.branches, l.conj_intro_all(&parts)?)
    }

    /// States the conjunction with its branches free, as the fact `local`. Gives the means to derive
    /// each equation from that.
    pub(super) fn open<Specification: Fn(&Logic) -> Result<Thm> + Send + Sync + 'static>(
        self,
        theory: &mut Theory,
        local: &str,
        specification: Specification,
    ) -> impl Fn(&Logic, usize) -> Result<Thm> + Send + Sync + use<Specification> {
        let (
            conjunction,
            Self {
                branches, fields, ..
            },
        ) = (self.conjunction(theory.logic), self);
        let all = theory.lemma(local, conjunction, move |prover| {
            Ok(prover
                .logic
                .spec_all(specification(prover.logic)?, &branches)?)
        });
        move |l, index| {
            l.spec_all(
                l.conj_parts(l.cite(all), fields.len())?[index],
                &fields[index],
            )
        }
    }
}
