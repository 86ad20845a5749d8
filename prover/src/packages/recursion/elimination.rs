//! The rules for a case analysis by the equations of a function: `.cases` on its arguments, and
//! `.elims` on a fact about its result. The first follows from the induction rule, the others from it.

use std::sync::Arc;

use super::definition::{Definition, Equation};
use super::tuple::{tuple, tuple_cong};
use crate::context::CaseRule;
use crate::logic::exact::pairing;
use crate::logic::{
    ConstName, Lemma, LemmaName, Logic, MetaLayer, MetaShape, Name, Result, Subst, Term, Thm, Type,
};
use crate::theory::Theory;

/// The names of these cases: the number of the equation, and a second one if it was split.
pub(super) fn case_names<'a>(
    definition: &Definition,
    cases: impl Iterator<Item = &'a Equation>,
) -> Vec<Name> {
    let written = definition.written;
    let numbers: Vec<usize> = cases
        .map(|case| 1 + case.origin.unwrap_or(written + case.function))
        .collect();
    let names = numbers.chunk_by(|a, b| a == b).flat_map(|parts| {
        (1..=parts.len()).map(move |part| match parts.len() {
            1 => Name::new(&parts[0].to_string()),
            _ => Name::new(&format!("{}_{part}", parts[0])),
        })
    });
    names.collect()
}

/// `⋀variables. premises ⟹ …` as a premise.
pub(super) fn clause(
    logic: &Logic,
    variables: &[Term],
    premises: impl IntoIterator<Item = MetaLayer>,
) -> MetaLayer {
    let parameters = variables
        .iter()
        .map(|&variable| MetaLayer::Fix(logic.hint(variable)));
    MetaLayer::Assume(parameters.chain(premises).collect())
}

pub(super) fn atomic_premises(count: usize) -> impl Iterator<Item = MetaLayer> {
    std::iter::repeat_n(MetaLayer::Assume(MetaShape::ATOMIC), count)
}

/// What an elimination rule starts from.
#[derive(Clone, Copy)]
enum Major {
    /// `f xs = y`.
    Equals,
    Holds,
    Fails,
}

/// One function of a group that has its constants.
pub(super) struct Eliminator {
    definition: Arc<Definition>,
    function: usize,
    /// Puts the constants for their variables.
    interpretation: Subst,
    /// The equation of each case, unless it is one of the missing patterns.
    equations: Vec<Option<Lemma>>,
    arguments: Vec<Term>,
    result: Term,
    thesis: Term,
}

impl Eliminator {
    pub(super) fn new(
        logic: &Logic,
        definition: &Arc<Definition>,
        function: usize,
        interpretation: &Subst,
        equations: &[Lemma],
    ) -> Self {
        let own = || definition.cases_of(function).map(|(_, case)| case);
        let mut variables: Vec<Term> = own().flat_map(|case| case.variables.clone()).collect();
        own().for_each(|case| logic.collect_free_vars(case.right, &mut variables));
        let mut taken: Vec<Name> = variables.into_iter().map(|v| logic.hint(v)).collect();
        let mut variable = |stem: &str, ty: Type| {
            let suffixes = std::iter::once(String::new()).chain(('a'..='z').map(String::from));
            let names = suffixes.chain((1..).map(|number| format!("'{number}")));
            let mut names = names.map(|suffix| Name::new(&format!("{stem}{suffix}")));
            let name = names
                .find(|name| !taken.contains(name))
                .unwrap_or_else(|| Name::new(stem));
            taken.push(name);
            logic.var(name, ty)
        };
        let (this, mut stated) = (&definition.functions[function], equations.iter().copied());
        Self {
            definition: Arc::clone(definition),
            function,
            interpretation: interpretation.clone(),
            equations: own()
                .map(|case| case.origin.and_then(|_| stated.next()))
                .collect(),
            arguments: (this.parameters.iter())
                .map(|&p| variable("x", logic.type_of(p)))
                .collect(),
            result: variable("y", logic.type_of(this.body())),
            thesis: variable("P", Type::BOOL),
        }
    }

    fn cases(&self) -> impl Iterator<Item = &Equation> {
        self.definition
            .cases_of(self.function)
            .map(|(_, case)| case)
    }

    /// `∀variables. premises ⟶ thesis`.
    fn case(&self, logic: &Logic, case: &Equation, premises: &[Term]) -> Term {
        logic.normalize(logic.forall(&case.variables, logic.implies_all(premises, self.thesis)))
    }

    /// The one variable of `.cases`, which stands for the tuple of the arguments.
    fn subject(&self, logic: &Logic) -> Result<Term> {
        let ty = logic.type_of(tuple(logic, &self.arguments)?);
        Ok(logic.var(logic.hint(self.arguments[0]), ty))
    }

    fn analysis(&self, logic: &Logic, case: &Equation) -> Result<Term> {
        let is_case = logic.equation(self.subject(logic)?, tuple(logic, &case.patterns)?);
        Ok(self.case(logic, case, &[&case.conditions[..], &[is_case]].concat()))
    }

