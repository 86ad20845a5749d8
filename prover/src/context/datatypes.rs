//! What is known of each datatype: its constants, and the lemmas that characterise them.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::logic::{Lemma, Logic, Name, Subst, Term, Type};
use crate::steps::constructors::{Laws, Subterms};
use crate::store::{AnyTable, Latest, Layers, Table};

/// Where [`Datatypes::least_height`] stops counting. Its cost is exponential in the height, and the
/// simplest value of a type is seldom half as high.
const MOST_LEVELS: usize = 8;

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

/// Types that recur through each other: those of one `datatype` command, and then the containers
/// that they are nested in, such as `t list` and `t × nat`.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Family {
    pub(crate) shapes: Vec<Shape>,
    /// How many of the types the command defines.
    pub(crate) members: usize,
    /// The case equations of each type. Those of a container are its general ones.
    pub(crate) cases: Vec<Vec<Lemma>>,
}

/// A family, with induction and recursion over all its types at once.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Group {
    pub(crate) family: Family,
    /// `steps ⟶ P₁ x₁ ∧ … ∧ Pₙ xₙ`, with a step for each constructor of each type.
    pub(crate) induct: Lemma,
    pub(crate) recursors: Vec<Recursor>,
}

/// A constant with one equation for each constructor of the type that it works on.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Operation {
    pub(crate) constant: Term,
    pub(crate) equations: Vec<Lemma>,
}

/// A datatype that others may be nested in.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Container {
    /// The places of the live parameters: those whose values it merely holds.
    pub(crate) live: Vec<usize>,
    pub(crate) map: Operation,
    /// One for each live parameter.
    pub(crate) sets: Vec<Operation>,
    /// Its equations read `rel R (C xs) y = …`, for any `y`.
    pub(crate) rel: Operation,
    /// Whether no element is held by a function, so that `size` counts them all.
    pub(crate) is_finitary: bool,
    /// The congruence rule of `map`. It is stated when a type is first nested in this one.
    pub(crate) congruence: Option<Lemma>,
}

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Datatype {
    pub(crate) shape: Shape,
    /// The rule that a proof gets if it names none: `(∀xs. P xⱼ ⟶ … ⟶ P (C xs)) ⟶ … ⟶ P t`.
    pub(crate) induct: Lemma,
    /// `case f₁ … fₙ (Cᵢ xs) = fᵢ xs`.
    pub(crate) cases: Vec<Lemma>,
    /// For a recursive type, the well-founded relation of being a direct subterm.
    pub(crate) subterms: Option<Arc<Subterms>>,
    /// For a recursive type.
    pub(crate) recursor: Option<Recursor>,
    /// For each parameter, whether no value of the type holds anything that depends on it.
    pub(crate) phantom: Vec<bool>,
    /// For a mutual or nested type.
    pub(crate) group: Option<Arc<Group>>,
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
    /// `size_t`, which takes a size function for each parameter.
    pub(crate) sizes: Table<Latest<Operation>>,
    pub(crate) containers: Table<Latest<Container>>,
}

impl Datatypes {
    pub(super) fn new(imports: &Layers) -> Self {
        Self {
            types: Table::new("datatypes", imports),
            laws: Table::new("constructor laws", imports),
            countable: Table::new("countable types", imports),
            sizes: Table::new("sizes", imports),
            containers: Table::new("containers", imports),
        }
    }

    pub(super) fn tables(&self) -> [&dyn AnyTable; 5] {
        [
            &self.types,
            &self.laws,
            &self.countable,
            &self.sizes,
            &self.containers,
        ]
    }

    pub(crate) fn insert(&mut self, datatype: Arc<Datatype>) {
        self.types.change(datatype.name, datatype);
    }

    /// The datatype with this type operator.
    pub(crate) fn get<'a>(&'a self, logic: &'a Logic, name: Name) -> Option<&'a Arc<Datatype>> {
        self.types.latest(logic, name)
    }

    /// The least number of levels of constructors that a value of each of these types fits in.
    pub(crate) fn least_height(&self, logic: &Logic, types: &[Type]) -> usize {
        let fits = |height: &usize| {
            types
                .iter()
                .all(|&ty| self.has_value_within(logic, ty, *height))
        };
        (0..MOST_LEVELS).find(fits).unwrap_or(MOST_LEVELS)
    }

    fn has_value_within(&self, logic: &Logic, ty: Type, height: usize) -> bool {
        let (_, ty) = logic.strip_fun(ty);
        let Some(datatype) = self.of_type(logic, ty) else {
            return true;
        };
        let mut instance = Subst::default();
        logic.match_type(datatype.ty, ty, &mut instance);
        let fits = |&field: &Type| {
            self.has_value_within(
                logic,
                logic.instantiate_type(field, &instance.types),
                height - 1,
            )
        };
        height > 0
            && datatype
                .constructors
                .iter()
                .any(|c| c.fields.iter().all(fits))
    }

    /// The datatype of which `ty` is an instance.
    pub(crate) fn of_type<'a>(&'a self, logic: &'a Logic, ty: Type) -> Option<&'a Arc<Datatype>> {
        self.get(logic, logic.type_operator(ty)?)
    }
}
