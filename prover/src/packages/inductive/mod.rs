//! Inductive and coinductive predicates and sets. The constants of a group are specified together,
//! as the least or the greatest solution of their rules.

mod annotations;
mod case;
mod check;
mod facts;
mod greatest;
mod inversion;
mod least;
mod monotone;
mod operators;
mod principle;
mod rules;
mod sets;

use std::sync::Arc;

use case::{Case, ProveCase};
use facts::Defined;
use greatest::Greatest;
pub(crate) use inversion::{InversionForm, invert};
pub(crate) use least::Least;
pub(crate) use rules::{IntroRule, RuleSet};
use sets::Layout;

use super::definition::specify;
use super::input::{group_name, qualify_group};
use super::rewriting::substitute;
use super::{Located, NewConstant, NewName};
use crate::logic::exact::fresh_like;
use crate::logic::{Claim, Lemma, Logic, MetaShape, Name, Result, Term, Thm};
use crate::signature::Sorts;
use crate::syntax::Error;
use crate::theory::Theory;

/// Predicates or sets that are defined together.
pub(crate) struct PredicateGroup {
    /// Never empty.
    pub(crate) predicates: Vec<NewConstant>,
    /// Variables that are the first arguments of each predicate, wherever it occurs.
    pub(crate) parameters: Vec<Term>,
    pub(crate) sorts: Sorts,
    pub(crate) rules: Vec<Located>,
    /// One for each rule.
    pub(crate) labels: Vec<RuleLabel>,
    /// Facts that may show a constant to be monotone.
    pub(crate) monos: Vec<Lemma>,
    pub(crate) solution: Solution,
    /// Whether each constant, applied to the parameters, is a set.
    pub(crate) are_sets: bool,
}

/// What the text of a rule says besides its formula.
#[derive(Clone)]
pub(crate) struct RuleLabel {
    pub(crate) name: Option<Name>,
    pub(crate) premises: Vec<MetaShape>,
}

/// Which solution of the rules is meant.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Solution {
    Least,
    Greatest,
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

impl Solution {
    /// That the predicates are this solution of the rules.
    fn property(self, l: &Logic, rules: &RuleSet, predicates: &[Term]) -> Term {
        match self {
            Self::Least => Least::property(l, rules, predicates),
            Self::Greatest => Greatest::property(l, rules, predicates),
        }
    }

    /// Proves the property of `unknowns`, each a variable applied to its fixed arguments, from
    /// hypotheses that give those variables closed values.
    fn prove(self, l: &Logic, rules: &RuleSet, unknowns: &[Term]) -> Result<Thm> {
        let values = match self {
            Self::Least => Least::values(l, rules),
            Self::Greatest => Greatest::values(l, rules),
        };
        let mut definitions = Vec::new();
        for (&unknown, value) in unknowns.iter().zip(values) {
            let (variable, fixed) = l.strip_app(unknown);
            // A locale looks this hypothesis up in the derivation.
            let hypothesis = l.assume_traceably(l.equation(variable, l.lambdas(&fixed, value)))?;
            definitions.push(l.unfold(hypothesis, &fixed)?);
        }
        match self {
            Self::Least => Least::define(l, rules, &definitions)?.prove_property(),
            Self::Greatest => Greatest::prove_property(l, rules, &definitions),
        }
    }
}

/// Defines the constants and states their facts. Gives the introduction rules, in order.
pub(crate) fn define(theory: &mut Theory, group: &PredicateGroup) -> Result<Vec<Lemma>, Error> {
    let names = qualify_group(theory, &group.predicates)?;
    let fixed = group.fixed(theory.logic, &group.predicates[0]);
    let (rules, layouts) = check::rules(theory, group, &fixed)?;
    let Some(layouts) = layouts.into_iter().collect::<Option<Vec<_>>>() else {
        let new = group
            .predicates
            .iter()
            .map(|predicate| predicate.name.clone());
        return Ok(define_predicates(theory, group, new.collect(), rules)?.1);
    };
    // As in Isabelle, the set `S` is defined from a predicate `Sp`, which the evaluator can unfold.
    let predicate =
        |set: &NewConstant| NewName::plain(&format!("{}p", set.name.local), set.name.span);
    let new = group.predicates.iter().map(predicate).collect();
    let (predicates, _) = define_predicates(theory, group, new, rules)?;
    Ok(define_sets(theory, group, &names, layouts, predicates)?.state(theory, &names))
}

