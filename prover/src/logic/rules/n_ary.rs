//! Derived rules for many arguments, disjuncts or quantifiers at once, as definitional packages need.

use crate::logic::{Formula, Logic, Result, Term, Thm, Type};

impl Logic {
    /// Some value of a type.
    pub(crate) fn arbitrary(&self, ty: Type) -> Term {
        self.select(self.lambda(self.var("x", ty), Term::TRUE))
    }

    /// The normal form of `function` applied to the arguments.
    pub(crate) fn evaluate(&self, function: Term, arguments: &[Term]) -> Term {
        self.normalize(self.beta_apps(function, arguments))
    }

    /// A fresh variable for each type.
    pub(crate) fn fresh_all(&self, hint: &str, types: &[Type]) -> Vec<Term> {
        types.iter().map(|&ty| self.fresh(hint, ty)).collect()
    }

    /// From `f = g`, derives `f a₁ … aₙ = beta_apps(g, a₁ … aₙ)`.
    pub(crate) fn unfold(&self, equation: Thm, arguments: &[Term]) -> Result<Thm> {
        arguments.iter().try_fold(equation, |equation, &argument| {
            let (_, function) = self.sides(equation)?;
            let applied = self.cong_fun(equation, argument)?;
            if self.is_abs(function) {
                self.trans(applied, self.beta(self.app(function, argument))?)
            } else {
                Ok(applied)
            }
        })
    }

    /// From `a = b`, where `b` is `f a₁ … aₙ` with this many arguments, derives
    /// `a = beta_apps(f, a₁ … aₙ)`.
    pub(crate) fn reduce_right(&self, equation: Thm, count: usize) -> Result<Thm> {
        let (head, arguments) = self.strip_app(self.sides(equation)?.1);
        let (earlier, last) = arguments.split_at(arguments.len().saturating_sub(count));
        self.trans(
            equation,
            self.unfold(self.refl(self.apps(head, earlier)), last)?,
        )
    }

    /// From `a = b`, derives `(λv₁ … vₙ. a) = (λv₁ … vₙ. b)` in normal form.
    pub(crate) fn abs_all(&self, variables: &[Term], equation: Thm) -> Result<Thm> {
        let abstracted = variables
            .iter()
            .try_rfold(equation, |equation, &variable| self.abs(variable, equation))?;
        self.normalized(abstracted)
    }

    /// From `Γ ⊢ c`, derives `∀variables. premises ⟶ c` in normal form.
    pub(crate) fn close(&self, variables: &[Term], premises: &[Term], theorem: Thm) -> Result<Thm> {
        self.normalized(self.generalize(variables, self.discharge_all(premises, theorem)?)?)
    }

    /// The parts of a `conj_all` of `count` formulas, which may be conjunctions themselves.
    pub(crate) fn conj_parts(&self, mut theorem: Thm, count: usize) -> Result<Vec<Thm>> {
        let mut parts = Vec::new();
        for _ in 1..count {
            parts.push(self.conj_left(theorem)?);
            theorem = self.conj_right(theorem)?;
        }
        parts.extend((count > 0).then_some(theorem));
        Ok(parts)
    }

    /// From `parts[index]`, derives `disj_all(parts)`.
    pub(crate) fn disj_pick(&self, parts: &[Term], index: usize, theorem: Thm) -> Result<Thm> {
        let tail = match &parts[index + 1..] {
            [] => theorem,
            rest => self.disj_left(theorem, self.disj_all(rest))?,
        };
        parts[..index]
            .iter()
            .try_rfold(tail, |tail, &part| self.disj_right(part, tail))
    }

    /// From `disj_all(parts)` and `parts[i] ⊢ goal` for each `i`, derives `goal`.
    pub(crate) fn disj_cases_all(
        &self,
        disjunction: Thm,
        parts: &[Term],
        cases: &[Thm],
        goal: Term,
    ) -> Result<Thm> {
        let Some((&last, rest)) = cases.split_last() else {
            return self.false_elim(disjunction, goal);
        };
        let proof = rest
            .iter()
            .enumerate()
            .try_rfold(last, |later, (index, &case)| {
                self.disj_cases(self.assume(self.disj_all(&parts[index..])), case, later)
            })?;
        Ok(self.cut(disjunction, proof))
    }

    /// From `∃x₁ … xₙ. P x₁ … xₙ`, derives what `prove` derives from `P` at `count` fresh variables,
    /// which it is given too. Its result may not mention them.
    pub(crate) fn obtain(
        &self,
        existential: Thm,
        count: usize,
        prove: impl FnOnce(&[Term], Thm) -> Result<Thm>,
    ) -> Result<Thm> {
        let (mut variables, mut outer, mut inner) = (Vec::new(), Vec::new(), existential);
        for _ in 0..count {
            let statement = self.conclusion(inner);
            let opened = match self.formula(statement) {
                Formula::Exists(predicate) => self.open(predicate),
                _ => None,
            };
            let (variable, body) = opened.ok_or_else(|| self.mismatch("obtain", &[statement]))?;
            variables.push(variable);
            outer.push(inner);
            inner = self.assume(body);
        }
        let proof = prove(&variables, inner)?;
        outer
            .iter()
            .zip(&variables)
            .try_rfold(proof, |proof, (&existential, &variable)| {
                self.exists_elim(existential, variable, proof)
            })
    }
}
