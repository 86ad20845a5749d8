//! What Isabelle's methods need to know of the facts about inductive predicates: which of their
//! connectives are `⋀` and `⟹`, the names of their cases, and their uses by default.

use super::Solution;
use super::facts::Defined;
use crate::context::{CaseRule, ClasetChange, RuleMethod, RuleTopic, Safety};
use crate::logic::{Lemma, Logic, MetaLayer, MetaShape, Name};
use crate::theory::Theory;

const ATOMIC_PREMISE: MetaLayer = MetaLayer::Assume(MetaShape::ATOMIC);

/// The name of each rule, or else its place among these.
fn case_names(names: impl Iterator<Item = Option<Name>>) -> Vec<Name> {
    let name = |(number, name): (usize, Option<Name>)| {
        name.unwrap_or_else(|| Name::new(&number.to_string()))
    };
    (1..).zip(names).map(name).collect()
}

impl Defined {
    /// The premises of a rule.
    fn premise_layers(&self, number: usize) -> impl Iterator<Item = MetaLayer> {
        self.rules.rules[number]
            .shapes
            .iter()
            .cloned()
            .map(MetaLayer::Assume)
    }

    /// A case with the variables of a rule, and these premises.
    fn case_layer(
        &self,
        l: &Logic,
        number: usize,
        premises: impl Iterator<Item = MetaLayer>,
    ) -> MetaLayer {
        let variables = self.rules.rules[number].variables.iter();
        let parameters = variables.map(|&variable| MetaLayer::Fix(l.hint(variable)));
        MetaLayer::Assume(parameters.chain(premises).collect())
    }

    pub(super) fn describe_intros(&self, theory: &mut Theory, intros: &[Lemma]) {
        for (number, &intro) in intros.iter().enumerate() {
            theory.set_shape(intro, &self.premise_layers(number).collect());
            theory.declare_classical(ClasetChange::Intro(Safety::Extra), intro);
        }
    }

    /// `together` is the rule of the whole group, and `separate` has that of each predicate.
    pub(super) fn describe_principle(
        &self,
        theory: &mut Theory,
        names: &[Name],
        together: Lemma,
        separate: &[Lemma],
    ) {
        let (mut rule, method) = match self.solution {
            Solution::Least => (self.induction_rule(theory.logic), RuleMethod::Induct),
            Solution::Greatest => {
                let names = names.iter().map(|name| Name::new(name.base()));
                (CaseRule::named(names.collect()), RuleMethod::Coinduct)
            }
        };
        if !separate.contains(&together) {
            theory.describe_rule(together, &rule);
        }
        rule.shape = rule.shape.map(|steps| steps.under([ATOMIC_PREMISE]));
        rule.consumes = 1;
        for &lemma in separate {
            theory.describe_rule(lemma, &rule);
            theory.set_default_rule(lemma, method, RuleTopic::Predicate);
        }
    }

    /// Without the major premise.
    fn induction_rule(&self, l: &Logic) -> CaseRule {
        let step = |number: usize| {
            let rule = &self.rules.rules[number];
            let assumptions =
                rule.shapes
                    .iter()
                    .zip(&rule.premises)
                    .flat_map(|(shape, &premise)| {
                        let count = 1 + usize::from(self.rules.ends_in_hole(l, premise));
                        std::iter::repeat_n(MetaLayer::Assume(shape.clone()), count)
                    });
            self.case_layer(l, number, assumptions)
        };
        CaseRule {
            shape: Some((0..self.names.len()).map(step).collect()),
            ..CaseRule::named(case_names(self.names.iter().copied()))
        }
    }

    pub(super) fn describe_cases(
        &self,
        theory: &mut Theory,
        predicate: usize,
        arity: usize,
        lemma: Lemma,
    ) {
        let numbers = || self.rules.concluding(predicate).map(|(number, _)| number);
        let case = |number| {
            let equations = std::iter::repeat_n(ATOMIC_PREMISE, arity);
            self.case_layer(
                theory.logic,
                number,
                equations.chain(self.premise_layers(number)),
            )
        };
        let rule = CaseRule {
            shape: Some(
                [ATOMIC_PREMISE]
                    .into_iter()
                    .chain(numbers().map(case))
                    .collect(),
            ),
            names: case_names(numbers().map(|number| self.names[number])),
            consumes: 1,
            constraints: arity,
        };
        theory.describe_rule(lemma, &rule);
        theory.set_default_rule(lemma, RuleMethod::Cases, RuleTopic::Predicate);
        theory.declare_classical(ClasetChange::Elim(Safety::Extra), lemma);
    }
}
