//! Resolution of a goal with a rule: `rule`, `erule`, `drule`, `frule` and `assumption`.
//!
//! Each gives all its outcomes, in the order in which Isabelle would try them.

use super::instance::Instantiated;
use super::{
    Bindings, Fact, Failed, Goal, ProofTree, Result, RuleInstance, TacticContext, could_unify,
    unify,
};
use crate::logic::{Logic, MetaLayer, MetaShape, Term};

/// The effort of renaming a rule and instantiating it.
const EFFORT_OF_INSTANCE: u64 = 8;

/// The size of an instance that counts as one more unit of effort.
const SIZE_PER_EFFORT: u64 = 32;

/// How deep [`by_premises`] uses premises that are rules. Rules nest no deeper in practice.
const PREMISE_DEPTH: u8 = 2;

/// How a rule meets a goal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mode {
    /// Its conclusion is the goal's.
    Intro,
    /// So too, and its first premise is one of the goal's, which is then dropped.
    Elim,
    /// Its first premise is one of the goal's, which its conclusion replaces in a last subgoal.
    Dest,
    /// As `Dest`, but the premise stays.
    Forward,
}

/// A tree, and the goals that have replaced one of its goals. They may not be resolved.
#[derive(Clone)]
pub(crate) struct Outcome {
    pub(crate) tree: ProofTree,
    pub(crate) goals: Vec<Goal>,
}

/// The ways to apply a rule, or one of its variants, to a resolved goal.
pub(crate) fn resolve(
    cx: &TacticContext,
    tree: &ProofTree,
    goal: &Goal,
    rule: &Fact,
    mode: Mode,
) -> Result<Vec<Outcome>> {
    let mut outcomes = Vec::new();
    for variant in cx.variants(rule)? {
        let variant = variant.as_rule(cx.logic)?;
        if !may_apply(cx, goal, &variant, mode) {
            continue;
        }
        let instance = RuleInstance::new(cx.logic, &variant)?;
        outcomes.extend(resolve_with(cx, tree, goal, &instance, &[], mode)?);
    }
    Ok(outcomes)
}

fn may_apply(cx: &TacticContext, goal: &Goal, rule: &Fact, mode: Mode) -> bool {
    let logic = cx.logic;
    let (premises, conclusion) = rule.parts(logic);
    let fits = |pattern, term| could_unify(logic, pattern, term, rule.variables());
    cx.budget.spend(1);
    let has_major = || {
        (premises.first()).is_some_and(|major| {
            goal.premises
                .iter()
                .any(|p| fits(major.term, p.term(logic)))
        })
    };
    match mode {
        Mode::Intro => fits(conclusion, goal.conclusion()),
        Mode::Elim => fits(conclusion, goal.conclusion()) && has_major(),
        Mode::Dest | Mode::Forward => has_major(),
    }
}

/// [`resolve`] with one instance, whose unknowns must also satisfy the equations `given`.
pub(crate) fn resolve_with(
    cx: &TacticContext,
    tree: &ProofTree,
    goal: &Goal,
    rule: &RuleInstance,
    given: &[(Term, Term)],
    mode: Mode,
) -> Result<Vec<Outcome>> {
    let logic = cx.logic;
    cx.budget.spend(EFFORT_OF_INSTANCE);
    cx.budget.check()?;
    let majors: Vec<Option<usize>> = match (mode, rule.premises.first()) {
        (Mode::Intro, _) => vec![None],
        (_, None) => Vec::new(),
        (_, Some(major)) => (0..goal.premises.len())
            .filter(|&index| {
                let premise = &goal.premises[index];
                premise.shape.is_atomic() == major.shape.is_atomic()
                    && could_unify(logic, major.term, premise.term(logic), &[])
            })
            .map(Some)
            .collect(),
    };
    let mut outcomes = Vec::new();
    for major in majors {
        let mut pairs = given.to_vec();
        pairs.extend(major.map(|index| (rule.premises[0].term, goal.premises[index].term(logic))));
        if matches!(mode, Mode::Intro | Mode::Elim) {
            pairs.push((rule.conclusion, goal.conclusion()));
        }
        let is_flexible = goal.has_unknowns(logic);
        for bindings in unify(cx, &tree.bindings, &pairs) {
            let instance = match rule.instantiated(cx, &bindings) {
                Err(Failed::NoResult) => continue,
                instance => instance?,
            };
            // A rule that is applied again and again may double the goal each time.
            let size = logic.size(logic.conclusion(instance.theorem));
            cx.budget.spend(u64::from(size) / SIZE_PER_EFFORT);
            cx.budget.check()?;
            let mut tree = tree.clone();
            // Otherwise only the rule's unknowns were bound, and they are gone.
            if is_flexible {
                tree.bindings = bindings;
            }
            let goal = tree.resolved(cx, goal.clone());
            let goals = apply(cx, &mut tree, goal, instance, major, mode)?;
            outcomes.push(Outcome { tree, goals });
        }
    }
    Ok(outcomes)
}

