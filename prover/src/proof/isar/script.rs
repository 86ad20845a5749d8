//! Runs the methods of one proof on its goals, and makes up for those that fall short.
//!
//! A method that fails is skipped. A goal that is left at the end is closed by other means, and
//! failing that, one of the goals that it came from is.

use super::{PlanError, Result, Unproved, at, block};
use crate::goals::{Fact, Goal, Outcome, ProofTree, TacticContext, by_premises};
use crate::logic::Name;
use crate::proof::ProofError;
use crate::proof::methods::closer::{self, Effort, Nearby};
use crate::proof::methods::{self, Runner, State};
use crate::proof::scope::ProofScope;
use crate::syntax::Span;
use crate::syntax::ast::{Call, Ending, Method, MethodKind, Plan, Refinement, Subgoal};

/// The results of `by` that are looked at before its first is taken.
const MAX_RESULTS: usize = 12;

/// The earlier goals that are tried in place of one that cannot be closed.
const MAX_ANCESTORS: usize = 3;

/// Closes all the goals of the state.
pub(super) fn run(
    runner: &Runner,
    scope: ProofScope,
    state: State,
    chained: Vec<Fact>,
    plan: &Plan,
) -> Result<ProofTree> {
    let mut script = Script {
        runner,
        scope,
        history: state.goals.clone(),
        state,
        nearby: chained.clone(),
        chained,
        calls: methods_of(plan)
            .into_iter()
            .flat_map(Method::calls)
            .collect(),
        last: None,
        tried: Vec::new(),
        remarks: Vec::new(),
        trouble: None,
    };
    for refinement in &plan.refinements {
        script.refine(refinement)?;
    }
    match &plan.ending {
        Ending::Sorry => return Err(ProofError::Sorry(plan.end).into()),
        Ending::Done => {}
        // Methods here may close more than Isabelle's, which leaves the block nothing to show.
        Ending::Block { .. } if script.state.goals.is_empty() => {}
        Ending::By(methods) => script.terminal(methods),
        Ending::Script(steps) => script.by_hints(steps, plan.end)?,
        Ending::Block {
            initial,
            body,
            terminal,
        } => {
            script.initial(initial);
            let mut scope = script.scope.clone();
            scope.add_cases(&methods::numbered_cases(
                runner.prover.logic,
                &script.state,
                "goal",
            ));
            scope.add_cases(&script.state.cases);
            match block::run(runner, scope, &mut script.state, body) {
                Ok(shown) => script.nearby.extend(shown),
                // The block is not to blame if the methods have not given it the cases that it expects.
                Err(PlanError::Proof(ProofError::Input(_)))
                    if script.trouble.is_some()
                        || !plan.refinements.iter().all(Refinement::names_facts) => {}
                Err(error) => return Err(error),
            }
            script.terminal(terminal.as_deref().map_or(&[], std::slice::from_ref));
        }
    }
    if !script.state.goals.is_empty() {
        for part in methods_of(plan).into_iter().flat_map(Method::parts) {
            if let MethodKind::Using(references, _) = &part.kind {
                let found = |cx: &TacticContext| {
                    Vec::from_iter(
                        references
                            .iter()
                            .flat_map(|one| script.scope.facts(cx, one)),
                    )
                };
                script.nearby.extend(runner.with(found).concat());
            }
        }
    }
    script.finish(plan.end)
}

fn methods_of(plan: &Plan) -> Vec<&Method> {
    let mut methods: Vec<&Method> = Vec::new();
    for refinement in &plan.refinements {
        if let Refinement::Apply(method) = refinement {
            methods.push(method);
        }
    }
    match &plan.ending {
        Ending::By(last) => methods.extend(last),
        Ending::Block {
            initial, terminal, ..
        } => methods.extend(
            [initial]
                .into_iter()
                .chain(terminal)
                .map(|method| &**method),
        ),
        _ => {}
    }
    methods
}

