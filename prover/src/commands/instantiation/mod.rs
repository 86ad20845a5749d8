//! `instantiation` and `instance` for the classes `ord`, `order` and `linorder`.
//!
//! The operations on a type `t` are the constants `less_eq_t` and `less_t`, and its dictionary `t_dict`
//! pairs them. Text may use `≤` and `<` on `t` before the dictionary is defined, but no claim does.

mod laws;
mod operations;

use crate::signature::Class;
use crate::syntax::Error;
use crate::syntax::ast::{Arity, Command, Instantiation, Proof};
use crate::theory::Theory;
use crate::theory::target::Target;

/// `instance t :: (s) c`, where `t` has its operations already.
pub(super) fn instance(theory: &mut Theory, arity: &Arity, proof: &Proof) -> Result<(), Error> {
    let sort = theory.context.signature.read_sort(&arity.sort)?;
    if sort.has(Class::Heap) {
        super::definitions::heap_instance(theory, arity, proof)?;
    }
    if !sort.has(Class::Ord) {
        return Ok(());
    }
    let target = Target::new(theory, arity)?;
    if target.is_new {
        let name = arity.type_name.name;
        let message = format!("`{name}` has no `≤` and `<` yet; define them in an `instantiation`");
        return Err(Error::new(arity.type_name.span, message));
    }
    match sort.classes().next() {
        Some(class @ (Class::Order | Class::Linorder)) => {
            laws::prove(theory, &target, class, proof)
        }
        _ => Ok(()),
    }
}

pub(super) fn instantiation(theory: &mut Theory, command: &Instantiation) -> Result<(), Error> {
    let arity = &command.arity;
    let target = Target::new(theory, arity)?;
    let sort = theory.context.signature.read_sort(&arity.sort)?;
    let mut others: Vec<&Command> = command.body.iter().collect();
    if sort.has(Class::Ord) && target.is_new {
        theory.target = Some(target.clone());
        let postponed = operations::define(theory, &target, &command.body);
        theory.target = None;
        others = postponed?;
    }
    for other in others {
        super::run(theory, other);
    }
    instance(theory, arity, &command.proof)?;
    for other in &command.rest {
        super::run(theory, other);
    }
    Ok(())
}
