//! Induction, case analysis and unfolding in scripts.
//!
//! Every kind of induction is the use of a rule `side conditions ⟶ cases ⟶ P x₁ … xₙ`. The commands
//! differ only in how they find the rule and its `xᵢ`.

mod apply;
mod coinduction;
mod facts;
mod rules;
mod simultaneous;
mod subgoals;

use self::apply::Application;
use self::coinduction::Coinduction;
use self::rules::Instance;
use self::simultaneous::Simultaneous;
use self::subgoals::Scripts;
use super::Goal;
use super::goal::domain;
use crate::context::{InductionRules, Variants};
use crate::logic::{Formula, Lemma, Name, Term, Thm};
use crate::proof::ProofError;
use crate::syntax::Error;
use crate::syntax::ast::{Ident, Induction, InductionHint, InductionKind, Step, StepKind, Text};

/// Proves the goal by an `Induct`, `Unfold` or `ApplyInductHyp` step and the steps after it.
pub(super) fn run(mut goal: Goal, step: &Step, rest: &[Step]) -> Result<Thm, ProofError> {
    match &step.kind {
        StepKind::Induct(induction) => return induct(goal, step, induction, rest),
        _ if step.block.is_some() => {
            let message = "this command has nothing to prove, so it takes no `@with`";
            return Err(Error::new(step.span, message).into());
        }
        StepKind::Unfold(texts) => {
            for text in texts {
                facts::unfold(&mut goal, text)?;
            }
        }
        StepKind::ApplyInductHyp(texts) => facts::apply_hypothesis(&mut goal, texts, step.span)?,
        _ => return Err(Error::new(step.span, "this is no induction command").into()),
    }
    goal.solve(rest)
}

fn induct(
    mut goal: Goal,
    step: &Step,
    induction: &Induction,
    rest: &[Step],
) -> Result<Thm, ProofError> {
    let block = step.block.as_deref().unwrap_or_default();
    let text = &induction.subject;
    let subject = match induction.kind {
        InductionKind::Prop | InductionKind::CaseRule => goal.formula(text)?,
        _ => goal.term(text)?,
    };
    let refuse = |message| ProofError::from(Error::new(text.span, message));
    let mut inner = goal.clone();
    let statement = induction.statement.as_ref();
    if statement.is_some() {
        inner.companions = Default::default();
    }
    let opened = match statement {
        Some(text) => open_statement(&mut inner, text, &induction.arbitrary)?,
        None => Vec::new(),
    };
    // With `for`, the rest of the script goes on from the proved statement.
    let continuation = if statement.is_some() { &[] } else { rest };
    let scripts = Scripts::read(&inner, block, continuation, step.span)?;
    let arbitrary = || {
        Ok::<_, Error>(
            [
                opened.clone(),
                self::arbitrary(&inner, &induction.arbitrary)?,
            ]
            .concat(),
        )
    };
    let theorem = if let Some(group) = group_for(&goal, induction.kind, subject) {
        Simultaneous {
            kind: induction.kind,
            group,
            named: vec![subject],
            arbitrary: &induction.arbitrary,
        }
        .prove(&inner, &scripts)?
    } else if induction.kind == InductionKind::Prop
        && subject == inner.conclusion
        && let Some(coinduction) = Coinduction::of(&inner, subject)
    {
        coinduction.prove(&inner, &arbitrary()?, &[block, continuation].concat())?
    } else if induction.kind == InductionKind::Cases {
        by_constructor(&inner, subject, &scripts)
            .ok_or_else(|| refuse(rules::no_rule(&goal, "is no datatype", subject)))??
    } else {
        let is_on_term = matches!(
            induction.kind,
            InductionKind::Structural | InductionKind::Strong
        );
        Application {
            instance: Instance::find(&goal, induction.kind, subject).map_err(refuse)?,
            alias: Some(text.text.trim())
                .filter(|&name| is_on_term && goal.named(name) == Some(subject))
                .map(Name::new),
            arbitrary: arbitrary()?,
            with_assumptions: statement.is_none(),
            strong: induction.kind == InductionKind::Strong,
        }
        .prove(&inner, &scripts)?
    };
    if statement.is_none() {
        return Ok(theorem);
    }
    let logic = goal.prover.logic;
    let is_free = |&variable: &Term| logic.occurs(variable, logic.conclusion(theorem));
    let still_free: Vec<Term> = opened.into_iter().filter(is_free).collect();
    goal.facts.push(logic.generalize(&still_free, theorem)?);
    goal.solve(rest)
}