/// An `apply`, as `back` needs it.
struct Applied<'a> {
    method: &'a Method,
    before: State,
    chained: Vec<Fact>,
    /// How many of its results have been taken.
    taken: usize,
}

struct Script<'a> {
    runner: &'a Runner<'a>,
    scope: ProofScope,
    state: State,
    chained: Vec<Fact>,
    /// The facts that were chained or shown so far.
    nearby: Vec<Fact>,
    calls: Vec<&'a Call>,
    /// Each goal as it first appeared.
    history: Vec<Goal>,
    last: Option<Applied<'a>>,
    /// The goals that a quick attempt has failed on.
    tried: Vec<Goal>,
    remarks: Vec<String>,
    /// The first method that failed and that nothing made up for.
    trouble: Option<Span>,
}

impl<'a> Script<'a> {
    fn refine(&mut self, refinement: &'a Refinement) -> Result<()> {
        let goals = &mut self.state.goals;
        match refinement {
            Refinement::Apply(method) => {
                let (before, chained) = (self.state.clone(), std::mem::take(&mut self.chained));
                self.apply(Applied {
                    method,
                    before,
                    chained,
                    taken: 0,
                });
            }
            Refinement::Back => self
                .last
                .take()
                .into_iter()
                .for_each(|last| self.apply(last)),
            Refinement::Using(references) => {
                let facts = self
                    .runner
                    .with(|cx| self.scope.facts_or_warn(cx, references));
                self.nearby.extend_from_slice(&facts);
                self.chained.extend(facts);
            }
            Refinement::Unfolding(references) => {
                let (scope, state, chained) = (&self.scope, self.state.clone(), &mut self.chained);
                let (rules, unfolded) = self.runner.with(|cx| {
                    let rules = scope.facts_or_warn(cx, references);
                    let unfolded = methods::unfold_all(cx, &rules, state.resolved(cx), chained);
                    (rules, unfolded)
                });
                self.nearby.clone_from(&self.chained);
                match unfolded {
                    Ok(state) => self.advance(state),
                    Err(_) => self.nearby.extend(rules),
                }
            }
            Refinement::Supply(notes) => {
                for noted in notes {
                    self.runner
                        .with(|cx| self.scope.note_references(cx, noted))?;
                }
            }
            &Refinement::Defer(number) if (1..=goals.len()).contains(&number) => {
                goals[number - 1..].rotate_left(1)
            }
            &Refinement::Prefer(number) if (1..=goals.len()).contains(&number) => {
                goals[..number].rotate_right(1)
            }
            Refinement::Subgoal(subgoal) if !goals.is_empty() => self.subgoal(subgoal)?,
            Refinement::Defer(_) | Refinement::Prefer(_) | Refinement::Subgoal(_) => {}
        }
        Ok(())
    }

    fn advance(&mut self, state: State) {
        for goal in &state.goals {
            if !self.history.iter().rev().any(|known| known.is_same(goal)) {
                self.history.push(goal.clone());
            }
        }
        self.state = state;
    }

    /// The result of a method that comes after `skipped` others.
    fn result(
        &mut self,
        method: &Method,
        chained: &[Fact],
        state: State,
        mut skipped: usize,
    ) -> Option<State> {
        let mut result = None;
        let outcome = self.runner.run(
            std::slice::from_ref(method),
            (&self.scope, chained),
            state,
            &mut |next| {
                result = Some(next);
                skipped
                    .checked_sub(1)
                    .map(|fewer| skipped = fewer)
                    .is_none()
            },
        );
        if let (Err(why), None) = (outcome, &result) {
            self.remarks.extend(why);
        }
        result
    }

    fn apply(&mut self, mut applied: Applied<'a>) {
        match self.result(
            applied.method,
            &applied.chained,
            applied.before.clone(),
            applied.taken,
        ) {
            Some(state) => self.advance(state),
            None if self.close_first(Effort::Quick) => drop(self.remarks.pop()),
            None => {
                self.trouble.get_or_insert(applied.method.span);
                self.chained.clone_from(&applied.chained);
            }
        }
        applied.taken += 1;
        self.last = Some(applied);
    }

