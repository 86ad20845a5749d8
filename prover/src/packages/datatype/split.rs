//! The rules that take a case expression apart inside any formula: `.split` and `.split_asm`.

use std::sync::Arc;

use super::registry::Datatype;
use crate::context::Variants;
use crate::logic::{Lemma, Logic, Result, Term, Thm, Type};
use crate::theory::Theory;

/// One constructor's part in the rules.
struct Branch {
    fields: Vec<Term>,
    /// `x = C fields`.
    condition: Term,
    /// `P (f fields)`.
    holds: Term,
}

struct Split {
    datatype: Arc<Datatype>,
    predicate: Term,
    subject: Term,
    /// `case f₁ … fₙ`.
    function: Term,
    branches: Vec<Branch>,
}

impl Split {
    fn new(l: &Logic, datatype: &Arc<Datatype>) -> Self {
        let predicate = l.var("P", l.fun(datatype.result, Type::BOOL));
        let (subject, functions) = (l.var("y", datatype.ty), datatype.branches(l));
        let branch = |(index, &function): (usize, &Term)| {
            let fields = datatype.variables(l, 'x', index);
            Branch {
                condition: l.equation(subject, datatype.pattern(l, 'x', index)),
                holds: l.app(predicate, l.apps(function, &fields)),
                fields,
            }
        };
        Self {
            datatype: Arc::clone(datatype),
            predicate,
            subject,
            function: l.apps(datatype.case, &functions),
            branches: functions.iter().enumerate().map(branch).collect(),
        }
    }

    /// `P (case f₁ … fₙ y)`.
    fn whole(&self, l: &Logic) -> Term {
        l.app(self.predicate, l.app(self.function, self.subject))
    }

    /// `y = C fields ⊢ P (case f₁ … fₙ y) = P (f fields)`, for the variables of the branch or others.
    fn select(&self, l: &Logic, index: usize, condition: Thm) -> Result<Thm> {
        let moved = l.cong_arg(self.function, condition)?;
        let reduced = l.trans(moved, self.datatype.reduce(l, index, l.sides(moved)?.1)?)?;
        l.cong_arg(self.predicate, reduced)
    }

    fn guarantees(&self, l: &Logic) -> Vec<Term> {
        let guarantee = |b: &Branch| l.forall(&b.fields, l.implies(b.condition, b.holds));
        self.branches.iter().map(guarantee).collect()
    }

    fn failures(&self, l: &Logic) -> Vec<Term> {
        let failure = |b: &Branch| l.exists(&b.fields, l.conj(b.condition, l.not(b.holds)));
        self.branches.iter().map(failure).collect()
    }

    /// Derives [`Self::whole`], given that `prove` derives each branch's formula from its condition.
    fn by_cases(
        &self,
        l: &Logic,
        variants: &Variants,
        prove: impl Fn(usize, &Branch) -> Result<Thm>,
    ) -> Result<Thm> {
        let case = |(index, branch): (usize, &Branch)| {
            let selected = self.select(l, index, l.assume(branch.condition))?;
            Ok((
                branch.fields.clone(),
                l.eq_mp_back(selected, prove(index, branch)?)?,
            ))
        };
        let cases = self.branches.iter().enumerate().map(case);
        variants.exhaust(l, self.subject, &cases.collect::<Result<Vec<_>>>()?)
    }

    fn derive_split(&self, l: &Logic, variants: &Variants) -> Result<Thm> {
        let guarantees = l.conj_parts(
            l.assume(l.conj_all(&self.guarantees(l))),
            self.branches.len(),
        )?;
        let backward = self.by_cases(l, variants, |index, branch| {
            l.mp(
                l.spec_all(guarantees[index], &branch.fields)?,
                l.assume(branch.condition),
            )
        })?;
        let mut forward = Vec::new();
        for (index, branch) in self.branches.iter().enumerate() {
            let selected = self.select(l, index, l.assume(branch.condition))?;
            let holds = l.eq_mp(selected, l.assume(self.whole(l)))?;
            forward.push(l.generalize(&branch.fields, l.discharge(branch.condition, holds)?)?);
        }
        Ok(l.deduct_antisym(backward, l.conj_intro_all(&forward)?))
    }

    fn derive_split_asm(&self, l: &Logic, variants: &Variants) -> Result<Thm> {
        let failures = self.failures(l);
        let some_failure = l.disj_all(&failures);
        let backward = self.by_cases(l, variants, |index, branch| {
            let both = l.conj_intro(l.assume(branch.condition), l.assume(l.not(branch.holds)))?;
            let failure = l.exists_intro(failures[index], &branch.fields, both)?;
            let absurd = l.not_elim(
                l.assume(l.not(some_failure)),
                l.disj_pick(&failures, index, failure)?,
            )?;
            l.by_contradiction(branch.holds, absurd)
        })?;
        let refute = |(index, branch): (usize, &Branch)| {
            l.obtain(l.assume(failures[index]), branch.fields.len(), |_, both| {
                let selected = self.select(l, index, l.conj_left(both)?)?;
                l.not_elim(
                    l.conj_right(both)?,
                    l.eq_mp(selected, l.assume(self.whole(l)))?,
                )
            })
        };
        let refuted = self
            .branches
            .iter()
            .enumerate()
            .map(refute)
            .collect::<Result<Vec<_>>>()?;
        let absurd = l.disj_cases_all(l.assume(some_failure), &failures, &refuted, Term::FALSE)?;
        Ok(l.deduct_antisym(backward, l.not_intro(some_failure, absurd)?))
    }
}

type Derivation = fn(&Split, &Logic, &Variants) -> Result<Thm>;

/// States `.split`, `.split_asm` and, for both, `.splits`.
pub(super) fn state(theory: &mut Theory, datatype: &Arc<Datatype>) {
    let (l, local) = (theory.logic, datatype.name.base());
    let split = Arc::new(Split::new(l, datatype));
    let rules: [(&str, Term, Derivation); 2] = [
        (
            "split",
            l.conj_all(&split.guarantees(l)),
            Split::derive_split,
        ),
        (
            "split_asm",
            l.not(l.disj_all(&split.failures(l))),
            Split::derive_split_asm,
        ),
    ];
    let lemmas: [Lemma; 2] = rules.map(|(suffix, right, derive)| {
        let (split, statement) = (Arc::clone(&split), l.equation(split.whole(l), right));
        theory.lemma(&format!("{local}.{suffix}"), statement, move |prover| {
            let l = prover.logic;
            let variants = Variants::of(l, &prover.context.datatypes, split.datatype.ty);
            let variants = variants.ok_or_else(|| l.mismatch("a split rule", &[statement]))?;
            Ok(derive(&split, l, &variants)?)
        })
    });
    theory.note(&format!("{local}.splits"), &lemmas);
}
