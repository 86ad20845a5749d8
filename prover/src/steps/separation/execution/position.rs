//! Where in the source of a program an execution stands, and how it got there.

use std::rc::Rc;

use crate::logic::{Name, Term};
use crate::steps::separation::loops::Loop;

/// A command in the text of a procedure, or of the goal.
#[derive(Clone, Default)]
pub(crate) struct Place {
    pub(crate) body: Option<Rc<Body>>,
    /// From the body to the command: which argument of each `⤜`, `if`, `case` or `let` it is in.
    pub(crate) path: imbl::Vector<usize>,
}

/// One equation of a procedure, entered from a call.
pub(crate) struct Body {
    pub(crate) procedure: Name,
    pub(crate) equation: usize,
    pub(crate) call: Place,
}

impl Place {
    pub(crate) fn argument(&self, place: usize) -> Self {
        let mut inner = self.clone();
        inner.path.push_back(place);
        inner
    }

    pub(crate) fn enter(&self, procedure: Name, equation: usize) -> Self {
        Self {
            body: Some(Rc::new(Body {
                procedure,
                equation,
                call: self.clone(),
            })),
            path: imbl::Vector::new(),
        }
    }

    /// The bodies that have been entered and not left, innermost first.
    pub(crate) fn bodies(&self) -> impl Iterator<Item = &Body> {
        std::iter::successors(self.body.as_deref(), |body| body.call.body.as_deref())
    }
}

/// Whether the states after the branches of a path are joined.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Joining {
    #[default]
    NotYet,
    Started,
    /// A join has led to no proof, and this path is the alternative to it.
    Abandoned,
}

/// A loop that is run by its invariant.
#[derive(Clone)]
pub(crate) struct ActiveLoop {
    /// Its place among the script's invariants, from 1.
    pub(crate) number: Term,
    pub(crate) call: Loop,
    pub(crate) place: Place,
    /// At the start of the round: the measure or the list so far, and the witnesses of the invariant.
    pub(crate) witnesses: imbl::Vector<Term>,
}

#[derive(Clone, Default)]
pub(crate) struct Position {
    pub(crate) joining: Joining,
    pub(crate) place: Place,
    /// The places of the commands that wait for a result, innermost last.
    pub(crate) sequels: imbl::Vector<Place>,
    /// The conditions of the branches taken.
    pub(crate) branch: imbl::Vector<Term>,
    /// The last command that was run, for a report on the postcondition.
    pub(crate) last: Option<(Term, Place)>,
    /// The loops of which a round is being run, innermost last.
    pub(crate) loops: imbl::Vector<ActiveLoop>,
    /// The loop that was left last, if none has been entered since.
    pub(crate) left_loop: Option<ActiveLoop>,
    /// The program of the goal.
    pub(crate) program: Option<Term>,
}

impl Position {
    /// Whether the command is the goal's whole program, or a branch of it, and not a call in one.
    pub(crate) fn is_entry(&self) -> bool {
        self.place.body.is_none() && self.sequels.is_empty() && self.last.is_none()
    }
}