/// The rules of the mutual definition that the subject belongs to, unless another rule is registered.
fn group_for(goal: &Goal, kind: InductionKind, subject: Term) -> Option<Vec<(Name, Lemma)>> {
    let logic = goal.prover.logic;
    let member = InductionRules::member_of(logic, kind, subject)?;
    let group = goal.prover.context.inductions.group(logic, kind, member)?;
    let Ok(found) = Instance::find(goal, kind, subject) else {
        return Some(group);
    };
    // A datatype also has a rule about itself alone, which serves while there is one thing to prove.
    let is_own = (goal.prover.context.inductions)
        .group(logic, kind, found.rule.lemma.name)
        .is_some();
    let is_several =
        !goal.companions.is_empty() || logic.as_binary(Term::CONJ, goal.conclusion).is_some();
    (is_own && (is_several || kind != InductionKind::Structural)).then_some(group)
}

/// The simultaneous induction that a hint asks for: by its rule, its first term, or an assumption.
fn simultaneous<'s>(goal: &Goal, hint: &'s InductionHint) -> Option<Simultaneous<'s>> {
    let (logic, context) = (goal.prover.logic, goal.prover.context);
    // Some of the terms belong to the lemma's other statements.
    let named: Vec<Term> = hint
        .terms
        .iter()
        .filter_map(|text| goal.term(text).ok())
        .collect();
    let with_kind = |kind, group: Option<_>| Some((kind, group?));
    let (kind, group) = if let Some(reference) = &hint.rule {
        let rule = *context.facts.resolve(logic, reference).ok()?.first()?;
        let kinds = [
            InductionKind::Structural,
            InductionKind::Function,
            InductionKind::Prop,
        ];
        kinds
            .into_iter()
            .find_map(|kind| with_kind(kind, context.inductions.group(logic, kind, rule.name)))?
    } else if hint.terms.is_empty() {
        let conjuncts = logic.conjuncts(goal.conclusion).into_iter();
        let premises = conjuncts.flat_map(|conjunct| logic.strip_implies(conjunct).0);
        let mut assumptions = goal
            .facts
            .iter()
            .map(|&f| logic.conclusion(f))
            .chain(premises);
        let kind = InductionKind::Prop;
        assumptions.find_map(|formula| with_kind(kind, group_for(goal, kind, formula)))?
    } else {
        let kind = InductionKind::Structural;
        named
            .iter()
            .find_map(|&term| with_kind(kind, group_for(goal, kind, term)))?
    };
    Some(Simultaneous {
        kind,
        group,
        named,
        arbitrary: &hint.arbitrary,
    })
}

/// Makes the statement after `for` the conclusion. If `arbitrary` names one of its outer bound
/// variables, they are all fixed under their names, and returned.
fn open_statement(goal: &mut Goal, text: &Text, arbitrary: &[Ident]) -> Result<Vec<Term>, Error> {
    let logic = goal.prover.logic;
    let (statement, binders) = goal.formula_with_binders(text)?;
    goal.conclusion = statement;
    let is_arbitrary = |binder: &Name| arbitrary.iter().any(|v| v.name == binder.as_str());
    let (mut opened, mut premises) = (Vec::new(), Vec::new());
    if !binders.iter().any(is_arbitrary) {
        return Ok(opened);
    }
    for name in binders {
        let (before, rest) = logic.strip_implies(goal.conclusion);
        let Formula::Forall(predicate) = logic.formula(rest) else {
            break;
        };
        let variable = logic.fresh(name, domain(logic, predicate));
        goal.name(name.as_str(), variable);
        goal.conclusion = logic.beta_app(predicate, variable);
        premises.extend(before);
        opened.push(variable);
    }
    goal.conclusion = logic.implies_all(&premises, goal.conclusion);
    Ok(opened)
}

