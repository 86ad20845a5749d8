//! The induction rules of a group: one premise for each case, with a hypothesis for each call. Each
//! function has a predicate of its own, and a rule that concludes it from all the premises.
//!
//! Nested calls mention the functions as variables, and the rules hold for any values of them.

use super::calls::Call;
use super::definition::{Definition, Equation};
use super::elimination::{atomic_premises, case_names, clause};
use super::tuple::tuple_cong;
use crate::context::CaseRule;
use crate::logic::exact::{fresh_like, mp_converting, pairing};
use crate::logic::{LemmaName, Logic, Result, Subst, Term, Thm, Type};

/// A formula about the arguments of the function with this number.
pub(super) type Motive<'a> = &'a dyn Fn(usize, &[Term]) -> Result<Term>;

/// The induction hypotheses of a case.
pub(super) fn hypotheses(logic: &Logic, calls: &[Call], motive: Motive) -> Result<Vec<Term>> {
    let hypothesis = |call: &Call| {
        Ok(call
            .context
            .hypothesis(logic, motive(call.function, &call.arguments)?))
    };
    calls.iter().map(hypothesis).collect()
}

pub(super) struct Induction<'a> {
    logic: &'a Logic,
    definition: &'a Definition,
    pub(super) calls: &'a [Vec<Call>],
    /// For each function, its variable `P`.
    pub(super) predicates: Vec<Term>,
    /// For each function, the variables that the conclusion of its rule applies that to.
    pub(super) subjects: Vec<Vec<Term>>,
    /// The domain, in the rules of partial functions.
    domain: Option<Term>,
}

/// Isabelle's names for the predicates, leaving out those that the definition uses.
fn predicate_names(logic: &Logic, definition: &Definition) -> impl Iterator<Item = String> {
    let few = ["P", "Q", "R", "S"];
    let few = few
        .into_iter()
        .filter(|_| definition.functions.len() <= 4)
        .map(String::from);
    let is_free = |name: &String| {
        let mut functions = definition.functions.iter();
        functions.all(|f| logic.hint(f.variable).as_str() != name)
    };
    few.chain((1..).map(|number| format!("P{number}")))
        .filter(is_free)
}

impl<'a> Induction<'a> {
    pub(super) fn new(
        logic: &'a Logic,
        definition: &'a Definition,
        calls: &'a [Vec<Call>],
        domain: Option<Term>,
    ) -> Self {
        let (mut predicates, mut subjects) = (Vec::new(), Vec::new());
        let mut numbers = 0..;
        for (function, name) in definition
            .functions
            .iter()
            .zip(predicate_names(logic, definition))
        {
            let types: Vec<Type> = function
                .parameters
                .iter()
                .map(|&p| logic.type_of(p))
                .collect();
            let subject = |(&ty, number)| logic.var(format!("a{number}").as_str(), ty);
            subjects.push(types.iter().zip(&mut numbers).map(subject).collect());
            predicates.push(logic.var(name.as_str(), logic.funs(&types, Type::BOOL)));
        }
        Self {
            logic,
            definition,
            calls,
            predicates,
            subjects,
            domain,
        }
    }

    fn claim(&self, function: usize, arguments: &[Term]) -> Term {
        self.logic.apps(self.predicates[function], arguments)
    }

    /// That the arguments are in the domain, if the rules have one.
    fn guard(&self, function: usize, arguments: &[Term]) -> Result<Option<Term>> {
        let logic = self.logic;
        let guard =
            |domain| Ok(logic.app(domain, self.definition.input(logic, function, arguments)?));
        self.domain.map(guard).transpose()
    }

    /// What a case may assume in an induction towards `motive`.
    fn assumptions(&self, index: usize, motive: Motive) -> Result<Vec<Term>> {
        let case = &self.definition.cases[index];
        let mut known = Vec::from_iter(self.guard(case.function, &case.patterns)?);
        known.extend(&case.conditions);
        known.extend(hypotheses(self.logic, &self.calls[index], motive)?);
        Ok(known)
    }

    /// The premise for each case.
    pub(super) fn premises(&self) -> Result<Vec<Term>> {
        let logic = self.logic;
        let premise = |(index, case): (usize, &Equation)| {
            let known = self.assumptions(index, &|f, arguments| Ok(self.claim(f, arguments)))?;
            let step = logic.implies_all(&known, self.claim(case.function, &case.patterns));
            Ok(logic.forall(&case.variables, step))
        };
        self.definition
            .cases
            .iter()
            .enumerate()
            .map(premise)
            .collect()
    }

