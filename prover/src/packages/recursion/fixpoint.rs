//! The values of a group's functions, and the proof that they obey their equations.
//!
//! The bodies become one functional `F`, on functions from the group's inputs to its outputs. While a
//! proof is built, `F` and each function `f` are variables, with the hypotheses `F = λg. …` and
//! `f = curried (operator F)`.

use super::calls::{Call, Calls};
use super::definition::Definition;
use super::induction::Induction;
use crate::context::Context;
use crate::logic::exact::{chain, eliminate, fresh_like, pairing};
use crate::logic::{ConstName, LemmaName, Logic, Result, Term, Thm};

/// A value for each function, and for each `f = value, … ⊢ f parameters = body`.
pub(super) struct Unfolded {
    pub(super) values: Vec<Term>,
    theorems: Vec<Thm>,
}

impl Unfolded {
    /// Functions that make no recursive call are their bodies.
    pub(super) fn directly(logic: &Logic, definition: &Definition) -> Result<Self> {
        let (mut values, mut theorems) = (Vec::new(), Vec::new());
        for function in &definition.functions {
            let value = logic.lambdas(&function.parameters, function.body());
            let equation = logic.assume(logic.equation(function.variable, value));
            values.push(value);
            theorems.push(logic.unfold(equation, &function.parameters)?);
        }
        Ok(Self { values, theorems })
    }

    /// Derives the equations of [`Definition::specification`], given [`Definition::reductions`].
    pub(super) fn equations(
        &self,
        logic: &Logic,
        definition: &Definition,
        reductions: &[Thm],
        domain: Option<Term>,
    ) -> Result<Vec<Thm>> {
        let mut equations = Vec::new();
        for (index, case) in definition.stated() {
            let values = pairing(
                &definition.functions[case.function].parameters,
                &case.patterns,
            );
            let unfolded = logic.inst(self.theorems[case.function], &values);
            let premises = definition.premises(logic, case, domain)?;
            equations
                .push(logic.discharge_all(&premises, logic.trans(unfolded, reductions[index])?)?);
        }
        Ok(equations)
    }
}

/// For each function, `λxs. g (xs)`, with the injection and the projection that a group needs.
fn curried(logic: &Logic, definition: &Definition, g: Term) -> Result<Vec<Term>> {
    let mut functions = Vec::new();
    for (index, function) in definition.functions.iter().enumerate() {
        let output = logic.app(g, definition.input(logic, index, &function.parameters)?);
        let result = definition.outputs.project(logic, index, output)?;
        functions.push(logic.lambdas(&function.parameters, result));
    }
    Ok(functions)
}

pub(super) struct Functional<'a> {
    logic: &'a Logic,
    definition: &'a Definition,
    /// The variable `F`, and its value.
    pub(super) variable: Term,
    value: Term,
    /// `operator F`.
    pub(super) fixpoint: Term,
    /// A variable for any function from the inputs to the outputs.
    g: Term,
    /// For each function, `fs = curried g ⊢ F g (parameters) = inject body`.
    unfoldings: Vec<Thm>,
}

impl<'a> Functional<'a> {
    pub(super) fn new(
        logic: &'a Logic,
        definition: &'a Definition,
        operator: impl FnOnce(Term) -> Result<Term>,
    ) -> Result<Self> {
        let g = logic.fresh("g", logic.fun(definition.inputs.ty, definition.outputs.ty));
        let (variables, curried) = (definition.variables(), curried(logic, definition, g)?);
        let (mut bodies, mut heads) = (Vec::new(), Vec::new());
        for (index, function) in definition.functions.iter().enumerate() {
            let output = definition.outputs.inject(logic, index, function.body());
            let body = logic.lambdas(&variables, logic.lambdas(&function.parameters, output));
            bodies.push(body);
            heads.push(logic.apps(body, &curried));
        }
        let value = logic.lambda(g, definition.uncurry(logic, &heads)?);
        let variable = logic.fresh("F", logic.type_of(value));

        let at_g = logic.unfold(logic.assume(logic.equation(variable, value)), &[g])?;
        let fold = |(&f, &value): (&Term, &Term)| logic.sym(logic.assume(logic.equation(f, value)));
        let folds = variables
            .iter()
            .zip(&curried)
            .map(fold)
            .collect::<Result<Vec<_>>>()?;
        let mut unfoldings = Vec::new();
        for (index, (function, &body)) in definition.functions.iter().zip(&bodies).enumerate() {
            let parameters = &function.parameters[..];
            let folded = logic.cong_args(body, &folds)?;
            let rest = [
                definition.uncurry_conv(logic, &heads, index, parameters)?,
                (parameters.iter()).try_fold(folded, |so_far, &x| logic.cong_fun(so_far, x))?,
                logic.unfold(logic.refl(body), &[&variables, parameters].concat())?,
            ];
            let input = definition.input(logic, index, parameters)?;
            unfoldings.push(chain(logic, logic.cong_fun(at_g, input)?, &rest)?);
        }
        Ok(Self {
            logic,
            definition,
            variable,
            value,
            fixpoint: operator(variable)?,
            g,
            unfoldings,
        })
    }

