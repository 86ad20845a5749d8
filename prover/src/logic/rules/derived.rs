//! Natural deduction. Each rule instantiates a lemma of `HOL.Base` and cuts its hypotheses, so it
//! costs a few inferences whatever the size of its premises.

use crate::logic::{Formula, LemmaName, Logic, Result, Subst, Term, Thm, name};

impl Logic {
    /// A base lemma with values for `p`, `q` and `r`, and its hypotheses cut by `premises`.
    fn propositional(&self, lemma: LemmaName, values: &[Term], premises: &[Thm]) -> Result<Thm> {
        let terms = [Term::P, Term::Q, Term::R]
            .into_iter()
            .zip(values.iter().copied())
            .collect();
        let instance = self.inst(
            self.lemma(lemma)?,
            &Subst {
                terms,
                ..Subst::default()
            },
        );
        Ok(premises
            .iter()
            .fold(instance, |theorem, &premise| self.cut(premise, theorem)))
    }

    /// A base lemma with values for the function `f` and, if it has one, for the argument `x`.
    pub(super) fn functional(
        &self,
        lemma: LemmaName,
        function: Term,
        argument: Option<Term>,
    ) -> Result<Thm> {
        let Some((domain, range)) = self.as_fun(self.type_of(function)) else {
            return Err(self.mismatch(lemma.name().as_str(), &[function]));
        };
        let a = self.type_var(name!("'a"));
        let mut subst = Subst::default();
        subst.types.push((a, domain));
        let general_range = if lemma == LemmaName::Eta {
            let b = self.type_var(name!("'b"));
            subst.types.push((b, range));
            b
        } else {
            range
        };
        subst
            .terms
            .push((self.var(name!("f"), self.fun(a, general_range)), function));
        if let Some(argument) = argument {
            if self.type_of(argument) != domain {
                return Err(self.mismatch(lemma.name().as_str(), &[function, argument]));
            }
            subst.terms.push((self.var(name!("x"), a), argument));
        }
        Ok(self.inst(self.lemma(lemma)?, &subst))
    }

    fn expect(&self, rule: &'static str, theorem: Thm, conclusion: Term) -> Result<()> {
        let found = self.conclusion(theorem);
        if found == conclusion {
            Ok(())
        } else {
            Err(self.mismatch(rule, &[conclusion, found]))
        }
    }

    fn operands_of(&self, rule: &'static str, operator: Term, theorem: Thm) -> Result<[Term; 2]> {
        let conclusion = self.conclusion(theorem);
        self.as_binary(operator, conclusion)
            .map(Into::into)
            .ok_or_else(|| self.mismatch(rule, &[conclusion]))
    }

    /// From `a = b`, derives `f a = f b`.
    pub fn cong_arg(&self, function: Term, equation: Thm) -> Result<Thm> {
        self.cong(self.refl(function), equation)
    }

    /// From `f = g`, derives `f a = g a`.
    pub fn cong_fun(&self, equation: Thm, argument: Term) -> Result<Thm> {
        self.cong(equation, self.refl(argument))
    }

    /// From `aᵢ = bᵢ`, derives `f a₁ … aₙ = f b₁ … bₙ`.
    pub fn cong_args(&self, function: Term, equations: &[Thm]) -> Result<Thm> {
        equations
            .iter()
            .try_fold(self.refl(function), |so_far, &equation| {
                self.cong(so_far, equation)
            })
    }

    /// From `p = q` and `q`, derives `p`.
    pub fn eq_mp_back(&self, equation: Thm, premise: Thm) -> Result<Thm> {
        self.eq_mp(self.sym(equation)?, premise)
    }

    /// `⊢ True`.
    pub fn truth(&self) -> Result<Thm> {
        self.lemma(LemmaName::Truth)
    }

    /// From `p`, derives `p = True`.
    pub fn eq_true(&self, theorem: Thm) -> Result<Thm> {
        Ok(self.deduct_antisym(theorem, self.truth()?))
    }

    /// From `¬ p`, derives `p = False`.
    pub fn eq_false(&self, theorem: Thm) -> Result<Thm> {
        let negation = self.conclusion(theorem);
        let p = self
            .as_not(negation)
            .ok_or_else(|| self.mismatch("eq_false", &[negation]))?;
        self.eq_mp_back(self.propositional(LemmaName::NotFold, &[p], &[])?, theorem)
    }

