//! The domain of functions that may not terminate: the least set of inputs that holds the patterns
//! of a case whenever it holds the arguments of its calls.
//!
//! The domain is a variable `D` here, and every theorem has the hypothesis `D = value`.

use super::calls::Call;
use super::definition::{Definition, Equation};
use super::fixpoint;
use super::induction::{Induction, hypotheses};
use super::specify::Solution;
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
    fn holds(&self, set: Term, function: usize, arguments: &[Term]) -> Result<Term> {
        let input = self.definition.input(self.logic, function, arguments)?;
        Ok(self.logic.app(set, input))
    }

    fn hypotheses(&self, set: Term, case: usize) -> Result<Vec<Term>> {
        hypotheses(self.logic, &self.calls[case], &|f, arguments| {
            self.holds(set, f, arguments)
        })
    }

    /// For each case, that `set` is closed under it. The case's variables are free.
    pub(super) fn rules(&self, set: Term) -> Result<Vec<Term>> {
        let rule = |(index, case): (usize, &Equation)| {
            let premises = [case.conditions.clone(), self.hypotheses(set, index)?].concat();
            let member = self.holds(set, case.function, &case.patterns)?;
            Ok(self.logic.implies_all(&premises, member))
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
        let p = logic.fresh("p", self.definition.inputs.ty);
        let member = logic.implies_all(&self.closed_rules(set)?, logic.app(set, p));
        Ok(logic.lambda(p, logic.forall(&[set], member)))
    }

    /// `⊢ D (arguments) = ∀Q. rules(Q) ⟶ Q (arguments)`.
    fn unfold(&self, function: usize, arguments: &[Term], value: Term) -> Result<Thm> {
        let logic = self.logic;
        let input = self.definition.input(logic, function, arguments)?;
        logic.unfold(logic.assume(logic.equation(self.variable, value)), &[input])
    }

    /// Proves `rules(D)`.
    fn introductions(&self, value: Term) -> Result<Vec<Thm>> {
        let logic = self.logic;
        let set = logic.fresh("Q", logic.type_of(self.variable));
        let rules = self.closed_rules(set)?;
        let closed: Vec<Thm> = rules.iter().map(|&rule| logic.assume(rule)).collect();
        let mut introductions = Vec::new();
        for (index, case) in self.definition.cases.iter().enumerate() {
            let premises = self.hypotheses(self.variable, index)?;
            let rule = logic.spec_all(closed[index], &case.variables)?;
            let mut member = logic.mp_all(rule, &case.assume_conditions(logic))?;
            for (call, &premise) in self.calls[index].iter().zip(&premises) {
                let unfolded = self.unfold(call.function, &call.arguments, value)?;
                let least =
                    logic.eq_mp(unfolded, call.context.enter(logic, logic.assume(premise))?)?;
                let inside = logic.mp_all(logic.spec(least, set)?, &closed)?;
                member = logic.mp(member, call.context.leave(logic, inside)?)?;
            }
            let least = logic.generalize(&[set], logic.discharge_all(&rules, member)?)?;
            let folded =
                logic.eq_mp_back(self.unfold(case.function, &case.patterns, value)?, least)?;
            introductions
                .push(logic.discharge_all(&[&case.conditions[..], &premises].concat(), folded)?);
        }
        Ok(introductions)
    }

    /// The inputs that are in the domain and satisfy their function's predicate.
    fn strengthened(&self, predicates: &[Term]) -> Result<Term> {
        let logic = self.logic;
        let p = logic.fresh("p", self.definition.inputs.ty);
        let claim = logic.app(self.definition.uncurry(logic, predicates)?, p);
        Ok(logic.lambda(p, logic.conj(logic.app(self.variable, p), claim)))
    }

    /// `⊢ strengthened (arguments) = (D (arguments) ∧ P arguments)`.
    fn meaning(&self, predicates: &[Term], function: usize, arguments: &[Term]) -> Result<Thm> {
        let logic = self.logic;
        let both = [
            logic.refl(self.holds(self.variable, function, arguments)?),
            (self.definition).uncurry_conv(logic, predicates, function, arguments)?,
        ];
        let member = self.holds(self.strengthened(predicates)?, function, arguments)?;
        logic.trans(logic.beta(member)?, logic.cong_args(Term::CONJ, &both)?)
    }

    /// That the strengthened set is closed under a case, from the case's introduction rule and its
    /// premise in the induction rule.
    fn closure(
        &self,
        predicates: &[Term],
        index: usize,
        introduction: Thm,
        premise: Term,
    ) -> Result<Thm> {
        let (logic, case) = (self.logic, &self.definition.cases[index]);
        let known = self.hypotheses(self.strengthened(predicates)?, index)?;
        let conditions = case.assume_conditions(logic);
        let mut inside = logic.mp_all(introduction, &conditions)?;
        let mut claims = conditions;
        for (call, &known) in self.calls[index].iter().zip(&known) {
            let member = call.context.enter(logic, logic.assume(known))?;
            let both = logic.eq_mp(
                self.meaning(predicates, call.function, &call.arguments)?,
                member,
            )?;
            inside = logic.mp(inside, call.context.leave(logic, logic.conj_left(both)?)?)?;
            claims.push(call.context.leave(logic, logic.conj_right(both)?)?);
        }
        let step = logic.spec_all(logic.assume(premise), &case.variables)?;
        let both = logic.conj_intro(inside, logic.mp_all(logic.mp(step, inside)?, &claims)?)?;
        let member = logic.eq_mp_back(
            self.meaning(predicates, case.function, &case.patterns)?,
            both,
        )?;
        let rule = logic.discharge_all(&[&case.conditions[..], &known].concat(), member)?;
        logic.generalize(&case.variables, rule)
    }

    /// Proves the induction rule of each function.
    fn induction(
        &self,
        value: Term,
        introductions: &[Thm],
        induction: &Induction,
    ) -> Result<Vec<Thm>> {
        let (logic, predicates, premises) =
            (self.logic, &induction.predicates, induction.premises()?);
        let closure =
            |index: usize| self.closure(predicates, index, introductions[index], premises[index]);
        let closures = (0..premises.len())
            .map(closure)
            .collect::<Result<Vec<_>>>()?;
        let mut rules = Vec::new();
        for (function, subjects) in induction.subjects.iter().enumerate() {
            let guard = self.holds(self.variable, function, subjects)?;
            let least =
                logic.eq_mp(self.unfold(function, subjects, value)?, logic.assume(guard))?;
            let mut member = logic.spec(least, self.strengthened(predicates)?)?;
            for &closure in &closures {
                member = mp_converting(logic, member, closure)?;
            }
            let both = logic.eq_mp(self.meaning(predicates, function, subjects)?, member)?;
            let all = [
                &self.definition.class_premises(logic)[..],
                &[guard],
                &premises,
            ]
            .concat();
            rules.push(logic.discharge_all(&all, logic.conj_right(both)?)?);
        }
        Ok(rules)
    }

    /// Values for the functions and the domain, with proofs of the guarded equations, the
    /// introduction rules and the induction rules, in that order.
    pub(super) fn solve(&self, context: &Context) -> Result<Solution> {
        let (logic, definition, value) = (self.logic, self.definition, self.value()?);
        let induction = Induction::new(logic, definition, self.calls, Some(self.variable));
        let introductions = self.introductions(value)?;
        let rules = self.induction(value, &introductions, &induction)?;
        let reductions = definition.reductions(logic)?;
        let unfolded = fixpoint::recursive(
            logic,
            context,
            definition,
            (&induction, &rules),
            &reductions,
        )?;
        let equations = unfolded.equations(logic, definition, &reductions, Some(self.variable))?;
        let values = [unfolded.values, vec![value]].concat();
        Ok((values, [equations, introductions, rules].concat()))
    }
}
