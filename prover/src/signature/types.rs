//! Declaring and reading types. Synonyms are expanded as they are read.

use super::{NotationChange, Result, Signature, Sort, Sorts, TypeInfo, names};
use crate::logic::{Logic, Name, Subst, Type, TypeKind};
use crate::syntax::ast::{Ident, Text, TypeHead};
use crate::syntax::inner::{Notation, TypeExpression, TypeName};
use crate::syntax::{Error, Span};

/// What a type expression is turned into: a type of the logic, or one with unknowns.
pub(crate) trait TypeBuilder {
    type Type;
    /// `name` is missing for `_`.
    fn variable(&mut self, name: Option<Name>, sort: Sort, span: Span) -> Result<Self::Type>;
    fn function(&mut self, domain: Self::Type, range: Self::Type) -> Self::Type;
    /// `scheme` with these types for its variables.
    fn instance(&mut self, scheme: Type, arguments: Vec<(Type, Self::Type)>) -> Self::Type;
}

struct Exact<'a> {
    logic: &'a Logic,
    sorts: Sorts,
}

impl TypeBuilder for Exact<'_> {
    type Type = Type;

    fn variable(&mut self, name: Option<Name>, sort: Sort, span: Span) -> Result<Type> {
        let name = name.ok_or_else(|| Error::new(span, "write a type variable in place of `_`"))?;
        let variable = self.logic.type_var(name);
        self.sorts.add(variable, &sort);
        Ok(variable)
    }

    fn function(&mut self, domain: Type, range: Type) -> Type {
        self.logic.fun(domain, range)
    }

    fn instance(&mut self, scheme: Type, arguments: Vec<(Type, Type)>) -> Type {
        self.logic.instantiate_type(scheme, &arguments)
    }
}

impl Signature {
    /// Declares a type operator of this theory, and gives it applied to its parameters.
    pub(crate) fn declare_type(&mut self, logic: &Logic, head: &TypeHead) -> Result<Type> {
        let (name, parameters) = self.add_type(logic, head, None)?;
        Ok(logic.type_app(name, &parameters))
    }

    pub(crate) fn declare_synonym(
        &mut self,
        logic: &Logic,
        head: &TypeHead,
        body: &Text,
    ) -> Result<()> {
        let (ty, variables) = self.read_type(logic, body)?;
        let is_parameter = |variable| {
            head.parameters
                .iter()
                .any(|p| logic.type_var(p.name.name.as_str()) == variable)
        };
        if let Some((extra, _)) = variables.iter().find(|entry| !is_parameter(entry.0)) {
            let extra = self.print_type(logic, extra);
            let message = format!("`{extra}` is not a parameter of `{}`", head.name.name);
            return Err(Error::new(body.span, message));
        }
        self.add_type(logic, head, Some(ty)).map(drop)
    }

    pub(super) fn add_type(
        &mut self,
        logic: &Logic,
        head: &TypeHead,
        expansion: Option<Type>,
    ) -> Result<(Name, Vec<Type>)> {
        names::check_new(&head.name)?;
        let name = self.qualified(&head.name.name);
        if self.types.contains(name) {
            let message = format!(
                "the type `{}` is already defined in this theory",
                head.name.name
            );
            return Err(Error::new(head.name.span, message));
        }
        let mut parameters = Vec::new();
        for parameter in &head.parameters {
            let Ident { name, span } = parameter.name;
            let variable = logic.type_var(name.as_str());
            if parameters.contains(&variable) {
                return Err(Error::new(
                    span,
                    format!("the parameter `{name}` occurs twice"),
                ));
            }
            self.read_sort(&parameter.sort)?;
            parameters.push(variable);
        }
        if let Some(mixfix) = &head.mixfix {
            let notation = Notation::of_type(mixfix, parameters.len())?;
            self.notations
                .change(NotationChange::TypeOperator(name, notation));
        }
        let info = TypeInfo {
            parameters: parameters.clone(),
            expansion,
        };
        self.set_type(name, info);
        Ok((name, parameters))
    }

    /// The full name and the number of parameters of a type operator that is no synonym.
    pub(crate) fn resolve_type(&self, logic: &Logic, written: &Ident) -> Result<(Name, usize)> {
        if written.name == "fun" {
            return Ok((Name::new("fun"), 2));
        }
        let (name, info) = self.find_type(
            logic,
            TypeName::Written(written.name.as_str().into()),
            written.span,
        )?;
        if info.expansion.is_some() {
            let message = format!(
                "`{}` is only a synonym; name the type behind it",
                written.name
            );
            return Err(Error::new(written.span, message));
        }
        Ok((name, info.parameters.len()))
    }

    /// Likewise, or of a synonym.
    pub(crate) fn type_or_synonym(&self, logic: &Logic, written: &Ident) -> Result<(Name, usize)> {
        if written.name == "fun" {
            return self.resolve_type(logic, written);
        }
        let spelling = TypeName::Written(written.name.as_str().into());
        let (name, info) = self.find_type(logic, spelling, written.span)?;
        Ok((name, info.parameters.len()))
    }

