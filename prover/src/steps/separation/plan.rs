//! A wanted assertion taken apart, with the cells of the heap that have been found for each part.
//!
//! A plan is cheap to copy, so frame inference backtracks by dropping one.

use std::rc::Rc;

use super::rule::Rule;
use super::table::Table;
use super::unify::{Bindings, Fit};
use super::vocabulary::{Assertion, LESS, LESS_EQUAL};
use crate::logic::Term;

/// Where a part of the wanted assertion comes from. The numbers are places in [`Plan::parts`].
#[derive(Clone)]
pub(super) enum Source {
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
    Fold(Rc<Rule>, usize),
    /// The part is `true`, and takes these cells.
    Garbage(Vec<Term>),
    /// The part is an unknown, which stands for these cells.
    Frame,
}

#[derive(Clone)]
pub(super) struct Part {
    pub(super) assertion: Term,
    pub(super) source: Source,
    /// The number of cells that were left when the fold around it was chosen, and how many folds in
    /// a row had been chosen at that number.
    pub(super) idle: (usize, u32),
}

/// A way to get the wanted assertion, which is its first part, from the heap.
#[derive(Clone)]
pub(super) struct Plan {
    pub(super) parts: imbl::Vector<Part>,
    pub(super) bindings: Bindings,
    /// The cells not used so far.
    pub(super) unused: Vec<Term>,
    /// The parts that are still to be found.
    pub(super) agenda: Vec<usize>,
    /// Equations that may yet give values to unknowns.
    pub(super) deferred: Vec<(Term, Term)>,
    /// The other conditions with unknowns.
    open: Vec<Term>,
    /// Whether some data are not known to be as wanted.
    pub(super) is_doubtful: bool,
    /// Whether a cell was chosen for an address that was still unknown.
    pub(super) is_one_of_many: bool,
    /// How many addresses have been taken for equal.
    pub(super) guesses: u32,
    /// The pure conditions of folds.
    pub(super) guards: Vec<Term>,
}

impl Plan {
    /// A plan with no cell found yet. The bindings so far come with conditions that may bind more.
    pub(super) fn new(
        table: &Table,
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
            open: Vec::new(),
            is_doubtful: false,
            is_one_of_many: false,
            guesses: 0,
            guards: Vec::new(),
        };
        for &condition in conditions {
            plan.defer(table, condition);
        }
        plan.add(table, wanted, (usize::MAX, 0));
        plan
    }

    pub(super) fn add(&mut self, table: &Table, assertion: Term, idle: (usize, u32)) -> usize {
        let place = self.parts.len();
        self.parts.push_back(Part {
            assertion,
            source: Source::Undecided,
            idle,
        });
        self.take_apart(table, place);
        place
    }

    /// Splits a part into cells, which go on the agenda.
    pub(super) fn take_apart(&mut self, table: &Table, place: usize) {
        let logic = table.logic;
        let Part {
            assertion, idle, ..
        } = self.parts[place];
        let assertion = self.bindings.resolve(table, assertion);
        let source = match Assertion::of(logic, assertion) {
            Assertion::Emp => Source::Emp,
            Assertion::True => Source::Garbage(Vec::new()),
            Assertion::Pure(condition) => {
                self.defer(table, condition);
                if idle.1 > 0 {
                    self.guards.extend(logic.conjuncts(condition));
                }
                Source::Pure(condition)
            }
            Assertion::Star(left, right) => {
                Source::Star(self.add(table, left, idle), self.add(table, right, idle))
            }
            Assertion::Exists(function) => {
                let witness = table.witness(function);
                let body = self.add(table, logic.beta_app(function, witness), idle);
                Source::Exists { witness, body }
            }
            Assertion::False | Assertion::Cell => {
                self.agenda.push(place);
                Source::Undecided
            }
        };
        self.parts[place].source = source;
    }

    pub(super) fn defer(&mut self, table: &Table, condition: Term) {
        let conjuncts = table.logic.conjuncts(condition).into_iter();
        for conjunct in conjuncts.filter(|&conjunct| table.is_open(conjunct)) {
            match table.logic.as_equation(conjunct) {
                Some(sides) => self.deferred.push(sides),
                None => self.open.push(conjunct),
            }
        }
    }

    /// Takes values from the facts that conditions match, where there is only one such fact.
    pub(super) fn consult_facts(&mut self, table: &Table) {
        for condition in self.open.clone() {
            let condition = self.bindings.resolve(table, condition);
            // A comparison only bounds its unknowns.
            let head = table.logic.head_constant(condition);
            if !table.is_open(condition) || head == Some(*LESS) || head == Some(*LESS_EQUAL) {
                continue;
            }
            let mut matches = table.facts_like(condition).filter_map(|fact| {
                let mut trial = self.bindings.clone();
                let (fit, _) = table.apart(|| trial.unify_arguments(table, condition, fact));
                (fit == Some(Fit::Exact)).then_some(trial)
            });
            if let (Some(only), None) = (matches.next(), matches.next()) {
                drop(matches);
                self.bindings = only;
                self.settle(table);
            }
        }
    }

    /// Takes values from the deferred equations until they give no more.
    pub(super) fn settle(&mut self, table: &Table) -> bool {
        let before = self.bindings.len();
        loop {
            let bound = self.bindings.len();
            self.deferred.retain(|&(a, b)| {
                let fit = self.bindings.unify(table, a, b);
                self.is_doubtful |= matches!(fit, Fit::Unproved | Fit::Clash);
                fit == Fit::Open
            });
            if self.bindings.len() == bound {
                return bound > before;
            }
        }
    }
}
