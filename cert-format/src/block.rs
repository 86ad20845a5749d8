//! Blocks: what one lemma or definition declares, and the inferences behind it.
//!
//! A block is self-contained. Indices point backwards into its own tables, and whatever lies outside
//! it is named in full.

use serde::{Deserialize, Serialize};

macro_rules! index {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
        pub struct $name(pub u32);
    };
}

index! {
    /// A position in [`Tables::names`].
    NameId
}
index! {
    /// A position in [`Tables::types`].
    TypeId
}
index! {
    /// A position in [`Tables::terms`].
    TermId
}
index! {
    /// A position in [`Proof::steps`].
    StepId
}

/// A type. The built-in operators are `bool`, `ind` and `fun`.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Type {
    /// A type variable.
    Var(NameId),
    /// A type operator and its arguments.
    Op(NameId, Vec<TypeId>),
}

/// A locally nameless term. The built-in constants are `=` and `select`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Term {
    /// A free variable. Two with one name and different types are different variables.
    Var(NameId, TypeId),
    /// A constant, at an instance of its declared type.
    Const(NameId, TypeId),
    /// A de Bruijn index (0 is the nearest binder), with the type of its binder.
    Bound(u32, TypeId),
    /// A function and its argument.
    App(TermId, TermId),
    /// The type of the bound variable, and the body.
    Abs(TypeId, TermId),
}

/// Shared names, types and terms.
///
/// Types and terms are read in order, each when it or a later one is first needed. So an entry that
/// mentions something new must follow all entries that are needed before that thing is declared.
/// Adding entries in order of first use achieves this.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Tables {
    pub names: Vec<String>,
    pub types: Vec<Type>,
    pub terms: Vec<Term>,
}

/// `hypotheses ⊢ conclusion`. The hypotheses are a set.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sequent {
    pub hypotheses: Vec<TermId>,
    pub conclusion: TermId,
}

/// One constant of a specification, and the variable that stands for it in the premise.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct NewConstant {
    pub name: NameId,
    pub variable: NameId,
    pub ty: TypeId,
}

/// A type in bijection, through `abs` and `rep`, with the values that satisfy `predicate`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TypeDefinition {
    pub name: NameId,
    /// Exactly the type variables of the predicate, in the order of the new operator's arguments.
    pub variables: Vec<NameId>,
    /// The type of the predicate's argument.
    pub base: TypeId,
    pub abs: NameId,
    pub rep: NameId,
    pub predicate: TermId,
}

/// Something that a block adds to its theory. The steps up to a declaration's [`StepId`] are
/// replayed before it is made, and later steps may use it.
///
/// The name of a theorem or an assumption starts with the name of the theory and a dot.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Declaration {
    /// A theorem, and the step that derives exactly its sequent.
    Theorem(NameId, Sequent, StepId),
    /// A sequent taken without proof. [`Step::Theorem`] cites it.
    Assumption(NameId, Sequent),
    /// Constants `cᵢ` and their specification `P[cᵢ/vᵢ]`, from a step that derives `{vᵢ = tᵢ} ⊢ P`.
    Constants(Vec<NewConstant>, TermId, StepId),
    /// A type, from a step that derives `⊢ predicate t`.
    Type(TypeDefinition, StepId),
    /// A constant of which only the most general type is known.
    ConstantParameter(NameId, TypeId),
    /// A type operator of which only the arity is known.
    TypeParameter(NameId, u32),
}

impl Declaration {
    /// The step that justifies the declaration, if it needs one.
    pub fn premise(&self) -> Option<StepId> {
        match *self {
            Self::Theorem(.., step) | Self::Constants(.., step) | Self::Type(_, step) => Some(step),
            Self::Assumption(..) | Self::ConstantParameter(..) | Self::TypeParameter(..) => None,
        }
    }
}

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

/// What a block declares. Names, types and terms are those of the interface's own tables.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Interface {
    pub tables: Tables,
    pub declarations: Vec<Declaration>,
}

/// The inferences of a block. Names, types and terms are those of the proof's own tables.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Proof {
    pub tables: Tables,
    pub steps: Vec<Step>,
    pub labels: Vec<Label>,
}

/// Declarations with their proof.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Block {
    pub interface: Interface,
    pub proof: Proof,
}
