//! `class`: defines a dictionary type for each new operation, and a predicate for the laws.
//!
//! A class with no laws, of its own or inherited, is only a name for its operations.

use super::rules;
use crate::context::locales::Predicate;
use crate::infer::{Reader, Scope};
use crate::logic::{Claim, Lemma, Logic, MetaLayer, MetaShape, Name, Subst, Term, Thm, Type};
use crate::signature::{Class, Sort, Sorts, type_witness};
use crate::syntax::Error;
use crate::syntax::ast::{ClassDeclaration, Declaration, Statements};
use crate::theory::Theory;

/// A conjunct of a class's predicate, as a lemma will state it.
#[derive(Clone)]
struct Law {
    formula: Term,
    shape: MetaShape,
    /// Its free variables but the dictionaries. The predicate binds them.
    variables: Vec<Term>,
}

impl Law {
    fn closed_shape(&self, logic: &Logic) -> MetaShape {
        let fixes = self
            .variables
            .iter()
            .map(|&v| MetaLayer::Fix(logic.hint(v)));
        self.shape.under(fixes)
    }
}

pub(in crate::commands) fn class(
    theory: &mut Theory,
    command: &ClassDeclaration,
) -> Result<(), Error> {
    let signature = &theory.context.signature;
    let name = signature.new_class_name(&command.name)?;
    let mut sort = signature.read_sort(&command.superclasses)?;
    let mut operations = Vec::new();
    for declaration in &command.operations {
        let operation = define_operation(theory, declaration)?;
        operations.push(operation);
        let signature = &mut theory.context.signature;
        signature.qualify_constant(operation, &format!("{}_class", name.base()));
        sort.extend(&Sort::of(Class::Operation(operation)));
    }
    let assumptions = read_laws(theory, &sort, &command.laws)?;
    if !assumptions.is_empty() || sort.laws().next().is_some() {
        let class = Class::laws(theory.context.theory, name.base());
        let lemmas = define_laws(theory, class, &sort, assumptions)?;
        let mut lemmas = lemmas.into_iter();
        for (index, superclass) in sort.laws().enumerate() {
            let local = format!("{}.axioms({})", name.base(), index + 1);
            let lemma = lemmas
                .next()
                .expect("each superclass has a law")
                .state(theory, &local);
            rules::add_superclass(theory, class, superclass, lemma)?;
        }
        theory
            .context
            .rules
            .add_class(class.predicate().expect("it has laws"));
        for group in &command.laws {
            state_group(
                theory,
                group,
                lemmas.by_ref().take(group.texts.len()).collect(),
            )?;
        }
        sort.extend(&Sort::of(class));
    }
    let signature = &mut theory.context.signature;
    let sort = signature.least_sort(sort);
    for operation in operations {
        signature.restrict_operation(theory.logic, operation, &sort);
    }
    signature.declare_class(name, sort);
    Ok(())
}

/// Defines the operation as the projection from a copy of its type.
fn define_operation(theory: &mut Theory, declaration: &Declaration) -> Result<Name, Error> {
    let (logic, signature) = (theory.logic, &mut theory.context.signature);
    let (written, variable) = (declaration.name, logic.type_var("'a"));
    let Some(text) = &declaration.ty else {
        let message = format!("the operation `{}` needs a type", written.name);
        return Err(Error::new(written.span, message));
    };
    let (ty, variables) = signature.read_type(logic, text)?;
    if !variables.iter().map(|entry| entry.0).eq([variable]) {
        let message = "the type of an operation must have the type variable `'a`, and no other";
        return Err(Error::new(text.span, message));
    }
    let operation = signature.new_constant_name(&written)?;
    let (kind, mut sorts) = (Class::Operation(operation), Sorts::default());
    sorts.add(variable, &Sort::of(kind));
    signature.declare_constant(logic, operation, ty, &sorts, declaration.mixfix.as_ref())?;

    let value = logic.var("f", ty);
    let anything = logic.lambda(value, Term::TRUE);
    let morphisms = [kind.dictionary_constructor(), operation];
    let claim = Claim::new_type(
        logic,
        kind.dictionary_operator(),
        vec![variable],
        morphisms,
        anything,
    );
    let Claim::Type {
        abs, rep, rep_abs, ..
    } = claim
    else {
        unreachable!("a new type is claimed as one");
    };
    let holds = move |logic: &Logic| {
        logic.eq_mp_back(logic.beta(logic.app(anything, value))?, logic.truth()?)
    };
    theory.claim(claim, move |prover| Ok(holds(prover.logic)?));
    let statement = logic.equation(logic.app(rep, logic.app(abs, value)), value);
    let projection = theory.lemma(
        &format!("{}.projection", written.name),
        statement,
        move |prover| {
            let logic = prover.logic;
            let applied = logic.normalized(logic.cong_fun(logic.cite(rep_abs), value)?)?;
            Ok(logic.truth_value_elim(applied)?)
        },
    );
    theory.context.equations.define(operation, &[projection]);
    Ok(operation)
}

/// Reads the assumptions of a class whose operations and superclasses are `sort`.
fn read_laws(theory: &Theory, sort: &Sort, groups: &[Statements]) -> Result<Vec<Law>, Error> {
    let (logic, mut signature) = (theory.logic, theory.context.signature.clone());
    let (variable, mut sorts, mut scope) =
        (logic.type_var("'a"), Sorts::default(), Scope::default());
    signature.set_enclosing_class(Some(sort.clone()));
    sorts.add(variable, sort);
    scope.assume_sorts(&sorts);
    let read = |text| {
        let mut read = Reader::new(logic, &signature, &scope)
            .formulas([text])
            .read()?;
        let (formula, shape) = (read.terms[0], read.shapes.remove(0));
        if let Some(&other) = logic.type_vars(formula).iter().find(|&&ty| ty != variable) {
            let other = signature.print_type(logic, other);
            let message =
                format!("a law may have no type variable but `'a`, and this has `{other}`");
            return Err(Error::new(text.span, message));
        }
        let mut variables = logic.free_vars(formula);
        variables.retain(|&free| !logic.is_dictionary(free));
        Ok(Law {
            formula,
            shape,
            variables,
        })
    };
    groups
        .iter()
        .flat_map(|group| &group.texts)
        .map(read)
        .collect()
}