fn arbitrary(goal: &Goal, names: &[Ident]) -> Result<Vec<Term>, Error> {
    let variable = |name: &Ident| {
        let term = goal.named(&name.name);
        term.filter(|&term| goal.prover.logic.is_var(term))
            .ok_or_else(|| {
                let message = format!("`{}` is not a variable of this goal", name.name);
                Error::new(name.span, message)
            })
    };
    names.iter().map(variable).collect()
}

/// Follows the `induct` of a proof that was written for another method.
pub(super) fn by_hint(goal: Goal, hint: &InductionHint) -> Result<Thm, ProofError> {
    let logic = goal.prover.logic;
    if let Some(induction) = simultaneous(&goal, hint) {
        return induction.prove(&goal, &Scripts::none(goal.span));
    }
    if hint.is_coinduction {
        let missing = || Error::new(goal.span, "no coinduction rule applies");
        let coinduction = Coinduction::of(&goal, goal.conclusion).ok_or_else(missing)?;
        return coinduction.prove(&goal, &arbitrary(&goal, &hint.arbitrary)?, &[]);
    }
    let terms: Vec<Term> =
        (hint.terms.iter().map(|text| goal.term(text))).collect::<Result<_, _>>()?;
    let mut arbitrary = arbitrary(&goal, &hint.arbitrary)?;
    let instance = match (&hint.rule, terms.split_first()) {
        (Some(reference), _) => {
            let rules = goal.prover.context.facts.resolve(logic, reference)?;
            (rules.first()).and_then(|&rule| Instance::of_rule(&goal, rule, &terms))
        }
        (None, Some((&first, others))) => {
            arbitrary.extend(others.iter().filter(|&&term| logic.is_var(term)));
            let structural = Instance::find(&goal, InductionKind::Structural, first).ok();
            structural.or_else(|| Instance::of_assumption(&goal))
        }
        (None, None) => Instance::of_assumption(&goal),
    };
    Application {
        instance: instance.ok_or_else(|| Error::new(goal.span, "no induction rule applies"))?,
        alias: None,
        arbitrary,
        with_assumptions: true,
        strong: false,
    }
    .prove(&goal, &Scripts::none(goal.span))
}

/// Splits a term by constructor and searches in each case, if it is of a datatype.
pub(super) fn cases(goal: &Goal, term: Term) -> Option<Result<Thm, ProofError>> {
    by_constructor(goal, term, &Scripts::none(goal.span))
}

fn by_constructor(goal: &Goal, term: Term, scripts: &Scripts) -> Option<Result<Thm, ProofError>> {
    let (logic, context) = (goal.prover.logic, goal.prover.context);
    let variants = Variants::of(logic, &context.datatypes, logic.type_of(term))?;
    let prove = || {
        let (premises, _) = logic.strip_implies(variants.exhaust_rule(logic)?.statement);
        let mut values = Vec::new();
        for (index, &constructor) in variants.constructors.iter().enumerate() {
            let binder = logic.as_app(premises[index]).map_or(term, |(_, f)| f);
            let fields = variants.fresh_fields(logic, index, binder);
            values.push(vec![logic.apps(constructor, &fields)]);
        }
        let mut branches = Vec::new();
        for (value, script) in values.iter().zip(scripts.assign(goal, &[term], &values)?) {
            let mut case = goal.clone();
            let renaming = script.name_variables(&mut case, &logic.strip_app(value[0]).1);
            let value = logic.instantiate(value[0], &renaming);
            case.facts.push(logic.assume(logic.equation(term, value)));
            branches.push((logic.strip_app(value).1.to_vec(), script.run(case)?));
        }
        Ok(variants.exhaust(logic, term, &branches)?)
    };
    Some(prove())
}
