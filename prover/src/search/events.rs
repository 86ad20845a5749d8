//! Runs the proof steps: starts each when it first has something to hear, passes it events in order, and
//! takes in what it derives.

use std::rc::Rc;
use std::sync::Arc;

use smallvec::SmallVec;

use super::clauses::Reason;
use super::{Literal, Node, Premise, ProofStep, Search, StepState};
use crate::logic::{Logic, Name, Result, Term, Thm};

pub(super) type Justify = dyn Fn(&Logic, &[Thm]) -> Result<Thm>;

/// A step's conclusion, with the means to prove it later.
pub(super) struct Derived {
    pub(super) name: Name,
    pub(super) premises: SmallVec<[Premise; 4]>,
    pub(super) conclusion: Term,
    pub(super) justify: Box<Justify>,
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(super) struct StepId(pub(super) u32);

#[derive(Clone, Copy)]
pub(super) enum Event {
    Node(Node),
    Term(Node),
    Use(Node),
    Typed(Node),
    Fact(Literal),
    Merge(Node, Node),
    Quiet,
    Wake(usize),
}

pub(super) struct Running {
    pub(super) step: Arc<dyn ProofStep>,
    pub(super) name: Name,
    pub(super) state: Option<Box<dyn StepState>>,
    /// Whether it has heard something since its last quiet point.
    pub(super) stirred: bool,
}

impl Search<'_> {
    pub(super) fn step_id(&mut self, step: &Arc<dyn ProofStep>) -> StepId {
        let known = self
            .steps
            .iter()
            .position(|running| Arc::ptr_eq(&running.step, step));
        StepId(known.unwrap_or_else(|| {
            self.steps.push(Running {
                step: Arc::clone(step),
                name: Name::new(step.name()),
                state: None,
                stirred: false,
            });
            self.steps.len() - 1
        }) as u32)
    }

    /// Queues an event for the steps that follow a node.
    pub(super) fn announce(&mut self, node: Node, event: Event) {
        if let Some(symbol) = self.nodes[node.index()].followed_as {
            self.events.extend(
                self.symbols[symbol]
                    .steps
                    .iter()
                    .map(|&step| (step, event, self.score)),
            );
        }
    }

    /// Gives the steps that watch a class a quiet point.
    pub(super) fn stir_watchers(&mut self, root: Node) {
        for &(step, _) in &self.nodes[root.index()].watches {
            self.steps[step.0 as usize].stirred = true;
        }
    }

    pub(super) fn next_quiet_step(&self) -> Option<StepId> {
        self.steps
            .iter()
            .position(|running| running.stirred)
            .map(|index| StepId(index as u32))
    }

    pub(super) fn deliver(&mut self, step: StepId, event: Event) -> Result<()> {
        let running = &mut self.steps[step.0 as usize];
        running.stirred = !matches!(event, Event::Quiet);
        let mut state = match running.state.take() {
            Some(state) => state,
            None => {
                let mut state = running.step.start(self.logic)?;
                self.boxes.iter().for_each(|_| state.open_box());
                state
            }
        };
        self.speaking = step;
        let result = match event {
            Event::Node(node) => state.on_node(self, node),
            Event::Term(node) => state.on_term(self, node),
            Event::Use(node) => state.on_use(self, node),
            Event::Typed(node) => state.on_typed(self, node),
            Event::Fact(fact) => state.on_fact(self, fact),
            Event::Merge(kept, lost) => state.on_merge(self, kept, lost),
            Event::Quiet => state.on_quiet(self),
            Event::Wake(token) => state.on_wake(self, token),
        };
        self.steps[step.0 as usize].state = Some(state);
        result
    }

    /// Makes a derived conclusion a fact.
    pub(super) fn conclude(&mut self, derived: Rc<Derived>, relevant: bool) {
        if self.conflict.is_some() {
            return;
        }
        let literal = self.literal(derived.conclusion);
        if self.value(literal) != Some(true) {
            self.report.count(derived.name);
            self.trace("step", Some(derived.name), &[literal]);
            self.work.spend_step();
        }
        match self.value(literal) {
            Some(true) => {}
            Some(false) if self.conflict.is_some() => {}
            Some(false) => self.conflict = Some(self.derived_clause(derived, literal)),
            None => self.assign(literal, Reason::Derived(derived)),
        }
        if relevant {
            self.make_relevant(literal.atom(), self.score);
        }
    }
}

impl StepId {
    /// Stands in until a step has been called.
    pub(super) const FIRST: Self = Self(0);
}
