//! `typedecl`, `consts` and `axiomatization`.
//!
//! The types and constants are defined. Only the statements after `where` are assumed, each as an
//! assumption of the certificate, so whatever rests on one is conditional.

use crate::infer::{Reader, Scope};
use crate::logic::{Claim, Lemma};
use crate::packages::unspecified;
use crate::proof::ProofError;
use crate::syntax::Error;
use crate::syntax::ast::{Axiomatization, Declaration, Statements, TypeHead};
use crate::theory::Theory;

pub(super) fn typedecl(theory: &mut Theory, head: &TypeHead) -> Result<(), Error> {
    let ty = theory.context.signature.declare_type(theory.logic, head)?;
    unspecified::new_type(theory, ty)
}

pub(super) fn axiomatization(theory: &mut Theory, command: &Axiomatization) -> Result<(), Error> {
    if command.axioms.is_empty() {
        // With no axiom to relate them, the constants share no type variable and so no sort.
        return (command.constants.chunks(1)).try_for_each(|one| declare(theory, one, &[]));
    }
    declare(theory, &command.constants, &command.axioms)?;
    (command.axioms.iter()).try_for_each(|group| assume(theory, group))
}

fn declare(
    theory: &mut Theory,
    constants: &[Declaration],
    axioms: &[Statements],
) -> Result<(), Error> {
    let logic = theory.logic;
    // The axioms are read here only for what they say of the constants' types.
    let read = Reader::new(logic, &theory.context.signature, &Scope::default())
        .variables(constants)
        .apart()
        .formulas(axioms.iter().flat_map(|group| &group.texts))
        .read()?;
    for (declaration, variable) in constants.iter().zip(read.variables) {
        let (signature, ty) = (&mut theory.context.signature, logic.type_of(variable));
        let name = signature.new_constant_name(&declaration.name)?;
        signature.declare_constant(logic, name, ty, &read.sorts, declaration.mixfix.as_ref())?;
        let function = logic.lambdas(&read.sorts.dictionaries(logic, ty), variable);
        unspecified::constant(theory, name, logic.type_of(function));
    }
    Ok(())
}

fn assume(theory: &mut Theory, group: &Statements) -> Result<(), Error> {
    let (logic, span, written) = (theory.logic, theory.span, group.binding.name);
    let local = written.map_or_else(|| theory.anonymous_name(), |name| name.name.to_string());
    let mut lemmas = Vec::new();
    for text in &group.texts {
        let scope = Scope::default();
        let reader = Reader::new(logic, &theory.context.signature, &scope);
        let read = reader.formulas([text]).read()?;
        let lemma = Lemma {
            name: theory.lemma_name(&local),
            statement: logic.implies_all(&read.sorts.premises(logic), read.terms[0]),
        };
        theory.claim(Claim::Assumption(lemma), move |_| {
            Err(ProofError::Sorry(span))
        });
        lemmas.push(lemma);
    }
    theory.report(lemmas.len(), &local, None);
    theory.bind(&group.binding, &lemmas)
}
