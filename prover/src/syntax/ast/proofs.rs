//! Lemmas and their proofs.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Alternative, Binding, Declaration, FactRef, Ident, Noted, Plan, TermPattern, Text};
use crate::logic::Name;
use crate::syntax::{Error, Span};

/// `lemma`, `theorem`, `corollary` or `proposition`.
#[derive(Clone, Debug)]
pub(crate) struct Lemma {
    pub(crate) binding: Binding,
    pub(crate) fixes: Vec<Declaration>,
    pub(crate) assumes: Vec<Statements>,
    /// The places in `assumes` of those that `defines` gave.
    pub(crate) defines: Vec<usize>,
    /// How many of the last `assumes` follow `if`.
    pub(crate) conditions: usize,
    pub(crate) notes: Vec<Noted>,
    /// Empty only with `obtains`. The groups are separated by `and`. In the short form `lemma n: "A" "B"`,
    /// the name is in `Lemma::binding`.
    pub(crate) shows: Vec<Statements>,
    pub(crate) obtains: Vec<Alternative>,
    pub(crate) patterns: Vec<TermPattern>,
    pub(crate) proof: Proof,
}

#[derive(Clone, Debug)]
pub(crate) struct Statements {
    pub(crate) binding: Binding,
    pub(crate) texts: Vec<Text>,
}

#[derive(Clone, Debug)]
pub(crate) struct Proof {
    pub(crate) kind: ProofKind,
    /// The facts that are named before a script, as in `using a b @proof … @qed`.
    pub(crate) using: Vec<FactRef>,
    pub(crate) span: Span,
}

#[derive(Clone, Debug)]
pub(crate) enum ProofKind {
    /// `by auto2` or `by auto2+`.
    Auto2,
    Script(Vec<Step>),
    /// A proof in another Isabelle style.
    Foreign(Hints),
    /// `sorry`. Also stands for a proof with a syntax error, which has been reported.
    Sorry,
    Oops,
}

/// What is kept of a proof in another style.
#[derive(Clone, Debug, Default)]
pub(crate) struct Hints {
    /// The proof as a whole, or why it could not be read so.
    pub(crate) plan: Option<Result<Arc<Plan>, Error>>,
    /// The words that may name facts, in order. Ignore those that do not.
    pub(crate) facts: Vec<FactRef>,
    /// The names that stand where only a fact can, without the labels of the proof itself.
    pub(crate) cited: Vec<FactRef>,
    pub(crate) inductions: Vec<InductionHint>,
    /// The argument of `relation`.
    pub(crate) relation: Option<Text>,
}

impl Proof {
    pub(crate) fn plan(&self) -> Option<&Plan> {
        match &self.kind {
            ProofKind::Foreign(hints) => hints.plan.as_ref()?.as_deref().ok(),
            _ => None,
        }
    }
}

/// `induct x y arbitrary: z rule: r`, or `cases x`, and their `_tac` forms.
#[derive(Clone, Debug, Default)]
pub(crate) struct InductionHint {
    pub(crate) cases_only: bool,
    /// `coinduct` or `coinduction`.
    pub(crate) is_coinduction: bool,
    pub(crate) terms: Vec<Text>,
    pub(crate) arbitrary: Vec<Ident>,
    pub(crate) rule: Option<FactRef>,
}

impl InductionHint {
    /// Whether it applies a rule, and does not just split terms by constructor.
    pub(crate) fn is_rule(&self) -> bool {
        !self.cases_only || self.rule.is_some()
    }
}

/// One command of a script.
#[derive(Clone, Debug)]
pub(crate) struct Step {
    pub(crate) kind: StepKind,
    /// The script between `@with` and `@end`, or between `@subgoal "…"` and `@endgoal`.
    pub(crate) block: Option<Vec<Step>>,
    /// Without the block.
    pub(crate) span: Span,
}

#[derive(Clone, Debug)]
pub(crate) enum StepKind {
    Have {
        as_rule: bool,
        statement: Text,
    },
    Case(Text),
    Obtain {
        variables: Vec<Declaration>,
        conditions: Vec<Text>,
    },
    /// Each text is `x = t`.
    Let(Vec<Text>),
    Contradiction,
    Unfold(Vec<Text>),
    Induct(Induction),
    Subgoal(Text),
    ApplyInductHyp(Vec<Text>),
    Invariant(Invariant),
}

/// `@invariant "ASSERTION" decreases "MEASURE"`.
#[derive(Clone, Debug)]
pub(crate) struct Invariant {
    pub(crate) assertion: Text,
    pub(crate) measure: Option<Text>,
    /// What the assertion calls its parameters, and the variables of the `∃⇩A` that follow them.
    pub(crate) parameters: Vec<Option<Name>>,
    pub(crate) witnesses: Vec<Option<Name>>,
}

/// `@induct SUBJECT for "P" arbitrary x y` and its relatives.
#[derive(Clone, Debug)]
pub(crate) struct Induction {
    pub(crate) kind: InductionKind,
    pub(crate) subject: Text,
    pub(crate) arbitrary: Vec<Ident>,
    pub(crate) statement: Option<Text>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum InductionKind {
    /// `@induct`, also written `@var_induct`.
    Structural,
    Function,
    Prop,
    CaseRule,
    Cases,
    Strong,
}

impl InductionKind {
    /// Whether it gives no induction hypothesis.
    pub(crate) fn is_case_analysis(self) -> bool {
        matches!(self, Self::Cases | Self::CaseRule)
    }
}
