//! Translates the commands of the heap and the loops, which the runtime and Rust carry out themselves.

use super::{Result, Translator, types};
use crate::codegen::ir::{Arm, Callee, Expr, Loop as Repetition, Primitive, Rounds, Ty};
use crate::logic::{ConstName, Name, Term};
use crate::steps::separation::{Loop, LoopKind};

fn command(primitive: Primitive, result: Ty, operands: Vec<Expr>) -> Expr {
    Expr::Call {
        callee: Callee::Primitive(primitive, result),
        operands,
        is_command: true,
    }
}

impl Translator<'_> {
    /// The run of a built-in command, or a closure if it lacks arguments.
    pub(super) fn command(
        &mut self,
        term: Term,
        name: Name,
        arguments: &[Term],
    ) -> Result<Option<Expr>> {
        use ConstName::*;
        let logic = self.logic;
        let Ok(constant) = ConstName::try_from(name) else {
            return Ok(None);
        };
        let primitive = match constant {
            NewRef => Some(Primitive::NewRef),
            Lookup | ArrayNth => Some(Primitive::Get),
            Assign | ArrayUpd => Some(Primitive::Set),
            ArrayNew => Some(Primitive::NewArray),
            ArrayMake => Some(Primitive::MakeArray),
            ArrayOfList => Some(Primitive::ArrayOfList),
            ArrayLen => Some(Primitive::Length),
            ArrayFreeze => Some(Primitive::ToList),
            Return | Bind | Raise | ForLoop | ForDown | ForUntil | ForEach | WhileLoop => None,
            _ => return Ok(None),
        };
        if !self.is_command(term) {
            return self.partial_call(term).map(Some);
        }
        let result = self.result_type(term)?;
        let expr = match (constant, arguments, primitive) {
            (Return, &[value], _) => self.value(value)?,
            (Bind, &[first, rest], _) => {
                let (variable, rest) = self.open(rest)?;
                if let Some(expr) = self.field_lookup(first, variable, rest)? {
                    return Ok(Some(expr));
                }
                let (variable, first) = (self.variable(variable)?, self.result(first)?);
                match self.program.variables[variable].ty.is_unit() {
                    true => first.then(self.result(rest)?),
                    false => Expr::bind(variable, first, self.result(rest)?),
                }
            }
            (Raise, &[message], _) => {
                self.failure(term, format!("the run raises {}", self.print(message)))?
            }
            (ArrayNew, &[length, value], _)
                if logic.head_constant(value) == Some(Undefined.name()) =>
            {
                command(Primitive::UnsetArray, result, vec![self.value(length)?])
            }
            (ArrayUpd, &[index, value, array], _) => self.update(array, index, value)?,
            (_, _, Some(primitive)) => command(primitive, result, self.values(arguments)?),
            _ => match Loop::of(logic, term) {
                Some(call) => self.repetition(&call, term)?,
                None => return Ok(None),
            },
        };
        Ok(Some(expr))
    }

    /// `do { x ← !p; rest }` without a clone of `x`, if `rest` needs only one of its fields.
    fn field_lookup(&mut self, first: Term, contents: Term, rest: Term) -> Result<Option<Expr>> {
        let (logic, mut selection) = (self.logic, None);
        let Some([reference]) = logic.as_call(ConstName::Lookup.name(), first) else {
            return Ok(None);
        };
        logic.visit(rest, |part| {
            let is_call = |(function, argument)| {
                argument == contents
                    && logic.as_app(function).is_none()
                    && logic.head_constant(function).is_some()
            };
            selection = selection.or(logic.as_app(part).is_some_and(is_call).then_some(part));
            selection.is_none()
        });
        let Some((selection, name)) =
            selection.and_then(|call| Some((call, logic.head_constant(call)?)))
        else {
            return Ok(None);
        };
        let field = logic.fresh(name.base(), logic.type_of(selection));
        let rest = logic.replace(rest, selection, field);
        let is_selector = |definition| self.selected_field(&definition).is_some();
        if logic.occurs(contents, rest)
            || !self
                .definition(logic.head(selection), name)
                .is_ok_and(is_selector)
        {
            return Ok(None);
        }
        let select = Expr::Closure(self.variable(contents)?, self.value(selection)?.into());
        let read = command(
            Primitive::Read,
            self.type_of(field)?,
            vec![self.value(reference)?, select],
        );
        Ok(Some(Expr::bind(
            self.variable(field)?,
            read,
            self.result(rest)?,
        )))
    }

    /// `Array.upd`, which returns its array.
    fn update(&mut self, array: Term, index: Term, value: Term) -> Result<Expr> {
        let place = self.value(array)?;
        if !place.is_place() {
            let name = self.logic.fresh("array", self.logic.type_of(array));
            let variable = self.variable(name)?;
            return Ok(Expr::bind(
                variable,
                place,
                self.update(name, index, value)?,
            ));
        }
        let operands = vec![place.clone(), self.value(index)?, self.value(value)?];
        Ok(command(Primitive::Set, types::unit(), operands).then(place))
    }

    fn repetition(&mut self, call: &Loop, term: Term) -> Result<Expr> {
        let (arguments, mut first) = (&call.arguments, self.value(call.first_state())?);
        if call.kind == LoopKind::While {
            let (state, body) = self.open(call.body())?;
            let (test, state) = (self.apply(arguments[1], &[state]), self.variable(state)?);
            let body = Expr::If(
                self.result(test)?.into(),
                self.result(body)?.into(),
                Expr::Break(state).into(),
            );
            let rounds = Rounds::UntilBreak;
            return Ok(Expr::Loop(
                Repetition {
                    rounds,
                    state,
                    first,
                    body,
                }
                .into(),
            ));
        }
        let (element, rest) = self.open(call.body())?;
        let (state, body) = self.open(rest)?;
        let (element, mut state) = (self.variable(element)?, self.variable(state)?);
        let (source, mut body) = (self.value(arguments[0])?, self.result(body)?);
        let rounds = match call.kind {
            LoopKind::Each => Rounds::Each(element, source),
            LoopKind::Down => Rounds::Down(element, source, self.value(arguments[1])?),
            _ => Rounds::Up(element, source, self.value(arguments[1])?),
        };
        if call.kind == LoopKind::Until {
            let (ty, logic) = (self.result_type(term)?, self.logic);
            let result = super::returned(logic, logic.type_of(term)).unwrap_or(logic.type_of(term));
            let flow = self.variable(logic.fresh("flow", result))?;
            let arms = vec![
                Arm {
                    variant: Some(0),
                    fields: vec![state],
                    body,
                },
                Arm {
                    variant: None,
                    fields: Vec::new(),
                    body: Expr::Break(flow),
                },
            ];
            first = Expr::Construct(ty.clone(), 0, vec![first]);
            (state, body) = (flow, Expr::Match(Expr::Variable(flow).into(), ty, arms));
        }
        Ok(Expr::Loop(
            Repetition {
                rounds,
                state,
                first,
                body,
            }
            .into(),
        ))
    }
}
