//! Reads `datatype`, and `instance … heap`. All the types of a group are declared before any field
//! is read.

use super::{new_name, plain_name, tactic};
use crate::infer::{Reader, Scope};
use crate::logic::Type;
use crate::packages::Located;
use crate::packages::datatype::{
    self, ContainerNames, NewConstructor, NewDatatype, NewField, ReadDefault,
};
use crate::signature::Class;
use crate::syntax::Error;
use crate::syntax::ast::{Arity, Constructor, Datatype, Field, Proof, Text};
use crate::theory::Theory;

pub(crate) fn datatype(theory: &mut Theory, command: &Datatype) -> Result<(), Error> {
    let sources: Vec<&Datatype> = std::iter::once(command).chain(&command.others).collect();
    let mut types = Vec::new();
    for source in &sources {
        types.push((theory.context.signature).declare_type(theory.logic, &source.head)?);
    }
    let group = std::iter::zip(sources, types).map(|(source, ty)| member(theory, source, ty));
    let group = group.collect::<Result<Vec<_>, _>>()?;
    datatype::define(theory, &group)
}

fn member<'a>(theory: &Theory, source: &'a Datatype, ty: Type) -> Result<NewDatatype<'a>, Error> {
    let constructors = source.constructors.iter().map(|c| constructor(theory, c));
    Ok(NewDatatype {
        ty,
        span: source.head.name.span,
        constructors: constructors.collect::<Result<_, _>>()?,
        defaults: source.defaults.iter().map(default).collect(),
        names: container_names(source),
    })
}

fn container_names(source: &Datatype) -> ContainerNames {
    let mut names = ContainerNames {
        map: source.map.as_ref().map(plain_name),
        rel: source.rel.as_ref().map(plain_name),
        ..ContainerNames::default()
    };
    for (place, parameter) in source.head.parameters.iter().enumerate() {
        names.dead.extend(parameter.is_dead.then_some(place));
        names
            .sets
            .extend(parameter.set.iter().map(|name| (place, plain_name(name))));
    }
    names
}

fn constructor(theory: &Theory, source: &Constructor) -> Result<NewConstructor, Error> {
    let field = |field: &Field| {
        let (ty, _) = (theory.context.signature).read_type(theory.logic, &field.ty)?;
        Ok(NewField {
            selector: field.selector.as_ref().map(plain_name),
            ty,
            span: field.ty.span,
        })
    };
    Ok(NewConstructor {
        name: new_name(&source.name, source.mixfix.as_ref())?,
        discriminator: source.discriminator.as_ref().map(plain_name),
        fields: source
            .fields
            .iter()
            .map(field)
            .collect::<Result<_, Error>>()?,
    })
}

fn default(text: &Text) -> ReadDefault<'_> {
    Box::new(move |theory| {
        let read = Reader::new(theory.logic, &theory.context.signature, &Scope::default())
            .formulas([text])
            .read()?;
        Ok(Located {
            term: read.terms[0],
            span: text.span,
        })
    })
}

/// `instance t :: (heap) heap`.
pub(crate) fn heap_instance(
    theory: &mut Theory,
    arity: &Arity,
    proof: &Proof,
) -> Result<(), Error> {
    let (signature, name) = (&theory.context.signature, arity.type_name);
    let (operator, count) = signature.resolve_type(theory.logic, &name)?;
    let given = arity.arguments.len();
    if given != count {
        let message = format!(
            "`{}` has {count} parameters, but {given} sorts are given",
            name.name
        );
        return Err(Error::new(name.span, message));
    }
    let mut is_heap = Vec::new();
    for sort in &arity.arguments {
        is_heap.push(signature.read_sort(sort)?.has(Class::Heap));
    }
    datatype::heap_instance(theory, operator, &is_heap, &tactic(proof), name.span)
}
