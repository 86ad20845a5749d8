//! The theorems that make constructors free: exhaustion, injectivity and distinctness.

use std::sync::Arc;

use super::registry::Datatype;
use crate::context::{CaseRule, RuleMethod, RuleTopic};
use crate::logic::{Claim, Lemma, Logic, Result, Term, Thm, Type};
use crate::steps::constructors::distinguish;
use crate::theory::Theory;

/// `.distinct` grows with the square of this. The search does not need it, so it is left out beyond.
const MOST_CONSTRUCTORS_LISTED: usize = 40;

pub(super) struct Freeness {
    /// `t = C₁ ∨ (∃x y. t = C₂ x y) ∨ …`.
    pub(super) split: Lemma,
    /// For the constructors that have fields.
    pub(super) inject: Vec<Lemma>,
    pub(super) distinct: Vec<Lemma>,
}

impl Datatype {
    /// A constructor applied to variables.
    pub(super) fn pattern(&self, l: &Logic, letter: char, index: usize) -> Term {
        self.construct(l, self.ty, index, &self.variables(l, letter, index))
    }

    fn same_fields(l: &Logic, xs: &[Term], ys: &[Term]) -> Term {
        l.conj_all(
            &xs.iter()
                .zip(ys)
                .map(|(&x, &y)| l.equation(x, y))
                .collect::<Vec<_>>(),
        )
    }

    fn injectivity(&self, l: &Logic, index: usize) -> Result<Thm> {
        let (xs, ys) = (self.variables(l, 'x', index), self.variables(l, 'y', index));
        let equal = l.assume(l.equation(self.pattern(l, 'x', index), self.pattern(l, 'y', index)));
        let branch = |other, fields: &[Term]| {
            if other == index {
                Self::same_fields(l, &xs, fields)
            } else {
                Term::FALSE
            }
        };
        let case = self.case_of(l, Type::BOOL, self.pattern(l, 'x', index), branch);
        let (test, _) = l
            .as_app(case)
            .ok_or_else(|| l.mismatch("a case expression", &[case]))?;
        let tested = l.cong_arg(test, equal)?;
        let tested = l.trans(tested, self.reduce(l, index, l.sides(tested)?.1)?)?;
        let observed = l.trans(l.sym(self.reduce(l, index, case)?)?, tested)?;
        let reflexive = l.conj_intro_all(&xs.iter().map(|&x| l.refl(x)).collect::<Vec<_>>())?;
        let fields = l.conj_parts(l.assume(Self::same_fields(l, &xs, &ys)), xs.len())?;
        Ok(l.deduct_antisym(
            l.cong_args(self.constructors[index].term, &fields)?,
            l.eq_mp(observed, reflexive)?,
        ))
    }

    /// That `subject` is made by each constructor in turn.
    fn alternatives(&self, l: &Logic, subject: Term) -> Vec<Term> {
        let made_by = |index| {
            l.exists(
                &self.variables(l, 'x', index),
                l.equation(subject, self.pattern(l, 'x', index)),
            )
        };
        (0..self.constructors.len()).map(made_by).collect()
    }
}

