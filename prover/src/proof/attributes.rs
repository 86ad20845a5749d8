//! The attributes that make one fact of another: `OF`, `of`, `where`, `THEN`, `symmetric` and so on.
//!
//! They are the same in a proof and in a theory. Any other attribute leaves the fact as it is.

use std::rc::Rc;

use super::methods::induct;
use super::scope::ProofScope;
use crate::context::CaseTags;
use crate::goals::{self, Bindings, Fact, Failed, RuleInstance, TacticContext, compose, unify};
use crate::logic::{Logic, MetaLayer, Name, Term, Thm};
use crate::syntax::ast::{Argument, Attribute, FactRef, Text};
use crate::syntax::{Error, Span};

/// Those that change the statement.
#[rustfmt::skip]
const DERIVING: &[&str] = &[
    "OF", "THEN", "abs_def", "case_product", "elim_format", "folded", "of", "rotated", "simplified", "split_format",
    "symmetric", "unfolded", "where",
];

/// Those that change only how methods see it.
const ANNOTATING: &[&str] = &["case_names", "consumes", "params", "rule_format"];

pub(crate) fn derives(attribute: &Attribute) -> bool {
    DERIVING.contains(&attribute.name.name.as_str())
}

pub(crate) fn annotates(attribute: &Attribute) -> bool {
    ANNOTATING.contains(&attribute.name.name.as_str())
}

/// The references among an attribute's arguments.
pub(super) fn facts_in(attribute: &Attribute) -> impl Iterator<Item = &FactRef> {
    let takes_facts = [
        "OF",
        "THEN",
        "case_product",
        "folded",
        "simplified",
        "unfolded",
    ]
    .contains(&attribute.name.name.as_str());
    attribute
        .items("")
        .filter_map(Argument::fact)
        .filter(move |_| takes_facts)
}

pub(super) fn unusable(span: Span, name: &str, failed: &Failed) -> Error {
    let why = match failed {
        Failed::NoResult => "does not fit the fact".to_owned(),
        Failed::OutOfBudget => "ran out of steps".to_owned(),
        Failed::Logic(error) => format!("met a fault in the prover: {error}"),
    };
    Error::new(span, format!("`{name}` {why}"))
}

/// Applies the attributes in order. Of several facts, those are kept that an attribute fits.
pub(crate) fn derive_all(
    cx: &TacticContext,
    scope: &ProofScope,
    attributes: &[Attribute],
    mut facts: Vec<Fact>,
) -> Result<Vec<Fact>, Error> {
    for attribute in attributes
        .iter()
        .filter(|one| derives(one) || annotates(one))
    {
        let results: Vec<_> = facts
            .iter()
            .map(|fact| derive(cx, scope, attribute, fact))
            .collect();
        facts = match results.iter().any(Result::is_ok) {
            true => results.into_iter().flatten().collect(),
            false => results.into_iter().collect::<Result<_, _>>()?,
        };
    }
    Ok(facts)
}

