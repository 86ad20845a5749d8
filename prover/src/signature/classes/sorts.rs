//! Sorts, and the dictionaries and premises that stand for them in the logic.
//!
//! A sort lists every dictionary that its laws speak of. Which laws follow from others is known only
//! to a signature.

use serde::{Deserialize, Serialize};
use smallvec::SmallVec;

use super::Class;
use crate::logic::{Logic, Term, Type};
use crate::store::TermFree;

/// What a type must have, in order and with no repeats.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) struct Sort(Vec<Class>);

impl TermFree for Sort {}
impl TermFree for Option<Sort> {}

impl Sort {
    /// The sort of a class whose dictionaries are plain from its kind: any but [`Class::Laws`].
    pub(crate) fn of(class: Class) -> Sort {
        match class {
            Class::Order | Class::Linorder => Sort(vec![Class::Ord, class]),
            _ => Sort(vec![class]),
        }
    }

    /// Whether the class is listed. See also [`crate::signature::Signature::entails`].
    pub(crate) fn has(&self, class: Class) -> bool {
        self.0.contains(&class)
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn extend(&mut self, other: &Sort) {
        for class in other.classes() {
            if let Err(place) = self.0.binary_search(&class) {
                self.0.insert(place, class);
            }
        }
    }

    pub(super) fn retain(&mut self, keep: impl Fn(Class) -> bool) {
        self.0.retain(|&class| keep(class));
    }

    pub(crate) fn classes(&self) -> impl DoubleEndedIterator<Item = Class> {
        self.0.iter().copied()
    }

    pub(crate) fn dictionaries(&self) -> impl Iterator<Item = Class> {
        self.classes().filter(|class| class.has_dictionary())
    }

    pub(crate) fn laws(&self) -> impl Iterator<Item = Class> {
        self.classes().filter(|class| !class.has_dictionary())
    }
}

static UNIVERSAL: Sort = Sort(Vec::new());

/// The sorts of type variables, in the order in which they were met.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Sorts(Vec<(Type, Sort)>);

impl Sorts {
    pub(crate) fn get(&self, variable: Type) -> &Sort {
        let entry = self.0.iter().find(|entry| entry.0 == variable);
        entry.map_or(&UNIVERSAL, |entry| &entry.1)
    }

    pub(crate) fn add(&mut self, variable: Type, sort: &Sort) {
        match self.0.iter_mut().find(|entry| entry.0 == variable) {
            Some(entry) => entry.1.extend(sort),
            None => self.0.push((variable, sort.clone())),
        }
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (Type, &Sort)> {
        self.0.iter().map(|(variable, sort)| (*variable, sort))
    }

    /// Only the constrained variables of `ty`, in the order in which they occur there.
    pub(crate) fn within(&self, logic: &Logic, ty: Type) -> Sorts {
        let mut variables = Vec::new();
        logic.collect_type_vars(ty, &mut variables);
        let sorts = variables
            .into_iter()
            .map(|variable| (variable, self.get(variable).clone()));
        Sorts(sorts.filter(|entry| !entry.1.is_empty()).collect())
    }

    /// Each variable with each kind of dictionary that it has.
    pub(crate) fn dictionary_kinds(&self) -> SmallVec<[(Type, Class); 2]> {
        self.iter()
            .flat_map(|(variable, sort)| sort.dictionaries().map(move |class| (variable, class)))
            .collect()
    }

    /// What a lemma assumes of its type variables: `linorder ord'a`, `heap TYPE('a)`.
    pub(crate) fn premises(&self, logic: &Logic) -> Vec<Term> {
        self.iter()
            .flat_map(|(ty, sort)| sort.laws().filter_map(move |law| premise(logic, law, ty)))
            .collect()
    }

    /// The dictionary variables that a constant of this type takes before its arguments.
    pub(crate) fn dictionaries(&self, logic: &Logic, ty: Type) -> Vec<Term> {
        let kinds = self.within(logic, ty).dictionary_kinds().into_iter();
        kinds
            .filter_map(|(variable, class)| class.dictionary_variable(logic, variable))
            .collect()
    }
}

/// That a type variable obeys the laws of a class.
pub(super) fn premise(logic: &Logic, class: Class, variable: Type) -> Option<Term> {
    class.formula(logic, variable, |kind| {
        kind.dictionary_variable(logic, variable)
    })
}
