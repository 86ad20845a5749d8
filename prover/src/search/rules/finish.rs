//! Turns a draft into a rule: chooses the literals to match, and compiles its trigger and filters.
//!
//! The trigger binds every variable of the rule. One that no pattern can bind is quantified in the result.

use super::RuleError;
use super::compile::{Compiler, Draft, Role};
use super::compiled::{CompiledRule, Disjunct, Filter, Reshaping, Signed, Source, Trigger};
use super::pattern::Scope;
use super::triggers::candidate_terms;
use crate::logic::{Formula, Term, Type};
use crate::search::scores::MAX_VARIABLES;

impl Compiler<'_> {
    /// Chooses what to match: the draft's own patterns, then as few premises as bind the variables.
    /// Gives the mask of those that are bound.
    fn choose(&self, draft: &mut Draft, scope: &Scope) -> Result<u64, RuleError> {
        let l = self.logic;
        let masks: Vec<u64> = draft
            .literals
            .iter()
            .map(|(signed, _)| scope.mask(signed.atom))
            .collect();
        let matched = draft
            .literals
            .iter()
            .zip(&masks)
            .filter(|((_, role), _)| *role == Role::Matched);
        let mut has_pattern = !draft.terms.is_empty() || matched.clone().next().is_some();
        let mut covered = matched
            .map(|(_, &mask)| mask)
            .chain(draft.terms.iter().map(|&term| scope.mask(term)))
            .fold(0, |a, b| a | b);
        let has_term = !draft.terms.is_empty();
        loop {
            let gain = |index: usize| (masks[index] & !covered).count_ones();
            let usable = |&index: &usize| {
                let (signed, role) = draft.literals[index];
                let is_premise = role != Role::Result || has_term && index + 1 < masks.len();
                !matches!(role, Role::Matched | Role::Condition)
                    && is_premise
                    && (gain(index) > 0 || !has_pattern)
                    && self.can_match(signed.negated())
            };
            let merit = |&index: &usize| {
                let (signed, role) = draft.literals[index];
                let traits = l
                    .head_constant(signed.atom)
                    .map(|head| self.theory.traits(head))
                    .unwrap_or_default();
                let plain = !traits.interpreted && l.formula(signed.atom) == Formula::Atom;
                (
                    !traits.class,
                    role != Role::Side,
                    role == Role::Expected,
                    gain(index),
                    plain,
                    l.size(signed.atom),
                    std::cmp::Reverse(index),
                )
            };
            let Some(best) = (0..masks.len()).filter(usable).max_by_key(merit) else {
                break;
            };
            draft.literals[best].1 = Role::Matched;
            (covered, has_pattern) = (covered | masks[best], true);
        }
        // With no pattern at all, or only side conditions, the terms of the conclusion have to serve.
        let derives_last = (draft.literals.last()).is_some_and(|&(_, role)| role == Role::Result);
        if has_pattern && (covered == scope.all() || has_term || !derives_last) {
            return Ok(covered);
        }
        match self.completing_term(draft, scope, covered) {
            Some(term) if l.type_of(term) != Type::BOOL || !has_pattern => {
                draft.terms.push(term);
                Ok(scope.all())
            }
            _ if has_pattern => Ok(covered),
            _ => Err(RuleError::NoPattern),
        }
    }

    /// The best subterm of the conclusion among those that bind all the variables not yet covered.
    fn completing_term(&self, draft: &Draft, scope: &Scope, covered: u64) -> Option<Term> {
        let (l, (conclusion, _)) = (self.logic, draft.literals.last()?);
        let candidates = candidate_terms(scope, conclusion.atom).into_iter();
        let complete = candidates.filter(|candidate| candidate.mask | covered == scope.all());
        let best = complete.min_by_key(|candidate| {
            let is_formula = l.type_of(candidate.term) == Type::BOOL;
            (
                candidate.interpreted,
                is_formula,
                std::cmp::Reverse(l.size(candidate.term)),
            )
        });
        best.map(|candidate| candidate.term)
    }

    /// Replaces the literals that have an unbound variable by one, which quantifies over those variables.
    fn quantify(&self, draft: &mut Draft, unbound: Vec<Term>) -> Reshaping {
        if unbound.is_empty() {
            return Reshaping::None;
        }
        let l = self.logic;
        let is_open = |(signed, _): &mut (Signed, Role)| {
            unbound
                .iter()
                .any(|&variable| l.occurs(variable, signed.atom))
        };
        let open = Vec::from_iter(
            draft
                .literals
                .extract_if(.., is_open)
                .map(|(signed, _)| signed),
        );
        let body = l.disj_all(&Vec::from_iter(open.iter().map(|signed| signed.term(l))));
        let quantified = l.normalize(l.forall(&unbound, body));
        draft
            .literals
            .push((Signed::new(l, quantified, true), Role::Result));
        Reshaping::Quantified(unbound, open)
    }

    pub(super) fn finish(
        &self,
        mut draft: Draft,
        source: Source,
    ) -> Result<CompiledRule, RuleError> {
        let l = self.logic;
        draft.terms.extend(
            self.conditions
                .with_terms
                .iter()
                .map(|&term| l.normalize(term)),
        );
        let mut all = Vec::new();
        for term in draft
            .literals
            .iter()
            .map(|(signed, _)| signed.atom)
            .chain(draft.terms.iter().copied())
        {
            l.collect_free_vars(term, &mut all);
        }
        if all.len() > MAX_VARIABLES {
            return Err(RuleError::TooManyVariables);
        }
        let covered = self.choose(&mut draft, &self.scope(&all))?;
        let with_bit = |wanted: bool| {
            all.iter()
                .enumerate()
                .filter(move |(index, _)| (covered >> index & 1 == 1) == wanted)
                .map(|(_, &v)| v)
        };
        let (mut variables, unbound): (Vec<Term>, Vec<Term>) =
            (with_bit(true).collect(), with_bit(false).collect());
        let bound = variables.len();
        let reshaping = self.quantify(&mut draft, unbound);

        let scope = self.scope(&variables);
        let mut trigger = Trigger::default();
        let facts = draft
            .literals
            .iter()
            .filter(|(_, role)| *role == Role::Matched);
        let usable = draft
            .terms
            .iter()
            .all(|&term| trigger.add_term(&scope, term))
            && facts
                .into_iter()
                .all(|(signed, _)| trigger.add_fact(&scope, signed.negated()));
        if !usable {
            return Err(RuleError::NoPattern);
        }
        let disjunct = |&(signed, role): &(Signed, Role)| Disjunct {
            signed,
            pattern: scope.compile(signed.atom),
            is_condition: matches!(role, Role::Expected | Role::Side | Role::Condition),
        };
        let disjuncts = draft.literals.iter().map(disjunct).collect();
        let variant = trigger.modulo_arithmetic(&scope);
        let filters = self.filters(&mut variables, trigger.links)?;
        Ok(CompiledRule {
            name: draft.name,
            source,
            kind: None,
            variables,
            bound,
            disjuncts,
            triggers: std::iter::once(trigger).chain(variant).collect(),
            filters,
            score: self.conditions.score,
            opened: self.opened.0.clone(),
            reshaping,
        })
    }

    /// Compiles the filters. Their own variables go after the rule's and after the trigger's links.
    fn filters(&self, variables: &mut Vec<Term>, links: usize) -> Result<Vec<Filter>, RuleError> {
        let (l, bound) = (self.logic, variables.len());
        variables.extend(std::iter::repeat_n(l.var("#link", Type::BOOL), links));
        for &(_, pattern) in &self.conditions.differs {
            l.collect_free_vars(pattern, variables);
        }
        if variables.len() > MAX_VARIABLES {
            return Err(RuleError::TooManyVariables);
        }
        let place = |wanted| {
            variables[..bound]
                .iter()
                .position(|&variable| variable == wanted)
                .ok_or(RuleError::UnknownVariable)
        };
        let differs = self.conditions.differs.iter().map(|&(variable, pattern)| {
            Ok(Filter::Differs(
                place(variable)?,
                self.scope(variables).compile(l.normalize(pattern)),
            ))
        });
        let ordered = self
            .conditions
            .ordered
            .iter()
            .map(|&(first, second)| Ok(Filter::Ordered(place(first)?, place(second)?)));
        differs.chain(ordered).collect()
    }
}
