//! Selectors and discriminators. Each is specified by its values on constructors, and by nothing more.
//!
//! As in Isabelle, a datatype that names none has none, and one that names any gets the rest too.

use std::sync::Arc;

use super::declare;
use super::registry::{Datatype, rewrite};
use crate::logic::{Claim, Lemma, Logic, Name, Result, Term, Thm, Type};
use crate::steps::constructors::distinguish;
use crate::syntax::Error;
use crate::syntax::ast::{self, Ident};
use crate::theory::Theory;
use crate::theory::packages::head::derived_name;

/// How to tell that a value is made by one constructor.
#[derive(Clone)]
enum Test {
    /// The type has no other.
    Always,
    /// The constructor has no fields.
    Equals,
    /// A discriminator, with what it says of each constructor.
    Constant(Term, Vec<Lemma>),
    /// The test of the only other constructor fails.
    Otherwise,
}

#[derive(Default)]
pub(super) struct Observers {
    pub(super) constants: Vec<Name>,
    /// `C (sel₁ t) … (selₙ t) = t`, for a type with one constructor.
    pub(super) collapse: Option<Lemma>,
    /// `sel (C xs) = xₖ`, by selector and then by constructor.
    pub(super) selections: Vec<Lemma>,
    /// `is_C (C xs)` and `¬ is_C (D ys)`.
    pub(super) discriminations: Vec<Lemma>,
}

/// A constant that is defined by cases. Where `value` gives nothing, nothing is said of it.
struct Observer {
    constant: Term,
    value: Box<dyn Fn(usize, &[Term]) -> Option<Term> + Send + Sync>,
}

impl Observer {
    /// What is said of `function` on a constructor.
    fn statement(
        &self,
        l: &Logic,
        datatype: &Datatype,
        function: Term,
        index: usize,
    ) -> Option<Term> {
        let applied = l.app(function, datatype.pattern(l, 'x', index));
        Some(
            match (self.value)(index, &datatype.variables(l, 'x', index))? {
                Term::TRUE => applied,
                Term::FALSE => l.not(applied),
                value => l.equation(applied, value),
            },
        )
    }

    fn derive(&self, l: &Logic, datatype: &Datatype, variable: Term) -> Result<Thm> {
        let (x, result) = (
            l.fresh("x", datatype.ty),
            l.type_of(l.app(variable, datatype.subject(l))),
        );
        let case = datatype.case_of(l, result, x, |index, fields| {
            (self.value)(index, fields).unwrap_or_else(|| l.arbitrary(result))
        });
        let definition = l.assume(l.equation(variable, l.normalize(l.lambda(x, case))));
        let mut parts = Vec::new();
        for index in 0..datatype.constructors.len() {
            if let Some(statement) = self.statement(l, datatype, variable, index) {
                let unfolded = l.cong_fun(definition, datatype.pattern(l, 'x', index))?;
                let mut part =
                    l.trans(unfolded, datatype.reduce(l, index, l.sides(unfolded)?.1)?)?;
                if l.conclusion(part) != statement {
                    part = l.from_truth_value(part)?;
                }
                parts.push(l.generalize(&datatype.variables(l, 'x', index), part)?);
            }
        }
        l.conj_intro_all(&parts)
    }

    /// Specifies the constant, and gives a lemma for each constructor on which it has a value.
    fn define(self, theory: &mut Theory, datatype: &Arc<Datatype>) -> Result<Vec<Lemma>> {
        let l = theory.logic;
        let name = l
            .head_constant(self.constant)
            .ok_or_else(|| l.mismatch("a selector", &[self.constant]))?;
        let (variable, local) = (
            l.var(name, l.type_of(self.constant)),
            format!("{}.{}", datatype.name.base(), name.base()),
        );
        let (mut fields, mut closed, mut statements) = (Vec::new(), Vec::new(), Vec::new());
        for index in 0..datatype.constructors.len() {
            if let Some(statement) = self.statement(l, datatype, variable, index) {
                let variables = datatype.variables(l, 'x', index);
                closed.push(l.forall(&variables, statement));
                statements.push(l.replace(statement, variable, self.constant));
                fields.push(variables);
            }
        }
        let specification = theory.lemma_name(&format!("{local}.specification"));
        let claim = Claim::constants(
            l,
            vec![(name, variable)],
            specification,
            l.conj_all(&closed),
        );
        let (datatype, specification) = (Arc::clone(datatype), claim.lemmas()[0]);
        theory.claim(claim, move |prover| {
            Ok(self.derive(prover.logic, &datatype, variable)?)
        });
        Ok(theory.lemmas(
            &format!("{local}.simps"),
            &statements,
            move |prover, place| {
                let l = prover.logic;
                Ok(l.spec_all(
                    l.conj_parts(l.cite(specification), fields.len())?[place],
                    &fields[place],
                )?)
            },
        ))
    }
}

