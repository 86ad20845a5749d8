//! What a running proof has at hand: its scratch arena, its context and the search.
//!
//! The limits hold for each goal by itself, however many goals a proof has.

use std::cell::{Cell, RefCell};
use std::time::{Duration, Instant};

use super::script::Opening;
use super::{ProofError, Stuck};
use crate::context::Context;
use crate::evaluate;
use crate::logic::{Formula, Logic, Name, Term, Thm, library, name};
use crate::search::{self, Cause, Limits};
use crate::syntax::ast::Proof;
use crate::syntax::{Error, Span};

/// Limits whose clock starts again for each goal.
#[derive(Clone, Copy)]
pub(crate) struct Allowance<'a> {
    limits: &'a Limits<'a>,
    time: Option<Duration>,
}

impl<'a> Allowance<'a> {
    pub(crate) fn new(limits: &'a Limits<'a>) -> Self {
        let left = |deadline: Instant| deadline.saturating_duration_since(Instant::now());
        Self {
            limits,
            time: limits.deadline.map(left),
        }
    }

    /// The limits of a goal that starts now.
    pub(crate) fn limits(self) -> Limits<'a> {
        self.for_goal(u64::MAX)
    }

    fn for_goal(self, steps: u64) -> Limits<'a> {
        Limits {
            steps: self.limits.steps.min(steps),
            deadline: self.time.and_then(|time| Instant::now().checked_add(time)),
            ..*self.limits
        }
    }
}

/// A goal as a rehearsal met it, at the script line or proof `span`.
#[derive(PartialEq)]
pub(crate) struct RehearsedGoal {
    pub(crate) span: Span,
    /// Whether the line leaves it to the search. If not, it is the goal before the line.
    pub(crate) searched: bool,
    pub(crate) facts: Vec<Term>,
    pub(crate) conclusion: Term,
}

pub(crate) struct Prover<'a> {
    /// Not the arena of the elaborator, but it holds all of that one's terms.
    pub(crate) logic: &'a Logic,
    pub(crate) context: &'a Context,
    /// The command that the proof belongs to.
    pub(crate) span: Span,
    allowance: Allowance<'a>,
    /// The script lines to leave out.
    skipped: &'a [Span],
    /// Set when the proof is run only to see its goals.
    pub(super) rehearsal: Option<&'a RefCell<Vec<RehearsedGoal>>>,
    steps: Cell<u64>,
}

impl<'a> Prover<'a> {
    pub(crate) fn new(
        logic: &'a Logic,
        context: &'a Context,
        allowance: Allowance<'a>,
        span: Span,
    ) -> Self {
        Self {
            logic,
            context,
            span,
            allowance,
            skipped: &[],
            rehearsal: None,
            steps: Cell::new(0),
        }
    }

    pub(super) fn skipping(self, skipped: &'a [Span]) -> Self {
        Self { skipped, ..self }
    }

    pub(super) fn skips(&self, line: Span) -> bool {
        self.skipped.contains(&line)
    }

