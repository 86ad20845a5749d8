//! `lemma`, `theorem` and `corollary`.
//!
//! A statement is stored as its class premises, then its assumptions, then what it shows. Its free
//! variables stay free. The proof is not even read until its job runs.

use std::sync::Arc;

use crate::context::Annotation;
use crate::infer::{Inferred, Reader, Scope};
use crate::logic::{Lemma, MetaShape, Name, Proposition, Term, Type};
use crate::proof::StatedLemma;
use crate::proof::isar::{Header, alternative_rule};
use crate::syntax::Error;
use crate::syntax::ast::{self, Ident, ProofKind, Text};
use crate::syntax::symbols::normalise;
use crate::theory::Theory;

pub(super) fn lemma(theory: &mut Theory, command: &ast::Lemma) -> Result<(), Error> {
    let logic = theory.logic;
    let (mut read, header) = read_header(theory, command)?;
    if matches!(command.proof.kind, ProofKind::Oops) {
        return Ok(());
    }

    theory.record_commands(None, read.commands.last());

    let header = Arc::new(header);
    let assumptions: Vec<Term> = header.premises().map(|premise| premise.term).collect();
    let classes = read.sorts.premises(logic);
    let state = |goal: &Proposition| {
        let statement = logic.implies_all(&assumptions, goal.term);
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
    let statements: Vec<Term> = header.goals.iter().map(state).collect();

    // Without a name for the whole, each group after `shows` is a theorem of its own.
    let own = |group: &ast::Statements| (group.binding.name, group.texts.len());
    let theorems: Vec<_> = match command.binding.name {
        Some(name) => vec![(Some(name), statements.len())],
        None if command.shows.is_empty() => vec![(None, 1)],
        None => command.shows.iter().map(own).collect(),
    };
    read.binders
        .resize(header.assumptions.len() + statements.len(), Vec::new());
    let mut binders = read.binders.split_off(header.assumptions.len()).into_iter();
    let mut lemmas = Vec::new();
    for (name, count) in theorems {
        let stated = StatedLemma {
            statements: statements[lemmas.len()..][..count].to_vec(),
            together: statements.clone(),
            binders: binders.by_ref().take(count).collect(),
            fixes: read.variables.clone(),
            is_rule: is_rule(command),
            header: Arc::clone(&header),
            first: lemmas.len(),
            proof: command.proof.clone(),
            refusal: read.refusal.clone(),
        };
        lemmas.extend(claim(theory, name, Arc::new(stated)));
    }

    // With a variable in place of the constant, the statement would make a wrong rule.
    if read.refusal.is_some() {
        return Ok(());
    }
    for (index, &lemma) in lemmas.iter().enumerate() {
        theory.set_shape(lemma, &header.shape(index));
    }
    if !header.alternatives.is_empty() {
        let name = |(index, (name, _)): (usize, &(Option<Name>, _))| {
            name.unwrap_or_else(|| Name::new(&(index + 1).to_string()))
        };
        let names = header.alternatives.iter().enumerate().map(name).collect();
        theory.annotate(lemmas[0], Annotation::CaseNames(names));
        theory.annotate(lemmas[0], Annotation::Consumes(header.assumptions.len()));
    }
    let mut rest = &lemmas[..];
    for group in &command.shows {
        let own;
        (own, rest) = rest.split_at(group.texts.len());
        theory.bind(&group.binding, own)?;
    }
    if command.proof.plan().is_some() && !command.defines.is_empty() {
        let unfolded = |&lemma| theory.without_definitions(lemma, &header.definitions());
        lemmas = lemmas.iter().map(unfolded).collect();
    }
    theory.bind(&command.binding, &lemmas)
}

/// Reads the statement. The texts of `obtains` are not among those of the result.
fn read_header(theory: &Theory, command: &ast::Lemma) -> Result<(Inferred, Header), Error> {
    let (logic, signature) = (theory.logic, &theory.context.signature);
    let assumed: Vec<&Text> = command
        .assumes
        .iter()
        .flat_map(|group| &group.texts)
        .collect();
    let shown: Vec<&Text> = command
        .shows
        .iter()
        .flat_map(|group| &group.texts)
        .collect();
    let mut read = Reader::new(logic, signature, &Scope::default())
        .variables(&command.fixes)
        .formulas(assumed.iter().chain(&shown).copied())
        .despite_refusals()
        .read()?;
    let mut alternatives = Vec::new();
    let mut assumptions = propositions(&read);
    let mut goals = assumptions.split_off(assumed.len());
    if !command.obtains.is_empty() {
        let thesis = logic.var("thesis", Type::BOOL);
        (read, alternatives) = read_alternatives(theory, command, &assumed, thesis)?;
        assumptions = propositions(&read);
        goals = vec![Proposition::atomic(thesis)];
    }
    let header = Header {
        groups: command.assumes.clone(),
        assumptions,
        defines: command.defines.clone(),
        conditions: command.conditions,
        notes: command.notes.clone(),
        alternatives,
        goals,
        shown: shown.into_iter().cloned().collect(),
        patterns: command.patterns.clone(),
    };
    Ok((read, header))
}

fn propositions(read: &Inferred) -> Vec<Proposition> {
    let proposition = |(&term, shape): (&Term, &MetaShape)| Proposition {
        term,
        shape: shape.clone(),
    };
    read.terms
        .iter()
        .zip(&read.shapes)
        .map(proposition)
        .collect()
}

type Alternatives = Vec<(Option<Name>, Proposition)>;

/// The assumptions, and the alternatives of `obtains`. The first is read with the assumptions, since it
/// may settle their types. The variables of each are its own.
fn read_alternatives(
    theory: &Theory,
    command: &ast::Lemma,
    assumed: &[&Text],
    thesis: Term,
) -> Result<(Inferred, Alternatives), Error> {
    let (logic, signature) = (theory.logic, &theory.context.signature);
    let first = &command.obtains[0];
    let is_shadowing = |variable: &ast::Declaration| {
        command
            .fixes
            .iter()
            .any(|fixed| fixed.name.name == variable.name.name)
    };
    let empty = Scope::default();
    let reader = || {
        Reader::new(logic, signature, &empty)
            .variables(&command.fixes)
            .formulas(assumed.iter().copied())
            .despite_refusals()
    };
    let alone = reader().read()?;
    let is_free = |variable: &ast::Declaration| {
        let mut free = alone.terms.iter().flat_map(|&term| logic.free_vars(term));
        free.any(|other| logic.hint(other).as_str() == variable.name.name.as_str())
    };
    let mut read = match first
        .variables
        .iter()
        .any(|variable| is_shadowing(variable) || is_free(variable))
    {
        true => alone,
        false => reader()
            .variables(&first.variables)
            .formulas(first.conditions.texts())
            .read()?,
    };
    let own = read.variables.split_off(command.fixes.len());
    let mut scope = Scope::default();
    for variable in read
        .terms
        .iter()
        .chain(&read.variables)
        .flat_map(|&term| logic.free_vars(term))
    {
        if !own.contains(&variable) {
            scope.fix(logic, variable);
        }
    }
    read.terms.truncate(assumed.len());
    let mut alternatives = Vec::new();
    for alternative in &command.obtains {
        let reader = Reader::new(logic, signature, &scope).variables(&alternative.variables);
        let case = reader
            .formulas(alternative.conditions.texts())
            .despite_refusals()
            .read()?;
        for variable in case.terms.iter().flat_map(|&term| logic.free_vars(term)) {
            if !case.variables.contains(&variable) {
                scope.fix(logic, variable);
            }
        }
        for (variable, sort) in case.sorts.iter() {
            read.sorts.add(variable, sort);
        }
        let variables: Vec<_> = case
            .variables
            .iter()
            .map(|&variable| (logic.hint(variable), variable))
            .collect();
        let rule = alternative_rule(logic, &variables, &propositions(&case), thesis);
        alternatives.push((alternative.name.map(|name| Name::new(&name.name)), rule));
        read.refusal = read.refusal.or(case.refusal);
    }
    Ok((read, alternatives))
}

fn is_rule(command: &ast::Lemma) -> bool {
    let mut texts = command.shows.iter().flat_map(|group| &group.texts);
    let has_arrow = |text: &ast::Text| {
        let text = normalise(&text.text);
        text.contains('⟹') || text.contains("==>")
    };
    !command.assumes.is_empty() || !command.obtains.is_empty() || texts.any(has_arrow)
}

/// Claims each statement, to be reported as one theorem.
fn claim(theory: &mut Theory, name: Option<Ident>, stated: Arc<StatedLemma>) -> Vec<Lemma> {
    let local = name.map_or_else(|| theory.anonymous_name(), |name| name.name.to_string());
    let shared = Arc::clone(&stated);
    let lemmas = theory.lemmas(&local, &stated.statements, move |prover, index| {
        shared.prove_as_written(prover, index)
    });
    theory.report(lemmas.len(), &local, Some(&stated));
    if name.is_some() && stated.refusal.is_none() {
        theory.context.facts.index(theory.logic, &local, &lemmas);
    }
    lemmas
}
