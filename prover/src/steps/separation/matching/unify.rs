//! Finding values for the unknowns of rules and for existential witnesses, up to known equalities.
//!
//! Nothing here needs to be right: whatever a match relies on becomes a condition of the proof.

use std::cell::RefCell;

use rustc_hash::FxHashMap;

use super::view::View;
use crate::logic::{Logic, Name, Subst, Term, TermKind, Type};
use crate::steps::separation::limits::EFFORT_PER_UNIFICATION;

/// The unknowns of a proof. They never reach the rewrite table.
#[derive(Default)]
pub(crate) struct Unknowns {
    /// Whether each term seen so far has an unknown in it.
    open: RefCell<FxHashMap<Term, bool>>,
}

impl Unknowns {
    pub(crate) fn fresh(&self, logic: &Logic, hint: Name, ty: Type) -> Term {
        let unknown = logic.fresh(hint, ty);
        self.open.borrow_mut().insert(unknown, true);
        unknown
    }

    /// Whether an unknown occurs in the term.
    pub(crate) fn occur_in(&self, logic: &Logic, term: Term) -> bool {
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
    pub(crate) fn of(&self, logic: &Logic, term: Term) -> Vec<Term> {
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
pub(crate) enum Fit {
    /// They are known to be equal.
    Exact,
    /// Their unknowns have values, but that they are equal is still to be proved.
    Unproved,
    /// Some unknown has no value yet.
    Open,
    /// They are known to differ.
    Clash,
}

/// What a match needs to know before it can go further.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) enum Blocker {
    /// The constructor of this term.
    Constructor(Term),
    /// What this term is equal to.
    Value(Term),
}

impl Blocker {
    pub(crate) fn term(self) -> Term {
        let (Self::Constructor(term) | Self::Value(term)) = self;
        term
    }
}

/// Values for unknowns. A value may have other unknowns in it.
#[derive(Clone, Default)]
pub(crate) struct Bindings {
    values: imbl::GenericHashMap<Term, Term, rustc_hash::FxBuildHasher, imbl::shared_ptr::RcK>,
}

impl Bindings {
    /// The normal term with the values put in.
    pub(crate) fn resolve(&self, view: &View, term: Term) -> Term {
        view.logic.normalize(self.substitute(view, term))
    }

    fn substitute(&self, view: &View, term: Term) -> Term {
        let logic = view.logic;
        match logic.kind(term) {
            _ if !view.is_open(term) => term,
            TermKind::App(f, a) => logic.app(self.substitute(view, f), self.substitute(view, a)),
            TermKind::Abs(..) => {
                logic.instantiate(term, &self.subst(view, &view.unknowns_of(term)))
            }
            _ => self
                .values
                .get(&term)
                .map_or(term, |&value| self.substitute(view, value)),
        }
    }

    pub(crate) fn subst(&self, view: &View, unknowns: &[Term]) -> Subst {
        let values: Vec<_> = unknowns
            .iter()
            .map(|&unknown| (unknown, self.resolve(view, unknown)))
            .collect();
        Subst::of(&values)
    }

    /// A value that folding has put together gives way to the shortest term known to be equal to it.
    pub(crate) fn shorten(&mut self, view: &View, unknowns: &[Term]) {
        for &unknown in unknowns {
            let value = self.resolve(view, unknown);
            if view.is_construction(value) && !view.is_open(value) && self.values[&unknown] != value
            {
                let shortest = view
                    .members(value)
                    .min_by_key(|&member| view.logic.size(member));
                self.values.insert(unknown, shortest.unwrap_or(value));
            }
        }
    }

    pub(crate) fn len(&self) -> usize {
        self.values.len()
    }

    /// Binds what it can, so that the terms become equal.
    pub(crate) fn unify(&mut self, view: &View, a: Term, b: Term) -> Fit {
        let logic = view.logic;
        view.search.spend(EFFORT_PER_UNIFICATION);
        let (a, b) = (self.resolve(view, a), self.resolve(view, b));
        if a == b {
            return Fit::Exact;
        }
        if logic.type_of(a) != logic.type_of(b) {
            return Fit::Clash;
        }
        for (unknown, value) in [(a, b), (b, a)] {
            if logic.is_var(unknown) && view.is_open(unknown) {
                if view.is_open(value) && logic.occurs(unknown, value) {
                    return Fit::Open;
                }
                self.values.insert(unknown, value);
                return Fit::Exact;
            }
        }
        match (view.is_open(a), view.is_open(b)) {
            (false, false) => view.compare(a, b),
            (true, false) => self.match_class(view, a, b),
            (false, true) => self.match_class(view, b, a),
            (true, true) if view.constructors_differ(a, b) => Fit::Clash,
            (true, true) if view.is_construction(a) => {
                self.unify_arguments(view, a, b).unwrap_or(Fit::Open)
            }
            (true, true) => Fit::Open,
        }
    }

    /// Unifies the arguments of two calls of one function, if that is what the terms are.
    pub(crate) fn unify_arguments(&mut self, view: &View, a: Term, b: Term) -> Option<Fit> {
        let ((f, left), (g, right)) = (view.logic.strip_app(a), view.logic.strip_app(b));
        if f != g || left.len() != right.len() {
            return None;
        }
        let mut pairs: Vec<_> = left.into_iter().zip(right).collect();
        // A bare unknown goes first: `length ?xs` can be compared once `?xs` is known.
        pairs.sort_by_key(|&(a, _)| !view.logic.is_var(a));
        let fits = pairs.into_iter().map(|(a, b)| self.unify(view, a, b));
        Some(fits.max().unwrap_or(Fit::Exact))
    }

    /// Matches a pattern with the member of the term's class that fits best.
    fn match_class(&mut self, view: &View, pattern: Term, term: Term) -> Fit {
        let logic = view.logic;
        let head = logic.head(pattern);
        if logic.is_abs(head) || view.is_open(head) {
            return self.match_syntactically(view, pattern, term);
        }
        let injective = view.is_construction(pattern);
        let mut best: Option<(Fit, Self)> = None;
        for member in view.members(term) {
            if view.constructors_differ(pattern, member) {
                return Fit::Clash;
            }
            if logic.head(member) != head {
                continue;
            }
            let mut trial = self.clone();
            let fit = match trial.unify_arguments(view, pattern, member) {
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
            view.note(if injective {
                Blocker::Constructor(term)
            } else {
                Blocker::Value(term)
            });
            return Fit::Open;
        };
        *self = bindings;
        fit
    }

    /// Higher-order patterns are matched as they stand.
    fn match_syntactically(&mut self, view: &View, pattern: Term, term: Term) -> Fit {
        let logic = view.logic;
        let (unknowns, fixed): (Vec<_>, Vec<_>) = logic
            .free_vars(pattern)
            .into_iter()
            .partition(|&variable| view.is_open(variable));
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
        view.compare(self.resolve(view, pattern), term)
    }
}
