//! Chooses the induction rule for a command, and the values of its variables.
//!
//! The newest registered rule that fits is taken. After those come the rules that a datatype, a
//! function or an inductive predicate was defined with, so these need no setup.

use crate::context::{InductionRule, InductionRules};
use crate::logic::{Lemma, LemmaName, Name, Subst, Term, TermKind, Type};
use crate::proof::script::Goal;
use crate::signature::is_dictionary;
use crate::syntax::ast::InductionKind;

/// A rule with values for its variables, except the predicate.
pub(super) struct Instance {
    pub(super) rule: InductionRule,
    pub(super) values: Subst,
    /// The assumption that the induction is on, if it is on one.
    pub(super) major: Option<Term>,
}

/// The message that the type of `term` has no rule.
pub(super) fn no_rule(goal: &Goal, lack: &str, term: Term) -> String {
    let (logic, signature) = (goal.prover.logic, &goal.prover.context.signature);
    let ty = signature.print_type(logic, logic.type_of(term));
    format!(
        "`{}` has the type `{ty}`, which {lack}",
        signature.print(logic, term)
    )
}

impl Instance {
    /// The rule for a command, or a message that says why there is none.
    pub(super) fn find(goal: &Goal, kind: InductionKind, subject: Term) -> Result<Self, String> {
        let (logic, context) = (goal.prover.logic, goal.prover.context);
        let head = logic.head_constant(subject);
        let registered = context.inductions.candidates(logic, kind, head);
        let mut lemmas = registered
            .into_iter()
            .chain(rules_of_definition(goal, kind, subject));
        let found = lemmas.find_map(|lemma| Self::at(goal, kind, lemma, subject));
        let shown = || context.signature.print(logic, subject);
        found.ok_or_else(|| match kind {
            InductionKind::Structural | InductionKind::Cases => {
                no_rule(goal, "has no induction rule", subject)
            }
            InductionKind::Strong => no_rule(goal, "has no strong induction rule", subject),
            InductionKind::Function => format!(
                "`{}` is not a function with an induction rule, applied to all its arguments",
                shown()
            ),
            InductionKind::Prop | InductionKind::CaseRule => {
                format!(
                    "no registered rule has a first premise that matches `{}`",
                    shown()
                )
            }
        })
    }

    /// The instance of a rule for the subject of a command, if it fits.
    pub(super) fn at(
        goal: &Goal,
        kind: InductionKind,
        lemma: Lemma,
        subject: Term,
    ) -> Option<Self> {
        let logic = goal.prover.logic;
        let rule = InductionRule::read(logic, lemma)?;
        match kind {
            InductionKind::Prop | InductionKind::CaseRule => Self::on_fact(goal, rule, subject),
            InductionKind::Function => {
                let mut arguments = logic.strip_app(subject).1;
                arguments.retain(|argument| !is_dictionary(logic, *argument));
                let parameters = locale_parameters(goal, &rule, subject);
                Self::on_terms(goal, rule, arguments.get(parameters..)?)
            }
            _ => Self::on_terms(goal, rule, &[subject]),
        }
    }

    /// The rule of the first assumption that has one.
    pub(super) fn of_assumption(goal: &Goal) -> Option<Self> {
        let mut facts = goal.facts.iter().map(|&f| goal.prover.logic.conclusion(f));
        facts.find_map(|fact| Self::find(goal, InductionKind::Prop, fact).ok())
    }

    /// A rule that a proof names. Without terms, it is matched against the assumptions, or, if it
    /// is called `f.induct`, against the first call of `f`.
    pub(super) fn of_rule(goal: &Goal, lemma: Lemma, terms: &[Term]) -> Option<Self> {
        let logic = goal.prover.logic;
        let facts = || goal.facts.iter().map(|&fact| logic.conclusion(fact));
        let on_fact = facts().find_map(|fact| {
            let instance = Self::on_fact(goal, InductionRule::read(logic, lemma)?, fact)?;
            let subjects = instance.subjects();
            (terms.iter().all(|term| subjects.contains(term))).then_some(instance)
        });
        if on_fact.is_some() || !terms.is_empty() {
            return on_fact
                .or_else(|| Self::on_terms(goal, InductionRule::read(logic, lemma)?, terms));
        }
        let function = Name::new(lemma.name.as_str().strip_suffix(".induct")?);
        let mut found = None;
        for formula in std::iter::once(goal.conclusion).chain(facts()) {
            logic.visit(formula, |part| {
                if found.is_none()
                    && logic.head_constant(part) == Some(function)
                    && logic.is_closed(part)
                {
                    found = Self::find(goal, InductionKind::Function, part).ok();
                }
                found.is_none()
            });
        }
        found
    }