    /// Derives `thesis` by the function's cases. `prove` is given the place of one, values for its
    /// variables, and that each argument equals its pattern. It may assume the conditions.
    fn by_cases(
        &self,
        logic: &Logic,
        arguments: &[Term],
        mut prove: impl FnMut(usize, &Subst, &[Thm]) -> Result<Thm>,
    ) -> Result<Thm> {
        let numbers: Vec<usize> = self
            .definition
            .cases_of(self.function)
            .map(|(number, _)| number)
            .collect();
        let general =
            self.definition
                .by_cases(logic, self.function, &mut |number, values, equal| {
                    prove(
                        numbers.partition_point(|&other| other < number),
                        values,
                        equal,
                    )
                })?;
        Ok(logic.inst(
            general,
            &pairing(
                &self.definition.functions[self.function].parameters,
                arguments,
            ),
        ))
    }

    /// The case at these values, with its conditions assumed.
    fn enter(&self, logic: &Logic, formula: Term, case: &Equation, values: &Subst) -> Result<Thm> {
        let at = |&term: &Term| logic.normalize(logic.instantiate(term, values));
        let instance = logic.spec_all(
            logic.assume(formula),
            &case.variables.iter().map(at).collect::<Vec<_>>(),
        )?;
        let conditions = case
            .conditions
            .iter()
            .map(|&c| logic.assume(logic.instantiate(c, values)));
        let conditions = conditions
            .map(|c| logic.normalized(c))
            .collect::<Result<Vec<_>>>()?;
        logic.mp_all(logic.normalized(instance)?, &conditions)
    }

    fn prove_cases(&self, logic: &Logic, premises: &[Term]) -> Result<Thm> {
        let (subject, cases) = (self.subject(logic)?, Vec::from_iter(self.cases()));
        let parameters = &self.definition.functions[self.function].parameters;
        let is_tuple = logic.assume(logic.equation(subject, tuple(logic, parameters)?));
        let (parts, collapse) = components(logic, subject, parameters.len())?;
        let thesis = self.by_cases(logic, &parts, |place, values, equal| {
            let is_case = logic.trans(is_tuple, tuple_cong(logic, equal)?)?;
            logic.mp(
                self.enter(logic, premises[place], cases[place], values)?,
                is_case,
            )
        })?;
        logic.discharge_all(premises, logic.cut(collapse, thesis))
    }

    fn call(&self, logic: &Logic, arguments: &[Term]) -> Term {
        let variable = self.definition.functions[self.function].variable;
        logic.apps(logic.instantiate(variable, &self.interpretation), arguments)
    }

    /// What the major premise says of a value.
    fn says(&self, logic: &Logic, major: Major, value: Term) -> Term {
        match major {
            Major::Equals => logic.equation(self.result, value),
            Major::Holds => value,
            Major::Fails => logic.not(value),
        }
    }

    fn major(&self, logic: &Logic, major: Major, arguments: &[Term]) -> Term {
        match major {
            Major::Equals => logic.equation(self.call(logic, arguments), self.result),
            _ => self.says(logic, major, self.call(logic, arguments)),
        }
    }

    /// The premises of a case of `.elims`, or none if the major premise rules it out.
    fn findings(&self, logic: &Logic, major: Major, case: &Equation) -> Option<Vec<Term>> {
        let equations = std::iter::zip(&self.arguments, &case.patterns);
        let mut premises = case.conditions.clone();
        premises.extend(equations.map(|(&argument, &pattern)| logic.equation(argument, pattern)));
        match (major, case.right) {
            _ if case.origin.is_none() => {}
            (Major::Holds, Term::FALSE) | (Major::Fails, Term::TRUE) => return None,
            (Major::Holds, Term::TRUE) | (Major::Fails, Term::FALSE) => {}
            (_, right) => premises.push(self.says(
                logic,
                major,
                logic.instantiate(right, &self.interpretation),
            )),
        }
        Some(premises)
    }

    fn eliminations(&self, logic: &Logic, major: Major) -> Vec<Option<Term>> {
        let formula = |case| Some(self.case(logic, case, &self.findings(logic, major, case)?));
        self.cases().map(formula).collect()
    }

    fn prove_elimination(&self, logic: &Logic, major: Major) -> Result<Thm> {
        let (cases, formulas) = (
            Vec::from_iter(self.cases()),
            self.eliminations(logic, major),
        );
        let parameters = &self.definition.functions[self.function].parameters;
        let to_parameters = pairing(&self.arguments, parameters);
        let known = logic.assume(self.major(logic, major, parameters));
        let thesis = self.by_cases(logic, &self.arguments, |place, values, equal| {
            let case = cases[place];
            let value = |equation| self.value(logic, equation, case, values, equal);
            let outcome = self.equations[place].map(value).transpose()?;
            let outcome = outcome.map(|value| match major {
                Major::Equals => logic.trans(logic.sym(known)?, value),
                Major::Holds => logic.eq_mp(value, known),
                Major::Fails => logic.eq_mp(logic.cong_arg(Term::NOT, value)?, known),
            });
            let (formula, outcome) = (formulas[place], outcome.transpose()?);
            let Some(formula) = formula.map(|formula| logic.instantiate(formula, &to_parameters))
            else {
                let absurd = outcome.ok_or_else(|| logic.mismatch("elimination", &[case.right]))?;
                let falsity = match major {
                    Major::Fails => logic.not_elim(absurd, logic.truth()?)?,
                    _ => absurd,
                };
                return logic.false_elim(falsity, self.thesis);
            };
            let equal = equal
                .iter()
                .map(|&e| logic.normalized(e))
                .collect::<Result<Vec<_>>>()?;
            let rest = logic.mp_all(self.enter(logic, formula, case, values)?, &equal)?;
            match outcome.filter(|_| logic.conclusion(rest) != self.thesis) {
                Some(outcome) => logic.mp(rest, outcome),
                None => Ok(rest),
            }
        })?;
        logic.discharge_all(&self.elimination_premises(logic, major), thesis)
    }

