//! Case analysis and coinduction: a rule is resolved with the goal, which keeps its premises.

use super::application::{
    align, conclude, consume, consumed_count, first_fit, positions, replace, solve,
};
use super::arguments::{self, Subjects};
use super::naming::Style;
use super::normal_form::reduce;
use super::outline::Outline;
use crate::context::RuleMethod;
use crate::goals::{self, Fact, Failed, Outcome, RuleInstance, TacticContext};
use crate::logic::{LemmaName, Logic, Term};
use crate::proof::methods::{Invocation, Result, State};

/// One use of a rule.
pub(super) struct Analysis<'a> {
    pub(super) cx: &'a TacticContext<'a>,
    /// For each premise in turn, values for its variables.
    pub(super) subjects: Subjects,
    /// The rule consumes the first, and the others become premises.
    pub(super) facts: &'a [Fact],
    pub(super) simplifies: bool,
    pub(super) style: Style,
}

/// Whether the fact has the form that `consider` and `obtains` give.
fn is_elimination(logic: &Logic, fact: &Fact) -> goals::Result<bool> {
    let rule = fact.as_rule(logic)?;
    let (premises, conclusion) = rule.parts(logic);
    Ok(!premises.is_empty() && rule.variables().contains(&conclusion))
}

/// The rules for the type of the first subject, or else the one for a formula.
pub(super) fn rules_for_subjects(cx: &TacticContext, subjects: &Subjects) -> Result<Vec<Fact>> {
    let first = subjects.first().and_then(|part| *part.first()?);
    let mut rules = match first {
        Some(subject) => arguments::rules_for_type(cx, RuleMethod::Cases, subject.term)?,
        None => Vec::new(),
    };
    if first.is_none_or(|subject| cx.logic.type_of(subject.term) == crate::logic::Type::BOOL) {
        rules.insert(0, cx.lemma(LemmaName::CaseSplit)?);
    }
    Ok(rules)
}

pub(in crate::proof::methods) fn cases(
    invocation: &Invocation,
    state: State,
) -> Result<Vec<State>> {
    let (cx, mut facts) = (invocation.cx, invocation.chained);
    let subjects = arguments::subjects(invocation, invocation.scope, "")?;
    let rules = match (
        arguments::named_rules(invocation, RuleMethod::Cases)?,
        facts,
    ) {
        (Some(rules), _) => rules,
        (None, [first, rest @ ..]) if subjects.is_empty() && is_elimination(cx.logic, first)? => {
            facts = rest;
            vec![first.clone()]
        }
        (None, _) => {
            let mut rules = match facts.first() {
                Some(fact) => {
                    arguments::rules_for_formula(cx, RuleMethod::Cases, fact.term(cx.logic))?
                }
                None => Vec::new(),
            };
            rules.extend(rules_for_subjects(cx, &subjects)?);
            rules
        }
    };
    let analysis = Analysis {
        cx,
        subjects,
        facts,
        simplifies: !invocation.call.has_option("no_simp"),
        style: Style::Cases,
    };
    analysis.run(&state, &rules)
}

pub(in crate::proof::methods) fn coinduct(
    invocation: &Invocation,
    state: State,
) -> Result<Vec<State>> {
    let cx = invocation.cx;
    let analysis = Analysis {
        cx,
        subjects: Vec::new(),
        facts: invocation.chained,
        simplifies: false,
        style: Style::Coinduct,
    };
    analysis.run(&state, &coinduction_rules(invocation, &state)?)
}

pub(super) fn coinduction_rules(invocation: &Invocation, state: &State) -> Result<Vec<Fact>> {
    let (method, goal) = (RuleMethod::Coinduct, state.goals[0].conclusion());
    match arguments::named_rules(invocation, method)? {
        Some(rules) => Ok(rules),
        None => arguments::rules_for_formula(invocation.cx, method, goal),
    }
}

impl Analysis<'_> {
    /// Applies the first rule that fits to the first goal.
    pub(super) fn run(&self, state: &State, rules: &[Fact]) -> Result<Vec<State>> {
        let next = first_fit(self.cx, rules, |rule| self.apply(state, rule))?;
        Ok(Vec::from_iter(next))
    }

    fn apply(&self, state: &State, rule: &Fact) -> goals::Result<State> {
        let (cx, logic) = (self.cx, self.cx.logic);
        let (instance, mut goal) = (RuleInstance::new(logic, rule)?, state.goals[0].clone());
        if instance.premises.len() < self.subjects.len() {
            return Err(Failed::NoResult);
        }
        let mut pairs: Vec<(Term, Term)> = Vec::new();
        for (premise, subjects) in instance.premises.iter().zip(&self.subjects) {
            pairs.extend(align(&positions(logic, premise.term), subjects)?);
        }
        let (mut tree, mut bindings) = (state.tree.clone(), state.tree.bindings.clone());
        let conclusion = [(instance.conclusion, goal.conclusion())];
        if logic.as_unknown(logic.head(instance.conclusion)).is_none() {
            pairs.extend(conclusion);
        }
        solve(cx, &mut bindings, &pairs)?;
        let majors = consumed_count(logic, rule, &instance);
        let (consumed, others) = self.facts.split_at(majors.min(self.facts.len()));
        let proofs = std::iter::zip(&instance.premises, consumed)
            .map(|(premise, fact)| consume(cx, &mut bindings, premise.term, fact));
        let proofs = proofs.collect::<goals::Result<Vec<_>>>()?;
        solve(cx, &mut bindings, &conclusion)?;
        let applied = instance.instantiated(cx, &bindings)?;

        let constraints = rule.cases.as_ref().map_or(0, |tags| tags.constraints);
        let mut cases = Vec::new();
        for (index, premise) in instance.premises.iter().enumerate().skip(consumed.len()) {
            let mut outline = Outline::of_case(logic, premise.term, &premise.shape, &[]);
            if self.simplifies && index >= majors {
                outline.mark_equations(constraints);
            }
            cases.push(reduce(cx, bindings.resolve(cx, premise.term), &outline)?);
        }
        if goal.has_unknowns(logic) {
            tree.bindings = bindings;
            goal = tree.resolved(cx, goal);
        }
        goals::insert(cx, &mut goal, others)?;
        let theorem = conclude(logic, logic.mp_all(applied.theorem, &proofs)?, &cases)?;
        let goals = replace(
            logic,
            &mut tree,
            vec![(goal, theorem)],
            &cases,
            applied.classes,
        )?;
        let mut next = state.after(Outcome { tree, goals });
        next.cases = self.style.cases(rule, &cases[majors - consumed.len()..]);
        Ok(next)
    }
}
