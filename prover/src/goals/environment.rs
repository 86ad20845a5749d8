//! What one run of a method has at hand: the theory, the classes of the proof's types, and a budget.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::{Fact, Result};
use crate::context::Context;
use crate::evaluate;
use crate::logic::{Lemma, Logic, LogicError, Name, Term, Thm};
use crate::search::{self, Budget, Cause, Limits};
use crate::signature::{Class, Sort, Sorts};

/// The steps for showing that a type is in a class.
const CLASS_STEPS: u64 = 400;

/// Why a tactic gave no result.
#[derive(Debug)]
pub(crate) enum Failed {
    /// It does not apply, or found no proof.
    NoResult,
    OutOfBudget,
    /// A fault in the prover.
    Logic(LogicError),
}

impl From<LogicError> for Failed {
    fn from(error: LogicError) -> Self {
        Self::Logic(error)
    }
}

impl From<Cause> for Failed {
    fn from(_: Cause) -> Self {
        Self::OutOfBudget
    }
}

/// What the methods of one proof share.
#[derive(Default)]
pub(crate) struct Memory {
    /// The class premises of the lemma.
    assumed: Vec<Thm>,
    sorts: Sorts,
    classes: RefCell<FxHashMap<Term, Option<Thm>>>,
    pub(super) cited: RefCell<FxHashMap<Name, Fact>>,
    pub(super) variants: RefCell<FxHashMap<Thm, Vec<Fact>>>,
    /// One value of each type that a method has asked for.
    shared: RefCell<Vec<Rc<dyn Any>>>,
}

impl Memory {
    /// For a proof under these class premises.
    pub(crate) fn new(logic: &Logic, assumed: Vec<Thm>) -> Self {
        let mut sorts = Sorts::default();
        for &premise in &assumed {
            if let Some((class, ty)) = Class::of_formula(logic, logic.conclusion(premise)) {
                sorts.add(ty, &Sort::of(class));
            }
        }
        Self {
            assumed,
            sorts,
            ..Self::default()
        }
    }

    /// What the calls of one kind of method keep between them.
    pub(crate) fn shared<T: Any + Default>(&self) -> Rc<T> {
        let mut all = self.shared.borrow_mut();
        let known = all.iter().find_map(|any| Rc::clone(any).downcast().ok());
        known.unwrap_or_else(|| {
            let new = Rc::<T>::default();
            all.push(new.clone());
            new
        })
    }

    pub(crate) fn class_premises(&self) -> &[Thm] {
        &self.assumed
    }
}

pub(crate) struct TacticContext<'a> {
    pub(crate) logic: &'a Logic,
    pub(crate) context: &'a Context,
    /// Tactics spend their effort here, and stop when a check of it fails.
    pub(crate) budget: Budget<'a>,
    pub(crate) memory: &'a Memory,
    searched: Cell<u64>,
}

impl<'a> TacticContext<'a> {
    pub(crate) fn new(
        logic: &'a Logic,
        context: &'a Context,
        memory: &'a Memory,
        limits: &'a Limits<'a>,
    ) -> Self {
        Self {
            logic,
            context,
            budget: Budget::new(limits),
            memory,
            searched: Cell::new(0),
        }
    }

    /// The steps of the tactics and of their searches.
    pub(crate) fn steps(&self) -> u64 {
        self.budget.steps() + self.searched.get()
    }

    /// A lemma as a fact.
    pub(crate) fn cite(&self, lemma: Lemma) -> Result<Fact> {
        if let Some(fact) = self.memory.cited.borrow().get(&lemma.name) {
            return Ok(fact.clone());
        }
        let fact = Fact::of_lemma(self.logic, self.context, lemma)?;
        (self.memory.cited.borrow_mut()).insert(lemma.name, fact.clone());
        Ok(fact)
    }

    /// The lemma with this full name as a fact.
    pub(crate) fn lemma(&self, name: impl Into<Name>) -> Result<Fact> {
        self.cite(self.logic.find_lemma(name.into())?)
    }

    /// Proves `conclusion` by saturation, within `steps`. It takes unknowns for fixed variables.
    pub(crate) fn saturate(&self, facts: &[Thm], conclusion: Term, steps: u64) -> Option<Thm> {
        let outer = self.budget.limits();
        let limits = Limits {
            steps: steps.min(outer.steps),
            ..*outer
        };
        let goal = search::Goal {
            facts: &[&self.memory.assumed, facts].concat(),
            terms: &[],
            conclusion,
        };
        let result = evaluate::prove(self.logic, self.context, &goal, &limits);
        let spent = (result.as_ref()).map_or_else(|failure| failure.steps, |&(_, steps)| steps);
        self.searched.set(self.searched.get() + spent);
        result.ok().map(|(theorem, _)| theorem)
    }

    /// Whether the class premise holds, or may come to when its unknowns are known.
    pub(crate) fn may_hold(&self, premise: Term) -> bool {
        let (logic, signature) = (self.logic, &self.context.signature);
        Class::of_formula(logic, premise).is_none_or(|(class, ty)| {
            logic.type_has_unknowns(ty)
                || signature.is_in_class(logic, ty, class, &self.memory.sorts)
                || (self.memory.assumed.iter()).any(|&known| logic.conclusion(known) == premise)
                || (logic.type_parts(ty).is_none() && signature.enclosing_class().is_some())
        })
    }

    /// Proves that a type obeys the laws of a class.
    pub(crate) fn prove_class(&self, premise: Term) -> Option<Thm> {
        if let Some(&known) = self.memory.classes.borrow().get(&premise) {
            return known;
        }
        let (logic, facts) = (self.logic, &self.memory.assumed);
        let search = || {
            let goal = search::Goal {
                facts,
                terms: &[],
                conclusion: premise,
            };
            let limits = Limits {
                steps: CLASS_STEPS,
                ..Limits::default()
            };
            let proof = search::prove(logic, &self.context.rules, &goal, &limits);
            proof.ok().map(|proof| proof.theorem)
        };
        let assumed = facts
            .iter()
            .find(|&&fact| logic.conclusion(fact) == premise);
        let proof = assumed.copied().or_else(search);
        self.memory.classes.borrow_mut().insert(premise, proof);
        proof
    }

    /// Removes these class premises from the hypotheses of a theorem.
    pub(crate) fn discharge_classes(&self, theorem: Thm, premises: &[Term]) -> Result<Thm> {
        premises.iter().try_fold(theorem, |theorem, &premise| {
            let proof = self.prove_class(premise).ok_or(Failed::NoResult)?;
            Ok(self.logic.cut(proof, theorem))
        })
    }
}
