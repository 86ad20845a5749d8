//! Solves equations between constructor terms for some of their variables.
//!
//! What is left has no solved variable, and no equation between two applications of constructors.

use crate::goals::TacticContext;
use crate::logic::exact::inside;
use crate::logic::{Result, Subst, Term, Thm};
use crate::steps::constructors::{ConstructorLaws, distinguish};

pub(super) enum Solved {
    /// `False`.
    Clash(Thm),
    Solution(Solution),
}

#[derive(Default)]
pub(super) struct Solution {
    /// `variable = value`, for each of [`Self::subst`].
    pub(super) values: Vec<Thm>,
    pub(super) subst: Subst,
    pub(super) residue: Vec<Thm>,
}

/// The constructor at the head of a term.
fn constructor<'a>(cx: &TacticContext<'a>, term: Term) -> Option<&'a ConstructorLaws> {
    let logic = cx.logic;
    let operator = logic.type_operator(logic.type_of(term))?;
    let laws = cx.context.datatypes.laws.latest(logic, operator)?;
    let head = logic.head_constant(term)?;
    laws.constructors.iter().find(|known| known.name == head)
}

/// Adds the equations between the fields to `parts`, or gives `False`.
fn decompose(cx: &TacticContext, equation: Thm, parts: &mut Vec<Thm>) -> Result<Option<Thm>> {
    let logic = cx.logic;
    let (left, right) = logic.sides(equation)?;
    if left == right {
        return Ok(None);
    }
    let Some((first, second)) = constructor(cx, left).zip(constructor(cx, right)) else {
        parts.push(equation);
        return Ok(None);
    };
    let Some(inject) = first.inject.filter(|_| first.name == second.name) else {
        let different = distinguish(logic, [first.case, second.case], [left, right])?;
        return logic.not_elim(different, equation).map(Some);
    };
    let formula = logic.conclusion(equation);
    let same = logic.rewrite_conv(logic.cite(inject), formula)?;
    let same = same.ok_or_else(|| logic.mismatch("injectivity", &[formula]))?;
    for field in logic.conj_parts(logic.eq_mp(same, equation)?, first.arity)? {
        if let Some(falsity) = decompose(cx, field, parts)? {
            return Ok(Some(falsity));
        }
    }
    Ok(None)
}

/// Takes out the first equation that gives one of the variables a value, as `variable = value`.
fn take_value(cx: &TacticContext, equations: &mut Vec<Thm>, open: &[Term]) -> Result<Option<Thm>> {
    let logic = cx.logic;
    let defines = |variable, value| open.contains(&variable) && !logic.occurs(variable, value);
    for index in 0..equations.len() {
        let (left, right) = logic.sides(equations[index])?;
        if defines(right, left) {
            return logic.sym(equations.remove(index)).map(Some);
        }
        if defines(left, right) {
            return Ok(Some(equations.remove(index)));
        }
    }
    Ok(None)
}

/// Where both sides are among `variables`, the right one is eliminated. So as in Isabelle, a case keeps
/// the parameters of its rule and not the arbitrary variables.
pub(super) fn solve(cx: &TacticContext, equations: &[Thm], variables: &[Term]) -> Result<Solved> {
    let logic = cx.logic;
    let mut solution = Solution {
        residue: equations.to_vec(),
        ..Solution::default()
    };
    loop {
        for equation in std::mem::take(&mut solution.residue) {
            if let Some(falsity) = decompose(cx, equation, &mut solution.residue)? {
                return Ok(Solved::Clash(falsity));
            }
        }
        let Some(value) = take_value(cx, &mut solution.residue, variables)? else {
            break;
        };
        let (variable, _) = logic.sides(value)?;
        for other in solution.residue.iter_mut().chain(&mut solution.values) {
            let formula = logic.conclusion(*other);
            if logic.occurs(variable, formula) {
                let same = inside(logic, variable, formula, value)?;
                *other = logic.normalized(logic.eq_mp(same, *other)?)?;
            }
        }
        solution.values.push(value);
    }
    for &value in &solution.values {
        solution.subst.terms.push(logic.sides(value)?);
    }
    Ok(Solved::Solution(solution))
}

/// Proves an equation in which the solution has been substituted. It assumes the residue.
pub(super) fn recompose(cx: &TacticContext, left: Term, right: Term) -> Result<Thm> {
    let logic = cx.logic;
    if left == right {
        return Ok(logic.refl(left));
    }
    if constructor(cx, left).is_none() || constructor(cx, right).is_none() {
        return Ok(logic.assume(logic.equation(left, right)));
    }
    let ((head, lefts), (_, rights)) = (logic.strip_app(left), logic.strip_app(right));
    let fields = std::iter::zip(lefts, rights).map(|(a, b)| recompose(cx, a, b));
    logic.cong_args(head, &fields.collect::<Result<Vec<_>>>()?)
}
