//! `subst`: one rewrite at one place. The rule's premises become goals, before the rewritten one.

use super::Simpset;
use super::rewriter::{Change, Rewriter};
use super::rules::Variables;
use crate::goals::{Fact, Goal, Outcome, ProofTree, Result, TacticContext};
use crate::logic::{MetaShape, Name, Proposition, Term, TermKind, Thm};

/// Rewrites the place, counted from 0, where the rule's left side occurs in the conclusion or else in
/// the premises. In `f a`, the places in `f` come first, then the whole, then those in `a`.
pub(crate) fn substitute(
    cx: &TacticContext,
    tree: &ProofTree,
    goal: &Goal,
    rule: &Fact,
    in_premises: bool,
    occurrence: usize,
) -> Result<Option<Outcome>> {
    let (logic, simpset) = (cx.logic, Simpset::empty());
    let mut search = Search {
        rules: Vec::new(),
        skipped: occurrence,
        bound: Vec::new(),
        conditions: Vec::new(),
    };
    for variant in cx.variants(rule)? {
        search.rules.extend(Equation::new(cx, &variant)?);
    }
    let (mut rewriter, mut tree) = (Rewriter::new(cx, &simpset), tree.clone());
    let conclusion = goal.conclusion();
    let (mut proof, mut main) = (None, Proposition::atomic(conclusion));
    let mut replaced = None;
    if in_premises {
        for (place, premise) in goal.premises.iter().enumerate() {
            if let Some(step) = search.rewrite(&mut rewriter, premise.term(logic))? {
                let fact = Fact::new(logic.eq_mp(step, premise.theorem)?, premise.shape.clone());
                main = main.under(logic, &[], &[fact.proposition(logic)]);
                let fact = logic.normalized(fact.theorem)?;
                (proof, replaced) = (Some(logic.mp(logic.assume(main.term), fact)?), Some(place));
                break;
            }
        }
    } else if let Some(step) = search.rewrite(&mut rewriter, conclusion)? {
        let step = logic.normalized(step)?;
        main.term = logic.sides(step)?.1;
        proof = Some(logic.eq_mp_back(step, logic.assume(main.term))?);
    }
    let Some(proof) = proof else {
        return Ok(None);
    };
    let subgoals = search.conditions.into_iter().chain([main]);
    let (statements, shapes): (Vec<Term>, Vec<MetaShape>) =
        subgoals.map(|s| (s.term, s.shape)).unzip();
    let mut goals = tree.refine(
        logic,
        goal,
        logic.discharge_all(&statements, proof)?,
        &shapes,
    )?;
    if let Some((place, last)) = replaced.zip(goals.last_mut()) {
        last.premises.swap_remove(place);
    }
    Ok(Some(Outcome { tree, goals }))
}

/// `conditions ⊢ left = right`.
struct Equation {
    theorem: Thm,
    left: Term,
    conditions: Vec<Proposition>,
    variables: Variables,
}

impl Equation {
    fn new(cx: &TacticContext, fact: &Fact) -> Result<Option<Self>> {
        let logic = cx.logic;
        let rule = fact.as_rule(logic)?;
        let (conditions, conclusion) = rule.parts(logic);
        let assumed: Vec<Thm> = conditions.iter().map(|c| logic.assume(c.term)).collect();
        let mut theorem = logic.mp_all(rule.theorem, &assumed)?;
        if logic.as_not(conclusion).is_some() {
            theorem = logic.eq_false(theorem)?;
        } else if logic.as_equation(conclusion).is_none() {
            theorem = logic.eq_true(theorem)?;
        }
        let (left, variables) = (logic.sides(theorem)?.0, Variables::of(&rule));
        Ok(Some(Self {
            theorem,
            left,
            conditions,
            variables,
        }))
    }
}

struct Search {
    rules: Vec<Equation>,
    /// How many more places to pass by.
    skipped: usize,
    /// The variables of the binders around the place.
    bound: Vec<(Name, Term)>,
    /// What the rewrite has for hypotheses.
    conditions: Vec<Proposition>,
}

impl Search {
    fn rewrite(&mut self, rewriter: &mut Rewriter, term: Term) -> Result<Change> {
        let logic = rewriter.logic;
        rewriter.cx.budget.spend(1);
        rewriter.cx.budget.check()?;
        if let Some((function, argument)) = logic.as_app(term)
            && let outer @ Some(_) = self.rewrite(rewriter, function)?
        {
            return rewriter.application(function, outer, argument, None);
        }
        if let Some(step) = self.here(rewriter, term)? {
            return Ok(Some(step));
        }
        match logic.kind(term) {
            TermKind::App(function, argument) => {
                let inner = self.argument(rewriter, function, argument)?;
                rewriter.application(function, None, argument, inner)
            }
            TermKind::Abs(..) => self.body(rewriter, term),
            _ => Ok(None),
        }
    }

    fn argument(
        &mut self,
        rewriter: &mut Rewriter,
        function: Term,
        argument: Term,
    ) -> Result<Change> {
        match self.rewrite(rewriter, argument)? {
            None if rewriter.is_contracted_body(function, argument) => {
                self.body(rewriter, argument)
            }
            change => Ok(change),
        }
    }

    fn body(&mut self, rewriter: &mut Rewriter, function: Term) -> Result<Change> {
        rewriter.under_binder(function, |rewriter, variable, body| {
            self.bound.push((rewriter.logic.hint(variable), variable));
            let change = self.rewrite(rewriter, body)?;
            self.bound.pop();
            rewriter.abstracted(variable, change)
        })
    }

    fn here(&mut self, rewriter: &Rewriter, term: Term) -> Result<Change> {
        let logic = rewriter.logic;
        let matched = self.rules.iter().find_map(|rule| {
            let mut subst = rule.variables.matching(logic, rule.left, term)?;
            rule.variables.bind_dictionaries(rewriter.cx, &mut subst);
            rewriter
                .may_be_in_classes(&rule.variables, &subst)
                .then_some((rule, subst))
        });
        let Some((rule, mut subst)) = matched else {
            return Ok(None);
        };
        if self.skipped > 0 {
            self.skipped -= 1;
            return Ok(None);
        }
        rule.variables.leave_open(logic, &mut subst);
        let (mut terms, mut proofs) = (Vec::new(), Vec::new());
        for condition in &rule.conditions {
            let term = logic.normalize(logic.instantiate(condition.term, &subst));
            let mut bound = self.bound.clone();
            bound.retain(|&(_, variable)| logic.occurs(variable, term));
            let subgoal = Proposition {
                term,
                ..condition.clone()
            }
            .under(logic, &bound, &[]);
            let variables: Vec<Term> = bound.iter().map(|&(_, variable)| variable).collect();
            proofs.push(logic.spec_all(logic.assume(subgoal.term), &variables)?);
            terms.push(condition.term);
            self.conditions.push(subgoal);
        }
        rewriter.discharged(rule.theorem, &rule.variables, &terms, &proofs, &subst)
    }
}
