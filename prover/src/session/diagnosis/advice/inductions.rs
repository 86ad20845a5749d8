//! Proposes changes to a failed proof: an induction, arbitrary variables, and calls to unfold.
//!
//! They are read off the recursion of the functions in the goal, the likeliest first.

use std::cmp::Reverse;

use super::registrations::{left_side, unfolds_forever};
use super::repair::Repair;
use super::site::Site;
use crate::context::Context;
use crate::logic::{LemmaName, Logic, Name, Term};
use crate::signature::is_dictionary;
use crate::syntax::ast::InductionKind;

/// A goal with more possible inductions needs a person to choose.
const MAX_SCHEMES: usize = 10;

/// The calls that one repair may unfold.
const MAX_UNFOLDED: usize = 6;

/// How many library functions must recurse on a variable to outweigh one of the user's.
const WEIGHT_OF_OWN_FUNCTION: usize = 3;

/// An induction or a case analysis.
#[derive(Clone)]
pub(super) struct Scheme {
    pub(super) kind: InductionKind,
    /// As a script writes it.
    pub(super) subject: String,
    /// The rule, for a proof in another style to name.
    pub(super) rule: Option<&'static str>,
    /// Whether the subject is what the goal denies, so that `@contradiction` must come first.
    pub(super) is_by_contradiction: bool,
}

/// `base` with more arbitrary variables for the site's own induction, and then with each new induction.
pub(super) fn changes(logic: &Logic, context: &Context, site: &Site, base: &Repair) -> Vec<Repair> {
    let goal = Goal::of(logic, context, site);
    let change = |scheme: Option<&Scheme>, arbitrary: &[Name]| Repair {
        scheme: scheme.cloned(),
        arbitrary: arbitrary.to_vec(),
        ..base.clone()
    };
    let mut changes = Vec::new();
    if let Some(taken) = site.induction_variables() {
        let others = goal.variables_besides(&taken);
        if others.len() > 1 {
            changes.push(change(None, &others));
        }
        changes.extend(others.iter().map(|&one| change(None, &[one])));
    }
    if site.takes_new_induction() {
        for scheme in goal.schemes().iter().take(MAX_SCHEMES) {
            changes.push(change(Some(scheme), &[]));
            let words = scheme
                .subject
                .split(|c: char| c.is_whitespace() || "(),".contains(c));
            let others = goal.variables_besides(&Vec::from_iter(words));
            if !others.is_empty() && !scheme.kind.is_case_analysis() {
                changes.push(change(Some(scheme), &others));
            }
        }
    }
    changes
}

/// The calls of the user's functions whose equations would loop as rewrite rules.
pub(super) fn calls_to_unfold(logic: &Logic, context: &Context, site: &Site) -> Vec<String> {
    // A proof in another style has the equations already. In a case of a nested induction, the
    // variables have names that the script does not know.
    if site.is_foreign() || !site.takes_new_induction() && !site.is_whole_proof() {
        return Vec::new();
    }
    let goal = Goal::of(logic, context, site);
    let needs_unfolding = |call: &&Call| {
        let mut equations = (context.equations.get(logic, call.function).into_iter()).flatten();
        !call.function.is_in_library() && equations.any(|&e| unfolds_forever(logic, e))
    };
    let calls = goal.calls.iter().filter(needs_unfolding).take(MAX_UNFOLDED);
    calls.map(|call| goal.print(call.term)).collect()
}

/// A constant with equations, applied to the arguments that they take.
struct Call {
    term: Term,
    function: Name,
    /// The arguments at which some equation has a pattern.
    matched: Vec<Term>,
}

impl Call {
    fn of(logic: &Logic, context: &Context, term: Term) -> Option<Self> {
        let function = logic
            .head_constant(term)
            .filter(|_| logic.is_closed(term))?;
        let (arguments, mut matched) = (logic.strip_app(term).1, Vec::new());
        for &equation in context.equations.get(logic, function)? {
            let patterns = logic.strip_app(left_side(logic, equation)?).1;
            if patterns.len() != arguments.len() {
                return None;
            }
            let pairs = patterns.iter().zip(&arguments);
            matched.extend(pairs.filter(|(p, _)| !logic.is_var(**p)).map(|(_, &a)| a));
        }
        Some(Self {
            term,
            function,
            matched,
        })
    }
}

struct Goal<'a> {
    logic: &'a Logic,
    context: &'a Context,
    site: &'a Site<'a>,
    /// Those of the conclusion come first, here and in `calls`.
    variables: Vec<Term>,
    calls: Vec<Call>,
}

