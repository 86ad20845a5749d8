//! The step's state in one search: new terms and facts go to the solver, and its conclusions to the search.
//!
//! The graph and rational simplex answer at every quiet point. Costlier work waits in the queue.

use std::cell::RefCell;
use std::rc::Rc;

use super::constants::Constants;
use super::digits::Digits;
use super::shifts::Shifts;
use super::terms::Terms;
use crate::logic::{ConstName, LemmaName, Logic, Result, Term, Thm, Type};
use crate::search::{Literal, Node, Premise, Search, StepState};
use crate::steps::arithmetic::decision::branch_and_bound::IntegerSolver;
use crate::steps::arithmetic::decision::if_terms::IfTerm;
use crate::steps::arithmetic::decision::operator_rules;
use crate::steps::arithmetic::decision::products::{self, Products};
use crate::steps::arithmetic::decision::solver::{self, Query, Solver};
use crate::steps::arithmetic::limits::{
    EARLY_COST, FACTOR_CASE_COST, IF_TERM_WINDOW, LATE_COST, MAX_RULE_DEPTH, MIN_IF_TERMS,
    ROUND_FUEL, SCANS_PER_EFFORT, TERMS_PER_COST,
};
use crate::steps::arithmetic::proof::evidence::{Evidence, Reason};
use crate::steps::arithmetic::proof::normal::{Memory, Normaliser};
use crate::steps::arithmetic::proof::replay::Replay;
use crate::steps::arithmetic::vocabulary::{Comparison, Vocabulary};

/// The two rounds of costlier work, as tokens for waking.
const EARLY: usize = 0;
const LATE: usize = 1;

/// A comparison or an equation that had no value when it entered the rewrite table.
pub(crate) struct Atom {
    pub(crate) node: Node,
    /// The comparison itself, or `a ≤ b` for the equation `a = b`.
    pub(crate) query: Query,
    /// For that equation, `b ≤ a`.
    pub(crate) converse: Option<Query>,
    /// The graph's clock when it was last asked, if it has been.
    tested: Option<u64>,
}

/// How far the step has worked through its input.
#[derive(Clone, Copy, Default)]
struct Progress {
    /// The monomials whose rules have been instantiated.
    instantiated: usize,
    /// The `if` terms that have been bounded.
    bounded: usize,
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

pub(crate) struct State {
    pub(crate) solver: Solver,
    pub(crate) integer_solver: IntegerSolver,
    products: Products,
    pub(crate) terms: Terms,
    pub(crate) constants: Constants,
    digits: Digits,
    pub(crate) shifts: Shifts,
    pub(crate) atoms: Vec<Atom>,
    progress: Progress,
    /// Whether a term or a fact has arrived since the costlier rounds were last queued.
    has_changed: bool,
    /// The graph's clock when its work was last counted against the budget.
    charged: u64,
    marks: Vec<Mark>,
    memory: Rc<RefCell<Memory>>,
}

impl State {
    pub(crate) fn new(vocabulary: Vocabulary) -> Self {
        Self {
            solver: Solver::new(vocabulary),
            integer_solver: IntegerSolver::default(),
            products: Products::default(),
            terms: Terms::default(),
            constants: Constants::default(),
            digits: Digits::default(),
            shifts: Shifts::default(),
            atoms: Vec::new(),
            progress: Progress::default(),
            has_changed: false,
            charged: 0,
            marks: Vec::new(),
            memory: Rc::new(RefCell::new(Memory::new(vocabulary))),
        }
    }

