//! Runs methods and their combinations, with backtracking. Each call has the budget of one goal.

use std::cell::{Cell, RefCell};

use super::{Invocation, MethodError, State, method_named};
use crate::goals::{Fact, Failed, Memory, TacticContext};
use crate::logic::{Thm, name};
use crate::proof::Prover;
use crate::proof::scope::ProofScope;
use crate::syntax::ast::{Call, Method, MethodKind};
use crate::syntax::warning;

/// The calls of one combination. `(rule r)+` on a hundred goals is usual, and a loop must end soon.
const MAX_CALLS: usize = 1_000;

/// The goals with unknowns at which `+` stops. A script that means well has a handful.
const MAX_OPEN_GOALS: usize = 40;

/// All the calls of a combination together may take this many times the budget of one.
const BUDGETS_PER_COMBINATION: u64 = 8;

/// Runs the methods of one proof.
pub(crate) struct Runner<'a> {
    pub(crate) prover: &'a Prover<'a>,
    memory: Memory,
}

/// Takes a state, and says whether it will do. If not, the next one is offered.
type Accept<'a> = &'a mut dyn FnMut(State) -> bool;

impl<'a> Runner<'a> {
    /// For a proof under these class premises.
    pub(crate) fn new(prover: &'a Prover<'a>, classes: Vec<Thm>) -> Self {
        let memory = Memory::new(prover.logic, classes);
        Self { prover, memory }
    }

    /// Runs `work` with a budget of its own, and counts its steps.
    pub(crate) fn with<T>(&self, work: impl FnOnce(&TacticContext) -> T) -> T {
        let (prover, limits) = (self.prover, self.prover.limits());
        let cx = TacticContext::new(prover.logic, prover.context, &self.memory, &limits);
        let result = work(&cx);
        prover.charge(cx.steps());
        result
    }

    /// Offers each result of the methods in sequence. If none is accepted, says why the last call
    /// that failed did so.
    pub(crate) fn run(
        &self,
        methods: &[Method],
        (scope, chained): (&ProofScope, &[Fact]),
        state: State,
        accept: Accept,
    ) -> Result<(), Option<String>> {
        let allowed = self
            .prover
            .limits()
            .steps
            .saturating_mul(BUDGETS_PER_COMBINATION);
        let run = Run {
            runner: self,
            scope,
            calls: Cell::new(0),
            last_step: self.prover.steps().saturating_add(allowed),
            why: RefCell::default(),
        };
        // As in Isabelle, the facts go to all of the first method and not to the second.
        let is_accepted = match methods {
            [] => accept(state),
            [first, rest @ ..] => run.each(first, chained, state, &mut |next| {
                run.sequence(rest, &[], next, accept)
            }),
        };
        is_accepted.then_some(()).ok_or(run.why.take())
    }
}

struct Run<'a> {
    runner: &'a Runner<'a>,
    scope: &'a ProofScope,
    calls: Cell<usize>,
    last_step: u64,
    why: RefCell<Option<String>>,
}

