//! Evaluates a `setup` expression to a tree of calls, with its theorems looked up.
//!
//! Evaluation changes nothing. Strings and terms stay text until a call says how to read them.

use super::functions::Function;
use crate::search::Theorem;
use crate::syntax::ast::{Ml, MlKind, Text};
use crate::syntax::{Error, Span};
use crate::theory::Theory;

#[derive(Clone)]
pub(super) struct Value {
    pub(super) kind: Kind,
    pub(super) span: Span,
}

#[derive(Clone)]
pub(super) enum Kind {
    Theorem(Theorem),
    /// A string, or the text of `@{term …}` or `@{typ …}`.
    Text(Text),
    Number(i64),
    List(Vec<Value>),
    Tuple(Vec<Value>),
    /// A function with some or all of its arguments.
    Call(Function, Vec<Value>),
    /// Functions, or changes to the theory, one after the other.
    Then(Vec<Value>),
}

pub(super) fn evaluate(theory: &mut Theory, expression: &Ml) -> Result<Value, Error> {
    let span = expression.span;
    let mut all = |items: &[Ml]| -> Result<Vec<Value>, Error> {
        items.iter().map(|item| evaluate(theory, item)).collect()
    };
    let kind = match &expression.kind {
        MlKind::Name(name) => Kind::Call(Function::named(name, span)?, Vec::new()),
        MlKind::String(text) | MlKind::Term(text) | MlKind::Type(text) => Kind::Text(text.clone()),
        MlKind::Number(number) => Kind::Number(*number),
        MlKind::List(items) => Kind::List(all(items)?),
        MlKind::Tuple(items) => Kind::Tuple(all(items)?),
        MlKind::Then(items) => Kind::Then(all(items)?),
        MlKind::Append(items) => {
            let mut joined = Vec::new();
            for list in all(items)? {
                joined.extend_from_slice(list.list()?);
            }
            Kind::List(joined)
        }
        MlKind::Apply(function, arguments) => {
            let arguments = all(arguments)?;
            let mut value = evaluate(theory, function)?;
            for argument in arguments {
                value = apply(theory, value, argument)?;
            }
            value.kind
        }
        MlKind::Theorem(reference) => match theory.facts_for_search(reference)?[..] {
            [lemma] => Kind::Theorem(lemma.into()),
            ref lemmas => {
                let (name, count) = (reference.name.name, lemmas.len());
                let message = format!(
                    "`{name}` is a list of {count} theorems; write `@{{thm {name}(1)}}` for one, \
                     or `fold … @{{thms {name}}}` for all"
                );
                return Err(Error::new(span, message));
            }
        },
        MlKind::Theorems(references) => {
            let mut theorems = Vec::new();
            for reference in references {
                theorems.extend(
                    theory
                        .facts_for_search(reference)?
                        .into_iter()
                        .map(|lemma| Value {
                            kind: Kind::Theorem(lemma.into()),
                            span: reference.name.span,
                        }),
                );
            }
            Kind::List(theorems)
        }
    };
    Ok(Value { kind, span })
}

fn apply(theory: &Theory, function: Value, argument: Value) -> Result<Value, Error> {
    let span = function.span.to(argument.span);
    let (function, mut arguments) = match function.kind {
        Kind::Then(functions) => {
            let mut functions = functions.into_iter();
            return functions.try_fold(argument, |value, function| apply(theory, function, value));
        }
        Kind::Call(function, arguments) if arguments.len() < function.arity() => {
            (function, arguments)
        }
        _ => return Err(Error::new(argument.span, "this argument is one too many")),
    };
    arguments.push(argument);
    let each = |function: &Value, list: &Value| -> Result<Vec<Value>, Error> {
        let apply = |item: &Value| apply(theory, function.clone(), item.clone());
        list.list()?.iter().map(apply).collect()
    };
    let kind = match (function, &arguments[..]) {
        (Function::Fold, [function, list]) => Kind::Then(each(function, list)?),
        (Function::Map, [function, list]) => Kind::List(each(function, list)?),
        (Function::Half(half), [whole]) => Kind::Theorem(
            half.of(theory.logic, whole.theorem()?)
                .map_err(|why| Error::new(span, why))?,
        ),
        _ => Kind::Call(function, arguments),
    };
    Ok(Value { kind, span })
}

impl Value {
    pub(super) fn expected<T>(&self, what: &str) -> Result<T, Error> {
        let found = match &self.kind {
            Kind::Theorem(_) => "a theorem",
            Kind::Text(_) => "a string",
            Kind::Number(_) => "a number",
            Kind::List(_) => "a list",
            Kind::Tuple(_) => "a tuple",
            Kind::Call(function, arguments) if arguments.len() < function.arity() => {
                "a function that lacks an argument"
            }
            Kind::Call(..) | Kind::Then(_) => "something else",
        };
        Err(Error::new(
            self.span,
            format!("expected {what}, found {found}"),
        ))
    }

    pub(super) fn theorem(&self) -> Result<&Theorem, Error> {
        match &self.kind {
            Kind::Theorem(theorem) => Ok(theorem),
            _ => self.expected("a theorem, such as `@{thm name}`"),
        }
    }

    pub(super) fn text(&self) -> Result<&Text, Error> {
        match &self.kind {
            Kind::Text(text) => Ok(text),
            _ => self.expected("a string or a term"),
        }
    }

    /// A score, or the place of an argument.
    pub(super) fn count(&self) -> Result<u32, Error> {
        match self.kind {
            Kind::Number(number) => u32::try_from(number)
                .map_err(|_| Error::new(self.span, "this number cannot be negative")),
            _ => self.expected("a number"),
        }
    }

    pub(super) fn list(&self) -> Result<&[Value], Error> {
        match &self.kind {
            Kind::List(items) => Ok(items),
            _ => self.expected("a list"),
        }
    }

    pub(super) fn pair(&self) -> Result<(&Value, &Value), Error> {
        match &self.kind {
            Kind::Tuple(items) if items.len() == 2 => Ok((&items[0], &items[1])),
            _ => self.expected("a pair"),
        }
    }
}
