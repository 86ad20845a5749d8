//! Finding values for the unknowns of rules and for existential witnesses, up to known equalities.
//!
//! Nothing here needs to be right: whatever a match relies on becomes a condition of the proof.

use std::cell::RefCell;

use rustc_hash::FxHashMap;

use super::table::Table;
use crate::logic::{Logic, Name, Subst, Term, TermKind, Type};

/// In the search's small operations, so that its budget bounds matching too.
const EFFORT_PER_UNIFICATION: u64 = 2;

/// The unknowns of a proof. They never reach the rewrite table.
#[derive(Default)]
pub(super) struct Unknowns {
    /// Whether each term seen so far has an unknown in it.
    open: RefCell<FxHashMap<Term, bool>>,
}

impl Unknowns {
    pub(super) fn fresh(&self, logic: &Logic, hint: Name, ty: Type) -> Term {
        let unknown = logic.fresh(hint, ty);
        self.open.borrow_mut().insert(unknown, true);
        unknown
    }

    /// Whether an unknown occurs in the term.
    pub(super) fn occur_in(&self, logic: &Logic, term: Term) -> bool {
        if let Some(&open) = self.open.borrow().get(&term) {
            return open;
        }
        let open = match logic.kind(term) {
            TermKind::App(f, a) => self.occur_in(logic, f) || self.occur_in(logic, a),
            TermKind::Abs(_, body) => self.occur_in(logic, body),
            _ => return false,
        };
        self.open.borrow_mut().insert(term, open);
        open
    }

    /// The unknowns in the term, from left to right.
    pub(super) fn of(&self, logic: &Logic, term: Term) -> Vec<Term> {
        let mut found = Vec::new();
        logic.visit(term, |part| {
            let open = self.occur_in(logic, part);
            if open && logic.is_var(part) {
                found.push(part);
            }
            open
        });
        found
    }
}

/// How far two terms were made equal. Later is worse.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub(super) enum Fit {
    /// They are known to be equal.
    Exact,
    /// Their unknowns have values, but that they are equal is still to be proved.
    Unproved,
    /// Some unknown has no value yet.
    Open,
    /// They are known to differ.
    Clash,
}

/// What would let a match go further.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(super) enum Lack {
    /// The constructor of this term.
    Constructor(Term),
    /// What this term is equal to.
    Value(Term),
}

impl Lack {
    pub(super) fn term(self) -> Term {
        let (Self::Constructor(term) | Self::Value(term)) = self;
        term
    }
}

/// Values for unknowns. A value may have other unknowns in it.
#[derive(Clone, Default)]
pub(super) struct Bindings {
    values: imbl::GenericHashMap<Term, Term, rustc_hash::FxBuildHasher, imbl::shared_ptr::RcK>,
}

impl Bindings {
    /// The normal term with the values put in.
    pub(super) fn resolve(&self, table: &Table, term: Term) -> Term {
        table.logic.normalize(self.substitute(table, term))
    }

    fn substitute(&self, table: &Table, term: Term) -> Term {
        let logic = table.logic;
        match logic.kind(term) {
            _ if !table.is_open(term) => term,
            TermKind::App(f, a) => logic.app(self.substitute(table, f), self.substitute(table, a)),
            TermKind::Abs(..) => {
                logic.instantiate(term, &self.subst(table, &table.unknowns_of(term)))
            }
            _ => self
                .values
                .get(&term)
                .map_or(term, |&value| self.substitute(table, value)),
        }
    }

    pub(super) fn subst(&self, table: &Table, unknowns: &[Term]) -> Subst {
        let values: Vec<_> = unknowns
            .iter()
            .map(|&unknown| (unknown, self.resolve(table, unknown)))
            .collect();
        Subst::of(&values)
    }

    /// A value that folding has put together gives way to the shortest term known to be equal to it.
    pub(super) fn shorten(&mut self, table: &Table, unknowns: &[Term]) {
        for &unknown in unknowns {
            let value = self.resolve(table, unknown);
            if table.is_construction(value)
                && !table.is_open(value)
                && self.values[&unknown] != value
            {
                let shortest = table
                    .members(value)
                    .min_by_key(|&member| table.logic.size(member));
                self.values.insert(unknown, shortest.unwrap_or(value));
            }
        }
    }

