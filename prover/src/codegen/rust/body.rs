//! Prints the body of a function: its variables, its branches and its loops.
//!
//! A variable is moved if it is used once on each path, and otherwise borrowed or cloned. So nothing is
//! ever moved while it is borrowed.

use super::code::{Block, Code, Precedence, braces, commas};
use super::names::{snake_case, unused};
use super::{Module, Printer};
use crate::codegen::ir::{Arm, Expr, FunctionId, Head, Loop, Rounds, Ty, VariableId};

/// How some code stands for a value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Access {
    /// It is the value, and nothing else will use it.
    Movable,
    /// It is the value, which must stay where it is.
    Kept,
    Borrowed,
    /// It is a `Shared` with the value, or a reference to one.
    Shared,
}

/// Where the value of a block goes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Destination {
    Value,
    /// It is `()`.
    Nowhere,
    /// It ends a function whose body is a `loop`. The flag says that it is `()`.
    Return(bool),
    Variable(VariableId),
}

pub(super) struct Body<'a> {
    pub(super) printer: &'a Printer<'a>,
    pub(super) module: Module,
    /// The function whose twin this is, while calls may be awaited.
    pub(super) twin: Option<FunctionId>,
    scope: Vec<(VariableId, String, Access)>,
}

impl<'a> Body<'a> {
    pub(super) fn new(printer: &'a Printer<'a>, module: Module) -> Self {
        Self {
            printer,
            module,
            twin: None,
            scope: Vec::new(),
        }
    }

