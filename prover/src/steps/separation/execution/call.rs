//! Runs a call by a triple: matches the command, infers the frame, collects the pure conditions, and
//! puts the postcondition in the place of the cells used.

use super::program::{Executor, Found};
use super::rearrange::{pull_first, pulled};
use super::state::State;
use super::transition::{Halt, Stage, Transition};
use crate::logic::{ConstName, Formula, LemmaName, Logic, Result, Term, Thm, TypeName};
use crate::steps::separation::matching::frame::{Request, infer};
use crate::steps::separation::matching::plan::Plan;
use crate::steps::separation::matching::proof::ProofBuilder;
use crate::steps::separation::matching::unify::{Bindings, Blocker, Fit};
use crate::steps::separation::matching::view::View;
use crate::steps::separation::rules::heap_rule::HeapRule;
use crate::steps::separation::rules::lookup::Role;
use crate::steps::separation::vocabulary::{Assertion, CLASSES, by, parts, star};

/// What came of trying one triple.
enum Trial {
    Transition(Transition),
    /// A transition, if the arguments of the call can be proved equal to those of the triple.
    Guess(Transition),
    Halt(Halt),
}

/// What came of trying the triples for a call, each list in the order of preference.
#[derive(Default)]
struct Trials {
    transitions: Vec<Transition>,
    guesses: Vec<Transition>,
    /// The transitions that have a condition which is known to be false.
    refuted: Vec<Transition>,
    /// The hypotheses that fit the goal's own procedure only under conditions.
    last_resorts: Vec<Transition>,
    halt: Option<Halt>,
}

