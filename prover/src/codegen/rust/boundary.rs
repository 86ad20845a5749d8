//! Prints the public functions. They take and give Rust's own types where the logic's have a like one:
//! iterators and vectors for lists, strings, closures, and anything that converts to a number.

use super::body::{Access, Body};
use super::code::{Code, commas};
use super::{Module, Printer};
use crate::codegen::ir::{Callee, Expr, Function, Head, Ty, VariableId};

fn is_string(ty: &Ty) -> bool {
    ty.head == Head::List && ty.arguments[0].head == Head::Char
}

/// The parts of a tuple, which is a nest of pairs in the logic. Each comes with its path in that nest.
fn components(mut ty: &Ty) -> Vec<(String, &Ty)> {
    let (mut parts, mut path) = (Vec::new(), String::new());
    while ty.head == Head::Pair {
        parts.push((format!("{path}0"), &ty.arguments[0]));
        (ty, path) = (&ty.arguments[1], path + "1.");
    }
    parts.push((path.trim_end_matches('.').to_owned(), ty));
    parts
}

/// Whether a result of this type is given as another.
fn is_converted(ty: &Ty) -> bool {
    match ty.head {
        Head::List => true,
        Head::Pair if ty.arguments[1].head == Head::Pair => true,
        Head::Pair | Head::Option => ty.arguments.iter().any(is_converted),
        _ => false,
    }
}

/// The arguments and the result, if a Rust closure can stand for this function. A map keeps its own type,
/// which knows its keys, and so does a command.
fn closure_parts(ty: &Ty) -> Option<(Vec<&Ty>, &Ty)> {
    let (mut domains, mut result) = (Vec::new(), ty);
    while result.head == Head::Fun {
        domains.push(&result.arguments[0]);
        result = &result.arguments[1];
    }
    let is_map = domains.len() == 1 && result.head == Head::Option;
    let is_command = domains.last()?.is_unit();
    (domains.len() <= 2 && !is_map && !is_command).then_some((domains, result))
}

/// Converts each item of an iterator or an option, unless that changes nothing.
fn mapped(items: Code, convert: impl Fn(&Code) -> Code) -> Code {
    match convert(&Code::atom("item")).to_string() {
        same if same == "item" => items,
        converted => items.method("map", &[Code::atom(format!("|item| {converted}"))]),
    }
}

fn inward(value: &Code, ty: &Ty) -> Code {
    match ty.head {
        Head::Nat | Head::Int => value.method("into", &[]),
        _ if is_string(ty) => Code::call(
            "List::text",
            &[value.method("as_ref", &[]).method("as_bytes", &[])],
        ),
        Head::List => {
            let items = mapped(value.method("into_iter", &[]), |item| {
                inward(item, &ty.arguments[0])
            });
            items.method("collect::<List<_>>", &[])
        }
        Head::Pair => {
            let parts = components(ty).into_iter().enumerate();
            let parts = parts.map(|(place, (_, ty))| inward(&value.field(&place.to_string()), ty));
            let pair = |rest, first| Code::call("", &[first, rest]);
            parts.rev().reduce(pair).unwrap_or_else(|| value.clone())
        }
        _ => value.clone(),
    }
}