    /// `f parameters = right`, at the values.
    fn value(
        &self,
        logic: &Logic,
        equation: Lemma,
        case: &Equation,
        values: &Subst,
        equal: &[Thm],
    ) -> Result<Thm> {
        let mut theorem = logic.inst(logic.cite(equation), values);
        for _ in 0..self.definition.premises(logic, case, None)?.len() {
            let (premises, _) = logic.strip_implies(logic.conclusion(theorem));
            theorem = logic.mp(theorem, logic.assume(premises[0]))?;
        }
        let call = logic.cong_args(self.call(logic, &[]), equal)?;
        logic.trans(logic.normalized(call)?, logic.normalized(theorem)?)
    }

    fn elimination_premises(&self, logic: &Logic, major: Major) -> Vec<Term> {
        let mut premises = self.definition.class_premises(logic);
        premises.push(self.major(logic, major, &self.arguments));
        premises.extend(self.eliminations(logic, major).into_iter().flatten());
        premises
    }

    /// States `.cases` and `.elims`.
    pub(super) fn state(self, theory: &mut Theory) -> Result<()> {
        let (logic, this) = (theory.logic, Arc::new(self));
        let local = this.definition.functions[this.function].constant.base();
        let classes = this.definition.class_premises(logic);
        let premises = this
            .cases()
            .map(|case| this.analysis(logic, case))
            .collect::<Result<Vec<_>>>()?;
        let statement = logic.implies_all(&[&classes[..], &premises].concat(), this.thesis);
        let shared = Arc::clone(&this);
        let lemma = theory.lemma(&format!("{local}.cases"), statement, move |prover| {
            Ok(prover
                .logic
                .discharge_all(&classes, shared.prove_cases(prover.logic, &premises)?)?)
        });
        let layer = |case: &Equation| {
            clause(
                logic,
                &case.variables,
                atomic_premises(case.conditions.len() + 1),
            )
        };
        let rule = CaseRule {
            shape: Some(this.cases().map(layer).collect()),
            ..CaseRule::named(case_names(&this.definition, this.cases()))
        };
        theory.describe_rule(lemma, &rule);

        let majors = match logic.type_of(this.result) {
            Type::BOOL => &[Major::Equals, Major::Holds, Major::Fails][..],
            _ => &[Major::Equals],
        };
        let statement = |&major: &Major| {
            logic.implies_all(&this.elimination_premises(logic, major), this.thesis)
        };
        let (statements, shared) = (
            Vec::from_iter(majors.iter().map(statement)),
            Arc::clone(&this),
        );
        let lemmas = theory.lemmas(
            &format!("{local}.elims"),
            &statements,
            move |prover, index| Ok(shared.prove_elimination(prover.logic, majors[index])?),
        );
        for (&major, lemma) in majors.iter().zip(lemmas) {
            let layer = |case: &Equation| {
                Some(clause(
                    logic,
                    &case.variables,
                    atomic_premises(this.findings(logic, major, case)?.len()),
                ))
            };
            let rule = CaseRule {
                shape: Some(
                    atomic_premises(1)
                        .chain(this.cases().filter_map(layer))
                        .collect(),
                ),
                names: Vec::new(),
                consumes: 1,
                constraints: 1,
            };
            theory.describe_rule(lemma, &rule);
        }
        Ok(())
    }
}

/// The components of a tuple, by projections, and that it equals the tuple of those.
fn components(logic: &Logic, whole: Term, count: usize) -> Result<(Vec<Term>, Thm)> {
    if count == 1 {
        return Ok((vec![whole], logic.refl(whole)));
    }
    let (first, rest) = (
        logic.call(ConstName::Fst, &[whole])?,
        logic.call(ConstName::Snd, &[whole])?,
    );
    let (mut parts, inner) = components(logic, rest, count - 1)?;
    let pair = logic.call(ConstName::Pair, &[first, rest])?;
    let collapse = logic.lemma(LemmaName::PairCollapse)?;
    let outer = logic.sym(logic.apply_to(collapse, &[], logic.equation(pair, whole))?)?;
    parts.insert(0, first);
    Ok((
        parts,
        logic.trans(
            outer,
            logic.cong_args(logic.head(pair), &[logic.refl(first), inner])?,
        )?,
    ))
}
