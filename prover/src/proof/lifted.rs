//! A type that `typedef` or `quotient_type` has made, with the theorems that relate it to the old one.
//!
//! They are found by name, and instantiated with the dictionaries that the types imply.

use super::laws;
use crate::context::Context;
use crate::goals::TacticContext;
use crate::logic::{ConstName, Lemma, LemmaName, Logic, Result, Subst, Term, Thm, Type};
use crate::signature::Class;

/// After the type's name, the fact that holds the lemmas of [`Lifted`], in the order of the fields.
pub(crate) const REPRESENTATION: &str = "representation";

#[derive(Clone, Copy)]
pub(crate) struct Lifted {
    pub(crate) abs: Term,
    pub(crate) rep: Term,
    /// `abs (rep a) = a`.
    pub(crate) round_trip: Lemma,
    /// `(rep a = rep b) = (a = b)` for a subset, and `(abs x = abs y) = R x y` for a quotient.
    pub(crate) equal: Lemma,
    pub(crate) kind: Kind,
}

#[derive(Clone, Copy)]
pub(crate) enum Kind {
    Subset {
        /// `predicate (rep a)`.
        member: Lemma,
        /// `predicate x ⟶ rep (abs x) = x`.
        restored: Lemma,
        predicate: Term,
    },
    Quotient {
        relation: Term,
    },
}

impl Lifted {
    pub(crate) fn of(logic: &Logic, context: &Context, ty: Type) -> Option<Self> {
        // The library's sets and multisets are type definitions too, but nobody lifts from those.
        let operator = logic
            .type_operator(ty)
            .filter(|operator| !operator.is_in_library())?;
        let name = format!("{operator}.{REPRESENTATION}");
        let (&[round_trip, equal], others) =
            context.facts.get(logic, &name)?.split_first_chunk()?;
        let (left, a) = logic.as_equation(logic.strip_implies(round_trip.statement).1)?;
        let (abs, inner) = logic.as_app(left)?;
        let mut types = Subst::default();
        logic
            .match_type(logic.type_of(a), ty, &mut types)
            .then_some(())?;
        let at_type = |term| {
            logic.normalize(
                logic.instantiate(term, &with_dictionaries(logic, context, term, &types)),
            )
        };
        let kind = match *others {
            [member, restored] => {
                let (premises, conclusion) = logic.strip_implies(restored.statement);
                let x = logic.as_equation(conclusion)?.1;
                let predicate = at_type(logic.lambda(x, without_collect(logic, *premises.last()?)));
                Kind::Subset {
                    member,
                    restored,
                    predicate,
                }
            }
            _ => {
                let (same, related) = logic.as_equation(logic.strip_implies(equal.statement).1)?;
                let relation = at_type(logic.lambdas(&variables(logic, same), related));
                Kind::Quotient { relation }
            }
        };
        Some(Self {
            abs: at_type(abs),
            rep: at_type(logic.as_app(inner)?.0),
            round_trip,
            equal,
            kind,
        })
    }

    /// The type that represents it.
    pub(crate) fn old(self, logic: &Logic) -> Type {
        logic.strip_fun(logic.type_of(self.abs)).0[0]
    }

    pub(crate) fn is_quotient(self) -> bool {
        matches!(self.kind, Kind::Quotient { .. })
    }
}

/// `P x` for `x ∈ {y. P y}`, which is how users expect to meet an invariant.
fn without_collect(logic: &Logic, formula: Term) -> Term {
    let membership = logic.as_call(ConstName::Member.name(), formula);
    let reduced = membership.and_then(|[x, set]| {
        let [predicate] = logic.as_call(ConstName::Collect.name(), set)?;
        Some(logic.evaluate(predicate, &[x]))
    });
    reduced.unwrap_or(formula)
}

/// The free variables of a term that are no dictionaries.
fn variables(logic: &Logic, term: Term) -> Vec<Term> {
    let mut variables = logic.free_vars(term);
    variables.retain(|&variable| !logic.is_dictionary(variable));
    variables
}

/// Extends a substitution to the dictionaries of a term.
fn with_dictionaries(logic: &Logic, context: &Context, term: Term, subst: &Subst) -> Subst {
    let mut extended = subst.clone();
    for variable in logic.free_vars(term) {
        let ty = logic.instantiate_type(logic.type_of(variable), &subst.types);
        if subst.get(variable).is_none()
            && let Some(dictionary) = context.signature.implied_dictionary(logic, ty)
        {
            extended.terms.push((variable, dictionary));
        }
    }
    extended
}

/// Instantiates lemmas under the class premises of a proof.
#[derive(Clone, Copy)]
pub(crate) struct Instantiator<'a> {
    pub(crate) cx: &'a TacticContext<'a>,
}

impl Instantiator<'_> {
    /// The instance of a lemma, in normal form and without its class premises.
    pub(crate) fn instance(self, lemma: Lemma, subst: &Subst) -> Result<Thm> {
        let logic = self.cx.logic;
        let subst = with_dictionaries(logic, self.cx.context, lemma.statement, subst);
        let mut theorem = logic.normalized(logic.inst(logic.cite(lemma), &subst))?;
        while let Some((premise, _)) = logic.as_implies(logic.conclusion(theorem))
            && Class::of_formula(logic, premise).is_some()
        {
            let holds = laws::known_predicate(self.cx, premise)?;
            theorem = logic.mp(
                theorem,
                holds.ok_or_else(|| logic.mismatch("a class premise", &[premise]))?,
            )?;
        }
        Ok(theorem)
    }

    /// One of the lemmas of a lifted type, with these values for its variables.
    pub(crate) fn at(self, lifted: Lifted, lemma: Lemma, values: &[Term]) -> Result<Thm> {
        let (logic, mut subst) = (self.cx.logic, Subst::default());
        // The old type may lack a parameter of the new one.
        let general = logic.strip_implies(lifted.round_trip.statement).1;
        let general = logic
            .as_equation(general)
            .and_then(|(left, _)| logic.as_app(left));
        if let Some((abs, _)) = general {
            logic.match_type(logic.type_of(abs), logic.type_of(lifted.abs), &mut subst);
        }
        subst.terms.extend(
            variables(logic, lemma.statement)
                .into_iter()
                .zip(values.iter().copied()),
        );
        self.instance(lemma, &subst)
    }

    /// `⊢ predicate (rep a)`, for a subset.
    pub(crate) fn member(self, lifted: Lifted, member: Lemma, a: Term) -> Result<Thm> {
        let (logic, theorem) = (self.cx.logic, self.at(lifted, member, &[a])?);
        logic.eq_mp(collect_conv(logic, logic.conclusion(theorem))?, theorem)
    }

    /// `⊢ rep (abs x) = x` from `holds`, which is `predicate x`.
    pub(crate) fn restore(
        self,
        lifted: Lifted,
        restored: Lemma,
        x: Term,
        holds: Thm,
    ) -> Result<Thm> {
        let (logic, rule) = (self.cx.logic, self.at(lifted, restored, &[x])?);
        let premise = logic.strip_implies(logic.conclusion(rule)).0[0];
        logic.mp(
            rule,
            logic.eq_mp_back(collect_conv(logic, premise)?, holds)?,
        )
    }
}

/// The equation between a formula and what [`without_collect`] makes of it.
fn collect_conv(logic: &Logic, formula: Term) -> Result<Thm> {
    if without_collect(logic, formula) == formula {
        return Ok(logic.refl(formula));
    }
    let equation = logic.rewrite_conv(logic.lemma(LemmaName::MemCollectEq)?, formula)?;
    equation.ok_or_else(|| logic.mismatch("a membership", &[formula]))
}
