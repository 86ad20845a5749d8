//! The least predicates that are closed under some rules: the intersection of all the closed ones.
//!
//! Nothing here makes a constant. So a proof may use such predicates locally, through variables and
//! the hypotheses that they equal [`Least::values`].

use super::monotone::Weakening;
use super::rules::{IntroRule, RuleSet};
use super::{Case, ProveCase};
use crate::logic::{Logic, Result, Term, Thm};

/// Predicates that are known, in one proof, to be the least closed ones.
pub(crate) struct Least<'a> {
    logic: &'a Logic,
    rules: &'a RuleSet,
    predicates: Vec<Term>,
    intros: Vec<Thm>,
    /// `∀holes. closed holes ⟶ included predicates holes`.
    minimal: Thm,
}

/// What is known in one case of an induction.
pub(crate) struct InductionStep<'a> {
    pub(crate) index: usize,
    pub(crate) rule: &'a IntroRule,
    /// The rule's premises.
    pub(crate) premises: Vec<Thm>,
    /// [`RuleSet::assumptions`].
    pub(crate) assumptions: Vec<Thm>,
}

impl<'a> Least<'a> {
    /// The predicates as terms.
    pub(crate) fn values(l: &Logic, rules: &RuleSet) -> Vec<Term> {
        let closed = rules.closed(l, &rules.holes);
        let value = |(index, &hole): (usize, &Term)| {
            let arguments = rules.fresh_arguments(l, index);
            let holds = l.implies(closed, l.apps(hole, &arguments));
            l.lambdas(&arguments, l.forall(&rules.holes, holds))
        };
        rules.holes.iter().enumerate().map(value).collect()
    }

    /// That the predicates are closed under the rules, and imply whatever others are.
    pub(super) fn property(l: &Logic, rules: &RuleSet, predicates: &[Term]) -> Term {
        let holes = &rules.holes;
        let minimal = l.implies(rules.closed(l, holes), rules.included(l, predicates, holes));
        l.conj(rules.closed(l, predicates), l.forall(holes, minimal))
    }

    /// Starts from `p = value` for each predicate, where `p` is not an abstraction.
    pub(crate) fn define(l: &'a Logic, rules: &'a RuleSet, definitions: &[Thm]) -> Result<Self> {
        let predicates = definitions.iter().map(|&equation| Ok(l.sides(equation)?.0));
        let predicates = predicates.collect::<Result<Vec<_>>>()?;
        let (holes, closed) = (&rules.holes, rules.closed(l, &rules.holes));
        let include = |index: usize, arguments: &[Term], holds| {
            let unfolded = l.eq_mp(l.unfold(definitions[index], arguments)?, holds)?;
            l.mp(l.spec_all(unfolded, holes)?, l.assume(closed))
        };
        let weakening = Weakening {
            logic: l,
            rules,
            targets: holes,
            step: &include,
        };
        let closures = l.conj_parts(l.assume(closed), rules.rules.len())?;
        let mut intros = Vec::new();
        for (rule, closure) in rules.rules.iter().zip(closures) {
            let premises = rules.premises(l, rule, &predicates);
            let mut conclusion = l.spec_all(closure, &rule.variables)?;
            for (&formula, &premise) in rule.premises.iter().zip(&premises) {
                conclusion = l.mp(conclusion, weakening.apply(formula, l.assume(premise))?)?;
            }
            let unfolded = l.generalize(holes, l.discharge(closed, conclusion)?)?;
            let definition = l.unfold(definitions[rule.predicate], &rule.arguments)?;
            let holds = l.eq_mp_back(definition, unfolded)?;
            intros.push(l.close(&rule.variables, &premises, holds)?);
        }
        let mut inclusions = Vec::new();
        for (index, &predicate) in predicates.iter().enumerate() {
            let arguments = rules.fresh_arguments(l, index);
            let holds = l.apps(predicate, &arguments);
            let included = include(index, &arguments, l.assume(holds))?;
            inclusions.push(l.generalize(&arguments, l.discharge(holds, included)?)?);
        }
        let minimal = l.discharge(closed, l.conj_intro_all(&inclusions)?)?;
        Ok(Self {
            logic: l,
            rules,
            predicates,
            intros,
            minimal: l.generalize(holes, minimal)?,
        })
    }

    /// Starts from [`Self::property`], as proved earlier.
    pub(super) fn recall(
        l: &'a Logic,
        rules: &'a RuleSet,
        predicates: &[Term],
        property: Thm,
    ) -> Result<Self> {
        Ok(Self {
            logic: l,
            rules,
            predicates: predicates.to_vec(),
            intros: l.conj_parts(l.conj_left(property)?, rules.rules.len())?,
            minimal: l.conj_right(property)?,
        })
    }

