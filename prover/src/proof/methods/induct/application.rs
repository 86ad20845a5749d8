//! What induction and case analysis share: instantiating a rule by terms and facts, and replacing
//! goals by its cases.

use super::arguments::Subject;
use super::normal_form::Reduced;
use crate::goals::{
    Bindings, Fact, Failed, Goal, Instantiated, ProofTree, Result, RuleInstance, TacticContext,
    unify,
};
use crate::logic::{Logic, Term, Thm};

/// The unknowns of a term that users instantiate by position. Like Isabelle, it counts the last
/// occurrence of each.
pub(super) fn positions(logic: &Logic, term: Term) -> Vec<Term> {
    let mut found = Vec::new();
    collect_positions(logic, term, &mut found);
    found
}

fn collect_positions(logic: &Logic, term: Term, found: &mut Vec<Term>) {
    if !logic.has_unknowns(term) {
        return;
    }
    if let Some((function, argument)) = logic.as_app(term) {
        collect_positions(logic, function, found);
        collect_positions(logic, argument, found);
    } else if logic.is_abs(term) {
        if let Some((_, body)) = logic.body_of(term) {
            collect_positions(logic, body, found);
        }
    } else if logic.as_unknown(term).is_some() && !logic.is_dictionary(term) {
        found.retain(|&other| other != term);
        found.push(term);
    }
}

/// Pairs the subjects with the first of the unknowns.
pub(super) fn align(unknowns: &[Term], subjects: &[Option<Subject>]) -> Result<Vec<(Term, Term)>> {
    if unknowns.len() < subjects.len() {
        return Err(Failed::NoResult);
    }
    let pairs = std::iter::zip(unknowns, subjects);
    Ok((pairs.filter_map(|(&unknown, subject)| Some((unknown, subject.as_ref()?.term)))).collect())
}

/// Extends the bindings by the likeliest unifier.
pub(super) fn solve(
    cx: &TacticContext,
    bindings: &mut Bindings,
    pairs: &[(Term, Term)],
) -> Result<()> {
    *bindings = (unify(cx, bindings, pairs).into_iter().next()).ok_or(Failed::NoResult)?;
    Ok(())
}

/// Proves a premise of a rule by an instance of a fact.
pub(super) fn consume(
    cx: &TacticContext,
    bindings: &mut Bindings,
    premise: Term,
    fact: &Fact,
) -> Result<Thm> {
    let logic = cx.logic;
    if fact.schematic.is_none() && solve(cx, bindings, &[(premise, fact.term(logic))]).is_ok() {
        return Ok(fact.theorem);
    }
    for variant in cx.variants(fact)? {
        let instance = RuleInstance::new(logic, &variant)?;
        let premises: Vec<Term> = instance.premises.iter().map(|p| p.term).collect();
        let statement = logic.implies_all(&premises, instance.conclusion);
        if solve(cx, bindings, &[(premise, statement)]).is_ok() {
            let instance = instance.instantiated(cx, bindings)?;
            return cx.discharge_classes(instance.theorem, &instance.classes);
        }
    }
    Err(Failed::NoResult)
}

/// How many premises the rule takes from facts. It may have lost some of them to `OF`.
pub(super) fn consumed_count(logic: &Logic, rule: &Fact, instance: &RuleInstance) -> usize {
    let tagged = rule.cases.as_ref().and_then(|tags| tags.consumes);
    let head = logic.head(instance.conclusion);
    let is_case = |term| logic.as_unknown(head).is_some() && logic.occurs(head, term);
    let majors = instance.premises.iter().take_while(|p| !is_case(p.term));
    majors.count().min(tagged.unwrap_or(0))
}

/// The first result of `attempt` on the variants of the rules. Only a rule that does not fit is passed over.
pub(super) fn first_fit<T>(
    cx: &TacticContext,
    rules: &[Fact],
    mut attempt: impl FnMut(&Fact) -> Result<T>,
) -> Result<Option<T>> {
    for rule in rules {
        for variant in cx.variants(rule)? {
            let origin = rule.origin;
            match attempt(&Fact { origin, ..variant }) {
                Err(Failed::NoResult) => {}
                result => return result.map(Some),
            }
        }
    }
    Ok(None)
}

/// The conclusion of a rule whose major premises are gone, under the obligations of its cases.
pub(super) fn conclude(logic: &Logic, rule: Thm, cases: &[Reduced]) -> Result<Thm> {
    let proofs: Vec<Thm> = cases.iter().map(|case| case.theorem).collect();
    Ok(logic.mp_all(rule, &proofs)?)
}

/// Replaces goals by the obligations of the cases, given a theorem of each goal that assumes those.
/// The new goals have the parameters and premises of the first.
pub(super) fn replace(
    logic: &Logic,
    tree: &mut ProofTree,
    proved: Vec<(Goal, Thm)>,
    cases: &[Reduced],
    classes: Vec<Term>,
) -> Result<Vec<Goal>> {
    let obligations = cases.iter().flat_map(|case| &case.obligations);
    let statements = obligations.map(|obligation| obligation.statement(logic));
    let (terms, shapes): (Vec<_>, Vec<_>) = statements.map(|s| (s.term, s.shape)).unzip();
    let ((first, theorem), others) = proved.split_first().ok_or(Failed::NoResult)?;
    let rule = Instantiated {
        theorem: logic.discharge_all(&terms, *theorem)?,
        shapes,
        classes,
    };
    let goals = tree.apply(logic, first, rule)?;
    for (goal, theorem) in others {
        tree.share(goal, logic.discharge_all(&terms, *theorem)?);
    }
    Ok(goals)
}
