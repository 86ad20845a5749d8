//! Follows the states that hold in the open boxes, and decides when each move is made.
//!
//! A state is looked at again whenever a term that it waits for meets another, and it tries bolder
//! moves as the queue's scores rise. Every move derives a true fact, so none has to be taken back.

use std::rc::Rc;

use super::history::{History, RecordId, SECOND_CHOICE, Transition};
use super::moves::{Kind, Stage};
use super::program::Executor;
use super::registry::EXHAUSTION;
use super::requests::Requests;
use super::rulebook::is_hypothesis;
use super::state::State;
use super::table::{Memory, Table};
use super::vocabulary::{STATE, factors};
use crate::logic::{Result, Subst, Term, Type};
use crate::search::{Literal, Node, Note, Premise, Search, StepState};

/// A state that has made this many moves in the open boxes guesses no more.
const MOVES_PER_STATE: usize = 4;
/// What looking at a state costs, and each of its cells, in the search's small operations.
const EFFORT_PER_LOOK: u64 = 32;
const CELLS_PER_EFFORT: u64 = 4;

/// A state that holds in the open boxes.
#[derive(Clone)]
pub(super) struct Active {
    pub(super) record: RecordId,
    pub(super) fact: Literal,
    stage: Stage,
    /// The state that its first choice has led to.
    successor: Option<Literal>,
    /// The stage at which its command was last run, and under what conditions.
    owing: Option<(Stage, Vec<Term>)>,
    /// The conclusions and conditions of the moves made.
    made: Vec<(Term, Vec<Term>)>,
}

#[derive(Clone, Default)]
struct Branch {
    states: imbl::Vector<Active>,
    /// The places in `states` of those that may have a move to make.
    waiting: Vec<usize>,
}

#[derive(Default)]
pub(super) struct Scheduler {
    memory: Memory,
    history: History,
    branch: Branch,
    /// The branch as it was when each open box opened.
    outer: Vec<Branch>,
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
        if logic.head_constant(formula) != Some(*STATE) {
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
        let active = &mut self.branch.states[place];
        active.stage = active.stage.next().map_or(active.stage, |(stage, _)| stage);
        if let Some((_, cost)) = active.stage.next() {
            search.wake(place, cost);
        } else if !self.branch.waiting.contains(&place) {
            self.branch.waiting.push(place);
        }
        Ok(())
    }

    fn on_quiet(&mut self, search: &mut Search) -> Result<()> {
        for place in self.branch.waiting.clone() {
            if search.is_contradictory() {
                break;
            }
            let requests = self.look(search, place)?;
            self.carry_out(search, place, requests);
        }
        Ok(())
    }

    fn open_box(&mut self) {
        self.outer.push(self.branch.clone());
    }

    fn close_boxes(&mut self, depth: usize) {
        if let Some(branch) = self.outer.drain(depth..).next() {
            self.branch = branch;
        }
    }

    fn report(&self, search: &Search) -> Vec<Note> {
        let states = self.branch.states.iter();
        let states =
            states.map(|active| (&self.history[active.record], search.statement(active.fact)));
        super::report::notes(search, &self.memory, states)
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
        let (branch, record) = (&mut self.branch, &self.history[id]);
        let place_of = |id| branch.states.iter().rposition(|active| active.record == id);
        if place_of(id).is_some() {
            return;
        }
        if let Some((parent, true)) = record.parent
            && let Some(place) = place_of(parent)
        {
            branch.states[place].successor = Some(fact);
            branch.waiting.retain(|&other| other != place);
        }
        branch.waiting.push(branch.states.len());
        search.set_score(record.floor + record.delay);
        if let Some((_, cost)) = Stage::Fresh.next() {
            search.wake(branch.states.len(), cost);
        }
        branch.states.push_back(Active {
            record: id,
            fact,
            stage: Stage::Fresh,
            successor: None,
            owing: None,
            made: Vec::new(),
        });
    }

