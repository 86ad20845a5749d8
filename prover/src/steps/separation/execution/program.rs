//! Runs the next command of a state: sequencing, branches, the unfolding of procedures, and the
//! entailment at the end. Calls are in `call`.

use super::position::Position;
use super::state::State;
use super::transition::{Halt, Outcome, Stage, Subject, Transition};
use crate::logic::{ConstName, Formula, LemmaName, Name, Result, Term};
use crate::steps::separation::limits::CALL_DEPTH;
use crate::steps::separation::loops::{Annotation, Loop, LoopKind};
use crate::steps::separation::matching::frame::{Request, infer};
use crate::steps::separation::matching::proof::ProofBuilder;
use crate::steps::separation::matching::unify::{Bindings, Blocker, Fit};
use crate::steps::separation::matching::view::View;
use crate::steps::separation::rules::heap_rule::HeapRule;
use crate::steps::separation::rules::lookup::Role;
use crate::steps::separation::rules::registry::SPECIFIED;
use crate::steps::separation::vocabulary::{Connective, by};

/// A state at its next command.
#[derive(Clone)]
pub(crate) struct Executor<'a> {
    pub(crate) view: &'a View<'a>,
    pub(crate) stage: Stage,
    pub(crate) cells: &'a [Term],
    pub(crate) state: State,
    pub(crate) position: Position,
}

/// The transitions found, and why there is none or what the first of them waits for.
pub(crate) type Found = (Vec<Transition>, Halt);

pub(crate) fn only(found: Transition) -> Found {
    let halt = Halt::Conditions(found.conditions.clone());
    (vec![found], halt)
}

