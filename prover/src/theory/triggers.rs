//! Chooses a trigger for a rule whose attribute selects one that the search cannot use.
//!
//! The usual case is a bare variable, which would match every term. The terms of the theorem that have
//! it as an argument take its place.

use serde::{Deserialize, Serialize};

use super::existentials::add_variants;
use crate::logic::{self, Formula, Logic, Subst, Term, Thm};
use crate::search::{Conditions, Derivation, RuleError, RuleKind, Rules, Theorem};

/// [`Rules::add_rule`], with a pattern found where one is needed.
pub(super) fn add_rule(
    logic: &Logic,
    rules: &mut Rules,
    theorem: &Theorem,
    kind: RuleKind,
    conditions: &Conditions,
) -> Result<(), RuleError> {
    let on_term = |rules: &mut Rules, term| {
        let mut conditions = conditions.clone();
        conditions.with_terms.push(term);
        add_rule(logic, rules, theorem, RuleKind::Forward, &conditions)
    };
    let uses = uses_of_expanded(logic, theorem.statement(), kind);
    if !uses.is_empty() {
        return uses.into_iter().try_for_each(|term| on_term(rules, term));
    }
    if kind == RuleKind::Forward
        && conditions.with_terms.is_empty()
        && let Some(result) = preserved_result(logic, theorem.statement())
    {
        return on_term(rules, result);
    }
    match rules.add_rule(logic, theorem, kind, conditions) {
        Err(RuleError::NoPattern)
            if let Some((theorem, conditions)) = inline(logic, theorem, conditions) =>
        {
            add_rule(logic, rules, &theorem, kind, &conditions)
        }
        Err(RuleError::NotAnEquation)
            if kind == RuleKind::RewriteArg
                && let Some(argument) = first_left_argument(logic, theorem.statement()) =>
        {
            on_term(rules, argument)
        }
        result => result.map(|()| add_variants(logic, rules, theorem, kind, conditions)),
    }
}

/// The `f t` of `P t ⟹ … ⟹ P (f t)`. Triggered by `P t` alone, such a rule is a matching loop.
fn preserved_result(logic: &Logic, statement: Term) -> Option<Term> {
    let (premises, conclusion) = logic.strip_implies(statement);
    let (invariant, result) = logic.as_app(conclusion)?;
    let is_earlier = |premise| {
        logic.as_app(premise).is_some_and(|(predicate, subject)| {
            predicate == invariant && logic.is_var(subject) && logic.occurs(subject, result)
        })
    };
    let is_plain =
        logic.formula(conclusion) == Formula::Atom && logic.head_constant(result).is_some();
    (is_plain && premises.into_iter().any(is_earlier)).then_some(result)
}

/// The `x` of a conclusion `f x = y ∧ …`, whose other conjuncts need not be equations.
fn first_left_argument(logic: &Logic, statement: Term) -> Option<Term> {
    let first = logic.conjuncts(logic.strip_implies(statement).1)[0];
    Some(logic.as_app(logic.as_equation(first)?.0)?.1)
}

/// For a rule that rewrites a variable `x`, as `C (left x) (right x) = x` does backwards, the terms
/// that have `x` as an argument. A rule with premises fires on those instead.
fn uses_of_expanded(logic: &Logic, statement: Term, kind: RuleKind) -> Vec<Term> {
    let Some((left, right)) = logic.as_equation(statement) else {
        return Vec::new();
    };
    let (variable, expansion) = match kind {
        RuleKind::Rewrite | RuleKind::RewriteBidir if logic.is_var(left) => (left, right),
        RuleKind::RewriteBack | RuleKind::RewriteBidir if logic.is_var(right) => (right, left),
        _ => return Vec::new(),
    };
    let mut uses = Vec::new();
    logic.visit(expansion, |part| {
        let is_use = logic.is_closed(part)
            && logic.head_constant(part).is_some()
            && logic.strip_app(part).1.contains(&variable);
        uses.extend(is_use.then_some(part));
        !is_use
    });
    uses
}

/// The theorem without its first premise of the form `y = f x`, and its conditions, with `f x` for `y`.
fn inline(
    logic: &Logic,
    theorem: &Theorem,
    conditions: &Conditions,
) -> Option<(Theorem, Conditions)> {
    let (premises, conclusion) = logic.strip_implies(theorem.statement());
    let names = |&(name, term): &(Term, Term)| {
        logic.is_var(name) && logic.head_constant(term).is_some() && !logic.occurs(name, term)
    };
    let (place, (name, term)) = premises.iter().enumerate().find_map(|(place, &premise)| {
        let (left, right) = logic.as_equation(premise)?;
        Some((
            place,
            [(left, right), (right, left)].into_iter().find(names)?,
        ))
    })?;
    let subst = Subst::of(&[(name, term)]);
    let put = |formula| logic.instantiate(formula, &subst);
    let mut kept: Vec<Term> = premises.into_iter().map(put).collect();
    kept.remove(place);
    let statement = logic.implies_all(&kept, put(conclusion));

    let mut conditions = conditions.clone();
    let patterns = conditions.differs.iter_mut().map(|(_, pattern)| pattern);
    for pattern in patterns.chain(&mut conditions.with_terms) {
        *pattern = put(*pattern);
    }
    let inlining = Inlining {
        kept,
        place,
        name,
        term,
    };
    Some((theorem.consequence(statement, inlining), conditions))
}

/// Puts `term` for `name`, which makes the premise at `place` trivial.
#[derive(Serialize, Deserialize)]
struct Inlining {
    kept: Vec<Term>,
    place: usize,
    name: Term,
    term: Term,
}

#[typetag::serde]
impl Derivation for Inlining {
    fn derive(&self, logic: &Logic, theorem: Thm) -> logic::Result<Thm> {
        let mut premises: Vec<_> = self.kept.iter().map(|&p| logic.assume(p)).collect();
        premises.insert(self.place, logic.refl(self.term));
        let instance = logic.inst(theorem, &Subst::of(&[(self.name, self.term)]));
        logic.discharge_all(&self.kept, logic.mp_all(instance, &premises)?)
    }
}
