//! Finds the closed subterms of a goal, evaluates them, and puts their values in their place.
//!
//! A variable counts as closed if a fact equates it with a closed term.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::context::Context;
use crate::evaluate::conversion::{Evaluator, Result};
use crate::evaluate::equations::library_head;
use crate::evaluate::integers;
use crate::logic::{ConstName, Formula, Logic, Term, TermKind, Thm};
use crate::search::Goal;

/// The symbols by which a value may exceed its term. The search is better off with `[0..<1000]`.
const MAX_GROWTH: u32 = 400;

/// What evaluating the closed subterms gave.
#[derive(Default)]
pub(super) struct Values {
    /// `term = value`.
    pub(super) equations: Vec<Thm>,
    /// The term whose evaluation was cut short.
    pub(super) unfinished: Option<Term>,
}

pub(super) struct Closed<'a> {
    logic: &'a Logic,
    context: &'a Context,
    /// Whether each term that has been asked about has no free variables but the defined ones.
    is_ground: FxHashMap<Term, bool>,
}

impl<'a> Closed<'a> {
    /// Also gives the facts `x = t` that define variables, by variable.
    pub(super) fn new(
        logic: &'a Logic,
        context: &'a Context,
        goal: &Goal,
    ) -> (Self, FxHashMap<Term, Thm>) {
        let mut closed = Self {
            logic,
            context,
            is_ground: FxHashMap::default(),
        };
        let mut definitions = FxHashMap::default();
        while let Some((variable, fact)) = (goal.facts.iter()).find_map(|&f| closed.definition(f)) {
            definitions.insert(variable, fact);
            closed.is_ground.retain(|_, is_ground| *is_ground);
            closed.is_ground.insert(variable, true);
        }
        (closed, definitions)
    }

    /// The fact as `x = t`, if it defines a new variable.
    fn definition(&mut self, fact: Thm) -> Option<(Term, Thm)> {
        let logic = self.logic;
        let (left, right) = logic.as_equation(logic.conclusion(fact))?;
        let mut defines = |x, t| logic.is_var(x) && !self.is_ground(x) && self.is_ground(t);
        if defines(left, right) {
            Some((left, fact))
        } else if defines(right, left) {
            Some((right, logic.sym(fact).ok()?))
        } else {
            None
        }
    }

    fn is_ground(&mut self, term: Term) -> bool {
        if let Some(&known) = self.is_ground.get(&term) {
            return known;
        }
        let is_ground = match self.logic.kind(term) {
            TermKind::Var(..) => return false,
            TermKind::Const(..) | TermKind::Bound(..) => return true,
            TermKind::App(function, argument) => {
                self.is_ground(function) && self.is_ground(argument)
            }
            TermKind::Abs(_, body) => self.is_ground(body),
        };
        self.is_ground.insert(term, is_ground);
        is_ground
    }

    /// Proves the goal if its conclusion evaluates to `True` or a fact to `False`. Otherwise it fills
    /// `values`, as far as the budget goes.
    pub(super) fn evaluate(
        &mut self,
        evaluator: &mut Evaluator,
        goal: &Goal,
        values: &mut Values,
    ) -> Result<Option<Thm>> {
        let logic = self.logic;
        values.equations.clear();
        values.unfinished = Some(goal.conclusion);
        if self.is_ground(goal.conclusion)
            && let Some(theorem) = evaluator.prove(goal.conclusion)?
        {
            return Ok(Some(theorem));
        }
        let mut pending = Vec::new();
        for &fact in goal.facts.iter().rev() {
            let formula = logic.conclusion(fact);
            if !self.is_ground(formula) {
                pending.push(formula);
                continue;
            }
            values.unfinished = Some(formula);
            if let Some(denial) = evaluator.prove(logic.not(formula))? {
                let falsity = logic.not_elim(denial, fact)?;
                return Ok(Some(logic.false_elim(falsity, goal.conclusion)?));
            }
            // A true fact would only lose by its values, unless it gives one to a variable.
            let defines = |(a, b)| logic.is_var(a) || logic.is_var(b);
            if logic.as_equation(formula).is_some_and(defines)
                || evaluator.prove(formula)?.is_none()
            {
                pending.extend(self.parts(formula));
            }
        }
        pending.push(goal.conclusion);
        let mut seen = FxHashSet::default();
        while let Some(term) = pending.pop() {
            if !seen.insert(term) {
                continue;
            }
            if logic.is_closed(term) && self.is_ground(term) && self.has_data_type(evaluator, term)
            {
                if self.is_literal(term) {
                    continue;
                }
                values.unfinished = Some(term);
                let reduction = evaluator.evaluate(term)?;
                let is_small =
                    logic.size(reduction.value) <= logic.size(term).saturating_add(MAX_GROWTH);
                if is_small && self.is_literal(reduction.value) {
                    let mut equation = reduction.equation(logic);
                    let written = integers::with_numerals(logic, reduction.value);
                    if written != reduction.value {
                        let back = logic.sym(evaluator.evaluate(written)?.equation(logic))?;
                        equation = logic.trans(equation, back)?;
                    }
                    values.equations.push(equation);
                    continue;
                }
            }
            pending.extend(self.parts(term));
        }
        values.unfinished = None;
        Ok(None)
    }

