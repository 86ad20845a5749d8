//! Checks the fields of new datatypes, and unfolds their nesting into a family.
//!
//! In an accepted family, each field is free of its types or is a function to one of them, apart
//! from phantom arguments, and each type has a value.

use super::NewDatatype;
use super::container::is_available;
use super::family::Variant;
use super::phantom::{Transport, has_operator, mentions_operator};
use super::registry::{Family, Shape};
use super::representation::Stored;
use crate::logic::{Name, Type};
use crate::packages::input::check_parameters;
use crate::syntax::{Error, Span};
use crate::theory::Theory;

/// The containers of a family can double with each level of nesting, and its proofs grow with the
/// square of their number.
const MOST_CONTAINERS: usize = 64;

pub(super) struct Layout {
    /// The members have no case equations yet.
    pub(super) family: Family,
    /// For each constructor of the family, how each of its fields is stored.
    pub(super) stored: Vec<Vec<Stored>>,
    /// A constructor of each type, whose recursive fields are of the types that come before it here.
    pub(super) witnesses: Vec<Variant>,
}

/// A field of the source, which is to blame for the containers that it brings along too.
#[derive(Clone, Copy)]
struct Origin {
    member: usize,
    span: Span,
}

struct Unfolding<'a, 'b> {
    theory: &'a Theory<'b>,
    operators: Vec<Name>,
    family: Family,
    /// For each container.
    origins: Vec<Origin>,
}

impl Unfolding<'_, '_> {
    fn show(&self, ty: Type) -> String {
        self.theory
            .context
            .signature
            .print_type(self.theory.logic, ty)
    }

    /// The first member that occurs in `ty`.
    fn culprit(&self, ty: Type) -> Option<&'static str> {
        let occurs = |operator: &&Name| mentions_operator(self.theory.logic, &[**operator], ty);
        Some(self.operators.iter().find(occurs)?.base())
    }

    /// Decides how a field is stored, or says why it cannot be.
    fn classify(&mut self, field: Type, origin: Origin) -> Result<Stored, Error> {
        let (l, datatypes) = (self.theory.logic, &self.theory.context.datatypes);
        let fault = |message: String| Err(Error::new(origin.span, message));
        let erased = datatypes.erase(l, &self.operators, field);
        let ((domains, range), (_, whole)) = (l.strip_fun(erased), l.strip_fun(field));
        if let Some(name) = domains.iter().find_map(|&domain| self.culprit(domain)) {
            let place = match name == self.operators[origin.member].base() {
                true => "its own field".into(),
                false => format!("a field of `{}`", self.operators[origin.member].base()),
            };
            return fault(format!(
                "`{name}` occurs to the left of ⇒ in {place}: no type is as large as the functions on it"
            ));
        }
        let is_recursive = self.culprit(range).is_some();
        let target = if is_recursive {
            l.funs(&domains, whole)
        } else {
            erased
        };
        if let Some(opaque) = (Transport {
            logic: l,
            datatypes,
        })
        .obstacle(field, target)
        {
            let kind = match datatypes.of_type(l, opaque) {
                Some(_) => "is mutual or nested, by a reference",
                None => "is not a datatype",
            };
            return fault(format!(
                "`{}` recurses through `{}`, which {kind}; that is not supported",
                self.operators[origin.member].base(),
                self.show(opaque)
            ));
        }
        if !is_recursive {
            return Ok(Stored::Plain(erased));
        }
        if self.family.position(whole).is_none() {
            self.check_container(whole, range)
                .map_err(|why| Error::new(origin.span, why))?;
            self.add_container(whole, origin);
        }
        Ok(Stored::Recursive(domains))
    }

    /// Says why the members cannot be nested in `ty`, whose erased form is `erased`.
    fn check_container(&self, ty: Type, erased: Type) -> Result<(), String> {
        let (l, datatypes) = (self.theory.logic, &self.theory.context.datatypes);
        let is_same = |shape: &&Shape| has_operator(l, &[shape.name], ty);
        if let Some(member) = self.family.own().iter().find(is_same) {
            return Err(format!(
                "`{}` occurs in its own field as `{}`, but must keep its parameters: `{}`",
                member.name.base(),
                self.show(ty),
                self.show(member.ty)
            ));
        }
        let Some((operator, arguments)) = l.type_parts(erased) else {
            return Ok(());
        };
        let container = datatypes.containers.latest(l, operator);
        for (place, &argument) in arguments.iter().enumerate() {
            let is_live = container.is_some_and(|container| container.live.contains(&place));
            let Some(name) = self.culprit(argument).filter(|_| !is_live) else {
                continue;
            };
            let (outer, number) = (operator.base(), place + 1);
            let reason = if !is_available(self.theory) {
                "nesting needs the library's containers: import Main".into()
            } else if datatypes.get(l, operator).is_none() {
                format!(
                    "`{outer}` is no container: only datatypes and the results of functions are"
                )
            } else {
                format!(
                    "`{outer}` is no container of its parameter number {number}, which has no `map`"
                )
            };
            return Err(format!(
                "`{name}` is nested in `{}`, but {reason}",
                self.show(ty)
            ));
        }
        match self.origins.len() {
            MOST_CONTAINERS.. => Err(format!(
                "the nesting goes through more than {MOST_CONTAINERS} types"
            )),
            _ => Ok(()),
        }
    }

    fn add_container(&mut self, ty: Type, origin: Origin) {
        let l = self.theory.logic;
        if let Some(datatype) = self.theory.context.datatypes.of_type(l, ty) {
            let mut subst = datatype.instance(l, ty);
            subst
                .types
                .push((datatype.result, self.family.shapes[0].result));
            self.family
                .shapes
                .push(datatype.shape.instantiate(l, &subst));
            self.family.cases.push(datatype.cases.clone());
            self.origins.push(origin);
        }
    }
}

