//! How a measure changes at one recursive call, and the proof that it does.
//!
//! Each theorem may assume the call's conditions and the laws of the classes.

use std::cell::Cell;

use super::super::Relation;
use super::super::calls::Call;
use super::super::definition::{Definition, Equation};
use super::super::tuple::tuple;
use super::measures::{Measure, Measures};
use super::order::{Order, subterm_order};
use crate::logic::{Logic, Result, Term, Thm, name};
use crate::packages::rewriting::by_simplification;
use crate::proof::{ProofError, Prover};
use crate::steps::constructors::SubtermOrder;

/// The search steps for one guess that a measure decreases. Most guesses are wrong, and the right
/// ones are routine arithmetic.
const GUESS_STEPS: u64 = 1500;

/// A call, with the case that makes it.
pub(super) struct Site<'a> {
    pub(super) case: &'a Equation,
    pub(super) call: &'a Call,
    pub(super) caller: usize,
    /// Those of the case, and then those of the call.
    pub(super) conditions: Vec<Term>,
    /// The tuple of the case's patterns, and that of the call's arguments.
    pub(super) patterns: Term,
    pub(super) arguments: Term,
}

impl<'a> Site<'a> {
    /// The sites of a definition whose cases have these calls.
    pub(super) fn all(
        logic: &Logic,
        definition: &'a Definition,
        calls: &'a [Vec<Call>],
    ) -> Result<Vec<Self>> {
        let mut sites = Vec::new();
        for (case, calls) in definition.cases.iter().zip(calls) {
            for call in calls {
                sites.push(Self {
                    case,
                    call,
                    caller: case.function,
                    conditions: [&case.conditions[..], &call.context.conditions].concat(),
                    patterns: tuple(logic, &case.patterns)?,
                    arguments: tuple(logic, &call.arguments)?,
                });
            }
        }
        Ok(sites)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Change {
    Smaller,
    NoLarger,
    Unknown,
}

/// How hard to try to show a change.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Effort {
    Syntax,
    Search,
}

/// The callee's measure of a call's arguments, beside the caller's measure of its patterns.
pub(super) struct Comparison<'a> {
    site: &'a Site<'a>,
    order: &'a Order,
    /// `measure tuple = value`, for the callee and for the caller.
    pub(super) evaluations: [Thm; 2],
    /// The two values.
    pub(super) after: Term,
    pub(super) before: Term,
}

/// Proves how measures change.
pub(super) struct Descent<'a> {
    prover: &'a Prover<'a>,
    /// By function.
    pub(super) measures: Vec<Measures<'a>>,
    /// The laws that the search may use, and whether it has.
    classes: Vec<Thm>,
    used_classes: Cell<bool>,
}

impl<'a> Descent<'a> {
    pub(super) fn new(
        prover: &'a Prover<'a>,
        definition: &Definition,
        classes: &[Term],
    ) -> Result<Self> {
        let logic = prover.logic;
        let measures = (definition.functions.iter())
            .map(|f| Measures::new(logic, prover.context, &f.parameters));
        Ok(Self {
            prover,
            measures: measures.collect::<Result<_>>()?,
            classes: (classes.iter().map(|&c| logic.assume_traceably(c))).collect::<Result<_>>()?,
            used_classes: Cell::new(false),
        })
    }

    /// Whether some proof so far rests on the laws of the classes.
    pub(super) fn used_classes(&self) -> bool {
        self.used_classes.get()
    }