    /// What the methods need to know of each function's rule.
    pub(super) fn description(&self) -> CaseRule {
        let (logic, cases) = (self.logic, &self.definition.cases);
        let guards = usize::from(self.domain.is_some());
        let hypothesis = |Call { context, .. }: &Call| {
            clause(
                logic,
                &context.variables,
                atomic_premises(context.conditions.len()),
            )
        };
        let step = |(case, calls): (&Equation, &Vec<Call>)| {
            let known = atomic_premises(guards + case.conditions.len());
            clause(
                logic,
                &case.variables,
                known.chain(calls.iter().map(hypothesis)),
            )
        };
        CaseRule {
            shape: Some(
                atomic_premises(guards)
                    .chain(cases.iter().zip(self.calls).map(step))
                    .collect(),
            ),
            consumes: guards,
            ..CaseRule::named(case_names(self.definition, cases.iter()))
        }
    }

    /// The rule of each function.
    pub(super) fn statements(&self) -> Result<Vec<Term>> {
        let (classes, premises) = (self.definition.class_premises(self.logic), self.premises()?);
        let statement = |(function, subjects): (usize, &Vec<Term>)| {
            let guard = Vec::from_iter(self.guard(function, subjects)?);
            let premises = [&classes[..], &guard, &premises].concat();
            Ok(self
                .logic
                .implies_all(&premises, self.claim(function, subjects)))
        };
        self.subjects.iter().enumerate().map(statement).collect()
    }

    /// Proves the rules of a group without calls: its cases are exhaustive.
    pub(super) fn prove_by_cases(&self) -> Result<Vec<Thm>> {
        let (logic, premises) = (self.logic, self.premises()?);
        let rule = |function| {
            let general =
                self.definition
                    .by_cases(logic, function, &mut |index, values, equal| {
                        let case = self.case(index, &premises, &[])?;
                        self.transport(function, logic.inst(case, values), equal)
                    })?;
            self.conclude(function, &premises, general)
        };
        (0..self.predicates.len()).map(rule).collect()
    }

    /// `conditions ⊢ P patterns`, from the premise of a case and its hypotheses.
    fn case(&self, index: usize, premises: &[Term], hypotheses: &[Thm]) -> Result<Thm> {
        let (logic, case) = (self.logic, &self.definition.cases[index]);
        let step = logic.spec_all(logic.assume(premises[index]), &case.variables)?;
        logic.mp_all(
            logic.mp_all(step, &case.assume_conditions(logic))?,
            hypotheses,
        )
    }

    /// From `P patterns` and `parameter = pattern` for each, derives `P parameters`.
    fn transport(&self, function: usize, claim: Thm, equalities: &[Thm]) -> Result<Thm> {
        let equivalence = self
            .logic
            .cong_args(self.predicates[function], equalities)?;
        self.logic.eq_mp_back(equivalence, claim)
    }

    /// A function's rule, from `premises ⊢ P parameters`.
    fn conclude(&self, function: usize, premises: &[Term], general: Thm) -> Result<Thm> {
        let (logic, definition) = (self.logic, self.definition);
        let renaming = pairing(
            &definition.functions[function].parameters,
            &self.subjects[function],
        );
        let rule = logic.discharge_all(premises, logic.inst(general, &renaming))?;
        logic.discharge_all(&definition.class_premises(logic), rule)
    }

    /// The claim of the well-founded induction, which needs no projections: for each function,
    /// `∀xs. input = (xs) ⟶ P xs`.
    fn on_input(&self, input: Term) -> Result<Term> {
        let (logic, mut parts) = (self.logic, Vec::new());
        for (index, function) in self.definition.functions.iter().enumerate() {
            let others = fresh_like(logic, &function.parameters);
            let is_input = logic.equation(input, self.definition.input(logic, index, &others)?);
            parts.push(logic.forall(&others, logic.implies(is_input, self.claim(index, &others))));
        }
        Ok(logic.conj_all(&parts))
    }

    /// From [`Self::on_input`] at a function's arguments, derives its predicate of them.
    fn at_arguments(&self, on_input: Thm, function: usize, arguments: &[Term]) -> Result<Thm> {
        let logic = self.logic;
        let own = logic.conj_parts(on_input, self.predicates.len())?[function];
        let input = self.definition.input(logic, function, arguments)?;
        logic.mp(logic.spec_all(own, arguments)?, logic.refl(input))
    }

