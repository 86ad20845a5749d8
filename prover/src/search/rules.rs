//! The rules and proof steps in force at one point of a theory, indexed by symbol.
//!
//! The index is persistent, so each lemma keeps its own at no cost. It also keeps the changes that made
//! it, so that a theory can join those of several imports.

use std::sync::Arc;

use rustc_hash::{FxBuildHasher, FxHashSet};

use super::rule::{Rule, Source};
use super::{ProofStep, Theorem};
use crate::logic::{Logic, Name, Term};

type Map<Key, Value> =
    imbl::GenericHashMap<Key, Value, FxBuildHasher, imbl::shared_ptr::DefaultSharedPtr>;

/// How the search treats the terms with some constant at their head.
#[derive(Clone, Copy, Default)]
pub(super) struct Traits {
    /// A bit for each argument that is not matched just because the whole term is.
    pub(super) lazy: u64,
    /// A class premise: it is matched as soon as any clause mentions it.
    pub(super) class: bool,
    /// A proof step knows its meaning, so it makes a poor trigger.
    pub(super) interpreted: bool,
    pub(super) associative: bool,
    pub(super) commutative: bool,
}

#[derive(Clone)]
pub(super) struct KeyedTrigger {
    pub(super) rule: Arc<Rule>,
    pub(super) trigger: u16,
    pub(super) serial: u32,
}

/// Everything that a search loads when it meets one symbol.
#[derive(Clone, Default)]
pub(super) struct Entry {
    pub(super) traits: Traits,
    /// Each trigger stands under just one of its symbols, the least used.
    pub(super) triggers: Vec<KeyedTrigger>,
    pub(super) steps: Vec<Arc<dyn ProofStep>>,
    /// Patterns with their well-formedness conditions.
    pub(super) wellformed: Vec<(Term, Vec<Term>)>,
}

pub(super) enum Change {
    Rule(Arc<Rule>),
    Step(Arc<dyn ProofStep>),
    Traits(Name, Traits),
    Wellformed(Name, Term, Vec<Term>),
    File(Name, Name, Theorem),
    RemoveTheorem(Name),
    RemoveNamed(String),
}

/// The rules and proof steps in force.
#[derive(Clone, Default)]
pub(crate) struct Rules {
    entries: Map<Name, Arc<Entry>>,
    filed: Map<(Name, Name), Arc<Vec<Theorem>>>,
    /// For each lemma, the symbols that its rules stand under and the places where it is filed.
    places: Map<Name, Vec<(Option<Name>, Name)>>,
    changes: imbl::Vector<Arc<Change>>,
}

/// Whether `full` is `name`, or ends with it after a dot.
fn answers_to(full: &str, name: &str) -> bool {
    full.strip_suffix(name)
        .is_some_and(|rest| rest.is_empty() || rest.ends_with('.'))
}

/// The symbol under which a step waits for the equations of a type.
pub(super) fn equation_key(type_operator: Name) -> Name {
    Name::new(&format!("≈{type_operator}"))
}

/// The symbol under which a step waits for the terms of a type.
pub(super) fn term_key(type_operator: Name) -> Name {
    Name::new(&format!("::{type_operator}"))
}

impl Rules {
    pub(super) fn entry(&self, name: Name) -> Option<&Entry> {
        self.entries.get(&name).map(Arc::as_ref)
    }

    pub(super) fn traits(&self, name: Name) -> Traits {
        self.entry(name)
            .map(|entry| entry.traits)
            .unwrap_or_default()
    }

    fn entry_mut(&mut self, name: Name) -> &mut Entry {
        Arc::make_mut(self.entries.entry(name).or_default())
    }

    pub(super) fn change(&mut self, change: Change) {
        self.apply(Arc::new(change));
    }