    pub(super) fn type_of(&self, variable: VariableId) -> &'a Ty {
        &self.printer.program.variables[variable].ty
    }

    /// Brings a variable into scope under a name like `hint`.
    pub(super) fn declare_as(
        &mut self,
        variable: VariableId,
        hint: &str,
        access: Access,
    ) -> String {
        let is_taken = |name: &str| {
            self.scope.iter().any(|(_, other, _)| other == name)
                || (self.module == Module::Code && self.printer.function_names.contains(name))
        };
        let name = unused(hint, is_taken);
        self.scope.push((variable, name.clone(), access));
        name
    }

    pub(super) fn hint(&self, variable: VariableId) -> String {
        snake_case(self.printer.program.variables[variable].name.as_str())
    }

    /// The pattern for a variable of `body`. If it is `Movable`, that is only so if its uses allow it.
    pub(super) fn declare(&mut self, variable: VariableId, access: Access, body: &Expr) -> String {
        let access = match (body.uses(variable), access) {
            (0, _) => return "_".to_owned(),
            (2.., Access::Movable) => Access::Kept,
            _ => access,
        };
        self.declare_as(variable, &self.hint(variable), access)
    }

    pub(super) fn lookup(&self, variable: VariableId) -> (Code, Access) {
        let found = self.scope.iter().rfind(|&&(known, ..)| known == variable);
        found.map_or((Code::atom("()"), Access::Movable), |(_, name, access)| {
            (Code::atom(name), *access)
        })
    }

    pub(super) fn scoped<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let depth = self.scope.len();
        let result = work(self);
        self.scope.truncate(depth);
        result
    }

    pub(super) fn block(&mut self, expr: &Expr, destination: Destination) -> Block {
        self.scoped(|body| body.statements(expr, destination))
    }

    fn statements(&mut self, expr: &Expr, destination: Destination) -> Block {
        match expr {
            Expr::Let(variable, value, rest) => {
                let statements = self.binding(*variable, value, rest);
                self.statements(rest, destination).after(statements)
            }
            Expr::Then(first, rest) => {
                let statements = self.block(first, Destination::Nowhere).into_statements();
                self.statements(rest, destination).after(statements)
            }
            Expr::If(test, if_true, if_false) if !self.is_connective(expr, destination) => {
                self.conditional(test, [if_true, if_false], destination)
            }
            Expr::Match(value, ty, arms) => self.matching(value, ty, arms, destination),
            Expr::Loop(inner) => {
                let statements = self.repetition(inner);
                let is_unit = self.type_of(inner.state).is_unit();
                let last = if is_unit {
                    Expr::Unit
                } else {
                    Expr::Variable(inner.state)
                };
                self.leaf(&last, destination).after(statements)
            }
            Expr::Ignore(command) => {
                let Block {
                    mut statements,
                    value,
                } = self.block(command, Destination::Value);
                let prefix = if let Expr::Call { .. } = **command {
                    ""
                } else {
                    "let _ = "
                };
                statements.extend(value.map(|value| format!("{prefix}{value};")));
                self.leaf(&Expr::Unit, destination).after(statements)
            }
            Expr::Break(_) => Block::of_statement("break;".to_owned()),
            Expr::Again(values) => {
                let names = commas(
                    values
                        .iter()
                        .map(|&(parameter, _)| self.lookup(parameter).0),
                );
                let new = commas(Vec::from_iter(
                    values.iter().map(|(_, value)| self.owned(value)),
                ));
                match values.len() {
                    0 => Block::default(),
                    1 => Block::of_statement(format!("{names} = {new};")),
                    _ => Block::of_statement(format!("({names}) = ({new});")),
                }
            }
            _ => self.leaf(expr, destination),
        }
    }

    /// Whether an `if` is better written with `&&` or `||`.
    fn is_connective(&self, expr: &Expr, destination: Destination) -> bool {
        let is_literal = |branch: &Expr| matches!(branch, Expr::Bool(_));
        matches!(expr, Expr::If(_, if_true, if_false) if is_literal(if_true) || is_literal(if_false))
            && destination == Destination::Value
    }

    fn leaf(&mut self, expr: &Expr, destination: Destination) -> Block {
        let is_needless = matches!((expr, destination), (Expr::Variable(old), Destination::Variable(new)) if *old == new);
        let value = (*expr != Expr::Unit && !is_needless).then(|| self.value(expr));
        match (destination, value) {
            (Destination::Return(true), value) => {
                let statements = Block {
                    statements: Vec::new(),
                    value,
                }
                .into_statements();
                Block::of_statement("return;".to_owned()).after(statements)
            }
            (_, None) => Block::default(),
            (Destination::Value, Some(value)) => Block::of_value(value),
            (Destination::Nowhere, Some(value)) => Block::of_statement(format!("{value};")),
            (Destination::Return(false), Some(value)) => {
                Block::of_statement(format!("return {value};"))
            }
            (Destination::Variable(variable), Some(value)) => {
                Block::of_statement(format!("{} = {value};", self.lookup(variable).0))
            }
        }
    }

    fn binding(&mut self, variable: VariableId, value: &Expr, rest: &Expr) -> Vec<String> {
        let is_kept = value.is_place() && self.place(value).1 != Access::Movable;
        let (mut statements, value, access) =
            if is_kept && !self.printer.is_by_value(self.type_of(variable)) {
                (Vec::new(), self.borrowed(value), Access::Borrowed)
            } else {
                let Block { statements, value } = self.block(value, Destination::Value);
                (
                    statements,
                    value.unwrap_or_else(|| Code::atom("()")),
                    Access::Movable,
                )
            };
        // The value of a loop may be in a variable of the same name already.
        let name = self.declare(variable, access, rest);
        if name != value.to_string() {
            statements.push(format!("let {name} = {value};"));
        }
        statements
    }

    fn conditional(
        &mut self,
        test: &Expr,
        [if_true, if_false]: [&Expr; 2],
        destination: Destination,
    ) -> Block {
        if *if_true == Expr::Unit
            && matches!(destination, Destination::Nowhere | Destination::Value)
        {
            let text = format!(
                "if {} {}",
                self.negation(test),
                self.block(if_false, destination).braced()
            );
            return Self::finished(text, destination);
        }
        let (test, first) = (self.owned(test), self.block(if_true, destination));
        let second = self.block(if_false, destination);
        let rest = match (&second.statements[..], &second.value) {
            ([], None) => String::new(),
            ([], Some(value)) if value.to_string().starts_with("if ") => format!(" else {value}"),
            ([only], None) if only.starts_with("if ") => format!(" else {only}"),
            _ => format!(" else {}", second.braced()),
        };
        Self::finished(format!("if {test} {}{rest}", first.braced()), destination)
    }

    /// The block of an `if` or a `match` whose branches go to the destination themselves.
    fn finished(text: String, destination: Destination) -> Block {
        match destination {
            Destination::Value => Block::of_value(Code::new(Precedence::Block, text)),
            _ => Block::of_statement(text),
        }
    }

    fn matching(&mut self, value: &Expr, ty: &Ty, arms: &[Arm], destination: Destination) -> Block {
        let (code, access) = self.place(value);
        let (subject, access) = match access {
            _ if ty.head == Head::List => (
                Self::receiver_of(code, access).method("split", &[]),
                Access::Borrowed,
            ),
            _ if self.printer.is_copy(ty) => (self.owned_place(code, access, ty), Access::Movable),
            Access::Movable => (code, access),
            _ => (Self::borrowed_place(code, access), Access::Borrowed),
        };
        if let [only] = arms {
            let statement = format!("let {} = {subject};", self.pattern(ty, only, access));
            return self
                .statements(&only.body, destination)
                .after(vec![statement]);
        }
        let arm = |arm: &Arm| {
            self.scoped(|body| {
                let (pattern, block) = (
                    body.pattern(ty, arm, access),
                    body.statements(&arm.body, destination),
                );
                match &block.value {
                    Some(value) if block.statements.is_empty() => format!("{pattern} => {value},"),
                    _ => format!("{pattern} => {}", block.braced()),
                }
            })
        };
        let arms = braces(Vec::from_iter(arms.iter().map(arm)));
        Self::finished(
            format!("match {} {arms}", subject.at(Precedence::Block)),
            destination,
        )
    }

    fn pattern(&mut self, ty: &Ty, arm: &Arm, access: Access) -> String {
        let Some(variant) = arm.variant else {
            return "_".to_owned();
        };
        let field = |(place, &field): (usize, &VariableId)| {
            let is_shared = self.printer.is_shared(ty, variant, place);
            self.declare(
                field,
                if is_shared { Access::Shared } else { access },
                &arm.body,
            )
        };
        let fields = Vec::from_iter(arm.fields.iter().enumerate().map(field));
        match (ty.head, &fields[..]) {
            (Head::Data(id), _) => {
                self.printer
                    .constructed(self.printer.head(ty.head), id, variant, &fields)
            }
            (Head::Pair, _) => format!("({})", commas(&fields)),
            (_, []) => "None".to_owned(),
            (_, [only]) => format!("Some({only})"),
            _ => format!("Some(({}))", commas(&fields)),
        }
    }

    /// The statements of a loop. Its state stays in scope, and may be moved.
    fn repetition(
        &mut self,
        Loop {
            rounds,
            state,
            first,
            body,
        }: &Loop,
    ) -> Vec<String> {
        let first = self.owned(first);
        let source = match rounds {
            Rounds::Up(_, low, high) => {
                Some(self.receiver(low).method("up_to", &[self.borrowed(high)]))
            }
            Rounds::Down(_, low, high) => {
                Some(self.receiver(high).method("down_to", &[self.borrowed(low)]))
            }
            Rounds::Each(_, list) => Some(self.receiver(list).method("iter", &[])),
            Rounds::UntilBreak => None,
        };
        let is_unit = self.type_of(*state).is_unit();
        let name = (!is_unit).then(|| self.declare_as(*state, &self.hint(*state), Access::Movable));
        let destination = if is_unit {
            Destination::Nowhere
        } else {
            Destination::Variable(*state)
        };
        let text = self.scoped(|this| {
            if let Some(name) = name.clone().filter(|_| body.uses(*state) > 1) {
                this.scope.push((*state, name, Access::Kept));
            }
            let (head, round) = match (rounds, source, body) {
                (Rounds::Up(index, ..) | Rounds::Down(index, ..), Some(source), _) => (
                    format!(
                        "for {} in {source}",
                        this.declare(*index, Access::Movable, body)
                    ),
                    body,
                ),
                (Rounds::Each(element, _), Some(source), _) => (
                    format!(
                        "for {} in {source}",
                        this.declare(*element, Access::Borrowed, body)
                    ),
                    body,
                ),
                (_, _, Expr::If(test, round, _)) => {
                    (format!("while {}", this.owned(test)), &**round)
                }
                _ => ("loop".to_owned(), body),
            };
            format!("{head} {}", this.block(round, destination).braced())
        });
        let start = |name: String| {
            let is_changed = text
                .lines()
                .any(|line| line.starts_with(&format!("{name} = ")));
            format!(
                "let {}{name} = {first};",
                if is_changed { "mut " } else { "" }
            )
        };
        name.map(start).into_iter().chain([text]).collect()
    }

    /// A closure that owns a clone of each variable that it uses.
    pub(super) fn closure(&mut self, parameter: VariableId, body: &Expr) -> Code {
        let twin = self.twin.take();
        let code = self.scoped(|this| {
            let mut block = Block::default();
            let mut captured = Vec::from_iter(this.scope.iter().map(|&(variable, ..)| variable));
            captured.retain(|&variable| body.uses(variable) > 0);
            captured.sort_by_key(|variable| variable.into_raw());
            captured.dedup();
            for variable in captured {
                let ((name, access), ty) = (this.lookup(variable), this.type_of(variable));
                let (copy, access) = match access {
                    Access::Shared => (name.method("clone", &[]), Access::Shared),
                    Access::Borrowed => (this.owned_place(name.clone(), access, ty), Access::Kept),
                    _ => (
                        this.owned_place(name.clone(), Access::Kept, ty),
                        Access::Kept,
                    ),
                };
                if copy.to_string() != name.to_string() {
                    block.statements.push(format!("let {name} = {copy};"));
                }
                this.scope.push((variable, name.to_string(), access));
            }
            let pattern = this.declare(parameter, Access::Movable, body);
            let (ty, body) = (this.printer.ty(this.type_of(parameter)), this.owned(body));
            block.value = Some(Code::atom(format!(
                "Fun::new(move |{pattern}: {ty}| {body})"
            )));
            block.into_code()
        });
        self.twin = twin;
        code
    }
}
