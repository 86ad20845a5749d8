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
    /// The terms of `names` that are polymorphic, each with the type variables in which it is.
    polymorphic: Vec<(Term, Vec<Type>)>,
    /// Whether `?x` and `x` are different names.
    pub(super) is_for_proofs: bool,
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

    /// As [`Self::bind`], but each use may give other types to the type variables that are new here.
    pub(crate) fn abbreviate(&mut self, logic: &Logic, name: Name, term: Term) {
        for variable in logic.free_vars(term) {
            logic.collect_type_vars(logic.type_of(variable), &mut self.type_variables);
        }
        let mut open = logic.type_vars(term).to_vec();
        open.retain(|&ty| !self.type_variables.contains(&ty) && !logic.is_unknown_type(ty));
        if !open.is_empty() {
            self.polymorphic.push((term, open));
        }
        self.names.push((name, term));
    }

    /// The type variables that each use of this term gives types of its own.
    pub(super) fn open_variables(&self, term: Term) -> &[Type] {
        let found = self.polymorphic.iter().rfind(|entry| entry.0 == term);
        found.map_or(&[], |entry| &entry.1)
    }

    /// The scope in which `?x` is a name of its own, and never means `x`.
    pub(crate) fn for_proofs(mut self) -> Self {
        self.is_for_proofs = true;
        self
    }

    /// The scope for patterns, in which every `?x` is unbound.
    pub(crate) fn without_schematics(&self) -> Self {
        let mut scope = self.clone();
        (scope.names).retain(|entry| !entry.0.as_str().starts_with('?'));
        scope
    }

    pub(crate) fn type_variables(&self) -> &[Type] {
        &self.type_variables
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
