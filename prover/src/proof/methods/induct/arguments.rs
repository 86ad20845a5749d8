//! Reads the arguments of the methods for induction and cases, and finds the rules that they may mean.

use crate::context::{InductionRules, RuleMethod};
use crate::goals::{Fact, TacticContext};
use crate::logic::{Name, Term};
use crate::proof::methods::{Invocation, Result};
use crate::proof::scope::ProofScope;
use crate::syntax::Error;
use crate::syntax::ast::Argument;

/// A term to do induction or a case analysis on.
#[derive(Clone, Copy)]
pub(super) struct Subject {
    pub(super) term: Term,
    /// Whether an equation is to remember it, as for any term that is not a variable.
    pub(super) is_defined: bool,
}

/// One list for each part between `and`. `None` stands for `_`.
pub(super) type Subjects = Vec<Vec<Option<Subject>>>;

fn parts<'a>(invocation: &'a Invocation, key: &'a str) -> Vec<Vec<&'a Argument>> {
    let arguments: Vec<&Argument> = invocation.call.arguments(key).collect();
    if arguments.is_empty() {
        return Vec::new();
    }
    let parts = arguments.split(|argument| matches!(argument, Argument::And));
    parts.map(<[_]>::to_vec).collect()
}

/// The terms of the section with this key.
pub(super) fn subjects(invocation: &Invocation, scope: &ProofScope, key: &str) -> Result<Subjects> {
    let cx = invocation.cx;
    let subject = |argument: &Argument| -> Result<Option<Subject>> {
        let (text, is_named) = match argument {
            Argument::Item { text, .. } => (text, false),
            Argument::Assignment(_, text) => (text, true),
            Argument::Skip | Argument::And => return Ok(None),
        };
        let term = scope.term(cx, text)?;
        let is_defined = is_named || !cx.logic.is_var(term);
        Ok(Some(Subject { term, is_defined }))
    };
    let part = |part: Vec<&Argument>| part.into_iter().map(subject).collect();
    parts(invocation, key).into_iter().map(part).collect()
}

/// The variables after `arbitrary:`. A name that is not fixed cannot be in the goal, and is left out.
pub(super) fn arbitrary(invocation: &Invocation) -> Vec<Vec<(Name, Term)>> {
    let variable = |argument: &Argument| {
        let text = argument.text()?;
        let variable = invocation.scope.term(invocation.cx, text).ok()?;
        (invocation.cx.logic.is_var(variable)).then(|| (text.as_name(), variable))
    };
    let part = |part: Vec<&Argument>| part.into_iter().filter_map(variable).collect();
    parts(invocation, "arbitrary")
        .into_iter()
        .map(part)
        .collect()
}

/// The default rules for a type operator or for a predicate, newest first.
fn defaults(cx: &TacticContext, method: RuleMethod, topic: Option<Name>) -> Result<Vec<Fact>> {
    let lemmas = topic.map(|topic| cx.context.inductions.defaults(cx.logic, method, topic));
    let facts = lemmas.into_iter().flatten().map(|lemma| cx.cite(lemma));
    Ok(facts.collect::<std::result::Result<_, _>>()?)
}

pub(super) fn rules_for_type(
    cx: &TacticContext,
    method: RuleMethod,
    term: Term,
) -> Result<Vec<Fact>> {
    defaults(cx, method, cx.logic.type_operator(cx.logic.type_of(term)))
}

pub(super) fn rules_for_formula(
    cx: &TacticContext,
    method: RuleMethod,
    formula: Term,
) -> Result<Vec<Fact>> {
    defaults(
        cx,
        method,
        InductionRules::defined_constant(cx.logic, formula),
    )
}

/// The rules that `rule:`, `set:` or `pred:` names, if one of them is there.
pub(super) fn named_rules(
    invocation: &Invocation,
    method: RuleMethod,
) -> Result<Option<Vec<Fact>>> {
    let (cx, call) = (invocation.cx, invocation.call);
    let mut rules = Vec::new();
    for reference in call.arguments("rule").filter_map(Argument::fact) {
        rules.extend(invocation.scope.facts(cx, reference)?);
    }
    let predicates = call.arguments("set").chain(call.arguments("pred"));
    for text in predicates.filter_map(Argument::text) {
        let mut predicate = invocation.scope.term(cx, text)?;
        while cx.logic.is_abs(predicate)
            && let Some((_, body)) = cx.logic.open(predicate)
        {
            predicate = body;
        }
        let Some(rule) = rules_for_formula(cx, method, predicate)?.into_iter().next() else {
            let message = format!("`{}` has no rule for `{}`", text.text, call.name.name);
            return Err(Error::new(text.span, message).into());
        };
        rules.push(rule);
    }
    Ok((!rules.is_empty()).then_some(rules))
}
