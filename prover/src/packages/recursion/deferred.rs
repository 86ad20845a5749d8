//! A `termination` that comes after lemmas about the partial function. It shows that every argument
//! is in the domain, and restates the equations and the induction rules without that premise.
//!
//! The goal of a nested call may assume that the inner call is in the domain.

use std::sync::Arc;

use super::calls::Call;
use super::definition::Definition;
use super::elimination::Eliminator;
use super::induction::Induction;
use super::termination::{Decrease, Order};
use super::total::read_relation;
use super::{DefinedFunction, ReadRelation, Relation};
use crate::logic::exact::mp_converting;
use crate::logic::{ConstName, Lemma, Logic, Proposition, Result, Subst, Term, Thm};
use crate::proof::{ProofError, Prover};
use crate::syntax::Error;
use crate::theory::Theory;

/// Functions whose equations hold on their domain.
pub(crate) struct OnDomain {
    pub(super) definition: Arc<Definition>,
    /// The variable that stands for the domain.
    pub(super) domain: Term,
    /// Puts the constants for their variables.
    pub(super) interpretation: Subst,
    /// By function.
    pub(super) equations: Vec<Vec<Lemma>>,
    /// By case.
    pub(super) domain_rules: Vec<Lemma>,
    /// By function.
    pub(super) induction_rules: Vec<Lemma>,
}

impl OnDomain {
    fn interpreted(&self, logic: &Logic, term: Term) -> Term {
        logic.normalize(logic.instantiate(term, &self.interpretation))
    }

    /// That the arguments of a function are in the domain.
    fn has(&self, logic: &Logic, function: usize, arguments: &[Term]) -> Result<Term> {
        Ok(logic.app(
            self.domain,
            self.definition.input(logic, function, arguments)?,
        ))
    }

    /// The same for each function at its parameters, which are bound.
    fn totality(&self, logic: &Logic) -> Result<Vec<Term>> {
        let functions = self.definition.functions.iter().enumerate();
        (functions.map(|(index, f)| {
            Ok(logic.forall(&f.parameters, self.has(logic, index, &f.parameters)?))
        }))
        .collect()
    }

    /// That the calls inside this one are in the domain.
    fn inner_calls(&self, logic: &Logic, call: &Call, earlier: &[Call]) -> Result<Vec<Term>> {
        let inner = earlier
            .iter()
            .filter(|inner| inner.is_inside(logic, &self.definition, call));
        inner
            .map(|inner| self.has(logic, inner.function, &inner.arguments))
            .collect()
    }

    /// Proves the conjunction of [`Self::totality`], about the constants.
    fn prove_totality(&self, prover: &Prover, relation: &Relation) -> Result<Thm, ProofError> {
        let (logic, definition) = (prover.logic, &*self.definition);
        let calls = definition.calls(logic, prover.context)?;
        let order = Order::Given(relation.pairs.term, definition.inputs.ty);
        let mut goals = vec![Proposition::atomic(
            logic.call(ConstName::Wf, &[relation.pairs.term])?,
        )];
        let wellfounded =
            order.wellfounded(logic, |goal| Ok::<_, ProofError>(logic.assume(goal)))?;
        let mut decreasing = Vec::new();
        for (case, calls) in definition.cases.iter().zip(&calls) {
            for (index, call) in calls.iter().enumerate() {
                let mut decrease =
                    Decrease::new(logic, definition, case, call, order.relation(logic)?)?;
                decrease
                    .conditions
                    .extend(self.inner_calls(logic, call, &calls[..index])?);
                let goal = decrease.goal(logic);
                decreasing.push(decrease.enter(logic, logic.assume(goal.term))?);
                goals.push(goal);
            }
        }
        let mut induction = Induction::new(logic, definition, &calls, None);
        for (index, function) in definition.functions.iter().enumerate() {
            let parameters = &function.parameters;
            induction.predicates[index] =
                logic.lambdas(parameters, self.has(logic, index, parameters)?);
        }
        let assumed: Vec<Term> = goals.iter().map(|goal| goal.term).collect();
        goals
            .iter_mut()
            .for_each(|goal| goal.term = self.interpreted(logic, goal.term));
        let mut premises = relation.prove_all(prover, &definition.class_premises(logic), &goals)?;
        premises.extend(
            definition
                .class_premises(logic)
                .into_iter()
                .map(|class| logic.assume(class)),
        );
        for (case, &rule) in definition.cases.iter().zip(&self.domain_rules) {
            premises.push(logic.generalize(&case.variables, logic.cite(rule))?);
        }
        let mut parts = Vec::new();
        for (rule, subjects) in induction
            .prove(wellfounded, &decreasing)?
            .into_iter()
            .zip(&induction.subjects)
        {
            let rule = logic.inst(logic.discharge_all(&assumed, rule)?, &self.interpretation);
            let holds = premises
                .iter()
                .try_fold(rule, |rule, &premise| mp_converting(logic, rule, premise))?;
            parts.push(logic.generalize(subjects, logic.normalized(holds)?)?);
        }
        Ok(logic.discharge_all(
            &definition.class_premises(logic),
            logic.conj_intro_all(&parts)?,
        )?)
    }

