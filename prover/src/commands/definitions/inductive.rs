//! Reads `inductive` and its relatives, `inductive_cases` and `inductive_simps`.

use super::new_constants;
use crate::infer::{Reader, Scope};
use crate::logic::Name;
use crate::packages::Located;
use crate::packages::inductive::{self, InversionForm, PredicateGroup, RuleLabel, Solution};
use crate::syntax::Error;
use crate::syntax::ast::{Inductive, InductiveRule, Inversion};
use crate::theory::Theory;

pub(crate) fn inductive(theory: &mut Theory, command: &Inductive) -> Result<(), Error> {
    let logic = theory.logic;
    let constants = [std::slice::from_ref(&command.constant), &command.others].concat();
    let declarations = [&constants[..], &command.parameters].concat();
    let scope = Scope::default();
    let reader = || {
        Reader::new(logic, &theory.context.signature, &scope)
            .variables(&declarations)
            .formulas(
                command
                    .rules
                    .iter()
                    .flat_map(|rule| rule.premises.iter().chain([&rule.text])),
            )
    };
    // A variable has one type in all the rules if it can, and else one in each.
    let has_premises = command.rules.iter().any(|rule| !rule.premises.is_empty());
    let read = reader().read().or_else(|error| match has_premises {
        true => Err(error),
        false => reader().apart().read(),
    })?;
    let mut terms = &read.terms[..];
    let mut located = |rule: &InductiveRule| {
        let (premises, rest) = terms.split_at(rule.premises.len());
        terms = &rest[1..];
        Located {
            term: logic.implies_all(premises, rest[0]),
            span: rule.text.span,
        }
    };
    let mut shapes = &read.shapes[..];
    let mut label = |rule: &InductiveRule| {
        let (premises, rest) = shapes.split_at(rule.premises.len());
        shapes = &rest[1..];
        RuleLabel {
            name: rule.binding.name.map(|name| Name::new(&name.name)),
            premises: premises.iter().chain(rest[0].premises()).cloned().collect(),
        }
    };
    let group = PredicateGroup {
        labels: command.rules.iter().map(&mut label).collect(),
        predicates: new_constants(&constants, &read.variables)?,
        parameters: read.variables[constants.len()..].to_vec(),
        sorts: read.sorts.clone(),
        rules: command.rules.iter().map(&mut located).collect(),
        solution: if command.is_coinductive {
            Solution::Greatest
        } else {
            Solution::Least
        },
        are_sets: command.defines_sets,
    };
    let intros = inductive::define(theory, &group)?;
    for (rule, intro) in command.rules.iter().zip(intros) {
        if let Some(name) = rule.binding.name {
            theory.note(&format!("{}.{}", group.name(), name.name), &[intro]);
        }
        theory.bind(&rule.binding, &[intro])?;
    }
    Ok(())
}

pub(crate) fn inversion(theory: &mut Theory, command: &Inversion) -> Result<(), Error> {
    let form = match command.as_equivalence {
        true => InversionForm::Equivalence,
        false => InversionForm::Elimination,
    };
    for group in &command.groups {
        let mut instances = Vec::new();
        for text in &group.texts {
            let read = Reader::new(theory.logic, &theory.context.signature, &Scope::default())
                .formulas([text])
                .read()?;
            instances.push(Located {
                term: read.terms[0],
                span: text.span,
            });
        }
        let name = group.binding.name.map(|name| name.name.to_string());
        let local = name.unwrap_or_else(|| theory.anonymous_name());
        let lemmas = inductive::invert(theory, &local, &instances, form)?;
        theory.bind(&group.binding, &lemmas)?;
    }
    Ok(())
}
