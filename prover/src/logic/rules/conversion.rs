//! Conversions: functions from a term `t` to a theorem `t = t'`.

use rustc_hash::FxHashMap;

use crate::logic::{LemmaName, Logic, Result, Subst, Term, TermKind, Thm};

impl Logic {
    /// `⊢ t = normalize(t)`.
    pub fn normalize_conv(&self, term: Term) -> Result<Thm> {
        self.normalize_shared_conv(term, &mut FxHashMap::default())
    }

    fn normalize_shared_conv(&self, term: Term, done: &mut FxHashMap<Term, Thm>) -> Result<Thm> {
        if self.is_normal(term) {
            return Ok(self.refl(term));
        }
        if let Some(&equation) = done.get(&term) {
            return Ok(equation);
        }
        let inner = match self.as_app(term) {
            Some((function, _)) if self.is_abs(function) => self.refl(term),
            _ => self.parts_conv(term, &mut |part| self.normalize_shared_conv(part, done))?,
        };
        let (_, middle) = self.sides(inner)?;
        let equation = match self.kind(middle) {
            _ if self.is_normal(middle) => inner,
            TermKind::Abs(..) => self.trans(
                inner,
                self.functional(LemmaName::Eta, self.normalize(middle), None)?,
            )?,
            _ => {
                let step = self.trans(inner, self.beta(middle)?)?;
                self.trans(step, self.normalize_shared_conv(self.sides(step)?.1, done)?)?
            }
        };
        done.insert(term, equation);
        Ok(equation)
    }

    /// The theorem with its conclusion in normal form.
    pub fn normalized(&self, theorem: Thm) -> Result<Thm> {
        let conclusion = self.conclusion(theorem);
        if self.is_normal(conclusion) {
            Ok(theorem)
        } else {
            self.eq_mp(self.normalize_conv(conclusion)?, theorem)
        }
    }

    /// Proves `goal` from a theorem with the same normal form.
    pub fn convert(&self, theorem: Thm, goal: Term) -> Result<Thm> {
        if self.conclusion(theorem) == goal {
            return Ok(theorem);
        }
        self.eq_mp_back(self.normalize_conv(goal)?, self.normalized(theorem)?)
    }

    /// Applies a conversion to both parts of an application, or to the body of an abstraction.
    pub(crate) fn parts_conv(
        &self,
        term: Term,
        conversion: &mut dyn FnMut(Term) -> Result<Thm>,
    ) -> Result<Thm> {
        match self.kind(term) {
            TermKind::App(function, argument) => {
                self.cong(conversion(function)?, conversion(argument)?)
            }
            TermKind::Abs(ty, _) => {
                let variable = self.fresh(self.hint(term), ty);
                let body = conversion(self.beta_app(term, variable))?;
                let (before, after) = self.sides(body)?;
                if before == after {
                    Ok(self.refl(term))
                } else {
                    self.abs(variable, body)
                }
            }
            _ => Ok(self.refl(term)),
        }
    }

    /// The instance `term = t'` of an equation, if its left side matches. `t'` is in normal form.
    /// All the equation's free variables are instantiated, so it should be a lemma.
    pub fn rewrite_conv(&self, equation: Thm, term: Term) -> Result<Option<Thm>> {
        let (left, right) = self.sides(equation)?;
        let mut subst = Subst::default();
        if !self.match_term(self.normalize(left), self.normalize(term), &mut subst) {
            return Ok(None);
        }
        let goal = self.equation(term, self.normalize(self.instantiate(right, &subst)));
        self.convert(self.inst(equation, &subst), goal).map(Some)
    }

    /// Rewrites with the lemmas, innermost first, until none applies. They must terminate.
    pub(crate) fn simplify_conv(&self, equations: &[Thm], term: Term) -> Result<Thm> {
        self.bottom_up_conv(term, &mut |term| {
            for &equation in equations {
                if let Some(step) = self.rewrite_conv(equation, term)? {
                    return Ok(Some(step));
                }
            }
            Ok(None)
        })
    }

    /// Normalises, then applies `step` innermost first until it gives nothing anywhere.
    pub(crate) fn bottom_up_conv(
        &self,
        term: Term,
        step: &mut dyn FnMut(Term) -> Result<Option<Thm>>,
    ) -> Result<Thm> {
        let normal = self.normalize_conv(term)?;
        self.trans(
            normal,
            self.bottom_up(self.sides(normal)?.1, step, &mut FxHashMap::default())?,
        )
    }

    fn bottom_up(
        &self,
        term: Term,
        step: &mut dyn FnMut(Term) -> Result<Option<Thm>>,
        done: &mut FxHashMap<Term, Thm>,
    ) -> Result<Thm> {
        if let Some(&equation) = done.get(&term) {
            return Ok(equation);
        }
        let inner = self.parts_conv(term, &mut |part| self.bottom_up(part, step, done))?;
        let (_, middle) = self.sides(inner)?;
        let next = if self.is_normal(middle) {
            step(middle)?
        } else {
            Some(self.normalize_conv(middle)?)
        };
        let equation = match next {
            Some(next) if self.sides(next)?.1 != middle => {
                let rest = self.bottom_up(self.sides(next)?.1, step, done)?;
                self.trans(self.trans(inner, next)?, rest)?
            }
            _ => inner,
        };
        done.insert(term, equation);
        Ok(equation)
    }
}
