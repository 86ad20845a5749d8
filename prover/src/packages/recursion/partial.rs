//! Claims functions that need not terminate. Either their equations hold on a domain, or they hold
//! everywhere because the result has a value for failure.

use std::sync::Arc;

use super::calls::Contexts;
use super::deferred::OnDomain;
use super::definition::Definition;
use super::domain::Domain;
use super::induction::Induction;
use super::monotone::Monotone;
use super::results::ResultInduction;
use super::specify::Part;
use super::{Mode, require};
use crate::context::{InductionRules, Role};
use crate::logic::{Lemma, LemmaName, Type, TypeName};
use crate::packages::NewName;
use crate::syntax::Error;
use crate::theory::Theory;

/// Claims the functions with `f_dom`.
pub(super) fn on_domain(
    theory: &mut Theory,
    mut definition: Definition,
) -> Result<OnDomain, Error> {
    require(theory, LemmaName::SettledIntro, "Main", definition.span)?;
    let logic = theory.logic;
    let name = NewName::plain(&format!("{}_dom", definition.name), definition.span);
    let (constant, ty) = (
        name.qualify(theory)?,
        logic.fun(definition.inputs.ty, Type::BOOL),
    );
    let variable = logic.var("D#", ty);
    let calls = definition.calls(logic, &theory.context).or_else(|_| {
        definition.contexts = Contexts::Extended;
        definition.calls(logic, &theory.context)
    })?;
    let definition = Arc::new(definition);

    let mut specification = definition.specification(logic, Some(variable))?;
    specification
        .constants
        .push(definition.unknown(logic, constant, variable));
    let domain = Domain {
        logic,
        definition: &definition,
        calls: &calls,
        variable,
    };
    for (case, statement) in definition.cases.iter().zip(domain.rules(variable)?) {
        let variables = case.variables.clone();
        specification.parts.push(Part {
            variables,
            statement,
        });
    }
    let induction = Induction::new(logic, &definition, &calls, Some(variable));
    for (subjects, statement) in induction.subjects.iter().zip(induction.statements()?) {
        let variables = [&induction.predicates[..], subjects].concat();
        specification.parts.push(Part {
            variables,
            statement,
        });
    }

    let (shared, description) = (Arc::clone(&definition), induction.description());
    let interpretation = specification.interpretation(logic);
    let mut property = specification.claim(theory, &definition.name, move |prover| {
        let domain = Domain {
            logic: prover.logic,
            definition: &shared,
            calls: &shared.calls(prover.logic, prover.context)?,
            variable,
        };
        Ok(domain.solve(prover.context)?)
    });
    let equations = property.take_equations(theory, &definition, "psimps");
    let local = &definition.name;
    let domain_rules = property.take(
        theory,
        &format!("{local}.domintros"),
        definition.cases.len(),
    );
    let rules = property.take(
        theory,
        &format!("{local}.pinduct"),
        definition.functions.len(),
    );
    definition.register_induction(theory, &rules);
    rules
        .iter()
        .for_each(|&rule| theory.describe_rule(rule, &description));
    name.declare(theory, constant, ty, &definition.sorts);
    Ok(OnDomain {
        definition,
        domain: variable,
        interpretation,
        equations,
        domain_rules,
        induction_rules: rules,
    })
}

