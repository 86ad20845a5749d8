//! Congruence rules, which say how to simplify the parts of a term, and split rules.

use super::Variables;
use crate::goals::Fact;
use crate::logic::{Logic, Name, Result, Subst, Term, Thm};

/// `premises ⊢ left = right`. Each premise is an equation under `∀` and `⟶`, or a condition.
pub(in crate::simplifier) struct Congruence {
    pub(in crate::simplifier) theorem: Thm,
    pub(in crate::simplifier) left: Term,
    pub(in crate::simplifier) premises: Vec<Term>,
    /// They are fresh, so no term that is simplified has them.
    pub(in crate::simplifier) variables: Variables,
    pub(in crate::simplifier) head: Name,
    pub(in crate::simplifier) arity: usize,
    /// If all that the rule does is to simplify some arguments and spare the others, which those are.
    pub(in crate::simplifier) simplified: Option<Vec<bool>>,
}

impl Congruence {
    pub(in crate::simplifier) fn new(logic: &Logic, fact: &Fact) -> Result<Option<Self>> {
        let rule = fact.as_rule(logic)?;
        let mut variables = Variables::of(&rule);
        let mut renaming = Subst::default();
        for variable in &mut variables.terms {
            let fresh = logic.fresh(logic.hint(*variable), logic.type_of(*variable));
            renaming
                .terms
                .push((std::mem::replace(variable, fresh), fresh));
        }
        for class in &mut variables.classes {
            *class = logic.instantiate(*class, &renaming);
        }
        let theorem = logic.inst(rule.theorem, &renaming);
        let (premises, conclusion) = logic.strip_implies(logic.conclusion(theorem));
        let Some((left, _)) = logic.as_equation(conclusion) else {
            return Ok(None);
        };
        let (head, arguments) = logic.strip_app(left);
        let subject = |&premise: &Term| Some(logic.as_equation(premise)?.0);
        let subjects: Option<Vec<Term>> = premises.iter().map(subject).collect();
        let simplified = subjects
            .filter(|subjects| subjects.iter().all(|subject| arguments.contains(subject)))
            .filter(|_| arguments.iter().all(|&argument| variables.has(argument)))
            .map(|subjects| arguments.iter().map(|a| subjects.contains(a)).collect());
        let assumed: Vec<Thm> = premises.iter().map(|&p| logic.assume(p)).collect();
        Ok(Some(Self {
            theorem: logic.mp_all(theorem, &assumed)?,
            left,
            premises,
            variables,
            head: super::head_name(logic, head),
            arity: arguments.len(),
            simplified,
        }))
    }
}

/// `P subject = cases`.
pub(in crate::simplifier) struct Split {
    pub(in crate::simplifier) theorem: Thm,
    pub(in crate::simplifier) predicate: Term,
    pub(in crate::simplifier) subject: Term,
    pub(in crate::simplifier) variables: Variables,
    pub(in crate::simplifier) head: Name,
    pub(in crate::simplifier) arity: usize,
    /// Whether the cases are negated, as in a rule for premises.
    pub(in crate::simplifier) is_for_premises: bool,
}

impl Split {
    pub(in crate::simplifier) fn new(logic: &Logic, fact: &Fact) -> Result<Option<Self>> {
        let rule = fact.as_rule(logic)?;
        let variables = Variables::of(&rule);
        let parts = logic
            .as_equation(rule.term(logic))
            .and_then(|(left, cases)| {
                let (predicate, subject) = logic.as_app(left)?;
                Some((predicate, subject, logic.head_constant(subject)?, cases))
            });
        let Some((predicate, subject, head, cases)) = parts else {
            return Ok(None);
        };
        Ok(variables.has(predicate).then(|| Self {
            theorem: rule.theorem,
            predicate,
            subject,
            variables,
            head,
            arity: logic.strip_app(subject).1.len(),
            is_for_premises: logic.as_not(cases).is_some(),
        }))
    }
}
