//! Small derived rules that leave redexes alone, for terms too large to normalise again and again.
//!
//! Each gives exactly the conclusion that its comment shows.

use crate::logic::{Lemma, Logic, Result, Subst, Term, TermKind, Thm};

/// Joins `a = b`, `b = c`, and so on.
pub(crate) fn chain(logic: &Logic, first: Thm, rest: &[Thm]) -> Result<Thm> {
    rest.iter()
        .try_fold(first, |so_far, &next| logic.trans(so_far, next))
}

/// From `a = b`, derives `template[a/v] = template[b/v]`.
pub(crate) fn inside(logic: &Logic, variable: Term, template: Term, equation: Thm) -> Result<Thm> {
    let both = logic.cong_arg(logic.lambda(variable, template), equation)?;
    let (left, right) = logic.sides(both)?;
    chain(
        logic,
        logic.sym(logic.beta(left)?)?,
        &[both, logic.beta(right)?],
    )
}

/// From `v = t ⊢ p`, derives `⊢ p[t/v]`.
pub(crate) fn eliminate(logic: &Logic, variable: Term, value: Term, theorem: Thm) -> Thm {
    let instance = logic.inst(theorem, &Subst::of(&[(variable, value)]));
    logic.cut(logic.refl(value), instance)
}

/// From `p ⟶ q` and a theorem with the normal form of `p`, derives `q`.
pub(crate) fn mp_converting(logic: &Logic, implication: Thm, premise: Thm) -> Result<Thm> {
    let statement = logic.conclusion(implication);
    let (wanted, _) = logic
        .as_implies(statement)
        .ok_or_else(|| logic.mismatch("mp", &[statement]))?;
    logic.mp(implication, logic.convert(premise, wanted)?)
}

/// The instance of an equation whose left side, a first-order linear pattern, is `term`.
pub(crate) fn at(logic: &Logic, equation: Lemma, term: Term) -> Result<Thm> {
    fn bind(logic: &Logic, pattern: Term, term: Term, subst: &mut Subst) -> bool {
        match (logic.kind(pattern), logic.kind(term)) {
            (TermKind::Var(_, ty), _) => {
                subst.terms.push((pattern, term));
                logic.match_type(ty, logic.type_of(term), subst)
            }
            (TermKind::Const(name, general), TermKind::Const(other, ty)) => {
                name == other && logic.match_type(general, ty, subst)
            }
            (TermKind::App(f, a), TermKind::App(g, b)) => {
                bind(logic, f, g, subst) && bind(logic, a, b, subst)
            }
            _ => false,
        }
    }
    let theorem = logic.cite(equation);
    let (left, _) = logic.sides(theorem)?;
    let mut subst = Subst::default();
    if bind(logic, left, term, &mut subst) {
        Ok(logic.inst(theorem, &subst))
    } else {
        Err(logic.mismatch("an equation", &[left, term]))
    }
}

/// The substitution of each value for the variable at its place.
pub(crate) fn pairing(variables: &[Term], values: &[Term]) -> Subst {
    Subst {
        terms: std::iter::zip(variables.iter().copied(), values.iter().copied()).collect(),
        ..Subst::default()
    }
}

/// Fresh variables of the types of `terms`.
pub(crate) fn fresh_like(logic: &Logic, terms: &[Term]) -> Vec<Term> {
    let like = |&term: &Term| logic.fresh(logic.hint(term), logic.type_of(term));
    terms.iter().map(like).collect()
}
