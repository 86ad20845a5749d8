//! The functions that each datatype comes with: `size`, and, if it has live parameters, `map`, `set`
//! and `rel`. With those it is a container, and later datatypes may be nested in it.
//!
//! A parameter is live if the type only holds its values: directly, as results of functions, or in
//! other containers.

mod definition;
mod laws;
mod library;
mod lifting;
mod names;
mod relator;
mod sets;

use std::sync::Arc;

pub(super) use laws::require as require_laws;
pub(crate) use library::add_container;
pub(crate) use lifting::nested_size;
pub(super) use sets::{member_of, settle};

use self::definition::Definition;
use self::lifting::Kind;
use super::phantom::mentions;
use super::registry::{Datatypes, Family, Group, Shape, numbered};
use super::{ContainerNames, NewDatatype, declare, simplify_by};
use crate::context::datatypes::{Container, Operation};
use crate::logic::{Logic, Name, Subst, Term, Type};
use crate::packages::NewName;
use crate::search::{Conditions, RuleError, RuleKind};
use crate::syntax::Error;
use crate::theory::Theory;

/// The part of the library that containers rest on.
const THEORY: &str = "HOL.Containers";

/// Whether the theory imports [`THEORY`].
pub(super) fn is_available(theory: &Theory) -> bool {
    theory.context.includes(Name::new(THEORY))
}

/// How the members' fields use the parameters.
#[derive(Default)]
struct Usage {
    dead: Vec<Type>,
    /// Whether a function gives values that depend on a parameter.
    has_functions: bool,
}

impl Usage {
    fn add(&mut self, l: &Logic, datatypes: &Datatypes, family: &Family, ty: Type) {
        let is_member = family.own().iter().any(|shape| shape.ty == ty);
        let Some((operator, arguments)) = l
            .type_parts(ty)
            .filter(|_| !is_member && l.is_polymorphic(ty))
        else {
            return;
        };
        let container = datatypes.containers.latest(l, operator);
        for (place, argument) in arguments.into_iter().enumerate() {
            let is_result = l.as_fun(ty).is_some() && place == 1;
            if is_result || container.is_some_and(|container| container.live.contains(&place)) {
                let is_finitary = container.is_some_and(|container| container.is_finitary);
                self.has_functions |= !is_finitary && l.is_polymorphic(argument);
                self.add(l, datatypes, family, argument);
            } else {
                l.collect_type_vars(argument, &mut self.dead);
            }
        }
    }
}

/// A new type variable for each live parameter.
fn images(l: &Logic, shape: &Shape, live: &[Type]) -> Subst {
    let parameters = shape.parameters(l);
    let letters = ('b'..='h').map(|letter| format!("'{letter}"));
    let names = letters.chain((1..).map(|number| format!("'b{number}")));
    let unused = names
        .map(|name| l.type_var(name.as_str()))
        .filter(|ty| !parameters.contains(ty));
    let mut subst = Subst::default();
    subst.types.extend(live.iter().copied().zip(unused));
    subst
}

/// A variable for each live parameter: a function from it to `result` of its image.
fn functions_on(l: &Logic, stem: &str, images: &Subst, result: impl Fn(Type) -> Type) -> Vec<Term> {
    let types = images
        .types
        .iter()
        .map(|&(from, to)| l.fun(from, result(to)));
    numbered(l, stem, &types.collect::<Vec<_>>())
}

/// Defines the functions of one group.
struct Definer<'a> {
    group: &'a Arc<Group>,
    /// For each member, or none if the type existed before.
    sources: &'a [NewDatatype<'a>],
}