fn apply(
    cx: &TacticContext,
    tree: &mut ProofTree,
    mut goal: Goal,
    mut rule: Instantiated,
    major: Option<usize>,
    mode: Mode,
) -> Result<Vec<Goal>> {
    let logic = cx.logic;
    // What `meta_spec` or `meta_mp` leaves of a premise that is a rule is still one.
    let layers = major.map_or(&[][..], |index| goal.premises[index].shape.layers());
    let rest: MetaShape = layers.iter().skip(1).cloned().collect();
    if let Some(index) = major {
        rule.theorem = logic.mp(rule.theorem, goal.premises[index].theorem)?;
        rule.shapes.remove(0);
        if mode != Mode::Forward {
            goal.premises.remove(index);
        }
    }
    if matches!(mode, Mode::Dest | Mode::Forward) {
        rule = as_cut(logic, rule, goal.conclusion())?;
        rule.shapes.pop();
        rule.shapes
            .push(MetaShape::ATOMIC.under([MetaLayer::Assume(rest)]));
    }
    tree.apply(logic, &goal, rule)
}

/// From `premises ⟶ B`, the rule `premises ⟶ (B ⟶ goal) ⟶ goal`.
pub(crate) fn as_cut(logic: &Logic, mut rule: Instantiated, goal: Term) -> Result<Instantiated> {
    let (mut premises, mut derived) = (Vec::new(), rule.theorem);
    for _ in &rule.shapes {
        let formula = logic.conclusion(derived);
        let (premise, _) = logic.as_implies(formula).ok_or(Failed::NoResult)?;
        derived = logic.mp(derived, logic.assume(premise))?;
        premises.push(premise);
    }
    let rest = logic.implies(logic.conclusion(derived), goal);
    premises.push(rest);
    rule.theorem = logic.discharge_all(&premises, logic.mp(logic.assume(rest), derived)?)?;
    (rule.shapes).push(MetaShape::ATOMIC.under([MetaLayer::Assume(MetaShape::ATOMIC)]));
    Ok(rule)
}

/// Closes all the goals, each by one of its premises. A premise that is a rule may need others.
pub(crate) fn by_premises(cx: &TacticContext, outcome: Outcome) -> Result<Option<ProofTree>> {
    let goals = outcome
        .goals
        .into_iter()
        .rev()
        .map(|goal| (goal, PREMISE_DEPTH));
    close_pending(cx, outcome.tree, goals.collect())
}

/// The last goal comes first. Each has the depth to which it may still use rules.
fn close_pending(
    cx: &TacticContext,
    mut tree: ProofTree,
    mut pending: Vec<(Goal, u8)>,
) -> Result<Option<ProofTree>> {
    let Some((goal, depth)) = pending.pop() else {
        return Ok(Some(tree));
    };
    cx.budget.spend(1);
    cx.budget.check()?;
    let goal = tree.resolved(cx, goal);
    // How a goal without unknowns is closed makes no difference to the others.
    if !goal.has_unknowns(cx.logic) && !pending.is_empty() {
        return match close_pending(cx, tree, vec![(goal, depth)])? {
            Some(tree) => close_pending(cx, tree, pending),
            None => Ok(None),
        };
    }
    for closed in assumption(cx, &tree, &goal)? {
        if let Some(done) = close_pending(cx, closed, pending.clone())? {
            return Ok(Some(done));
        }
    }
    for rule in (goal.premises.iter()).filter(|premise| depth > 0 && !premise.shape.is_atomic()) {
        for Outcome { tree, goals } in resolve(cx, &tree, &goal, rule, Mode::Intro)? {
            let new = goals.into_iter().rev().map(|goal| (goal, depth - 1));
            if let Some(done) =
                close_pending(cx, tree, pending.iter().cloned().chain(new).collect())?
            {
                return Ok(Some(done));
            }
        }
    }
    Ok(None)
}

/// The ways to close a resolved goal by one of its premises.
pub(crate) fn assumption(
    cx: &TacticContext,
    tree: &ProofTree,
    goal: &Goal,
) -> Result<Vec<ProofTree>> {
    let (logic, conclusion) = (cx.logic, goal.conclusion());
    let closed = |theorem, bindings: &Bindings| {
        let mut tree = tree.clone();
        tree.bindings = bindings.clone();
        tree.close(goal, theorem);
        tree
    };
    if let Some(same) = goal
        .premises
        .iter()
        .find(|premise| premise.term(logic) == conclusion)
        && !logic.has_unknowns(conclusion)
    {
        return Ok(vec![closed(same.theorem, &tree.bindings)]);
    }
    let mut trees = Vec::new();
    for premise in &goal.premises {
        let term = premise.term(logic);
        let is_whole = logic.head_constant(term) == logic.head_constant(conclusion);
        if premise.shape.is_atomic() || is_whole {
            if (logic.has_unknowns(term) || logic.has_unknowns(conclusion))
                && could_unify(logic, term, conclusion, &[])
            {
                let unifiers = unify(cx, &tree.bindings, &[(term, conclusion)]);
                trees.extend(
                    unifiers
                        .iter()
                        .map(|bindings| closed(premise.theorem, bindings)),
                );
            }
        } else if premise.shape.premises().next().is_none() {
            let outcomes = resolve(cx, tree, goal, premise, Mode::Intro)?;
            trees.extend(outcomes.into_iter().map(|outcome| outcome.tree));
        }
    }
    Ok(trees)
}