fn derive(
    cx: &TacticContext,
    scope: &ProofScope,
    attribute: &Attribute,
    fact: &Fact,
) -> Result<Fact, Error> {
    let (logic, name) = (cx.logic, attribute.name.name.as_str());
    let named = || {
        let lists = facts_in(attribute).map(|reference| scope.facts(cx, reference));
        Ok::<_, Error>(lists.collect::<Result<Vec<_>, _>>()?.concat())
    };
    let result = match name {
        "OF" => {
            let mut facts = Vec::new();
            for argument in attribute.items("") {
                match argument.fact() {
                    Some(reference) => {
                        facts.extend(scope.facts(cx, reference)?.into_iter().map(Some))
                    }
                    None => facts.push(None),
                }
            }
            first_composition(cx, fact, &facts).or_else(|failed| {
                // A locale's definitions have no premise here, where Isabelle's have its predicate.
                let is_predicate = |first: &Fact| {
                    cx.context
                        .locales
                        .predicate(logic, first.term(logic))
                        .is_some()
                };
                match facts.split_first() {
                    Some((Some(first), rest)) if is_predicate(first) => {
                        first_composition(cx, fact, rest)
                    }
                    _ => Err(failed),
                }
            })
        }
        "THEN" => {
            let place = attribute
                .has("[")
                .then(|| number(attribute))
                .flatten()
                .unwrap_or(1);
            let mut facts = vec![None; place.clamp(1, MAX_PLACE).unsigned_abs() - 1];
            facts.push(Some(fact.clone()));
            let mut results = named()?
                .into_iter()
                .map(|rule| first_composition(cx, &rule, &facts));
            let result = results.find(Result::is_ok).unwrap_or(Err(Failed::NoResult));
            result.map(|result| Fact {
                cases: fact.cases.clone(),
                ..result
            })
        }
        "of" | "where" => return instantiate(cx, scope, attribute, fact),
        "symmetric" => symmetric(cx, scope, fact),
        "rotated" => rotated(logic, fact, number(attribute).unwrap_or(1)),
        "elim_format" => goals::elimination_form(cx, fact),
        "abs_def" => abstracted(logic, fact),
        "simplified" | "unfolded" | "folded" => {
            let rules = named()?;
            goals::renamed(cx, fact)
                .and_then(|fact| super::methods::rewrite_fact(cx, scope, name, &rules, &fact))
        }
        "split_format" => induct::attributes::split_format(logic, fact),
        "case_product" => (named()?.first().ok_or(Failed::NoResult))
            .and_then(|other| induct::attributes::case_product(cx, fact, other)),
        "params" => induct::attributes::with_parameter_names(logic, fact, attribute),
        "rule_format" => Ok(fact.rulified(logic)),
        _ => Ok(Fact {
            cases: Some(Rc::new(tagged(attribute, fact))),
            ..fact.clone()
        }),
    };
    result.map_err(|failed| unusable(attribute.name.span, name, &failed))
}

/// No rule has more premises.
const MAX_PLACE: isize = 10_000;

/// The first number among the arguments.
fn number(attribute: &Attribute) -> Option<isize> {
    let mut words = attribute.arguments.iter();
    let value: isize = words.find_map(|word| word.text.parse().ok())?;
    Some(if attribute.has("-") { -value } else { value })
}

/// The tags of a fact after `case_names` or `consumes`.
fn tagged(attribute: &Attribute, fact: &Fact) -> CaseTags {
    let mut tags = fact.cases.as_deref().cloned().unwrap_or_default();
    if attribute.name.name == "consumes" {
        let count = number(attribute).unwrap_or(1);
        let from_end = fact.shape.premises().count().saturating_add_signed(count);
        tags.consumes = Some(usize::try_from(count).unwrap_or(from_end));
        return tags;
    }
    // The names in brackets are those of a case's assumptions.
    let mut depth = 0;
    tags.names.clear();
    for word in &attribute.arguments {
        match &*word.text {
            "[" => depth += 1,
            "]" => depth -= 1,
            _ if depth == 0 => tags.names.push(word.as_name()),
            _ => {}
        }
    }
    tags
}

/// A rule may have `⟶` or `∀` here where Isabelle's has `⟹` or `⋀`, so both readings are tried.
fn first_composition(
    cx: &TacticContext,
    rule: &Fact,
    facts: &[Option<Fact>],
) -> goals::Result<Fact> {
    let mut results = compose(cx, rule, facts)?;
    if results.is_empty() {
        results = compose(cx, &rule.rulified(cx.logic), facts)?;
    }
    let mut result = results.into_iter().next().ok_or(Failed::NoResult)?;
    if let Some(tags) = &mut result.cases {
        let used = facts.iter().take_while(|fact| fact.is_some()).count();
        let consumes = &mut Rc::make_mut(tags).consumes;
        *consumes = consumes.map(|count| count.saturating_sub(used));
    }
    Ok(result)
}

