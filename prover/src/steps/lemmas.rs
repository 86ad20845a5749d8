//! Library lemmas as rules of inference, for steps that use the same few again and again.
//!
//! A lemma's premises become hypotheses once in a proof. Each use then costs one instantiation and
//! one cut for each premise.

use rustc_hash::FxHashMap;

use crate::logic::{LemmaName, Logic, Result, Subst, Term, Thm};

/// The lemmas used so far in one proof, by name and number of premises.
#[derive(Default)]
pub(crate) struct Lemmas(FxHashMap<(LemmaName, usize), (Vec<Term>, Thm)>);

impl Lemmas {
    /// Applies a lemma to its first premises, which determine all its variables.
    pub(crate) fn apply(
        &mut self,
        logic: &Logic,
        lemma: LemmaName,
        premises: &[Thm],
    ) -> Result<Thm> {
        self.apply_at(logic, lemma, &[], premises)
    }

    /// Like [`Self::apply`], where the conclusion's last two arguments begin with `sides`: the left
    /// side of an equation, say.
    pub(crate) fn apply_at(
        &mut self,
        logic: &Logic,
        lemma: LemmaName,
        sides: &[Term],
        premises: &[Thm],
    ) -> Result<Thm> {
        let key = (lemma, premises.len());
        if let std::collections::hash_map::Entry::Vacant(entry) = self.0.entry(key) {
            let mut rule = logic.lemma(lemma)?;
            let (mut hypotheses, _) = logic.strip_implies(logic.conclusion(rule));
            hypotheses.truncate(premises.len());
            for &hypothesis in &hypotheses {
                rule = logic.mp(rule, logic.assume(hypothesis))?;
            }
            entry.insert((hypotheses, rule));
        }
        let (hypotheses, rule) = &self.0[&key];
        let (_, arguments) = logic.strip_app(logic.conclusion(*rule));
        let patterns = hypotheses
            .iter()
            .chain(&arguments[arguments.len().saturating_sub(2)..]);
        let terms = premises
            .iter()
            .map(|&premise| logic.conclusion(premise))
            .chain(sides.iter().copied());
        let mut subst = Subst::default();
        for (&pattern, term) in patterns.zip(terms) {
            if !logic.match_term(pattern, term, &mut subst) {
                return Err(logic.mismatch(lemma.name().as_str(), &[pattern, term]));
            }
        }
        let instance = logic.inst(*rule, &subst);
        Ok(premises
            .iter()
            .fold(instance, |theorem, &premise| logic.cut(premise, theorem)))
    }
}
