//! Prints functions, their twins for deep recursion, and the instances of traits.
//!
//! A parameter is borrowed, unless it is small or a tail call gives it a new value.

use super::body::{Access, Body, Destination};
use super::code::{Block, Code, braces, commas};
use super::{Module, Printer};
use crate::codegen::ir::{Function, FunctionId, Head, Instance, Purpose, Ty, VariableId};

/// The expressions in a function that is always inlined. Rust would count their rare cases against it.
const SMALL_BODY: usize = 24;

fn is_small_leaf(function: &Function) -> bool {
    let mut size = 0;
    function.body.walk(&mut |_| size += 1);
    size <= SMALL_BODY && function.body.callees().is_empty()
}

impl Printer<'_> {
    pub(super) fn is_by_value(&self, ty: &Ty) -> bool {
        self.is_copy(ty) || matches!(ty.head, Head::Nat | Head::Int)
    }

    pub(super) fn owned_parameters(&self, function: &Function) -> Vec<bool> {
        let changed = function.body.restarts().concat();
        let is_owned = |parameter: VariableId| {
            let is_small = self.is_by_value(&self.program.variables[parameter].ty);
            function.purpose != Purpose::Method && (is_small || changed.contains(&parameter))
        };
        function.parameters.iter().copied().map(is_owned).collect()
    }

    /// The types for a call, if its arguments do not show them all.
    pub(super) fn type_arguments(&self, function: &Function, types: &[Ty]) -> String {
        let parameters = || {
            function
                .parameters
                .iter()
                .map(|&id| &self.program.variables[id].ty)
        };
        match (function.type_parameters.iter())
            .all(|&name| parameters().any(|ty| ty.mentions(name)))
        {
            true => String::new(),
            false => self.turbofish(types),
        }
    }

    pub(super) fn function(&self, id: FunctionId) -> String {
        let (function, mut body) = (&self.program.functions[id], Body::new(self, Module::Code));
        let owned = self.owned_parameters(function);
        let is_recursive = self.recursion.is_recursive(id);
        let parameters = body.parameters(function, &owned, is_recursive);
        let handover = is_recursive.then(|| {
            let argument = |(&parameter, &is_owned)| {
                let access = if is_owned {
                    Access::Movable
                } else {
                    Access::Borrowed
                };
                body.owned_place(body.lookup(parameter).0, access, body.type_of(parameter))
            };
            let arguments = Vec::from_iter(function.parameters.iter().zip(&owned).map(argument));
            let types = Vec::from_iter(
                function
                    .type_parameters
                    .iter()
                    .map(|&name| Ty::new(Head::Parameter(name), [])),
            );
            let twin = format!(
                "deep::{}{}",
                self.functions[id],
                self.type_arguments(function, &types)
            );
            format!(
                "if stack::is_deep() {{\nreturn stack::run(move || {});\n}}",
                Code::call(&twin, &arguments)
            )
        });
        let block = body.whole(function).after(Vec::from_iter(handover));
        format!(
            "#[{}]\npub(crate) {}",
            if is_small_leaf(function) {
                "inline(always)"
            } else {
                "inline"
            },
            self.definition(&self.functions[id], function, &parameters, &block)
        )
    }

    /// The same function as a future, which owns all its parameters.
    pub(super) fn twin(&self, id: FunctionId) -> String {
        let (function, mut body) = (&self.program.functions[id], Body::new(self, Module::Other));
        body.twin = Some(id);
        let parameters = body.parameters(function, &vec![true; function.parameters.len()], false);
        let definition = self.definition(
            &self.functions[id],
            function,
            &parameters,
            &body.whole(function),
        );
        format!("pub(crate) async {definition}")
    }

    pub(super) fn definition(
        &self,
        name: &str,
        function: &Function,
        parameters: &str,
        block: &Block,
    ) -> String {
        let generics = match function.purpose {
            Purpose::Method => String::new(),
            _ => self.generics(&function.type_parameters, &function.bounds),
        };
        format!(
            "fn {name}{generics}({parameters}){} {}",
            self.returns(&function.result),
            block.braced()
        )
    }

    pub(super) fn instance(&self, instance: &Instance) -> String {
        let functions = || {
            instance
                .methods
                .iter()
                .map(|&id| &self.program.functions[id])
        };
        let methods = functions().enumerate().map(|(place, function)| {
            let mut body = Body::new(self, Module::Other);
            let parameters = body.parameters(function, &self.owned_parameters(function), false);
            let name = self.method_name(instance.of, place);
            format!(
                "#[inline]\n{}",
                self.definition(&name, function, &parameters, &body.whole(function))
            )
        });
        let bounds = Vec::from_iter(functions().flat_map(|function| function.bounds.clone()));
        let parameters = functions()
            .next()
            .map_or(&[][..], |first| &first.type_parameters);
        let (generics, ty) = (self.generics(parameters, &bounds), self.ty(&instance.ty));
        format!(
            "impl{generics} {} for {ty} {}",
            self.traits[instance.of],
            braces(methods)
        )
    }
}

impl Body<'_> {
    /// Brings the parameters into scope, and gives their declarations. `are_read` says that all are,
    /// whatever the body does.
    fn parameters(&mut self, function: &Function, owned: &[bool], are_read: bool) -> String {
        let restarts = function.body.restarts();
        let parameter = |(&parameter, &is_owned)| {
            let (uses, ty) = (
                function.body.uses(parameter),
                self.printer.ty(self.type_of(parameter)),
            );
            let is_changed = |changed: &Vec<_>| changed.contains(&parameter);
            let access = match is_owned {
                false => Access::Borrowed,
                true if uses <= 1 && restarts.iter().all(is_changed) => Access::Movable,
                true => Access::Kept,
            };
            let mark = if uses == 0 && !are_read { "_" } else { "" };
            let name = self.declare_as(
                parameter,
                &format!("{mark}{}", self.hint(parameter)),
                access,
            );
            let mutability = if restarts.iter().any(is_changed) {
                "mut "
            } else {
                ""
            };
            format!(
                "{mutability}{name}: {}{ty}",
                if is_owned { "" } else { "&" }
            )
        };
        commas(Vec::from_iter(
            function.parameters.iter().zip(owned).map(parameter),
        ))
    }

    pub(super) fn whole(&mut self, function: &Function) -> Block {
        let is_unit = function.result.is_unit();
        if function.body.restarts().is_empty() {
            return self.block(
                &function.body,
                if is_unit {
                    Destination::Nowhere
                } else {
                    Destination::Value
                },
            );
        }
        let round = self.block(&function.body, Destination::Return(is_unit));
        Block::of_statement(format!("loop {}", round.braced()))
    }
}
