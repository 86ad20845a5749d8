//! The classes `ord`, `order`, `linorder` and `heap`, and how they are elaborated away.
//!
//! A type variable `'a` of an order class has the dictionary variable `ord'a`. Every type has at
//! most one dictionary, so it never needs to be written.

use serde::{Deserialize, Serialize};

use super::{Result, Signature};
use crate::logic::{ConstName, Logic, Name, Term, Type, TypeKind, TypeName};
use crate::syntax::ast::Ident;
use crate::syntax::{Error, did_you_mean};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Class {
    Ord,
    Order,
    Linorder,
    Heap,
}

impl Class {
    const ALL: [Class; 4] = [Class::Linorder, Class::Order, Class::Ord, Class::Heap];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Class::Ord => "ord",
            Class::Order => "order",
            Class::Linorder => "linorder",
            Class::Heap => "heap",
        }
    }
}

/// A set of classes that holds the superclasses of its members.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) struct Sort(u8);

impl Sort {
    pub(crate) fn of(class: Class) -> Sort {
        Sort(match class {
            Class::Ord => 0b0001,
            Class::Order => 0b0011,
            Class::Linorder => 0b0111,
            Class::Heap => 0b1000,
        })
    }

    pub(crate) fn has(self, class: Class) -> bool {
        self.union(Sort::of(class)) == self
    }

    pub(crate) fn union(self, other: Sort) -> Sort {
        Sort(self.0 | other.0)
    }

    /// The classes that imply the others: at most one order class, and `heap`.
    pub(crate) fn classes(self) -> impl Iterator<Item = Class> {
        let order = Class::ALL[..3]
            .iter()
            .copied()
            .find(|&class| self.has(class));
        order
            .into_iter()
            .chain(self.has(Class::Heap).then_some(Class::Heap))
    }
}

/// The sorts of type variables, in the order in which they were met.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Sorts(Vec<(Type, Sort)>);

impl Sorts {
    pub(crate) fn get(&self, variable: Type) -> Sort {
        self.find(variable).unwrap_or_default()
    }

    pub(crate) fn find(&self, variable: Type) -> Option<Sort> {
        self.0
            .iter()
            .find(|entry| entry.0 == variable)
            .map(|entry| entry.1)
    }

    pub(crate) fn add(&mut self, variable: Type, sort: Sort) {
        match self.0.iter_mut().find(|entry| entry.0 == variable) {
            Some(entry) => entry.1 = entry.1.union(sort),
            None => self.0.push((variable, sort)),
        }
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (Type, Sort)> {
        self.0.iter().copied()
    }

    /// Only the constrained variables of `ty`, in the order in which they occur there.
    pub(super) fn within(&self, logic: &Logic, ty: Type) -> Sorts {
        let mut variables = Vec::new();
        logic.collect_type_vars(ty, &mut variables);
        let sorts = variables
            .into_iter()
            .map(|variable| (variable, self.get(variable)));
        Sorts(sorts.filter(|entry| entry.1 != Sort::default()).collect())
    }

    /// The variables that have a dictionary.
    pub(super) fn ordered(&self) -> impl Iterator<Item = Type> {
        self.iter()
            .filter(|entry| entry.1.has(Class::Ord))
            .map(|entry| entry.0)
    }

    /// What a lemma assumes of its type variables: `linorder ord'a`, `heap TYPE('a)`.
    pub(crate) fn premises(&self, logic: &Logic) -> Vec<Term> {
        let classes = self
            .iter()
            .flat_map(|(ty, sort)| sort.classes().map(move |class| (ty, class)));
        let premise = |(ty, class)| {
            let witness = || logic.constant(ConstName::TypeWitness, logic.fun(ty, Type::BOOL));
            let (predicate, argument) = match class {
                Class::Ord => return None,
                Class::Order => (ConstName::Order.name(), dictionary_variable(logic, ty)?),
                Class::Linorder => (ConstName::Linorder.name(), dictionary_variable(logic, ty)?),
                Class::Heap => (ConstName::HeapClass.name(), witness()),
            };
            let predicate =
                logic.constant(predicate, logic.fun(logic.type_of(argument), Type::BOOL));
            Some(logic.app(predicate, argument))
        };
        classes.filter_map(premise).collect()
    }

    /// The dictionary variables that a constant of this type takes before its arguments.
    pub(crate) fn dictionaries(&self, logic: &Logic, ty: Type) -> Vec<Term> {
        let sorts = self.within(logic, ty);
        sorts
            .ordered()
            .filter_map(|variable| dictionary_variable(logic, variable))
            .collect()
    }
}

/// That a type operator is in a class when its arguments have these sorts.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Instance {
    pub(crate) class: Class,
    pub(crate) arguments: Vec<Sort>,
    /// It takes a dictionary for each argument of an order class.
    pub(crate) dictionary: Option<Name>,
}

