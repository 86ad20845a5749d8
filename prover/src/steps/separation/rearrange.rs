//! Proofs that reorder a separating conjunction.
//!
//! A symbolic heap is any tree of cells. Taking a cell out halves the path to it, as in a splay
//! tree, so that over a run each costs a logarithmic number of inferences.

use super::vocabulary::{Assertion, by, emp, star};
use crate::logic::{Logic, Result, Term, Thm};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Side {
    Left,
    Right,
}

/// One step down a tree: the side taken, and the branch on the other side.
type Turn = (Side, Term);

/// The first subtree that is `wanted`, and the way to it from the root.
fn find(logic: &Logic, tree: Term, wanted: impl Fn(Term) -> bool) -> Option<(Term, Vec<Turn>)> {
    let mut path = Vec::new();
    let mut pending = vec![(tree, 0, None)];
    while let Some((here, depth, turn)) = pending.pop() {
        path.truncate(depth);
        path.extend(turn);
        if wanted(here) {
            return Some((here, path));
        }
        if let Assertion::Star(left, right) = Assertion::of(logic, here) {
            pending.push((right, path.len(), Some((Side::Right, left))));
            pending.push((left, path.len(), Some((Side::Left, right))));
        }
    }
    None
}

/// `⊢ tree = part * rest`, for the first part of the tree that is `wanted`.
pub(super) fn pull_first(
    logic: &Logic,
    tree: Term,
    wanted: impl Fn(Term) -> bool,
) -> Result<Option<Thm>> {
    let Some((part, mut path)) = find(logic, tree, wanted) else {
        return Ok(None);
    };
    let mut equation = match path.pop() {
        None => logic.sym(logic.instance("HOL.Assertions.star_emp", &[("P", part)])?)?,
        Some((Side::Left, other)) => logic.refl(star(logic, part, other)),
        Some((Side::Right, other)) => {
            logic.instance("HOL.Assertions.star_commute", &[("P", other), ("Q", part)])?
        }
    };
    for turns in path.rchunks(2) {
        let lemma = match turns {
            [(Side::Left, _)] => "HOL.Execution.pull_left",
            [(Side::Right, _)] => "HOL.Execution.pull_right",
            [(Side::Left, _), (Side::Left, _)] => "HOL.Execution.pull_left_left",
            [(Side::Left, _), (Side::Right, _)] => "HOL.Execution.pull_left_right",
            [(Side::Right, _), (Side::Left, _)] => "HOL.Execution.pull_right_left",
            _ => "HOL.Execution.pull_right_right",
        };
        let (inner, _) = logic.sides(equation)?;
        let mut values = vec![("X", inner), ("c", part), ("R", rest(logic, equation)?)];
        let others = turns.iter().rev().map(|&(_, other)| other);
        values.extend(["A", "B"].into_iter().zip(others));
        equation = logic.mp(logic.instance(lemma, &values)?, equation)?;
    }
    Ok(Some(equation))
}

/// `⊢ tree = parts * rest`. Each factor of `parts` is `emp` or a different leaf of the tree.
pub(super) fn pull(logic: &Logic, tree: Term, parts: Term) -> Result<Thm> {
    if parts == emp(logic) {
        return logic.sym(logic.instance("HOL.Assertions.emp_star", &[("P", tree)])?);
    }
    match Assertion::of(logic, parts) {
        Assertion::Star(left, right) if parts != tree => {
            let first = pull(logic, tree, left)?;
            let second = pull(logic, rest(logic, first)?, right)?;
            by(logic, "HOL.Execution.pull_both", &[first, second])
        }
        _ => pull_first(logic, tree, |part| part == parts)?
            .ok_or_else(|| logic.mismatch("taking a cell from a heap", &[parts, tree])),
    }
}

/// The two factors on the right of `⊢ tree = part * rest`.
pub(super) fn pulled(logic: &Logic, equation: Thm) -> Result<(Term, Term)> {
    let (_, product) = logic.sides(equation)?;
    match Assertion::of(logic, product) {
        Assertion::Star(part, rest) => Ok((part, rest)),
        _ => Err(logic.mismatch("a separating conjunction", &[product])),
    }
}

fn rest(logic: &Logic, equation: Thm) -> Result<Term> {
    Ok(pulled(logic, equation)?.1)
}