    /// Proves [`Self::property`].
    pub(super) fn prove_property(&self) -> Result<Thm> {
        let l = self.logic;
        l.conj_intro(l.conj_intro_all(&self.intros)?, self.minimal)
    }

    /// A rule at these values of its variables, in normal form.
    pub(crate) fn intro(&self, index: usize, values: &[Term]) -> Result<Thm> {
        let l = self.logic;
        l.normalized(l.spec_all(self.intros[index], values)?)
    }

    /// Rule induction, with a motive for each predicate. `prove` derives the motive of each rule's
    /// conclusion, under no further hypothesis about the rule's variables.
    pub(crate) fn induct(
        &self,
        motives: &[Term],
        mut prove: impl FnMut(&InductionStep) -> Result<Thm>,
    ) -> Result<Inclusions<'a>> {
        let (l, rules) = (self.logic, self.rules);
        let both = rules.combine(l, Term::CONJ, [&self.predicates, motives]);
        let left = Weakening {
            logic: l,
            rules,
            targets: &self.predicates,
            step: &|_, _, both| l.conj_left(both),
        };
        let right = Weakening {
            targets: motives,
            step: &|_, _, both| l.conj_right(both),
            ..left
        };
        let mut closures = Vec::new();
        for (index, rule) in rules.rules.iter().enumerate() {
            let strong = rules.premises(l, rule, &both);
            let mut case = InductionStep {
                index,
                rule,
                premises: Vec::new(),
                assumptions: Vec::new(),
            };
            for (&formula, &premise) in rule.premises.iter().zip(&strong) {
                let known = l.assume(premise);
                let plain = left.apply(formula, known)?;
                case.premises.push(plain);
                if rules.ends_in_hole(l, formula) {
                    (case.assumptions).extend([plain, right.apply(formula, known)?]);
                } else {
                    case.assumptions.push(known);
                }
            }
            let again = l.mp_all(self.intro(index, &rule.variables)?, &case.premises)?;
            let conclusion = l.conj_intro(again, l.normalized(prove(&case)?)?)?;
            closures.push(l.close(&rule.variables, &strong, conclusion)?);
        }
        let minimal = l.normalized(l.spec_all(self.minimal, &both)?)?;
        let included = l.mp(minimal, l.conj_intro_all(&closures)?)?;
        Ok(Inclusions {
            logic: l,
            theorems: l.conj_parts(included, motives.len())?,
        })
    }

    /// From the predicate at `arguments`, derives what `prove` derives in the case of each rule.
    pub(super) fn by_cases(
        &self,
        predicate: usize,
        arguments: &[Term],
        goal: Term,
        prove: ProveCase,
    ) -> Result<Thm> {
        let l = self.logic;
        let same = |values: &[Term]| -> Vec<Term> {
            (std::iter::zip(arguments, values).map(|(&a, &b)| l.equation(a, b))).collect()
        };
        let motive = |index| {
            let others = self.rules.fresh_arguments(l, index);
            match index == predicate {
                true => l.lambdas(&others, l.implies_all(&same(&others), goal)),
                false => l.lambdas(&others, Term::TRUE),
            }
        };
        let motives: Vec<Term> = (0..self.predicates.len()).map(motive).collect();
        let inclusions = self.induct(&motives, |case| {
            if case.rule.predicate != predicate {
                return l.truth();
            }
            let equations = same(&case.rule.arguments);
            let mut conditions: Vec<Thm> = equations.iter().map(|&e| l.assume(e)).collect();
            conditions.extend(&case.premises);
            let case = Case {
                number: case.index,
                values: case.rule.variables.clone(),
                conditions,
            };
            l.discharge_all(&equations, prove(&case)?)
        })?;
        let holds = l.assume(l.evaluate(self.predicates[predicate], arguments));
        let reflexive: Vec<Thm> = arguments.iter().map(|&a| l.refl(a)).collect();
        l.mp_all(inclusions.apply(predicate, arguments, holds)?, &reflexive)
    }
}

/// What an induction shows: each predicate implies its motive.
pub(crate) struct Inclusions<'a> {
    logic: &'a Logic,
    /// `∀xs. predicate xs ⟶ predicate xs ∧ motive xs`.
    theorems: Vec<Thm>,
}

impl Inclusions<'_> {
    /// From `holds`, a predicate at `arguments`, derives its motive there.
    pub(crate) fn apply(&self, predicate: usize, arguments: &[Term], holds: Thm) -> Result<Thm> {
        let l = self.logic;
        let inclusion = l.normalized(l.spec_all(self.theorems[predicate], arguments)?)?;
        l.conj_right(l.mp(inclusion, holds)?)
    }
}
