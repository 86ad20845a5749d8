//! Takes an `if`, a `case` or the like apart by a split rule.
//!
//! Older rules go first, and then outer terms. A term with a bound variable is split just inside its
//! innermost binder, if a formula stands there.

use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::rewriter::{Change, Rewriter};
use super::rules::Split;
use super::simpset::Age;
use crate::goals::{Goal, ProofTree, Result};
use crate::logic::{Formula, LabelKind, Logic, Name, Proposition, Term, TermKind, Thm, Type, name};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Turn {
    Function,
    Argument,
    Body,
}

/// A place in a formula where a rule may apply.
#[derive(Clone)]
pub(super) struct Target {
    pub(super) age: Age,
    pub(super) rule: Rc<Split>,
    path: Vec<Turn>,
    /// How much of the path leads to the formula that is split.
    outer: usize,
}

impl Target {
    /// Whether the whole formula is split, and not one under a binder.
    pub(super) fn is_at_top(&self) -> bool {
        self.outer == 0
    }
}

#[derive(Default)]
struct Walk {
    path: Vec<Turn>,
    /// For each binder around, the length of the path to its body, and whether that is a formula.
    binders: Vec<(usize, bool)>,
    seen: FxHashSet<Term>,
    found: Vec<Target>,
}

impl Rewriter<'_> {
    /// The places in a formula, best first.
    pub(super) fn targets(&self, formula: Term) -> Result<Rc<[Target]>> {
        let known = &self.simpset.known.targets;
        if let Some(known) = known.borrow().get(&formula) {
            return Ok(Rc::clone(known));
        }
        let mut walk = Walk::default();
        self.find_targets(formula, &mut walk)?;
        self.cx.budget.spend(walk.seen.len() as u64 / 4);
        let binders = |target: &Target| {
            target.path[..target.outer]
                .iter()
                .filter(|&&t| t == Turn::Body)
                .count()
        };
        walk.found
            .sort_by_key(|target| (target.age, binders(target), target.path.len()));
        let found: Rc<[Target]> = walk.found.into();
        known.borrow_mut().insert(formula, Rc::clone(&found));
        Ok(found)
    }

    fn find_targets(&self, term: Term, walk: &mut Walk) -> Result<()> {
        let logic = self.logic;
        let start = walk.path.len();
        match logic.kind(term) {
            TermKind::Abs(_, body) => {
                walk.path.push(Turn::Body);
                walk.binders
                    .push((walk.path.len(), logic.type_of(body) == Type::BOOL));
                self.find_targets(body, walk)?;
                walk.binders.pop();
            }
            TermKind::App(..) if walk.seen.insert(term) => {
                let (head, arguments) = logic.strip_app(term);
                if logic.head_constant(head).is_some() {
                    for (age, rule) in &self.simpset.head(self.cx, head)?.splits {
                        if let Some(extra) = arguments.len().checked_sub(rule.arity) {
                            self.add_target(*age, rule, term, extra, walk);
                        }
                    }
                }
                for (place, &argument) in arguments.iter().enumerate() {
                    walk.path.truncate(start);
                    walk.path
                        .resize(start + arguments.len() - place - 1, Turn::Function);
                    walk.path.push(Turn::Argument);
                    self.find_targets(argument, walk)?;
                }
            }
            _ => {}
        }
        walk.path.truncate(start);
        Ok(())
    }

    /// Notes the term without its last `extra` arguments.
    fn add_target(&self, age: Age, rule: &Rc<Split>, term: Term, extra: usize, walk: &mut Walk) {
        let subject = self.without_arguments(term, extra);
        let mut binders = walk.binders.iter().rev().zip(0..);
        let innermost = binders.find(|&(_, index)| self.logic.uses_bound(subject, index));
        if let (outer, true) = innermost.map_or((0, true), |(&binder, _)| binder) {
            let mut path = walk.path.clone();
            path.resize(path.len() + extra, Turn::Function);
            let rule = Rc::clone(rule);
            walk.found.push(Target {
                age,
                rule,
                path,
                outer,
            });
        }
    }

    /// One split in a formula that is to be proved.
    pub(super) fn split_formula(&mut self, formula: Term) -> Result<Change> {
        for target in self
            .targets(formula)?
            .iter()
            .filter(|target| !target.rule.is_for_premises)
        {
            if let Some(step) = self.split_at(formula, target)? {
                return Ok(Some(step));
            }
        }
        Ok(None)
    }

    pub(super) fn split_at(&mut self, formula: Term, target: &Target) -> Result<Change> {
        self.descend(formula, target, 0)
    }

    fn descend(&mut self, term: Term, target: &Target, done: usize) -> Result<Change> {
        if done == target.outer {
            return self.instance_of_split(term, target, term);
        }
        match (target.path[done], self.logic.as_app(term)) {
            (Turn::Function, Some((function, argument))) => {
                let change = self.descend(function, target, done + 1)?;
                self.application(function, change, argument, None)
            }
            (Turn::Argument, Some((function, argument))) => {
                let change = self.descend(argument, target, done + 1)?;
                self.application(function, None, argument, change)
            }
            _ => self.under_binder(term, |this, variable, body| {
                let change = this.descend(body, target, done + 1)?;
                this.abstracted(variable, change)
            }),
        }
    }

    /// `⊢ whole = cases`, where `whole` is `formula` or its negation.
    fn instance_of_split(&self, formula: Term, target: &Target, whole: Term) -> Result<Change> {
        let (logic, rule) = (self.logic, &target.rule);
        let subject = target.path[target.outer..]
            .iter()
            .fold(formula, |term, turn| match logic.kind(term) {
                TermKind::App(function, _) if *turn == Turn::Function => function,
                TermKind::App(_, part) | TermKind::Abs(_, part) => part,
                _ => term,
            });
        let Some(mut subst) = rule.variables.matching(logic, rule.subject, subject) else {
            return Ok(None);
        };
        rule.variables.bind_dictionaries(self.cx, &mut subst);
        if !self.may_be_in_classes(&rule.variables, &subst) {
            return Ok(None);
        }
        self.cx.budget.spend_step();
        subst
            .terms
            .push((rule.predicate, logic.lambda(subject, whole)));
        logic.labelled(LabelKind::Rewrite, name!("split"), || {
            self.discharged(rule.theorem, &rule.variables, &[], &[], &subst)
        })
    }

    /// Replaces a goal by one for each case of its premise at `place`.
    pub(super) fn split_premise(
        &self,
        tree: &mut ProofTree,
        goal: &Goal,
        place: usize,
        target: &Target,
    ) -> Result<Option<Vec<Goal>>> {
        let logic = self.logic;
        let mut goal = goal.clone();
        let premise = goal.premises.remove(place).theorem;
        let formula = logic.conclusion(premise);
        let Some(equation) = self.instance_of_split(formula, target, logic.not(formula))? else {
            return Ok(None);
        };
        let mut cases = Cases {
            logic,
            conclusion: goal.conclusion(),
            parameters: Vec::new(),
            subgoals: Vec::new(),
        };
        let proof = cases.eliminate(self.law(
            crate::logic::LemmaName::SimpSplitPremise,
            &[],
            &[equation, premise],
        )?)?;
        let (statements, shapes): (Vec<_>, Vec<_>) = cases
            .subgoals
            .into_iter()
            .map(|s| (s.term, s.shape))
            .unzip();
        Ok(Some(tree.refine(
            logic,
            &goal,
            logic.discharge_all(&statements, proof)?,
            &shapes,
        )?))
    }
}