impl<'a> Goal<'a> {
    fn of(logic: &'a Logic, context: &'a Context, site: &'a Site) -> Self {
        let (mut variables, mut calls) = (Vec::new(), Vec::new());
        for &formula in [site.conclusion].iter().chain(&site.premises) {
            logic.collect_free_vars(formula, &mut variables);
            logic.visit(formula, |part| {
                if !calls.iter().any(|call: &Call| call.term == part) {
                    calls.extend(Call::of(logic, context, part));
                }
                true
            });
        }
        variables.retain(|&variable| !is_dictionary(logic, variable));
        Self {
            logic,
            context,
            site,
            variables,
            calls,
        }
    }

    fn print(&self, term: Term) -> String {
        self.context.signature.print(self.logic, term)
    }

    /// The names of the variables that a script can make arbitrary, except for those `taken`.
    fn variables_besides(&self, taken: &[&str]) -> Vec<Name> {
        let mut names = Vec::new();
        for name in self.variables.iter().map(|&v| self.logic.hint(v)) {
            if !taken.contains(&name.as_str()) && !names.contains(&name) {
                names.push(name);
            }
        }
        names
    }

    fn schemes(&self) -> Vec<Scheme> {
        let logic = self.logic;
        let mut variables = self.variables.clone();
        variables.retain(|&v| {
            self.context
                .datatypes
                .of_type(logic, logic.type_of(v))
                .is_some()
        });
        variables.sort_by_key(|&variable| Reverse(self.recursion_on(variable)));
        let (recursive, others): (Vec<Term>, Vec<Term>) =
            variables.iter().partition(|&&v| self.recursion_on(v) > 0);
        let structural = |&variable: &Term| self.scheme(InductionKind::Structural, variable, None);

        let mut schemes = self.on_predicates();
        schemes.extend(recursive.iter().map(structural));
        let own_calls = self
            .calls
            .iter()
            .filter(|call| !call.function.is_in_library());
        let values = own_calls.filter(|call| !logic.free_vars(call.term).is_empty());
        schemes.extend(values.filter_map(|call| self.by_rule(InductionKind::Function, call.term)));
        schemes.extend(others.iter().map(structural));
        let numbers = variables
            .iter()
            .filter(|&&v| logic.type_of(v) == logic.nat());
        let strong = Some(LemmaName::LessInduct.name().base());
        schemes.extend(numbers.map(|&n| self.scheme(InductionKind::Strong, n, strong)));
        schemes
    }

    /// How much the functions of the goal recurse on a variable.
    fn recursion_on(&self, variable: Term) -> usize {
        let calls = self.calls.iter().filter(|c| c.matched.contains(&variable));
        let weight = |call: &Call| match call.function.is_in_library() {
            true => 1,
            false => WEIGHT_OF_OWN_FUNCTION,
        };
        calls.map(weight).sum()
    }

    /// Case analysis and induction on each inductive predicate that is assumed, or that the goal denies.
    fn on_predicates(&self) -> Vec<Scheme> {
        let (logic, site) = (self.logic, self.site);
        let can_deny = !site.is_foreign() && !site.has_induction();
        let denied = logic.as_not(site.conclusion).filter(|_| can_deny);
        let assumed = site
            .premises
            .iter()
            .flat_map(|&premise| logic.conjuncts(premise));
        let mut schemes = Vec::new();
        for fact in assumed.chain(denied) {
            if self.rule_of(fact, "intros").is_some() {
                let kinds = [InductionKind::CaseRule, InductionKind::Prop];
                let found = kinds
                    .into_iter()
                    .filter_map(|kind| self.by_rule(kind, fact));
                schemes.extend(found.map(|scheme| Scheme {
                    is_by_contradiction: Some(fact) == denied,
                    ..scheme
                }));
            }
        }
        schemes
    }

    /// The scheme by a rule that came with the definition of the subject's head.
    fn by_rule(&self, kind: InductionKind, subject: Term) -> Option<Scheme> {
        let rule = self.rule_of(
            subject,
            if kind.is_case_analysis() {
                "cases"
            } else {
                "induct"
            },
        )?;
        Some(self.scheme(kind, subject, Some(rule)))
    }

    /// The shortest name of the fact `c.suffix`, where `c` is the head of `term`.
    fn rule_of(&self, term: Term, suffix: &str) -> Option<&'static str> {
        let (logic, facts) = (self.logic, &self.context.facts);
        let lemmas = facts.get(logic, &format!("{}.{suffix}", logic.head_constant(term)?))?;
        Some(facts.shortest_name(logic, *lemmas.first()?)?.0)
    }

    fn scheme(&self, kind: InductionKind, subject: Term, rule: Option<&'static str>) -> Scheme {
        Scheme {
            kind,
            subject: self.print(subject),
            rule,
            is_by_contradiction: false,
        }
    }
}
