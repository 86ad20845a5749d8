//! Uses an induction rule: builds the predicate from the goal, and proves each premise.
//!
//! The predicate is `λsubjects. ∀arbitrary. assumptions ⟶ conclusion`, with those assumptions of
//! the block that mention one of these variables. Every case works on fresh variables.

use super::rules::Instance;
use super::subgoals::{Script, Scripts};
use crate::logic::{Formula, Logic, Name, Term, Thm};
use crate::proof::ProofError;
use crate::proof::script::Goal;
use crate::proof::script::goal::Binders;
use crate::signature::is_dictionary;

pub(super) struct Application {
    pub(super) instance: Instance,
    /// The script's name for the subject. If `@let` gave it to a term, that term is treated as a variable.
    pub(super) alias: Option<Name>,
    pub(super) arbitrary: Vec<Term>,
    /// Whether assumptions join the predicate. They do not when the script states it.
    pub(super) with_assumptions: bool,
    /// Whether `@apply_induct_hyp` refers to this induction.
    pub(super) strong: bool,
}

/// What a case fixes and assumes, outermost first.
#[derive(Clone, Copy)]
enum Layer {
    Variable(Term),
    Premise(Term),
}

/// A premise `∀xs. hypotheses ⟶ P patterns` of the rule, with fresh variables.
pub(super) struct Case {
    layers: Vec<Layer>,
    pub(super) patterns: Vec<Term>,
}

impl Case {
    pub(super) fn open(logic: &Logic, predicate: Term, mut premise: Term) -> Option<Self> {
        let mut layers = Vec::new();
        while logic.head(premise) != predicate {
            let (layer, rest) = match logic.formula(premise) {
                Formula::Forall(body) => logic.open(body).map(|(v, b)| (Layer::Variable(v), b))?,
                Formula::Implies(hypothesis, rest) => (Layer::Premise(hypothesis), rest),
                _ => return None,
            };
            layers.push(layer);
            premise = rest;
        }
        let patterns = logic.strip_app(premise).1.to_vec();
        Some(Self { layers, patterns })
    }

    fn variables(&self) -> Vec<Term> {
        let variable = |layer: &Layer| match *layer {
            Layer::Variable(variable) => Some(variable),
            Layer::Premise(_) => None,
        };
        self.layers.iter().filter_map(variable).collect()
    }

    /// Whether the hypotheses have the same argument as the conclusion at this place, a variable.
    fn is_fixed_at(&self, logic: &Logic, predicate: Term, place: usize) -> bool {
        let mut same = logic.is_var(self.patterns[place]);
        for &layer in &self.layers {
            let Layer::Premise(hypothesis) = layer else {
                continue;
            };
            logic.visit(hypothesis, |part| {
                let (head, arguments) = logic.strip_app(part);
                same &= head != predicate || arguments.get(place) == Some(&self.patterns[place]);
                head != predicate
            });
        }
        same
    }
}

/// The induction predicate, and how to get the goal back from it.
pub(super) struct Motive {
    pub(super) predicate: Term,
    /// For each subject, the variable of the goal that it is, if the cases replace that.
    replaced: Vec<Option<Term>>,
    pub(super) arbitrary: Vec<Term>,
    /// The fresh variables that stand for the arbitrary ones in each case.
    pub(super) renamed: Vec<Term>,
    /// Proofs of the predicate's premises at the subjects.
    pub(super) premises: Vec<Thm>,
}

