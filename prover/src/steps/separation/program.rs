//! Runs the next command of a state: sequencing, branches, the unfolding of procedures, and the
//! entailment at the end. Calls are in `call`.

use super::entailment::Assuming;
use super::frame::{Request, infer};
use super::moves::{Halt, Move, Outlook, Stage, Subject};
use super::position::Position;
use super::registry::SPECIFIED;
use super::rule::Rule;
use super::rulebook::Role;
use super::state::State;
use super::table::Table;
use super::unify::{Bindings, Fit, Lack};
use super::vocabulary::{BIND, RAISE, RETURN, SEQUEL, WP, by};
use crate::logic::{Formula, Name, Result, Term};

/// How deep calls without a triple are followed. Recursion on a list that is written out needs most.
const CALL_DEPTH: usize = 64;

/// A state at its next command.
#[derive(Clone)]
pub(super) struct Executor<'a> {
    pub(super) table: &'a Table<'a>,
    pub(super) stage: Stage,
    pub(super) cells: &'a [Term],
    pub(super) state: State,
    pub(super) position: Position,
}

/// The moves found, and why there is none or what the first of them waits for.
pub(super) type Found = (Vec<Move>, Halt);

pub(super) fn only(found: Move) -> Found {
    let halt = Halt::Conditions(found.conditions.clone());
    (vec![found], halt)
}