    /// From `p = True` derives `p`, and from `p = False` derives `¬ p`.
    pub(crate) fn truth_value_elim(&self, equation: Thm) -> Result<Thm> {
        match self.sides(equation)? {
            (p, Term::FALSE) => {
                self.eq_mp(self.propositional(LemmaName::NotFold, &[p], &[])?, equation)
            }
            _ => self.eq_mp_back(equation, self.truth()?),
        }
    }

    /// From `p` and `q`, derives `p ∧ q`.
    pub fn conj_intro(&self, left: Thm, right: Thm) -> Result<Thm> {
        self.propositional(
            LemmaName::ConjIntro,
            &[self.conclusion(left), self.conclusion(right)],
            &[left, right],
        )
    }

    /// The conjunction of the theorems, bracketed to the right, or `True`.
    pub fn conj_intro_all(&self, parts: &[Thm]) -> Result<Thm> {
        match parts.split_last() {
            Some((&last, rest)) => rest
                .iter()
                .try_rfold(last, |rest, &part| self.conj_intro(part, rest)),
            None => self.truth(),
        }
    }

    /// From `p ∧ q`, derives `p`.
    pub fn conj_left(&self, theorem: Thm) -> Result<Thm> {
        self.propositional(
            LemmaName::ConjLeft,
            &self.operands_of("conj_left", Term::CONJ, theorem)?,
            &[theorem],
        )
    }

    /// From `p ∧ q`, derives `q`.
    pub fn conj_right(&self, theorem: Thm) -> Result<Thm> {
        self.propositional(
            LemmaName::ConjRight,
            &self.operands_of("conj_right", Term::CONJ, theorem)?,
            &[theorem],
        )
    }

    /// Each conjunct of a theorem, however they are bracketed.
    pub fn conj_split(&self, theorem: Thm) -> Result<Vec<Thm>> {
        let (mut parts, mut pending) = (Vec::new(), vec![theorem]);
        while let Some(theorem) = pending.pop() {
            match self.formula(self.conclusion(theorem)) {
                Formula::Conj(..) => {
                    pending.extend([self.conj_right(theorem)?, self.conj_left(theorem)?])
                }
                _ => parts.push(theorem),
            }
        }
        Ok(parts)
    }

    /// From `p`, derives `p ∨ q`.
    pub fn disj_left(&self, theorem: Thm, q: Term) -> Result<Thm> {
        self.propositional(
            LemmaName::DisjLeft,
            &[self.conclusion(theorem), q],
            &[theorem],
        )
    }

    /// From `q`, derives `p ∨ q`.
    pub fn disj_right(&self, p: Term, theorem: Thm) -> Result<Thm> {
        self.propositional(
            LemmaName::DisjRight,
            &[p, self.conclusion(theorem)],
            &[theorem],
        )
    }

    /// From `p ∨ q`, `p ⊢ r` and `q ⊢ r`, derives `r`.
    pub fn disj_cases(&self, disjunction: Thm, left: Thm, right: Thm) -> Result<Thm> {
        let ([p, q], r) = (
            self.operands_of("disj_cases", Term::DISJ, disjunction)?,
            self.conclusion(left),
        );
        self.expect("disj_cases", right, r)?;
        let premises = [
            disjunction,
            self.discharge(p, left)?,
            self.discharge(q, right)?,
        ];
        self.propositional(LemmaName::DisjCases, &[p, q, r], &premises)
    }

    /// From `p ∨ q` and `¬ p`, derives `q`.
    pub(crate) fn disj_syllogism(&self, disjunction: Thm, negation: Thm) -> Result<Thm> {
        let [p, q] = self.operands_of("disj_syllogism", Term::DISJ, disjunction)?;
        self.expect("disj_syllogism", negation, self.not(p))?;
        self.propositional(LemmaName::DisjSyllogism, &[p, q], &[disjunction, negation])
    }

