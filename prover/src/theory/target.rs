//! The type whose instance is being made, with the names and the dictionary that belong to it.

use crate::infer::Scope;
use crate::logic::{Logic, Name, Subst, Term, Type, name};
use crate::signature::{Class, Instance, Sort, Sorts, dictionary_type};
use crate::syntax::Error;
use crate::syntax::ast::{Arity, Declaration};
use crate::theory::Theory;

/// The operations of the order classes, as a dictionary holds them.
pub(crate) const OPERATIONS: [&str; 2] = ["less_eq", "less"];

#[derive(Clone)]
pub(crate) struct Target {
    pub(crate) operator: Name,
    /// The operator applied to `'a`, `'b` and so on.
    pub(crate) ty: Type,
    arguments: Vec<Sort>,
    pub(crate) sorts: Sorts,
    pub(crate) dictionary: Name,
    /// Whether the dictionary has yet to be defined.
    pub(crate) is_new: bool,
}

impl Target {
    pub(crate) fn new(theory: &Theory, arity: &Arity) -> Result<Self, Error> {
        let (logic, signature) = (theory.logic, &theory.context.signature);
        let refuse = |message| Err(Error::new(arity.type_name.span, message));
        let (operator, count) = signature.resolve_type(theory.logic, &arity.type_name)?;
        let (written, given) = (arity.type_name.name, arity.arguments.len());
        if count != given {
            return refuse(format!(
                "the type `{written}` takes {count} arguments, but sorts are given for {given}"
            ));
        }
        let (mut arguments, mut variables) = (Vec::new(), Vec::new());
        let mut sorts = Sorts::default();
        for (index, classes) in arity.arguments.iter().enumerate() {
            let variable = logic.type_var(match ('a'..='z').nth(index) {
                Some(letter) => Name::new(&format!("'{letter}")),
                None => Name::new(&format!("'a{index}")),
            });
            let sort = signature.read_sort(classes)?;
            sorts.add(variable, sort);
            variables.push(variable);
            arguments.push(sort);
        }
        let known = signature.instance(operator, Class::Ord);
        let ordered = |sorts: &[Sort]| Vec::from_iter(sorts.iter().map(|s| s.has(Class::Ord)));
        if known.is_some_and(|first| ordered(&first.arguments) != ordered(&arguments))
            && signature.read_sort(&arity.sort)?.has(Class::Ord)
        {
            return refuse(format!(
                "the same arguments of `{written}` must be ordered as in its first instance"
            ));
        }
        let new_name = || theory.full_name(&format!("{}_dict", operator.base()));
        Ok(Self {
            operator,
            ty: match variables[..] {
                [domain, range] if operator == name!("fun") => logic.fun(domain, range),
                _ => logic.type_app(operator, &variables),
            },
            arguments,
            sorts,
            dictionary: known
                .and_then(|first| first.dictionary)
                .unwrap_or_else(new_name),
            is_new: known.is_none(),
        })
    }

    pub(crate) fn instance(&self, class: Class) -> Instance {
        Instance {
            class,
            arguments: self.arguments.clone(),
            dictionary: Some(self.dictionary),
        }
    }

    /// `t_dict` applied to the dictionaries of the type's ordered arguments.
    pub(crate) fn dictionary_term(&self, logic: &Logic) -> Term {
        let parameters = self.sorts.dictionaries(logic, self.ty);
        let domains: Vec<Type> = parameters.iter().map(|&d| logic.type_of(d)).collect();
        let ty = logic.funs(&domains, dictionary_type(logic, self.ty));
        logic.apps(logic.constant(self.dictionary, ty), &parameters)
    }

    /// `less_t` for `less`.
    pub(crate) fn own_name(&self, operation: &str) -> String {
        format!("{operation}_{}", self.operator.base())
    }

    /// The operation and the dictionary, if the term is `less_eq (t_dict …)` or `less (t_dict …)`.
    pub(crate) fn as_operation(&self, logic: &Logic, term: Term) -> Option<(&'static str, Term)> {
        OPERATIONS.into_iter().find_map(|operation| {
            let [dictionary] = logic.as_call(class_constant(operation), term)?;
            let is_own = logic.head_constant(dictionary) == Some(self.dictionary);
            is_own.then_some((operation, dictionary))
        })
    }

    /// `less_t`, if it is defined, at the type of `dictionary` and with those of its arguments that
    /// it needs.
    pub(crate) fn own_operation(
        &self,
        theory: &Theory,
        operation: &str,
        dictionary: Term,
    ) -> Option<Term> {
        let (logic, name) = (theory.logic, theory.full_name(&self.own_name(operation)));
        let is_defined = theory.context.signature.has_constant(name);
        let general = logic.constant_type(name).ok().filter(|_| is_defined)?;
        let element = *logic.type_parts(logic.type_of(dictionary))?.1.first()?;
        let domains = logic.strip_fun(general).0;
        let (needed, operands) = domains.split_at(domains.len().checked_sub(2)?);
        let mut subst = Subst::default();
        logic
            .match_type(operands[0], element, &mut subst)
            .then_some(())?;
        let at_instance = |ty| logic.instantiate_type(ty, &subst.types);
        let available = logic.strip_app(dictionary).1;
        let pick = |&ty| (available.iter().copied()).find(|&d| logic.type_of(d) == at_instance(ty));
        let arguments: Vec<Term> = needed.iter().map(pick).collect::<Option<_>>()?;
        let term = logic.apps(logic.constant(name, at_instance(general)), &arguments);
        (logic.type_of(term) == logic.funs(&[element; 2], Type::BOOL)).then_some(term)
    }
}

/// The full name of a class, or of one of its operations.
pub(crate) fn class_constant(name: &str) -> Name {
    Name::new(&format!("HOL.Orderings.{name}"))
}

/// The scope for the equations of a constant. If that is `less_eq_t` or `less_t` in an instantiation,
/// their type variables are the instance's, and the operator stands for the constant.
pub(crate) fn scope_for(theory: &Theory, constant: &Declaration) -> Scope {
    let (logic, name) = (theory.logic, constant.name.name.as_str());
    let mut scope = Scope::default();
    if let Some(target) = &theory.target
        && let Some(operation) = OPERATIONS.iter().find(|&&o| target.own_name(o) == name)
        && constant.ty.is_some()
    {
        let head = logic.var(name, logic.funs(&[target.ty; 2], Type::BOOL));
        scope.assume_sorts(&target.sorts);
        scope.operation(class_constant(operation), target.ty, head);
    }
    scope
}

/// In a defining equation of `head`, replaces `≤` and `<` on the type of an open instantiation by its
/// own operations: those that exist, and `head` if it is one.
pub(crate) fn with_own_operations(theory: &Theory, head: Term, mut formula: Term) -> Term {
    let (logic, Some(target)) = (theory.logic, &theory.target) else {
        return formula;
    };
    logic.visit(formula, |part| {
        if let Some((operation, dictionary)) = target.as_operation(logic, part) {
            let is_head = logic.hint(head).as_str() == target.own_name(operation)
                && logic.type_of(head) == logic.type_of(part);
            let own = target.own_operation(theory, operation, dictionary);
            if let Some(own) = own.or(is_head.then_some(head)) {
                formula = logic.replace(formula, part, own);
            }
        }
        true
    });
    formula
}
