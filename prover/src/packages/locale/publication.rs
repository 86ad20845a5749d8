//! Leaves a local theory, and makes what it added known outside, in general form.

use super::propagate;
use crate::context::locales::{Abbreviation, Element, General, LocalTheory};
use crate::context::{Annotation, Effect};
use crate::infer::statement::sorts_of;
use crate::logic::Name;
use crate::signature::Signature;
use crate::syntax::Error;
use crate::syntax::ast::Hiding;
use crate::theory::Theory;

/// Leaves the innermost local theory, which is `local`.
pub(crate) fn leave(theory: &mut Theory, local: &LocalTheory) -> Result<(), Error> {
    let added = theory.close_local(local);
    let before = theory.context.signature.clone();
    // Notation is for a constant without the parameters, so it goes if the constant gains any.
    let mut with_parameters: Vec<Name> = local
        .parameters
        .iter()
        .map(|p| theory.logic.hint(p.variable))
        .collect();
    for element in &added {
        match element {
            Element::Effect(effect) => publish_effect(theory, local, effect.clone()),
            Element::Abbreviation(abbreviation) => {
                if publish_name(theory, local, abbreviation) > 0 {
                    with_parameters.push(abbreviation.name);
                }
            }
            Element::Notation(edit)
                if local.locale.is_none() && !with_parameters.contains(&edit.constant) =>
            {
                theory.context.signature.edit_notation(edit);
            }
            Element::Notation(_) | Element::Alias(_) | Element::Include(_) => {}
        }
    }
    if let Some(enclosing) = &local.enclosing {
        theory.record_syntax(enclosing, &before);
    }
    let Some(locale) = local.locale else {
        return Ok(());
    };
    for element in &added {
        theory.context.locales.add_element(locale, element.clone());
    }
    propagate(theory, locale, &added)
}

/// Lets what a command inside a locale has added to the theory since `before`, such as a datatype, be
/// written with the name of the locale or with the qualifiers of its instances.
pub(crate) fn add_aliases(
    theory: &mut Theory,
    locale: Name,
    before: &Signature,
) -> Result<(), Error> {
    let (context, mut added) = (&mut theory.context, Vec::new());
    for alias in context.signature.aliases_since(before) {
        context
            .signature
            .add_alias(&format!("{}.{}", locale.base(), alias.base()), alias);
        context.locales.add_element(locale, Element::Alias(alias));
        added.push(Element::Alias(alias));
    }
    propagate(theory, locale, &added)
}

/// Outside a locale its facts have its name before theirs, and its attributes have no effect.
fn publish_effect(theory: &mut Theory, local: &LocalTheory, effect: Effect<General>) {
    let effect = match effect {
        // A rule that takes its first premises from facts takes those of the locale too.
        Effect::Annotate {
            lemma,
            annotation: Annotation::Consumes(count),
        } if lemma.premises.is_some_and(|n| n > 0) => Effect::Annotate {
            lemma,
            annotation: Annotation::Consumes(count + local.specification.assumptions.len()),
        },
        other => other,
    };
    match (local.locale, effect.map(|general| general.lemma)) {
        (Some(locale), Effect::Note { name, lemmas }) => {
            theory.note(&format!("{}.{name}", locale.base()), &lemmas);
        }
        (None, effect) | (_, effect @ (Effect::Define { .. } | Effect::Annotate { .. })) => {
            // With a variable in place of a parameter, a rule may have no pattern left.
            theory.perform(effect).unwrap_or_default();
        }
        _ => {}
    }
}

/// Gives the number of parameters that the name takes outside.
fn publish_name(theory: &mut Theory, local: &LocalTheory, abbreviation: &Abbreviation) -> usize {
    let (logic, body) = (theory.logic, abbreviation.body);
    let name = Name::new(&format!("{}.{}", local.qualifier, abbreviation.name));
    let mut leading = local.specification.written();
    leading.retain(|&variable| logic.occurs(variable, body));
    let classes = [
        &local.specification.sorts.premises(logic),
        &abbreviation.classes[..],
    ]
    .concat();
    let sorts = sorts_of(
        logic,
        logic.implies_all(&classes, logic.equation(body, body)),
    );
    let is_printed = abbreviation.is_printed && local.locale.is_none();
    let signature = &mut theory.context.signature;
    if signature.name_term(logic, name, (&leading, body), &sorts, is_printed)
        && local.locale.is_some()
    {
        signature.hide_constant(name, Hiding::Unqualified);
    }
    leading.len()
}