/// States `.exhaust`, `.nchotomy`, `.inject` and `.distinct`.
pub(super) fn state(theory: &mut Theory, datatype: &Arc<Datatype>) -> Freeness {
    let (l, local, count) = (
        theory.logic,
        datatype.name.base(),
        datatype.constructors.len(),
    );

    let (this, y, goal) = (
        Arc::clone(datatype),
        l.var("y", datatype.ty),
        l.var("P", Type::BOOL),
    );
    let case = |index| {
        let equation = l.equation(y, datatype.pattern(l, 'x', index));
        l.forall(
            &datatype.variables(l, 'x', index),
            l.implies(equation, goal),
        )
    };
    let cases: Vec<Term> = (0..count).map(case).collect();
    let exhaust = theory.lemma(
        &format!("{local}.exhaust"),
        l.implies_all(&cases, goal),
        move |prover| {
            let (l, other) = (prover.logic, prover.logic.fresh("z", this.ty));
            let motive = l.lambda(other, l.implies(l.equation(y, other), goal));
            let conditional = this.induction(l, motive, y, |case| {
                l.spec_all(l.assume(cases[case.variant.index]), &case.fields)
            })?;
            Ok(l.discharge_all(&cases, l.mp(conditional, l.refl(y))?)?)
        },
    );

    theory.describe_rule(exhaust, &CaseRule::named(datatype.case_names(l)));
    theory.set_default_rule(exhaust, RuleMethod::Cases, RuleTopic::Type);

    let (this, split) = (
        Arc::clone(datatype),
        l.disj_all(&datatype.alternatives(l, y)),
    );
    let lemma = theory.lemma(&format!("{local}.split_cases"), split, move |prover| {
        let l = prover.logic;
        Ok(this.induction(l, l.lambda(y, split), y, |case| {
            let alternatives = this.alternatives(l, case.value);
            let made = l.exists_intro(
                alternatives[case.variant.index],
                &case.fields,
                l.refl(case.value),
            )?;
            l.disj_pick(&alternatives, case.variant.index, made)
        })?)
    });
    theory.lemma(
        &format!("{local}.nchotomy"),
        l.forall(&[y], split),
        move |prover| Ok(prover.logic.generalize(&[y], prover.logic.cite(lemma))?),
    );

    let with_fields: Vec<usize> = (0..count)
        .filter(|&index| !datatype.constructors[index].fields.is_empty())
        .collect();
    let injective = |&index: &usize| {
        let same = Datatype::same_fields(
            l,
            &datatype.variables(l, 'x', index),
            &datatype.variables(l, 'y', index),
        );
        l.equation(
            l.equation(
                datatype.pattern(l, 'x', index),
                datatype.pattern(l, 'y', index),
            ),
            same,
        )
    };
    let (this, statements) = (
        Arc::clone(datatype),
        with_fields.iter().map(injective).collect::<Vec<_>>(),
    );
    let inject = theory.lemmas(
        &format!("{local}.inject"),
        &statements,
        move |prover, place| Ok(this.injectivity(prover.logic, with_fields[place])?),
    );

    Freeness {
        split: lemma,
        inject,
        distinct: state_distinct(theory, datatype),
    }
}

/// States `Cᵢ xs ≠ Cⱼ ys`, and then its converse, for each `i < j`.
fn state_distinct(theory: &mut Theory, datatype: &Datatype) -> Vec<Lemma> {
    let (l, local) = (theory.logic, format!("{}.distinct", datatype.name.base()));
    let count = Some(datatype.constructors.len())
        .filter(|&count| count <= MOST_CONSTRUCTORS_LISTED)
        .unwrap_or(0);
    let mut lemmas = Vec::new();
    for pair in (0..count).flat_map(|i| (i + 1..count).map(move |j| [i, j])) {
        let (cases, [a, b]) = (
            pair.map(|index| datatype.cases[index]),
            pair.map(|index| datatype.pattern(l, 'x', index)),
        );
        let [first, converse] = [(1, a, b), (2, b, a)].map(|(offset, left, right)| Lemma {
            name: theory.lemma_name(&format!("{local}({})", lemmas.len() + offset)),
            statement: l.not(l.equation(left, right)),
        });
        theory.claim(Claim::theorem(first), move |prover| {
            Ok(distinguish(prover.logic, cases, [a, b])?)
        });
        theory.claim(Claim::theorem(converse), move |prover| {
            let (l, equation) = (prover.logic, prover.logic.equation(b, a));
            Ok(l.not_intro(
                equation,
                l.not_elim(l.cite(first), l.sym(l.assume(equation))?)?,
            )?)
        });
        lemmas.extend([first, converse]);
    }
    theory.note(&local, &lemmas);
    lemmas
}