    /// From `p ⊢ r` and `¬ p ⊢ r`, derives `r`.
    pub fn cases(&self, p: Term, if_true: Thm, if_false: Thm) -> Result<Thm> {
        self.disj_cases(
            self.propositional(LemmaName::ExcludedMiddle, &[p], &[])?,
            if_true,
            if_false,
        )
    }

    /// From `p ⟶ q` and `p`, derives `q`.
    pub fn mp(&self, implication: Thm, premise: Thm) -> Result<Thm> {
        let [p, q] = self.operands_of("mp", Term::IMPLIES, implication)?;
        self.expect("mp", premise, p)?;
        self.propositional(LemmaName::Mp, &[p, q], &[implication, premise])
    }

    /// [`Self::mp`] with each premise in turn.
    pub(crate) fn mp_all(&self, implication: Thm, premises: &[Thm]) -> Result<Thm> {
        premises
            .iter()
            .try_fold(implication, |implication, &premise| {
                self.mp(implication, premise)
            })
    }

    /// From `Γ ⊢ q`, derives `Γ - p ⊢ p ⟶ q`.
    pub fn discharge(&self, p: Term, theorem: Thm) -> Result<Thm> {
        let values = [p, self.conclusion(theorem)];
        let both = self.conj_intro(self.assume(p), theorem)?;
        let first = self.propositional(LemmaName::ConjLeft, &values, &[])?;
        self.eq_mp(
            self.propositional(LemmaName::ImpliesFold, &values, &[])?,
            self.deduct_antisym(both, first),
        )
    }

    /// From `Γ ⊢ q`, derives `p₁ ⟶ … ⟶ pₙ ⟶ q` without those hypotheses.
    pub fn discharge_all(&self, premises: &[Term], theorem: Thm) -> Result<Thm> {
        premises.iter().try_rfold(theorem, |theorem, &premise| {
            self.discharge(premise, theorem)
        })
    }

    /// From `False`, derives `p`.
    pub fn false_elim(&self, falsity: Thm, p: Term) -> Result<Thm> {
        self.expect("false_elim", falsity, Term::FALSE)?;
        self.propositional(LemmaName::FalseElim, &[p], &[falsity])
    }

    /// From `¬ p` and `p`, derives `False`.
    pub fn not_elim(&self, negation: Thm, theorem: Thm) -> Result<Thm> {
        let p = self.conclusion(theorem);
        self.expect("not_elim", negation, self.not(p))?;
        self.propositional(LemmaName::NotElim, &[p], &[negation, theorem])
    }

    /// From `Γ ⊢ False`, derives `Γ - p ⊢ p = False`.
    fn refuted(&self, p: Term, falsity: Thm) -> Result<Thm> {
        self.expect("a proof by contradiction", falsity, Term::FALSE)?;
        Ok(self.deduct_antisym(
            self.propositional(LemmaName::FalseElim, &[p], &[])?,
            falsity,
        ))
    }

    /// From `Γ ⊢ False`, derives `Γ - p ⊢ ¬ p`.
    pub fn not_intro(&self, p: Term, falsity: Thm) -> Result<Thm> {
        self.truth_value_elim(self.refuted(p, falsity)?)
    }

    /// From `Γ ⊢ False`, derives `Γ - ¬p ⊢ p`.
    pub fn by_contradiction(&self, p: Term, falsity: Thm) -> Result<Thm> {
        self.eq_mp(
            self.propositional(LemmaName::Classical, &[p], &[])?,
            self.refuted(self.not(p), falsity)?,
        )
    }

    /// Reduces the conclusion `f a` by one beta step, if `f` is an abstraction.
    fn reduce_predicate(&self, theorem: Thm, predicate: Term) -> Result<Thm> {
        if self.is_abs(predicate) {
            self.eq_mp(self.beta(self.conclusion(theorem))?, theorem)
        } else {
            Ok(theorem)
        }
    }

    /// From `∀x. P x`, derives `P t`, with that one redex reduced.
    pub fn spec(&self, theorem: Thm, value: Term) -> Result<Thm> {
        let Formula::Forall(predicate) = self.formula(self.conclusion(theorem)) else {
            return Err(self.mismatch("spec", &[self.conclusion(theorem)]));
        };
        let instance = self.functional(LemmaName::Spec, predicate, Some(value))?;
        self.reduce_predicate(self.cut(theorem, instance), predicate)
    }

