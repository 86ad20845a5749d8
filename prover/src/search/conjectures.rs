//! Guesses lemmas about conditionals that hold whichever branch is taken.
//!
//! A goal with n conditionals has 2^n combinations of branches. Usually one fact about each conditional
//! is all that the proof needs: a bound on its value, or the goal's own predicate as an invariant.

use rustc_hash::FxHashSet;

use super::arithmetic::Polynomial;
use super::scores;
use crate::logic::{ConstName, Logic, Term, Type, TypeName};

/// A term `if condition then … else …`.
#[derive(Clone, Copy)]
pub(super) struct Conditional {
    pub(super) term: Term,
    pub(super) condition: Term,
    branches: [Term; 2],
}

impl Conditional {
    pub(super) fn of(l: &Logic, term: Term) -> Option<Self> {
        let [condition, then, otherwise] = l.as_call(ConstName::If.name(), term)?;
        Some(Self {
            term,
            condition,
            branches: [then, otherwise],
        })
    }

    /// The conditionals in these terms, outside binders. Each comes after those inside it.
    pub(super) fn all_in(l: &Logic, terms: impl IntoIterator<Item = Term>) -> Vec<Self> {
        let (mut found, mut seen) = (Vec::new(), FxHashSet::default());
        let mut pending: Vec<(Term, bool)> = terms.into_iter().map(|term| (term, false)).collect();
        pending.reverse();
        while let Some((term, parts_done)) = pending.pop() {
            if parts_done {
                found.extend(Self::of(l, term));
            } else if let Some((function, argument)) = l.as_app(term)
                && seen.insert(term)
            {
                pending.extend([(term, true), (argument, false), (function, false)]);
            }
        }
        found
    }

    /// Reads `if … else if …` as one choice. A branch that the rest is built from stays whole.
    pub(super) fn cases(self, l: &Logic) -> Cases {
        let (mut cases, mut pending) = (Cases::default(), vec![self]);
        while let Some(conditional) = pending.pop() {
            cases.conditions.push(conditional.condition);
            let [a, b] = conditional.branches;
            for (branch, other) in [(a, b), (b, a)] {
                let has_room = cases.conditions.len() + pending.len() < scores::LEMMA_CONDITIONS;
                let is_shared = l.occurs(branch, other) || l.occurs(branch, conditional.condition);
                match Self::of(l, branch) {
                    Some(inner) if has_room && !is_shared => pending.push(inner),
                    _ if cases.values.contains(&branch) => {}
                    _ => cases.values.push(branch),
                }
            }
        }
        cases
    }
}

/// The values that a conditional may take, and the conditions that choose among them.
#[derive(Default)]
pub(super) struct Cases {
    pub(super) conditions: Vec<Term>,
    values: Vec<Term>,
}

/// What the goal asks of its outermost conditionals, and so may need of all those of their types.
#[derive(Default)]
pub(super) struct Uses {
    /// Predicates whose truth for a conditional would be a contradiction.
    pub(super) predicates: Vec<Term>,
    /// Functions to `nat` that are applied to one, such as `length`.
    pub(super) measures: Vec<Term>,
}

/// The first few distinct functions that take an argument of this type.
fn applicable(l: &Logic, functions: &[Term], ty: Type) -> Vec<Term> {
    let mut found = Vec::new();
    for &function in functions {
        let fits = (l.as_fun(l.type_of(function))).is_some_and(|(domain, _)| domain == ty);
        if fits && found.len() < scores::LEMMA_USES && !found.contains(&function) {
            found.push(function);
        }
    }
    found
}

/// The predicates worth trying as invariants of the conditionals of a type.
pub(super) fn invariants(l: &Logic, ty: Type, uses: &Uses) -> Vec<Term> {
    applicable(l, &uses.predicates, ty)
}

/// The bounds worth trying for one conditional, or for its measures.
pub(super) fn bounds(l: &Logic, term: Term, cases: &Cases, uses: &Uses) -> Vec<Term> {
    let apply = |function, argument| l.normalize(l.app(function, argument));
    let mut found = Vec::new();
    if l.type_of(term) == l.nat() {
        found.extend(polynomial_bounds(l, term, &cases.values).unwrap_or_default());
        found.extend(comparisons(l, term, &cases.values));
    }
    for measure in applicable(l, &uses.measures, l.type_of(term)) {
        let values: Vec<Term> = (cases.values.iter())
            .map(|&value| apply(measure, value))
            .collect();
        found.extend(comparisons(l, apply(measure, term), &values));
    }
    let mut seen = FxHashSet::default();
    found.retain(|&conjecture| seen.insert(conjecture));
    found
}

fn at_most(l: &Logic, a: Term, b: Term) -> Term {
    let nat = l.nat();
    let dictionary = l.type_app(TypeName::Dict, &[nat]);
    let relation = l.funs(&[dictionary, nat, nat], Type::BOOL);
    l.apps(
        l.constant(ConstName::LessEq, relation),
        &[l.constant(ConstName::NatDict, dictionary), a, b],
    )
}

/// Bounds that lie outside all the values, as `x + y + z` and `x` do for `x + y` and `x + z`.
fn polynomial_bounds(l: &Logic, term: Term, values: &[Term]) -> Option<Vec<Term>> {
    let values = values.iter().map(|&value| Polynomial::read(l, value));
    let values: Vec<Polynomial> = values.collect::<Option<_>>()?;
    let upper = values.iter().cloned().reduce(|a, b| a.upper_bound(&b))?;
    let lower = values.iter().cloned().reduce(|a, b| a.lower_bound(&b))?;
    let mut bounds = Vec::new();
    if !values.iter().any(|value| upper.is_at_most(value)) {
        bounds.push(at_most(l, term, upper.write(l)));
    }
    if !lower.is_zero() && !values.iter().any(|value| value.is_at_most(&lower)) {
        bounds.push(at_most(l, lower.write(l), term));
    }
    Some(bounds)
}

/// Each value as an upper and as a lower bound, unless another value plainly lies beyond it.
fn comparisons(l: &Logic, term: Term, values: &[Term]) -> Vec<Term> {
    let is_below = |a, b| match (Polynomial::read(l, a), Polynomial::read(l, b)) {
        (Some(a), Some(b)) => a.is_at_most(&b) && !b.is_at_most(&a),
        _ => false,
    };
    let mut bounds = Vec::new();
    for &value in values {
        if !values.iter().any(|&other| is_below(value, other)) {
            bounds.push(at_most(l, term, value));
        }
        if !values.iter().any(|&other| is_below(other, value)) {
            bounds.push(at_most(l, value, term));
        }
    }
    bounds
}
