//! The inferences of a block. A step refers to others by position, and only to earlier ones.

use crate::{NameId, Tables, TermId, TypeId};
use serde::{Deserialize, Serialize};

/// The inferences of a block. Names, types and terms are those of the proof's own tables.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Proof {
    pub tables: Tables,
    pub steps: Vec<Step>,
    pub labels: Vec<Label>,
}

/// A position in [`Proof::steps`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct StepId(pub u32);

/// One inference. Its premises are earlier steps of the same block.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Step {
    /// `⊢ t = t`.
    Refl(TermId),
    /// From `a = b` and `b = c`, `a = c`.
    Trans(StepId, StepId),
    /// From `a = b`, `b = a`.
    Sym(StepId),
    /// From `f = g` and `x = y`, `f x = g y`.
    Cong(StepId, StepId),
    /// For a free variable `v`, from `a = b`, `(λv. a) = (λv. b)`.
    Abs(TermId, StepId),
    /// For the redex `(λv. t) u`, `⊢ (λv. t) u = t[u/v]`.
    Beta(TermId),
    /// `p ⊢ p`.
    Assume(TermId),
    /// From `p = q` and `p`, `q`.
    EqMp(StepId, StepId),
    /// From `Γ ⊢ p` and `Δ ⊢ q`, `(Γ − q) ∪ (Δ − p) ⊢ p = q`.
    Deduct(StepId, StepId),
    /// From `Γ ⊢ p` and `Δ ⊢ q`, `Γ ∪ (Δ − p) ⊢ q`.
    Cut(StepId, StepId),
    /// Replaces type variables, and then free variables (given at their new types), throughout a
    /// sequent. Nothing is listed twice.
    Inst(Vec<(NameId, TypeId)>, Vec<(TermId, TermId)>, StepId),
    /// An earlier theorem or assumption, of this theory or of one that it imports.
    Theorem(NameId),
    /// What the declaration of a constant says: its specification, or
    /// `⊢ (λa. abs (rep a)) = λa. a` for an `abs`, or
    /// `⊢ (λr. rep (abs r) = r) = λr. predicate r` for a `rep`. `a` and `r` are bound.
    Definition(NameId),
    /// One of the three axioms, with its connectives given as defined constants or as their bodies.
    Axiom(TermId),
}

impl Step {
    /// The steps that this one is inferred from.
    pub fn premises(&self) -> impl Iterator<Item = StepId> + use<> {
        use Step::*;
        let premises = match *self {
            Trans(a, b) | Cong(a, b) | EqMp(a, b) | Deduct(a, b) | Cut(a, b) => [Some(a), Some(b)],
            Sym(a) | Abs(_, a) | Inst(_, _, a) => [Some(a), None],
            Refl(_) | Beta(_) | Assume(_) | Theorem(_) | Definition(_) | Axiom(_) => [None, None],
        };
        premises.into_iter().flatten()
    }
}

/// The kind of search step that a group of inferences came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum LabelKind {
    Rewrite,
    EMatch,
    BoxClosing,
    ProofStep,
    ScriptLine,
}

/// Names the steps from `first` up to the next label. Labels carry no authority.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Label {
    pub first: StepId,
    pub kind: LabelKind,
    pub text: NameId,
}
