//! Runs one branch of a join to its end.
//!
//! What the branch learns and what it needs both hold only under its guard, so the search is given them
//! as implications.

use crate::logic::{ConstName, Formula, Logic, Result, Term, Thm, Type};
use crate::steps::separation::execution::position::Position;
use crate::steps::separation::execution::program::Executor;
use crate::steps::separation::execution::state::{State, open_successor};
use crate::steps::separation::execution::transition::{
    Halt, Stage, Subject, Transition, TransitionKind,
};
use crate::steps::separation::limits::{
    CELLS_PER_EFFORT, EFFORT_PER_STATE, TRANSITIONS_PER_BRANCH,
};
use crate::steps::separation::loops::Annotation;
use crate::steps::separation::matching::view::View;
use crate::steps::separation::vocabulary::factors;

pub(super) struct Branch {
    guard: Term,
    /// The variables that the branch has obtained, each with its existential theorem, oldest first.
    witnesses: Vec<(Term, Thm)>,
    facts: Vec<Thm>,
    /// The variables that inner joins have made, each with its value, oldest first.
    definitions: Vec<(Term, Term)>,
    /// What the search must prove. None mentions a witness.
    conditions: Vec<Term>,
    /// The latest state, or `False` if the branch cannot be taken.
    pub(super) end: Thm,
    position: Position,
}

/// What a branch does next.
enum Next {
    Take(Box<Transition>),
    /// Goes on with the fields of a value that can have only one constructor.
    Learn(Thm),
    /// The branch raises an exception, so its guard has to be refuted.
    Refute,
    Finish,
    Stuck,
}

impl Next {
    fn take(transition: Transition) -> Self {
        Self::Take(Box::new(transition))
    }
}

impl Branch {
    /// Runs from `start` under the guard, or gives nothing if that gets stuck. `cases` says which
    /// constructors the guard leaves.
    pub(super) fn run(
        outer: &Executor,
        start: State,
        guard: Term,
        cases: Option<Thm>,
    ) -> Result<Option<Self>> {
        let logic = outer.view.logic;
        let mut branch = Self {
            guard,
            witnesses: Vec::new(),
            facts: Vec::new(),
            definitions: Vec::new(),
            conditions: Vec::new(),
            end: start.theorem,
            position: outer.position.clone(),
        };
        let is_disjunction =
            |cases: &Thm| matches!(logic.formula(logic.conclusion(*cases)), Formula::Disj(..));
        let mut first = None;
        if let Some(cases) = cases.filter(is_disjunction) {
            let join = branch.examine(outer, |executor| executor.join_cases(cases))?;
            first = Some(join.map_or(Next::Stuck, Next::take));
        } else if let Some(case) = cases {
            branch.learn(logic, case)?;
        } else if let Formula::Exists(_) = logic.formula(guard) {
            branch.learn(logic, logic.assume(guard))?;
        }
        for _ in 0..TRANSITIONS_PER_BRANCH {
            if branch.is_impossible(logic) {
                return Ok(Some(branch));
            }
            let next = match first.take() {
                Some(next) => next,
                None => branch.examine(outer, next)?,
            };
            match next {
                Next::Take(transition) => {
                    if !branch.take(outer.view, *transition)? {
                        return Ok(None);
                    }
                }
                Next::Learn(case) => branch.learn(logic, case)?,
                Next::Refute => branch.end = branch.require(outer.view, Term::FALSE)?,
                Next::Finish => {
                    branch.end = branch.examine(outer, |mut executor| {
                        executor.advance()?;
                        Ok(executor.state.theorem)
                    })?;
                    return Ok(Some(branch));
                }
                Next::Stuck => break,
            }
            if outer.view.search.is_exhausted() {
                break;
            }
        }
        Ok(None)
    }

    pub(super) fn is_impossible(&self, logic: &Logic) -> bool {
        logic.conclusion(self.end) == Term::FALSE
    }

