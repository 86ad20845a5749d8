//! What `instance`, `interpretation`, `typedef` and their kin leave to the user's proof.
//!
//! Predicates of classes and locales among the formulas stand for their laws.

use super::isar::{self, Claims, PlanError};
use super::laws::{self, Depth, Unfolding};
use super::methods::Runner;
use super::scope::ProofScope;
use super::{ProofError, Prover, law_inductions};
use crate::infer::statement::scope_of;
use crate::logic::{Formula, Logic, Proposition, Term, Thm, name};
use crate::signature::Class;
use crate::syntax::ast::{Call, Ending, Plan, Proof, ProofKind, Refinement};

/// A plan that starts with one of these expects the predicates. Any other is given their laws.
const METHODS_ON_PREDICATES: [&str; 13] = [
    "-",
    "default",
    "erule",
    "fact",
    "intro",
    "intro_classes",
    "intro_locales",
    "rule",
    "rule_tac",
    "standard",
    "this",
    "unfold",
    "unfold_locales",
];

#[derive(Clone)]
pub(crate) struct Obligation {
    /// The class premises of the type variables.
    pub(crate) conditions: Vec<Term>,
    /// In normal form.
    pub(crate) formulas: Vec<Proposition>,
    pub(crate) proof: Proof,
}

impl Obligation {
    pub(crate) fn statement(&self, logic: &Logic) -> Term {
        logic.implies_all(&self.conditions, logic.conj_all(&terms(&self.formulas)))
    }

    fn assumed(&self, logic: &Logic) -> Vec<Thm> {
        self.conditions.iter().map(|&c| logic.assume(c)).collect()
    }

    /// Proves [`Self::statement`].
    pub(crate) fn prove(&self, prover: &Prover) -> Result<Thm, ProofError> {
        let runner = Runner::new(prover, self.assumed(prover.logic));
        let theorem = match (&self.proof.kind, self.proof.plan()) {
            (ProofKind::Script(_), _) => self.by_script(&runner)?,
            (_, Some(plan)) if prover.runs_plans() => match self.by_plan(&runner, plan) {
                Ok(theorem) => theorem,
                Err(error) => self
                    .law_by_law(&runner)
                    .map_err(|_| error.into_error(prover))?,
            },
            _ => self.law_by_law(&runner)?,
        };
        Ok(prover.logic.discharge_all(&self.conditions, theorem)?)
    }

    fn reduce(&self, runner: &Runner) -> crate::logic::Result<(Thm, Vec<Proposition>)> {
        runner.with(|cx| laws::reduce(cx, &[], Depth::Laws, &self.formulas))
    }

    /// One run of the plan, on all the goals.
    fn by_plan(&self, runner: &Runner, plan: &Plan) -> Result<Thm, PlanError> {
        let (logic, first) = (runner.prover.logic, first_call(plan));
        let (theorem, goals) =
            if first.is_some_and(|call| METHODS_ON_PREDICATES.contains(&call.name.name.as_str())) {
                let assumed: Vec<Thm> = self
                    .formulas
                    .iter()
                    .map(|formula| logic.assume(formula.term))
                    .collect();
                (logic.conj_intro_all(&assumed)?, self.formulas.clone())
            } else {
                self.reduce(runner)?
            };
        let statement = self.statement(logic);
        let mut scope = ProofScope::new(scope_of(logic, statement));
        for ty in logic.type_vars(statement) {
            scope.bind(logic, name!(""), logic.var("", ty));
        }
        let claims = Claims {
            goals: &goals,
            inserted: &[],
            chained: &[],
        };
        let proved = isar::prove(runner, &scope, &claims, plan)?;
        Ok(proved
            .into_iter()
            .fold(theorem, |rest, goal| logic.cut(goal, rest)))
    }

    /// The formula at `index`, under the conditions, from a theorem of [`Self::statement`].
    pub(crate) fn part(&self, logic: &Logic, whole: Thm, index: usize) -> Result<Thm, ProofError> {
        let all = logic.mp_all(whole, &self.assumed(logic))?;
        let parts = logic.conj_parts(all, self.formulas.len())?;
        Ok(logic.discharge_all(&self.conditions, parts[index])?)
    }

    /// A script is one proof of the conjunction of the laws.
    fn by_script(&self, runner: &Runner) -> Result<Thm, ProofError> {
        let (prover, logic) = (runner.prover, runner.prover.logic);
        let (theorem, laws) = self.reduce(runner)?;
        if laws.is_empty() {
            return Ok(theorem);
        }
        let together = self.by_proof(prover, &self.proof, &[], logic.conj_all(&terms(&laws)))?;
        let parts = logic.conj_parts(together, laws.len())?;
        Ok(parts
            .into_iter()
            .fold(theorem, |rest, part| logic.cut(part, rest)))
    }

    /// Searches each law by itself, so that a failure names it.
    fn law_by_law(&self, runner: &Runner) -> Result<Thm, ProofError> {
        let prover = runner.prover;
        let mut prove_law = |classes: &[Thm], law: &Proposition| match self.by_proof(
            prover,
            &self.proof,
            classes,
            law.term,
        ) {
            Err(failure @ ProofError::Search { .. }) => self
                .by_other_induction(prover, classes, law.term)?
                .ok_or(failure),
            result => result,
        };
        runner.with(|cx| Unfolding::new(cx, &[], Depth::Laws, &mut prove_law).all(&self.formulas))
    }

    /// Tries the proof's inductions on the law's own variables.
    fn by_other_induction(
        &self,
        prover: &Prover,
        facts: &[Thm],
        law: Term,
    ) -> Result<Option<Thm>, ProofError> {
        let (logic, mut body, mut variables) = (prover.logic, law, Vec::new());
        let Some((_, subject)) = Class::of_formula(logic, self.formulas[0].term) else {
            return Ok(None);
        };
        while let Formula::Forall(predicate) = logic.formula(body)
            && let Some((ty, _)) = logic.as_fun(logic.type_of(predicate))
        {
            let variable = logic.var(format!("x{}", variables.len() + 1).as_str(), ty);
            body = logic.evaluate(predicate, &[variable]);
            variables.push(variable);
        }
        let variants = law_inductions::variants(logic, &self.proof, &variables, subject);
        let proved = variants
            .iter()
            .find_map(|proof| self.by_proof(prover, proof, facts, body).ok());
        let close = |theorem| logic.convert(logic.generalize(&variables, theorem)?, law);
        Ok(proved.map(close).transpose()?)
    }

    fn by_proof(
        &self,
        prover: &Prover,
        proof: &Proof,
        facts: &[Thm],
        law: Term,
    ) -> Result<Thm, ProofError> {
        let logic = prover.logic;
        let goal = logic.implies_all(&self.conditions, logic.normalize(law));
        let theorem = prover.prove(facts, goal, proof)?;
        Ok(logic.convert(logic.mp_all(theorem, &self.assumed(logic))?, law)?)
    }
}

fn first_call(plan: &Plan) -> Option<&Call> {
    let applied = plan.refinements.iter().find_map(|step| match step {
        Refinement::Apply(method) => Some(method),
        _ => None,
    });
    let last = match &plan.ending {
        Ending::By(methods) => methods.first(),
        Ending::Block { initial, .. } => Some(&**initial),
        _ => None,
    };
    applied.or(last)?.calls().first().copied()
}

fn terms(propositions: &[Proposition]) -> Vec<Term> {
    propositions.iter().map(|one| one.term).collect()
}
