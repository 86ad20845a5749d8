//! The step's state in one search: what it hears goes to the solver, and what follows comes back.
//!
//! The graph and rational simplex answer at every quiet point. Dearer work waits in the queue.

use std::cell::RefCell;
use std::rc::Rc;

use super::branch::Decider;
use super::constants::Constants;
use super::evidence::{Evidence, Reason};
use super::limits::{
    EARLY_COST, FACTOR_CASE_COST, LATE_COST, LOOKS_PER_EFFORT, MAX_RULE_DEPTH, ROUND_FUEL,
    TERMS_PER_COST,
};
use super::normal::{Memory, Normaliser};
use super::products::{self, Products};
use super::replay::Replay;
use super::rules;
use super::shifts::Shifts;
use super::solver::{self, Query, Solver};
use super::terms::Terms;
use super::vocabulary::{Comparison, Nat};
use crate::logic::{Logic, Result, Term, Thm, name};
use crate::search::{Literal, Node, Premise, Search, StepState};

/// The two rounds of dearer work, as tokens for waking.
const EARLY: usize = 0;
const LATE: usize = 1;

/// A comparison or an equation that had no value when it entered the rewrite table.
pub(super) struct Atom {
    pub(super) node: Node,
    /// The comparison itself, or `a ≤ b` for the equation `a = b`.
    pub(super) query: Query,
    /// For that equation, `b ≤ a`.
    pub(super) converse: Option<Query>,
    /// The graph's clock when it was last asked, if it has been.
    tested: Option<u64>,
}

/// How far the step has got with what it has heard.
#[derive(Clone, Copy, Default)]
struct Progress {
    /// The monomials whose rules have been instantiated.
    instantiated: usize,
    /// Whether each round is in the queue.
    queued: [bool; 2],
    /// How many bounds, guarded statements, atoms, uses and monomials the last probe saw.
    probed: [usize; 5],
}

struct Mark {
    solver: solver::Mark,
    products: usize,
    terms: usize,
    constants: [usize; 2],
    atoms: usize,
    progress: Progress,
}

pub(super) struct State {
    pub(super) solver: Solver,
    pub(super) decider: Decider,
    products: Products,
    pub(super) terms: Terms,
    pub(super) constants: Constants,
    pub(super) shifts: Shifts,
    pub(super) atoms: Vec<Atom>,
    progress: Progress,
    /// Whether something has been heard that the dearer rounds may use.
    news: bool,
    /// The graph's clock when its work was last counted against the budget.
    charged: u64,
    marks: Vec<Mark>,
    memory: Rc<RefCell<Memory>>,
}

impl State {
    pub(super) fn new(nat: Nat) -> Self {
        Self {
            solver: Solver::new(nat),
            decider: Decider::default(),
            products: Products::default(),
            terms: Terms::default(),
            constants: Constants::default(),
            shifts: Shifts::default(),
            atoms: Vec::new(),
            progress: Progress::default(),
            news: false,
            charged: 0,
            marks: Vec::new(),
            memory: Rc::new(RefCell::new(Memory::new(nat))),
        }
    }

    /// Gives the search a literal, or `False`, without making its terms relevant.
    pub(super) fn propagate(&self, search: &mut Search, statement: Term, evidence: Evidence) {
        if search.is_contradictory() {
            return;
        }
        let literal = search.literal(statement);
        if search.value(literal) == Some(true) {
            return;
        }
        let (premises, memory) = (evidence.premises(), Rc::clone(&self.memory));
        search.propagate(
            &premises,
            literal,
            move |logic: &Logic, theorems: &[Thm]| {
                Replay::run(
                    Normaliser::new(logic, &mut memory.borrow_mut()),
                    &evidence,
                    theorems,
                )
            },
        );
    }

