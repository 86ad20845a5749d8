//! The body of a function whose equations have conditions, or patterns that are any terms.
//!
//! It is some value that every applicable equation gives. Two lemmas make that sound: one equation
//! at least applies (`f.completeness`), and those that apply agree (`f.compatibility`).

use std::sync::Arc;

use super::coverage::Coverage;
use super::definition::{Equation, ProveCase};
use crate::logic::exact::pairing;
use crate::logic::{Lemma, Logic, Result, Subst, Term, Thm};
use crate::packages::{NewConstant, Tactic};
use crate::proof::{ProofError, Prover};
use crate::syntax::Error;
use crate::theory::Theory;

/// Most pairs of equations exclude each other in a few steps, with no need of the user's proof.
const EXCLUSION_STEPS: u64 = 500;

/// When an equation applies, in terms of the function's parameters.
pub(super) struct Guard {
    pub(super) equation: Equation,
    /// A pattern that is a new variable is just a name for its parameter.
    aliases: Subst,
    /// The equation's other variables.
    pub(super) variables: Vec<Term>,
    /// The places of the other patterns.
    pub(super) tested: Vec<usize>,
    /// That the parameters at those places equal their patterns, and then the conditions.
    premises: Vec<Term>,
}

impl Guard {
    fn new(logic: &Logic, parameters: &[Term], equation: &Equation) -> Self {
        let (mut aliases, mut tested) = (Subst::default(), Vec::new());
        for (place, &pattern) in equation.patterns.iter().enumerate() {
            match logic.is_var(pattern) && aliases.get(pattern).is_none() {
                true => aliases.terms.push((pattern, parameters[place])),
                false => tested.push(place),
            }
        }
        let test = |&place: &usize| logic.equation(parameters[place], equation.patterns[place]);
        let premises = tested
            .iter()
            .map(test)
            .chain(equation.conditions.iter().copied());
        let mut variables = equation.variables.clone();
        variables.retain(|&variable| aliases.get(variable).is_none());
        Self {
            equation: equation.clone(),
            premises: premises.map(|p| logic.instantiate(p, &aliases)).collect(),
            aliases,
            variables,
            tested,
        }
    }

    fn applies(&self, logic: &Logic) -> Term {
        logic.exists(&self.variables, logic.conj_all(&self.premises))
    }

    /// That the equation gives the variable `result`, if it applies.
    fn gives(&self, logic: &Logic, result: Term) -> Term {
        let same = logic.equation(
            result,
            logic.instantiate(self.equation.right, &self.aliases),
        );
        logic.forall(&self.variables, logic.implies_all(&self.premises, same))
    }
}

/// The guards of one function, and the statements that must be proved of them.
pub(super) struct Guards {
    function: NewConstant,
    parameters: Vec<Term>,
    /// Names for the parameters that a script can spell: `x`, or `x1`, `x2` and so on.
    pub(super) subjects: Vec<Term>,
    result: Term,
    pub(super) all: Vec<Guard>,
    pub(super) tactic: Tactic,
}

impl Guards {
    /// That each equation applies to these arguments.
    pub(super) fn alternatives(&self, logic: &Logic, arguments: &[Term]) -> Vec<Term> {
        let values = pairing(&self.parameters, arguments);
        (self
            .all
            .iter()
            .map(|guard| logic.instantiate(guard.applies(logic), &values)))
        .collect()
    }

    fn completeness(&self, logic: &Logic) -> Term {
        logic.disj_all(&self.alternatives(logic, &self.subjects))
    }

    /// That every applicable equation gives [`Self::result`].
    fn all_give(&self, logic: &Logic) -> Term {
        let clauses = self.all.iter().map(|guard| guard.gives(logic, self.result));
        logic.conj_all(&clauses.collect::<Vec<_>>())
    }

    /// Puts an equation's patterns for the parameters, and its right side for the result.
    fn at(&self, equation: &Equation) -> Subst {
        let mut values = pairing(&self.parameters, &equation.patterns);
        values.terms.push((self.result, equation.right));
        values
    }