/// `of` and `where`.
fn instantiate(
    cx: &TacticContext,
    scope: &ProofScope,
    attribute: &Attribute,
    fact: &Fact,
) -> Result<Fact, Error> {
    let (logic, name) = (cx.logic, attribute.name);
    let fail = |failed: Failed| unusable(name.span, &name.name, &failed);
    let attempt = |fact: &Fact| {
        let rule = RuleInstance::new(logic, fact).map_err(fail)?;
        let mut given = by_place(logic, &rule, attribute)?;
        let (named, bindings) = by_name(cx, &rule, attribute.items(""))?;
        given.extend(named);
        let pairs = read_values(cx, scope, &bindings, &given)?;
        let bindings = unify(cx, &bindings, &pairs).into_iter().next();
        let mut instance = rule
            .as_fact(cx, &bindings.ok_or(Failed::NoResult).map_err(fail)?)
            .map_err(fail)?;
        instance = cx.with_own_constants(&instance).map_err(fail)?;
        Ok(Fact {
            cases: fact.cases.clone(),
            ..instance
        })
    };
    attempt(fact).or_else(|error: Error| attempt(&fact.rulified(logic)).map_err(|_| error))
}

/// Unknowns of a rule, each with the text of its value.
type Values<'a> = Vec<(Term, &'a Text)>;

/// The unknowns that the arguments of `of` are for.
fn by_place<'a>(
    logic: &Logic,
    rule: &RuleInstance,
    attribute: &'a Attribute,
) -> Result<Values<'a>, Error> {
    let mut given = Vec::new();
    let whole: Vec<Term> = rule
        .renaming
        .terms
        .iter()
        .map(|&(_, unknown)| unknown)
        .collect();
    let mut in_conclusion = logic.free_vars(rule.conclusion);
    in_conclusion.retain(|variable| whole.contains(variable));
    for (key, unknowns) in [("", whole), ("concl", in_conclusion)] {
        let mut unknowns = unknowns
            .into_iter()
            .filter(|&unknown| !logic.is_dictionary(unknown));
        for argument in attribute.items(key) {
            match (argument.text(), unknowns.next()) {
                (Some(text), Some(unknown)) => given.push((unknown, text)),
                (Some(text), None) => {
                    return Err(Error::new(
                        text.span,
                        "the fact has no variable left for this term",
                    ));
                }
                (None, _) => {}
            }
        }
    }
    Ok(given)
}

/// The unknowns that the assignments are for, and the bindings that those to type variables make.
pub(super) fn by_name<'a>(
    cx: &TacticContext,
    rule: &RuleInstance,
    arguments: impl Iterator<Item = &'a Argument>,
) -> Result<(Values<'a>, Bindings), Error> {
    let logic = cx.logic;
    let (mut given, mut bindings) = (Vec::new(), Bindings::default());
    for argument in arguments {
        let Argument::Assignment(variable, text) = argument else {
            continue;
        };
        let name = variable.name.as_str();
        let lacking = || Error::new(variable.span, format!("the fact has no variable `{name}`"));
        if name.starts_with('\'') {
            let mut types = rule.renaming.types.iter();
            let &(_, unknown) = types
                .find(|&&(ty, _)| ty == logic.type_var(name))
                .ok_or_else(lacking)?;
            let (ty, _) = cx.context.signature.read_type(logic, text)?;
            bindings.unify_types(logic, unknown, ty);
        } else {
            // After a composition Isabelle numbers the variables, as in `x1`.
            let unnumbered =
                || rule.unknown_for(logic, name.trim_end_matches(|c: char| c.is_ascii_digit()));
            given.push((
                rule.unknown_for(logic, name)
                    .or_else(unnumbered)
                    .ok_or_else(lacking)?,
                text,
            ));
        }
    }
    Ok((given, bindings))
}

/// Each unknown with its text, read at its type.
pub(super) fn read_values(
    cx: &TacticContext,
    scope: &ProofScope,
    bindings: &Bindings,
    given: &[(Term, &Text)],
) -> Result<Vec<(Term, Term)>, Error> {
    let logic = cx.logic;
    let typed = |&(unknown, text)| {
        (
            text,
            Some(bindings.resolve_type(logic, logic.type_of(unknown))),
        )
    };
    let values = scope.instances(cx, &given.iter().map(typed).collect::<Vec<_>>())?;
    Ok(given
        .iter()
        .map(|&(unknown, _)| unknown)
        .zip(values)
        .collect())
}

