//! `lemma`, `theorem` and `corollary`.
//!
//! A statement is stored as its class premises, then its assumptions, then what it shows. Its free
//! variables stay free. The proof is not even read until its job runs.

use std::sync::Arc;

use crate::infer::{Reader, Scope};
use crate::logic::Term;
use crate::proof::script::Opening;
use crate::syntax::Error;
use crate::syntax::ast::{self, ProofKind};
use crate::theory::Theory;

pub(super) fn lemma(theory: &mut Theory, command: &ast::Lemma) -> Result<(), Error> {
    let logic = theory.logic;
    let groups = command.assumes.iter().chain(&command.shows);
    let mut read = Reader::new(logic, &theory.context.signature, &Scope::default())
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
    let statements: Vec<Term> = shown.iter().map(state).collect();

    // Without a name for the whole, each group after `shows` is a theorem of its own.
    let own = |group: &ast::Statements| (group.binding.name, group.texts.len());
    let theorems: Vec<_> = match command.binding.name {
        Some(name) => vec![(Some(name), statements.len())],
        None => command.shows.iter().map(own).collect(),
    };
    let binders = read.binders.split_off(assumed);
    let shared = Arc::new((command.proof.clone(), read.variables, binders));
    let mut lemmas = Vec::new();
    for (name, count) in theorems {
        let name = name.map_or_else(|| theory.anonymous_name(), |name| name.name.to_string());
        let (first, shared) = (lemmas.len(), Arc::clone(&shared));
        let goals = statements[first..first + count].to_vec();
        let stated = theory.lemmas(&name, &goals.clone(), move |prover, index| {
            let (proof, fixes, binders) = &*shared;
            let opening = Opening {
                facts: &[],
                fixes,
                binders: &binders[first + index],
            };
            opening.prove(prover, goals[index], proof)
        });
        theory.report(count, &name);
        lemmas.extend(stated);
    }

    let mut rest = &lemmas[..];
    for group in &command.shows {
        let own;
        (own, rest) = rest.split_at(group.texts.len());
        theory.bind(&group.binding, own)?;
    }
    theory.bind(&command.binding, &lemmas)
}
