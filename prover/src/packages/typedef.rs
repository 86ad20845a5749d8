//! Type definitions: a new type in bijection with a non-empty subset of an old one.

use super::input::check_parameters;
use super::{Located, NewName, Tactic};
use crate::logic::{Claim, ConstName, Lemma, Logic, Name, Result, Term, Thm, Type, TypeName};
use crate::signature::Sorts;
use crate::syntax::Error;
use crate::theory::Theory;

/// A defined type, with the kernel's two theorems about it.
#[derive(Clone, Copy)]
pub(super) struct NewType {
    pub(super) abs: Term,
    pub(super) rep: Term,
    abs_rep: Lemma,
    rep_abs: Lemma,
    /// Whether the kernel's predicate is a redex, whose argument mentions the phantom parameters.
    padded: bool,
}

impl NewType {
    /// Defines `ty`, an operator on distinct type variables, as the values that satisfy the closed
    /// `predicate`. `witness` derives the unreduced application of the predicate to something.
    pub(super) fn claim(
        theory: &mut Theory,
        ty: Type,
        morphisms: [Name; 2],
        predicate: Term,
        witness: impl Fn(&Logic) -> Result<Thm> + Send + Sync + 'static,
    ) -> Result<Self> {
        let l = theory.logic;
        let unexpected = || l.mismatch("a type definition", &[predicate]);
        let (name, parameters) = l.type_parts(ty).ok_or_else(unexpected)?;
        // The kernel takes the parameters from the predicate, so it must mention them all.
        let padded = l.type_vars(predicate).len() < parameters.len();
        let mut full = predicate;
        if padded {
            let padding = l.funs(&parameters, Type::BOOL);
            full = l.app(
                l.lambda(l.fresh("phantom", padding), predicate),
                l.arbitrary(padding),
            );
        }
        let claim = Claim::new_type(l, name, parameters, morphisms, full);
        let Claim::Type {
            abs,
            rep,
            abs_rep,
            rep_abs,
            ..
        } = claim
        else {
            return Err(unexpected());
        };
        theory.claim(claim, move |prover| {
            let (l, holds) = (prover.logic, witness(prover.logic)?);
            Ok(match l.as_app(l.conclusion(holds)) {
                Some((_, value)) if padded => {
                    l.eq_mp_back(l.cong_fun(l.beta(full)?, value)?, holds)?
                }
                _ => holds,
            })
        });
        Ok(Self {
            abs,
            rep,
            abs_rep,
            rep_abs,
            padded,
        })
    }

    /// `⊢ abs (rep a) = a`.
    pub(super) fn abs_rep(&self, l: &Logic, a: Term) -> Result<Thm> {
        pointwise(l, self.abs_rep, a)
    }

    /// `⊢ (rep (abs r) = r) = predicate r`, with the predicate's application unreduced.
    pub(super) fn rep_abs(&self, l: &Logic, r: Term) -> Result<Thm> {
        let equation = pointwise(l, self.rep_abs, r)?;
        match l.as_app(l.sides(equation)?.1) {
            Some((full, _)) if self.padded => l.trans(equation, l.cong_fun(l.beta(full)?, r)?),
            _ => Ok(equation),
        }
    }

    /// `⊢ predicate (rep a)`, in normal form.
    fn rep_member(&self, l: &Logic, a: Term) -> Result<Thm> {
        let round_trip = l.cong_arg(self.rep, self.abs_rep(l, a)?)?;
        l.normalized(l.eq_mp(self.rep_abs(l, l.app(self.rep, a))?, round_trip)?)
    }

    /// `predicate r ⊢ rep (abs r) = r`, with the hypothesis in normal form.
    fn restore(&self, l: &Logic, r: Term) -> Result<Thm> {
        let equation = l.normalized(self.rep_abs(l, r)?)?;
        l.eq_mp_back(equation, l.assume(l.sides(equation)?.1))
    }
}

/// An equation between two abstractions, at an argument.
fn pointwise(l: &Logic, lemma: Lemma, argument: Term) -> Result<Thm> {
    let right = l.unfold(l.cite(lemma), &[argument])?;
    l.trans(l.sym(l.beta(l.sides(right)?.0)?)?, right)
}

/// `⊢ (f a = f b) = (a = b)`, from `g (f a) = a` and `g (f b) = b`.
fn injective(l: &Logic, [f, g]: [Term; 2], [left, right]: [Thm; 2]) -> Result<Thm> {
    let (a, b) = (l.sides(left)?.1, l.sides(right)?.1);
    let images = l.cong_arg(g, l.assume(l.equation(l.app(f, a), l.app(f, b))))?;
    let same = l.trans(l.trans(l.sym(left)?, images)?, right)?;
    Ok(l.deduct_antisym(l.cong_arg(f, l.assume(l.equation(a, b)))?, same))
}

/// A type to be defined as a copy of a subset.
pub(crate) struct Subtype {
    /// An operator that the signature has, applied to its parameters.
    pub(crate) ty: Type,
    /// A set or a predicate.
    pub(crate) subset: Located,
    pub(crate) rep: NewName,
    pub(crate) abs: NewName,
    pub(crate) nonempty: Tactic,
}

