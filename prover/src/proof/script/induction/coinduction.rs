//! Coinduction on the goal's conclusion `p ts`, by the rule `X xs ⟶ step ⟶ p xs`.
//!
//! `X` holds of the instances of `ts` that meet the block's assumptions. All the variables of `ts`
//! may vary, so what is left to prove is the step at `ts` itself.

use crate::context::InductionRules;
use crate::logic::exact::fresh_like;
use crate::logic::{Lemma, Logic, Subst, Term, Thm};
use crate::proof::ProofError;
use crate::proof::script::Goal;
use crate::signature::is_dictionary;
use crate::syntax::ast::Step;

pub(super) struct Coinduction {
    rule: Lemma,
    /// Those of the rule's variables, except `X`.
    values: Subst,
    /// `X xs` and the step, as the rule has them.
    major: Term,
    step: Term,
}

impl Coinduction {
    /// The coinduction for a formula, if it is an instance of a coinductive predicate.
    pub(super) fn of(goal: &Goal, formula: Term) -> Option<Self> {
        let (logic, facts) = (goal.prover.logic, &goal.prover.context.facts);
        let mut rules = InductionRules::facts_about(logic, facts, formula, "coinduct").into_iter();
        rules.find_map(|rule| Self::by(logic, rule, formula))
    }

    fn by(logic: &Logic, rule: Lemma, formula: Term) -> Option<Self> {
        let (premises, conclusion) = logic.strip_implies(logic.normalize(rule.statement));
        let (&[major, step], mut values) = (premises.as_array()?, Subst::default());
        let fits =
            logic.is_var(logic.head(major)) && logic.match_term(conclusion, formula, &mut values);
        fits.then_some(Self {
            rule,
            values,
            major,
            step,
        })
    }

    /// Proves the goal's conclusion. `steps` prove that one of the rules gives it.
    pub(super) fn prove(
        &self,
        goal: &Goal,
        arbitrary: &[Term],
        steps: &[Step],
    ) -> Result<Thm, ProofError> {
        let logic = goal.prover.logic;
        let (candidate, subjects) = logic.strip_app(self.major);
        let arguments: Vec<Term> = subjects
            .iter()
            .filter_map(|&x| self.values.get(x))
            .collect();
        let mut variables = arbitrary.to_vec();
        for &argument in &arguments {
            logic.collect_free_vars(argument, &mut variables);
        }
        let parameters = self
            .values
            .terms
            .iter()
            .filter(|(v, _)| !subjects.contains(v));
        let is_fixed =
            |v| is_dictionary(logic, v) || parameters.clone().any(|&(_, t)| logic.occurs(v, t));
        variables.retain(|&variable| !is_fixed(variable));

        let mut inner = goal.clone();
        let varies = |&fact: &Thm| {
            variables
                .iter()
                .any(|&v| logic.occurs(v, logic.conclusion(fact)))
        };
        let assumptions: Vec<Thm> = goal.facts[goal.block..]
            .iter()
            .copied()
            .filter(varies)
            .collect();
        inner.facts.retain(|fact| !varies(fact));
        let formulas: Vec<Term> = assumptions
            .iter()
            .map(|&fact| logic.conclusion(fact))
            .collect();
        let others = fresh_like(logic, &arguments);
        let equations = others
            .iter()
            .zip(&arguments)
            .map(|(&x, &t)| logic.equation(x, t));
        let conditions: Vec<Term> = equations.chain(formulas.iter().copied()).collect();
        let member = logic.normalize(logic.exists(&variables, logic.conj_all(&conditions)));
        let mut values = self.values.clone();
        values
            .terms
            .push((candidate, logic.lambdas(&others, member)));

        // The step is `∀xs. X xs ⟶ derivable xs`.
        let step = logic.normalize(logic.instantiate(self.step, &values));
        let at_others =
            logic.conclusion(logic.normalized(logic.spec_all(logic.assume(step), &others)?)?);
        let (_, derivable) =
            (logic.as_implies(at_others)).ok_or_else(|| logic.mismatch("coinduction", &[step]))?;
        let derivable = logic.lambdas(&others, derivable);
        let statement = logic.implies_all(&formulas, logic.evaluate(derivable, &arguments));
        let general = logic.generalize(&variables, inner.have(statement, steps)?)?;
        let supported =
            logic.obtain(logic.assume(member), variables.len(), |witnesses, known| {
                let known = logic.conj_parts(known, conditions.len())?;
                let (equations, assumed) = known.split_at(others.len());
                let instance = logic.mp_all(
                    logic.normalized(logic.spec_all(general, witnesses)?)?,
                    assumed,
                )?;
                logic.eq_mp_back(
                    logic.normalized(logic.cong_args(derivable, equations)?)?,
                    instance,
                )
            })?;

        let known: Vec<Thm> = arguments
            .iter()
            .map(|&t| logic.refl(t))
            .chain(assumptions)
            .collect();
        let major = logic.normalize(logic.instantiate(self.major, &values));
        let premises = [
            logic.exists_intro(major, &variables, logic.conj_intro_all(&known)?)?,
            logic.close(&others, &[member], supported)?,
        ];
        Ok(logic.mp_all(
            logic.normalized(logic.inst(logic.cite(self.rule), &values))?,
            &premises,
        )?)
    }
}