    /// Does all that needs only the graph.
    pub(super) fn settle(&mut self, search: &mut Search) {
        for _ in 0..MAX_RULE_DEPTH {
            let end = self.solver.monomials.len();
            for index in std::mem::replace(&mut self.progress.instantiated, end)..end {
                let atom = self
                    .solver
                    .polynomials
                    .monomial_term(self.solver.monomials[index]);
                rules::instantiate(search, &mut self.solver, atom);
            }
        }
        self.progress.instantiated = self.solver.monomials.len();
        self.solver.detach(search.logic());
        if let Some(falsity) = self.solver.take_conflict() {
            return self.propagate(search, Term::FALSE, falsity);
        }
        let clock = self.solver.graph.clock();
        search.spend((clock - std::mem::replace(&mut self.charged, clock)) / LOOKS_PER_EFFORT);
        self.follow_ties(search);
        for index in 0..self.atoms.len() {
            if search
                .value(Literal::new(self.atoms[index].node, true))
                .is_none()
            {
                self.test(search, index);
            }
        }
    }

    /// Gives an atom the value that the graph has for it, if it has one.
    fn test(&mut self, search: &mut Search, index: usize) {
        let (logic, solver) = (search.logic(), &self.solver);
        let tested = self.atoms[index].tested.replace(solver.graph.clock());
        let Atom {
            node,
            query,
            converse,
            ..
        } = &self.atoms[index];
        if tested.is_some_and(|time| !solver.graph.changed_since(query.edge, time)) {
            return;
        }
        let (atom, value) = (search.term(*node), solver.decide(query));
        let Some(converse) = converse else {
            if let Some(value) = value {
                let statement = search.statement(Literal::new(*node, value));
                self.propagate(search, statement, solver.explain(logic, query, value));
            }
            return;
        };
        let (refuted, equation) = match (value, solver.decide(converse)) {
            (Some(true), Some(true)) => {
                let halves = [query, converse].map(|half| solver.explain(logic, half, true));
                return self.propagate(
                    search,
                    atom,
                    Reason::Lemma(name!("HOL.Arith.le_antisym"), halves.into()).into(),
                );
            }
            (Some(false), _) => (query, Evidence::assumed(atom)),
            (_, Some(false)) => (converse, Reason::Reversed(Evidence::assumed(atom)).into()),
            _ => return,
        };
        let literal = logic.not(atom);
        let falsity = solver.refute(equation, refuted);
        self.propagate(
            search,
            literal,
            Reason::Contradiction { literal, falsity }.into(),
        );
    }

    /// Follows the sides of a comparison or an equation on `nat`, and says whether the node is one.
    fn add_sides(&mut self, search: &mut Search, atom: Node) -> bool {
        let (logic, nat, term) = (search.logic(), self.solver.nat, search.term(atom));
        let &[.., left, right] = search.arguments(atom) else {
            return false;
        };
        let is_atom = search.as_equation(atom).is_some() || nat.comparison(logic, term).is_some();
        if is_atom {
            self.add_term(search, left);
            self.add_term(search, right);
        }
        is_atom
    }

    fn add_if_numeral(&mut self, search: &mut Search, node: Node) {
        if search.logic().is_numeral(search.term(node)) {
            self.add_term(search, node);
            self.news = true;
        }
    }

    fn add_atom(&mut self, search: &Search, node: Node) {
        let (logic, nat, term) = (search.logic(), self.solver.nat, search.term(node));
        let (query, converse) = if let Some(comparison) = nat.comparison(logic, term) {
            (self.solver.query(logic, term, comparison), None)
        } else if let Some((a, b)) = logic.as_equation(term) {
            let [query, converse] = [(a, b), (b, a)].map(|(left, right)| {
                self.solver.query(
                    logic,
                    nat.at_most(logic, left, right),
                    Comparison {
                        left,
                        right,
                        strict: false,
                    },
                )
            });
            (query, Some(converse))
        } else {
            return;
        };
        self.atoms.push(Atom {
            node,
            query,
            converse,
            tested: None,
        });
    }
}

impl StepState for State {
    fn on_node(&mut self, search: &mut Search, node: Node) -> Result<()> {
        if search.logic().type_of(search.term(node)) == self.solver.nat.ty {
            // The higher digits of a numeral are nodes too, so numerals wait until they are used.
            if !search.logic().is_numeral(search.term(node)) {
                self.add_term(search, node);
                self.news = true;
            }
        } else if search.value(Literal::new(node, true)).is_none() && self.add_sides(search, node) {
            self.add_atom(search, node);
            self.news = true;
        }
        Ok(())
    }