    fn compatibility(&self, logic: &Logic) -> Term {
        let agrees = |Guard { equation, .. }: &Guard| {
            let all_give = logic.instantiate(self.all_give(logic), &self.at(equation));
            logic.forall(
                &equation.variables,
                logic.implies_all(&equation.conditions, all_give),
            )
        };
        logic.conj_all(&self.all.iter().map(agrees).collect::<Vec<_>>())
    }

    fn prove_completeness(&self, prover: &Prover, classes: &[Thm]) -> Result<Thm, Error> {
        let what = format!(
            "the equations of `{}` cover all arguments",
            self.function.name.local
        );
        let proof = Coverage::new(prover, self, classes).prove();
        proof.map_err(|error| prover.refusal(error, &what))
    }

    fn prove_compatibility(&self, prover: &Prover, classes: &[Thm]) -> Result<Thm, Error> {
        let (logic, mut parts) = (prover.logic, Vec::new());
        for (number, Guard { equation, .. }) in (1..).zip(&self.all) {
            let facts = [classes, &equation.assume_conditions(logic)].concat();
            let mut clauses = Vec::new();
            for (other, guard) in (1..).zip(&self.all) {
                let goal = logic.instantiate(guard.gives(logic, self.result), &self.at(equation));
                let proof = self.prove_agreement(prover, &facts, goal);
                let blame = |error| prover.refusal(error, &self.agreement(number, other));
                clauses.push(proof.map_err(blame)?);
            }
            let all_give =
                logic.discharge_all(&equation.conditions, logic.conj_intro_all(&clauses)?)?;
            parts.push(logic.generalize(&equation.variables, all_give)?);
        }
        Ok(logic.conj_intro_all(&parts)?)
    }

    fn prove_agreement(
        &self,
        prover: &Prover,
        facts: &[Thm],
        goal: Term,
    ) -> Result<Thm, ProofError> {
        let normal = prover.logic.normalize(goal);
        let proof = match prover.try_auto(facts, normal, EXCLUSION_STEPS) {
            Some(proof) => proof,
            None => self.tactic.prove(prover, facts, normal)?,
        };
        Ok(prover.logic.convert(proof, goal)?)
    }

    /// Ends the sentence "could not prove that …", for two of the function's equations.
    fn agreement(&self, first: usize, second: usize) -> String {
        let f = self.function.name.local;
        match first == second {
            true => format!("equation {first} of `{f}` gives one value for each argument"),
            false => format!("equations {first} and {second} of `{f}` agree where both apply"),
        }
    }
}

pub(super) struct Guarded {
    pub(super) body: Term,
    guards: Arc<Guards>,
    /// The premises of the two lemmas.
    classes: Vec<Term>,
    completeness: Lemma,
    compatibility: Lemma,
}

impl Guarded {
    /// Claims the two lemmas, and fails unless they are proved now. They assume the laws of the
    /// classes only if they need them.
    pub(super) fn new(
        theory: &mut Theory,
        function: &NewConstant,
        parameters: &[Term],
        equations: &[&Equation],
        class_laws: &[Term],
        tactic: &Tactic,
    ) -> Result<Self, Error> {
        let logic = theory.logic;
        let subject = |(number, &parameter): (usize, &Term)| match parameters.len() {
            1 => logic.var("x", logic.type_of(parameter)),
            _ => logic.var(format!("x{number}").as_str(), logic.type_of(parameter)),
        };
        let guards = Arc::new(Guards {
            function: function.clone(),
            parameters: parameters.to_vec(),
            subjects: (1..).zip(parameters).map(subject).collect(),
            result: logic.fresh("y", logic.type_of(equations[0].right)),
            all: (equations.iter().map(|e| Guard::new(logic, parameters, e))).collect(),
            tactic: tactic.clone(),
        });
        let answer = theory.decide(|prover| {
            let laws = class_laws
                .iter()
                .map(|&law| prover.logic.assume_traceably(law));
            let laws = laws.collect::<Result<Vec<_>>>()?;
            let proofs = [
                guards.prove_completeness(prover, &laws)?,
                guards.prove_compatibility(prover, &laws)?,
            ];
            let uses_laws = |&proof: &Thm| !laws.is_empty() && prover.logic.rests_on(proof, &laws);
            Ok(vec![proofs.iter().any(uses_laws).into()])
        })?;
        let classes = if answer == [1] { class_laws } else { &[] };

        let mut claim =
            |suffix, statement, prove: fn(&Guards, &Prover, &[Thm]) -> Result<Thm, Error>| {
                let local = format!("{}.{suffix}", function.name.local);
                let (guards, classes) = (Arc::clone(&guards), classes.to_vec());
                theory.lemma(
                    &local,
                    logic.implies_all(&classes, statement),
                    move |prover| {
                        let laws: Vec<Thm> =
                            classes.iter().map(|&c| prover.logic.assume(c)).collect();
                        Ok(prover
                            .logic
                            .discharge_all(&classes, prove(&guards, prover, &laws)?)?)
                    },
                )
            };
        Ok(Self {
            completeness: claim(
                "completeness",
                guards.completeness(logic),
                Guards::prove_completeness,
            ),
            compatibility: claim(
                "compatibility",
                guards.compatibility(logic),
                Guards::prove_compatibility,
            ),
            body: logic.select(logic.lambda(guards.result, guards.all_give(logic))),
            classes: classes.to_vec(),
            guards,
        })
    }

