//! `lemma`, `theorem` and `corollary`.
//!
//! A statement is stored as its class premises, then its assumptions, then what it shows. Its free
//! variables stay free. The proof is not even read until its job runs.

use std::sync::Arc;

use super::Theory;
use super::infer::{Reader, Scope};
use super::script::Opening;
use crate::syntax::Error;
use crate::syntax::ast::{self, ProofKind};

pub(super) fn lemma(theory: &mut Theory, command: &ast::Lemma) -> Result<(), Error> {
    let logic = theory.logic;
    let groups = command.assumes.iter().chain(&command.shows);
    let read = Reader::new(logic, &theory.context.signature, &Scope::default())
        .variables(&command.fixes)
        .formulas(groups.flat_map(|group| &group.texts))
        .read()?;
    if matches!(command.proof.kind, ProofKind::Oops) {
        return Ok(());
    }

    theory.record_commands(None, read.commands.last());

    let assumed = command.assumes.iter().map(|group| group.texts.len()).sum();
    let (assumptions, shown) = read.terms.split_at(assumed);
    let classes = read.sorts.premises(logic);
    let state = |&conclusion| {
        let statement = logic.implies_all(assumptions, conclusion);
        classes.iter().rfold(statement, |rest, &class| {
            // Several statements are inferred together, but each has only its own type variables.
            let own = logic.type_vars(statement);
            if logic.type_vars(class).iter().all(|ty| own.contains(ty)) {
                logic.implies(class, rest)
            } else {
                rest
            }
        })
    };
    let statements: Arc<[_]> = shown.iter().map(state).collect();

    let mut groups = command.shows.iter().map(|group| group.binding.name);
    let name = match (command.binding.name, groups.next().flatten()) {
        (Some(name), _) => name.name.to_string(),
        (None, Some(name)) if groups.next().is_none() => name.name.to_string(),
        (None, _) => theory.anonymous_name(),
    };
    let (goals, proof) = (Arc::clone(&statements), command.proof.clone());
    let (fixes, binders) = (read.variables, read.binders);
    let lemmas = theory.lemmas(&name, &statements, move |prover, index| {
        let opening = Opening {
            facts: &[],
            fixes: &fixes,
            binders: &binders[assumed + index],
        };
        opening.prove(prover, goals[index], &proof)
    });
    theory.report(&lemmas, &name);

    let mut rest = &lemmas[..];
    for group in &command.shows {
        let own;
        (own, rest) = rest.split_at(group.texts.len());
        if let Some(name) = group
            .binding
            .name
            .filter(|_| command.binding.name.is_none())
        {
            theory.report(own, &name.name);
        }
        theory.bind(&group.binding, own)?;
    }
    theory.bind(&command.binding, &lemmas)
}
