//! What the search knows of a datatype with no setup.

use std::sync::Arc;

use super::facts::Freeness;
use super::registry::Datatype;
use super::selectors::Observers;
use crate::logic::{Lemma, Name, name};
use crate::search::{Conditions, ProofStep, RuleKind};
use crate::steps::constructors::{ConstructorLaws, Constructors, Laws};
use crate::syntax::Error;
use crate::theory::Theory;

/// Adds a rule that fires on a term as soon as it can.
fn add_reduction(theory: &mut Theory, lemma: Lemma) -> Result<(), Error> {
    let at_once = Conditions {
        score: Some(1),
        ..Conditions::default()
    };
    let added =
        theory
            .context
            .rules
            .add_rule(theory.logic, &lemma.into(), RuleKind::Rewrite, &at_once);
    added.map_err(|error| {
        Error::new(
            theory.span,
            format!("the search cannot use {}: {error}", lemma.name),
        )
    })
}

pub(super) fn register(
    theory: &mut Theory,
    datatype: &Datatype,
    freeness: Freeness,
    observers: Observers,
) -> Result<(), Error> {
    let (l, rules) = (theory.logic, &mut theory.context.rules);
    let (case, count) = (datatype.case_name(l), datatype.constructors.len());
    rules.lazy_arguments(case, 0..count);
    rules.file(name!("exhaust"), datatype.name, freeness.split.into());
    datatype
        .cases
        .iter()
        .for_each(|&equation| rules.file(name!("case"), case, equation.into()));

    let mut injections = freeness.inject.into_iter();
    let constructors =
        datatype
            .constructor_names(l)
            .into_iter()
            .enumerate()
            .map(|(index, name)| {
                let arity = datatype.constructors[index].fields.len();
                let inject = if arity > 0 { injections.next() } else { None };
                ConstructorLaws {
                    name,
                    arity,
                    case: datatype.cases[index],
                    inject,
                }
            });
    let laws = Arc::new(Laws {
        name: datatype.name,
        is_recursive: datatype.is_recursive(l),
        constructors: constructors.collect(),
        case,
        observers: observers.constants,
        split: observers.collapse.unwrap_or(freeness.split),
        distinct: freeness.distinct,
    });
    // Truth values are split, and kept apart, by the search itself.
    if datatype.name != name!("bool") {
        rules.add_step(Arc::new(Constructors::new(Arc::clone(&laws), false)));
    }
    theory.context.datatypes.laws.insert(datatype.name, laws);

    let recursion = datatype
        .recursor
        .iter()
        .flat_map(|recursor| &recursor.equations);
    let mut reductions = datatype
        .cases
        .iter()
        .chain(recursion)
        .chain(&observers.selections)
        .chain(&observers.discriminations);
    reductions.try_for_each(|&lemma| add_reduction(theory, lemma))
}

/// Lets the search use an instance of the class `heap`.
pub(super) fn register_instance(theory: &mut Theory, lemma: Lemma) -> Result<(), Error> {
    theory.context.rules.add_class(name!("HOL.Countable.heap"));
    add_reduction(theory, lemma)
}

/// `add_simple_datatype "t"`, or `del_simple_datatype "t"` when `simple` is false.
pub(in crate::theory) fn set_simple(
    theory: &mut Theory,
    operator: Name,
    simple: bool,
) -> Result<(), Error> {
    let fault = |what| Error::new(theory.span, format!("`{}` {what}", operator.base()));
    let laws = theory
        .context
        .datatypes
        .laws
        .get(&operator)
        .ok_or_else(|| fault("is not a datatype"))?;
    if laws.constructors.len() > 1 {
        return Err(fault(
            "cannot be a simple datatype: it has more than one constructor",
        ));
    }
    let step = Constructors::new(Arc::clone(laws), simple);
    theory.context.rules.remove_named(step.name());
    theory.context.rules.add_step(Arc::new(step));
    Ok(())
}