impl Printer<'_> {
    /// What [`inward`] converts to this type.
    fn accepted(&self, ty: &Ty) -> String {
        match ty.head {
            Head::Nat | Head::Int => format!("impl Into<{}>", self.ty(ty)),
            _ if is_string(ty) => "impl AsRef<str>".to_owned(),
            Head::List => format!(
                "impl IntoIterator<Item = {}>",
                self.accepted(&ty.arguments[0])
            ),
            Head::Pair => format!(
                "({})",
                commas(
                    components(ty)
                        .into_iter()
                        .map(|(_, part)| self.accepted(part))
                )
            ),
            _ => self.ty(ty),
        }
    }

    /// Converts a result. With `is_lent`, it lies inside a list and must be cloned.
    fn outward(&self, value: &Code, ty: &Ty, is_lent: bool) -> Code {
        let inner = |item: &Code, is_lent| self.outward(item, &ty.arguments[0], is_lent);
        match ty.head {
            _ if !is_converted(ty) && is_lent && !self.is_copy(ty) => value.method("clone", &[]),
            _ if !is_converted(ty) => value.clone(),
            _ if is_string(ty) => value.method("to_string_lossy", &[]),
            Head::List if !is_converted(&ty.arguments[0]) => value.method("to_vec", &[]),
            Head::List => mapped(value.method("iter", &[]), |item| inner(item, true))
                .method("collect::<Vec<_>>", &[]),
            Head::Option if is_lent => {
                mapped(value.method("as_ref", &[]), |item| inner(item, true))
            }
            Head::Option => mapped(value.clone(), |item| inner(item, false)),
            _ => {
                let part = |(path, ty): (String, _)| self.outward(&value.field(&path), ty, is_lent);
                Code::call("", &Vec::from_iter(components(ty).into_iter().map(part)))
            }
        }
    }

    /// What [`Self::outward`] converts this type to.
    fn given(&self, ty: &Ty) -> String {
        match ty.head {
            _ if is_string(ty) => "String".to_owned(),
            Head::List => format!("Vec<{}>", self.given(&ty.arguments[0])),
            Head::Option => format!("Option<{}>", self.given(&ty.arguments[0])),
            Head::Pair => format!(
                "({})",
                commas(components(ty).into_iter().map(|(_, part)| self.given(part)))
            ),
            _ => self.ty(ty),
        }
    }

    /// The parameter of the called function that an entry hands this one to. It has the better name.
    fn namesake(&self, entry: &Function, parameter: VariableId) -> VariableId {
        let Expr::Call {
            callee: Callee::Function(callee, _),
            operands,
            ..
        } = &entry.body
        else {
            return parameter;
        };
        let place = operands
            .iter()
            .position(|operand| *operand == Expr::Variable(parameter));
        place.map_or(parameter, |place| {
            self.program.functions[*callee].parameters[place]
        })
    }

    pub(super) fn public_function(&self, name: &str, entry: &Function) -> String {
        let mut body = Body::new(self, Module::Other);
        let (mut parameters, mut conversions) = (Vec::new(), Vec::new());
        for &parameter in &entry.parameters {
            let (ty, uses) = (body.type_of(parameter), entry.body.uses(parameter));
            let is_foreign = self.accepted(ty) != self.ty(ty);
            let is_lent = matches!(
                ty.head,
                Head::Set | Head::Ref | Head::Array | Head::Fun | Head::Data(_)
            );
            let closure = closure_parts(ty);
            let access = match uses {
                _ if is_lent && closure.is_none() && !self.is_copy(ty) => Access::Borrowed,
                0 | 1 => Access::Movable,
                _ => Access::Kept,
            };
            let hint = format!(
                "{}{}",
                if uses == 0 { "_" } else { "" },
                body.hint(self.namesake(entry, parameter))
            );
            let name = Code::atom(body.declare_as(parameter, &hint, access));
            let (declared, value) = match closure {
                Some((domains, result)) => {
                    let maker = if domains.len() == 1 {
                        "Fun::new"
                    } else {
                        "Fun::curried"
                    };
                    let domains = commas(domains.into_iter().map(|domain| self.ty(domain)));
                    let declared = format!("impl Fn({domains}){} + 'static", self.returns(result));
                    (
                        declared,
                        Some(Code::call(maker, std::slice::from_ref(&name))),
                    )
                }
                None if access == Access::Borrowed => (format!("&{}", self.ty(ty)), None),
                None => (self.accepted(ty), is_foreign.then(|| inward(&name, ty))),
            };
            parameters.push(format!("{name}: {declared}"));
            let value = value.filter(|_| uses > 0);
            conversions
                .extend(value.map(|value| format!("let {name}: {} = {value};", self.ty(ty))));
        }
        let mut block = body.whole(entry).after(conversions);
        if is_converted(&entry.result) {
            let result =
                block
                    .value
                    .replace(self.outward(&Code::atom("result"), &entry.result, false));
            block
                .statements
                .extend(result.map(|result| format!("let result = {result};")));
        }
        let result = match entry.result.is_unit() {
            true => String::new(),
            false => format!(" -> {}", self.given(&entry.result)),
        };
        let generics = self.generics(&entry.type_parameters, &entry.bounds);
        format!(
            "pub fn {name}{generics}({}){result} {}",
            commas(parameters),
            block.braced()
        )
    }
}
