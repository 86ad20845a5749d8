//! Prints the terms of one report or trace.
//!
//! Across all the terms that one printer prints, different variables have different names.

use std::cell::RefCell;

use rustc_hash::FxHashMap;

use crate::logic::{Logic, Name, Subst, Term, TermKind};
use crate::proof::Stuck;
use crate::signature::Signature;

/// A longer term is cut short: nobody reads it, and it would hide the rest of the report.
const LONGEST_TERM: usize = 2000;

pub(crate) struct Printer<'a> {
    logic: &'a Logic,
    signature: &'a Signature,
    /// For each variable seen so far, the one that is printed for it.
    shown: RefCell<FxHashMap<Term, Term>>,
    /// How many variables have asked for each name.
    uses: RefCell<FxHashMap<Name, u32>>,
}

impl<'a> Printer<'a> {
    /// The variables of `statement` keep their names.
    pub(crate) fn new(logic: &'a Logic, signature: &'a Signature, statement: Term) -> Self {
        let (shown, uses) = Default::default();
        let printer = Self {
            logic,
            signature,
            shown,
            uses,
        };
        printer.renaming(statement);
        printer
    }

    /// For the report on `stuck`. Only those variables of `statement` that occur in it keep their
    /// names, so that the `xs` of an induction's case is not printed as `xs#2`.
    pub(super) fn for_report(
        logic: &'a Logic,
        signature: &'a Signature,
        statement: Term,
        stuck: &Stuck,
    ) -> Self {
        let search = &stuck.search;
        let terms = (search.notes.iter().flat_map(|note| &note.terms))
            .chain(search.lacking.iter().map(|(_, term)| term))
            .chain(&search.boxes)
            .chain(&search.facts)
            .chain(&search.equalities);
        let mut reported = logic.free_vars(stuck.goal);
        terms.for_each(|&term| logic.collect_free_vars(term, &mut reported));
        let printer = Self::new(logic, signature, Term::TRUE);
        for variable in logic.free_vars(statement) {
            if reported.contains(&variable) {
                printer.renaming(variable);
            }
        }
        printer
    }

    pub(crate) fn print(&self, term: Term) -> String {
        let term = self.logic.instantiate(term, &self.renaming(term));
        let mut text = self.signature.print(self.logic, term);
        if text.len() > LONGEST_TERM {
            text.truncate(text.floor_char_boundary(LONGEST_TERM));
            text.push('…');
        }
        text
    }

    fn renaming(&self, term: Term) -> Subst {
        let (l, mut shown) = (self.logic, self.shown.borrow_mut());
        let mut rename = |variable| *shown.entry(variable).or_insert_with(|| self.name(variable));
        let pairs: Vec<_> = l
            .free_vars(term)
            .into_iter()
            .map(|v| (v, rename(v)))
            .collect();
        Subst::of(&pairs)
    }

    fn name(&self, variable: Term) -> Term {
        let (l, mut uses) = (self.logic, self.uses.borrow_mut());
        let hint = l.hint(variable);
        let count = uses.entry(hint).or_default();
        *count += 1;
        match l.kind(variable) {
            TermKind::Var(name, ty) if name != hint && *count > 1 => {
                l.var(&*format!("{hint}#{count}"), ty)
            }
            _ => variable,
        }
    }
}
