//! The type whose instance is being made, with the names and the dictionary that belong to it.

use crate::logic::{Logic, Name, Subst, Term, Type, name};
use crate::syntax::Error;
use crate::syntax::ast::Arity;
use crate::theory::Theory;
use crate::theory::signature::{Class, Instance, Sort, Sorts, dictionary_type};

/// The operations of the order classes, as a dictionary holds them.
pub(super) const OPERATIONS: [&str; 2] = ["less_eq", "less"];

#[derive(Clone)]
pub(crate) struct Target {
    pub(super) operator: Name,
    /// The operator applied to `'a`, `'b` and so on.
    pub(super) ty: Type,
    arguments: Vec<Sort>,
    pub(super) sorts: Sorts,
    pub(super) dictionary: Name,
    /// Whether the dictionary has yet to be defined.
    pub(super) is_new: bool,
}

impl Target {
    pub(super) fn new(theory: &Theory, arity: &Arity) -> Result<Self, Error> {
        let (logic, signature) = (theory.logic, &theory.context.signature);
        let refuse = |message| Err(Error::new(arity.type_name.span, message));
        let (operator, count) = signature.resolve_type(&arity.type_name)?;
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

    pub(super) fn instance(&self, class: Class) -> Instance {
        Instance {
            class,
            arguments: self.arguments.clone(),
            dictionary: Some(self.dictionary),
        }
    }

    /// `t_dict` applied to the dictionaries of the type's ordered arguments.
    pub(super) fn dictionary_term(&self, logic: &Logic) -> Term {
        let parameters = self.sorts.dictionaries(logic, self.ty);
        let domains: Vec<Type> = parameters.iter().map(|&d| logic.type_of(d)).collect();
        let ty = logic.funs(&domains, dictionary_type(logic, self.ty));
        logic.apps(logic.constant(self.dictionary, ty), &parameters)
    }

    /// `less_t` for `less`.
    pub(super) fn own_name(&self, operation: &str) -> String {
        format!("{operation}_{}", self.operator.base())
    }

    /// The operation and the dictionary, if the term is `less_eq (t_dict …)` or `less (t_dict …)`.
    pub(super) fn as_operation(&self, logic: &Logic, term: Term) -> Option<(&'static str, Term)> {
        OPERATIONS.into_iter().find_map(|operation| {
            let [dictionary] = logic.as_call(class_constant(operation), term)?;
            let is_own = logic.head_constant(dictionary) == Some(self.dictionary);
            is_own.then_some((operation, dictionary))
        })
    }

    /// `less_t`, if it is defined, at the type of `dictionary` and with those of its arguments that
    /// it needs.
    pub(super) fn own_operation(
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
pub(super) fn class_constant(name: &str) -> Name {
    Name::new(&format!("HOL.Orderings.{name}"))
}