impl Executor<'_> {
    pub(super) fn run(mut self) -> Result<Outlook> {
        let subject = self.advance()?;
        let (moves, halt) = match subject {
            Subject::Command(command) => match self.command(command)? {
                (_, Halt::NoTriple) if self.stage >= Stage::Stalled => {
                    (self.equal_commands(command)?, Halt::NoTriple)
                }
                found => found,
            },
            Subject::Postcondition(wanted) => self.finish(wanted)?,
        };
        Ok(Outlook {
            subject,
            position: self.position,
            moves,
            halt,
        })
    }

    /// Passes over `⤜` and `return`.
    fn advance(&mut self) -> Result<Subject> {
        let (logic, position) = (self.table.logic, &mut self.position);
        loop {
            let lemma = if let Some([command, _]) = logic.as_call(*WP, self.state.goal) {
                let selected = self.table.select_fields(command)?;
                if logic.sides(selected)?.1 != command {
                    self.state = self.state.rewrite_command(logic, selected)?;
                    continue;
                }
                if logic.as_call::<2>(*BIND, command).is_some() {
                    position.sequels.push_back(position.place.argument(1));
                    position.place = position.place.argument(0);
                    "HOL.Execution.step_bind"
                } else if logic.as_call::<1>(*RETURN, command).is_some() {
                    position.last = Some((command, position.place.clone()));
                    "HOL.Execution.step_return"
                } else {
                    return Ok(Subject::Command(command));
                }
            } else if logic.as_call::<3>(*SEQUEL, self.state.goal).is_some() {
                position.place = position.sequels.pop_back().unwrap_or_default();
                "HOL.Execution.step_sequel"
            } else {
                return Ok(Subject::Postcondition(self.state.goal));
            };
            self.state = self.state.by(logic, lemma, &[])?;
        }
    }

    fn finish(&self, wanted: Term) -> Result<Found> {
        let (table, logic) = (self.table, self.table.logic);
        let mut found: Option<Found> = None;
        for guessing in [false, true] {
            if guessing && self.stage < Stage::Desperate {
                break;
            }
            let request = Request {
                framed: false,
                guessing,
            };
            let plan = match infer(
                table,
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
            let mut assuming = Assuming::new(table);
            let supply = assuming.supply(&plan)?;
            let premises = [
                self.state.focus(logic, supply.0)?.theorem,
                assuming.proof(supply)?,
            ];
            let falsity = by(logic, "HOL.Execution.finish", &premises)?;
            let last = Move::new(falsity, assuming, self.position.clone());
            match &mut found {
                Some((moves, _)) => moves.push(last),
                None => found = Some(only(last)),
            }
        }
        Ok(found.unwrap_or((Vec::new(), Halt::NoTriple)))
    }

    fn command(&self, command: Term) -> Result<Found> {
        let (table, logic) = (self.table, self.table.logic);
        let Some(head) = logic.head_constant(command) else {
            return self.call(command);
        };
        if head == *RAISE {
            return Ok((Vec::new(), Halt::Raise));
        }
        if table.is_control(head) {
            return self.unfold(command, head);
        }
        let (found, lacks) = table.apart(|| self.call(command));
        let (mut moves, halt) = found?;
        let may_match_later = !lacks.is_empty() && self.stage == Stage::Fresh;
        lacks.into_iter().for_each(|lack| table.note(lack));
        if !self.position.is_entry() {
            return match halt {
                Halt::NoTriple if self.may_look_inside(command, head) => self.unfold(command, head),
                _ => Ok((moves, halt)),
            };
        }
        // A hypothesis about the goal's own procedure is for its recursive calls.
        let awaits_triple = may_match_later && !table.search.filed(*SPECIFIED, head).is_empty();
        if !matches!(halt, Halt::Conditions(_)) && !awaits_triple {
            return Ok(match self.unfold(command, head)? {
                (_, Halt::NoTriple) => (moves, halt),
                unfolded => unfolded,
            });
        }
        if self.stage >= Stage::Doubtful {
            let (unfolded, halt) = self.unfold(command, head)?;
            moves.extend(unfolded.into_iter().map(Move::second));
            if let Halt::Branch(term) = halt {
                table.note(Lack::Constructor(term));
            }
        }
        Ok((moves, halt))
    }

    /// Goes on with the commands that this one is known to be equal to.
    fn equal_commands(&self, command: Term) -> Result<Vec<Move>> {
        let (table, logic) = (self.table, self.table.logic);
        table.note(Lack::Value(command));
        let others = table
            .members(command)
            .filter(|&other| logic.head(other) != logic.head(command));
        let replace = |other| {
            let mut assuming = Assuming::new(table);
            let next = self
                .state
                .rewrite_command(logic, assuming.equate(command, other)?)?;
            Ok(Move::new(next.theorem, assuming, self.position.clone()).second())
        };
        // The equation may be a rule that unfolds for ever, so each use has to raise the score.
        others
            .filter(|_| self.stage > Stage::Stalled)
            .map(replace)
            .collect()
    }

    /// A procedure that has no triple and never had one is run by its definition. A recursive call is
    /// followed only where its arguments choose between equations.
    fn may_look_inside(&self, command: Term, head: Name) -> bool {
        let (table, place) = (self.table, &self.position.place);
        let is_recursive = place.bodies().any(|body| body.procedure == head);
        let equations = table.rules(Role::Unfold, command);
        let is_chosen = || {
            equations
                .iter()
                .any(|rule| self.fit(rule, command).0 == Fit::Exact)
        };
        table.search.filed(*SPECIFIED, head).is_empty()
            && table.rules(Role::Triple, command).is_empty()
            && place.bodies().count() < CALL_DEPTH
            && (!is_recursive || (equations.len() > 1 && is_chosen()))
    }

    /// Matches an equation with the command. Also gives the arguments that the equation lacks.
    fn fit(&self, equation: &Rule, command: Term) -> (Fit, Bindings, Term, Vec<Term>) {
        let (table, logic) = (self.table, self.table.logic);
        let mut bindings = Bindings::default();
        let pattern = Role::Unfold
            .pattern(logic, equation.conclusion)
            .unwrap_or(command);
        let (head, arguments) = logic.strip_app(command);
        let (own, further) =
            arguments.split_at(logic.strip_app(pattern).1.len().min(arguments.len()));
        let call = logic.apps(head, own);
        let fit = bindings
            .unify_arguments(table, pattern, call)
            .unwrap_or(Fit::Clash);
        (fit, bindings, call, further.to_vec())
    }

    /// Rewrites the command by the first of its equations that matches.
    fn unfold(&self, command: Term, head: Name) -> Result<Found> {
        let (table, logic) = (self.table, self.table.logic);
        let mut halt = Halt::NoTriple;
        for (number, rule) in table.rules(Role::Unfold, command).iter().enumerate() {
            let ((fit, bindings, call, further), lacks) = table.apart(|| self.fit(rule, command));
            if fit != Fit::Exact {
                for lack in lacks.into_iter().filter(|_| fit != Fit::Clash) {
                    table.note(lack);
                    if let (Halt::NoTriple, Lack::Constructor(term)) = (&halt, lack) {
                        halt = Halt::Branch(term);
                    }
                }
                continue;
            }
            let mut assuming = Assuming::new(table);
            let instance = assuming.conclude(rule, &bindings)?;
            let premises = assuming.conditions.len();
            let matched = assuming.equate_arguments(call, logic.sides(instance)?.0)?;
            let mut equation = logic.trans(matched, instance)?;
            for argument in further {
                equation = logic.cong_fun(equation, argument)?;
            }
            equation = logic.trans(equation, logic.normalize_conv(logic.sides(equation)?.1)?)?;
            let mut position = self.position.clone();
            position
                .branch
                .extend(assuming.conditions[premises..].iter().copied());
            position.place = match table.is_control(head) {
                true => position.place.argument(self.branch_of(rule)),
                false => position.place.enter(head, number),
            };
            let next = self.state.rewrite_command(logic, equation)?;
            return Ok(only(Move::new(next.theorem, assuming, position)));
        }
        Ok((Vec::new(), halt))
    }

    /// Which argument of `if`, `case` or `let` an equation chooses.
    fn branch_of(&self, equation: &Rule) -> usize {
        let logic = self.table.logic;
        let Formula::Equal(left, right) = logic.formula(equation.conclusion) else {
            return 0;
        };
        let mut arguments = logic.strip_app(left).1.into_iter();
        arguments
            .position(|argument| argument == logic.head(right))
            .unwrap_or(0)
    }
}
