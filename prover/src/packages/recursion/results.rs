//! Induction on the results of a `partial_function (option)`: whatever the body keeps true of the
//! results of its calls is true of the function's.

use super::definition::Definition;
use super::fixpoint::Functional;
use super::monotone::Monotone;
use super::tuple::tuple;
use crate::logic::exact::{fresh_like, mp_converting, pairing};
use crate::logic::{ConstName, LemmaName, Logic, Result, Term, Thm, Type};

/// `step ⟶ major ⟶ claim`, which is `step ⟶ f xs = Some y ⟶ P xs y`.
#[derive(Clone)]
pub(super) struct ResultInduction {
    predicate: Term,
    /// Variables for the arguments, and last one for the result.
    subjects: Vec<Term>,
    pub(super) step: Term,
    pub(super) major: Term,
    pub(super) claim: Term,
}

impl ResultInduction {
    /// `result` is the type under `option`.
    pub(super) fn new(logic: &Logic, definition: &Definition, result: Type) -> Result<Self> {
        let function = &definition.functions[0];
        let subject = |(index, &p)| logic.var(format!("a{index}").as_str(), logic.type_of(p));
        let mut subjects: Vec<Term> = function
            .parameters
            .iter()
            .enumerate()
            .map(subject)
            .collect();
        subjects.push(logic.var("y", result));
        let name = if logic.hint(function.variable).as_str() == "P" {
            "Q"
        } else {
            "P"
        };
        let predicate = logic.var(name, logic.type_of(logic.lambdas(&subjects, Term::TRUE)));

        // The bound variables are named as in the equation, where its patterns are variables.
        let named = |(&pattern, &subject): (&Term, &Term)| {
            if logic.is_var(pattern) {
                pattern
            } else {
                subject
            }
        };
        let mut models: Vec<Term> = definition.cases[0]
            .patterns
            .iter()
            .zip(&subjects)
            .map(named)
            .collect();
        models.extend(subjects.last());
        let (g, bound) = (
            fresh_like(logic, &[function.variable])[0],
            fresh_like(logic, &models),
        );
        let arguments = &bound[..function.parameters.len()];
        let mut renaming = pairing(&function.parameters, arguments);
        renaming.terms.push((function.variable, g));
        let keeps = |value| {
            let gives = Self::gives(logic, value, &bound)?;
            Ok(logic.forall(&bound, logic.implies(gives, logic.apps(predicate, &bound))))
        };
        let body = logic.instantiate(function.body(), &renaming);
        let call = logic.apps(function.variable, &subjects[..arguments.len()]);
        Ok(Self {
            predicate,
            step: logic.forall(
                &[g],
                logic.implies(keeps(logic.apps(g, arguments))?, keeps(body)?),
            ),
            major: Self::gives(logic, call, &subjects)?,
            claim: logic.apps(predicate, &subjects),
            subjects,
        })
    }

    /// `value = Some y`, where `y` is the last of the variables.
    fn gives(logic: &Logic, value: Term, variables: &[Term]) -> Result<Term> {
        Ok(logic.equation(
            value,
            logic.call(ConstName::OptionSome, &variables[variables.len() - 1..])?,
        ))
    }

    pub(super) fn variables(&self) -> Vec<Term> {
        [&[self.predicate], &self.subjects[..]].concat()
    }

    /// Proves the rule, under the hypothesis that defines the function.
    pub(super) fn prove(&self, monotone: &Monotone, functional: &Functional) -> Result<Thm> {
        let (logic, definition, function) =
            (monotone.logic, monotone.definition, monotone.function);
        let (parameters, other) = (&function.parameters, monotone.other);
        let (arguments, y) = self.subjects.split_at(parameters.len());
        let motive = definition.uncurry(logic, &[self.predicate])?;
        let (all, at_parameters) = (tuple(logic, parameters)?, [parameters, y].concat());
        // `motive (xs) y = P xs y`
        let meaning = |xs: &[Term]| {
            logic.cong_fun(
                definition.uncurry_conv(logic, &[self.predicate], 0, xs)?,
                y[0],
            )
        };
        // From `a = b`, derives `b = Some y` under the hypothesis `a = Some y`, which it also gives.
        let transport = |equation: Thm| {
            let gives = Self::gives(logic, logic.sides(equation)?.0, y)?;
            Ok((
                gives,
                logic.trans(logic.sym(equation)?, logic.assume(gives))?,
            ))
        };

        let (g, z) = (
            logic.fresh("g", logic.type_of(functional.fixpoint)),
            logic.fresh("z", definition.inputs.ty),
        );
        let at_z = logic.implies(
            Self::gives(logic, logic.app(g, z), y)?,
            logic.apps(motive, &[z, y[0]]),
        );
        let hypothesis = logic.forall(&[z, y[0]], at_z);
        let (call_gives, g_gives) = transport(functional.call(0, other, g)?)?;
        let known = logic.mp(
            logic.spec_all(logic.assume(hypothesis), &[all, y[0]])?,
            g_gives,
        )?;
        let known = logic.discharge(call_gives, logic.eq_mp(meaning(parameters)?, known)?)?;
        let step = logic.spec(logic.assume(self.step), other)?;
        let body_keeps = mp_converting(logic, step, logic.generalize(&at_parameters, known)?)?;

        let (unfolded_gives, body_gives) = transport(functional.unfold(0, &[other], g))?;
        let holds = mp_converting(
            logic,
            logic.spec_all(body_keeps, &at_parameters)?,
            body_gives,
        )?;
        let holds = logic.discharge(
            unfolded_gives,
            logic.eq_mp_back(meaning(parameters)?, holds)?,
        )?;
        let holds = logic.generalize(y, functional.eliminate(&[other], g, holds)?)?;
        let keeps = logic.generalize(
            &[g],
            logic.discharge(hypothesis, monotone.for_all_tuples(holds)?)?,
        )?;

        let values = [
            ("F", functional.variable),
            ("P", motive),
            ("x", tuple(logic, arguments)?),
            ("r", y[0]),
        ];
        let rule = logic.instance(LemmaName::OptionFixpointInduct, &values)?;
        let call = logic.inst(
            functional.call(0, function.variable, functional.fixpoint)?,
            &pairing(parameters, arguments),
        );
        let holds = mp_converting(
            logic,
            mp_converting(logic, rule, keeps)?,
            transport(call)?.1,
        )?;
        let claim = logic.eq_mp(logic.normalized(meaning(arguments)?)?, holds)?;
        Ok(functional.close(logic.discharge_all(&[self.step, self.major], claim)?))
    }
}
