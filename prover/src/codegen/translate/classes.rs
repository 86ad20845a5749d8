//! Classes as traits. An operation at a known type is that type's own function, and at a type variable
//! a method. A function's bounds are what it and its callees need, and nothing else.

use super::{Result, Translator, returned, type_variables};
use crate::codegen::ir::{
    Bound, Callee, Expr, FunctionId, Instance, Method, Purpose, Trait, TraitId,
};
use crate::evaluate::equations::{Equation, Source};
use crate::logic::{Name, Subst, Term, Type, TypeKind, TypeName};
use crate::signature::Class;

/// What code may need of a type.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Need {
    Comparable,
    /// The operations of this kind of dictionary.
    Operations(Class),
}

impl Translator<'_> {
    /// The call of an operation of a class, whose first argument is the dictionary of `carrier`.
    pub(super) fn class_operation(
        &mut self,
        term: Term,
        (class, carrier): (Class, Type),
        runs: bool,
    ) -> Result<Expr> {
        let logic = self.logic;
        let (constant, all) = logic.strip_app(term);
        let is_this = |&operation: &Name| Some(operation) == logic.head_constant(constant);
        let place = class.operations().iter().position(is_this).unwrap_or(0);
        if !matches!(logic.type_kind(carrier), TypeKind::Var(_)) {
            let own = self.own_operation(class, carrier, place)?;
            return self.result(self.apply(own, &all[1..]));
        }
        self.need(carrier, Need::Operations(class))?;
        let of = self.trait_for(class)?;
        let arity = self.program.traits[of].methods[place].parameters.len();
        if all.len() <= arity {
            return self.partial_call(term);
        }
        Ok(Expr::Call {
            callee: Callee::Method(of, place, self.ty(carrier)?),
            operands: self.values(&all[1..])?,
            is_command: runs,
        })
    }

    fn dictionary(&self, class: Class, ty: Type) -> Result<Term> {
        let (logic, signature) = (self.logic, &self.context.signature);
        signature.dictionary_for(logic, ty, class).ok_or_else(|| {
            let ty = signature.print_type(logic, ty);
            self.refuse(format!(
                "the type `{ty}` has no instance of `{}`",
                class.name()
            ))
        })
    }

    /// The operation at this place in the definition of a type's dictionary.
    fn own_operation(&mut self, class: Class, ty: Type, place: usize) -> Result<Term> {
        let (logic, dictionary) = (self.logic, self.dictionary(class, ty)?);
        let (constant, name) = (logic.head(dictionary), logic.head_constant(dictionary));
        let sources = [Source::Definition, Source::Unfolding].into_iter();
        let lemmas =
            sources.flat_map(|source| Some(source.lemmas(logic, self.context, constant, name?)));
        for (lemma, _) in lemmas.flatten().collect::<Vec<_>>() {
            let (equation, mut values) = (Equation::of(logic, lemma.statement), Subst::default());
            if equation.premises.is_empty()
                && logic.head_constant(equation.right) == Some(class.dictionary_constructor())
                && logic.match_term(equation.left, dictionary, &mut values)
                && let Some(&own) = logic.strip_app(equation.right).1.get(place)
            {
                self.program.lemmas.push(lemma.name);
                return Ok(logic.instantiate(own, &values));
            }
        }
        let ty = self.context.signature.print_type(logic, ty);
        Err(self.refuse(format!(
            "`{}` has no equation at the type `{ty}`",
            class.operations()[place].base()
        )))
    }

    /// The declared type of an operation, and the type variable of its class.
    fn operation_type(&self, operation: Name) -> Result<(Type, Type)> {
        let declared = self.context.signature.constant(self.logic, operation);
        let found =
            declared.and_then(|constant| Some((constant.ty, constant.dictionaries.first()?.0)));
        found.ok_or_else(|| {
            self.refuse(format!("`{}` is no operation of a class", operation.base()))
        })
    }

    fn trait_for(&mut self, class: Class) -> Result<TraitId> {
        if let Some(&known) = self.traits.get(&class) {
            return Ok(known);
        }
        let (logic, carrier) = (self.logic, Name::new("'self"));
        let mut methods = Vec::new();
        for name in class.operations() {
            let (ty, variable) = self.operation_type(name)?;
            let (domains, result) =
                logic.strip_fun(logic.instantiate_type(ty, &[(variable, logic.type_var(carrier))]));
            methods.push(Method {
                name,
                parameters: domains
                    .into_iter()
                    .map(|ty| self.ty(ty))
                    .collect::<Result<_>>()?,
                result: self.ty(returned(logic, result).unwrap_or(result))?,
            });
        }
        let name = Name::new(if class == Class::Ord {
            "order"
        } else {
            class.name()
        });
        let id = self.program.traits.alloc(Trait {
            name,
            carrier,
            methods,
        });
        self.traits.insert(class, id);
        Ok(id)
    }

    /// Notes that the current function needs something of a type, and so of that type's arguments.
    pub(super) fn need(&mut self, ty: Type, need: Need) -> Result<()> {
        let logic = self.logic;
        if self.record().needs.contains(&(ty, need)) {
            return Ok(());
        }
        self.record().needs.push((ty, need));
        match (need, logic.type_kind(ty), logic.type_parts(ty)) {
            (_, TypeKind::Var(_), _) => Ok(()),
            (Need::Operations(class), _, Some((operator, arguments)))
                if logic.as_fun(ty).is_none() =>
            {
                for method in self.instance(class, operator, arguments.len())? {
                    self.record().calls.push((method, arguments.clone()));
                }
                Ok(())
            }
            (Need::Operations(class), ..) => Err(self.refuse(format!(
                "`{}` is needed at a type of functions",
                class.name()
            ))),
            (Need::Comparable, ..) => {
                let translated = self.ty(ty)?;
                if !self.program.is_comparable(&translated) {
                    let ty = self.context.signature.print_type(logic, ty);
                    return Err(self.refuse(format!(
                        "values of the type `{ty}` are compared, and they hold functions"
                    )));
                }
                let mut variables = type_variables(logic, ty).into_iter();
                variables.try_for_each(|variable| self.need(variable, need))
            }
        }
    }

    /// The methods of a class at a type operator.
    fn instance(&mut self, class: Class, operator: Name, arity: usize) -> Result<Vec<FunctionId>> {
        if let Some(known) = self.instances.get(&(class, operator)) {
            return Ok(known.clone());
        }
        let logic = self.logic;
        let parameter = |place: usize| logic.type_var(Name::new(&format!("'t{}", place + 1)));
        let parameters: Vec<Type> = (0..arity).map(parameter).collect();
        let ty = logic.type_app(operator, &parameters);
        let dictionary = self.dictionary(class, ty)?;
        let mut methods = Vec::new();
        for name in class.operations() {
            let (general, variable) = self.operation_type(name)?;
            let own = logic.instantiate_type(general, &[(variable, ty)]);
            let operation = logic.app(
                logic.constant(name, logic.fun(logic.type_of(dictionary), own)),
                dictionary,
            );
            methods.push(self.declare_applied(
                name,
                Purpose::Method,
                (operation, None),
                parameters.clone(),
            )?);
        }
        self.instances.insert((class, operator), methods.clone());
        let (of, ty) = (self.trait_for(class)?, self.ty(ty)?);
        self.program.instances.push(Instance {
            of,
            ty,
            methods: methods.clone(),
        });
        Ok(methods)
    }

    /// What a function needs of its own type parameters, by their places.
    fn bounds(&self, function: FunctionId) -> Vec<(usize, Need)> {
        let record = &self.records[function];
        let place = |ty| {
            record
                .type_parameters
                .iter()
                .position(|&parameter| parameter == ty)
        };
        record
            .needs
            .iter()
            .filter_map(|&(ty, need)| Some((place(ty)?, need)))
            .collect()
    }

    /// Passes the needs of each function on to its callers, until nothing is new.
    pub(super) fn spread_needs(&mut self) -> Result<()> {
        let total = |translator: &Self| {
            translator
                .records
                .values()
                .map(|record| record.needs.len())
                .sum::<usize>()
        };
        loop {
            let before = total(self);
            for function in Vec::from_iter(self.records.iter().map(|(id, _)| id)) {
                self.current = Some(function);
                for (callee, types) in self.records[function].calls.clone() {
                    for (place, need) in self.bounds(callee) {
                        self.need(types[place], need)?;
                    }
                }
                if self.program.functions[function].purpose == Purpose::Entry {
                    self.offer_numbers(function)?;
                }
            }
            if total(self) == before {
                return Ok(());
            }
        }
    }

    /// Adds the instances at `nat` and `int` that a caller of an entry from Rust is likely to want.
    fn offer_numbers(&mut self, entry: FunctionId) -> Result<()> {
        for (_, need) in self.bounds(entry) {
            for ty in [self.logic.nat(), self.logic.type_app(TypeName::Int, &[])] {
                if let Need::Operations(class) = need
                    && self.dictionary(class, ty).is_ok()
                {
                    self.need(ty, need)?;
                }
            }
        }
        Ok(())
    }

    pub(super) fn record_bounds(&mut self) -> Result<()> {
        for function in Vec::from_iter(self.records.iter().map(|(id, _)| id)) {
            for (place, need) in self.bounds(function) {
                let bound = match need {
                    Need::Comparable => Bound::Comparable,
                    Need::Operations(class) => Bound::Trait(self.trait_for(class)?),
                };
                let function = &mut self.program.functions[function];
                function
                    .bounds
                    .push((function.type_parameters[place], bound));
            }
        }
        Ok(())
    }
}
