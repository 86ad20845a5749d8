//! Reads `definition`. If no constant is declared, the left side of the equation names it.

use super::new_name;
use crate::infer::{Reader, Scope, defined_name};
use crate::packages::definition::{Equation, define, restrict};
use crate::syntax::Error;
use crate::syntax::ast::{Declaration, Definition};
use crate::theory::Theory;
use crate::theory::target::with_own_operations;

pub(crate) fn definition(theory: &mut Theory, command: &Definition) -> Result<(), Error> {
    let (logic, text) = (theory.logic, &command.clause.text);
    let signature = &theory.context.signature;
    let declaration = match &command.constant {
        Some(declaration) => declaration.clone(),
        None => Declaration {
            name: defined_name(signature, text)?,
            ty: None,
            mixfix: None,
        },
    };
    let read = Reader::new(logic, signature, &Scope::default())
        .variables(std::slice::from_ref(&declaration))
        .variables(&command.clause.variables)
        .defining()
        .formulas([text])
        .read()?;
    let formula = with_own_operations(theory, read.variables[0], read.terms[0]);
    let (conditions, formula) = logic.strip_implies(formula);
    if conditions
        .iter()
        .any(|&condition| logic.occurs(read.variables[0], condition))
    {
        return Err(Error::new(
            text.span,
            format!("`{}` may not occur in a condition", declaration.name.name),
        ));
    }
    let equation = Equation::of(theory, read.variables[0], formula, text.span)?;
    let name = new_name(&declaration.name, declaration.mixfix.as_ref())?;
    let lemma = define(theory, &name, &equation, &read.sorts)?;
    let lemma = restrict(theory, &name, lemma, &conditions);
    let defined = theory.full_name(&declaration.name.name);
    theory.record_commands(Some(defined), &read.commands);
    theory.bind(&command.clause.binding, &[lemma])
}
