//! The introduction rules of a group of predicates, and the formulas that are built from them.
//!
//! A variable, its *hole*, stands for each predicate. Every premise is monotone in the holes.

use super::monotone::fill;
use super::operators::Monotonicity;
use crate::logic::{Logic, MetaShape, Proposition, Term};

/// `∀variables. premises ⟶ hole arguments`, in normal form.
#[derive(Clone)]
pub(crate) struct IntroRule {
    /// The number of the hole in the conclusion.
    pub(crate) predicate: usize,
    pub(crate) variables: Vec<Term>,
    pub(crate) premises: Vec<Term>,
    /// One for each premise.
    pub(crate) shapes: Vec<MetaShape>,
    pub(crate) arguments: Vec<Term>,
}

/// The free variables of the rules, other than the holes and their own, are parameters. Methods that
/// take `predicates` put one of them in each hole.
#[derive(Clone)]
pub(crate) struct RuleSet {
    pub(crate) holes: Vec<Term>,
    pub(crate) rules: Vec<IntroRule>,
    /// For the constants under which a hole occurs.
    pub(crate) laws: Vec<Monotonicity>,
}

impl RuleSet {
    /// The rules that conclude this predicate, each with its number.
    pub(super) fn concluding(&self, predicate: usize) -> impl Iterator<Item = (usize, &IntroRule)> {
        (self.rules.iter().enumerate()).filter(move |(_, rule)| rule.predicate == predicate)
    }

    pub(super) fn premises(&self, l: &Logic, rule: &IntroRule, predicates: &[Term]) -> Vec<Term> {
        let filled = |&premise| fill(l, &self.holes, predicates, premise);
        rule.premises.iter().map(filled).collect()
    }

    /// The rule, with its variables free.
    pub(super) fn statement(&self, l: &Logic, rule: &IntroRule, predicates: &[Term]) -> Term {
        l.implies_all(
            &self.premises(l, rule, predicates),
            l.evaluate(predicates[rule.predicate], &rule.arguments),
        )
    }

    /// That the predicates are closed under the rules.
    pub(super) fn closed(&self, l: &Logic, predicates: &[Term]) -> Term {
        let close = |rule: &IntroRule| {
            l.normalize(l.forall(&rule.variables, self.statement(l, rule, predicates)))
        };
        l.conj_all(&self.rules.iter().map(close).collect::<Vec<_>>())
    }

    pub(super) fn fresh_arguments(&self, l: &Logic, predicate: usize) -> Vec<Term> {
        l.fresh_all("x", &l.strip_fun(l.type_of(self.holes[predicate])).0)
    }

    /// That each of `smaller` implies the one of `larger` at its place.
    pub(super) fn included(&self, l: &Logic, smaller: &[Term], larger: &[Term]) -> Term {
        let inclusion = |index: usize| {
            let arguments = self.fresh_arguments(l, index);
            let [premise, conclusion] = [smaller, larger].map(|p| l.evaluate(p[index], &arguments));
            l.forall(&arguments, l.implies(premise, conclusion))
        };
        l.conj_all(&(0..self.holes.len()).map(inclusion).collect::<Vec<_>>())
    }

    /// The pointwise conjunctions or disjunctions of two lists of predicates.
    pub(super) fn combine(&self, l: &Logic, connective: Term, sides: [&[Term]; 2]) -> Vec<Term> {
        let combined = |index: usize| {
            let arguments = self.fresh_arguments(l, index);
            let operands = sides.map(|side| l.evaluate(side[index], &arguments));
            l.lambdas(&arguments, l.apps(connective, &operands))
        };
        (0..self.holes.len()).map(combined).collect()
    }

    /// That `arguments` are those of the rule, and then the rule's premises.
    pub(super) fn conditions(
        &self,
        l: &Logic,
        rule: &IntroRule,
        predicates: &[Term],
        arguments: &[Term],
    ) -> Vec<Term> {
        let equations = std::iter::zip(arguments, &rule.arguments).map(|(&a, &b)| l.equation(a, b));
        (equations.chain(self.premises(l, rule, predicates))).collect()
    }

    /// For each rule of the predicate, that it applies at `arguments`: `∃variables. conditions`.
    pub(super) fn alternatives(
        &self,
        l: &Logic,
        predicate: usize,
        predicates: &[Term],
        arguments: &[Term],
    ) -> Vec<Term> {
        let alternative = |(_, rule): (usize, &IntroRule)| {
            let conditions = self.conditions(l, rule, predicates, arguments);
            l.exists(&rule.variables, l.conj_all(&conditions))
        };
        self.concluding(predicate).map(alternative).collect()
    }

    /// What a rule may assume in an induction towards `motives`. A premise that ends in a hole gives
    /// two assumptions. Any other gives one, with the conjunction of both in its holes.
    pub(super) fn assumptions(
        &self,
        l: &Logic,
        rule: &IntroRule,
        predicates: &[Term],
        motives: &[Term],
    ) -> Vec<Term> {
        let both = self.combine(l, Term::CONJ, [predicates, motives]);
        let mut assumptions = Vec::new();
        for &premise in &rule.premises {
            let with = |values: &[Term]| fill(l, &self.holes, values, premise);
            if self.ends_in_hole(l, premise) {
                assumptions.extend([with(predicates), with(motives)]);
            } else {
                assumptions.push(with(&both));
            }
        }
        assumptions
    }

    /// Whether the formula is `∀ys. conditions ⟶ hole arguments`. Isabelle asks for `⋀` and `⟹` here,
    /// but locks hold the induction rules that come of this.
    pub(super) fn ends_in_hole(&self, l: &Logic, term: Term) -> bool {
        let conclusion = Proposition::rule(l, term).open(l).conclusion;
        self.holes.contains(&l.head(conclusion))
    }
}
