//! The local names of a proof or a definition: fixed variables, `@let` names and type variables.
//!
//! Whatever is in a scope has its final type. Inference never instantiates it.

use crate::logic::{Logic, Name, Term, Type};
use crate::signature::Sorts;

#[derive(Clone, Debug, Default)]
pub(crate) struct Scope {
    /// Later entries shadow earlier ones.
    names: Vec<(Name, Term)>,
    pub(super) type_variables: Vec<Type>,
    /// A type variable that is listed here can get no further class.
    pub(super) sorts: Sorts,
    pub(super) operations: Vec<Operation>,
}

/// What a class operation means at a type whose instance is still being defined.
#[derive(Clone, Copy, Debug)]
pub(super) struct Operation {
    pub(super) constant: Name,
    pub(super) at: Type,
    /// The function that is being defined for it, if that has a name.
    pub(super) meaning: Option<Term>,
}

impl Scope {
    /// Lets a free variable be written by its name.
    pub(crate) fn fix(&mut self, logic: &Logic, variable: Term) {
        self.bind(logic, logic.hint(variable), variable);
    }

    pub(crate) fn bind(&mut self, logic: &Logic, name: Name, term: Term) {
        logic.collect_type_vars(logic.type_of(term), &mut self.type_variables);
        self.names.push((name, term));
    }

    pub(crate) fn assume_sorts(&mut self, sorts: &Sorts) {
        for (variable, sort) in sorts.iter() {
            self.sorts.add(variable, sort);
        }
    }

    /// Says that the texts define `constant` at the type `at`. It is read there as `meaning`, which
    /// takes no dictionary.
    pub(crate) fn operation(&mut self, constant: Name, at: Type, meaning: Option<Term>) {
        self.operations
            .retain(|operation| operation.constant != constant);
        self.operations.push(Operation {
            constant,
            at,
            meaning,
        });
    }

    pub(super) fn operation_for(&self, constant: Name) -> Option<&Operation> {
        (self.operations.iter()).find(|operation| operation.constant == constant)
    }

    pub(crate) fn lookup(&self, name: Name) -> Option<Term> {
        self.names
            .iter()
            .rev()
            .find(|entry| entry.0 == name)
            .map(|entry| entry.1)
    }

    pub(super) fn names(&self) -> impl Iterator<Item = Name> {
        self.names.iter().map(|entry| entry.0)
    }
}
