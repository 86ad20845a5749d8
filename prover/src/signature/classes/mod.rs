//! Type classes, and how they are elaborated away. The logic knows nothing of them.
//!
//! Each operation is a projection from a dictionary type of its own, and the laws of a class are a
//! predicate on the dictionaries of all its operations. A type has at most one dictionary of each
//! kind, so none needs to be written: that of `plus` for the type variable `'a` is the variable `plus'a`.

mod hierarchy;
mod instances;
mod sorts;
mod specialisations;

use serde::{Deserialize, Serialize};
use smallvec::{SmallVec, smallvec};

pub(crate) use instances::Instance;
use instances::Instances;
pub(crate) use sorts::{Sort, Sorts};
pub(crate) use specialisations::Specialisation;

use super::names::NameSpace;
use crate::logic::library::DICTIONARY_QUALIFIER;
use crate::logic::{ConstName, Logic, Name, Term, Type, TypeKind, TypeName};
use crate::store::{AnyTable, Latest, Layers, Log, Table, TermFree};

/// The qualifier of a class's predicate, as in `Groups.class.monoid_add`.
const CLASS_QUALIFIER: &str = ".class.";

/// One thing that a sort asks of a type: that it has some operations, or that they obey some laws.
///
/// The library defines four of these by hand, before any `class` command can run. The order of the
/// variants is that of dictionary arguments and of class premises.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub(crate) enum Class {
    /// `≤` and `<`, which share a dictionary.
    Ord,
    /// The operation with this name.
    Operation(Name),
    Order,
    Linorder,
    /// The laws of the class with this predicate.
    Laws(Name),
    Heap,
}

impl TermFree for Class {}

impl Class {
    /// The laws of the class `name` of a theory.
    pub(crate) fn laws(theory: Name, name: &str) -> Class {
        Class::Laws(Name::new(&format!("{theory}{CLASS_QUALIFIER}{name}")))
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Class::Ord => "ord",
            Class::Order => "order",
            Class::Linorder => "linorder",
            Class::Heap => "heap",
            Class::Operation(name) | Class::Laws(name) => name.base(),
        }
    }

    /// Whether a `class` command has made it.
    pub(crate) fn is_declared(self) -> bool {
        matches!(self, Class::Operation(_) | Class::Laws(_))
    }

    /// Whether the constant is one that makes the dictionary of a declared operation.
    pub(crate) fn is_dictionary_constructor(constant: Name) -> bool {
        constant.as_str().contains(DICTIONARY_QUALIFIER)
    }

    pub(crate) fn has_dictionary(self) -> bool {
        matches!(self, Class::Ord | Class::Operation(_))
    }

    /// The operations that its dictionary holds.
    pub(crate) fn operations(self) -> SmallVec<[Name; 2]> {
        match self {
            Class::Ord => smallvec![ConstName::LessEq.name(), ConstName::Less.name()],
            Class::Operation(operation) => smallvec![operation],
            _ => SmallVec::new(),
        }
    }

    pub(crate) fn predicate(self) -> Option<Name> {
        match self {
            Class::Ord | Class::Operation(_) => None,
            Class::Order => Some(ConstName::Order.name()),
            Class::Linorder => Some(ConstName::Linorder.name()),
            Class::Heap => Some(ConstName::HeapClass.name()),
            Class::Laws(predicate) => Some(predicate),
        }
    }

    pub(crate) fn of_predicate(name: Name) -> Option<Class> {
        match ConstName::try_from(name) {
            Ok(ConstName::Order) => Some(Class::Order),
            Ok(ConstName::Linorder) => Some(Class::Linorder),
            Ok(ConstName::HeapClass) => Some(Class::Heap),
            _ => (name.as_str().contains(CLASS_QUALIFIER)).then_some(Class::Laws(name)),
        }
    }

    /// The type operator of its dictionaries: `Theory.dictionary.plus_dict` for `Theory.plus`.
    pub(crate) fn dictionary_operator(self) -> Name {
        match self {
            Class::Operation(operation) => beside(operation, ["", "_dict"]),
            _ => TypeName::Dict.name(),
        }
    }

    /// The constant that makes a dictionary of its operations.
    pub(crate) fn dictionary_constructor(self) -> Name {
        match self {
            Class::Operation(operation) => beside(operation, ["make_", ""]),
            _ => ConstName::Dict.name(),
        }
    }

    pub(crate) fn dictionary_type(self, logic: &Logic, carrier: Type) -> Type {
        logic.type_app(self.dictionary_operator(), &[carrier])
    }

    /// The kind of a dictionary type, and the type whose operations it holds.
    pub(crate) fn of_dictionary_type(logic: &Logic, ty: Type) -> Option<(Class, Type)> {
        let (operator, arguments) = logic.type_parts(ty)?;
        let carrier = *arguments.first()?;
        if operator == TypeName::Dict.name() {
            return Some((Class::Ord, carrier));
        }
        let (theory, local) = operator.as_str().split_once(DICTIONARY_QUALIFIER)?;
        let operation = format!("{theory}.{}", local.strip_suffix("_dict")?);
        Some((Class::Operation(Name::new(&operation)), carrier))
    }

    /// The dictionary of a type variable.
    fn dictionary_variable(self, logic: &Logic, variable: Type) -> Option<Term> {
        let TypeKind::Var(name) = logic.type_kind(variable) else {
            return None;
        };
        let name = [self.name(), name.as_str()].concat();
        Some(logic.var(name.as_str(), self.dictionary_type(logic, variable)))
    }

    /// The formula that a type obeys the laws, given how to find its dictionaries.
    fn formula(
        self,
        logic: &Logic,
        ty: Type,
        dictionary: impl Fn(Class) -> Option<Term>,
    ) -> Option<Term> {
        let predicate = self.predicate()?;
        let kinds: Vec<Class> = match self {
            Class::Laws(_) => {
                let (domains, _) = logic.strip_fun(logic.constant_type(predicate).ok()?);
                let kind = |domain| Some(Class::of_dictionary_type(logic, domain)?.0);
                domains.into_iter().filter_map(kind).collect()
            }
            Class::Heap => Vec::new(),
            _ => vec![Class::Ord],
        };
        let mut arguments: Vec<Term> = kinds.into_iter().map(dictionary).collect::<Option<_>>()?;
        if arguments.is_empty() {
            arguments.push(type_witness(logic, ty));
        }
        let domains: Vec<Type> = arguments.iter().map(|&a| logic.type_of(a)).collect();
        let predicate = logic.constant(predicate, logic.funs(&domains, Type::BOOL));
        Some(logic.apps(predicate, &arguments))
    }

    /// The class and the type, if the formula says that a type obeys the laws of a class.
    pub(crate) fn of_formula(logic: &Logic, formula: Term) -> Option<(Class, Type)> {
        let class = Class::of_predicate(logic.head_constant(formula)?)?;
        let (_, last) = logic.as_app(formula)?;
        let (_, arguments) = logic.type_parts(logic.type_of(last))?;
        Some((class, *arguments.first()?))
    }
}

