//! Inductive predicates. The constants of a group are specified together: they obey their rules, and
//! they are the least that do.

mod check;
mod facts;
mod least;
mod monotone;
mod rules;

use std::sync::Arc;

use facts::Defined;
pub(crate) use least::Least;
pub(crate) use rules::{IntroRule, RuleSet};

use super::input::{group_name, qualify_group};
use super::{Located, NewConstant};
use crate::logic::{Claim, Lemma, Logic, Result, Term, Thm};
use crate::signature::Sorts;
use crate::syntax::Error;
use crate::theory::Theory;

/// Predicates that are defined together.
pub(crate) struct PredicateGroup {
    /// Never empty.
    pub(crate) predicates: Vec<NewConstant>,
    /// Variables that are the first arguments of each predicate, wherever it occurs.
    pub(crate) parameters: Vec<Term>,
    pub(crate) sorts: Sorts,
    pub(crate) rules: Vec<Located>,
}

impl PredicateGroup {
    /// The prefix of the facts about the whole group.
    pub(crate) fn name(&self) -> String {
        group_name(&self.predicates)
    }

    /// The dictionaries of a predicate, and then the parameters.
    fn fixed(&self, l: &Logic, predicate: &NewConstant) -> Vec<Term> {
        let dictionaries = self.sorts.dictionaries(l, l.type_of(predicate.variable));
        [&dictionaries[..], &self.parameters].concat()
    }
}

/// Defines the predicates and states their facts. Gives the introduction rules, in order.
pub(crate) fn define(theory: &mut Theory, group: &PredicateGroup) -> Result<Vec<Lemma>, Error> {
    let l = theory.logic;
    let names = qualify_group(theory, &group.predicates)?;
    let fixed = group.fixed(l, &group.predicates[0]);
    let rules = check::rules(theory, group, &fixed)?;

    let (mut unknowns, mut predicates) = (Vec::new(), Vec::new());
    for ((predicate, &name), &hole) in group.predicates.iter().zip(&names).zip(&rules.holes) {
        (predicate.name).declare(theory, name, l.type_of(predicate.variable), &group.sorts);
        let arguments = group.fixed(l, predicate);
        let ty = l.type_of(l.lambdas(&arguments, hole));
        predicates.push(l.apps(l.constant(name, ty), &arguments));
        unknowns.push(l.apps(l.var(name, ty), &arguments));
    }
    let property = l.forall(&fixed, Least::property(l, &rules, &unknowns));
    let variables = unknowns.iter().map(|&unknown| l.head(unknown));
    let constants = names.into_iter().zip(variables).collect();
    let name = theory.lemma_name(&format!("{}.specification", group.name()));
    let claim = Claim::constants(l, constants, name, property);
    let defined = Arc::new(Defined {
        rules,
        fixed,
        predicates,
        specification: claim.lemmas()[0],
    });
    let this = Arc::clone(&defined);
    theory.claim(claim, move |prover| {
        let property = solve(prover.logic, &this.rules, &unknowns)?;
        Ok(prover.logic.generalize(&this.fixed, property)?)
    });
    Ok(defined.state(theory, group))
}

/// Proves the property of `unknowns`, each a variable applied to its fixed arguments, from
/// hypotheses that give those variables closed values.
fn solve(l: &Logic, rules: &RuleSet, unknowns: &[Term]) -> Result<Thm> {
    let mut definitions = Vec::new();
    for (&unknown, value) in unknowns.iter().zip(Least::values(l, rules)) {
        let (variable, fixed) = l.strip_app(unknown);
        let hypothesis = l.assume(l.equation(variable, l.lambdas(&fixed, value)));
        definitions.push(l.unfold(hypothesis, &fixed)?);
    }
    Least::define(l, rules, &definitions)?.prove_property()
}