impl Executor<'_> {
    pub(crate) fn call(&self, command: Term) -> Result<Found> {
        let (view, mut trials) = (self.view, Trials::default());
        let triples = view.rules(Role::Triple, command).into_iter();
        let (hypotheses, lemmas): (Vec<_>, Vec<_>) = triples.partition(|triple| triple.local);
        let equally_good = self.try_hypotheses(&hypotheses, command, &mut trials)?;
        for triple in lemmas {
            if !trials.transitions.is_empty() && self.stage < Stage::Backtracking {
                break;
            }
            let triple = view.fitted(triple, self.cells);
            let (trial, blockers) = view.with_blockers(|| self.try_triple(&triple, command));
            trial?.into_iter().for_each(|trial| trials.add(view, trial));
            blockers.iter().for_each(|&blocker| view.note(blocker));
            // An older triple does not go first only because rewriting has not had its turn.
            if !blockers.is_empty() && self.stage == Stage::Exact {
                break;
            }
        }
        let Trials {
            mut transitions,
            guesses,
            refuted,
            last_resorts,
            halt,
        } = trials;
        let conditions = |found: &Transition| Halt::Conditions(found.conditions.clone());
        let halt = (transitions.first().or(refuted.first()).map(conditions))
            .or(halt)
            .or(guesses.first().map(conditions))
            .unwrap_or(Halt::NoTriple);
        let second_choice = !transitions.is_empty() || self.position.is_entry();
        match self.stage {
            Stage::Exact if equally_good > 1 => transitions.clear(),
            Stage::Exact | Stage::Splitting => transitions.truncate(equally_good.max(1)),
            _ => (transitions.iter_mut().skip(equally_good.max(1)))
                .for_each(|other| other.second_choice = true),
        }
        if self.stage
            >= if second_choice {
                Stage::Guessing
            } else {
                Stage::Splitting
            }
        {
            transitions.extend(guesses.into_iter().map(|guess| Transition {
                second_choice,
                ..guess
            }));
        }
        if self.stage == Stage::Guessing {
            transitions.extend(last_resorts.into_iter().map(Transition::second));
        }
        Ok((transitions, halt))
    }

    /// Hypotheses often differ only in their data, such as those for two subtrees. One whose data are
    /// known to be in the heap goes first. If there is none, gives the number of those that may be right.
    fn try_hypotheses(
        &self,
        triples: &[HeapRule],
        command: Term,
        trials: &mut Trials,
    ) -> Result<usize> {
        let view = self.view;
        let unproved = |found: &Transition| {
            let conditions = found.conditions.iter().copied();
            conditions
                .filter(|&condition| view.truth(condition) != Some(true))
                .collect::<Vec<_>>()
        };
        let is_own = self.position.is_entry() && !view.rules(Role::Unfold, command).is_empty();
        for triple in triples {
            for trial in self.try_triple(triple, command)? {
                match trial {
                    // The goal itself has the form of its induction hypothesis.
                    Trial::Transition(found) | Trial::Guess(found)
                        if is_own && !unproved(&found).is_empty() =>
                    {
                        trials.last_resorts.push(found)
                    }
                    trial => trials.add(view, trial),
                }
            }
        }
        // An instance that is known to be false is not worth a state.
        trials.last_resorts.retain(|found| {
            unproved(found)
                .iter()
                .all(|&condition| view.truth(condition).is_none())
        });
        let has_unproved_data = |found: &Transition| {
            let is_equation =
                |&condition: &Term| matches!(view.logic.formula(condition), Formula::Equal(..));
            unproved(found).iter().any(is_equation)
        };
        trials.transitions.sort_by_cached_key(has_unproved_data);
        Ok(trials
            .transitions
            .iter()
            .take_while(|found| has_unproved_data(found))
            .count())
    }

    fn try_triple(&self, triple: &HeapRule, command: Term) -> Result<Vec<Trial>> {
        let (view, logic) = (self.view, self.view.logic);
        let [precondition, pattern, _] = parts(logic, ConstName::HoareTriple, triple.conclusion)?;
        let mut bindings = Bindings::default();
        let mut conditions = triple.premises.clone();
        match bindings.unify_arguments(view, pattern, command) {
            None | Some(Fit::Clash) => return Ok(Vec::new()),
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
                view,
                request,
                self.cells,
                precondition,
                (bindings.clone(), &conditions),
            )
        };
        let (mut plan, guessed) = match find(false) {
            Ok(plan) => (plan, false),
            Err(obstacle) => match (self.stage == Stage::Guessing).then(|| find(true)) {
                Some(Ok(plan)) => (plan, true),
                _ => return Ok(vec![Trial::Halt(Halt::Frame(obstacle))]),
            },
        };
        let exact = plan.bindings.unify_arguments(view, pattern, command) == Some(Fit::Exact);
        self.choose_dictionaries(triple, &mut plan.bindings);
        plan.bindings.shorten(view, &triple.variables);
        let trial = if exact && !guessed {
            Trial::Transition
        } else {
            Trial::Guess
        };
        Ok(self
            .apply(triple, &plan, command)?
            .into_iter()
            .map(trial)
            .collect())
    }

    /// A triple may have an order in its postcondition that neither its command nor its precondition
    /// mentions. It is the one that the rest of the goal uses for that type.
    fn choose_dictionaries(&self, triple: &HeapRule, bindings: &mut Bindings) {
        let (view, logic) = (self.view, self.view.logic);
        for &unknown in &triple.variables {
            let ty = logic.type_of(unknown);
            if logic.type_operator(ty) != Some(TypeName::Dict.name())
                || !view.is_open(bindings.resolve(view, unknown))
            {
                continue;
            }
            let orders = CLASSES
                .iter()
                .flat_map(|&class| view.search.terms_of(class.into(), 1));
            let mut found = None;
            for source in orders
                .map(|node| view.search.term(node))
                .chain([self.state.goal, self.state.heap])
            {
                logic.visit(source, |part| {
                    found = found
                        .or((logic.type_of(part) == ty && logic.is_closed(part)).then_some(part));
                    found.is_none()
                });
            }
            if let Some(dictionary) = found {
                bindings.unify(view, unknown, dictionary);
            }
        }
    }

    /// The transitions by a plan: one, or one for each choice of values for the ghost variables.
    fn apply(&self, triple: &HeapRule, plan: &Plan, command: Term) -> Result<Vec<Transition>> {
        let (view, logic) = (self.view, self.view.logic);
        let (general, open) = self.instantiate(triple, plan, command)?;
        let [_, _, postcondition] =
            parts(logic, ConstName::HoareTriple, logic.conclusion(general))?;
        let ghosts = view.unknowns_of(postcondition);
        // A case split that has been asked for may yet determine them.
        let awaits_split = self.stage < Stage::Backtracking
            && view
                .blockers
                .borrow()
                .iter()
                .any(|blocker| matches!(blocker, Blocker::Constructor(_)));
        let is_dictionary = |&ghost: &Term| logic.is_dictionary(ghost);
        if ghosts.is_empty() || awaits_split || ghosts.iter().any(is_dictionary) {
            return Ok(vec![self.transition_by(general, open)?]);
        }
        let mut choices =
            self.ghost_instances(&plan.bindings, logic.conclusion(general), &open.conditions)?;
        choices.push(plan.bindings.clone());
        let with_values = |bindings| {
            let mut plan = plan.clone();
            plan.bindings = bindings;
            let (instance, mut builder) = self.instantiate(triple, &plan, command)?;
            for &condition in open
                .conditions
                .iter()
                .filter(|&&condition| !view.is_open(condition))
            {
                builder.assume(condition);
            }
            self.transition_by(
                self.add_result_facts(instance, general, &open.conditions)?,
                builder,
            )
        };
        choices.into_iter().map(with_values).collect()
    }

    /// The triple for the command itself, with the cells of the plan as its precondition.
    fn instantiate(
        &self,
        triple: &HeapRule,
        plan: &Plan,
        command: Term,
    ) -> Result<(Thm, ProofBuilder<'_>)> {
        let logic = self.view.logic;
        let mut builder = ProofBuilder::new(self.view);
        let mut instance = builder.conclude(triple, &plan.bindings)?;
        let [precondition, called, postcondition] =
            parts(logic, ConstName::HoareTriple, logic.conclusion(instance))?;
        if called != command {
            let sides = [
                logic.refl(precondition),
                builder.equate_arguments(called, command)?,
                logic.refl(postcondition),
            ];
            let equation = logic.cong_args(logic.head(logic.conclusion(instance)), &sides)?;
            instance = logic.eq_mp(equation, instance)?;
        }
        if let (_, Some(entailment)) = builder.supply(plan)? {
            instance = by(logic, LemmaName::PreRule, &[entailment, instance])?;
        }
        Ok((instance, builder))
    }

    fn transition_by(&self, triple: Thm, builder: ProofBuilder) -> Result<Transition> {
        let logic = self.view.logic;
        let [cells, command, postcondition] =
            parts(logic, ConstName::HoareTriple, logic.conclusion(triple))?;
        let mut position = self.position.clone();
        position.last = Some((command, position.place.clone()));
        let next = step(
            logic,
            triple,
            postcondition,
            self.state.focus(logic, cells)?,
        )?;
        Ok(Transition::new(next, builder, position))
    }
}

