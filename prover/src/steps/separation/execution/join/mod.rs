//! Joins the states after an `if` or a `case`, so that the rest of the program is run once and not once
//! for each path.
//!
//! Each branch is run to its end without the help of the search, under its test as an assumption. If that
//! gets stuck, or the heaps have no common shape, there is no join and the search splits the cases.

mod branch;
mod paths;
mod shape;
mod values;

use super::position::Joining;
use super::program::Executor;
use super::state::State;
use super::transition::{Transition, TransitionKind};
use crate::logic::{ConstName, Formula, Result, Subst, Term, Thm, Type};
use crate::steps::separation::limits::MAX_SEPARATE_PATHS;
use crate::steps::separation::vocabulary::{assn, parts};
use branch::Branch;
use values::Merger;

/// The two cases of a join: that `test` holds, and that it does not.
struct Fork {
    test: Term,
    /// For a `case` with more than two constructors, the disjunction of those that `test` leaves.
    /// Otherwise the equation for the other constructor, or nothing for an `if`.
    otherwise: Option<Thm>,
}

impl Executor<'_> {
    /// The join that was found when this state was first examined. Using it again keeps the states
    /// that follow independent of what the search has assumed about the test since.
    pub(crate) fn earlier_join(&self) -> Option<Transition> {
        let state = self.view.logic.conclusion(self.state.theorem);
        self.view.caches.joins.borrow().get(&state)?.clone()
    }

    /// The join of a command that depends on `scrutinee`, if it pays and can be made. `origin` is the
    /// state as the search has it.
    pub(crate) fn join_if_worthwhile(
        &self,
        origin: State,
        scrutinee: Term,
    ) -> Result<Option<Transition>> {
        let (key, joins) = (
            self.view.logic.conclusion(origin.theorem),
            &self.view.caches.joins,
        );
        if !joins.borrow().contains_key(&key) {
            let join = match self.view.cases(scrutinee) > 1 && self.has_many_paths()? {
                true => self.join_on(scrutinee)?,
                false => None,
            };
            joins.borrow_mut().insert(key, join);
        }
        Ok(joins.borrow()[&key].clone())
    }

    fn has_many_paths(&self) -> Result<bool> {
        let logic = self.view.logic;
        let [command, rest] = parts(logic, ConstName::Wp, self.state.goal)?;
        if logic.head_constant(rest) != Some(ConstName::Sequel.name()) {
            return Ok(false);
        }
        Ok(match self.position.joining {
            Joining::Started => true,
            Joining::Abandoned => false,
            Joining::NotYet => {
                let mut counter = paths::Counter::new(self.view);
                let later = counter.of_continuation(rest);
                later > 1 && later * counter.of_command(command) > MAX_SEPARATE_PATHS
            }
        })
    }

    fn join_on(&self, scrutinee: Term) -> Result<Option<Transition>> {
        if self.view.logic.type_of(scrutinee) == Type::BOOL {
            return self.join(&Fork {
                test: scrutinee,
                otherwise: None,
            });
        }
        match self.view.exhaustion(scrutinee)? {
            Some(cases) => self.join_cases(cases),
            None => Ok(None),
        }
    }

    /// Joins the first case of a disjunction with the others.
    fn join_cases(&self, cases: Thm) -> Result<Option<Transition>> {
        let logic = self.view.logic;
        let Formula::Disj(test, _) = logic.formula(logic.conclusion(cases)) else {
            return Ok(None);
        };
        let otherwise = logic.disj_syllogism(cases, logic.assume(logic.not(test)))?;
        self.join(&Fork {
            test,
            otherwise: Some(otherwise),
        })
    }

    fn join(&self, fork: &Fork) -> Result<Option<Transition>> {
        let logic = self.view.logic;
        // A variable in the place of the rest of the program makes each branch stop at its own end.
        let [command, rest] = parts(logic, ConstName::Wp, self.state.goal)?;
        let continuation = logic.fresh("K", logic.type_of(rest));
        let goal = logic.apps(logic.head(self.state.goal), &[command, continuation]);
        let tag = logic.fresh("t", assn(logic));
        let start = logic.call(ConstName::State, &[self.state.tag, self.state.heap, goal])?;
        let start = State::of(logic, logic.assume(start))?;

        let Some(taken) = Branch::run(self, start, fork.test, None)? else {
            return Ok(None);
        };
        let Some(other) = Branch::run(self, start, logic.not(fork.test), fork.otherwise)? else {
            return Ok(None);
        };
        let mut branches = [taken, other];
        let Some(ends) = shape::align(self, &mut branches)? else {
            return Ok(None);
        };
        let mut merger = Merger::new(self.view, fork.test);
        let ends = merger.merge_states(ends, tag)?;
        let joined = self.combine(fork.test, &branches, &merger.definitions, ends)?;

        let joined = logic.inst(joined, &Subst::of(&[(continuation, rest)]));
        let mut position = self.position.clone();
        position.last = Some((command, position.place.clone()));
        position.joining = Joining::Started;
        let mut conditions = Vec::new();
        for condition in branches.iter().flat_map(Branch::conditions) {
            if !conditions.contains(condition) {
                conditions.push(*condition);
            }
        }
        Ok(Some(Transition {
            kind: TransitionKind::Join { tag },
            theorem: logic.cut(self.state.theorem, joined),
            conditions,
            position,
            second_choice: false,
        }))
    }

    /// Proves `∃xs ws. (test ⟶ facts) ∧ (¬ test ⟶ facts') ∧ definitions ∧ state` by cases, from the
    /// common end state as each branch has it. The `xs` are the branches' witnesses, and each
    /// definition gives one of the `ws` its conditional value.
    fn combine(
        &self,
        test: Term,
        branches: &[Branch; 2],
        definitions: &[(Term, Term)],
        ends: [Thm; 2],
    ) -> Result<Thm> {
        let logic = self.view.logic;
        let mut variables: Vec<Term> = branches.iter().flat_map(Branch::witnesses).collect();
        variables.extend(definitions.iter().map(|&(variable, _)| variable));
        let prove = |side: usize| {
            let mut conjuncts = Vec::new();
            for (place, branch) in branches.iter().enumerate() {
                conjuncts.extend(match place == side {
                    true => branch.exported_facts(logic)?,
                    false => branch.vacuous_facts(logic, test)?,
                });
            }
            let equations = definitions.iter();
            conjuncts.extend(equations.map(|&(w, value)| logic.assume(logic.equation(w, value))));
            conjuncts.push(ends[side]);
            let body = logic.conj_intro_all(&conjuncts)?;
            let used = logic.free_vars(logic.conclusion(body));
            let mut variables = variables.clone();
            variables.retain(|variable| used.contains(variable));
            let exists = logic.normalize(logic.exists(&variables, logic.conclusion(body)));
            let mut theorem = logic.exists_intro(exists, &variables, body)?;
            // A value may mention the variables that were defined before it.
            let assumed = branches[1 - side].definitions().iter().chain(definitions);
            for &(variable, value) in assumed.rev() {
                theorem = logic.inst(theorem, &Subst::of(&[(variable, value)]));
                theorem = logic.cut(logic.refl(value), theorem);
            }
            branches[side].eliminate_witnesses(logic, theorem)
        };
        logic.cases(test, prove(0)?, prove(1)?)
    }
}
