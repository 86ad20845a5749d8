//! `lemma`, `theorem` and `corollary`.
//!
//! A statement is stored as its class premises, then its assumptions, then what it shows. Its free
//! variables stay free. The proof is not even read until its job runs.

use std::sync::Arc;

use crate::infer::{Reader, Scope};
use crate::logic::{Lemma, Term};
use crate::proof::StatedLemma;
use crate::syntax::Error;
use crate::syntax::ast::{self, Ident, ProofKind};
use crate::syntax::symbols::normalise;
use crate::theory::Theory;

pub(super) fn lemma(theory: &mut Theory, command: &ast::Lemma) -> Result<(), Error> {
    let logic = theory.logic;
    let groups = command.assumes.iter().chain(&command.shows);
    let mut read = Reader::new(logic, &theory.context.signature, &Scope::default())
        .variables(&command.fixes)
        .formulas(groups.flat_map(|group| &group.texts))
        .despite_refusals()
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
    let mut binders = read.binders.split_off(assumed).into_iter();
    let mut lemmas = Vec::new();
    for (name, count) in theorems {
        let stated = StatedLemma {
            statements: statements[lemmas.len()..][..count].to_vec(),
            together: statements.clone(),
            binders: binders.by_ref().take(count).collect(),
            fixes: read.variables.clone(),
            is_rule: is_rule(command),
            proof: command.proof.clone(),
            refusal: read.refusal.clone(),
        };
        lemmas.extend(claim(theory, name, Arc::new(stated)));
    }

    // With a variable in place of the constant, the statement would make a wrong rule.
    if read.refusal.is_some() {
        return Ok(());
    }
    let mut rest = &lemmas[..];
    for group in &command.shows {
        let own;
        (own, rest) = rest.split_at(group.texts.len());
        theory.bind(&group.binding, own)?;
    }
    theory.bind(&command.binding, &lemmas)
}

fn is_rule(command: &ast::Lemma) -> bool {
    let mut texts = command.shows.iter().flat_map(|group| &group.texts);
    let has_arrow = |text: &ast::Text| {
        let text = normalise(&text.text);
        text.contains('⟹') || text.contains("==>")
    };
    !command.assumes.is_empty() || texts.any(has_arrow)
}

/// Claims each statement, to be reported as one theorem.
fn claim(theory: &mut Theory, name: Option<Ident>, stated: Arc<StatedLemma>) -> Vec<Lemma> {
    let local = name.map_or_else(|| theory.anonymous_name(), |name| name.name.to_string());
    let shared = Arc::clone(&stated);
    let lemmas = theory.lemmas(&local, &stated.statements, move |prover, index| {
        shared.prove(prover, index, &shared.proof)
    });
    theory.report(lemmas.len(), &local, Some(&stated));
    if name.is_some() && stated.refusal.is_none() {
        theory.context.facts.index(theory.logic, &local, &lemmas);
    }
    lemmas
}
