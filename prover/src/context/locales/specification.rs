//! What a locale or a `context` fixes and assumes.

use serde::{Deserialize, Serialize};

use crate::logic::{Logic, Term, Type};
use crate::signature::Sorts;
use crate::syntax::inner::Notation;

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Parameter {
    pub(crate) variable: Term,
    pub(crate) notation: Option<Notation>,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub(crate) struct Specification {
    /// Every type variable, with its sort.
    pub(crate) sorts: Sorts,
    pub(crate) parameters: Vec<Parameter>,
    /// What is assumed besides the sorts: a locale's predicate, or the assumptions of a `context`.
    pub(crate) assumptions: Vec<Term>,
}

impl Specification {
    pub(crate) fn types(&self) -> Vec<Type> {
        self.sorts.iter().map(|(variable, _)| variable).collect()
    }

    /// The parameters that users write.
    pub(crate) fn written(&self) -> Vec<Term> {
        self.parameters.iter().map(|p| p.variable).collect()
    }

    /// The dictionaries, and then the written parameters.
    pub(crate) fn variables(&self, logic: &Logic) -> Vec<Term> {
        self.with_dictionaries(logic, self.written(), logic.funs(&self.types(), Type::BOOL))
    }

    /// The premises of each theorem that is proved under the specification.
    pub(crate) fn premises(&self, logic: &Logic) -> Vec<Term> {
        [self.sorts.premises(logic), self.assumptions.clone()].concat()
    }

    /// What a constant of type `ty` takes as leading arguments, if `property` is to specify it.
    ///
    /// A constant's type must have every type variable of its definition. So one more parameter is
    /// taken for each that would be missing, and the error is a type variable that none has.
    pub(crate) fn arguments(
        &self,
        logic: &Logic,
        property: Term,
        ty: Type,
    ) -> Result<Vec<Term>, Type> {
        let has = |variable: Term, ty: &Type| logic.type_vars(variable).contains(ty);
        let (written, own, mut visible) = (self.written(), self.types(), Vec::new());
        logic.collect_type_vars(ty, &mut visible);
        let mut needed = written.clone();
        needed.retain(|&variable| logic.occurs(variable, property));
        for ty in logic.type_vars(property) {
            if own.contains(&ty) && !visible.contains(&ty) && !needed.iter().any(|&v| has(v, &ty)) {
                needed.push(*written.iter().find(|&&v| has(v, &ty)).ok_or(ty)?);
            }
        }
        let in_order = written.into_iter().filter(|v| needed.contains(v));
        Ok(self.with_dictionaries(logic, in_order.collect(), ty))
    }

    fn with_dictionaries(&self, logic: &Logic, parameters: Vec<Term>, result: Type) -> Vec<Term> {
        let types: Vec<Type> = parameters.iter().map(|&v| logic.type_of(v)).collect();
        let dictionaries = self.sorts.dictionaries(logic, logic.funs(&types, result));
        [dictionaries, parameters].concat()
    }
}