    fn look(&mut self, search: &Search, place: usize) -> Result<Requests> {
        let (logic, active) = (search.logic(), self.branch.states[place].clone());
        let record = self.history[active.record].clone();
        let table = Table::new(search, &self.memory, &record.hypotheses);
        let state = State::of(logic, logic.assume(search.statement(active.fact)))?;
        let cells = factors(logic, state.heap);
        search.spend(EFFORT_PER_LOOK + cells.len() as u64 / CELLS_PER_EFFORT);
        // Guesses on top of guesses only make a failure slow.
        let has_guessed =
            record.delay >= Stage::Desperate.delay() || active.made.len() >= MOVES_PER_STATE;
        let mut executor = Executor {
            table: &table,
            stage: if has_guessed {
                active.stage.min(Stage::Doubtful)
            } else {
                active.stage
            },
            cells: &cells,
            state,
            position: record.position.clone(),
        };
        let mut requests = Requests::default();
        let moves = match (active.successor, &active.owing) {
            (None, Some((stage, conditions)))
                if *stage == active.stage && *stage < Stage::Doubtful =>
            {
                requests.wait(executor, &record, conditions)?
            }
            (None, _) => requests.go_on(executor, &record)?,
            (Some(successor), _) => {
                let passed_on = State::of(logic, logic.assume(search.statement(successor)))?.heap;
                executor.stage = Stage::Doubtful;
                let moves = requests.go_back(executor, &record, &factors(logic, passed_on))?;
                if requests.terms.is_empty() {
                    self.branch.waiting.retain(|&other| other != place);
                }
                moves
            }
        };
        if let Some(first) = moves.iter().find(|found| found.kind == Kind::Command) {
            self.branch.states[place].owing = Some((active.stage, first.conditions.clone()));
        }
        for found in &moves {
            let transition =
                self.history
                    .transition(&table, (active.record, active.stage), found)?;
            requests.transitions.push(transition);
        }
        table.fault.take().map_or(Ok(requests), Err)
    }

    fn carry_out(&mut self, search: &mut Search, place: usize, requests: Requests) {
        let logic = search.logic();
        let active = &mut self.branch.states[place];
        let record = &self.history[active.record];
        search.set_score(record.floor + record.delay);
        for term in requests.terms {
            let node = search.add_term(term);
            if search.watched(node).is_none() {
                search.watch(node);
            }
        }
        // What the successors are doing goes first.
        let cost = active.successor.map_or(0, |_| SECOND_CHOICE);
        for transition in requests.transitions {
            let made = (
                logic.conclusion(transition.theorem),
                transition.conditions.clone(),
            );
            if !active.made.contains(&made) {
                active.made.push(made);
                derive(search, active.fact, transition, cost);
            }
        }
        search.set_score(record.floor + record.delay + active.stage.delay() + cost);
        for term in requests.splits {
            split(search, term);
        }
    }
}

/// Adds that the term has one of its constructors. The search splits on a relevant formula by itself.
fn split(search: &mut Search, term: Term) {
    let logic = search.logic();
    let operator = logic.type_operator(logic.type_of(term));
    let operator = operator.filter(|_| logic.type_of(term) != Type::BOOL);
    let Some(exhaustion) = operator
        .and_then(|name| search.filed(*EXHAUSTION, name).first())
        .cloned()
    else {
        return;
    };
    let mut subst = Subst::default();
    let general = exhaustion.statement();
    if logic
        .free_vars(general)
        .into_iter()
        .all(|subject| logic.match_term(subject, term, &mut subst))
    {
        let cases = logic.instantiate(general, &subst);
        search.derive(&[], cases, 0, move |logic, _| {
            Ok(logic.inst(exhaustion.cite(logic)?, &subst))
        });
    }
}

/// Adds what follows from a state. The conditions that are not known go in front of it, where the
/// search opens a box for each, and after it, where they are facts for the rest of the program.
fn derive(
    search: &mut Search,
    state: Literal,
    Transition {
        theorem,
        conditions,
    }: Transition,
    cost: u32,
) {
    let logic = search.logic();
    let (mut premises, mut owed) = (vec![Premise::Fact(state)], Vec::new());
    for condition in conditions {
        let literal = search.literal(condition);
        if search.value(literal) == Some(true) && search.statement(literal) == condition {
            premises.push(Premise::Fact(literal));
        } else {
            owed.push(condition);
        }
    }
    let next = logic.conclusion(theorem);
    let kept = if next == Term::FALSE {
        Vec::new()
    } else {
        owed.clone()
    };
    let conclusion = logic.implies_all(&owed, logic.conj_all(&[&kept[..], &[next]].concat()));
    search.derive(&premises, conclusion, cost, move |logic, premises| {
        let parts: Vec<_> = kept
            .iter()
            .map(|&condition| logic.assume(condition))
            .chain([theorem])
            .collect();
        let implication = logic.discharge_all(&owed, logic.conj_intro_all(&parts)?)?;
        Ok(premises
            .iter()
            .fold(implication, |so_far, &premise| logic.cut(premise, so_far)))
    });
}
