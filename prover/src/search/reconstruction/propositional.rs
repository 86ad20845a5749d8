//! Proves a formula, or refutes one, whose value follows from some assumed literals by truth tables.
//!
//! This is how the clauses of connectives and of rules are justified. A quantifier is passed through
//! only at the variable that it was opened with.

use rustc_hash::FxHashMap;

use crate::logic::{Formula, Logic, Result, Term, Thm};
use crate::search::rules::Signed;
use crate::search::scores;

pub(super) struct Valuation<'a> {
    logic: &'a Logic,
    assumed: Vec<Signed>,
    opened: &'a [(Term, Term)],
    values: FxHashMap<Term, Option<bool>>,
    /// The large formulas proved so far, since they may be shared.
    proved: FxHashMap<Term, Thm>,
}

impl<'a> Valuation<'a> {
    /// Its theorems have the assumed literals as hypotheses.
    pub(super) fn new(logic: &'a Logic, assumed: Vec<Signed>, opened: &'a [(Term, Term)]) -> Self {
        let values = assumed
            .iter()
            .map(|signed| (signed.atom, Some(signed.positive)))
            .collect();
        Self {
            logic,
            assumed,
            opened,
            values,
            proved: FxHashMap::default(),
        }
    }

    fn is_assumed(&self, atom: Term, positive: bool) -> bool {
        self.assumed.contains(&Signed { atom, positive })
    }

    /// The variable that a quantifier was opened with, and its body there.
    fn open(&self, quantified: Term, predicate: Term) -> Option<(Term, Term)> {
        let &(_, variable) = self
            .opened
            .iter()
            .find(|(formula, _)| *formula == quantified)?;
        Some((variable, self.logic.beta_app(predicate, variable)))
    }

    fn has(&mut self, formula: Term, value: bool) -> bool {
        self.value(formula) == Some(value)
    }

    fn value(&mut self, formula: Term) -> Option<bool> {
        if let Some(&value) = self.values.get(&formula) {
            return value;
        }
        let shape = self.logic.formula(formula);
        let mut either = |p, p_value, q, q_value| match () {
            () if self.has(p, p_value) || self.has(q, q_value) => Some(true),
            () => (self.has(p, !p_value) && self.has(q, !q_value)).then_some(false),
        };
        let value = match shape {
            Formula::Conj(p, q) => either(p, false, q, false).map(|value| !value),
            Formula::Disj(p, q) => either(p, true, q, true),
            Formula::Implies(p, q) => either(p, false, q, true),
            Formula::Not(p) => self.value(p).map(|value| !value),
            Formula::Iff(p, q) => self.value(p).zip(self.value(q)).map(|(p, q)| p == q),
            Formula::Forall(predicate) => self
                .open(formula, predicate)
                .and_then(|(_, body)| self.has(body, false).then_some(false)),
            Formula::Exists(predicate) => self
                .open(formula, predicate)
                .and_then(|(_, body)| self.has(body, true).then_some(true)),
            _ => [(Term::TRUE, true), (Term::FALSE, false)]
                .iter()
                .find(|(truth, _)| *truth == formula)
                .map(|&(_, value)| value),
        };
        self.values.insert(formula, value);
        value
    }

    fn undecided(&self, formula: Term) -> crate::logic::LogicError {
        self.logic.mismatch("a truth table", &[formula])
    }

    /// Proves a formula that is true.
    pub(super) fn prove(&mut self, formula: Term) -> Result<Thm> {
        if let Some(&theorem) = self.proved.get(&formula) {
            return Ok(theorem);
        }
        let theorem = self.introduce(formula)?;
        if self.logic.size(formula) > scores::LARGE_TERM {
            self.proved.insert(formula, theorem);
        }
        Ok(theorem)
    }

    /// Proves a true formula by the introduction rule of its outermost connective.
    fn introduce(&mut self, formula: Term) -> Result<Thm> {
        let l = self.logic;
        match l.formula(formula) {
            _ if self.is_assumed(formula, true) => Ok(l.assume(formula)),
            Formula::Not(p) if self.is_assumed(p, false) => Ok(l.assume(formula)),
            Formula::Not(p) => l.not_intro(p, self.refute(l.assume(p))?),
            Formula::Conj(p, q) => l.conj_intro(self.prove(p)?, self.prove(q)?),
            Formula::Disj(p, q) if self.has(p, true) => l.disj_left(self.prove(p)?, q),
            Formula::Disj(p, q) => l.disj_right(p, self.prove(q)?),
            Formula::Implies(p, q) if self.has(q, true) => l.discharge(p, self.prove(q)?),
            Formula::Implies(p, q) => l.discharge(p, l.false_elim(self.refute(l.assume(p))?, q)?),
            Formula::Iff(p, q) if self.has(p, true) && self.has(q, true) => {
                Ok(l.deduct_antisym(self.prove(p)?, self.prove(q)?))
            }
            Formula::Iff(p, q) => {
                let (from_q, from_p) = (self.refute(l.assume(q))?, self.refute(l.assume(p))?);
                Ok(l.deduct_antisym(l.false_elim(from_q, p)?, l.false_elim(from_p, q)?))
            }
            Formula::Exists(predicate) => {
                let (variable, body) = self
                    .open(formula, predicate)
                    .ok_or_else(|| self.undecided(formula))?;
                l.exists_intro(formula, &[variable], self.prove(body)?)
            }
            _ if formula == Term::TRUE => l.truth(),
            _ => Err(self.undecided(formula)),
        }
    }

    /// From a theorem whose conclusion is false, derives `False`.
    pub(super) fn refute(&mut self, mut theorem: Thm) -> Result<Thm> {
        let l = self.logic;
        loop {
            let formula = l.conclusion(theorem);
            theorem = match l.formula(formula) {
                _ if formula == Term::FALSE => return Ok(theorem),
                _ if self.is_assumed(formula, false) => {
                    l.not_elim(l.assume(l.not(formula)), theorem)?
                }
                Formula::Not(p) => l.not_elim(theorem, self.prove(p)?)?,
                Formula::Conj(p, _) if self.has(p, false) => l.conj_left(theorem)?,
                Formula::Conj(..) => l.conj_right(theorem)?,
                Formula::Disj(p, _) => l.disj_syllogism(theorem, self.prove(l.not(p))?)?,
                Formula::Implies(p, _) => l.mp(theorem, self.prove(p)?)?,
                Formula::Iff(p, q) if self.has(p, true) && self.has(q, false) => {
                    l.eq_mp(theorem, self.prove(p)?)?
                }
                Formula::Iff(_, q) => l.eq_mp_back(theorem, self.prove(q)?)?,
                Formula::Forall(predicate) => l.spec(
                    theorem,
                    self.open(formula, predicate)
                        .ok_or_else(|| self.undecided(formula))?
                        .0,
                )?,
                _ => return Err(self.undecided(formula)),
            };
        }
    }

    /// Derives `False` outright, if a literal is assumed with both signs.
    pub(super) fn inconsistency(&self) -> Option<Result<Thm>> {
        let l = self.logic;
        let clash = self
            .assumed
            .iter()
            .find(|signed| self.assumed.contains(&signed.negated()))?;
        Some(l.not_elim(l.assume(l.not(clash.atom)), l.assume(clash.atom)))
    }
}