    /// The limits of a goal that starts now.
    pub(crate) fn limits(&self) -> Limits<'a> {
        self.allowance.limits()
    }

    /// The steps of all the goals so far.
    pub(crate) fn steps(&self) -> u64 {
        self.steps.get()
    }

    /// Counts steps that were taken outside [`Self::search`].
    pub(super) fn charge(&self, steps: u64) {
        self.steps.set(self.steps.get() + steps);
    }

    /// Whether proofs in Isabelle's styles run as plans here. The start of the library lacks the rules.
    pub(crate) fn runs_plans(&self) -> bool {
        self.rehearsal.is_none() && self.context.includes(name!(library::TACTIC_RULES))
    }

    /// How a short search for a goal ends, unless it proves it.
    pub(super) fn failure_of(
        &self,
        facts: &[Thm],
        conclusion: Term,
        steps: u64,
    ) -> Option<search::Failure> {
        let goal = search::Goal {
            facts,
            terms: &[],
            conclusion,
        };
        self.search_within(&goal, steps)
            .err()
            .map(|failure| *failure)
    }

    /// Runs a part of the proof in another context, such as this one with more rules.
    pub(crate) fn within<T>(&self, context: &Context, part: impl FnOnce(&Prover) -> T) -> T {
        let inner = Prover {
            context,
            steps: self.steps.clone(),
            ..*self
        };
        let result = part(&inner);
        self.steps.set(inner.steps());
        result
    }

    /// Proves `conclusion` by evaluation and the search. The free variables of `facts` are fixed.
    pub(crate) fn auto(&self, facts: &[Thm], conclusion: Term) -> Result<Thm, ProofError> {
        self.search(facts, &[], conclusion, self.span)
    }

    /// [`Self::auto`] within `steps`, for a guess that is cheap to give up.
    pub(crate) fn try_auto(&self, facts: &[Thm], conclusion: Term, steps: u64) -> Option<Thm> {
        let goal = search::Goal {
            facts,
            terms: &[],
            conclusion,
        };
        self.search_within(&goal, steps).ok()
    }

    /// Proves `statement` as the user says, in any style, with the help of `facts`. A script sees
    /// the statement's free variables, and its outer bound ones, by name.
    pub(crate) fn prove(
        &self,
        facts: &[Thm],
        statement: Term,
        proof: &Proof,
    ) -> Result<Thm, ProofError> {
        let opening = Opening {
            facts,
            fixes: &[],
            binders: &outer_binders(self.logic, statement),
        };
        opening.prove(self, statement, proof)
    }

    /// The error of a command that needed a proof. `what` ends "could not prove that …".
    pub(crate) fn refusal(&self, error: ProofError, what: &str) -> Error {
        let (span, why) = match error {
            ProofError::Input(error) => return error,
            ProofError::Search { span, failure } => {
                let goal = self.context.signature.print(self.logic, failure.goal);
                let why = match &failure.search.cause {
                    Cause::Dry => format!("the search ran dry on `{goal}`"),
                    Cause::Steps => format!("the search ran out of steps on `{goal}`"),
                    Cause::Time => format!("the search ran out of time on `{goal}`"),
                    Cause::Fault(fault) => fault.to_string(),
                };
                (span, why)
            }
            ProofError::Sorry(span) => (span, error.to_string()),
            ProofError::Logic(_) => (self.span, error.to_string()),
        };
        Error::new(span, format!("could not prove that {what}: {why}"))
    }

    pub(super) fn search(
        &self,
        facts: &[Thm],
        terms: &[Term],
        conclusion: Term,
        span: Span,
    ) -> Result<Thm, ProofError> {
        if self.rehearsal.is_some() {
            // With `False` as its hypothesis, this can never pass for a proof of the claim.
            let absurd = self.logic.assume(Term::FALSE);
            return Ok(self.logic.by_contradiction(conclusion, absurd)?);
        }
        let goal = search::Goal {
            facts,
            terms,
            conclusion,
        };
        self.search_within(&goal, u64::MAX)
            .map_err(|failure| ProofError::Search {
                span,
                failure: Box::new(Stuck {
                    facts: facts.iter().map(|&f| self.logic.conclusion(f)).collect(),
                    goal: conclusion,
                    search: *failure,
                }),
            })
    }

    fn search_within(&self, goal: &search::Goal, steps: u64) -> Result<Thm, Box<search::Failure>> {
        let limits = self.allowance.for_goal(steps);
        let result = evaluate::prove(self.logic, self.context, goal, &limits);
        let spent = result
            .as_ref()
            .map_or_else(|f| f.steps, |&(_, steps)| steps);
        self.steps.set(self.steps.get() + spent);
        result.map(|(theorem, _)| theorem)
    }
}

/// The names of the variables along `∀x. A ⟶ ∀y. …`.
fn outer_binders(logic: &Logic, mut formula: Term) -> Vec<Name> {
    let mut names = Vec::new();
    loop {
        formula = match logic.formula(formula) {
            Formula::Implies(_, rest) => rest,
            Formula::Forall(predicate) if let Some((_, body)) = logic.body_of(predicate) => {
                names.push(logic.hint(predicate));
                body
            }
            _ => return names,
        };
    }
}
