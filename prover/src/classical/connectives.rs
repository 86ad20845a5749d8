//! The rules of the connectives and the quantifiers, as steps on a goal.
//!
//! They leave what `conjI`, `impCE` and the rest would, and need no unification.

use crate::goals::{Fact, Failed, Goal, ProofTree, Result};
use crate::logic::{self, Formula, Logic, MetaLayer, MetaShape, Proposition, Term, Thm};

/// How many subgoals a safe step leaves, and its turn among the steps with as many.
pub(super) type Priority = (usize, u8);

/// The safe step for a conclusion, if there is one.
pub(super) fn priority_of_conclusion(logic: &Logic, conclusion: Term) -> Option<Priority> {
    Some(match logic.formula(conclusion) {
        Formula::Atom if conclusion == Term::TRUE => (0, 0),
        Formula::Equal(left, right) | Formula::Iff(left, right) if left == right => (0, 0),
        Formula::Forall(_) => (1, 1),
        Formula::Disj(..) => (1, 3),
        Formula::Implies(..) => (1, 4),
        Formula::Not(_) => (1, 5),
        Formula::Conj(..) => (2, 3),
        Formula::Iff(..) => (2, 4),
        _ => return None,
    })
}

/// The safe step for a premise, if there is one.
pub(super) fn priority_of_premise(logic: &Logic, premise: Term) -> Option<Priority> {
    Some(match logic.formula(premise) {
        Formula::Atom if premise == Term::FALSE => (0, 0),
        Formula::Exists(_) => (1, 0),
        Formula::Conj(..) => (1, 2),
        Formula::Disj(..) => (2, 0),
        Formula::Implies(..) => (2, 1),
        Formula::Iff(..) => (2, 2),
        _ => return None,
    })
}

/// Reduces the goal to subgoals. `prove` gets a theorem of each, and gives one of the conclusion.
pub(super) fn reduce_all(
    logic: &Logic,
    tree: &mut ProofTree,
    goal: &Goal,
    subgoals: &[Proposition],
    prove: impl FnOnce(&[Thm]) -> logic::Result<Thm>,
) -> Result<Vec<Goal>> {
    let terms: Vec<Term> = subgoals.iter().map(|subgoal| subgoal.term).collect();
    let theorem = prove(&Vec::from_iter(
        terms.iter().map(|&term| logic.assume(term)),
    ))?;
    let shapes: Vec<MetaShape> = subgoals
        .iter()
        .map(|subgoal| subgoal.shape.clone())
        .collect();
    tree.refine(logic, goal, logic.discharge_all(&terms, theorem)?, &shapes)
}

fn reduce<const N: usize>(
    logic: &Logic,
    tree: &mut ProofTree,
    goal: &Goal,
    subgoals: [Proposition; N],
    prove: impl FnOnce([Thm; N]) -> logic::Result<Thm>,
) -> Result<Vec<Goal>> {
    reduce_all(logic, tree, goal, &subgoals, |all| {
        prove(std::array::from_fn(|index| all[index]))
    })
}

/// `premises ⟹ conclusion`.
fn assuming(logic: &Logic, premises: &[Term], conclusion: Term) -> Proposition {
    let layers = premises
        .iter()
        .map(|_| MetaLayer::Assume(MetaShape::ATOMIC));
    Proposition {
        term: logic.implies_all(premises, conclusion),
        shape: layers.collect(),
    }
}

/// The result of a subgoal under its premises.
fn under(logic: &Logic, subgoal: Thm, premises: &[Term]) -> logic::Result<Thm> {
    (premises.iter()).try_fold(subgoal, |rest, &premise| {
        logic.mp(rest, logic.assume(premise))
    })
}

/// Takes the conclusion apart. It must have a [`Priority`].
pub(super) fn introduce(logic: &Logic, tree: &mut ProofTree, goal: Goal) -> Result<Vec<Goal>> {
    let conclusion = goal.conclusion();
    match logic.formula(conclusion) {
        Formula::Atom => reduce(logic, tree, &goal, [], |[]| logic.truth()),
        Formula::Equal(left, right) | Formula::Iff(left, right) if left == right => {
            reduce(logic, tree, &goal, [], |[]| Ok(logic.refl(left)))
        }
        Formula::Forall(_) | Formula::Implies(..) => {
            let rule = MetaShape::of_rule(logic, conclusion);
            let layers = rule.layers().iter().map(|layer| match layer {
                MetaLayer::Assume(_) => MetaLayer::Assume(MetaShape::ATOMIC),
                fix => fix.clone(),
            });
            Ok(vec![tree.enter(logic, goal, &layers.collect())?])
        }
        Formula::Not(p) => reduce(
            logic,
            tree,
            &goal,
            [assuming(logic, &[p], Term::FALSE)],
            |[absurd]| logic.not_intro(p, under(logic, absurd, &[p])?),
        ),
        Formula::Disj(p, q) => {
            let not_q = logic.not(q);
            reduce(
                logic,
                tree,
                &goal,
                [assuming(logic, &[not_q], p)],
                |[left]| {
                    let left = logic.disj_left(under(logic, left, &[not_q])?, q)?;
                    logic.cases(q, logic.disj_right(p, logic.assume(q))?, left)
                },
            )
        }
        Formula::Conj(p, q) => reduce(
            logic,
            tree,
            &goal,
            [p, q].map(Proposition::atomic),
            |[p, q]| logic.conj_intro(p, q),
        ),
        Formula::Iff(p, q) => {
            let directions = [assuming(logic, &[p], q), assuming(logic, &[q], p)];
            reduce(logic, tree, &goal, directions, |[forth, back]| {
                Ok(logic.deduct_antisym(under(logic, back, &[q])?, under(logic, forth, &[p])?))
            })
        }
        Formula::Equal(..) | Formula::Exists(_) => Err(Failed::NoResult),
    }
}

