//! Prints the expressions that need no statements: variables, literals, constructors and calls.
//!
//! Each has a type that Rust can tell from its text alone, so inference never depends on its context.

use num_bigint::{BigInt, Sign};

use super::Module;
use super::body::{Access, Body, Destination};
use super::code::{Code, Precedence, commas, escaped, string_literal};
use crate::codegen::ir::{Callee, Expr, FunctionId, Head, Ty};

fn number(value: &BigInt, head: Head) -> Code {
    let (sign, mut digits) = value.to_u32_digits();
    digits.reverse();
    let large = Code::atom(format!("Int::from_digits(&[{}])", commas(digits)));
    match (head, i64::try_from(value)) {
        (Head::Nat, Ok(word)) => Code::atom(format!("Nat::new({word})")),
        (Head::Nat, Err(_)) => large.method("to_nat", &[]),
        (_, Ok(word)) => Code::atom(format!("Int::new({word})")),
        (_, Err(_)) if sign == Sign::Minus => large.prefixed("-"),
        (_, Err(_)) => large,
    }
}

impl Body<'_> {
    /// The code for a value where it lies, and how that code stands for it.
    pub(super) fn place(&mut self, expr: &Expr) -> (Code, Access) {
        match expr {
            Expr::Variable(variable) => self.lookup(*variable),
            Expr::Field(record, ty, place) => {
                let (code, access) = self.place(record);
                let name = match ty.head {
                    Head::Data(id) => self.printer.datatypes[id].fields[*place].clone(),
                    _ => place.to_string(),
                };
                let inner = match access {
                    _ if self.printer.is_shared(ty, 0, *place) => Access::Shared,
                    Access::Movable => Access::Movable,
                    _ => Access::Kept,
                };
                (Self::receiver_of(code, access).field(&name), inner)
            }
            _ => (self.owned(expr), Access::Movable),
        }
    }

    pub(super) fn receiver_of(code: Code, access: Access) -> Code {
        match access {
            Access::Shared => code.method("get", &[]),
            _ => code,
        }
    }

    pub(super) fn borrowed_place(code: Code, access: Access) -> Code {
        match access {
            Access::Movable | Access::Kept => code.prefixed("&"),
            Access::Borrowed | Access::Shared => Self::receiver_of(code, access),
        }
    }

    pub(super) fn owned_place(&self, code: Code, access: Access, ty: &Ty) -> Code {
        match (access, self.printer.is_copy(ty)) {
            (Access::Movable, _) | (Access::Kept, true) => code,
            (Access::Borrowed, true) => code.prefixed("*"),
            _ => Self::receiver_of(code, access).method("clone", &[]),
        }
    }

    /// Code on which a method that takes `&self` can be called.
    pub(super) fn receiver(&mut self, expr: &Expr) -> Code {
        let (code, access) = self.place(expr);
        Self::receiver_of(code, access)
    }

    pub(super) fn borrowed(&mut self, expr: &Expr) -> Code {
        let (code, access) = self.place(expr);
        Self::borrowed_place(code, access)
    }

    pub(super) fn owned(&mut self, expr: &Expr) -> Code {
        self.block(expr, Destination::Value).into_code()
    }

    /// An expression that is neither a sequence, a branch nor a loop.
    pub(super) fn value(&mut self, expr: &Expr) -> Code {
        match expr {
            Expr::Variable(variable) => {
                let (code, access) = self.lookup(*variable);
                self.owned_place(code, access, self.type_of(*variable))
            }
            Expr::Field(_, ty, place) => {
                let (code, access) = self.place(expr);
                self.owned_place(code, access, &self.printer.program.fields(ty, 0)[*place])
            }
            Expr::Bool(truth) => Code::atom(truth.to_string()),
            Expr::Char(code) => Code::atom(format!("b'{}'", escaped([*code]))),
            Expr::Nat(value) => number(value, Head::Nat),
            Expr::Int(value) => number(value, Head::Int),
            Expr::List(ty, elements) => self.list(ty, elements),
            Expr::Construct(ty, variant, fields) => self.construction(ty, *variant, fields),
            Expr::Closure(parameter, body) => self.closure(*parameter, body),
            Expr::Call {
                callee, operands, ..
            } => self.call(callee, operands),
            Expr::If(test, if_true, if_false) => self.connective(test, if_true, if_false),
            Expr::Fail { ty, reason, .. } => {
                let ty = self.printer.ty(ty);
                Code::atom(format!("runtime::fail::<{ty}>({})", string_literal(reason)))
            }
            _ => self.owned(expr),
        }
    }

    /// An `if` with a branch that is `true` or `false`.
    fn connective(&mut self, test: &Expr, if_true: &Expr, if_false: &Expr) -> Code {
        let (left, is_or, rest) = match (if_true, if_false) {
            (Expr::Bool(false), Expr::Bool(true)) => return self.negation(test),
            (Expr::Bool(true), rest) => (self.owned(test), true, rest),
            (rest, Expr::Bool(false)) => (self.owned(test), false, rest),
            (Expr::Bool(false), rest) => (self.negation(test), false, rest),
            (rest, _) => (self.negation(test), true, rest),
        };
        match is_or {
            true => left.infix("||", Precedence::Or, &self.owned(rest)),
            false => left.infix("&&", Precedence::And, &self.owned(rest)),
        }
    }

    fn list(&mut self, ty: &Ty, elements: &[Expr]) -> Code {
        let byte = |element: &Expr| match element {
            Expr::Char(code) => Some(*code),
            _ => None,
        };
        Code::atom(
            match elements.iter().map(byte).collect::<Option<Vec<u8>>>() {
                _ if elements.is_empty() => format!("{}::new()", self.printer.path(ty)),
                Some(bytes) => format!("List::text(b\"{}\")", escaped(bytes)),
                None => format!(
                    "List::from([{}])",
                    commas(Vec::from_iter(
                        elements.iter().map(|element| self.owned(element))
                    ))
                ),
            },
        )
    }

    fn construction(&mut self, ty: &Ty, variant: usize, fields: &[Expr]) -> Code {
        let printer = self.printer;
        let field = |(place, field): (usize, &Expr)| {
            let existing = field.is_place().then(|| self.place(field));
            match (printer.is_shared(ty, variant, place), existing) {
                (false, _) => self.owned(field),
                (true, Some((code, Access::Shared))) => code.method("clone", &[]),
                (true, _) => Code::call("Shared::new", &[self.owned(field)]),
            }
        };
        let fields = Vec::from_iter(fields.iter().enumerate().map(field));
        match ty.head {
            Head::Data(id) => {
                let data = &printer.program.datatypes[id];
                let is_shown = |&parameter| {
                    data.variants[variant]
                        .fields
                        .iter()
                        .any(|field| field.ty.mentions(parameter))
                };
                let path = match data.parameters.iter().all(is_shown) {
                    true => printer.head(ty.head).to_owned(),
                    false => printer.path(ty),
                };
                let text = printer.constructed(
                    &path,
                    id,
                    variant,
                    &Vec::from_iter(fields.iter().map(Code::to_string)),
                );
                Code::new(
                    if printer.is_struct(id) {
                        Precedence::Struct
                    } else {
                        Precedence::Atom
                    },
                    text,
                )
            }
            Head::List => Code::call("List::cons", &fields),
            Head::Option if fields.is_empty() => {
                Code::atom(format!("None{}", printer.turbofish(&ty.arguments)))
            }
            Head::Option => Code::call("Some", &fields),
            _ => Code::call("", &fields),
        }
    }

    fn call(&mut self, callee: &Callee, operands: &[Expr]) -> Code {
        let printer = self.printer;
        match callee {
            Callee::Function(function, types) => self.function_call(*function, types, operands),
            Callee::Method(class, place, carrier) => {
                let (ty, method) = (printer.ty(carrier), printer.method_name(*class, *place));
                let operands =
                    Vec::from_iter(operands.iter().map(|operand| self.borrowed(operand)));
                Code::call(
                    &format!("<{ty} as {}>::{method}", printer.traits[*class]),
                    &operands,
                )
            }
            Callee::Primitive(primitive, result) => self.primitive(*primitive, result, operands),
            Callee::Value => self
                .receiver(&operands[0])
                .method("call", &[self.owned(&operands[1])]),
        }
    }

    fn function_call(&mut self, id: FunctionId, types: &[Ty], operands: &[Expr]) -> Code {
        let (printer, function) = (self.printer, &self.printer.program.functions[id]);
        let is_awaited = self
            .twin
            .is_some_and(|twin| printer.recursion.are_mutual(twin, id));
        let operand = |(operand, is_owned)| match is_owned || is_awaited {
            true => self.owned(operand),
            false => self.borrowed(operand),
        };
        let operands = Vec::from_iter(
            operands
                .iter()
                .zip(printer.owned_parameters(function))
                .map(operand),
        );
        let types = printer.type_arguments(function, types);
        let module = if self.module == Module::Code {
            ""
        } else {
            "code::"
        };
        match is_awaited {
            true => {
                let twin = Code::call(
                    &format!("self::{}{types}", printer.functions[id]),
                    &operands,
                );
                Code::call("stack::call", &[twin]).field("await")
            }
            false => Code::call(
                &format!("{module}{}{types}", printer.functions[id]),
                &operands,
            ),
        }
    }
}
