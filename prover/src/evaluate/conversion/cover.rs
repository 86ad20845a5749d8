//! Finds a cover for the variable of a quantifier or comprehension: a finite set that holds every
//! value that satisfies its condition. The binder is then evaluated on the members of that set.
//!
//! The search draws consequences from the condition, by the library's `cover_steps`, until one is a
//! membership.

use super::{Evaluator, Result};
use crate::evaluate::equations::library;
use crate::logic::{ConstName, Formula, Subst, Term, Thm, Type};

/// The lemma that joins the covers for the members of another cover.
pub(super) const THROUGH: &str = "cover_through";

/// The variable to cover, and what its cover may mention.
#[derive(Clone)]
struct Target {
    variable: Term,
    /// The variables that the cover must not mention, its own among them.
    forbidden: Vec<Term>,
    /// Variables that will get their values from covers of their own.
    pending: Vec<Term>,
}

impl Target {
    fn forbidding(&self, variable: Term) -> Self {
        let mut target = self.clone();
        target.forbidden.push(variable);
        target
    }
}

impl Evaluator<'_> {
    /// Proves an instance of the premise `∀x. condition x ⟶ x ∈ set`, and binds `set`.
    #[inline(never)]
    pub(super) fn establish_cover(
        &mut self,
        premise: Term,
        set: Term,
        subst: &mut Subst,
    ) -> Result<Option<Thm>> {
        let logic = self.logic;
        let Formula::Forall(predicate) = logic.formula(logic.instantiate(premise, subst)) else {
            return Ok(None);
        };
        let Some((variable, body)) = logic.open(predicate) else {
            return Ok(None);
        };
        let Some((condition, _)) = logic.as_implies(logic.normalize(body)) else {
            return Ok(None);
        };
        let target = Target {
            variable,
            forbidden: vec![variable],
            pending: Vec::new(),
        };
        let Some(membership) = self.cover(&target, logic.assume(condition))? else {
            return Ok(None);
        };
        subst.terms.push((set, self.set_of(membership)?));
        let general = logic.generalize(&[variable], logic.discharge(condition, membership)?)?;
        Ok(Some(
            logic.convert(general, logic.instantiate(premise, subst))?,
        ))
    }

    /// The `A` of `x ∈ A`.
    fn set_of(&self, membership: Thm) -> Result<Term> {
        let (logic, formula) = (self.logic, self.logic.conclusion(membership));
        let [_, set] = (logic.as_call(ConstName::Member.name(), formula))
            .ok_or_else(|| logic.mismatch("a cover", &[formula]))?;
        Ok(set)
    }

    /// Derives `x ∈ A` from the fact, or else from the type of `x`.
    fn cover(&mut self, target: &Target, fact: Thm) -> Result<Option<Thm>> {
        if let Some(membership) = self.cover_from(target, fact)? {
            return Ok(Some(membership));
        }
        let (logic, ty) = (self.logic, self.logic.type_of(target.variable));
        if ty == Type::BOOL {
            let lemma = self.library_lemma("cover_bool")?;
            return Ok(Some(logic.instance(lemma.name, &[("b", target.variable)])?));
        }
        match self.exhaustion(target.variable)? {
            Some(cases) if self.is_finite(ty) => self.cover_from(target, cases),
            _ => Ok(None),
        }
    }

    fn cover_from(&mut self, target: &Target, fact: Thm) -> Result<Option<Thm>> {
        let (logic, formula) = (self.logic, self.logic.conclusion(fact));
        if formula == Term::FALSE {
            let lemma = self.library_lemma("cover_absurd")?;
            let absurd = logic.instance(lemma.name, &[("x", target.variable)])?;
            return Ok(Some(logic.mp(absurd, fact)?));
        }
        if !logic.occurs(target.variable, formula) {
            return Ok(None);
        }
        self.budget.spend(1)?;
        self.nested(|this| match logic.formula(formula) {
            Formula::Conj(..) => match this.cover_from(target, logic.conj_left(fact)?)? {
                None => this.cover_from(target, logic.conj_right(fact)?),
                found => Ok(found),
            },
            Formula::Disj(left, right) => this.cover_cases(target, fact, [left, right]),
            Formula::Exists(predicate) => this.cover_existential(target, fact, predicate),
            _ if this.is_cover(target, formula)? => Ok(Some(fact)),
            _ => this.cover_consequences(target, fact),
        })
    }

    /// Whether the formula is `x ∈ A` for a set that can be listed, as far as that is known yet.
    fn is_cover(&mut self, target: &Target, formula: Term) -> Result<bool> {
        let logic = self.logic;
        let Some([member, set]) = logic.as_call(ConstName::Member.name(), formula) else {
            return Ok(false);
        };
        if member != target.variable || self.mentions(set, &target.forbidden) {
            return Ok(false);
        }
        Ok(self.mentions(set, &target.pending)
            || logic.head_constant(self.evaluate(set)?.value) == Some(ConstName::SetOfList.name()))
    }

    fn mentions(&self, term: Term, variables: &[Term]) -> bool {
        (variables.iter()).any(|&variable| self.logic.occurs(variable, term))
    }

    fn cover_consequences(&mut self, target: &Target, fact: Thm) -> Result<Option<Thm>> {
        let (logic, formula) = (self.logic, self.logic.conclusion(fact));
        for &step in library(logic, self.context, "cover_steps") {
            let fits = |(premise, _)| logic.match_term(premise, formula, &mut Subst::default());
            if logic.as_implies(step.statement).is_some_and(fits)
                && let Some(membership) =
                    self.cover_from(target, logic.apply(logic.cite(step), &[fact])?)?
            {
                return Ok(Some(membership));
            }
        }
        match self.fields_of_equation(target, fact)? {
            Some(fields) => self.cover_from(target, fields),
            None => Ok(None),
        }
    }

    /// From an equation between a constructor and a term that can be evaluated, derives the equations
    /// of the fields, or `False`.
    fn fields_of_equation(&mut self, target: &Target, fact: Thm) -> Result<Option<Thm>> {
        let logic = self.logic;
        let Formula::Equal(left, right) = logic.formula(logic.conclusion(fact)) else {
            return Ok(None);
        };
        let (fact, known) = match logic.occurs(target.variable, left) {
            true => (fact, right),
            false => (logic.sym(fact)?, left),
        };
        if self.mentions(known, &target.forbidden) || self.mentions(known, &target.pending) {
            return Ok(None);
        }
        let fact = logic.trans(fact, self.evaluate(known)?.equation(logic))?;
        let (pattern, value) = logic.sides(fact)?;
        match self.compare_constructors(pattern, value)? {
            Some(fields) => Ok(Some(logic.normalized(logic.eq_mp(fields, fact)?)?)),
            None => Ok(None),
        }
    }

    fn cover_cases(&mut self, target: &Target, fact: Thm, cases: [Term; 2]) -> Result<Option<Thm>> {
        let logic = self.logic;
        let mut premises = vec![fact];
        for case in cases {
            match self.cover_from(target, logic.assume(case))? {
                Some(membership) => premises.push(logic.discharge(case, membership)?),
                None => return Ok(None),
            }
        }
        let lemma = logic.cite(self.library_lemma("cover_cases")?);
        Ok(Some(logic.apply(lemma, &premises)?))
    }

    fn cover_existential(
        &mut self,
        target: &Target,
        fact: Thm,
        predicate: Term,
    ) -> Result<Option<Thm>> {
        let logic = self.logic;
        let Some((witness, body)) = logic.open(predicate) else {
            return Ok(None);
        };
        let instance = logic.normalized(logic.assume(body))?;
        let membership = match self.cover_from(&target.forbidding(witness), instance)? {
            None => self.cover_through(target, witness, instance)?,
            found => found,
        };
        let eliminate = |membership| logic.exists_elim(fact, witness, membership);
        Ok(membership.map(eliminate).transpose()?)
    }

    /// Covers the witness, and then the variable for each value of the witness.
    fn cover_through(&mut self, target: &Target, witness: Term, fact: Thm) -> Result<Option<Thm>> {
        let logic = self.logic;
        let outer_target = Target {
            variable: witness,
            ..target.forbidding(witness)
        };
        let Some(outer) = self.cover(&outer_target, fact)? else {
            return Ok(None);
        };
        let mut inner_target = target.clone();
        inner_target.pending.push(witness);
        let Some(inner) = self.cover_from(&inner_target, fact)? else {
            return Ok(None);
        };
        let values = [
            ("y", witness),
            ("B", self.set_of(outer)?),
            ("x", target.variable),
            ("F", logic.lambda(witness, self.set_of(inner)?)),
        ];
        let union = logic.instance(self.library_lemma(THROUGH)?.name, &values)?;
        Ok(Some(logic.mp_all(union, &[outer, inner])?))
    }
}
