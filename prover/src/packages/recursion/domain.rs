//! The domain of a function that may not terminate: the least set of arguments that holds the
//! patterns of a case whenever it holds the arguments of its calls.
//!
//! The domain is a variable `D` here, and every theorem has the hypothesis `D = value`.

use super::calls::Call;
use super::equations::{Definition, Equation};
use super::fixpoint;
use super::induction::{Induction, hypotheses};
use super::specify::Solution;
use super::tuple::{spread, spread_conv, tuple};
use crate::context::Context;
use crate::logic::exact::mp_converting;
use crate::logic::{Logic, Result, Term, Thm};

pub(super) struct Domain<'a> {
    pub(super) logic: &'a Logic,
    pub(super) definition: &'a Definition,
    pub(super) calls: &'a [Vec<Call>],
    pub(super) variable: Term,
}

impl Domain<'_> {
    fn holds(&self, set: Term, arguments: &[Term]) -> Result<Term> {
        Ok(self.logic.app(set, tuple(self.logic, arguments)?))
    }

    fn hypotheses(&self, set: Term, case: usize) -> Result<Vec<Term>> {
        hypotheses(self.logic, &self.calls[case], &|a| self.holds(set, a))
    }

    /// For each case, that `set` is closed under it. The case's variables are free.
    pub(super) fn rules(&self, set: Term) -> Result<Vec<Term>> {
        let rule = |(index, case): (usize, &Equation)| {
            let member = self.holds(set, &case.patterns)?;
            Ok(self
                .logic
                .implies_all(&self.hypotheses(set, index)?, member))
        };
        self.definition.cases.iter().enumerate().map(rule).collect()
    }

    fn closed_rules(&self, set: Term) -> Result<Vec<Term>> {
        let rules = self.definition.cases.iter().zip(self.rules(set)?);
        Ok((rules.map(|(case, rule)| self.logic.forall(&case.variables, rule))).collect())
    }

    /// `λp. ∀Q. rules(Q) ⟶ Q p`.
    fn value(&self) -> Result<Term> {
        let logic = self.logic;
        let set = logic.fresh("Q", logic.type_of(self.variable));
        let all = tuple(logic, &self.definition.parameters)?;
        let p = logic.fresh("p", logic.type_of(all));
        let member = logic.implies_all(&self.closed_rules(set)?, logic.app(set, p));
        Ok(logic.lambda(p, logic.forall(&[set], member)))
    }

    fn unfold(&self, definition: Thm, arguments: &[Term]) -> Result<Thm> {
        self.logic
            .unfold(definition, &[tuple(self.logic, arguments)?])
    }

    /// Proves `rules(D)`, from `D = value`.
    fn introductions(&self, definition: Thm) -> Result<Vec<Thm>> {
        let logic = self.logic;
        let set = logic.fresh("Q", logic.type_of(self.variable));
        let rules = self.closed_rules(set)?;
        let closed: Vec<Thm> = rules.iter().map(|&rule| logic.assume(rule)).collect();
        let mut introductions = Vec::new();
        for (index, case) in self.definition.cases.iter().enumerate() {
            let premises = self.hypotheses(self.variable, index)?;
            let mut member = logic.spec_all(closed[index], &case.variables)?;
            for (call, &premise) in self.calls[index].iter().zip(&premises) {
                let unfolded = self.unfold(definition, &call.arguments)?;
                let least = logic.eq_mp(unfolded, call.enter(logic, logic.assume(premise))?)?;
                let inside = logic.mp_all(logic.spec(least, set)?, &closed)?;
                member = logic.mp(member, call.leave(logic, inside)?)?;
            }
            let least = logic.generalize(&[set], logic.discharge_all(&rules, member)?)?;
            let folded = logic.eq_mp_back(self.unfold(definition, &case.patterns)?, least)?;
            introductions.push(logic.discharge_all(&premises, folded)?);
        }
        Ok(introductions)
    }

    /// Proves the induction rule, by showing that `λp. D p ∧ P p₁ … pₙ` is closed.
    fn induction(
        &self,
        definition: Thm,
        introductions: &[Thm],
        induction: &Induction,
    ) -> Result<Thm> {
        let logic = self.logic;
        let (predicate, subjects) = (induction.predicate, &induction.subjects);
        let p = logic.fresh("p", logic.type_of(tuple(logic, subjects)?));
        let claim = spread(logic, predicate, subjects.len(), p)?;
        let set = logic.lambda(p, logic.conj(logic.app(self.variable, p), claim));
        // `set (xs) = (D (xs) ∧ P xs)`
        let meaning = |arguments: &[Term]| {
            let both = [
                logic.refl(self.holds(self.variable, arguments)?),
                spread_conv(logic, predicate, arguments)?,
            ];
            let reduced = logic.beta(self.holds(set, arguments)?)?;
            logic.trans(reduced, logic.cong_args(Term::CONJ, &both)?)
        };
        let (guard, premises) = (self.holds(self.variable, subjects)?, induction.premises()?);
        let least = logic.eq_mp(self.unfold(definition, subjects)?, logic.assume(guard))?;
        let mut theorem = logic.spec(least, set)?;
        for (index, case) in self.definition.cases.iter().enumerate() {
            let known = self.hypotheses(set, index)?;
            let mut inside = introductions[index];
            let mut claims = Vec::new();
            for (call, &known) in self.calls[index].iter().zip(&known) {
                let member = call.enter(logic, logic.assume(known))?;
                let both = logic.eq_mp(meaning(&call.arguments)?, member)?;
                inside = logic.mp(inside, call.leave(logic, logic.conj_left(both)?)?)?;
                claims.push(call.leave(logic, logic.conj_right(both)?)?);
            }
            let step = logic.spec_all(logic.assume(premises[index]), &case.variables)?;
            let both = logic.conj_intro(inside, logic.mp_all(logic.mp(step, inside)?, &claims)?)?;
            let member = logic.eq_mp_back(meaning(&case.patterns)?, both)?;
            let rule = logic.generalize(&case.variables, logic.discharge_all(&known, member)?)?;
            theorem = mp_converting(logic, theorem, rule)?;
        }
        let claim = logic.conj_right(logic.eq_mp(meaning(subjects)?, theorem)?)?;
        logic.discharge(guard, logic.discharge_all(&premises, claim)?)
    }
}

/// Values for the function and its domain, with proofs of the guarded equations, the introduction
/// rules and the induction rule, in that order.
pub(super) fn solve(
    logic: &Logic,
    context: &Context,
    definition: &Definition,
    variable: Term,
) -> Result<Solution> {
    let calls = definition.calls(logic, context)?;
    let induction = Induction::new(logic, definition, &calls, Some(variable));
    let domain = Domain {
        logic,
        definition,
        calls: &calls,
        variable,
    };
    let set = domain.value()?;
    let is_set = logic.assume(logic.equation(variable, set));
    let introductions = domain.introductions(is_set)?;
    let rule = domain.induction(is_set, &introductions, &induction)?;
    let reductions = fixpoint::reductions(logic, definition)?;
    let (value, unfolded) =
        fixpoint::recursive(logic, context, definition, (&induction, rule), &reductions)?;
    let equations = fixpoint::equations(logic, definition, unfolded, &reductions)?;
    let mut theorems = Vec::new();
    for (case, equation) in definition.stated().zip(equations) {
        theorems.push(logic.discharge(domain.holds(variable, &case.patterns)?, equation)?);
    }
    theorems.extend(introductions);
    theorems.push(rule);
    Ok((vec![value, set], theorems))
}
