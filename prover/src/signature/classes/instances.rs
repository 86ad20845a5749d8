//! Which types are in which classes, and the dictionaries that show it.
//!
//! An instance of some laws is declared only with their proof.

use std::borrow::Borrow;

use serde::{Deserialize, Serialize};

use super::{Class, Sort, Sorts};
use crate::logic::{Logic, Name, Term, Type};
use crate::signature::Signature;
use crate::store::{Entry, Position, TermFree};

/// That a type operator is in a class when its arguments have these sorts.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Instance {
    pub(crate) class: Class,
    pub(crate) arguments: Vec<Sort>,
    /// For a class with a dictionary, that constant. It takes the dictionaries of the arguments.
    pub(crate) dictionary: Option<Name>,
}

/// The instances of one type operator, oldest first.
#[derive(Clone, Default)]
pub(super) struct Instances(Vec<Instance>);

#[derive(Serialize, Deserialize)]
pub(super) enum Change {
    Add(Instance),
    Withdraw(Vec<Class>),
}

impl TermFree for Instances {}

impl Entry for Instances {
    type Change = Change;

    fn apply(&mut self, change: &Change, _: Position) {
        match change {
            Change::Add(instance) => self.0.push(instance.clone()),
            Change::Withdraw(classes) => self.0.retain(|known| !classes.contains(&known.class)),
        }
    }
}

impl Signature {
    pub(crate) fn declare_instance(&mut self, type_name: Name, instance: Instance) {
        self.classes
            .instances
            .change(type_name, Change::Add(instance));
    }

    /// Takes a dictionary from a type operator, with all the laws that speak of it.
    pub(crate) fn withdraw_dictionary(&mut self, logic: &Logic, type_name: Name, kind: Class) {
        let variable = logic.type_var("'a");
        let dictionary = kind.dictionary_variable(logic, variable);
        let speaks_of_it = |&class: &Class| {
            let laws = super::sorts::premise(logic, class, variable);
            class == kind
                || laws
                    .zip(dictionary)
                    .is_some_and(|(laws, d)| logic.occurs(d, laws))
        };
        let classes = self.instances(type_name).iter().map(|known| known.class);
        let change = Change::Withdraw(classes.filter(speaks_of_it).collect());
        self.classes.instances.change(type_name, change);
    }

    fn instances(&self, type_name: Name) -> &[Instance] {
        let instances = self.classes.instances.peek(type_name);
        instances.map_or(&[], |instances| &instances.0)
    }

    /// The first instance of the type operator for this class, or else for a subclass.
    pub(crate) fn instance(&self, type_name: Name, class: Class) -> Option<&Instance> {
        let all = self.instances(type_name);
        (all.iter().find(|known| known.class == class)).or_else(|| {
            all.iter()
                .find(|known| self.is_subclass(known.class, class))
        })
    }

    /// Two dictionaries of one kind, which imports that know nothing of each other may bring.
    pub(crate) fn rival_dictionaries(&self, type_name: Name, kind: Class) -> Option<[Name; 2]> {
        let of_kind = self
            .instances(type_name)
            .iter()
            .filter(|known| known.class == kind);
        let mut dictionaries = of_kind.filter_map(|known| known.dictionary);
        let first = dictionaries.next()?;
        Some([first, dictionaries.find(|&other| other != first)?])
    }

    /// Adds to `sorts` what makes `ty` have `sort`, or gives the part of it that lacks a class.
    pub(crate) fn require_sort(
        &self,
        logic: &Logic,
        ty: Type,
        sort: impl Borrow<Sort>,
        sorts: &mut Sorts,
    ) -> Result<(), (Type, Class)> {
        let sort = sort.borrow();
        let Some((name, arguments)) = logic.type_parts(ty) else {
            sorts.add(ty, sort);
            return Ok(());
        };
        // The laws come first, since they have the name that the user wrote.
        for class in sort.laws().chain(sort.dictionaries()) {
            let instance = self.instance(name, class).ok_or((ty, class))?;
            for (&argument, needed) in arguments.iter().zip(&instance.arguments) {
                self.require_sort(logic, argument, needed, sorts)?;
            }
        }
        Ok(())
    }

    /// Whether the type is in the class, when its variables have the sorts `assumed`.
    pub(crate) fn is_in_class(
        &self,
        logic: &Logic,
        ty: Type,
        class: Class,
        assumed: &Sorts,
    ) -> bool {
        let mut needed = Sorts::default();
        self.require_sort(logic, ty, Sort::of(class), &mut needed)
            .is_ok()
            && needed.iter().all(|(variable, sort)| {
                (sort.classes()).all(|class| self.entails(assumed.get(variable), class))
            })
    }

    /// A dictionary of a type, made of instances and the dictionary variables.
    pub(crate) fn dictionary_for(&self, logic: &Logic, ty: Type, kind: Class) -> Option<Term> {
        let Some((name, arguments)) = logic.type_parts(ty) else {
            return kind.dictionary_variable(logic, ty);
        };
        let instance = self.instance(name, kind)?;
        let mut parts = Vec::new();
        for (&argument, sort) in arguments.iter().zip(&instance.arguments) {
            for kind in sort.dictionaries() {
                parts.push(self.dictionary_for(logic, argument, kind)?);
            }
        }
        let types: Vec<Type> = parts.iter().map(|&part| logic.type_of(part)).collect();
        let function = logic.funs(&types, kind.dictionary_type(logic, ty));
        Some(logic.apps(logic.constant(instance.dictionary?, function), &parts))
    }

    /// The dictionary of this dictionary type that inference inserts.
    pub(crate) fn implied_dictionary(&self, logic: &Logic, dictionary_type: Type) -> Option<Term> {
        let (kind, carrier) = Class::of_dictionary_type(logic, dictionary_type)?;
        self.dictionary_for(logic, carrier, kind)
    }

    /// The formula that a type, which has the operations of a class, obeys its laws.
    pub(crate) fn laws_of(&self, logic: &Logic, ty: Type, class: Class) -> Option<Term> {
        class.formula(logic, ty, |kind| self.dictionary_for(logic, ty, kind))
    }
}
