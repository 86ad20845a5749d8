//! The datatype package. It checks the fields, constructs the types, and derives their theorems from
//! the induction rule and the case equations alone.
//!
//! Nesting is unfolded into mutual recursion: `t list` counts as one more type of `t`'s family.

mod coding;
mod construction;
mod container;
mod countable;
mod equations;
mod existing;
mod facts;
mod family;
mod input;
mod layout;
mod nested;
mod observer;
mod on_demand;
mod phantom;
mod recursor;
mod registry;
mod representation;
mod selectors;
mod split;
mod steps;
mod structural;
mod subset;

use std::sync::Arc;

pub(crate) use container::{add_container, nested_size};
pub(crate) use countable::heap_instance;
pub(crate) use existing::add_datatype;
pub(crate) use input::{ContainerNames, NewConstructor, NewDatatype, NewField, ReadDefault};
pub(crate) use on_demand::state_cited;
pub(crate) use steps::set_simple;
pub(crate) use structural::state_for_functions;

use self::equations::Equations;
use self::layout::Layout;
use self::registry::{Constructor, Datatype, Datatypes, Family, Group, Recursor, Shape};
use super::NewName;
use crate::context::{ClasetChange, SimpChange};
use crate::logic::{Lemma, Logic, Name, Term, Type, name};
use crate::signature::{DatatypeInfo, Sorts};
use crate::syntax::Error;
use crate::theory::Theory;

/// Makes the name of one of a datatype's constants known. Its full name is `Theory.type.name`, so that
/// a theory may use `name` again. The library leaves out the type, since special syntax names its
/// constants.
fn declare(theory: &mut Theory, datatype: Name, name: &NewName, ty: Type) -> Result<Term, Error> {
    let short = theory.full_name(name.local.as_str());
    let in_library = datatype.is_in_library();
    let signature = &theory.context.signature;
    if in_library || !signature.has_constant(short) {
        name.qualify(theory)?;
    }
    let full = if in_library {
        short
    } else {
        Name::new(&format!("{datatype}.{}", name.local))
    };
    if signature.has_constant(full) {
        return Err(Error::new(
            name.span,
            format!(
                "`{}` has two constants called `{}`",
                datatype.base(),
                name.local
            ),
        ));
    }
    name.declare(theory, full, ty, &Sorts::default());
    theory
        .context
        .signature
        .qualify_constant(full, datatype.base());
    Ok(theory.logic.constant(full, ty))
}

/// A type variable that is no parameter of `ty`.
fn result_variable(l: &Logic, ty: Type) -> Type {
    let (mut parameters, mut name) = (Vec::new(), String::from("'r"));
    l.collect_type_vars(ty, &mut parameters);
    while parameters.contains(&l.type_var(name.as_str())) {
        name.push('r');
    }
    l.type_var(name.as_str())
}

/// Declares the constructors and the case constant.
fn declare_shape(theory: &mut Theory, source: &NewDatatype) -> Result<Shape, Error> {
    let (l, ty) = (theory.logic, source.ty);
    let name = l
        .type_operator(ty)
        .ok_or_else(|| l.mismatch("a datatype", &[]))?;
    let mut constructors = Vec::new();
    for constructor in &source.constructors {
        let fields: Vec<Type> = constructor.fields.iter().map(|field| field.ty).collect();
        let term = declare(theory, name, &constructor.name, l.funs(&fields, ty))?;
        constructors.push(Constructor { term, fields });
    }
    let result = result_variable(l, ty);
    let branches: Vec<Type> = constructors
        .iter()
        .map(|c| l.funs(&c.fields, result))
        .collect();
    let case_name = NewName::plain(&format!("case_{}", name.base()), source.span);
    let case = declare(
        theory,
        name,
        &case_name,
        l.funs(&branches, l.fun(ty, result)),
    )?;
    Ok(Shape {
        name,
        ty,
        constructors,
        case,
        result,
    })
}

/// For each parameter, whether it is a phantom. Those of a mutual or nested type never are.
fn phantoms(l: &Logic, datatypes: &Datatypes, family: &Family) -> Vec<bool> {
    let shape = &family.shapes[0];
    let stored = |field| {
        let erased = datatypes.erase(l, &[shape.name], field);
        (shape.recursion(l, erased)).map_or(erased, |domains| l.funs(&domains, Type::BOOL))
    };
    let fields: Vec<Type> = family.fields().map(stored).collect();
    let is_phantom = |parameter| {
        family.is_single()
            && !fields
                .iter()
                .any(|&field| datatypes.depends_on(l, parameter, field))
    };
    shape.parameters(l).into_iter().map(is_phantom).collect()
}

