//! Reads `typedef`, `quotient_type` and `lift_definition`.
//!
//! The morphisms of a type `t` are `Rep_t` and `Abs_t`, or for a quotient `rep_t` and `abs_t`, unless
//! they are named.

use super::definitions::{new_name, plain_name};
use crate::infer::{Inferred, Reader, Scope};
use crate::logic::Type;
use crate::packages::lifting::{self, Abstraction};
use crate::packages::{Located, NewName};
use crate::signature::Sorts;
use crate::syntax::Error;
use crate::syntax::ast::{LiftDefinition, Lifting, Text, TypeDef};
use crate::theory::Theory;

pub(super) fn run(theory: &mut Theory, command: &Lifting) -> Result<(), Error> {
    match command {
        Lifting::Quotient {
            representation,
            definition,
        } => quotient(theory, representation, definition),
        Lifting::Definition(command) => definition(theory, command),
    }
}

pub(super) fn typedef(theory: &mut Theory, command: &TypeDef) -> Result<(), Error> {
    let read = Reader::new(theory.logic, &theory.context.signature, &Scope::default())
        .term(&command.set)
        .read()?;
    let abstraction = abstraction(theory, command, read, ["Rep", "Abs"])?;
    lifting::subtype(theory, &abstraction)
}

fn quotient(theory: &mut Theory, representation: &Text, command: &TypeDef) -> Result<(), Error> {
    let logic = theory.logic;
    let (ty, sorts) = theory.context.signature.read_type(logic, representation)?;
    let read = typed(
        theory,
        &command.set,
        logic.funs(&[ty, ty], Type::BOOL),
        &sorts,
    )?;
    let abstraction = abstraction(theory, command, read, ["rep", "abs"])?;
    lifting::quotient(theory, &abstraction)
}

fn abstraction<'c>(
    theory: &mut Theory,
    command: &'c TypeDef,
    read: Inferred,
    prefixes: [&str; 2],
) -> Result<Abstraction<'c>, Error> {
    let name = command.head.name;
    let default = |prefix| NewName::plain(&format!("{prefix}_{}", name.name), name.span);
    let [rep, abs] = match &command.morphisms {
        Some((rep, abs)) => [rep, abs].map(plain_name),
        None => prefixes.map(default),
    };
    Ok(Abstraction {
        ty: theory
            .context
            .signature
            .declare_type(theory.logic, &command.head)?,
        by: Located {
            term: read.terms[0],
            span: command.set.span,
        },
        sorts: read.sorts,
        rep,
        abs,
        proof: &command.proof,
    })
}

/// Reads a term of this type. Its sorts are at least those that were written in the type.
fn typed(theory: &Theory, text: &Text, ty: Type, written: &Sorts) -> Result<Inferred, Error> {
    let (signature, scope) = (&theory.context.signature, Scope::default());
    let mut read = Reader::new(theory.logic, signature, &scope)
        .typed(text, ty)
        .read()?;
    let mut sorts = Sorts::default();
    for (variable, sort) in read.sorts.iter() {
        let mut all = sort.clone();
        all.extend(written.get(variable));
        sorts.add(variable, &signature.least_sort(all));
    }
    read.sorts = sorts;
    Ok(read)
}

fn definition(theory: &mut Theory, command: &LiftDefinition) -> Result<(), Error> {
    let (logic, constant) = (theory.logic, &command.constant);
    let written = constant.ty.as_ref().expect("the parser asks for it");
    let (ty, mut sorts) = theory.context.signature.read_type(logic, written)?;
    for (variable, sort) in theory.target.iter().flat_map(|target| target.sorts.iter()) {
        sorts.add(variable, sort);
    }
    let signature = lifting::Signature::of(theory, ty, &mut sorts, written.span)?;
    let read = typed(
        theory,
        &command.value,
        signature.representation(logic),
        &sorts,
    )?;
    let value = Located {
        term: read.terms[0],
        span: command.value.span,
    };
    let name = new_name(&constant.name, constant.mixfix.as_ref())?;
    lifting::define(
        theory,
        &name,
        &signature,
        value,
        &read.sorts,
        &command.proof,
    )
}