    fn has_data_type(&self, evaluator: &Evaluator, term: Term) -> bool {
        let ty = self.logic.type_of(term);
        self.logic.as_fun(ty).is_none() && !evaluator.is_abstract(ty)
    }

    fn parts(&self, term: Term) -> Vec<Term> {
        let (head, arguments) = self.logic.strip_app(term);
        let body = match self.logic.kind(head) {
            TermKind::Abs(_, body) => Some(body),
            _ => None,
        };
        arguments.into_iter().rev().chain(body).collect()
    }

    /// Whether the search would gain nothing from the term's value: it only writes out data, or does
    /// arithmetic on numerals.
    fn is_literal(&self, term: Term) -> bool {
        use ConstName::*;
        let logic = self.logic;
        let mut is_literal = true;
        logic.visit(term, |part| {
            is_literal &= match logic.kind(part) {
                TermKind::App(..) | TermKind::Var(..) => true,
                TermKind::Abs(..) | TermKind::Bound(..) => false,
                TermKind::Const(name, _) => match library_head(logic, part) {
                    Some(True | False | Zero | Suc | Bit0 | Bit1 | Plus | Times) => true,
                    Some(EmptySet | Insert | EmptyMset | AddMset | Mset) => true,
                    _ => {
                        name == ConstName::SetOfList.name()
                            || integers::is_ring_operation(logic, part)
                            || self.context.signature.constructor(name).is_some()
                    }
                },
            };
            is_literal
        });
        is_literal
    }
}

impl Values {
    /// The facts with the values put in, and `conclusion = conclusion'` likewise.
    pub(super) fn put_into(&self, logic: &Logic, goal: &Goal) -> Result<(Vec<Thm>, Thm)> {
        // One term may be a part of another, which must be replaced while it is whole.
        let mut equations = self.equations.clone();
        let size = |equation| {
            logic
                .sides(equation)
                .map_or(0, |(term, _)| logic.size(term))
        };
        equations.sort_by_key(|&equation| std::cmp::Reverse(size(equation)));
        let mut facts = Vec::new();
        for &fact in goal.facts {
            let rewritten =
                logic.eq_mp(rewrite(logic, &equations, logic.conclusion(fact))?, fact)?;
            let is_trivial = matches!(
                logic.formula(logic.conclusion(rewritten)),
                Formula::Equal(left, right) if left == right
            );
            facts.extend((!is_trivial).then_some(rewritten));
        }
        Ok((facts, rewrite(logic, &equations, goal.conclusion)?))
    }
}

/// `formula = formula'`, in which each left side of an equation has become its right side.
fn rewrite(logic: &Logic, equations: &[Thm], formula: Term) -> Result<Thm> {
    let mut so_far = logic.refl(formula);
    for &equation in equations {
        let ((_, formula), (term, value)) = (logic.sides(so_far)?, logic.sides(equation)?);
        if logic.occurs(term, formula) {
            let template = logic.lambda(term, formula);
            let before = logic.sym(logic.beta(logic.app(template, term))?)?;
            let after = logic.beta(logic.app(template, value))?;
            let step = logic.trans(
                logic.trans(before, logic.cong_arg(template, equation)?)?,
                after,
            )?;
            so_far = logic.trans(so_far, step)?;
        }
    }
    Ok(so_far)
}
