//! Applies a rule at the top of a term, and proves its conditions by simplification and the solvers.
//!
//! A variable that only conditions have gets its value from a premise, or from an equation.

use std::rc::Rc;

use smallvec::SmallVec;

use super::{Change, Rewriter};
use crate::goals::Result;
use crate::logic::{ConstName, Formula, LabelKind, LemmaName, Name, Subst, Term, Thm};
use crate::simplifier::rules::{Rewrite, Variables, is_smaller};
use crate::simplifier::simpset::{Head, Match};

/// Conditions of conditions are followed this far. Isabelle's limit is the same.
const MAX_CONDITION_DEPTH: usize = 40;

/// The effort of instantiating a rule.
const EFFORT_OF_REWRITE: u64 = 2;

impl Rewriter<'_> {
    /// Tries the simpset's rules and those of the premises, in the order of their priorities.
    pub(super) fn by_rule(
        &mut self,
        term: Term,
        head: Name,
        arity: usize,
        about: &Head,
    ) -> Result<Change> {
        let logic = self.logic;
        let mut local: SmallVec<[(Rc<Rewrite>, Subst, usize); 1]> = SmallVec::new();
        if self.premises.has_rules(head, arity) {
            for found in self.premises.rules() {
                let rule = &found.item;
                if rule
                    .head
                    .is_none_or(|own| own == head && rule.arity == arity)
                    && let Some(subst) = rule.variables.matching(logic, rule.left, term)
                {
                    local.push((Rc::clone(rule), subst, found.place));
                }
            }
            local.sort_by_key(|(rule, ..)| rule.priority());
        }
        let global = about
            .has_rules(arity)
            .then(|| self.simpset.matches(self.cx, term));
        let global = global.transpose()?;
        let mut global = global.iter().flat_map(|all| all.iter()).peekable();
        for (rule, subst, place) in local {
            while let Some(found) = global.next_if(|found| found.rule.priority() <= rule.priority())
            {
                if let Some(step) = self.by_match(found, term)? {
                    return Ok(Some(step));
                }
            }
            if let Some(step) = self.instance(&rule, subst, term)? {
                self.premises.mark_used(place);
                return Ok(Some(step));
            }
        }
        for found in global {
            if let Some(step) = self.by_match(found, term)? {
                return Ok(Some(step));
            }
        }
        Ok(None)
    }

    fn by_match(&mut self, found: &Match, term: Term) -> Result<Change> {
        if let Some(known) = found.instance.get() {
            return Ok(Some(known));
        }
        let step = self.instance(&found.rule, found.subst.clone(), term)?;
        found
            .instance
            .set(step.filter(|_| found.rule.conditions.is_empty()));
        Ok(step)
    }

    fn instance(&mut self, rule: &Rewrite, mut subst: Subst, term: Term) -> Result<Change> {
        let (logic, variables) = (self.logic, &rule.variables);
        self.cx.budget.spend(EFFORT_OF_REWRITE);
        variables.bind_dictionaries(self.cx, &mut subst);
        if !self.may_be_in_classes(variables, &subst) {
            return Ok(None);
        }
        if rule.is_permutative
            && !is_smaller(
                logic,
                logic.normalize(logic.instantiate(rule.right, &subst)),
                term,
            )
        {
            return Ok(None);
        }
        let mut proofs = Vec::new();
        let Some(subst) = self.prove_conditions(rule, subst, &mut proofs)? else {
            return Ok(None);
        };
        if !variables.are_bound(logic, rule.right, &subst) {
            return Ok(None);
        }
        let step = logic.labelled(LabelKind::Rewrite, rule.label, || {
            self.discharged(rule.theorem, variables, &rule.conditions, &proofs, &subst)
        })?;
        Ok(step.filter(|&step| self.right(step).is_ok_and(|result| result != term)))
    }

    pub(in crate::simplifier) fn may_be_in_classes(
        &self,
        variables: &Variables,
        subst: &Subst,
    ) -> bool {
        (variables.classes.iter())
            .all(|&class| self.cx.may_hold(self.logic.instantiate(class, subst)))
    }

    /// The instance of a rule in normal form, without its conditions and class premises.
    pub(in crate::simplifier) fn discharged(
        &self,
        rule: Thm,
        variables: &Variables,
        conditions: &[Term],
        proofs: &[Thm],
        subst: &Subst,
    ) -> Result<Option<Thm>> {
        let logic = self.logic;
        let mut theorem = logic.inst(rule, subst);
        for (&condition, &proof) in conditions.iter().zip(proofs) {
            let proof = logic.convert(proof, logic.instantiate(condition, subst))?;
            theorem = logic.cut(proof, theorem);
        }
        for &class in &variables.classes {
            match self.cx.prove_class(logic.instantiate(class, subst)) {
                Some(proof) => theorem = logic.cut(proof, theorem),
                None => return Ok(None),
            }
        }
        Ok(Some(logic.normalized(theorem)?))
    }

    /// Proves the conditions that `proofs` lacks, and gives the substitution under which they hold.
    fn prove_conditions(
        &mut self,
        rule: &Rewrite,
        subst: Subst,
        proofs: &mut Vec<Thm>,
    ) -> Result<Option<Subst>> {
        let (logic, done) = (self.logic, proofs.len());
        let Some(&condition) = rule.conditions.get(done) else {
            return Ok(Some(subst));
        };
        if let Some([pattern, value]) = logic.as_call(ConstName::NoMatch.name(), condition) {
            let value = logic.normalize(logic.instantiate(value, &subst));
            if rule
                .variables
                .extend(logic, pattern, value, &mut subst.clone())
            {
                return Ok(None);
            }
            let pattern = logic.instantiate(pattern, &subst);
            proofs.push(logic.instance(LemmaName::SimpNoMatch, &[("p", pattern), ("t", value)])?);
            return self.prove_conditions(rule, subst, proofs);
        }
        let choices = match rule.variables.are_bound(logic, condition, &subst) {
            true => vec![subst],
            false => {
                let mut choices = self.witnesses(&rule.variables, condition, &subst)?;
                if choices.is_empty() {
                    choices = self.witnesses_after_rewriting(rule, condition, &subst)?;
                }
                choices
            }
        };
        for mut subst in choices {
            rule.variables.bind_dictionaries(self.cx, &mut subst);
            let Some(proof) = self.prove(logic.normalize(logic.instantiate(condition, &subst)))?
            else {
                continue;
            };
            proofs.push(proof);
            if let Some(subst) = self.prove_conditions(rule, subst, proofs)? {
                return Ok(Some(subst));
            }
            proofs.truncate(done);
        }
        Ok(None)
    }

    /// The ways to give values to the rest of a condition's variables.
    fn witnesses(
        &mut self,
        variables: &Variables,
        condition: Term,
        subst: &Subst,
    ) -> Result<Vec<Subst>> {
        let logic = self.logic;
        let mut pairs = Vec::new();
        if let Some((left, right)) = logic.as_equation(condition) {
            for (open, closed) in [(left, right), (right, left)] {
                if variables.are_bound(logic, closed, subst) {
                    let value = logic.normalize(logic.instantiate(closed, subst));
                    let change = self.normalise(value)?;
                    pairs.push((open, self.result(value, change)?));
                }
            }
        }
        if let Formula::Conj(..) = logic.formula(condition) {
            let mut choices = vec![subst.clone()];
            for conjunct in logic.conjuncts(condition) {
                for choice in std::mem::take(&mut choices) {
                    match variables.are_bound(logic, conjunct, &choice) {
                        true => choices.push(choice),
                        false => choices.extend(self.witnesses(variables, conjunct, &choice)?),
                    }
                }
                self.cx.budget.check()?;
            }
            return Ok(choices);
        }
        let assumed = logic.as_call(ConstName::Assumption.name(), condition);
        let condition = assumed.map_or(condition, |[assumed]| assumed);
        pairs.extend(self.premises.formulas().map(|premise| (condition, premise)));
        self.cx.budget.spend(pairs.len() as u64);
        let extended = |(pattern, term)| {
            let mut subst = subst.clone();
            variables
                .extend(logic, pattern, term, &mut subst)
                .then_some(subst)
        };
        Ok(pairs.into_iter().filter_map(extended).collect())
    }

    /// The same, for the condition as it is simplified with those variables left open. One that drops
    /// out may have any value, unless the rule's result has it.
    fn witnesses_after_rewriting(
        &mut self,
        rule: &Rewrite,
        condition: Term,
        subst: &Subst,
    ) -> Result<Vec<Subst>> {
        let logic = self.logic;
        if self.conditions > 0 {
            return Ok(Vec::new());
        }
        let mut open = subst.clone();
        let stand_ins = rule.variables.stand_ins(logic, condition, &mut open);
        let instance = logic.normalize(logic.instantiate(condition, &open));
        let Some(change) = self.nested(|this| this.normalise(instance))? else {
            return Ok(Vec::new());
        };
        let (normal, none) = (self.right(change)?, Subst::default());
        let values = match stand_ins.are_bound(logic, normal, &none) {
            true => vec![none],
            false => self.witnesses(&stand_ins, normal, &none)?,
        };
        let result = logic.instantiate(rule.right, &open);
        let settled = values
            .iter()
            .filter(|values| stand_ins.are_bound(logic, result, values));
        let composed = |values| {
            let mut subst = open.clone();
            for (_, value) in &mut subst.terms {
                *value = logic.instantiate(*value, values);
            }
            subst
        };
        Ok(settled.map(composed).collect())
    }

    /// Proves a formula under the premises.
    pub(super) fn prove(&mut self, condition: Term) -> Result<Option<Thm>> {
        if let Some(premise) = self.premises.theorem(condition) {
            return Ok(Some(premise));
        }
        if self.conditions >= MAX_CONDITION_DEPTH {
            return Ok(None);
        }
        let change = self.nested(|this| this.normalise(condition))?;
        let normal = self.result(condition, change)?;
        let proof = self.nested(|this| this.prove_normal(normal))?;
        proof.map(|proof| self.undo(change, proof)).transpose()
    }

    fn nested<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        self.conditions += 1;
        let result = work(self);
        self.conditions -= 1;
        result
    }

    fn prove_normal(&mut self, formula: Term) -> Result<Option<Thm>> {
        let logic = self.logic;
        self.cx.budget.spend(1);
        self.cx.budget.check()?;
        if let Some(proof) = self.solve(formula)? {
            return Ok(Some(proof));
        }
        match logic.formula(formula) {
            Formula::Conj(left, right) => {
                let Some(left) = self.prove_normal(left)? else {
                    return Ok(None);
                };
                let both = self
                    .prove_normal(right)?
                    .map(|right| logic.conj_intro(left, right));
                Ok(both.transpose()?)
            }
            Formula::Implies(premise, conclusion) => {
                let (proof, _) =
                    self.assuming(logic.assume(premise), |this| this.prove_normal(conclusion))?;
                Ok(proof
                    .map(|proof| logic.discharge(premise, proof))
                    .transpose()?)
            }
            Formula::Forall(predicate) => self.under_binder(predicate, |this, variable, body| {
                let general = |proof| logic.normalized(logic.generalize(&[variable], proof)?);
                Ok(this.prove_normal(body)?.map(general).transpose()?)
            }),
            _ => {
                let Some(split) = self.split_formula(formula)? else {
                    return Ok(None);
                };
                let proof = self.prove(self.right(split)?)?;
                proof.map(|proof| self.undo(Some(split), proof)).transpose()
            }
        }
    }
}
