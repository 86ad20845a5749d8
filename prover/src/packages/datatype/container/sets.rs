//! Terms about sets, and the proof of the small first-order goals about a container's elements.

use super::super::registry::rewrite;
use super::THEORY;
use crate::context::Variants;
use crate::logic::{ConstName, LemmaName, Logic, Result, Term, Thm, Type, TypeName};
use crate::proof::{ProofError, Prover};

pub(super) fn set_type(l: &Logic, element: Type) -> Type {
    l.type_app(TypeName::Set, &[element])
}

/// `element ∈ set`.
pub(in crate::packages::datatype) fn member_of(l: &Logic, element: Term, set: Term) -> Term {
    let ty = l.funs(&[l.type_of(element), l.type_of(set)], Type::BOOL);
    l.apps(l.constant(ConstName::Member, ty), &[element, set])
}

/// `insert e₁ (… (A₁ ∪ … ∪ Aₙ))`, a set of the type `element`.
pub(super) fn gather(l: &Logic, element: Type, elements: &[Term], sets: &[Term]) -> Result<Term> {
    let union = match sets.split_first() {
        None => l.constant(ConstName::EmptySet, set_type(l, element)),
        Some((&first, rest)) => {
            (rest.iter()).try_fold(first, |all, &set| l.call(ConstName::Union, &[all, set]))?
        }
    };
    (elements.iter()).try_rfold(union, |set, &element| {
        l.call(ConstName::Insert, &[element, set])
    })
}

/// ``⋃ (function ` set)``.
pub(super) fn bind(l: &Logic, set: Term, function: Term) -> Result<Term> {
    l.call(
        ConstName::BigUnion,
        &[l.call(ConstName::Image, &[function, set])?],
    )
}

/// `⊢ term = t`, if the term is a container's `set` of a constructor.
fn unfold_set(prover: &Prover, term: Term) -> Option<Result<Thm>> {
    let (l, datatypes) = (prover.logic, &prover.context.datatypes);
    let (function, value) = l.as_app(term)?;
    let (variants, index) = Variants::of_value(l, datatypes, value)?;
    let sets = &datatypes.containers.latest(l, variants.datatype.name)?.sets;
    let set = sets
        .iter()
        .find(|set| l.head_constant(set.constant) == l.head_constant(function))?;
    Some(rewrite(l, l.cite(set.equations[index]), term))
}

/// Proves a goal from the facts. Membership in the `set` of a constructor is first spelt out in both,
/// so that the search has no reasoning about sets to do.
pub(in crate::packages::datatype) fn settle(
    prover: &Prover,
    facts: &[Thm],
    goal: Term,
) -> Result<Thm, ProofError> {
    let l = prover.logic;
    let laws = prover.context.facts.get(l, &format!("{THEORY}.membership"));
    let laws: Vec<Thm> = laws
        .unwrap_or_default()
        .iter()
        .map(|&law| l.cite(law))
        .collect();
    let spell_out = |formula| {
        l.bottom_up_conv(formula, &mut |term| {
            let by_law = || {
                laws.iter()
                    .find_map(|&law| l.rewrite_conv(law, term).transpose())
            };
            unfold_set(prover, term).or_else(by_law).transpose()
        })
    };
    let facts = facts
        .iter()
        .map(|&fact| l.eq_mp(spell_out(l.conclusion(fact))?, fact));
    let (facts, spelt) = (facts.collect::<Result<Vec<_>>>()?, spell_out(goal)?);
    let (_, plain) = l.sides(spelt)?;
    Ok(l.eq_mp_back(spelt, l.convert(prover.auto(&facts, plain)?, plain)?)?)
}

/// `⊢ left = right`, for sets that have the same members by [`settle`].
pub(super) fn same_members(
    prover: &Prover,
    element: Type,
    left: Term,
    right: Term,
) -> Result<Thm, ProofError> {
    let (l, x) = (prover.logic, prover.logic.fresh("z", element));
    let [in_left, in_right] = [left, right].map(|set| member_of(l, x, set));
    let forward = settle(prover, &[l.assume(in_left)], in_right)?;
    let backward = settle(prover, &[l.assume(in_right)], in_left)?;
    let same = l.close(&[x], &[], l.deduct_antisym(backward, forward))?;
    Ok(l.mp(
        l.instance(LemmaName::SetEqI, &[("A", left), ("B", right)])?,
        same,
    )?)
}
