//! What `size`, `map`, `set` and `rel` are on any type that is built from a group's parameters and
//! members, and so on each constructor.
//!
//! A function is applied to a field without reduction, so that recursive calls can still be found.

use super::super::phantom::mentions;
use super::super::registry::{Datatypes, Shape, applied};
use super::sets::{bind, gather, set_type};
use crate::logic::{ConstName, Logic, Result, Subst, Term, Type};

#[derive(Clone)]
pub(super) enum Kind {
    /// With the size of a constructor that has nothing to count.
    Size(u32),
    /// With the type that each live parameter is taken to.
    Map(Subst),
    /// With the parameter whose values are gathered.
    Set(Type),
    /// With the type that each live parameter is related to.
    Rel(Subst),
}

pub(super) struct Lifting<'a> {
    pub(super) l: &'a Logic,
    pub(super) datatypes: &'a Datatypes,
    pub(super) kind: &'a Kind,
    /// The function on each parameter that matters, and on each member.
    pub(super) known: &'a [(Type, Term)],
}

impl Lifting<'_> {
    fn number(&self, value: u32) -> Term {
        self.l.numeral(&value.into())
    }

    fn involves(&self, ty: Type) -> bool {
        mentions(self.l, ty, &|part| {
            self.known.iter().any(|&(known, _)| known == part)
        })
    }

    /// The function on a type that holds nothing of interest.
    fn neutral(&self, ty: Type) -> Result<Term> {
        let (l, [x, y]) = (self.l, ["x", "y"].map(|v| self.l.fresh(v, ty)));
        let body = match *self.kind {
            Kind::Size(_) => self.number(0),
            Kind::Map(_) => x,
            Kind::Set(element) => gather(l, element, &[], &[])?,
            Kind::Rel(_) => l.lambda(y, l.equation(x, y)),
        };
        Ok(l.normalize(l.lambda(x, body)))
    }

    /// The function on a type, in normal form.
    pub(super) fn function(&self, ty: Type) -> Result<Term> {
        let l = self.l;
        if let Some(&(_, function)) = self.known.iter().find(|&&(known, _)| known == ty) {
            return Ok(function);
        }
        let Some((operator, arguments)) = l.type_parts(ty).filter(|_| self.involves(ty)) else {
            return self.neutral(ty);
        };
        let x = l.fresh("x", ty);
        if l.as_fun(ty).is_some() {
            return Ok(l.normalize(l.lambda(x, self.apply(x)?)));
        }
        let container = || {
            let container = self.datatypes.containers.latest(l, operator);
            container.ok_or_else(|| l.mismatch("a container", &[x]))
        };
        let through = |constant| -> Result<Term> {
            let functions = container()?
                .live
                .iter()
                .map(|&place| self.function(arguments[place]));
            Ok(applied(
                l,
                constant,
                &functions.collect::<Result<Vec<_>>>()?,
                ty,
            ))
        };
        match *self.kind {
            Kind::Size(_) => self.size(ty, &arguments),
            Kind::Map(_) => through(container()?.map.constant),
            Kind::Rel(_) => through(container()?.rel.constant),
            Kind::Set(element) => {
                let mut sets = Vec::new();
                for (set, &place) in container()?.sets.iter().zip(&container()?.live) {
                    let (own, argument) = (
                        l.app(applied(l, set.constant, &[], ty), x),
                        arguments[place],
                    );
                    if argument == element {
                        sets.push(own);
                    } else if self.involves(argument) {
                        sets.push(bind(l, own, self.function(argument)?)?);
                    }
                }
                Ok(l.normalize(l.lambda(x, gather(l, element, &[], &sets)?)))
            }
        }
    }

    /// The size on a type with these arguments. It is 0 on a type that has no `size`.
    fn size(&self, ty: Type, arguments: &[Type]) -> Result<Term> {
        let l = self.l;
        let datatype = self.datatypes.of_type(l, ty);
        let Some((datatype, size)) =
            datatype.and_then(|d| Some((d, self.datatypes.sizes.latest(l, d.name)?)))
        else {
            return self.neutral(ty);
        };
        let function = |(&argument, &is_phantom): (&Type, &bool)| match is_phantom {
            true => self.neutral(argument),
            false => self.function(argument),
        };
        let functions = arguments.iter().zip(&datatype.phantom).map(function);
        Ok(applied(
            l,
            size.constant,
            &functions.collect::<Result<Vec<_>>>()?,
            ty,
        ))
    }

    pub(super) fn apply(&self, value: Term) -> Result<Term> {
        let (l, ty) = (self.l, self.l.type_of(value));
        let Some((domain, range)) = l.as_fun(ty).filter(|_| self.involves(ty)) else {
            return Ok(l.app(self.function(ty)?, value));
        };
        let argument = l.fresh("a", domain);
        let result = || self.apply(l.app(value, argument));
        Ok(match self.kind {
            Kind::Size(_) => self.number(0),
            Kind::Map(_) => l.lambda(argument, result()?),
            &Kind::Set(element) => {
                let everything = l.constant(ConstName::Univ, set_type(l, domain));
                match range == element {
                    true => l.call(ConstName::Image, &[value, everything])?,
                    false => bind(l, everything, l.lambda(argument, result()?))?,
                }
            }
            Kind::Rel(images) => {
                let other = l.fresh("g", l.instantiate_type(ty, &images.types));
                l.lambda(
                    other,
                    l.forall(&[argument], l.app(result()?, l.app(other, argument))),
                )
            }
        })
    }

    /// The value on the constructor `index` with these fields.
    pub(super) fn on_constructor(
        &self,
        shape: &Shape,
        index: usize,
        fields: &[Term],
    ) -> Result<Term> {
        let l = self.l;
        let results = fields.iter().map(|&field| self.apply(field));
        let mut results = results.collect::<Result<Vec<_>>>()?;
        match self.kind {
            &Kind::Size(base) => {
                results.retain(|&result| l.normalize(result) != self.number(0));
                results.push(self.number(if results.is_empty() { base } else { 1 }));
                let plus = |sum, &summand| l.call(ConstName::Plus, &[sum, summand]);
                results[1..].iter().try_fold(results[0], plus)
            }
            Kind::Map(images) => Ok(l.apps(
                l.instantiate(shape.constructors[index].term, images),
                &results,
            )),
            &Kind::Set(element) => {
                let (mut elements, mut sets) = (Vec::new(), Vec::new());
                for (&field, result) in fields.iter().zip(results) {
                    if l.type_of(field) == element {
                        elements.push(field);
                    } else if self.involves(l.type_of(field)) {
                        sets.push(result);
                    }
                }
                gather(l, element, &elements, &sets)
            }
            Kind::Rel(images) => {
                let image = shape.instantiate(l, images);
                let other = l.fresh("y", image.ty);
                let related = image.case_of(l, Type::BOOL, other, |found, others| {
                    if found != index {
                        return Term::FALSE;
                    }
                    let parts = results
                        .iter()
                        .zip(others)
                        .map(|(&result, &y)| l.app(result, y));
                    l.conj_all(&parts.collect::<Vec<_>>())
                });
                Ok(l.lambda(other, related))
            }
        }
    }
}