impl Application {
    /// The goal's conclusion. If it is the script's own statement, that holds for all values of
    /// the arbitrary variables.
    pub(super) fn prove(&self, goal: &Goal, scripts: &Scripts) -> Result<Thm, ProofError> {
        let (logic, rule) = (goal.prover.logic, &self.instance.rule);
        let with_predicate = |predicate| {
            let mut values = self.instance.values.clone();
            values.terms.push((rule.predicate, predicate));
            values
        };
        let ty = logic.instantiate_type(logic.type_of(rule.predicate), &self.instance.values.types);
        let p = logic.fresh("P", ty);
        let template = with_predicate(p);
        let open = |&premise| {
            Case::open(
                logic,
                p,
                logic.normalize(logic.instantiate(premise, &template)),
            )
        };
        let premises: Vec<Option<Case>> = rule.premises.iter().map(open).collect();
        let cases: Vec<&Case> = premises.iter().flatten().collect();
        let mut start = goal.clone();
        let motive = self.motive(&mut start, p, &cases);

        let subjects = [self.instance.subjects(), motive.arbitrary.clone()].concat();
        let values = |case: &&Case| [&case.patterns[..], &motive.renamed].concat();
        let values: Vec<Vec<Term>> = cases.iter().map(values).collect();
        let mut assigned = scripts.assign(goal, &subjects, &values)?.into_iter();
        let instance = logic.inst(logic.cite(rule.lemma), &with_predicate(motive.predicate));
        let mut theorem = logic.normalized(instance)?;
        for case in &premises {
            let statement = logic.conclusion(theorem);
            let (premise, _) = (logic.as_implies(statement))
                .ok_or_else(|| logic.mismatch("an induction rule", &[statement]))?;
            let proof = match case
                .as_ref()
                .and_then(|case| Some((case, assigned.next()?)))
            {
                Some((case, script)) => self.case(start.clone(), (p, &motive), case, script)?,
                None => side_condition(goal, premise, scripts)?,
            };
            theorem = logic.mp(theorem, logic.convert(proof, premise)?)?;
        }
        if !self.with_assumptions && motive.premises.is_empty() {
            return Ok(theorem);
        }
        Ok(logic.mp_all(
            logic.spec_all(theorem, &motive.arbitrary)?,
            &motive.premises,
        )?)
    }

    /// Builds the predicate, and removes from the goal the facts and terms that mention its variables.
    pub(super) fn motive(&self, goal: &mut Goal, p: Term, cases: &[&Case]) -> Motive {
        let (logic, rule) = (goal.prover.logic, &self.instance.rule);
        let (mut parameters, mut replaced) = (Vec::new(), Vec::new());
        let (mut equations, mut premises, mut inner) = (Vec::new(), Vec::new(), Vec::new());
        for (place, (&variable, subject)) in
            std::iter::zip(&rule.subjects, self.instance.subjects()).enumerate()
        {
            // A subject that the cases mention is a parameter of the rule, and stays as it is.
            let is_case = |&&premise: &&Term| logic.occurs(rule.predicate, premise);
            let is_parameter =
                (rule.premises.iter().filter(is_case)).any(|&c| logic.occurs(variable, c));
            let is_generalised = self.arbitrary.iter().any(|&v| logic.occurs(v, subject));
            let is_variable = logic.is_var(subject) || self.alias.is_some() && !is_generalised;
            if !is_parameter && is_variable && !parameters.contains(&subject) {
                parameters.push(subject);
                replaced.push(Some(subject));
                continue;
            }
            let parameter = logic.fresh("x", logic.type_of(subject));
            parameters.push(parameter);
            replaced.push(None);
            if !is_parameter {
                equations.push(logic.equation(parameter, subject));
                premises.push(logic.refl(subject));
                if !is_generalised && !cases.iter().all(|case| case.is_fixed_at(logic, p, place)) {
                    logic.collect_free_vars(subject, &mut inner);
                }
            }
        }
        inner.retain(|&v| !is_dictionary(logic, v));
        let mut arbitrary = Vec::new();
        for &variable in self.arbitrary.iter().chain(&inner) {
            if !parameters.contains(&variable) && !arbitrary.contains(&variable) {
                arbitrary.push(variable);
            }
        }
        let changes = |term| (parameters.iter().chain(&arbitrary)).any(|&v| logic.occurs(v, term));
        let major = self
            .instance
            .major
            .map(|major| [logic.conjuncts(major), vec![major]].concat());
        for fact in goal.facts.split_off(goal.block) {
            let formula = logic.conclusion(fact);
            if !changes(formula) {
                goal.facts.push(fact);
            } else if self.with_assumptions && !major.iter().flatten().any(|&m| m == formula) {
                equations.push(formula);
                premises.push(fact);
            }
        }
        goal.terms.retain(|&term| !changes(term));
        let body = logic.forall(&arbitrary, logic.implies_all(&equations, goal.conclusion));
        Motive {
            predicate: logic.normalize(logic.lambdas(&parameters, body)),
            replaced,
            renamed: (arbitrary
                .iter()
                .map(|&v| logic.fresh(logic.hint(v), logic.type_of(v))))
            .collect(),
            arbitrary,
            premises,
        }
    }

