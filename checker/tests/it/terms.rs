//! Types and terms as plain trees, with the connectives, for writing certificates by hand.

use std::rc::Rc;

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Ty {
    Var(String),
    Op(String, Vec<Ty>),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Tm {
    Var(String, Ty),
    Const(String, Ty),
    Bound(u32, Ty),
    App(Rc<Tm>, Rc<Tm>),
    Abs(Ty, Rc<Tm>),
}

pub fn op(name: &str, arguments: &[Ty]) -> Ty {
    Ty::Op(name.into(), arguments.to_vec())
}

pub fn boolean() -> Ty {
    op("bool", &[])
}

pub fn ind() -> Ty {
    op("ind", &[])
}

pub fn ty_var(name: &str) -> Ty {
    Ty::Var(name.into())
}

pub fn fun(from: &Ty, to: &Ty) -> Ty {
    op("fun", &[from.clone(), to.clone()])
}

pub fn var(name: &str, ty: &Ty) -> Tm {
    Tm::Var(name.into(), ty.clone())
}

/// A Boolean variable.
pub fn atom(name: &str) -> Tm {
    var(name, &boolean())
}

pub fn constant(name: &str, ty: &Ty) -> Tm {
    Tm::Const(name.into(), ty.clone())
}

pub fn app(function: &Tm, argument: &Tm) -> Tm {
    Tm::App(function.clone().into(), argument.clone().into())
}

pub fn lam(variable: &Tm, body: &Tm) -> Tm {
    fn bind(variable: &Tm, term: &Tm, depth: u32) -> Tm {
        match term {
            Tm::App(f, x) => app(&bind(variable, f, depth), &bind(variable, x, depth)),
            Tm::Abs(ty, body) => Tm::Abs(ty.clone(), bind(variable, body, depth + 1).into()),
            _ if term == variable => Tm::Bound(depth, variable.ty()),
            _ => term.clone(),
        }
    }
    Tm::Abs(variable.ty(), bind(variable, body, 0).into())
}

impl Tm {
    pub fn ty(&self) -> Ty {
        match self {
            Tm::Var(_, ty) | Tm::Const(_, ty) | Tm::Bound(_, ty) => ty.clone(),
            Tm::Abs(ty, body) => fun(ty, &body.ty()),
            Tm::App(function, _) => match function.ty() {
                Ty::Op(_, sides) => sides[1].clone(),
                Ty::Var(_) => panic!("{function:?} is not a function"),
            },
        }
    }
}

/// A constant with a Boolean result, at the type that fits its arguments.
pub fn predicate(name: &str, arguments: &[&Tm]) -> Tm {
    let ty = arguments
        .iter()
        .rfold(boolean(), |result, a| fun(&a.ty(), &result));
    arguments
        .iter()
        .fold(constant(name, &ty), |f, x| app(&f, x))
}

pub fn eq(left: &Tm, right: &Tm) -> Tm {
    predicate("=", &[left, right])
}

pub fn truth() -> Tm {
    predicate("L.true", &[])
}

pub fn all(variable: &Tm, body: &Tm) -> Tm {
    predicate("L.all", &[&lam(variable, body)])
}

pub fn exists(variable: &Tm, body: &Tm) -> Tm {
    predicate("L.exists", &[&lam(variable, body)])
}

pub fn and(p: &Tm, q: &Tm) -> Tm {
    predicate("L.and", &[p, q])
}

pub fn implies(p: &Tm, q: &Tm) -> Tm {
    predicate("L.implies", &[p, q])
}

pub fn not(p: &Tm) -> Tm {
    predicate("L.not", &[p])
}

/// The standard definitions, each after those that it uses.
pub fn connectives() -> Vec<(&'static str, Tm)> {
    let (p, q, x) = (atom("p"), atom("q"), var("x", &ty_var("a")));
    let property = var("P", &fun(&x.ty(), &boolean()));
    let f = var("f", &fun(&boolean(), &fun(&boolean(), &boolean())));
    let pair = |a: &Tm, b: &Tm| lam(&f, &app(&app(&f, a), b));
    let binary = |body: &Tm| lam(&p, &lam(&q, body));
    let suffices = all(&x, &implies(&app(&property, &x), &q));
    vec![
        ("L.true", eq(&lam(&p, &p), &lam(&p, &p))),
        ("L.all", lam(&property, &eq(&property, &lam(&x, &truth())))),
        (
            "L.and",
            binary(&eq(&pair(&p, &q), &pair(&truth(), &truth()))),
        ),
        ("L.implies", binary(&eq(&and(&p, &q), &p))),
        (
            "L.exists",
            lam(&property, &all(&q, &implies(&suffices, &q))),
        ),
        ("L.false", all(&p, &p)),
        ("L.not", lam(&p, &implies(&p, &predicate("L.false", &[])))),
    ]
}

pub fn extensionality(from: &Ty, to: &Ty) -> Tm {
    let (f, x) = (var("f", &fun(from, to)), var("x", from));
    all(&f, &eq(&lam(&x, &app(&f, &x)), &f))
}

/// The axiom of choice, for the choice function of that name.
pub fn choice(select: &str, ty: &Ty) -> Tm {
    let (p, x) = (var("p", &fun(ty, &boolean())), var("x", ty));
    let chosen = app(&constant(select, &fun(&p.ty(), ty)), &p);
    all(&p, &all(&x, &implies(&app(&p, &x), &app(&p, &chosen))))
}

/// That `ty` is infinite.
pub fn infinity(ty: &Ty) -> Tm {
    let (f, x, y) = (var("f", &fun(ty, ty)), var("x", ty), var("y", ty));
    let same_image = eq(&app(&f, &x), &app(&f, &y));
    let injective = all(&x, &all(&y, &implies(&same_image, &eq(&x, &y))));
    let surjective = all(&y, &exists(&x, &eq(&y, &app(&f, &x))));
    exists(&f, &and(&injective, &not(&surjective)))
}
