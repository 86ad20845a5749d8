//! The methods of apply scripts that see a goal's parameters: `rule_tac`, `subgoal_tac` and their kin.

use super::rules::mode_of;
use super::{Invocation, Result, State};
use crate::goals::{self, Fact, Failed, Outcome, RuleInstance, resolve_with, unify};
use crate::logic::{MetaLayer, MetaShape, Name, Proposition, Subst, Term, Type};
use crate::proof::attributes::{by_name, read_values};
use crate::proof::scope::{ProofScope, Style, with_unknowns};
use crate::syntax::ast::{Argument, Text};

/// The rules of a call: those after `in`, or else its first arguments.
fn rules(invocation: &Invocation) -> Vec<Fact> {
    let has_values = invocation.call.arguments("in").next().is_some();
    invocation.facts_of(if has_values { "in" } else { "" })
}

/// The equations that the call's assignments make for an instance.
fn values(
    invocation: &Invocation,
    scope: &ProofScope,
    rule: &RuleInstance,
) -> Result<Vec<(Term, Term)>> {
    let (given, types) = by_name(invocation.cx, rule, invocation.call.arguments(""))?;
    Ok(read_values(invocation.cx, scope, &types, &given)?)
}

pub(super) fn rule_tac(invocation: &Invocation, mut state: State) -> Result<Vec<State>> {
    let (cx, logic, mode) = (invocation.cx, invocation.cx.logic, mode_of(invocation));
    state.insert(cx, invocation.chained, 1)?;
    let goal = &state.goals[0];
    let scope = invocation.scope.with_parameters(logic, goal);
    let (mut states, mut failure) = (Vec::new(), None);
    for rule in rules(invocation) {
        for variant in cx.variants(&rule)? {
            let instance = RuleInstance::new(logic, &variant)?;
            match values(invocation, &scope, &instance) {
                Ok(given) => {
                    let outcomes = resolve_with(cx, &state.tree, goal, &instance, &given, mode)?;
                    states.extend(outcomes.into_iter().map(|outcome| state.after(outcome)));
                }
                Err(error) => failure = Some(error),
            }
        }
    }
    match failure {
        Some(error) if states.is_empty() => Err(error),
        _ => Ok(states),
    }
}

/// Adds an instance of a rule's conclusion as a premise. Its premises become goals.
pub(super) fn cut_tac(invocation: &Invocation, mut state: State) -> Result<Vec<State>> {
    let (cx, logic) = (invocation.cx, invocation.cx.logic);
    state.insert(cx, invocation.chained, 1)?;
    for rule in rules(invocation) {
        let goal = &state.goals[0];
        let instance = RuleInstance::new(logic, &rule)?;
        let scope = invocation.scope.with_parameters(logic, goal);
        let given = values(invocation, &scope, &instance)?;
        let bindings = unify(cx, &state.tree.bindings, &given).into_iter().next();
        let mut instance = instance.instantiated(cx, &bindings.ok_or(Failed::NoResult)?)?;
        instance.theorem = cx
            .with_own_constants(&Fact::atomic(instance.theorem))?
            .theorem;
        let mut tree = state.tree.clone();
        let goals = tree.apply(
            logic,
            goal,
            goals::as_cut(logic, instance, goal.conclusion())?,
        )?;
        state = state.after(Outcome { tree, goals });
    }
    Ok(vec![state])
}

/// The call's first arguments as formulas about the first goal.
fn formulas(invocation: &Invocation, state: &State) -> Result<Vec<Proposition>> {
    let (cx, logic) = (invocation.cx, invocation.cx.logic);
    let scope = invocation.scope.with_parameters(logic, &state.goals[0]);
    let texts = invocation.call.arguments("").filter_map(Argument::text);
    let texts: Vec<_> = texts.map(|text| (text, Some(Type::BOOL))).collect();
    let read = scope.read(cx, &texts, Style::Instance)?;
    let (terms, _) = with_unknowns(logic, &read.terms);
    // The variables after `for` stand for any term.
    let general = invocation.call.arguments("for").filter_map(Argument::text);
    let general: Vec<Name> = general.map(Text::as_name).collect();
    let mut subst = Subst::default();
    for variable in terms.iter().flat_map(|&term| logic.free_vars(term)) {
        if general.contains(&logic.hint(variable)) && subst.get(variable).is_none() {
            let unknown = logic.unknown(logic.hint(variable), logic.type_of(variable));
            subst.terms.push((variable, unknown));
        }
    }
    let terms = terms
        .into_iter()
        .map(|term| logic.instantiate(term, &subst));
    Ok(terms
        .zip(read.shapes)
        .map(|(term, shape)| Proposition { term, shape })
        .collect())
}

pub(super) fn subgoal_tac(invocation: &Invocation, mut state: State) -> Result<Vec<State>> {
    let logic = invocation.cx.logic;
    state.insert(invocation.cx, invocation.chained, 1)?;
    for claim in formulas(invocation, &state)? {
        let goal = &state.goals[0];
        let rest = logic.implies(claim.term, goal.conclusion());
        let under = MetaShape::ATOMIC.under([MetaLayer::Assume(claim.shape.clone())]);
        let mut tree = state.tree.clone();
        let goals = tree.refine(
            logic,
            goal,
            logic.discharge(rest, logic.assume(rest))?,
            &[under, claim.shape],
        )?;
        state = state.after(Outcome { tree, goals });
    }
    Ok(vec![state])
}

pub(super) fn thin_tac(invocation: &Invocation, mut state: State) -> Result<Vec<State>> {
    let (cx, logic) = (invocation.cx, invocation.cx.logic);
    let pattern = formulas(invocation, &state)?
        .pop()
        .ok_or(Failed::NoResult)?;
    let fits = |premise: &Fact| {
        !unify(
            cx,
            &state.tree.bindings,
            &[(pattern.term, premise.term(logic))],
        )
        .is_empty()
    };
    // A premise too many does no harm.
    if let Some(index) = state.goals[0].premises.iter().position(fits) {
        state.goals[0].premises.remove(index);
    }
    Ok(vec![state])
}

/// Renames the last parameters.
pub(super) fn rename_tac(invocation: &Invocation, mut state: State) -> Result<Vec<State>> {
    let names: Vec<_> = invocation.call.arguments("").map(Argument::text).collect();
    for (parameter, name) in state.goals[0]
        .parameters
        .iter_mut()
        .rev()
        .zip(names.into_iter().rev())
    {
        parameter.0 = name.map_or(parameter.0, |text| text.as_name());
    }
    Ok(vec![state])
}

pub(super) fn rotate_tac(invocation: &Invocation, mut state: State) -> Result<Vec<State>> {
    let mut words = invocation.call.arguments("").filter_map(Argument::text);
    let by: isize = words.find_map(|word| word.text.parse().ok()).unwrap_or(1);
    let premises = &mut state.goals[0].premises;
    let count = by.rem_euclid(premises.len().max(1) as isize);
    premises.rotate_left(count.unsigned_abs());
    Ok(vec![state])
}