    /// Adds the changes behind `other` that are not behind `self`, in their order.
    pub(crate) fn merge(&mut self, other: &Self) {
        let known: FxHashSet<*const Change> = self.changes.iter().map(Arc::as_ptr).collect();
        let new: Vec<_> = other
            .changes
            .iter()
            .filter(|change| !known.contains(&Arc::as_ptr(change)))
            .collect();
        if other.changes.len() - new.len() == known.len() {
            self.clone_from(other);
        } else {
            new.into_iter()
                .for_each(|change| self.apply(Arc::clone(change)));
        }
    }

    fn apply(&mut self, change: Arc<Change>) {
        match &*change {
            Change::Rule(rule) => self.index(rule),
            Change::Step(step) => {
                let types = step
                    .types()
                    .into_iter()
                    .map(equation_key)
                    .chain(step.term_types().into_iter().map(term_key));
                for name in step.constants().into_iter().chain(types) {
                    self.entry_mut(name).steps.push(Arc::clone(step));
                }
                for name in step.interprets() {
                    self.entry_mut(name).traits.interpreted = true;
                }
            }
            Change::Traits(name, new) => {
                let traits = &mut self.entry_mut(*name).traits;
                traits.lazy |= new.lazy;
                traits.class |= new.class;
                traits.associative |= new.associative;
                traits.commutative |= new.commutative;
            }
            Change::Wellformed(name, pattern, conditions) => self
                .entry_mut(*name)
                .wellformed
                .push((*pattern, conditions.clone())),
            Change::File(table, key, theorem) => {
                Arc::make_mut(self.filed.entry((*table, *key)).or_default()).push(theorem.clone());
                self.places
                    .entry(theorem.name())
                    .or_default()
                    .push((Some(*table), *key));
            }
            Change::RemoveTheorem(lemma) => {
                for (table, key) in self.places.remove(lemma).unwrap_or_default() {
                    match table.and_then(|table| self.filed.get_mut(&(table, key))) {
                        Some(theorems) => {
                            Arc::make_mut(theorems).retain(|theorem| theorem.name() != *lemma)
                        }
                        None => self
                            .entry_mut(key)
                            .triggers
                            .retain(|keyed| origin(&keyed.rule) != Some(*lemma)),
                    }
                }
            }
            Change::RemoveNamed(name) => {
                for key in self.keys_of(name) {
                    let entry = self.entry_mut(key);
                    entry
                        .triggers
                        .retain(|keyed| !answers_to(keyed.rule.name.as_str(), name));
                    entry.steps.retain(|step| !answers_to(step.name(), name));
                }
            }
        }
        self.changes.push_back(change);
    }

    fn index(&mut self, rule: &Arc<Rule>) {
        let serial = self.changes.len() as u32;
        for (index, trigger) in rule.triggers.iter().enumerate() {
            let mut symbols = Vec::new();
            trigger
                .parts
                .iter()
                .for_each(|part| part.pattern.symbols(&mut symbols));
            let load = |&name: &Name| self.entry(name).map_or(0, |entry| entry.triggers.len());
            let Some(key) = symbols.into_iter().min_by_key(load) else {
                continue;
            };
            self.entry_mut(key).triggers.push(KeyedTrigger {
                rule: Arc::clone(rule),
                trigger: index as u16,
                serial,
            });
            if let Some(lemma) = origin(rule) {
                self.places.entry(lemma).or_default().push((None, key));
            }
        }
    }

    /// The symbols under which a rule or a step of this name stands.
    fn keys_of(&self, name: &str) -> Vec<Name> {
        let holds = |entry: &Entry| {
            entry
                .triggers
                .iter()
                .any(|keyed| answers_to(keyed.rule.name.as_str(), name))
                || entry.steps.iter().any(|step| answers_to(step.name(), name))
        };
        self.entries
            .iter()
            .filter(|(_, entry)| holds(entry))
            .map(|(&key, _)| key)
            .collect()
    }

    /// Adds a proof step.
    pub(crate) fn add_step(&mut self, step: Arc<dyn ProofStep>) {
        self.change(Change::Step(step));
    }

