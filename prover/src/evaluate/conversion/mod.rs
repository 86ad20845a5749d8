//! Evaluation by inference: rewrites a term, call by value, and derives `term = value`.
//!
//! A value is a term to which no equation applies: a numeral, a constructor on values, a function,
//! `set xs`, `mset xs`, or a stuck term such as `hd []` or a variable. So any term can be evaluated,
//! open or closed. Each is evaluated once, and its theorem is shared by all its uses.

mod constants;
mod constructors;
mod cover;
mod numerals;
mod rewrite;

use std::rc::Rc;

use rustc_hash::FxHashMap;

use self::constants::{Constant, Strategy};
use super::budget::{Budget, Resource, Stop};
use super::equations::library;
use crate::context::Context;
use crate::logic::{Lemma, Logic, LogicError, Term, TermKind, Thm};

/// Nested evaluations. Each takes up to five kilobytes of the thread's stack, which is 256 MB.
const MAX_DEPTH: u32 = 30_000;

/// The checker refuses a term that is 50,000 levels deep, and a value stands inside equations.
const MAX_VALUE_HEIGHT: u32 = 45_000;

/// Why an evaluation gave no theorem.
#[derive(Debug)]
pub(super) enum Halt {
    Stopped(Stop),
    /// A defect of the prover.
    Fault(Box<LogicError>),
}

impl From<Stop> for Halt {
    fn from(stop: Stop) -> Self {
        Self::Stopped(stop)
    }
}

impl From<LogicError> for Halt {
    fn from(error: LogicError) -> Self {
        Self::Fault(Box::new(error))
    }
}

pub(super) type Result<T> = std::result::Result<T, Halt>;

/// Proves the premises of equations that evaluation cannot: that a type is in a class.
pub(super) type Solver<'a> = &'a dyn Fn(Term) -> Option<Thm>;

/// The result of evaluating a term.
#[derive(Clone, Copy)]
pub(super) struct Reduction {
    pub(super) value: Term,
    /// `term = value`, unless the term is its own value.
    equation: Option<Thm>,
}

impl Reduction {
    pub(super) fn equation(self, logic: &Logic) -> Thm {
        self.equation.unwrap_or_else(|| logic.refl(self.value))
    }
}

pub(super) struct Evaluator<'a> {
    logic: &'a Logic,
    context: &'a Context,
    /// One unit is one rewrite. What was evaluated stays known if the budget ends and is renewed.
    pub(super) budget: Budget<'a>,
    solver: Solver<'a>,
    /// Facts `x = t`, by their variable. No `t` leads back to its `x`.
    definitions: FxHashMap<Term, Thm>,
    reductions: FxHashMap<Term, Reduction>,
    constants: FxHashMap<Term, Rc<Constant>>,
    solved: FxHashMap<Term, Option<Thm>>,
    /// The heights of large values and of their parts.
    heights: FxHashMap<Term, u32>,
    depth: u32,
}

impl<'a> Evaluator<'a> {
    /// Whether the context has the library's equations, without which not even numbers compute.
    pub(super) fn is_available(logic: &Logic, context: &Context) -> bool {
        !library(logic, context, cover::THROUGH).is_empty()
    }

    pub(super) fn new(
        logic: &'a Logic,
        context: &'a Context,
        budget: Budget<'a>,
        solver: Solver<'a>,
        definitions: FxHashMap<Term, Thm>,
    ) -> Self {
        Self {
            logic,
            context,
            budget,
            solver,
            definitions,
            reductions: FxHashMap::default(),
            constants: FxHashMap::default(),
            solved: FxHashMap::default(),
            heights: FxHashMap::default(),
            depth: 0,
        }
    }

    /// The term has no loose bound variables.
    pub(super) fn evaluate(&mut self, term: Term) -> Result<Reduction> {
        match self.reductions.get(&term) {
            Some(&known) => Ok(known),
            None => self.nested(|evaluator| evaluator.reduce(term)),
        }
    }

    /// Proves a formula, if it evaluates to `True`.
    pub(super) fn prove(&mut self, formula: Term) -> Result<Option<Thm>> {
        let logic = self.logic;
        let (atom, wanted) = match logic.as_not(formula) {
            Some(atom) => (atom, Term::FALSE),
            None => (formula, Term::TRUE),
        };
        let reduction = self.evaluate(atom)?;
        if reduction.value != wanted {
            return Ok(None);
        }
        Ok(Some(logic.truth_value_elim(reduction.equation(logic))?))
    }

