//! `quotient_type`: the type of the classes of an equivalence relation.
//!
//! A class is represented by its predicate `R x`. Users see only the two morphisms and their laws.

use super::{Abstraction, Assumed, injective, state};
use crate::logic::exact::at;
use crate::logic::{ConstName, Lemma, LemmaName, Logic, Name, Result, Term, Thm, Type};
use crate::packages::NewName;
use crate::packages::definition::specify;
use crate::packages::typedef::NewType;
use crate::proof::lifted::REPRESENTATION;
use crate::signature::Sorts;
use crate::syntax::Error;
use crate::theory::Theory;

#[derive(Clone, Copy)]
enum Basis {
    Defined(Classes),
    Assumed(Assumed),
}

/// The type of the predicates `R x`, with `abs x = class (R x)` and `rep a = (SOME x. members a = R x)`.
#[derive(Clone, Copy)]
struct Classes {
    new: NewType,
    relation: Term,
    equivalence: Lemma,
    abs_definition: Lemma,
    rep_definition: Lemma,
}

/// `⊢ ∃y. R x = R y`.
fn is_class(l: &Logic, relation: Term, x: Term) -> Result<Thm> {
    let (class, y) = (l.evaluate(relation, &[x]), l.fresh("y", l.type_of(x)));
    let exists = l.exists(&[y], l.equation(class, l.evaluate(relation, &[y])));
    l.normalized(l.exists_intro(exists, &[x], l.refl(class))?)
}

impl Classes {
    fn equal(self, l: &Logic, abs: Term, [x, y]: [Term; 2]) -> Result<Thm> {
        let restore = |x| {
            let restored = self.new.restore(l, l.evaluate(self.relation, &[x]))?;
            Ok(l.cut(is_class(l, self.relation, x)?, restored))
        };
        let (left, right) = (l.app(abs, x), l.app(abs, y));
        let unfolded = l.simplify_conv(&[l.cite(self.abs_definition)], l.equation(left, right))?;
        let classes = injective(l, [self.new.abs, self.new.rep], [restore(x)?, restore(y)?])?;
        let related = l.instance(
            LemmaName::EquivpClasses,
            &[("R", self.relation), ("x", x), ("y", y)],
        )?;
        let related = l.mp(related, l.normalized(l.cite(self.equivalence))?)?;
        l.trans(l.trans(unfolded, classes)?, related)
    }

    fn round_trip(self, l: &Logic, [abs, rep]: [Term; 2], a: Term) -> Result<Thm> {
        let chosen = l.normalized(l.exists_select(self.new.rep_member(l, a)?)?)?;
        let unfolded = l.cong_arg(abs, at(l, self.rep_definition, l.app(rep, a))?)?;
        let unfolded = l.trans(unfolded, at(l, self.abs_definition, l.sides(unfolded)?.1)?)?;
        let folded = l.cong_arg(self.new.abs, l.sym(chosen)?)?;
        l.trans(
            l.trans(l.normalized(unfolded)?, folded)?,
            self.new.abs_rep(l, a)?,
        )
    }
}

impl Basis {
    /// `⊢ (abs x = abs y) = R x y`.
    fn equal(self, l: &Logic, abs: Term, values: [Term; 2]) -> Result<Thm> {
        match self {
            Self::Defined(classes) => classes.equal(l, abs, values),
            Self::Assumed(assumed) => assumed.law(l, 0, &values),
        }
    }

    /// `⊢ abs (rep a) = a`.
    fn round_trip(self, l: &Logic, morphisms: [Term; 2], a: Term) -> Result<Thm> {
        match self {
            Self::Defined(classes) => classes.round_trip(l, morphisms, a),
            Self::Assumed(assumed) => assumed.law(l, 1, &[a]),
        }
    }
}

