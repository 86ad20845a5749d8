//! The facts about inductive predicates, with Isabelle's names, order and variables.
//!
//! Each follows from the specification alone.

use std::sync::Arc;

use super::PredicateGroup;
use super::check::variant;
use super::least::Least;
use super::rules::{IntroRule, RuleSet};
use crate::logic::{Lemma, Logic, Result, Term, Thm, Type};
use crate::theory::Theory;

/// A group of predicates that have their constants.
pub(super) struct Defined {
    pub(super) rules: RuleSet,
    /// The dictionaries and the parameters.
    pub(super) fixed: Vec<Term>,
    /// The constants applied to those.
    pub(super) predicates: Vec<Term>,
    pub(super) specification: Lemma,
}

impl Defined {
    /// States all the facts, and gives the introduction rules.
    pub(super) fn state(
        self: &Arc<Self>,
        theory: &mut Theory,
        group: &PredicateGroup,
    ) -> Vec<Lemma> {
        let intros = self.state_intros(theory, &group.name());
        self.state_induct(theory, &group.name());
        for (index, predicate) in group.predicates.iter().enumerate() {
            self.state_cases(theory, predicate.name.local.as_str(), index);
            self.state_simps(theory, predicate.name.local.as_str(), index);
        }
        intros
    }

    fn least<'a>(&'a self, l: &'a Logic) -> Result<Least<'a>> {
        let property = l.spec_all(l.cite(self.specification), &self.fixed)?;
        Least::recall(l, &self.rules, &self.predicates, property)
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

    /// The variables `P` and, for each predicate, its arguments. No two of those have one name.
    fn motives(&self, l: &Logic, letter: &str) -> (Vec<Term>, Vec<Vec<Term>>) {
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
                let variables = &this.rules.rules[index].variables;
                Ok(this.least(prover.logic)?.intro(index, variables)?)
            },
        )
    }

    /// `.inducts` has a rule `p xs ⟹ cases ⟹ P xs` for each predicate. With several, `.induct` is
    /// `cases ⟹ (p xs ⟶ P1 xs) ∧ …`.
    fn state_induct(self: &Arc<Self>, theory: &mut Theory, local: &str) {
        let l = theory.logic;
        let (motives, arguments) = self.motives(l, "P");
        let step = |rule: &IntroRule| {
            let assumptions = self.rules.assumptions(l, rule, &self.predicates, &motives);
            let conclusion = l.apps(motives[rule.predicate], &rule.arguments);
            l.forall(&rule.variables, l.implies_all(&assumptions, conclusion))
        };
        let steps: Vec<Term> = self.rules.rules.iter().map(step).collect();
        let (mut majors, mut inclusions, mut separate) = (Vec::new(), Vec::new(), Vec::new());
        for (index, (&motive, arguments)) in motives.iter().zip(&arguments).enumerate() {
            let (major, claim) = (self.holds(l, index, arguments), l.apps(motive, arguments));
            majors.push(major);
            inclusions.push(l.implies(major, claim));
            separate.push(l.implies(major, l.implies_all(&steps, claim)));
        }
        let together = l.implies_all(&steps, l.conj_all(&inclusions));
        let induction = Arc::new(Induction {
            defined: Arc::clone(self),
            motives,
            arguments,
            majors,
            steps,
        });
        let (induct, inducts) = (format!("{local}.induct"), format!("{local}.inducts"));
        if let [statement] = separate[..] {
            let rule = theory.lemma(&induct, statement, move |prover| {
                let claims = induction.claims(prover.logic)?;
                Ok(induction.separate(prover.logic, 0, claims[0])?)
            });
            return theory.note(&inducts, &[rule]);
        }
        let this = Arc::clone(&induction);
        let rule = theory.lemma(&induct, together, move |prover| {
            Ok(this.together(prover.logic)?)
        });
        theory.lemmas(&inducts, &separate, move |prover, index| {
            let claim = induction.recall(prover.logic, rule, index)?;
            Ok(induction.separate(prover.logic, index, claim)?)
        });
    }

    fn state_cases(self: &Arc<Self>, theory: &mut Theory, local: &str, predicate: usize) {
        let (l, this) = (theory.logic, Arc::clone(self));
        let goal = self.variable(l, "P", Type::BOOL);
        let arguments = self.numbered(l, "a", &self.argument_types(l, predicate));
        let case = move |l: &Logic, this: &Self, arguments: &[Term], rule: &IntroRule| {
            let conditions = this.rules.conditions(l, rule, &this.predicates, arguments);
            l.forall(&rule.variables, l.implies_all(&conditions, goal))
        };
        let mut premises = vec![self.holds(l, predicate, &arguments)];
        let rules = self.rules.concluding(predicate);
        premises.extend(rules.map(|(_, rule)| case(l, self, &arguments, rule)));
        let statement = l.implies_all(&premises, goal);
        theory.lemma(&format!("{local}.cases"), statement, move |prover| {
            let l = prover.logic;
            let holds =
                (this.least(l)?).by_cases(predicate, &arguments, goal, |index, known| {
                    let rule = &this.rules.rules[index];
                    let premise = l.assume(case(l, &this, &arguments, rule));
                    l.mp_all(l.spec_all(premise, &rule.variables)?, known)
                })?;
            Ok(l.discharge_all(&premises, holds)?)
        });
    }

    /// The predicate holds exactly when one of its rules gives it.
    fn state_simps(self: &Arc<Self>, theory: &mut Theory, local: &str, predicate: usize) {
        let (l, this) = (theory.logic, Arc::clone(self));
        let arguments = self.numbered(l, "a", &self.argument_types(l, predicate));
        let alternatives = (self.rules).alternatives(l, predicate, &self.predicates, &arguments);
        let statement = l.equation(
            self.holds(l, predicate, &arguments),
            l.disj_all(&alternatives),
        );
        theory.lemma(&format!("{local}.simps"), statement, move |prover| {
            let (l, least) = (prover.logic, this.least(prover.logic)?);
            let alternatives: Vec<Term> = alternatives.iter().map(|&a| l.normalize(a)).collect();
            Ok(l.deduct_antisym(
                this.fold(l, &least, predicate, &arguments, &alternatives)?,
                this.unfold(l, &least, predicate, &arguments, &alternatives)?,
            ))
        });
    }

    /// From the predicate at `arguments`, derives the disjunction of its alternatives there.
    fn unfold(
        &self,
        l: &Logic,
        least: &Least,
        predicate: usize,
        arguments: &[Term],
        alternatives: &[Term],
    ) -> Result<Thm> {
        least.by_cases(
            predicate,
            arguments,
            l.disj_all(alternatives),
            |index, known| {
                let earlier = self
                    .rules
                    .concluding(predicate)
                    .take_while(|&(i, _)| i < index);
                let (place, variables) = (earlier.count(), &self.rules.rules[index].variables);
                let holds =
                    l.exists_intro(alternatives[place], variables, l.conj_intro_all(known)?)?;
                l.disj_pick(alternatives, place, holds)
            },
        )
    }

    /// The converse of [`Self::unfold`].
    fn fold(
        &self,
        l: &Logic,
        least: &Least,
        predicate: usize,
        arguments: &[Term],
        alternatives: &[Term],
    ) -> Result<Thm> {
        let mut cases = Vec::new();
        for ((index, rule), &alternative) in self.rules.concluding(predicate).zip(alternatives) {
            let count = rule.variables.len();
            cases.push(
                l.obtain(l.assume(alternative), count, |values, conditions| {
                    let conditions =
                        l.conj_parts(conditions, arguments.len() + rule.premises.len())?;
                    let (equations, premises) = conditions.split_at(arguments.len());
                    l.eq_mp_back(
                        l.normalized(l.cong_args(self.predicates[predicate], equations)?)?,
                        l.mp_all(least.intro(index, values)?, premises)?,
                    )
                })?,
            );
        }
        let goal = self.holds(l, predicate, arguments);
        l.disj_cases_all(
            l.assume(l.disj_all(alternatives)),
            alternatives,
            &cases,
            goal,
        )
    }
}