    /// The method after `proof`. If it fails, the block may still show enough.
    fn initial(&mut self, method: &Method) {
        let chained = std::mem::take(&mut self.chained);
        match self.result(method, &chained, self.state.clone(), 0) {
            Some(state) => self.advance(state),
            None => drop(self.trouble.get_or_insert(method.span)),
        }
    }

    /// Methods that should close all goals. If they do not, the state is the first that they gave.
    fn terminal(&mut self, methods: &[Method]) {
        let Some((last, earlier)) = methods
            .split_last()
            .filter(|_| !self.state.goals.is_empty())
        else {
            return;
        };
        let (runner, scope, chained) = (
            self.runner,
            self.scope.clone(),
            std::mem::take(&mut self.chained),
        );
        let (mut reached, mut count, mut why) = (Vec::new(), 0, None);
        let mut is_enough = |state: &State| {
            count += 1;
            state.goals.is_empty() || count >= MAX_RESULTS
        };
        let mut closed = None;
        let outcome = runner.run(
            earlier,
            (&scope, &chained),
            self.state.clone(),
            &mut |middle| {
                if reached.is_empty() {
                    reached.push(middle.clone());
                }
                let chained = if earlier.is_empty() {
                    &chained[..]
                } else {
                    &[]
                };
                let outcome = runner.run(
                    std::slice::from_ref(last),
                    (&scope, chained),
                    middle,
                    &mut |state| {
                        let state = runner.with(|cx| by_assumption(cx, state));
                        if reached.len() == 1 {
                            reached.push(state.clone());
                        }
                        let is_enough = is_enough(&state);
                        closed = state.goals.is_empty().then_some(state);
                        is_enough
                    },
                );
                outcome
                    .map_err(|failure| why = why.take().or(failure))
                    .is_ok()
            },
        );
        if closed.is_none() {
            self.remarks.extend(why.or(outcome.err().flatten()));
        }
        reached
            .into_iter()
            .chain(closed)
            .for_each(|state| self.advance(state));
    }

    fn subgoal(&mut self, subgoal: &'a Subgoal) -> Result<()> {
        let logic = self.runner.prover.logic;
        let mut state = self.state.clone();
        let rest = state.goals.split_off(1);
        state = self.runner.with(|cx| state.resolved(cx));
        let (mut scope, goal) = (self.scope.clone(), &mut state.goals[0]);
        let skipped = match subgoal.from_end {
            true => goal
                .parameters
                .len()
                .saturating_sub(subgoal.parameters.len()),
            false => 0,
        };
        for (&(_, variable), name) in goal
            .parameters
            .iter()
            .skip(skipped)
            .zip(&subgoal.parameters)
        {
            name.inspect(|name| scope.bind(logic, Name::new(&name.name), variable));
        }
        goal.parameters.clear();
        if let Some(binding) = &subgoal.premises {
            let premises = std::mem::take(&mut goal.premises);
            let premises = self
                .runner
                .with(|cx| scope.note_bound(cx, binding, premises))?;
            scope.note(Some(crate::logic::name!("this")), &premises);
        }
        super::statements::bind_thesis(logic, &mut scope, &[goal.proposition(logic)]);
        let chained = std::mem::take(&mut self.chained);
        self.state.tree = run(self.runner, scope, state, chained, &subgoal.proof)?;
        self.state.goals = rest;
        Ok(())
    }

