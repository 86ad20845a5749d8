//! Termination by the user's whole proof, run once on the goals that Isabelle would give it.

use super::super::Relation;
use super::super::calls::Call;
use super::super::definition::{Definition, Equation};
use super::order::Order;
use crate::logic::{ConstName, Logic, Name, Proposition, Result, Term, Thm};
use crate::proof::{ProofError, Prover};

/// That a call is below its caller.
pub(in crate::packages::recursion) struct Decrease {
    variables: Vec<Term>,
    pub(in crate::packages::recursion) conditions: Vec<Term>,
    /// The order, applied to the two tuples and not reduced.
    claim: Term,
}

impl Decrease {
    pub(in crate::packages::recursion) fn new(
        logic: &Logic,
        definition: &Definition,
        case: &Equation,
        call: &Call,
        order: Term,
    ) -> Result<Self> {
        let after = definition.input(logic, call.function, &call.arguments)?;
        let before = definition.input(logic, case.function, &case.patterns)?;
        Ok(Self {
            variables: [&case.variables[..], &call.context.variables].concat(),
            conditions: [&case.conditions[..], &call.context.conditions].concat(),
            claim: logic.apps(order, &[after, before]),
        })
    }

    pub(in crate::packages::recursion) fn goal(&self, logic: &Logic) -> Proposition {
        let parameters: Vec<(Name, Term)> =
            self.variables.iter().map(|&v| (logic.hint(v), v)).collect();
        let premises: Vec<Proposition> = self
            .conditions
            .iter()
            .map(|&c| Proposition::atomic(c))
            .collect();
        Proposition::atomic(self.claim).under(logic, &parameters, &premises)
    }

    /// From the goal, derives `conditions ⊢ claim`.
    pub(in crate::packages::recursion) fn enter(&self, logic: &Logic, goal: Thm) -> Result<Thm> {
        let conditions = self
            .conditions
            .iter()
            .map(|&c| logic.normalized(logic.assume(c)));
        let instance = logic.normalized(logic.spec_all(goal, &self.variables)?)?;
        logic.convert(
            logic.mp_all(instance, &conditions.collect::<Result<Vec<_>>>()?)?,
            self.claim,
        )
    }
}

/// What [`super::prove`] gives, if the relation comes with a plan.
pub(super) fn prove(
    prover: &Prover,
    definition: &Definition,
    calls: &[Vec<Call>],
    given: &Relation,
    classes: &[Term],
) -> Option<Result<(Thm, Vec<Thm>), ProofError>> {
    let logic = prover.logic;
    let order = Order::Given(given.pairs.term, definition.inputs.ty);
    let run = || {
        let mut decreases = Vec::new();
        for (case, calls) in definition.cases.iter().zip(calls) {
            for call in calls {
                decreases.push(Decrease::new(
                    logic,
                    definition,
                    case,
                    call,
                    order.relation(logic)?,
                )?);
            }
        }
        let mut goals = vec![Proposition::atomic(
            logic.call(ConstName::Wf, &[given.pairs.term])?,
        )];
        goals.extend(decreases.iter().map(|decrease| decrease.goal(logic)));
        let theorems = given.prove_all(prover, classes, &goals)?;
        let wellfounded = order.wellfounded(logic, |_| Ok::<_, ProofError>(theorems[0]))?;
        let decreasing = decreases
            .iter()
            .zip(&theorems[1..])
            .map(|(call, &goal)| call.enter(logic, goal));
        Ok((wellfounded, decreasing.collect::<Result<_>>()?))
    };
    (given.plan.is_some() && prover.runs_plans()).then(run)
}
