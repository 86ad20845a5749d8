//! Makes a datatype of a type that exists already, such as `bool`.

use super::complete;
use super::equations::Equations;
use super::phantom::mentions_operator;
use super::registry::{Constructor, Family, Shape};
use crate::logic::{Lemma, Logic, Subst, Type};
use crate::syntax::Error;
use crate::theory::Theory;

/// The shape that case equations `case fs (C xs) = f xs` describe, if they are of that form.
fn shape_of(l: &Logic, cases: &[Lemma]) -> Option<Shape> {
    let mut shape: Option<Shape> = None;
    for lemma in cases {
        let (left, _) = l.as_equation(lemma.statement)?;
        let (value, case) = (l.as_app(left)?.1, l.head(left));
        let (ty, (term, fields)) = (l.type_of(value), l.strip_app(value));
        l.head_constant(term).and(l.head_constant(case))?;
        let name = l.type_operator(ty)?;
        let shape = shape.get_or_insert(Shape {
            name,
            ty,
            constructors: Vec::new(),
            case,
            result: l.type_of(left),
        });
        let fields: Vec<Type> = fields.iter().map(|&field| l.type_of(field)).collect();
        let regular = |&field: &Type| field == ty || !mentions_operator(l, &[name], field);
        let arity = l.strip_app(left).1.len();
        (shape.case == case
            && shape.ty == ty
            && arity == cases.len() + 1
            && fields.iter().all(regular))
        .then_some(())?;
        shape.constructors.push(Constructor { term, fields });
    }
    let shape = shape?;
    let mut variables = shape.parameters(l);
    variables.push(shape.result);
    let general = variables
        .iter()
        .enumerate()
        .all(|(place, v)| l.type_parts(*v).is_none() && !variables[..place].contains(v));
    let branches = l.strip_fun(l.type_of(shape.case)).0;
    let fitting = shape
        .constructors
        .iter()
        .zip(branches)
        .all(|(c, branch)| branch == l.funs(&c.fields, shape.result));
    (general && fitting).then_some(shape)
}

/// `add_datatype induct cases`: treats a type that exists already as a datatype, given its induction
/// rule and the equations of a case constant.
pub(crate) fn add_datatype(
    theory: &mut Theory,
    induct: Lemma,
    cases: Vec<Lemma>,
) -> Result<(), Error> {
    let (l, span) = (theory.logic, theory.span);
    let fits = |lemma: Lemma, wanted| {
        l.match_term(
            l.normalize(lemma.statement),
            l.normalize(wanted),
            &mut Subst::default(),
        )
    };
    let induction_rule =
        |shape: &Shape| Family::single(shape.clone(), Vec::new()).induction_rule(l);
    let shape = shape_of(l, &cases)
        .filter(|shape| fits(induct, induction_rule(shape)))
        .filter(|shape| {
            cases
                .iter()
                .enumerate()
                .all(|(index, &case)| fits(case, shape.case_equation(l, index)))
        })
        .ok_or_else(|| {
            Error::new(
                span,
                "these theorems are not the induction rule and the case equations of a datatype",
            )
        })?;
    if theory
        .context
        .datatypes
        .get(theory.logic, shape.name)
        .is_some()
    {
        return Err(Error::new(
            span,
            format!("`{}` is a datatype already", shape.name.base()),
        ));
    }
    let (local, rule) = (shape.name.base(), induction_rule(&shape));
    let induct = theory.lemma(&format!("{local}.induct"), rule, move |prover| {
        Ok(prover
            .logic
            .apply_to(prover.logic.cite(induct), &[], rule)?)
    });
    let equations = Equations::of_case(l, &shape).statements;
    let statements = equations.clone();
    let cases = theory.lemmas(
        &format!("{local}.case"),
        &statements,
        move |prover, index| {
            Ok(prover
                .logic
                .apply_to(prover.logic.cite(cases[index]), &[], equations[index])?)
        },
    );
    complete(theory, Family::single(shape, cases), induct, &[])
}
