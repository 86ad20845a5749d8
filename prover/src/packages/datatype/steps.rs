//! What the search knows of a datatype with no setup.

use std::sync::Arc;

use super::facts::Freeness;
use super::registry::Datatype;
use super::selectors::Observers;
use crate::logic::{Name, name};
use crate::search::{Conditions, ProofStep, RuleError, RuleKind};
use crate::steps::constructors::{ConstructorLaws, Constructors, Laws};
use crate::syntax::Error;
use crate::theory::Theory;

/// Reducing on a constructor is never a detour, so nothing should come before it.
const REDUCTION_SCORE: u32 = 1;

pub(super) fn register(
    theory: &mut Theory,
    datatype: &Datatype,
    freeness: Freeness,
    observers: Observers,
) -> Result<(), Error> {
    let (l, rules) = (theory.logic, &mut theory.context.rules);
    let recursion = datatype
        .recursor
        .iter()
        .flat_map(|recursor| &recursor.equations);
    let reductions = datatype
        .cases
        .iter()
        .chain(recursion)
        .chain(&observers.selections)
        .chain(&observers.discriminations);
    let (at_once, mut wide) = (
        Conditions {
            score: Some(REDUCTION_SCORE),
            ..Conditions::default()
        },
        Vec::new(),
    );
    for &lemma in reductions {
        match rules.add_rule(l, &lemma.into(), RuleKind::Rewrite, &at_once) {
            Ok(()) => {}
            Err(RuleError::TooManyVariables) => wide.push(lemma),
            Err(error) => {
                return Err(Error::new(
                    theory.span,
                    format!("the search cannot use {}: {error}", lemma.name),
                ));
            }
        }
    }

    let (case, count) = (datatype.case_name(l), datatype.constructors.len());
    rules.lazy_arguments(case, 0..count);
    rules.file(name!("exhaust"), datatype.name, freeness.split.into());
    datatype
        .cases
        .iter()
        .for_each(|&equation| rules.file(name!("case"), case, equation.into()));
    for &equation in &observers.selections {
        let sides = l.as_equation(equation.statement);
        if let Some(selector) = sides.and_then(|(left, _)| l.head_constant(left)) {
            rules.file(name!("selector"), selector, equation.into());
        }
    }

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
    // The refutation of a cycle uses lemmas of this theory. Arithmetic knows as much of `nat`.
    let has_lemmas = theory.context.includes(name!("HOL.Wellfounded"));
    let laws = Arc::new(Laws {
        subterms: datatype.subterms.clone().filter(|_| has_lemmas),
        name: datatype.name,
        is_recursive: datatype.subterms.is_some(),
        constructors: constructors.collect(),
        case,
        observers: observers.constants,
        split: observers.collapse.unwrap_or(freeness.split),
        distinct: freeness.distinct,
        wide,
    });
    // Truth values are split, and kept apart, by the search itself.
    if datatype.name != name!("bool") {
        let step = Constructors::new(Arc::clone(&laws), false);
        theory.context.rules.add_step(step);
    }
    theory.context.datatypes.laws.change(datatype.name, laws);

    Ok(())
}

/// `add_simple_datatype "t"`, or `del_simple_datatype "t"` when `simple` is false.
pub(crate) fn set_simple(theory: &mut Theory, operator: Name, simple: bool) -> Result<(), Error> {
    let fault = |what| Error::new(theory.span, format!("`{}` {what}", operator.base()));
    let laws = theory
        .context
        .datatypes
        .laws
        .latest(theory.logic, operator)
        .ok_or_else(|| fault("is not a datatype"))?;
    if laws.constructors.len() > 1 {
        return Err(fault(
            "cannot be a simple datatype: it has more than one constructor",
        ));
    }
    let step = Constructors::new(Arc::clone(laws), simple);
    theory.context.rules.remove_named(theory.logic, step.name());
    theory.context.rules.add_step(step);
    Ok(())
}
