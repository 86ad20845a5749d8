//! The well-founded relations in which a measure can decrease.

use std::sync::Arc;

use super::super::tuple::tuple;
use crate::logic::{ConstName, LemmaName, Logic, LogicError, Result, Term, Thm, Type};
use crate::steps::constructors::{SubtermOrder, Subterms};

#[derive(Clone)]
pub(in crate::packages::recursion) enum Order {
    /// Being a proper part of a value, in the group of datatypes that has this type.
    Subterm(Arc<Subterms>, Type),
    /// `<` on `nat`.
    Less,
    /// The user's set of pairs, on this type.
    Given(Term, Type),
}

pub(super) fn subterm_order<'a>(
    logic: &'a Logic,
    subterms: &'a Subterms,
    ty: Type,
) -> Result<SubtermOrder<'a>> {
    let unexpected = || logic.mismatch("a subterm order", &[subterms.wellfounded.statement]);
    subterms.at(logic, ty).ok_or_else(unexpected)
}

impl Order {
    /// The relation, in normal form.
    pub(in crate::packages::recursion) fn relation(&self, logic: &Logic) -> Result<Term> {
        match *self {
            Self::Subterm(ref subterms, ty) => {
                let field = subterm_order(logic, subterms, ty)?.relation;
                logic.call(ConstName::Tranclp, &[field])
            }
            Self::Less => {
                let dictionary = logic.call(ConstName::NatDict, &[])?;
                logic.call(ConstName::Less, &[dictionary])
            }
            Self::Given(set, ty) => {
                let ends = logic.fresh_all("x", &[ty; 2]);
                let member = logic.call(ConstName::Member, &[tuple(logic, &ends)?, set])?;
                Ok(logic.lambdas(&ends, member))
            }
        }
    }

    /// `⊢ wfP relation`. For the user's relation, `prove` is asked for `wf R`.
    pub(in crate::packages::recursion) fn wellfounded<E: From<LogicError>>(
        &self,
        logic: &Logic,
        prove: impl FnOnce(Term) -> Result<Thm, E>,
    ) -> Result<Thm, E> {
        Ok(match *self {
            Self::Subterm(ref subterms, ty) => {
                let fields = subterm_order(logic, subterms, ty)?.wellfounded()?;
                logic.apply(logic.lemma(LemmaName::WfPTranclp)?, &[fields])?
            }
            Self::Less => less_is_wellfounded(logic)?,
            Self::Given(set, _) => {
                let wf = prove(logic.call(ConstName::Wf, &[set])?)?;
                logic.apply(logic.lemma(LemmaName::WfWfP)?, &[wf])?
            }
        })
    }
}

fn less_is_wellfounded(logic: &Logic) -> Result<Thm> {
    let n = logic.fresh("n", logic.nat());
    let p = logic.fresh("P", logic.fun(logic.nat(), Type::BOOL));
    let rule = logic.instance(LemmaName::LessInduct, &[("P", p), ("n", n)])?;
    let (steps, _) = logic.strip_implies(logic.conclusion(rule));
    let assumed: Vec<Thm> = steps.iter().map(|&step| logic.assume(step)).collect();
    let everywhere = logic.generalize(&[n], logic.mp_all(rule, &assumed)?)?;
    let definition = logic.instance(LemmaName::WfPDef, &[("R", Order::Less.relation(logic)?)])?;
    logic.eq_mp_back(definition, logic.close(&[p], &steps, everywhere)?)
}