    /// Does some work at the latest state, with the guard and the facts of the branch assumed.
    pub(super) fn examine<T>(
        &self,
        outer: &Executor,
        work: impl FnOnce(Executor) -> Result<T>,
    ) -> Result<T> {
        let logic = outer.view.logic;
        let view = outer.view.assuming(&self.premises(logic));
        let state = State::of(logic, self.end)?;
        let cells = factors(logic, state.heap);
        view.search
            .spend(EFFORT_PER_STATE + cells.len() as u64 / CELLS_PER_EFFORT);
        let result = work(Executor {
            view: &view,
            stage: Stage::Exact,
            cells: &cells,
            state,
            position: self.position.clone(),
        });
        view.fault.take().map_or(result, Err)
    }

    /// Expands the cells of the end state as far as they go, and says whether any could be.
    pub(super) fn expand(&mut self, outer: &Executor) -> Result<bool> {
        for count in 0..TRANSITIONS_PER_BRANCH {
            if self.is_impossible(outer.view.logic) {
                return Ok(count > 0);
            }
            let Some(transition) = self.examine(outer, |executor| expansion(&executor))? else {
                return Ok(count > 0);
            };
            if !self.take(outer.view, transition)? {
                break;
            }
        }
        Ok(false)
    }

    /// Follows a transition, unless it leaves unknowns to the search.
    fn take(&mut self, view: &View, transition: Transition) -> Result<bool> {
        let logic = view.logic;
        let outcome = logic.conclusion(transition.theorem);
        if view.is_open(logic.implies_all(&transition.conditions, outcome)) {
            return Ok(false);
        }
        let mut theorem = self.discharge(view, &transition.conditions, transition.theorem)?;
        if !matches!(transition.kind, TransitionKind::Join { .. }) {
            theorem = open_successor(logic, theorem, State::of(logic, self.end)?.tag)?;
        }
        self.position = transition.position;
        let known = self.facts.len();
        self.learn(logic, theorem)?;
        if let TransitionKind::Join { .. } = transition.kind {
            // The other facts of a join are implications.
            let facts = self.facts[known..].iter();
            self.definitions
                .extend(facts.filter_map(|&fact| logic.as_equation(logic.conclusion(fact))));
        }
        Ok(true)
    }

    /// Takes apart a theorem made of witnesses and facts, which may end in a state or in `False`.
    fn learn(&mut self, logic: &Logic, theorem: Thm) -> Result<()> {
        let mut pending = vec![theorem];
        while let Some(theorem) = pending.pop() {
            let formula = logic.conclusion(theorem);
            match logic.formula(formula) {
                Formula::Conj(..) => {
                    pending.extend([logic.conj_right(theorem)?, logic.conj_left(theorem)?]);
                }
                Formula::Exists(predicate) => {
                    let (witness, body) = logic
                        .open(predicate)
                        .ok_or_else(|| logic.mismatch("an existential fact", &[formula]))?;
                    self.witnesses.push((witness, theorem));
                    pending.push(logic.assume(body));
                }
                _ if formula == Term::FALSE => {
                    self.end = theorem;
                    break;
                }
                _ if logic.head_constant(formula) == Some(ConstName::State.name()) => {
                    self.end = theorem
                }
                _ => self.facts.push(theorem),
            }
        }
        Ok(())
    }

    /// Proves these hypotheses of a theorem from the branch's facts and from guarded conditions.
    pub(super) fn discharge(
        &mut self,
        view: &View,
        conditions: &[Term],
        mut theorem: Thm,
    ) -> Result<Thm> {
        for &condition in conditions {
            theorem = view.logic.cut(self.require(view, condition)?, theorem);
        }
        Ok(theorem)
    }

    fn require(&mut self, view: &View, condition: Term) -> Result<Thm> {
        let logic = view.logic;
        let known: Vec<Thm> = std::iter::once(logic.assume(self.guard))
            .chain(self.facts.iter().copied())
            .collect();
        if let Some(&fact) = known
            .iter()
            .find(|&&fact| logic.conclusion(fact) == condition)
        {
            return Ok(fact);
        }
        let mentioned = |formula| -> Vec<Term> {
            let variables = logic.free_vars(formula);
            self.witnesses()
                .filter(|witness| variables.contains(witness))
                .collect()
        };
        if view.truth(condition) == Some(true) && mentioned(condition).is_empty() {
            self.conditions.push(condition);
            return Ok(logic.assume(condition));
        }
        let implication = logic.implies_all(&self.premises(logic), condition);
        let witnesses = mentioned(implication);
        let guarded = logic.normalize(logic.forall(&witnesses, implication));
        self.conditions.push(guarded);
        logic.mp_all(logic.spec_all(logic.assume(guarded), &witnesses)?, &known)
    }

