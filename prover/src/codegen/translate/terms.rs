//! Translates terms, either for their values or, if they are commands, for their runs.
//!
//! A command whose value is wanted becomes a closure, so that nothing runs before the logic says so.

use super::{Result, Translator, patterns, returned, types};
use crate::codegen::ir::{Callee, Expr, Head, Primitive, Ty, Variable};
use crate::logic::{ConstName, Name, Term, TermKind, TypeName, name};

impl Translator<'_> {
    /// The value of a term in normal form.
    pub(super) fn value(&mut self, term: Term) -> Result<Expr> {
        let logic = self.logic;
        if returned(logic, logic.type_of(term)).is_some() && !logic.is_var(term) {
            let (name, ty) = (name!("_"), types::unit());
            let nothing = self.program.variables.alloc(Variable { name, ty });
            return Ok(Expr::Closure(nothing, self.result(term)?.into()));
        }
        self.translate(term, false)
    }

    pub(super) fn values(&mut self, terms: &[Term]) -> Result<Vec<Expr>> {
        terms.iter().map(|&term| self.value(term)).collect()
    }

    /// What a command returns when it is run, or the value of any other term.
    pub(super) fn result(&mut self, term: Term) -> Result<Expr> {
        self.translate(term, self.is_command(term))
    }

    pub(super) fn is_command(&self, term: Term) -> bool {
        returned(self.logic, self.logic.type_of(term)).is_some()
    }

    /// The type of [`Self::result`].
    pub(super) fn result_type(&mut self, term: Term) -> Result<Ty> {
        let ty = self.logic.type_of(term);
        self.ty(returned(self.logic, ty).unwrap_or(ty))
    }

    pub(super) fn apply(&self, function: Term, arguments: &[Term]) -> Term {
        self.logic.normalize(self.logic.apps(function, arguments))
    }

    /// A variable for the argument of a function, and the function's value there.
    pub(super) fn open(&self, function: Term) -> Result<(Term, Term)> {
        let opened = self.logic.open(function);
        let opened = opened.map(|(variable, body)| (variable, self.logic.normalize(body)));
        opened.ok_or_else(|| self.refuse(format!("`{}` is no function", self.print(function))))
    }

    fn translate(&mut self, term: Term, runs: bool) -> Result<Expr> {
        let logic = self.logic;
        if logic.type_operator(logic.type_of(term)) == Some(TypeName::Unit.name()) {
            return Ok(Expr::Unit);
        }
        if let Some(number) = logic.as_numeral(term) {
            return Ok(Expr::Nat(number.into()));
        }
        let (head, arguments) = logic.strip_app(term);
        match logic.kind(head) {
            TermKind::Const(name, _) => match self.control(term, name, &arguments)? {
                Some(expr) => Ok(expr),
                None => self.call(term, name, runs),
            },
            TermKind::Abs(..) => self.closure(term),
            _ if self.variables.contains_key(&head) => {
                let function = Expr::Variable(self.variable(head)?);
                self.applied(function, &arguments, runs)
            }
            _ => Err(self.refuse(format!(
                "`{}` is a variable, and has no value",
                self.print(head)
            ))),
        }
    }

    /// Applies a function value, and with `runs` runs the command that this gives.
    pub(super) fn applied(
        &mut self,
        function: Expr,
        arguments: &[Term],
        runs: bool,
    ) -> Result<Expr> {
        let call = |function, argument, is_command| Expr::Call {
            callee: Callee::Value,
            operands: vec![function, argument],
            is_command,
        };
        let arguments = self.values(arguments)?.into_iter();
        let value = arguments.fold(function, |function, argument| {
            call(function, argument, false)
        });
        Ok(if runs {
            call(value, Expr::Unit, true)
        } else {
            value
        })
    }

    pub(super) fn closure(&mut self, function: Term) -> Result<Expr> {
        let (parameter, body) = self.open(function)?;
        if self.logic.head_constant(body) == Some(ConstName::OptionNone.name()) {
            return Ok(Expr::primitive(
                Primitive::EmptyMap,
                self.type_of(function)?,
                Vec::new(),
            ));
        }
        Ok(Expr::Closure(
            self.variable(parameter)?,
            self.value(body)?.into(),
        ))
    }

    /// A call that lacks arguments. Those that it has are computed once, and not at each call.
    pub(super) fn partial_call(&mut self, term: Term) -> Result<Expr> {
        let logic = self.logic;
        let is_computed = |&argument: &Term| {
            logic.as_app(argument).is_some()
                && !logic.is_dictionary(argument)
                && !logic.is_numeral(argument)
        };
        let (head, mut arguments) = logic.strip_app(term);
        let is_branch = |&argument: &Term| logic.as_fun(logic.type_of(argument)).is_some();
        let place = arguments
            .iter()
            .position(|argument| is_computed(argument) && !is_branch(argument));
        match place.filter(|_| !self.is_case(head)) {
            None => self.closure(term),
            Some(place) => {
                let variable = logic.fresh("x", logic.type_of(arguments[place]));
                let value = self.value(std::mem::replace(&mut arguments[place], variable))?;
                let variable = self.variable(variable)?;
                Ok(Expr::bind(
                    variable,
                    value,
                    self.value(logic.apps(head, &arguments))?,
                ))
            }
        }
    }

    /// The constants that do not evaluate all their arguments first.
    fn control(&mut self, term: Term, name: Name, arguments: &[Term]) -> Result<Option<Expr>> {
        use ConstName::{Conj, Disj, If, Implies, Let, Undefined};
        let expr = match (ConstName::try_from(name), arguments) {
            _ if name == patterns::no_equation() => {
                let function = self
                    .current
                    .map(|id| self.program.functions[id].name.base());
                self.failure(
                    term,
                    format!(
                        "no equation gives `{}` a value here",
                        function.unwrap_or_default()
                    ),
                )?
            }
            (Ok(Undefined), _) => {
                self.failure(term, "the value `undefined` is needed".to_owned())?
            }
            (Ok(If), [test, if_true, if_false, further @ ..]) => {
                let [if_true, if_false] =
                    [if_true, if_false].map(|&branch| self.apply(branch, further));
                Expr::branch(
                    self.value(*test)?,
                    self.result(if_true)?,
                    self.result(if_false)?,
                )
            }
            (Ok(Conj), &[p, q]) => Expr::branch(self.value(p)?, self.value(q)?, Expr::Bool(false)),
            (Ok(Disj), &[p, q]) => Expr::branch(self.value(p)?, Expr::Bool(true), self.value(q)?),
            (Ok(Implies), &[p, q]) => {
                Expr::branch(self.value(p)?, self.value(q)?, Expr::Bool(true))
            }
            (Ok(Let), [value, rest, further @ ..]) => {
                let (variable, body) = self.open(*rest)?;
                let (variable, value) = (self.variable(variable)?, self.value(*value)?);
                Expr::bind(variable, value, self.result(self.apply(body, further))?)
            }
            (Ok(If | Conj | Disj | Implies | Let), _) => self.closure(term)?,
            _ if self.is_case(self.logic.head(term)) => self.case(term)?,
            _ => return self.command(term, name, arguments),
        };
        Ok(Some(expr))
    }

    pub(super) fn failure(&mut self, term: Term, reason: String) -> Result<Expr> {
        Ok(Expr::Fail {
            ty: self.result_type(term)?,
            reason,
            is_command: self.is_command(term),
        })
    }
}

/// A primitive whose result is a truth value.
pub(super) fn test(primitive: Primitive, operands: Vec<Expr>) -> Expr {
    Expr::primitive(primitive, Ty::new(Head::Bool, []), operands)
}
