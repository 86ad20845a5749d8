//! Instantiation, beta and abstraction agree with a naive model: named variables, renamed to avoid
//! capture. Few names and types are used, so that clashes are common.

use crate::draft::Draft;
use crate::terms::*;
use boxwood_cert_format::Step;
use quickcheck::{Arbitrary, Gen, QuickCheck};

#[derive(Clone, Debug)]
enum Named {
    Var(String, Ty),
    App(Box<Named>, Box<Named>),
    Abs(String, Ty, Box<Named>),
}

const TYPE_VARIABLES: [&str; 2] = ["a", "b"];

fn random_type(g: &mut Gen, depth: u32) -> Ty {
    match u8::arbitrary(g) % 5 {
        0 if depth > 0 => fun(&random_type(g, depth - 1), &random_type(g, depth - 1)),
        0..=2 => ty_var(g.choose(&TYPE_VARIABLES).unwrap()),
        _ => boolean(),
    }
}

fn random_name(g: &mut Gen) -> String {
    g.choose(&["x", "y"]).unwrap().to_string()
}

fn random_term(g: &mut Gen, ty: &Ty, depth: u32) -> Named {
    match (ty, u8::arbitrary(g) % 6) {
        _ if depth == 0 => Named::Var(random_name(g), ty.clone()),
        (Ty::Op(_, sides), 0..=4) if sides.len() == 2 => {
            let body = random_term(g, &sides[1], depth - 1);
            Named::Abs(random_name(g), sides[0].clone(), body.into())
        }
        _ => {
            let from = random_type(g, 1);
            let function = random_term(g, &fun(&from, ty), depth - 1);
            Named::App(function.into(), random_term(g, &from, depth / 2).into())
        }
    }
}

fn instantiate(ty: &Ty, types: &[(&str, Ty)]) -> Ty {
    match ty {
        Ty::Var(name) => types
            .iter()
            .find(|pair| pair.0 == name)
            .map_or(ty, |pair| &pair.1)
            .clone(),
        Ty::Op(name, arguments) => Ty::Op(
            name.clone(),
            arguments.iter().map(|a| instantiate(a, types)).collect(),
        ),
    }
}

impl Named {
    fn tree(&self) -> Tm {
        match self {
            Named::Var(name, ty) => var(name, ty),
            Named::App(f, x) => app(&f.tree(), &x.tree()),
            Named::Abs(name, ty, body) => lam(&var(name, ty), &body.tree()),
        }
    }

    /// Substitutes, giving each binder a name that nothing else has. `bound` lists those in scope.
    fn substitute(&self, types: &[(&str, Ty)], terms: &[(Tm, Named)], bound: &[Tm]) -> Named {
        match self {
            Named::Var(name, ty) => {
                let new_type = instantiate(ty, types);
                let image = terms.iter().find(|pair| pair.0 == var(name, &new_type));
                match (bound.iter().rposition(|v| *v == var(name, ty)), image) {
                    (Some(level), _) => Named::Var(format!("fresh{level}"), new_type),
                    (None, Some((_, image))) => image.clone(),
                    (None, None) => Named::Var(name.clone(), new_type),
                }
            }
            Named::App(f, x) => {
                let [f, x] = [f, x].map(|part| part.substitute(types, terms, bound).into());
                Named::App(f, x)
            }
            Named::Abs(name, ty, body) => {
                let body = body.substitute(types, terms, &[bound, &[var(name, ty)]].concat());
                Named::Abs(
                    format!("fresh{}", bound.len()),
                    instantiate(ty, types),
                    body.into(),
                )
            }
        }
    }
}

/// A proposition, and a substitution that has at least one variable.
#[derive(Clone, Debug)]
struct Case {
    term: Named,
    types: Vec<(&'static str, Ty)>,
    terms: Vec<((String, Ty), Named)>,
}

impl Arbitrary for Case {
    fn arbitrary(g: &mut Gen) -> Case {
        let mut types = Vec::from(TYPE_VARIABLES.map(|name| (name, random_type(g, 1))));
        types.retain(|_| bool::arbitrary(g));
        let mut variables: Vec<_> = (0..3)
            .map(|_| (random_name(g), random_type(g, 0)))
            .collect();
        variables.sort();
        variables.dedup();
        let image = |variable: (String, Ty)| {
            let image = random_term(g, &variable.1, 2);
            (variable, image)
        };
        let terms = variables.into_iter().map(image).collect();
        Case {
            term: random_term(g, &boolean(), 5),
            types,
            terms,
        }
    }
}

fn for_all_cases(property: fn(Case)) {
    QuickCheck::new()
        .rng(Gen::from_size_and_seed(100, 2018))
        .tests(300)
        .quickcheck(property);
}

#[test]
fn inst_agrees_with_the_model() {
    for_all_cases(|case| {
        let named: Vec<_> = case
            .terms
            .into_iter()
            .map(|((x, ty), t)| (var(&x, &ty), t))
            .collect();
        let trees: Vec<_> = named.iter().map(|(v, t)| (v.clone(), t.tree())).collect();
        let expected = case.term.substitute(&case.types, &named, &[]).tree();
        let mut draft = Draft::new("T");
        let premise = draft.assume(&case.term.tree());
        let step = draft.inst(&case.types, &trees, premise);
        draft.assert_derives(step, std::slice::from_ref(&expected), &expected);
    });
}

#[test]
fn beta_agrees_with_the_model() {
    for_all_cases(|case| {
        let ((name, ty), argument) = &case.terms[0];
        let redex = app(&lam(&var(name, ty), &case.term.tree()), &argument.tree());
        let expected = case
            .term
            .substitute(&[], &[(var(name, ty), argument.clone())], &[]);
        let mut draft = Draft::new("T");
        let step = draft.on(Step::Beta, &redex);
        draft.assert_derives(step, &[], &eq(&redex, &expected.tree()));
    });
}

#[test]
fn abs_agrees_with_the_model() {
    for_all_cases(|case| {
        let (name, ty) = &case.terms[0].0;
        let (variable, body) = (var(name, ty), case.term.tree());
        let mut draft = Draft::new("T");
        let premise = draft.on(Step::Refl, &body);
        let step = draft.abs(&variable, premise);
        let abstraction = lam(&variable, &body);
        draft.assert_derives(step, &[], &eq(&abstraction, &abstraction));

        let absent = [(variable.clone(), Named::Var("absent".into(), ty.clone()))];
        let is_free = case.term.substitute(&[], &absent, &[]).tree() != body;
        let premise = draft.assume(&eq(&body, &body));
        draft.abs(&variable, premise);
        assert_eq!(draft.check().is_err(), is_free);
    });
}