/// A law, and how it follows from the predicate of its class.
#[derive(Clone)]
struct Consequence {
    /// `predicate dictionaries = (law₁ ∧ … ∧ lawₙ)`.
    definition: Lemma,
    premise: Term,
    law: Law,
    index: usize,
    count: usize,
}

impl Consequence {
    fn statement(&self, logic: &Logic) -> Term {
        logic.implies(self.premise, self.law.formula)
    }

    fn derive(&self, logic: &Logic) -> crate::logic::Result<Thm> {
        let laws = logic.eq_mp(logic.cite(self.definition), logic.assume(self.premise))?;
        let closed = logic.conj_parts(laws, self.count)?[self.index];
        logic.discharge(self.premise, logic.spec_all(closed, &self.law.variables)?)
    }

    fn state(self, theory: &mut Theory, local: &str) -> Lemma {
        let statement = self.statement(theory.logic);
        theory.lemma(local, statement, move |prover| {
            Ok(self.derive(prover.logic)?)
        })
    }
}

fn state_group(
    theory: &mut Theory,
    group: &Statements,
    laws: Vec<Consequence>,
) -> Result<(), Error> {
    let local = match group.binding.name {
        Some(name) => name.name.to_string(),
        None => theory.anonymous_name(),
    };
    let statements: Vec<Term> = laws.iter().map(|law| law.statement(theory.logic)).collect();
    let shapes: Vec<MetaShape> = laws.iter().map(|one| one.law.shape.clone()).collect();
    let lemmas = theory.lemmas(&local, &statements, move |prover, index| {
        Ok(laws[index].derive(prover.logic)?)
    });
    for (&lemma, shape) in lemmas.iter().zip(&shapes) {
        theory.set_shape(lemma, shape);
    }
    theory.bind(&group.binding, &lemmas)
}

/// Defines the predicate as the laws of the superclasses and then the class's own, and gives them all.
fn define_laws(
    theory: &mut Theory,
    class: Class,
    sort: &Sort,
    own: Vec<Law>,
) -> Result<Vec<Consequence>, Error> {
    let (logic, mut sorts) = (theory.logic, Sorts::default());
    let variable = logic.type_var("'a");
    sorts.add(variable, sort);
    let inherited = sorts.premises(logic).into_iter().map(|formula| Law {
        formula,
        shape: MetaShape::ATOMIC,
        variables: Vec::new(),
    });
    let states_laws = !own.is_empty();
    let laws: Vec<Law> = inherited.chain(own).collect();
    let closed = laws
        .iter()
        .map(|law| logic.forall(&law.variables, law.formula));
    let body = logic.conj_all(&Vec::from_iter(closed));

    let mut parameters = sorts.dictionaries(logic, variable);
    let mut arguments = parameters.clone();
    if parameters.is_empty() {
        arguments.push(type_witness(logic, variable));
        parameters.push(logic.fresh("type", logic.type_of(arguments[0])));
    }
    let definition = define_predicate(theory, class, (&parameters, &arguments), body)?;
    let (premise, _) = (logic.as_equation(definition.statement)).expect("it is an equation");
    let count = laws.len();
    let predicate = Predicate {
        definition,
        shapes: laws.iter().map(|law| law.closed_shape(logic)).collect(),
        states_laws,
    };
    let constant = class.predicate().expect("it has laws");
    theory.context.locales.add_predicate(constant, predicate);
    let consequence = |(index, law)| Consequence {
        definition,
        premise,
        law,
        index,
        count,
    };
    Ok(laws.into_iter().enumerate().map(consequence).collect())
}

/// Claims `∀parameters. predicate parameters = body`, and states it of `arguments` as `class.c_def`.
fn define_predicate(
    theory: &mut Theory,
    class: Class,
    (parameters, arguments): (&[Term], &[Term]),
    body: Term,
) -> Result<Lemma, Error> {
    let (logic, predicate) = (theory.logic, class.predicate().expect("it has laws"));
    let value = logic.lambdas(parameters, body);
    let ty: Type = logic.type_of(value);
    let variable = logic.fresh(class.name(), ty);
    let equation = |arguments| logic.equation(logic.apps(variable, arguments), body);
    let name = theory.lemma_name(&format!("class.{}.specification", class.name()));
    let property = logic.forall(parameters, equation(parameters));
    let claim = Claim::constants(logic, vec![(predicate, variable)], name, property);
    let (specification, parameters) = (claim.lemmas()[0], parameters.to_vec());
    theory.claim(claim, move |prover| {
        let logic = prover.logic;
        let applied = logic.unfold(logic.assume(logic.equation(variable, value)), &parameters)?;
        Ok(logic.generalize(&parameters, applied)?)
    });

    let defined = Subst::of(&[(variable, logic.constant(predicate, ty))]);
    let (statement, arguments) = (
        logic.instantiate(equation(arguments), &defined),
        arguments.to_vec(),
    );
    let local = format!("class.{}_def", class.name());
    Ok(theory.lemma(&local, statement, move |prover| {
        Ok((prover.logic).spec_all(prover.logic.cite(specification), &arguments)?)
    }))
}
