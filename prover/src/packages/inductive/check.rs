//! Takes the formulas of a definition apart into rules, and refuses those that are not monotone.

use super::PredicateGroup;
use super::monotone::{self, Occurrence};
use super::operators::Operator;
use super::rules::{IntroRule, RuleSet};
use super::sets::Layout;
use crate::logic::{Formula, Logic, MetaShape, Term, Type, TypeName};
use crate::packages::input::hidden_type;
use crate::packages::{Located, NewConstant};
use crate::syntax::Error;
use crate::theory::Theory;

/// A variable called `name`, with primes added until none of `taken` has that name.
pub(super) fn variant(l: &Logic, name: &str, ty: Type, taken: &[Term]) -> Term {
    let mut name = name.to_owned();
    while taken.iter().any(|&other| l.hint(other).as_str() == name) {
        name.push('\'');
    }
    l.var(name.as_str(), ty)
}

/// The group's rules, and the layout of each set. `fixed` are its dictionaries and its parameters.
pub(super) fn rules(
    theory: &mut Theory,
    group: &PredicateGroup,
    fixed: &[Term],
) -> Result<(RuleSet, Vec<Option<Layout>>), Error> {
    let holes = (group.predicates.iter()).map(|predicate| hole(theory.logic, group, predicate));
    let (holes, layouts) = holes.collect::<Result<_, _>>()?;
    let checker = Checker {
        theory,
        group,
        holes,
        layouts,
        fixed,
    };
    let mut operators = Vec::new();
    let rules = (group.rules.iter().zip(&group.labels))
        .map(|(&rule, label)| checker.rule(rule, &label.premises, &mut operators));
    let rules = rules.collect::<Result<_, _>>()?;
    let Checker { holes, layouts, .. } = checker;
    let laws = operators
        .into_iter()
        .map(|operator| operator.prove(theory, &group.name(), &group.monos));
    let laws = laws.collect::<Result<_, _>>()?;
    Ok((RuleSet { holes, rules, laws }, layouts))
}

/// A variable for the predicate applied to the parameters, or for membership in the set.
fn hole(
    l: &Logic,
    group: &PredicateGroup,
    predicate: &NewConstant,
) -> Result<(Term, Option<Layout>), Error> {
    let (local, span) = (predicate.name.local, predicate.name.span);
    let refuse = |message: String| Err(Error::new(span, message));
    let (domains, range) = l.strip_fun(l.type_of(predicate.variable));
    let element = match l.type_parts(range) {
        Some((operator, arguments)) if operator == TypeName::Set.name() => Some(arguments[0]),
        _ => None,
    };
    if group.are_sets && element.is_none() {
        return refuse(format!(
            "`{local}` must be a set: for a predicate, use `inductive`"
        ));
    }
    if !group.are_sets && range != Type::BOOL {
        return refuse(format!(
            "`{local}` must be a predicate: its result type is not bool"
        ));
    }
    let parameters: Vec<Type> = group.parameters.iter().map(|&p| l.type_of(p)).collect();
    let Some(arguments) = domains.strip_prefix(&parameters[..]) else {
        return refuse(format!(
            "the parameters after `for` must be the first arguments of `{local}`"
        ));
    };
    let Some(element) = element else {
        return Ok((l.fresh("P", l.funs(arguments, Type::BOOL)), None));
    };
    if !arguments.is_empty() {
        return refuse(format!(
            "each argument of the set `{local}` must be a parameter: name them after `for`"
        ));
    }
    let formulas: Vec<Term> = group
        .rules
        .iter()
        .map(|rule| l.normalize(rule.term))
        .collect();
    let layout = Layout::of(
        l,
        l.apps(predicate.variable, &group.parameters),
        element,
        &formulas,
    );
    Ok((
        l.fresh("P", l.funs(&layout.types(), Type::BOOL)),
        Some(layout),
    ))
}

struct Checker<'a> {
    theory: &'a Theory<'a>,
    group: &'a PredicateGroup,
    holes: Vec<Term>,
    layouts: Vec<Option<Layout>>,
    fixed: &'a [Term],
}

impl Checker<'_> {
    fn rule(
        &self,
        Located { term, span }: Located,
        shapes: &[MetaShape],
        operators: &mut Vec<Operator>,
    ) -> Result<IntroRule, Error> {
        let l = self.theory.logic;
        let fault = |predicate: usize, what: &str| {
            let local = self.group.predicates[predicate].name.local;
            Error::new(span, format!("`{local}` {what}"))
        };
        let mut formula = l.normalize(term);
        for (index, predicate) in self.group.predicates.iter().enumerate() {
            let applied = l.apps(predicate.variable, &self.group.parameters);
            formula = match &self.layouts[index] {
                None => l.replace(formula, applied, self.holes[index]),
                Some(layout) => {
                    l.normalize(layout.abstract_set(l, applied, self.holes[index], formula)?)
                }
            };
            if l.occurs(applied, formula) {
                return Err(fault(
                    index,
                    "may occur in its rules only to the right of ∈",
                ));
            }
            if l.occurs(predicate.variable, formula) {
                let what = "must always be applied to its parameters, in their order";
                return Err(fault(index, what));
            }
        }
        if let Some(hidden) = hidden_type(l, self.group.predicates[0].variable, formula) {
            let hidden = self.theory.context.signature.print_type(l, hidden);
            let what =
                format!("has a rule with the type variable {hidden}, which is not in its type");
            return Err(fault(0, &what));
        }
        let rule = self
            .take_apart(formula, shapes)
            .ok_or_else(|| match self.holes.len() {
                1 => fault(0, "must be the conclusion of each of its rules"),
                _ => fault(
                    0,
                    "or another of its group must be the conclusion of each rule",
                ),
            })?;
        for (index, &hole) in self.holes.iter().enumerate() {
            let is_buried = rule.arguments.iter().any(|&a| l.occurs(hole, a));
            let occurrences = match is_buried {
                true => Err(Occurrence::Buried),
                false => (rule.premises.iter())
                    .try_for_each(|&p| monotone::check(l, &self.holes, hole, p, operators)),
            };
            occurrences.map_err(|occurrence| fault(index, &occurrence.to_string()))?;
        }
        Ok(rule)
    }

    /// The variables, premises and conclusion of a formula, if that is a hole.
    fn take_apart(&self, mut formula: Term, shapes: &[MetaShape]) -> Option<IntroRule> {
        let l = self.theory.logic;
        let mut known = [self.fixed, &self.holes].concat();
        let count = known.len();
        l.collect_free_vars(formula, &mut known);
        let mut premises = Vec::new();
        loop {
            match l.formula(formula) {
                Formula::Implies(premise, conclusion) => {
                    premises.push(premise);
                    formula = conclusion;
                }
                Formula::Forall(body) => {
                    let (ty, _) = l.as_fun(l.type_of(body))?;
                    let variable = variant(l, l.hint(body).as_str(), ty, &known);
                    known.push(variable);
                    formula = l.beta_app(body, variable);
                }
                _ => break,
            }
        }
        let (head, arguments) = l.strip_app(formula);
        let mut shapes = shapes.to_vec();
        shapes.resize(premises.len(), MetaShape::ATOMIC);
        Some(IntroRule {
            predicate: self.holes.iter().position(|&hole| hole == head)?,
            variables: known.split_off(count),
            premises,
            shapes,
            arguments: arguments.to_vec(),
        })
    }
}
