//! Why an arithmetic statement holds: a plan that is cheap to make, and becomes a derivation only if
//! the final proof needs it. Each assumption in a plan is discharged by a step above it.

use std::rc::Rc;

use rustc_hash::FxHashSet;

use crate::logic::{LemmaName, Subst, Term};
use crate::search::{Premise, Theorem};
use crate::steps::arithmetic::algebra::int::Int;

pub(crate) enum Reason {
    /// Something that the search knows.
    Premise(Premise),
    Assumed(Term),
    /// An instance of a filed rule.
    Instance(Theorem, Subst),
    /// A library lemma applied to its first premises, which determine its variables. For a lemma on
    /// `nat` with premises on `int`, its counterpart there.
    Lemma(LemmaName, Vec<Evidence>),
    /// From `p ⟶ q` and `p`.
    Detach(Evidence, Evidence),
    /// From an equation, the one with its sides exchanged. As a bound, `a = b` means `a ≤ b`.
    Reversed(Evidence),
    /// From the bound `a ≤ b` on `nat`, the bound `k * a ≤ k * b`.
    Scaled(Term, Evidence),
    /// From the equation `a = b`, the equation `k * a = k * b`.
    Multiplied(Term, Evidence),
    /// `0 ≤ a * a` on `int`.
    Square {
        zero: Term,
        square: Term,
    },
    /// `False`, since in this sum of multiples of bounds the left side exceeds the right by a
    /// positive constant, and perhaps by some natural monomials.
    Absurd(Vec<(Int, Evidence)>),
    /// `False`, whether the atom is assumed or its negation is.
    Cases {
        atom: Term,
        if_true: Evidence,
        if_false: Evidence,
    },
    /// The literal, since its negation gives `False`.
    Contradiction {
        literal: Term,
        falsity: Evidence,
    },
    /// The equation between two terms that are the same polynomial.
    Identity(Term, Term),
    /// `(if c then a else b) = a` under the assumption `c`, or the same for `b` under `¬ c`.
    Branch {
        assumption: Term,
        equation: Term,
    },
    /// The equation between a power of numerals and its value.
    Power(Term, Term),
}

/// A shared [`Reason`].
#[derive(Clone)]
pub(crate) struct Evidence(Rc<Reason>);

impl From<Reason> for Evidence {
    fn from(reason: Reason) -> Self {
        Self(Rc::new(reason))
    }
}

impl Evidence {
    pub(crate) fn reason(&self) -> &Reason {
        &self.0
    }

    /// Tells shared evidence from a copy, for as long as it lives.
    pub(crate) fn identity(&self) -> *const Reason {
        Rc::as_ptr(&self.0)
    }

    pub(crate) fn assumed(literal: Term) -> Self {
        Reason::Assumed(literal).into()
    }

    pub(crate) fn absurd(summands: Vec<(Int, Self)>) -> Self {
        Reason::Absurd(summands).into()
    }

    /// `False`, from the plain sum of the bounds.
    pub(crate) fn cycle(bounds: impl IntoIterator<Item = Self>) -> Self {
        Self::absurd(bounds.into_iter().map(|bound| (Int::ONE, bound)).collect())
    }

    /// Calls `visit` once on each distinct piece.
    fn walk<'a>(&'a self, mut visit: impl FnMut(&'a Self)) {
        let (mut seen, mut pending) = (FxHashSet::default(), vec![self]);
        while let Some(evidence) = pending.pop() {
            if Rc::strong_count(&evidence.0) > 1 && !seen.insert(evidence.identity()) {
                continue;
            }
            visit(evidence);
            match evidence.reason() {
                Reason::Premise(_)
                | Reason::Assumed(_)
                | Reason::Instance(..)
                | Reason::Identity(..)
                | Reason::Branch { .. }
                | Reason::Square { .. }
                | Reason::Power(..) => {}
                Reason::Lemma(_, premises) => pending.extend(premises),
                Reason::Detach(a, b)
                | Reason::Cases {
                    if_true: a,
                    if_false: b,
                    ..
                } => pending.extend([a, b]),
                Reason::Reversed(a)
                | Reason::Scaled(_, a)
                | Reason::Multiplied(_, a)
                | Reason::Contradiction { falsity: a, .. } => pending.push(a),
                Reason::Absurd(summands) => pending.extend(summands.iter().map(|(_, bound)| bound)),
            }
        }
    }

    /// Whether that very piece is part of this.
    pub(crate) fn uses(&self, piece: &Self) -> bool {
        let mut found = false;
        self.walk(|other| found |= other.identity() == piece.identity());
        found
    }

    /// What this needs from the search.
    pub(crate) fn premises(&self) -> Vec<Premise> {
        let mut premises = Vec::new();
        self.walk(|piece| {
            if let Reason::Premise(premise) = piece.reason() {
                premises.push(*premise);
            }
        });
        premises
    }
}
