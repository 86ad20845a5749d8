//! Proves that guarded equations leave out no argument.
//!
//! Their constructor patterns are split here, so that the search is left with the conditions alone.

use super::guarded::{Guard, Guards};
use crate::context::Variants;
use crate::logic::exact::fresh_like;
use crate::logic::{Subst, Term, Thm};
use crate::proof::{ProofError, Prover};

/// Each split multiplies the searches. Beyond this many, the search must find the rest itself.
const MAX_SPLITS: usize = 200;

/// How an equation's patterns fit the constructors that are known.
enum Fit {
    Clashes,
    /// It depends on the constructor of this variable.
    Waits(Term, Variants),
    /// It may apply, with these values for some of its variables.
    Fits(Subst),
}

pub(super) struct Coverage<'a> {
    prover: &'a Prover<'a>,
    guards: &'a Guards,
    classes: &'a [Thm],
    /// The value `C fields` of each variable that has been split.
    known: Vec<(Term, Term)>,
    splits: usize,
}

impl<'a> Coverage<'a> {
    pub(super) fn new(prover: &'a Prover<'a>, guards: &'a Guards, classes: &'a [Thm]) -> Self {
        Self {
            prover,
            guards,
            classes,
            known: Vec::new(),
            splits: 0,
        }
    }

    /// Proves [`Guards::completeness`], given the equations of the splits so far.
    pub(super) fn prove(&mut self) -> Result<Thm, ProofError> {
        let (logic, mut fitting, mut wanted) = (self.prover.logic, Vec::new(), None);
        for (place, guard) in self.guards.all.iter().enumerate() {
            match self.fit(guard) {
                Fit::Clashes => {}
                Fit::Waits(variable, variants) => wanted = wanted.or(Some((variable, variants))),
                Fit::Fits(values) => fitting.push((place, values)),
            }
        }
        let Some((variable, variants)) = wanted else {
            return self.search(&fitting);
        };
        self.splits += 1;
        let mut branches = Vec::new();
        for (index, &constructor) in variants.constructors.iter().enumerate() {
            let fields = logic.fresh_all("v", &variants.field_types(logic, index));
            self.known
                .push((variable, logic.apps(constructor, &fields)));
            branches.push((fields, self.prove()?));
            self.known.pop();
        }
        Ok(variants.exhaust(logic, variable, &branches)?)
    }

    fn fit(&self, guard: &Guard) -> Fit {
        let (logic, datatypes) = (self.prover.logic, &self.prover.context.datatypes);
        let pair = |&place: &usize| (self.guards.subjects[place], guard.equation.patterns[place]);
        let mut pending: Vec<(Term, Term)> = guard.tested.iter().rev().map(pair).collect();
        let (mut values, mut wanted) = (Subst::default(), None);
        while let Some((variable, pattern)) = pending.pop() {
            if guard.variables.contains(&pattern) && values.get(pattern).is_none() {
                values.terms.push((pattern, variable));
            }
            let Some((variants, _)) = Variants::of_value(logic, datatypes, pattern) else {
                continue;
            };
            match self.known.iter().find(|&&(split, _)| split == variable) {
                Some(&(_, value)) if logic.head(value) != logic.head(pattern) => {
                    return Fit::Clashes;
                }
                Some(&(_, value)) => pending.extend(std::iter::zip(
                    logic.strip_app(value).1,
                    logic.strip_app(pattern).1,
                )),
                None if self.splits < MAX_SPLITS => {
                    wanted = wanted.or(Some(Fit::Waits(variable, variants)))
                }
                None => {}
            }
        }
        wanted.unwrap_or(Fit::Fits(values))
    }

    /// Asks the search which of the equations at these places applies, with these values.
    fn search(&self, fitting: &[(usize, Subst)]) -> Result<Thm, ProofError> {
        let (logic, guards) = (self.prover.logic, self.guards);
        let alternatives = guards.alternatives(logic, &guards.subjects);
        let (mut formulas, mut cases) = (Vec::new(), Vec::new());
        for (place, values) in fitting {
            let guard = &guards.all[*place];
            let mut open = guard.variables.clone();
            open.retain(|&variable| values.get(variable).is_none());
            let fresh = fresh_like(logic, &open);
            let at = |unknowns: &[Term]| -> Vec<Term> {
                let mut unknowns = unknowns.iter().copied();
                (guard
                    .variables
                    .iter()
                    .filter_map(|&v| values.get(v).or_else(|| unknowns.next())))
                .collect()
            };
            let mut body = alternatives[*place];
            for value in at(&fresh) {
                body = logic
                    .as_app(body)
                    .map_or(body, |(_, p)| logic.beta_app(p, value));
            }
            let formula = logic.normalize(logic.exists(&fresh, body));
            cases.push(
                logic.obtain(logic.assume(formula), fresh.len(), |witnesses, holds| {
                    let applies =
                        logic.exists_intro(alternatives[*place], &at(witnesses), holds)?;
                    logic.disj_pick(&alternatives, *place, applies)
                })?,
            );
            formulas.push(formula);
        }
        let splits = self
            .known
            .iter()
            .map(|&(v, value)| logic.equation(v, value));
        let splits: Vec<Term> = splits.collect();
        let goal = logic.implies_all(&splits, logic.disj_all(&formulas));
        let proof = guards.tactic.prove(self.prover, self.classes, goal)?;
        let assumed: Vec<Thm> = splits.iter().map(|&split| logic.assume(split)).collect();
        let some_applies = logic.mp_all(logic.convert(proof, goal)?, &assumed)?;
        Ok(logic.disj_cases_all(
            some_applies,
            &formulas,
            &cases,
            logic.disj_all(&alternatives),
        )?)
    }
}