impl Definer<'_> {
    /// Defines a function on each member, called `{stem}_t` unless `chosen` names it, and gives its
    /// equations to the search. They are the fact `t.{fact}`.
    fn define(
        &self,
        theory: &mut Theory,
        definition: Definition,
        [stem, fact]: [&str; 2],
        chosen: impl Fn(&ContainerNames) -> Option<&NewName>,
    ) -> Result<Vec<Operation>, Error> {
        let (l, family, mut names) = (theory.logic, &self.group.family, Vec::new());
        for (member, shape) in family.own().iter().enumerate() {
            let ty = definition.constant_type(l, shape.ty);
            match self
                .sources
                .get(member)
                .and_then(|source| chosen(&source.names))
            {
                Some(name) => names.extend(l.head_constant(declare(theory, shape.name, name, ty)?)),
                None => names.push(names::declare_derived(theory, shape.name, stem, ty)),
            }
        }
        // The relator has its own equations for that.
        let is_simplified = !matches!(definition.kind, Kind::Rel(_));
        let operations =
            definition.specify(theory, &names, &format!("{}.{fact}", family.name()))?;
        for ((operation, name), shape) in operations.iter().zip(names).zip(family.own()) {
            if family.members > 1 {
                theory.note(
                    &format!("{}.{fact}", shape.name.base()),
                    &operation.equations,
                );
            }
            let local = format!("{}.{}.simps", shape.name.base(), name.base());
            theory.note(&local, &operation.equations);
            theory.register_definition(name, &operation.equations);
            if is_simplified {
                simplify_by(theory, &operation.equations);
            }
            for &equation in &operation.equations {
                let rules = &mut theory.context.rules;
                match rules.add_rule(
                    l,
                    &equation.into(),
                    RuleKind::Rewrite,
                    &Conditions::default(),
                ) {
                    // `@unfold` can still use the equation of a very wide constructor.
                    Ok(()) | Err(RuleError::TooManyVariables) => {}
                    Err(error) => {
                        let message = format!("the search cannot use {}: {error}", equation.name);
                        return Err(Error::new(theory.span, message));
                    }
                }
            }
        }
        Ok(operations)
    }

    /// The definition that takes these functions, one on each of the type parameters.
    fn taking(&self, kind: Kind, types: &[Type], parameters: Vec<Term>) -> Definition {
        let given = types
            .iter()
            .copied()
            .zip(parameters.iter().copied())
            .collect();
        Definition {
            group: Arc::clone(self.group),
            kind,
            parameters,
            given,
        }
    }

    fn define_size(&self, theory: &mut Theory) -> Result<(), Error> {
        let (l, family) = (theory.logic, &self.group.family);
        // As in Isabelle, all the constructors without recursion have the same size. So it is 1 if one
        // of them holds a parameter.
        let is_recursive = |&field: &Type| {
            mentions(l, field, &|part| {
                family.own().iter().any(|shape| shape.ty == part)
            })
        };
        let is_leaf_with_contents = |variant| {
            let fields = family.field_types(variant);
            !fields.iter().any(is_recursive) && fields.iter().any(|&field| l.is_polymorphic(field))
        };
        let kind = Kind::Size(family.own_variants().any(is_leaf_with_contents).into());
        let parameters = family.shapes[0].parameters(l);
        let weights: Vec<Type> = parameters.iter().map(|&ty| l.fun(ty, l.nat())).collect();
        let definition = self.taking(kind, &parameters, numbered(l, "f", &weights));
        let sizes = self.define(theory, definition, ["size", "size"], |_| None)?;
        for (shape, size) in family.own().iter().zip(sizes) {
            theory.note(&format!("{}.size_gen", shape.name.base()), &size.equations);
            names::overload_size(theory, shape, size.constant);
            theory.context.datatypes.sizes.change(shape.name, size);
        }
        Ok(())
    }

    /// Gives each member's `set` for each live parameter.
    fn define_sets(
        &self,
        theory: &mut Theory,
        live: &[usize],
    ) -> Result<Vec<Vec<Operation>>, Error> {
        let (l, family) = (theory.logic, &self.group.family);
        let mut all = vec![Vec::new(); family.members];
        for (number, &place) in (1..).zip(live) {
            let x = l.var("x", family.shapes[0].parameters(l)[place]);
            let element = l.type_of(x);
            let definition = Definition {
                group: Arc::clone(self.group),
                kind: Kind::Set(element),
                parameters: Vec::new(),
                given: vec![(element, l.lambda(x, sets::gather(l, element, &[x], &[])?))],
            };
            let stem = if live.len() == 1 {
                "set".into()
            } else {
                format!("set{number}")
            };
            let sets = self.define(theory, definition, [&stem, &stem], |names| {
                Some(&names.sets.iter().find(|(found, _)| *found == place)?.1)
            })?;
            all.iter_mut()
                .zip(sets)
                .for_each(|(own, set)| own.push(set));
        }
        for (shape, sets) in family.own().iter().zip(&all).filter(|_| live.len() > 1) {
            let equations: Vec<_> = sets
                .iter()
                .flat_map(|set| set.equations.iter().copied())
                .collect();
            theory.note(&format!("{}.set", shape.name.base()), &equations);
        }
        Ok(all)
    }

    fn define_container(
        &self,
        theory: &mut Theory,
        live: &[usize],
        is_finitary: bool,
    ) -> Result<(), Error> {
        let (l, family) = (theory.logic, &self.group.family);
        let parameters = family.shapes[0].parameters(l);
        let types: Vec<Type> = live.iter().map(|&place| parameters[place]).collect();
        let images = images(l, &family.shapes[0], &types);
        let functions = functions_on(l, "f", &images, |image| image);
        let definition = self.taking(Kind::Map(images.clone()), &types, functions);
        let maps = self.define(theory, definition, ["map", "map"], |names| {
            names.map.as_ref()
        })?;
        let sets = self.define_sets(theory, live)?;
        let relations = functions_on(l, "R", &images, |image| l.fun(image, Type::BOOL));
        let definition = self.taking(Kind::Rel(images.clone()), &types, relations);
        let rels = self.define(theory, definition, ["rel", "rel_unfold"], |names| {
            names.rel.as_ref()
        })?;
        for (member, ((map, sets), rel)) in maps.into_iter().zip(sets).zip(rels).enumerate() {
            let shape = &family.shapes[member];
            let related = relator::state(theory, shape, &family.cases[member], &rel, &images)?;
            simplify_by(theory, &related);
            let local = format!("{}.simps", shape.name.base());
            let mut simps = theory
                .context
                .facts
                .get(l, &local)
                .unwrap_or_default()
                .to_vec();
            simps.extend(map.equations.iter().chain(&related));
            simps.extend(sets.iter().flat_map(|set| &set.equations));
            theory.note(&local, &simps);
            let container = Container {
                live: live.to_vec(),
                map,
                sets,
                rel,
                is_finitary,
                congruence: None,
            };
            theory
                .context
                .datatypes
                .containers
                .change(shape.name, container);
        }
        Ok(())
    }

    /// Fails if the user has named a function that these live parameters do not give.
    fn check_names(&self, theory: &Theory, live: &[usize]) -> Result<(), Error> {
        for ContainerNames { sets, map, rel, .. } in self.sources.iter().map(|source| &source.names)
        {
            let sets = sets
                .iter()
                .filter(|(place, _)| !live.contains(place))
                .map(|(_, name)| name);
            let others = map.iter().chain(rel).filter(|_| live.is_empty());
            if let Some(name) = sets.chain(others).next() {
                let reason = match is_available(theory) {
                    true => {
                        "it needs a live type parameter, whose values the datatype merely holds"
                    }
                    false => "it needs the library's containers: import Main",
                };
                return Err(Error::new(
                    name.span,
                    format!("`{}` cannot be defined: {reason}", name.local),
                ));
            }
        }
        Ok(())
    }
}

