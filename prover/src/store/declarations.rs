//! The statements of lemmas and the types of constants, by full name.
//!
//! An arena knows those that were declared in it. These tables let it find those of a saved theory.

use super::{AnyTable, Latest, Layer, Layers, Table};
use crate::logic::{CONSTANTS, Claim, LEMMAS, Logic, Name, SavedDeclarations, Term, Type};

#[derive(Clone)]
pub(crate) struct Declarations {
    lemmas: Table<Latest<Term>>,
    constants: Table<Latest<Type>>,
}

impl Declarations {
    /// Every name starts with that of its theory, so only [`AnyTable::digests`] looks at the imports.
    pub(crate) fn new(imports: &Layers) -> Self {
        Self {
            lemmas: Table::new(LEMMAS, imports),
            constants: Table::new(CONSTANTS, imports),
        }
    }

    pub(crate) fn add(&mut self, logic: &Logic, claim: &Claim) {
        for lemma in claim.lemmas() {
            self.lemmas.change(lemma.name, lemma.statement);
        }
        for (name, ty) in claim.new_constants(logic) {
            self.constants.change(name, ty);
        }
    }

    pub(crate) fn tables(&self) -> [&dyn AnyTable; 2] {
        [&self.lemmas, &self.constants]
    }
}

impl Layer {
    fn declared<T>(&self, logic: &Logic, table: &str, name: Name) -> Option<T>
    where
        T: serde::Serialize + serde::de::DeserializeOwned + Send + Sync + 'static,
    {
        let local = name.as_str().strip_prefix(self.theory().as_str())?;
        let mut newest = None;
        if local.starts_with('.') {
            self.changes::<T>(Name::new(table), name, |_, item| newest = Some(item));
        }
        newest?.saved()?.decode(Some(logic))
    }
}

impl SavedDeclarations for Layer {
    fn statement(&self, logic: &Logic, lemma: Name) -> Option<Term> {
        self.declared(logic, LEMMAS, lemma)
    }

    fn constant_type(&self, logic: &Logic, constant: Name) -> Option<Type> {
        self.declared(logic, CONSTANTS, constant)
    }
}
