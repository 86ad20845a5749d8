//! A branch of the tableau, and the record of the steps that closed branches.
//!
//! Formulas are numbered as they come, branch after branch. The replay numbers its theorems alike.

use std::ops::Range;
use std::rc::Rc;

use smallvec::SmallVec;

use super::terms::{Instance, Node};
use crate::classical::rule::Rule;
use crate::logic::MetaShape;

#[derive(Clone, Copy)]
pub(super) struct EntryId(pub(super) u32);

/// A formula that holds on a branch.
#[derive(Clone, Copy)]
pub(super) struct Entry {
    pub(super) formula: Node,
    pub(super) id: EntryId,
    /// Whether it is a denied conclusion, to which no elim rule applies.
    pub(super) is_goal: bool,
    /// Whether it stays after an unsafe rule has used it.
    pub(super) may_repeat: bool,
    /// Whether a safe rule has used it, so that it serves only to close the branch.
    pub(super) is_spent: bool,
}

#[derive(Clone, Default)]
pub(super) struct Branch {
    /// What has not been looked at, the next one last.
    pub(super) fresh: SmallVec<[Entry; 8]>,
    /// What waits for an unsafe rule, the next one last.
    pub(super) deferred: SmallVec<[Entry; 12]>,
    /// Where the next formula to be deferred goes: behind those that came with it.
    pub(super) insertion: usize,
    pub(super) literals: SmallVec<[Entry; 16]>,
    /// The unsafe steps that it may still take.
    pub(super) depth: i32,
}

impl Branch {
    pub(super) fn entries(&self) -> impl Iterator<Item = &Entry> {
        (self.literals.iter().rev())
            .chain(self.deferred.iter().rev())
            .chain(self.fresh.iter().rev())
    }
}

/// Each with whether it is a goal.
pub(super) type Formulas = SmallVec<[(Node, bool); 2]>;

/// What a step adds to one of its branches.
#[derive(Clone)]
pub(super) enum Extension {
    Formulas(Formulas),
    /// An `∃`, or with `true` a denied `∀`, at a new parameter.
    Witness(Node, bool),
    /// The premises and the denied conclusion of a rule's subgoal.
    Subgoal(Node, MetaShape),
}

/// The steps of a proof stand in the order in which a replay meets them.
pub(super) enum Step {
    /// `is_flipped` says that the equations have their sides the other way round.
    Clash {
        negation: EntryId,
        formula: EntryId,
        is_flipped: bool,
    },
    /// The rule of the formula's connective. `False` and `¬ t = t` leave no branch.
    Connective(EntryId),
    /// A `∀` or a denied `∃` at these unknowns.
    Instance(EntryId, Range<u32>),
    Rule(EntryId, Rc<Rule>, Instance),
    /// The formulas that change, as they are afterwards.
    Substitution {
        equation: EntryId,
        is_flipped: bool,
        changed: Vec<(EntryId, Node)>,
    },
    /// The parameter that the step before needs next.
    Parameter(Node),
}
