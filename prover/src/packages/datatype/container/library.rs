//! Makes a container of a datatype that is older than sets and sums, from functions that the library
//! defines by hand.

use super::super::registry::Datatype;
use super::names::overload_size;
use crate::context::datatypes::{Container, Operation};
use crate::logic::{Lemma, Logic};
use crate::syntax::Error;
use crate::theory::Theory;

/// The function that has one of these equations for each constructor, in order. It takes `arguments`
/// before the value.
fn operation(
    l: &Logic,
    datatype: &Datatype,
    equations: &[Lemma],
    arguments: usize,
) -> Option<Operation> {
    let left = |equation: &Lemma| Some(l.strip_app(l.as_equation(equation.statement)?.0));
    let name = l.head_constant(left(equations.first()?)?.0)?;
    let is_about = |(equation, constructor)| {
        left(equation).is_some_and(|(head, found)| {
            let value = found
                .get(arguments)
                .and_then(|&value| l.head_constant(value));
            l.head_constant(head) == Some(name) && value == Some(constructor)
        })
    };
    let constructors = datatype.constructor_names(l);
    (equations.len() == constructors.len() && equations.iter().zip(constructors).all(is_about))
        .then_some(())?;
    Some(Operation {
        constant: left(equations.first()?)?.0,
        equations: equations.to_vec(),
    })
}

/// `add_container congruence equations`. The equations are those of `size`, `map`, each `set` and
/// `rel`, in that order, and in the form that a new datatype's would have. All parameters are live.
pub(crate) fn add_container(
    theory: &mut Theory,
    congruence: Lemma,
    equations: &[Lemma],
) -> Result<(), Error> {
    let l = theory.logic;
    let read = || {
        let (left, _) = l.as_equation(equations.first()?.statement)?;
        let datatype = theory
            .context
            .datatypes
            .of_type(l, l.type_of(l.as_app(left)?.1))?;
        let (count, mut parts) = (
            datatype.parameters(l).len(),
            equations.chunks(datatype.constructors.len()),
        );
        let mut next = |arguments| operation(l, datatype, parts.next()?, arguments);
        let size = next(count)?;
        let container = Container {
            live: (0..count).collect(),
            map: next(count)?,
            sets: (0..count).map(|_| next(0)).collect::<Option<_>>()?,
            rel: next(count)?,
            is_finitary: true,
            congruence: Some(congruence),
        };
        parts
            .next()
            .is_none()
            .then(|| (datatype.shape.clone(), size, container))
    };
    let message =
        "these theorems are not the equations of a datatype's size, map, sets and relator";
    let (shape, size, container) = read().ok_or_else(|| Error::new(theory.span, message))?;
    overload_size(theory, &shape, size.constant);
    theory.context.datatypes.sizes.change(shape.name, size);
    theory
        .context
        .datatypes
        .containers
        .change(shape.name, container);
    Ok(())
}
