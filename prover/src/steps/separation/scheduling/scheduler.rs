//! Tracks the states that hold in the open boxes, and decides when each is examined.
//!
//! A state is examined again whenever a term that it waits for is merged, and it moves to later stages as
//! the queue's scores rise. Every transition derives a true fact, so none has to be taken back.

use std::rc::Rc;

use super::history::{ClosedTransition, History, RecordId};
use super::requests::Requests;
use crate::logic::{ConstName, Result, Term};
use crate::search::{Literal, Node, Note, Premise, Search, StepState};
use crate::steps::separation::execution::position::Joining;
use crate::steps::separation::execution::program::Executor;
use crate::steps::separation::execution::state::State;
use crate::steps::separation::execution::transition::{Stage, TransitionKind};
use crate::steps::separation::limits::{
    CELLS_PER_EFFORT, DELAY_OF_JOINED_CASES, EFFORT_PER_STATE, SECOND_CHOICE, TRANSITIONS_PER_STATE,
};
use crate::steps::separation::matching::view::{Caches, View};
use crate::steps::separation::rules::lookup::is_hypothesis;
use crate::steps::separation::rules::registry::exhaustion_rule;
use crate::steps::separation::vocabulary::factors;

/// A state that holds in the open boxes.
#[derive(Clone)]
pub(crate) struct Active {
    pub(crate) record: RecordId,
    pub(crate) fact: Literal,
    stage: Stage,
    /// The state that its first choice has led to.
    successor: Option<Literal>,
    /// The stage at which its command was last run, and the conditions that must be proved to go on.
    pending: Option<(Stage, Vec<Term>)>,
    /// The conclusions and conditions of the transitions derived from it.
    derived: Vec<(Term, Vec<Term>)>,
}

/// The states that hold in the open boxes.
#[derive(Clone, Default)]
struct Live {
    states: imbl::Vector<Active>,
    /// The places in `states` of those that may have a further transition.
    waiting: Vec<usize>,
}

#[derive(Default)]
pub(crate) struct Scheduler {
    caches: Caches,
    history: History,
    live: Live,
    /// The live states as they were when each open box opened.
    outer: Vec<Live>,
}

impl StepState for Scheduler {
    fn on_term(&mut self, search: &mut Search, node: Node) -> Result<()> {
        match search.value(Literal::new(node, true)) {
            Some(value) => self.on_fact(search, Literal::new(node, value)),
            None => Ok(()),
        }
    }

    fn on_fact(&mut self, search: &mut Search, fact: Literal) -> Result<()> {
        let (logic, formula) = (search.logic(), search.term(fact.atom()));
        if !search.is_relevant(fact.atom()) {
            return Ok(());
        }
        if logic.head_constant(formula) != Some(ConstName::State.name()) {
            return if fact.is_positive() {
                Ok(())
            } else {
                self.start(search, fact)
            };
        }
        if let (true, Some(record)) = (fact.is_positive(), self.history.record_of(logic, formula)) {
            self.activate(search, record, fact);
        }
        Ok(())
    }

    fn on_wake(&mut self, search: &mut Search, place: usize) -> Result<()> {
        let active = &mut self.live.states[place];
        active.stage = active.stage.next().map_or(active.stage, |(stage, _)| stage);
        if let Some((_, cost)) = active.stage.next() {
            search.wake(place, cost);
        } else if !self.live.waiting.contains(&place) {
            self.live.waiting.push(place);
        }
        Ok(())
    }

    fn on_quiet(&mut self, search: &mut Search) -> Result<()> {
        for place in self.live.waiting.clone() {
            if search.is_contradictory() {
                break;
            }
            let requests = self.examine(search, place)?;
            self.carry_out(search, place, requests);
        }
        Ok(())
    }

    fn open_box(&mut self) {
        self.outer.push(self.live.clone());
    }

    fn close_boxes(&mut self, depth: usize) {
        if let Some(live) = self.outer.drain(depth..).next() {
            self.live = live;
        }
    }

    fn report(&self, search: &Search) -> Vec<Note> {
        let states = self.live.states.iter();
        let states =
            states.map(|active| (&self.history[active.record], search.statement(active.fact)));
        crate::steps::separation::report::notes(search, &self.caches, states)
    }
}

impl Scheduler {
    /// Turns a denied triple or entailment into its first state.
    fn start(&mut self, search: &mut Search, denial: Literal) -> Result<()> {
        let logic = search.logic();
        let facts = search
            .facts()
            .iter()
            .filter(|fact| fact.is_positive() && search.is_relevant(fact.atom()));
        let facts = facts.map(|&fact| search.statement(fact));
        let hypotheses: Rc<[Term]> = facts.filter(|&fact| is_hypothesis(logic, fact)).collect();
        let first = self
            .history
            .start(logic, search.term(denial.atom()), hypotheses)?;
        search.derive(
            &[Premise::Fact(denial)],
            logic.conclusion(first),
            0,
            move |logic, premises| Ok(logic.cut(premises[0], first)),
        );
        Ok(())
    }

    fn activate(&mut self, search: &mut Search, id: RecordId, fact: Literal) {
        let (live, record) = (&mut self.live, &self.history[id]);
        let place_of = |id| live.states.iter().rposition(|active| active.record == id);
        if place_of(id).is_some() {
            return;
        }
        if let Some((parent, true)) = record.parent
            && let Some(place) = place_of(parent)
        {
            live.states[place].successor = Some(fact);
            live.waiting.retain(|&other| other != place);
        }
        live.waiting.push(live.states.len());
        search.set_score(record.base_score + record.delay);
        if let Some((_, cost)) = Stage::Exact.next() {
            search.wake(live.states.len(), cost);
        }
        live.states.push_back(Active {
            record: id,
            fact,
            stage: Stage::Exact,
            successor: None,
            pending: None,
            derived: Vec::new(),
        });
    }