    /// The type that a record's constructor gives for arguments of these types.
    fn record_type(
        &self,
        logic: &Logic,
        constructor: Name,
        arguments: &[TypeExpression],
        span: Span,
    ) -> Result<(Type, Sorts)> {
        let sorts = Sorts::default();
        let (mut builder, mut subst) = (Exact { logic, sorts }, Subst::default());
        let misfit = || Error::new(span, "the record was declared with fields of other types");
        let mut ty = self.constant(logic, constructor).ok_or_else(misfit)?.ty;
        for argument in arguments {
            let written = self.build_type(logic, argument, span, &mut builder)?;
            let (field, rest) = logic.as_fun(ty).ok_or_else(misfit)?;
            if !logic.match_type(field, written, &mut subst) {
                return Err(misfit());
            }
            ty = rest;
        }
        Ok((logic.instantiate_type(ty, &subst.types), builder.sorts))
    }

    /// The full name of the type operator or synonym that is written like this.
    pub(crate) fn type_spelt(&self, spelling: Name) -> Option<Name> {
        self.type_names.resolve(spelling)
    }

    fn find_type<'a>(
        &'a self,
        logic: &'a Logic,
        name: TypeName,
        span: Span,
    ) -> Result<(Name, &'a TypeInfo)> {
        let (written, full) = match name {
            TypeName::Written(written) => (
                written,
                (self.type_spelt(written)).or_else(|| self.isabelle_type(written)),
            ),
            TypeName::Full(full) => (full, Some(full)),
        };
        if let Some(refusal) = self.type_names.refusal(written) {
            let message = format!("the type {}", self.describe_refusal(written, refusal));
            return Err(Error::new(span, message));
        }
        let found = full.and_then(|full| Some((full, self.types.latest(logic, full)?)));
        found.ok_or_else(|| {
            let suggestion = match written.as_str() {
                "int" => "; import `Main`".into(),
                "rat" | "real" => "; the only numbers are `nat` and `int`".into(),
                spelling => self.type_names.suggest(spelling, &[]),
            };
            Error::new(span, format!("unknown type `{written}`{suggestion}"))
        })
    }

    /// A type, with all its variables and their sorts.
    pub(crate) fn read_type(&self, logic: &Logic, text: &Text) -> Result<(Type, Sorts)> {
        let mut builder = Exact {
            logic,
            sorts: Sorts::default(),
        };
        let ty = self.build_type(
            logic,
            &self.grammar().parse_type(text)?,
            text.span,
            &mut builder,
        )?;
        Ok((ty, builder.sorts))
    }

    pub(crate) fn build_type<Builder: TypeBuilder>(
        &self,
        logic: &Logic,
        expression: &TypeExpression,
        span: Span,
        builder: &mut Builder,
    ) -> Result<Builder::Type> {
        match expression {
            TypeExpression::Variable(Some(name), sort)
                if let Some(fixed) = self.fixed_type(logic, *name) =>
            {
                self.check_fixed_sort(logic, fixed, self.read_sort(sort)?, span)?;
                Ok(builder.instance(fixed, Vec::new()))
            }
            TypeExpression::Variable(name, sort) => {
                builder.variable(*name, self.read_sort(sort)?, span)
            }
            TypeExpression::Function(domain, range) => {
                let domain = self.build_type(logic, domain, span, builder)?;
                let range = self.build_type(logic, range, span, builder)?;
                Ok(builder.function(domain, range))
            }
            TypeExpression::Record(constructor, place, arguments) => {
                let (ty, sorts) = self.record_type(logic, *constructor, arguments, *place)?;
                let mut pairs = Vec::new();
                for (variable, sort) in sorts.iter() {
                    if let TypeKind::Var(name) = logic.type_kind(variable) {
                        pairs.push((variable, builder.variable(Some(name), sort.clone(), span)?));
                    }
                }
                Ok(builder.instance(ty, pairs))
            }
            TypeExpression::Apply(TypeName::Full(name), _, arguments)
                if let ("fun", [domain, range]) = (name.as_str(), &arguments[..]) =>
            {
                let domain = self.build_type(logic, domain, span, builder)?;
                let range = self.build_type(logic, range, span, builder)?;
                Ok(builder.function(domain, range))
            }
            TypeExpression::Apply(name, place, arguments) => {
                let (name, info) = self.find_type(logic, *name, *place)?;
                let (wanted, given) = (info.parameters.len(), arguments.len());
                if wanted != given {
                    let noun = if wanted == 1 { "argument" } else { "arguments" };
                    let message = format!(
                        "the type `{}` takes {wanted} {noun}, not {given}",
                        name.base()
                    );
                    return Err(Error::new(*place, message));
                }
                let mut pairs = Vec::with_capacity(given);
                for (&parameter, argument) in info.parameters.iter().zip(arguments) {
                    pairs.push((parameter, self.build_type(logic, argument, span, builder)?));
                }
                let scheme = info
                    .expansion
                    .unwrap_or_else(|| logic.type_app(name, &info.parameters));
                Ok(builder.instance(scheme, pairs))
            }
        }
    }
}
