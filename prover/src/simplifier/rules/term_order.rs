//! The order of ordered rewriting: by size, then by head, then by the arguments from the left.
//!
//! It looks at names and never at indices, so it is the same in every run.

use std::cmp::Ordering;

use crate::logic::{Logic, Term, TermKind};

pub(in crate::simplifier) fn is_smaller(logic: &Logic, left: Term, right: Term) -> bool {
    compare(logic, left, right).is_lt()
}

pub(in crate::simplifier) fn compare(logic: &Logic, left: Term, right: Term) -> Ordering {
    if left == right {
        return Ordering::Equal;
    }
    if let (TermKind::Abs(_, left), TermKind::Abs(_, right)) = (logic.kind(left), logic.kind(right))
    {
        return compare(logic, left, right);
    }
    size(logic, left).cmp(&size(logic, right)).then_with(|| {
        let ((f, first), (g, second)) = (logic.strip_app(left), logic.strip_app(right));
        let arguments = first
            .iter()
            .zip(&second)
            .map(|(&a, &b)| compare(logic, a, b));
        let heads = (head_key(logic, f), first.len()).cmp(&(head_key(logic, g), second.len()));
        heads.then_with(|| {
            arguments
                .into_iter()
                .find(|order| order.is_ne())
                .unwrap_or(heads)
        })
    })
}

/// Numerals are least, so that they come first in a sum or a product.
fn size(logic: &Logic, term: Term) -> u32 {
    match logic.is_numeral(term) {
        true => 0,
        false => logic.size(term),
    }
}

/// A variable is known by the name that the user sees, and then by its real one.
fn head_key(logic: &Logic, head: Term) -> (&'static str, &'static str, u32) {
    match logic.kind(head) {
        TermKind::Var(name, _) => (logic.hint(head).as_str(), name.as_str(), 0),
        TermKind::Const(name, _) => (name.as_str(), "", 0),
        TermKind::Bound(index, _) => ("", "", index + 1),
        TermKind::Abs(..) | TermKind::App(..) => ("", "", 0),
    }
}
