//! The datatype package. It checks the fields, constructs the type, and derives its theorems from
//! the induction rule and the case equations alone.

mod construction;
mod countable;
mod equations;
mod existing;
mod facts;
mod input;
mod observer;
mod phantom;
mod recursor;
mod registry;
mod representation;
mod selectors;
mod steps;

use std::sync::Arc;

pub(crate) use countable::heap_instance;
pub(crate) use existing::add_datatype;
pub(crate) use input::{NewConstructor, NewDatatype, NewField, ReadDefault};
pub(crate) use steps::set_simple;

use self::equations::Equations;
use self::phantom::{Transport, mentions_operator};
use self::registry::{Constructor, Datatype, Shape};
use self::representation::Stored;
use super::NewName;
use super::input::check_parameters;
use crate::logic::{Lemma, Logic, Name, Term, Thm, Type};
use crate::signature::{DatatypeInfo, Sorts};
use crate::syntax::{Error, Span};
use crate::theory::Theory;

/// Makes the name of one of a datatype's constants known. Its full name is `Theory.type.name`, so that
/// a theory may use `name` again. The library leaves out the type, since special syntax names its
/// constants.
fn declare(theory: &mut Theory, datatype: Name, name: &NewName, ty: Type) -> Result<Term, Error> {
    let short = theory.full_name(name.local.as_str());
    let in_library = datatype.as_str().starts_with("HOL.");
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

/// Decides how a field of the datatype `ty` is stored, or says why it cannot be.
fn classify(
    theory: &Theory,
    name: Name,
    ty: Type,
    field: Type,
    span: Span,
) -> Result<Stored, Error> {
    let (l, datatypes) = (theory.logic, &theory.context.datatypes);
    let show = |ty| theory.context.signature.print_type(l, ty);
    let fault = |what: String| Err(Error::new(span, format!("`{}` {what}", name.base())));
    let mut variables = Vec::new();
    l.collect_type_vars(field, &mut variables);
    check_parameters(theory, ty, &variables, span)?;

    let erased = datatypes.erase(l, name, field);
    let (domains, range) = l.strip_fun(erased);
    if domains
        .iter()
        .any(|&domain| mentions_operator(l, name, domain))
    {
        return fault(
            "occurs to the left of ⇒ in its own field: no type is as large as the functions on it"
                .into(),
        );
    }
    if range != ty && l.type_operator(range) == Some(name) {
        return fault(format!(
            "occurs in its own field as `{}`, but must keep its parameters: `{}`",
            show(range),
            show(ty)
        ));
    }
    if range != ty && mentions_operator(l, name, range) {
        return fault(format!(
            "is nested in `{}`, and nested datatypes are not supported, except through ref and array",
            show(l.strip_fun(field).1)
        ));
    }
    if let Some(opaque) = (Transport {
        logic: l,
        datatypes,
    })
    .obstacle(field, erased)
    {
        return fault(format!(
            "recurses through `{}`, which is not a datatype; that is not supported",
            show(opaque)
        ));
    }
    Ok(if range == ty {
        Stored::Recursive(domains)
    } else {
        Stored::Plain(erased)
    })
}

/// Declares the constructors and the case constant, and gives how each field is stored.
fn declare_shape(
    theory: &mut Theory,
    name: Name,
    source: &NewDatatype,
) -> Result<(Shape, Vec<Vec<Stored>>), Error> {
    let (l, ty) = (theory.logic, source.ty);
    let (mut constructors, mut stored) = (Vec::new(), Vec::new());
    for constructor in &source.constructors {
        let (mut fields, mut kinds) = (Vec::new(), Vec::new());
        for field in &constructor.fields {
            kinds.push(classify(theory, name, ty, field.ty, field.span)?);
            fields.push(field.ty);
        }
        let term = declare(theory, name, &constructor.name, l.funs(&fields, ty))?;
        constructors.push(Constructor { term, fields });
        stored.push(kinds);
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
    Ok((
        Shape {
            name,
            ty,
            constructors,
            case,
            result,
        },
        stored,
    ))
}

/// States `.induct` and `.case`. `derive` proves the case equation of an index, or the induction rule.
fn state_basis(
    theory: &mut Theory,
    shape: Shape,
    derive: impl Fn(&Logic, &Shape, Option<usize>) -> crate::logic::Result<Thm> + Send + Sync + 'static,
) -> Datatype {
    let (l, local, datatypes) = (theory.logic, shape.name.base(), &theory.context.datatypes);
    let stored = |field| {
        shape
            .recursion(l, field)
            .map_or(field, |domains| l.funs(&domains, Type::BOOL))
    };
    let fields = shape
        .constructors
        .iter()
        .flat_map(|c| &c.fields)
        .map(|&field| stored(datatypes.erase(l, shape.name, field)));
    let fields: Vec<Type> = fields.collect();
    let phantom = |parameter| {
        !fields
            .iter()
            .any(|&field| datatypes.depends_on(l, parameter, field))
    };
    let phantom = shape.parameters(l).into_iter().map(phantom).collect();

    let shared = Arc::new((shape.clone(), derive));
    let this = Arc::clone(&shared);
    let induct = theory.lemma(
        &format!("{local}.induct"),
        shape.induction_rule(l),
        move |prover| Ok(this.1(prover.logic, &this.0, None)?),
    );
    let equations: Vec<Term> = (0..shape.constructors.len())
        .map(|index| shape.case_equation(l, index))
        .collect();
    let cases = theory.lemmas(
        &format!("{local}.case"),
        &equations,
        move |prover, index| Ok(shared.1(prover.logic, &shared.0, Some(index))?),
    );
    Datatype {
        shape,
        induct,
        cases,
        subterms: None,
        recursor: None,
        phantom,
    }
}

/// Derives all that follows from the basis, and makes the datatype known.
fn complete(
    theory: &mut Theory,
    mut datatype: Datatype,
    source: Option<&NewDatatype>,
) -> Result<(), Error> {
    let (l, name) = (theory.logic, datatype.name);
    if datatype.is_recursive(l) {
        let recursor = NewName::plain(&format!("rec_{}", name.base()), theory.span);
        let recursor = declare(theory, name, &recursor, datatype.recursor_type(l))?;
        let (wellfounded, recursor) =
            recursor::state(theory, &Arc::new(datatype.clone()), recursor)?;
        datatype.subterms = Some(Arc::new(datatype.subterm_relation(l, wellfounded)));
        datatype.recursor = Some(recursor);
    }
    let datatype = Arc::new(datatype);
    theory.context.datatypes.insert(Arc::clone(&datatype));
    theory.context.signature.declare_datatype(DatatypeInfo {
        name,
        constructors: datatype.constructor_names(l),
        case_constant: datatype.case_name(l),
    });
    let freeness = facts::state(theory, &datatype);
    let recursion = datatype
        .recursor
        .iter()
        .flat_map(|recursor| &recursor.equations);
    let simps: Vec<Lemma> = freeness
        .inject
        .iter()
        .chain(&freeness.distinct)
        .chain(&datatype.cases)
        .chain(recursion)
        .copied()
        .collect();
    theory.note(&format!("{}.simps", name.base()), &simps);
    let observers = match source {
        Some(source) => selectors::define(theory, &datatype, source)?,
        None => selectors::Observers::default(),
    };
    steps::register(theory, &datatype, freeness, observers)?;
    if theory.context.includes(Name::new("HOL.Countable")) {
        countable::derive_instance(theory, &datatype)?;
    }
    Ok(())
}

/// Defines a group of datatypes, which for now must have one member.
pub(crate) fn define(theory: &mut Theory, group: &[NewDatatype]) -> Result<(), Error> {
    match group {
        [] => Ok(()),
        [only] => define_one(theory, only),
        [_, second, ..] => Err(Error::new(
            second.span,
            "mutually recursive datatypes are not supported",
        )),
    }
}

fn define_one(theory: &mut Theory, source: &NewDatatype) -> Result<(), Error> {
    let operator = theory.logic.type_operator(source.ty);
    let name = operator.ok_or_else(|| theory.logic.mismatch("a datatype", &[]))?;
    let local = name.base();
    if !theory.context.includes(Name::new("HOL.Tree"))
        && theory.context.theory.as_str() != "HOL.Nat"
    {
        return Err(Error::new(
            source.span,
            "a datatype needs the library's numbers and trees: import Main",
        ));
    }
    let (shape, stored) = declare_shape(theory, name, source)?;
    let Some(base) = stored
        .iter()
        .position(|fields| fields.iter().all(|field| matches!(field, Stored::Plain(_))))
    else {
        let message = format!(
            "`{local}` would be empty: each of its constructors needs a value of the type itself"
        );
        return Err(Error::new(source.span, message));
    };
    let specification = construction::construct(theory, &shape, stored, base)?;
    let case = Equations::of_case(theory.logic, &shape).open(
        theory,
        &format!("{local}.case_equations"),
        move |l| l.conj_right(l.cite(specification)),
    );
    let datatype = state_basis(theory, shape, move |l, shape, index| match index {
        None => {
            let (motive, steps) = (shape.motive(l), shape.induction_steps(l, shape.motive(l)));
            let rule = l.spec(l.conj_left(l.cite(specification))?, motive)?;
            let all = l.mp_all(
                rule,
                &steps.iter().map(|&step| l.assume(step)).collect::<Vec<_>>(),
            )?;
            l.discharge_all(&steps, l.spec(all, shape.subject(l))?)
        }
        Some(index) => case(l, index),
    });
    complete(theory, datatype, Some(source))
}
