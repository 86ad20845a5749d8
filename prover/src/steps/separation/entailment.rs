//! The proof of a plan. Whatever it takes for granted is assumed, and listed as a condition.

use super::plan::{Plan, Source};
use super::rule::Rule;
use super::table::Table;
use super::unify::Bindings;
use super::vocabulary::{Assertion, ENTAILS, by, emp, parts, star, star_all};
use crate::logic::{Formula, Result, Term, Thm};

/// Builds proofs whose hypotheses are all among its conditions.
pub(super) struct Assuming<'a> {
    pub(super) table: &'a Table<'a>,
    pub(super) conditions: Vec<Term>,
}

/// Cells of the heap, and the proof that they entail a part unless they are that part.
type Supply = (Term, Option<Thm>);

impl<'a> Assuming<'a> {
    pub(super) fn new(table: &'a Table<'a>) -> Self {
        Self {
            table,
            conditions: Vec::new(),
        }
    }

    fn assume(&mut self, condition: Term) -> Thm {
        if !self.conditions.contains(&condition) {
            self.conditions.push(condition);
        }
        self.table.logic.assume(condition)
    }

    /// Proves a formula from conditions that are as small as they can be.
    pub(super) fn grant(&mut self, formula: Term) -> Result<Thm> {
        let logic = self.table.logic;
        match logic.formula(formula) {
            _ if formula == Term::TRUE => logic.truth(),
            _ if self.table.truth(formula) == Some(true) => Ok(self.assume(formula)),
            Formula::Conj(left, right) => logic.conj_intro(self.grant(left)?, self.grant(right)?),
            Formula::Equal(a, b) | Formula::Iff(a, b) => self.equate(a, b),
            _ => Ok(self.assume(formula)),
        }
    }

    /// `a = b`, from the equations of the fields where both are made by one constructor.
    pub(super) fn equate(&mut self, a: Term, b: Term) -> Result<Thm> {
        let (table, logic) = (self.table, self.table.logic);
        if a == b {
            return Ok(logic.refl(a));
        }
        if table.is_construction(a) && logic.head(a) == logic.head(b) {
            return self.equate_arguments(a, b);
        }
        match (a, b) {
            (_, Term::TRUE) => logic.eq_true(self.grant(a)?),
            (_, Term::FALSE) => logic.eq_false(self.assume(logic.not(a))),
            (Term::TRUE | Term::FALSE, _) => logic.sym(self.equate(b, a)?),
            _ => Ok(self.assume(logic.equation(a, b))),
        }
    }

    /// `a = b`, from the equations of their arguments if they are calls of one function.
    pub(super) fn equate_arguments(&mut self, a: Term, b: Term) -> Result<Thm> {
        let logic = self.table.logic;
        match (logic.as_app(a), logic.as_app(b)) {
            (Some((f, x)), Some((g, y))) if a != b && logic.head(a) == logic.head(b) => {
                logic.cong(self.equate_arguments(f, g)?, self.equate(x, y)?)
            }
            _ => self.equate(a, b),
        }
    }

    /// The conclusion of the rule, at the values of its unknowns.
    pub(super) fn conclude(&mut self, rule: &Rule, bindings: &Bindings) -> Result<Thm> {
        let logic = self.table.logic;
        let instance = logic.inst(rule.theorem, &bindings.subst(self.table, &rule.variables));
        let mut theorem = logic.normalized(instance)?;
        for premise in logic.strip_implies(logic.conclusion(theorem)).0 {
            theorem = logic.mp(theorem, self.grant(premise)?)?;
        }
        Ok(theorem)
    }

    /// The cells that the plan uses, and the proof that they entail what was wanted.
    pub(super) fn supply(&mut self, plan: &Plan) -> Result<Supply> {
        self.part(plan, 0)
    }

    /// The same, with a proof even where it is trivial.
    pub(super) fn proof(&self, (cells, proof): Supply) -> Result<Thm> {
        let trivial = || {
            self.table
                .logic
                .instance("HOL.Assertions.entails_refl", &[("P", cells)])
        };
        proof.map_or_else(trivial, Ok)
    }

    fn part(&mut self, plan: &Plan, place: usize) -> Result<Supply> {
        let (table, logic) = (self.table, self.table.logic);
        let resolve = |term| plan.bindings.resolve(table, term);
        let part = &plan.parts[place];
        match &part.source {
            Source::Undecided => Err(logic.mismatch("a finished plan", &[part.assertion])),
            Source::Emp | Source::Frame => Ok((resolve(part.assertion), None)),
            &Source::Pure(condition) => {
                let holds = self.grant(resolve(condition))?;
                let proof = by(logic, "HOL.Assertions.entails_pure", &[holds])?;
                Ok((emp(logic), Some(proof)))
            }
            Source::Garbage(cells) => {
                let cells = star_all(logic, cells);
                let proof = logic.instance("HOL.Assertions.entails_true", &[("P", cells)])?;
                Ok((cells, Some(proof)))
            }
            &Source::Star(left, right) => {
                let (left, right) = (self.part(plan, left)?, self.part(plan, right)?);
                let cells = star(logic, left.0, right.0);
                if left.1.is_none() && right.1.is_none() {
                    return Ok((cells, None));
                }
                let both = [self.proof(left)?, self.proof(right)?];
                Ok((cells, Some(by(logic, "HOL.Assertions.star_mono", &both)?)))
            }
            &Source::Exists { witness, body } => {
                let whole = resolve(part.assertion);
                let Assertion::Exists(function) = Assertion::of(logic, whole) else {
                    return Err(logic.mismatch("an existential assertion", &[whole]));
                };
                let body = self.part(plan, body)?;
                let values = [("P", body.0), ("Q", function), ("x", resolve(witness))];
                let rule = logic.instance("HOL.Assertions.entails_ex", &values)?;
                Ok((body.0, Some(logic.mp(rule, self.proof(body)?)?)))
            }
            &Source::Cell(cell) => self.restate((cell, None), cell, resolve(part.assertion)),
            Source::Fold(rule, body) => {
                let (cells, unfolded) = self.part(plan, *body)?;
                let fold = self.conclude(rule, &plan.bindings)?;
                let [_, folded] = parts(logic, *ENTAILS, logic.conclusion(fold))?;
                let proof = match unfolded {
                    Some(unfolded) => by(logic, "HOL.Assertions.entails_trans", &[unfolded, fold])?,
                    None => fold,
                };
                self.restate((cells, Some(proof)), folded, resolve(part.assertion))
            }
        }
    }

    /// Turns a supply of the cell `found` into one of `wanted`, which differs in its arguments.
    fn restate(&mut self, supply: Supply, found: Term, wanted: Term) -> Result<Supply> {
        let logic = self.table.logic;
        if found == wanted {
            return Ok(supply);
        }
        let entails = logic.call(*ENTAILS, &[supply.0])?;
        let equation = logic.cong_arg(entails, self.equate_arguments(found, wanted)?)?;
        Ok((supply.0, Some(logic.eq_mp(equation, self.proof(supply)?)?)))
    }
}
