//! Loads the declarations of earlier blocks and of imports into a kernel, when they are first mentioned.
//!
//! Everything here comes from the scope, and what is in the scope has been checked. That is why its
//! statements are admitted without their proofs.

use super::Reader;
use crate::escape::escaped;
use crate::kernel::{Kernel, Name, RuleError, Theorem};
use crate::rejection::{Cause, Result};
use crate::theory::{Place, Scope, Space};
use boxwood_cert_format::{Declaration, NameId, TypeDefinition, TypeId};

/// Declares an earlier type operator, unless the kernel has it.
pub(super) fn load_type(kernel: &mut Kernel, scope: &Scope, name: Name) -> Result<()> {
    if kernel.arity(name).is_some() {
        return Ok(());
    }
    let place = scope.find(Space::Type, kernel.text(name))?;
    let arity = match place.declaration() {
        Declaration::Type(definition, _) => definition.variables.len(),
        Declaration::TypeParameter(_, arity) => *arity as usize,
        _ => return Err(RuleError::Undeclared.into()),
    };
    Ok(kernel.declare_type(name, arity)?)
}

/// Declares an earlier constant and those that were declared with it, unless the kernel has it.
pub(crate) fn load_constant(kernel: &mut Kernel, scope: &Scope, name: Name) -> Result<()> {
    if kernel.constant_type(name).is_some() {
        return Ok(());
    }
    let place = scope.find(Space::Constant, kernel.text(name))?;
    let mut reader = Reader::new(scope, place.tables());
    match place.declaration() {
        Declaration::Constants(constants, ..) => {
            for constant in constants {
                declare_constant(kernel, &mut reader, constant.name, constant.ty)?;
            }
            Ok(())
        }
        Declaration::ConstantParameter(name, ty) => {
            declare_constant(kernel, &mut reader, *name, *ty)
        }
        Declaration::Type(definition, _) => declare_morphisms(kernel, &mut reader, definition),
        _ => Err(RuleError::Undeclared.into()),
    }
}

fn declare_constant(
    kernel: &mut Kernel,
    reader: &mut Reader,
    name: NameId,
    ty: TypeId,
) -> Result<()> {
    let name = reader.name(kernel, name)?;
    let ty = reader.ty(kernel, ty)?;
    kernel.declare_constant(name, ty)?;
    Ok(())
}

/// Declares the `abs` and the `rep` of an earlier type.
fn declare_morphisms(
    kernel: &mut Kernel,
    reader: &mut Reader,
    definition: &TypeDefinition,
) -> Result<()> {
    let name = reader.name(kernel, definition.name)?;
    let base = reader.ty(kernel, definition.base)?;
    load_type(kernel, reader.scope, name)?;
    let new = reader.new_type(kernel, definition)?;
    let types = kernel.morphism_types(&new, base)?;
    kernel.declare_constant(new.abs, types.abs)?;
    kernel.declare_constant(new.rep, types.rep)?;
    Ok(())
}

/// Admits what an earlier declaration states, with a reader of its tables. For a type, that is the
/// theorem of `abs` and then that of `rep`. A parameter states nothing.
pub(crate) fn admit_statements(
    kernel: &mut Kernel,
    reader: &mut Reader,
    place: Place,
) -> Result<Vec<Theorem>> {
    match place.declaration() {
        Declaration::Theorem(_, sequent, _) | Declaration::Assumption(_, sequent) => {
            Ok(vec![reader.admit(kernel, sequent)?])
        }
        Declaration::Constants(_, specification, _) => {
            let specification = reader.term(kernel, *specification)?;
            Ok(vec![kernel.admit(Vec::new(), specification)?])
        }
        Declaration::Type(definition, _) => {
            let new = reader.new_type(kernel, definition)?;
            load_constant(kernel, reader.scope, new.abs)?;
            let predicate = reader.term(kernel, definition.predicate)?;
            Ok(kernel.admit_bijection(&new, predicate)?.into())
        }
        Declaration::ConstantParameter(..) | Declaration::TypeParameter(..) => Ok(Vec::new()),
    }
}

/// What is known under an earlier name: a theorem, an assumption, or the definition of a constant.
pub(crate) fn recall(
    kernel: &mut Kernel,
    scope: &Scope,
    space: Space,
    name: Name,
) -> Result<Theorem> {
    let place = scope.find(space, kernel.text(name))?;
    let mut reader = Reader::new(scope, place.tables());
    let is_rep = match place.declaration() {
        Declaration::Type(definition, _) => reader.name(kernel, definition.rep)? == name,
        _ => false,
    };
    let statements = admit_statements(kernel, &mut reader, place)?;
    let position = if is_rep { 1 } else { 0 };
    match statements.get(position) {
        Some(statement) => Ok(statement.clone()),
        None => Err(Cause::Unknown(escaped(kernel.text(name))).into()),
    }
}
