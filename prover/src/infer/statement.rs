//! Reads back from a stored statement what the user's text had: variable names and sorts.

use super::Scope;
use crate::logic::{Logic, Term, name};
use crate::signature::{Class, Sort, Sorts, is_dictionary};

/// The sorts that the dictionaries and class premises of a statement stand for.
pub(crate) fn sorts_of(logic: &Logic, statement: Term) -> Sorts {
    let mut sorts = Sorts::default();
    let mut add = |witness: Term, class| {
        let parts = logic.type_parts(logic.type_of(witness));
        if let Some(&ty) = parts.as_ref().and_then(|(_, arguments)| arguments.first())
            && logic.type_parts(ty).is_none()
        {
            sorts.add(ty, Sort::of(class));
        }
    };
    for variable in logic.free_vars(statement) {
        if is_dictionary(logic, variable) {
            add(variable, Class::Ord);
        }
    }
    for premise in logic.strip_implies(statement).0 {
        for (predicate, class) in [
            (name!("HOL.Orderings.order"), Class::Order),
            (name!("HOL.Orderings.linorder"), Class::Linorder),
            (name!("HOL.Countable.heap"), Class::Heap),
        ] {
            if let Some([witness]) = logic.as_call(predicate, premise) {
                add(witness, class);
            }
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