/// The size by which a recursion on `ty` is measured, if a mutual or nested datatype occurs in it.
pub(crate) fn nested_size(l: &Logic, datatypes: &Datatypes, ty: Type) -> Option<Term> {
    let is_nested = |part| {
        datatypes
            .of_type(l, part)
            .is_some_and(|d| d.group.is_some())
    };
    if !mentions(l, ty, &is_nested) {
        return None;
    }
    let (operator, arguments) = l.type_parts(ty)?;
    let size = datatypes.sizes.latest(l, operator)?;
    // The size of a nested type counts the containers of its parameters too, so these must as well.
    let mut variables = Vec::new();
    l.collect_type_vars(ty, &mut variables);
    let zero = |ty| l.lambda(l.fresh("x", ty), l.numeral(&0u32.into()));
    let known: Vec<_> = variables.into_iter().map(|v| (v, zero(v))).collect();
    let lifting = Lifting {
        l,
        datatypes,
        kind: &Kind::Size(0),
        known: &known,
    };
    let function = |&argument: &Type| {
        nested_size(l, datatypes, argument).or_else(|| lifting.function(argument).ok())
    };
    let functions = arguments.iter().map(function).collect::<Option<Vec<_>>>()?;
    Some(applied(l, size.constant, &functions, ty))
}
