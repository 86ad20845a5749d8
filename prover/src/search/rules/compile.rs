//! Turns a theorem into rules, by the direction in which it was registered.
//!
//! Each rule is the theorem's clause. The direction decides only which of its literals are matched,
//! which are looked up as conditions, and which are derived.

use super::clausify::universal_rules;
use super::compiled::{CompiledRule, Opened, Reshaping, Signed, Source, Trigger};
use super::pattern::Scope;
use super::triggers::candidate_terms;
use super::{CaseTrigger, Conditions, RuleError, RuleKind, Rules, Theorem};
use crate::logic::{Formula, Logic, Name, Term, Type};
use crate::search::scores::{self, MAX_VARIABLES};

/// What an instance does with one literal of its rule.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    /// Always matched.
    Matched,
    /// Matched if variables need it, and otherwise looked up.
    Expected,
    /// A property, a class or a well-formedness condition. Looked up, and matched as a last resort.
    Side,
    /// Only ever looked up.
    Condition,
    /// Is derived.
    Result,
}

/// A rule before its trigger is chosen.
#[derive(Clone)]
pub(super) struct Draft {
    pub(super) name: Name,
    /// The clause. The negation of each literal is what would be matched or looked up.
    pub(super) literals: Vec<(Signed, Role)>,
    /// Terms that must be present.
    pub(super) terms: Vec<Term>,
}

/// Compiles the rules of one registration.
pub(super) struct Compiler<'a> {
    pub(super) logic: &'a Logic,
    pub(super) theory: &'a Rules,
    pub(super) conditions: &'a Conditions,
    pub(super) opened: Opened,
}

impl Rules {
    /// Adds the rules that use a theorem in one direction.
    pub(crate) fn add_rule(
        &mut self,
        logic: &Logic,
        theorem: &Theorem,
        kind: RuleKind,
        conditions: &Conditions,
    ) -> Result<(), RuleError> {
        if kind == RuleKind::Quantified {
            let rules = universal_rules(
                logic,
                self,
                logic.normalize(theorem.statement()),
                Source::Theorem(theorem.clone()),
            );
            rules
                .into_iter()
                .for_each(|rule| self.add_compiled(logic, rule));
            return Ok(());
        }
        let mut compiler = Compiler {
            logic,
            theory: self,
            conditions,
            opened: Opened::default(),
        };
        let mut drafts = Vec::new();
        compiler.draft(
            theorem.name(),
            kind,
            Vec::new(),
            logic.normalize(theorem.statement()),
            &mut drafts,
        )?;
        let mut rules = Vec::new();
        for draft in drafts {
            let source = || Source::Theorem(theorem.clone());
            let entailed = compiler.for_entailed_comparison(&draft, source());
            rules.push(compiler.finish(draft, source())?);
            rules.extend(entailed);
        }
        for rule in rules {
            self.add_compiled(
                logic,
                CompiledRule {
                    kind: Some(kind),
                    ..rule
                },
            );
        }
        Ok(())
    }

    /// Adds a rule that opens a box assuming `case`. To try to prove something, assume its negation.
    pub(crate) fn add_case_rule(
        &mut self,
        logic: &Logic,
        name: Name,
        triggers: &[CaseTrigger],
        case: Term,
        conditions: &Conditions,
    ) -> Result<(), RuleError> {
        let mut draft = Draft {
            name,
            literals: vec![(
                Signed::new(logic, logic.normalize(case), true),
                Role::Result,
            )],
            terms: Vec::new(),
        };
        for &trigger in triggers {
            match trigger {
                CaseTrigger::Term(term) => draft.terms.push(logic.normalize(term)),
                CaseTrigger::Fact(fact) => draft.literals.push((
                    Signed::new(logic, logic.normalize(fact), false),
                    Role::Matched,
                )),
            }
        }
        let mut rule = Compiler {
            logic,
            theory: self,
            conditions,
            opened: Opened::default(),
        }
        .finish(draft, Source::Case)?;
        if let Reshaping::Quantified(variables, _) = &rule.reshaping {
            return Err(RuleError::Unbound(logic.hint(variables[0])));
        }
        rule.disjuncts.truncate(1);
        self.add_compiled(logic, rule);
        Ok(())
    }
}

