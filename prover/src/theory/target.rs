//! The type whose instance is being made, with the names and the dictionaries that belong to it.
//!
//! On a type `t` the operation `plus` is the constant `plus_t`, and its dictionary is `plus_t_dict`.

use crate::context::Effect;
use crate::infer::Scope;
use crate::logic::{Lemma, Logic, Name, Subst, Term, Type, name};
use crate::signature::{Class, Instance, Signature, Sort, Sorts};
use crate::syntax::Error;
use crate::syntax::ast::{Arity, Declaration};
use crate::theory::Theory;

#[derive(Clone)]
pub(crate) struct Target {
    pub(crate) operator: Name,
    /// The operator applied to `'a`, `'b` and so on.
    pub(crate) ty: Type,
    arguments: Vec<Sort>,
    pub(crate) sorts: Sorts,
    /// The kinds of dictionary that text can use already, and that have yet to be defined.
    pub(crate) pending: Vec<Class>,
    /// What the commands of the instantiation have done so far.
    pub(crate) effects: Vec<Effect<Lemma>>,
}

impl Target {
    pub(crate) fn new(theory: &Theory, arity: &Arity) -> Result<Self, Error> {
        let (logic, signature) = (theory.logic, &theory.context.signature);
        let (operator, count) = signature.resolve_type(theory.logic, &arity.type_name)?;
        let (written, given) = (arity.type_name.name, arity.arguments.len());
        if count != given {
            let message = format!(
                "the type `{written}` takes {count} arguments, but sorts are given for {given}"
            );
            return Err(Error::new(arity.type_name.span, message));
        }
        let (mut arguments, mut variables) = (Vec::new(), Vec::new());
        let mut sorts = Sorts::default();
        for (index, classes) in arity.arguments.iter().enumerate() {
            let variable = logic.type_var(match ('a'..='z').nth(index) {
                Some(letter) => Name::new(&format!("'{letter}")),
                None => Name::new(&format!("'a{index}")),
            });
            let sort = signature.read_sort(classes)?;
            sorts.add(variable, &sort);
            variables.push(variable);
            arguments.push(sort);
        }
        Ok(Self {
            operator,
            ty: match variables[..] {
                [domain, range] if operator == name!("fun") => logic.fun(domain, range),
                _ => logic.type_app(operator, &variables),
            },
            arguments,
            sorts,
            pending: Vec::new(),
            effects: Vec::new(),
        })
    }

    pub(crate) fn instance(&self, class: Class, dictionary: Option<Name>) -> Instance {
        Instance {
            class,
            arguments: self.arguments.clone(),
            dictionary,
        }
    }

    /// `less_t` for `less`.
    pub(crate) fn own_name(&self, operation: Name) -> String {
        format!("{}_{}", operation.base(), self.operator.base())
    }

    pub(crate) fn dictionary_name(&self, kind: Class) -> String {
        match kind {
            Class::Operation(operation) => format!("{}_dict", self.own_name(operation)),
            _ => format!("{}_dict", self.operator.base()),
        }
    }

    pub(crate) fn pending_operations(&self) -> impl Iterator<Item = Name> {
        self.pending.iter().flat_map(|kind| kind.operations())
    }

    /// The type of an operation on this type.
    pub(crate) fn operation_type(
        &self,
        logic: &Logic,
        signature: &Signature,
        operation: Name,
    ) -> Option<Type> {
        let constant = signature.constant(logic, operation)?;
        let &(variable, _) = constant.dictionaries.first()?;
        Some(logic.instantiate_type(constant.ty, &[(variable, self.ty)]))
    }

    /// The operation, if the term is a pending one applied to this type's dictionary.
    pub(crate) fn as_pending(&self, logic: &Logic, term: Term) -> Option<Name> {
        self.pending_operations().find(|&operation| {
            logic.as_call(operation, term).is_some_and(|[dictionary]| {
                Class::of_dictionary_type(logic, logic.type_of(dictionary))
                    .and_then(|(_, carrier)| logic.type_parts(carrier))
                    .is_some_and(|(operator, _)| operator == self.operator)
            })
        })
    }

    /// `less_t`, if it is defined, at the type `ty` and with the dictionaries that it needs.
    pub(crate) fn own_operation(&self, theory: &Theory, operation: Name, ty: Type) -> Option<Term> {
        let (logic, signature) = (theory.logic, &theory.context.signature);
        let name = theory.full_name(&self.own_name(operation));
        let constant = signature.constant(logic, name)?;
        let mut subst = Subst::default();
        (constant.expansion.is_none() && logic.match_type(constant.ty, ty, &mut subst))
            .then_some(())?;
        let dictionary = |&(variable, kind): &(Type, Class)| {
            signature.dictionary_for(logic, logic.instantiate_type(variable, &subst.types), kind)
        };
        let dictionaries: Vec<Term> = constant
            .dictionaries
            .iter()
            .map(dictionary)
            .collect::<Option<_>>()?;
        let domains: Vec<Type> = dictionaries.iter().map(|&d| logic.type_of(d)).collect();
        Some(logic.apps(
            logic.constant(name, logic.funs(&domains, ty)),
            &dictionaries,
        ))
    }
}

/// The scope for the equations of a constant. If that is an operation of an open instantiation, the
/// operator stands for the constant, and declared type variables are the instance's.
pub(crate) fn scope_for(theory: &Theory, constant: &Declaration) -> Scope {
    let (logic, name) = (theory.logic, constant.name.name.as_str());
    let mut scope = Scope::default();
    if let Some(target) = &theory.target
        && let Some(operation) = target
            .pending_operations()
            .find(|&o| target.own_name(o) == name)
        && let Some(ty) = target.operation_type(logic, &theory.context.signature, operation)
    {
        if constant.ty.is_some() {
            scope.assume_sorts(&target.sorts);
        }
        scope.operation(operation, target.ty, Some(logic.var(name, ty)));
    }
    scope
}

/// In a defining equation of `head`, replaces the pending operations of an open instantiation by the
/// type's own: those that exist, and `head` if it is one.
pub(crate) fn with_own_operations(theory: &Theory, head: Term, mut formula: Term) -> Term {
    let (logic, Some(target)) = (theory.logic, &theory.target) else {
        return formula;
    };
    logic.visit(formula, |part| {
        if let Some(operation) = target.as_pending(logic, part) {
            let ty = logic.type_of(part);
            let is_head = logic.hint(head).as_str() == target.own_name(operation)
                && logic.type_of(head) == ty;
            if let Some(own) = target
                .own_operation(theory, operation, ty)
                .or(is_head.then_some(head))
            {
                formula = logic.replace(formula, part, own);
            }
        }
        true
    });
    formula
}