/// Makes a subgoal of each disjunct `∃fields. condition ∧ ¬ ¬ premise`.
struct Cases<'a> {
    logic: &'a Logic,
    conclusion: Term,
    parameters: Vec<(Name, Term)>,
    subgoals: Vec<Proposition>,
}

impl Cases<'_> {
    /// The conclusion, with the subgoals for hypotheses.
    fn eliminate(&mut self, cases: Thm) -> crate::logic::Result<Thm> {
        let logic = self.logic;
        match logic.formula(logic.conclusion(cases)) {
            Formula::Disj(first, second) => {
                let first = self.eliminate(logic.assume(first))?;
                logic.disj_cases(cases, first, self.eliminate(logic.assume(second))?)
            }
            Formula::Exists(predicate) if let Some((variable, body)) = logic.open(predicate) => {
                self.parameters.push((logic.hint(variable), variable));
                let proof = self.eliminate(logic.assume(body))?;
                self.parameters.pop();
                logic.exists_elim(cases, variable, proof)
            }
            _ => {
                let mut facts = logic.conj_split(cases)?;
                for fact in &mut facts {
                    let denial = logic.as_not(logic.conclusion(*fact));
                    if let Some((denial, formula)) =
                        denial.zip(denial.and_then(|d| logic.as_not(d)))
                    {
                        *fact = logic.by_contradiction(
                            formula,
                            logic.not_elim(*fact, logic.assume(denial))?,
                        )?;
                    }
                }
                let premises: Vec<_> = facts
                    .iter()
                    .map(|&f| Proposition::atomic(logic.conclusion(f)))
                    .collect();
                let subgoal =
                    Proposition::atomic(self.conclusion).under(logic, &self.parameters, &premises);
                let variables: Vec<Term> = self
                    .parameters
                    .iter()
                    .map(|&(_, variable)| variable)
                    .collect();
                let instance = logic.spec_all(logic.assume(subgoal.term), &variables)?;
                self.subgoals.push(subgoal);
                logic.mp_all(instance, &facts)
            }
        }
    }
}
