//! Rewrites a term to normal form, innermost first, under a stack of premises.
//!
//! A normal form is remembered under all premises that cannot bear on it, and else while they stay the
//! same. A term that is being worked on counts as normal, so rules that go round in a circle stop.

mod conditions;
mod congruence;
mod layers;
mod premises;

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use premises::{Footprint, Premises};

use super::Simpset;
use super::rules::{Premise, head_name};
use super::simpset::Head;
use super::solvers::Arithmetic;
use crate::goals::{Failed, Result, TacticContext};
use crate::logic::{LemmaName, Logic, Name, Term, Thm, Type};
use crate::steps::lemmas::Lemmas;

/// Terms and chains of rewrites nest this deep at most, which the stack has room for.
const MAX_DEPTH: usize = 2000;

/// `⊢ term = result`, or nothing if the term stays as it is.
pub(super) type Change = Option<Thm>;

/// What a term was rewritten to, and which premises could have made a difference.
#[derive(Clone, Copy)]
pub(super) struct Normal {
    change: Change,
    footprint: Footprint,
}

impl Normal {
    const PENDING: Self = Self {
        change: None,
        footprint: Footprint::ANY_PREMISE,
    };
}

/// What all the calls in one proof share.
#[derive(Default)]
pub(super) struct Shared {
    lemmas: RefCell<Lemmas>,
    premises: RefCell<FxHashMap<Thm, Rc<Premise>>>,
    /// The variable for a binder at each depth. Using the same one again lets terms be recognised.
    bound: RefCell<FxHashMap<(usize, Type, Name), Term>>,
    pub(super) arithmetic: Arithmetic,
}

pub(super) struct Rewriter<'a> {
    pub(super) cx: &'a TacticContext<'a>,
    pub(super) logic: &'a Logic,
    pub(super) simpset: &'a Simpset,
    pub(super) shared: Rc<Shared>,
    pub(super) premises: Premises,
    /// Whether a function that lacks arguments is rewritten as if it had them.
    pub(super) expands_functions: bool,
    normal: FxHashMap<Term, Normal>,
    depth: usize,
    binders: usize,
    /// How many conditions are being proved, one inside another.
    conditions: usize,
}

impl<'a> Rewriter<'a> {
    pub(super) fn new(cx: &'a TacticContext<'a>, simpset: &'a Simpset) -> Self {
        Self {
            cx,
            logic: cx.logic,
            simpset,
            shared: cx.memory.shared(),
            premises: Premises::default(),
            expands_functions: false,
            normal: FxHashMap::default(),
            depth: 0,
            binders: 0,
            conditions: 0,
        }
    }

    pub(super) fn normalise(&mut self, term: Term) -> Result<Change> {
        self.remembered(term, |this| this.normalise_anew(term))
    }

    /// The normal form of a term, which `work` finds unless it is known.
    fn remembered(
        &mut self,
        term: Term,
        work: impl FnOnce(&mut Self) -> Result<Change>,
    ) -> Result<Change> {
        let lasting = &self.simpset.known.normal[usize::from(self.expands_functions)];
        let known = lasting.borrow().get(&term).copied();
        let known = known.filter(|known| !known.footprint.meets(self.premises.footprint()));
        if let Some(known) = known.or_else(|| self.normal.get(&term).copied()) {
            self.premises.touch(known.footprint);
            return Ok(known.change);
        }
        self.cx.budget.spend(1);
        self.cx.budget.check()?;
        if self.depth >= MAX_DEPTH {
            return Err(Failed::NoResult);
        }
        self.normal.insert(term, Normal::PENDING);
        let outer = self.premises.take_touched();
        self.depth += 1;
        let change = work(self);
        self.depth -= 1;
        let (change, footprint) = (change?, self.premises.take_touched());
        self.premises.touch(outer | footprint);
        let normal = Normal { change, footprint };
        self.normal.insert(term, normal);
        if !footprint.meets(Footprint::ANY_PREMISE) {
            lasting.borrow_mut().insert(term, normal);
        }
        Ok(change)
    }

    fn normalise_anew(&mut self, term: Term) -> Result<Change> {
        if let Some(step) = self.bounded_quantifier(term)? {
            return self.continued(step);
        }
        let Some(inner) = self.parts(term)? else {
            return self.at_top(term);
        };
        // The new term's own footprint must have those of its parts.
        let (middle, touched) = (self.right(inner)?, self.premises.touched());
        let rest = self.remembered(middle, |this| {
            this.premises.touch(touched);
            this.at_top(middle)
        })?;
        self.then(Some(inner), rest)
    }

    /// Normalises a term whose parts are normal.
    fn at_top(&mut self, term: Term) -> Result<Change> {
        let step = match self.logic.is_normal(term) {
            true => self.step(term)?,
            false => Some(self.logic.refl(term)),
        };
        step.map_or(Ok(None), |step| self.continued(step))
    }

    /// The step, and then all that its result leads to.
    fn continued(&mut self, mut step: Thm) -> Result<Change> {
        let logic = self.logic;
        let result = self.right(step)?;
        if !logic.is_normal(result) {
            step = logic.trans(step, logic.normalize_conv(result)?)?;
        }
        let rest = self.normalise(self.right(step)?)?;
        self.then(Some(step), rest)
    }