/// Applies `change` to the conclusion of a fact, under its premises.
fn in_conclusion(
    logic: &Logic,
    fact: &Fact,
    change: impl FnOnce(&Fact, Thm) -> goals::Result<Thm>,
) -> goals::Result<Fact> {
    let rule = fact.as_rule(logic)?;
    let premises: Vec<Term> = rule
        .parts(logic)
        .0
        .iter()
        .map(|premise| premise.term)
        .collect();
    let assumed: Vec<Thm> = premises
        .iter()
        .map(|&premise| logic.assume(premise))
        .collect();
    let changed = change(&rule, logic.mp_all(rule.theorem, &assumed)?)?;
    Ok(rule
        .derived(logic.discharge_all(&premises, changed)?, rule.shape.clone())
        .reordered(logic))
}

fn symmetric(cx: &TacticContext, scope: &ProofScope, fact: &Fact) -> goals::Result<Fact> {
    let logic = cx.logic;
    let turned = in_conclusion(logic, fact, |_, theorem| {
        let conclusion = logic.conclusion(theorem);
        let denied = logic.as_not(conclusion);
        let (left, right) = logic
            .as_equation(denied.unwrap_or(conclusion))
            .ok_or(Failed::NoResult)?;
        if denied.is_none() {
            return Ok(logic.sym(theorem)?);
        }
        let turned = logic.equation(right, left);
        Ok(logic.not_intro(
            turned,
            logic.not_elim(theorem, logic.sym(logic.assume(turned))?)?,
        )?)
    });
    turned.or_else(|failed| {
        let mut rules = collection(cx, scope, "sym").into_iter();
        let facts = [Some(fact.clone())];
        rules
            .find_map(|rule| first_composition(cx, &rule, &facts).ok())
            .ok_or(failed)
    })
}

/// The facts that have the attribute of this name, newest first.
pub(super) fn collection(cx: &TacticContext, scope: &ProofScope, name: &str) -> Vec<Fact> {
    let local = scope
        .declared()
        .iter()
        .filter(|(attribute, _)| attribute.name.name == name);
    let lemmas = cx
        .context
        .collections
        .members(cx.logic, Name::new(name))
        .unwrap_or_default();
    let global = lemmas.iter().filter_map(|&lemma| cx.cite(lemma).ok());
    global
        .chain(local.map(|(_, fact)| fact.clone()))
        .rev()
        .collect()
}

fn rotated(logic: &Logic, fact: &Fact, by: isize) -> goals::Result<Fact> {
    let rule = fact.as_rule(logic)?;
    let (mut premises, _) = rule.parts(logic);
    let assumed: Vec<Thm> = premises
        .iter()
        .map(|premise| logic.assume(premise.term))
        .collect();
    let conclusion = logic.mp_all(rule.theorem, &assumed)?;
    let count = by.rem_euclid(premises.len().max(1) as isize);
    premises.rotate_left(count.unsigned_abs());
    let terms: Vec<Term> = premises.iter().map(|premise| premise.term).collect();
    let shape = premises
        .into_iter()
        .map(|premise| MetaLayer::Assume(premise.shape));
    Ok(rule
        .derived(logic.discharge_all(&terms, conclusion)?, shape.collect())
        .reordered(logic))
}

/// `f x y = t` as `f = (λx y. t)`.
fn abstracted(logic: &Logic, fact: &Fact) -> goals::Result<Fact> {
    in_conclusion(logic, fact, |rule, equation| {
        let (mut left, _) = logic.sides(equation).map_err(|_| Failed::NoResult)?;
        let (premises, mut variables) = (rule.parts(logic).0, Vec::new());
        while let Some((function, last)) = logic.as_app(left)
            && rule.variables().contains(&last)
            && !logic.is_dictionary(last)
            && !logic.occurs(last, function)
            && premises
                .iter()
                .all(|premise| !logic.occurs(last, premise.term))
        {
            variables.insert(0, last);
            left = function;
        }
        Ok(logic.abs_all(&variables, equation)?)
    })
}
