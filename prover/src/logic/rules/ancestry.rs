//! What a derivation was built from.

use rustc_hash::FxHashSet;

use crate::logic::{KernelRule, Logic, Result, Term, Thm};

impl KernelRule {
    /// The theorems that the rule was applied to.
    pub(crate) fn premises(&self) -> [Option<Thm>; 2] {
        match *self {
            Self::Trans(a, b)
            | Self::Cong(a, b)
            | Self::EqMp(a, b)
            | Self::DeductAntisym(a, b)
            | Self::Cut(a, b) => [Some(a), Some(b)],
            Self::Sym(a) | Self::Abs(_, a) | Self::Instantiate(a, _) => [Some(a), None],
            Self::Refl(_) | Self::Beta(_) | Self::Assume(_) | Self::Lemma(_) => [None, None],
        }
    }
}

impl Logic {
    /// `p ⊢ p`, in a form that [`Self::rests_on`] can find. A plain assumption leaves no trace when
    /// it is cut.
    pub(crate) fn assume_traceably(&self, p: Term) -> Result<Thm> {
        self.truth_value_elim(self.eq_true(self.assume(p))?)
    }

    /// Whether the derivation of `theorem` passes through one of `sources`.
    pub(crate) fn rests_on(&self, theorem: Thm, sources: &[Thm]) -> bool {
        let inferences = self.inferences();
        let (mut seen, mut pending) = (FxHashSet::default(), vec![theorem]);
        while let Some(theorem) = pending.pop() {
            if sources.contains(&theorem) {
                return true;
            }
            let premises = inferences[theorem.index()].rule.premises();
            pending.extend((premises.into_iter().flatten()).filter(|&p| seen.insert(p)));
        }
        false
    }

    /// The closed `t` of the hypothesis `variable = t` in the proof of a specification, which must
    /// assume it as it stands.
    pub(crate) fn assumed_value(&self, theorem: Thm, variable: Term) -> Result<Term> {
        let inferences = self.inferences();
        let (mut seen, mut pending) = (FxHashSet::default(), vec![theorem]);
        while let Some(theorem) = pending.pop() {
            let rule = &inferences[theorem.index()].rule;
            if let KernelRule::Assume(hypothesis) = *rule
                && let Some((left, value)) = self.as_equation(hypothesis)
                && left == variable
                && self.free_vars(value).is_empty()
            {
                return Ok(value);
            }
            pending.extend((rule.premises().into_iter().flatten()).filter(|&p| seen.insert(p)));
        }
        Err(self.mismatch("a specification", &[variable]))
    }
}
