//! Reads `inductive` and its relatives, `inductive_cases` and `inductive_simps`.

use super::{new_constants, typed_variables};
use crate::infer::{Inferred, Reader, Scope};
use crate::logic::{Logic, Name, Subst, Term, name};
use crate::packages::Located;
use crate::packages::inductive::{self, InversionForm, PredicateGroup, RuleLabel, Solution};
use crate::syntax::Error;
use crate::syntax::ast::{Declaration, Inductive, InductiveRule, Inversion, SyntaxCommand};
use crate::theory::Theory;

/// A rule with its formula.
struct ReadRule<'a> {
    source: &'a InductiveRule,
    formula: Term,
    label: RuleLabel,
}

fn read_rules(
    theory: &Theory,
    command: &Inductive,
    constants: &[Declaration],
) -> Result<Inferred, Error> {
    let (scope, rules) = (Scope::default(), &command.rules);
    let own = typed_variables(rules.iter().flat_map(|rule| &rule.variables));
    let reader = || {
        Reader::new(theory.logic, &theory.context.signature, &scope)
            .variables(constants)
            .variables(&command.parameters)
            .variables(&own)
            .formulas(
                rules
                    .iter()
                    .flat_map(|rule| rule.premises.iter().chain([&rule.text])),
            )
    };
    // A variable has one type in all the rules if it can, and else one in each.
    let has_premises = rules.iter().any(|rule| !rule.premises.is_empty());
    reader().read().or_else(|error| match has_premises {
        true => Err(error),
        false => reader().apart().read(),
    })
}

fn assemble<'a>(logic: &Logic, command: &'a Inductive, read: &Inferred) -> Vec<ReadRule<'a>> {
    let mut start = 0;
    let rule = |source: &'a InductiveRule| {
        let (premises, last) = (
            start..start + source.premises.len(),
            start + source.premises.len(),
        );
        start = last + 1;
        let shapes = read.shapes[premises.clone()]
            .iter()
            .chain(read.shapes[last].premises());
        ReadRule {
            source,
            formula: logic.implies_all(&read.terms[premises], read.terms[last]),
            label: RuleLabel {
                name: source.binding.name.map(|name| Name::new(&name.name)),
                premises: shapes.cloned().collect(),
            },
        }
    };
    command.rules.iter().map(rule).collect()
}

/// The constant that a formula `c xs ≡ t` abbreviates, with its value.
fn abbreviation(logic: &Logic, constants: &[Term], formula: Term) -> Option<(Term, Term)> {
    let (left, right) = logic.as_equation(formula)?;
    let (head, arguments) = logic.strip_app(left);
    let is_equation = constants.contains(&head) && arguments.iter().all(|&x| logic.is_var(x));
    (is_equation && constants.len() > 1).then(|| (head, logic.lambdas(&arguments, right)))
}

pub(crate) fn inductive(theory: &mut Theory, command: &Inductive) -> Result<(), Error> {
    let logic = theory.logic;
    let constants = [std::slice::from_ref(&command.constant), &command.others].concat();
    let read = read_rules(theory, command, &constants)?;
    let (variables, parameters) = read.variables.split_at(constants.len());
    let (mut rules, mut expansion, mut abbreviations) = (Vec::new(), Subst::default(), Vec::new());
    for rule in assemble(logic, command, &read) {
        let Some((head, value)) = abbreviation(logic, variables, rule.formula) else {
            rules.push(rule);
            continue;
        };
        expansion
            .terms
            .push((head, logic.instantiate(value, &expansion)));
        abbreviations.push(SyntaxCommand::Abbreviation {
            constant: variables
                .iter()
                .position(|&v| v == head)
                .map(|place| constants[place].clone()),
            equation: rule.source.text.clone(),
            input_only: false,
        });
    }
    let mut predicates = new_constants(&constants, variables)?;
    predicates.retain(|predicate| expansion.get(predicate.variable).is_none());
    if predicates.is_empty() {
        return Err(Error::new(
            command.constant.name.span,
            "all of these constants are abbreviations",
        ));
    }
    let located = |rule: &ReadRule| Located {
        term: logic.instantiate(rule.formula, &expansion),
        span: rule.source.text.span,
    };
    let mut monos = theory.all_facts(&command.monos)?;
    monos.extend(
        theory
            .context
            .collections
            .members(logic, name!("mono"))
            .unwrap_or_default(),
    );
    let group = PredicateGroup {
        predicates,
        parameters: parameters[..command.parameters.len()].to_vec(),
        sorts: read.sorts.clone(),
        rules: rules.iter().map(located).collect(),
        labels: rules.iter().map(|rule| rule.label.clone()).collect(),
        monos,
        solution: match command.is_coinductive {
            true => Solution::Greatest,
            false => Solution::Least,
        },
        are_sets: command.defines_sets,
    };
    let intros = inductive::define(theory, &group)?;
    for abbreviation in &abbreviations {
        theory.context.signature.apply(logic, abbreviation)?;
    }
    for (rule, intro) in rules.iter().zip(intros) {
        if let Some(name) = rule.label.name {
            theory.note(&format!("{}.{name}", group.name()), &[intro]);
        }
        theory.bind(&rule.source.binding, &[intro])?;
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
                .variables(&command.variables)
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
