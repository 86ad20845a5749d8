//! Which selectors and discriminators a datatype has, and the theorems that rebuild a value from them.
//!
//! As in Isabelle, a datatype that names none has none, and one that names any gets the rest too.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::observer::{Observer, add_default};
use super::registry::{Datatype, rewrite};
use super::{NewConstructor, NewDatatype, declare, simplify_by};
use crate::logic::{Lemma, Logic, Name, Result, Term, Thm, Type};
use crate::packages::NewName;
use crate::steps::constructors::distinguish;
use crate::syntax::Error;
use crate::theory::Theory;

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

/// Declares the selectors. Gives them, and which of them belongs to each field of each constructor.
fn declare_selectors(
    theory: &mut Theory,
    datatype: &Datatype,
    source: &[NewConstructor],
) -> Result<(Vec<Observer>, Vec<Vec<usize>>), Error> {
    let (l, mut selectors, mut owners) = (theory.logic, Vec::<Observer>::new(), Vec::new());
    for (index, constructor) in source.iter().enumerate() {
        let (variables, mut own) = (datatype.variables(l, 'x', index), Vec::new());
        for (number, (field, &variable)) in (1..).zip(constructor.fields.iter().zip(&variables)) {
            let name = field.selector.clone().unwrap_or_else(|| {
                let number = if variables.len() == 1 {
                    String::new()
                } else {
                    number.to_string()
                };
                NewName::plain(
                    &format!("un_{}{number}", constructor.name.local),
                    constructor.name.span,
                )
            });
            let ty = l.fun(datatype.ty, l.type_of(variable));
            let is_named = |other: &Observer| {
                l.head_constant(other.constant)
                    .is_some_and(|other| name.local.as_str() == other.base())
            };
            let place = selectors
                .iter()
                .position(is_named)
                .unwrap_or(selectors.len());
            if place == selectors.len() {
                let constant = declare(theory, datatype.name, &name, ty)?;
                selectors.push(Observer {
                    constant,
                    values: vec![None; source.len()],
                });
            }
            let fault =
                |what| Error::new(name.span, format!("the selector `{}` {what}", name.local));
            if selectors[place].values[index]
                .replace(l.lambdas(&variables, variable))
                .is_some()
            {
                return Err(fault("names two fields of one constructor"));
            }
            if l.type_of(selectors[place].constant) != ty {
                return Err(fault("names fields of different types"));
            }
            own.push(place);
        }
        owners.push(own);
    }
    Ok((selectors, owners))
}

/// Defines the selectors. Gives the constant and the equation of each field of each constructor.
fn define_selectors(
    theory: &mut Theory,
    datatype: &Arc<Datatype>,
    source: &NewDatatype,
    observers: &mut Observers,
) -> Result<Vec<Vec<(Term, Lemma)>>, Error> {
    let (mut selectors, owners) = declare_selectors(theory, datatype, &source.constructors)?;
    for default in &source.defaults {
        add_default(theory, datatype, &mut selectors, default(theory)?)?;
    }
    let mut equations = FxHashMap::default();
    for (place, selector) in selectors.into_iter().enumerate() {
        let constant = selector.constant;
        let indices: Vec<usize> = (0..owners.len())
            .filter(|&index| selector.values[index].is_some())
            .collect();
        let lemmas = selector.define(theory, datatype)?;
        observers
            .constants
            .extend(theory.logic.head_constant(constant));
        observers.selections.extend(&lemmas);
        equations.extend(
            indices
                .into_iter()
                .zip(lemmas)
                .map(|(index, lemma)| ((place, index), (constant, lemma))),
        );
    }
    let fields = |(index, own): (usize, &Vec<usize>)| {
        own.iter()
            .map(|&place| equations[&(place, index)])
            .collect()
    };
    Ok(owners.iter().enumerate().map(fields).collect())
}

fn define_tests(
    theory: &mut Theory,
    datatype: &Arc<Datatype>,
    source: &[NewConstructor],
    observers: &mut Observers,
) -> Result<Vec<Test>, Error> {
    let has_own_test =
        |index: usize| source[index].discriminator.is_some() || source[index].fields.is_empty();
    let mut tests = Vec::new();
    for (index, constructor) in source.iter().enumerate() {
        let name = match constructor.discriminator.clone() {
            Some(name) => Ok(name),
            None if source.len() == 1 => Err(Test::Always),
            None if constructor.fields.is_empty() => Err(Test::Equals),
            None if source.len() == 2 && (index == 1 || has_own_test(1)) => Err(Test::Otherwise),
            None => Ok(NewName::plain(
                &format!("is_{}", constructor.name.local),
                constructor.name.span,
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
                )?;
                let value = |other| {
                    let answer = if other == index {
                        Term::TRUE
                    } else {
                        Term::FALSE
                    };
                    Some(
                        theory
                            .logic
                            .lambdas(&datatype.variables(theory.logic, 'x', other), answer),
                    )
                };
                let values = (0..source.len()).map(value).collect();
                let lemmas = Observer { constant, values }.define(theory, datatype)?;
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
                    Some(test) if case.variant.index != index => {
                        let (assumed, known) = (
                            l.assume(test),
                            self.decide(l, index, case.variant.index, case.value)?,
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
    command: &NewDatatype,
) -> Result<Observers, Error> {
    let (l, local, mut observers) = (theory.logic, datatype.name.base(), Observers::default());
    let source = &command.constructors;
    let has_names = |c: &NewConstructor| {
        c.discriminator.is_some() || c.fields.iter().any(|field| field.selector.is_some())
    };
    if command.defaults.is_empty() && !source.iter().any(has_names) {
        return Ok(observers);
    }
    let collapse = Collapse {
        datatype: Arc::clone(datatype),
        fields: define_selectors(theory, datatype, command, &mut observers)?,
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
    simplify_by(
        theory,
        observers
            .selections
            .iter()
            .chain(&observers.discriminations)
            .chain(&lemmas),
    );
    observers.collapse = is_unconditional.then(|| lemmas[0]);
    Ok(observers)
}
