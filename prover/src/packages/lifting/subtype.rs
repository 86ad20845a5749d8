//! `typedef`: a type in bijection with a subset that is not empty, and Isabelle's theorems about it.

use super::{Abstraction, Assumed, injective, state};
use crate::context::{Annotation, RuleMethod, RuleTopic};
use crate::logic::{ConstName, Lemma, Logic, Result, Term, Thm, Type, TypeName};
use crate::packages::Located;
use crate::packages::typedef::NewType;
use crate::proof::lifted::REPRESENTATION;
use crate::signature::Sorts;
use crate::syntax::Error;
use crate::theory::Theory;

#[derive(Clone, Copy)]
enum Basis {
    Defined(NewType),
    Assumed(Assumed),
}

/// Its theorems have the class premises, if any, as hypotheses.
#[derive(Clone, Copy)]
struct Subtype {
    abs: Term,
    rep: Term,
    predicate: Term,
    basis: Basis,
}

impl Subtype {
    fn premises(self, l: &Logic) -> Vec<Term> {
        match self.basis {
            Basis::Defined(_) => Vec::new(),
            Basis::Assumed(assumed) => assumed.premises(l),
        }
    }

    fn member(self, l: &Logic, r: Term) -> Term {
        l.evaluate(self.predicate, &[r])
    }

    /// `⊢ predicate (rep a)`.
    fn rep_member(self, l: &Logic, a: Term) -> Result<Thm> {
        match self.basis {
            Basis::Defined(new) => new.rep_member(l, a),
            Basis::Assumed(assumed) => assumed.law(l, 0, &[a]),
        }
    }

    /// `⊢ abs (rep a) = a`.
    fn abs_rep(self, l: &Logic, a: Term) -> Result<Thm> {
        match self.basis {
            Basis::Defined(new) => new.abs_rep(l, a),
            Basis::Assumed(assumed) => assumed.law(l, 1, &[a]),
        }
    }

    /// `predicate r ⊢ rep (abs r) = r`.
    fn restore(self, l: &Logic, r: Term) -> Result<Thm> {
        match self.basis {
            Basis::Defined(new) => new.restore(l, r),
            Basis::Assumed(assumed) => l.mp(assumed.law(l, 2, &[r])?, l.assume(self.member(l, r))),
        }
    }

    /// The variables `x` and `y` of the new type, and those of the old one.
    fn variables(self, l: &Logic) -> [[Term; 2]; 2] {
        let (old, new) = l.as_fun(l.type_of(self.abs)).expect("it is a morphism");
        [new, old].map(|ty| ["x", "y"].map(|name| l.var(name, ty)))
    }
}

/// Defines the type and its morphisms, and states their theorems.
pub(crate) fn subtype(theory: &mut Theory, source: &Abstraction) -> std::result::Result<(), Error> {
    let (l, name) = (theory.logic, source.name(theory.logic));
    let predicate = predicate(theory, source.by)?;
    let depends_on_classes = source.depends_on_classes(theory)?;
    let old = l.strip_fun(l.type_of(predicate)).0[0];
    let x = l.var("x", old);
    let exists = l.normalize(l.exists(&[x], l.app(predicate, x)));
    let what = format!("the set that defines `{name}` is not empty");
    let inhabited = source.discharge(theory, &format!("{name}.nonempty"), exists, &what)?;
    let subtype = match depends_on_classes {
        true => assumed(theory, source, predicate, old)?,
        false => defined(theory, source, predicate, old, inhabited)?,
    };
    let names = [source.abs.local.as_str(), source.rep.local.as_str()];
    let facts = state_bijection(theory, subtype, names);
    theory.note(&format!("{name}.{REPRESENTATION}"), &facts);
    let cases = state_cases(theory, subtype, names);
    let induct = state_inductions(theory, subtype, names);
    // The library's types get rules of their own.
    for (lemma, method) in [(cases, RuleMethod::Cases), (induct, RuleMethod::Induct)] {
        if !lemma.name.is_in_library() {
            theory.annotate(lemma, Annotation::CaseNames(vec![source.abs.local]));
            theory.set_default_rule(lemma, method, RuleTopic::Type);
        }
    }
    state_definition(theory, subtype, source)
}

