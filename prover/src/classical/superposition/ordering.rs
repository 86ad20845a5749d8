//! The Knuth-Bendix ordering in which every symbol weighs one.
//!
//! Of two symbols, the one that the problem mentions later is the greater.

use std::cell::RefCell;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::unification::is_variable;
use crate::logic::{Logic, Term, TermKind};

#[derive(Default)]
pub(super) struct Ordering {
    precedence: RefCell<FxHashMap<Term, usize>>,
}

impl Ordering {
    fn rank(&self, symbol: Term) -> usize {
        let mut precedence = self.precedence.borrow_mut();
        let next = precedence.len();
        *precedence.entry(symbol).or_insert(next)
    }

    /// Gives the symbols of a formula their places.
    pub(super) fn note(&self, logic: &Logic, formula: Term) {
        logic.visit(formula, |part| {
            if matches!(logic.kind(part), TermKind::Const(..) | TermKind::Var(..)) {
                self.rank(part);
            }
            true
        });
    }

    /// Whether each instance of `left` is greater than that of `right`.
    pub(super) fn is_greater(&self, logic: &Logic, left: Term, right: Term) -> bool {
        if left == right
            || logic.size(left) < logic.size(right)
            || !has_variables_of(logic, left, right)
        {
            return false;
        }
        if logic.size(left) > logic.size(right) {
            return true;
        }
        let ((f, first), (g, second)) = (logic.strip_app(left), logic.strip_app(right));
        if f != g {
            return !is_variable(logic, f) && !is_variable(logic, g) && self.rank(f) > self.rank(g);
        }
        let mut pairs = first.iter().zip(&second);
        (pairs.find(|(a, b)| a != b)).is_some_and(|(&a, &b)| self.is_greater(logic, a, b))
    }
}

/// Whether no variable occurs more often in `right` than in `left`.
fn has_variables_of(logic: &Logic, left: Term, right: Term) -> bool {
    fn count(logic: &Logic, term: Term, sign: i32, balance: &mut SmallVec<[(Term, i32); 8]>) {
        match logic.kind(term) {
            _ if !logic.has_unknowns(term) => {}
            TermKind::App(f, a) => [f, a]
                .into_iter()
                .for_each(|part| count(logic, part, sign, balance)),
            TermKind::Abs(_, body) => count(logic, body, sign, balance),
            _ => match balance.iter_mut().find(|(variable, _)| *variable == term) {
                Some((_, sum)) => *sum += sign,
                None => balance.push((term, sign)),
            },
        }
    }
    let mut balance = SmallVec::new();
    count(logic, right, -1, &mut balance);
    if !balance.is_empty() {
        count(logic, left, 1, &mut balance);
    }
    balance.iter().all(|&(_, sum)| sum >= 0)
}
