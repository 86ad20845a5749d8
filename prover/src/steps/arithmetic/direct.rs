//! Linear arithmetic for a caller outside the search, which asks many questions under similar literals.
//!
//! The solver keeps the literals of the last question, and takes back only those that the next lacks.

use super::decision::branch_and_bound::{IntegerSolver, Outcome};
use super::decision::operator_rules;
use super::decision::solver::{Mark, Solver};
use super::limits::{EFFORT_PER_PIVOT, MAX_RULE_DEPTH, QUESTION_FUEL};
use super::proof::evidence::Evidence;
use super::proof::normal::{Memory, Normaliser};
use super::proof::replay::Replay;
use super::vocabulary::{Semiring, Vocabulary};
use crate::logic::{Logic, Result, Term, Thm};
use crate::search::{Budget, Rules};

/// The effort of taking in one literal.
const EFFORT_PER_LITERAL: u64 = 4;

/// `False`, with some of the literals for its hypotheses.
#[derive(Clone)]
pub(crate) struct Refutation {
    pub(crate) falsity: Thm,
    /// The places of those literals.
    pub(crate) used: Vec<usize>,
}

struct Assumed {
    literal: Term,
    evidence: Evidence,
    before: Mark,
    /// Evidence of `False`, if the graph has found it by now.
    conflict: Option<Evidence>,
}

pub(crate) struct DirectSolver {
    solver: Solver,
    integers: IntegerSolver,
    memory: Memory,
    assumed: Vec<Assumed>,
}

impl DirectSolver {
    pub(crate) fn new(logic: &Logic) -> Self {
        let vocabulary = Vocabulary::new(logic, Semiring::integers(logic).ok());
        Self {
            solver: Solver::new(vocabulary),
            integers: IntegerSolver::default(),
            memory: Memory::new(vocabulary),
            assumed: Vec::new(),
        }
    }

    pub(crate) fn vocabulary(&self) -> Vocabulary {
        self.solver.vocabulary
    }

    /// `⊢ a = b`, for terms that are the same polynomial.
    pub(crate) fn identity(&mut self, logic: &Logic, a: Term, b: Term) -> Result<Thm> {
        Normaliser::new(logic, &mut self.memory).identity(a, b)
    }

    /// `⊢ base ^ exponent = value`, for numerals of `nat`.
    pub(crate) fn power(&mut self, logic: &Logic, base: Term, exponent: Term) -> Result<Thm> {
        Normaliser::new(logic, &mut self.memory).power_of_numerals(base, exponent)
    }

    /// Shows that comparisons and equations, or their negations, contradict each other.
    pub(crate) fn refute(
        &mut self,
        logic: &Logic,
        rules: &Rules,
        budget: &Budget,
        literals: &[Term],
    ) -> Result<Option<Refutation>> {
        let pairs = self.assumed.iter().zip(literals);
        let kept = pairs.take_while(|(old, new)| old.literal == **new).count();
        if let Some(first) = self.assumed.get(kept) {
            self.solver.undo(first.before);
            self.integers.undo(first.before.bounds);
            self.assumed.truncate(kept);
        }
        for &literal in &literals[kept..] {
            budget.spend(EFFORT_PER_LITERAL);
            self.assume(logic, rules, literal);
        }
        budget.spend(self.solver.polynomials.take_effort());
        let Some(falsity) = self.conflict().or_else(|| self.decide(logic, budget)) else {
            return Ok(None);
        };
        let is_used = |&place: &usize| falsity.uses(&self.assumed[place].evidence);
        Ok(Some(Refutation {
            used: (0..literals.len()).filter(is_used).collect(),
            falsity: Replay::run(Normaliser::new(logic, &mut self.memory), &falsity, &[])?,
        }))
    }

    fn conflict(&self) -> Option<Evidence> {
        self.assumed.last()?.conflict.clone()
    }

    fn assume(&mut self, logic: &Logic, rules: &Rules, literal: Term) {
        let (before, evidence) = (self.solver.mark(), Evidence::assumed(literal));
        let conflict = self.conflict().or_else(|| {
            let solver = &mut self.solver;
            let mut done = solver.monomials.len();
            solver.assume(logic, literal, &evidence);
            for _ in 0..MAX_RULE_DEPTH {
                let end = solver.monomials.len();
                for index in std::mem::replace(&mut done, end)..end {
                    let atom = solver.polynomials.monomial_term(solver.monomials[index]);
                    let filed = operator_rules::filed_in(logic, rules, atom);
                    operator_rules::instantiate_all(logic, filed, solver, atom);
                }
            }
            solver.detach(logic);
            solver.take_conflict()
        });
        self.assumed.push(Assumed {
            literal,
            evidence,
            before,
            conflict,
        });
    }

    /// Simplex, for what the graph does not decide.
    fn decide(&mut self, logic: &Logic, budget: &Budget) -> Option<Evidence> {
        if !self.solver.beyond_graph && self.solver.open_guarded().next().is_none() {
            return None;
        }
        let outcome = self.integers.start(logic, &mut self.solver, QUESTION_FUEL);
        let pivots = QUESTION_FUEL.saturating_sub(self.integers.fuel);
        budget.spend(EFFORT_PER_PIVOT * pivots as u64);
        match outcome {
            Outcome::Refuted(falsity) => Some(falsity),
            Outcome::Solved | Outcome::Unknown => None,
        }
    }
}