pub(crate) fn dictionary_type(logic: &Logic, ty: Type) -> Type {
    logic.type_app(TypeName::Dict, &[ty])
}

pub(crate) fn is_dictionary(logic: &Logic, term: Term) -> bool {
    logic.type_operator(logic.type_of(term)) == Some(TypeName::Dict.name())
}

fn dictionary_variable(logic: &Logic, variable: Type) -> Option<Term> {
    let TypeKind::Var(name) = logic.type_kind(variable) else {
        return None;
    };
    Some(logic.var(
        ["ord", name.as_str()].concat().as_str(),
        dictionary_type(logic, variable),
    ))
}

impl Signature {
    pub(crate) fn read_sort(&self, classes: &[Ident]) -> Result<Sort> {
        classes.iter().try_fold(Sort::default(), |sort, class| {
            Ok(sort.union(self.read_class(class)?))
        })
    }

    fn read_class(&self, written: &Ident) -> Result<Sort> {
        let name = written.name.rsplit('.').next().unwrap_or("");
        let class = match name {
            // Every type is in these.
            "type" | "equal" | "typerep" => return Ok(Sort::default()),
            "countable" => Some(Class::Heap),
            _ => Class::ALL.into_iter().find(|class| class.name() == name),
        };
        let Some(class) = class else {
            let suggestion = did_you_mean(name, Class::ALL.map(Class::name));
            let known = "the classes are `ord`, `order`, `linorder` and `heap`";
            return Err(Error::new(
                written.span,
                format!("unknown class `{name}`: {known}{suggestion}"),
            ));
        };
        let is_defined = match class {
            Class::Ord => self.types.contains(TypeName::Dict.name()),
            Class::Order => self.has_constant(ConstName::Order.name()),
            Class::Linorder => self.has_constant(ConstName::Linorder.name()),
            Class::Heap => self.has_constant(ConstName::HeapClass.name()),
        };
        if !is_defined {
            let message = format!("the class `{name}` is not defined here; import `Main`");
            return Err(Error::new(written.span, message));
        }
        Ok(Sort::of(class))
    }

    pub(crate) fn declare_instance(&mut self, type_name: Name, instance: Instance) {
        self.instances.change(type_name, instance);
    }

    /// The first instance of the type operator for this class or a subclass.
    pub(crate) fn instance(&self, type_name: Name, class: Class) -> Option<&Instance> {
        self.instances
            .peek_all(type_name)
            .iter()
            .find(|instance| Sort::of(instance.class).has(class))
    }

    /// Adds to `sorts` what makes `ty` have `sort`, or gives the part of it that lacks a class.
    pub(crate) fn require_sort(
        &self,
        logic: &Logic,
        ty: Type,
        sort: Sort,
        sorts: &mut Sorts,
    ) -> std::result::Result<(), (Type, Class)> {
        let Some((name, arguments)) = logic.type_parts(ty) else {
            sorts.add(ty, sort);
            return Ok(());
        };
        for class in sort.classes() {
            let instance = self.instance(name, class).ok_or((ty, class))?;
            for (&argument, &needed) in arguments.iter().zip(&instance.arguments) {
                self.require_sort(logic, argument, needed, sorts)?;
            }
        }
        Ok(())
    }

    /// The dictionary of a type, made of instances and the dictionary variables.
    pub(crate) fn dictionary(&self, logic: &Logic, ty: Type) -> Option<Term> {
        let Some((name, arguments)) = logic.type_parts(ty) else {
            return dictionary_variable(logic, ty);
        };
        let mut instances = self.instances.peek_all(name).iter();
        let (instance, constant) = instances.find_map(|found| Some((found, found.dictionary?)))?;
        let ordered = arguments
            .iter()
            .zip(&instance.arguments)
            .filter(|pair| pair.1.has(Class::Ord));
        let parts: Vec<Term> = ordered
            .map(|pair| self.dictionary(logic, *pair.0))
            .collect::<Option<_>>()?;
        let types: Vec<Type> = parts.iter().map(|&part| logic.type_of(part)).collect();
        let function = logic.constant(constant, logic.funs(&types, dictionary_type(logic, ty)));
        Some(logic.apps(function, &parts))
    }
}