    pub(super) fn case(
        &self,
        mut goal: Goal,
        (p, motive): (Term, &Motive),
        case: &Case,
        mut script: Script,
    ) -> Result<Thm, ProofError> {
        let logic = goal.prover.logic;
        let subjects = motive.replaced.iter().copied().zip(&case.patterns);
        let arbitrary = motive
            .arbitrary
            .iter()
            .map(|&v| Some(v))
            .zip(&motive.renamed);
        for (old, &new) in subjects.chain(arbitrary) {
            if let Some(old) = old
                && goal.named(logic.hint(old).as_str()) == Some(old)
            {
                script.name_by_default(logic.hint(old), new);
            }
        }
        if let (Some(name), &[pattern]) = (self.alias, &case.patterns[..]) {
            script.name_by_default(name, pattern);
        }
        let new = [case.variables(), motive.renamed.clone()].concat();
        let mut values = script.name_variables(&mut goal, &new);
        values.terms.push((p, motive.predicate));
        let actual = |term| logic.normalize(logic.instantiate(term, &values));
        let arbitrary: Vec<Term> = motive.renamed.iter().map(|&v| actual(v)).collect();
        let hidden = self.strong && script.applies_hypothesis();
        for &layer in &case.layers {
            if let Layer::Premise(premise) = layer {
                let (fact, is_hypothesis) =
                    (logic.assume(actual(premise)), logic.occurs(p, premise));
                if is_hypothesis && hidden {
                    goal.induction_hypotheses.push(fact);
                } else {
                    goal.facts.push(fact);
                }
            }
        }
        goal.conclusion = actual(logic.apps(p, &case.patterns));
        for &variable in &arbitrary {
            if let Formula::Forall(body) = logic.formula(goal.conclusion) {
                goal.conclusion = logic.beta_app(body, variable);
            }
        }
        let introduced = goal.introduce(Binders::Keep);
        let theorem = logic.generalize(&arbitrary, introduced.close(logic, script.run(goal)?)?)?;
        Ok(case
            .layers
            .iter()
            .try_rfold(theorem, |theorem, &layer| match layer {
                Layer::Variable(variable) => logic.generalize(&[actual(variable)], theorem),
                Layer::Premise(premise) => logic.discharge(actual(premise), theorem),
            })?)
    }
}

/// Proves a premise of the rule that is not a case. It is usually among the facts.
pub(super) fn side_condition(
    goal: &Goal,
    condition: Term,
    scripts: &Scripts,
) -> Result<Thm, ProofError> {
    let logic = goal.prover.logic;
    if let Some(&fact) = goal
        .facts
        .iter()
        .find(|&&f| logic.conclusion(f) == condition)
    {
        return Ok(fact);
    }
    if let Formula::Conj(p, q) = logic.formula(condition) {
        let (p, q) = (
            side_condition(goal, p, scripts)?,
            side_condition(goal, q, scripts)?,
        );
        return Ok(logic.conj_intro(p, q)?);
    }
    let mut goal = goal.clone();
    goal.span = scripts.span;
    goal.have(condition, &[])
}
