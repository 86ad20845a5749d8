//! Reads back from a stored statement what the user's text had: variable names and sorts.

use super::Scope;
use crate::logic::{Logic, Term};
use crate::signature::{Class, Sort, Sorts};

/// The sorts that the dictionaries and class premises of a statement stand for.
pub(crate) fn sorts_of(logic: &Logic, statement: Term) -> Sorts {
    let variables = logic.free_vars(statement).into_iter();
    let dictionaries = variables.filter_map(|v| Class::of_dictionary_type(logic, logic.type_of(v)));
    let premises = logic.strip_implies(statement).0.into_iter();
    let laws = premises.filter_map(|premise| Class::of_formula(logic, premise));
    let mut sorts = Sorts::default();
    for (class, ty) in dictionaries.chain(laws) {
        if logic.type_parts(ty).is_none() {
            sorts.add(ty, &Sort::of(class));
        }
    }
    sorts
}

/// The scope in which text speaks of the statement's free variables.
pub(crate) fn scope_of(logic: &Logic, statement: Term) -> Scope {
    let mut scope = Scope::default();
    scope.assume_sorts(&sorts_of(logic, statement));
    for variable in logic.free_vars(statement) {
        scope.bind(logic, logic.hint(variable), variable);
    }
    scope
}
