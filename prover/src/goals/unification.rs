//! Higher-order unification: complete for patterns, and otherwise the few unifiers that people expect.
//!
//! An unknown that is applied to other terms waits until the rest is solved. It then abstracts its
//! arguments wherever they occur, or else takes the function part of an application.

use super::{Bindings, TacticContext};
use crate::logic::{Logic, Name, Term, TermKind, Terms};

/// The unifiers of one problem. More come only from nested applications of unknowns.
const MAX_UNIFIERS: usize = 8;

/// A quick test that is false only if no instances of the terms are equal. `is_open` says which
/// variables may be instantiated, besides the unknowns.
pub(crate) fn could_unify(logic: &Logic, pattern: Term, term: Term, is_open: &[Term]) -> bool {
    let (left, right) = (logic.head(pattern), logic.head(term));
    let is_flexible = |head| logic.is_abs(head) || logic.as_unknown(head).is_some();
    if pattern == term || is_flexible(left) || is_flexible(right) || is_open.contains(&left) {
        return true;
    }
    match (logic.kind(pattern), logic.kind(term)) {
        (TermKind::App(f, a), TermKind::App(g, b)) => {
            could_unify(logic, f, g, is_open) && could_unify(logic, a, b, is_open)
        }
        (TermKind::Const(a, _), TermKind::Const(b, _))
        | (TermKind::Var(a, _), TermKind::Var(b, _)) => a == b,
        _ => false,
    }
}

/// The extensions of `bindings` under which the two sides of each pair are equal, likeliest first.
pub(crate) fn unify(
    cx: &TacticContext,
    bindings: &Bindings,
    pairs: &[(Term, Term)],
) -> Vec<Bindings> {
    let mut unifiers = Vec::new();
    let problem = Problem {
        cx,
        bindings: bindings.clone(),
        waiting: Vec::new(),
    };
    problem.solve(pairs, &mut unifiers);
    unifiers
}

#[derive(Clone)]
struct Problem<'a> {
    cx: &'a TacticContext<'a>,
    bindings: Bindings,
    /// Pairs whose first term is an unknown that is applied to more than distinct young variables.
    waiting: Vec<(Term, Term)>,
}