/// Claims a function as a least fixed point, and gives its equations.
pub(super) fn least_fixpoint(
    theory: &mut Theory,
    definition: Definition,
    mode: Mode,
) -> Result<Vec<Vec<Lemma>>, Error> {
    let logic = theory.logic;
    check_mode(theory, &definition, mode)?;
    check_monotone(theory, &definition, mode)?;
    let definition = Arc::new(definition);
    let mut specification = definition.specification(logic, None)?;
    let induction = match logic.type_parts(definition.outputs.ty) {
        Some((_, result)) if mode == Mode::Option => {
            Some(ResultInduction::new(logic, &definition, result[0])?)
        }
        _ => None,
    };
    specification
        .parts
        .extend(induction.as_ref().map(|rule| Part {
            variables: rule.variables(),
            statement: logic.implies_all(&[rule.step, rule.major], rule.claim),
        }));
    let (shared, has_rule) = (Arc::clone(&definition), induction.is_some());
    let mut property = specification.claim(theory, &definition.name, move |prover| {
        let logic = prover.logic;
        let monotone = Monotone::new(logic, prover.context, &shared, mode);
        let functional = monotone.functional()?;
        let unfolded = monotone.fixpoint(&functional)?;
        let mut theorems = unfolded.equations(logic, &shared, &shared.reductions(logic)?, None)?;
        if let Some(rule) = &induction {
            theorems.push(rule.prove(&monotone, &functional)?);
        }
        Ok((unfolded.values, theorems))
    });
    let equations = property.take_equations(theory, &definition, "simps");
    if has_rule {
        let raw = property.take(theory, &format!("{}.raw_induct", definition.name), 1);
        register_result_induction(theory, &definition, raw[0])?;
    }
    Ok(equations)
}

/// Fails unless the mode can define this function.
fn check_mode(theory: &Theory, definition: &Definition, mode: Mode) -> Result<(), Error> {
    let (logic, span, result) = (theory.logic, definition.span, definition.outputs.ty);
    match mode {
        Mode::Heap => require(theory, LemmaName::FixpointUnfold, "SepAuto", span),
        _ => require(theory, LemmaName::FlatFixpointUnfold, "Main", span),
    }?;
    if definition.functions.len() > 1 {
        return Err(Error::new(
            span,
            "`partial_function` defines one function at a time",
        ));
    }
    let (operator, wanted) = match mode {
        Mode::Heap => (TypeName::Heap.name(), "a `Heap`"),
        Mode::Option => (TypeName::Option.name(), "an `option`"),
        Mode::TailRecursive => return Ok(()),
    };
    if logic.type_operator(result) == Some(operator) {
        return Ok(());
    }
    let found = theory.context.signature.print_type(logic, result);
    Err(Error::new(
        span,
        format!("the equation must be of {wanted} type, not `{found}`"),
    ))
}

fn check_monotone(theory: &Theory, definition: &Definition, mode: Mode) -> Result<(), Error> {
    let monotone = Monotone::new(theory.logic, &theory.context, definition, mode);
    let mut cases = definition.stated();
    let Some((part, span)) = cases.find_map(|(_, c)| Some((monotone.offender(c.right)?, c.span)))
    else {
        return Ok(());
    };
    let places = match mode {
        Mode::Heap => "as a command, under `do`, `if`, `case` and `let`",
        Mode::Option => {
            "for the result, under `if`, `case` and `let`, or where its `None` is passed on, as by \
             `Option.bind`"
        }
        Mode::TailRecursive => "as the last step, under `if`, `case` and `let`",
    };
    let (f, part) = (
        &definition.name,
        theory.context.signature.print(theory.logic, part),
    );
    let message = format!(
        "the body is not shown to be monotone in `{part}`: `{f}` may only be called {places}"
    );
    Err(Error::new(span, message))
}

/// Claims `f.result_induct`, which has the premises of `raw` in the order that `@prop_induct` needs.
fn register_result_induction(
    theory: &mut Theory,
    definition: &Definition,
    raw: Lemma,
) -> Result<(), Error> {
    let (premises, claim) = theory.logic.strip_implies(raw.statement);
    let reversed: Vec<_> = premises.iter().rev().copied().collect();
    let statement = theory.logic.implies_all(&reversed, claim);
    let local = format!("{}.result_induct", definition.name);
    let rule = theory.lemma(&local, statement, move |prover| {
        let logic = prover.logic;
        let assumed: Vec<_> = premises
            .iter()
            .map(|&premise| logic.assume(premise))
            .collect();
        Ok(logic.discharge_all(&reversed, logic.mp_all(logic.cite(raw), &assumed)?)?)
    });
    theory.add_role(Role::Induction(InductionRules::ON_PREDICATES), rule)
}