/// Defines the group's predicates under these names, and gives their introduction rules too.
fn define_predicates(
    theory: &mut Theory,
    group: &PredicateGroup,
    new: Vec<NewName>,
    rules: RuleSet,
) -> Result<(Arc<Defined>, Vec<Lemma>), Error> {
    let l = theory.logic;
    let (mut names, mut unknowns, mut predicates) = (Vec::new(), Vec::new(), Vec::new());
    for ((predicate, new), &hole) in group.predicates.iter().zip(new).zip(&rules.holes) {
        let (name, arguments) = (new.qualify(theory)?, group.fixed(l, predicate));
        new.declare(
            theory,
            name,
            l.type_of(l.lambdas(&group.parameters, hole)),
            &group.sorts,
        );
        let ty = l.type_of(l.lambdas(&arguments, hole));
        names.push(name);
        predicates.push(l.apps(l.constant(name, ty), &arguments));
        unknowns.push(l.apps(l.var(name, ty), &arguments));
    }
    let fixed = group.fixed(l, &group.predicates[0]);
    let property = l.forall(&fixed, group.solution.property(l, &rules, &unknowns));
    let variables = unknowns.iter().map(|&unknown| l.head(unknown));
    let constants = names.iter().copied().zip(variables).collect();
    let name = theory.lemma_name(&format!("{}.specification", group.name()));
    let claim = Claim::constants(l, constants, name, property);
    let defined = Arc::new(Defined {
        rules,
        names: group.labels.iter().map(|label| label.name).collect(),
        solution: group.solution,
        fixed,
        predicates,
        specification: claim.lemmas()[0],
    });
    let this = Arc::clone(&defined);
    theory.claim(claim, move |prover| {
        let property = this.solution.prove(prover.logic, &this.rules, &unknowns)?;
        Ok(prover.logic.generalize(&this.fixed, property)?)
    });
    let intros = defined.state(theory, &names);
    Ok((defined, intros))
}

/// Defines each set by its predicate, and shows that membership solves the rules as well.
fn define_sets(
    theory: &mut Theory,
    group: &PredicateGroup,
    names: &[Name],
    layouts: Vec<Layout>,
    defined: Arc<Defined>,
) -> Result<Arc<Defined>, Error> {
    let (l, mut definitions, mut predicates) = (theory.logic, Vec::new(), Vec::new());
    for (index, (set, layout)) in group.predicates.iter().zip(&layouts).enumerate() {
        (set.name).declare(theory, names[index], l.type_of(set.variable), &group.sorts);
        let (fixed, value) = (
            group.fixed(l, set),
            layout.collect(l, defined.predicates[index])?,
        );
        definitions.push(specify(theory, names[index], &fixed, value));
        let constant = l.constant(names[index], l.type_of(l.lambdas(&fixed, value)));
        predicates.push(layout.predicate(l, l.apps(constant, &fixed))?);
    }
    let (this, property) = (
        Arc::clone(&defined),
        group.solution.property(l, &defined.rules, &predicates),
    );
    let local = format!("{}.solution", group.name());
    let specification = theory.lemma(&local, l.forall(&defined.fixed, property), move |prover| {
        let (l, mut equations) = (prover.logic, Vec::new());
        for ((layout, &definition), &predicate) in
            layouts.iter().zip(&definitions).zip(&this.predicates)
        {
            let (definition, (set, _)) = (l.cite(definition), l.sides(l.cite(definition))?);
            equations.push(l.cut(definition, layout.collected(l, set, predicate)?));
        }
        let variables = fresh_like(l, &this.predicates);
        let template = this.solution.property(l, &this.rules, &variables);
        let same = substitute(l, &variables, template, &equations)?;
        let known = l.convert(this.property(l)?, l.sides(same)?.1)?;
        Ok(l.generalize(&this.fixed, l.eq_mp_back(same, known)?)?)
    });
    Ok(Arc::new(Defined {
        predicates,
        specification,
        ..Defined::clone(&defined)
    }))
}