impl Trials {
    fn add(&mut self, view: &View, trial: Trial) {
        let is_refuted = |found: &Transition| {
            found
                .conditions
                .iter()
                .any(|&condition| view.truth(condition) == Some(false))
        };
        match trial {
            Trial::Transition(found) if is_refuted(&found) => self.refuted.push(found),
            Trial::Transition(found) => self.transitions.push(found),
            Trial::Guess(found) => self.guesses.push(found),

            Trial::Halt(halt) if self.halt.is_none() => self.halt = Some(halt),
            Trial::Halt(_) => {}
        }
    }
}

/// The state after a call. The result is put in where the postcondition gives it, and is quantified
/// otherwise.
fn step(logic: &Logic, triple: Thm, postcondition: Term, state: State) -> Result<Thm> {
    let Some((result, after)) = logic.open(postcondition) else {
        return Err(logic.mismatch("a postcondition", &[postcondition]));
    };
    if logic.type_operator(logic.type_of(result)) == Some(TypeName::Unit.name()) {
        return by(logic, LemmaName::StepCallUnit, &[triple, state.theorem]);
    }
    let gives_result = |part| match Assertion::of(logic, part) {
        Assertion::Pure(fact) => logic
            .as_equation(fact)
            .is_some_and(|(left, right)| left == result && !logic.occurs(result, right)),
        _ => false,
    };
    let Some(equation) = pull_first(logic, after, gives_result)? else {
        return by(logic, LemmaName::StepCall, &[triple, state.theorem]);
    };
    let (pure, rest) = pulled(logic, equation)?;
    let both = logic.equation(postcondition, logic.lambda(result, star(logic, pure, rest)));
    let shape = logic.convert(logic.abs(result, equation)?, both)?;
    by(
        logic,
        LemmaName::StepCallValue,
        &[triple, state.theorem, shape],
    )
}
