//! `definition`: a constant specified by one equation, `∀x y. c x y = t`.
//!
//! The checks here are the kernel's conditions on a specification, put in the user's terms.

use super::NewName;
use super::input::hidden_type;
use crate::logic::{Claim, Formula, Lemma, Logic, Name, Subst, Term};
use crate::signature::{Sorts, is_dictionary};
use crate::syntax::{Error, Span};
use crate::theory::Theory;

/// `head parameters = body`, where the variable `head` stands for the new constant.
pub(crate) struct Equation {
    pub(crate) head: Term,
    pub(crate) parameters: Vec<Term>,
    pub(crate) body: Term,
    pub(crate) span: Span,
}

impl Equation {
    pub(crate) fn of(
        theory: &Theory,
        head: Term,
        formula: Term,
        span: Span,
    ) -> Result<Self, Error> {
        let logic = theory.logic;
        let print = |term| theory.context.signature.print(logic, term);
        let refuse = |message: String| Err(Error::new(span, message));
        let name = logic.hint(head);
        let Some((left, body)) = logic.as_equation(open_quantifiers(logic, formula)) else {
            return refuse(format!(
                "a definition is one equation, such as `{name} x = …`"
            ));
        };
        let (found, parameters) = logic.strip_app(left);
        if found != head {
            let left = print(left);
            return refuse(format!(
                "the left side must be `{name}` applied to variables, but it is `{left}`"
            ));
        }
        for (index, &parameter) in parameters.iter().enumerate() {
            if !logic.is_var(parameter) {
                let argument = print(parameter);
                return refuse(format!(
                    "the argument `{argument}` is not a variable; use `fun` to define by patterns"
                ));
            }
            if parameters[..index].contains(&parameter) {
                let variable = print(parameter);
                return refuse(format!(
                    "the variable `{variable}` occurs twice on the left"
                ));
            }
        }
        Ok(Self {
            head,
            parameters: parameters.to_vec(),
            body,
            span,
        })
    }

    fn check(&self, theory: &Theory, dictionaries: &[Term]) -> Result<(), Error> {
        let (logic, signature) = (theory.logic, &theory.context.signature);
        let refuse = |message: String| Err(Error::new(self.span, message));
        let name = logic.hint(self.head);
        if logic.occurs(self.head, self.body) {
            return refuse(format!(
                "the definition is circular: `{name}` occurs on its right side; \
                 use `fun` for recursion"
            ));
        }
        let mut loose = logic.free_vars(self.body);
        loose.retain(|v| !self.parameters.contains(v) && !dictionaries.contains(v));
        if let Some(&variable) = loose.iter().find(|&&v| !is_dictionary(logic, v)) {
            let variable = logic.hint(variable);
            let known: Vec<Name> = self.parameters.iter().map(|&v| logic.hint(v)).collect();
            let hint = signature.suggest_constant(variable.as_str(), &known);
            return refuse(format!(
                "the variable `{variable}` is free on the right side, but is no argument of \
                 `{name}`{hint}"
            ));
        }
        if let Some(hidden) = hidden_type(logic, self.head, self.body) {
            let hidden = signature.print_type(logic, hidden);
            let ty = signature.print_type(logic, logic.type_of(self.head));
            return refuse(format!(
                "the type variable {hidden} occurs on the right side, but not in the type of \
                 `{name}`, which is {ty}"
            ));
        }
        match loose.first() {
            Some(&dictionary) => refuse(format!(
                "the dictionary `{}` is free on the right side",
                logic.hint(dictionary)
            )),
            None => Ok(()),
        }
    }
}

/// The body of `∀x y. …`, with variables that the formula does not have yet.
fn open_quantifiers(logic: &Logic, mut formula: Term) -> Term {
    while let Formula::Forall(predicate) = logic.formula(formula)
        && let Some((_, body)) = logic.open(predicate)
    {
        formula = body;
    }
    formula
}

/// Introduces the constant, with a dictionary argument for each ordered type variable, and gives
/// `name_def`.
pub(crate) fn define(
    theory: &mut Theory,
    name: &NewName,
    equation: &Equation,
    sorts: &Sorts,
) -> Result<Lemma, Error> {
    let logic = theory.logic;
    let ty = logic.type_of(equation.head);
    let mut parameters = sorts.dictionaries(logic, ty);
    equation.check(theory, &parameters)?;
    parameters.extend(&equation.parameters);

    let constant = name.qualify(theory)?;
    name.declare(theory, constant, ty, sorts);
    let lemma = specify(theory, constant, &parameters, equation.body);
    theory.register_definition(constant, &[lemma]);
    Ok(lemma)
}

/// Makes `name_def` the definition under these conditions. As in Isabelle, the constant has its value
/// whether they hold or not.
pub(crate) fn restrict(
    theory: &mut Theory,
    name: &NewName,
    equation: Lemma,
    conditions: &[Term],
) -> Lemma {
    if conditions.is_empty() {
        return equation;
    }
    let statement = theory.logic.implies_all(conditions, equation.statement);
    let conditions = conditions.to_vec();
    theory.lemma(&format!("{}_def", name.local), statement, move |prover| {
        Ok(prover
            .logic
            .discharge_all(&conditions, prover.logic.cite(equation))?)
    })
}

/// Claims the constant with `constant parameters = body`, and gives that as the fact `constant_def`.
/// The body has no other free variables, and no type variables that the constant's type lacks.
pub(crate) fn specify(
    theory: &mut Theory,
    constant: Name,
    parameters: &[Term],
    body: Term,
) -> Lemma {
    let logic = theory.logic;
    let value = logic.lambdas(parameters, body);
    let variable = logic.fresh(constant.base(), logic.type_of(value));
    let equation = logic.equation(logic.apps(variable, parameters), body);
    let name = theory.lemma_name(&format!("{}.specification", constant.base()));
    let property = logic.forall(parameters, equation);
    let claim = Claim::constants(logic, vec![(constant, variable)], name, property);
    let specification = claim.lemmas()[0];
    let arguments = parameters.to_vec();
    theory.claim(claim, move |prover| {
        let logic = prover.logic;
        let mut applied = logic.assume(logic.equation(variable, value));
        for &argument in &arguments {
            applied = logic.cong_fun(applied, argument)?;
            applied = logic.trans(applied, logic.beta(logic.sides(applied)?.1)?)?;
        }
        Ok(logic.generalize(&arguments, applied)?)
    });

    let defined = logic.constant(constant, logic.type_of(value));
    let statement = logic.instantiate(equation, &Subst::of(&[(variable, defined)]));
    let arguments = parameters.to_vec();
    theory.lemma(
        &format!("{}_def", constant.base()),
        statement,
        move |prover| {
            let general = prover.logic.cite(specification);
            Ok(prover.logic.spec_all(general, &arguments)?)
        },
    )
}