    fn on_terms(goal: &Goal, rule: InductionRule, terms: &[Term]) -> Option<Self> {
        let logic = goal.prover.logic;
        let mut values = Subst::default();
        let pairs = rule.subjects.iter().zip(terms.get(..rule.subjects.len())?);
        for (&variable, &term) in pairs {
            logic
                .match_term(variable, term, &mut values)
                .then_some(())?;
        }
        Self::complete(goal, rule, values, None)
    }

    fn on_fact(goal: &Goal, rule: InductionRule, fact: Term) -> Option<Self> {
        let logic = goal.prover.logic;
        let mut values = Subst::default();
        (logic.match_term(rule.major(logic)?, fact, &mut values)).then_some(())?;
        Self::complete(goal, rule, values, Some(fact))
    }

    /// Gives each dictionary that is left the one of its type, and each other variable the goal's
    /// variable of that name. The subjects must have values by then.
    fn complete(
        goal: &Goal,
        rule: InductionRule,
        mut values: Subst,
        major: Option<Term>,
    ) -> Option<Self> {
        let logic = goal.prover.logic;
        for variable in logic.free_vars(rule.lemma.statement) {
            let TermKind::Var(name, general) = logic.kind(variable) else {
                continue;
            };
            if variable == rule.predicate || values.get(variable).is_some() {
                continue;
            }
            let ty: Type = logic.instantiate_type(general, &values.types);
            let value = if is_dictionary(logic, variable) {
                (goal.prover.context.signature).implied_dictionary(logic, ty)
            } else {
                goal.named(name.as_str())
                    .filter(|&v| logic.type_of(v) == ty)
            };
            values.terms.extend(value.map(|value| (variable, value)));
        }
        let known = rule.subjects.iter().all(|&x| values.get(x).is_some());
        known.then_some(Self {
            rule,
            values,
            major,
        })
    }

    /// The terms that the predicate is applied to.
    pub(super) fn subjects(&self) -> Vec<Term> {
        let subjects = self.rule.subjects.iter();
        subjects.filter_map(|&x| self.values.get(x)).collect()
    }
}

/// How many of a call's arguments come before those that the function's own rule is about. They are
/// the parameters of the locale that it was defined in.
fn locale_parameters(goal: &Goal, rule: &InductionRule, call: Term) -> usize {
    let (logic, context) = (goal.prover.logic, goal.prover.context);
    let about = |suffix| InductionRules::facts_about(logic, &context.facts, call, suffix);
    let constant = logic.head_constant(call);
    let group = constant.and_then(|c| context.inductions.group(logic, InductionKind::Function, c));
    let mut own = ["induct", "pinduct"].map(about).concat();
    own.extend(group.iter().flatten().map(|&(_, rule)| rule));
    let arity = |equation: Lemma| {
        let (left, _) = logic.as_equation(logic.strip_implies(equation.statement).1)?;
        let arguments = logic.strip_app(left).1.into_iter();
        let count = arguments.filter(|&a| !is_dictionary(logic, a)).count();
        (logic.head_constant(left) == constant).then_some(count)
    };
    let mut equations = ["simps", "psimps"].map(about).concat().into_iter();
    let arity = equations
        .find_map(arity)
        .filter(|_| own.contains(&rule.lemma));
    arity.map_or(0, |arity| arity.saturating_sub(rule.subjects.len()))
}

/// The rules that came with a definition.
fn rules_of_definition(goal: &Goal, kind: InductionKind, subject: Term) -> Vec<Lemma> {
    let (logic, context) = (goal.prover.logic, goal.prover.context);
    let named = |name: &str| context.facts.get(logic, name).unwrap_or_default().to_vec();
    let about = |suffix| InductionRules::facts_about(logic, &context.facts, subject, suffix);
    match kind {
        InductionKind::Structural | InductionKind::Cases => {
            let datatype = context.datatypes.of_type(logic, logic.type_of(subject));
            Vec::from_iter(datatype.map(|datatype| datatype.induct))
        }
        InductionKind::Strong => named(LemmaName::LessInduct.name().as_str()),
        InductionKind::Function => {
            let mut rules = ["induct", "pinduct"].map(about).concat();
            // Inside a locale, its own form of the rule lacks the premise that the general one has.
            let has_premise = |&lemma: &Lemma| {
                InductionRule::read(logic, lemma).is_some_and(|rule| rule.major(logic).is_some())
            };
            if logic
                .head_constant(subject)
                .is_some_and(|c| named(&format!("{c}.pinduct")).is_empty())
            {
                rules.sort_by_key(has_premise);
            }
            rules
        }
        InductionKind::Prop => {
            let spellings = logic
                .head_constant(subject)
                .into_iter()
                .flat_map(|c| [c.as_str(), c.base()]);
            let functions = spellings.filter_map(|domain| domain.strip_suffix("_dom"));
            let partial = functions.flat_map(|f| named(&format!("{f}.pinduct")));
            about("induct").into_iter().chain(partial).collect()
        }
        InductionKind::CaseRule => about("cases"),
    }
}
