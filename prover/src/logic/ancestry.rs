//! What a derivation was built from.

use rustc_hash::FxHashSet;

use super::{Logic, Rule, Term, Thm};

impl Rule {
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
    /// Whether the derivation assumes one of the formulas anywhere, even if it discharges it later.
    pub(crate) fn assumes_any(&self, theorem: Thm, formulas: &[Term]) -> bool {
        let inferences = self.inferences();
        let (mut seen, mut pending) = (FxHashSet::default(), vec![theorem]);
        while let Some(theorem) = pending.pop() {
            let rule = &inferences[theorem.index()].rule;
            if matches!(rule, Rule::Assume(formula) if formulas.contains(formula)) {
                return true;
            }
            let premises = rule.premises().into_iter().flatten();
            pending.extend(premises.filter(|&premise| seen.insert(premise)));
        }
        false
    }
}
