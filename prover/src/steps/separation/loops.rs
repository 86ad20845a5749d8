//! The library's loops, and the annotations by which a script gives them invariants.
//!
//! `annotated k I c` equals `c`, so an annotation can spoil a proof but never prove anything false.

use super::rules::heap_rule::conclusions;
use super::vocabulary::Assertion;
use crate::logic::{ConstName, LemmaName, Logic, Term, TermKind};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum LoopKind {
    Up,
    Down,
    Until,
    Each,
    While,
}

/// A call of a loop with all its arguments, of which the body is the last.
#[derive(Clone)]
pub(crate) struct Loop {
    pub(crate) kind: LoopKind,
    pub(crate) arguments: Vec<Term>,
}

impl Loop {
    pub(crate) fn of(logic: &Logic, command: Term) -> Option<Self> {
        let (kind, arity) = match ConstName::try_from(logic.head_constant(command)?).ok()? {
            ConstName::ForLoop => (LoopKind::Up, 4),
            ConstName::ForDown => (LoopKind::Down, 4),
            ConstName::ForUntil => (LoopKind::Until, 4),
            ConstName::ForEach => (LoopKind::Each, 3),
            ConstName::WhileLoop => (LoopKind::While, 3),
            _ => return None,
        };
        let arguments = logic.strip_app(command).1.to_vec();
        (arguments.len() == arity).then_some(Self { kind, arguments })
    }

    pub(crate) fn body_place(&self) -> usize {
        self.arguments.len() - 1
    }

    pub(crate) fn body(&self) -> Term {
        self.arguments[self.body_place()]
    }

    pub(crate) fn first_state(&self) -> Term {
        match self.kind {
            LoopKind::While => self.arguments[0],
            _ => self.arguments[self.body_place() - 1],
        }
    }

    /// The lemma that takes a state at the loop to those of a round and of the exit.
    pub(super) fn rule(&self) -> LemmaName {
        match self.kind {
            LoopKind::Up => LemmaName::StepForLoop,
            LoopKind::Down => LemmaName::StepForDown,
            LoopKind::Until => LemmaName::StepForUntil,
            LoopKind::Each => LemmaName::StepForEach,
            LoopKind::While => LemmaName::StepWhileLoop,
        }
    }
}

/// The parts of `annotated k I c`.
pub(crate) struct Annotation {
    pub(crate) number: Term,
    /// A function of the witnesses of the enclosing loops, then of the position or the measure, and then
    /// of the state.
    pub(crate) invariant: Term,
    pub(crate) command: Term,
}

impl Annotation {
    pub(crate) fn of(logic: &Logic, term: Term) -> Option<Self> {
        let [number, invariant, command] = logic.as_call(ConstName::Annotated.name(), term)?;
        Some(Self {
            number,
            invariant,
            command,
        })
    }
}

/// How many `∃⇩A` an assertion starts with. It may be under binders.
pub(super) fn count_witnesses(logic: &Logic, assertion: Term) -> usize {
    match (logic.kind(assertion), Assertion::of(logic, assertion)) {
        (TermKind::Abs(_, body), _) => count_witnesses(logic, body),
        (_, Assertion::Exists(body)) => 1 + count_witnesses(logic, body),
        _ => 0,
    }
}

/// Whether a fact gives a procedure's equation with its loops annotated.
pub(crate) fn is_outline(logic: &Logic, fact: Term) -> bool {
    let is_one = |part| logic.head_constant(part) == Some(ConstName::Outline.name());
    conclusions(logic, fact).into_iter().any(is_one)
}
