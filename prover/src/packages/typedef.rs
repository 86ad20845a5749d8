//! Type definitions: a new type in bijection with a non-empty subset of an old one.

use crate::logic::{Claim, Lemma, Logic, Name, Result, Term, Thm, Type};
use crate::theory::Theory;

/// A defined type, with the kernel's two theorems about it.
#[derive(Clone, Copy)]
pub(super) struct NewType {
    pub(super) abs: Term,
    pub(super) rep: Term,
    abs_rep: Lemma,
    rep_abs: Lemma,
    /// Whether the kernel's predicate is a redex, whose argument mentions the phantom parameters.
    padded: bool,
}

impl NewType {
    /// Defines `ty`, an operator on distinct type variables, as the values that satisfy the closed
    /// `predicate`. `witness` derives the unreduced application of the predicate to something.
    pub(super) fn claim(
        theory: &mut Theory,
        ty: Type,
        morphisms: [Name; 2],
        predicate: Term,
        witness: impl Fn(&Logic) -> Result<Thm> + Send + Sync + 'static,
    ) -> Result<Self> {
        let l = theory.logic;
        let unexpected = || l.mismatch("a type definition", &[predicate]);
        let (name, parameters) = l.type_parts(ty).ok_or_else(unexpected)?;
        // The kernel takes the parameters from the predicate, so it must mention them all.
        let padded = l.type_vars(predicate).len() < parameters.len();
        let mut full = predicate;
        if padded {
            let padding = l.funs(&parameters, Type::BOOL);
            full = l.app(
                l.lambda(l.fresh("phantom", padding), predicate),
                l.arbitrary(padding),
            );
        }
        let claim = Claim::new_type(l, name, parameters, morphisms, full);
        let Claim::Type {
            abs,
            rep,
            abs_rep,
            rep_abs,
            ..
        } = claim
        else {
            return Err(unexpected());
        };
        theory.claim(claim, move |prover| {
            let (l, holds) = (prover.logic, witness(prover.logic)?);
            Ok(match l.as_app(l.conclusion(holds)) {
                Some((_, value)) if padded => {
                    l.eq_mp_back(l.cong_fun(l.beta(full)?, value)?, holds)?
                }
                _ => holds,
            })
        });
        Ok(Self {
            abs,
            rep,
            abs_rep,
            rep_abs,
            padded,
        })
    }

    /// `⊢ abs (rep a) = a`.
    pub(super) fn abs_rep(&self, l: &Logic, a: Term) -> Result<Thm> {
        pointwise(l, self.abs_rep, a)
    }

    /// `⊢ (rep (abs r) = r) = predicate r`, with the predicate's application unreduced.
    pub(super) fn rep_abs(&self, l: &Logic, r: Term) -> Result<Thm> {
        let equation = pointwise(l, self.rep_abs, r)?;
        match l.as_app(l.sides(equation)?.1) {
            Some((full, _)) if self.padded => l.trans(equation, l.cong_fun(l.beta(full)?, r)?),
            _ => Ok(equation),
        }
    }

    /// `⊢ predicate (rep a)`, in normal form.
    pub(super) fn rep_member(&self, l: &Logic, a: Term) -> Result<Thm> {
        let round_trip = l.cong_arg(self.rep, self.abs_rep(l, a)?)?;
        l.normalized(l.eq_mp(self.rep_abs(l, l.app(self.rep, a))?, round_trip)?)
    }

    /// `predicate r ⊢ rep (abs r) = r`, with the hypothesis in normal form.
    pub(super) fn restore(&self, l: &Logic, r: Term) -> Result<Thm> {
        let equation = l.normalized(self.rep_abs(l, r)?)?;
        l.eq_mp_back(equation, l.assume(l.sides(equation)?.1))
    }
}

/// An equation between two abstractions, at an argument.
fn pointwise(l: &Logic, lemma: Lemma, argument: Term) -> Result<Thm> {
    let right = l.unfold(l.cite(lemma), &[argument])?;
    l.trans(l.sym(l.beta(l.sides(right)?.0)?)?, right)
}
