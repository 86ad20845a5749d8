//! The theorems that say that a record is its fields. All follow from `.surjective`.
//!
//! They are there to be cited. The search knows as much from the datatypes.

use super::extension::{Record, unity};
use super::fact;
use super::layout::Layout;
use super::operations::{Selections, Updates};
use crate::context::{CaseRule, ClasetChange, RuleMethod, RuleTopic, Safety, SimpChange};
use crate::logic::exact::{at, chain};
use crate::logic::{Lemma, LemmaName, Logic, Result, Term, Thm, Type, name};
use crate::syntax::Error;
use crate::theory::Theory;

pub(super) fn state(
    theory: &mut Theory,
    record: &Record,
    selections: &Selections,
    updates: &Updates,
) -> Result<(), Error> {
    let inject = fact(theory, record.layout.last().operator, "inject")?;
    theory.note(&record.local("ext_inject"), &inject);
    theory.note(&record.local("iffs"), &inject);
    let own = &selections.reductions[record.inherited()..];
    theory.note(
        &record.local("simps"),
        &[own, &updates.reductions, &inject].concat(),
    );
    for &reduction in own.iter().chain(&updates.reductions) {
        theory.declare_simp(SimpChange::Add, reduction);
    }

    let l = theory.logic;
    let open = Expansion {
        layout: record.layout.clone(),
        surjective: state_surjective(theory, record, selections)?,
        subject: record.open_variable(l, "r"),
        variables: record.parts.clone(),
        more: record.more(),
    };
    let closed = Expansion {
        subject: record.closed_variable(l),
        variables: record.fields().to_vec(),
        more: unity(l),
        ..open.clone()
    };
    state_equality(theory, record, open.surjective);
    for (expansion, suffix) in [(&open, "_scheme"), (&closed, "")] {
        state_cases(theory, record, expansion.clone(), suffix);
        state_induct(theory, record, expansion.clone(), suffix);
    }
    state_splits(theory, record, open);
    Ok(())
}

/// `r = ⦇a = a r, …, … = more r⦈`.
fn state_surjective(
    theory: &mut Theory,
    record: &Record,
    selections: &Selections,
) -> Result<Lemma, Error> {
    let (l, level) = (theory.logic, record.layout.last());
    let subject = record.open_variable(l, "r");
    let literal = record.layout.literal(l, &record.select_parts(l, subject));
    let statement = l.equation(subject, literal);
    let collapse = fact(theory, level.operator, "collapse")?[0];
    let Some(parent) = record.parent.levels().last() else {
        return Ok(
            theory.lemma(&record.local("surjective"), statement, move |prover| {
                let l = prover.logic;
                Ok(l.sym(l.apply_to(l.cite(collapse), &[], l.equation(literal, subject))?)?)
            }),
        );
    };
    let of_parent = fact(theory, parent.record, "surjective")?[0];
    let constructor = level.constructor_at(l, l.type_of(record.more()));
    let extension = record.select_extension(l, subject);
    let (parent, definitions) = (record.parent.clone(), selections.definitions.clone());
    Ok(
        theory.lemma(&record.local("surjective"), statement, move |prover| {
            let l = prover.logic;
            let unfoldings: Vec<Thm> = definitions.iter().map(|&lemma| l.cite(lemma)).collect();
            let unfolded = l.cong_args(constructor, &unfoldings)?;
            let collapsed = l.equation(l.sides(unfolded)?.1, extension);
            let collapsed = l.apply_to(l.cite(collapse), &[], collapsed)?;
            let inherited = parent.select_fields(l, subject).into_iter();
            let mut equations: Vec<Thm> = inherited.map(|field| l.refl(field)).collect();
            equations.push(l.sym(l.trans(unfolded, collapsed)?)?);
            Ok(l.trans(
                at(l, of_parent, subject)?,
                parent.congruence(l, &equations)?,
            )?)
        }),
    )
}

/// `a r = a r' ⟶ … ⟶ more r = more r' ⟶ r = r'`.
fn state_equality(theory: &mut Theory, record: &Record, surjective: Lemma) {
    let (l, layout) = (theory.logic, record.layout.clone());
    let left = record.open_variable(l, "r");
    let right = record.open_variable(l, &format!("{}'", l.hint(left)));
    let pairs = std::iter::zip(record.select_parts(l, left), record.select_parts(l, right));
    let premises: Vec<Term> = pairs.map(|(a, b)| l.equation(a, b)).collect();
    let statement = l.implies_all(&premises, l.equation(left, right));
    let rule = theory.lemma(&record.local("equality"), statement, move |prover| {
        let l = prover.logic;
        let assumed: Vec<Thm> = premises.iter().map(|&premise| l.assume(premise)).collect();
        let rest = [
            layout.congruence(l, &assumed)?,
            l.sym(at(l, surjective, right)?)?,
        ];
        Ok(l.discharge_all(&premises, chain(l, l.cite(surjective), &rest)?)?)
    });
    theory.declare_classical(ClasetChange::Intro(Safety::Extra), rule);
}

/// A variable of the type `r_scheme` or `r`, and the literal of variables that it can be replaced by.
#[derive(Clone)]
struct Expansion {
    layout: Layout,
    surjective: Lemma,
    subject: Term,
    /// Those of the literal.
    variables: Vec<Term>,
    /// The last of the variables, or `()`.
    more: Term,
}

impl Expansion {
    fn literal(&self, l: &Logic) -> Term {
        let fields = &self.variables[..self.layout.fields().count()];
        self.layout.literal(l, &[fields, &[self.more]].concat())
    }

