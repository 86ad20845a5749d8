//! The equations of a function, one for each constructor, as a specification has them:
//! `∀branches. (∀fields. equation₁) ∧ …`. The branches are the arguments before the value.
//!
//! The branches are bound once and opened once. Doing so for each equation would make the
//! certificate grow with the cube of the number of constructors.

use super::registry::Shape;
use crate::logic::{Lemma, Logic, Result, Term, Thm};
use crate::theory::Theory;

#[derive(Clone)]
pub(super) struct Equations {
    pub(super) branches: Vec<Term>,
    /// The other variables of each equation.
    pub(super) fields: Vec<Vec<Term>>,
    pub(super) statements: Vec<Term>,
}

impl Equations {
    pub(super) fn of_case(l: &Logic, shape: &Shape) -> Self {
        let indices = 0..shape.constructors.len();
        Self {
            branches: shape.branches(l),
            fields: indices
                .clone()
                .map(|index| shape.variables(l, 'x', index))
                .collect(),
            statements: indices.map(|index| shape.case_equation(l, index)).collect(),
        }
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

    /// States each equation, as the fact `local`. Their conjunction, with its branches free, is stated
    /// first, from `specification`.
    pub(super) fn state(
        self,
        theory: &mut Theory,
        local: &str,
        specification: impl Fn(&Logic) -> Result<Thm> + Send + Sync + 'static,
    ) -> Vec<Lemma> {
        let conjunction = self.conjunction(theory.logic);
        let Self {
            branches,
            fields,
            statements,
        } = self;
        let all = theory.lemma(&format!("{local}_equations"), conjunction, move |prover| {
            Ok(prover
                .logic
                .spec_all(specification(prover.logic)?, &branches)?)
        });
        theory.lemmas(local, &statements, move |prover, index| {
            let l = prover.logic;
            Ok(l.spec_all(
                l.conj_parts(l.cite(all), fields.len())?[index],
                &fields[index],
            )?)
        })
    }
}
