//! Using a lemma as a rule of inference, with its variables found by name or by matching.
//!
//! Instantiation also acts on hypotheses, so these are for lemmas, not for a proof's local facts.

use crate::logic::{Logic, Name, Result, Subst, Term, TermKind, Thm};

impl Logic {
    /// The lemma with values for the variables of these names, in normal form. Types follow the values.
    pub fn instance(&self, lemma: impl Into<Name>, values: &[(&str, Term)]) -> Result<Thm> {
        let theorem = self.lemma(lemma)?;
        let statement = self.conclusion(theorem);
        let variables = self.free_vars(statement);
        let mut subst = Subst::default();
        for &(wanted, value) in values {
            let named = |&&variable: &&Term| matches!(self.kind(variable), TermKind::Var(name, _) if name.as_str() == wanted);
            match variables.iter().find(named) {
                Some(&variable)
                    if self.match_type(self.type_of(variable), self.type_of(value), &mut subst) =>
                {
                    subst.terms.push((variable, value));
                }
                _ => return Err(self.mismatch("instantiation by name", &[statement, value])),
            }
        }
        self.normalized(self.inst(theorem, &subst))
    }

    /// From the lemma `p₁ ⟶ … ⟶ pₙ ⟶ c` and instances of the `pᵢ`, derives that instance of `c`, in
    /// normal form.
    pub fn apply(&self, lemma: Thm, premises: &[Thm]) -> Result<Thm> {
        self.apply_with(lemma, premises, None)
    }

    /// Like [`Self::apply`], but the result is `goal`, which is matched against `c` first.
    pub fn apply_to(&self, lemma: Thm, premises: &[Thm], goal: Term) -> Result<Thm> {
        self.convert(self.apply_with(lemma, premises, Some(goal))?, goal)
    }

    fn apply_with(&self, lemma: Thm, premises: &[Thm], goal: Option<Term>) -> Result<Thm> {
        let statement = self.conclusion(lemma);
        let (mut pairs, mut rest) = (Vec::new(), self.normalize(statement));
        for &premise in premises {
            let found = self.conclusion(premise);
            let (pattern, tail) = self
                .as_implies(rest)
                .ok_or_else(|| self.mismatch("a lemma", &[statement, found]))?;
            pairs.push((pattern, found));
            rest = tail;
        }
        pairs.splice(0..0, goal.map(|goal| (rest, goal)));
        // A pattern such as `P x` is ambiguous until the other patterns have bound its variables.
        pairs.sort_by_key(|&(pattern, _)| self.is_var(self.head(pattern)) && !self.is_var(pattern));
        let mut subst = Subst::default();
        for (pattern, found) in pairs {
            if !self.match_term(pattern, self.normalize(found), &mut subst) {
                return Err(self.mismatch("a lemma", &[statement, found]));
            }
        }
        let instance = self.normalized(self.inst(lemma, &subst))?;
        premises.iter().try_fold(instance, |implication, &premise| {
            self.mp(implication, self.normalized(premise)?)
        })
    }
}