/// States `.case` for each member and then the family's induction rule, from their specification.
fn state_basis(theory: &mut Theory, family: &mut Family, specification: Lemma) -> Lemma {
    let (l, count) = (theory.logic, family.members);
    for member in 0..count {
        let shape = &family.shapes[member];
        let local = format!("{}.case", shape.name.base());
        family.cases[member] = Equations::of_case(l, shape).state(theory, &local, move |l| {
            Ok(l.conj_parts(l.conj_right(l.cite(specification))?, count)?[member])
        });
    }
    let (motives, subjects) = (family.motives(l), family.subjects(l));
    let steps = family.steps(l, &motives);
    let suffix = if family.is_nested() {
        "unfolded_induct"
    } else {
        "induct"
    };
    let local = format!("{}.{suffix}", family.name());
    theory.lemma(&local, family.induction_rule(l), move |prover| {
        let l = prover.logic;
        let rule = l.spec_all(l.conj_left(l.cite(specification))?, &motives)?;
        let assumed: Vec<_> = steps.iter().map(|&step| l.assume(step)).collect();
        let everywhere = l.conj_parts(l.mp_all(rule, &assumed)?, subjects.len())?;
        let parts = everywhere
            .into_iter()
            .zip(&subjects)
            .map(|(all, &x)| l.spec(all, x));
        let parts = parts.collect::<Result<Vec<_>, _>>()?;
        Ok(l.discharge_all(&steps, l.conj_intro_all(&parts)?)?)
    })
}

/// Gives equations to the simplifier. The library says itself which of its own that should have.
pub(super) fn simplify_by<'a>(theory: &mut Theory, equations: impl IntoIterator<Item = &'a Lemma>) {
    if !theory.context.theory.is_in_library() {
        (equations.into_iter()).for_each(|&lemma| theory.declare_simp(SimpChange::Add, lemma));
    }
}

/// States the theorems of one datatype, and makes it known to the reader and the search.
fn announce(
    theory: &mut Theory,
    datatype: Datatype,
    source: Option<&NewDatatype>,
) -> Result<(), Error> {
    let (l, name, datatype) = (theory.logic, datatype.name, Arc::new(datatype));
    theory.context.datatypes.insert(Arc::clone(&datatype));
    theory.context.signature.declare_datatype(DatatypeInfo {
        name,
        constructors: datatype.constructor_names(l),
        case_constant: datatype.case_name(l),
    });
    let freeness = facts::state(theory, &datatype);
    let recursion = (datatype.recursor.iter()).flat_map(|recursor| &recursor.equations);
    let simps: Vec<Lemma> = (freeness.inject.iter())
        .chain(&freeness.distinct)
        .chain(&datatype.cases)
        .chain(recursion)
        .copied()
        .collect();
    theory.note(&format!("{}.simps", name.base()), &simps);
    for &lemma in freeness.inject.iter().chain(&freeness.distinct) {
        theory.declare_classical(ClasetChange::Iff, lemma);
    }
    simplify_by(
        theory,
        datatype
            .recursor
            .iter()
            .flat_map(|recursor| &recursor.equations),
    );
    split::state(theory, &datatype);
    let observers = match source {
        Some(source) => selectors::define(theory, &datatype, source)?,
        None => selectors::Observers::default(),
    };
    steps::register(theory, &datatype, freeness, observers)
}

/// Derives all that follows from the induction rule and the case equations. There is a source for
/// each member, or none if the type existed before.
fn complete(
    theory: &mut Theory,
    family: Family,
    induct: Lemma,
    sources: &[NewDatatype],
) -> Result<(), Error> {
    let l = theory.logic;
    let is_recursive = !family.is_single()
        || family
            .fields()
            .any(|field| family.recursion(l, field).is_some());
    let (subterms, recursors) = if is_recursive {
        let (subterms, recursors) = recursor::state(theory, &family, induct)?;
        (Some(Arc::new(subterms)), recursors)
    } else {
        let (term, equations) = (family.shapes[0].case, family.cases[0].clone());
        (None, vec![Recursor { term, equations }])
    };
    let group = Arc::new(Group {
        family,
        induct,
        recursors,
    });
    let (family, rules) = (&group.family, nested::state_induction(theory, &group));
    let phantom = phantoms(l, &theory.context.datatypes, family);
    for (member, induct) in rules.into_iter().enumerate() {
        let datatype = Datatype {
            shape: family.shapes[member].clone(),
            induct,
            cases: family.cases[member].clone(),
            subterms: subterms.clone(),
            recursor: is_recursive.then(|| group.recursors[member].clone()),
            phantom: phantom.clone(),
            group: (!family.is_single()).then(|| Arc::clone(&group)),
        };
        announce(theory, datatype, sources.get(member))?;
    }
    if theory.context.includes(name!("HOL.Countable")) {
        countable::derive_instance(theory, &group)?;
    }
    container::define(theory, &group, &phantom, sources)
}

/// Defines datatypes that may hold each other.
pub(crate) fn define(theory: &mut Theory, sources: &[NewDatatype]) -> Result<(), Error> {
    let Some(first) = sources.first() else {
        return Ok(());
    };
    if !theory.context.includes(name!("HOL.Tree")) && theory.context.theory != name!("HOL.Nat") {
        let message = "a datatype needs the library's numbers and trees: import Main";
        return Err(Error::new(first.span, message));
    }
    let shapes = sources.iter().map(|source| declare_shape(theory, source));
    let shapes = shapes.collect::<Result<Vec<_>, _>>()?;
    let layout = Layout::new(theory, shapes, sources)?;
    let mut family = layout.family.clone();
    let specification = construction::construct(theory, layout)?;
    let induct = state_basis(theory, &mut family, specification);
    complete(theory, family, induct, sources)
}