impl Run<'_> {
    fn each(&self, method: &Method, chained: &[Fact], state: State, accept: Accept) -> bool {
        // Methods here may close more than Isabelle's, which leaves later ones nothing to do.
        if state.goals.is_empty() {
            return accept(state);
        }
        match &method.kind {
            MethodKind::Call(call) => self.call(call, chained, state).into_iter().any(accept),
            MethodKind::Using(references, inner) => {
                let mut scope = self.scope.clone();
                scope.note(Some(name!("method_facts")), chained);
                scope.note(Some(name!("nothing")), &[]);
                let facts = self.runner.with(|cx| scope.facts_or_warn(cx, references));
                self.each(inner, &facts, state, accept)
            }
            MethodKind::Sequence(parts) => self.sequence(parts, chained, state, accept),
            MethodKind::Alternatives(parts) => {
                let mut results = parts
                    .iter()
                    .map(|part| self.if_any(part, chained, state.clone(), accept));
                results.find_map(|result| result).unwrap_or(false)
            }
            MethodKind::Optional(inner) => (self.if_any(inner, chained, state.clone(), accept))
                .unwrap_or_else(|| accept(state)),
            MethodKind::Repeated(inner) => self.each(inner, chained, state, &mut |next| {
                self.repeat(inner, chained, next, accept)
            }),
            MethodKind::Restricted(inner, count) => {
                restricted(state, 0..*count, accept, |part, accept| {
                    self.each(inner, chained, part, accept)
                })
            }
            MethodKind::OnNewGoals(parts) => restricted(state, 0..1, accept, |part, accept| {
                self.on_new_goals(parts, chained, part, accept)
            }),
        }
    }

    /// Whether a result was accepted, or nothing if the method had none.
    fn if_any(
        &self,
        method: &Method,
        chained: &[Fact],
        state: State,
        accept: Accept,
    ) -> Option<bool> {
        let mut has_result = false;
        let is_accepted = self.each(method, chained, state, &mut |next| {
            has_result = true;
            accept(next)
        });
        has_result.then_some(is_accepted)
    }

    fn sequence(&self, parts: &[Method], chained: &[Fact], state: State, accept: Accept) -> bool {
        match parts {
            [] => accept(state),
            [first, rest @ ..] => self.each(first, chained, state, &mut |next| {
                self.sequence(rest, chained, next, accept)
            }),
        }
    }

    fn repeat(&self, method: &Method, chained: &[Fact], state: State, accept: Accept) -> bool {
        let is_spent = self.calls.replace(self.calls.get() + 1) >= MAX_CALLS;
        if state.goals.is_empty() || is_spent || self.is_running_away(&state) {
            return accept(state);
        }
        let again = &mut |next| self.repeat(method, chained, next, accept);
        self.if_any(method, chained, state.clone(), again)
            .unwrap_or_else(|| accept(state))
    }

    /// Whether a rule that fits its own premises is being repeated. Unknowns then nest ever deeper.
    fn is_running_away(&self, state: &State) -> bool {
        let logic = self.runner.prover.logic;
        let open = state.goals.iter().filter(|goal| goal.has_unknowns(logic));
        open.count() > MAX_OPEN_GOALS
    }

    /// Runs the first part on each goal by itself, and so on with the others.
    fn on_new_goals(
        &self,
        parts: &[Method],
        chained: &[Fact],
        state: State,
        accept: Accept,
    ) -> bool {
        let [first, rest @ ..] = parts else {
            return accept(state);
        };
        let count = state.goals.len();
        self.on_goals_before(count, first, chained, state, &mut |next| {
            self.on_new_goals(rest, chained, next, accept)
        })
    }

    fn on_goals_before(
        &self,
        end: usize,
        method: &Method,
        chained: &[Fact],
        state: State,
        accept: Accept,
    ) -> bool {
        let Some(last) = end.checked_sub(1) else {
            return accept(state);
        };
        let earlier = &mut |next| self.on_goals_before(last, method, chained, next, accept);
        restricted(state, last..end, earlier, |part, accept| {
            self.each(method, chained, part, accept)
        })
    }

    fn call(&self, call: &Call, chained: &[Fact], state: State) -> Vec<State> {
        let name = call.name.name;
        if self.calls.replace(self.calls.get() + 1) >= MAX_CALLS
            || self.runner.prover.steps() > self.last_step
        {
            self.why.replace(Some(format!(
                "`{name}` was stopped: the methods took too many steps"
            )));
            return Vec::new();
        }
        let Some(method) = method_named(&name) else {
            self.why
                .replace(Some(format!("there is no method `{name}`")));
            return Vec::new();
        };
        let result = self.runner.with(|cx| {
            let invocation = Invocation {
                cx,
                scope: self.scope,
                call,
                chained,
            };
            let state = state.resolved(cx);
            match call.goals {
                Some(range) => on_range(&invocation, method, state, range),
                None => method(&invocation, state),
            }
        });
        let why = match result {
            Ok(mut states) if !states.is_empty() => {
                if !["-", "insert", "succeed", "unfold"].contains(&name.as_str()) {
                    states.iter_mut().for_each(|state| state.conjoined = 0);
                }
                return states;
            }
            Ok(_) | Err(MethodError::Failed(Failed::NoResult)) => format!("`{name}` failed"),
            Err(MethodError::Failed(Failed::OutOfBudget)) => format!("`{name}` ran out of steps"),
            Err(MethodError::Failed(Failed::Logic(error))) => {
                let why = format!("`{name}` met a fault in the prover: {error}");
                warning::warn(call.name.span, &why);
                why
            }
            Err(MethodError::Input(error)) => {
                // The terms of a `_tac` method may only be meant for another goal.
                if !name.ends_with("_tac") {
                    warning::warn(error.span, &error.message);
                }
                format!("`{name}` failed: {}", error.message)
            }
        };
        self.why.replace(Some(why));
        Vec::new()
    }
}

/// Runs `work` on some of the goals, and offers its results with the others put back.
fn restricted(
    mut state: State,
    range: std::ops::Range<usize>,
    accept: Accept,
    work: impl FnOnce(State, Accept) -> bool,
) -> bool {
    let after = state.goals.split_off(range.end.min(state.goals.len()));
    let before: Vec<_> = state
        .goals
        .drain(..range.start.min(state.goals.len()))
        .collect();
    state.conjoined = state.conjoined.min(state.goals.len());
    work(state, &mut |mut next| {
        next.goals = [&before[..], &next.goals, &after].concat();
        accept(next)
    })
}

/// A `_tac` method on each goal of a range, from the last to the first.
fn on_range(
    invocation: &Invocation,
    method: super::MethodFn,
    mut state: State,
    (first, last): (usize, Option<usize>),
) -> super::Result<Vec<State>> {
    let last = last.unwrap_or(usize::MAX).min(state.goals.len());
    for index in (first.saturating_sub(1)..last).rev() {
        let mut result = Ok(None);
        restricted(
            state,
            index..index + 1,
            &mut |next| {
                result = Ok(Some(next));
                true
            },
            |part, accept| {
                let results = method(invocation, part.resolved(invocation.cx));
                results.is_ok_and(|results| results.into_iter().any(accept))
            },
        );
        state = result.and_then(|next: Option<State>| next.ok_or(Failed::NoResult))?;
    }
    Ok(vec![state])
}
