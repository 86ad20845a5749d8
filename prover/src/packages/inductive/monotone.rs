//! Monotonicity of a premise in the predicates being defined, decided and proved from its shape.
//!
//! Formulas are in normal form. Each predicate is a variable, its hole.

use crate::logic::exact::pairing;
use crate::logic::{ConstName, Formula, LemmaName, Logic, Result, Term, Thm};

/// Why a premise is not known to be monotone.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Occurrence {
    #[error("occurs negatively, so the rules need not have a least solution")]
    Negative,
    #[error(
        "occurs inside a term, and may stand only under ∧, ∨, ∃, ∀, `then`, `else` and to the right of ⟶"
    )]
    Buried,
}

fn as_conditional(l: &Logic, formula: Term) -> Option<[Term; 3]> {
    l.as_call(ConstName::If.name(), formula)
}

/// Accepts the formulas that [`Weakening::apply`] works on.
pub(super) fn check(l: &Logic, hole: Term, formula: Term) -> Result<(), Occurrence> {
    if !l.occurs(hole, formula) {
        return Ok(());
    }
    match l.formula(formula) {
        Formula::Conj(p, q) | Formula::Disj(p, q) => check(l, hole, p).and(check(l, hole, q)),
        Formula::Implies(p, q) if !l.occurs(hole, p) => check(l, hole, q),
        Formula::Implies(..) | Formula::Not(_) | Formula::Iff(..) => Err(Occurrence::Negative),
        Formula::Forall(predicate) | Formula::Exists(predicate) => {
            let (_, body) = l.body_of(predicate).ok_or(Occurrence::Buried)?;
            check(l, hole, body)
        }
        Formula::Atom if let Some([condition, p, q]) = as_conditional(l, formula) => {
            match l.occurs(hole, condition) {
                true => Err(Occurrence::Negative),
                false => check(l, hole, p).and(check(l, hole, q)),
            }
        }
        Formula::Equal(..) | Formula::Atom => match l.strip_app(formula) {
            (head, arguments) if head == hole && !arguments.iter().any(|&a| l.occurs(hole, a)) => {
                Ok(())
            }
            _ => Err(Occurrence::Buried),
        },
    }
}

/// The normal form of `formula` with one of `values` in each hole.
pub(super) fn fill(l: &Logic, holes: &[Term], values: &[Term], formula: Term) -> Term {
    l.normalize(l.instantiate(formula, &pairing(holes, values)))
}

/// From a stronger predicate, given by its number, at some arguments, derives its target there.
type Step<'a> = &'a dyn Fn(usize, &[Term], Thm) -> Result<Thm>;

/// The passage from some predicates to weaker ones, the targets.
pub(super) struct Weakening<'a> {
    pub(super) logic: &'a Logic,
    pub(super) holes: &'a [Term],
    pub(super) targets: &'a [Term],
    pub(super) step: Step<'a>,
}

impl Weakening<'_> {
    /// From `formula` with the stronger predicates in its holes, derives it with the targets there.
    pub(super) fn apply(&self, formula: Term, theorem: Thm) -> Result<Thm> {
        let l = self.logic;
        if !self.holes.iter().any(|&hole| l.occurs(hole, formula)) {
            return Ok(theorem);
        }
        let weak = |formula| fill(l, self.holes, self.targets, formula);
        let unexpected = || l.mismatch("monotonicity", &[formula, l.conclusion(theorem)]);
        let result = match l.formula(formula) {
            Formula::Conj(p, q) => l.conj_intro(
                self.apply(p, l.conj_left(theorem)?)?,
                self.apply(q, l.conj_right(theorem)?)?,
            )?,
            Formula::Disj(p, q) => {
                let (left, right) = l
                    .as_binary(Term::DISJ, l.conclusion(theorem))
                    .ok_or_else(unexpected)?;
                l.disj_cases(
                    theorem,
                    l.disj_left(self.apply(p, l.assume(left))?, weak(q))?,
                    l.disj_right(weak(p), self.apply(q, l.assume(right))?)?,
                )?
            }
            Formula::Implies(p, q) => {
                l.discharge(p, self.apply(q, l.mp(theorem, l.assume(p))?)?)?
            }
            Formula::Forall(predicate) => {
                let (variable, body) = l.open(predicate).ok_or_else(unexpected)?;
                l.generalize(&[variable], self.apply(body, l.spec(theorem, variable)?)?)?
            }
            Formula::Exists(predicate) => l.obtain(theorem, 1, |witness, instance| {
                let body = self.apply(l.beta_apps(predicate, witness), instance)?;
                l.exists_intro(weak(formula), witness, body)
            })?,
            _ if let Some([condition, p, q]) = as_conditional(l, formula) => {
                let branch = |law, known, part| {
                    let reduce = |whole| {
                        let [_, x, y] = as_conditional(l, whole).ok_or_else(unexpected)?;
                        l.mp(
                            l.instance(law, &[("c", condition), ("x", x), ("y", y)])?,
                            l.assume(known),
                        )
                    };
                    let strong = l.eq_mp(reduce(l.conclusion(theorem))?, theorem)?;
                    l.eq_mp_back(reduce(weak(formula))?, self.apply(part, strong)?)
                };
                let taken = branch(LemmaName::IfP, condition, p)?;
                l.cases(
                    condition,
                    taken,
                    branch(LemmaName::IfNotP, l.not(condition), q)?,
                )?
            }
            _ => {
                let (head, arguments) = l.strip_app(formula);
                let predicate = self.holes.iter().position(|&hole| hole == head);
                (self.step)(predicate.ok_or_else(unexpected)?, &arguments, theorem)?
            }
        };
        l.normalized(result)
    }
}