    /// Proves the rules from `⊢ wfP M`, and `conditions ⊢ M arguments patterns` for each call.
    /// Each of those may assume the predicate of the calls inside its own.
    pub(super) fn prove(&self, wellfounded: Thm, decreasing: &[Thm]) -> Result<Vec<Thm>> {
        let (logic, definition, premises) = (self.logic, self.definition, self.premises()?);
        let (_, order) = (logic.as_app(logic.conclusion(wellfounded)))
            .ok_or_else(|| logic.mismatch("induction", &[logic.conclusion(wellfounded)]))?;
        let [p, y] = [(); 2].map(|()| logic.fresh("p", definition.inputs.ty));
        let below = logic.forall(
            &[y],
            logic.implies(logic.apps(order, &[y, p]), self.on_input(y)?),
        );

        // For each case, `below, p = patterns ⊢ P patterns`.
        let (mut decreasing, mut cases) = (decreasing.iter(), Vec::new());
        for (index, (case, calls)) in definition.cases.iter().zip(self.calls).enumerate() {
            let is_case =
                logic.equation(p, definition.input(logic, case.function, &case.patterns)?);
            let mut hypotheses = Vec::new();
            for (call, &(mut smaller)) in calls.iter().zip(&mut decreasing) {
                for (inner, &known) in calls.iter().zip(&hypotheses) {
                    if inner.is_inside(logic, definition, call) {
                        smaller = logic.cut(
                            logic.normalized(inner.context.enter(logic, known)?)?,
                            smaller,
                        );
                    }
                }
                let input = definition.input(logic, call.function, &call.arguments)?;
                let same = logic.cong_arg(logic.app(order, input), logic.assume(is_case))?;
                let step = logic.spec(logic.assume(below), input)?;
                let on_input = logic.mp(step, logic.eq_mp_back(same, smaller)?)?;
                let claim = self.at_arguments(on_input, call.function, &call.arguments)?;
                hypotheses.push(call.context.leave(logic, claim)?);
            }
            cases.push(self.case(index, &premises, &hypotheses)?);
        }

        let parts = (0..self.predicates.len()).map(|function| self.cover(function, p, &cases));
        let at_p = logic.conj_intro_all(&parts.collect::<Result<Vec<_>>>()?)?;
        let step = logic.generalize(&[p], logic.discharge(below, at_p)?)?;
        let values = [
            ("R", order),
            ("P", logic.lambda(y, self.on_input(y)?)),
            ("a", p),
        ];
        let rule = logic.instance(LemmaName::WfPInduct, &values)?;
        let everywhere = mp_converting(logic, logic.mp(rule, wellfounded)?, step)?;
        let mut rules = Vec::new();
        for (index, function) in definition.functions.iter().enumerate() {
            let input = definition.input(logic, index, &function.parameters)?;
            let on_input = logic.inst(everywhere, &Subst::of(&[(p, input)]));
            let general = self.at_arguments(on_input, index, &function.parameters)?;
            rules.push(self.conclude(index, &premises, general)?);
        }
        Ok(rules)
    }

    /// A function's part of [`Self::on_input`] at `p`, from `p = patterns ⊢ P patterns` for each case.
    fn cover(&self, function: usize, p: Term, cases: &[Thm]) -> Result<Thm> {
        let (logic, definition) = (self.logic, self.definition);
        let parameters = &definition.functions[function].parameters;
        let is_input = logic.equation(p, definition.input(logic, function, parameters)?);
        let general = definition.by_cases(logic, function, &mut |index, values, equalities| {
            let mut claim = logic.inst(cases[index], values);
            if !self.calls[index].is_empty() {
                let same = definition.inputs.inject_cong(
                    logic,
                    function,
                    tuple_cong(logic, equalities)?,
                )?;
                claim = logic.cut(logic.trans(logic.assume(is_input), same)?, claim);
            }
            self.transport(function, claim, equalities)
        })?;
        logic.generalize(parameters, logic.discharge(is_input, general)?)
    }

    /// Applies the rules to a motive, and gives it at each function's parameters. `step` proves it
    /// at a case's patterns, and may assume the case's conditions and hypotheses. The class premises
    /// stay assumed, and so does the guard of a partial function.
    pub(super) fn apply(
        &self,
        rules: &[Thm],
        motive: Motive,
        step: &dyn Fn(usize) -> Result<Thm>,
    ) -> Result<Vec<Thm>> {
        let (logic, definition) = (self.logic, self.definition);
        let mut steps = Vec::new();
        for (index, case) in definition.cases.iter().enumerate() {
            let premise = logic.discharge_all(&self.assumptions(index, motive)?, step(index)?)?;
            steps.push(logic.generalize(&case.variables, premise)?);
        }
        let mut values = Subst::default();
        for (index, function) in definition.functions.iter().enumerate() {
            let parameters = &function.parameters;
            let predicate = logic.lambdas(parameters, motive(index, parameters)?);
            values.terms.push((self.predicates[index], predicate));
            values
                .terms
                .extend(pairing(&self.subjects[index], parameters).terms);
        }
        let mut claims = Vec::new();
        for (index, (function, &rule)) in definition.functions.iter().zip(rules).enumerate() {
            let mut assumed = definition.class_premises(logic);
            assumed.extend(self.guard(index, &function.parameters)?);
            let premises = assumed
                .iter()
                .map(|&p| logic.assume(p))
                .chain(steps.iter().copied());
            let mut theorem = logic.normalized(logic.inst(rule, &values))?;
            for premise in premises {
                theorem = mp_converting(logic, theorem, premise)?;
            }
            claims.push(theorem);
        }
        Ok(claims)
    }
}