    pub(super) fn assumes_classes(&self) -> bool {
        !self.classes.is_empty()
    }

    fn cite(&self, logic: &Logic, lemma: Lemma) -> Result<Thm> {
        let laws: Vec<Thm> = self.classes.iter().map(|&law| logic.assume(law)).collect();
        logic.mp_all(logic.cite(lemma), &laws)
    }

    /// `conditions ⊢ body[patterns/parameters] = right`, for the function's equation at `place`.
    pub(super) fn equation(&self, logic: &Logic, place: usize) -> Result<Thm> {
        let (guards, guard) = (&self.guards, &self.guards.all[place]);
        let (equation, count) = (&guard.equation, guards.all.len());
        let conditions = equation.assume_conditions(logic);
        let agrees = logic.conj_parts(self.cite(logic, self.compatibility)?, count)?[place];
        let right_fits = logic.mp_all(logic.spec_all(agrees, &equation.variables)?, &conditions)?;

        let some_fits = logic.exists(&[guards.result], guards.all_give(logic));
        let some_fits =
            logic.instantiate(some_fits, &pairing(&guards.parameters, &equation.patterns));
        let body_fits =
            logic.exists_select(logic.exists_intro(some_fits, &[equation.right], right_fits)?)?;
        let gives_body =
            logic.spec_all(logic.conj_parts(body_fits, count)?[place], &guard.variables)?;
        let tests = guard
            .tested
            .iter()
            .map(|&p| logic.refl(equation.patterns[p]));
        logic.mp_all(gives_body, &tests.chain(conditions).collect::<Vec<_>>())
    }

    /// Proves one formula by cases, which are numbered among the function's own equations.
    pub(super) fn by_cases(&self, logic: &Logic, prove: ProveCase) -> Result<Thm> {
        let guards = &self.guards;
        let (alternatives, mut cases) =
            (guards.alternatives(logic, &guards.parameters), Vec::new());
        for (place, guard) in guards.all.iter().enumerate() {
            let applies = logic.assume(alternatives[place]);
            cases.push(
                logic.obtain(applies, guard.variables.len(), |witnesses, premises| {
                    let premises = logic.conj_parts(premises, guard.premises.len())?;
                    let (tests, conditions) = premises.split_at(guard.tested.len());
                    let mut equalities: Vec<Thm> =
                        guards.parameters.iter().map(|&p| logic.refl(p)).collect();
                    for (&tested, &test) in guard.tested.iter().zip(tests) {
                        equalities[tested] = test;
                    }
                    let mut values = pairing(&guard.variables, witnesses);
                    values.terms.extend(guard.aliases.terms.iter().copied());
                    let proof = prove(place, &values, &equalities)?;
                    Ok(conditions
                        .iter()
                        .fold(proof, |proof, &known| logic.cut(known, proof)))
                })?,
            );
        }
        let renaming = pairing(&guards.subjects, &guards.parameters);
        let complete = logic.inst(self.cite(logic, self.completeness)?, &renaming);
        logic.disj_cases_all(complete, &alternatives, &cases, logic.conclusion(cases[0]))
    }
}