impl Compiler<'_> {
    /// Drafts the rules for `premises ⟶ formula`.
    fn draft(
        &mut self,
        name: Name,
        kind: RuleKind,
        mut premises: Vec<Term>,
        mut formula: Term,
        drafts: &mut Vec<Draft>,
    ) -> Result<(), RuleError> {
        use RuleKind::*;
        let l = self.logic;
        let rewrites = matches!(kind, Rewrite | RewriteBack | RewriteBidir | RewriteArg);
        loop {
            match l.formula(formula) {
                Formula::Forall(predicate) if rewrites || premises.is_empty() => {
                    formula = self.opened.open(l, formula, predicate)
                }
                Formula::Implies(premise, rest) => {
                    premises.push(premise);
                    formula = rest;
                }
                Formula::Conj(left, right) if rewrites => {
                    self.draft(name, kind, premises.clone(), left, drafts)?;
                    formula = right;
                }
                _ => break,
            }
        }
        let mut draft = Draft {
            name,
            literals: self.premise_roles(kind, &premises, formula)?,
            terms: Vec::new(),
        };
        let conclusion = Signed::new(l, formula, true);
        let argument = |term, from_end: usize| {
            l.strip_app(term)
                .1
                .iter()
                .rev()
                .nth(from_end)
                .copied()
                .ok_or(RuleError::NoArgument)
        };
        let mut role = Role::Result;
        match (kind, l.as_equation(formula)) {
            (Rewrite | RewriteBack | RewriteBidir, Some((left, right))) => {
                let sides = [
                    (kind != RewriteBack).then_some((left, right)),
                    (kind != Rewrite).then_some((right, left)),
                ];
                for (from, to) in sides.into_iter().flatten() {
                    self.draft_rewrite(draft.clone(), conclusion, from, to, drafts);
                }
                return Ok(());
            }
            (Rewrite, None) => draft.terms.push(conclusion.atom),
            (RewriteArg, Some((left, _))) => draft.terms.push(argument(left, 0)?),
            (RewriteBack | RewriteBidir | RewriteArg, None) => {
                return Err(RuleError::NotAnEquation);
            }
            (ForwardArg | ForwardArg1, _) => {
                let first = Signed::new(l, l.conjuncts(formula)[0], true).atom;
                draft
                    .terms
                    .push(argument(first, usize::from(kind == ForwardArg1))?);
            }
            (Backward | Backward1 | Backward2, _) => role = Role::Matched,
            (Resolve, _) => {
                role = if self.can_match(conclusion.negated()) {
                    Role::Matched
                } else {
                    Role::Expected
                }
            }
            (Forward | Quantified, _) => {
                // Side conditions give the property of a term that is present, and make no new one.
                if let Some(subject) = self
                    .subject(conclusion.atom)
                    .filter(|&subject| !l.is_var(l.head(subject)))
                    && self.conditions.with_terms.is_empty()
                    && self.needs_term(&draft, subject)
                    && !l.is_abs(subject)
                {
                    draft.terms.push(subject);
                }
            }
        }
        if formula != Term::FALSE {
            draft.literals.push((conclusion, role));
        }
        drafts.push(draft);
        Ok(())
    }

    /// An equation fires on a term, and an equivalence on the fact and on the goal.
    fn draft_rewrite(
        &self,
        mut draft: Draft,
        equation: Signed,
        from: Term,
        to: Term,
        drafts: &mut Vec<Draft>,
    ) {
        let l = self.logic;
        if l.type_of(from) != Type::BOOL || l.is_var(from) {
            // A bare variable would match every term, so the premises are matched in its place.
            draft
                .terms
                .extend(Some(from).filter(|&from| !l.is_var(from)));
            draft.literals.push((equation, Role::Result));
            return drafts.push(draft);
        }
        for (suffix, value) in [("eqforward", true), ("eqbackward", false)] {
            let mut half = Draft {
                name: Name::new(&format!("{}@{suffix}", draft.name)),
                ..draft.clone()
            };
            half.literals.extend([
                (Signed::new(l, from, !value), Role::Matched),
                (Signed::new(l, to, value), Role::Result),
            ]);
            drafts.push(half);
        }
    }

    /// A comparison that follows from others is no fact, so it matches nothing. A rule that matches one
    /// gets a variant, which matches the compared terms and has a proof step look the comparison up.
    fn for_entailed_comparison(&self, draft: &Draft, source: Source) -> Option<CompiledRule> {
        let (l, mut variant) = (self.logic, draft.clone());
        let is_comparison = |atom| {
            l.head_constant(atom)
                .is_some_and(|head| self.theory.traits(head).interpreted)
        };
        let (signed, role) = variant
            .literals
            .iter_mut()
            .find(|(signed, role)| *role == Role::Matched && is_comparison(signed.atom))?;
        let variables =
            Some(l.free_vars(signed.atom)).filter(|variables| variables.len() <= MAX_VARIABLES)?;
        for candidate in candidate_terms(&self.scope(&variables), signed.atom) {
            if !candidate.interpreted
                && !l.is_dictionary(candidate.term)
                && !variant
                    .terms
                    .iter()
                    .any(|&term| l.occurs(candidate.term, term))
            {
                variant.terms.push(candidate.term);
            }
        }
        *role = Role::Condition;
        let mut rule = (!variant.terms.is_empty()).then(|| self.finish(variant, source).ok())??;
        rule.triggers.truncate(1);
        (rule.triggers[0].delay, rule.triggers[0].cost) =
            (scores::ENTAILED_COMPARISON, scores::ENTAILED_COMPARISON);
        matches!(rule.reshaping, Reshaping::None).then_some(rule)
    }

    /// Whether the premises are all side conditions, or the others leave a variable of `term` unbound.
    fn needs_term(&self, draft: &Draft, term: Term) -> bool {
        let l = self.logic;
        let mut others = draft
            .literals
            .iter()
            .filter(|(_, role)| *role != Role::Side);
        let is_unbound = |&variable: &Term| {
            !others
                .clone()
                .any(|(signed, _)| l.occurs(variable, signed.atom))
        };
        l.free_vars(term)
            .iter()
            .filter(|&&variable| !l.is_dictionary(variable))
            .any(is_unbound)
            || others.next().is_none()
    }

    /// Whether a fact could be a pattern of a trigger.
    pub(super) fn can_match(&self, fact: Signed) -> bool {
        let variables = self.logic.free_vars(fact.atom);
        variables.len() <= MAX_VARIABLES
            && Trigger::default().add_fact(&self.scope(&variables), fact)
    }

    pub(super) fn scope<'s>(&'s self, variables: &'s [Term]) -> Scope<'s> {
        Scope {
            logic: self.logic,
            theory: self.theory,
            variables,
            generic: true,
        }
    }
}