fn predicate(
    theory: &Theory,
    Located { term: set, span }: Located,
) -> std::result::Result<Term, Error> {
    let l = theory.logic;
    match (l.as_fun(l.type_of(set)), l.type_parts(l.type_of(set))) {
        (Some((_, Type::BOOL)), _) => Ok(l.normalize(set)),
        (None, Some((operator, element))) if operator == TypeName::Set.name() => {
            let x = l.fresh("x", element[0]);
            Ok(l.normalize(l.lambda(x, l.call(ConstName::Member, &[x, set])?)))
        }
        _ => {
            let found = theory.context.signature.print_type(l, l.type_of(set));
            Err(Error::new(
                span,
                format!("a type is defined by a set or a predicate, but this has type {found}"),
            ))
        }
    }
}

fn defined(
    theory: &mut Theory,
    source: &Abstraction,
    predicate: Term,
    old: Type,
    inhabited: Lemma,
) -> std::result::Result<Subtype, Error> {
    let (l, ty, mut morphisms) = (theory.logic, source.ty, Vec::new());
    for (name, ty) in [(&source.abs, l.fun(old, ty)), (&source.rep, l.fun(ty, old))] {
        let full = name.qualify(theory)?;
        name.declare(theory, full, ty, &Sorts::default());
        morphisms.push(full);
    }
    let new = NewType::claim(
        theory,
        ty,
        [morphisms[0], morphisms[1]],
        predicate,
        move |l| {
            let chosen = l.exists_select(l.cite(inhabited))?;
            l.convert(chosen, l.app(predicate, l.select(predicate)))
        },
    )?;
    Ok(Subtype {
        abs: new.abs,
        rep: new.rep,
        predicate,
        basis: Basis::Defined(new),
    })
}

fn assumed(
    theory: &mut Theory,
    source: &Abstraction,
    predicate: Term,
    old: Type,
) -> std::result::Result<Subtype, Error> {
    let l = theory.logic;
    let [abs, rep] = source.declare_unspecified(theory, old)?;
    let (a, r) = (l.var("x", source.ty), l.var("y", old));
    let restored = l.equation(l.app(rep, l.app(abs, r)), r);
    let laws = [
        l.forall(&[a], l.evaluate(predicate, &[l.app(rep, a)])),
        l.forall(&[a], l.equation(l.app(abs, l.app(rep, a)), a)),
        l.forall(&[r], l.implies(l.evaluate(predicate, &[r]), restored)),
    ];
    let basis = Basis::Assumed(source.assume(theory, laws));
    Ok(Subtype {
        abs,
        rep,
        predicate,
        basis,
    })
}

/// States that the morphisms are inverse and injective. Gives the facts that lifting needs.
fn state_bijection(
    theory: &mut Theory,
    new: Subtype,
    [abs_name, rep_name]: [&str; 2],
) -> [Lemma; 4] {
    let (l, Subtype { abs, rep, .. }) = (theory.logic, new);
    let ([[a, b], [r, s]], premises) = (new.variables(l), &new.premises(l));
    let (has_r, has_s) = (new.member(l, r), new.member(l, s));
    let same_image = |f, a, b| l.equation(l.equation(l.app(f, a), l.app(f, b)), l.equation(a, b));

    let statement = new.member(l, l.app(rep, a));
    let member = state(theory, premises, rep_name, statement, move |l| {
        new.rep_member(l, a)
    });
    let statement = l.equation(l.app(abs, l.app(rep, a)), a);
    let round_trip = state(
        theory,
        premises,
        &format!("{rep_name}_inverse"),
        statement,
        move |l| new.abs_rep(l, a),
    );
    let statement = l.implies(has_s, l.equation(l.app(rep, l.app(abs, s)), s));
    let restored = state(
        theory,
        premises,
        &format!("{abs_name}_inverse"),
        statement,
        move |l| l.discharge(has_s, new.restore(l, s)?),
    );
    let equal = state(
        theory,
        premises,
        &format!("{rep_name}_inject"),
        same_image(rep, a, b),
        move |l| injective(l, [rep, abs], [new.abs_rep(l, a)?, new.abs_rep(l, b)?]),
    );
    let statement = l.implies_all(&[has_r, has_s], same_image(abs, r, s));
    state(
        theory,
        premises,
        &format!("{abs_name}_inject"),
        statement,
        move |l| {
            let equal = injective(l, [abs, rep], [new.restore(l, r)?, new.restore(l, s)?])?;
            l.discharge_all(&[has_r, has_s], equal)
        },
    );
    [round_trip, equal, member, restored]
}

