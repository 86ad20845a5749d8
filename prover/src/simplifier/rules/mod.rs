//! Facts as rewrite, congruence and split rules.
//!
//! A rule's conditions are hypotheses of its theorem, so a use costs one instantiation and a cut for each.

mod compile;
mod congruence;
mod matching;
mod term_order;

pub(super) use compile::{Premise, rewrites};
pub(super) use congruence::{Congruence, Split};
pub(super) use matching::Variables;
pub(super) use term_order::{compare, is_smaller};

use crate::context::SimpRules;
use crate::logic::{Logic, Name, Term, TermKind, Thm};

/// `conditions ⊢ left = right`.
pub(super) struct Rewrite {
    pub(super) theorem: Thm,
    pub(super) left: Term,
    pub(super) right: Term,
    pub(super) conditions: Vec<Term>,
    pub(super) variables: Variables,
    /// Nothing if the left side is an applied variable.
    pub(super) head: Option<Name>,
    pub(super) arity: usize,
    /// Whether it only permutes variables. Then it applies only where it makes the term smaller.
    pub(super) is_permutative: bool,
    /// Of two rules that match, the one with the lower rank is more general, and is tried first.
    pub(super) rank: u64,
    /// What the certificate calls its uses.
    pub(super) label: Name,
}

impl Rewrite {
    /// Lower ones are tried first.
    pub(super) fn priority(&self) -> (bool, u64) {
        (!self.conditions.is_empty(), self.rank)
    }
}

/// The name by which rules are found for a term with this head.
pub(super) fn head_name(logic: &Logic, head: Term) -> Name {
    match logic.kind(head) {
        TermKind::Const(name, _) | TermKind::Var(name, _) => name,
        _ => SimpRules::abstraction(),
    }
}
