//! The main loop: propagate all that is pending, then take the best item, until a contradiction needs
//! no box.

use super::{Item, Search};
use crate::logic::{Logic, Result, Term, Thm};
use crate::search::clauses::{ClauseId, Justification};
use crate::search::dispatch::Event;
use crate::search::index::StepId;
use crate::search::queue::ItemId;
use crate::search::reconstruction::Refutation;
use crate::search::{Cause, Failure, Limits, Literal, Node, Rules, scores};

/// What to prove, and from what.
pub(crate) struct Goal<'a> {
    /// Their variables and type variables are fixed.
    pub(crate) facts: &'a [Thm],
    /// Further terms to match rules against.
    pub(crate) terms: &'a [Term],
    pub(crate) conclusion: Term,
}

pub(crate) struct Proof {
    /// The goal's conclusion, with no hypothesis that its facts do not have.
    pub(crate) theorem: Thm,
    pub(crate) steps: u64,
}

/// Why the main loop ends.
pub(super) enum Stop {
    /// By this empty clause.
    Refuted(ClauseId),
    Failed(Cause),
}

impl<Error: Into<Cause>> From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Failed(error.into())
    }
}

/// Proves a goal by deriving a contradiction from its facts and its negated conclusion.
pub(crate) fn prove(
    logic: &Logic,
    rules: &Rules,
    goal: &Goal,
    limits: &Limits,
) -> Result<Proof, Box<Failure>> {
    let mut search = Search::new(logic, rules, limits);
    let outcome = search.refute(goal).and_then(|contradiction| {
        let refutation = Refutation::new(&search.graph, &search.clauses, contradiction);
        let falsity = refutation.prove()?;
        if let Some(listener) = limits.account {
            listener(&refutation.account(goal.conclusion));
        }
        Ok(logic.by_contradiction(goal.conclusion, falsity)?)
    });
    match outcome {
        Ok(theorem) => Ok(Proof {
            theorem,
            steps: search.graph.budget.steps(),
        }),
        Err(cause) => Err(Box::new(search.failure(cause))),
    }
}

impl Search<'_> {
    fn refute(&mut self, goal: &Goal) -> Result<ClauseId, Cause> {
        self.assume_goal(goal);
        match self.saturate() {
            Err(Stop::Refuted(contradiction)) => Ok(contradiction),
            Err(Stop::Failed(cause)) => Err(cause),
            Ok(()) => Err(Cause::Dry),
        }
    }

    fn assume_goal(&mut self, goal: &Goal) {
        let l = self.logic();
        for truth in [
            Literal::new(Node::TRUE, true),
            Literal::new(Node::FALSE, false),
        ] {
            let id = self.clauses.store(vec![truth], Justification::Truth);
            self.clauses.watch(id, &mut self.boxes);
        }
        let denial = l.assume(l.not(goal.conclusion));
        for &theorem in std::iter::once(&denial).chain(goal.facts) {
            let literal = self
                .graph
                .intern_literal(l.normalize(l.conclusion(theorem)));
            let id = self
                .clauses
                .store(vec![literal], Justification::Given(theorem));
            self.trace("given", None, &[literal]);
            self.activate(id, 0);
            // Facts are taken in one by one, so that the goal's terms are the first to be known.
            self.propagate_facts();
        }
        for &term in goal.terms {
            self.add_candidate_term(term);
        }
    }

    /// Takes items until none is left.
    fn saturate(&mut self) -> Result<(), Stop> {
        let (mut restarts, mut next_restart) = (0, scores::restart_interval(0));
        let mut next_lemmas = scores::CONFLICTS_BEFORE_LEMMAS;
        loop {
            self.propagate_and_learn()?;
            if self.learner.conflicts() >= next_restart {
                restarts += 1;
                next_restart = self.learner.conflicts() + scores::restart_interval(restarts);
                self.close_boxes(0);
            } else if self.learner.conflicts() >= next_lemmas {
                self.learn_about_conditionals()?;
                next_lemmas = scores::next_lemma_round(self.learner.conflicts());
            } else if let Some(id) = self.queue.pull() {
                self.process(id)?;
            } else {
                return Ok(());
            }
        }
    }

    /// Propagates, and learns from each contradiction, until nothing is pending.
    pub(super) fn propagate_and_learn(&mut self) -> Result<(), Stop> {
        loop {
            self.propagate_all()?;
            let Some(conflict) = self.clauses.conflict() else {
                return Ok(());
            };
            self.graph.budget.spend_step();
            let lesson = self.analysis().learn(conflict);
            let literals = &self.clauses[lesson.clause].literals;
            self.trace("learn", None, literals);
            let Some(&asserted) = literals.first() else {
                return Err(Stop::Refuted(lesson.clause));
            };
            // The outer boxes stay open, so that their work is not done again. If the new fact does not
            // need them, it outlives them once its depth is known.
            self.close_boxes(lesson.depth - 1);
            self.clauses.watch(lesson.clause, &mut self.boxes);
            self.analysis().find_depth(asserted.atom());
        }
    }

    /// Does all the work that needs no choice, the cheapest first, or stops at a contradiction.
    fn propagate_all(&mut self) -> Result<(), Cause> {
        let quiet_score = self.score;
        loop {
            self.propagate_facts();
            if self.is_contradictory() {
                return Ok(());
            }
            self.graph.budget.check()?;
            if let Some((step, event, score)) = self.dispatcher.next_event(quiet_score) {
                self.score = score;
                self.spend(scores::UPDATE_EFFORT);
                self.deliver(step, event)?;
            } else if self.agenda.must_climb() {
                self.agenda.climb(&self.graph);
            } else if let Some(node) = self.agenda.pop() {
                self.match_node(node);
            } else {
                return Ok(());
            }
        }
    }

    /// Does the work of an item that has come up.
    pub(super) fn process(&mut self, id: ItemId) -> Result<()> {
        self.score = self.queue.score(id);
        self.spend(scores::ITEM_EFFORT);
        match self.queue.item(id).clone() {
            Item::Instance(instance) => self.add_instance(&instance),
            Item::Match(hook, node) => self.match_now(hook, node),
            Item::Derived(derived) => self.conclude_relevant(derived),
            Item::Split(clause) => {
                let clause = &self.clauses[clause];
                if !clause.is_settled()
                    && let Some(literal) = self.boxes.choose_case(&clause.literals)
                {
                    self.graph.budget.spend_step();
                    self.score = clause.score();
                    self.open_box(literal, Some(id), self.score);
                }
            }
            Item::Case(literal) if self.value(literal).is_none() => {
                self.graph.budget.spend_step();
                self.open_box(literal, Some(id), self.score);
            }
            // It may have got its value without its terms becoming relevant.
            Item::Case(literal) => {
                self.make_present(literal.atom());
                self.make_relevant(literal.atom(), self.score);
            }
            Item::Enumerate(round) => self.enumerate(round),
            Item::Wake(step, token) => self.deliver(step, Event::Wake(token))?,
        }
        Ok(())
    }

    /// Calls a proof step, after starting it if this is the first that it hears.
    fn deliver(&mut self, step: StepId, event: Event) -> Result<()> {
        let mut state = match self.dispatcher.begin_callback(step, event) {
            Some(state) => state,
            None => {
                let mut state = self.graph.index.step(step).step.start(self.logic())?;
                (0..self.boxes.count()).for_each(|_| state.open_box());
                state
            }
        };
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
        self.dispatcher.end_callback(state);
        result
    }
}