    pub(super) fn len(&self) -> usize {
        self.values.len()
    }

    /// Binds what it can, so that the terms become equal.
    pub(super) fn unify(&mut self, table: &Table, a: Term, b: Term) -> Fit {
        let logic = table.logic;
        table.search.spend(EFFORT_PER_UNIFICATION);
        let (a, b) = (self.resolve(table, a), self.resolve(table, b));
        if a == b {
            return Fit::Exact;
        }
        if logic.type_of(a) != logic.type_of(b) {
            return Fit::Clash;
        }
        for (unknown, value) in [(a, b), (b, a)] {
            if logic.is_var(unknown) && table.is_open(unknown) {
                if table.is_open(value) && logic.occurs(unknown, value) {
                    return Fit::Open;
                }
                self.values.insert(unknown, value);
                return Fit::Exact;
            }
        }
        match (table.is_open(a), table.is_open(b)) {
            (false, false) => table.compare(a, b),
            (true, false) => self.match_class(table, a, b),
            (false, true) => self.match_class(table, b, a),
            (true, true) if table.constructors_differ(a, b) => Fit::Clash,
            (true, true) if table.is_construction(a) => {
                self.unify_arguments(table, a, b).unwrap_or(Fit::Open)
            }
            (true, true) => Fit::Open,
        }
    }

    /// Unifies the arguments of two calls of one function, if that is what the terms are.
    pub(super) fn unify_arguments(&mut self, table: &Table, a: Term, b: Term) -> Option<Fit> {
        let ((f, left), (g, right)) = (table.logic.strip_app(a), table.logic.strip_app(b));
        if f != g || left.len() != right.len() {
            return None;
        }
        let mut pairs: Vec<_> = left.into_iter().zip(right).collect();
        // A bare unknown goes first: `length ?xs` can be compared once `?xs` is known.
        pairs.sort_by_key(|&(a, _)| !table.logic.is_var(a));
        let fits = pairs.into_iter().map(|(a, b)| self.unify(table, a, b));
        Some(fits.max().unwrap_or(Fit::Exact))
    }

    /// Matches a pattern with the member of the term's class that fits best.
    fn match_class(&mut self, table: &Table, pattern: Term, term: Term) -> Fit {
        let logic = table.logic;
        let head = logic.head(pattern);
        if logic.is_abs(head) || table.is_open(head) {
            return self.match_syntactically(table, pattern, term);
        }
        let injective = table.is_construction(pattern);
        let mut best: Option<(Fit, Self)> = None;
        for member in table.members(term) {
            if table.constructors_differ(pattern, member) {
                return Fit::Clash;
            }
            if logic.head(member) != head {
                continue;
            }
            let mut trial = self.clone();
            let fit = match trial.unify_arguments(table, pattern, member) {
                Some(Fit::Clash) if !injective => continue,
                Some(fit) => fit,
                None => continue,
            };
            if best.as_ref().is_none_or(|(so_far, _)| fit < *so_far) {
                best = Some((fit, trial));
            }
            if fit == Fit::Exact {
                break;
            }
        }
        let Some((fit, bindings)) = best else {
            table.note(if injective {
                Lack::Constructor(term)
            } else {
                Lack::Value(term)
            });
            return Fit::Open;
        };
        *self = bindings;
        fit
    }

    /// Higher-order patterns are matched as they stand.
    fn match_syntactically(&mut self, table: &Table, pattern: Term, term: Term) -> Fit {
        let logic = table.logic;
        let (unknowns, fixed): (Vec<_>, Vec<_>) = logic
            .free_vars(pattern)
            .into_iter()
            .partition(|&variable| table.is_open(variable));
        let fixed: Vec<_> = fixed.into_iter().map(|v| (v, v)).collect();
        let mut subst = Subst::of(&fixed);
        if !logic.match_term(pattern, term, &mut subst) {
            return Fit::Open;
        }
        let values: Option<Vec<_>> = unknowns
            .into_iter()
            .map(|unknown| {
                let value = subst.get(unknown)?;
                (logic.type_of(value) == logic.type_of(unknown)).then_some((unknown, value))
            })
            .collect();
        let Some(values) = values else {
            return Fit::Open;
        };
        self.values.extend(values);
        table.compare(self.resolve(table, pattern), term)
    }
}
