//! Claims functions that need not terminate. Either their equations hold on a domain, or they hold
//! everywhere because the result has a value for failure.

use std::sync::Arc;

use super::calls::Contexts;
use super::definition::Definition;
use super::domain::Domain;
use super::induction::Induction;
use super::monotone::Monotone;
use super::require;
use super::specify::Part;
use crate::logic::{Lemma, Type, name};
use crate::packages::NewName;
use crate::syntax::Error;
use crate::theory::Theory;

/// Claims the functions with `f_dom`, and gives the equations of each.
pub(super) fn on_domain(
    theory: &mut Theory,
    mut definition: Definition,
) -> Result<Vec<Vec<Lemma>>, Error> {
    require(
        theory,
        "HOL.Wellfounded.settled_intro",
        "Main",
        definition.span,
    )?;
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

    let shared = Arc::clone(&definition);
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
    property.take(
        theory,
        &format!("{local}.domintros"),
        definition.cases.len(),
    );
    property.take(
        theory,
        &format!("{local}.pinduct"),
        definition.functions.len(),
    );
    name.declare(theory, constant, ty, &definition.sorts);
    Ok(equations)
}

/// Claims a procedure that may not return, and gives its equations.
pub(super) fn least_fixpoint(
    theory: &mut Theory,
    definition: Definition,
) -> Result<Vec<Vec<Lemma>>, Error> {
    require(
        theory,
        "HOL.Heap_Monad.fixpoint_unfold",
        "SepAuto",
        definition.span,
    )?;
    let (logic, context) = (theory.logic, &theory.context);
    if definition.functions.len() > 1 {
        let message = "`partial_function` defines one function at a time";
        return Err(Error::new(definition.span, message));
    }
    let result = definition.outputs.ty;
    if logic.type_operator(result) != Some(name!("HOL.Heap_Monad.Heap")) {
        let found = context.signature.print_type(logic, result);
        let message = format!("the equation must be of a `Heap` type, not `{found}`");
        return Err(Error::new(definition.span, message));
    }
    let monotone = Monotone::new(logic, context, &definition);
    for (_, case) in definition.stated() {
        if let Some(command) = monotone.offender(case.right) {
            let (f, command) = (&definition.name, context.signature.print(logic, command));
            let message = format!(
                "the body is not shown to be monotone in `{command}`: `{f}` may only be called as \
                 a command, under `do`, `if`, `case` and `let`"
            );
            return Err(Error::new(case.span, message));
        }
    }
    let definition = Arc::new(definition);
    let (specification, shared) = (
        definition.specification(logic, None)?,
        Arc::clone(&definition),
    );
    let mut property = specification.claim(theory, &definition.name, move |prover| {
        let logic = prover.logic;
        let unfolded = Monotone::new(logic, prover.context, &shared).fixpoint()?;
        let equations = unfolded.equations(logic, &shared, &shared.reductions(logic)?, None)?;
        Ok((unfolded.values, equations))
    });
    Ok(property.take_equations(theory, &definition, "simps"))
}
