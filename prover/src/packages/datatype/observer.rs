//! The constants that look into a value, selectors and discriminators. Each is specified by its values
//! on constructors, and by nothing more.

use std::sync::Arc;

use super::registry::Datatype;
use crate::logic::{Claim, Lemma, Logic, Result, Subst, Term, Thm};
use crate::packages::Located;
use crate::syntax::Error;
use crate::theory::Theory;

/// A constant that is defined by cases.
pub(super) struct Observer {
    pub(super) constant: Term,
    /// For each constructor, a function of its fields. Where there is none, nothing is said.
    pub(super) values: Vec<Option<Term>>,
}

impl Observer {
    fn value(&self, l: &Logic, index: usize, fields: &[Term]) -> Option<Term> {
        Some(l.evaluate(self.values[index]?, fields))
    }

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
            match self.value(l, index, &datatype.variables(l, 'x', index))? {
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
            self.value(l, index, fields)
                .unwrap_or_else(|| l.arbitrary(result))
        });
        let definition = l.assume(l.equation(variable, l.normalize(l.lambda(x, case))));
        let mut parts = Vec::new();
        for index in 0..datatype.constructors.len() {
            if let Some(statement) = self.statement(l, datatype, variable, index) {
                let unfolded = l.cong_fun(definition, datatype.pattern(l, 'x', index))?;
                let mut part =
                    l.trans(unfolded, datatype.reduce(l, index, l.sides(unfolded)?.1)?)?;
                if l.conclusion(part) != statement {
                    part = l.truth_value_elim(part)?;
                }
                parts.push(l.generalize(&datatype.variables(l, 'x', index), part)?);
            }
        }
        l.conj_intro_all(&parts)
    }

    /// Specifies the constant, and gives a lemma for each constructor on which it has a value.
    pub(super) fn define(
        self,
        theory: &mut Theory,
        datatype: &Arc<Datatype>,
    ) -> Result<Vec<Lemma>> {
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

/// Takes `sel (C xs) = t`, which gives one of the selectors a value on a constructor that lacks it.
pub(super) fn add_default(
    theory: &Theory,
    datatype: &Datatype,
    selectors: &mut [Observer],
    equation: Located,
) -> Result<(), Error> {
    let l = theory.logic;
    let fault = |what: &str| Error::new(equation.span, format!("this default value {what}"));
    let names: Vec<_> = selectors
        .iter()
        .map(|s| l.head_constant(s.constant))
        .collect();
    let parts = || {
        let (left, right) = l.as_equation(equation.term)?;
        let (selector, value) = l
            .as_app(left)
            .filter(|(selector, _)| l.as_app(*selector).is_none())?;
        let place = names
            .iter()
            .position(|&name| name == l.head_constant(selector))?;
        let index = datatype
            .constructor_names(l)
            .iter()
            .position(|&name| Some(name) == l.head_constant(value))?;
        let fields = l.strip_app(value).1;
        let is_pattern =
            fields.iter().all(|&field| l.is_var(field)) && l.free_vars(value).len() == fields.len();
        is_pattern.then(|| (place, index, l.type_of(value), l.lambdas(&fields, right)))
    };
    let (place, index, ty, value) =
        parts().ok_or_else(|| fault("must read `selector (Constructor variables) = term`"))?;
    let mut general = Subst::default();
    if !l.match_type(ty, datatype.ty, &mut general) {
        return Err(fault("must hold whatever the type's parameters are"));
    }
    let is_known = |variable: &_| general.types.iter().any(|(known, _)| known == variable);
    if !l.free_vars(value).is_empty() || !l.type_vars(value).iter().all(is_known) {
        return Err(fault(
            "depends on a variable, a type or a class that its left side does not have",
        ));
    }
    let mut is_circular = false;
    l.visit(value, |part| {
        is_circular |= names.contains(&l.head_constant(part));
        !is_circular
    });
    if is_circular {
        return Err(fault("cannot use the selectors that are being defined"));
    }
    match selectors[place].values[index].replace(l.instantiate(value, &general)) {
        None => Ok(()),
        Some(_) => Err(fault(
            "is for a constructor on which the selector has a value already",
        )),
    }
}