    fn nested<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        if self.depth == MAX_DEPTH {
            return Err(Stop::Exhausted(Resource::Depth).into());
        }
        self.depth += 1;
        let result = work(self);
        self.depth -= 1;
        result
    }

    /// Takes steps in a loop, so that a tail call needs no stack.
    fn reduce(&mut self, mut term: Term) -> Result<Reduction> {
        let logic = self.logic;
        let mut path: Vec<(Term, Thm)> = Vec::new();
        let mut reduction = loop {
            let Some(step) = self.step(term)? else {
                if logic.size(term) > MAX_VALUE_HEIGHT && self.height(term) > MAX_VALUE_HEIGHT {
                    return Err(Stop::Exhausted(Resource::Depth).into());
                }
                let (value, equation) = (term, None);
                self.reductions.insert(term, Reduction { value, equation });
                break Reduction { value, equation };
            };
            path.push((term, step));
            term = logic.sides(step)?.1;
            if let Some(&known) = self.reductions.get(&term) {
                break known;
            }
        };
        for (term, step) in path.into_iter().rev() {
            reduction.equation = Some(match reduction.equation {
                Some(rest) => logic.trans(step, rest)?,
                None => step,
            });
            self.reductions.insert(term, reduction);
        }
        Ok(reduction)
    }

    fn height(&mut self, term: Term) -> u32 {
        if let Some(&known) = self.heights.get(&term) {
            return known;
        }
        let below = match self.logic.kind(term) {
            TermKind::App(function, argument) => self.height(function).max(self.height(argument)),
            TermKind::Abs(_, body) => self.height(body),
            _ => 0,
        };
        self.heights.insert(term, below + 1);
        below + 1
    }

    /// An equation that brings the term nearer to its value, unless it is one.
    fn step(&mut self, term: Term) -> Result<Option<Thm>> {
        let logic = self.logic;
        let (head, arguments) = logic.strip_app(term);
        let constant = match logic.kind(head) {
            TermKind::Const(name, _) => Some(self.constant(head, name)?),
            _ => None,
        };
        let strategy = constant.as_ref().map_or(Strategy::STRICT, |c| c.strategy);
        if let Some(step) = self.evaluate_arguments(head, &arguments, strategy)? {
            return Ok(Some(step));
        }
        let step = match (&constant, &arguments[..]) {
            (Some(constant), _) => self.rewrite(constant, term, &arguments)?,
            (None, [first, rest @ ..]) if logic.is_abs(head) => {
                Some(applied(logic, logic.beta(logic.app(head, *first))?, rest)?)
            }
            (None, _) => match self.definitions.get(&head) {
                Some(&definition) => Some(applied(logic, definition, &arguments)?),
                None => None,
            },
        };
        self.budget.spend(step.is_some().into())?;
        Ok(step)
    }

    /// `head arguments = head values`, unless the arguments that count are values already.
    fn evaluate_arguments(
        &mut self,
        head: Term,
        arguments: &[Term],
        strategy: Strategy,
    ) -> Result<Option<Thm>> {
        let logic = self.logic;
        let mut equation = None;
        for (place, &argument) in arguments.iter().enumerate() {
            let step = match strategy.is_strict(place) {
                true => self.evaluate(argument)?.equation,
                false => None,
            };
            equation = match (equation, step) {
                (None, None) => None,
                (Some(function), None) => Some(logic.cong_fun(function, argument)?),
                (Some(function), Some(step)) => Some(logic.cong(function, step)?),
                (None, Some(step)) => {
                    Some(logic.cong_arg(logic.apps(head, &arguments[..place]), step)?)
                }
            };
        }
        Ok(equation)
    }

    /// The one lemma of this name in the library's theory `Evaluation`.
    fn library_lemma(&self, name: &str) -> Result<Lemma> {
        let lemma = library(self.logic, self.context, name).first().copied();
        Ok(lemma.ok_or_else(|| LogicError::UnknownLemma(name.into()))?)
    }
}

/// From `f = g`, derives `f arguments = g arguments`.
fn applied(logic: &Logic, equation: Thm, arguments: &[Term]) -> Result<Thm> {
    let apply = |equation, &argument| logic.cong_fun(equation, argument);
    Ok(arguments.iter().try_fold(equation, apply)?)
}
