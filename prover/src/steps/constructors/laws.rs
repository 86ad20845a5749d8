//! The theorems of one datatype that its proof step uses, and the inferences that it draws from them.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::Subterms;
use crate::logic::{Lemma, Logic, Name, Result, Subst, Term, Thm, Type};

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct ConstructorLaws {
    pub(crate) name: Name,
    pub(crate) arity: usize,
    /// `case f₁ … fₙ (Cᵢ xs) = fᵢ xs`.
    pub(crate) case: Lemma,
    /// `(C xs = C ys) = (x₁ = y₁ ∧ …)`, unless there are no fields.
    pub(crate) inject: Option<Lemma>,
}

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Laws {
    /// The type operator.
    pub(crate) name: Name,
    pub(crate) is_recursive: bool,
    /// What shows that no value is a proper part of itself.
    pub(crate) subterms: Option<Arc<Subterms>>,
    pub(crate) constructors: Vec<ConstructorLaws>,
    pub(crate) case: Name,
    /// The selectors and the discriminators.
    pub(crate) observers: Vec<Name>,
    /// The ways to make a value, which is its only free variable.
    pub(crate) split: Lemma,
    /// `Cᵢ xs ≠ Cⱼ ys` and then its converse, for each `i < j` in order. A large type has none.
    pub(crate) distinct: Vec<Lemma>,
    /// What is known of `case` and the observers on constructors, where that has too many variables
    /// to be a rule.
    pub(crate) wide: Vec<Lemma>,
}

/// The instance of a lemma in which each pattern, a part of its statement, becomes the term beside it.
fn matching(l: &Logic, lemma: Lemma, pairs: &[(Term, Term)]) -> Result<Subst> {
    let mut subst = Subst::default();
    match pairs
        .iter()
        .find(|&&(pattern, term)| !l.match_term(pattern, term, &mut subst))
    {
        None => Ok(subst),
        Some(&(_, term)) => Err(l.mismatch("a law of constructors", &[lemma.statement, term])),
    }
}

/// `⊢ left ≠ right`, from the case equations of their different constructors.
pub(crate) fn distinguish(l: &Logic, cases: [Lemma; 2], terms: [Term; 2]) -> Result<Thm> {
    let mut parts = Vec::new();
    for case in cases {
        let (left, right) = l.sides(l.cite(case))?;
        let (_, pattern) = l
            .as_app(left)
            .ok_or_else(|| l.mismatch("a case equation", &[left]))?;
        parts.push((pattern, l.head(right), l.type_of(right)));
    }
    let mut values = Vec::new();
    for (side, (pattern, _, result)) in parts.iter().copied().enumerate() {
        let mut subst = matching(l, cases[side], &[(pattern, terms[side])])?;
        subst.types.push((result, Type::BOOL));
        for (&(_, branch, _), value) in parts.iter().zip([Term::TRUE, Term::FALSE]) {
            let (fields, _) = l.strip_fun(l.instantiate_type(l.type_of(branch), &subst.types));
            subst
                .terms
                .push((branch, l.lambdas(&l.fresh_all("x", &fields), value)));
        }
        let arity = l.strip_app(pattern).1.len();
        values.push(l.reduce_right(l.inst(l.cite(cases[side]), &subst), arity)?);
    }
    let (equation, (left, _)) = (l.equation(terms[0], terms[1]), l.sides(values[0])?);
    let (test, _) = l
        .as_app(left)
        .ok_or_else(|| l.mismatch("a case equation", &[left]))?;
    let tested = l.trans(l.cong_arg(test, l.assume(equation))?, values[1])?;
    l.not_intro(equation, l.eq_mp(tested, l.truth_value_elim(values[0])?)?)
}

impl Laws {
    /// The place of the constructor with this name.
    pub(crate) fn position(&self, name: Name) -> Option<usize> {
        self.constructors
            .iter()
            .position(|constructor| constructor.name == name)
    }

    /// From an equation between terms of the different constructors `i` and `j`, derives `False`.
    pub(super) fn clash(&self, l: &Logic, places: [usize; 2], equation: Thm) -> Result<Thm> {
        l.not_elim(
            self.distinction(l, places, l.conclusion(equation))?,
            equation,
        )
    }

    /// The negation of such an equation.
    pub(crate) fn distinction(&self, l: &Logic, [i, j]: [usize; 2], equation: Term) -> Result<Thm> {
        let (low, high, count) = (i.min(j), i.max(j), self.constructors.len());
        let pair = low * (2 * count - low - 1) / 2 + high - low - 1;
        Ok(match self.distinct.get(2 * pair + usize::from(i > j)) {
            Some(&lemma) => {
                let denial = l.not(equation);
                l.inst(
                    l.cite(lemma),
                    &matching(l, lemma, &[(lemma.statement, denial)])?,
                )
            }
            None => distinguish(
                l,
                [i, j].map(|index| self.constructors[index].case),
                l.sides(l.assume(equation))?.into(),
            )?,
        })
    }

    /// From an equation between terms of the constructor `index`, derives that of one of their fields.
    pub(super) fn field(
        &self,
        l: &Logic,
        index: usize,
        place: usize,
        equation: Thm,
    ) -> Result<Thm> {
        let (constructor, equal) = (&self.constructors[index], l.conclusion(equation));
        let lemma = constructor
            .inject
            .ok_or_else(|| l.mismatch("injectivity", &[equal]))?;
        let subst = matching(l, lemma, &[(l.sides(l.cite(lemma))?.0, equal)])?;
        let fields = l.eq_mp(l.inst(l.cite(lemma), &subst), equation)?;
        Ok(l.conj_parts(fields, constructor.arity)?[place])
    }

    /// The one of [`Self::wide`] that speaks of `term`, with the substitution that makes it do so.
    pub(super) fn reduction(&self, l: &Logic, term: Term) -> Option<(Lemma, Subst)> {
        self.wide.iter().find_map(|&lemma| {
            let statement = l.as_not(lemma.statement).unwrap_or(lemma.statement);
            let pattern = l.as_equation(statement).map_or(statement, |(left, _)| left);
            let constructor = |term| l.head_constant(l.as_app(term)?.1);
            let mut subst = Subst::default();
            (constructor(pattern) == constructor(term) && l.match_term(pattern, term, &mut subst))
                .then_some((lemma, subst))
        })
    }

    /// The substitution that makes [`Self::split`] speak of `term`.
    pub(super) fn splitting(&self, l: &Logic, term: Term) -> Result<Subst> {
        let pairs: Vec<_> = l
            .free_vars(self.split.statement)
            .into_iter()
            .map(|variable| (variable, term))
            .collect();
        matching(l, self.split, &pairs)
    }
}
