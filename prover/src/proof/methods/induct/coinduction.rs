//! `coinduction`: the relation of the coinduction is that of being an instance of the goal.

use super::application::{conclude, first_fit, replace, solve};
use super::arguments;
use super::cases::coinduction_rules;
use super::naming::Style;
use super::normal_form::{Reduced, reduce};
use super::outline::{Layer, Origin, Outline};
use crate::goals::{self, Fact, Failed, Goal, Outcome, RuleInstance, TacticContext};
use crate::logic::exact::fresh_like;
use crate::logic::{Name, Term, Thm};
use crate::proof::methods::{Invocation, Result, State};

struct Coinduction<'a> {
    cx: &'a TacticContext<'a>,
    goal: Goal,
    /// The goal's parameters and the `arbitrary` variables.
    variables: Vec<(Name, Term)>,
}

pub(in crate::proof::methods) fn coinduction(
    invocation: &Invocation,
    state: State,
) -> Result<Vec<State>> {
    let (cx, mut goal) = (invocation.cx, state.goals[0].clone());
    goals::insert(cx, &mut goal, invocation.chained)?;
    let variables = [
        goal.parameters.clone(),
        arguments::arbitrary(invocation).concat(),
    ]
    .concat();
    let coinduction = Coinduction {
        cx,
        goal,
        variables,
    };
    let rules = coinduction_rules(invocation, &state)?;
    Ok(Vec::from_iter(first_fit(cx, &rules, |rule| {
        coinduction.apply(&state, rule)
    })?))
}

impl Coinduction<'_> {
    fn variables(&self) -> Vec<Term> {
        self.variables
            .iter()
            .map(|&(_, variable)| variable)
            .collect()
    }

    /// That `arguments` are the `subjects`, and then the goal's premises.
    fn conditions(&self, arguments: &[Term], subjects: &[Term]) -> Vec<Term> {
        let logic = self.cx.logic;
        let equations = std::iter::zip(arguments, subjects).map(|(&a, &t)| logic.equation(a, t));
        (equations.chain(self.goal.premises.iter().map(|p| p.term(logic)))).collect()
    }

    fn apply(&self, state: &State, rule: &Fact) -> goals::Result<State> {
        let (cx, logic, variables) = (self.cx, self.cx.logic, self.variables());
        let instance = RuleInstance::new(logic, rule)?;
        let [major, step] = &instance.premises[..] else {
            return Err(Failed::NoResult);
        };
        let (mut tree, mut bindings) = (state.tree.clone(), state.tree.bindings.clone());
        solve(
            cx,
            &mut bindings,
            &[(instance.conclusion, self.goal.conclusion())],
        )?;
        let (relation, subjects) = logic.strip_app(bindings.resolve(cx, major.term));
        let arguments = fresh_like(logic, &subjects);
        let related = logic.exists(
            &variables,
            logic.conj_all(&self.conditions(&arguments, &subjects)),
        );
        solve(
            cx,
            &mut bindings,
            &[(
                relation,
                logic.normalize(logic.lambdas(&arguments, related)),
            )],
        )?;
        let applied = instance.instantiated(cx, &bindings)?;

        let mut goal = self.goal.clone();
        let known = subjects.iter().map(|&subject| logic.refl(subject));
        let known: Vec<Thm> = known
            .chain(goal.premises.drain(..).map(|p| p.theorem))
            .collect();
        let major = bindings.resolve(cx, major.term);
        let major = logic.exists_intro(major, &variables, logic.conj_intro_all(&known)?)?;
        let cases = [self.step(bindings.resolve(cx, step.term), &arguments, &subjects)?];
        let theorem = conclude(logic, logic.mp(applied.theorem, major)?, &cases)?;
        goal.parameters.clear();
        let goals = replace(
            logic,
            &mut tree,
            vec![(goal, theorem)],
            &cases,
            applied.classes,
        )?;
        let mut next = state.after(Outcome { tree, goals });
        next.cases = Style::Coinduct.cases(rule, &cases);
        Ok(next)
    }

    /// Reduces `∀arguments. related ⟶ claim` to the claim at the subjects, under the goal's premises.
    fn step(&self, step: Term, arguments: &[Term], subjects: &[Term]) -> goals::Result<Reduced> {
        let (logic, variables) = (self.cx.logic, self.variables());
        let opened = logic.conclusion(logic.spec_all(logic.assume(step), arguments)?);
        let (related, claim) = logic.as_implies(opened).ok_or(Failed::NoResult)?;
        let conditions = self.conditions(arguments, subjects);
        let general = logic.forall(&variables, logic.implies_all(&conditions, claim));
        let hidden = arguments
            .iter()
            .map(|&a| Layer::Fix(logic.hint(a), Origin::Rule));
        let own = self
            .variables
            .iter()
            .map(|&(name, _)| Layer::Fix(name, Origin::Goal));
        let premises = (self.goal.premises.iter()).map(|premise| {
            Layer::Assume(
                Outline::of_shape(&premise.shape, Origin::Goal),
                Origin::Goal,
            )
        });
        let equations = arguments.iter().map(|_| Layer::Equation);
        let outline = Outline {
            layers: hidden.chain(own).chain(equations).chain(premises).collect(),
            conjuncts: Vec::new(),
        };
        let mut reduced = reduce(
            self.cx,
            logic.normalize(logic.forall(arguments, general)),
            &outline,
        )?;
        let general = logic.spec_all(reduced.theorem, arguments)?;
        let holds = logic.obtain(logic.assume(related), variables.len(), |values, known| {
            logic.mp_all(
                logic.spec_all(general, values)?,
                &logic.conj_parts(known, conditions.len())?,
            )
        })?;
        reduced.theorem = logic.close(arguments, &[related], holds)?;
        Ok(reduced)
    }
}
