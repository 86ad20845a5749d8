//! A wanted assertion taken apart, with the cells of the heap that have been found for each part.
//!
//! A plan is cheap to copy, so frame inference backtracks by dropping one.

use std::rc::Rc;

use super::unify::{Bindings, Fit};
use super::view::View;
use crate::logic::{ConstName, Term};
use crate::steps::separation::rules::heap_rule::HeapRule;
use crate::steps::separation::vocabulary::Assertion;

/// Where a part of the wanted assertion comes from. The numbers are places in [`Plan::parts`].
#[derive(Clone)]
pub(crate) enum Source {
    Undecided,
    Emp,
    Pure(Term),
    Star(usize, usize),
    Exists {
        witness: Term,
        body: usize,
    },
    /// This cell of the heap.
    Cell(Term),
    /// An entailment, from the assertion at that place.
    Fold(Rc<HeapRule>, usize),
    /// The part is `true`, and takes these cells.
    Garbage(Vec<Term>),
    /// The part is a connective, and a condition says that these cells entail it.
    Entailed(Vec<Term>),
    /// The part is an unknown, which stands for these cells.
    Frame,
}

#[derive(Clone)]
pub(crate) struct Part {
    pub(crate) assertion: Term,
    pub(crate) source: Source,
    pub(crate) nesting: Nesting,
}

/// The folds around a part that were chosen with no cell used in between.
#[derive(Clone, Copy)]
pub(crate) struct Nesting {
    /// The number of cells that were left when they were chosen.
    pub(crate) unused: usize,
    /// Zero for a part that is in no fold.
    pub(crate) folds: u32,
    /// Whether the innermost joins pieces at an address of its own choosing, as for two list segments.
    pub(crate) has_junction: bool,
}

/// A way to get the wanted assertion, which is its first part, from the heap.
#[derive(Clone)]
pub(crate) struct Plan {
    pub(crate) parts: imbl::Vector<Part>,
    pub(crate) bindings: Bindings,
    /// The cells not used so far.
    pub(crate) unused: Vec<Term>,
    /// The parts that are still to be found.
    pub(crate) agenda: Vec<usize>,
    /// Equations that may yet give values to unknowns.
    pub(crate) deferred: Vec<(Term, Term)>,
    /// Equations for the data of joined pieces. They wait until the cells have given theirs.
    pub(crate) joined_data: Vec<(Term, Term)>,
    /// The other conditions with unknowns.
    open: Vec<Term>,
    /// Whether some data are not known to be as wanted.
    pub(crate) has_unproved_data: bool,
    /// Whether a cell was chosen for an address that was still unknown.
    pub(crate) is_ambiguous: bool,
    /// How many addresses have been taken for equal.
    pub(crate) guesses: u32,
    /// The pure conditions of folds.
    pub(crate) guards: Vec<Term>,
}

impl Plan {
    /// A plan with no cell found yet. The bindings so far come with conditions that may bind more.
    pub(crate) fn new(
        view: &View,
        cells: &[Term],
        wanted: Term,
        (bindings, conditions): (Bindings, &[Term]),
    ) -> Self {
        let mut plan = Self {
            parts: imbl::Vector::new(),
            bindings,
            unused: cells.to_vec(),
            agenda: Vec::new(),
            deferred: Vec::new(),
            joined_data: Vec::new(),
            open: Vec::new(),
            has_unproved_data: false,
            is_ambiguous: false,
            guesses: 0,
            guards: Vec::new(),
        };
        for &condition in conditions {
            plan.defer(view, condition);
        }
        plan.add(
            view,
            wanted,
            Nesting {
                unused: usize::MAX,
                folds: 0,
                has_junction: false,
            },
        );
        plan
    }

    pub(crate) fn add(&mut self, view: &View, assertion: Term, nesting: Nesting) -> usize {
        let place = self.parts.len();
        self.parts.push_back(Part {
            assertion,
            source: Source::Undecided,
            nesting,
        });
        self.take_apart(view, place);
        place
    }

    /// Splits a part into cells, which go on the agenda.
    pub(crate) fn take_apart(&mut self, view: &View, place: usize) {
        let logic = view.logic;
        let Part {
            assertion, nesting, ..
        } = self.parts[place];
        let assertion = self.bindings.resolve(view, assertion);
        let source = match Assertion::of(logic, assertion) {
            Assertion::Emp => Source::Emp,
            Assertion::True => Source::Garbage(Vec::new()),
            Assertion::Pure(condition) => {
                self.defer(view, condition);
                if nesting.folds > 0 {
                    self.guards.extend(logic.conjuncts(condition));
                }
                Source::Pure(condition)
            }
            Assertion::Star(left, right) => Source::Star(
                self.add(view, left, nesting),
                self.add(view, right, nesting),
            ),
            Assertion::Exists(function) => {
                let witness = view.witness(function);
                let body = self.add(view, logic.beta_app(function, witness), nesting);
                Source::Exists { witness, body }
            }
            Assertion::False | Assertion::Cell => {
                self.agenda.push(place);
                Source::Undecided
            }
        };
        self.parts[place].source = source;
    }

    /// The first part that is `true`.
    pub(crate) fn garbage(&self) -> Option<usize> {
        self.parts
            .iter()
            .position(|part| matches!(part.source, Source::Garbage(_)))
    }

    pub(crate) fn defer(&mut self, view: &View, condition: Term) {
        let conjuncts = view.logic.conjuncts(condition).into_iter();
        for conjunct in conjuncts.filter(|&conjunct| view.is_open(conjunct)) {
            match view.logic.as_equation(conjunct) {
                Some(sides) => self.deferred.push(sides),
                None => self.open.push(conjunct),
            }
        }
    }

    /// Takes values from the facts that conditions match, where there is only one such fact.
    pub(crate) fn consult_facts(&mut self, view: &View) {
        for condition in self.open.clone() {
            let condition = self.bindings.resolve(view, condition);
            // A comparison only bounds its unknowns.
            let head = view.logic.head_constant(condition);
            if !view.is_open(condition)
                || head == Some(ConstName::Less.name())
                || head == Some(ConstName::LessEq.name())
            {
                continue;
            }
            let mut matches = view.facts_like(condition).filter_map(|fact| {
                let mut trial = self.bindings.clone();
                let (fit, _) = view.with_blockers(|| trial.unify_arguments(view, condition, fact));
                (fit == Some(Fit::Exact)).then_some(trial)
            });
            if let (Some(only), None) = (matches.next(), matches.next()) {
                drop(matches);
                self.bindings = only;
                self.settle(view);
            }
        }
    }

    /// Takes values from the deferred equations until they give no more.
    pub(crate) fn settle(&mut self, view: &View) -> bool {
        let before = self.bindings.len();
        loop {
            let bound = self.bindings.len();
            self.deferred.retain(|&(a, b)| {
                let fit = self.bindings.unify(view, a, b);
                self.has_unproved_data |= matches!(fit, Fit::Unproved | Fit::Clash);
                fit == Fit::Open
            });
            if self.bindings.len() == bound {
                return bound > before;
            }
        }
    }
}
