//! The greatest predicates that are consistent with some rules: the union of all the consistent ones.
//!
//! Predicates are *consistent* if, wherever one holds, one of its rules gives it.

use super::monotone::Weakening;
use super::rules::RuleSet;
use super::{Case, ProveCase};
use crate::logic::{Logic, Result, Term, Thm};

/// Predicates that are known, in one proof, to be the greatest consistent ones.
pub(super) struct Greatest<'a> {
    logic: &'a Logic,
    rules: &'a RuleSet,
    predicates: Vec<Term>,
    /// [`supported`], for each predicate.
    consistent: Vec<Thm>,
    /// `∀holes. consistent holes ⟶ included holes predicates`.
    maximal: Thm,
}

/// That some rule gives the predicate at `arguments`, with `predicates` in its premises.
fn derivable(
    l: &Logic,
    rules: &RuleSet,
    index: usize,
    predicates: &[Term],
    arguments: &[Term],
) -> Term {
    l.normalize(l.disj_all(&rules.alternatives(l, index, predicates, arguments)))
}

/// That wherever `candidate` holds, some rule of the predicate applies to `predicates`.
pub(super) fn supported(
    l: &Logic,
    rules: &RuleSet,
    index: usize,
    candidate: Term,
    predicates: &[Term],
) -> Term {
    let arguments = rules.fresh_arguments(l, index);
    let derivable = derivable(l, rules, index, predicates, &arguments);
    l.forall(
        &arguments,
        l.implies(l.evaluate(candidate, &arguments), derivable),
    )
}

fn consistent(l: &Logic, rules: &RuleSet, predicates: &[Term]) -> Term {
    let part = |(index, &own)| supported(l, rules, index, own, predicates);
    l.conj_all(&predicates.iter().enumerate().map(part).collect::<Vec<_>>())
}

/// From `∀xs. p xs ⟶ q xs` and `p arguments`, derives `q arguments`.
fn apply(l: &Logic, inclusion: Thm, arguments: &[Term], holds: Thm) -> Result<Thm> {
    l.mp(l.normalized(l.spec_all(inclusion, arguments)?)?, holds)
}

impl<'a> Greatest<'a> {
    /// The predicates as terms.
    pub(super) fn values(l: &Logic, rules: &RuleSet) -> Vec<Term> {
        let consistent = consistent(l, rules, &rules.holes);
        let value = |(index, &hole): (usize, &Term)| {
            let arguments = rules.fresh_arguments(l, index);
            let holds = l.conj(consistent, l.apps(hole, &arguments));
            l.lambdas(&arguments, l.exists(&rules.holes, holds))
        };
        rules.holes.iter().enumerate().map(value).collect()
    }

    /// That the predicates are consistent, and follow from whatever others are.
    pub(super) fn property(l: &Logic, rules: &RuleSet, predicates: &[Term]) -> Term {
        let holes = &rules.holes;
        let maximal = l.implies(
            consistent(l, rules, holes),
            rules.included(l, holes, predicates),
        );
        l.conj(consistent(l, rules, predicates), l.forall(holes, maximal))
    }

    /// Proves [`Self::property`] from `p = value` for each predicate, where `p` is not an abstraction.
    pub(super) fn prove_property(
        l: &'a Logic,
        rules: &'a RuleSet,
        definitions: &[Thm],
    ) -> Result<Thm> {
        let predicates = definitions.iter().map(|&equation| Ok(l.sides(equation)?.0));
        let mut greatest = Self {
            logic: l,
            rules,
            predicates: predicates.collect::<Result<_>>()?,
            consistent: Vec::new(),
            maximal: Self::prove_maximal(l, rules, definitions)?,
        };
        for (index, &definition) in definitions.iter().enumerate() {
            let theorem = greatest.prove_supported(index, definition)?;
            greatest.consistent.push(theorem);
        }
        l.conj_intro(l.conj_intro_all(&greatest.consistent)?, greatest.maximal)
    }

    fn prove_maximal(l: &Logic, rules: &RuleSet, definitions: &[Thm]) -> Result<Thm> {
        let (holes, consistent) = (&rules.holes, consistent(l, rules, &rules.holes));
        let mut inclusions = Vec::new();
        for (index, (&hole, &definition)) in holes.iter().zip(definitions).enumerate() {
            let arguments = rules.fresh_arguments(l, index);
            let (holds, unfolded) = (l.apps(hole, &arguments), l.unfold(definition, &arguments)?);
            let both = l.conj_intro(l.assume(consistent), l.assume(holds))?;
            let witnessed = l.exists_intro(l.sides(unfolded)?.1, holes, both)?;
            let included = l.discharge(holds, l.eq_mp_back(unfolded, witnessed)?)?;
            inclusions.push(l.generalize(&arguments, included)?);
        }
        l.generalize(
            holes,
            l.discharge(consistent, l.conj_intro_all(&inclusions)?)?,
        )
    }