    fn examine(&mut self, search: &Search, place: usize) -> Result<Requests> {
        let (logic, active) = (search.logic(), self.live.states[place].clone());
        let record = self.history[active.record].clone();
        let view = View::new(search, &self.caches, &record.hypotheses);
        let state = State::of(logic, logic.assume(search.statement(active.fact)))?;
        let cells = factors(logic, state.heap);
        search.spend(EFFORT_PER_STATE + cells.len() as u64 / CELLS_PER_EFFORT);
        // Guesses on top of guesses only make a failure slow.
        let has_guessed = record.delay >= Stage::Guessing.delay()
            || active.derived.len() >= TRANSITIONS_PER_STATE;
        let mut executor = Executor {
            view: &view,
            stage: if has_guessed {
                active.stage.min(Stage::Backtracking)
            } else {
                active.stage
            },
            cells: &cells,
            state,
            position: record.position.clone(),
        };
        let mut requests = Requests::default();
        let join = executor.earlier_join();
        if join.is_some() {
            executor.position.joining = Joining::Abandoned;
        }
        let transitions = match (active.successor, &active.pending) {
            (None, _) if join.is_some() && executor.stage < Stage::Backtracking => {
                Vec::from_iter(join)
            }
            (None, Some((stage, conditions)))
                if *stage == active.stage && *stage < Stage::Backtracking =>
            {
                requests.wait(executor, &record, conditions)?
            }
            (None, _) => requests.step_forward(executor, &record)?,
            (Some(successor), _) => {
                let passed_on = State::of(logic, logic.assume(search.statement(successor)))?.heap;
                executor.stage = Stage::Backtracking;
                let transitions =
                    requests.backtrack(executor, &record, &factors(logic, passed_on))?;
                if requests.terms.is_empty() {
                    self.live.waiting.retain(|&other| other != place);
                }
                transitions
            }
        };
        if let Some(first) = transitions
            .iter()
            .find(|found| found.kind == TransitionKind::Command)
        {
            self.live.states[place].pending = Some((active.stage, first.conditions.clone()));
        }
        for found in &transitions {
            let transition = self.history.transition(
                &view,
                search.statement(active.fact),
                (active.record, active.stage),
                found,
            )?;
            requests.transitions.push(transition);
        }
        view.fault.take().map_or(Ok(requests), Err)
    }

    fn carry_out(&mut self, search: &mut Search, place: usize, requests: Requests) {
        let logic = search.logic();
        let active = &mut self.live.states[place];
        let record = &self.history[active.record];
        let score = record.base_score + record.delay;
        search.set_score(score);
        for term in requests.terms {
            let node = search.add_term(term);
            if search.watched(node).is_none() {
                search.watch(node);
            }
        }
        // What the successors are doing goes first.
        let cost = active.successor.map_or(0, |_| SECOND_CHOICE);
        for transition in requests.transitions {
            let derived = (
                logic.conclusion(transition.theorem),
                transition.conditions.clone(),
            );
            if !active.derived.contains(&derived) {
                active.derived.push(derived);
                if let TransitionKind::Join { .. } = transition.kind {
                    derive_join(search, active.fact, transition, score + cost);
                    search.set_score(score);
                } else {
                    derive(search, active.fact, transition, cost);
                }
            }
        }
        search.set_score(score + active.stage.delay() + cost);
        for term in requests.splits {
            split(search, term);
        }
    }
}

/// Adds that the term has one of its constructors. The search splits on a relevant formula by itself.
fn split(search: &mut Search, term: Term) {
    if let Some((exhaustion, subst)) = exhaustion_rule(search, term) {
        let cases = search.logic().instantiate(exhaustion.statement(), &subst);
        search.derive(&[], cases, 0, move |logic, _| {
            Ok(logic.inst(exhaustion.cite(logic)?, &subst))
        });
    }
}

/// Adds a join, so that its conditions are tried at this score and its cases only later.
fn derive_join(search: &mut Search, state: Literal, join: ClosedTransition, score: u32) {
    search.set_score(score);
    for &condition in &join.conditions {
        search.open_case(search.logic().negate(condition), 0);
    }
    search.set_score(score + DELAY_OF_JOINED_CASES);
    derive(search, state, join, 0);
}

/// Adds what follows from a state. The conditions that are not known go in front of it, where the
/// search opens a box for each, and after it, where they are facts for the rest of the program.
fn derive(
    search: &mut Search,
    state: Literal,
    ClosedTransition {
        theorem,
        conditions,
        ..
    }: ClosedTransition,
    cost: u32,
) {
    let logic = search.logic();
    let (mut premises, mut unproved) = (vec![Premise::Fact(state)], Vec::new());
    for condition in conditions {
        let literal = search.literal(condition);
        if search.value(literal) == Some(true) && search.statement(literal) == condition {
            premises.push(Premise::Fact(literal));
        } else {
            unproved.push(condition);
        }
    }
    let next = logic.conclusion(theorem);
    let kept = if next == Term::FALSE {
        Vec::new()
    } else {
        unproved.clone()
    };
    let conclusion = logic.implies_all(&unproved, logic.conj_all(&[&kept[..], &[next]].concat()));
    search.derive(&premises, conclusion, cost, move |logic, premises| {
        let parts: Vec<_> = kept
            .iter()
            .map(|&condition| logic.assume(condition))
            .chain([theorem])
            .collect();
        let implication = logic.discharge_all(&unproved, logic.conj_intro_all(&parts)?)?;
        Ok(premises
            .iter()
            .fold(implication, |so_far, &premise| logic.cut(premise, so_far)))
    });
}