/// Defines the type and its morphisms, and states their theorems.
pub(crate) fn quotient(
    theory: &mut Theory,
    source: &Abstraction,
) -> std::result::Result<(), Error> {
    let (l, name) = (theory.logic, source.name(theory.logic));
    if !theory
        .context
        .signature
        .has_constant(ConstName::TypeDefinition.name())
    {
        return Err(Error::new(
            theory.span,
            "a quotient type needs the library; import `Main`",
        ));
    }
    let (relation, depends_on_classes) = (
        l.normalize(source.by.term),
        source.depends_on_classes(theory)?,
    );
    let what = format!("the relation that defines `{name}` is an equivalence");
    let formula = l.call(ConstName::Equivp, &[relation])?;
    let equivalence = source.discharge(theory, &format!("{name}_equivp"), formula, &what)?;

    let old = l.strip_fun(l.type_of(relation)).0[0];
    let (a, x, y) = (l.var("a", source.ty), l.var("x", old), l.var("y", old));
    let laws = |[abs, rep]: [Term; 2]| {
        let same = l.equation(l.app(abs, x), l.app(abs, y));
        [
            l.equation(same, l.evaluate(relation, &[x, y])),
            l.equation(l.app(abs, l.app(rep, a)), a),
        ]
    };
    let (morphisms, basis, premises) = if depends_on_classes {
        let morphisms = source.declare_unspecified(theory, old)?;
        let [equal, round_trip] = laws(morphisms);
        let assumed = source.assume(
            theory,
            [l.forall(&[x, y], equal), l.forall(&[a], round_trip)],
        );
        (morphisms, Basis::Assumed(assumed), assumed.premises(l))
    } else {
        let (morphisms, classes) = defined(theory, source, relation, equivalence, [a, x])?;
        (morphisms, Basis::Defined(classes), Vec::new())
    };

    let ([equal, round_trip], [abs, rep]) = (laws(morphisms), morphisms);
    let equal = state(
        theory,
        &premises,
        &format!("{name}.abs_eq_iff"),
        equal,
        move |l| basis.equal(l, abs, [x, y]),
    );
    let round_trip = state(
        theory,
        &premises,
        &format!("{name}.abs_rep"),
        round_trip,
        move |l| basis.round_trip(l, morphisms, a),
    );
    theory.note(&format!("{name}.{REPRESENTATION}"), &[round_trip, equal]);
    let motive = l.var("P", l.fun(source.ty, Type::BOOL));
    let step = l.forall(&[y], l.app(motive, l.app(abs, y)));
    state(
        theory,
        &premises,
        &format!("{name}.abs_induct"),
        l.implies(step, l.app(motive, a)),
        move |l| {
            let holds = l.spec(l.assume(step), l.app(rep, a))?;
            l.discharge(
                step,
                l.eq_mp(
                    l.cong_arg(motive, basis.round_trip(l, morphisms, a)?)?,
                    holds,
                )?,
            )
        },
    );
    Ok(())
}

/// `a` and `x` are variables of the new type and of the old one.
fn defined(
    theory: &mut Theory,
    source: &Abstraction,
    relation: Term,
    equivalence: Lemma,
    [a, x]: [Term; 2],
) -> std::result::Result<([Term; 2], Classes), Error> {
    let (l, class) = (theory.logic, theory.logic.evaluate(relation, &[x]));
    let members = l.var("c", l.type_of(class));
    let predicate = l.lambda(members, l.exists(&[x], l.equation(members, class)));
    let own = |part| Name::new(&format!("{}.{part}", theory.full_name(source.name(l))));
    let names = [own("class"), own("members")];
    let new = NewType::claim(theory, source.ty, names, predicate, move |l| {
        l.convert(is_class(l, relation, x)?, l.app(predicate, class))
    })?;
    let mut define = |name: &NewName, parameter, body| {
        let (full, ty) = (name.qualify(theory)?, l.type_of(l.lambda(parameter, body)));
        name.declare(theory, full, ty, &Sorts::default());
        Ok::<_, Error>((
            l.constant(full, ty),
            specify(theory, full, &[parameter], body),
        ))
    };
    let (abs, abs_definition) = define(&source.abs, x, l.app(new.abs, class))?;
    let chosen = l.select(l.lambda(x, l.equation(l.app(new.rep, a), class)));
    let (rep, rep_definition) = define(&source.rep, a, chosen)?;
    Ok((
        [abs, rep],
        Classes {
            new,
            relation,
            equivalence,
            abs_definition,
            rep_definition,
        },
    ))
}