    /// Closes each goal by a script of auto2's.
    fn by_hints(&mut self, steps: &[crate::syntax::ast::Step], span: Span) -> Result<()> {
        let (prover, logic) = (self.runner.prover, self.runner.prover.logic);
        let mut state = std::mem::take(&mut self.state);
        self.runner
            .with(|cx| state.insert(cx, &self.chained, usize::MAX))
            .map_err(at(span))?;
        for goal in std::mem::take(&mut state.goals) {
            let scope = self.scope.with_parameters(logic, &goal).for_scripts(logic);
            let mut facts = self.runner.with(|cx| cx.memory.class_premises().to_vec());
            facts.extend(goal.premises.iter().map(|premise| premise.theorem));
            let theorem = crate::proof::script::solve_in(
                prover,
                scope,
                facts,
                goal.conclusion(),
                steps,
                span,
            )?;
            state.tree.close(&goal, theorem);
        }
        self.state = state;
        Ok(())
    }

    fn close(&self, tree: &ProofTree, goal: &Goal, effort: Effort) -> Option<ProofTree> {
        let nearby = Nearby {
            scope: &self.scope,
            calls: &self.calls,
            facts: &self.nearby,
        };
        self.runner.with(|cx| {
            let mut tree = tree.clone();
            let goal = tree.resolved(cx, goal.clone());
            let goals = vec![goal.clone()];
            let trivially = by_premises(
                cx,
                Outcome {
                    tree: tree.clone(),
                    goals,
                },
            )
            .ok()
            .flatten();
            trivially.or_else(|| {
                closer::close(cx, &nearby, &tree, &goal, effort)
                    .ok()
                    .flatten()
            })
        })
    }

    fn close_first(&mut self, effort: Effort) -> bool {
        let goal = &self.state.goals[0];
        if effort == Effort::Quick && self.tried.iter().any(|tried| tried.is_same(goal)) {
            return false;
        }
        let Some(tree) = self.close(&self.state.tree, goal, effort) else {
            self.tried.push(goal.clone());
            return false;
        };
        self.state.tree = tree;
        self.state.goals.remove(0);
        true
    }

    /// Closes a goal that the first one came from. All that came from it are then done.
    fn close_ancestor(&mut self) -> bool {
        let (tree, logic) = (&self.state.tree, self.runner.prover.logic);
        let goal = &self.state.goals[0];
        let lineage = tree.lineage(goal);
        let mut ancestors: Vec<&Goal> = self
            .history
            .iter()
            .filter(|known| lineage.contains(&known.id()))
            .collect();
        ancestors.retain(|known| !known.formulas(logic).eq(goal.formulas(logic)));
        // The nearest, and the first two: the statement, and its case of an induction.
        if ancestors.len() > MAX_ANCESTORS {
            ancestors.drain(MAX_ANCESTORS - 1..ancestors.len() - 1);
        }
        for ancestor in ancestors.into_iter().rev() {
            if let Some(closed) = self.close(tree, ancestor, Effort::Full) {
                let id = ancestor.id();
                self.state
                    .goals
                    .retain(|open| !tree.lineage(open).contains(&id));
                self.state.tree = closed;
                return true;
            }
        }
        false
    }

    fn finish(mut self, end: Span) -> Result<ProofTree> {
        while !self.state.goals.is_empty() {
            if !self.close_first(Effort::Full) && !self.close_ancestor() {
                let mut state = self.runner.with(|cx| self.state.clone().resolved(cx));
                let known = |fact: &Fact| {
                    state.goals[0]
                        .premises
                        .iter()
                        .any(|premise| premise.theorem == fact.theorem)
                };
                let unused: Vec<Fact> = self
                    .nearby
                    .iter()
                    .filter(|fact| fact.schematic.is_none() && !known(fact))
                    .cloned()
                    .collect();
                state.goals[0].premises.extend(unused);
                return Err(Unproved::of(
                    &state.goals[0],
                    self.trouble.unwrap_or(end),
                    self.remarks,
                ));
            }
        }
        Ok(self.state.tree)
    }
}

/// The state with no goal, if the premises of each give it.
fn by_assumption(cx: &TacticContext, mut state: State) -> State {
    let all = Outcome {
        tree: state.tree.clone(),
        goals: state.goals.clone(),
    };
    if let Ok(Some(tree)) = by_premises(cx, all) {
        (state.tree, state.goals) = (tree, Vec::new());
    }
    state
}