    /// The predicate holds because some consistent ones do, and those imply the greatest.
    fn prove_supported(&self, index: usize, definition: Thm) -> Result<Thm> {
        let (l, count) = (self.logic, self.predicates.len());
        let arguments = self.rules.fresh_arguments(l, index);
        let holds = l.apps(self.predicates[index], &arguments);
        let unfolded = l.eq_mp(l.unfold(definition, &arguments)?, l.assume(holds))?;
        let derivable = l.obtain(unfolded, count, |witnesses, both| {
            let consistent = l.conj_parts(l.conj_left(both)?, count)?;
            let inclusions = self.include(witnesses, &consistent)?;
            let derivable = apply(l, consistent[index], &arguments, l.conj_right(both)?)?;
            self.weaken(index, &arguments, derivable, &self.predicates, &inclusions)
        })?;
        l.generalize(&arguments, l.discharge(holds, derivable)?)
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
            consistent: l.conj_parts(l.conj_left(property)?, predicates.len())?,
            maximal: l.conj_right(property)?,
        })
    }

    /// From the consistency of some candidates, derives that each implies its predicate.
    fn include(&self, candidates: &[Term], consistent: &[Thm]) -> Result<Vec<Thm>> {
        let l = self.logic;
        let maximal = l.normalized(l.spec_all(self.maximal, candidates)?)?;
        l.conj_parts(
            l.mp(maximal, l.conj_intro_all(consistent)?)?,
            candidates.len(),
        )
    }

    /// From [`derivable`] about some predicates, derives it about `targets`, which those imply by
    /// `inclusions`.
    fn weaken(
        &self,
        index: usize,
        arguments: &[Term],
        theorem: Thm,
        targets: &[Term],
        inclusions: &[Thm],
    ) -> Result<Thm> {
        let (l, holes) = (self.logic, &self.rules.holes);
        let weakening = Weakening {
            logic: l,
            rules: self.rules,
            targets,
            step: &|index, arguments, holds| apply(l, inclusions[index], arguments, holds),
        };
        weakening.apply(derivable(l, self.rules, index, holes, arguments), theorem)
    }

    /// A rule at these values of its variables. What the rules give from the predicates is consistent
    /// too, and so implies them.
    pub(super) fn intro(&self, number: usize, values: &[Term]) -> Result<Thm> {
        let (l, rules, predicates) = (self.logic, self.rules, &self.predicates);
        let arguments = Vec::from_iter((0..predicates.len()).map(|i| rules.fresh_arguments(l, i)));
        let formula = |index: usize| derivable(l, rules, index, predicates, &arguments[index]);
        let unfolded =
            Vec::from_iter((0..predicates.len()).map(|i| l.lambdas(&arguments[i], formula(i))));
        let mut consistent = Vec::new();
        for (index, arguments) in arguments.iter().enumerate() {
            let deeper = self.weaken(
                index,
                arguments,
                l.assume(formula(index)),
                &unfolded,
                &self.consistent,
            )?;
            consistent.push(l.close(arguments, &[formula(index)], deeper)?);
        }

        let rule = &rules.rules[number];
        let premises = rules.premises(l, rule, predicates);
        let reflexive = rule.arguments.iter().map(|&argument| l.refl(argument));
        let case = Case {
            number,
            values: rule.variables.clone(),
            conditions: reflexive
                .chain(premises.iter().map(|&p| l.assume(p)))
                .collect(),
        };
        // The arguments mention the rule's variables, which the alternatives are about to bind.
        let any = &arguments[rule.predicate];
        let at_rule = |&alternative| l.evaluate(l.lambdas(any, alternative), &rule.arguments);
        let alternatives = rules.alternatives(l, rule.predicate, predicates, any);
        let derivable = case.pick(l, rules, &Vec::from_iter(alternatives.iter().map(at_rule)))?;
        let inclusion = self.include(&unfolded, &consistent)?[rule.predicate];
        let holds = apply(l, inclusion, &rule.arguments, derivable)?;
        l.normalized(l.spec_all(l.close(&rule.variables, &premises, holds)?, values)?)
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
        let holds = l.assume(l.evaluate(self.predicates[predicate], arguments));
        let derivable = apply(l, self.consistent[predicate], arguments, holds)?;
        Case::analyse(l, self.rules, predicate, derivable, goal, prove)
    }

    /// Coinduction. Each of `steps` is [`supported`] for a candidate, with the disjunctions of the
    /// candidates and the predicates in the premises. Gives `∀xs. candidate xs ⟶ predicate xs`.
    pub(super) fn coinduct(&self, candidates: &[Term], steps: &[Thm]) -> Result<Vec<Thm>> {
        let (l, rules) = (self.logic, self.rules);
        let either = rules.combine(l, Term::DISJ, [candidates, &self.predicates]);
        let arguments = Vec::from_iter((0..either.len()).map(|i| rules.fresh_arguments(l, i)));
        let sides =
            |i: usize| [candidates[i], self.predicates[i]].map(|p| l.evaluate(p, &arguments[i]));
        let widen = |index: usize| {
            let [new, old] = sides(index);
            l.close(&arguments[index], &[old], l.disj_right(new, l.assume(old))?)
        };
        let widenings = (0..either.len()).map(widen).collect::<Result<Vec<_>>>()?;
        let mut consistent = Vec::new();
        for (index, arguments) in arguments.iter().enumerate() {
            let [new, old] = sides(index);
            let unfolded = apply(l, self.consistent[index], arguments, l.assume(old))?;
            let derivable = l.disj_cases(
                l.assume(l.disj(new, old)),
                apply(l, steps[index], arguments, l.assume(new))?,
                self.weaken(index, arguments, unfolded, &either, &widenings)?,
            )?;
            consistent.push(l.close(arguments, &[l.disj(new, old)], derivable)?);
        }
        let narrow = |(index, inclusion): (usize, Thm)| {
            let [new, old] = sides(index);
            let holds = apply(
                l,
                inclusion,
                &arguments[index],
                l.disj_left(l.assume(new), old)?,
            )?;
            l.close(&arguments[index], &[new], holds)
        };
        self.include(&either, &consistent)?
            .into_iter()
            .enumerate()
            .map(narrow)
            .collect()
    }
}
