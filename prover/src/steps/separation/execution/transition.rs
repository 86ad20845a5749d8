//! Transitions between states, the stages that say how speculative they may be, and the reasons why a
//! state has none.

use super::position::Position;
use super::state::State;
use crate::logic::{Term, Thm};
use crate::steps::separation::limits::{
    DELAY_OF_BACKTRACKING, DELAY_OF_GUESSING, DELAY_OF_SPLITTING, WAIT_BEFORE_BACKTRACKING,
    WAIT_BEFORE_GUESSING, WAIT_BEFORE_SPLITTING,
};
use crate::steps::separation::matching::frame::Obstacle;
use crate::steps::separation::matching::proof::ProofBuilder;

/// How long a state has waited. Each stage allows what the earlier ones do.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub(crate) enum Stage {
    /// Only what is known may be used.
    Exact,
    /// Rewriting has had its turn. Arguments may be proved equal, a missing cell split for, and the
    /// entailments among the facts used.
    Splitting,
    /// Other triples are tried too.
    Backtracking,
    /// Addresses are guessed, and any data structure is split.
    Guessing,
}

impl Stage {
    /// What a split or an expansion at this stage adds to the scores until the next command.
    pub(crate) fn delay(self) -> u32 {
        match self {
            Self::Exact => 0,
            Self::Splitting => DELAY_OF_SPLITTING,
            Self::Backtracking => DELAY_OF_BACKTRACKING,
            Self::Guessing => DELAY_OF_GUESSING,
        }
    }

    /// The stage after this one, and how much later it comes.
    pub(crate) fn next(self) -> Option<(Self, u32)> {
        match self {
            Self::Exact => Some((Self::Splitting, WAIT_BEFORE_SPLITTING)),
            Self::Splitting => Some((Self::Backtracking, WAIT_BEFORE_BACKTRACKING)),
            Self::Backtracking => Some((Self::Guessing, WAIT_BEFORE_GUESSING)),
            Self::Guessing => None,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum TransitionKind {
    Command,
    /// All branches of a command at once. The theorem is opened already, and its state has this new tag.
    Join {
        tag: Term,
    },
    /// This cell was replaced by what it entails.
    Expansion(Term),
    /// This entailment was applied to a cell, which it left in place.
    Consequence(Term),
}

/// A way to leave a state.
#[derive(Clone)]
pub(crate) struct Transition {
    pub(crate) kind: TransitionKind,
    /// `False`, a state, one of two states, or a state for some result. Its hypotheses are the old state
    /// and the conditions.
    pub(crate) theorem: Thm,
    pub(crate) conditions: Vec<Term>,
    pub(crate) position: Position,
    /// Whether another transition was preferred to it.
    pub(crate) second_choice: bool,
}

impl Transition {
    pub(crate) fn new(theorem: Thm, builder: ProofBuilder, position: Position) -> Self {
        Self {
            kind: TransitionKind::Command,
            theorem,
            conditions: builder.conditions,
            position,
            second_choice: false,
        }
    }

    /// The same transition, as one to which another is preferred.
    pub(crate) fn second(self) -> Self {
        Self {
            second_choice: true,
            ..self
        }
    }
}

/// Why execution does not go on by itself.
#[derive(Clone)]
pub(crate) enum Halt {
    /// It depends on the constructor of this term.
    Branch(Term),
    Raise,
    NoTriple,
    Frame(Obstacle),
    /// These must be proved first.
    Conditions(Vec<Term>),
}

/// What was found at the next command.
pub(crate) struct Outcome {
    /// The command, or the postcondition after the last one.
    pub(crate) subject: Subject,
    /// The state at that subject.
    pub(crate) state: State,
    pub(crate) position: Position,
    pub(crate) transitions: Vec<Transition>,
    pub(crate) halt: Halt,
}

#[derive(Clone, Copy)]
pub(crate) enum Subject {
    Command(Term),
    Postcondition(Term),
}
