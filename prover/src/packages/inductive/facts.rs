//! The facts about inductive predicates, with Isabelle's names, order and variables.
//!
//! Each follows from the specification alone.

use std::sync::Arc;

use super::check::variant;
use super::greatest::Greatest;
use super::least::Least;
use super::principle::Principle;
use super::rules::{IntroRule, RuleSet};
use super::{Case, ProveCase, Solution};
use crate::context::InductionRules;
use crate::logic::{Lemma, Logic, Name, Result, Term, Thm, Type};
use crate::theory::Theory;

/// A group of predicates that have their constants.
#[derive(Clone)]
pub(super) struct Defined {
    pub(super) rules: RuleSet,
    /// Those of the rules.
    pub(super) names: Vec<Option<Name>>,
    pub(super) solution: Solution,
    /// The dictionaries and the parameters.
    pub(super) fixed: Vec<Term>,
    /// The constants applied to those. For a set, the predicate of being a member.
    pub(super) predicates: Vec<Term>,
    /// That they are the solution, for all values of [`Self::fixed`].
    pub(super) specification: Lemma,
}

impl Defined {
    /// States all the facts, under the names of these constants. Gives the introduction rules.
    pub(super) fn state(self: &Arc<Self>, theory: &mut Theory, names: &[Name]) -> Vec<Lemma> {
        let group = Vec::from_iter(names.iter().map(|name| name.base())).join("_");
        let intros = self.state_intros(theory, &group);
        let principle = Principle::new(theory.logic, self);
        self.describe_intros(theory, &intros);
        let suffix = match self.solution {
            Solution::Least => "induct",
            Solution::Greatest => "coinduct",
        };
        let (together, separate) = principle.state(theory, &format!("{group}.{suffix}"));
        self.describe_principle(theory, names, together, &separate);
        if self.solution == Solution::Least {
            theory.register_induction_group(
                InductionRules::ON_PREDICATES,
                names,
                &separate,
                &[together],
            );
        }
        for (index, name) in names.iter().enumerate() {
            let cases = self.state_cases(theory, name.base(), index);
            self.describe_cases(
                theory,
                index,
                self.argument_types(theory.logic, index).len(),
                cases,
            );
            self.state_simps(theory, name.base(), index);
        }
        intros
    }

    pub(super) fn property(&self, l: &Logic) -> Result<Thm> {
        l.spec_all(l.cite(self.specification), &self.fixed)
    }

    pub(super) fn least<'a>(&'a self, l: &'a Logic) -> Result<Least<'a>> {
        Least::recall(l, &self.rules, &self.predicates, self.property(l)?)
    }

    pub(super) fn greatest<'a>(&'a self, l: &'a Logic) -> Result<Greatest<'a>> {
        Greatest::recall(l, &self.rules, &self.predicates, self.property(l)?)
    }

    /// The rule with this number, at these values of its variables.
    fn intro(&self, l: &Logic, number: usize, values: &[Term]) -> Result<Thm> {
        match self.solution {
            Solution::Least => self.least(l)?.intro(number, values),
            Solution::Greatest => self.greatest(l)?.intro(number, values),
        }
    }

    /// From the predicate at `arguments`, derives what `prove` derives in the case of each rule.
    fn by_cases(
        &self,
        l: &Logic,
        predicate: usize,
        arguments: &[Term],
        goal: Term,
        prove: ProveCase,
    ) -> Result<Thm> {
        match self.solution {
            Solution::Least => self.least(l)?.by_cases(predicate, arguments, goal, prove),
            Solution::Greatest => self
                .greatest(l)?
                .by_cases(predicate, arguments, goal, prove),
        }
    }

    /// A variable that no rule has.
    fn variable(&self, l: &Logic, name: &str, ty: Type) -> Term {
        let own = self.rules.rules.iter().flat_map(|rule| &rule.variables);
        let taken: Vec<Term> = own.chain(&self.fixed).copied().collect();
        variant(l, name, ty, &taken)
    }

    /// A variable for each type: `x` if there is one, and otherwise `x1`, `x2` and so on.
    fn numbered(&self, l: &Logic, letter: &str, types: &[Type]) -> Vec<Term> {
        let variable = |(number, &ty)| match types.len() {
            1 => self.variable(l, letter, ty),
            _ => self.variable(l, &format!("{letter}{number}"), ty),
        };
        (1..).zip(types).map(variable).collect()
    }

