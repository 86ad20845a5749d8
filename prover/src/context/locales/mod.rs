//! The locales of a context, their instances, and the local theory that is open.
//!
//! A locale is a specification and a list of elements. Both are stored in general form: the parameters
//! are free variables, and each theorem has the locale's premises.

mod application;
mod local;
mod rewrites;
mod specification;

use std::sync::Arc;

pub(crate) use application::{Application, spellings};
pub(crate) use local::{Derived, GlobalConstant, LocalTheory, Origin, Witness};
pub(crate) use rewrites::rewritten;
use serde::{Deserialize, Serialize};
pub(crate) use specification::{Parameter, Specification};

use super::Effect;
use crate::logic::{Lemma, Logic, MetaShape, Name, Subst, Term, name};
use crate::signature::{Alias, NotationEdit};
use crate::store::{AnyTable, Latest, Layers, Log, Table};

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Locale {
    pub(crate) name: Name,
    pub(crate) specification: Specification,
}

impl Locale {
    /// A hidden constant that takes the parameters, and so has their types and sorts inferred.
    pub(crate) fn template(&self) -> Name {
        Name::new(&format!("{}.parameters", self.name))
    }
}

/// Something that a command has added to a locale.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) enum Element {
    Effect(Effect<General>),
    Abbreviation(Abbreviation),
    Notation(NotationEdit),
    /// A type or a constant that was declared inside, and that belongs to the theory.
    Alias(Alias),
    /// An import, or a `sublocale`.
    Include(Inclusion),
}

/// A lemma that an element mentions.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub(crate) struct General {
    pub(crate) lemma: Lemma,
    /// How many of its premises are the locale's. `None` for a lemma from outside the locale, whose
    /// variables are not the parameters whatever they are called.
    pub(crate) premises: Option<usize>,
}

/// What a name of the locale stands for. A constant's is the global one, applied to parameters.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Abbreviation {
    pub(crate) name: Name,
    pub(crate) body: Term,
    /// The class premises of the type variables that are not the locale's.
    pub(crate) classes: Vec<Term>,
    pub(crate) is_printed: bool,
}

/// The `p:` or `p?:` before a locale in an expression.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub(crate) struct Qualifier {
    pub(crate) name: Name,
    pub(crate) is_optional: bool,
}

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Inclusion {
    pub(crate) locale: Name,
    pub(crate) qualifier: Option<Qualifier>,
    pub(crate) values: Subst,
    /// That the values meet the premises of `locale`, if it has any.
    pub(crate) witness: Option<General>,
    pub(crate) rewrites: Vec<General>,
    pub(crate) keeps_notation: bool,
}

/// A locale at values for its parameters.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Instance {
    pub(crate) locale: Name,
    /// Outermost first.
    pub(crate) qualifiers: Vec<Qualifier>,
    /// For each of its type variables, dictionaries and parameters, in order.
    pub(crate) values: Subst,
    pub(crate) witness: Option<Witness>,
    /// The equations with which its facts and abbreviations are rewritten.
    pub(crate) rewrites: Vec<Lemma>,
    /// Notation has no qualifier, so it comes only with an instance that renames nothing.
    pub(crate) keeps_notation: bool,
    /// The local theory in which it is active, or `None` for a global one.
    pub(crate) scope: Option<Name>,
}

/// The definition of the predicate of a locale or a class, as a conjunction.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Predicate {
    pub(crate) definition: Lemma,
    /// That of each conjunct.
    pub(crate) shapes: Vec<MetaShape>,
    /// Whether it has conjuncts other than predicates.
    pub(crate) states_laws: bool,
}

#[derive(Clone)]
pub(crate) struct Locales {
    /// By each way to write the name.
    locales: Table<Latest<Arc<Locale>>>,
    /// By locale, or by the name of a local theory that has none.
    elements: Table<Log<Element>>,
    /// By locale.
    instances: Table<Log<Instance>>,
    /// By constant.
    predicates: Table<Latest<Predicate>>,
    /// These three are changed only inside a local theory, so no importer sees an entry.
    open: Table<Latest<Arc<LocalTheory>>>,
    pub(crate) constants: Table<Latest<GlobalConstant>>,
    pub(crate) origins: Table<Latest<Origin>>,
}

impl Locales {
    pub(super) fn new(imports: &Layers) -> Self {
        let none = &Layers::default();
        Self {
            locales: Table::new("locales", imports),
            elements: Table::new("locale elements", imports),
            instances: Table::new("locale instances", imports),
            predicates: Table::new("locale predicates", imports),
            open: Table::new("local theory", none),
            constants: Table::new("local constants", none),
            origins: Table::new("local lemmas", none),
        }
    }

    pub(super) fn tables(&self) -> [&dyn AnyTable; 7] {
        [
            &self.locales,
            &self.elements,
            &self.instances,
            &self.predicates,
            &self.open,
            &self.constants,
            &self.origins,
        ]
    }

    /// The newest locale that is written like this. Its full name always works.
    pub(crate) fn get(&self, logic: &Logic, spelling: Name) -> Option<Arc<Locale>> {
        self.locales.latest(logic, spelling).cloned()
    }

    pub(crate) fn spellings(&self) -> Vec<Name> {
        self.locales.keys()
    }

    pub(crate) fn add(&mut self, locale: &Arc<Locale>) {
        let full = locale.name.as_str();
        let suffixes = full.match_indices('.').map(|(dot, _)| &full[dot + 1..]);
        for spelling in suffixes.chain([full]) {
            self.locales.change(Name::new(spelling), Arc::clone(locale));
        }
    }

    pub(crate) fn elements<'a>(&'a self, logic: &'a Logic, locale: Name) -> &'a [Element] {
        self.elements.all(logic, locale)
    }

    /// The elements that `earlier`, a clone of these locales, lacks.
    pub(crate) fn elements_since(&self, earlier: &Self) -> Vec<Element> {
        let changes = self.elements.changes_since(&earlier.elements);
        changes.into_iter().map(|(_, new)| new.clone()).collect()
    }

    /// Forgets the elements that `earlier` lacks.
    pub(crate) fn restore_elements(&mut self, earlier: Self) {
        self.elements = earlier.elements;
    }

    pub(crate) fn add_element(&mut self, locale: Name, element: Element) {
        self.elements.change(locale, element);
    }

    pub(crate) fn instances<'a>(&'a self, logic: &'a Logic, locale: Name) -> &'a [Instance] {
        self.instances.all(logic, locale)
    }

    pub(crate) fn add_instance(&mut self, instance: Instance) {
        self.instances.change(instance.locale, instance);
    }

    pub(crate) fn predicate<'a>(
        &'a self,
        logic: &'a Logic,
        formula: Term,
    ) -> Option<&'a Predicate> {
        let constant = logic.head_constant(formula)?;
        self.predicates.latest(logic, constant)
    }

    pub(crate) fn add_predicate(&mut self, constant: Name, predicate: Predicate) {
        self.predicates.change(constant, predicate);
    }

    /// The innermost local theory that is open.
    pub(crate) fn local_theory(&self, logic: &Logic) -> Option<Arc<LocalTheory>> {
        self.open.latest(logic, name!("open")).cloned()
    }

    pub(crate) fn open(&mut self, local: Arc<LocalTheory>) {
        self.open.change(name!("open"), local);
    }
}
