//! Proofs in Isabelle's own styles, as plans: apply scripts and structured proofs.

use super::{Binding, Declaration, FactRef, Ident, Method, Statements, Step, Text};
use crate::syntax::Span;

/// The proof of one statement.
#[derive(Clone, Debug)]
pub(crate) struct Plan {
    pub(crate) refinements: Vec<Refinement>,
    pub(crate) ending: Ending,
    /// The place of `by …`, `done`, `qed` or the like.
    pub(crate) end: Span,
}

#[derive(Clone, Debug)]
pub(crate) enum Refinement {
    Apply(Method),
    Using(Vec<FactRef>),
    Unfolding(Vec<FactRef>),
    Supply(Vec<Noted>),
    /// The goals are counted from 1.
    Defer(usize),
    Prefer(usize),
    Back,
    Subgoal(Box<Subgoal>),
}

/// `subgoal premises p for x _ y`, with its proof.
#[derive(Clone, Debug)]
pub(crate) struct Subgoal {
    pub(crate) premises: Option<Binding>,
    pub(crate) parameters: Vec<Option<Ident>>,
    /// Whether the names are those of the last parameters: `for … x`.
    pub(crate) from_end: bool,
    pub(crate) proof: Plan,
}

#[derive(Clone, Debug)]
pub(crate) enum Ending {
    /// `by a b`. `.` is `by this`, and `..` is `by standard`.
    By(Vec<Method>),
    Done,
    /// `proof initial body qed terminal`. If none is written, `initial` is `standard`.
    Block {
        initial: Box<Method>,
        body: Vec<IsarCommand>,
        terminal: Option<Box<Method>>,
    },
    /// `@proof … @qed`.
    Script(Vec<Step>),
    Sorry,
}

#[derive(Clone, Debug)]
pub(crate) struct IsarCommand {
    pub(crate) kind: IsarKind,
    /// Without its proof.
    pub(crate) span: Span,
}

#[derive(Clone, Debug)]
pub(crate) enum IsarKind {
    Fix(Vec<Declaration>),
    /// `assume` and `presume`.
    Assume(Clauses),
    /// `define f where "f x = t"`, and `def`.
    Define(Vec<Declaration>, Clauses),
    /// `let "pattern" = "term"`.
    Let(Vec<(Vec<Text>, Text)>),
    /// `note`, and `declare`.
    Note(Vec<Noted>),
    /// `from facts`. `then` is `from this`, and `with facts` is `from facts and this`.
    Chain {
        facts: Vec<FactRef>,
        with_this: bool,
    },
    Have(Clauses, Plan),
    Show(Clauses, Plan),
    Obtain(Alternative, Plan),
    Consider(Vec<Alternative>, Plan),
    Case(CaseUse),
    Next,
    Block(Vec<IsarCommand>),
    /// With the rules that it names.
    Also(Vec<FactRef>),
    Finally(Vec<FactRef>),
    Moreover,
    Ultimately,
    ApplyEnd(Method),
    Interpret(Box<super::Expression>, Plan),
}

/// `name [attributes] = facts`.
#[derive(Clone, Debug)]
pub(crate) struct Noted {
    pub(crate) binding: Binding,
    pub(crate) facts: Vec<FactRef>,
}

/// `a: "A" and "B" if "C" for x`.
#[derive(Clone, Debug, Default)]
pub(crate) struct Clauses {
    pub(crate) groups: Vec<Statements>,
    pub(crate) premises: Vec<Statements>,
    pub(crate) variables: Vec<Declaration>,
    pub(crate) patterns: Vec<TermPattern>,
}

/// `(is "pattern")`.
#[derive(Clone, Debug)]
pub(crate) struct TermPattern {
    /// The place of the statement that it follows.
    pub(crate) subject: Span,
    pub(crate) pattern: Text,
}

/// `(name) x y where "A" and "B"`, in `obtain`, `obtains` or `consider`.
#[derive(Clone, Debug)]
pub(crate) struct Alternative {
    pub(crate) name: Option<Ident>,
    pub(crate) variables: Vec<Declaration>,
    pub(crate) conditions: Clauses,
}

/// `case label: (name x _ y)`.
#[derive(Clone, Debug)]
pub(crate) struct CaseUse {
    pub(crate) binding: Binding,
    pub(crate) name: Ident,
    pub(crate) parameters: Vec<Option<Ident>>,
}

impl Clauses {
    pub(crate) fn texts(&self) -> impl Iterator<Item = &Text> {
        (self.premises.iter().chain(&self.groups)).flat_map(|group| &group.texts)
    }
}

impl Refinement {
    pub(crate) fn names_facts(&self) -> bool {
        matches!(self, Self::Using(_) | Self::Unfolding(_))
    }
}

impl Plan {
    pub(crate) fn is_structured(&self) -> bool {
        matches!(self.ending, Ending::Block { .. })
    }

    /// Whether it is `by …` with at most some facts before it, and so has no step of its own.
    pub(crate) fn is_terminal(&self) -> bool {
        matches!(self.ending, Ending::By(_)) && self.refinements.iter().all(Refinement::names_facts)
    }
}
