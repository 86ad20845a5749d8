//! The setup that needs no theorem: well-formedness conditions, and steps that only open a box.

use super::conditions::ConditionReader;
use super::functions::{Function, Part};
use super::value::{Kind, Value};
use crate::infer::{Reader, Scope};
use crate::logic::{Name, Term};
use crate::search::{CaseTrigger, Conditions};
use crate::syntax::Error;
use crate::theory::Theory;

/// Reads a term with a constant at its head, and formulas about its variables.
fn read_requirements(
    theory: &Theory,
    term: &Value,
    formulas: &[Value],
) -> Result<(Name, Term, Vec<Term>), Error> {
    let logic = theory.logic;
    let texts = formulas
        .iter()
        .map(Value::text)
        .collect::<Result<Vec<_>, _>>()?;
    let read = Reader::new(logic, &theory.context.signature, &Scope::default())
        .term(term.text()?)
        .formulas(texts)
        .read()?;
    let (pattern, conditions) = (read.terms[0], read.terms[1..].to_vec());
    let Some(head) = logic.head_constant(pattern) else {
        return Err(Error::new(
            term.span,
            "this pattern needs a constant at its head",
        ));
    };
    for (&condition, text) in conditions.iter().zip(formulas) {
        let mut variables = logic.free_vars(condition).into_iter();
        if let Some(variable) = variables.find(|&variable| !logic.occurs(variable, pattern)) {
            let message = format!("the pattern does not bind `{}`", logic.hint(variable));
            return Err(Error::new(text.span, message));
        }
    }
    Ok((head, pattern, conditions))
}

/// `register_wellform_data ("xs ! i", ["i < length xs"])`.
pub(super) fn wellform(theory: &mut Theory, argument: &Value) -> Result<(), Error> {
    let (term, conditions) = argument.pair()?;
    let (_, pattern, conditions) = read_requirements(theory, term, conditions.list()?)?;
    theory
        .context
        .rules
        .register_wellform(theory.logic, pattern, &conditions);
    Ok(())
}

/// `add_prfstep_check_req ("f a", "P a")`.
pub(super) fn check_requirement(theory: &mut Theory, argument: &Value) -> Result<(), Error> {
    let logic = theory.logic;
    let (term, requirement) = argument.pair()?;
    let (head, pattern, goals) =
        read_requirements(theory, term, std::slice::from_ref(requirement))?;
    let (name, triggers) = (
        Name::new(&format!("{head}_case")),
        [CaseTrigger::Term(pattern)],
    );
    let rules = &mut theory.context.rules;
    rules
        .add_case_rule(
            logic,
            name,
            &triggers,
            logic.negate(goals[0]),
            &Conditions::default(),
        )
        .map_err(|why| Error::new(argument.span, format!("this makes no proof step: {why}")))
}

/// `add_gen_prfstep ("name", [WithTerm …, CreateCase …])`.
pub(super) fn general_step(theory: &mut Theory, argument: &Value) -> Result<(), Error> {
    let logic = theory.logic;
    let (name, items) = argument.pair()?;
    let (mut parts, mut others) = (Vec::new(), Vec::new());
    let mut scope = Scope::default();
    let mut reader = Reader::new(logic, &theory.context.signature, &scope);
    for item in items.list()? {
        match &item.kind {
            Kind::Call(Function::Part(part), arguments) if let [text] = &arguments[..] => {
                reader = match part {
                    Part::Term => reader.term(text.text()?),
                    _ => reader.formulas([text.text()?]),
                };
                parts.push(*part);
            }
            _ => others.push(item),
        }
    }
    let read = reader.read()?;
    scope.assume_sorts(&read.sorts);
    let (mut triggers, mut cases) = (Vec::new(), Vec::new());
    for (part, term) in parts.into_iter().zip(read.terms) {
        logic
            .free_vars(term)
            .into_iter()
            .for_each(|variable| scope.fix(logic, variable));
        match part {
            Part::Term => triggers.push(CaseTrigger::Term(term)),
            Part::Fact => triggers.push(CaseTrigger::Fact(term)),
            Part::Goal => triggers.push(CaseTrigger::Fact(logic.negate(term))),
            Part::Case => cases.push(term),
            Part::Conclusion => cases.push(logic.negate(term)),
        }
    }
    let mut conditions = ConditionReader::new(theory, scope);
    others
        .into_iter()
        .try_for_each(|item| conditions.read(item))?;
    let conditions = conditions.conditions;
    if triggers.is_empty() || cases.is_empty() {
        let message = "a step needs `WithTerm`, `WithFact` or `WithGoal`, \
                       and `CreateCase` or `CreateConcl`";
        return Err(Error::new(items.span, message));
    }
    let name = theory.full_name(&name.text()?.text);
    for case in cases {
        let rules = &mut theory.context.rules;
        rules
            .add_case_rule(logic, name, &triggers, case, &conditions)
            .map_err(|why| Error::new(items.span, format!("this makes no proof step: {why}")))?;
    }
    Ok(())
}