    pub(super) fn compare<'s>(
        &self,
        site: &'s Site,
        order: &'s Order,
        [callee, caller]: [&Measure; 2],
    ) -> Result<Comparison<'s>> {
        let (logic, conditions) = (self.prover.logic, &site.conditions);
        let after = self.measures[site.call.function].value(callee, site.arguments, conditions)?;
        let before = self.measures[site.caller].value(caller, site.patterns, conditions)?;
        Ok(Comparison {
            site,
            order,
            evaluations: [after, before],
            after: logic.sides(after)?.1,
            before: logic.sides(before)?.1,
        })
    }

    pub(super) fn change(&self, comparison: &Comparison, effort: Effort) -> Result<Change> {
        let logic = self.prover.logic;
        let numerals = logic
            .as_numeral(comparison.after)
            .zip(logic.as_numeral(comparison.before));
        Ok(match numerals {
            _ if comparison.after == comparison.before => Change::NoLarger,
            Some((after, before)) if after < before => Change::Smaller,
            Some(_) => Change::Unknown,
            None if self.decrease(comparison, effort)?.is_some() => Change::Smaller,
            None if effort == Effort::Search
                && matches!(comparison.order, Order::Less)
                && self
                    .guess(comparison, self.no_larger(comparison)?)
                    .is_some() =>
            {
                Change::NoLarger
            }
            None => Change::Unknown,
        })
    }

    /// Proves that the measure gets smaller, in the user's way if the relation is theirs.
    pub(super) fn strictly(
        &self,
        comparison: &Comparison,
        given: Option<&Relation>,
    ) -> Result<Thm, ProofError> {
        let (facts, goal) = (self.facts(comparison), self.smaller(comparison)?);
        if let Some(given) = given {
            return Ok(self.noted(given.proof.prove(self.prover, &facts, goal)?));
        }
        match self.decrease(comparison, Effort::Search)? {
            Some(theorem) => Ok(theorem),
            None => self.prover.auto(&facts, goal),
        }
    }

    /// Proves that the measure gets smaller or stays the same.
    pub(super) fn weakly(&self, comparison: &Comparison) -> Result<Thm, ProofError> {
        let logic = self.prover.logic;
        if comparison.after == comparison.before {
            return Ok(logic.disj_right(self.smaller(comparison)?, logic.refl(comparison.after))?);
        }
        let goal = self.no_larger(comparison)?;
        (self.guess(comparison, goal))
            .map_or_else(|| self.prover.auto(&self.facts(comparison), goal), Ok)
    }

    fn smaller(&self, comparison: &Comparison) -> Result<Term> {
        let (logic, ends) = (self.prover.logic, [comparison.after, comparison.before]);
        Ok(logic.evaluate(comparison.order.relation(logic)?, &ends))
    }

    fn no_larger(&self, comparison: &Comparison) -> Result<Term> {
        let logic = self.prover.logic;
        let same = logic.equation(comparison.after, comparison.before);
        Ok(logic.disj(self.smaller(comparison)?, same))
    }

    fn facts(&self, comparison: &Comparison) -> Vec<Thm> {
        let conditions = comparison.site.conditions.iter();
        let assumed = conditions.map(|&c| self.prover.logic.assume(c));
        self.classes.iter().copied().chain(assumed).collect()
    }

    /// Notes whether a proof by the search has used the classes.
    fn noted(&self, theorem: Thm) -> Thm {
        if !self.classes.is_empty() && self.prover.logic.rests_on(theorem, &self.classes) {
            self.used_classes.set(true);
        }
        theorem
    }

    fn guess(&self, comparison: &Comparison, goal: Term) -> Option<Thm> {
        let theorem = self
            .prover
            .try_auto(&self.facts(comparison), goal, GUESS_STEPS);
        let theorem = theorem.or_else(|| self.by_simplification(comparison, goal));
        theorem.map(|theorem| self.noted(theorem))
    }

    /// Proves the goal with the simplifier's rules, and those with the attribute `termination_simp`.
    fn by_simplification(&self, comparison: &Comparison, conclusion: Term) -> Option<Thm> {
        let (logic, context) = (self.prover.logic, self.prover.context);
        let rules = context
            .collections
            .members(logic, name!("termination_simp"))?;
        let conditions: Vec<Thm> = comparison
            .site
            .conditions
            .iter()
            .map(|&c| logic.assume(c))
            .collect();
        by_simplification(self.prover, &self.classes, rules, &conditions, conclusion)
    }

    /// Proves that the measure gets smaller, if that takes no more than this effort.
    fn decrease(&self, comparison: &Comparison, effort: Effort) -> Result<Option<Thm>> {
        match (comparison.order, effort) {
            (Order::Subterm(subterms, ty), _) => self.is_part(
                comparison,
                &subterm_order(self.prover.logic, subterms, *ty)?,
                effort,
            ),
            (_, Effort::Search) => Ok(self.guess(comparison, self.smaller(comparison)?)),
            (_, Effort::Syntax) => Ok(None),
        }
    }

    fn is_part(
        &self,
        comparison: &Comparison,
        order: &SubtermOrder,
        effort: Effort,
    ) -> Result<Option<Thm>> {
        let logic = self.prover.logic;
        let Some((part, whole)) = order
            .extract(comparison.after)
            .zip(order.extract(comparison.before))
        else {
            return Ok(None);
        };
        if let Some(written) = order.inside(part, whole)? {
            return Ok(Some(written));
        }
        // A selector gives a part, under a condition. On numbers, `<` says more.
        let is_selection = logic.as_app(part).is_some_and(|(_, of)| of == whole);
        if effort == Effort::Syntax || !is_selection || logic.type_of(part) == logic.nat() {
            return Ok(None);
        }
        let is_field = self.guess(comparison, order.is_field(part, whole)?);
        is_field
            .map(|step| order.extend(None, step, [part, part, whole]))
            .transpose()
    }
}
