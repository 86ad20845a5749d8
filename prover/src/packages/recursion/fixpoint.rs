//! The value of a function, and the proof that it obeys its equations.
//!
//! The body becomes a functional `F` on functions of one tuple. While a proof is built, `F` and the
//! function are variables, with the hypotheses `F = λg p. …` and `f = λxs. operator F (xs)`.

use super::calls::{Call, Calls};
use super::equations::Definition;
use super::induction::Induction;
use super::tree::Selections;
use super::tuple::{curried, spread, spread_conv, tuple};
use crate::context::Context;
use crate::logic::exact::{chain, eliminate, pairing};
use crate::logic::{Logic, Name, Result, Subst, Term, Thm, name};

/// `⊢ body[patterns/parameters] = right`, for each case.
pub(super) fn reductions(logic: &Logic, definition: &Definition) -> Result<Vec<Thm>> {
    let mut selections = Selections::default();
    let (tree, parameters) = (&definition.tree, &definition.parameters);
    (definition.cases.iter())
        .map(|case| tree.equation(logic, parameters, case, &mut selections))
        .collect()
}

/// From `f parameters = body` and the reductions, derives the equations that were written.
pub(super) fn equations(
    logic: &Logic,
    definition: &Definition,
    unfolded: Thm,
    reductions: &[Thm],
) -> Result<Vec<Thm>> {
    std::iter::zip(&definition.cases, reductions)
        .filter(|(case, _)| case.origin.is_some())
        .map(|(case, &reduction)| {
            let values = pairing(&definition.parameters, &case.patterns);
            logic.trans(logic.inst(unfolded, &values), reduction)
        })
        .collect()
}

pub(super) struct Functional<'a> {
    logic: &'a Logic,
    definition: &'a Definition,
    /// The variable `F`, and its value.
    pub(super) variable: Term,
    value: Term,
    /// `operator F`.
    pub(super) fixpoint: Term,
    /// A variable for any function of the tuple.
    g: Term,
    /// `f = λxs. g (xs) ⊢ F g (parameters) = body`.
    unfolding: Thm,
}

impl<'a> Functional<'a> {
    pub(super) fn new(
        logic: &'a Logic,
        definition: &'a Definition,
        operator: Name,
    ) -> Result<Self> {
        let (f, parameters) = (definition.function, &definition.parameters[..]);
        let all = tuple(logic, parameters)?;
        let p = logic.fresh("p", logic.type_of(all));
        let result = logic.type_of(definition.tree.body);
        let g = logic.fresh("g", logic.fun(logic.type_of(all), result));
        let body = logic.lambda(f, logic.lambdas(parameters, definition.tree.body));
        let curried = curried(logic, parameters, g)?;
        let at_g = logic.app(body, curried);
        let value = logic.lambdas(&[g, p], spread(logic, at_g, parameters.len(), p)?);
        let variable = logic.fresh("F", logic.type_of(value));

        let folded = logic.cong_arg(body, logic.sym(logic.assume(logic.equation(f, curried)))?)?;
        let named = (parameters.iter()).try_fold(folded, |so_far, &x| logic.cong_fun(so_far, x))?;
        let unfolding = chain(
            logic,
            logic.unfold(logic.assume(logic.equation(variable, value)), &[g, all])?,
            &[
                spread_conv(logic, at_g, parameters)?,
                named,
                logic.unfold(logic.refl(body), &[&[f], parameters].concat())?,
            ],
        )?;
        Ok(Self {
            logic,
            definition,
            variable,
            value,
            fixpoint: logic.call(operator, &[variable])?,
            g,
            unfolding,
        })
    }

    /// `f' = λxs. g (xs) ⊢ F g (parameters) = body[f'/f]`.
    pub(super) fn unfold(&self, function: Term, g: Term) -> Thm {
        let values = [(self.definition.function, function), (self.g, g)];
        self.logic.inst(self.unfolding, &Subst::of(&values))
    }