/// Fails unless the members have the same parameters, and their fields no other type variables.
fn check_heads(theory: &Theory, shapes: &[Shape], sources: &[NewDatatype]) -> Result<(), Error> {
    let l = theory.logic;
    for (shape, source) in shapes.iter().zip(sources) {
        if shape.parameters(l) != shapes[0].parameters(l) {
            let [own, first] =
                [shape.ty, shapes[0].ty].map(|ty| theory.context.signature.print_type(l, ty));
            let message = format!(
                "`{own}` must have the same parameters as `{first}`, since they are defined together"
            );
            return Err(Error::new(source.span, message));
        }
        for field in source.constructors.iter().flat_map(|c| &c.fields) {
            let mut variables = Vec::new();
            l.collect_type_vars(field.ty, &mut variables);
            check_parameters(theory, shape.ty, &variables, field.span)?;
        }
    }
    if let [_, second, ..] = sources
        && !is_available(theory)
    {
        let message = "mutual datatypes need the library's sums and containers: import Main";
        return Err(Error::new(second.span, message));
    }
    Ok(())
}

/// [`Layout::witnesses`], or the first member that has no value.
fn witnesses(theory: &Theory, family: &Family) -> Result<Vec<Variant>, usize> {
    let mut found: Vec<Variant> = Vec::new();
    loop {
        let is_inhabited = |ty| found.iter().any(|witness| witness.ty == ty);
        let has_value = |&field: &Type| {
            (family.recursion(theory.logic, field)).is_none_or(|(_, ty)| is_inhabited(ty))
        };
        let is_next = |&variant: &Variant| {
            !is_inhabited(variant.ty) && family.field_types(variant).iter().all(has_value)
        };
        match family.variants().find(is_next) {
            Some(variant) => found.push(variant),
            None => {
                return (0..family.members)
                    .find(|&ty| !is_inhabited(ty))
                    .map_or(Ok(found), Err);
            }
        }
    }
}

impl Layout {
    pub(super) fn new(
        theory: &Theory,
        shapes: Vec<Shape>,
        sources: &[NewDatatype],
    ) -> Result<Self, Error> {
        check_heads(theory, &shapes, sources)?;
        let members = shapes.len();
        let mut unfolding = Unfolding {
            theory,
            operators: shapes.iter().map(|shape| shape.name).collect(),
            family: Family {
                shapes,
                members,
                cases: vec![Vec::new(); members],
            },
            origins: Vec::new(),
        };
        let mut stored = Vec::new();
        // The family grows as its fields are classified.
        loop {
            let Some(variant) = unfolding.family.variants().nth(stored.len()) else {
                break;
            };
            let fields = unfolding.family.field_types(variant).to_vec();
            let classify = |(place, field): (usize, Type)| {
                let origin = match sources.get(variant.ty) {
                    Some(source) => Origin {
                        member: variant.ty,
                        span: source.constructors[variant.index].fields[place].span,
                    },
                    None => unfolding.origins[variant.ty - members],
                };
                unfolding.classify(field, origin)
            };
            stored.push(
                fields
                    .into_iter()
                    .enumerate()
                    .map(classify)
                    .collect::<Result<_, _>>()?,
            );
        }
        let family = unfolding.family;
        let witnesses = witnesses(theory, &family).map_err(|member| {
            let need = match members {
                1 => "the type itself",
                _ => "itself or of another type that would be empty",
            };
            let message = format!(
                "`{}` would be empty: each of its constructors needs a value of {need}",
                family.shapes[member].name.base()
            );
            Error::new(sources[member].span, message)
        })?;
        Ok(Self {
            family,
            stored,
            witnesses,
        })
    }
}
