//! Lets a rule that concludes `∃x. A ∧ B` answer goals that ask for such an `x` in other words.
//!
//! Matching under a binder is literal, and `@obtain` lists its conditions as the proof needs them. So
//! the rule is registered again for each likely wording. Such a rule only supplies the witness.

use serde::{Deserialize, Serialize};

use crate::logic::{Formula, Logic, Result, Term, Thm, Type};
use crate::search::{Conditions, Derivation, RuleKind, Rules, Theorem};

/// How many conditions a goal may have before the telling one, or in all if there is none. The
/// number of rules grows with its factorial.
const MAX_CONDITIONS: usize = 4;

pub(super) fn add_wordings(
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
    for goal in wordings(logic, logic.normalize(existence)) {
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

/// Patterns for the goals, other than itself, that the formula helps with.
fn wordings(logic: &Logic, existence: Term) -> Vec<Term> {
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
    // A condition that speaks of every parameter tells by itself which instance is wanted.
    let is_telling = |&&part: &&Term| {
        logic.head_constant(part).is_some()
            && parameters.iter().all(|&v| logic.occurs(v, part))
            && witnesses.iter().all(|&v| logic.occurs(v, part))
    };
    let lists = match parts
        .iter()
        .filter(is_telling)
        .max_by_key(|&&part| logic.size(part))
    {
        Some(&part) => [part]
            .into_iter()
            .chain(turned(logic, part))
            .flat_map(|part| among_others(logic, &witnesses, part))
            .collect(),
        None if parts.len() <= MAX_CONDITIONS => orders(&parts),
        None => Vec::new(),
    };
    let goal = |list: Vec<Term>| logic.normalize(logic.exists(&witnesses, logic.conj_all(&list)));
    lists
        .into_iter()
        .map(goal)
        .filter(|&goal| goal != existence)
        .collect()
}

fn turned(logic: &Logic, formula: Term) -> Option<Term> {
    let (left, right) = logic.as_equation(formula)?;
    Some(logic.equation(right, left))
}

/// `part` at each place in a list of conditions that match anything.
fn among_others(logic: &Logic, witnesses: &[Term], part: Term) -> Vec<Vec<Term>> {
    let types: Vec<Type> = witnesses.iter().map(|&v| logic.type_of(v)).collect();
    let anything = || logic.apps(logic.fresh("P", logic.funs(&types, Type::BOOL)), witnesses);
    let others: Vec<Term> = std::iter::repeat_with(anything)
        .take(MAX_CONDITIONS)
        .collect();
    let at = |place: usize| {
        let last = [&others[..place], &[part]].concat();
        let followed = [&last[..], &others[place..=place]].concat();
        [last, followed]
    };
    (0..MAX_CONDITIONS).flat_map(at).collect()
}

fn orders(parts: &[Term]) -> Vec<Vec<Term>> {
    parts.iter().fold(vec![Vec::new()], |lists, &part| {
        let insertions = |list: Vec<Term>| {
            (0..=list.len()).map(move |place| [&list[..place], &[part], &list[place..]].concat())
        };
        lists.into_iter().flat_map(insertions).collect()
    })
}