/// Defines the selectors. Gives the constant and the equation of each field of each constructor.
fn define_selectors(
    theory: &mut Theory,
    datatype: &Arc<Datatype>,
    source: &[ast::Constructor],
    observers: &mut Observers,
) -> Result<Vec<Vec<(Term, Lemma)>>, Error> {
    let l = theory.logic;
    // Each selector, with the constructors and the places where it is used.
    let mut selectors: Vec<(Ident, Vec<(usize, usize)>)> = Vec::new();
    for (index, constructor) in source.iter().enumerate() {
        for (place, field) in constructor.fields.iter().enumerate() {
            let number = if constructor.fields.len() == 1 {
                String::new()
            } else {
                (place + 1).to_string()
            };
            let name = field.selector.unwrap_or_else(|| {
                derived_name(
                    &constructor.name,
                    &format!("un_{}{number}", constructor.name.name),
                )
            });
            let Some((_, uses)) = selectors
                .iter_mut()
                .find(|(other, _)| other.name == name.name)
            else {
                selectors.push((name, vec![(index, place)]));
                continue;
            };
            let fault = |what| {
                Err(Error::new(
                    name.span,
                    format!("the selector `{}` {what}", name.name),
                ))
            };
            if uses.iter().any(|&(other, _)| other == index) {
                return fault("names two fields of one constructor");
            }
            if datatype.constructors[uses[0].0].fields[uses[0].1]
                != datatype.constructors[index].fields[place]
            {
                return fault("names fields of different types");
            }
            uses.push((index, place));
        }
    }
    let mut fields: Vec<Vec<_>> = source.iter().map(|c| vec![None; c.fields.len()]).collect();
    for (name, uses) in selectors {
        let result = datatype.constructors[uses[0].0].fields[uses[0].1];
        let constant = declare(
            theory,
            datatype.name,
            &name,
            l.fun(datatype.ty, result),
            None,
        )?;
        observers.constants.extend(l.head_constant(constant));
        let places = uses.clone();
        let value = Box::new(move |index, fields: &[Term]| {
            places
                .iter()
                .find(|(other, _)| *other == index)
                .map(|&(_, place)| fields[place])
        });
        for ((index, place), lemma) in uses
            .into_iter()
            .zip(Observer { constant, value }.define(theory, datatype)?)
        {
            fields[index][place] = Some((constant, lemma));
            observers.selections.push(lemma);
        }
    }
    Ok(fields
        .into_iter()
        .map(|fields| fields.into_iter().flatten().collect())
        .collect())
}

fn define_tests(
    theory: &mut Theory,
    datatype: &Arc<Datatype>,
    source: &[ast::Constructor],
    observers: &mut Observers,
) -> Result<Vec<Test>, Error> {
    let has_own_test =
        |index: usize| source[index].discriminator.is_some() || source[index].fields.is_empty();
    let mut tests = Vec::new();
    for (index, constructor) in source.iter().enumerate() {
        let name = match constructor.discriminator {
            Some(name) => Ok(name),
            None if source.len() == 1 => Err(Test::Always),
            None if constructor.fields.is_empty() => Err(Test::Equals),
            None if source.len() == 2 && (index == 1 || has_own_test(1)) => Err(Test::Otherwise),
            None => Ok(derived_name(
                &constructor.name,
                &format!("is_{}", constructor.name.name),
            )),
        };
        tests.push(match name {
            Err(test) => test,
            Ok(name) => {
                let constant = declare(
                    theory,
                    datatype.name,
                    &name,
                    theory.logic.fun(datatype.ty, Type::BOOL),
                    None,
                )?;
                let value = Box::new(move |other, _: &[Term]| {
                    Some(if other == index {
                        Term::TRUE
                    } else {
                        Term::FALSE
                    })
                });
                let lemmas = Observer { constant, value }.define(theory, datatype)?;
                observers
                    .constants
                    .extend(theory.logic.head_constant(constant));
                observers.discriminations.extend(&lemmas);
                Test::Constant(constant, lemmas)
            }
        });
    }
    Ok(tests)
}

/// The theorems that rebuild a value from its selectors.
struct Collapse {
    datatype: Arc<Datatype>,
    fields: Vec<Vec<(Term, Lemma)>>,
    tests: Vec<Test>,
}

