//! Monotonicity of a premise in the predicates being defined, decided and proved from its shape.
//!
//! Formulas are in normal form. Each predicate is a variable, its hole.

use super::operators::Operator;
use super::rules::RuleSet;
use crate::logic::exact::pairing;
use crate::logic::{ConstName, Formula, LemmaName, Logic, Result, Term, Thm, Type};

/// Why a premise is not known to be monotone.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Occurrence {
    #[error("occurs negatively, so the rules need not have a least solution")]
    Negative,
    #[error(
        "occurs inside a term, and may stand only under ∧, ∨, ∃, ∀, `then`, `else`, monotone constants and to the right of ⟶"
    )]
    Buried,
}

fn as_conditional(l: &Logic, formula: Term) -> Option<[Term; 3]> {
    l.as_call(ConstName::If.name(), formula)
}

/// The operator of a formula whose head is a constant.
fn operator(l: &Logic, holes: &[Term], formula: Term) -> Operator {
    let (constant, arguments) = l.strip_app(formula);
    let varies = |&argument: &Term| holes.iter().any(|&hole| l.occurs(hole, argument));
    Operator {
        constant,
        varies: arguments.iter().map(varies).collect(),
    }
}

/// Accepts the formulas that [`Weakening::apply`] works on, given that the operators which it adds to
/// `found` are monotone. It looks at the occurrences of `hole`, which is one of `holes`.
pub(super) fn check(
    l: &Logic,
    holes: &[Term],
    hole: Term,
    formula: Term,
    found: &mut Vec<Operator>,
) -> Result<(), Occurrence> {
    if !l.occurs(hole, formula) {
        return Ok(());
    }
    let mut inner = |part| check(l, holes, hole, part, found);
    match l.formula(formula) {
        Formula::Conj(p, q) | Formula::Disj(p, q) => inner(p).and(inner(q)),
        Formula::Implies(p, q) if !l.occurs(hole, p) => inner(q),
        Formula::Implies(..) | Formula::Not(_) | Formula::Iff(..) => Err(Occurrence::Negative),
        Formula::Forall(predicate) | Formula::Exists(predicate) => {
            let (_, body) = l.body_of(predicate).ok_or(Occurrence::Buried)?;
            inner(body)
        }
        Formula::Atom if let Some([condition, p, q]) = as_conditional(l, formula) => {
            match l.occurs(hole, condition) {
                true => Err(Occurrence::Negative),
                false => inner(p).and(inner(q)),
            }
        }
        Formula::Atom if l.head_constant(formula).is_some() => {
            for argument in l
                .strip_app(formula)
                .1
                .into_iter()
                .filter(|&a| l.occurs(hole, a))
            {
                match l.strip_fun(l.type_of(argument)) {
                    (domains, Type::BOOL) => {
                        inner(l.evaluate(argument, &l.fresh_all("y", &domains)))?
                    }
                    _ => return Err(Occurrence::Buried),
                }
            }
            let operator = operator(l, holes, formula);
            found.extend((!found.contains(&operator)).then_some(operator));
            Ok(())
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
    pub(super) rules: &'a RuleSet,
    pub(super) targets: &'a [Term],
    pub(super) step: Step<'a>,
}

impl Weakening<'_> {
    /// From `formula` with the stronger predicates in its holes, derives it with the targets there.
    pub(super) fn apply(&self, formula: Term, theorem: Thm) -> Result<Thm> {
        let l = self.logic;
        let holes = &self.rules.holes;
        if !holes.iter().any(|&hole| l.occurs(hole, formula)) {
            return Ok(theorem);
        }
        let weak = |formula| fill(l, holes, self.targets, formula);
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
            _ if l.head_constant(formula).is_some() => self.under_operator(formula, theorem)?,
            _ => {
                let (head, arguments) = l.strip_app(formula);
                let predicate = holes.iter().position(|&hole| hole == head);
                (self.step)(predicate.ok_or_else(unexpected)?, &arguments, theorem)?
            }
        };
        l.normalized(result)
    }

    fn under_operator(&self, formula: Term, theorem: Thm) -> Result<Thm> {
        let (l, holes) = (self.logic, &self.rules.holes);
        let operator = operator(l, holes, formula);
        let law = self.rules.laws.iter().find(|law| law.operator == operator);
        let law = law.ok_or_else(|| l.mismatch("monotonicity", &[formula]))?;
        let (arguments, strong) = (l.strip_app(formula).1, l.strip_app(l.conclusion(theorem)).1);
        let (mut values, mut premises) = (pairing(&law.strong, &strong), Vec::new());
        for index in (0..arguments.len()).filter(|&index| operator.varies[index]) {
            values.terms.push((
                law.weak[index],
                fill(l, holes, self.targets, arguments[index]),
            ));
            let variables = l.fresh_all("y", &l.strip_fun(l.type_of(strong[index])).0);
            let [body, known] =
                [arguments[index], strong[index]].map(|p| l.evaluate(p, &variables));
            premises.push(l.close(&variables, &[known], self.apply(body, l.assume(known))?)?);
        }
        premises.push(theorem);
        l.mp_all(l.normalized(l.inst(l.cite(law.lemma), &values))?, &premises)
    }
}