/// Gives the rule for the new type.
fn state_cases(theory: &mut Theory, new: Subtype, [abs_name, rep_name]: [&str; 2]) -> Lemma {
    let (l, Subtype { abs, rep, .. }) = (theory.logic, new);
    let ([[a, _], [_, s]], premises) = (new.variables(l), &new.premises(l));
    let (has_s, goal) = (new.member(l, s), l.var("P", Type::BOOL));

    let case = l.forall(&[a], l.implies(l.equation(s, l.app(rep, a)), goal));
    let statement = l.implies_all(&[has_s, case], goal);
    state(
        theory,
        premises,
        &format!("{rep_name}_cases"),
        statement,
        move |l| {
            let instance = l.spec(l.assume(case), l.app(abs, s))?;
            l.discharge_all(&[has_s, case], l.mp(instance, l.sym(new.restore(l, s)?)?)?)
        },
    );
    let case = l.forall(
        &[s],
        l.implies_all(&[l.equation(a, l.app(abs, s)), has_s], goal),
    );
    state(
        theory,
        premises,
        &format!("{abs_name}_cases"),
        l.implies(case, goal),
        move |l| {
            let instance = l.normalized(l.spec(l.assume(case), l.app(rep, a))?)?;
            let facts = [l.sym(new.abs_rep(l, a)?)?, new.rep_member(l, a)?];
            l.discharge(case, l.mp_all(instance, &facts)?)
        },
    )
}

/// Gives the rule for the new type.
fn state_inductions(theory: &mut Theory, new: Subtype, [abs_name, rep_name]: [&str; 2]) -> Lemma {
    let (l, Subtype { abs, rep, .. }) = (theory.logic, new);
    let ([[a, _], [_, s]], premises) = (new.variables(l), &new.premises(l));
    let has_s = new.member(l, s);

    let motive = l.var("P", l.fun(l.type_of(a), Type::BOOL));
    let step = l.forall(&[s], l.implies(has_s, l.app(motive, l.app(abs, s))));
    let statement = l.implies(step, l.app(motive, a));
    let rule = state(
        theory,
        premises,
        &format!("{abs_name}_induct"),
        statement,
        move |l| {
            let instance = l.normalized(l.spec(l.assume(step), l.app(rep, a))?)?;
            let holds = l.mp(instance, new.rep_member(l, a)?)?;
            l.discharge(
                step,
                l.eq_mp(l.cong_arg(motive, new.abs_rep(l, a)?)?, holds)?,
            )
        },
    );
    let motive = l.var("P", l.fun(l.type_of(s), Type::BOOL));
    let step = l.forall(&[a], l.app(motive, l.app(rep, a)));
    let statement = l.implies_all(&[has_s, step], l.app(motive, s));
    state(
        theory,
        premises,
        &format!("{rep_name}_induct"),
        statement,
        move |l| {
            let holds = l.spec(l.assume(step), l.app(abs, s))?;
            l.discharge_all(
                &[has_s, step],
                l.eq_mp(l.cong_arg(motive, new.restore(l, s)?)?, holds)?,
            )
        },
    );
    rule
}

/// `type_definition_t`, for a type that a set defines, once the library has that predicate.
fn state_definition(
    theory: &mut Theory,
    new: Subtype,
    source: &Abstraction,
) -> std::result::Result<(), Error> {
    let (l, set, constant) = (
        theory.logic,
        source.by.term,
        ConstName::TypeDefinition.name(),
    );
    if l.as_fun(l.type_of(set)).is_some() || !theory.context.signature.has_constant(constant) {
        return Ok(());
    }
    let [[a, _], [_, s]] = new.variables(l);
    let statement = l.call(constant, &[new.rep, new.abs, set])?;
    let local = format!("type_definition_{}", source.name(l));
    state(theory, &new.premises(l), &local, statement, move |l| {
        let laws = [
            l.generalize(&[a], new.rep_member(l, a)?)?,
            l.generalize(&[a], new.abs_rep(l, a)?)?,
            l.generalize(&[s], l.discharge(new.member(l, s), new.restore(l, s)?)?)?,
        ];
        l.apply_to(
            l.lemma(format!("{constant}.intro").as_str())?,
            &laws,
            statement,
        )
    });
    Ok(())
}