/// Takes a premise apart, and drops it. It must have a [`Priority`].
pub(super) fn eliminate(
    logic: &Logic,
    tree: &mut ProofTree,
    mut goal: Goal,
    index: usize,
) -> Result<Vec<Goal>> {
    let (major, thesis) = (goal.premises.remove(index).theorem, goal.conclusion());
    let case = |premises: &[Term]| assuming(logic, premises, thesis);
    match logic.formula(logic.conclusion(major)) {
        Formula::Atom => reduce(logic, tree, &goal, [], |[]| logic.false_elim(major, thesis)),
        Formula::Conj(..) => {
            let parts = [logic.conj_left(major)?, logic.conj_right(major)?];
            goal.premises.extend(parts.map(Fact::atomic));
            Ok(vec![goal])
        }
        Formula::Exists(predicate) => {
            let (witness, body) = logic.open(predicate).ok_or(Failed::NoResult)?;
            let parameters = [(logic.hint(witness), witness)];
            let subgoal =
                Proposition::atomic(thesis).under(logic, &parameters, &[Proposition::atomic(body)]);
            reduce(logic, tree, &goal, [subgoal], |[general]| {
                let instance = logic.spec(general, logic.select(predicate))?;
                logic.mp(instance, logic.exists_select(major)?)
            })
        }
        Formula::Disj(p, q) => reduce(
            logic,
            tree,
            &goal,
            [case(&[p]), case(&[q])],
            |[left, right]| {
                logic.disj_cases(major, under(logic, left, &[p])?, under(logic, right, &[q])?)
            },
        ),
        Formula::Implies(p, q) => {
            let not_p = logic.not(p);
            reduce(
                logic,
                tree,
                &goal,
                [case(&[not_p]), case(&[q])],
                |[fails, holds]| {
                    let holds = logic.mp(holds, logic.mp(major, logic.assume(p))?)?;
                    logic.cases(p, holds, under(logic, fails, &[not_p])?)
                },
            )
        }
        Formula::Iff(p, q) => {
            let [not_p, not_q] = [p, q].map(|side| logic.not(side));
            reduce(
                logic,
                tree,
                &goal,
                [case(&[p, q]), case(&[not_p, not_q])],
                |[both, neither]| {
                    let (holds, fails) = (logic.assume(p), logic.assume(not_p));
                    let both = logic.mp_all(both, &[holds, logic.eq_mp(major, holds)?])?;
                    let second = logic.eq_mp(logic.cong_arg(Term::NOT, major)?, fails)?;
                    logic.cases(p, both, logic.mp_all(neither, &[fails, second])?)
                },
            )
        }
        _ => Err(Failed::NoResult),
    }
}

/// Makes the `A` of the premise `¬ A` the conclusion, and denies the old one.
pub(super) fn swap(
    logic: &Logic,
    tree: &mut ProofTree,
    mut goal: Goal,
    index: usize,
) -> Result<Goal> {
    let (negation, thesis) = (goal.premises.remove(index).theorem, goal.conclusion());
    let denied = (logic.as_not(logic.conclusion(negation))).ok_or(Failed::NoResult)?;
    let premises = Vec::from_iter((thesis != Term::FALSE).then(|| logic.not(thesis)));
    let mut goals = reduce(
        logic,
        tree,
        &goal,
        [assuming(logic, &premises, denied)],
        |[proof]| {
            logic.by_contradiction(
                thesis,
                logic.not_elim(negation, under(logic, proof, &premises)?)?,
            )
        },
    )?;
    Ok(goals.remove(0))
}

/// Gives each outer `∃` of the conclusion an unknown for its witness.
pub(super) fn guess_witnesses(
    logic: &Logic,
    tree: &mut ProofTree,
    goal: &Goal,
) -> Result<Vec<Goal>> {
    let (mut body, mut witnesses) = (goal.conclusion(), Vec::new());
    while let Formula::Exists(predicate) = logic.formula(body) {
        let witness = unknown_for(logic, predicate);
        body = logic.beta_app(predicate, witness);
        witnesses.push(witness);
    }
    reduce(
        logic,
        tree,
        goal,
        [Proposition::atomic(body)],
        |[instance]| logic.exists_intro(goal.conclusion(), &witnesses, instance),
    )
}

/// Replaces a premise by its instance with an unknown for each outer `∀`.
pub(super) fn guess_instance(logic: &Logic, mut goal: Goal, index: usize) -> Result<Goal> {
    let mut theorem = goal.premises.remove(index).theorem;
    while let Formula::Forall(predicate) = logic.formula(logic.conclusion(theorem)) {
        theorem = logic.spec(theorem, unknown_for(logic, predicate))?;
    }
    goal.premises.push(Fact::atomic(theorem));
    Ok(goal)
}

fn unknown_for(logic: &Logic, predicate: Term) -> Term {
    logic.unknown(logic.hint(predicate), logic.domain_of(predicate))
}
