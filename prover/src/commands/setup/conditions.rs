//! Reads the conditions of a `_cond` function. Their patterns share the variables of the theorem.

use super::functions::{Condition, Function};
use super::value::{Kind, Value};
use crate::infer::{Reader, Scope};
use crate::logic::{Name, Term};
use crate::search::Conditions;
use crate::syntax::Error;
use crate::theory::Theory;

pub(super) struct ConditionReader<'a> {
    theory: &'a Theory<'a>,
    scope: Scope,
    pub(super) conditions: Conditions,
}

impl<'a> ConditionReader<'a> {
    pub(super) fn new(theory: &'a Theory<'a>, scope: Scope) -> Self {
        Self {
            theory,
            scope,
            conditions: Conditions::default(),
        }
    }

    /// Reads a condition, or a list of them.
    pub(super) fn read(&mut self, value: &Value) -> Result<(), Error> {
        let (condition, arguments) = match &value.kind {
            Kind::List(items) => return items.iter().try_for_each(|item| self.read(item)),
            Kind::Call(Function::Condition(condition), arguments) => (condition, &arguments[..]),
            _ => return value.expected("a condition, such as `with_term \"f ?x\"`"),
        };
        match (condition, arguments) {
            (Condition::Term, [text]) => {
                let term = self.pattern(text)?;
                // Later conditions may use the variables that this one binds.
                for variable in self.theory.logic.free_vars(term) {
                    self.scope.fix(self.theory.logic, variable);
                }
                self.conditions.with_terms.push(term);
            }
            (Condition::Differs, [text]) => self.differs(text)?,
            (Condition::AllDiffer, [texts]) => {
                texts
                    .list()?
                    .iter()
                    .try_for_each(|text| self.differs(text))?;
            }
            (Condition::Score, [score]) => self.conditions.score = Some(score.count()?),
            (Condition::Filter, [filter]) => self.read(filter)?,
            (Condition::Ordered, [first, second]) => {
                let pair = (self.variable(first)?, self.variable(second)?);
                self.conditions.ordered.push(pair);
            }
            _ => return value.expected("a condition"),
        }
        Ok(())
    }

    fn pattern(&self, text: &Value) -> Result<Term, Error> {
        let reader = Reader::new(
            self.theory.logic,
            &self.theory.context.signature,
            &self.scope,
        );
        Ok(reader.term(text.text()?).read()?.terms[0])
    }

    fn differs(&mut self, text: &Value) -> Result<(), Error> {
        let logic = self.theory.logic;
        let sides = logic
            .as_not(self.pattern(text)?)
            .and_then(|p| logic.as_equation(p));
        let Some((variable, pattern)) = sides.filter(|&(left, _)| logic.is_var(left)) else {
            return Err(Error::new(
                text.span,
                "a condition has the form `?x ≠ pattern`",
            ));
        };
        if self.scope.lookup(logic.hint(variable)).is_none() {
            return Err(unknown_variable(text, logic.hint(variable).as_str()));
        }
        self.conditions.differs.push((variable, pattern));
        Ok(())
    }

    fn variable(&self, value: &Value) -> Result<Term, Error> {
        let name = value.text()?.text.trim().trim_start_matches('?');
        (self.scope.lookup(Name::new(name))).ok_or_else(|| unknown_variable(value, name))
    }
}

fn unknown_variable(value: &Value, name: &str) -> Error {
    Error::new(value.span, format!("the rule has no variable `{name}`"))
}
