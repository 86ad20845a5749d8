//! The premises in force at a place in a goal, innermost last, and which of them have been used.

use std::cell::Cell;
use std::rc::Rc;

use crate::logic::{Logic, Name, Term, Thm, Type};
use crate::simplifier::rules::{Premise, Rewrite, head_name};

/// A rule or a conjunct of the premise at a place.
pub(in crate::simplifier) struct Local<T> {
    pub(in crate::simplifier) item: T,
    pub(in crate::simplifier) place: usize,
}

/// A filter of the heads at which rules were looked for, or at which the premises have rules.
#[derive(Clone, Copy, Default)]
pub(super) struct Footprint(u128);

impl Footprint {
    /// Stands for a use of the premises, or a question to them.
    pub(super) const ANY_PREMISE: Self = Self(1);
    const ALL: Self = Self(u128::MAX);

    /// Predicates have bits of their own, since most premises are about them alone.
    pub(super) fn of(logic: &Logic, head: Term) -> Self {
        let mut ty = logic.type_of(head);
        while let Some((_, range)) = logic.as_fun(ty) {
            ty = range;
        }
        let bit = u128::from(head_name(logic, head).bit().max(2));
        Self(if ty == Type::BOOL { bit } else { bit << 64 })
    }

    pub(super) fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }
}

impl std::ops::BitOr for Footprint {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

struct Frame {
    is_used: Cell<bool>,
    /// A filter of the heads and arities of all rules up to here.
    heads: u64,
    footprint: Footprint,
}

#[derive(Default)]
pub(in crate::simplifier) struct Premises {
    frames: Vec<Frame>,
    rules: Vec<Local<Rc<Rewrite>>>,
    facts: Vec<Local<(Term, Thm)>>,
    /// The footprint of the rewriting under way.
    touched: Cell<Footprint>,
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

    pub(super) fn footprint(&self) -> Footprint {
        self.frames
            .last()
            .map(|frame| frame.footprint)
            .unwrap_or_default()
    }

    pub(super) fn touched(&self) -> Footprint {
        self.touched.get()
    }

    pub(super) fn take_touched(&self) -> Footprint {
        self.touched.take()
    }

    pub(super) fn touch(&self, footprint: Footprint) {
        self.touched.set(self.touched.get() | footprint);
    }

    pub(super) fn push(&mut self, logic: &Logic, premise: &Premise) {
        let (place, mut heads, mut footprint) = (self.len(), self.heads(), self.footprint());
        for rule in &premise.rules {
            footprint = footprint
                | rule.head.map_or(Footprint::ALL, |_| {
                    Footprint::of(logic, logic.head(rule.left))
                });
            heads |= rule
                .head
                .map_or(u64::MAX, |head| head_bit(head, rule.arity));
            let item = Rc::clone(rule);
            self.rules.push(Local { item, place });
        }
        self.facts
            .extend(premise.facts.iter().map(|&item| Local { item, place }));
        let is_used = Cell::new(false);
        self.frames.push(Frame {
            is_used,
            heads,
            footprint,
        });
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
        self.touch(Footprint::ANY_PREMISE);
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
        self.touch(Footprint::ANY_PREMISE);
        self.facts.iter().map(|fact| fact.item.0)
    }

    /// The theorem of one of those, which then counts as used.
    pub(in crate::simplifier) fn theorem(&self, formula: Term) -> Option<Thm> {
        self.touch(Footprint::ANY_PREMISE);
        let fact = self.facts.iter().find(|fact| fact.item.0 == formula)?;
        self.mark_used(fact.place);
        Some(fact.item.1)
    }
}
