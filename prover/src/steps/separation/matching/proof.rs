//! The proof of a plan. Whatever it takes for granted is assumed, and listed as a condition.

use super::plan::{Plan, Source};
use super::unify::Bindings;
use super::view::View;
use crate::logic::{ConstName, Formula, LemmaName, Result, Term, Thm};
use crate::steps::separation::rules::heap_rule::HeapRule;
use crate::steps::separation::vocabulary::{Assertion, by, emp, parts, star, star_all};

/// Builds proofs whose hypotheses are all among its conditions.
pub(crate) struct ProofBuilder<'a> {
    pub(crate) view: &'a View<'a>,
    pub(crate) conditions: Vec<Term>,
}

/// Cells of the heap, and the proof that they entail a part unless they are that part.
type Supply = (Term, Option<Thm>);

impl<'a> ProofBuilder<'a> {
    pub(crate) fn new(view: &'a View<'a>) -> Self {
        Self {
            view,
            conditions: Vec::new(),
        }
    }

    pub(crate) fn assume(&mut self, condition: Term) -> Thm {
        if !self.conditions.contains(&condition) {
            self.conditions.push(condition);
        }
        self.view.logic.assume(condition)
    }

    /// Proves a formula from conditions that are as small as they can be.
    pub(crate) fn prove(&mut self, formula: Term) -> Result<Thm> {
        let logic = self.view.logic;
        match logic.formula(formula) {
            _ if formula == Term::TRUE => logic.truth(),
            _ if self.view.truth(formula) == Some(true) => Ok(self.assume(formula)),
            Formula::Conj(left, right) => logic.conj_intro(self.prove(left)?, self.prove(right)?),
            Formula::Equal(a, b) | Formula::Iff(a, b) => self.equate(a, b),
            _ => Ok(self.assume(formula)),
        }
    }

    /// `a = b`, from the equations of the fields where both are made by one constructor.
    pub(crate) fn equate(&mut self, a: Term, b: Term) -> Result<Thm> {
        let (view, logic) = (self.view, self.view.logic);
        if a == b {
            return Ok(logic.refl(a));
        }
        if view.is_construction(a) && logic.head(a) == logic.head(b) {
            return self.equate_arguments(a, b);
        }
        match (a, b) {
            (_, Term::TRUE) => logic.eq_true(self.prove(a)?),
            (_, Term::FALSE) => logic.eq_false(self.assume(logic.not(a))),
            (Term::TRUE | Term::FALSE, _) => logic.sym(self.equate(b, a)?),
            _ => Ok(self.assume(logic.equation(a, b))),
        }
    }

    /// `a = b`, from the equations of their arguments if they are calls of one function.
    pub(crate) fn equate_arguments(&mut self, a: Term, b: Term) -> Result<Thm> {
        let logic = self.view.logic;
        match (logic.as_app(a), logic.as_app(b)) {
            (Some((f, x)), Some((g, y))) if a != b && logic.head(a) == logic.head(b) => {
                logic.cong(self.equate_arguments(f, g)?, self.equate(x, y)?)
            }
            _ => self.equate(a, b),
        }
    }

    /// The conclusion of the rule, at the values of its unknowns.
    pub(crate) fn conclude(&mut self, rule: &HeapRule, bindings: &Bindings) -> Result<Thm> {
        let logic = self.view.logic;
        let instance = logic.inst(rule.theorem, &bindings.subst(self.view, &rule.variables));
        let mut theorem = logic.normalized(instance)?;
        for premise in logic.strip_implies(logic.conclusion(theorem)).0 {
            theorem = logic.mp(theorem, self.prove(premise)?)?;
        }
        Ok(theorem)
    }

    /// The cells that the plan uses, and the proof that they entail what was wanted.
    pub(crate) fn supply(&mut self, plan: &Plan) -> Result<Supply> {
        self.part(plan, 0)
    }

    /// The same, with a proof even where it is trivial.
    pub(crate) fn proof(&self, (cells, proof): Supply) -> Result<Thm> {
        let trivial = || {
            self.view
                .logic
                .instance(LemmaName::EntailsRefl, &[("P", cells)])
        };
        proof.map_or_else(trivial, Ok)
    }

    fn part(&mut self, plan: &Plan, place: usize) -> Result<Supply> {
        let (view, logic) = (self.view, self.view.logic);
        let resolve = |term| plan.bindings.resolve(view, term);
        let part = &plan.parts[place];
        match &part.source {
            Source::Undecided => Err(logic.mismatch("a finished plan", &[part.assertion])),
            Source::Emp | Source::Frame => Ok((resolve(part.assertion), None)),
            &Source::Pure(condition) => {
                let holds = self.prove(resolve(condition))?;
                let proof = by(logic, LemmaName::EntailsPure, &[holds])?;
                Ok((emp(logic), Some(proof)))
            }
            Source::Garbage(cells) => {
                let cells = star_all(logic, cells);
                let proof = logic.instance(LemmaName::EntailsTrue, &[("P", cells)])?;
                Ok((cells, Some(proof)))
            }
            Source::Entailed(cells) => {
                let cells = star_all(logic, cells);
                let entailment =
                    logic.call(ConstName::Entails, &[cells, resolve(part.assertion)])?;
                Ok((cells, Some(self.assume(entailment))))
            }
            &Source::Star(left, right) => {
                let (left, right) = (self.part(plan, left)?, self.part(plan, right)?);
                let cells = star(logic, left.0, right.0);
                if left.1.is_none() && right.1.is_none() {
                    return Ok((cells, None));
                }
                let both = [self.proof(left)?, self.proof(right)?];
                Ok((cells, Some(by(logic, LemmaName::StarMono, &both)?)))
            }
            &Source::Exists { witness, body } => {
                let whole = resolve(part.assertion);
                let Assertion::Exists(function) = Assertion::of(logic, whole) else {
                    return Err(logic.mismatch("an existential assertion", &[whole]));
                };
                let body = self.part(plan, body)?;
                let values = [("P", body.0), ("Q", function), ("x", resolve(witness))];
                let rule = logic.instance(LemmaName::EntailsEx, &values)?;
                Ok((body.0, Some(logic.mp(rule, self.proof(body)?)?)))
            }
            &Source::Cell(cell) => self.restate((cell, None), cell, resolve(part.assertion)),
            Source::Fold(rule, body) => {
                let (cells, unfolded) = self.part(plan, *body)?;
                let fold = self.conclude(rule, &plan.bindings)?;
                let [_, folded] = parts(logic, ConstName::Entails, logic.conclusion(fold))?;
                let proof = match unfolded {
                    Some(unfolded) => by(logic, LemmaName::EntailsTrans, &[unfolded, fold])?,
                    None => fold,
                };
                self.restate((cells, Some(proof)), folded, resolve(part.assertion))
            }
        }
    }

    /// Turns a supply of the cell `found` into one of `wanted`, which differs in its arguments.
    fn restate(&mut self, supply: Supply, found: Term, wanted: Term) -> Result<Supply> {
        let logic = self.view.logic;
        if found == wanted {
            return Ok(supply);
        }
        let entails = logic.call(ConstName::Entails, &[supply.0])?;
        let equation = logic.cong_arg(entails, self.equate_arguments(found, wanted)?)?;
        Ok((supply.0, Some(logic.eq_mp(equation, self.proof(supply)?)?)))
    }
}
