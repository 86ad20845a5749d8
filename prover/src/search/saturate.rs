//! The main loop: propagate all that is pending, then take the best item, until a contradiction needs
//! no box.

use super::clauses::{ClauseId, Justification};
use super::events::Event;
use super::queue::{Item, ItemId};
use super::state::{Undo, Waiter};
use super::{Cause, Failure, Limits, Literal, Node, Rules, Search, scores};
use crate::logic::{Logic, Result, Term, Thm};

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
        let falsity = search.reconstruct(contradiction)?;
        if let Some(tell) = limits.account {
            tell(&search.account(goal.conclusion, contradiction));
        }
        Ok(logic.by_contradiction(goal.conclusion, falsity)?)
    });
    match outcome {
        Ok(theorem) => Ok(Proof {
            theorem,
            steps: search.work.steps(),
        }),
        Err(cause) => Err(Box::new(search.failure(cause))),
    }
}

impl From<crate::logic::LogicError> for Cause {
    fn from(error: crate::logic::LogicError) -> Self {
        Self::Fault(error)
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
        for truth in [
            Literal::new(Node::TRUE, true),
            Literal::new(Node::FALSE, false),
        ] {
            let id = self.store_clause(vec![truth], Justification::Truth);
            self.watch_clause(id);
        }
        let denial = self.logic.assume(self.logic.not(goal.conclusion));
        for &theorem in std::iter::once(&denial).chain(goal.facts) {
            let literal = self.intern_literal(self.logic.normalize(self.logic.conclusion(theorem)));
            let id = self.store_clause(vec![literal], Justification::Given(theorem));
            self.trace("given", None, &[literal]);

            self.activate(id, 0);
            // Facts are taken in one by one, so that the goal's terms are the first to be known.
            self.propagate_facts();
        }
        for &term in goal.terms {
            let node = self.add_term(term);
            self.offer_candidate(node);
        }
    }

    /// Takes items until none is left.
    fn saturate(&mut self) -> Result<(), Stop> {
        let (mut restarts, mut next_restart) = (0, scores::restart_interval(0));
        let mut next_lemmas = scores::CONFLICTS_BEFORE_LEMMAS;
        loop {
            self.propagate_and_learn()?;
            if self.conflicts >= next_restart {
                restarts += 1;
                next_restart = self.conflicts + scores::restart_interval(restarts);
                self.close_boxes(0);
            } else if self.conflicts >= next_lemmas {
                self.learn_about_conditionals()?;
                next_lemmas = 2 * self.conflicts;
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
            let Some(conflict) = self.conflict else {
                return Ok(());
            };
            self.work.spend_step();
            if let Some(contradiction) = self.learn(conflict) {
                return Err(Stop::Refuted(contradiction));
            }
        }
    }

    /// Propagates through the clauses, the rewrite table and the connectives.
    fn propagate_facts(&mut self) {
        loop {
            self.close_table();
            if self.conflict.is_some() {
                return;
            }
            if let Some(&fact) = self.facts.get(self.propagated) {
                self.propagated += 1;
                self.propagate_fact(fact);
            } else if !self.work.is_exhausted()
                && let Some(node) = self.unexpanded.pop()
            {
                self.expand(node);
            } else {
                return;
            }
        }
    }

    fn propagate_fact(&mut self, fact: Literal) {
        self.work.spend(1);
        self.propagate_clauses(!fact);
        if self.nodes[fact.atom().index()].relevant {
            self.unexpanded.push(fact.atom());
        }
        for place in 0..self.waiters[fact.index()].len() {
            match self.waiters[fact.index()][place] {
                Waiter::Clause(id) => self.settle(id, fact),
                Waiter::Instance(id) => self.condition_met(id),
            }
        }
        self.tell(fact);
    }

    /// Does all the work that needs no choice, the cheapest first, or stops at a contradiction.
    fn propagate_all(&mut self) -> Result<(), Cause> {
        let score = self.score;
        loop {
            self.propagate_facts();
            if self.conflict.is_some() {
                return Ok(());
            }
            self.work.check()?;
            if let Some((step, event, score)) = self.events.pop_front() {
                self.score = score;
                self.work.spend(2);
                self.deliver(step, event)?;
            } else if let Some(step) = self.next_quiet_step() {
                self.score = score;
                self.work.spend(2);
                self.deliver(step, Event::Quiet)?;
            } else if !self.stirred.is_empty() {
                self.climb();
            } else if let Some(node) = self.seeds.pop_front() {
                self.match_seed(node);
            } else {
                return Ok(());
            }
        }
    }

    pub(super) fn process(&mut self, id: ItemId) -> Result<()> {
        self.trail.push(Undo::Pulled(id));
        self.score = self.queue[id].score;
        self.work.spend(4);
        match self.queue[id].item.clone() {
            Item::Instance(instance) => {
                if self.add_instance(&instance) {
                    self.work.spend_step();
                }
            }
            Item::Match(hook, node) => self.match_now(hook, node),
            Item::Derived(derived) => self.conclude(derived, true),
            Item::Split(clause) => {
                if let Some(literal) = self.choose_case(clause) {
                    self.work.spend_step();
                    self.score = self.clause(clause).score;
                    self.open_box(literal, Some(id), self.score);
                }
            }
            Item::Case(literal) if self.value(literal).is_none() => {
                self.work.spend_step();
                self.open_box(literal, Some(id), self.score);
            }
            // It may have got its value without its terms becoming relevant.
            Item::Case(literal) => {
                self.make_present(literal.atom());
                self.make_relevant(literal.atom(), self.score);
            }
            Item::Enumerate(rule, round) => self.enumerate(rule, round),
            Item::Wake(step, token) => self.deliver(step, Event::Wake(token))?,
        }
        Ok(())
    }
}