/// Defines the type and its morphisms, and states their theorems.
pub(crate) fn define(theory: &mut Theory, subtype: &Subtype) -> Result<(), Error> {
    let (l, ty) = (theory.logic, subtype.ty);
    let Located { term: set, span } = subtype.subset;
    let local = l.type_operator(ty).map_or("", |operator| operator.base());
    let predicate = match (l.as_fun(l.type_of(set)), l.type_parts(l.type_of(set))) {
        (Some((_, Type::BOOL)), _) => l.normalize(set),
        (None, Some((operator, element))) if operator == TypeName::Set.name() => {
            let x = l.fresh("x", element[0]);
            l.normalize(l.lambda(x, l.call(ConstName::Member, &[x, set])?))
        }
        _ => {
            let found = theory.context.signature.print_type(l, l.type_of(set));
            return Err(Error::new(
                span,
                format!("a type is defined by a set or a predicate, but this has type {found}"),
            ));
        }
    };
    if let Some(&variable) = l.free_vars(predicate).first() {
        let message = if crate::signature::is_dictionary(l, variable) {
            format!(
                "the definition of `{local}` depends on the order of a type variable, which a type cannot"
            )
        } else {
            format!(
                "the variable `{}` is free in the definition of `{local}`",
                l.hint(variable)
            )
        };
        return Err(Error::new(span, message));
    }
    check_parameters(theory, ty, &l.type_vars(predicate), span)?;

    let old = l.strip_fun(l.type_of(predicate)).0[0];
    let x = l.var("x", old);
    let exists = l.normalize(l.exists(&[x], l.app(predicate, x)));
    let what = format!("the set that defines `{local}` is not empty");
    let inhabited =
        (subtype.nonempty).require(theory, &format!("{local}.nonempty"), exists, &what)?;

    let Subtype { abs, rep, .. } = subtype;
    let mut morphisms = Vec::new();
    for (name, ty) in [(abs, l.fun(old, ty)), (rep, l.fun(ty, old))] {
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
    state_facts(
        theory,
        new,
        predicate,
        [abs.local.as_str(), rep.local.as_str()],
    );
    Ok(())
}

/// Isabelle's theorems about a type definition.
fn state_facts(
    theory: &mut Theory,
    new: NewType,
    predicate: Term,
    [abs_name, rep_name]: [&str; 2],
) {
    let l = theory.logic;
    let NewType { abs, rep, .. } = new;
    let Some((old, ty)) = l.as_fun(l.type_of(abs)) else {
        return;
    };
    let ([a, b], [r, s]) = (
        ["x", "y"].map(|v| l.var(v, ty)),
        ["x", "y"].map(|v| l.var(v, old)),
    );
    let member = |r| l.evaluate(predicate, &[r]);
    let (has_r, has_s) = (member(r), member(s));
    let same_image = |f, a, b| l.equation(l.equation(l.app(f, a), l.app(f, b)), l.equation(a, b));

    theory.lemma(rep_name, member(l.app(rep, a)), move |p| {
        Ok(new.rep_member(p.logic, a)?)
    });
    let inverse = l.equation(l.app(abs, l.app(rep, a)), a);
    theory.lemma(&format!("{rep_name}_inverse"), inverse, move |p| {
        Ok(new.abs_rep(p.logic, a)?)
    });
    let inverse = l.implies(has_s, l.equation(l.app(rep, l.app(abs, s)), s));
    theory.lemma(&format!("{abs_name}_inverse"), inverse, move |p| {
        Ok(p.logic.discharge(has_s, new.restore(p.logic, s)?)?)
    });
    theory.lemma(
        &format!("{rep_name}_inject"),
        same_image(rep, a, b),
        move |p| {
            Ok(injective(
                p.logic,
                [rep, abs],
                [new.abs_rep(p.logic, a)?, new.abs_rep(p.logic, b)?],
            )?)
        },
    );
    let inject = l.implies_all(&[has_r, has_s], same_image(abs, r, s));
    theory.lemma(&format!("{abs_name}_inject"), inject, move |p| {
        let l = p.logic;
        Ok(l.discharge_all(
            &[has_r, has_s],
            injective(l, [abs, rep], [new.restore(l, r)?, new.restore(l, s)?])?,
        )?)
    });

    let goal = l.var("P", Type::BOOL);
    let case = l.forall(&[a], l.implies(l.equation(s, l.app(rep, a)), goal));
    theory.lemma(
        &format!("{rep_name}_cases"),
        l.implies_all(&[has_s, case], goal),
        move |p| {
            let l = p.logic;
            let holds = l.mp(
                l.spec(l.assume(case), l.app(abs, s))?,
                l.sym(new.restore(l, s)?)?,
            )?;
            Ok(l.discharge_all(&[has_s, case], holds)?)
        },
    );
    let case = l.forall(
        &[s],
        l.implies_all(&[l.equation(a, l.app(abs, s)), has_s], goal),
    );
    theory.lemma(
        &format!("{abs_name}_cases"),
        l.implies(case, goal),
        move |p| {
            let l = p.logic;
            let instance = l.normalized(l.spec(l.assume(case), l.app(rep, a))?)?;
            Ok(l.discharge(
                case,
                l.mp_all(
                    instance,
                    &[l.sym(new.abs_rep(l, a)?)?, new.rep_member(l, a)?],
                )?,
            )?)
        },
    );
    let motive = l.var("P", l.fun(ty, Type::BOOL));
    let step = l.forall(&[s], l.implies(has_s, l.app(motive, l.app(abs, s))));
    theory.lemma(
        &format!("{abs_name}_induct"),
        l.implies(step, l.app(motive, a)),
        move |p| {
            let l = p.logic;
            let holds = l.mp(
                l.normalized(l.spec(l.assume(step), l.app(rep, a))?)?,
                new.rep_member(l, a)?,
            )?;
            Ok(l.discharge(
                step,
                l.eq_mp(l.cong_arg(motive, new.abs_rep(l, a)?)?, holds)?,
            )?)
        },
    );
}