    /// Files a theorem where proof steps can read it, with [`super::Search::filed`].
    pub(crate) fn file(&mut self, table: Name, key: Name, theorem: Theorem) {
        self.change(Change::File(table, key, theorem));
    }

    /// The theorems filed in a table under a key, oldest first.
    pub(crate) fn filed(&self, table: Name, key: Name) -> &[Theorem] {
        self.filed
            .get(&(table, key))
            .map_or(&[], |theorems| theorems)
    }

    /// How a lemma is registered: the attributes of its rules, and the tables that it is filed in.
    pub(crate) fn describe(&self, lemma: Name) -> Vec<&'static str> {
        let mut found = Vec::new();
        for &(table, key) in self.places.get(&lemma).into_iter().flatten() {
            let triggers = self
                .entry(key)
                .filter(|_| table.is_none())
                .into_iter()
                .flat_map(|entry| &entry.triggers);
            let own = triggers.filter(|keyed| origin(&keyed.rule) == Some(lemma));
            found.extend(own.filter_map(|keyed| Some(keyed.rule.kind?.attribute())));
            found.extend(table.map(Name::as_str));
        }
        found.sort_unstable();
        found.dedup();
        found
    }

    /// Removes the rules and the filed theorems that come from a lemma. Says whether there were any.
    pub(crate) fn remove_theorem(&mut self, lemma: Name) -> bool {
        let found = self.places.contains_key(&lemma);
        self.change(Change::RemoveTheorem(lemma));
        found
    }

    /// Removes the rules and steps of this name, whose qualifiers may be left out. Says whether there
    /// were any. A rule is named for its lemma, and the halves of an equivalence `lemma@eqforward` and
    /// `lemma@eqbackward`.
    pub(crate) fn remove_named(&mut self, name: &str) -> bool {
        let found = !self.keys_of(name).is_empty();
        self.change(Change::RemoveNamed(name.to_owned()));
        found
    }

    /// Keeps the arguments of a constant at these places, counted from 0, from being matched until
    /// something else brings them up.
    pub(crate) fn lazy_arguments(
        &mut self,
        constant: Name,
        places: impl IntoIterator<Item = usize>,
    ) {
        let lazy = places
            .into_iter()
            .filter(|&place| place < 64)
            .fold(0, |mask, place| mask | 1 << place);
        self.change(Change::Traits(
            constant,
            Traits {
                lazy,
                ..Traits::default()
            },
        ));
    }

    /// Marks the predicate of a class. A premise made of it is always a side condition, and the rules
    /// that match it as a term, the instances, are tried as soon as another rule needs it.
    pub(crate) fn add_class(&mut self, predicate: Name) {
        self.change(Change::Traits(
            predicate,
            Traits {
                class: true,
                ..Traits::default()
            },
        ));
    }

    /// Makes later rules match modulo the associativity of an operator, and its commutativity too.
    pub(crate) fn match_associatively(&mut self, operator: Name, commutative: bool) {
        self.change(Change::Traits(
            operator,
            Traits {
                associative: true,
                commutative,
                ..Traits::default()
            },
        ));
    }

    /// Registers the well-formedness conditions of the terms that match `pattern`. In later rules,
    /// such a premise is a side condition. Fails unless a constant is at the pattern's head.
    pub(crate) fn register_wellform(
        &mut self,
        logic: &Logic,
        pattern: Term,
        conditions: &[Term],
    ) -> bool {
        let Some(head) = logic.head_constant(pattern) else {
            return false;
        };
        let conditions = conditions
            .iter()
            .map(|&condition| logic.normalize(condition))
            .collect();
        self.change(Change::Wellformed(
            head,
            logic.normalize(pattern),
            conditions,
        ));
        true
    }
}

fn origin(rule: &Rule) -> Option<Name> {
    match &rule.source {
        Source::Theorem(theorem) => Some(theorem.name()),
        Source::Fact(_) | Source::Case => None,
    }
}