    /// [`Self::spec`] with each value in turn.
    pub(crate) fn spec_all(&self, theorem: Thm, values: &[Term]) -> Result<Thm> {
        values
            .iter()
            .try_fold(theorem, |theorem, &value| self.spec(theorem, value))
    }

    /// From `P v₁ … vₙ`, derives `∀v₁ … vₙ. P v₁ … vₙ`. No hypothesis may have one of them free.
    pub fn generalize(&self, variables: &[Term], theorem: Thm) -> Result<Thm> {
        variables.iter().try_rfold(theorem, |theorem, &variable| {
            let constant = self.abs(variable, self.eq_true(theorem)?)?;
            let (predicate, _) = self.sides(constant)?;
            self.eq_mp(
                self.functional(LemmaName::AllFold, predicate, None)?,
                constant,
            )
        })
    }

    fn predicate_of_exists(&self, existential: Term) -> Result<Term> {
        match self.formula(existential) {
            Formula::Exists(predicate) => Ok(predicate),
            _ => Err(self.mismatch("a rule for existentials", &[existential])),
        }
    }

    /// From `P t₁ … tₙ`, derives `existential`, which is `∃x₁ … xₙ. P x₁ … xₙ`.
    pub fn exists_intro(&self, existential: Term, witnesses: &[Term], theorem: Thm) -> Result<Thm> {
        let Some((&witness, rest)) = witnesses.split_first() else {
            return self.convert(theorem, existential);
        };
        let predicate = self.predicate_of_exists(existential)?;
        let instance = self.functional(LemmaName::ExistsIntro, predicate, Some(witness))?;
        let mut inner = self.exists_intro(self.beta_app(predicate, witness), rest, theorem)?;
        if self.is_abs(predicate) {
            inner = self.eq_mp_back(self.beta(self.app(predicate, witness))?, inner)?;
        }
        Ok(self.cut(inner, instance))
    }

    /// From `∃x. P x`, derives `P (select P)`, with that one redex reduced.
    pub(crate) fn exists_select(&self, theorem: Thm) -> Result<Thm> {
        let predicate = self.predicate_of_exists(self.conclusion(theorem))?;
        self.reduce_predicate(self.exists_select_unreduced(theorem)?, predicate)
    }

    pub(crate) fn exists_select_unreduced(&self, theorem: Thm) -> Result<Thm> {
        let predicate = self.predicate_of_exists(self.conclusion(theorem))?;
        Ok(self.cut(
            theorem,
            self.functional(LemmaName::ExistsSelect, predicate, None)?,
        ))
    }

    /// From `∃x. P x` and `P v ⊢ q`, derives `q`. The hypothesis is `beta_app(P, v)`, and `v` is free
    /// in no other, nor in `q` or `P`.
    pub fn exists_elim(&self, existential: Thm, variable: Term, theorem: Thm) -> Result<Thm> {
        let predicate = self.predicate_of_exists(self.conclusion(existential))?;
        let chosen = self.inst(theorem, &Subst::of(&[(variable, self.select(predicate))]));
        self.expect("exists_elim", chosen, self.conclusion(theorem))?;
        Ok(self.cut(self.exists_select(existential)?, chosen))
    }

    /// From `¬ (∀x. P x)`, derives `∃x. ¬ P x`, in normal form.
    pub(crate) fn not_forall(&self, theorem: Thm) -> Result<Thm> {
        let negation = self.conclusion(theorem);
        let Some(Formula::Forall(predicate)) = self.as_not(negation).map(|p| self.formula(p))
        else {
            return Err(self.mismatch("not_forall", &[negation]));
        };
        self.normalized(self.cut(
            theorem,
            self.functional(LemmaName::NotAll, predicate, None)?,
        ))
    }

    /// From `f v = g v`, with both sides as `beta_app` gives them, derives `f = g`. The variable is
    /// free in no hypothesis, nor in `f` or `g`.
    pub(crate) fn extensionality(
        &self,
        variable: Term,
        f: Term,
        g: Term,
        equation: Thm,
    ) -> Result<Thm> {
        self.convert(self.abs(variable, equation)?, self.equation(f, g))
    }
}