/// Defines the functions of a group, whose parameters marked in `phantom` hold nothing.
pub(super) fn define(
    theory: &mut Theory,
    group: &Arc<Group>,
    phantom: &[bool],
    sources: &[NewDatatype],
) -> Result<(), Error> {
    let (l, family, definer) = (theory.logic, &group.family, Definer { group, sources });
    if !is_available(theory) {
        return definer.check_names(theory, &[]);
    }
    let mut usage = Usage::default();
    for &field in family
        .own_variants()
        .flat_map(|variant| family.field_types(variant))
    {
        usage.add(l, &theory.context.datatypes, family, field);
    }
    let parameters = family.shapes[0].parameters(l);
    let is_live = |place: &usize| {
        let is_declared_dead = sources
            .iter()
            .any(|source| source.names.dead.contains(place));
        !is_declared_dead && !phantom[*place] && !usage.dead.contains(&parameters[*place])
    };
    let live: Vec<usize> = (0..parameters.len()).filter(is_live).collect();
    definer.check_names(theory, &live)?;
    for container in &family.shapes[family.members..] {
        laws::require(theory, container.name)?;
    }
    definer.define_size(theory)?;
    if live.is_empty() {
        return Ok(());
    }
    definer.define_container(theory, &live, !usage.has_functions)
}