/// A name among the dictionaries of an operation's theory.
fn beside(operation: Name, [prefix, suffix]: [&str; 2]) -> Name {
    let (theory, local) = operation.as_str().rsplit_once('.').unwrap_or_default();
    Name::new(&[theory, DICTIONARY_QUALIFIER, prefix, local, suffix].concat())
}

/// `TYPE('a)`, the argument of a class that has no operations.
pub(crate) fn type_witness(logic: &Logic, ty: Type) -> Term {
    logic.constant(ConstName::TypeWitness, logic.fun(ty, Type::BOOL))
}

pub(crate) fn is_dictionary(logic: &Logic, term: Term) -> bool {
    logic.is_dictionary(term)
}

/// Whether the formula is one that [`Sorts::premises`] makes for a type variable.
pub(crate) fn is_class_premise(logic: &Logic, formula: Term) -> bool {
    Class::of_formula(logic, formula).is_some_and(|(class, ty)| {
        logic.type_parts(ty).is_none() && sorts::premise(logic, class, ty) == Some(formula)
    })
}

/// The part of a signature that is about classes.
#[derive(Clone)]
pub(super) struct Classes {
    names: NameSpace,
    /// What each name of a class asks for.
    sorts: Table<Latest<Sort>>,
    /// The laws that follow directly from those of a class, by its predicate.
    superclasses: Table<Log<Class>>,
    /// By type operator.
    instances: Table<Instances>,
    /// By the generic constant.
    specialisations: Table<Log<Specialisation>>,
    /// One entry: the sort of `'a` in the body of a class.
    enclosing: Table<Latest<Option<Sort>>>,
}

impl Classes {
    pub(super) fn new(imports: &Layers) -> Self {
        Self {
            names: NameSpace::new("class names", imports),
            sorts: Table::new("classes", imports),
            superclasses: Table::new("superclasses", imports),
            instances: Table::new("instances", imports),
            specialisations: Table::new("specialisations", imports),
            enclosing: Table::new("enclosing class", imports),
        }
    }

    pub(super) fn tables(&self) -> [&dyn AnyTable; 6] {
        [
            self.names.table(),
            &self.sorts,
            &self.superclasses,
            &self.instances,
            &self.specialisations,
            &self.enclosing,
        ]
    }
}