    /// `f' = λxs. g (xs) ⊢ f' parameters = g (parameters)`.
    pub(super) fn call(&self, function: Term, g: Term) -> Result<Thm> {
        let (logic, parameters) = (self.logic, &self.definition.parameters);
        let definition = logic.equation(function, curried(logic, parameters, g)?);
        logic.unfold(logic.assume(definition), parameters)
    }

    /// From `operator F (parameters) = F (operator F) (parameters)`, derives `f parameters = body`,
    /// and gives the value of `f`. The hypothesis about `F` is gone.
    pub(super) fn solve(&self, fixed: Thm) -> Result<(Term, Thm)> {
        let (logic, f) = (self.logic, self.definition.function);
        let unfolded = chain(
            logic,
            self.call(f, self.fixpoint)?,
            &[fixed, self.unfold(f, self.fixpoint)],
        )?;
        let fixpoint = logic.replace(self.fixpoint, self.variable, self.value);
        Ok((
            curried(logic, &self.definition.parameters, fixpoint)?,
            eliminate(logic, self.variable, self.value, unfolded),
        ))
    }
}

/// The value of a function that has an induction rule, and `f = value ⊢ f parameters = body`. For
/// a partial function that assumes the parameters to be in the domain.
pub(super) fn recursive(
    logic: &Logic,
    context: &Context,
    definition: &Definition,
    (induction, rule): (&Induction, Thm),
    reductions: &[Thm],
) -> Result<(Term, Thm)> {
    let (f, parameters) = (definition.function, &definition.parameters);
    let functional = Functional::new(logic, definition, name!("HOL.Wellfounded.recursor"))?;
    let (variable, recursor, g) = (functional.variable, functional.fixpoint, functional.g);
    let settled_at = |p| logic.call(name!("HOL.Wellfounded.settled"), &[variable, p]);
    let settled = |arguments: &[Term]| settled_at(tuple(logic, arguments)?);
    let all = tuple(logic, parameters)?;

    // `other` is `g`, curried. It agrees with `f` wherever the recursion has settled.
    let other = logic.fresh("h", logic.type_of(f));
    let y = logic.fresh("y", logic.type_of(all));
    let same = logic.equation(logic.app(g, y), logic.app(recursor, y));
    let agreement = logic.forall(&[y], logic.implies(settled_at(y)?, same));
    let step = logic.spec(logic.assume(agreement), all)?;
    let agrees = chain(
        logic,
        functional.call(other, g)?,
        &[
            logic.mp(step, logic.assume(settled(parameters)?))?,
            logic.sym(functional.call(f, recursor)?)?,
        ],
    )?;
    let agrees = logic.discharge(settled(parameters)?, agrees)?;
    let agree = |call: &Call| {
        let hypothesis = logic.assume(call.hypothesis(logic, settled(&call.arguments)?));
        let instance = logic.inst(agrees, &pairing(parameters, &call.arguments));
        logic.mp(instance, call.enter(logic, hypothesis)?)
    };

    let calls = Calls::new(logic, context, definition);
    let (at_other, at_f) = (functional.unfold(other, g), functional.unfold(f, recursor));
    let curried = curried(logic, parameters, g)?;
    let intro = logic.instance(
        "HOL.Wellfounded.settled_intro",
        &[("F", variable), ("x", y)],
    )?;
    let everywhere = induction.apply(rule, &settled, &mut |index| {
        let case = &definition.cases[index];
        let values = pairing(parameters, &case.patterns);
        let reduction = logic.inst(reductions[index], &Subst::of(&[(f, other)]));
        let right = logic.trans(logic.inst(at_f, &values), reductions[index])?;
        let equal = chain(
            logic,
            logic.inst(at_other, &values),
            &[
                reduction,
                calls.congruence(other, case.right, &agree)?,
                logic.sym(right)?,
            ],
        )?;
        let equal = logic.discharge(agreement, eliminate(logic, other, curried, equal))?;
        let patterns = Subst::of(&[(y, tuple(logic, &case.patterns)?)]);
        logic.mp(logic.inst(intro, &patterns), logic.generalize(&[g], equal)?)
    })?;
    let unfold = logic.lemma("HOL.Wellfounded.settled_unfold")?;
    functional.solve(logic.apply(unfold, &[everywhere])?)
}
