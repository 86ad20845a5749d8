//! Lets a rule that concludes `∃x. A ∧ B` fire on goals such as `∃x. B ∧ A` or `∃x. C ∧ A`.
//!
//! Matching under a binder is syntactic, so a variant of the rule is registered for each likely form
//! of the goal. A variant only supplies the witness: the search still has to prove the goal of it.

use serde::{Deserialize, Serialize};

use crate::logic::{Formula, Logic, Result, Term, Thm, Type};
use crate::search::{Conditions, Derivation, RuleKind, Rules, Theorem};

/// How many conjuncts a goal may have before the one that triggers the rule, or in all if no single
/// one can. The number of variants grows with its factorial.
const MAX_CONJUNCTS: usize = 4;

pub(super) fn add_variants(
    logic: &Logic,
    rules: &mut Rules,
    theorem: &Theorem,
    kind: RuleKind,
    conditions: &Conditions,
) {
    let kind = match kind {
        RuleKind::Backward | RuleKind::Backward1 | RuleKind::Backward2 => kind,
        RuleKind::Resolve => RuleKind::Backward,
        _ => return,
    };
    let (premises, existence) = logic.strip_implies(theorem.statement());
    for goal in goal_patterns(logic, logic.normalize(existence)) {
        // As a clause this is the theorem with one more literal, which is there to be matched.
        let denial = logic.not(existence);
        let statement = logic.implies_all(&premises, logic.implies(denial, goal));
        let weakening = Weakening {
            premises: premises.clone(),
            denial,
            goal,
        };
        let weakened = theorem.consequence(statement, weakening);
        // The rule as the user wrote it has been accepted, and does not depend on these.
        rules.add_rule(logic, &weakened, kind, conditions).ok();
    }
}

/// From `premises ⟶ p` to `premises ⟶ ¬ p ⟶ goal`.
#[derive(Serialize, Deserialize)]
struct Weakening {
    premises: Vec<Term>,
    denial: Term,
    goal: Term,
}

#[typetag::serde]
impl Derivation for Weakening {
    fn derive(&self, logic: &Logic, theorem: Thm) -> Result<Thm> {
        let assumed: Vec<_> = self.premises.iter().map(|&p| logic.assume(p)).collect();
        let denied = logic.assume(self.denial);
        let falsity = logic.not_elim(denied, logic.mp_all(theorem, &assumed)?)?;
        let goal = logic.false_elim(falsity, self.goal)?;
        logic.discharge_all(&self.premises, logic.discharge(self.denial, goal)?)
    }
}

/// Patterns for the other existential goals to which this formula is likely to give a witness.
fn goal_patterns(logic: &Logic, existence: Term) -> Vec<Term> {
    let (mut witnesses, mut body) = (Vec::new(), existence);
    while let Formula::Exists(predicate) = logic.formula(body)
        && let Some((witness, inner)) = logic.open(predicate)
    {
        witnesses.push(witness);
        body = inner;
    }
    if witnesses.is_empty() {
        return Vec::new();
    }
    let (parts, parameters) = (logic.conjuncts(body), logic.free_vars(existence));
    // A conjunct that mentions every variable determines the instance, so it is a trigger alone.
    let is_trigger = |&&part: &&Term| {
        logic.head_constant(part).is_some()
            && parameters.iter().all(|&v| logic.occurs(v, part))
            && witnesses.iter().all(|&v| logic.occurs(v, part))
    };
    let lists = match parts
        .iter()
        .filter(is_trigger)
        .max_by_key(|&&part| logic.size(part))
    {
        Some(&part) => [part]
            .into_iter()
            .chain(symmetric(logic, part))
            .flat_map(|part| among_wildcards(logic, &witnesses, part))
            .collect(),
        None if parts.len() <= MAX_CONJUNCTS => permutations(&parts),
        None => Vec::new(),
    };
    let goal = |list: Vec<Term>| logic.normalize(logic.exists(&witnesses, logic.conj_all(&list)));
    lists
        .into_iter()
        .map(goal)
        .filter(|&goal| goal != existence)
        .collect()
}

fn symmetric(logic: &Logic, formula: Term) -> Option<Term> {
    let (left, right) = logic.as_equation(formula)?;
    Some(logic.equation(right, left))
}

/// The lists of conjuncts that have `part` at some place, and wildcards at the others.
fn among_wildcards(logic: &Logic, witnesses: &[Term], part: Term) -> Vec<Vec<Term>> {
    let types: Vec<Type> = witnesses.iter().map(|&v| logic.type_of(v)).collect();
    let anything = || logic.apps(logic.fresh("P", logic.funs(&types, Type::BOOL)), witnesses);
    let others: Vec<Term> = std::iter::repeat_with(anything)
        .take(MAX_CONJUNCTS)
        .collect();
    let at = |place: usize| {
        let last = [&others[..place], &[part]].concat();
        let followed = [&last[..], &others[place..=place]].concat();
        [last, followed]
    };
    (0..MAX_CONJUNCTS).flat_map(at).collect()
}

fn permutations(parts: &[Term]) -> Vec<Vec<Term>> {
    parts.iter().fold(vec![Vec::new()], |lists, &part| {
        let insertions = |list: Vec<Term>| {
            (0..=list.len()).map(move |place| [&list[..place], &[part], &list[place..]].concat())
        };
        lists.into_iter().flat_map(insertions).collect()
    })
}
