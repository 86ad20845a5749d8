//! Runs a proof in one of Isabelle's styles as a plan.
//!
//! The statements of a structured proof are followed exactly. A method is run as well as it can be
//! here, and what it leaves is closed by other means.

mod block;
mod calculation;
mod export;
mod interpret;
mod script;
mod statements;

pub(crate) use statements::{Header, alternative_rule};

use super::methods::{Runner, State};
use super::scope::ProofScope;
use super::{ProofError, Prover, Stuck};
use crate::goals::{self, Fact, Failed, Goal};
use crate::logic::{Proposition, Term, Thm};
use crate::search::Note;
use crate::syntax::ast::Plan;
use crate::syntax::{Error, Span};

/// The steps of the search whose state is reported for a goal that a plan could not close.
const REPORT_STEPS: u64 = 200;

/// Why a plan gave no theorem.
#[derive(Debug)]
pub(crate) enum PlanError {
    Proof(ProofError),
    Unproved(Box<Unproved>),
}

/// A goal that is left at the step at `span`.
#[derive(Debug)]
pub(crate) struct Unproved {
    pub(crate) span: Span,
    premises: Vec<Thm>,
    conclusion: Term,
    /// What went wrong with a method on the way.
    remarks: Vec<String>,
}

type Result<T> = std::result::Result<T, PlanError>;

impl<E: Into<ProofError>> From<E> for PlanError {
    fn from(error: E) -> Self {
        Self::Proof(error.into())
    }
}

/// The error of a step that needs no search, and that could not be taken.
fn at(span: Span) -> impl Fn(Failed) -> PlanError {
    move |failed| match failed {
        Failed::Logic(error) => error.into(),
        Failed::NoResult => {
            Error::new(span, "a type is not in the class that this step needs").into()
        }
        Failed::OutOfBudget => {
            Error::new(span, "this step ran out of its budget (see --steps)").into()
        }
    }
}

impl Unproved {
    fn of(goal: &Goal, span: Span, remarks: Vec<String>) -> PlanError {
        PlanError::Unproved(Box::new(Self {
            span,
            premises: goal
                .premises
                .iter()
                .map(|premise| premise.theorem)
                .collect(),
            conclusion: goal.conclusion(),
            remarks,
        }))
    }

    /// What a report says of the step, besides its conclusion.
    pub(crate) fn notes(&self, prover: &Prover) -> Vec<Note> {
        let premises = self
            .premises
            .iter()
            .map(|&premise| prover.logic.conclusion(premise));
        let mut notes = vec![
            Note::new("premises", premises.collect()),
            Note::new("methods", Vec::new()),
        ];
        notes[1].lines.clone_from(&self.remarks);
        notes.retain(|note| !note.terms.is_empty() || !note.lines.is_empty());
        notes
    }

    /// The same as a note on the failure of the whole goal.
    pub(crate) fn as_notes(&self, prover: &Prover) -> Vec<Note> {
        let mut notes = self.notes(prover);
        notes.insert(
            0,
            Note::new("goal that the methods leave", vec![self.conclusion]),
        );
        notes
    }

    pub(crate) fn into_error(self, prover: &Prover) -> ProofError {
        let Some(mut search) = prover.failure_of(&self.premises, self.conclusion, REPORT_STEPS)
        else {
            return Error::new(self.span, "the methods of this step leave a goal open").into();
        };
        search.notes.splice(0..0, self.notes(prover));
        let failure = Box::new(Stuck {
            facts: self
                .premises
                .iter()
                .map(|&premise| prover.logic.conclusion(premise))
                .collect(),
            goal: self.conclusion,
            search,
        });
        ProofError::Search {
            span: self.span,
            failure,
        }
    }
}

impl PlanError {
    /// The place of the step at fault.
    pub(crate) fn step(&self) -> Option<Span> {
        match self {
            Self::Unproved(unproved) => Some(unproved.span),
            Self::Proof(ProofError::Input(error)) => Some(error.span),
            Self::Proof(_) => None,
        }
    }

    pub(crate) fn into_error(self, prover: &Prover) -> ProofError {
        match self {
            Self::Proof(error) => error,
            Self::Unproved(unproved) => unproved.into_error(prover),
        }
    }
}

/// Statements to be proved together.
pub(crate) struct Claims<'a> {
    pub(crate) goals: &'a [Proposition],
    /// Premises for each goal from the start, as `that` is for `obtain`.
    pub(crate) inserted: &'a [Fact],
    pub(crate) chained: &'a [Fact],
}

/// Proves the claims by a plan. The theorems may rest on the facts of the scope.
pub(crate) fn prove(
    runner: &Runner,
    scope: &ProofScope,
    claims: &Claims,
    plan: &Plan,
) -> Result<Vec<Thm>> {
    let logic = runner.prover.logic;
    let mut state = State::default();
    let roots: Vec<Goal> = claims
        .goals
        .iter()
        .map(|goal| state.tree.root(goal.term))
        .collect();
    for (root, claim) in roots.iter().zip(claims.goals) {
        let mut goal = state
            .tree
            .enter(logic, root.clone(), &claim.shape)
            .map_err(at(plan.end))?;
        goal.premises.extend_from_slice(claims.inserted);
        state.goals.push(goal);
    }
    state.conjoined = roots.len();
    let mut scope = scope.clone();
    statements::bind_thesis(logic, &mut scope, claims.goals);
    let tree = script::run(runner, scope, state, claims.chained.to_vec(), plan)?;
    let theorems = |cx: &goals::TacticContext| {
        roots
            .iter()
            .map(|root| tree.theorem(cx, root))
            .collect::<goals::Result<_>>()
    };
    runner.with(theorems).map_err(at(plan.end))
}
