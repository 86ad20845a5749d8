//! The induction rule of a function: one premise for each case, with a hypothesis for each call.
//!
//! Nested calls mention the function as a variable, and the rule holds for any value of it.

use super::calls::Call;
use super::equations::{Definition, Equation};
use super::tuple::{tuple, tuple_cong};
use crate::logic::exact::{fresh_like, mp_converting};
use crate::logic::{Logic, Result, Subst, Term, Thm, Type};

/// A formula about a list of arguments.
pub(super) type Predicate<'a> = &'a dyn Fn(&[Term]) -> Result<Term>;

/// The induction hypotheses of a case.
pub(super) fn hypotheses(logic: &Logic, calls: &[Call], claim: Predicate) -> Result<Vec<Term>> {
    let hypothesis = |call: &Call| Ok(call.hypothesis(logic, claim(&call.arguments)?));
    calls.iter().map(hypothesis).collect()
}

pub(super) struct Induction<'a> {
    logic: &'a Logic,
    definition: &'a Definition,
    calls: &'a [Vec<Call>],
    /// The variable `P`.
    pub(super) predicate: Term,
    /// The variables that the conclusion applies it to.
    pub(super) subjects: Vec<Term>,
    /// The domain, in the rule of a partial function.
    pub(super) domain: Option<Term>,
}

impl<'a> Induction<'a> {
    pub(super) fn new(
        logic: &'a Logic,
        definition: &'a Definition,
        calls: &'a [Vec<Call>],
        domain: Option<Term>,
    ) -> Self {
        let types: Vec<Type> = (definition.parameters.iter().map(|&p| logic.type_of(p))).collect();
        let subject = |(index, &ty)| logic.var(format!("a{index}").as_str(), ty);
        let predicate = logic.var("P", logic.funs(&types, Type::BOOL));
        Self {
            logic,
            definition,
            calls,
            predicate: if predicate == definition.function {
                logic.var("Q", logic.type_of(predicate))
            } else {
                predicate
            },
            subjects: types.iter().enumerate().map(subject).collect(),
            domain,
        }
    }

    fn claim(&self, arguments: &[Term]) -> Term {
        self.logic.apps(self.predicate, arguments)
    }

    /// That the arguments are in the domain, if the rule has one.
    pub(super) fn guard(&self, arguments: &[Term]) -> Result<Option<Term>> {
        let guard = |domain| Ok(self.logic.app(domain, tuple(self.logic, arguments)?));
        self.domain.map(guard).transpose()
    }

    /// The premise for each case.
    pub(super) fn premises(&self) -> Result<Vec<Term>> {
        let logic = self.logic;
        let premise = |(case, calls): (&Equation, &Vec<Call>)| {
            let mut known = Vec::from_iter(self.guard(&case.patterns)?);
            known.extend(hypotheses(logic, calls, &|a| Ok(self.claim(a)))?);
            let step = logic.implies_all(&known, self.claim(&case.patterns));
            Ok(logic.forall(&case.variables, step))
        };
        let cases = self.definition.cases.iter().zip(self.calls);
        cases.map(premise).collect()
    }

    pub(super) fn statement(&self) -> Result<Term> {
        let premises = [
            Vec::from_iter(self.guard(&self.subjects)?),
            self.premises()?,
        ]
        .concat();
        Ok(self
            .logic
            .implies_all(&premises, self.claim(&self.subjects)))
    }

    /// Proves the rule of a function without calls: its cases are exhaustive.
    pub(super) fn prove_by_cases(&self) -> Result<Thm> {
        let (logic, definition) = (self.logic, self.definition);
        let premises = self.premises()?;
        let general = definition.tree.by_cases(
            logic,
            &definition.parameters,
            &definition.cases,
            &mut |index, values, equalities| {
                let case = self.case(index, &premises, &[])?;
                self.transport(logic.inst(case, values), equalities)
            },
        )?;
        self.conclude(&premises, general)
    }

    /// `P patterns`, from the premise of a case and its hypotheses.
    fn case(&self, index: usize, premises: &[Term], hypotheses: &[Thm]) -> Result<Thm> {
        let (logic, variables) = (self.logic, &self.definition.cases[index].variables);
        let step = logic.spec_all(logic.assume(premises[index]), variables)?;
        logic.mp_all(step, hypotheses)
    }

    /// From `P patterns` and `parameter = pattern` for each, derives `P parameters`.
    fn transport(&self, claim: Thm, equalities: &[Thm]) -> Result<Thm> {
        let equivalence = self.logic.cong_args(self.predicate, equalities)?;
        self.logic.eq_mp_back(equivalence, claim)
    }

