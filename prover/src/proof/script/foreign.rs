//! Proofs that were written for other Isabelle methods, redone by the search.
//!
//! The text only suggests facts, an induction and terms to split. Nothing that it says is trusted, and
//! a suggestion that makes no sense here is dropped.

use std::sync::Arc;

use super::{Goal, induction};
use crate::context::{Context, Defaults};
use crate::logic::library::PREFIX;
use crate::logic::{ConstName, Lemma, Logic, Term, Thm, Type};
use crate::proof::ProofError;
use crate::signature::{Class, Sort, Sorts};
use crate::syntax::ast::{FactRef, Hints, Step, Text};

/// How many terms may be split on one path. The cases multiply, and proofs seldom need more.
const MAX_SPLITS: usize = 4;

pub(super) fn prove(goal: Goal, hints: &Hints) -> Result<Thm, ProofError> {
    let context = goal.prover.context.clone();
    with_facts(goal, context, &hints.facts, |goal| {
        follow_induction(goal, hints)
    })
}

/// Runs a script with the facts that are named before it, and no defaults.
pub(super) fn script(goal: Goal, using: &[FactRef], steps: &[Step]) -> Result<Thm, ProofError> {
    if using.is_empty() {
        return goal.solve(steps);
    }
    let mut context = goal.prover.context.clone();
    context.defaults = Defaults::default();
    with_facts(goal, context, using, |goal| goal.solve(steps))
}

/// One search, with the facts that the proof names but without its inductions and case splits.
pub(super) fn search_once(goal: Goal, hints: &Hints) -> Result<Thm, ProofError> {
    let context = goal.prover.context.clone();
    with_facts(goal, context, &hints.facts, |goal| goal.search())
}

/// The laws that `algebra_simps` and its kin stand for, if one is named and the formulas add or multiply in
/// a type that is no commutative semiring with `1`. In those a proof step does the same at less cost.
fn laws_of_algebra(
    logic: &Logic,
    context: &Context,
    references: &[FactRef],
    formulas: &[Term],
) -> Vec<Lemma> {
    let is_named = |name: &str| {
        references
            .iter()
            .any(|cited| cited.name.name.as_str() == name)
    };
    let laws = if is_named("algebra_simps") || is_named("field_simps") {
        "algebra_laws"
    } else if is_named("ac_simps") {
        "ac_laws"
    } else {
        return Vec::new();
    };
    let (mut sorts, mut carriers) = (Sorts::default(), Vec::new());
    let operations =
        [ConstName::ClassPlus, ConstName::ClassTimes].map(|c| Class::Operation(c.name()));
    for &formula in formulas {
        logic.visit(formula, |part| {
            if let Some((class, ty)) = Class::of_formula(logic, part) {
                sorts.add(ty, &Sort::of(class));
            }
            let dictionary = Class::of_dictionary_type(logic, logic.type_of(part));
            carriers.extend(dictionary.filter(|(kind, _)| operations.contains(kind)));
            true
        });
    }
    let semiring = Class::Laws(ConstName::CommSemiring.name());
    let has_step =
        |&(_, ty): &(Class, Type)| context.signature.is_in_class(logic, ty, semiring, &sorts);
    if carriers.iter().all(has_step) {
        return Vec::new();
    }
    let laws = context
        .facts
        .get(logic, &format!("{PREFIX}Polynomials.{laws}"));
    laws.unwrap_or_default().to_vec()
}

/// Proves the goal in the context `extended`, to which the named facts and its defaults are offered.
fn with_facts(
    goal: Goal,
    mut extended: Context,
    references: &[FactRef],
    prove: impl FnOnce(Goal) -> Result<Thm, ProofError>,
) -> Result<Thm, ProofError> {
    let logic = goal.prover.logic;
    let mut named: Vec<Lemma> = Vec::new();
    for reference in references {
        for lemma in extended.facts.resolve_quietly(logic, reference) {
            if !named.contains(&lemma) && !super::is_known_to_search(lemma) {
                named.push(lemma);
            }
        }
    }
    let mut formulas: Vec<Term> = goal.facts.iter().map(|&f| logic.conclusion(f)).collect();
    formulas.push(goal.conclusion);
    named.extend(laws_of_algebra(logic, &extended, references, &formulas));

    let facts = super::lemmas::offer(logic, &mut extended, &named, &formulas)?;
    goal.prover.within(&extended, |prover| {
        let mut goal = goal.under(prover);
        // They go before the block, as they are no part of what an induction is about.
        goal.facts.splice(0..0, facts.iter().copied());
        goal.block += facts.len();
        prove(goal)
    })
}

/// Follows the first induction or case rule that the text names. If that fails, it searches without.
fn follow_induction(mut goal: Goal, hints: &Hints) -> Result<Thm, ProofError> {
    let cases = hints.inductions.iter().filter(|hint| hint.cases_only);
    goal.fallback = Some(Splits {
        suggested: cases.flat_map(|hint| hint.terms.iter().cloned()).collect(),
        done: Vec::new(),
    });
    let Some(hint) = hints.inductions.iter().find(|hint| hint.is_rule()) else {
        return goal.search();
    };
    match induction::by_hint(goal.clone(), hint) {
        Ok(theorem) => Ok(theorem),
        Err(failure @ ProofError::Search { .. }) => goal.search().or(Err(failure)),
        Err(_) => goal.search(),
    }
}

/// The case splits that stand in for a script.
#[derive(Clone)]
pub(super) struct Splits {
    /// The arguments of `cases`. They may name variables that only an induction brings in.
    suggested: Arc<[Text]>,
    done: Vec<Term>,
}

impl Splits {
    /// Searches, and if that fails splits a term by constructor and does the same in each case.
    pub(super) fn search(&self, goal: &Goal) -> Result<Thm, ProofError> {
        let facts = [&goal.facts[..], &goal.induction_hypotheses[..]].concat();
        let mut terms = goal.terms.clone();
        let suggested = self
            .suggested
            .iter()
            .filter_map(|text| goal.term(text).ok());
        let suggested: Vec<Term> = suggested.collect();
        terms.extend(&suggested);
        let failure = match goal
            .prover
            .search(&facts, &terms, goal.conclusion, goal.span)
        {
            Err(failure @ ProofError::Search { .. }) if self.done.len() < MAX_SPLITS => failure,
            result => return result,
        };
        let candidates = suggested
            .into_iter()
            .chain(variables(goal.prover.logic, goal));
        for term in candidates.filter(|term| !self.done.contains(term)) {
            let (mut inner, mut splits) = (goal.clone(), self.clone());
            splits.done.push(term);
            inner.fallback = Some(splits);
            if let Some(result) = induction::cases(&inner, term) {
                return result.or(Err(failure));
            }
        }
        Err(failure)
    }
}

/// The goal's variables, with numbers last: splitting one rarely tells arithmetic anything new.
fn variables(logic: &Logic, goal: &Goal) -> Vec<Term> {
    let mut variables = logic.free_vars(goal.conclusion);
    for &fact in &goal.facts {
        logic.collect_free_vars(logic.conclusion(fact), &mut variables);
    }
    variables.retain(|&variable| logic.type_of(variable) != Type::BOOL);
    variables.sort_by_key(|&variable| logic.type_of(variable) == logic.nat());
    variables
}