    /// `others = curried g ⊢ F g (parameters) = inject body[others/fs]`, for one function.
    pub(super) fn unfold(&self, function: usize, others: &[Term], g: Term) -> Thm {
        let mut values = pairing(&self.definition.variables(), others);
        values.terms.push((self.g, g));
        self.logic.inst(self.unfoldings[function], &values)
    }

    /// `other = curried g ⊢ other parameters = project (g (parameters))`, for one function.
    pub(super) fn call(&self, function: usize, other: Term, g: Term) -> Result<Thm> {
        let (logic, definition) = (self.logic, self.definition);
        let equation = logic.equation(other, curried(logic, definition, g)?[function]);
        logic.unfold(
            logic.assume(equation),
            &definition.functions[function].parameters,
        )
    }

    /// Removes the hypotheses `others = curried g`, by putting those values for `others`.
    pub(super) fn eliminate(&self, others: &[Term], g: Term, theorem: Thm) -> Result<Thm> {
        let pairs = others.iter().zip(curried(self.logic, self.definition, g)?);
        Ok(pairs.fold(theorem, |theorem, (&other, value)| {
            eliminate(self.logic, other, value, theorem)
        }))
    }

    /// Removes the hypothesis about `F`, by putting its value for it.
    pub(super) fn close(&self, theorem: Thm) -> Thm {
        eliminate(self.logic, self.variable, self.value, theorem)
    }

    /// Goes on from `operator F (parameters) = F (operator F) (parameters)` for each function. The
    /// result has no hypothesis about `F`.
    pub(super) fn solve(&self, fixed: &[Thm]) -> Result<Unfolded> {
        let (logic, definition) = (self.logic, self.definition);
        let (variables, mut theorems) = (definition.variables(), Vec::new());
        for (index, (function, &fixed)) in definition.functions.iter().zip(fixed).enumerate() {
            let output = logic.trans(fixed, self.unfold(index, &variables, self.fixpoint))?;
            let rest = [
                definition.outputs.project_cong(logic, index, output)?,
                definition
                    .outputs
                    .project_inject(logic, index, function.body())?,
            ];
            let unfolded = chain(
                logic,
                self.call(index, function.variable, self.fixpoint)?,
                &rest,
            )?;
            theorems.push(self.close(unfolded));
        }
        let fixpoint = logic.replace(self.fixpoint, self.variable, self.value);
        Ok(Unfolded {
            values: curried(logic, definition, fixpoint)?,
            theorems,
        })
    }
}

/// The proof that a recursion has *settled* wherever the group's induction rules reach: there the
/// library's `recursor F` is a fixed point of `F`.
struct Settling<'a> {
    logic: &'a Logic,
    definition: &'a Definition,
    functional: Functional<'a>,
    /// Variables for the curried forms of [`Functional::g`].
    others: Vec<Term>,
    /// That `g` agrees with `recursor F` wherever the recursion has settled.
    agreement: Term,
}

impl<'a> Settling<'a> {
    fn new(logic: &'a Logic, definition: &'a Definition) -> Result<Self> {
        let functional =
            Functional::new(logic, definition, |f| logic.call(ConstName::Recursor, &[f]))?;
        let y = logic.fresh("y", definition.inputs.ty);
        let settled = logic.call(ConstName::Settled, &[functional.variable, y])?;
        let same = logic.equation(
            logic.app(functional.g, y),
            logic.app(functional.fixpoint, y),
        );
        Ok(Self {
            logic,
            definition,
            functional,
            others: fresh_like(logic, &definition.variables()),
            agreement: logic.forall(&[y], logic.implies(settled, same)),
        })
    }

