//! Where in the source of a program an execution stands, and how it got there.

use std::rc::Rc;

use crate::logic::{Name, Term};

/// A command in the text of a procedure, or of the goal.
#[derive(Clone, Default)]
pub(super) struct Place {
    pub(super) body: Option<Rc<Body>>,
    /// From the body to the command: which argument of each `⤜`, `if`, `case` or `let` it is in.
    pub(super) path: imbl::Vector<usize>,
}

/// One equation of a procedure, entered from a call.
pub(super) struct Body {
    pub(super) procedure: Name,
    pub(super) equation: usize,
    pub(super) call: Place,
}

impl Place {
    pub(super) fn argument(&self, place: usize) -> Self {
        let mut inner = self.clone();
        inner.path.push_back(place);
        inner
    }

    pub(super) fn enter(&self, procedure: Name, equation: usize) -> Self {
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
    pub(super) fn bodies(&self) -> impl Iterator<Item = &Body> {
        std::iter::successors(self.body.as_deref(), |body| body.call.body.as_deref())
    }
}

#[derive(Clone, Default)]
pub(super) struct Position {
    pub(super) place: Place,
    /// The places of the commands that wait for a result, innermost last.
    pub(super) sequels: imbl::Vector<Place>,
    /// The conditions of the branches taken.
    pub(super) branch: imbl::Vector<Term>,
    /// The last command that was run, for a report on the postcondition.
    pub(super) last: Option<(Term, Place)>,
    /// The program of the goal.
    pub(super) program: Option<Term>,
}

impl Position {
    /// Whether the command is the goal's whole program, or a branch of it, and not a call in one.
    pub(super) fn is_entry(&self) -> bool {
        self.place.body.is_none() && self.sequels.is_empty() && self.last.is_none()
    }
}