impl Executor<'_> {
    pub(crate) fn run(&self) -> Result<Outcome> {
        let mut executor = self.clone();
        let subject = executor.advance()?;
        executor.run_at(subject)
    }

    fn run_at(self, subject: Subject) -> Result<Outcome> {
        let (transitions, halt) = match subject {
            Subject::Command(command) => match self.command(command)? {
                (_, Halt::NoTriple) if self.stage >= Stage::Splitting => {
                    (self.equal_commands(command)?, Halt::NoTriple)
                }
                found => found,
            },
            Subject::Postcondition(wanted) => self.finish(wanted)?,
        };
        Ok(Outcome {
            subject,
            state: self.state,
            position: self.position,
            transitions,
            halt,
        })
    }

    /// Passes over `⤜`, `return` and the marks of loops.
    pub(crate) fn advance(&mut self) -> Result<Subject> {
        let logic = self.view.logic;
        loop {
            if self.pass_mark()? {
                continue;
            }
            let position = &mut self.position;
            let lemma =
                if let Some([command, _]) = logic.as_call(ConstName::Wp.name(), self.state.goal) {
                    let selected = self.view.select_fields(command)?;
                    if logic.sides(selected)?.1 != command {
                        self.state = self.state.rewrite_command(logic, selected)?;
                        continue;
                    }
                    if logic
                        .as_call::<2>(ConstName::Bind.name(), command)
                        .is_some()
                    {
                        position.sequels.push_back(position.place.argument(1));
                        position.place = position.place.argument(0);
                        LemmaName::StepBind
                    } else if logic
                        .as_call::<1>(ConstName::Return.name(), command)
                        .is_some()
                    {
                        position.last = Some((command, position.place.clone()));
                        LemmaName::StepReturn
                    } else {
                        return Ok(Subject::Command(command));
                    }
                } else if logic
                    .as_call::<3>(ConstName::Sequel.name(), self.state.goal)
                    .is_some()
                {
                    position.place = position.sequels.pop_back().unwrap_or_default();
                    LemmaName::StepSequel
                } else {
                    return Ok(Subject::Postcondition(self.state.goal));
                };
            self.state = self.state.by(logic, lemma, &[])?;
        }
    }

    fn finish(&self, wanted: Term) -> Result<Found> {
        if let Some(found) = self.split_round(wanted)? {
            return Ok(found);
        }
        match Connective::of(self.view.logic, wanted) {
            Some(connective) if self.cells != [wanted] => self.introduce(connective),
            _ => self.entail(wanted),
        }
    }

    /// Finds the goal in the heap, with nothing left over.
    pub(crate) fn entail(&self, wanted: Term) -> Result<Found> {
        let (view, logic) = (self.view, self.view.logic);
        let mut found: Option<Found> = None;
        for guessing in [false, true] {
            if guessing && self.stage < Stage::Guessing {
                break;
            }
            let request = Request {
                framed: false,
                guessing,
            };
            let plan = match infer(
                view,
                request,
                self.cells,
                wanted,
                (Bindings::default(), &[]),
            ) {
                Ok(plan) => plan,
                Err(obstacle) => {
                    found.get_or_insert((Vec::new(), Halt::Frame(obstacle)));
                    continue;
                }
            };
            let mut builder = ProofBuilder::new(view);
            let supply = builder.supply(&plan)?;
            let premises = [
                self.state.focus(logic, supply.0)?.theorem,
                builder.proof(supply)?,
            ];
            let falsity = by(logic, LemmaName::Finish, &premises)?;
            let last = Transition::new(falsity, builder, self.position.clone());
            match &mut found {
                Some((transitions, _)) => transitions.push(last),
                None => found = Some(only(last)),
            }
        }
        Ok(found.unwrap_or((Vec::new(), Halt::NoTriple)))
    }

    fn command(&self, command: Term) -> Result<Found> {
        let (view, logic) = (self.view, self.view.logic);
        let Some(head) = logic.head_constant(command) else {
            return self.call(command);
        };
        if head == ConstName::Raise.name() {
            return Ok((Vec::new(), Halt::Raise));
        }
        if let Some(annotation) = Annotation::of(logic, command) {
            return self.enter_loop(&annotation);
        }
        let is_outlined = || {
            view.rules(Role::Unfold, command)
                .iter()
                .any(|rule| rule.local)
        };
        if view.is_control(head) || (self.position.is_entry() && is_outlined()) {
            return self.unfold(command, head);
        }
        let (found, blockers) = view.with_blockers(|| self.call(command));
        let (mut transitions, halt) = found?;
        let may_match_later = !blockers.is_empty() && self.stage == Stage::Exact;
        blockers.into_iter().for_each(|blocker| view.note(blocker));
        if !self.position.is_entry() {
            return match halt {
                Halt::NoTriple if self.may_inline(command, head) => self.unfold(command, head),
                _ => Ok((transitions, halt)),
            };
        }
        // A hypothesis about the goal's own procedure is for its recursive calls.
        let awaits_triple = may_match_later && !view.search.filed(*SPECIFIED, head).is_empty();
        let is_compound = |&cell: &Term| Connective::of(logic, cell).is_some();
        let awaits_cell = matches!(halt, Halt::Frame(_)) && self.cells.iter().any(is_compound);
        if !matches!(halt, Halt::Conditions(_)) && !awaits_triple && !awaits_cell {
            return Ok(match self.unfold(command, head)? {
                (_, Halt::NoTriple) => (transitions, halt),
                unfolded => unfolded,
            });
        }
        if self.stage >= Stage::Backtracking {
            let (unfolded, halt) = self.unfold(command, head)?;
            transitions.extend(unfolded.into_iter().map(Transition::second));
            if let Halt::Branch(term) = halt {
                view.note(Blocker::Constructor(term));
            }
        }
        Ok((transitions, halt))
    }

    /// Goes on with the commands that this one is known to be equal to.
    fn equal_commands(&self, command: Term) -> Result<Vec<Transition>> {
        let (view, logic) = (self.view, self.view.logic);
        view.note(Blocker::Value(command));
        let others = view
            .members(command)
            .filter(|&other| logic.head(other) != logic.head(command));
        let replace = |other| {
            let mut builder = ProofBuilder::new(view);
            let next = self
                .state
                .rewrite_command(logic, builder.equate(command, other)?)?;
            Ok(Transition::new(next.theorem, builder, self.position.clone()).second())
        };
        // The equation may be a rule that unfolds for ever, so each use has to raise the score.
        others
            .filter(|_| self.stage > Stage::Splitting)
            .map(replace)
            .collect()
    }

    /// A procedure that has no triple and never had one is run by its definition. A recursive call is
    /// followed only where its arguments choose between equations.
    fn may_inline(&self, command: Term, head: Name) -> bool {
        let (view, place) = (self.view, &self.position.place);
        let is_recursive = place.bodies().any(|body| body.procedure == head);
        let equations = view.rules(Role::Unfold, command);
        let is_chosen = || {
            equations
                .iter()
                .any(|rule| self.fit(rule, command).0 == Fit::Exact)
        };
        // A loop over a list that is written out is unrolled. Any other needs an invariant.
        let needs_invariant = Loop::of(view.logic, command)
            .is_some_and(|call| call.kind != LoopKind::Each || !is_chosen());
        !view.is_specified(command)
            && !needs_invariant
            && place.bodies().count() < CALL_DEPTH
            && (!is_recursive || (equations.len() > 1 && is_chosen()))
    }

    /// Matches an equation with the command. Also gives the arguments that the equation lacks.
    fn fit(&self, equation: &HeapRule, command: Term) -> (Fit, Bindings, Term, Vec<Term>) {
        let (view, logic) = (self.view, self.view.logic);
        let mut bindings = Bindings::default();
        let pattern = Role::Unfold
            .pattern(logic, equation.conclusion)
            .unwrap_or(command);
        let (head, arguments) = logic.strip_app(command);
        let (own, further) =
            arguments.split_at(logic.strip_app(pattern).1.len().min(arguments.len()));
        let call = logic.apps(head, own);
        let fit = bindings
            .unify_arguments(view, pattern, call)
            .unwrap_or(Fit::Clash);
        (fit, bindings, call, further.to_vec())
    }

    /// Rewrites the command by the first of its equations that matches.
    fn unfold(&self, command: Term, head: Name) -> Result<Found> {
        let (view, logic) = (self.view, self.view.logic);
        let mut halt = Halt::NoTriple;
        for (number, rule) in view.rules(Role::Unfold, command).iter().enumerate() {
            let ((fit, bindings, call, further), blockers) =
                view.with_blockers(|| self.fit(rule, command));
            if fit != Fit::Exact {
                for blocker in blockers.into_iter().filter(|_| fit != Fit::Clash) {
                    view.note(blocker);
                    if let (Halt::NoTriple, Blocker::Constructor(term)) = (&halt, blocker) {
                        halt = Halt::Branch(term);
                    }
                }
                continue;
            }
            let mut builder = ProofBuilder::new(view);
            let instance = builder.conclude(rule, &bindings)?;
            let premises = builder.conditions.len();
            let matched = builder.equate_arguments(call, logic.sides(instance)?.0)?;
            let mut equation = logic.trans(matched, instance)?;
            for argument in further {
                equation = logic.cong_fun(equation, argument)?;
            }
            equation = logic.trans(equation, logic.normalize_conv(logic.sides(equation)?.1)?)?;
            let mut position = self.position.clone();
            position
                .branch
                .extend(builder.conditions[premises..].iter().copied());
            position.place = match view.is_control(head) {
                true => position.place.argument(self.branch_of(rule)),
                false => position.place.enter(head, number),
            };
            let next = self.state.rewrite_command(logic, equation)?;
            return Ok(only(Transition::new(next.theorem, builder, position)));
        }
        Ok((Vec::new(), halt))
    }

    /// Which argument of `if`, `case` or `let` an equation chooses.
    fn branch_of(&self, equation: &HeapRule) -> usize {
        let logic = self.view.logic;
        let Formula::Equal(left, right) = logic.formula(equation.conclusion) else {
            return 0;
        };
        let mut arguments = logic.strip_app(left).1.into_iter();
        arguments
            .position(|argument| argument == logic.head(right))
            .unwrap_or(0)
    }
}