    /// One rewrite of the whole term, or of its head with its first arguments.
    fn step(&mut self, term: Term) -> Result<Change> {
        let logic = self.logic;
        let (head, arguments) = logic.strip_app(term);
        let (about, name) = (self.simpset.head(self.cx, head)?, head_name(logic, head));
        self.premises.touch(Footprint::of(logic, head));
        for count in 0..=arguments.len() {
            if about.has_rules(count) || self.premises.has_rules(name, count) {
                let prefix = self.without_arguments(term, arguments.len() - count);
                if let Some(step) = self.by_rule(prefix, name, count, &about)? {
                    return self.applied(step, &arguments[count..]).map(Some);
                }
            }
        }
        self.by_procedure(term, &arguments, &about)
    }

    pub(super) fn without_arguments(&self, term: Term, count: usize) -> Term {
        (0..count).fold(term, |term, _| {
            self.logic.as_app(term).map_or(term, |(f, _)| f)
        })
    }

    /// From `f = g`, derives `f arguments = g arguments`.
    pub(super) fn applied(&self, equation: Thm, arguments: &[Term]) -> Result<Thm> {
        let apply = |equation, &argument| self.logic.cong_fun(equation, argument);
        Ok(arguments.iter().try_fold(equation, apply)?)
    }

    /// One rewrite of the whole term by a rule.
    pub(super) fn rewrite_top(&mut self, term: Term) -> Result<Change> {
        let (head, arguments) = self.logic.strip_app(term);
        let about: Rc<Head> = self.simpset.head(self.cx, head)?;
        self.premises.touch(Footprint::of(self.logic, head));
        self.by_rule(term, head_name(self.logic, head), arguments.len(), &about)
    }

    pub(super) fn right(&self, equation: Thm) -> Result<Term> {
        Ok(self.logic.sides(equation)?.1)
    }

    /// What a change makes of a term.
    pub(super) fn result(&self, term: Term, change: Change) -> Result<Term> {
        change.map_or(Ok(term), |equation| self.right(equation))
    }

    pub(super) fn then(&self, first: Change, second: Change) -> Result<Change> {
        let (Some(first), Some(second)) = (first, second) else {
            return Ok(first.or(second));
        };
        let both = self.logic.trans(first, second)?;
        let (left, right) = self.logic.sides(both)?;
        Ok((left != right).then_some(both))
    }

    /// From a theorem of what a change makes of a formula, derives the formula.
    pub(super) fn undo(&self, change: Change, theorem: Thm) -> Result<Thm> {
        Ok(change.map_or(Ok(theorem), |change| self.logic.eq_mp_back(change, theorem))?)
    }

    /// A library lemma applied to premises. `sides` are the first sides of its conclusion.
    pub(super) fn law(&self, lemma: LemmaName, sides: &[Term], premises: &[Thm]) -> Result<Thm> {
        let mut lemmas = self.shared.lemmas.borrow_mut();
        Ok(lemmas.apply_at(self.logic, lemma, sides, premises)?)
    }

    /// Runs `work` on a variable for the function's argument, and the function's value there.
    pub(super) fn under_binder<T>(
        &mut self,
        function: Term,
        work: impl FnOnce(&mut Self, Term, Term) -> Result<T>,
    ) -> Result<T> {
        let logic = self.logic;
        let (ty, hint) = (logic.domain_of(function), logic.hint(function));
        let hint = if logic.is_abs(function) {
            hint
        } else {
            crate::logic::name!("x")
        };
        let variable = *(self
            .shared
            .bound
            .borrow_mut()
            .entry((self.binders, ty, hint)))
        .or_insert_with(|| logic.fresh(hint, ty));
        self.binders += 1;
        let result = work(self, variable, logic.beta_app(function, variable));
        self.binders -= 1;
        result
    }

    /// From a change of a function's value at a variable, that of the function.
    pub(super) fn abstracted(&self, variable: Term, change: Change) -> Result<Change> {
        let logic = self.logic;
        let abstracted = change.map(|body| logic.normalized(logic.abs(variable, body)?));
        Ok(abstracted.transpose()?)
    }

    fn compiled(&self, theorem: Thm) -> Result<Rc<Premise>> {
        if let Some(known) = self.shared.premises.borrow().get(&theorem) {
            return Ok(Rc::clone(known));
        }
        let premise = Rc::new(Premise::new(self.logic, theorem)?);
        self.cx.budget.spend(premise.rules.len() as u64);
        self.shared
            .premises
            .borrow_mut()
            .insert(theorem, Rc::clone(&premise));
        Ok(premise)
    }

    /// Makes just these the premises.
    pub(super) fn set_premises(&mut self, theorems: impl IntoIterator<Item = Thm>) -> Result<()> {
        self.premises.truncate(0);
        self.normal.clear();
        for theorem in theorems {
            self.premises.push(self.logic, &*self.compiled(theorem)?);
        }
        Ok(())
    }

    /// Runs `work` with one more premise, and says whether it may have been used.
    pub(super) fn assuming<T>(
        &mut self,
        theorem: Thm,
        work: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<(T, bool)> {
        if self.logic.conclusion(theorem) == Term::TRUE {
            return Ok((work(self)?, false));
        }
        let place = self.premises.len();
        self.premises.push(self.logic, &*self.compiled(theorem)?);
        let outer = std::mem::take(&mut self.normal);
        let result = work(self);
        self.normal = outer;
        let is_used = self.premises.is_used(place);
        self.premises.truncate(place);
        Ok((result?, is_used))
    }
}
