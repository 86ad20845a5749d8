//! Simplifies inside a proposition `⋀x. A ⟹ B`. No rule sees its layers, so it keeps its shape, but
//! for the premises that come to hold and the parameters that go unused.

use super::{Change, Rewriter};
use crate::goals::Result;
use crate::logic::{Formula, LemmaName, MetaLayer, MetaShape, Term};

impl Rewriter<'_> {
    /// With `is_assuming`, each premise is used on what comes after it.
    pub(in crate::simplifier) fn proposition(
        &mut self,
        term: Term,
        layers: &[MetaLayer],
        is_assuming: bool,
    ) -> Result<(Change, MetaShape)> {
        let logic = self.logic;
        let (change, layer, rest) = match (layers.first(), logic.formula(term)) {
            (Some(layer @ MetaLayer::Fix(_)), Formula::Forall(predicate)) => {
                let (inner, rest) = self.under_binder(predicate, |this, variable, body| {
                    let (change, rest) = this.proposition(body, &layers[1..], is_assuming)?;
                    Ok((this.abstracted(variable, change)?, rest))
                })?;
                let quantifier = self.without_arguments(term, 1);
                (
                    self.application(quantifier, None, predicate, inner)?,
                    layer.clone(),
                    rest,
                )
            }
            (Some(MetaLayer::Assume(shape)), Formula::Implies(premise, conclusion)) => {
                let (outer, shape) = self.proposition(premise, shape.layers(), is_assuming)?;
                let assumed = self.result(premise, outer)?;
                let work =
                    |this: &mut Self| this.proposition(conclusion, &layers[1..], is_assuming);
                let ((inner, rest), is_used) = match assumed {
                    Term::FALSE => ((None, MetaShape::ATOMIC), false),
                    _ if is_assuming => self.assuming(logic.assume(assumed), work)?,
                    _ => (work(self)?, false),
                };
                let change = self.under_guard(
                    Term::IMPLIES,
                    (premise, outer),
                    (conclusion, inner),
                    is_used,
                )?;
                (change, MetaLayer::Assume(shape), rest)
            }
            _ => return Ok((self.normalise(term)?, MetaShape::ATOMIC)),
        };
        let result = self.result(term, change)?;
        let is_unused = |predicate| {
            logic
                .body_of(predicate)
                .is_some_and(|(_, body)| logic.is_closed(body))
        };
        let lemma = match logic.formula(result) {
            Formula::Implies(Term::TRUE, _) => LemmaName::SimpTruePremise,
            Formula::Implies(Term::FALSE, _) => LemmaName::SimpFalsePremise,
            Formula::Implies(_, Term::TRUE) => LemmaName::SimpTrueConclusion,
            Formula::Forall(predicate) if is_unused(predicate) => LemmaName::SimpUnusedParameter,
            _ => return Ok((change, rest.under([layer]))),
        };
        Ok((
            self.then(change, Some(self.law(lemma, &[result], &[])?))?,
            rest,
        ))
    }
}
