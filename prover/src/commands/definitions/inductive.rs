//! Reads `inductive`, and gives each rule its name and attributes.

use super::{located, new_constants};
use crate::infer::{Reader, Scope};
use crate::packages::inductive::{self, PredicateGroup};
use crate::syntax::Error;
use crate::syntax::ast::Inductive;
use crate::theory::Theory;

pub(crate) fn inductive(theory: &mut Theory, command: &Inductive) -> Result<(), Error> {
    let constants = [std::slice::from_ref(&command.constant), &command.others].concat();
    let declarations = [&constants[..], &command.parameters].concat();
    let read = Reader::new(theory.logic, &theory.context.signature, &Scope::default())
        .variables(&declarations)
        .formulas(command.rules.iter().map(|rule| &rule.text))
        .read()?;
    let group = PredicateGroup {
        predicates: new_constants(&constants, &read.variables)?,
        parameters: read.variables[constants.len()..].to_vec(),
        sorts: read.sorts,
        rules: located(&command.rules, read.terms),
    };
    let intros = inductive::define(theory, &group)?;
    for (clause, intro) in command.rules.iter().zip(intros) {
        if let Some(rule) = clause.binding.name {
            theory.note(&format!("{}.{}", group.name(), rule.name), &[intro]);
        }
        theory.bind(&clause.binding, &[intro])?;
    }
    Ok(())
}