    /// That these arguments are in the domain. It assumes the class premises.
    fn cite_totality(
        &self,
        logic: &Logic,
        totality: Lemma,
        function: usize,
        arguments: &[Term],
    ) -> Result<Thm> {
        let all = logic.mp_all(
            logic.cite(totality),
            &assume_all(logic, &self.definition.class_premises(logic)),
        )?;
        logic.spec_all(
            logic.conj_parts(all, self.definition.functions.len())?[function],
            arguments,
        )
    }

    fn state_equations(
        self: &Arc<Self>,
        theory: &mut Theory,
        totality: Lemma,
        function: usize,
    ) -> Result<Vec<Lemma>> {
        let (logic, definition, this) = (theory.logic, &self.definition, Arc::clone(self));
        let own = definition
            .stated()
            .filter(|(_, case)| case.function == function);
        let (mut cases, mut statements) = (Vec::new(), Vec::new());
        for (_, case) in own {
            let premises = definition.premises(logic, case, None)?;
            let left = logic.apps(definition.functions[function].variable, &case.patterns);
            statements.push(self.interpreted(
                logic,
                logic.implies_all(&premises, logic.equation(left, case.right)),
            ));
            cases.push((premises, case.patterns.clone()));
        }
        let local = format!("{}.simps", definition.functions[function].constant.base());
        Ok(theory.lemmas(&local, &statements, move |prover, index| {
            let (logic, (premises, patterns)) = (prover.logic, &cases[index]);
            let partial = logic.mp_all(
                logic.cite(this.equations[function][index]),
                &assume_all(logic, premises),
            )?;
            let equation = mp_converting(
                logic,
                partial,
                this.cite_totality(logic, totality, function, patterns)?,
            )?;
            Ok(logic.discharge_all(premises, equation)?)
        }))
    }

    fn state_induction(
        self: &Arc<Self>,
        theory: &mut Theory,
        totality: Lemma,
    ) -> Result<(), Error> {
        let (logic, definition, this) = (theory.logic, &self.definition, Arc::clone(self));
        let calls = definition.calls(logic, &theory.context)?;
        let induction = Induction::new(logic, definition, &calls, None);
        let interpreted = |terms: Vec<Term>| {
            Vec::from_iter(terms.into_iter().map(|t| self.interpreted(logic, t)))
        };
        let (statements, steps) = (
            interpreted(induction.statements()?),
            interpreted(induction.premises()?),
        );
        let subjects = induction.subjects.clone();
        let rules = theory.lemmas(
            &format!("{}.induct", definition.name),
            &statements,
            move |prover, function| {
                let (logic, classes) = (prover.logic, this.definition.class_premises(prover.logic));
                let mut premises = assume_all(logic, &classes);
                premises.push(this.cite_totality(
                    logic,
                    totality,
                    function,
                    &subjects[function],
                )?);
                for (case, &step) in this.definition.cases.iter().zip(&steps) {
                    let guard =
                        this.interpreted(logic, this.has(logic, case.function, &case.patterns)?);
                    premises.push(logic.close(
                        &case.variables,
                        &[guard],
                        logic.spec_all(logic.assume(step), &case.variables)?,
                    )?);
                }
                let rule = logic.cite(this.induction_rules[function]);
                let claim = premises
                    .iter()
                    .try_fold(rule, |rule, &premise| mp_converting(logic, rule, premise))?;
                Ok(logic.discharge_all(&[classes, steps.clone()].concat(), claim)?)
            },
        );
        definition.register_induction(theory, &rules);
        rules
            .iter()
            .for_each(|&rule| theory.describe_rule(rule, &induction.description()));
        Ok(())
    }

    /// Fails unless the relation's proof goes through now. Gives the total equations.
    pub(crate) fn terminate(
        self,
        theory: &mut Theory,
        read: &ReadRelation,
    ) -> Result<Vec<DefinedFunction>, Error> {
        let (logic, this) = (theory.logic, Arc::new(self));
        let definition = &this.definition;
        let unnamed = || {
            Error::new(
                theory.span,
                "after other commands, `termination` must name its `relation`",
            )
        };
        let relation = read_relation(theory, definition, read)?.ok_or_else(unnamed)?;
        let statement = logic.implies_all(
            &definition.class_premises(logic),
            logic.conj_all(&this.totality(logic)?),
        );
        let (local, shared) = (
            format!("{}.termination", definition.name),
            Arc::clone(&this),
        );
        let what = format!("`{}` terminates", definition.name);
        let totality = theory.required(
            &local,
            this.interpreted(logic, statement),
            &what,
            move |prover| shared.prove_totality(prover, &relation),
        )?;
        this.state_induction(theory, totality)?;
        let mut all = Vec::new();
        for function in 0..definition.functions.len() {
            let equations = this.state_equations(theory, totality, function)?;
            Eliminator::new(
                logic,
                definition,
                function,
                &this.interpretation,
                &equations,
            )
            .state(theory)?;
            all.push(equations);
        }
        if all.len() > 1 {
            theory.note(&format!("{}.simps", definition.name), &all.concat());
        }
        Ok(super::register(theory, definition.origins(), all))
    }
}

fn assume_all(logic: &Logic, formulas: &[Term]) -> Vec<Thm> {
    formulas
        .iter()
        .map(|&formula| logic.assume(formula))
        .collect()
}