impl Problem<'_> {
    fn solve(mut self, pairs: &[(Term, Term)], unifiers: &mut Vec<Bindings>) {
        let (cx, logic) = (self.cx, self.cx.logic);
        if unifiers.len() >= MAX_UNIFIERS || cx.budget.is_exhausted() {
            return;
        }
        for &(left, right) in pairs {
            if !(self.bindings).unify_types(logic, logic.type_of(left), logic.type_of(right))
                || !self.simplify(left, right)
            {
                return;
            }
        }
        let mut waiting = std::mem::take(&mut self.waiting);
        if (waiting.iter()).any(|&(flexible, _)| self.bindings.has_bound_head(logic, flexible)) {
            return self.solve(&waiting, unifiers);
        }
        let is_rigid = |term| {
            logic
                .as_unknown(logic.head(self.bindings.resolve(cx, term)))
                .is_none()
        };
        let first = waiting.iter().position(|&(_, other)| is_rigid(other));
        if waiting.is_empty() {
            return unifiers.push(self.bindings);
        }
        let (flexible, other) = waiting.remove(first.unwrap_or(0));
        let [flexible, other] = [flexible, other].map(|term| self.bindings.resolve(cx, term));
        self.guess(flexible, other, &waiting, unifiers);
    }

    /// Tries the values for the head of `flexible`, and goes on with `rest`.
    fn guess(
        self,
        flexible: Term,
        other: Term,
        rest: &[(Term, Term)],
        unifiers: &mut Vec<Bindings>,
    ) {
        let logic = self.cx.logic;
        let (head, arguments) = logic.strip_app(flexible);
        let Some(name) = logic.as_unknown(head).filter(|_| flexible != other) else {
            return self.solve(&[&[(flexible, other)], rest].concat(), unifiers);
        };
        let give = |value: Term, unifiers: &mut Vec<Bindings>| {
            let mut branch = self.clone();
            if branch.bindings.bind(logic, name, logic.normalize(value)) {
                branch.solve(rest, unifiers);
            }
        };
        let all_occur = arguments
            .iter()
            .all(|&argument| logic.occurs(argument, other));
        let is_open = |&argument: &Term| logic.as_unknown(logic.head(argument)).is_some();
        let is_abstracted_first = all_occur || !arguments.iter().any(is_open);
        if is_abstracted_first {
            give(abstraction(logic, &arguments, other), unifiers);
        }
        if let (Some((f, a)), Some((g, b))) = (logic.as_app(flexible), logic.as_app(other))
            && !(all_occur && a == b && !logic.occurs(a, g))
        {
            self.clone()
                .solve(&[&[(f, g), (a, b)], rest].concat(), unifiers);
        }
        if !is_abstracted_first {
            give(abstraction(logic, &arguments, other), unifiers);
        }
    }

    /// Decomposes a pair of terms whose types are unified already.
    fn simplify(&mut self, left: Term, right: Term) -> bool {
        let (cx, logic) = (self.cx, self.cx.logic);
        if left == right {
            return true;
        }
        if !logic.has_unknowns(left) && !logic.has_unknowns(right) {
            return false;
        }
        cx.budget.spend(1);
        let [left, right] =
            [left, right].map(|term| match self.bindings.has_bound_head(logic, term) {
                true => self.bindings.resolve(cx, term),
                false => term,
            });
        let unknown = |term| logic.as_unknown(logic.head(term));
        match (unknown(left), unknown(right)) {
            (Some(a), Some(b)) => {
                // The younger takes the value, so that the goal's own unknowns stay.
                let is_left_younger =
                    self.bindings.age_of(logic, a) > self.bindings.age_of(logic, b);
                match (logic.is_var(left), logic.is_var(right)) {
                    (true, false) => self.flexible(a, left, right),
                    (false, true) => self.flexible(b, right, left),
                    _ if is_left_younger => self.flexible(a, left, right),
                    _ => self.flexible(b, right, left),
                }
            }
            (Some(name), None) => self.flexible(name, left, right),
            (None, Some(name)) => self.flexible(name, right, left),
            (None, None) => self.rigid(left, right),
        }
    }

    fn rigid(&mut self, left: Term, right: Term) -> bool {
        let logic = self.cx.logic;
        match (logic.kind(left), logic.kind(right)) {
            (TermKind::Abs(ty, _), _) | (_, TermKind::Abs(ty, _)) => {
                let hinted = if logic.is_abs(right) { right } else { left };
                let variable =
                    logic.fresh(logic.hint(hinted), self.bindings.resolve_type(logic, ty));
                let [left, right] = [left, right]
                    .map(|side| logic.beta_app(self.bindings.resolve(self.cx, side), variable));
                self.simplify(left, right)
            }
            // Equal heads have equal types, and so do their arguments.
            (TermKind::App(f, a), TermKind::App(g, b)) => self.rigid(f, g) && self.simplify(a, b),
            (TermKind::Const(a, s), TermKind::Const(b, t))
            | (TermKind::Var(a, s), TermKind::Var(b, t)) => {
                a == b && self.bindings.unify_types(logic, s, t)
            }
            _ => false,
        }
    }

    fn flexible(&mut self, name: Name, flexible: Term, other: Term) -> bool {
        let (cx, logic) = (self.cx, self.cx.logic);
        let [flexible, other] = [flexible, other].map(|term| self.bindings.resolve(cx, term));
        if flexible == other {
            return true;
        }
        let (head, arguments) = logic.strip_app(flexible);
        if logic.as_unknown(head) != Some(name) {
            return self.simplify(flexible, other);
        }
        if self.is_pattern(name, &arguments) {
            let value = logic.normalize(logic.lambdas(&arguments, other));
            return self.bindings.bind(logic, name, value);
        }
        self.waiting.push((flexible, other));
        true
    }

    /// Whether the arguments are distinct variables that the unknown could not mention otherwise.
    fn is_pattern(&self, unknown: Name, arguments: &Terms) -> bool {
        let logic = self.cx.logic;
        let age = self.bindings.age_of(logic, unknown);
        arguments.iter().enumerate().all(|(index, &argument)| {
            matches!(logic.kind(argument), TermKind::Var(name, _) if logic.age(name) > Some(age))
                && logic.as_unknown(argument).is_none()
                && !arguments[..index].contains(&argument)
        })
    }
}

/// The function that gives `body` on these arguments, and in which none of them is left.
fn abstraction(logic: &Logic, arguments: &[Term], mut body: Term) -> Term {
    let variable = |&argument: &Term| logic.fresh(logic.hint(argument), logic.type_of(argument));
    let variables: Vec<Term> = arguments.iter().map(variable).collect();
    let mut largest_first: Vec<usize> = (0..arguments.len()).collect();
    largest_first.sort_by_key(|&index| std::cmp::Reverse(logic.size(arguments[index])));
    for index in largest_first {
        body = logic.replace(body, arguments[index], variables[index]);
    }
    logic.lambdas(&variables, body)
}
