//! `case_tac`, `induct_tac` and `ind_cases`, the methods of apply scripts. They work on the first goal
//! as it stands, with its parameters, and generalise nothing.

use super::application::{align, first_fit, positions};
use super::arguments;
use super::cases::{Analysis, rules_for_subjects};
use super::naming::Style;
use crate::context::RuleMethod;
use crate::goals::{self, Fact, Failed, Mode, RuleInstance, could_unify, resolve_with};
use crate::logic::{Term, Type};
use crate::proof::methods::{Invocation, Result, State};
use crate::syntax::ast::Argument;

pub(in crate::proof::methods) fn case_tac(
    invocation: &Invocation,
    mut state: State,
) -> Result<Vec<State>> {
    let cx = invocation.cx;
    state.insert(cx, invocation.chained, 1)?;
    let scope = invocation.scope.with_parameters(cx.logic, &state.goals[0]);
    let subjects = arguments::subjects(invocation, &scope, "")?;
    let rules = match arguments::named_rules(invocation, RuleMethod::Cases)? {
        Some(rules) => rules,
        None => rules_for_subjects(cx, &subjects)?,
    };
    let analysis = Analysis {
        cx,
        subjects,
        facts: &[],
        simplifies: false,
        style: Style::Cases,
    };
    let mut states = analysis.run(&state, &rules)?;
    states
        .iter_mut()
        .for_each(|next| next.cases.clone_from(&state.cases));
    Ok(states)
}

pub(in crate::proof::methods) fn induct_tac(
    invocation: &Invocation,
    mut state: State,
) -> Result<Vec<State>> {
    let (cx, logic) = (invocation.cx, invocation.cx.logic);
    state.insert(cx, invocation.chained, 1)?;
    let scope = invocation.scope.with_parameters(logic, &state.goals[0]);
    let subjects = arguments::subjects(invocation, &scope, "")?;
    let first = subjects.iter().flatten().flatten().next();
    let rules = match (
        arguments::named_rules(invocation, RuleMethod::Induct)?,
        first,
    ) {
        (Some(rules), _) => rules,
        (None, None) => Vec::new(),
        (None, Some(first)) => {
            let datatype = cx
                .context
                .datatypes
                .of_type(logic, logic.type_of(first.term));
            match datatype.and_then(|datatype| datatype.group.as_ref()) {
                Some(group) if subjects.len() > 1 => vec![cx.cite(group.induct)?],
                _ => arguments::rules_for_type(cx, RuleMethod::Induct, first.term)?,
            }
        }
    };
    let next = first_fit(cx, &rules, |rule| -> goals::Result<State> {
        let instance = RuleInstance::new(logic, rule)?;
        let mut given: Vec<(Term, Term)> = Vec::new();
        for (claim, own) in logic
            .conjuncts(instance.conclusion)
            .into_iter()
            .zip(&subjects)
        {
            let unknowns = positions(logic, claim);
            given.extend(align(
                &unknowns[unknowns.len().saturating_sub(own.len())..],
                own,
            )?);
        }
        let outcomes = resolve_with(
            cx,
            &state.tree,
            &state.goals[0],
            &instance,
            &given,
            Mode::Intro,
        )?;
        Ok(state.after(outcomes.into_iter().next().ok_or(Failed::NoResult)?))
    })?;
    Ok(Vec::from_iter(next))
}

/// `ind_cases "p t" for x`: inverts the first premise that is an instance of one of the formulas.
pub(in crate::proof::methods) fn ind_cases(
    invocation: &Invocation,
    mut state: State,
) -> Result<Vec<State>> {
    let (cx, logic) = (invocation.cx, invocation.cx.logic);
    state.insert(cx, invocation.chained, 1)?;
    let mut patterns = Vec::new();
    for text in invocation.call.arguments("").filter_map(Argument::text) {
        patterns.extend(
            invocation
                .scope
                .instances(cx, &[(text, Some(Type::BOOL))])?,
        );
    }
    let is_instance = |premise: &Fact| {
        let fits = |&pattern: &Term| {
            could_unify(
                logic,
                pattern,
                premise.term(logic),
                &logic.free_vars(pattern),
            )
        };
        patterns.iter().any(fits)
    };
    let premises = &mut state.goals[0].premises;
    let major = premises.remove(
        premises
            .iter()
            .position(is_instance)
            .ok_or(Failed::NoResult)?,
    );
    let rules = arguments::rules_for_formula(cx, RuleMethod::Cases, major.term(logic))?;
    let analysis = Analysis {
        cx,
        subjects: Vec::new(),
        facts: &[major],
        simplifies: true,
        style: Style::Cases,
    };
    analysis.run(&state, &rules)
}