    fn on_term(&mut self, search: &mut Search, node: Node) -> Result<()> {
        self.add_if_numeral(search, node);
        Ok(())
    }

    fn on_fact(&mut self, search: &mut Search, fact: Literal) -> Result<()> {
        if let (Some((a, b)), true) = (search.as_equation(fact.atom()), fact.is_positive()) {
            // It arrives as a merge, and only if it joins classes that arithmetic follows.
            self.add_if_numeral(search, a);
            self.add_if_numeral(search, b);
        } else if self.add_sides(search, fact.atom()) {
            let evidence = Reason::Premise(Premise::Fact(fact)).into();
            self.solver
                .assume(search.logic(), search.statement(fact), &evidence);
            self.news = true;
        }
        Ok(())
    }

    fn on_merge(&mut self, search: &mut Search, kept: Node, lost: Node) -> Result<()> {
        let logic = search.logic();
        let equation = logic.equation(search.term(kept), search.term(lost));
        self.solver.assume(
            logic,
            equation,
            &Reason::Premise(Premise::Equal(kept, lost)).into(),
        );
        self.constants.note_merge(search, kept);
        self.news = true;
        Ok(())
    }

    fn on_use(&mut self, search: &mut Search, application: Node) -> Result<()> {
        self.news |= Self::is_foreign(search, application);
        Ok(())
    }

    fn on_quiet(&mut self, search: &mut Search) -> Result<()> {
        self.settle(search);
        self.fold_constants(search);
        if self.solver.beyond_graph
            && self.decider.is_behind(&self.solver)
            && !search.is_contradictory()
        {
            if let Some(falsity) = self.decider.catch_up(&self.solver, ROUND_FUEL) {
                self.propagate(search, Term::FALSE, falsity);
            }
            self.charge(search, ROUND_FUEL);
        }
        if std::mem::take(&mut self.news) {
            for (round, cost) in [(EARLY, EARLY_COST), (LATE, LATE_COST)] {
                if !std::mem::replace(&mut self.progress.queued[round], true) {
                    search.wake(
                        round,
                        cost + (self.terms.all().len() / TERMS_PER_COST) as u32,
                    );
                }
            }
        }
        Ok(())
    }

    fn on_wake(&mut self, search: &mut Search, round: usize) -> Result<()> {
        self.progress.queued[round] = false;
        let uses = self.uses(search);
        self.expose_successors(search, &uses, round == LATE);
        if round == LATE {
            self.expose_shifts(search, &uses);
        }
        self.settle(search);
        let guarded = self.solver.open_conditionals().count();
        search.spend((self.terms.all().len() + uses.len() + guarded) as u64 / LOOKS_PER_EFFORT);
        let seen = [
            self.solver.bounds.len(),
            guarded,
            self.atoms.len(),
            uses.len(),
            self.solver.monomials.len(),
        ];
        let is_worthwhile = self.solver.beyond_graph || round == LATE && guarded > 0;
        if is_worthwhile
            && !search.is_contradictory()
            && std::mem::replace(&mut self.progress.probed, seen) != seen
        {
            if self.products.scale(search, &mut self.solver, false) {
                self.news = true;
                self.settle(search);
            }
            self.probe(search, &uses);
        }
        if round == LATE && !search.is_contradictory() {
            self.separate(search, &self.uses(search));
            self.news |= self.products.scale(search, &mut self.solver, true);
            for case in products::cases(search.logic(), &mut self.solver) {
                search.open_case(case, FACTOR_CASE_COST);
            }
        }
        Ok(())
    }

    fn open_box(&mut self) {
        self.marks.push(Mark {
            solver: self.solver.mark(),
            products: self.products.mark(),
            terms: self.terms.all().len(),
            constants: self.constants.mark(),
            atoms: self.atoms.len(),
            progress: self.progress,
        });
    }

    fn close_boxes(&mut self, depth: usize) {
        let Some(mark) = self.marks.drain(depth.min(self.marks.len())..).next() else {
            return;
        };
        self.solver.undo(mark.solver);
        self.decider.undo(mark.solver.bounds);
        self.products.undo(mark.products);
        self.terms.undo(mark.terms);
        self.constants.undo(mark.constants);
        self.atoms.truncate(mark.atoms);
        self.progress = mark.progress;
    }
}
