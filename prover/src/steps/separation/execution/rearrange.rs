//! Proofs that reorder a separating conjunction.
//!
//! A symbolic heap is any tree of cells. Taking a cell out halves the path to it, as in a splay
//! tree, so that over a run each costs a logarithmic number of inferences.

use crate::logic::{LemmaName, Logic, Result, Term, Thm};
use crate::steps::separation::vocabulary::{Assertion, by, emp, star};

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
pub(crate) fn pull_first(
    logic: &Logic,
    tree: Term,
    wanted: impl Fn(Term) -> bool,
) -> Result<Option<Thm>> {
    let Some((part, mut path)) = find(logic, tree, wanted) else {
        return Ok(None);
    };
    let mut equation = match path.pop() {
        None => logic.sym(logic.instance(LemmaName::StarEmp, &[("P", part)])?)?,
        Some((Side::Left, other)) => logic.refl(star(logic, part, other)),
        Some((Side::Right, other)) => {
            logic.instance(LemmaName::StarCommute, &[("P", other), ("Q", part)])?
        }
    };
    for turns in path.rchunks(2) {
        let lemma = match turns {
            [(Side::Left, _)] => LemmaName::PullLeft,
            [(Side::Right, _)] => LemmaName::PullRight,
            [(Side::Left, _), (Side::Left, _)] => LemmaName::PullLeftLeft,
            [(Side::Left, _), (Side::Right, _)] => LemmaName::PullLeftRight,
            [(Side::Right, _), (Side::Left, _)] => LemmaName::PullRightLeft,
            _ => LemmaName::PullRightRight,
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
pub(crate) fn pull(logic: &Logic, tree: Term, parts: Term) -> Result<Thm> {
    if parts == emp(logic) {
        return logic.sym(logic.instance(LemmaName::EmpStar, &[("P", tree)])?);
    }
    match Assertion::of(logic, parts) {
        Assertion::Star(left, right) if parts != tree => {
            let first = pull(logic, tree, left)?;
            let second = pull(logic, rest(logic, first)?, right)?;
            by(logic, LemmaName::PullBoth, &[first, second])
        }
        _ => pull_first(logic, tree, |part| part == parts)?
            .ok_or_else(|| logic.mismatch("taking a cell from a heap", &[parts, tree])),
    }
}

/// `⊢ tree = wanted`, for two trees with the same leaves. The subtrees that they share are not taken apart.
pub(crate) fn reorder(logic: &Logic, tree: Term, wanted: Term) -> Result<Thm> {
    if tree == wanted {
        return Ok(logic.refl(tree));
    }
    let unit = logic.instance(LemmaName::StarEmp, &[("P", wanted)])?;
    logic.trans(pull_subtrees(logic, tree, wanted)?, unit)
}

fn pull_subtrees(logic: &Logic, tree: Term, parts: Term) -> Result<Thm> {
    if let Some(equation) = pull_first(logic, tree, |part| part == parts)? {
        return Ok(equation);
    }
    let Assertion::Star(left, right) = Assertion::of(logic, parts) else {
        return pull(logic, tree, parts);
    };
    let first = pull_subtrees(logic, tree, left)?;
    let second = pull_subtrees(logic, rest(logic, first)?, right)?;
    by(logic, LemmaName::PullBoth, &[first, second])
}

/// The two factors on the right of `⊢ tree = part * rest`.
pub(crate) fn pulled(logic: &Logic, equation: Thm) -> Result<(Term, Term)> {
    let (_, product) = logic.sides(equation)?;
    match Assertion::of(logic, product) {
        Assertion::Star(part, rest) => Ok((part, rest)),
        _ => Err(logic.mismatch("a separating conjunction", &[product])),
    }
}

fn rest(logic: &Logic, equation: Thm) -> Result<Term> {
    Ok(pulled(logic, equation)?.1)
}