/// The parts of a group's induction rules. Each list but `steps` is by predicate.
struct Induction {
    defined: Arc<Defined>,
    motives: Vec<Term>,
    arguments: Vec<Vec<Term>>,
    /// The predicate at its arguments.
    majors: Vec<Term>,
    /// The case of each rule.
    steps: Vec<Term>,
}

impl Induction {
    /// `major, steps ⊢ motive arguments`, for each predicate.
    fn claims(&self, l: &Logic) -> Result<Vec<Thm>> {
        let inclusions = self.defined.least(l)?.induct(&self.motives, |case| {
            let step = l.spec_all(l.assume(self.steps[case.index]), &case.rule.variables)?;
            l.mp_all(step, &case.assumptions)
        })?;
        let claim = |(index, &major): (usize, &Term)| {
            inclusions.apply(index, &self.arguments[index], l.assume(major))
        };
        self.majors.iter().enumerate().map(claim).collect()
    }

    /// The rule of one predicate, from its claim.
    fn separate(&self, l: &Logic, predicate: usize, claim: Thm) -> Result<Thm> {
        l.discharge(self.majors[predicate], l.discharge_all(&self.steps, claim)?)
    }

    /// The rule of the whole group.
    fn together(&self, l: &Logic) -> Result<Thm> {
        let claims = std::iter::zip(&self.majors, self.claims(l)?);
        let inclusions = claims.map(|(&major, claim)| l.discharge(major, claim));
        let inclusions = inclusions.collect::<Result<Vec<_>>>()?;
        l.discharge_all(&self.steps, l.conj_intro_all(&inclusions)?)
    }

    /// The claim of one predicate, from the rule of the whole group.
    fn recall(&self, l: &Logic, together: Lemma, predicate: usize) -> Result<Thm> {
        let steps: Vec<Thm> = self.steps.iter().map(|&step| l.assume(step)).collect();
        let inclusions = l.conj_parts(l.mp_all(l.cite(together), &steps)?, self.majors.len())?;
        l.mp(inclusions[predicate], l.assume(self.majors[predicate]))
    }
}
