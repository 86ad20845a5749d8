//! Runs a call by a triple: matches the command, infers the frame, collects the pure conditions, and
//! puts the postcondition in the place of the cells used.

use super::entailment::Assuming;
use super::frame::{Request, infer};
use super::moves::{Halt, Move, Stage};
use super::plan::Plan;
use super::program::{Executor, Found};
use super::rearrange::{pull_first, pulled};
use super::rule::Rule;
use super::rulebook::Role;
use super::state::State;
use super::table::Table;
use super::unify::{Bindings, Fit};
use super::vocabulary::{Assertion, CLASSES, DICTIONARY, TRIPLE, UNIT, by, parts, star};
use crate::logic::{Formula, Logic, Result, Term, Thm};

/// What came of trying one triple.
enum Trial {
    Move(Move),
    /// A move, if the arguments of the call can be proved equal to those of the triple.
    Guess(Move),
    Halt(Halt),
}

/// What came of trying the triples for a call, each list in the order of preference.
#[derive(Default)]
struct Trials {
    moves: Vec<Move>,
    guesses: Vec<Move>,
    /// The moves that have a condition which is known to be false.
    refuted: Vec<Move>,
    /// The hypotheses that fit the goal's own procedure only under conditions.
    last_resorts: Vec<Move>,
    halt: Option<Halt>,
}

impl Executor<'_> {
    pub(super) fn call(&self, command: Term) -> Result<Found> {
        let (table, mut trials) = (self.table, Trials::default());
        let triples = table.rules(Role::Triple, command).into_iter();
        let (hypotheses, lemmas): (Vec<_>, Vec<_>) = triples.partition(|triple| triple.local);
        let equally_good = self.try_hypotheses(&hypotheses, command, &mut trials)?;
        for triple in lemmas {
            if !trials.moves.is_empty() && self.stage < Stage::Doubtful {
                break;
            }
            let triple = table.fitted(triple, self.cells);
            let (trial, lacks) = table.apart(|| self.try_triple(&triple, command));
            trials.add(table, trial?);
            lacks.iter().for_each(|&lack| table.note(lack));
            // An older triple does not go first only because rewriting has not had its turn.
            if !lacks.is_empty() && self.stage == Stage::Fresh {
                break;
            }
        }
        let Trials {
            mut moves,
            guesses,
            refuted,
            last_resorts,
            halt,
        } = trials;
        let conditions = |found: &Move| Halt::Conditions(found.conditions.clone());
        let halt = (moves.first().or(refuted.first()).map(conditions))
            .or(halt)
            .or(guesses.first().map(conditions))
            .unwrap_or(Halt::NoTriple);
        let second_choice = !moves.is_empty() || self.position.is_entry();
        match self.stage {
            Stage::Fresh if equally_good > 1 => moves.clear(),
            Stage::Fresh | Stage::Stalled => moves.truncate(equally_good.max(1)),
            _ => (moves.iter_mut().skip(equally_good.max(1)))
                .for_each(|other| other.second_choice = true),
        }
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
        if self.stage == Stage::Desperate {
            moves.extend(last_resorts.into_iter().map(Move::second));
        }
        Ok((moves, halt))
    }

    /// Hypotheses often differ only in their data, such as those for two subtrees. One whose data are
    /// known to be in the heap goes first. If there is none, gives the number of those that may be right.
    fn try_hypotheses(
        &self,
        triples: &[Rule],
        command: Term,
        trials: &mut Trials,
    ) -> Result<usize> {
        let table = self.table;
        let unproved = |found: &Move| {
            let conditions = found.conditions.iter().copied();
            conditions
                .filter(|&condition| table.truth(condition) != Some(true))
                .collect::<Vec<_>>()
        };
        let is_own = self.position.is_entry() && !table.rules(Role::Unfold, command).is_empty();
        for triple in triples {
            match self.try_triple(triple, command)? {
                // The goal itself has the form of its induction hypothesis.
                Trial::Move(found) | Trial::Guess(found)
                    if is_own && !unproved(&found).is_empty() =>
                {
                    trials.last_resorts.push(found)
                }
                trial => trials.add(table, trial),
            }
        }
        // An instance that is known to be false is not worth a state.
        trials.last_resorts.retain(|found| {
            unproved(found)
                .iter()
                .all(|&condition| table.truth(condition).is_none())
        });
        let is_doubtful = |found: &Move| {
            let is_equation =
                |&condition: &Term| matches!(table.logic.formula(condition), Formula::Equal(..));
            unproved(found).iter().any(is_equation)
        };
        trials.moves.sort_by_cached_key(is_doubtful);
        Ok(trials
            .moves
            .iter()
            .take_while(|found| is_doubtful(found))
            .count())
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
        self.choose_dictionaries(triple, &mut plan.bindings);
        plan.bindings.shorten(table, &triple.variables);
        let found = self.apply(triple, &plan, command)?;
        Ok(if exact && !guessed {
            Trial::Move(found)
        } else {
            Trial::Guess(found)
        })
    }

    /// A triple may have an order in its postcondition that neither its command nor its precondition
    /// mentions. It is the one that the rest of the goal uses for that type.
    fn choose_dictionaries(&self, triple: &Rule, bindings: &mut Bindings) {
        let (table, logic) = (self.table, self.table.logic);
        for &unknown in &triple.variables {
            let ty = logic.type_of(unknown);
            if logic.type_operator(ty) != Some(*DICTIONARY)
                || !table.is_open(bindings.resolve(table, unknown))
            {
                continue;
            }
            let orders = CLASSES
                .iter()
                .flat_map(|&class| table.search.terms_of(class.into(), 1));
            let mut found = None;
            for source in orders
                .map(|node| table.search.term(node))
                .chain([self.state.goal, self.state.heap])
            {
                logic.visit(source, |part| {
                    found = found
                        .or((logic.type_of(part) == ty && logic.is_closed(part)).then_some(part));
                    found.is_none()
                });
            }
            if let Some(dictionary) = found {
                bindings.unify(table, unknown, dictionary);
            }
        }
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

impl Trials {
    fn add(&mut self, table: &Table, trial: Trial) {
        let is_refuted = |found: &Move| {
            found
                .conditions
                .iter()
                .any(|&condition| table.truth(condition) == Some(false))
        };
        match trial {
            Trial::Move(found) if is_refuted(&found) => self.refuted.push(found),
            Trial::Move(found) => self.moves.push(found),
            Trial::Guess(found) => self.guesses.push(found),
            Trial::Halt(Halt::NoTriple) => {}
            Trial::Halt(halt) => drop(self.halt.get_or_insert(halt)),
        }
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
