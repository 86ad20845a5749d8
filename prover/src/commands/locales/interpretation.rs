//! Reads `interpretation` and `sublocale`, with their `defines` and `rewrites`, and `unbundle`.
//!
//! The terms after those words may use the names that the instances are about to bring.

use crate::commands::definitions::new_name;
use crate::context::locales::Application;
use crate::infer::{Inferred, Reader, Scope};
use crate::logic::{Formula, Lemma, Name, Subst, Term};
use crate::packages::definition::{Equation, define};
use crate::packages::locale::{self, Interpretation, Persistence, Rewrite};
use crate::proof::locale_expression::{self, Instances};
use crate::syntax::Error;
use crate::syntax::ast::{self, Ident, InstanceDefinition, ProofKind, Text};
use crate::syntax::warning::warn;
use crate::theory::Theory;

pub(in crate::commands) fn interpretation(
    theory: &mut Theory,
    command: &ast::Interpretation,
) -> Result<(), Error> {
    let is_in_locale = theory.local_theory().is_some_and(|t| t.locale.is_some());
    let persistence = match (command.is_sublocale, is_in_locale) {
        (false, _) => Persistence::Block,
        (true, true) => Persistence::Sublocale,
        // The body of a class is no locale here, so this holds of each type of the class.
        (true, false) if theory.context.signature.enclosing_class().is_some() => Persistence::Block,
        (true, false) => {
            let message = "outside a locale, write `sublocale NAME ⊆ …`";
            return Err(Error::new(theory.span, message));
        }
    };
    let instances = locale_expression::read(
        theory.logic,
        &theory.context,
        &Scope::default(),
        &command.expression,
    )?;
    if matches!(command.proof.kind, ProofKind::Oops) {
        return Ok(());
    }
    let definitions = command
        .defines
        .iter()
        .map(|one| definition(theory, &instances, one));
    let foldings = definitions.collect::<Result<_, _>>()?;
    let mut rewrites = Vec::new();
    for group in &command.rewrites {
        let (binding, text) = (&group.binding, &group.texts[0]);
        let equation = equation(theory, &instances, text)?;
        rewrites.push(Rewrite { binding, equation });
    }
    let Instances {
        applications,
        sorts,
        ..
    } = instances;
    let proof = &command.proof;
    locale::interpret(
        theory,
        &Interpretation {
            applications,
            sorts,
            foldings,
            rewrites,
            proof,
            persistence,
        },
    )
}

/// Reads a term as if the instances were active.
fn read(theory: &mut Theory, instances: &Instances, text: &Text) -> Result<Inferred, Error> {
    let (logic, outside, mut scope) = (theory.logic, theory.context.clone(), Scope::default());
    for &variable in &instances.variables {
        scope.fix(logic, variable);
    }
    let activated =
        (instances.applications.iter()).try_for_each(|one| locale::activate_syntax(theory, one));
    let read = activated.and_then(|()| {
        Reader::new(logic, &theory.context.signature, &scope)
            .term(text)
            .read()
    });
    theory.context = outside;
    read
}

fn equation(theory: &mut Theory, instances: &Instances, text: &Text) -> Result<Term, Error> {
    let (logic, mut formula) = (theory.logic, read(theory, instances, text)?.terms[0]);
    while let Formula::Forall(predicate) = logic.formula(formula)
        && let Some((_, body)) = logic.open(predicate)
    {
        formula = body;
    }
    match logic.as_equation(formula) {
        Some(_) => Ok(formula),
        None => Err(Error::new(
            text.span,
            "after `rewrites` comes an equation without premises",
        )),
    }
}

/// Defines the constant, and gives the equation from its value to it.
fn definition(
    theory: &mut Theory,
    instances: &Instances,
    command: &InstanceDefinition,
) -> Result<Lemma, Error> {
    let (logic, written) = (theory.logic, command.constant.name);
    let read = read(theory, instances, &command.value)?;
    let (body, mut parameters) = (read.terms[0], instances.variables.clone());
    parameters.retain(|&variable| logic.occurs(variable, body));
    let ty = logic.type_of(logic.lambdas(&parameters, body));
    let equation = Equation {
        head: logic.fresh(written.name.as_str(), ty),
        parameters,
        body,
        span: command.value.span,
    };
    let name = new_name(&written, command.constant.mixfix.as_ref())?;
    let before = theory.context.signature.clone();
    let unfolding = define(theory, &name, &equation, &read.sorts)?;
    if let Some(local) = theory.local_theory() {
        theory.record_syntax(&local, &before);
    }
    theory.bind(&command.binding, &[unfolding])?;
    let (constant, value) = logic
        .as_equation(unfolding.statement)
        .expect("it is a definition");
    let local = format!("{}.folding", written.name);
    Ok(
        theory.unnamed_lemma(&local, logic.equation(value, constant), move |prover| {
            Ok(prover.logic.sym(prover.logic.cite(unfolding))?)
        }),
    )
}

/// Isabelle's own bundles set up tools that Boxwood does not have, so an unknown one is no error.
pub(in crate::commands) fn unbundle(theory: &mut Theory, names: &[Ident]) -> Result<(), Error> {
    for name in names {
        let Some(bundle) = theory
            .context
            .locales
            .get(theory.logic, Name::new(&name.name))
        else {
            warn(
                name.span,
                format!("the bundle `{}` is unknown, and is skipped", name.name),
            );
            continue;
        };
        let specification = &bundle.specification;
        if !specification.parameters.is_empty() || !specification.assumptions.is_empty() {
            let message = format!("`{}` is a locale, and needs an `interpretation`", name.name);
            return Err(Error::new(name.span, message));
        }
        let application = Application {
            locale: bundle,
            qualifier: None,
            values: Subst::default(),
            keeps_notation: true,
        };
        locale::unbundle(theory, &application)?;
    }
    Ok(())
}