    fn argument_types(&self, l: &Logic, predicate: usize) -> Vec<Type> {
        l.strip_fun(l.type_of(self.predicates[predicate])).0
    }

    /// For each predicate, a variable of its type and variables for its arguments. No two of those have one name.
    pub(super) fn motives(&self, l: &Logic, letter: &str) -> (Vec<Term>, Vec<Vec<Term>>) {
        let types: Vec<Type> = self.predicates.iter().map(|&p| l.type_of(p)).collect();
        let domains: Vec<Vec<Type>> = (0..types.len())
            .map(|p| self.argument_types(l, p))
            .collect();
        let mut all = self.numbered(l, "x", &domains.concat()).into_iter();
        let arguments = domains
            .iter()
            .map(|own| all.by_ref().take(own.len()).collect());
        (self.numbered(l, letter, &types), arguments.collect())
    }

    fn holds(&self, l: &Logic, predicate: usize, arguments: &[Term]) -> Term {
        l.evaluate(self.predicates[predicate], arguments)
    }

    fn state_intros(self: &Arc<Self>, theory: &mut Theory, local: &str) -> Vec<Lemma> {
        let statement = |rule| self.rules.statement(theory.logic, rule, &self.predicates);
        let statements: Vec<Term> = self.rules.rules.iter().map(statement).collect();
        let this = Arc::clone(self);
        theory.lemmas(
            &format!("{local}.intros"),
            &statements,
            move |prover, index| {
                Ok(this.intro(prover.logic, index, &this.rules.rules[index].variables)?)
            },
        )
    }

    /// That `goal` follows if the rule gives its predicate at `arguments`.
    fn elimination(&self, l: &Logic, rule: &IntroRule, arguments: &[Term], goal: Term) -> Term {
        let conditions = self.rules.conditions(l, rule, &self.predicates, arguments);
        l.forall(&rule.variables, l.implies_all(&conditions, goal))
    }

    fn state_cases(self: &Arc<Self>, theory: &mut Theory, local: &str, predicate: usize) -> Lemma {
        let (l, this) = (theory.logic, Arc::clone(self));
        let goal = self.variable(l, "P", Type::BOOL);
        let arguments = self.numbered(l, "a", &self.argument_types(l, predicate));
        let mut premises = vec![self.holds(l, predicate, &arguments)];
        let rules = self.rules.concluding(predicate);
        premises.extend(rules.map(|(_, rule)| self.elimination(l, rule, &arguments, goal)));
        let statement = l.implies_all(&premises, goal);
        theory.lemma(&format!("{local}.cases"), statement, move |prover| {
            let l = prover.logic;
            let holds = this.by_cases(l, predicate, &arguments, goal, &|case| {
                let premise = this.elimination(l, &this.rules.rules[case.number], &arguments, goal);
                l.mp_all(
                    l.spec_all(l.assume(premise), &case.values)?,
                    &case.conditions,
                )
            })?;
            Ok(l.discharge_all(&premises, holds)?)
        })
    }

    /// The predicate holds exactly when one of its rules gives it.
    fn state_simps(self: &Arc<Self>, theory: &mut Theory, local: &str, predicate: usize) {
        let (l, this) = (theory.logic, Arc::clone(self));
        let arguments = self.numbered(l, "a", &self.argument_types(l, predicate));
        let alternatives = (self.rules).alternatives(l, predicate, &self.predicates, &arguments);
        let holds = self.holds(l, predicate, &arguments);
        let statement = l.equation(holds, l.disj_all(&alternatives));
        theory.lemma(&format!("{local}.simps"), statement, move |prover| {
            let (l, rules) = (prover.logic, &this.rules);
            let alternatives: Vec<Term> = alternatives.iter().map(|&a| l.normalize(a)).collect();
            let derivable = l.disj_all(&alternatives);
            let fold = |case: &Case| {
                let (equations, premises) = case.conditions.split_at(arguments.len());
                l.eq_mp_back(
                    l.normalized(l.cong_args(this.predicates[predicate], equations)?)?,
                    l.mp_all(this.intro(l, case.number, &case.values)?, premises)?,
                )
            };
            let unfold = |case: &Case| case.pick(l, rules, &alternatives);
            Ok(l.deduct_antisym(
                Case::analyse(l, rules, predicate, l.assume(derivable), holds, &fold)?,
                this.by_cases(l, predicate, &arguments, derivable, &unfold)?,
            ))
        });
    }
}
