//! Reads the commands that define constants and types, and hands their terms to the packages.
//!
//! All that is particular to theory files stays here: text, attributes and the names of clauses.

mod datatype;
mod definition;
mod function;
mod inductive;
mod record;
mod termination;

pub(super) use datatype::{datatype, heap_instance};
pub(super) use definition::definition;
pub(super) use function::{function, late_termination};
pub(super) use inductive::{inductive, inversion};
pub(super) use record::record;

use crate::logic::Term;
use crate::packages::{NewConstant, NewName, Tactic};
use crate::syntax::Error;
use crate::syntax::ast::{Declaration, Ident, Mixfix, Proof};
use crate::syntax::inner::Notation;

pub(super) fn plain_name(name: &Ident) -> NewName {
    NewName::plain(&name.name, name.span)
}

pub(super) fn new_name(name: &Ident, mixfix: Option<&Mixfix>) -> Result<NewName, Error> {
    Ok(NewName {
        notation: mixfix.map(Notation::new).transpose()?,
        ..plain_name(name)
    })
}

/// Pairs each declaration with the variable that it was read as.
fn new_constants(
    declarations: &[Declaration],
    variables: &[Term],
) -> Result<Vec<NewConstant>, Error> {
    let constant = |(declaration, &variable): (&Declaration, &Term)| {
        let name = new_name(&declaration.name, declaration.mixfix.as_ref())?;
        Ok(NewConstant { name, variable })
    };
    declarations.iter().zip(variables).map(constant).collect()
}

/// Those of the variables after `for` that have a type, each once. The others need no declaration.
fn typed_variables<'a>(all: impl Iterator<Item = &'a Declaration>) -> Vec<Declaration> {
    let mut typed: Vec<Declaration> = Vec::new();
    for variable in all.filter(|variable| variable.ty.is_some()) {
        if typed
            .iter()
            .all(|known| known.name.name != variable.name.name)
        {
            typed.push(variable.clone());
        }
    }
    typed
}

fn tactic(proof: &Proof) -> Tactic {
    let proof = proof.clone();
    Tactic::new(move |prover, facts, goal| prover.prove(facts, goal, &proof))
}