impl Collapse {
    /// That `value` is made by the constructor `index`, unless there is no other.
    fn test(&self, l: &Logic, index: usize, value: Term) -> Option<Term> {
        match &self.tests[index] {
            Test::Always => None,
            Test::Equals => Some(l.equation(value, self.datatype.constructors[index].term)),
            Test::Constant(constant, _) => Some(l.app(*constant, value)),
            Test::Otherwise => self.test(l, 1 - index, value).map(|other| l.not(other)),
        }
    }

    /// The test of the constructor `index` on a term of the constructor `actual`, or its negation.
    fn decide(&self, l: &Logic, index: usize, actual: usize, value: Term) -> Result<Thm> {
        match &self.tests[index] {
            Test::Always => l.truth(),
            Test::Equals if index == actual => Ok(l.refl(value)),
            Test::Equals => distinguish(
                l,
                [actual, index].map(|index| self.datatype.cases[index]),
                [value, self.datatype.constructors[index].term],
            ),
            Test::Constant(constant, lemmas) => {
                let applied = l.app(*constant, value);
                l.apply_to(
                    l.cite(lemmas[actual]),
                    &[],
                    if index == actual {
                        applied
                    } else {
                        l.not(applied)
                    },
                )
            }
            Test::Otherwise => self.decide(l, 1 - index, actual, value),
        }
    }

    fn conclusion(&self, l: &Logic, index: usize, value: Term) -> Term {
        let fields: Vec<Term> = self.fields[index]
            .iter()
            .map(|&(selector, _)| l.app(selector, value))
            .collect();
        l.equation(
            l.apps(self.datatype.constructors[index].term, &fields),
            value,
        )
    }

    fn statement(&self, l: &Logic, index: usize, value: Term) -> Term {
        l.implies_all(
            self.test(l, index, value).as_slice(),
            self.conclusion(l, index, value),
        )
    }

    fn derive(&self, l: &Logic, index: usize) -> Result<Thm> {
        let subject = self.datatype.subject(l);
        self.datatype.induction(
            l,
            l.lambda(subject, self.statement(l, index, subject)),
            subject,
            |case| {
                let test = self.test(l, index, case.value);
                let conclusion = match test {
                    Some(test) if case.index != index => {
                        let (assumed, known) = (
                            l.assume(test),
                            self.decide(l, index, case.index, case.value)?,
                        );
                        let absurd = if l.as_not(test).is_some() {
                            l.not_elim(assumed, known)?
                        } else {
                            l.not_elim(known, assumed)?
                        };
                        l.false_elim(absurd, self.conclusion(l, index, case.value))?
                    }
                    _ => {
                        let field = |&(selector, lemma): &(Term, Lemma)| {
                            rewrite(l, l.cite(lemma), l.app(selector, case.value))
                        };
                        l.cong_args(
                            l.head(case.value),
                            &self.fields[index]
                                .iter()
                                .map(field)
                                .collect::<Result<Vec<_>>>()?,
                        )?
                    }
                };
                l.discharge_all(test.as_slice(), conclusion)
            },
        )
    }
}

/// Defines the selectors and discriminators, and states `.sel`, `.disc` and `.collapse`.
pub(super) fn define(
    theory: &mut Theory,
    datatype: &Arc<Datatype>,
    source: &[ast::Constructor],
) -> Result<Observers, Error> {
    let (l, local, mut observers) = (theory.logic, datatype.name.base(), Observers::default());
    if !source
        .iter()
        .any(|c| c.discriminator.is_some() || c.fields.iter().any(|field| field.selector.is_some()))
    {
        return Ok(observers);
    }
    let collapse = Collapse {
        datatype: Arc::clone(datatype),
        fields: define_selectors(theory, datatype, source, &mut observers)?,
        tests: define_tests(theory, datatype, source, &mut observers)?,
    };
    theory.note(&format!("{local}.sel"), &observers.selections);
    theory.note(&format!("{local}.disc"), &observers.discriminations);
    let telling: Vec<usize> = (0..source.len())
        .filter(|&index| !matches!(collapse.tests[index], Test::Equals))
        .collect();
    let statements: Vec<Term> = telling
        .iter()
        .map(|&index| collapse.statement(l, index, datatype.subject(l)))
        .collect();
    let is_unconditional = matches!(collapse.tests[..], [Test::Always]);
    let lemmas = theory.lemmas(
        &format!("{local}.collapse"),
        &statements,
        move |prover, place| Ok(collapse.derive(prover.logic, telling[place])?),
    );
    observers.collapse = is_unconditional.then(|| lemmas[0]);
    Ok(observers)
}