    /// Gives the search a literal, or `False`, without making its terms relevant.
    pub(crate) fn propagate(&self, search: &mut Search, statement: Term, evidence: Evidence) {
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
    pub(crate) fn settle(&mut self, search: &mut Search) {
        for _ in 0..MAX_RULE_DEPTH {
            let end = self.solver.monomials.len();
            for index in std::mem::replace(&mut self.progress.instantiated, end)..end {
                let atom = self
                    .solver
                    .polynomials
                    .monomial_term(self.solver.monomials[index]);
                operator_rules::instantiate(search, &mut self.solver, atom);
            }
        }
        self.progress.instantiated = self.solver.monomials.len();
        search.spend(self.solver.polynomials.take_effort());
        self.solver.detach(search.logic());
        if let Some(falsity) = self.solver.take_conflict() {
            return self.propagate(search, Term::FALSE, falsity);
        }
        let clock = self.solver.graph.clock();
        search.spend((clock - std::mem::replace(&mut self.charged, clock)) / SCANS_PER_EFFORT);
        self.merge_equal_terms(search);
        for index in 0..self.atoms.len() {
            if search
                .value(Literal::new(self.atoms[index].node, true))
                .is_none()
            {
                self.test(search, index);
            }
        }
    }

    /// Whether there are new `if` terms, and bounding them pays.
    fn has_if_terms_to_bound(&self, search: &Search) -> bool {
        let new = &self.terms.if_terms()[self.progress.bounded..];
        if new.is_empty() || self.progress.bounded > 0 {
            return !new.is_empty();
        }
        let open = new
            .iter()
            .filter(|&&node| has_open_condition(search, node))
            .count();
        open >= MIN_IF_TERMS || open > 0 && is_chain(search, new)
    }

    /// Bounds the new `if` terms, inner ones first.
    fn bound_if_terms(&mut self, search: &mut Search) {
        while let Some(&node) = self.terms.if_terms().get(self.progress.bounded) {
            let place = self.progress.bounded;
            self.progress.bounded += 1;
            let Some(term) = if_term(search, node).filter(|_| has_open_condition(search, node))
            else {
                continue;
            };
            for argument in 1..=2 {
                self.add_value(search, search.arguments(node)[argument]);
            }
            self.settle(search);
            if search.is_contradictory() || search.is_exhausted() {
                return;
            }
            term.bound(search, &mut self.solver);
            let recent = &self.terms.if_terms()[place.saturating_sub(IF_TERM_WINDOW)..place];
            for other in recent.iter().filter_map(|&other| if_term(search, other)) {
                if other.condition == term.condition {
                    term.relate(search.logic(), &mut self.solver, &other);
                }
            }
        }
        self.has_changed = true;
        self.settle(search);
    }

    /// Follows a term, and tells the solver at once what it is equal to. Its merge would come too late.
    fn add_value(&mut self, search: &mut Search, node: Node) {
        let (logic, followed) = (search.logic(), search.watched(node));
        self.add_term(search, node);
        if let Some(other) = followed.filter(|&other| other != node) {
            let equation = logic.equation(search.term(other), search.term(node));
            self.solver.assume(
                logic,
                equation,
                &Reason::Premise(Premise::Equal(other, node)).into(),
            );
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
                    Reason::Lemma(LemmaName::LeAntisym, halves.into()).into(),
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

    /// Follows the sides of a comparison or an equation on numbers, and says whether the node is one.
    fn add_sides(&mut self, search: &mut Search, atom: Node) -> bool {
        let (logic, vocabulary, term) = (search.logic(), self.solver.vocabulary, search.term(atom));
        let &[.., left, right] = search.arguments(atom) else {
            return false;
        };
        let is_atom =
            search.as_equation(atom).is_some() || vocabulary.comparison(logic, term).is_some();
        if is_atom {
            self.add_term(search, left);
            self.add_term(search, right);
        }
        is_atom
    }

    fn add_if_numeral(&mut self, search: &mut Search, node: Node) {
        if self.digits.is_numeral(search, node) {
            self.add_term(search, node);
            self.has_changed = true;
        }
    }

    fn add_atom(&mut self, search: &Search, node: Node) {
        let (logic, vocabulary, term) = (search.logic(), self.solver.vocabulary, search.term(node));
        let (query, converse) = if let Some(comparison) = vocabulary.comparison(logic, term) {
            (self.solver.query(logic, term, comparison), None)
        } else if let Some((a, b)) = logic.as_equation(term) {
            let [query, converse] = [(a, b), (b, a)].map(|(left, right)| {
                self.solver.query(
                    logic,
                    vocabulary.at_most(logic, left, right),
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

fn has_open_condition(search: &Search, if_term: Node) -> bool {
    let condition = search.arguments(if_term)[0];
    search.value(Literal::new(condition, true)).is_none()
}

/// Whether a variable stands for the last of these `if` terms, which mentions the variable of an earlier one.
/// Joined branches leave such a chain, and more links are likely to follow.
fn is_chain(search: &Search, if_terms: &[Node]) -> bool {
    let logic = search.logic();
    let names = |node| {
        let members = search.class(node).map(|member| search.term(member));
        members
            .filter(move |&member| logic.is_var(member) && !logic.occurs(member, search.term(node)))
    };
    let Some((&last, earlier)) = if_terms.split_last() else {
        return false;
    };
    let is_mentioned = |name| logic.occurs(name, search.term(last));
    has_open_condition(search, last)
        && names(last).next().is_some()
        && earlier.iter().any(|&node| names(node).any(is_mentioned))
}

fn if_term(search: &Search, node: Node) -> Option<IfTerm> {
    let term = search.term(node);
    let [condition, a, b] = search.logic().as_call(ConstName::If.name(), term)?;
    Some(IfTerm {
        term,
        condition,
        values: [a, b],
    })
}

impl StepState for State {
    fn on_node(&mut self, search: &mut Search, node: Node) -> Result<()> {
        let ty = search.logic().type_of(search.term(node));
        if self.solver.vocabulary.is_carrier(ty) {
            // The higher digits of a numeral are nodes too, so numerals wait until they are used.
            if !self.digits.is_numeral(search, node) {
                self.add_term(search, node);
                self.has_changed = true;
            }
        } else if ty == Type::BOOL
            && search.value(Literal::new(node, true)).is_none()
            && self.add_sides(search, node)
        {
            self.add_atom(search, node);
            self.has_changed = true;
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
            self.has_changed = true;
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
        self.has_changed = true;
        Ok(())
    }

    fn on_use(&mut self, search: &mut Search, application: Node) -> Result<()> {
        self.has_changed |= self.is_foreign(search, application);
        Ok(())
    }

    fn on_quiet(&mut self, search: &mut Search) -> Result<()> {
        self.settle(search);
        if self.has_if_terms_to_bound(search) {
            self.bound_if_terms(search);
        }
        self.fold_constants(search);
        if self.solver.beyond_graph
            && self.integer_solver.is_behind(&self.solver)
            && !search.is_contradictory()
        {
            if let Some(falsity) = self.integer_solver.catch_up(&self.solver, ROUND_FUEL) {
                self.propagate(search, Term::FALSE, falsity);
            }
            self.charge(search, ROUND_FUEL);
        }
        if std::mem::take(&mut self.has_changed) {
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
        let guarded = self.solver.open_guarded().count();
        search.spend((self.terms.all().len() + uses.len() + guarded) as u64 / SCANS_PER_EFFORT);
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
                self.has_changed = true;
                self.settle(search);
            }
            self.probe(search, &uses);
        }
        if round == LATE && !search.is_contradictory() {
            self.separate(search, &self.uses(search));
            self.has_changed |= self.products.scale(search, &mut self.solver, true);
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
        self.integer_solver.undo(mark.solver.bounds);
        self.products.undo(mark.products);
        self.terms.undo(mark.terms);
        self.constants.undo(mark.constants);
        self.atoms.truncate(mark.atoms);
        self.progress = mark.progress;
    }
}