    /// The rule, from `premises ⊢ P parameters`.
    fn conclude(&self, premises: &[Term], general: Thm) -> Result<Thm> {
        let renaming = crate::logic::exact::pairing(&self.definition.parameters, &self.subjects);
        (self.logic).discharge_all(premises, self.logic.inst(general, &renaming))
    }

    /// Proves the rule from `⊢ wfP M`, and `conditions ⊢ M arguments patterns` for each call.
    pub(super) fn prove(&self, wellfounded: Thm, decreasing: &[Thm]) -> Result<Thm> {
        let (logic, definition) = (self.logic, self.definition);
        let (parameters, premises) = (&definition.parameters, self.premises()?);
        let all = tuple(logic, parameters)?;
        let (_, order) = (logic.as_app(logic.conclusion(wellfounded)))
            .ok_or_else(|| logic.mismatch("induction", &[logic.conclusion(wellfounded)]))?;
        // The induction is on `Q p = ∀xs. p = (xs) ⟶ P xs`, which needs no projections.
        let [p, y] = [(); 2].map(|()| logic.fresh("p", logic.type_of(all)));
        let others = fresh_like(logic, parameters);
        let is_tuple = logic.equation(y, tuple(logic, &others)?);
        let at_y = logic.forall(&others, logic.implies(is_tuple, self.claim(&others)));
        let use_q = |q: Thm, arguments: &[Term]| {
            let whole = tuple(logic, arguments)?;
            logic.mp(logic.spec_all(q, arguments)?, logic.refl(whole))
        };
        let below = logic.forall(&[y], logic.implies(logic.apps(order, &[y, p]), at_y));
        let mut decreasing = decreasing.iter();
        let mut cases = Vec::new();
        for (index, (case, calls)) in definition.cases.iter().zip(self.calls).enumerate() {
            let is_case = logic.equation(p, tuple(logic, &case.patterns)?);
            let mut hypotheses = Vec::new();
            for (call, &smaller) in calls.iter().zip(&mut decreasing) {
                let arguments = tuple(logic, &call.arguments)?;
                let same = logic.cong_arg(logic.app(order, arguments), logic.assume(is_case))?;
                let step = logic.spec(logic.assume(below), arguments)?;
                let q = logic.mp(step, logic.eq_mp_back(same, smaller)?)?;
                hypotheses.push(call.leave(logic, use_q(q, &call.arguments)?)?);
            }
            cases.push(self.case(index, &premises, &hypotheses)?);
        }
        let is_all = logic.equation(p, all);
        let general = definition.tree.by_cases(
            logic,
            parameters,
            &definition.cases,
            &mut |index, values, equalities| {
                let mut claim = logic.inst(cases[index], values);
                if !self.calls[index].is_empty() {
                    let is_case =
                        logic.trans(logic.assume(is_all), tuple_cong(logic, equalities)?)?;
                    claim = logic.cut(is_case, claim);
                }
                self.transport(claim, equalities)
            },
        )?;
        let at_p = logic.generalize(parameters, logic.discharge(is_all, general)?)?;
        let step = logic.generalize(&[p], logic.discharge(below, at_p)?)?;
        let values = [("R", order), ("P", logic.lambda(y, at_y)), ("a", all)];
        let rule = logic.instance("HOL.Wellfounded.wfP_induct", &values)?;
        let q = mp_converting(logic, logic.mp(rule, wellfounded)?, step)?;
        self.conclude(&premises, use_q(q, parameters)?)
    }

    /// Applies the rule to a predicate. `step` proves the predicate of a case's patterns, from its
    /// hypotheses as assumptions. In the rule of a partial function the guard stays assumed.
    pub(super) fn apply(
        &self,
        rule: Thm,
        claim: Predicate,
        step: &mut dyn FnMut(usize) -> Result<Thm>,
    ) -> Result<Thm> {
        let (logic, parameters) = (self.logic, &self.definition.parameters);
        let mut values: Subst = crate::logic::exact::pairing(&self.subjects, parameters);
        let predicate = logic.lambdas(parameters, claim(parameters)?);
        values.terms.push((self.predicate, predicate));
        let mut theorem = logic.normalized(logic.inst(rule, &values))?;
        if let Some(guard) = self.guard(parameters)? {
            theorem = logic.mp(theorem, logic.assume(guard))?;
        }
        for (index, (case, calls)) in self.definition.cases.iter().zip(self.calls).enumerate() {
            let mut known = Vec::from_iter(self.guard(&case.patterns)?);
            known.extend(hypotheses(logic, calls, claim)?);
            let premise = logic.discharge_all(&known, step(index)?)?;
            theorem = mp_converting(logic, theorem, logic.generalize(&case.variables, premise)?)?;
        }
        Ok(theorem)
    }
}
