//! The premises in force at a place in a goal, innermost last, and which of them have been used.

use std::cell::Cell;
use std::rc::Rc;

use crate::logic::{Name, Term, Thm};
use crate::simplifier::rules::{Premise, Rewrite};

/// A rule or a conjunct of the premise at a place.
pub(in crate::simplifier) struct Local<T> {
    pub(in crate::simplifier) item: T,
    pub(in crate::simplifier) place: usize,
}

struct Frame {
    is_used: Cell<bool>,
    /// A filter of the heads and arities of all rules up to here.
    heads: u64,
}

#[derive(Default)]
pub(in crate::simplifier) struct Premises {
    frames: Vec<Frame>,
    rules: Vec<Local<Rc<Rewrite>>>,
    facts: Vec<Local<(Term, Thm)>>,
}

fn head_bit(head: Name, arity: usize) -> u64 {
    head.bit().rotate_left(arity as u32)
}

impl Premises {
    pub(super) fn len(&self) -> usize {
        self.frames.len()
    }

    fn heads(&self) -> u64 {
        self.frames.last().map_or(0, |frame| frame.heads)
    }

    pub(super) fn push(&mut self, premise: Rc<Premise>) {
        let (place, mut heads) = (self.len(), self.heads());
        for rule in &premise.rules {
            heads |= rule
                .head
                .map_or(u64::MAX, |head| head_bit(head, rule.arity));
            let item = Rc::clone(rule);
            self.rules.push(Local { item, place });
        }
        self.facts
            .extend(premise.facts.iter().map(|&item| Local { item, place }));
        let is_used = Cell::new(false);
        self.frames.push(Frame { is_used, heads });
    }

    pub(super) fn truncate(&mut self, count: usize) {
        self.frames.truncate(count);
        self.rules
            .truncate(self.rules.partition_point(|rule| rule.place < count));
        self.facts
            .truncate(self.facts.partition_point(|fact| fact.place < count));
    }

    pub(super) fn is_used(&self, place: usize) -> bool {
        self.frames[place].is_used.get()
    }

    pub(super) fn mark_used(&self, place: usize) {
        self.frames[place].is_used.set(true);
    }

    /// Whether a rule may have this head and this many arguments.
    pub(super) fn has_rules(&self, head: Name, arity: usize) -> bool {
        self.heads() & head_bit(head, arity) != 0
    }

    pub(super) fn rules(&self) -> &[Local<Rc<Rewrite>>] {
        &self.rules
    }

    /// The conjuncts of all premises.
    pub(in crate::simplifier) fn formulas(&self) -> impl Iterator<Item = Term> {
        self.facts.iter().map(|fact| fact.item.0)
    }

    /// The theorem of one of those, which then counts as used.
    pub(in crate::simplifier) fn theorem(&self, formula: Term) -> Option<Thm> {
        let fact = self.facts.iter().find(|fact| fact.item.0 == formula)?;
        self.mark_used(fact.place);
        Some(fact.item.1)
    }
}
