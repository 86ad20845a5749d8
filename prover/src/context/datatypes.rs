//! What is known of each datatype: its constants, and the lemmas that characterise them.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::logic::{Lemma, Logic, Name, Term, Type};
use crate::steps::constructors::{Laws, Subterms};
use crate::store::{AnyTable, Latest, Layers, Table};

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Constructor {
    /// The constant, at the datatype's own parameters.
    pub(crate) term: Term,
    pub(crate) fields: Vec<Type>,
}

/// The constants of a datatype. They are variables while the constants are being specified.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Shape {
    pub(crate) name: Name,
    /// The type operator applied to its parameters.
    pub(crate) ty: Type,
    pub(crate) constructors: Vec<Constructor>,
    /// Takes a branch for each constructor, and then the scrutinee.
    pub(crate) case: Term,
    /// The type variable for the result of `case`.
    pub(crate) result: Type,
}

/// The primitive recursor. A branch takes the fields, then the results on the recursive ones.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Recursor {
    pub(crate) term: Term,
    pub(crate) equations: Vec<Lemma>,
}

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Datatype {
    pub(crate) shape: Shape,
    /// `(∀xs. P xⱼ ⟶ … ⟶ P (C xs)) ⟶ … ⟶ P t`.
    pub(crate) induct: Lemma,
    /// `case f₁ … fₙ (Cᵢ xs) = fᵢ xs`.
    pub(crate) cases: Vec<Lemma>,
    /// For a recursive type, the well-founded relation of being a direct subterm.
    pub(crate) subterms: Option<Arc<Subterms>>,
    /// For a recursive type.
    pub(crate) recursor: Option<Recursor>,
    /// For each parameter, whether no value of the type holds anything that depends on it.
    pub(crate) phantom: Vec<bool>,
}

impl std::ops::Deref for Datatype {
    type Target = Shape;

    fn deref(&self) -> &Shape {
        &self.shape
    }
}

/// Each table is by type operator.
#[derive(Clone)]
pub(crate) struct Datatypes {
    types: Table<Latest<Arc<Datatype>>>,
    /// What the type's proof step uses.
    pub(crate) laws: Table<Latest<Arc<Laws>>>,
    /// The lemma that puts the type in the class `heap`.
    pub(crate) countable: Table<Latest<Lemma>>,
}

impl Datatypes {
    pub(super) fn new(imports: &Layers) -> Self {
        Self {
            types: Table::new("datatypes", imports),
            laws: Table::new("constructor laws", imports),
            countable: Table::new("countable types", imports),
        }
    }

    pub(super) fn tables(&self) -> [&dyn AnyTable; 3] {
        [&self.types, &self.laws, &self.countable]
    }

    pub(crate) fn insert(&mut self, datatype: Arc<Datatype>) {
        self.types.change(datatype.name, datatype);
    }

    /// The datatype with this type operator.
    pub(crate) fn get<'a>(&'a self, logic: &'a Logic, name: Name) -> Option<&'a Arc<Datatype>> {
        self.types.latest(logic, name)
    }

    /// The datatype of which `ty` is an instance.
    pub(crate) fn of_type<'a>(&'a self, logic: &'a Logic, ty: Type) -> Option<&'a Arc<Datatype>> {
        self.get(logic, logic.type_operator(ty)?)
    }
}
