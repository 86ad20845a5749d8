//! What can be done in a state: the moves found, how hard to look for them, and why there is none.

use super::entailment::Assuming;
use super::frame::Obstacle;
use super::position::Position;
use crate::logic::{Term, Thm};

/// How long a state has waited. Each stage allows what the earlier ones do.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub(super) enum Stage {
    /// Only what is known may be used.
    Fresh,
    /// Rewriting has had its turn. Arguments may be proved equal, a missing cell split for, and the
    /// entailments among the facts used.
    Stalled,
    /// Other triples are tried too.
    Doubtful,
    /// Addresses are guessed, and any data structure is split.
    Desperate,
}

impl Stage {
    /// What a split or an expansion at this stage adds to the scores until the next command.
    pub(super) fn delay(self) -> u32 {
        match self {
            Self::Fresh => 0,
            Self::Stalled => 1,
            Self::Doubtful => 4,
            Self::Desperate => 12,
        }
    }

    /// The stage after this one, and how much later it comes. A few rewrites fit into the first wait,
    /// and a routine proof of a condition into the second.
    pub(super) fn next(self) -> Option<(Self, u32)> {
        match self {
            Self::Fresh => Some((Self::Stalled, 5)),
            Self::Stalled => Some((Self::Doubtful, 12)),
            Self::Doubtful => Some((Self::Desperate, 10)),
            Self::Desperate => None,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Command,
    /// This cell gave way to what it entails.
    Expansion(Term),
    /// This entailment was drawn from a cell, which it left in place.
    Inspection(Term),
}

/// A way to leave a state.
pub(super) struct Move {
    pub(super) kind: Kind,
    /// `False`, a state, or a state for some result. Its hypotheses are the old state and the conditions.
    pub(super) theorem: Thm,
    pub(super) conditions: Vec<Term>,
    pub(super) position: Position,
    /// Whether another move was preferred to it.
    pub(super) second_choice: bool,
}

impl Move {
    pub(super) fn new(theorem: Thm, assuming: Assuming, position: Position) -> Self {
        Self {
            kind: Kind::Command,
            theorem,
            conditions: assuming.conditions,
            position,
            second_choice: false,
        }
    }

    /// The same move, as one to which another is preferred.
    pub(super) fn second(self) -> Self {
        Self {
            second_choice: true,
            ..self
        }
    }
}

/// Why execution does not go on by itself.
#[derive(Clone)]
pub(super) enum Halt {
    /// It depends on the constructor of this term.
    Branch(Term),
    Raise,
    NoTriple,
    Frame(Obstacle),
    /// These must be proved first.
    Conditions(Vec<Term>),
}

/// What was found at the next command.
pub(super) struct Outlook {
    /// The command, or the postcondition after the last one.
    pub(super) subject: Subject,
    pub(super) position: Position,
    pub(super) moves: Vec<Move>,
    pub(super) halt: Halt,
}

#[derive(Clone, Copy)]
pub(super) enum Subject {
    Command(Term),
    Postcondition(Term),
}
