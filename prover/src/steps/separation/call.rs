//! Runs a call by a triple: matches the command, infers the frame, collects the pure conditions, and
//! puts the postcondition in the place of the cells used.

use super::entailment::Assuming;
use super::frame::{Plan, Request, infer};
use super::moves::{Halt, Move, Stage};
use super::program::{Executor, Found};
use super::rearrange::{pull_first, pulled};
use super::rule::Rule;
use super::rulebook::Role;
use super::state::State;
use super::unify::{Bindings, Fit};
use super::vocabulary::{Assertion, TRIPLE, UNIT, by, parts, star};
use crate::logic::{Logic, Result, Term, Thm};

/// What came of trying one triple.
enum Trial {
    Move(Move),
    /// A move, if the arguments of the call can be proved equal to those of the triple.
    Guess(Move),
    Halt(Halt),
}

impl Executor<'_> {
    pub(super) fn call(&self, command: Term) -> Result<Found> {
        let table = self.table;
        let (mut moves, mut guesses, mut halt) = (Vec::<Move>::new(), Vec::new(), Halt::NoTriple);
        for triple in table.rules(Role::Triple, command) {
            let triple = table.fitted(triple, self.cells);
            let (trial, lacks) = table.apart(|| self.try_triple(&triple, command));
            let may_match_later = !lacks.is_empty() && !triple.local;
            lacks.into_iter().for_each(|lack| table.note(lack));
            match trial? {
                Trial::Move(found) => {
                    let truth = |value| found.conditions.iter().any(|&c| table.truth(c) == value);
                    let (refuted, unproved) = (truth(Some(false)), truth(None));
                    if triple.local && self.position.is_entry() && (refuted || unproved) {
                        continue;
                    }
                    if moves.is_empty() && (!refuted || !matches!(halt, Halt::Conditions(_))) {
                        halt = Halt::Conditions(found.conditions.clone());
                    }
                    if !refuted {
                        moves.push(Move {
                            second_choice: !moves.is_empty(),
                            ..found
                        });
                    }
                    if !refuted && self.stage < Stage::Doubtful {
                        break;
                    }
                }
                Trial::Guess(_) if self.position.is_entry() && triple.local => {}
                Trial::Guess(found) => guesses.push(found),
                Trial::Halt(reason) => {
                    if matches!(halt, Halt::NoTriple) {
                        halt = reason;
                    }
                    if may_match_later && self.stage == Stage::Fresh {
                        break;
                    }
                }
            }
        }
        if let (Halt::NoTriple, Some(first)) = (&halt, guesses.first()) {
            halt = Halt::Conditions(first.conditions.clone());
        }
        let second_choice = !moves.is_empty() || self.position.is_entry();
        if self.stage
            >= if second_choice {
                Stage::Desperate
            } else {
                Stage::Stalled
            }
        {
            moves.extend(guesses.into_iter().map(|guess| Move {
                second_choice,
                ..guess
            }));
        }
        Ok((moves, halt))
    }

    fn try_triple(&self, triple: &Rule, command: Term) -> Result<Trial> {
        let (table, logic) = (self.table, self.table.logic);
        let [precondition, pattern, _] = parts(logic, *TRIPLE, triple.conclusion)?;
        let mut bindings = Bindings::default();
        let mut conditions = triple.premises.clone();
        match bindings.unify_arguments(table, pattern, command) {
            None | Some(Fit::Clash) => return Ok(Trial::Halt(Halt::NoTriple)),
            Some(Fit::Open) => {
                let pairs = logic
                    .strip_app(pattern)
                    .1
                    .into_iter()
                    .zip(logic.strip_app(command).1);
                conditions.extend(pairs.map(|(a, b)| logic.equation(a, b)));
            }
            Some(_) => {}
        }
        let find = |guessing| {
            let request = Request {
                framed: true,
                guessing,
            };
            infer(
                table,
                request,
                self.cells,
                precondition,
                (bindings.clone(), &conditions),
            )
        };
        let (mut plan, guessed) = match find(false) {
            Ok(plan) => (plan, false),
            Err(obstacle) => match (self.stage == Stage::Desperate).then(|| find(true)) {
                Some(Ok(plan)) => (plan, true),
                _ => return Ok(Trial::Halt(Halt::Frame(obstacle))),
            },
        };
        let exact = plan.bindings.unify_arguments(table, pattern, command) == Some(Fit::Exact);
        let found = self.apply(triple, &plan, command)?;
        Ok(if exact && !guessed {
            Trial::Move(found)
        } else {
            Trial::Guess(found)
        })
    }

    fn apply(&self, triple: &Rule, plan: &Plan, command: Term) -> Result<Move> {
        let logic = self.table.logic;
        let mut assuming = Assuming::new(self.table);
        let mut instance = assuming.conclude(triple, &plan.bindings)?;
        let [precondition, called, postcondition] =
            parts(logic, *TRIPLE, logic.conclusion(instance))?;
        if called != command {
            let sides = [
                logic.refl(precondition),
                assuming.equate_arguments(called, command)?,
                logic.refl(postcondition),
            ];
            let equation = logic.cong_args(logic.head(logic.conclusion(instance)), &sides)?;
            instance = logic.eq_mp(equation, instance)?;
        }
        let (cells, proof) = assuming.supply(plan)?;
        let mut state = self.state.focus(logic, cells)?;
        if let Some(entailment) = proof {
            state = state.weaken(logic, entailment)?;
        }
        let mut position = self.position.clone();
        position.last = Some((command, position.place.clone()));
        Ok(Move::new(
            step(logic, instance, postcondition, state)?,
            assuming,
            position,
        ))
    }
}

/// The state after a call. The result is put in where the postcondition gives it, and is quantified
/// otherwise.
fn step(logic: &Logic, triple: Thm, postcondition: Term, state: State) -> Result<Thm> {
    let Some((result, after)) = logic.open(postcondition) else {
        return Err(logic.mismatch("a postcondition", &[postcondition]));
    };
    if logic.type_operator(logic.type_of(result)) == Some(*UNIT) {
        return by(
            logic,
            "HOL.Execution.step_call_unit",
            &[triple, state.theorem],
        );
    }
    let gives_result = |part| match Assertion::of(logic, part) {
        Assertion::Pure(fact) => logic
            .as_equation(fact)
            .is_some_and(|(left, right)| left == result && !logic.occurs(result, right)),
        _ => false,
    };
    let Some(equation) = pull_first(logic, after, gives_result)? else {
        return by(logic, "HOL.Execution.step_call", &[triple, state.theorem]);
    };
    let (pure, rest) = pulled(logic, equation)?;
    let both = logic.equation(postcondition, logic.lambda(result, star(logic, pure, rest)));
    let shape = logic.convert(logic.abs(result, equation)?, both)?;
    by(
        logic,
        "HOL.Execution.step_call_value",
        &[triple, state.theorem, shape],
    )
}