    fn premises(&self, logic: &Logic) -> Vec<Term> {
        let facts = self.facts.iter().map(|&fact| logic.conclusion(fact));
        std::iter::once(self.guard).chain(facts).collect()
    }

    pub(super) fn conditions(&self) -> &[Term] {
        &self.conditions
    }

    pub(super) fn witnesses(&self) -> impl Iterator<Item = Term> + '_ {
        self.witnesses.iter().map(|&(witness, _)| witness)
    }

    pub(super) fn definitions(&self) -> &[(Term, Term)] {
        &self.definitions
    }

    /// What the branch has learned, as its own case proves it: `guard ⟶ fact` for each fact. A definition
    /// needs no guard, which lets arithmetic bound its variable with no case split.
    pub(super) fn exported_facts(&self, logic: &Logic) -> Result<Vec<Thm>> {
        let export = |&fact: &Thm| match self.is_definition(logic, fact) {
            true => Ok(fact),
            false => logic.discharge(self.guard, fact),
        };
        self.facts.iter().map(export).collect()
    }

    /// The same formulas as the other case proves them. There the guard is false, and the definitions
    /// are hypotheses.
    pub(super) fn vacuous_facts(&self, logic: &Logic, test: Term) -> Result<Vec<Thm>> {
        let falsity = logic.not_elim(logic.assume(logic.not(test)), logic.assume(test))?;
        let export = |&fact: &Thm| match self.is_definition(logic, fact) {
            true => Ok(logic.assume(logic.conclusion(fact))),
            false => logic.discharge(
                self.guard,
                logic.false_elim(falsity, logic.conclusion(fact))?,
            ),
        };
        self.facts.iter().map(export).collect()
    }

    fn is_definition(&self, logic: &Logic, fact: Thm) -> bool {
        let sides = logic.as_equation(logic.conclusion(fact));
        sides.is_some_and(|sides| self.definitions.contains(&sides))
    }

    /// Removes the hypotheses about the witnesses from a theorem whose conclusion mentions none.
    pub(super) fn eliminate_witnesses(&self, logic: &Logic, theorem: Thm) -> Result<Thm> {
        self.witnesses
            .iter()
            .try_rfold(theorem, |theorem, &(witness, exists)| {
                logic.exists_elim(exists, witness, theorem)
            })
    }
}

fn expansion(executor: &Executor) -> Result<Option<Transition>> {
    let replaces_cell = |kind| matches!(kind, TransitionKind::Expansion(_));
    Ok(executor.expansions(executor.cells, &replaces_cell)?.0.pop())
}

fn next(mut executor: Executor) -> Result<Next> {
    let view = executor.view;
    // Cells stay folded at the end, where they are most likely to have the shape that they began with.
    match executor.advance()? {
        Subject::Postcondition(_) => return Ok(Next::Finish),
        // A loop leads to several states, and a branch that is to be joined must end in one.
        Subject::Command(command) if Annotation::of(view.logic, command).is_some() => {
            return Ok(Next::Stuck);
        }
        Subject::Command(_) => {}
    }
    if let Some(transition) = expansion(&executor)? {
        return Ok(Next::take(transition));
    }
    let outcome = executor.run()?;
    if let Some(first) = outcome
        .transitions
        .into_iter()
        .find(|found| !found.second_choice)
    {
        return Ok(Next::take(first));
    }
    Ok(match outcome.halt {
        Halt::Raise => Next::Refute,
        Halt::Branch(term) if view.logic.type_of(term) != Type::BOOL && view.cases(term) == 1 => {
            view.exhaustion(term)?.map_or(Next::Stuck, Next::Learn)
        }
        Halt::Branch(term) => executor.join_on(term)?.map_or(Next::Stuck, Next::take),
        _ => Next::Stuck,
    })
}