    /// The values of the variables in a record, and that the record equals the literal with those.
    fn of(&self, l: &Logic, record: Term) -> Result<(Vec<Term>, Thm)> {
        let equation = at(l, self.surjective, record)?;
        let mut values = self.layout.select_parts(l, record, l.type_of(self.more));
        if l.is_var(self.more) {
            return Ok((values, equation));
        }
        let more = values.remove(self.variables.len());
        let mut parts: Vec<Thm> = values.iter().map(|&field| l.refl(field)).collect();
        parts.push(l.apply_to(
            l.lemma(LemmaName::UnitEq)?,
            &[],
            l.equation(more, self.more),
        )?);
        Ok((
            values,
            l.trans(equation, self.layout.congruence(l, &parts)?)?,
        ))
    }

    /// `∀variables. P literal`.
    fn of_all_literals(&self, l: &Logic, predicate: Term) -> Term {
        l.forall(&self.variables, l.app(predicate, self.literal(l)))
    }

    /// `∀variables. P literal ⊢ P subject`.
    fn induct(&self, l: &Logic, predicate: Term) -> Result<Thm> {
        let (values, equation) = self.of(l, self.subject)?;
        let instance = l.spec_all(l.assume(self.of_all_literals(l, predicate)), &values)?;
        l.eq_mp_back(l.cong_arg(predicate, equation)?, instance)
    }

    /// `(∀r. P r) = (∀variables. P literal)`.
    fn split_forall(&self, l: &Logic, predicate: Term) -> Result<Thm> {
        let all = l.generalize(&[self.subject], self.induct(l, predicate)?)?;
        let instance = l.spec(l.assume(l.conclusion(all)), self.literal(l))?;
        Ok(l.deduct_antisym(all, l.generalize(&self.variables, instance)?))
    }

    /// `∃r. P r` and `∃variables. P literal`.
    fn existentials(&self, l: &Logic, predicate: Term) -> (Term, Term) {
        let whole = l.exists(&[self.subject], l.app(predicate, self.subject));
        (
            whole,
            l.exists(&self.variables, l.app(predicate, self.literal(l))),
        )
    }

    /// The equation between the two [`Self::existentials`].
    fn split_exists(&self, l: &Logic, predicate: Term) -> Result<Thm> {
        let (whole, split) = self.existentials(l, predicate);
        let joined = l.obtain(l.assume(split), self.variables.len(), |parts, holds| {
            l.exists_intro(whole, &[self.layout.literal(l, parts)], holds)
        })?;
        let parted = l.obtain(l.assume(whole), 1, |record, holds| {
            let (values, equation) = self.of(l, record[0])?;
            l.exists_intro(
                split,
                &values,
                l.eq_mp(l.cong_arg(predicate, equation)?, holds)?,
            )
        })?;
        Ok(l.deduct_antisym(joined, parted))
    }

    fn predicate(&self, l: &Logic, record: &Record) -> Term {
        record.variable(l, "P", l.fun(l.type_of(self.subject), Type::BOOL))
    }
}

/// `(∀variables. r = literal ⟶ C) ⟶ C`.
fn state_cases(theory: &mut Theory, record: &Record, expansion: Expansion, suffix: &str) {
    let l = theory.logic;
    let goal = record.variable(l, "C", Type::BOOL);
    let case = l.implies(l.equation(expansion.subject, expansion.literal(l)), goal);
    let case = l.forall(&expansion.variables, case);
    let local = record.local(&format!("cases{suffix}"));
    let rule = theory.lemma(&local, l.implies(case, goal), move |prover| {
        let l = prover.logic;
        let (values, equation) = expansion.of(l, expansion.subject)?;
        Ok(l.discharge(case, l.mp(l.spec_all(l.assume(case), &values)?, equation)?)?)
    });
    make_default(theory, rule, RuleMethod::Cases);
}

fn make_default(theory: &mut Theory, rule: Lemma, method: RuleMethod) {
    theory.describe_rule(rule, &CaseRule::named(vec![name!("fields")]));
    theory.set_default_rule(rule, method, RuleTopic::Type);
}

/// `(∀variables. P literal) ⟶ P r`.
fn state_induct(theory: &mut Theory, record: &Record, expansion: Expansion, suffix: &str) {
    let l = theory.logic;
    let predicate = expansion.predicate(l, record);
    let step = expansion.of_all_literals(l, predicate);
    let statement = l.implies(step, l.app(predicate, expansion.subject));
    let local = record.local(&format!("induct{suffix}"));
    let rule = theory.lemma(&local, statement, move |prover| {
        Ok(prover
            .logic
            .discharge(step, expansion.induct(prover.logic, predicate)?)?)
    });
    make_default(theory, rule, RuleMethod::Induct);
}

/// `.splits`, which in Isabelle are about `⋀`, `∀` and `∃`. Here the first two are the same.
fn state_splits(theory: &mut Theory, record: &Record, expansion: Expansion) {
    let l = theory.logic;
    let predicate = expansion.predicate(l, record);
    let all = l.forall(&[expansion.subject], l.app(predicate, expansion.subject));
    let (whole, split) = expansion.existentials(l, predicate);
    let statements = [
        l.equation(all, expansion.of_all_literals(l, predicate)),
        l.equation(whole, split),
    ];
    let local = record.local("splits");
    let lemmas = theory.lemmas(&local, &statements, move |prover, index| {
        Ok(match index {
            0 => expansion.split_forall(prover.logic, predicate)?,
            _ => expansion.split_exists(prover.logic, predicate)?,
        })
    });
    theory.note(&local, &[lemmas[0], lemmas[0], lemmas[1]]);
}