    fn settled(&self, function: usize, arguments: &[Term]) -> Result<Term> {
        let input = self.definition.input(self.logic, function, arguments)?;
        (self.logic).call(ConstName::Settled, &[self.functional.variable, input])
    }

    /// `agreement ⊢ settled (parameters) ⟶ other parameters = f parameters`, for one function.
    fn agrees(&self, index: usize) -> Result<Thm> {
        let (logic, definition, functional) = (self.logic, self.definition, &self.functional);
        let function = &definition.functions[index];
        let settled = self.settled(index, &function.parameters)?;
        let input = definition.input(logic, index, &function.parameters)?;
        let same = logic.mp(
            logic.spec(logic.assume(self.agreement), input)?,
            logic.assume(settled),
        )?;
        let rest = [
            definition.outputs.project_cong(logic, index, same)?,
            logic.sym(functional.call(index, function.variable, functional.fixpoint)?)?,
        ];
        let other = functional.call(index, self.others[index], functional.g)?;
        logic.discharge(settled, chain(logic, other, &rest)?)
    }

    /// That the recursion has settled at a case's patterns, given its reduction and the congruence
    /// `right[others/fs] = right`.
    fn case(&self, index: usize, reduction: Thm, congruence: Thm) -> Result<Thm> {
        let (logic, definition, functional) = (self.logic, self.definition, &self.functional);
        let (case, variables) = (&definition.cases[index], definition.variables());
        let at_patterns = pairing(
            &definition.functions[case.function].parameters,
            &case.patterns,
        );
        let unfold =
            |others, g| logic.inst(functional.unfold(case.function, others, g), &at_patterns);
        let other_reduction = logic.inst(reduction, &pairing(&variables, &self.others));
        let bodies = chain(logic, other_reduction, &[congruence, logic.sym(reduction)?])?;
        let rest = [
            definition
                .outputs
                .inject_cong(logic, case.function, bodies)?,
            logic.sym(unfold(&variables, functional.fixpoint))?,
        ];
        let equal = chain(logic, unfold(&self.others, functional.g), &rest)?;
        let equal = functional.eliminate(&self.others, functional.g, equal)?;
        let forced = logic.generalize(&[functional.g], logic.discharge(self.agreement, equal)?)?;
        let input = definition.input(logic, case.function, &case.patterns)?;
        let values = [("F", functional.variable), ("x", input)];
        logic.mp(logic.instance(LemmaName::SettledIntro, &values)?, forced)
    }
}

/// Solves the equations of a group that has these induction rules. For partial functions, the
/// theorems assume that the parameters are in the domain.
pub(super) fn recursive(
    logic: &Logic,
    context: &Context,
    definition: &Definition,
    (induction, rules): (&Induction, &[Thm]),
    reductions: &[Thm],
) -> Result<Unfolded> {
    let settling = Settling::new(logic, definition)?;
    let agreements = (0..definition.functions.len()).map(|function| settling.agrees(function));
    let agreements = agreements.collect::<Result<Vec<_>>>()?;
    let agree = |call: &Call| {
        let settled = settling.settled(call.function, &call.arguments)?;
        let hypothesis = logic.assume(call.context.hypothesis(logic, settled));
        let values = pairing(
            &definition.functions[call.function].parameters,
            &call.arguments,
        );
        let agrees = logic.inst(agreements[call.function], &values);
        logic.mp(agrees, call.context.enter(logic, hypothesis)?)
    };
    let calls = Calls::new(logic, context, definition, definition.contexts);
    let step = |index: usize| {
        let right = definition.cases[index].right;
        let congruence =
            calls.congruence(&settling.others, right, &induction.calls[index], &agree)?;
        settling.case(index, reductions[index], congruence)
    };
    let settled = induction.apply(rules, &|f, arguments| settling.settled(f, arguments), &step)?;
    let unfold = logic.lemma(LemmaName::SettledUnfold)?;
    let fixed = settled
        .iter()
        .map(|&settled| logic.apply(unfold, &[settled]));
    settling
        .functional
        .solve(&fixed.collect::<Result<Vec<_>>>()?)
}
